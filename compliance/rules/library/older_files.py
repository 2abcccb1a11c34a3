"""Keeps the meaning of ruleset files that were written for an earlier release."""

import re
from collections.abc import Mapping
from typing import Any

from compliance.joint.units import LENGTHS


def split_quantities_that_follow(inherited: Mapping[str, Any], own: Mapping[str, Any]) -> list[tuple[str, str]]:
    """Return each inherited quantity that was split off from one that `own` gives a new value, with that one's name."""
    revalued = []
    for name, written in own.items():
        if not isinstance(written, Mapping) or written.keys() & {"value", "rows", "table", "phi"}:
            revalued.append(name)

    following = []
    for name, written in inherited.items():
        if isinstance(written, Mapping) and written.get("split_from") in revalued and name not in own:
            following.append((name, written["split_from"]))
    return following


def with_products_spaced(data: dict[str, Any]) -> dict[str, Any]:
    """In a file that has a quantity `m`, `2 kN*m` is a force times that quantity, and no moment."""
    quantities = data.get("quantities")
    names = [name for name in LENGTHS if isinstance(quantities, Mapping) and name in quantities]
    if not names:
        return data
    product = re.compile(rf"(?<=\w)([*/])({'|'.join(names)})\b")

    def spaced(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: spaced(each) for key, each in value.items()}
        if isinstance(value, list):
            return [spaced(each) for each in value]
        return product.sub(r" \1 \2", value) if isinstance(value, str) else value

    return dict(spaced(data))
