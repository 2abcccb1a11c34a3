"""Doubts about what the loads mean, which matter only if the joint would fail under their other meaning.

Loads that were each checked alone may act together. And a model's service combination may stand among factored ones.
"""

from collections.abc import Callable, Iterator

import numpy as np

from compliance.joint import one_case
from compliance.joint.display import TOLERANCE, figures, ratio
from compliance.joint.loads import Array, Cases
from compliance.joint.model import Joint
from compliance.joint.one_case import Parts
from compliance.rules.engine import basis
from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.engine.obstacles import Obstacle
from compliance.rules.library.ruleset import Ruleset

Assess = Callable[[Joint, Ruleset, bool], Evaluation]
_TIE = 1e-9  # utilizations this close are equal


def _parts(joint: Joint, cases: Cases) -> Parts:
    return one_case.parts_of(cases, joint.loads, joint.loads_in_cycles)


def _factors(run: Evaluation) -> Array:
    """Return what brings each load to the ruleset's basis. It is zero for a load that needs no check."""
    assert run.choice
    factors = np.zeros(len(run.cases.ids))
    others = basis.of_other_basis(run.joint, run.cases, run.ruleset.file.basis)
    if others and run.joint.options.other_basis != "ignore":
        factors[others.indexes] = others.factors
    factors[run.choice.indexes] = run.choice.factors
    return factors


def _sums(run: Evaluation, parts: Parts) -> Cases:
    """Add up the loads of each case about the middle of their points, in the ruleset's basis.

    F = Σ f
    M = Σ (m + r × f)
    """
    assert run.geometry.transfer
    values = run.cases.values[parts.indexes] * _factors(run)[parts.indexes, np.newaxis]
    given_points = run.cases.at[parts.indexes]
    points = run.geometry.transfer.points(given_points)

    middles = np.add.reduceat(points, parts.starts) / parts.counts[:, np.newaxis]
    arms = points - np.repeat(middles, parts.counts, axis=0)
    forces = values[:, :3]
    moments = values[:, 3:] + np.cross(arms, forces)
    sums = np.add.reduceat(np.hstack([forces, moments]), parts.starts)

    never_given = np.logical_and.reduceat(np.isnan(given_points), parts.starts)
    at = np.where(never_given, np.nan, middles)
    factored = np.full(len(parts), run.ruleset.file.basis == "factored")
    return Cases(["sum"] * len(parts), factored, sums, at)


def _named(cases: Cases, indexes: list[int]) -> str:
    names = list(dict.fromkeys(cases.ids[index] for index in indexes))
    if len(names) == 1:
        return f"the {len(indexes):,} rows of load {names[0]}"
    return f"the loads {basis.listed(names)}"


def _of_loads_together(run: Evaluation, assess: Assess) -> Iterator[Obstacle]:
    parts = _parts(run.joint, run.cases)
    if not len(parts):
        return
    summed = run.joint.with_table(_sums(run, parts)).model_copy(update={"cycles": []})
    together = assess(summed, run.ruleset, False)
    utilizations = together.results.per_case.utilization
    worst = int(np.argmax(utilizations))

    if utilizations[worst] > 1 + TOLERANCE:
        outcome = f"would fail, at a utilization of {ratio(float(utilizations[worst]))}"
    elif any(obstacle.name == "plate-thickness" for obstacle in together.obstacles):
        outcome = "could fail a plate whose thickness is not known"
    elif together.results.per_case.unknown.any() and not run.results.per_case.unknown.any():
        outcome = "are beyond what can be checked"
        worst = int(np.argmax(together.results.per_case.unknown))
    else:
        return
    loads = parts.of_case(worst)
    reason = (
        f"{_named(run.cases, loads)} were each checked alone, and together they {outcome}; if they act together, give "
        "their sum as one load, and if they are separate cases, give each an `id` of its own"
    )
    yield Obstacle("loads-together", reason, case=loads[0])


def is_service_combination(cases: Cases, name: str) -> bool:
    """Return whether the model calls this case a service combination, although it is given as factored.

    The id of a case is the combination's name, followed by any step, member, end and signs.
    """
    combinations = (cases.source or {}).get("service_combinations")
    if not isinstance(combinations, list):
        return False
    return any(name == each or name.startswith(f"{each} ") for each in combinations)


def _of_governing_service_load(run: Evaluation) -> Iterator[Obstacle]:
    """A service combination that is worse than every factored one shows that its factored counterpart is missing."""
    utilizations, factor = run.results.per_case.utilization, basis.conversion(run.joint)
    greatest = float(utilizations.max())
    if run.cases.unsettled or factor * greatest <= 1:
        return
    governing = np.flatnonzero(utilizations >= greatest * (1 - _TIE)).tolist()
    if all(is_service_combination(run.cases, run.cases.ids[index]) for index in governing):
        reason = (
            f"{run.cases.ids[governing[0]]} is a serviceability or ASD combination, yet it is worse than every "
            f"factored one, and {figures(factor)} times as much could fail; export its factored counterpart, or leave "
            "it out with --case or load_table.cases"
        )
        yield Obstacle("load-table", reason, case=governing[0])


def _of_service_loads_in_cycles(run: Evaluation) -> Iterator[Obstacle]:
    """Fatigue divides a factored load by the load factor, which would make a service load too small."""
    names = sorted(name for name in run.joint.loads_in_cycles if is_service_combination(run.cases, name))
    if names and run.ruleset.for_cycles:
        reason = (
            f"the model calls {basis.listed(names)} serviceability or ASD combinations, but `basis` is factored; "
            "for fatigue, say that they are service loads with --basis or load_table.basis"
        )
        yield Obstacle("load-table", reason)


def obstacles_in(run: Evaluation, assess: Assess) -> Iterator[Obstacle]:
    """Yield what keeps the check from being complete. `assess` checks the joint under other loads."""
    yield from _of_service_loads_in_cycles(run)
    if not (run.ruleset.for_static and run.choice and run.group):
        return
    if run.static_utilization > 1 + TOLERANCE:
        return  # it fails already
    yield from _of_governing_service_load(run)
    yield from _of_loads_together(run, assess)


def may_arise(cases: Cases, governing: int) -> bool:
    """Return whether a table's cases need a whole check, where a batch has found the one that governs."""
    return is_service_combination(cases, cases.ids[governing]) or len(one_case.parts_of(cases)) > 0


def beside_the_verdict(run: Evaluation) -> list[str]:
    """Return what to say of the joint file's own loads. A table's reader says the same of its rows."""
    if not run.joint.loads:
        return []
    return one_case.in_words(run.cases, _parts(run.joint, run.cases))
