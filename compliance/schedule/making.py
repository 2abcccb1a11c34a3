"""Makes the schedule: sizes each section's member ends, and finds the one size that serves them all."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from compliance import limits
from compliance.errors import InputError
from compliance.joint.display import counted
from compliance.joint.tables.sheets import few
from compliance.rules.checks import check
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.record import Record, Verdict, worst_verdict
from compliance.schedule import search
from compliance.schedule.ends import End, EndLoading, Job, names_in
from compliance.schedule.judging import Judged
from compliance.schedule.results import Schedule, ScheduledType, ScheduleRow
from compliance.schedule.search import Sized
from compliance.schedule.template import Detail
from compliance.version import __version__

_METRIC = {"length": "mm", "force": "kN", "moment": "kN*m", "stress": "MPa"}  # where no member gave a joint
_MOST_NOTES = 30
_LEAST_NOTES_OF_CHECKS = 20


@dataclass(frozen=True)
class ScheduleRun:
    """A schedule with all that went into it, which is what its report holds and a replay needs."""

    job: Job
    result: Schedule

    @property
    def records(self) -> list[Record]:
        return self.result.records

    @property
    def rulesets(self) -> list[Ruleset]:
        """Each once, in the order of the records."""
        by_hash = {end.loading.ruleset.sha256: end.loading.ruleset for end in self.job.ends if end.loading}
        in_order = [by_hash.pop(digest) for digest in dict.fromkeys(each.ruleset_sha256 for each in self.records)]
        return in_order + list(by_hash.values())


def _reason(detail: Detail, sized: Sized) -> str | None:
    judged, sentences = sized.judged, []
    if judged.failing and sized.leg is not None:
        tried = detail.joint.display.size(sized.leg)
        sentences.append(f"no shop size passes; with {tried} it fails {', '.join(judged.failing)}")
    elif judged.failing:
        sentences.append(f"fails {', '.join(judged.failing)}")
    return "; ".join([*sentences, *judged.reasons]) or None


def _unchecked(end: End, reason: str | None, mark: str | None = None) -> ScheduleRow:
    names = {"member": end.member, "end": end.end, "section": end.section, "steel": end.steel}
    return ScheduleRow(**names, verdict="error", type=mark, reason=reason)


class _Type:
    """The member ends of one detail under one ruleset."""

    def __init__(self, mark: str, detail: Detail, ends: list[End], advance: Callable[[], None]) -> None:
        self.mark, self.detail = mark, detail
        self.ends = {end.loading: end for end in ends if end.loading}
        self.found: dict[EndLoading, Sized] = {}
        for loading, sized in search.sized(detail, list(self.ends)):
            self.found[loading] = sized
            advance()
        self.leg = max((each.leg for each in self.found.values() if each.serves and each.leg), default=None)
        self.spoiled = dict(self._spoiled())

    def _spoiled(self) -> Iterator[tuple[EndLoading, Judged]]:
        """Those that fare worse with the type's leg than with their own, as under a limit on a weld's size."""
        smaller = [each for each, sized in self.found.items() if sized.serves and sized.leg != self.leg]
        for loading, judged in search.unless_all_pass(self.detail, self.leg, smaller):
            own = self.found[loading].judged.verdict
            if worst_verdict([own, judged.verdict]) != own:
                yield loading, judged

    def rows(self) -> Iterator[tuple[End, ScheduleRow]]:
        for loading, end in self.ends.items():
            sized = self.found[loading]
            judged = sized.judged
            row = ScheduleRow(
                member=end.member,
                end=end.end,
                section=end.section,
                verdict=judged.verdict,
                utilization=judged.utilization,
                leg=(sized.leg or self.detail.given_leg) if sized.serves else None,
                clause=judged.clause,
                load=judged.load,
                steel=end.steel,
                type=self.mark,
                reason=_reason(self.detail, sized),
            )
            yield end, row

    def _governing(self) -> EndLoading:
        """One that fails, if any does. Otherwise the most loaded of those that need the largest leg."""

        def weight(loading: EndLoading) -> tuple[bool, float, float]:
            sized = self.found[loading]
            leg = sized.leg if sized.serves and sized.leg else 0.0
            return sized.judged.verdict == "fail", leg, round(sized.judged.utilization or 0.0, 9)

        return max(self.ends, key=weight)

    def _doubts(self, unchecked: int) -> Iterator[str]:
        for verdict, words in (("fail", "Failing"), ("incomplete", "Incomplete")):
            if count := sum(sized.judged.verdict == verdict for sized in self.found.values()):
                yield f"{words}: {counted(count, 'end')}."
        if unchecked:
            yield f"Not checked: {counted(unchecked, 'end')}."
        if self.leg is None:
            return
        size = self.detail.joint.display.size(self.leg)
        if self.spoiled:
            names = few(f"{self.ends[each].member} {self.ends[each].end or ''}".strip() for each in self.spoiled)
            yield f"The largest leg, {size}, is too large for {names}; give each end its own."
        elif not all(sized.serves for sized in self.found.values()):
            yield f"The ends that have a size hold with {size}."

    def summed_up(self, name: str, unchecked: int) -> tuple[ScheduledType, Record]:
        """`unchecked` counts the ends of this section that have no loads to check."""
        loading = self._governing()
        end, sized = self.ends[loading], self.found[loading]
        title = f"{name}, {self.mark}: {end.member} {end.end or ''}".strip()
        joint = loading.on(self.detail.with_leg(sized.leg)).model_copy(update={"name": title[: limits.TEXT_LENGTH]})
        record = check(joint, loading.ruleset)
        judged = Judged.of(record)
        verdicts: list[Verdict] = [each.judged.verdict for each in self.found.values()]
        verdicts += [record.verdict, *(each.verdict for each in self.spoiled.values())]
        serves_all = all(each.serves for each in self.found.values()) and not self.spoiled
        section, steel = names_in(self.detail)
        summary = ScheduledType(
            mark=self.mark,
            section=section,
            steel=steel,
            standard=record.standard,
            ends=len(self.ends) + unchecked,
            verdict=worst_verdict([*verdicts, "incomplete" if unchecked else "pass"]),
            utilization=judged.utilization,
            leg=(self.leg or self.detail.given_leg) if serves_all else None,
            member=end.member,
            end=end.end,
            clause=judged.clause,
            load=judged.load,
            reason=" ".join(self._doubts(unchecked)) or None,
            sized=bool(self.detail.sized),
        )
        return summary, record


def _advice(types: list[ScheduledType], records: list[Record]) -> Iterator[str]:
    """What only some types are told starts with their marks."""
    marks = defaultdict(list)
    for each, record in zip(types, records, strict=True):
        for text in record.advice:
            marks[text].append(each.mark)
    return (text if len(own) == len(types) else f"{', '.join(own)}: {text}" for text, own in marks.items())


def _notes(job: Job, types: list[ScheduledType], records: list[Record]) -> list[str]:
    """What stands beside the verdict of a single check, each once."""
    tables = [end.loading.cases.source or {} for end in job.ends if end.loading]
    warnings = [text for table in tables for text in table.get("warnings", ())]
    notes = list(dict.fromkeys([*job.notes, *warnings, *_advice(types, records)]))
    most = max(_MOST_NOTES, len(job.notes) + _LEAST_NOTES_OF_CHECKS)  # no single check would show the job's own
    more = len(notes) - most
    if more <= 0:
        return notes
    return [*notes[:most], f"And {more:,} more, which a check of each member end shows."]


def make(job: Job, advance: Callable[[], None] = lambda: None) -> ScheduleRun:
    """`advance` is called as each member end is done."""
    groups: dict[tuple[Detail, Ruleset], list[End]] = defaultdict(list)
    unloaded: dict[Detail | None, list[End]] = defaultdict(list)
    for end in job.ends:
        if end.detail and end.loading:
            groups[end.detail, end.loading.ruleset].append(end)
        else:
            unloaded[end.detail].append(end)
            advance()
    rows = {end: _unchecked(end, end.reason) for ends in unloaded.values() for end in ends}
    types: list[ScheduledType] = []
    records: list[Record] = []
    for (detail, _), ends in groups.items():
        mark = f"W{len(types) + 1}"
        try:
            found = _Type(mark, detail, ends, advance)
            summary, record = found.summed_up(job.name, len(unloaded[detail]))
        except InputError as error:  # such as a distribution that this section does not have
            rows |= {end: _unchecked(end, str(error)) for end in ends}
            continue
        rows |= dict(found.rows()) | {end: _unchecked(end, end.reason, mark) for end in unloaded.pop(detail)}
        types.append(summary)
        records.append(record)
    in_order = [rows[end] for end in job.ends]
    all_checked = bool(in_order) and all(row.verdict != "error" for row in in_order)
    # A type that is spoiled by its largest leg counts, since a shop makes what the types say.
    verdict = worst_verdict([*(each.verdict for each in types), "pass" if all_checked else "incomplete"])
    joint = next((end.detail.joint for end in job.ends if end.detail), None)
    schedule = Schedule(
        weldcheck_version=__version__,
        name=job.name,
        project=joint.project.dump() if joint and joint.project else None,
        working_units=joint.working_units.dump() if joint else _METRIC,
        verdict=verdict,
        utilization=max((row.utilization for row in in_order if row.utilization is not None), default=None),
        statements=list(dict.fromkeys(text for record in records for text in record.statements)),
        notes=_notes(job, types, records),
        types=types,
        rows=in_order,
        records=records,
    )
    return ScheduleRun(job, schedule)
