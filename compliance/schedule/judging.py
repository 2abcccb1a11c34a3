"""Says of each member end in a batch what `check` says of it alone.

A plain pass or fail is read from the batch. Anything else is checked alone, which is slower and gives the reasons.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from compliance.joint.display import TOLERANCE
from compliance.joint.model import Distribution, Joint
from compliance.rules.engine import load_doubts
from compliance.rules.engine.assessment import DistributionRank
from compliance.rules.record import Record, Verdict
from compliance.rules.runs import outline
from compliance.schedule.ends import EndLoading, joined
from compliance.schedule.together import Together, Trial


@dataclass(frozen=True)
class Judged:
    verdict: Verdict
    utilization: float | None
    clause: str | None
    load: str | None
    failing: tuple[str, ...] = ()  # the clauses that fail
    reasons: tuple[str, ...] = ()  # why the check is not complete

    @classmethod
    def of(cls, record: Record) -> "Judged":
        governing = record.governing
        failing = tuple(dict.fromkeys(entry.clause for entry in record.trace if entry.status == "fail"))
        clause, load = (governing.clause, governing.load) if governing else (None, None)
        return cls(record.verdict, record.utilization, clause, load, failing, tuple(record.reasons))


def alone(joint: Joint, loading: EndLoading) -> Judged:
    return Judged.of(outline(loading.on(joint), loading.ruleset))


def _best(trials: Sequence[Trial], place: int) -> Trial:
    def standing(trial: Trial) -> DistributionRank:
        return DistributionRank(float(trial.utilization[place]), bool(trial.unknown[place]))

    best = trials[0]
    for trial in trials[1:]:
        if standing(trial).is_better_than(standing(best)):
            best = trial
    return best


def is_simple(joint: Joint, loading: EndLoading) -> bool:
    """A check has further steps for drawn welds, for cycles, for loads of two bases and for a ruleset's readings."""
    if len(loading.ruleset.readings) > 1:
        return False
    factored = loading.cases.factored
    screened = factored.any() and not factored.all() and joint.options.other_basis != "ignore"
    return joint.placed_on_section and not (joint.cycles or screened)


def _can_be_read(batch: Together) -> bool:
    in_doubt = batch.geometry.layout.steelwork.in_doubt
    return batch.has_welds and is_simple(batch.joint, batch.loadings[0]) and not in_doubt


def _is_plain(batch: Together, best: Trial, place: int) -> bool:
    in_doubt = any(trial.in_doubt[place] for trial in batch.trials)
    in_doubt = in_doubt or load_doubts.may_arise(batch.loadings[place].cases, best.worst_case(place))
    return not in_doubt and not best.unknown[place] and math.isfinite(best.utilization[place])


def all_pass(joint: Joint, loadings: Sequence[EndLoading], distribution: Distribution) -> bool:
    """By a whole check of a batch's cases together. Then each end passes alone, under its best distribution."""
    options = joint.options.model_copy(update={"distribution": distribution})
    loaded = joint.model_copy(update={"options": options}).with_table(joined([each.cases for each in loadings]))
    return outline(loaded, loadings[0].ruleset).verdict == "pass"


def _read(batch: Together, trial: Trial, places: list[int]) -> dict[int, Judged]:
    """Of the ends for which this distribution is the best."""
    ruleset, found = batch.ruleset, {}
    clauses, cases = trial.governing()
    for place in places:
        by_load = "load" in ruleset.clause_meanings[clauses[place]].levels
        load = batch.loadings[place].cases.ids[cases[place]] if by_load else None
        failing = tuple(ruleset.clauses[each].id for each in np.flatnonzero(trial.levels[place] > 1 + TOLERANCE))
        utilization, clause = float(trial.utilization[place]), ruleset.clauses[clauses[place]].id
        found[place] = Judged("fail" if failing else "pass", utilization, clause, load, failing)
    passing = [batch.loadings[place] for place in places if found[place].verdict == "pass"]
    if passing and not all_pass(batch.joint, passing, trial.name):  # no pass rests on the reading above alone
        return {}
    return {place: _with_table_doubts(judged, batch.loadings[place]) for place, judged in found.items()}


def _with_table_doubts(judged: Judged, loading: EndLoading) -> Judged:
    """Such as that its cases are not combinations."""
    if not loading.cases.unsettled:
        return judged
    verdict: Verdict = "fail" if judged.verdict == "fail" else "incomplete"
    return replace(judged, verdict=verdict, reasons=tuple(loading.cases.unsettled))


def judge(batch: Together, places: Iterable[int]) -> dict[int, Judged]:
    """For the ends at these places in the batch."""
    places = list(places)
    plain: dict[Trial, list[int]] = defaultdict(list)
    if places and _can_be_read(batch):
        for place in places:
            best = _best(batch.trials, place)
            if _is_plain(batch, best, place):
                plain[best].append(place)
    found: dict[int, Judged] = {}
    for trial, own in plain.items():
        found |= _read(batch, trial, own)
    return {place: found.get(place) or alone(batch.joint, batch.loadings[place]) for place in places}
