"""Lays a ruleset file's keys over those that it inherits. Neither has been validated yet."""

from collections.abc import Mapping
from typing import Any

from compliance.rules.library import older_files

_APPENDED = ("sources", "leaves_out", "notes", "assumptions", "outside", "charts", "replaced")
QUANTITY_FORMS = {"value", "rows", "table", "nominal", "phi", "Omega"}  # the keys that give a quantity its value
_OF_THE_OLD_VALUE = ("source", "unconfirmed", "unconfirmed_reference", "otherwise")


def _merge_quantity(base: Any, own: Any) -> Any:
    if not isinstance(own, Mapping):
        own = {"value": own}
    base = base if isinstance(base, Mapping) else {"value": base}
    replaced = (*QUANTITY_FORMS, *_OF_THE_OLD_VALUE) if own.keys() & QUANTITY_FORMS else ()
    kept = {key: value for key, value in base.items() if key not in replaced}
    if "phi" in own and "nominal" in base:
        kept["nominal"] = base["nominal"]  # new factors alone apply to the inherited strength
    return kept | dict(own)


def _merge_input(base: Any, own: Any) -> Any:
    return base | own if isinstance(base, dict) and isinstance(own, dict) else own


def _merge_clauses(inherited: list[Any], own: list[Any]) -> list[Any]:
    """A clause with an inherited id changes that clause where it stands. Any other goes at the end."""
    merged = list(inherited)
    places = {str(clause.get("id")): i for i, clause in enumerate(inherited) if isinstance(clause, dict)}
    for clause in own:
        if isinstance(clause, dict) and (place := places.pop(str(clause.get("id")), None)) is not None:
            merged[place] = inherited[place] | clause
        else:
            merged.append(clause)
    return merged


def _merge_quantities(inherited: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    merged = dict(inherited)
    for name, written in own.items():
        merged[name] = _merge_quantity(inherited[name], written) if name in inherited else written
    for name, former in older_files.split_quantities_that_follow(inherited, own):
        merged[name] = _merge_quantity(inherited[name], former)
    return merged


def merge(base: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """Return the inherited keys with a file's own laid over them.

    Clauses merge by id, and quantities and inputs by name. Lists of statements add up. Any other key is replaced, and
    so is a section of the wrong shape, which validation then refuses.
    """

    def both_have(key: str, shape: type) -> bool:
        return isinstance(base.get(key), shape) and isinstance(own.get(key), shape)

    merged = base | own
    for key in _APPENDED:
        if both_have(key, list):
            merged[key] = base[key] + [item for item in own[key] if item not in base[key]]
    for key in ("effective", "steels", "electrodes"):
        if both_have(key, dict):
            merged[key] = base[key] | own[key]

    if both_have("inputs", dict):
        changed = {name: _merge_input(base["inputs"].get(name), keys) for name, keys in own["inputs"].items()}
        merged["inputs"] = base["inputs"] | changed
    if both_have("quantities", dict):
        merged["quantities"] = _merge_quantities(base["quantities"], own["quantities"])
    if both_have("clauses", list):
        merged["clauses"] = _merge_clauses(base["clauses"], own["clauses"])
    return merged
