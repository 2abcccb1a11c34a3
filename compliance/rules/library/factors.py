"""Strengths that a standard gives both by a resistance factor φ and by a safety factor Ω.

Such a quantity is written once, with `phi`, `Omega` and, unless it is a bare factor, its `nominal` value. The ruleset's
key `factors` chooses between them:

    phi:    value = φ × nominal
    Omega:  value = nominal / Ω
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from compliance.errors import KeyedError
from compliance.rules.language.schema import STRENGTH
from compliance.rules.library import renaming
from compliance.rules.library.history import RuleName
from compliance.rules.library.layers import Layer

PAIR_KEYS = {"phi", "Omega", "nominal"}


def _number(expression: str) -> float:
    """Return the value of a plain number. Any other expression counts as 1, which suits both factors."""
    try:
        return float(expression)
    except ValueError:
        return 1.0


def refuse_half_pairs(layer: Layer) -> None:
    """Raise InputError if the file gives a φ without its Ω, or the other way round, or seems to exchange them."""
    for name, written in layer.section("quantities").items():
        if not isinstance(written, Mapping) or not written.keys() & PAIR_KEYS:
            continue
        key = ("quantities", name)
        if not written.keys() >= {"phi", "Omega"}:
            raise layer.source.error([(key, "give both `phi` and `Omega`, so that neither method takes the other's")])
        if written.keys() & {"value", "rows", "table"}:
            raise layer.source.error([(key, "`phi` and `Omega` stand in place of `value`; give that as `nominal`")])
        if not all(isinstance(written[each], str) for each in written.keys() & PAIR_KEYS):
            raise layer.source.error([(key, "`phi`, `Omega` and `nominal` are each one expression")])
        if _number(written["phi"]) > 1 or _number(written["Omega"]) < 1:
            raise layer.source.error([(key, "`phi` is at most 1, and `Omega` at least 1; they may be exchanged here")])


def _is_for_one_method(name: RuleName, keys: Mapping[str, Any], ours: Mapping[RuleName, Mapping[str, Any]]) -> bool:
    """Return whether a change to one of our rules may hold a φ or an Ω without the other."""
    inherited = ours.get(name, {})
    if name.kind == "quantity":
        return "phi" in inherited and bool(keys.keys() & {"value", "rows", "table"})
    if inherited.get("limit_state") not in STRENGTH or "capacity" not in keys:
        return False
    used = renaming.names_in({"capacity": keys["capacity"]})
    return not any("phi" in ours.get(RuleName("quantity", text), {}) for text in used)


def _without(layer: Layer, names: list[RuleName]) -> Layer:
    """Return the layer without its definitions of these quantities and clauses."""
    rules = dict(layer.rules)
    quantities = layer.section("quantities")
    if any(name.kind == "quantity" for name in names):
        rules["quantities"] = {text: keys for text, keys in quantities.items() if ("quantity", text) not in names}
    if any(name.kind == "clause" for name in names):
        rules["clauses"] = [keys for text, keys in layer.clauses().items() if ("clause", text) not in names]
    return replace(layer, rules=rules)


def without_strengths_of_the_other_method(layers: list[Layer]) -> tuple[list[Layer], list[RuleName]]:
    """Leave out the strengths that a firm replaced in a file for LRFD, if the ruleset is for ASD, and the reverse.

    Return the layers that remain, and the names whose replacements were left out.
    """
    chosen = [layer.rules["factors"] for layer in layers if "factors" in layer.rules]
    ours: dict[RuleName, dict[str, Any]] = {}
    remaining, left_out = [], []
    for layer in layers:
        names = []
        for name, keys in layer.definitions().items():
            if layer.is_shipped:
                ours[name] = ours.get(name, {}) | dict(keys)
            elif layer.factors and layer.factors != chosen[-1] and _is_for_one_method(name, keys, ours):
                names.append(name)
        remaining.append(_without(layer, names) if names else layer)
        left_out += names
    return remaining, left_out


def _bracketed(expression: str, signs: str) -> str:
    """Put brackets round an expression that holds any of these signs."""
    return f"({expression})" if re.search(f"[{signs}]", expression) else expression


def _value(pair: Mapping[str, str], factors: str) -> str:
    nominal = _bracketed(pair.get("nominal", "1"), "+-")
    if factors == "Omega":
        return f"{nominal} / {_bracketed(pair['Omega'], '*/+-')}"
    if "nominal" not in pair:
        return pair["phi"]
    return f"{_bracketed(pair['phi'], '+-')} * {nominal}"


def with_factors_chosen(merged: dict[str, Any]) -> dict[str, Any]:
    """Return the merged rules with a plain `value` in place of each pair. Raises KeyedError for a wrong `factors`."""
    chosen = dict(merged)
    by_basis = "phi" if str(merged.get("basis")).lower() == "factored" else "Omega"
    factors = chosen.pop("factors", by_basis)
    if factors not in ("phi", "Omega"):
        raise KeyedError("write `phi` for resistance factors, or `Omega` for safety factors", "factors")
    if not isinstance(merged.get("quantities"), Mapping):
        return chosen

    chosen["quantities"] = dict(merged["quantities"])
    for name, written in merged["quantities"].items():
        if isinstance(written, Mapping) and "phi" in written:
            other_keys = {key: value for key, value in written.items() if key not in PAIR_KEYS}
            chosen["quantities"][name] = other_keys | {"value": _value(written, factors)}
    return chosen
