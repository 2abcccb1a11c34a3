"""Warns of the corrections that no replay can detect, because a report does not hold what would show the fault.

Such a correction is listed with `changes: []`. It never supersedes a report, so the reader is told to check again.
"""

from typing import Any

from compliance.audit import summary
from compliance.audit.corrections import listing
from compliance.audit.corrections.listing import Correction
from compliance.rules.library import history
from compliance.rules.library.history import Release
from compliance.rules.library.ruleset import Ruleset

OWN_NAME_REPLACED_OURS = "own-name-replaced-ours"


def _may_extend_ours(ruleset: Ruleset) -> bool:
    """Return whether the ruleset looks as if it extends one of weldcheck's rulesets or shared parts.

    A report holds only the merged rules, which do not say what they extend. A file inherits its parent's names, though
    it may remove some. So it counts if it has at least half of the names that any parent started with.
    """
    names = {*ruleset.file.quantities, *(clause.id for clause in ruleset.file.clauses)}
    for by_release in history.added_names().values():
        first = by_release[min(by_release, key=Release.read)]
        inherited = {*first.get("quantity", ()), *first.get("clause", ())}
        if inherited and len(inherited & names) >= len(inherited) / 2:
            return True
    return False


def _warning(correction: Correction, record: dict[str, Any], own_rulesets: list[Ruleset]) -> str | None:
    """Return what to tell the reader of a record that the correction concerns, or None if it cannot have the fault."""
    if correction.id != OWN_NAME_REPLACED_OURS:
        doubt = f"It cannot be told whether this report has a fault of weldcheck {record['weldcheck_version']}"
        return f"{doubt} ({correction.id}): {correction.title}. {correction.action}"

    used = [each for each in own_rulesets if each.sha256 == record["ruleset_sha256"]]
    if not any(map(_may_extend_ours, used)):
        return None
    return (
        f"Check this joint again from the file of the ruleset {record['standard']}. "
        f"In weldcheck {record['weldcheck_version']}, a quantity or a clause in such a file could replace an inherited "
        "one of the same name, and nothing said so. The result could then be too good. "
        f"The report holds only the merged rules, so it cannot show whether that happened ({correction.id})."
    )


def warnings_for(result: dict[str, Any], own_rulesets: list[Ruleset]) -> list[str]:
    """Return the warnings for a record, a comparison or a schedule. `own_rulesets` are those that we never shipped."""
    undetectable = [each for each in listing.corrections() if not each.changes]
    if not summary.is_schedule(result):
        undetectable = [each for each in undetectable if not each.schedules_only]
    warnings = []
    for record in summary.records_in(result):
        for correction in undetectable:
            if correction.concerns(record):
                warnings.append(_warning(correction, record, own_rulesets))
    return [text for text in dict.fromkeys(warnings) if text]
