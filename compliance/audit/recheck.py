"""Runs archived joints under another standard or edition. It adds nothing to the archive."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from compliance.audit import agreement, contents, embedded, summary
from compliance.audit.archive import Archive
from compliance.audit.catalog import Report
from compliance.errors import InputError
from compliance.rules import library
from compliance.rules.checks import Standard, check


@dataclass(frozen=True)
class Outcome:
    standard: str
    verdict: str
    utilization: float | None


@dataclass(frozen=True)
class Recheck:
    id: int
    project: str
    joint: str
    revision: int
    before: Outcome
    after: Outcome | None = None
    error: str | None = None  # why there is no `after`

    @property
    def changed(self) -> bool:
        if self.after is None or self.after.verdict != self.before.verdict:
            return True
        old, new = self.before.utilization, self.after.utilization
        if old is None or new is None:
            return old != new
        return not math.isclose(old, new, rel_tol=agreement.RELATIVE, abs_tol=agreement.ABSOLUTE)


def _one(archive: Archive, report: Report, standard: Standard) -> Recheck:
    facts = report.entry.facts
    archived = Outcome(facts.standards, facts.verdict, facts.utilization)
    result = Recheck(report.id, facts.project, facts.joint, report.revision, archived)
    try:
        files = embedded.attached_files(archive.pdf(report.entry))
        heads = summary.outlines(contents.data(files, contents.RECORD))
        record = check(contents.joint(files, heads[0].load_table), standard)
    except InputError as error:
        return replace(result, error=str(error))
    # Of a comparison, the record under the same standard, if it has one, is what the new one replaces.
    kin = [head for head in heads if head.standard.partition(":")[0] == record.standard.partition(":")[0]]
    kin.sort(key=lambda head: head.standard != record.standard)
    before = Outcome(kin[0].standard, kin[0].verdict, kin[0].utilization) if kin else archived
    return replace(result, before=before, after=Outcome(record.standard, record.verdict, record.utilization))


def recheck(archive: Archive, reports: Iterable[Report], standard: Standard) -> Iterator[Recheck]:
    """One result for each report, changed or not."""
    ruleset = library.find(standard)
    named = isinstance(standard, str) and not library.is_path(standard)  # `aisc` chooses by each joint's loads
    return (_one(archive, report, standard if named else ruleset) for report in reports)
