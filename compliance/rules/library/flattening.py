"""Merges the layers of a ruleset into the data of one file that stands alone."""

from dataclasses import replace
from typing import Any

from compliance.errors import KeyedError, choices
from compliance.rules.library import clashes, factors, shipped_clashes
from compliance.rules.library.history import RuleName
from compliance.rules.library.layers import Layer
from compliance.rules.library.merging import merge
from compliance.rules.library.replacements import replacements

_NEVER_INHERITED = ("id", "version", "title")


def _with_room_for_the_firms_names(layers: list[Layer]) -> list[Layer]:
    """Set apart each of our names that the firm may mean as its own, and add the list of what its files replace."""
    clashes.refuse_empty_overrides(layers)
    layers = shipped_clashes.with_two_rulesets_apart(layers)
    layers, of_other_method = factors.without_strengths_of_the_other_method(layers)
    as_written = layers
    found = clashes.clashes(layers)

    kept_as: dict[RuleName, str] = {}
    for clash in found:
        if clash.intent != "override":
            shipped = [layer for layer in layers if layer.is_shipped]
            layers, kept_as[clash.name] = clashes.set_apart(layers, clash.name, shipped)

    replaced = replacements(as_written, found, kept_as, of_other_method)
    if not replaced:
        return layers
    *parents, last = layers
    return [*parents, replace(last, rules=merge(last.rules, {"replaced": replaced}))]


def _without_removed_clauses(merged: dict[str, Any], layer: Layer, inherited_ids: list[str]) -> dict[str, Any]:
    for clause_id in layer.remove:
        if clause_id not in inherited_ids:
            problem = f"no clause '{clause_id}' is inherited; {choices(clause_id, inherited_ids)}"
            raise layer.source.error([(("remove",), problem)])
    if not layer.remove or not isinstance(merged["clauses"], list):
        return merged

    kept = [each for each in merged["clauses"] if not isinstance(each, dict) or each.get("id") not in layer.remove]
    return merged | {"clauses": kept}


def flatten(layers: list[Layer]) -> dict[str, Any]:
    """Lay each file over those before it. The result has not been validated yet."""
    shipped_clashes.refuse_accidents(layers)
    if not layers[-1].is_shipped:
        layers = _with_room_for_the_firms_names(layers)

    merged: dict[str, Any] = {}
    inherited_ids: list[str] = []
    for layer in layers:
        factors.refuse_half_pairs(layer)
        merged = _without_removed_clauses(merged, layer, inherited_ids)
        inherited = {key: value for key, value in merged.items() if key not in _NEVER_INHERITED}
        merged = merge(inherited, layer.rules)
        inherited_ids += layer.clauses()

    try:
        return factors.with_factors_chosen(merged)
    except KeyedError as error:
        raise layers[-1].source.error([(error.key, str(error))]) from None
