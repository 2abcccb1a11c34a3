"""Strengths that a standard gives both by a resistance factor φ and by a safety factor Ω.

Such a quantity is written once, with `phi`, `Omega` and, unless it is a bare factor, its `nominal` value. The ruleset's
key `factors` chooses between them:

    phi:    value = φ × nominal
    Omega:  value = nominal / Ω
"""

import re
from collections.abc import Mapping
from typing import Any

from compliance.errors import KeyedError
from compliance.rules.library.layers import Layer

PAIR_KEYS = {"phi", "Omega", "nominal"}


def refuse_half_pairs(layer: Layer) -> None:
    """Raise InputError if the file gives a φ without its Ω, or the other way round."""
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
