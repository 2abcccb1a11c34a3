"""Reads what each release could write. This folder has one YAML file per release, named for its number.

`python -m tools.release` writes the file of the running release. That of an earlier release is never changed.
"""

from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from compliance.joint import document
from compliance.rules.library.history import Release

FOLDER = Path(__file__).parent

# The keys of a mapping, each with what it may hold: more keys, a list of words to choose from, or None for anything.
# A key that holds a list is described by what each of its items may hold.
Keys = dict[str, object]


class Abilities(BaseModel):
    """The rulesets that one release shipped, and the keys that it could write in record.json."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    rulesets: dict[str, str]  # the version of each, by its name
    record: Keys
    comparison: Keys
    schedule: Keys | None  # None for a release that made no schedules


def releases() -> list[Release]:
    """Return every release up to the running one, the oldest first."""
    return sorted(Release.read(path.stem) for path in FOLDER.glob("*.yaml"))


@cache
def abilities_of(release: Release) -> Abilities:
    """Read the file of one of the `releases`."""
    return document.read(FOLDER / f"{release}.yaml").validate(Abilities)
