"""Decides what a firm's file means when it defines a name that the shipped rules have too.

It may mean to replace ours, or it may have chosen the same spelling for something of its own. For its own name we make
room: ours takes another spelling in the shipped layers, and both rules then hold. Where the file could mean either,
ours makes room too, and `readings.py` later puts the two together again as a second reading.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from compliance.errors import choices
from compliance.rules.language import facts
from compliance.rules.language.declarations import Declarations
from compliance.rules.library import history, renaming
from compliance.rules.library.history import FIRST_RELEASE, Release, RuleName
from compliance.rules.library.layers import Layer
from compliance.rules.library.merging import QUANTITY_FORMS, merge
from compliance.rules.library.plain_rows import with_plain_rows
from compliance.rules.library.ruleset import GEOMETRY
from compliance.rules.library.wording import WORDING
from compliance.rules.names.builtin import INPUTS, RESERVED

Intent = Literal["override", "own", "either"]


def changes_the_rule(name: RuleName, keys: Mapping[str, Any]) -> bool:
    """Return whether these keys change more than the wording of an inherited name."""
    if name.kind == "quantity":
        return bool(keys.keys() & QUANTITY_FORMS)
    return bool(keys.keys() - WORDING - {"id"})


def _is_whole(name: RuleName, keys: Mapping[str, Any]) -> bool:
    """Return whether these keys could stand alone, with nothing inherited."""
    if name.kind == "quantity":
        return changes_the_rule(name, keys)
    if name.kind == "clause":
        return keys.keys() >= {"reference", "limit_state"}
    return "meaning" in keys and bool(keys.keys() & {"values", "dimension"})


def _symbols(layer: Layer) -> dict[RuleName, Mapping[str, Any]]:
    """Return the names that its numbers and flags have in expressions, each as if it were a whole quantity."""
    found: dict[RuleName, Mapping[str, Any]] = {}
    for name, declared in layer.section("inputs").items():
        if not isinstance(declared, Mapping):
            continue
        is_flag = declared.get("values") in (["true", "false"], ["false", "true"])
        if "dimension" in declared or is_flag:
            found[RuleName("quantity", str(declared.get("symbol", name)))] = {"value": name}
    return found


def _uses_by_rule(layer: Layer) -> dict[RuleName | str, set[str]]:
    """Return the names that each of its quantities and clauses uses, and those that each other section uses."""
    uses: dict[RuleName | str, set[str]] = {}
    for name, keys in layer.definitions().items():
        if name.kind != "input":
            uses[name] = renaming.names_in(keys)
    for section in ("assumptions", "outside", "charts", "effective", "inelastic"):
        uses[section] = renaming.names_in(layer.rules.get(section))
    return uses


def names_of(layers: list[Layer]) -> set[RuleName]:
    """Return every name that these shipped layers rely on, and that a firm's file could define as well."""
    open_to_files = INPUTS.keys() - RESERVED.keys()
    names: set[RuleName] = set()
    for layer in layers:
        names -= {RuleName("clause", clause_id) for clause_id in layer.remove if layer.is_shipped}
        names.update(layer.definitions())
        for name, declared in layer.section("inputs").items():
            if isinstance(declared, Mapping) and "dimension" in declared:
                names.add(RuleName("quantity", str(declared.get("symbol", name))))
        for used in _uses_by_rule(layer).values():
            names.update(RuleName("quantity", text) for text in used & open_to_files)
    return names


def _vocabulary(shipped_layers: list[Layer]) -> facts.Vocabulary:
    inputs: dict[str, Any] = {}
    for layer in shipped_layers:
        inputs = merge(inputs, {"inputs": dict(layer.section("inputs"))})
    return Declarations.model_validate(inputs).vocabulary()


def set_apart(layers: list[Layer], name: RuleName, moving: list[Layer]) -> tuple[list[Layer], str]:
    """Give the name another spelling in the `moving` layers. Return all the layers, and that spelling."""
    taken = {defined.text for layer in layers for defined in layer.definitions()}
    spelling = renaming.spelling_apart(name, taken)
    vocabulary = _vocabulary([layer for layer in layers if layer.is_shipped])

    def moved(layer: Layer) -> Layer:
        rules = renaming.renamed(with_plain_rows(layer.rules, vocabulary), name, spelling)
        remove = [spelling if RuleName("clause", each) == name else each for each in layer.remove]
        overrides = [spelling if each == name.text else each for each in layer.overrides]
        return replace(layer, rules=rules, remove=remove, overrides=overrides)

    return [moved(layer) if layer in moving else layer for layer in layers], spelling


@dataclass(frozen=True)
class Clash:
    """A name that both a firm's file and the shipped layers have."""

    name: RuleName
    intent: Intent


class _Judge:
    """Looks at all the layers of one ruleset, and says what each of the firm's definitions means."""

    def __init__(self, layers: list[Layer]) -> None:
        self.layers = layers
        self.shipped = [layer for layer in layers if layer.is_shipped]
        self.firms = [layer for layer in layers if not layer.is_shipped]
        self.our_names = names_of(self.shipped)
        self.used_by_the_firm = self._new_uses()

    def _new_uses(self) -> set[str]:
        """Return the names that the firm's rules use, leaving out a use that the replaced rule had already."""
        inherited: dict[RuleName | str, set[str]] = {}
        for layer in self.shipped:
            for rule, used in _uses_by_rule(layer).items():
                inherited.setdefault(rule, set()).update(used)

        new: set[str] = set()
        for layer in self.firms:
            for rule, used in _uses_by_rule(layer).items():
                new |= used - inherited.get(rule, set())
        return new

    def _since(self, name: RuleName) -> Release:
        parents = {parent for layer in self.shipped if name in names_of([layer]) for parent in layer.reached_through}
        return history.inherited_since(parents, name)

    def _repeats_ours(self, name: RuleName, keys: Mapping[str, Any]) -> bool:
        """Return whether the definition is a copy of ours, or at least gives our own `meaning` or `title`."""
        for layer in self.shipped:
            ours = layer.definitions().get(name, {})
            if ours == keys or any(key in ours and ours[key] == keys.get(key) for key in ("meaning", "title")):
                return True
        return False

    def _is_laid_before_ours(self, name: RuleName) -> bool:
        """Return whether ours has the last word, so that the firm's definition could replace nothing."""
        defining = [layer for layer in self.layers if name in layer.definitions()]
        return any(not layer.is_shipped for layer in defining) and defining[-1].is_shipped

    def intent(self, layer: Layer, name: RuleName, keys: Mapping[str, Any]) -> Intent:
        if name.text in layer.overrides or not _is_whole(name, keys):
            return "override"
        if name.kind == "clause" and any(name.text in each.remove for each in self.firms):
            return "override"  # whoever removes a clause knows of it
        if name.kind == "quantity" and name.text in GEOMETRY:
            return "override"  # these names have one meaning under every ruleset
        if self._is_laid_before_ours(name):
            return "own"

        since = self._since(name)
        if layer.written_for is not None:
            if since <= layer.written_for:
                return "override"
            self._refuse_if_unused(layer, name, since)
            return "own"

        if self._repeats_ours(name, keys):
            return "override"
        if name.kind == "quantity":
            # A quantity of the file's own must be used by the file, or the file is refused.
            return "either" if name.text in self.used_by_the_firm else "override"
        return "either" if since > FIRST_RELEASE else "override"

    def _refuse_if_unused(self, layer: Layer, name: RuleName, since: Release) -> None:
        if name.kind != "quantity" or name.text not in layer.section("quantities"):
            return
        if name.text not in self.used_by_the_firm:
            problem = (
                f"nothing in your files uses this quantity, and weldcheck's own came only with {since}; "
                "to replace that one, raise `written_for`"
            )
            raise layer.source.error([(("quantities", name.text), problem)])

    def _inputs_taken_for_headings(self, layer: Layer) -> list[RuleName]:
        """Return our later inputs that share a name with a quantity at the head of one of the firm's tables."""
        in_tables: set[str] = set()
        for keys in layer.definitions().values():
            rows = keys.get("rows")
            for part in [keys, *(rows if isinstance(rows, list) else ())]:
                if isinstance(part, Mapping):
                    in_tables |= renaming.names_in({"table": part.get("table")})

        own_quantities = {text for each in self.firms for text in each.section("quantities")}
        inputs = [RuleName("input", text) for text in sorted(in_tables & own_quantities)]
        return [name for name in inputs if name in self.our_names and self._since(name) > FIRST_RELEASE]

    def clashes(self) -> list[Clash]:
        """The first of the firm's files to define a name says what it means. Its other files follow that."""
        intents: dict[RuleName, Intent] = {}
        for layer in self.firms:
            for name, keys in (_symbols(layer) | layer.definitions()).items():
                if name in self.our_names and name not in intents:
                    intents[name] = self.intent(layer, name, keys)
            for name in self._inputs_taken_for_headings(layer):
                intents.setdefault(name, "own")
        return [Clash(name, intent) for name, intent in intents.items()]


def clashes(layers: list[Layer]) -> list[Clash]:
    """Return each name that both the firm's files and the shipped ones have, with what the firm means by it."""
    return _Judge(layers).clashes()


def refuse_empty_overrides(layers: list[Layer]) -> None:
    """Raise InputError if a firm's file lists a name under `overrides` that it does not inherit, or does not define."""
    for place, layer in enumerate(layers):
        if layer.is_shipped or not layer.overrides:
            continue
        inherited = {name.text for name in names_of(layers[:place])} | set(GEOMETRY)
        defined = {name.text for name in _symbols(layer) | layer.definitions()}
        for text in layer.overrides:
            if text not in inherited:
                problem = f"'{text[:60]}' is not inherited; {choices(text, sorted(inherited))}"
                raise layer.source.error([(("overrides",), problem)])
            if text not in defined:
                raise layer.source.error([(("overrides",), f"this file does not define '{text}'; remove it here")])
