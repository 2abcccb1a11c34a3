"""A record's welds as the report lists them: numbered, and gathered into types that share a welding symbol."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from compliance.joint.fields import declared_units
from compliance.joint.model import BASE_UNITS
from compliance.joint.welds import PATCHES, Weld
from compliance.mechanics import profile
from compliance.report.typeset import Units
from compliance.rules.record import Record

KINDS = {
    "fillet": "Fillet",
    "cjp": "Complete-joint-penetration groove",
    "pjp": "Partial-joint-penetration groove",
    "flare_bevel": "Flare-bevel groove",
    "flare_v": "Flare-V groove",
    "plug": "Plug",
    "slot": "Slot",
    "spot": "Spot",
    "seam": "Seam",
}
_PLACE = {"id", "start", "end", "center", "radius", "arc", "side"}
_NOT_LENGTHS = {"angle": "°", "groove_angle": "°", "kfs": ""}


@dataclass(frozen=True)
class WeldType:
    weld: Weld  # the first of them
    numbers: list[int]
    all_round: bool


def welds_of(record: Record) -> list[Weld]:
    token = declared_units.set(BASE_UNITS)
    try:
        return [Weld.model_validate(weld) for weld in record.joint["welds"]]
    finally:
        declared_units.reset(token)


def numbers_of(record: Record) -> dict[str, int]:
    return {weld["id"]: number for number, weld in enumerate(record.joint["welds"], 1)}


def on_arc(weld: Weld, degrees: float) -> tuple[float, float]:
    assert weld.center and weld.radius
    angle = math.radians(degrees)
    return weld.center[0] + weld.radius * math.cos(angle), weld.center[1] + weld.radius * math.sin(angle)


def _closed(welds: list[Weld]) -> bool:
    """Whether the welds have no free end."""
    ends: Counter[tuple[float, float]] = Counter()
    for weld in welds:
        if weld.kind in PATCHES or weld.intermittent:
            return False
        both = (weld.start, weld.end) if weld.start and weld.end else [on_arc(weld, a) for a in weld.arc or (0, 0)]
        ends.update((round(x, 3), round(y, 3)) for x, y in both)
    return all(count == 2 for count in ends.values())


def slot_length(weld: Weld) -> float | None:
    return math.dist(weld.start, weld.end) if weld.kind == "slot" and weld.start and weld.end else None


def weld_types(welds: list[Weld]) -> list[WeldType]:
    alike: dict[str, list[int]] = {}
    for number, weld in enumerate(welds, 1):
        alike.setdefault(f"{weld.model_dump(exclude=_PLACE)} {slot_length(weld) or 0:.6g}", []).append(number)
    return [WeldType(welds[n[0] - 1], n, _closed([welds[i - 1] for i in n])) for n in alike.values()]


def _spelled(value: object, key: str, units: Units) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:g}{_NOT_LENGTHS[key]}" if key in _NOT_LENGTHS else units.size(value)
    if isinstance(value, dict):
        return ", ".join(f"{name.replace('_', ' ')} {_spelled(part, name, units)}" for name, part in value.items())
    if isinstance(value, list | tuple):
        return " and ".join(_spelled(part, key, units) for part in value)
    return str(value)


def particulars(weld: Weld, units: Units) -> Iterator[str]:
    """All that the joint says of a weld but its kind and place."""
    for key, value in weld.model_dump(exclude=_PLACE | {"kind"}, exclude_none=True).items():
        if key == "legs":
            yield f"legs {units.size(value[0])} on the attached part and {units.size(value[1])} on the support"
        else:
            yield f"{key.replace('_', ' ')}{':' * isinstance(value, dict | bool)} {_spelled(value, key, units)}"
    if weld.throat and (legs := profile.legs(weld)):
        yield f"hence leg {units.size(legs[0])}"
