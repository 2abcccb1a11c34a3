"""Searches for the least size: each failing clause is followed up to where it holds, under each distribution."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from compliance.joint.display import TOLERANCE, Display
from compliance.joint.model import Distribution
from compliance.mechanics import resize
from compliance.mechanics.layout import WeldLayout
from compliance.rules.engine import assessment
from compliance.rules.engine.geometry import Geometry
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.sizing.results import Requirement, Vary

RANGE = {"leg": (0.5, 150.0), "length": (1.0, 100_000.0)}  # mm
_GROWTH = {"leg": 2.5, "length": 2.0}  # the most by which one bracketing size exceeds the one before it
_JUST_BELOW = 1 - 1e-8  # of a size: clear of the search's precision, and far finer than any size that is shown
_FAR = 1e6  # the utilization that stands for a limit with none
_MOST_STEPS = 120  # toward one crossing; every third halves the bracket
_MOST_RAISES = 20  # of the size, each of which may bring another clause to fail
DIP = 0.999  # a utilization this much lower in the middle of a range may pass between two of the sizes tried
_ROUGH = 1e-3  # the precision of a size that only starts another search


def _crossing(level: Callable[[float], float], low: float, high: float, precision: float = 1e-9) -> float:
    """Where a utilization falls to 1, between a size that fails and one that does not.

    Most go as one over the size, so steps are by the secant in logarithms, with every third a halving.
    """
    for step in range(_MOST_STEPS):
        over, under = level(low), level(high)
        if high - low <= precision * high or abs(under - 1) <= TOLERANCE:
            break
        share = 0.5
        if step % 3 < 2 and under > 0 and over < _FAR:
            share = min(max(math.log(over) / math.log(over / under), 1e-12), 1 - 1e-12)
        middle = low * (high / low) ** share
        if level(middle) > 1 + TOLERANCE:
            low = middle
        else:
            high = middle
    return high


class _Search:
    """Under one distribution, so that each clause's utilization changes smoothly with the size."""

    def __init__(self, ruleset: Ruleset, way: resize.Resizing, sizes: list[float], distribution: Distribution) -> None:
        self.ruleset, self.way, self.sizes, self.distribution = ruleset, way, sizes, distribution
        self._trials: dict[float, dict[int, float] | None] = {}
        self._alone: dict[tuple[int, float], float] = {}  # of one clause, at a size where the others were not tried

    def levels(self, size: float) -> dict[int, float] | None:
        """Each clause's utilization at a size, by its place. None if deductions leave no weld."""
        if size not in self._trials:
            self._trials[size] = self._try(size)
        return self._trials[size]

    def _try(self, size: float, only: int | None = None) -> dict[int, float] | None:
        run = assessment.trial(Geometry(self.way.joint(size), self.ruleset), self.distribution, only)
        levels: dict[int, float] = {}
        for (clause, _, _), check in run.results.checks.items():
            if check.score > -math.inf:  # a limit of scope too, which a larger weld may meet
                levels[clause] = max(min(check.score, _FAR), levels.get(clause, 0.0))
        return levels if run.group else None

    def level(self, clause: int, size: float) -> float:
        if size in self._trials:
            return (self._trials[size] or {}).get(clause, 0.0)
        if (clause, size) not in self._alone:
            self._alone[clause, size] = (self._try(size, clause) or {}).get(clause, 0.0)
        return self._alone[clause, size]

    def failing(self, size: float) -> list[int]:
        return [clause for clause, level in (self.levels(size) or {}).items() if level > 1 + TOLERANCE]

    def first_pass(self, clause: int, low: float) -> float | None:
        """The least size above `low`, where the clause fails, at which it holds."""
        sizes = [low, *(size for size in self.sizes if size > low and self.levels(size) is not None)]
        high = next((size for size in sizes if clause not in self.failing(size)), None)
        if high is None:  # a reduction for length can leave a window between two of the sizes tried
            best = min(range(len(sizes)), key=lambda place: self.level(clause, sizes[place]))
            if 0 < best < len(sizes) - 1 and self.level(clause, sizes[best]) < DIP * self.level(clause, sizes[-1]):
                high = self._easiest(clause, sizes[best - 1], sizes[best + 1])
        if high is None or clause in self.failing(high):
            return None
        return _crossing(lambda size: self.level(clause, size), max(size for size in sizes if size < high), high)

    def _easiest(self, clause: int, low: float, high: float) -> float:
        """Where a clause's utilization is least between two sizes, by thirds."""
        while high - low > _ROUGH * high:
            one, other = low + (high - low) / 3, high - (high - low) / 3
            if self.level(clause, one) <= self.level(clause, other):
                high = other
            else:
                low = one
        return low

    def run(self) -> tuple[float, list[Requirement]]:
        """Raises the size until nothing fails that a larger one would mend. Returns it, and what each clause needed."""
        size = self._start()
        needs: dict[int, float] = {}
        for _ in range(_MOST_RAISES):
            found = {clause: least for clause in self.failing(size) if (least := self.first_pass(clause, size))}
            if not found:
                break
            needs |= found
            size = max(found.values())
        return size, [self._requirement(*need) for need in sorted(needs.items(), key=lambda need: -need[1])]

    def _requirement(self, place: int, required: float) -> Requirement:
        clause = self.ruleset.clauses[place]
        return Requirement(
            clause=clause.id,
            title=clause.title or clause.id,
            reference=clause.reference,
            limit_state=clause.limit_state,
            required=required,
        )

    def _start(self) -> float:
        """The smallest size at which some weld is left after the ruleset's deductions."""
        high = next((size for size in self.sizes if self.levels(size) is not None), self.sizes[0])
        if high == self.sizes[0]:
            return high
        return _crossing(lambda size: 0.0 if self.levels(size) is not None else _FAR, self.sizes[0], high, _ROUGH)

    def why_none(self, place: int, size: float, vary: Vary, governing: Requirement | None, display: Display) -> str:
        clause = self.ruleset.clauses[place]
        name = f"{clause.id} ({clause.title or clause.limit_state}, {clause.reference})"
        if governing and any(self.levels(s) and place not in self.failing(s) for s in self.sizes if s < size):
            return (
                f"{governing.clause} needs a {vary} of {display.size(governing.required)}, which {name} does not allow"
            )
        if math.isinf(self.way.largest):
            return f"{name} fails whatever the {vary}"
        return f"{name} fails whatever the {vary}, up to the {display.size(self.way.largest)} that there is room for"


def _sizes(vary: Vary, largest: float) -> list[float]:
    """The sizes that bracket a search."""
    low, high = RANGE[vary]
    high = max(min(high, largest), 2 * low)
    count = max(2, math.ceil(math.log(high / low) / math.log(_GROWTH[vary])))
    return [low * (high / low) ** (i / count) for i in range(count + 1)]


@dataclass(frozen=True)
class Least:
    search: _Search
    size: float
    needs: list[Requirement]
    stuck: list[int]  # the clauses that fail at that size, and that no larger one mends

    @property
    def rank(self) -> tuple[float, float]:
        """One that passes comes before any that does not."""
        worst = max((self.search.level(clause, self.size) for clause in self.stuck), default=0.0)
        return worst, round(self.size, 6)


def _cannot_need_less(search: _Search, best: Least) -> bool:
    """Whether a search can be spared, as a clause that only a larger leg mends fails just below the best leg so far."""
    if best.stuck:
        return False
    needed = {need.clause for need in best.needs if need.limit_state in ("weld_metal", "detailing")}
    return any(search.ruleset.clauses[place].id in needed for place in search.failing(_JUST_BELOW * best.size))


def least_size(ruleset: Ruleset, way: resize.Resizing, vary: Vary) -> Least:
    """Return the least size that serves under every reading of the ruleset. Most rulesets have only one."""
    by_reading = [_least_in_one_reading(reading, way, vary) for reading in ruleset.readings]
    return max(by_reading, key=lambda least: least.rank)


def _least_in_one_reading(ruleset: Ruleset, way: resize.Resizing, vary: Vary) -> Least:
    """Under the distribution that needs the least."""
    found: list[Least] = []
    for name in assessment.distributions(WeldLayout(way.original), ruleset):
        search = _Search(ruleset, way, _sizes(vary, way.largest), name)
        if vary == "leg" and found and _cannot_need_less(search, min(found, key=lambda least: least.rank)):
            continue
        size, needs = search.run()
        stuck = [place for place in search.failing(size) if ruleset.clauses[place].limit_state != "scope"]
        found.append(Least(search, size, needs, stuck))
    return min(found, key=lambda least: least.rank)
