"""What keeps a check from being complete under any ruleset, and is no clause of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from compliance.joint.loads import Array
from compliance.joint.model import Joint
from compliance.mechanics import plate
from compliance.mechanics.group import MOMENTS, MZ
from compliance.mechanics.layout import WeldLayout
from compliance.mechanics.steel.overlap import overstatement
from compliance.rules.engine.basis import conversion, listed
from compliance.rules.engine.worst_results import WorstResults
from compliance.rules.library.ruleset import Ruleset

Name = Literal[
    "throat",
    "load-basis",
    "load-table",
    "loads-together",
    "other-basis",
    "load-path",
    "equilibrium",
    "stresses",
    "cyclic-load",
    "coverage",
    "support",
    "support-width",
    "plate-thickness",
    "torsion",
    "metal",
    "ruleset-names",
]
TITLES: dict[Name, str] = {
    "throat": "Effective throat",
    "load-basis": "Load basis",
    "load-table": "Load combinations",
    "loads-together": "Loads that may act together",
    "other-basis": "Loads of the other basis",
    "load-path": "Load that the group cannot carry",
    "equilibrium": "Equilibrium of the instantaneous center",
    "stresses": "Stresses for every weld",
    "cyclic-load": "Cyclic load",
    "coverage": "A strength clause for every weld",
    "support": "A rule for a flexible support",
    "support-width": "A support as wide as the joint",
    "plate-thickness": "Thickness of every plate",
    "torsion": "Torque on a single plate",
    "metal": "A metal that the ruleset covers",
    "ruleset-names": "One meaning for each name of the ruleset",
}
ON_ONE_LINE = (
    "the welds lie on one line and cannot carry the moment about it; "
    "add a second line of weld, or move the load onto that line"
)
OUTSIDE_THE_WIDTH = (
    "the welds lie outside the support's effective width, so this ruleset's rule does not cover the joint; "
    "`parts.support.stiffened: true` says that steel behind the joint takes the force"
)
PLATE_TWISTED = (
    "the torque would yield the attached plate right through, unless it is very short, and its torsion is not checked; "
    "`parts.attached.restrained: true` says that something else keeps it from twisting"
)
OUT_OF_GIRDER_PLANE = "the girder is sheared sideways or twisted, and only the shear flow from Fy is computed"
_FACES = {
    "i_flange": "the flange of an open section",
    "i_web": "the web of an open section",
    "tube_face": "the wall of a rectangular tube",
    "channel_web": "the web of a channel",
    "round_tube": "a round tube, where the weld is a saddle",
    "other": "this face of the support",
}
_OVERHANG = 1.02  # sections of one nominal width differ by about this much


@dataclass(frozen=True)
class Obstacle:
    name: Name
    reason: str
    weld: str | None = None
    case: int | None = None  # its index among the joint's cases


def no_support_rule(layout: WeldLayout) -> str:
    stiffened = "`parts.support.stiffened: true` says that steel behind the joint takes the force"
    if layout.support.kind == "unsized":
        return (
            "the joint pulls or bends a support whose size is not known, so only part of the weld may count; "
            f"give parts.support.section, or {stiffened}"
        )
    return (
        f"the joint pulls or bends {_FACES[layout.support.kind]}, which loads the weld unevenly, "
        f"and this ruleset has no rule for that with this member; {stiffened}"
    )


def twisted_past_yield(
    layout: WeldLayout, ruleset: Ruleset, loads: Array, given: Array, at: Array
) -> NDArray[np.bool_]:
    """By case, for a single plate that ends at its welds and is free to twist. `given` is (cases, 6), `at` (cases, 3).

    A force that twists it by acting to one side also says how far it stands out. A given moment leaves that open.
    """
    joint, part = layout.joint, layout.joint.parts.attached
    if part.restrained or (alone := plate.standing_alone(layout)) is None:
        return np.zeros(loads.shape[1], dtype=bool)
    forces_alone = ~given[:, MOMENTS].any(axis=1)
    reach = np.where(forces_alone & (at[:, 2] > 0), at[:, 2], np.inf)
    fy = part.steel.fy
    assert fy  # a metal with no strengths gets no forces
    most = np.maximum(plate.plastic_torque(alone, fy), plate.warping_torque(alone, fy, reach))
    factor = 1.0 if ruleset.file.basis == "factored" else conversion(joint)
    return np.asarray(factor * np.abs(loads[MZ]) > most)


def _span_on_support(layout: WeldLayout) -> float:
    """How much of the support's width the welds need."""
    joint, breadths = layout.joint, layout.breadth(np.eye(2))
    if joint.type == "butt":
        return float(breadths.max())
    if joint.type == "lap" and joint.parts.support.axis is None:
        return float(breadths.min())  # the support may run either way
    low, high = layout.support.span(layout.outline)
    return high - low


def of_fit(layout: WeldLayout) -> Iterator[Obstacle]:
    """Welds that reach beyond the support have nothing to hold to."""
    support, joint = layout.support, layout.joint
    spliced_section = joint.type == "butt" and support.kind != "plate"  # which the joint's reader has compared
    if support.kind == "round_tube" or not support.face_width or spliced_section:
        return
    if (span := _span_on_support(layout)) > _OVERHANG * support.face_width:
        display = joint.display
        yield Obstacle(
            "support-width",
            f"the welds span {display.size(span)} across a support that is {display.size(support.face_width)} wide; "
            "check its `section`, `face` and `axis`, or draw only the weld that lies on it",
        )


def of_support_end(layout: WeldLayout, ruleset: Ruleset) -> Iterator[Obstacle]:
    """A rule that takes no account of the support's end holds only away from it."""
    support, distance = layout.support, layout.joint.parts.support.end_distance
    if distance is None or not (support.flexible and support.face_width) or "end_distance" in ruleset.names_in_use():
        return
    first, last = support.span(layout.outline, along=True)
    if distance - (last - first) / 2 < support.face_width:
        yield Obstacle(
            "support",
            "the joint is nearer to the support's end than the support is wide, and this ruleset has no rule for that; "
            "`parts.support.stiffened: true` says that a cap or stiffeners take the force",
        )


def of_overlap(layout: WeldLayout, steel_utilization: float) -> Iterator[Obstacle]:
    """Derived plates that lie on each other matter only if the steel would fail without what is counted twice."""
    if not layout.steelwork.derived or len(layout.welded) < 2:
        return
    excess, plates = overstatement(layout.welded)
    if steel_utilization <= 1 < steel_utilization * excess:
        welds = listed([weld.name for each in layout.welded if each.plate.name in plates for weld in each.welds])
        yield Obstacle(
            "plate-thickness",
            f"the plates at {welds} lie on each other, so steel is counted twice; draw the welds on one plate "
            "parallel, and stop a weld where its plate meets another",
        )


def of_table(joint: Joint, ruleset: Ruleset) -> Iterator[Obstacle]:
    """Fatigue is checked under the cases that `cycles` names, which need not be combinations."""
    if ruleset.for_static:
        yield from (Obstacle("load-table", reason) for reason in joint.cases.unsettled)


def _of_fatigue(joint: Joint, ruleset: Ruleset) -> Iterator[Obstacle]:
    if joint.cycles and not ruleset.for_cycles:
        other = ruleset.file.for_fatigue or "one for fatigue"
        yield Obstacle("cyclic-load", f"this ruleset is for static load only; check `cycles` with {other}")
    if not ruleset.for_static and not ruleset.for_cycles:
        yield Obstacle("coverage", "this ruleset has no weld_metal or base_metal clause")
    elif not ruleset.for_static and not joint.cycles:
        yield Obstacle("coverage", "this ruleset is for fatigue; give the joint `cycles`")


def of_coverage(joint: Joint, ruleset: Ruleset, results: WorstResults) -> Iterator[Obstacle]:
    """A weld, or the steel beside it, that no strength clause reached has not passed, whatever else holds."""
    yield from _of_fatigue(joint, ruleset)
    kinds = ruleset.file.kinds
    in_fatigue = {
        weld
        for (clause, weld, _), check in results.checks.items()
        if ruleset.clauses[clause].limit_state == "fatigue" and check.status != "not_applicable"
    }
    for place, weld in enumerate(joint.welds):
        case = results.uncovered.get(place)
        if kinds and weld.kind not in kinds:
            reason = f"this ruleset does not cover {weld.kind} welds, only {', '.join(kinds)}"
        elif case is not None:
            reason = f"no strength clause of this ruleset applies to this {weld.kind} weld under this load"
        elif (case := results.steel_uncovered.get(place)) is not None:
            reason = f"no base-metal clause of this ruleset applies to the steel beside this {weld.kind} weld"
        elif joint.cycles and ruleset.for_cycles and place not in in_fatigue:
            reason = f"no fatigue clause of this ruleset applies to this {weld.kind} weld"
        else:
            continue
        yield Obstacle("coverage", reason, weld.name, case)
