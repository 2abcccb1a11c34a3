"""What the trace says of a result: its load and point, its working, and why it did not pass."""

import math
from collections.abc import Container
from dataclasses import dataclass, field

import numpy as np

from compliance.rules.engine import spectra
from compliance.rules.engine.clause_check import ClauseCheck
from compliance.rules.engine.namespace import Namespace, pick
from compliance.rules.engine.plots import plot
from compliance.rules.engine.working import Working
from compliance.rules.language.dimensions import describe
from compliance.rules.language.schema import STRENGTH, Clause, Mark
from compliance.rules.record import Plot, Spectrum, Step


@dataclass(slots=True)
class Source:
    """Where a result came from. It holds the arrays of all its cases, so it is kept only until it is explained."""

    place: int  # of the clause
    namespace: Namespace
    known: Container[str]  # the names that had been worked out by then
    load: str | None  # the id and table row of its case, if the clause depends on the load
    row: int | None
    shear_alone: bool


@dataclass(slots=True)
class Explanation:
    """Most of these are fields of `record.TraceEntry`, and mean the same."""

    load: str | None = None
    row: int | None = None
    point: tuple[float, float] | None = None
    reason: str | None = None
    values: dict[str, float] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    spectrum: Spectrum | None = None
    dimension: str = "number"
    demand: float | None = None
    capacity: float | None = None
    utilization: float | None = None
    marks: list[Mark] = field(default_factory=list)
    shear_alone: bool = False
    assumptions: list[str] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)


def explain(check: ClauseCheck, source: Source, in_full: bool, charted: bool) -> Explanation:
    """Unless `in_full`, a static clause that could be checked has only its load and its utilization."""
    namespace, ruleset = source.namespace, source.namespace.ruleset
    clause, cyclic = ruleset.clauses[source.place], "cycle" in ruleset.clause_meanings[source.place].levels
    explanation = Explanation(source.load, source.row, shear_alone=source.shear_alone)
    if check.reason is not None:
        explanation.reason = check.reason
        return explanation
    point, case, site = check.point, check.case, namespace.site
    if in_full or cyclic or check.status == "not_checked":
        case = _add_working(explanation, check, clause, source)
    elif clause.demand:
        explanation.utilization = check.score
    if cyclic:
        explanation.load = site.joint.cycles[case].id
    if not in_full:
        return explanation
    forces = site.cycles[0] if site.cycles else site.loading
    if forces and (cyclic or explanation.load is not None) and clause.limit_state != "member" and not clause.once:
        explanation.point = forces.place(point, case)
    if not charted or check.status == "not_checked":
        return explanation
    for chart in ruleset.file.charts:
        if chart.clause == clause.id and (drawn := plot(chart, namespace, point, case)):
            explanation.plots.append(drawn)
    return explanation


def _why_no_value(clause: Clause, namespace: Namespace, point: int, case: int) -> str:
    is_strength = clause.limit_state in STRENGTH
    if is_strength and clause.demand and pick(namespace(clause.demand), point, case) < 0:
        return (
            f"the demand of {clause.id} is negative, and larger than its capacity; in the ruleset, write "
            f"abs({clause.demand}) if both signs count, or max({clause.demand}, 0) if only one does"
        )
    return "the formula has no value for this joint"


def _add_working(explanation: Explanation, check: ClauseCheck, clause: Clause, source: Source) -> int:
    """Returns the case that is shown. Of a sum over cycles, it is the cycle that adds most."""
    namespace, point, case = source.namespace, check.point, check.case
    texts = [clause.applies, clause.formula]
    working = Working(namespace, point, case, texts, source.known)
    gaps = working.gaps
    if working.sums and namespace.site.joint.cycles:
        if check.same_in_all:
            case = spectra.largest_term(clause, namespace, point)
        working = Working(namespace, point, case, texts)
        explanation.spectrum, gaps = spectra.spectrum(namespace, working, texts)
    explanation.values, explanation.steps = working.values, working.steps
    explanation.marks, explanation.assumptions = working.marks, working.assumptions
    if check.score == -math.inf and check.status == "not_checked":
        if namespace.site.loading is not None and np.isnan(namespace.site.loading.ft[:, case]).any():
            explanation.reason = "the weld forces are not known"
        else:
            explanation.reason = gaps[0] if gaps else _why_no_value(clause, namespace, point, case)
        return case
    if clause.demand and clause.capacity:
        explanation.demand = pick(namespace(clause.demand), point, case)
        explanation.capacity = pick(namespace(clause.capacity), point, case)
        if clause.limit_state in STRENGTH:
            explanation.demand = abs(explanation.demand)
            explanation.capacity = max(explanation.capacity, 0.0)  # a reduction that runs out leaves nothing, not less
        explanation.utilization = check.score
        explanation.dimension = describe(namespace.ruleset.clause_meanings[source.place].dimension)
    if check.status == "not_checked":
        scope_of = "" if clause.reference == "weldcheck" else "outside the standard's scope: "
        explanation.reason = scope_of + (clause.advice or clause.formula or "")
    elif check.status == "fail":
        explanation.reason = clause.advice
    return case
