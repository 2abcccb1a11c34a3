"""Finds the names that a ruleset file's expressions use, and gives one of its names another spelling."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from compliance.rules.library.history import RuleName
from compliance.rules.names.builtin import CYCLE_PREFIXES, KEPT_APART, split_prefix

# The sections of a file that hold expressions, and the keys within them whose text is an expression or a name.
_SECTIONS = ("clauses", "assumptions", "outside", "charts", "effective", "inelastic")
_EXPRESSION_KEYS = {
    *("value", "if", "table", "nominal", "phi", "Omega", "split_from"),
    *("applies", "demand", "capacity", "require"),
    *("vary", "from", "to", "x", "y"),
    *("mixed", "strength", "peak", "fracture"),
    *("weld_width", "plate_width", "neglect_offset", "neglect_imbalance"),
}


def _with_expressions_changed(written: Any, change: Callable[[str], str], in_expression: bool = False) -> Any:
    """Return a copy in which `change` was applied to every expression. Wording and `when` stay as they are."""
    if isinstance(written, str):
        return change(written) if in_expression else written
    if isinstance(written, list):
        return [_with_expressions_changed(item, change, in_expression) for item in written]
    if not isinstance(written, Mapping):
        return written

    changed = dict(written)
    for key, value in written.items():
        if key != "when":
            changed[key] = _with_expressions_changed(value, change, in_expression or key in _EXPRESSION_KEYS)
    return changed


def names_in(written: Any) -> set[str]:
    """Return the words in the expressions of a quantity, a clause or a whole section, without any `delta_`."""
    words: set[str] = set()

    def collect(expression: str) -> str:
        for word in re.findall(r"\b[A-Za-z]\w*", expression):
            words.add(split_prefix(word)[1])
        return expression

    _with_expressions_changed(written, collect)
    return words


def facts_in(written: Any) -> set[str]:
    """Return the facts that any `when` tests, in a quantity, a clause or a whole section."""
    if isinstance(written, list):
        return {fact for item in written for fact in facts_in(item)}
    if not isinstance(written, Mapping):
        return set()

    tested = set(written["when"]) if isinstance(written.get("when"), Mapping) else set()
    return tested | facts_in(list(written.values()))


def spelling_apart(name: RuleName, taken: set[str]) -> str:
    """Return the spelling under which an inherited name makes room for a file's own, such as `A_n_inherited`."""
    ending = KEPT_APART.replace("_", "-") if name.kind == "clause" else KEPT_APART
    spelling = name.text + ending
    while spelling in taken:
        spelling += ending
    return spelling


def _with_key_renamed(section: Mapping[str, Any], old: str, new: str) -> dict[str, Any]:
    return {new if key == old else key: value for key, value in section.items()}


def _with_quantity_renamed(rules: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    prefixes = "|".join(CYCLE_PREFIXES)
    use = re.compile(rf"\b({prefixes}|){re.escape(old)}\b")

    def change(expression: str) -> str:
        return use.sub(rf"\g<1>{new}", expression)

    renamed = dict(rules)
    for section in rules.keys() & _SECTIONS:
        renamed[section] = _with_expressions_changed(rules[section], change)

    if "quantities" in rules:
        quantities = {}
        for name, written in rules["quantities"].items():
            is_bare_expression = isinstance(written, str)
            quantities[name] = _with_expressions_changed(written, change, is_bare_expression)
        renamed["quantities"] = _with_key_renamed(quantities, old, new)

    if "inputs" in rules:
        renamed["inputs"] = dict(rules["inputs"])
        for name, declared in rules["inputs"].items():
            if "dimension" in declared and declared.get("symbol", name) == old:
                renamed["inputs"][name] = {**declared, "symbol": new}
    return renamed


def _with_clause_renamed(rules: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    renamed = dict(rules)
    for section, key in (("clauses", "id"), ("charts", "clause")):
        if section in rules:
            renamed[section] = [{**item, key: new} if item.get(key) == old else item for item in rules[section]]
    return renamed


def _with_fact_renamed(written: Any, old: str, new: str) -> Any:
    """Return a copy in which every `when` that tested the old fact tests the new one."""
    if isinstance(written, list):
        return [_with_fact_renamed(item, old, new) for item in written]
    if not isinstance(written, Mapping):
        return written

    changed = {key: _with_fact_renamed(value, old, new) for key, value in written.items()}
    if isinstance(changed.get("when"), Mapping):
        changed["when"] = _with_key_renamed(changed["when"], old, new)
    return changed


def _with_input_renamed(rules: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    renamed: dict[str, Any] = _with_fact_renamed(rules, old, new)
    if old in rules.get("inputs", ()):
        declared = rules["inputs"][old]
        if "dimension" in declared:
            declared = {"symbol": old, **declared}  # its name in expressions is a name of another kind
        renamed["inputs"] = _with_key_renamed({**renamed["inputs"], old: declared}, old, new)
    return renamed


def renamed(rules: dict[str, Any], name: RuleName, new: str) -> dict[str, Any]:
    """Return a file's rules with one name changed, both where it is defined and wherever it is used.

    Where the name stands in a `table`, that must have been written out as rows first.
    """
    if name.kind == "quantity":
        return _with_quantity_renamed(rules, name.text, new)
    if name.kind == "clause":
        return _with_clause_renamed(rules, name.text, new)
    return _with_input_renamed(rules, name.text, new)
