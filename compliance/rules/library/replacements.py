"""Lists what a firm's files change in the shipped rules, so that a record can name each change that counts."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.rules.library.clashes import Clash, changes_the_rule
from compliance.rules.library.general_clauses import general_clauses
from compliance.rules.library.history import RuleName
from compliance.rules.library.layers import Layer
from compliance.rules.library.ruleset import GEOMETRY
from compliance.rules.library.shipped_clashes import redefinitions
from compliance.rules.names.builtin import INPUTS

# The keys of a ruleset that bear on a result and are not a quantity, a clause or an input.
_SETTINGS = ("basis", "factors", "kinds", "methods", "inelastic", "other_metals")

# One item of the merged ruleset's `replaced`. `schema.Replaced` describes its keys.
Item = dict[str, Any]


def _inherited(name: RuleName, shipped: list[Layer]) -> tuple[dict[str, Any], str | None]:
    """Return the keys that the shipped layers give a name, and the shipped ruleset that it comes from."""
    keys: dict[str, Any] = {}
    parent = None
    for layer in shipped:
        if name in layer.definitions():
            keys |= layer.definitions()[name]
            parent = layer.reached_through[0]
    return keys, parent


def _item(name: RuleName, shipped: list[Layer]) -> Item:
    keys, parent = _inherited(name, shipped)
    if not keys and name.kind == "quantity":
        built_in = INPUTS.get(name.text)
        keys = {"meaning": built_in.meaning} if built_in else GEOMETRY.get(name.text, {})

    item = {"kind": name.kind, "name": name.text, "of": parent or "weldcheck"}
    meaning = keys.get("meaning") or keys.get("title")
    if meaning:
        item["meaning"] = meaning
    if name.kind == "clause" and "when" in keys:
        item["when"] = keys["when"]
    return item


def _differs_from_ours(name: RuleName, shipped: list[Layer], firms: list[Layer]) -> bool:
    ours, _ = _inherited(name, shipped)
    for layer in firms:
        keys = layer.definitions().get(name)
        if keys is None:
            continue
        changed = {key: value for key, value in keys.items() if ours.get(key) != value}
        if changes_the_rule(name, changed):
            return True
    # A number among the firm's inputs takes the place of a built-in name, though it is no quantity.
    is_defined = any(name in layer.definitions() for layer in firms)
    return not is_defined and name.text in INPUTS


def _of_weldcheck_itself(shipped: list[Layer], firms: list[Layer]) -> Iterator[Item]:
    """Yield the changes to what holds under every ruleset: the general clauses, and the throat and length as drawn."""
    defined = {name for layer in firms for name in layer.definitions()}
    for clause in general_clauses("service"):
        if RuleName("clause", clause.id) in defined:
            yield {"kind": "clause", "name": clause.id, "of": "weldcheck", "meaning": clause.title}

    extends_a_standard = any("id" in layer.rules for layer in shipped)
    for text in GEOMETRY:
        name = RuleName("quantity", text)
        if extends_a_standard and name in defined and not _inherited(name, shipped)[0]:
            yield _item(name, shipped)


def _settings(layer: Layer) -> dict[str, Any]:
    settings = {key: layer.rules[key] for key in _SETTINGS if key in layer.rules}
    effective = layer.rules.get("effective")
    if isinstance(effective, Mapping):
        settings |= {f"effective.{key}": value for key, value in effective.items()}
    return settings


def _of_settings(shipped: list[Layer], firms: list[Layer]) -> Iterator[Item]:
    standards = [layer.reached_through[0] for layer in shipped if "id" in layer.rules]
    if not standards:
        return  # a file that extends only shared parts is a standard of its own

    ours: dict[str, Any] = {}
    for layer in shipped:
        ours |= _settings(layer)
    theirs: dict[str, Any] = {}
    for layer in firms:
        theirs |= _settings(layer)

    for key, value in theirs.items():
        if value != ours.get(key):
            yield {"kind": "key", "name": key, "of": standards[-1]}


def _of_two_rulesets(layers: list[Layer]) -> Iterator[Item]:
    """Yield what one shipped ruleset replaces in another, where a firm's file extends both."""
    for each in redefinitions(layers):
        completes_a_shared_part = each.is_declared and "id" not in each.earlier.rules
        if not each.is_within_one_ruleset and not completes_a_shared_part:
            yield _item(each.name, [each.earlier])


def replacements(
    layers: list[Layer], clashes: list[Clash], kept_as: Mapping[RuleName, str], of_other_method: list[RuleName]
) -> list[Item]:
    """Return the items of `replaced`. The layers are as they stood before any of the `clashes` was set apart.

    `of_other_method` are the names whose replacements were left out, as they were for LRFD under ASD or the reverse.
    """
    shipped = [layer for layer in layers if layer.is_shipped]
    firms = [layer for layer in layers if not layer.is_shipped]

    items = [_item(name, shipped) | {"overruled_by": "method"} for name in of_other_method]
    for clash in clashes:
        if clash.intent == "overruled":
            items.append(_item(clash.name, shipped) | {"overruled_by": "order"})
        elif clash.intent == "either":
            items.append(_item(clash.name, shipped) | {"kept_as": kept_as[clash.name]})
        elif clash.intent == "override" and _differs_from_ours(clash.name, shipped, firms):
            items.append(_item(clash.name, shipped))

    for layer in firms:
        for clause_id in layer.remove:
            name = RuleName("clause", clause_id)
            if _inherited(name, shipped)[0] and name not in kept_as:
                items.append(_item(name, shipped) | {"removed": "true"})

    return [*items, *_of_weldcheck_itself(shipped, firms), *_of_settings(shipped, firms), *_of_two_rulesets(layers)]
