"""Validates merged data into a Ruleset, and reports each fault where its author wrote it."""

from copy import copy
from typing import Any

from compliance.errors import InputError, KeyedError
from compliance.joint import document
from compliance.joint.document import Document
from compliance.rules.language import facts
from compliance.rules.language.declarations import Declarations
from compliance.rules.language.schema import Replaced, Replacements, RulesetFile
from compliance.rules.library import older_files, readings
from compliance.rules.library.ruleset import Ruleset


class _Merged(Document):
    """Reports a fault by the clause's id, and by its line where it stands in the file that was named."""

    own: Document

    def error(self, problems: list[tuple[document.Key, str]]) -> InputError:
        return self.own.error([(self._own_key(key), message) for key, message in problems])

    def _own_key(self, key: document.Key) -> document.Key:
        if len(key) < 2 or not isinstance(key[1], int) or not isinstance(items := self.data.get(key[0]), list):
            return key
        item, own = items[key[1]], self.own.data.get(key[0]) or []
        if items == own:
            return key
        name = item.get("id") if isinstance(item, dict) else None
        same = (
            i
            for i, each in enumerate(own)
            if each == item or (name and isinstance(each, dict) and each.get("id") == name)
        )
        return (key[0], next(same, str(name or "inherited")), *key[2:])


def _validated(source: Document, rules: dict[str, Any], data: dict[str, Any]) -> Ruleset:
    """`rules` are those of one reading, and `data` is the whole ruleset, from which its hash and its text come."""
    merged = _Merged(source.name, older_files.with_products_spaced(rules))
    merged.own = source
    declared = _Merged(source.name, {key: rules[key] for key in Declarations.model_fields if key in rules})
    declared.own = source
    try:
        with facts.known_as(declared.validate(Declarations).vocabulary()):
            return Ruleset(merged.validate(RulesetFile), data)
    except KeyedError as error:
        raise merged.error([(error.key, str(error))]) from None


def _reading(source: Document, data: dict[str, Any], in_doubt: list[Replaced], own: tuple[Replaced, ...]) -> Ruleset:
    rules = data
    for item in in_doubt:
        if item not in own:
            rules = readings.with_override(rules, item)
    reading = _validated(source, rules, data)
    reading.taken_as_own = own
    return reading


def _names_in_doubt(source: Document, data: dict[str, Any]) -> list[Replaced]:
    if "replaced" not in data:
        return []
    listed = Document(source.name, {"replaced": data["replaced"]}).validate(Replacements)
    return [item for item in listed.replaced if item.kept_as]


def _has_sound_sections(data: dict[str, Any]) -> bool:
    """Return whether the sections that a second reading rearranges have the right shape."""
    quantities, inputs = data.get("quantities", {}), data.get("inputs", {})
    clauses, charts = data.get("clauses"), data.get("charts", [])
    if not (isinstance(quantities, dict) and isinstance(inputs, dict)):
        return False
    if not (isinstance(clauses, list) and isinstance(charts, list)):
        return False
    return all(isinstance(item, dict) for item in [*inputs.values(), *clauses, *charts])


def build(source: Document, data: dict[str, Any]) -> Ruleset:
    """Validate the merged data. A reading that is not a valid ruleset cannot be what the author meant."""
    in_doubt = _names_in_doubt(source, data)
    if not in_doubt or not _has_sound_sections(data):
        return _validated(source, data, data)

    valid: list[Ruleset] = []
    for own in readings.choices_of_own(in_doubt):
        try:
            valid.append(_reading(source, data, in_doubt, own))
        except InputError as error:
            last_fault = error
    if not valid:
        raise last_fault

    still_in_doubt = tuple(item for item in in_doubt if len({item in each.taken_as_own for each in valid}) > 1)
    for reading in valid:
        reading.in_doubt = still_in_doubt
        reading.has_untried_readings = len(in_doubt) > readings.MOST_IN_DOUBT
    whole = copy(valid[0])
    whole.readings = valid
    return whole
