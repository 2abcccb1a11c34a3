"""Reads the list of corrections, corrections.yaml."""

from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict

from compliance.audit.corrections.conditions import Condition, Words, matches
from compliance.joint import document
from compliance.joint.materials import Electrode

FILE = Path(__file__).with_name("corrections.yaml")

# What a correction may change, besides clauses, which it names by their ids or limit states.
FORCES = "forces"  # the group's properties, the welds' sizes, the load cases and the stresses on the throats
REFUSED = "refused"  # the joint is no longer accepted
READING = "reading"  # the load table was misread, so the rows that the report holds may not be the loads


class Correction(BaseModel):
    """One fault that was mended. The head of corrections.yaml explains each key."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    id: str
    title: str
    action: str
    unsafe: bool
    releases: Words
    rulesets: Words = ["*"]
    ruleset_versions: Words = []
    joints: list[Condition] = [Condition()]
    changes: Words
    schedules_only: bool = False  # for a fault that no replay can find, and that a single check could not have

    def concerns(self, record: dict[str, Any]) -> bool:
        """Whether the fault could be in this record. Only a calculation can tell whether it is."""
        in_release = record["weldcheck_version"] in self.releases
        in_ruleset = record["ruleset"]["shipped"] and record["ruleset_version"] in self.ruleset_versions
        if not (in_release or in_ruleset) or not matches([record["standard"]], self.rulesets):
            return False
        return any(condition.holds(record) for condition in self.joints)

    def can_change(self, *names: str) -> bool:
        """`names` are the names of one thing, such as a clause's id and its limit state."""
        return matches(names, self.changes)


class _File(BaseModel):
    former_electrodes: list[Electrode]
    corrections: list[Correction]


@cache
def _read() -> _File:
    return document.parse(FILE.read_bytes(), FILE.name).validate(_File)


def corrections() -> list[Correction]:
    return _read().corrections


def former_electrodes() -> list[Electrode]:
    return _read().former_electrodes


def concerning(record: dict[str, Any]) -> list[Correction]:
    return [correction for correction in corrections() if correction.concerns(record)]
