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


def merge(base: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """Clauses merge by id and quantities by name, key by key, as `effective` does. Statements add up."""
    merged = base | own
    for key in _APPENDED:
        if isinstance(base.get(key), list) and isinstance(own.get(key), list):
            merged[key] = base[key] + [item for item in own[key] if item not in base[key]]
    for key in ("effective", "steels", "electrodes"):
        if isinstance(old := base.get(key), dict) and isinstance(new := own.get(key), dict):
            merged[key] = old | new
    if isinstance(old := base.get("inputs"), dict) and isinstance(new := own.get("inputs"), dict):
        merged["inputs"] = old | {name: _merge_input(old.get(name), keys) for name, keys in new.items()}
    if isinstance(old := base.get("quantities"), dict) and isinstance(new := own.get("quantities"), dict):
        merged["quantities"] = old | {
            name: _merge_quantity(old[name], q) if name in old else q for name, q in new.items()
        }
        for name, former in older_files.split_quantities_that_follow(old, new):
            merged["quantities"][name] = _merge_quantity(old[name], former)
    if isinstance(old := base.get("clauses"), list) and isinstance(new := own.get("clauses"), list):
        merged["clauses"] = _merge_clauses(old, new)
    return merged
