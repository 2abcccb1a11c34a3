"""Writes the tables of a ruleset out as the plain rows that they stand for."""

from collections.abc import Mapping
from typing import Any

from compliance.rules.language import facts
from compliance.rules.language.schema import Quantity


def _plain(row: Mapping[str, Any]) -> dict[str, Any]:
    """Return a row without an empty `when`, as one would write it."""
    return {key: value for key, value in row.items() if key != "when" or value}


def with_plain_rows(rules: Mapping[str, Any], vocabulary: facts.Vocabulary) -> dict[str, Any]:
    """Return the rules with every `table` replaced by its `rows`. The vocabulary says which headings are facts."""
    if "quantities" not in rules:
        return dict(rules)

    quantities = dict(rules["quantities"])
    with facts.known_as(vocabulary):
        for name, written in rules["quantities"].items():
            if isinstance(written, Mapping) and written.keys() & {"table", "rows"}:
                expanded = Quantity.expand(written)
                quantities[name] = expanded | {"rows": [_plain(row) for row in expanded["rows"]]}
    return {**rules, "quantities": quantities}


def with_rows_beside(written: Any, vocabulary: facts.Vocabulary) -> Any:
    """Return a quantity as it was written, with its plain `rows` as well.

    A `table` that stands among the rows gives way to its plain rows, and the first of those carries it.
    """
    if not isinstance(written, Mapping) or not written.keys() & {"table", "rows"}:
        return written

    rows = []
    with facts.known_as(vocabulary):
        for row in written.get("rows", ()):
            if "table" not in row:
                rows.append(row)
                continue
            first, *others = Quantity.expand({"rows": [row]})["rows"]
            rows += [{**row, **_plain(first)}, *map(_plain, others)]
        if "table" in written:
            rows = [_plain(row) for row in Quantity.expand(written)["rows"]]
    return {**written, "rows": rows}
