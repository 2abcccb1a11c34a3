"""Keeps two shipped files from defining one name by accident."""

from collections.abc import Iterator
from dataclasses import dataclass

from compliance.rules.library import history
from compliance.rules.library.clashes import changes_the_rule, set_apart
from compliance.rules.library.history import FIRST_RELEASE, RuleName
from compliance.rules.library.layers import Layer


@dataclass(frozen=True)
class Redefinition:
    """A shipped layer gives another rule to a name that an earlier shipped layer defined."""

    name: RuleName
    earlier: Layer
    later: Layer

    @property
    def is_declared(self) -> bool:
        return self.name.text in self.later.overrides

    @property
    def is_within_one_ruleset(self) -> bool:
        """False where the two layers meet only because a firm's file extends two shipped rulesets."""
        return bool(set(self.earlier.reached_through) & set(self.later.reached_through))


def redefinitions(layers: list[Layer]) -> Iterator[Redefinition]:
    """Yield each redefinition among the shipped layers. A clause that was removed may be defined afresh."""
    defined_in: dict[RuleName, Layer] = {}
    for layer in layers:
        if not layer.is_shipped:
            continue
        for clause_id in layer.remove:
            defined_in.pop(RuleName("clause", clause_id), None)
        for name, keys in layer.definitions().items():
            if not changes_the_rule(name, keys):
                continue
            earlier = defined_in.get(name)
            if earlier is not None and earlier.definitions()[name] != keys:
                yield Redefinition(name, earlier, layer)
            defined_in[name] = layer


def refuse_accidents(layers: list[Layer]) -> None:
    """Raise InputError if one part of a shipped ruleset replaces a name of another, and does not say so."""
    for each in redefinitions(layers):
        if each.is_within_one_ruleset and not each.is_declared:
            problem = (
                f"{each.earlier.source.name} defines the {each.name.kind} '{each.name.text}' too; "
                "choose another name, or list this one here to replace it"
            )
            raise each.later.source.error([(("overrides",), problem)])


def _newcomer(clash: Redefinition, layers: list[Layer]) -> Layer | None:
    """Return the one of the two layers that gained the name later, unless the firm's file knew the name in both."""
    since = {
        layer: history.inherited_since(layer.reached_through, clash.name) for layer in (clash.later, clash.earlier)
    }
    newcomer = max(since, key=since.__getitem__)
    written_for = layers[-1].written_for or FIRST_RELEASE
    return newcomer if since[newcomer] > written_for else None


def with_two_rulesets_apart(layers: list[Layer]) -> list[Layer]:
    """Where a firm's file extends two shipped rulesets, a name that one of them gains later leaves the other alone."""
    for clash in list(redefinitions(layers)):
        if clash.is_within_one_ruleset or clash.is_declared:
            continue
        newcomer = _newcomer(clash, layers)
        if newcomer is not None:
            parents = set(newcomer.reached_through)
            its_layers = [layer for layer in layers if layer.is_shipped and set(layer.reached_through) <= parents]
            layers, _ = set_apart(layers, clash.name, its_layers)
    return layers
