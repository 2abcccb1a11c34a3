"""Names, beside the verdict, each change that a firm's ruleset makes to the shipped rules and that counts here."""

from collections.abc import Iterator

from compliance.rules.engine import own_inputs
from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.language import facts
from compliance.rules.language.schema import Replaced

_MOST_WITH_MEANINGS = 5  # a longer list gives the names alone
_KIND_WORDS = {"quantity": "", "clause": "clause ", "input": "input ", "key": "key "}


def _quantities_used(run: Evaluation) -> set[str]:
    """Return the names that some clause worked out, and those that shaped the joint or its forces beforehand."""
    ruleset = run.ruleset
    used = set(run.results.names_worked_out)
    for working in run.geometry.sized:
        used.update(working.values)

    effective = ruleset.file.effective
    before_the_clauses: list[str | None] = []
    if run.group is None:
        before_the_clauses += ["throat", "end_loss"]
    if run.layout.support.flexible:
        before_the_clauses += [effective.weld_width, effective.plate_width]
    if run.joint.type == "lap" and run.joint.placed_on_section:
        before_the_clauses += [effective.neglect_offset, effective.neglect_imbalance]
    if run.method == "inelastic":
        before_the_clauses += ruleset.inelastic_expressions()
    return used | set(ruleset.names_behind(before_the_clauses))


def _would_have_applied(item: Replaced, run: Evaluation) -> bool:
    """Return whether the inherited clause's `when` holds at some weld, for either part."""
    try:
        with facts.known_as(run.ruleset.file.vocabulary()):
            condition = facts.condition(item.when)
    except ValueError:
        return True  # the file has changed the words that the clause tested

    for site in run.sites:
        for part in own_inputs.PARTS:
            known = {**site.facts, **own_inputs.part_facts(run.ruleset, site, part)}
            testable = tuple(test for test in condition if test[0] in known and test[0] != "regime")
            if facts.holds(testable, known):
                return True
    return False


def _was_checked(clause_id: str, run: Evaluation) -> bool:
    clauses = run.ruleset.clauses
    for (place, _, _), check in run.results.checks.items():
        if clauses[place].id == clause_id and check.status != "not_applicable":
            return True
    return False


def _bears_on_the_result(item: Replaced, run: Evaluation, quantities_used: set[str]) -> bool:
    if item.kind == "quantity":
        return item.name in quantities_used
    if item.kind == "clause":
        return _was_checked(item.name, run) or _would_have_applied(item, run)
    if item.kind == "input":
        return item.name in run.ruleset.inputs_read
    return item.name != "inelastic" or run.method == "inelastic"


def _listed(items: list[Replaced]) -> str:
    """Return the names, each with its meaning, grouped by the ruleset that they come from."""
    by_parent: dict[str, list[str]] = {}
    for item in items:
        words = f"{_KIND_WORDS[item.kind]}`{item.name}`"
        if item.meaning and len(items) <= _MOST_WITH_MEANINGS:
            words += f" ({item.meaning})"
        by_parent.setdefault(item.of, []).append(words)
    return "; ".join(f"{', '.join(dict.fromkeys(names))} of {parent}" for parent, names in by_parent.items())


def _of_readings(run: Evaluation) -> str:
    ruleset = run.ruleset
    in_doubt = list(ruleset.in_doubt)
    own = [f"`{item.name}`" for item in in_doubt if item in ruleset.taken_as_own]
    governing = f"{', '.join(own)} as its own" if own else "the replacement"
    tried = "Both readings were checked, and the worse" if len(in_doubt) == 1 else "The worst reading"
    return (
        f"Your ruleset may mean a name as its own, or to replace {_listed(in_doubt)}. {tried} governs: {governing}. "
        "To settle it, rename your own, or list a replacement under `overrides`."
    )


def _of_overruled(run: Evaluation) -> Iterator[str]:
    """Yield a sentence for the changes that have no effect, with the reason and the remedy."""
    by_order = [item for item in run.ruleset.file.replaced if item.overruled_by == "order"]
    by_method = [item for item in run.ruleset.file.replaced if item.overruled_by == "method"]
    if by_order:
        yield (
            f"Your ruleset does not replace {_listed(by_order)}, since your file comes first under `extends`. "
            "List it last to replace that."
        )
    if by_method:
        yield (
            f"Your ruleset does not replace {_listed(by_method)}, since your value was written for the other of LRFD "
            "and ASD. Give it as a quantity with both `phi` and `Omega`."
        )


def sentences(run: Evaluation) -> Iterator[str]:
    """Yield what the record says of the firm's changes. A shipped ruleset has none."""
    ruleset = run.ruleset
    if not ruleset.file.replaced:
        return

    used = _quantities_used(run)
    settled = [item for item in ruleset.overrides if item not in ruleset.in_doubt]
    counting = [item for item in settled if _bears_on_the_result(item, run, used)]
    changed = [item for item in counting if not item.removed]
    removed = [item for item in counting if item.removed]
    if changed:
        yield f"Your ruleset replaces {_listed(changed)}."
    if removed:
        yield f"Your ruleset removes {_listed(removed)}."

    in_use = ruleset.names_in_use()
    idle = [item for item in settled if item.kind == "quantity" and item.name not in in_use]
    if idle:
        yield f"Your ruleset replaces {_listed(idle)} to no effect, as no rule here uses that."
    only_its_own = [item for item in ruleset.taken_as_own if item not in ruleset.in_doubt]
    if only_its_own:
        yield f"Your ruleset has a name of its own that is spelled like {_listed(only_its_own)}. Both hold."
    yield from _of_overruled(run)
    if ruleset.in_doubt:
        yield _of_readings(run)
