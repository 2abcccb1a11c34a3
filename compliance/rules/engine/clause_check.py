"""Evaluates one clause at one site over all its load cases, and finds the worst of them."""

import math
from typing import NamedTuple

import numpy as np

from compliance.joint.display import TOLERANCE
from compliance.joint.loads import Array
from compliance.rules.engine.namespace import Namespace, pick
from compliance.rules.language.arithmetic import Value, anywhere, divide
from compliance.rules.language.schema import STRENGTH, Clause
from compliance.rules.names.site import Missing
from compliance.rules.record import SEVERITY, Status

TIE = 1e-11  # values this close are equal, so that rounding does not choose between symmetric points
EQUALLY_CRITICAL = 1e-7  # elements this close in their share of the deformation at fracture are tied


class ClauseCheck(NamedTuple):
    """A clause's result at its worst element."""

    status: Status
    score: float = -math.inf  # the utilization, or -inf where there is none
    priority: float = 0.0  # settles a tie in favor of the critical element
    point: int = 0
    case: int = 0
    same_in_all: bool = False  # one result stands for every case, as a sum over cycles does
    reason: str | None = None  # why the clause was not calculated at all

    def exceeds(self, other: "ClauseCheck") -> bool:
        if math.isclose(self.score, other.score, rel_tol=TIE):
            return self.priority > other.priority + TIE
        return self.score > other.score

    def worse_than(self, other: "ClauseCheck | None") -> bool:
        if other is None:
            return True
        if self.status != other.status:
            return SEVERITY[self.status] > SEVERITY[other.status]
        return self.exceeds(other)


def largest(values: Array, priority: Array | None = None) -> tuple[int, int]:
    """The point and case of the greatest of (points, cases) values: the first case, if several are equal."""
    peaks = values.max(axis=0)
    return _place_of(float(peaks.max()), peaks, values, priority)


def _place_of(top: float, peaks: Array, values: Array, priority: Array | None) -> tuple[int, int]:
    """`top` is the greatest of the values, and `peaks` has the greatest in each case."""
    floor = top - TIE * abs(top) if math.isfinite(top) else top
    case = int((peaks >= floor).argmax()) if len(peaks) > 1 else 0
    if len(values) == 1:
        return 0, case
    tied = values[:, case] >= floor
    if priority is not None and priority.shape == values.shape:
        ranks = np.where(tied, priority[:, case], -1.0)
        tied = ranks >= ranks.max() - EQUALLY_CRITICAL
    return int(tied.argmax()), case


def _ratio(demand: Value, capacity: Value) -> Value:
    ratio = divide(demand, capacity)
    if anywhere(capacity <= 0):  # nothing to resist with, or a limit below zero
        return np.where(capacity <= 0, np.where(demand > capacity, np.inf, 0 * demand), ratio)
    return ratio


def _of_signed_demand(demand: Value, capacity: Value) -> Value:
    """Return the utilization of a strength clause whose demand is below zero somewhere.

    Its author may have forgotten abs(), or may mean that only one sign counts. A negative demand that is within the
    capacity passes either way, and counts by its size. One that is beyond the capacity is not known.
    """
    by_size = _ratio(abs(demand), capacity)
    in_doubt = (demand < 0) & (by_size > 1 + TOLERANCE)
    return np.where(in_doubt, np.nan, by_size)


def _utilization(clause: Clause, namespace: Namespace) -> Value:
    """Demand over capacity: -inf where the clause does not apply, and NaN where it is not known.

    A condition has the value 1 where it holds, 0 where it does not and NaN where that is not known. So multiplying by
    `applies` passes NaN on. A `require` gives 0 or infinity. The result is None if the clause applies nowhere.
    """
    applies = namespace(clause.applies) if clause.applies else 1.0
    if not anywhere(applies):
        return None
    if clause.require:
        holds = namespace(clause.require)
        result = np.where(holds == 0, np.inf, 1 - holds)
    else:
        demand, capacity = namespace(clause.demand or ""), namespace(clause.capacity or "")
        if clause.limit_state in STRENGTH and anywhere(demand < 0):
            result = _of_signed_demand(demand, capacity)
        else:
            result = _ratio(demand, capacity)
    if isinstance(applies, float):
        return result if applies == 1 else result * applies
    return np.where(applies == 0, -np.inf, result * applies)


def _status(clause: Clause, utilization: float) -> Status:
    if utilization <= 1 + TOLERANCE:
        return "pass"
    return "not_checked" if clause.limit_state == "scope" else "fail"


def check_clause(clause: Clause, namespace: Namespace) -> tuple[ClauseCheck, Value]:
    """The clause's worst element, and each case's utilization: one number for all, or None if it applies to none."""
    try:
        utilization = None if clause.waived else _utilization(clause, namespace)
    except Missing as missing:
        return ClauseCheck("not_checked", reason=str(missing)), math.nan
    if utilization is None:
        reason = clause.waived or clause.otherwise or f"applies only if {clause.applies}"
        return ClauseCheck("not_applicable", reason=reason), None
    loading = namespace.site.loading
    to_fracture = loading.about_center.to_fracture if loading and loading.about_center else None
    if isinstance(utilization, float) or utilization.size == 1:
        return _of_one_value(clause, pick(utilization, 0, 0), to_fracture)
    return _of_many_values(clause, utilization if utilization.ndim == 2 else utilization[None], to_fracture)


def _of_one_value(clause: Clause, utilization: float, to_fracture: Array | None) -> tuple[ClauseCheck, float]:
    if math.isnan(utilization):
        return ClauseCheck("not_checked", same_in_all=True), utilization
    priority = 0.0 if to_fracture is None else pick(to_fracture, 0, 0)
    return ClauseCheck(_status(clause, utilization), utilization, priority, same_in_all=True), utilization


def _of_many_values(clause: Clause, utilization: Array, to_fracture: Array | None) -> tuple[ClauseCheck, Value]:
    peaks = np.maximum.reduce(utilization) if len(utilization) > 1 else utilization[0]
    same_in_all = len(peaks) == 1
    top = float(peaks.item() if same_in_all else peaks.max())
    by_case = top if same_in_all else peaks
    if math.isnan(top):  # a failure that is known outranks what is not known
        unknown = np.isnan(utilization)
        utilization = np.where(unknown, -np.inf, utilization)
        peaks = utilization.max(axis=0)
        if (top := float(peaks.max())) <= 1 + TOLERANCE:
            point, case = largest(unknown.astype(float))
            return ClauseCheck("not_checked", point=point, case=case, same_in_all=same_in_all), by_case
    point, case = _place_of(top, peaks, utilization, to_fracture)
    priority = 0.0 if to_fracture is None else pick(to_fracture, point, case)
    return ClauseCheck(_status(clause, top), utilization.item(point, case), priority, point, case, same_in_all), by_case
