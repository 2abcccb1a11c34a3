"""Computes a report's record again from its attachments alone. Opens no file that they name, and fetches nothing."""

from dataclasses import dataclass, field
from typing import Any, Literal

from compliance.audit import agreement, contents, provenance, summary
from compliance.audit.agreement import Difference
from compliance.audit.summary import Outline
from compliance.errors import InputError
from compliance.rules.record import FORMAT
from compliance.rules.ruleset import Ruleset
from compliance.rules.runs import run_check, run_comparison
from compliance.version import __version__

TOLERANCE = {"relative": agreement.RELATIVE, "absolute": agreement.ABSOLUTE}
_HASH_SHOWN = 12  # the digits of the record's hash that every report prints, at least
_MOST_DIFFERENCES = 100


@dataclass(frozen=True)
class Replay:
    status: Literal["agrees", "differs", "impossible", "not_tried"]
    message: str
    differences: list[Difference] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    tolerance: dict[str, float] = field(default_factory=TOLERANCE.copy)


def origins(heads: list[Outline], rulesets: list[Ruleset]) -> list[provenance.Origin]:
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
) -> list[Difference]:
    """The attachments that are not what the record says went into it."""
    joint, found = contents.data(files, contents.JOINT), []
    if any(record["joint"] != joint for record in summary.records_in(signed)):
        found.append(Difference("joint", "one joint in its record", f"another from {contents.JOINT}"))
    found += [Difference("rulesets", f"{each.name} attached", "no use of it") for each in every if each not in used]
    return found


def _page(text: str, about: summary.Summary) -> list[Difference]:
    wanted = {"the record's hash": about.record_sha256[:_HASH_SHOWN], "the verdict": about.verdict}
    return [Difference("page 1", f"no sign of {name}", value) for name, value in wanted.items() if value not in text]


def _as_then(replayed: dict[str, Any], heads: list[Outline]) -> dict[str, Any]:
    """A ruleset that has since been replaced was not the user's own then. Whether it was ours is asked apart."""
    for record, head in zip(summary.records_in(replayed), heads, strict=False):
        if head.ruleset.shipped:
            record["assumptions"] = [text for text in record["assumptions"] if "is the user's own file" not in text]
    return replayed


def _notes(found: agreement.Agreement, made_by: str) -> list[str]:
    notes = [f"Made with weldcheck {made_by[:40]} and replayed with {__version__}."] * (made_by != __version__)
    if found.reworded:
        places = ", ".join(found.reworded)
        notes.append(f"This release words these differently, so the replay does not confirm them: {places}.")
    if found.absent:
        notes.append(f"The report does not have these keys of this release: {', '.join(found.absent)}.")
    return notes


def replay(files: contents.Files, rulesets: list[Ruleset], page_text: str) -> Replay:
    """Raises InputError if the attachments do not allow it."""
    signed = contents.data(files, contents.RECORD)
    heads = summary.outlines(signed)
    if (newest := max(head.format for head in heads)) > FORMAT:
        raise InputError(f"its record is of format {newest}, which needs a later release of weldcheck")
    joint, used = contents.joint(files, heads[0].load_table), [_ruleset_of(head, rulesets) for head in heads]
    run = run_comparison(joint, used) if "records" in signed else run_check(joint, used[0])
    found = agreement.compare(signed, _as_then(run.result.to_dict(), heads))
    differences = [
        *found.differences,
        *_inputs(files, signed, used, rulesets),
        *_page(page_text, summary.summarize(heads, files[contents.RECORD])),
    ]
    notes = _notes(found, heads[0].weldcheck_version)
    if differences:
        count = f"{len(differences):,} place{'s' * (len(differences) > 1)}"
        message = f"The report does not follow from its attached inputs: it differs in {count}."
        return Replay("differs", message, differences[:_MOST_DIFFERENCES], notes)
    within = f"{1 / agreement.RELATIVE:,.0f}"
    return Replay("agrees", f"The record follows from the attached inputs, within 1 part in {within}.", [], notes)
