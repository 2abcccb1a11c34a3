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

# "overruled" is a quantity that looks like a replacement, in a file that ours is laid over.
Intent = Literal["override", "own", "either", "overruled"]

_FIRST_WITH_OVERRIDES = Release(0, 3, 0)  # from this release on, a file can list its replacements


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
        self.names_by_layer = {layer: names_of([layer]) for layer in self.shipped}
        self.firms_uses = [(rule, used) for layer in self.firms for rule, used in _uses_by_rule(layer).items()]
        self.our_uses: dict[RuleName | str, set[str]] = {}
        for layer in self.shipped:
            for rule, used in _uses_by_rule(layer).items():
                self.our_uses.setdefault(rule, set()).update(used)

    def _is_known_to(self, layer: Layer, name: RuleName) -> bool:
        """Return whether we had this name for certain when the file was written."""
        return self._since(name) <= (layer.written_for or FIRST_RELEASE)

    def _is_used_anew(self, layer: Layer, name: RuleName) -> bool:
        """Return whether the firm has a use of its own for a quantity that this file defines.

        A rule that only repeats our use of it is no such use. But a file cannot repeat what came after it.
        """
        if name.text not in layer.section("quantities") and self._is_tested(name):
            return True  # a flag among its inputs

        for rule, used in self.firms_uses:
            if name.text not in used:
                continue
            if name.text not in self.our_uses.get(rule, ()) or not self._is_known_to(layer, name):
                return True
            if isinstance(rule, RuleName) and not self._is_known_to(layer, rule):
                return True
        return False

    def _is_tested(self, name: RuleName) -> bool:
        return any(name.text in renaming.facts_in(layer.rules) for layer in self.firms)

    def _since(self, name: RuleName) -> Release:
        """Return the first release in which the firm's files inherited this name."""
        parents: set[str] = set()
        for layer, names in self.names_by_layer.items():
            if name in names:
                parents.update(layer.reached_through)
        return history.inherited_since(parents, name)

    def _repeats_ours(self, layer: Layer, name: RuleName, keys: Mapping[str, Any]) -> bool:
        """Return whether the definition is a copy of ours, or gives the `meaning` or `title` that it could copy."""
        wording = ("meaning", "title") if self._is_known_to(layer, name) else ()
        for each in self.shipped:
            ours = each.definitions().get(name, {})
            if ours == keys or any(key in ours and ours[key] == keys.get(key) for key in wording):
                return True
        return False

    def _is_laid_before_ours(self, name: RuleName) -> bool:
        """Return whether ours has the last word, so that the firm's definition could replace nothing."""
        defining = [layer for layer in self.layers if name in layer.definitions()]
        return any(not layer.is_shipped for layer in defining) and defining[-1].is_shipped

    def intent(self, layer: Layer, name: RuleName, keys: Mapping[str, Any]) -> Intent:
        """Return what one file means by its definition. The table in docs/rulesets.md has the same order."""
        if name.text in layer.overrides or not _is_whole(name, keys):
            return "override"
        if name.kind == "clause" and any(name.text in each.remove for each in self.firms):
            return "override"  # whoever removes a clause knows of it
        if name.kind == "quantity" and name.text in GEOMETRY:
            return "override"  # these names have one meaning under every ruleset

        is_known = self._is_known_to(layer, name)
        is_used_anew = name.kind == "quantity" and self._is_used_anew(layer, name)
        is_idle = name.kind == "quantity" and name.text in layer.section("quantities") and not is_used_anew
        if self._is_laid_before_ours(name):
            return "overruled" if is_idle else "own"

        if layer.written_for and not is_known:
            if is_idle:
                self._refuse_idle(layer, name)
            return "own"
        if layer.written_for and layer.written_for < _FIRST_WITH_OVERRIDES:
            return "override"
        if self._repeats_ours(layer, name, keys) or is_idle:
            return "override"
        return "either" if is_used_anew or not is_known else "override"

    def _refuse_idle(self, layer: Layer, name: RuleName) -> None:
        problem = (
            f"nothing in your files uses this quantity, and weldcheck's own came only with {self._since(name)}; "
            "to replace that one, raise `written_for`"
        )
        raise layer.source.error([(("quantities", name.text), problem)])

    def _with_later_file(self, earlier: Intent, layer: Layer, name: RuleName, keys: Mapping[str, Any]) -> Intent:
        """Return what the firm means by a name that an earlier file of its own has defined already."""
        if not _is_whole(name, keys) and name.text not in layer.overrides:
            return earlier  # it changes some keys of whatever it inherits
        later = self.intent(layer, name, keys)
        if later == earlier or self._is_laid_before_ours(name):
            return earlier
        dated = [each for each in self.firms if each.written_for and name in each.definitions()]
        is_meant_as_ours = earlier == "override" or any(self._is_known_to(each, name) for each in dated)
        if is_meant_as_ours and later == "own":
            problem = f"another of your files replaces weldcheck's `{name.text}`, which is newer than this file"
            raise layer.source.error([(("written_for",), f"{problem}; rename this file's own")])
        return "either"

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
        """Return each clash once. A name on which the firm's files disagree may be meant either way."""
        intents: dict[RuleName, Intent] = {}
        for layer in self.firms:
            for name, keys in (_symbols(layer) | layer.definitions()).items():
                if name in intents:
                    intents[name] = self._with_later_file(intents[name], layer, name, keys)
                elif name in self.our_names:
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
