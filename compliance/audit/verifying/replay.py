"""Computes a report's record again from its attachments alone. Opens no file that they name, and fetches nothing."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from compliance.audit import contents, record_diff, schedules, summary
from compliance.audit.corrections import explaining, listing, superseding, today
from compliance.audit.corrections.superseding import ResultChange
from compliance.audit.record_diff import Discrepancy
from compliance.audit.summary import Outline
from compliance.audit.verifying import provenance
from compliance.errors import InputError
from compliance.joint.display import counted
from compliance.rules.confirming.applying import confirmed
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.record import FORMAT
from compliance.rules.runs import run_check, run_comparison
from compliance.schedule.making import make
from compliance.version import __version__

TOLERANCE = {"relative": record_diff.RELATIVE, "absolute": record_diff.ABSOLUTE}
_HASH_SHOWN = 12  # the digits of the record's hash that every report prints, at least
_MOST_DIFFERENCES = 100
_MOST_NAMED = 8  # clauses and keys in one note


@dataclass(frozen=True)
class Replay:
    status: Literal["agrees", "corrected", "differs", "impossible", "not_tried"]
    message: str
    differences: list[Discrepancy] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    tolerance: dict[str, float] = field(default_factory=TOLERANCE.copy)
    superseded: list[ResultChange] = field(default_factory=list)  # the records whose result a correction has changed
    reworded: list[str] = field(default_factory=list)  # the keys whose sentences this release words differently


def origins(heads: list[Outline], rulesets: list[Ruleset]) -> list[provenance.RulesetOrigin]:
    claimed = {head.standard for head in heads if head.ruleset.shipped}
    return [provenance.of(ruleset, ruleset.name in claimed) for ruleset in rulesets]


def _ruleset_of(head: Outline, rulesets: list[Ruleset]) -> Ruleset:
    """The one with the record's hash; failing that, one of its name, so that the replay can name what differs."""
    by_hash = (each for each in rulesets if each.sha256 == head.ruleset_sha256)
    by_name = (each for each in rulesets if each.name == head.standard)
    if (found := next(by_hash, None) or next(by_name, None)) is None:
        raise InputError(f"the ruleset {head.standard[:60]} is not attached")
    return found


def _inputs(
    files: contents.Files, signed: dict[str, Any], used: list[Ruleset], every: list[Ruleset]
) -> list[Discrepancy]:
    """The attachments that are not what the record says went into it."""
    joint, found = contents.data(files, contents.JOINT), []
    if any(record["joint"] != joint for record in summary.records_in(signed)):
        found.append(Discrepancy("joint", "one joint in its record", f"another from {contents.JOINT}"))
    found += [Discrepancy("rulesets", f"{each.name} attached", "no use of it") for each in every if each not in used]
    return found


def _page(text: str, about: summary.Summary) -> list[Discrepancy]:
    wanted = {"the record's hash": about.record_sha256[:_HASH_SHOWN], "the verdict": about.verdict}
    return [Discrepancy("page 1", f"no sign of {name}", value) for name, value in wanted.items() if value not in text]


def _as_then(replayed: dict[str, Any], heads: list[Outline]) -> dict[str, Any]:
    """A ruleset that has since been replaced was not the user's own then. Whether it was ours is asked apart."""
    for record, head in zip(summary.records_in(replayed), heads, strict=False):
        if head.ruleset.shipped:
            record["assumptions"] = [text for text in record["assumptions"] if "is the user's own file" not in text]
    return replayed


def _some(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (" and more" if len(names) > _MOST_NAMED else "")


def _notes(found: record_diff.RecordDiff, made_by: str) -> list[str]:
    notes = []
    if made_by != __version__:
        notes.append(f"Made with weldcheck {made_by[:40]} and replayed with {__version__}.")
    if found.reworded:
        places = ", ".join(found.reworded)
        notes.append(f"This release words these differently, so the replay does not confirm them: {places}.")
    if found.absent:
        notes.append(f"This release records more or other working, which the report lacks, in: {_some(found.absent)}.")
    return notes


def _unexplained(signed: dict[str, Any], replayed: dict[str, Any], found: list[Discrepancy]) -> list[Discrepancy]:
    """Those of an earlier release's differences from the replay that no listed correction can have caused."""
    old_records, new_records = summary.records_in(signed), summary.records_in(replayed)
    if len(old_records) != len(new_records):
        return found
    if summary.is_schedule(signed) and not schedules.follows_from_its_rows(signed):
        return found
    left = []
    for index, (old, new) in enumerate(zip(old_records, new_records, strict=True)):
        own = [each for each in found if "records" not in signed or each.key.startswith(f"records[{index}]")]
        left += explaining.unexplained(own, old, new, listing.concerning(old))
    # The rest of a comparison, such as the least legs, is worked out from the same clauses.
    if "records" in signed and not any(listing.concerning(old) for old in old_records):
        left += [each for each in found if not each.key.startswith("records[")]
    return left


def _changes(
    files: contents.Files, signed: dict[str, Any], heads: list[Outline], used: list[Ruleset]
) -> list[ResultChange]:
    """How today's results differ from those of an earlier release, or of a ruleset that has since been replaced."""
    found = []
    records, sizings = summary.records_in(signed), summary.sizings_in(signed)
    for record, sizing, head, ruleset in zip(records, sizings, heads, used, strict=True):
        if head.of_earlier_release or today.ruleset_for(ruleset).sha256 != ruleset.sha256:
            found.append(superseding.change_in(record, sizing, files, ruleset))
    return [change for change in found if change]


def _differing(differences: list[Discrepancy], notes: list[str]) -> Replay:
    message = (
        f"The report does not follow from its attached inputs: it differs in {counted(len(differences), 'place')}."
    )
    return Replay("differs", message, differences[:_MOST_DIFFERENCES], notes)


def _now_refused(signed: dict[str, Any], error: InputError, faults: list[Discrepancy]) -> Replay:
    """For a report whose joint an earlier release took, and this one does not."""
    records = summary.records_in(signed)
    pairs = zip(records, summary.sizings_in(signed), strict=True)
    changes = [superseding.refused(record, sizing, error) for record, sizing in pairs]
    if not any(change.corrections for change in changes) or not all(map(explaining.follows_from_its_trace, records)):
        raise error
    if faults:
        return _differing(faults, [])
    message = "This release refuses the joint, so the record's numbers cannot be confirmed."
    return Replay("corrected", message, superseded=changes)


def _standing(found: record_diff.RecordDiff, changes: list[ResultChange], notes: list[str]) -> Replay:
    """For a report that differs from its replay only where a correction can have caused it, if at all."""
    superseded = [change for change in changes if change.corrections]
    for change in changes:
        if not change.corrections:
            notes.append(f"{change} No listed correction accounts for that, so check the joint again.")
    if not found.differences:
        within = f"{1 / record_diff.RELATIVE:,.0f}"
        message = f"The record follows from the attached inputs, within 1 part in {within}."
        return Replay("agrees", message, [], notes, superseded=superseded, reworded=found.reworded)
    subjects = dict.fromkeys(each.clause or each.place.partition(".")[0] for each in found.differences)
    message = f"Corrections since its release can change these, so they are not confirmed: {_some(list(subjects))}."
    if not changes:
        message = f"Today's verdict and utilization are the same. {message}"
    differences = found.differences[:_MOST_DIFFERENCES]
    return Replay("corrected", message, differences, notes, superseded=superseded, reworded=found.reworded)


def _judged(
    signed: dict[str, Any],
    replayed: dict[str, Any],
    heads: list[Outline],
    faults: list[Discrepancy],
    changes: Callable[[], list[ResultChange]],
) -> Replay:
    """Compares the two records. Today's `changes` are worked out only for a report that stands, as they take time."""
    earlier = all(head.of_earlier_release for head in heads)
    replayed = _as_then(replayed, heads)
    found = record_diff.compare(signed, replayed, earlier)
    notes = _notes(found, heads[0].weldcheck_version)
    unexplained = _unexplained(signed, replayed, found.differences) if earlier else found.differences
    if unexplained or faults:
        return _differing([*unexplained, *faults], notes)
    return _standing(found, changes(), notes)


def _of_schedule(
    files: contents.Files, signed: dict[str, Any], rulesets: list[Ruleset], page_text: str | None
) -> Replay:
    """Every row is worked out again, and not only those that have a record."""
    heads = summary.outlines(signed)
    about = summary.summarize(heads, files[contents.RECORD], signed)
    faults = [] if page_text is None else _page(page_text, about)
    run = make(schedules.job_in(files, rulesets))
    unused = [each for each in rulesets if each not in run.rulesets]
    faults += [Discrepancy("rulesets", f"{each.name} attached", "no use of it") for each in unused]
    replayed = confirmed(run.result, run.rulesets, contents.confirmations(files)).to_dict()
    return _judged(signed, replayed, heads, faults, lambda: schedules.changes(signed, run))


def replay(files: contents.Files, rulesets: list[Ruleset], page_text: str | None = None) -> Replay:
    """Raises InputError if the attachments do not allow it. `page_text` is of page one, if there are pages."""
    signed = contents.data(files, contents.RECORD)
    heads = summary.outlines(signed)
    if (newest := max(head.format for head in heads)) > FORMAT:
        raise InputError(f"its record is of format {newest}, which needs a later release of weldcheck")
    if summary.is_schedule(signed):
        return _of_schedule(files, signed, rulesets, page_text)
    contents.require_inputs(files, heads[0].load_table)
    used = [_ruleset_of(head, rulesets) for head in heads]
    earlier = all(head.of_earlier_release for head in heads)
    faults = _inputs(files, signed, used, rulesets)
    if page_text is not None:
        faults += _page(page_text, summary.summarize(heads, files[contents.RECORD]))
    try:
        joint = contents.joint(files, heads[0].load_table)
        run = run_comparison(joint, used) if "records" in signed else run_check(joint, used[0])
    except InputError as error:
        if not earlier:
            raise
        return _now_refused(signed, error, faults)
    replayed = confirmed(run.result, run.rulesets, contents.confirmations(files)).to_dict()
    return _judged(signed, replayed, heads, faults, lambda: _changes(files, signed, heads, used))
