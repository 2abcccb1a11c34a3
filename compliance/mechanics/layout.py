"""How a joint's welds stand to each other: which run on, which share a plate, and how far apart they are."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from compliance.joint.fields import Point
from compliance.joint.model import Joint, PartName
from compliance.joint.overlap import TOUCHING, along_and_across, beside
from compliance.joint.welds import PATCHES, Weld
from compliance.mechanics import profile
from compliance.mechanics.bead import direction, segments


def own_length(weld: Weld) -> float | None:
    """Of one segment, where the weld is intermittent. A plug or a spot has none."""
    if weld.start:
        return segments(weld)[0][1]
    first, last = weld.arc or (0.0, 360.0)
    return weld.radius and weld.radius * math.radians(last - first)


def _ends(weld: Weld) -> list[Point]:
    if weld.kind in PATCHES or weld.intermittent:
        return []
    if weld.start and weld.end:
        return [weld.start, weld.end]
    assert weld.center and weld.radius
    (x, y), r = weld.center, weld.radius
    return [(x + r * math.cos(a), y + r * math.sin(a)) for a in map(math.radians, weld.arc or (0.0, 360.0))]


def parallel(one: Weld, other: Weld, tolerance: float = 1e-6) -> bool:
    if not (one.start and one.end and other.start and other.end):
        return False
    rise = along_and_across(one, other.end)[1] - along_and_across(one, other.start)[1]
    return abs(rise) <= tolerance * math.dist(other.start, other.end)


def _middle(weld: Weld) -> Point:
    if weld.start and weld.end:
        return (weld.start[0] + weld.end[0]) / 2, (weld.start[1] + weld.end[1]) / 2
    assert weld.center
    return weld.center


class Layout:
    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.welds = joint.welds
        self._facing: dict[str, Weld | None] = {}

    @cached_property
    def _touching(self) -> dict[str, list[list[Weld]]]:
        """For each end of each weld, the welds that go on from it. A ring goes on from itself."""
        ends = [(weld, point) for weld in self.welds for point in _ends(weld)]
        touching: dict[str, list[list[Weld]]] = {weld.name: [] for weld in self.welds}
        for i, (weld, here) in enumerate(ends):
            near = [w for j, (w, there) in enumerate(ends) if j != i and math.dist(here, there) <= TOUCHING]
            touching[weld.name].append([other for other in near if other.kind == weld.kind])
        return touching

    def _run(self, weld: Weld, goes_on: Callable[[Weld], bool]) -> list[Weld]:
        run, seen = [weld], {weld.name}
        for member in run:
            for other in (other for end in self._touching[member.name] for other in end):
                if other.name not in seen and goes_on(other):
                    seen.add(other.name)
                    run.append(other)
        return run

    def run_length(self, weld: Weld) -> float:
        """Of the weld and all that it joins end to end, round corners too."""
        return sum(own_length(member) or 0.0 for member in self._run(weld, lambda _: True))

    def straight_length(self, weld: Weld) -> float:
        """Of the weld and those that continue it without a corner, so that splitting a weld changes nothing."""
        if weld.intermittent:
            return segments(weld)[-1][1]
        run = self._run(weld, lambda other: parallel(weld, other, 0.02) or bool(weld.radius and other.radius))
        return sum(own_length(member) or 0.0 for member in run)

    def free_ends(self, weld: Weld) -> int:
        """How many ends the weld's run has: none where it closes on itself."""
        if weld.intermittent:
            return 2
        return sum(not end for member in self._run(weld, lambda _: True) for end in self._touching[member.name])

    def trimmed(self, weld: Weld, by: float) -> Weld | None:
        """The weld with a length taken off each of its free ends, or None if nothing is left."""
        if by <= 0 or weld.kind in PATCHES:
            return weld
        first, last = (0.0 if others else by for others in self._touching[weld.name] or ([], []))
        if (own_length(weld) or 0.0) - first - last <= TOUCHING:
            return None
        if weld.radius:
            start, end = weld.arc or (0.0, 360.0)
            arc = (start + math.degrees(first / weld.radius), end - math.degrees(last / weld.radius))
            return weld.model_copy(update={"arc": arc})
        axis, stitch = direction(weld), weld.intermittent
        ends = {"start": tuple(np.array(weld.start) + first * axis), "end": tuple(np.array(weld.end) - last * axis)}
        shorter = stitch and stitch.model_copy(update={"length": stitch.length - 2 * by})
        return weld.model_copy(update={**ends, "intermittent": shorter})

    def extent(self, weld: Weld) -> float:
        """The whole group's length in this weld's direction."""
        if not weld.start:
            return 2 * (weld.radius or 0.0)
        along = []
        for other in self.welds:
            reach = other.radius or 0.0
            for point in filter(None, (other.start, other.end, other.center)):
                along += [along_and_across(weld, point)[0] + offset for offset in (-reach, reach)]
        return max(along) - min(along)

    def abuts(self, part: PartName) -> bool:
        """Whether the part ends at the plane of the welds, and does not lie in it."""
        return self.joint.type == "butt" or (part == "attached" and self.joint.type != "lap")

    def facing(self, weld: Weld) -> Weld | None:
        """The weld on the other face of a part that abuts, if there is one."""
        if weld.name not in self._facing:
            self._facing[weld.name] = self._find_facing(weld)
        return self._facing[weld.name]

    def _find_facing(self, weld: Weld) -> Weld | None:
        thickness = self.joint.parts.attached.thickness
        if thickness is None or not self.abuts("attached") or weld.kind in ("cjp", *PATCHES):
            return None
        # Welds may be drawn at their roots or out at their toes, and the thickness may be rounded.
        reach = 1.1 * thickness + 2 * max(profile.legs(weld) or (0.0,))
        if weld.radius and 2 * weld.radius <= reach:
            return weld  # round a solid bar
        near = ((other, beside(weld, other)) for other in self.welds if other is not weld)
        return next((other for other, apart in near if apart is not None and apart <= reach), None)

    def shared_by(self, weld: Weld, part: PartName) -> int:
        return self.joint.part(part).shared_by or (2 if self.abuts(part) and self.facing(weld) else 1)

    def spacing(self, weld: Weld) -> float | None:
        """Center to center, to the nearest weld of its kind; for a slot, to the nearest in its line."""
        others = [other for other in self.welds if other is not weld and other.kind == weld.kind]
        if weld.start:
            others = [other for other in others if abs(along_and_across(weld, _middle(other))[1]) <= TOUCHING]
        return min((math.dist(_middle(weld), _middle(other)) for other in others), default=None)

    def line_spacing(self, weld: Weld) -> float | None:
        """Across a straight weld, to the nearest parallel line of its kind."""
        others = (other for other in self.welds if other.kind == weld.kind and parallel(weld, other, 0.02))
        apart = (abs(along_and_across(weld, _middle(other))[1]) for other in others)
        return min((distance for distance in apart if distance > TOUCHING), default=None)

    @cached_property
    def arrangement(self) -> str:
        """`single` for one line, `parallel` for several, `lines` for straight welds at angles, else `curved`."""
        first = self.welds[0]
        if not all(weld.start and weld.kind not in PATCHES for weld in self.welds):
            return "curved"
        if not all(parallel(first, weld) for weld in self.welds):
            return "lines"
        in_line = all(abs(along_and_across(first, _middle(weld))[1]) <= TOUCHING for weld in self.welds)
        return "single" if in_line else "parallel"

    @cached_property
    def one_size(self) -> bool:
        sizes = [size for weld in self.welds for size in profile.legs(weld) or (math.nan,)]
        return bool(np.ptp(sizes) <= 1e-6 * sizes[0])

    @cached_property
    def twin_lines(self) -> bool:
        """Whether the group is two lines of one size, side by side over the same stretch."""
        if len(self.welds) != 2 or self.arrangement != "parallel" or not self.one_size:
            return False
        axis = direction(self.welds[0])
        one, other = (
            np.sort(np.dot(weld.start or (), axis) + np.ravel(segments(weld)) * (direction(weld) @ axis))
            for weld in self.welds
        )
        return one.shape == other.shape and bool(np.allclose(one, other, rtol=0, atol=TOUCHING))
