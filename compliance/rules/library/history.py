"""Which release first gave each shipped ruleset each of its names.

A firm's file cannot have meant a name that did not exist when the file was written. `rulesets/names.yaml` has the
facts, and `python -m tools.release` keeps them up to date.
"""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal, NamedTuple

from compliance.files import shipped
from compliance.joint import document
from compliance.version import __version__

# A "quantity" is any name in an expression that a file may define. That includes some built-in names.
NameKind = Literal["quantity", "clause", "input"]


class RuleName(NamedTuple):
    """A name that a ruleset file defines. A clause and a quantity of the same spelling are different names."""

    kind: NameKind
    text: str


class Release(NamedTuple):
    """A release of weldcheck. An earlier one compares as less than a later one."""

    major: int
    minor: int
    patch: int

    @classmethod
    def read(cls, text: str) -> "Release":
        """Read `0.2` or `0.2.0`. Raises ValueError for any other form."""
        numbers = re.fullmatch(r"(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}))?", text.strip())
        if numbers is None:
            raise ValueError("write a release of weldcheck, like 0.2")
        major, minor, patch = numbers.groups(default="0")
        return cls(int(major), int(minor), int(patch))

    def __str__(self) -> str:
        return f"{self.major}.{self.minor}.{self.patch}"


FIRST_RELEASE = Release(0, 1, 0)
THIS_RELEASE = Release.read(__version__)

# For each shipped ruleset or shared part, then each release, then each kind: the names that were added.
AddedNames = dict[str, dict[str, dict[NameKind, list[str]]]]


@cache
def added_names() -> AddedNames:
    """Read the list of names."""
    return dict(document.read(shipped("rulesets") / "names.yaml").data)


def _added_to(parent: str, name: RuleName) -> Release:
    """Return the release that added the name to this parent. A name that it has always had counts as of 0.1.0."""
    by_release = added_names().get(parent)
    if by_release is None:
        return FIRST_RELEASE  # an inner part of a ruleset, which has no history of its own

    oldest = min(by_release, key=Release.read)
    for release, added in by_release.items():
        if name.text in added.get(name.kind, ()):
            return FIRST_RELEASE if release == oldest else Release.read(release)
    return THIS_RELEASE


def inherited_since(parents: Iterable[str], name: RuleName) -> Release:
    """Return the first release in which a file that extends these shipped parents inherited the name."""
    return min(_added_to(parent, name) for parent in parents)
