"""Finds the least shop size for each member end of one detail, by trying them all at each size from the smallest up.

It follows `rules.sizing`: a leg serves when, under some distribution, nothing fails but limits of scope that no larger
leg would meet.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from compliance.joint.display import TOLERANCE
from compliance.joint.loads import Array, Cases
from compliance.joint.units import INCH
from compliance.mechanics.layout import WeldLayout
from compliance.rules.engine.assessment import distributions
from compliance.rules.sizing.search import DIP, RANGE
from compliance.schedule.ends import EndLoading
from compliance.schedule.judging import Judged, all_pass, alone, is_simple, judge
from compliance.schedule.template import Detail
from compliance.schedule.together import Together, batches

Mask = NDArray[np.bool_]
_SMALLEST_LEG, _LARGEST_LEG = RANGE["leg"]
_FAR_LEGS = np.geomspace(_SMALLEST_LEG, _LARGEST_LEG, 8).tolist()  # `size` asks if one of these mends a clause
_LARGEST_MINIMUM = 20.0  # mm; no standard's least fillet is larger
_WORTH_A_LOOK = 5_000  # load cases; fewer are tried sooner than their worst can be tried first


@dataclass(frozen=True)
class Sized:
    judged: Judged
    leg: float | None  # at which it was judged; None where the template gives every size
    serves: bool  # false if no leg does, or if nothing could be checked


def _fails(levels: Array) -> Mask:
    return levels > 1 + TOLERANCE


@dataclass(frozen=True)
class _Failure:
    """Of one member end, at the last leg with which all its cases were tried."""

    leg: float
    levels: Array  # (distributions, clauses)
    utilization: float  # under the best distribution
    worst_cases: EndLoading  # the worst under each distribution


def _only(loading: EndLoading, places: list[int]) -> EndLoading:
    cases = loading.cases
    ids = [cases.ids[place] for place in places]
    return replace(loading, cases=Cases(ids, cases.factored[places], cases.values[places], cases.at[places]))


class _EndSearch:
    def __init__(self, detail: Detail, loadings: Sequence[EndLoading]) -> None:
        self.detail, self.loadings, self.ruleset = detail, loadings, loadings[0].ruleset
        self.step = INCH / 16 if detail.joint.inch else 1.0
        self.of_scope = np.array([clause.limit_state == "scope" for clause in self.ruleset.clauses])
        self._earlier: dict[EndLoading, _Failure] = {}
        self._far: dict[tuple[EndLoading, float], Array] = {}

    def _legs(self) -> list[float]:
        """The shop sizes, from the first that meets the size limits that hold under any load."""
        legs = [self.step * count for count in range(1, int(_LARGEST_LEG / self.step) + 1)]
        ruleset, probe = self.ruleset, [_only(self.loadings[0], [0])]
        pairs = zip(ruleset.clauses, ruleset.clause_meanings, strict=True)
        limits = [each.limit_state == "detailing" and not meaning.levels & {"load", "cycle"} for each, meaning in pairs]
        for index, leg in enumerate(legs):
            if leg > _LARGEST_MINIMUM:
                break
            batch = Together(self.detail.with_leg(leg).model_copy(update={"cycles": []}), probe, first_only=True)
            if batch.has_welds and not _fails(batch.levels[0, 0, limits]).any():
                return legs[index:]
        return legs

    def _at_far_leg(self, loading: EndLoading, leg: float, others: Sequence[EndLoading]) -> Array:
        """NaN if no weld is left. It is worked out for the `others` too, which may ask next."""
        if (loading, leg) not in self._far:
            wanting = [each for each in others if (each, leg) not in self._far]
            batch = Together(self.detail.with_leg(leg), wanting)
            levels = batch.levels if batch.has_welds else np.full_like(batch.levels, np.nan)
            self._far |= {(each, leg): own for each, own in zip(wanting, levels, strict=True)}
        return self._far[loading, leg]

    def _beyond_mending(
        self, loading: EndLoading, leg: float, so_far: list[Array], others: Sequence[EndLoading]
    ) -> Mask:
        """(distributions, clauses): those that fail at this leg, and at every larger one."""
        far = [self._at_far_leg(loading, each, others) for each in _FAR_LEGS if each > leg]
        curve = np.array([*so_far, *(each for each in far if not np.isnan(each).any())])
        dips = curve.min(axis=0) < DIP * np.minimum(curve[0], curve[-1])
        return np.asarray(_fails(curve[len(so_far) - 1 :]).all(axis=0) & ~dips)

    def _serves(self, loading: EndLoading, leg: float, levels: Array, others: Sequence[EndLoading]) -> bool:
        failing = _fails(levels)
        holds = ~failing[:, ~self.of_scope].any(axis=1)  # by distribution
        if not holds.any() or not failing.any(axis=1).all():
            return bool(holds.any())
        mendable = failing & ~self._beyond_mending(loading, leg, [levels], others)
        return bool((holds & ~mendable.any(axis=1)).any())

    def _falling_slowly(self, loading: EndLoading, leg: float, levels: Array) -> Mask:
        """The failing clauses that a larger leg does little for. A weld's utilization goes as one over its leg."""
        if (earlier := self._earlier.get(loading)) is None:
            return np.zeros(levels.shape, dtype=bool)
        return np.asarray(_fails(levels) & (levels >= earlier.levels * np.sqrt(earlier.leg / leg)))

    def _bars_all(self, failing: Mask) -> bool:
        return bool(failing[:, ~self.of_scope].any(axis=1).all())

    def _is_hopeless(self, stuck: Mask, levels: Array) -> bool:
        """Under every distribution something is stuck, and under one of them nothing else fails."""
        return self._bars_all(stuck) and not (_fails(levels) & ~stuck).any(axis=1).all()

    def _sure_to_fail(self, leg: float, waiting: list[EndLoading]) -> Iterator[EndLoading]:
        """An end whose worst cases still fail need not have the others tried with this leg."""
        earlier = {each: self._earlier[each] for each in waiting if each in self._earlier}
        likely = {known.worst_cases: each for each, known in earlier.items() if known.utilization * known.leg > leg}
        if self.detail.joint.cycles or sum(len(each.cases.ids) for each in likely.values()) < _WORTH_A_LOOK:
            return
        for worst in batches(self.detail.joint, list(likely)):
            for cases, levels in zip(worst, Together(self.detail.with_leg(leg), worst).levels, strict=True):
                may_be_hopeless = self._bars_all(self._falling_slowly(likely[cases], leg, levels))
                if self._bars_all(_fails(levels)) and not may_be_hopeless:
                    yield likely[cases]

    def _settled(self, batch: Together, leg: float, last: bool) -> dict[int, bool]:
        """By their places, the ends whose search stops at this leg, and whether it serves them."""
        loadings, levels = batch.loadings, batch.levels
        settled = {
            place: True for place, each in enumerate(loadings) if self._serves(each, leg, levels[place], loadings)
        }
        failing = [(place, each) for place, each in enumerate(loadings) if place not in settled]
        stalled = {place: self._falling_slowly(each, leg, levels[place]) for place, each in failing}
        slow = [each for place, each in failing if self._is_hopeless(stalled[place], levels[place])]
        for place, each in failing:
            own = levels[place]
            so_far = [self._earlier[each].levels, own] if each in slow else []
            if last or (so_far and self._is_hopeless(self._beyond_mending(each, leg, so_far, slow), own)):
                settled[place] = False
            utilization = min(float(trial.utilization[place]) for trial in batch.trials)
            worst = _only(each, sorted({trial.worst_case(place) for trial in batch.trials}))
            self._earlier[each] = _Failure(leg, own, utilization, worst)
        return settled

    def _at(self, leg: float, loadings: list[EndLoading], last: bool) -> Iterator[tuple[EndLoading, Sized]]:
        """Those of a batch whose search ends at this leg."""
        batch = Together(self.detail.with_leg(leg), loadings)
        serves = self._settled(batch, leg, last) if batch.has_welds else {}
        for place, judged in judge(batch, serves).items():
            loading = loadings[place]
            if serves[place] and judged.verdict == "fail" and len(loadings) > 1:  # the batch hid a clause
                yield from _EndSearch(self.detail, [loading]).run()
            else:
                checked = judged.verdict != "fail" and judged.utilization is not None
                yield loading, Sized(judged, leg, serves[place] and checked)

    def run(self) -> Iterator[tuple[EndLoading, Sized]]:
        waiting, legs = dict.fromkeys(self.loadings), self._legs()
        for leg in legs:
            passed_over = set() if leg == legs[-1] else set(self._sure_to_fail(leg, list(waiting)))
            for loadings in batches(self.detail.joint, [each for each in waiting if each not in passed_over]):
                for loading, sized in self._at(leg, loadings, last=leg == legs[-1]):
                    del waiting[loading]
                    yield loading, sized
            if not waiting:
                return
        for loading in waiting:  # the ruleset left them no weld
            yield loading, Sized(alone(self.detail.with_leg(legs[0]), loading), legs[0], serves=False)


def checked(detail: Detail, leg: float | None, loadings: Sequence[EndLoading]) -> Iterator[tuple[EndLoading, Judged]]:
    joint = detail.with_leg(leg)
    for own in batches(joint, loadings):
        found = judge(Together(joint, own), range(len(own)))
        yield from ((own[place], judged) for place, judged in found.items())


def unless_all_pass(
    detail: Detail, leg: float | None, loadings: Sequence[EndLoading]
) -> Iterator[tuple[EndLoading, Judged]]:
    """As `checked`, but silent on the batches that pass whole under the first distribution, as most do."""
    joint = detail.with_leg(leg)
    for own in batches(joint, loadings):
        first = distributions(WeldLayout(own[0].on(joint)), own[0].ruleset)[0]
        if not (is_simple(joint, own[0]) and all_pass(joint, own, first)):
            yield from checked(detail, leg, own)


def _sized_under_every_reading(detail: Detail, loadings: Sequence[EndLoading]) -> Iterator[tuple[EndLoading, Sized]]:
    """Each end takes the leg of the reading that needs the most, and is then judged under them all."""
    found: dict[EndLoading, list[Sized]] = {loading: [] for loading in loadings}
    for reading in loadings[0].ruleset.readings:
        originals = {replace(loading, ruleset=reading): loading for loading in loadings}
        for under_reading, result in _EndSearch(detail, list(originals)).run():
            found[originals[under_reading]].append(result)

    for loading, results in found.items():
        worst = max(results, key=lambda result: (not result.serves, result.leg))
        judged = alone(detail.with_leg(worst.leg), loading)
        yield loading, Sized(judged, worst.leg, serves=worst.serves and judged.verdict != "fail")


def sized(detail: Detail, loadings: Sequence[EndLoading]) -> Iterator[tuple[EndLoading, Sized]]:
    """Each as soon as it is found. They all have one ruleset."""
    if detail.sized and len(loadings[0].ruleset.readings) > 1:
        return _sized_under_every_reading(detail, loadings)
    if detail.sized:
        return _EndSearch(detail, loadings).run()
    return ((loading, Sized(judged, None, serves=True)) for loading, judged in checked(detail, None, loadings))
