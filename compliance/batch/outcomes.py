"""What a batch finds: a line for each joint and standard, or for each file that could not be checked."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Literal, Self

from compliance.joint.display import tabulated
from compliance.rules.record import Record, Verdict
from compliance.spreadsheet import Cell, csv_bytes

Result = Verdict | Literal["error", "skipped"]
WORST_FIRST: tuple[Result, ...] = ("error", "fail", "incomplete", "pass", "skipped")
UNFORESEEN = "weldcheck failed on it"  # starts the reason for an error that is not the fault of the file


@dataclass(frozen=True)
class BatchOutcome:
    file: str
    joint: str | None = None
    standard: str | None = None
    verdict: Result = "error"
    utilization: float | None = None
    clause: str | None = None
    weld: str | None = None
    load: str | None = None
    row: int | None = None
    cases: int | None = None
    message: str | None = None  # why it is an error, was skipped or is incomplete, and the size limits that fail
    report: str | None = None
    archive_entry: int | None = None

    @property
    def unforeseen(self) -> bool:
        return self.verdict == "error" and (self.message or "").startswith(f"{self.file}: {UNFORESEEN}")

    @classmethod
    def of(cls, file: str, record: Record) -> Self:
        limits = dict.fromkeys(entry.clause for entry in record.failed_limits)
        sentences = [*record.reasons, *record.advice]
        if limits:
            sentences.insert(0, f"fails {', '.join(limits)}")
        return cls(
            file,
            record.joint["name"],
            record.standard,
            record.verdict,
            record.utilization,
            **(record.governing.model_dump(exclude={"part"}) if record.governing else {}),
            cases=record.cases_checked,
            message="; ".join(sentences).replace(".; ", ". ") or None,
        )


def ranked(outcomes: Iterable[BatchOutcome]) -> list[BatchOutcome]:
    """The highest utilization first, and last those that have none."""
    return sorted(outcomes, key=lambda o: (o.utilization is None, -(o.utilization or 0), WORST_FIRST.index(o.verdict)))


def worst(outcomes: Iterable[BatchOutcome]) -> Result:
    return min((outcome.verdict for outcome in outcomes), key=WORST_FIRST.index, default="skipped")


def _cells(outcome: BatchOutcome) -> list[Cell]:
    cells = dict(vars(outcome))
    if outcome.utilization is not None:
        cells["utilization"] = tabulated(outcome.utilization)
    return list(cells.values())


def as_csv(outcomes: Iterable[BatchOutcome]) -> bytes:
    return csv_bytes([field.name for field in fields(BatchOutcome)], map(_cells, outcomes))
