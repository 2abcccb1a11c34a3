"""Records each shipped ruleset's hash and names, and the keys that this release writes: `python -m tools.release`."""

import sys
from copy import deepcopy
from typing import Any

import yaml

from compliance.files import shipped
from compliance.rules import library
from compliance.rules.library import history
from compliance.rules.library.clashes import names_of
from compliance.rules.library.history import AddedNames, RuleName
from compliance.rules.library.layers import read_layers
from compliance.rules.library.ruleset import Ruleset
from tools import abilities

_RELEASED_HEAD = """\
# The hash of every version of every ruleset that was ever shipped. Reports are verified against it, so no line is
# ever changed or removed. After changing a ruleset, raise its version and run `python -m tools.release`.
"""
_WORDINGS_HEAD = """\
# For each version, the hash of its rules without their wording, and the hash of each later wording that was shipped.
# `python -m tools.release` writes this, and no line is ever changed or removed.
"""
_NAMES_HEAD = """\
# The names that each release added to each ruleset and shared part. They tell what a firm's file can have meant.
# `python -m tools.release` writes those of the running release, and those of an earlier one are never changed.
"""


def names_today(parent: str) -> set[RuleName]:
    """Return the names that a file inherits by extending this shipped ruleset or shared part."""
    path = (library.shipped_files() | library.shared_parts())[parent]
    return names_of(read_layers(path))


def with_new_names(known: AddedNames) -> AddedNames:
    """Return the list of names, with those that no earlier release had entered under the running one."""
    this_release = str(history.THIS_RELEASE)
    updated = deepcopy(known)
    for parent in (*library.shipped_files(), *library.shared_parts()):
        by_release = updated.setdefault(parent, {})
        by_release.pop(this_release, None)
        earlier = {RuleName(kind, text) for added in by_release.values() for kind in added for text in added[kind]}
        for name in sorted(names_today(parent) - earlier):
            by_release.setdefault(this_release, {}).setdefault(name.kind, []).append(name.text)
    return updated


def record(ruleset: Ruleset, released: dict[str, dict[str, str]], wordings: dict[str, dict[str, Any]]) -> None:
    """Adds the ruleset to both lists. Raises ValueError if its rules have changed and its version has not."""
    name, version = ruleset.name, ruleset.file.version
    if released.setdefault(name, {}).setdefault(version, ruleset.sha256) == ruleset.sha256:
        wordings.setdefault(name, {}).setdefault(version, {"rules": ruleset.rules_sha256, "later": []})
        return
    known = wordings.get(name, {}).get(version)
    if known is None or known["rules"] != ruleset.rules_sha256:
        raise ValueError(f"the rules of {name} have changed since version {version}; raise its version")
    if ruleset.sha256 not in known["later"]:
        known["later"].append(ruleset.sha256)


def main() -> None:
    released, wordings = library.released(), library.wordings()
    try:
        for name in library.shipped_files():
            record(library.find(name), released, wordings)
    except ValueError as error:
        sys.exit(str(error))
    folder = shipped("rulesets")
    (folder / "released.yaml").write_text(_RELEASED_HEAD + yaml.safe_dump(released), encoding="utf-8")
    (folder / "wordings.yaml").write_text(_WORDINGS_HEAD + yaml.safe_dump(wordings), encoding="utf-8")
    names = yaml.safe_dump(with_new_names(history.added_names()), default_flow_style=None, width=110)
    (folder / "names.yaml").write_text(_NAMES_HEAD + names, encoding="utf-8")
    abilities.write(str(history.THIS_RELEASE), abilities.today())


if __name__ == "__main__":
    main()
