"""The forces on the attached member's section at the weld group, and that section's properties."""

from dataclasses import dataclass

import numpy as np

from compliance.joint.loads import Array
from compliance.joint.model import Joint
from compliance.mechanics.group import NEGLIGIBLE, Group


@dataclass(frozen=True)
class Member:
    """A lapped member lies in the plane of the welds, and Sx is for bending in that plane. Any other runs along z."""

    lapped: bool
    area: float
    Sx: float | None
    Sy: float | None
    axis: str | None  # of a lapped member, where it is known

    def forces(self, group: Group, loads: Array) -> dict[str, Array]:
        """The sizes of the axial force N, the shear V, and the moments Mx and My that go with Sx and Sy."""
        fx, fy, fz, mx, my, mz, given_mz = np.abs(loads)
        in_plane = np.hypot(fx, fy)
        if not self.lapped:
            forces = {"N": fz, "V": in_plane, "Mx": mx, "My": my}
        else:
            # With no axis, a force through the welds is axial. One that passes outside them may be either, so is both.
            outside = np.where(mz > in_plane * group.radius, in_plane, 0.0)
            along, across = {"x": (fx, fy), "y": (fy, fx), None: (in_plane, outside)}[self.axis]
            # A member known by its area alone is an axial one, and an axial force through the welds lies on its axis.
            axial = (given_mz == 0) & (across <= NEGLIGIBLE * along) & (mz <= along * group.radius) & (self.Sx is None)
            forces = {"N": along, "V": np.hypot(across, fz), "Mx": np.where(axial, 0.0, mz), "My": np.hypot(mx, my)}
        noise = NEGLIGIBLE * group.radius * group.magnitude(loads)
        return forces | {name: np.where(forces[name] > noise, forces[name], 0.0) for name in ("Mx", "My")}


def member(joint: Joint) -> Member | None:
    part, lapped = joint.parts.attached, joint.type == "lap"
    if (section := part.section) is None:
        return None
    if not (section.width and section.depth):
        return Member(lapped, section.area or 0.0, section.Sx, section.Sy, section.axis)
    width, depth = section.width, section.depth
    if lapped:  # the side nearer to the part's thickness stands out of the plane
        width, depth = sorted((width, depth), key=lambda side: abs(side - (part.thickness or 0.0)))
    return Member(lapped, width * depth, width * depth**2 / 6, depth * width**2 / 6, section.axis)
