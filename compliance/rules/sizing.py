"""Finds the smallest fillet leg, or weld length, with which a joint passes every clause."""

import math
from collections.abc import Callable
from typing import Literal

from compliance.errors import InputError
from compliance.joint.display import TOLERANCE, Display
from compliance.joint.model import Joint
from compliance.joint.units import INCH
from compliance.mechanics import resize
from compliance.rules import library
from compliance.rules.checks import Standard, check, with_method
from compliance.rules.evaluation import Evaluation
from compliance.rules.record import Item, Output, Real, Record, Verdict
from compliance.rules.ruleset import Ruleset

Vary = Literal["leg", "length"]
_RANGE = {"leg": (0.5, 150.0), "length": (1.0, 100_000.0)}  # mm
_FAR = 1e6  # the utilization that stands for a limit with none


class Requirement(Item):
    """The size that one clause needs."""

    clause: str
    title: str
    reference: str
    limit_state: str
    required: Real


class SizedWeld(Item):
    id: str
    required: Real
    shop_size: Real | None


class Sizing(Output):
    """Sizes are in mm. When the length is varied, they are those of the longest weld that changes."""

    standard: str
    vary: Vary
    verdict: Verdict  # `fail` when no size can pass, and `incomplete` when a clause could not be checked
    required: Real | None
    shop_size: Real | None  # the next whole mm or sixteenth of an inch; None if that is too large to pass
    governing: Requirement | None
    requirements: list[Requirement]  # largest first
    balanced: bool
    welds: list[SizedWeld]
    reasons: list[str]
    record: Record | None  # the check at the shop size, or where there is none at the required size


def _crossing(level: Callable[[float], float], low: float, high: float, precision: float = 1e-9) -> float:
    """Where a utilization falls to 1, between a size that fails and one that does not.

    Most go as one over the size, so steps are by the secant in logarithms, with every third a halving.
    """
    for step in range(120):
        over, under = level(low), level(high)
        if high - low <= precision * high or abs(under - 1) <= TOLERANCE:
            break
        share = 0.5
        if step % 3 < 2 and under > 0 and over < _FAR:
            share = min(max(math.log(over) / math.log(over / under), 1e-12), 1 - 1e-12)
        middle = low * (high / low) ** share
        low, high = (middle, high) if level(middle) > 1 + TOLERANCE else (low, middle)
    return high


class _Search:
    def __init__(self, ruleset: Ruleset, resized: Callable[[float], Joint], sizes: list[float]) -> None:
        self.ruleset, self.resized, self.sizes = ruleset, resized, sizes
        self._trials: dict[float, dict[int, float] | None] = {}

    def levels(self, size: float) -> dict[int, float] | None:
        """Each clause's utilization at a size, by its place. None if deductions leave no weld."""
        if size not in self._trials:
            run = Evaluation(self.resized(size), self.ruleset, explained=False)
            levels: dict[int, float] = {}
            for (clause, _, _), finding in run.tally.findings.items():
                if finding.status in ("pass", "fail"):
                    levels[clause] = max(min(finding.score, _FAR), levels.get(clause, 0.0))
            self._trials[size] = levels if run.group else None
        return self._trials[size]

    def level(self, clause: int, size: float) -> float:
        return (self.levels(size) or {}).get(clause, 0.0)

    def failing(self, size: float) -> list[int]:
        return [clause for clause, level in (self.levels(size) or {}).items() if level > 1 + TOLERANCE]

    def first_pass(self, clause: int, low: float) -> float | None:
        """The least size above `low`, where the clause fails, at which it holds."""
        sizes = [low, *(size for size in self.sizes if size > low and self.levels(size) is not None)]
        high = next((size for size in sizes if clause not in self.failing(size)), None)
        if high is None:  # a reduction for length can leave a window between two of the sizes tried
            best = min(range(len(sizes)), key=lambda place: self.level(clause, sizes[place]))
            if 0 < best < len(sizes) - 1 and self.level(clause, sizes[best]) < 0.999 * self.level(clause, sizes[-1]):
                high = self._easiest(clause, sizes[best - 1], sizes[best + 1])
        if high is None or clause in self.failing(high):
            return None
        return _crossing(lambda size: self.level(clause, size), max(size for size in sizes if size < high), high)

    def _easiest(self, clause: int, low: float, high: float) -> float:
        """Where a clause's utilization is least between two sizes, by thirds."""
        while high - low > 1e-3 * high:
            one, other = low + (high - low) / 3, high - (high - low) / 3
            low, high = (low, other) if self.level(clause, one) <= self.level(clause, other) else (one, high)
        return low

    def run(self) -> tuple[float, list[Requirement]]:
        """Raises the size until nothing fails that a larger one would mend. Returns it, and what each clause needed."""
        size = self._start()
        needs: dict[int, float] = {}
        for _ in range(20):
            found = {clause: least for clause in self.failing(size) if (least := self.first_pass(clause, size))}
            if not found:
                break
            needs |= found
            size = max(found.values())
        return size, [self._requirement(*need) for need in sorted(needs.items(), key=lambda need: -need[1])]

    def _requirement(self, place: int, required: float) -> Requirement:
        clause = self.ruleset.clauses[place]
        named = {"clause": clause.id, "title": clause.title or clause.id, "reference": clause.reference}
        return Requirement(**named, limit_state=clause.limit_state, required=required)

    def _start(self) -> float:
        """The smallest size at which some weld is left after the ruleset's deductions."""
        high = next((size for size in self.sizes if self.levels(size) is not None), self.sizes[0])
        if high == self.sizes[0]:
            return high
        return _crossing(lambda size: 0.0 if self.levels(size) is not None else _FAR, self.sizes[0], high, 1e-3)

    def why_none(self, place: int, size: float, vary: Vary, governing: Requirement | None, display: Display) -> str:
        clause = self.ruleset.clauses[place]
        name = f"{clause.id} ({clause.title or clause.limit_state}, {clause.reference})"
        if governing and any(self.levels(s) and place not in self.failing(s) for s in self.sizes if s < size):
            return (
                f"{governing.clause} needs a {vary} of {display.size(governing.required)}, which {name} does not allow"
            )
        return f"{name} fails whatever the {vary}"


def _sizes(vary: Vary) -> list[float]:
    """The sizes that bracket a search."""
    low, high = _RANGE[vary]
    count = max(2, math.ceil(math.log(high / low) / math.log(2.5 if vary == "leg" else 2)))
    return [low * (high / low) ** (i / count) for i in range(count + 1)]


def size(
    joint: Joint,
    standard: Standard | None = None,
    *,
    vary: Vary = "leg",
    method: str | None = None,
    balance: bool = True,
) -> Sizing:
    """The smallest common leg of the joint's fillets, or the shortest length of its welds, that passes.

    With `balance`, two edge welds share their length so that their centroid lies on the load's line.
    """
    if vary not in _RANGE:
        raise InputError(f"cannot vary '{vary}'; choose leg or length")
    joint, ruleset = with_method(joint, method), library.find(standard, joint)
    way = resize.by_leg(joint) if vary == "leg" else resize.by_length(joint, balance)
    search = _Search(ruleset, way.joint, _sizes(vary))
    required, needs = search.run()
    stuck = search.failing(required)
    governing = needs[0] if needs else None
    step = INCH / 16 if joint.inch else 1.0
    record = check(way.joint(required), ruleset)
    reasons = [search.why_none(place, required, vary, governing, record.display) for place in stuck]
    shop, welds = None, []
    if not stuck and record.utilization is not None:
        shop = resize.next_step(required, step)
        at_shop = check(way.joint(shop, step), ruleset)
        if at_shop.verdict == "fail":
            shop = None
            failing = ", ".join(dict.fromkeys(entry.clause for entry in at_shop.trace if entry.status == "fail"))
            reasons.append(f"the exact {vary} passes, but the next shop size fails {failing}")
        else:
            record = at_shop
        rounded = way.sizes(shop, step) if shop else {}
        welds = [SizedWeld(id=k, required=v, shop_size=rounded.get(k)) for k, v in way.sizes(required, None).items()]
    return Sizing(
        standard=ruleset.name,
        vary=vary,
        verdict="fail" if stuck else record.verdict,
        required=required if welds else None,
        shop_size=shop,
        governing=governing,
        requirements=needs,
        balanced=way.balanced,
        welds=welds,
        reasons=reasons + record.reasons,
        record=record if welds else None,
    )
