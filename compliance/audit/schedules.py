"""What a schedule's report carries so that every row can be worked out again, and how today's rows differ."""

import json
from dataclasses import replace
from typing import Any

from pydantic import BaseModel, Field, ValidationError

from compliance import limits
from compliance.audit import contents, summary
from compliance.audit.corrections import listing, superseding, today
from compliance.audit.corrections.superseding import RecordResult, ResultChange
from compliance.errors import InputError
from compliance.joint.document import Document
from compliance.joint.fields import declared_units
from compliance.joint.loads import Cases
from compliance.joint.model import Joint
from compliance.joint.tables import frozen
from compliance.joint.tables.settings import TableSettings
from compliance.report.pdf import Attachment
from compliance.rules import library
from compliance.rules.checks import Standard
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.record import Verdict, worst_verdict
from compliance.schedule.ends import End, EndLoading, Job, joined
from compliance.schedule.making import ScheduleRun, make
from compliance.schedule.template import Detail


class _StoredDetail(BaseModel):
    joint: dict[str, Any]
    sized: list[str]


class _StoredLoading(BaseModel):
    cases: int = Field(gt=0)  # how many of the next rows of loads.csv are this end's
    settings: dict[str, Any]
    load_table: dict[str, Any]
    ruleset_sha256: str


class _StoredEnd(BaseModel):
    member: str
    end: str | None
    section: str | None
    steel: str | None
    detail: int | None = Field(ge=0)  # its place among the details
    loading: _StoredLoading | None
    reason: str | None


class _StoredJob(BaseModel):
    name: str
    notes: list[str]
    details: list[_StoredDetail]
    ends: list[_StoredEnd]


def _stored_end(end: End, places: dict[Detail, int]) -> _StoredEnd:
    loading = end.loading and _StoredLoading(
        cases=len(end.loading.cases.ids),
        settings=end.loading.settings.dump(),
        load_table=end.loading.cases.source or {},
        ruleset_sha256=end.loading.ruleset.sha256,
    )
    names = {"member": end.member, "end": end.end, "section": end.section, "steel": end.steel}
    return _StoredEnd(**names, detail=places[end.detail] if end.detail else None, loading=loading, reason=end.reason)


def attachments(run: ScheduleRun) -> list[Attachment]:
    """The cases that were checked, and never the model that they came from."""
    job = run.job
    if not run.records:
        raise InputError("no report was signed, since no member end could be checked")
    cases = joined([end.loading.cases for end in job.ends if end.loading])
    if len(cases.ids) > limits.TABLE_ROWS:
        raise InputError(
            f"no report was signed, since one holds at most {limits.TABLE_ROWS:,} load cases; "
            "make several, with --member or --story"
        )
    places = {detail: place for place, detail in enumerate(dict.fromkeys(e.detail for e in job.ends if e.detail))}
    details = [_StoredDetail(joint=detail.joint.dump(), sized=list(detail.sized)) for detail in places]
    ends = [_stored_end(end, places) for end in job.ends]
    stored = json.dumps(_StoredJob(name=job.name, notes=job.notes, details=details, ends=ends).model_dump())
    return [
        Attachment(contents.RECORD, run.result.to_json().encode(), "application/json", "The schedule", "Data"),
        Attachment(contents.ENDS, stored.encode(), "application/json", "Each member end and its joint", "Source"),
        Attachment(contents.LOADS, frozen.dump(cases), "text/csv", "Every load case, end after end", "Source"),
        *contents.ruleset_attachments(run.rulesets),
    ]


def _own_cases(every: Cases, first: int, stored: _StoredLoading) -> Cases:
    own, table = slice(first, first + stored.cases), stored.load_table
    rows = None if every.rows is None else every.rows[own]
    notes, unsettled = tuple(table.get("notes", ())), tuple(table.get("unsettled", ()))
    arrays = every.factored[own], every.values[own], every.at[own]
    return Cases(every.ids[own], *arrays, None, rows, table, notes, unsettled)


def _settings(keys: dict[str, Any], detail: Detail) -> TableSettings:
    """Its lengths are bare numbers, in the units of a joint as understood."""
    token = declared_units.set(detail.joint.units.dump())
    try:
        return Document(contents.ENDS, keys).validate(TableSettings)
    finally:
        declared_units.reset(token)


def _joint(keys: dict[str, Any]) -> Joint:
    """Its inputs were admitted when it was checked."""
    return Document(contents.ENDS, keys).validate(Joint).with_inputs_admitted()


def job_in(files: contents.Files, rulesets: list[Ruleset]) -> Job:
    """Raises InputError if the attachments do not make one. Reads no other file."""
    try:
        stored = _StoredJob.model_validate(contents.data(files, contents.ENDS))
    except ValidationError as error:
        key = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError(f"{contents.ENDS} cannot be read: its {key} is missing or is not valid") from None
    every = frozen.load(contents.LOADS, contents.attached(files, contents.LOADS), {})
    if sum(each.loading.cases for each in stored.ends if each.loading) != len(every.ids) or every.kind != "loads":
        raise InputError(f"{contents.LOADS} does not hold the cases that {contents.ENDS} counts")
    details = [Detail(_joint(each.joint), tuple(each.sized)) for each in stored.details]
    by_hash = {ruleset.sha256: ruleset for ruleset in rulesets}
    ends, first = [], 0
    for each in stored.ends:
        if each.detail is not None and each.detail >= len(details):
            raise InputError(f"{contents.ENDS} has no joint for {each.member[:60]}")
        detail, loading = None if each.detail is None else details[each.detail], None
        if each.loading:
            if detail is None or each.loading.ruleset_sha256 not in by_hash:
                raise InputError(f"the joint or the ruleset of {each.member[:60]} is not attached")
            cases, settings = _own_cases(every, first, each.loading), _settings(each.loading.settings, detail)
            loading, first = (
                EndLoading(cases, settings, by_hash[each.loading.ruleset_sha256]),
                first + each.loading.cases,
            )
        ends.append(End(each.member, each.end, each.section, each.steel, detail, loading, each.reason))
    return Job(stored.name, ends, stored.notes)


def _as_today(job: Job) -> Job:
    """With today's tables of materials, and today's version of each shipped ruleset."""
    details = {end.detail for end in job.ends if end.detail}
    renewed = {old: replace(old, joint=_joint(today.with_named_materials(old.joint.dump()))) for old in details}
    ends = []
    for end in job.ends:
        loading = end.loading and replace(end.loading, ruleset=today.ruleset_for(end.loading.ruleset))
        ends.append(replace(end, detail=end.detail and renewed[end.detail], loading=loading))
    return replace(job, ends=ends)


def _verdict_of(row: dict[str, Any]) -> Verdict:
    """Return a row's verdict. A member end that could not be checked counts as incomplete."""
    verdict: Verdict = "incomplete" if row["verdict"] == "error" else row["verdict"]
    return verdict


def _outcome(row: dict[str, Any], standard: str) -> RecordResult:
    place = f"{row['member']} {row['end'] or ''}".strip()
    return RecordResult(f"{standard}, {place}", _verdict_of(row), row["utilization"], row["leg"])


def _change(record: dict[str, Any], pairs: list[tuple[RecordResult, RecordResult]]) -> ResultChange | None:
    """Of one type, for the row that has changed most for the worse. The corrections are those that touch its record."""
    if not (changed := [(before, after) for before, after in pairs if after.differs_from(before)]):
        return None

    def harm(pair: tuple[RecordResult, RecordResult]) -> tuple[bool, bool]:
        before, after = pair
        if before.required_leg != after.required_leg:  # the utilizations are then of different welds
            before, after = replace(before, utilization=None), replace(after, utilization=None)
        return after.is_worse_than(before), after.verdict != before.verdict

    before, after = max(changed, key=harm)
    causes = [each for each in listing.concerning(record) if each.changes]
    notices = superseding.notices_of(causes)
    return ResultChange(before, after, None, notices, harm((before, after))[0] or any(each.unsafe for each in causes))


def follows_from_its_rows(signed: dict[str, Any]) -> bool:
    """Return whether a schedule agrees with itself, as each that weldcheck wrote does, whatever it miscalculated."""
    rows, types, records = signed["rows"], signed["types"], signed["records"]
    marks = {each["mark"] for each in types}
    if any(row["verdict"] != "error" and row["type"] not in marks for row in rows):
        return False  # each end that was checked has a weld type

    verdicts: list[Verdict] = [each["verdict"] for each in (*types, *records)]
    verdicts += [_verdict_of(row) for row in rows]
    utilizations = [row["utilization"] for row in rows if row["utilization"] is not None]
    greatest = max(utilizations, default=None)
    return bool(signed["verdict"] == worst_verdict(verdicts) and signed["utilization"] == greatest)


def _misread(record: dict[str, Any], rows_and_ends: list[tuple[dict[str, Any], End]]) -> ResultChange | None:
    """Return the change for the first member end of one type whose loads a correction says were misread.

    The type's record holds the table notes of only the end that set its size. So each end is tried with its own.
    """
    for row, end in rows_and_ends:
        if end.loading is None:
            continue
        with_its_table = record | {"load_table": end.loading.cases.source}
        change = superseding.misread(with_its_table, _outcome(row, record["standard"]))
        if change:
            return change
    return None


def changes(signed: dict[str, Any], replayed: ScheduleRun) -> list[ResultChange]:
    """How today's rows differ from those of an earlier release, or of a ruleset that has since been replaced."""
    replaced = any(today.ruleset_for(each).sha256 != each.sha256 for each in replayed.rulesets)
    if not replaced and not summary.outlines(signed)[0].of_earlier_release:
        return []
    rows = list(zip(signed["rows"], make(_as_today(replayed.job)).result.rows, strict=True))
    rows_and_ends = list(zip(signed["rows"], replayed.job.ends, strict=True))
    found = []
    for each, record in zip(signed["types"], signed["records"], strict=True):
        own = [(old, new.model_dump()) for old, new in rows if old["type"] == each["mark"]]
        pairs = [(_outcome(old, record["standard"]), _outcome(new, record["standard"])) for old, new in own]
        found.append(_change(record, pairs))
        found.append(_misread(record, [(row, end) for row, end in rows_and_ends if row["type"] == each["mark"]]))
    return [change for change in found if change]


def as_built_under(files: contents.Files, signed: dict[str, Any], standard: Standard) -> RecordResult:
    """Checks each member end with the leg that its row gives it. Nothing is sized again."""
    job = _as_today(job_in(files, contents.rulesets(files)))
    built: dict[tuple[Detail, float | None], Detail] = {}
    ends = []
    for end, row in zip(job.ends, signed["rows"], strict=True):
        if end.detail and end.loading:
            key = end.detail, row["leg"]
            if key not in built:  # one that had no size is sized, since nothing was built
                built[key] = Detail(end.detail.with_leg(row["leg"]), ()) if row["leg"] else end.detail
            ruleset = library.find(standard, end.loading.on(end.detail.joint))
            end = replace(end, detail=built[key], loading=replace(end.loading, ruleset=ruleset))
        ends.append(end)
    result = make(replace(job, ends=ends)).result
    return RecordResult(
        " ".join(dict.fromkeys(each.standard for each in result.types)), result.verdict, result.utilization
    )
