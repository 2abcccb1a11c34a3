"""Finds the smallest fillet leg, or weld length, with which a joint passes every clause."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from compliance.errors import InputError
from compliance.joint.display import INFINITE, TOLERANCE
from compliance.joint.model import Joint
from compliance.joint.units import INCH
from compliance.mechanics import resize
from compliance.rules import library
from compliance.rules.checks import Standard, check, with_method
from compliance.rules.record import Entry, Item, Real, Record, Verdict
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


class Sizing(Item):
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

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


@dataclass(frozen=True)
class _Trial:
    record: Record
    entries: dict[str, Entry]

    def level(self, clause: str) -> float:
        entry = self.entries.get(clause)
        if entry is None or entry.utilization is None or entry.limit_state == "scope":
            return _FAR if entry and entry.status == "fail" else 0.0
        return min(entry.utilization, INFINITE)

    @property
    def failing(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.status == "fail"]


def _crossing(level: Callable[[float], float], low: float, high: float) -> float:
    """Where a utilization falls to 1, between a size that fails and one that does not.

    Most go as one over the size, so steps are by the secant in logarithms, with every third a halving.
    """
    for step in range(120):
        over, under = level(low), level(high)
        if high - low <= 1e-9 * high or abs(under - 1) <= TOLERANCE:
            break
        share = 0.5
        if step % 3 < 2 and under > 0 and over < _FAR:
            share = min(max(math.log(over) / math.log(over / under), 1e-12), 1 - 1e-12)
        middle = low * (high / low) ** share
        low, high = (middle, high) if level(middle) > 1 + TOLERANCE else (low, middle)
    return high


class _Search:
    def __init__(self, ruleset: Ruleset, resized: Callable[[float], Joint], sizes: list[float]) -> None:
        self.sizes = sizes

        @cache
        def trial(size: float) -> _Trial:
            record = check(resized(size), ruleset)
            return _Trial(record, {entry.clause: entry for entry in record.worst_by_clause()})

        self.trial = trial

    def first_pass(self, clause: str, start: float) -> float | None:
        """The least size above `start`, where the clause fails, at which it holds."""
        low = start
        for high in (size for size in self.sizes if size > start):
            if self.trial(high).level(clause) <= 1 + TOLERANCE:
                return _crossing(lambda size: self.trial(size).level(clause), low, high)
            low = high
        return None

    def run(self) -> tuple[float, list[Requirement], list[Entry]]:
        """Raises the size until nothing fails. Returns it, what each clause needed, and the clauses that none suits."""
        measurable = (size for size in self.sizes if self.trial(size).record.group)  # deductions may leave no throat
        size, needs = next(measurable, self.sizes[0]), {}
        for _ in range(20):
            if not (failing := self.trial(size).failing):
                break
            found = {entry.clause: self.first_pass(entry.clause, size) for entry in failing}
            for entry in failing:
                if (required := found[entry.clause]) is not None:
                    needs[entry.clause] = Requirement(**entry.model_dump(), required=required)
            if not any(found.values()):
                break
            size = max(filter(None, found.values()))
        return size, sorted(needs.values(), key=lambda need: -need.required), self.trial(size).failing


def _no_size(entry: Entry, governing: Requirement | None, vary: Vary, search: _Search, size: float) -> str:
    name = f"{entry.clause} ({entry.title}, {entry.reference})"
    if governing and any(search.trial(s).level(entry.clause) <= 1 + TOLERANCE for s in search.sizes if s < size):
        needed = search.trial(size).record.display.size(governing.required)
        return f"{governing.clause} needs a {vary} of {needed}, which {name} does not allow"
    return f"{name} fails whatever the {vary}"


def _sizes(vary: Vary, floor: float) -> list[float]:
    """The sizes that bracket a search."""
    low, high = max(_RANGE[vary][0], floor), _RANGE[vary][1]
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
    search = _Search(ruleset, way.joint, _sizes(vary, way.floor))
    required, needs, stuck = search.run()
    governing = needs[0] if needs else None
    step = INCH / 16 if joint.inch else 1.0
    record = search.trial(required).record
    reasons = [_no_size(entry, governing, vary, search, required) for entry in stuck]
    shop, welds = None, []
    if not stuck and record.utilization is not None:
        shop = step * math.ceil(required / step - 1e-7)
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
