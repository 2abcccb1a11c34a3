"""Sets an old record's result beside today's, and names the corrections that lie between them."""

import math
from dataclasses import dataclass
from typing import Any

from compliance.audit import contents
from compliance.audit.corrections import explaining, listing, today
from compliance.audit.corrections.listing import READING, REFUSED, Correction
from compliance.errors import InputError
from compliance.joint.display import figures, ratio
from compliance.rules.checks import check
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.sizing import size

SHOWN_UTILIZATION = 0.0005  # a report gives three decimals, so a smaller change is none to its reader
SHOWN_LEG = 0.005  # mm
_MISREAD = "its load table may have been misread, and the report holds only the rows as they were read"
_BEST_FIRST = ("pass", "incomplete", "fail")


def _differ(one: float | None, other: float | None, tolerance: float) -> bool:
    if one is None or other is None:
        return one != other
    return not math.isclose(one, other, rel_tol=1e-6, abs_tol=tolerance)


@dataclass(frozen=True)
class RecordResult:
    standard: str
    verdict: str
    utilization: float | None
    required_leg: float | None = None  # mm; a comparison gives it

    @classmethod
    def of(cls, record: dict[str, Any], sizing: dict[str, Any] | None) -> "RecordResult":
        leg = sizing["required"] if sizing else None
        return cls(record["standard"], record["verdict"], record["utilization"], leg)

    def differs_from(self, other: "RecordResult") -> bool:
        return (
            self.verdict != other.verdict
            or _differ(self.utilization, other.utilization, SHOWN_UTILIZATION)
            or _differ(self.required_leg, other.required_leg, SHOWN_LEG)
        )

    def is_worse_than(self, other: "RecordResult") -> bool:
        if self.verdict != other.verdict:
            return _BEST_FIRST.index(self.verdict) > _BEST_FIRST.index(other.verdict)
        if _differ(self.utilization, other.utilization, SHOWN_UTILIZATION):
            return (self.utilization or 0) > (other.utilization or 0)
        return (self.required_leg or math.inf) > (other.required_leg or math.inf)

    def __str__(self) -> str:
        leg = "" if self.required_leg is None else f", least leg {figures(self.required_leg)} mm"
        return f"{self.verdict.upper()}, utilization {ratio(self.utilization)}{leg}"


@dataclass(frozen=True)
class Notice:
    """What a reader is told of a correction."""

    id: str
    title: str
    action: str
    unsafe: bool


@dataclass(frozen=True)
class ResultChange:
    """One record's result, then and today."""

    before: RecordResult
    after: RecordResult | None  # None if the joint is now refused
    refusal: str | None
    corrections: list[Notice]  # empty if no listed correction accounts for the change
    unsafe: bool

    def __str__(self) -> str:
        now = f"today it is {self.after}" if self.after else f"today the joint is refused: {self.refusal}"
        return f"{self.before.standard}: the report says {self.before}; {now.rstrip('.')}."


def notices_of(corrections: list[Correction]) -> list[Notice]:
    """Return what the holder of a report is told of each correction."""
    return [Notice(each.id, each.title, each.action, each.unsafe) for each in corrections]


def refused(record: dict[str, Any], sizing: dict[str, Any] | None, error: InputError) -> ResultChange:
    causes = [each for each in listing.concerning(record) if each.can_change(REFUSED)]
    unsafe = any(each.unsafe for each in causes)
    return ResultChange(RecordResult.of(record, sizing), None, " ".join(str(error).split()), notices_of(causes), unsafe)


def misread(record: dict[str, Any], before: RecordResult) -> ResultChange | None:
    """Return the change if a correction says that the record's load table was misread. Today has no result for it."""
    causes = [each for each in listing.concerning(record) if READING in each.changes]
    if not causes:
        return None
    unsafe = any(each.unsafe for each in causes)
    return ResultChange(before, None, _MISREAD, notices_of(causes), unsafe)


def _sizing_clauses(*sizings: dict[str, Any] | None) -> set[explaining.Clause]:
    governing = [sizing["governing"] for sizing in sizings if sizing and sizing["governing"]]
    return {(each["clause"], each["limit_state"]) for each in governing}


def change_in(
    record: dict[str, Any], sizing: dict[str, Any] | None, files: contents.Files, attached: Ruleset
) -> ResultChange | None:
    """None if today's verdict, utilization and least leg are those of the record. `sizing` is a comparison's."""
    change = misread(record, RecordResult.of(record, sizing))
    if change:
        return change
    ruleset = today.ruleset_for(attached)
    try:
        joint = today.joint_for(files, record.get("load_table"))
        new = check(joint, ruleset).to_dict()
        new_sizing = size(joint, ruleset).model_dump(mode="json", exclude={"record"}) if sizing else None
    except InputError as error:
        return refused(record, sizing, error)
    before, after = RecordResult.of(record, sizing), RecordResult.of(new, new_sizing)
    if not after.differs_from(before):
        return None
    clauses = explaining.decisive_clauses(record, new) or _sizing_clauses(sizing, new_sizing)
    causes = [each for each in listing.concerning(record) if any(each.can_change(*clause) for clause in clauses)]
    worse = after.is_worse_than(before)
    # A fault on the safe side cannot be why a joint is worse today, nor the other way round.
    causes = [each for each in causes if each.unsafe == worse] or causes
    return ResultChange(before, after, None, notices_of(causes), worse or any(each.unsafe for each in causes))
