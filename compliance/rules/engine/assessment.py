"""The engine's one entrance. It chooses the distribution, then asks whether any doubt could undo a pass."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from compliance.errors import InputError
from compliance.joint.display import TOLERANCE, figures, ratio
from compliance.joint.model import Distribution, Joint
from compliance.mechanics import distribution
from compliance.mechanics.layout import WeldLayout
from compliance.rules.engine import basis, load_doubts, obstacles
from compliance.rules.engine.basis import Choice, listed
from compliance.rules.engine.evaluation import Evaluation, Way
from compliance.rules.engine.evaluator import evaluate, finished
from compliance.rules.engine.geometry import Geometry
from compliance.rules.engine.obstacles import Obstacle
from compliance.rules.engine.worst_reading import worst_of
from compliance.rules.engine.worst_results import Listener, WorstResults
from compliance.rules.library.ruleset import Ruleset

# A load of the other basis is converted by one factor, which is rough. So it counts against the verdict only when it
# is worse than the ruleset's own worst by more than this.
SCREENING_MARGIN = 1.15
_TIE = 1e-9  # of two distributions whose utilizations are this close, the more usual one is kept


def distributions(layout: WeldLayout, ruleset: Ruleset) -> list[Distribution]:
    """The distributions to try: the one that the joint asks for, or else all that suit it."""
    asked, available = layout.joint.options.distribution, distribution.available(layout)
    if layout.joint.has_stresses:
        return ["throat"]
    if asked == "flanges" and asked not in available:
        key, fix = "options.distribution", "`flanges` is for an I or a channel with both its flanges welded"
        raise InputError(f"{key}: {fix}", [(key, fix)])
    if not ruleset.for_static:
        return available[:1]
    return [each for each in available if each == asked] or available


def _fails(utilization: float) -> bool:
    return utilization > 1 + TOLERANCE


class DistributionRank(NamedTuple):
    """How a joint fares under one distribution."""

    utilization: float
    incomplete: bool

    def is_better_than(self, best: "DistributionRank") -> bool:
        """One that holds and is complete is better than one that only holds. Otherwise the lower utilization is."""
        if not _fails(self.utilization) and not _fails(best.utilization) and self.incomplete != best.incomplete:
            return best.incomplete
        return self.utilization < best.utilization - _TIE


def _is_better(run: Evaluation, best: Evaluation) -> bool:
    one, other = (
        DistributionRank(each.static_utilization, bool(each.results.per_case.unknown.any())) for each in (run, best)
    )
    return one.is_better_than(other)


def _under(geometry: Geometry, way: Way, explained: bool, choice: Choice | None = None) -> Evaluation:
    return evaluate(geometry, way, WorstResults(geometry.ruleset, geometry.cases, explained), choice)


def _best(geometry: Geometry, explained: bool, choice: Choice | None = None) -> Evaluation:
    """The static loads under each distribution in turn, keeping the best."""
    wanted = distributions(geometry.layout, geometry.ruleset)
    names = [name for name in wanted if name in geometry.distributions] or geometry.distributions
    best = _under(geometry, Way(names[0]), explained, choice)
    tried = {names[0]: best.static_utilization}
    for name in names[1:]:
        run = _under(geometry, Way(name), explained, choice)
        tried[name] = run.static_utilization
        if _is_better(run, best):
            best = run
    return replace(best, tried=tried)


def _as_the_textbook(best: Evaluation) -> Evaluation:
    """The welds of a drawn shape keep the textbook's stresses, where those hold and a distribution holds too."""
    joint, sharing = best.joint, best.sharing
    drawn_shape = best.layout.built_up and not joint.placed_on_section and best.ruleset.for_static
    allowed = joint.options.distribution in (None, "auto", "throat")
    if not (drawn_shape and allowed and sharing and sharing.strips is None) or _fails(best.static_utilization):
        return best
    run = _under(best.geometry, Way(best.way.distribution, textbook=True), best.results.explained)
    more_unknown = run.results.per_case.unknown.sum() > best.results.per_case.unknown.sum()
    return best if _fails(run.static_utilization) or more_unknown else replace(run, tried=best.tried)


def _screen_other_basis(run: Evaluation) -> Evaluation:
    """A load of the other basis, such as a factored load under ASD, may be the worst. If so the check is incomplete."""
    joint, own = run.joint, run.ruleset.file.basis
    if not (run.choice and run.group and run.ruleset.for_static) or joint.options.other_basis == "ignore":
        return run
    if (others := basis.of_other_basis(joint, run.cases, own)) is None:
        return run
    table = _best(run.geometry, explained=False, choice=others).results.per_case
    worst = int(np.argmax(table.utilization))
    screened = float(table.utilization[worst])
    run = replace(run, screened=screened)
    settle = f"give it as a {own} load, or `options.other_basis: ignore` says that the {own} loads cover it"
    if _fails(screened) and screened > SCREENING_MARGIN * min(run.tried.values()):
        converted = f"converted by {figures(basis.conversion(joint))}, it gives a utilization of {ratio(screened)}"
        reason = f"load {run.cases.ids[worst]} is not a {own} load, and {converted}; {settle}"
        return run.with_obstacles(Obstacle("other-basis", reason, case=worst))
    if table.unknown.any() and not run.results.per_case.unknown.any():
        case = int(np.argmax(table.unknown))
        reason = f"load {run.cases.ids[case]} is not a {own} load, and could not be screened; {settle}"
        return run.with_obstacles(Obstacle("other-basis", reason, case=case))
    return run


def _fails_in_strength(run: Evaluation) -> bool:
    clauses = run.ruleset.clauses
    failing = (place for (place, _, _), check in run.results.checks.items() if check.status == "fail")
    return any(clauses[place].limit_state != "detailing" for place in failing)


def _try_thin_plates(run: Evaluation) -> Evaluation:
    """Where the welds do not show a plate's thickness, the joint must hold with the least that it could be."""
    if not (in_doubt := run.layout.steelwork.in_doubt) or not run.group or _fails_in_strength(run):
        return run
    cautious = finished(_best(Geometry(run.joint, run.ruleset, cautious=True), explained=False))
    thinnest = min(cautious.layout.steelwork.seats[name].plate.thickness for name in in_doubt)
    size = run.joint.display.size(thinnest)
    unknown = f"welds do not show how thick the plate at {listed(in_doubt)} is"
    if _fails_in_strength(cautious):
        reason = (
            f"the {unknown}, and at {size} the joint would fail; give it as their `thickness`, or a pattern's `gap`"
        )
        run.results.per_case.unknown[cautious.results.per_case.utilization > 1] = True
        return run.with_obstacles(Obstacle("plate-thickness", reason))
    note = f"The {unknown}. The joint holds with as little as {size}; their `thickness` says it."
    return replace(run, notes=(*run.notes, note))


def _steel_utilization(run: Evaluation) -> float:
    """The greatest in the attached part beside its welds."""
    clauses = run.ruleset.clauses
    return max(
        (
            check.score
            for (place, _, part), check in run.results.checks.items()
            if part != "support" and clauses[place].limit_state in ("base_metal", "fatigue")
        ),
        default=0.0,
    )


def assess(joint: Joint, ruleset: Ruleset, explained: bool = True) -> Evaluation:
    """Checks a joint under a ruleset, in its worst reading. `recording.record` turns the result into a Record."""
    return worst_of([_assess_reading(joint, reading, explained) for reading in ruleset.readings])


def _assess_reading(joint: Joint, ruleset: Ruleset, explained: bool) -> Evaluation:
    geometry = Geometry(joint, ruleset)
    run = _best(geometry, explained)
    run = _as_the_textbook(run)
    run = finished(run)
    run.results.explain()
    run = _screen_other_basis(run)
    run = _try_thin_plates(run)
    run = run.with_obstacles(*load_doubts.obstacles_in(run, assess))
    run = run.with_obstacles(*obstacles.of_overlap(run.layout, _steel_utilization(run)))
    if run.normal_to_support:
        run = run.with_obstacles(*obstacles.of_support_end(run.layout, ruleset))
    return replace(run, tried={name: used for name, used in run.tried.items() if used > -math.inf})


def trial(
    geometry: Geometry, name: Distribution, only: int | None = None, listener: Listener | None = None
) -> Evaluation:
    """For a search: the results under one distribution, with no working and no screening. It gives no verdict.

    With `only`, the place of a clause, the others are not checked. A `listener` is given every static result.
    """
    if name not in geometry.distributions:  # the welds that it loads may not count, or may show other plates
        name = geometry.distributions[0]
    results = WorstResults(geometry.ruleset, geometry.cases, explained=False, only=only, listener=listener)
    return finished(evaluate(geometry, Way(name), results))
