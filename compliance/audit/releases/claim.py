"""Tests a record's claim to come from a certain release.

The pages of another release's report cannot be compared in full, and an earlier release's figures may be excused by a
correction. A record must not gain those allowances by naming a release that could not have made it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from compliance.audit import summary
from compliance.audit.releases import listing
from compliance.audit.releases.listing import Abilities
from compliance.rules.library.history import THIS_RELEASE, Release

_MOST_NAMED = 5  # keys in one sentence
_LONGEST_NAME = 60  # characters of the record's own text that a message repeats


@dataclass(frozen=True)
class ReleaseClaim:
    """The release that a record names, and whether that release could have made it."""

    named: str = ""
    status: Literal["running", "earlier", "later", "impossible", "not_tried"] = "not_tried"
    faults: list[str] = field(default_factory=list)  # why it is impossible, in whole sentences


def _release_numbered(text: str) -> Release | None:
    """Return the release, if the text is its number exactly as a record writes it."""
    try:
        release = Release.read(text)
    except ValueError:
        return None
    return release if str(release) == text else None


def _unknown_keys(value: object, allowed: object, place: str = "") -> Iterator[str]:
    """Yield each key, or key and word, that the value has and that is not allowed. `place` is the value's own key."""
    if isinstance(value, list):
        for item in value:
            yield from _unknown_keys(item, allowed, place)
    elif isinstance(value, str) and isinstance(allowed, list):
        if value not in allowed:
            yield f"{place}: {value}"
    elif isinstance(value, dict) and isinstance(allowed, dict):
        for key, inner in value.items():
            inner_place = f"{place}.{key}" if place else key
            if key in allowed:
                yield from _unknown_keys(inner, allowed[key], inner_place)
            else:
                yield inner_place


def _keys_it_lacked(result: dict[str, Any], abilities: Abilities) -> Iterator[str]:
    """Yield one reason, if the result has keys that the release could not write."""
    unknown: list[str] = []
    for record in summary.records_in(result):
        unknown += _unknown_keys(record, abilities.record)
    if summary.is_schedule(result):
        unknown += _unknown_keys(result, abilities.schedule)
    elif "records" in result:
        unknown += _unknown_keys(result, abilities.comparison)

    unknown = list(dict.fromkeys(unknown))
    if unknown:
        names = ", ".join(f"`{name[:_LONGEST_NAME]}`" for name in unknown[:_MOST_NAMED])
        more = " and more" if len(unknown) > _MOST_NAMED else ""
        yield f"did not have {names}{more}"


def _rulesets_it_lacked(result: dict[str, Any], abilities: Abilities) -> Iterator[str]:
    """Yield a reason for each ruleset that the result calls shipped, and that the release did not ship.

    Any release can be given the file of another's ruleset. Its record then does not call that ruleset shipped.
    """
    for head, record in zip(summary.outlines(result), summary.records_in(result), strict=True):
        if not head.ruleset.shipped:
            continue
        version_shipped = abilities.rulesets.get(head.standard)
        version_used = str(record.get("ruleset_version"))
        if version_shipped is None:
            yield f"did not ship {head.standard[:_LONGEST_NAME]}"
        elif version_used != version_shipped:
            yield f"shipped version {version_shipped} of {head.standard}, and not {version_used[:_LONGEST_NAME]}"


def reasons_against(result: dict[str, Any], abilities: Abilities) -> list[str]:
    """Return why a release with these abilities could not have made the result. Each reason follows "that release"."""
    reasons = []
    if summary.is_schedule(result) and abilities.schedule is None:
        reasons.append("made no schedules")
    has_confirmations = any("confirmations" in record for record in summary.records_in(result))
    if has_confirmations and "confirmations" not in abilities.record:
        reasons.append("recorded no confirmations")
    reasons += _rulesets_it_lacked(result, abilities)
    reasons += _keys_it_lacked(result, abilities)
    return list(dict.fromkeys(reasons))


def _releases_named(result: dict[str, Any]) -> list[str]:
    """Return each different release that the result names. A schedule names one itself, as each of its records does."""
    names = [head.weldcheck_version for head in summary.outlines(result)]
    if summary.is_schedule(result):
        names.append(str(result.get("weldcheck_version")))
    return list(dict.fromkeys(name[:_LONGEST_NAME] for name in names))


def claim_of(result: dict[str, Any]) -> ReleaseClaim:
    """Judge the release that a signed record, comparison or schedule names."""
    named, *others = _releases_named(result)
    if others:
        fault = f"Its record names both weldcheck {named} and {others[0]}, but one release makes the whole of a report."
        return ReleaseClaim(named, "impossible", [fault])

    release = _release_numbered(named)
    if release == THIS_RELEASE:
        return ReleaseClaim(named, "running")  # the replay compares it with what this release writes
    if release is not None and release > THIS_RELEASE:
        return ReleaseClaim(named, "later")  # nothing is known of it, not even that it exists
    if release is None or release not in listing.releases():
        return ReleaseClaim(named, "impossible", [f"Its record names weldcheck '{named}', which was never released."])

    reasons = reasons_against(result, listing.abilities_of(release))
    if reasons:
        fault = f"weldcheck {named} could not have made its record: that release {'; it '.join(reasons)}."
        return ReleaseClaim(named, "impossible", [fault])
    return ReleaseClaim(named, "earlier")
