"""The archive's entries as people think of them: reports, each with its reviews. And the filters that find them."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from compliance.audit.store import Entry
from compliance.errors import InputError
from compliance.rules import library
from compliance.spreadsheet import Cell

ReviewState = Literal["unreviewed", "approved", "rejected"]
COLUMNS = [
    *("id", "date", "project", "project_number", "joint", "revision", "standards", "verdict", "utilization"),
    *("signer", "review", "reviewer", "flags", "record_sha256", "pdf_sha256"),
]


@dataclass(slots=True)
class Report:
    entry: Entry
    reviews: list[Entry] = field(default_factory=list)  # oldest first

    @property
    def id(self) -> int:
        return self.entry.id

    @property
    def joint(self) -> str:
        return self.entry.facts.joint

    @property
    def revision(self) -> int:
        return self.entry.revision

    @property
    def identity(self) -> tuple[str, str, str]:
        """Reports that share it are revisions of one joint."""
        return self.entry.facts.project, self.entry.facts.project_number, self.joint

    @property
    def date(self) -> str:
        return self.entry.facts.signed_at or self.entry.added_at

    @property
    def newest(self) -> Entry:
        """The entry whose PDF is the latest."""
        return self.reviews[-1] if self.reviews else self.entry

    @property
    def deciding(self) -> Entry | None:
        """The last review that states a decision."""
        return next((each for each in reversed(self.reviews) if each.facts.decision), None) if self.reviews else None

    @property
    def review(self) -> str:
        return (self.deciding and self.deciding.facts.decision) or "unreviewed"

    def to_dict(self) -> dict[str, Any]:
        facts, deciding = self.entry.facts, self.deciding
        return {
            "id": self.id,
            "date": self.date,
            "project": facts.project,
            "project_number": facts.project_number,
            "joint": facts.joint,
            "revision": self.revision,
            "standards": facts.standards.split(),
            "verdict": facts.verdict,
            "utilization": facts.utilization,
            "signer": facts.signer,
            "review": self.review,
            "reviewer": deciding.facts.signer if deciding else None,
            "flags": deciding.facts.flags.splitlines() if deciding else [],
            "record_sha256": facts.record_sha256,
            "pdf_sha256": self.newest.facts.pdf_sha256,
        }

    def to_row(self) -> list[Cell]:
        """The cells under COLUMNS."""
        return [", ".join(value) if isinstance(value, list) else value for value in self.to_dict().values()]

    def history(self) -> list[dict[str, Any]]:
        """Each review, oldest first."""
        keys = ("signer", "fingerprint", "signed_at", "decision", "comment", "pdf_sha256")
        return [
            {"id": each.id} | {key: getattr(each.facts, key) for key in keys} | {"flags": each.facts.flags.splitlines()}
            for each in self.reviews
        ]


def grouped(entries: Iterable[Entry]) -> list[Report]:
    reports: dict[int, Report] = {}
    for entry in entries:
        if not entry.is_review:
            reports[entry.id] = Report(entry)
        elif entry.report in reports:
            reports[entry.report].reviews.append(entry)
    return list(reports.values())


def _named(reports: list[Report], text: str, names: Callable[[Report], Iterable[str]], whole: bool) -> list[Report]:
    """Those with that name in any case; if there are none, those whose name contains it."""
    text = text.strip().casefold()
    exact = [report for report in reports if any(text == name.casefold() for name in names(report))]
    return exact if exact or whole else [r for r in reports if any(text in name.casefold() for name in names(r))]


def _standard_test(standard: str) -> Callable[[str], bool]:
    """An id or an alias stands for every edition."""
    name, _, edition = standard.strip().lower().partition(":")
    ids = {name}
    with suppress(InputError):
        ids |= {library.full_name(name, factored).partition(":")[0] for factored in (False, True)}
    return lambda each: each.lower().partition(":")[0] in ids and edition in ("", each.lower().partition(":")[2])


@dataclass(frozen=True)
class Filter:
    project: str | None = None  # its title or number
    joint: str | None = None
    standard: str | None = None
    verdict: str | None = None
    review: str | None = None
    since: date | None = None  # of signing, in UTC; both ends count
    until: date | None = None
    latest: bool = False  # only each joint's newest revision
    whole_names: bool = False  # a part of a name never matches

    def apply(self, reports: list[Report]) -> list[Report]:
        if self.project is not None:
            reports = _named(reports, self.project, lambda report: report.identity[:2], self.whole_names)
        if self.joint is not None:
            reports = _named(reports, self.joint, lambda report: [report.joint], self.whole_names)
        if self.latest:
            reports = sorted({report.identity: report for report in reports}.values(), key=lambda report: report.id)
        if self.standard is not None:
            fits = _standard_test(self.standard)
            reports = [report for report in reports if any(map(fits, report.entry.facts.standards.split()))]
        first, last = (self.since or date.min).isoformat(), (self.until or date.max).isoformat()
        return [
            report
            for report in reports
            if self.verdict in (None, report.entry.facts.verdict)
            and self.review in (None, report.review)
            and first <= report.date[:10] <= last
        ]
