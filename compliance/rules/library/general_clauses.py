"""The clauses that hold under every ruleset, because they follow from the joint's geometry and from no standard."""

import re
from functools import cache
from typing import Any

from compliance.joint.fields import Basis
from compliance.rules.language import expression
from compliance.rules.language.schema import Clause
from compliance.rules.names.builtin import KEPT_APART, RESERVED

# The share of the yield strength up to which a bar in tension surely holds, under any standard of that basis.
_SURELY_HOLDS: dict[Basis, float] = {"factored": 0.9, "service": 0.6}


def _between_side_welds(name: str, shape: str, area: str, basis: Basis) -> dict[str, Any]:
    return {
        "id": name,
        "title": "Lapped member, as wide as its side welds are apart",
        "limit_state": "scope",
        "when": {"type": "lap", "section": "false", "along_edge": "attached", "shape": shape},
        "applies": "given(F_block) and given(t_attached) and w_lap > 0 and e_block <= w_lap / 2",
        "otherwise": "the force does not run between two side welds",
        "demand": f"F_block / ({area})",
        "capacity": f"{_SURELY_HOLDS[basis]} * Fy_attached",
        "advice": "the member between these side welds could yield where they begin; give parts.attached.section",
    }


@cache
def general_clauses(basis: Basis) -> list[Clause]:
    leg_on_edge = {
        "id": "leg-on-edge",
        "title": "Fillet no taller than the edge that it runs along",
        "limit_state": "detailing",
        "when": {"kind": "fillet", "along_edge": {"not": "none"}},
        "applies": "given(t_edge)",
        "otherwise": "the thickness of the edge is not given",
        "demand": "leg_edge",
        "capacity": "t_edge",
        "advice": "the edge cannot hold so large a fillet; `along_edge: none` says that the weld runs along no edge",
    }
    unwelded_web = {
        "id": "unwelded-web",
        "title": "Shear that runs along no welded plate",
        "limit_state": "scope",
        "when": {"built_up": "true"},
        "once": True,
        "applies": "V_unwelded > 1 N",
        "otherwise": "the shear runs along the welded plates",
        "demand": "V_unwelded",
        "capacity": "0.2 * Fy_min * 6 * t_attached * min(t_attached, a_least)",
        "note": "A small shear passes through three thicknesses of each flange, beside the web, at a fifth of yield.",
        "advice": "the shear would bend the welded plates; weld the web too (`along: web`), or leave out a shear "
        "that bolts carry",
    }
    clauses: list[dict[str, Any]] = [
        leg_on_edge,
        unwelded_web,
        _between_side_welds("bar-between-welds", "plate", "w_lap * t_attached", basis),
        # A member of no stated shape may be an angle or a channel, with as much again in its outstanding legs.
        _between_side_welds("member-between-welds", "unstated", "2 * w_lap * t_attached", basis),
    ]
    return [Clause.model_validate(keys | {"reference": "weldcheck"}) for keys in clauses]


def on_built_in_names(clause: Clause, defined: set[str]) -> Clause:
    """Return a general clause that reads the built-in names, even where a ruleset has `defined` some as its own."""
    changes = {}
    for key in ("applies", "demand", "capacity"):
        text = getattr(clause, key)
        for name in defined.intersection(expression.names(text)) - RESERVED.keys():
            text = re.sub(rf"\b{name}\b", name + KEPT_APART, text)
            changes[key] = text
    return clause.model_copy(update=changes) if changes else clause
