"""What a part carries as a whole beside its welds, where that is more than one weld's force shows."""

import math

import numpy as np

from compliance.joint.loads import Array
from compliance.joint.model import PartName
from compliance.joint.overlap import along_and_across
from compliance.joint.welds import Weld
from compliance.mechanics.forces import Forces
from compliance.mechanics.group import Group
from compliance.mechanics.layout import Layout


def between_faces(layout: Layout, group: Group, weld: Weld, forces: Forces, part: PartName) -> tuple[Array, Array]:
    """The normal force and the moment, per length, that a weld and the one facing it put on the plate between them.

    Both are zero where there is no such pair or no load. Round a solid bar, they are those that give a plate as thick
    the bar's stresses.
    """
    facing, xy = layout.facing(weld), forces.bead.points.xy
    if not facing or not layout.abuts(part) or forces.loads is None or layout.joint.part(part).shared_by == 1:
        return np.zeros((1, 1)), np.zeros((1, 1))
    other = next(bead for bead in group.beads if bead.weld.name == facing[0].name)
    force_scale = moment_scale = 1.0
    if weld.center and weld.radius:
        far_side = -weld.radius if layout.on_solid_bar(weld) else other.weld.radius or 0.0
        opposite = weld.center + (xy - weld.center) * far_side / weld.radius
        if layout.on_solid_bar(weld):
            outside = max(1.0, 2 * weld.radius / (layout.joint.part(part).thickness or math.inf))
            force_scale, moment_scale = 2 * outside, 4 / 3 * outside
    else:
        tx, ty = forces.bead.points.tangent[0]
        opposite = xy + along_and_across(forces.bead.weld, tuple(other.centroid))[1] * np.array([-ty, tx])
    here = forces.bead.throat * group.normal_stress(xy, forces.loads)
    there = other.throat * group.normal_stress(opposite, forces.loads)
    arm = np.linalg.norm(opposite - xy, axis=1)[:, None] / 2
    moment = np.where(np.isclose(here, there, rtol=1e-9, atol=0), 0.0, np.abs(here - there) * arm)
    return force_scale * np.abs(here + there), moment_scale * moment


def over_breadth(layout: Layout, loads: Array) -> Array:
    """The force in the plane over the breadth of the group across it, which is the least that a lapped part can have.

    A narrow group counts as no narrower than its length spreads to at 30 degrees on one side.
    """
    heading = np.arctan2(loads[1], loads[0])
    cos, sin = np.cos(heading), np.sin(heading)
    across, along = layout.breadth(np.array([-sin, cos])), layout.breadth(np.array([cos, sin]))
    return np.asarray(np.hypot(loads[0], loads[1]) / np.maximum(across, along * math.tan(math.pi / 6)))
