"""Runs archived joints again, to find those that a correction or another standard changes. It adds nothing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from compliance.audit import contents, embedded, record_diff, schedules, summary
from compliance.audit.archive.archive import Archive
from compliance.audit.archive.catalog import Report
from compliance.audit.corrections import listing, today
from compliance.audit.corrections.superseding import Notice, RecordResult, ResultChange
from compliance.audit.verifying import replay
from compliance.errors import InputError
from compliance.rules import library
from compliance.rules.checks import Standard, check


@dataclass(frozen=True)
class Recheck:
    id: int
    project: str
    joint: str
    revision: int
    before: RecordResult
    after: RecordResult | None = None
    error: str | None = None  # why it could not be run
    refusal: str | None = None  # why this release does not take a joint that an earlier one took
    corrections: list[Notice] = field(default_factory=list)  # those that supersede the report
    unsafe: bool = False

    @property
    def changed(self) -> bool:
        if self.corrections or self.after is None or self.after.verdict != self.before.verdict:
            return True
        return not record_diff.close(self.before.utilization, self.after.utilization)


def _superseded(archive: Archive, report: Report) -> list[ResultChange]:
    """The record alone shows that most reports are of no concern, which saves their replay.

    It cannot show that of an earlier release's schedule, which has a record for only some of its member ends.
    """
    signed = archive.record(report)
    is_old_schedule = summary.is_schedule(signed) and summary.outlines(signed)[0].of_earlier_release
    if not is_old_schedule and not any(map(listing.concerning, summary.records_in(signed))):
        return []
    files = embedded.attached_files(archive.pdf(report.entry))
    replayed = replay.replay(files, contents.rulesets(files))
    if replayed.status == "differs":
        raise InputError(f"{replayed.message} Run `weldcheck archive verify`.")
    return replayed.superseded


def _with_corrections(result: Recheck, changes: list[ResultChange]) -> Recheck:
    """Of a comparison it takes the record that matters most, and the corrections of all."""
    if not changes:
        return replace(result, after=result.before)
    worst = max(changes, key=lambda each: (each.unsafe, not each.after or each.after.verdict != each.before.verdict))
    notices = list(dict.fromkeys(notice for change in changes for notice in change.corrections))
    return replace(
        result, before=worst.before, after=worst.after, refusal=worst.refusal, corrections=notices, unsafe=worst.unsafe
    )


def _under(archive: Archive, report: Report, result: Recheck, standard: Standard) -> Recheck:
    files = embedded.attached_files(archive.pdf(report.entry))
    signed = contents.data(files, contents.RECORD)
    if summary.is_schedule(signed):
        return replace(result, after=schedules.as_built_under(files, signed, standard))
    heads = summary.outlines(signed)
    load_joint = today.joint_for if heads[0].of_earlier_release else contents.joint
    record = check(load_joint(files, heads[0].load_table), standard)
    # Of a comparison, the record under the same standard, if it has one, is what the new one replaces.
    kin = [head for head in heads if head.standard.partition(":")[0] == record.standard.partition(":")[0]]
    kin.sort(key=lambda head: head.standard != record.standard)
    before = RecordResult(kin[0].standard, kin[0].verdict, kin[0].utilization) if kin else result.before
    return replace(result, before=before, after=RecordResult(record.standard, record.verdict, record.utilization))


def _one(archive: Archive, report: Report, standard: Standard | None) -> Recheck:
    facts = report.entry.facts
    archived = RecordResult(facts.standards, facts.verdict, facts.utilization)
    result = Recheck(report.id, facts.project, facts.joint, report.revision, archived)
    try:
        result = _with_corrections(result, _superseded(archive, report))
        return result if standard is None else _under(archive, report, replace(result, before=archived), standard)
    except InputError as error:
        return replace(result, after=None, error=str(error))


def recheck(archive: Archive, reports: Iterable[Report], standard: Standard | None = None) -> Iterator[Recheck]:
    """One result for each report, changed or not. With no standard, each is run under today's version of its own."""
    if standard is not None:
        ruleset = library.find(standard)
        if not isinstance(standard, str) or library.is_path(standard):  # `aisc` chooses by each joint's loads
            standard = ruleset
    return (_one(archive, report, standard) for report in reports)


def most_urgent_first(results: Iterable[Recheck]) -> list[Recheck]:
    """Those that erred on the unsafe side; among them, first those that passed and no longer do."""

    def urgency(each: Recheck) -> tuple[bool, bool]:
        lost_its_pass = each.before.verdict == "pass" and (each.after is None or each.after.verdict != "pass")
        return each.unsafe, each.unsafe and lost_its_pass

    return sorted(results, key=urgency, reverse=True)
