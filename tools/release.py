"""Adds each shipped ruleset's version and hash to rulesets/released.yaml: `python -m tools.release`."""

import sys

import yaml

from compliance.files import shipped
from compliance.rules import library

_HEAD = """\
# The hash of every version of every ruleset that was ever shipped. Reports are verified against it, so no line is
# ever changed or removed. After changing a ruleset, raise its version and run `python -m tools.release`.
"""

if __name__ == "__main__":
    released = library.released()
    for ruleset in map(library.find, library.shipped_files()):
        if released.setdefault(ruleset.name, {}).setdefault(ruleset.file.version, ruleset.sha256) != ruleset.sha256:
            sys.exit(f"{ruleset.name} has changed since version {ruleset.file.version}; raise its version")
    (shipped("rulesets") / "released.yaml").write_text(_HEAD + yaml.safe_dump(released), encoding="utf-8")
