"""How a joint's welds stand to each other: which run on, which share a plate, and how far apart they are."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from compliance.joint.fields import Point
from compliance.joint.loads import Array
from compliance.joint.model import Joint, PartName
from compliance.joint.overlap import TOUCHING, along_and_across, beside, groove_size
from compliance.joint.welds import PATCHES, Weld
from compliance.mechanics import profile
from compliance.mechanics.bead import bead, direction, segments


def own_length(weld: Weld) -> float | None:
    """Of one segment, where the weld is intermittent. A plug or a spot has none."""
    if weld.start:
        return segments(weld)[0][1]
    first, last = weld.sweep
    return weld.radius and weld.radius * math.radians(last - first)


def _ends(weld: Weld) -> list[Point]:
    if weld.kind in PATCHES or weld.intermittent:
        return []
    if weld.start and weld.end:
        return [weld.start, weld.end]
    assert weld.center and weld.radius
    (x, y), r = weld.center, weld.radius
    return [(x + r * math.cos(a), y + r * math.sin(a)) for a in map(math.radians, weld.sweep)]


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
        self._facing: dict[str, list[Weld]] = {}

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
            start, end = weld.sweep
            arc = (start + math.degrees(first / weld.radius), end - math.degrees(last / weld.radius))
            return weld.model_copy(update={"arc": arc})
        axis, stitch = direction(weld), weld.intermittent
        ends = {"start": tuple(np.array(weld.start) + first * axis), "end": tuple(np.array(weld.end) - last * axis)}
        shorter = stitch and stitch.model_copy(update={"length": stitch.length - 2 * by})
        return weld.model_copy(update={**ends, "intermittent": shorter})

    @cached_property
    def _outline(self) -> Array:
        """(n, 2): points on the welds that bound the group."""
        return np.vstack([bead(weld, 1e-6).points.xy for weld in self.welds])

    def breadth(self, axes: Array) -> Array:
        """The whole group's length along each of (2, n) unit vectors."""
        return np.asarray(np.ptp(self._outline @ axes, axis=0))

    def extent(self, weld: Weld, across: bool = False) -> float:
        """The whole group's length in this weld's direction, which for an arc is that of its chord; or across it."""
        middle = math.radians(sum(weld.sweep) / 2)
        tx, ty = direction(weld) if weld.start else (-math.sin(middle), math.cos(middle))
        return float(self.breadth(np.array([[-ty], [tx]] if across else [[tx], [ty]]))[0])

    def abuts(self, part: PartName) -> bool:
        """Whether the part ends at the plane of the welds, and does not lie in it."""
        return self.joint.type == "butt" or (part == "attached" and self.joint.type != "lap")

    def facing(self, weld: Weld) -> list[Weld]:
        """The welds on the other face of a part that abuts."""
        if weld.name not in self._facing:
            others = self.welds if self.abuts("attached") and weld.kind not in ("cjp", *PATCHES) else ()
            near = ((other, beside(weld, other)) for other in others if other is not weld)
            self._facing[weld.name] = [w for w, apart in near if apart is not None and apart <= self._within(weld, w)]
        return self._facing[weld.name]

    def _within(self, one: Weld, other: Weld) -> float:
        """How far apart welds on one plate can be: they may be drawn at their toes, and its thickness rounded."""
        thickness = self.joint.parts.attached.thickness
        return 1.1 * thickness + sum(max(profile.legs(w) or (0.0,)) for w in (one, other)) if thickness else 0.0

    def on_solid_bar(self, weld: Weld) -> bool:
        return profile.bar_radius(weld, self.joint) is not None

    @cached_property
    def flat_bar(self) -> Weld | None:
        """The longest weld, if the welds go round a flat bar: along both its faces and across an end."""
        if self.arrangement != "lines":
            return None
        side = max(self.welds, key=lambda weld: own_length(weld) or 0.0)
        return side if self.facing(side) and self.extent(side, across=True) <= self._within(side, side) else None

    def both_faces(self, weld: Weld) -> bool:
        """Whether the part has weld on its other face all along this one."""
        if (stated := self.joint.parts.attached.shared_by) or not (weld.start and weld.end):
            return stated > 1 if stated else bool(self.facing(weld)) or self.on_solid_bar(weld)
        length, covered = math.dist(weld.start, weld.end), 0.0
        for other in self.facing(weld):
            first, last = sorted(along_and_across(weld, end)[0] for end in filter(None, (other.start, other.end)))
            covered += min(last, length) - max(first, 0.0)
        return covered >= 0.9 * length

    def stem(self, weld: Weld) -> float | None:
        """The gap between facing welds of a built-up shape, where that shows a thinner plate than the part's."""
        thickness = self.joint.parts.attached.thickness
        if not thickness or self.arrangement != "lines" or not self.facing(weld):
            return None
        gap = min(beside(weld, other) or 0.0 for other in self.facing(weld))
        return gap if gap < 0.99 * thickness else None

    def shared_by(self, weld: Weld, part: PartName) -> int:
        return self.joint.part(part).shared_by or (2 if self.abuts(part) and self.facing(weld) else 1)

    def placed(self, weld: Weld) -> Weld:
        """A groove weld where its throat is. That lies inside the part, whose face it may have been drawn on."""
        throat = profile.drawn_throat(weld, self.joint) or 0.0
        if weld.radius and weld.kind in ("pjp", "cjp") and self.abuts("attached"):
            outer = profile.bar_radius(weld, self.joint)
            if outer or (weld.kind == "pjp" and weld.side != "inside"):
                return weld.model_copy(update={"radius": (outer or weld.radius) - min(throat, weld.radius) / 2})
        if weld.kind != "pjp" or not (weld.start and weld.end):
            return weld
        axis, shift = direction(weld), 0.0
        if other := next((other for other in self.facing(weld) if other.kind == "pjp"), None):
            apart = along_and_across(weld, _middle(other))[1]
            lever = (self.joint.parts.attached.thickness or 0.0) - (throat + groove_size(other)) / 2
            shift = math.copysign(max(0.0, abs(apart) - lever) / 2, apart)
        # Two grooves that meet at a corner share the metal there.
        corners = (any(not parallel(weld, w, 0.02) for w in end) for end in self._touching[weld.name] or ([], []))
        first, last = (min(throat / 2, 0.49 * math.dist(weld.start, weld.end)) * corner for corner in corners)
        sideways = shift * np.array([-axis[1], axis[0]])
        start, end = weld.start + sideways + first * axis, weld.end + sideways - last * axis
        return weld.model_copy(update={"start": tuple(start), "end": tuple(end)})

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
