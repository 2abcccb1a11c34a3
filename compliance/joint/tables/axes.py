"""Turns a program's forces into the load on the attached part, in the weld's axes.

The member is the attached part, so the weld's z points into it: along its axis at its start, and against it at its
end. The load on the welded stub is what the rest of the member puts on it, which at the start is the force on the cut
face whose outward normal is the member's axis, and at the end is the opposite of that.
"""

import numpy as np

from compliance.joint.loads import COMPONENTS, Array
from compliance.joint.tables.layouts import Layout
from compliance.joint.tables.settings import Axes
from compliance.joint.tables.sheets import Sheet


def _direction(sheet: Sheet, layout: Layout, axis: str) -> Array:
    if axis[-1] not in layout.axes:
        raise sheet.error(f"axes: {layout.title} have the axes {', '.join(layout.axes)}, and no axis {axis[-1]}")
    return np.asarray(np.eye(3)[layout.axes.index(axis[-1])] * (-1 if axis[0] == "-" else 1))


def _rotation(sheet: Sheet, layout: Layout, axes: Axes, far: bool) -> Array:
    """Its rows are the weld's axes in the table's."""
    given = [axis and _direction(sheet, layout, axis) for axis in (axes.x, axes.y, axes.z)]
    known = {place: axis for place, axis in enumerate(given) if isinstance(axis, np.ndarray)}
    advice = f"give two different axes, like y={layout.axes[1]},z={layout.axes[2]}"
    if layout.frame == "member":
        advice = f"the weld's z lies along the member, so give only its y: {layout.axes[1]} or {layout.axes[2]}"
        along = np.array([-1.0 if far else 1.0, 0.0, 0.0])
        if (known.setdefault(2, along) != along).any():
            raise sheet.error(f"axes: {advice}")
    if len(known) == 2:
        (third,) = {0, 1, 2} - known.keys()
        known[third] = np.cross(known[(third + 1) % 3], known[(third + 2) % 3])
    if len(known) < 3 or np.linalg.det(rotation := np.array([known[place] for place in range(3)])) < 0.5:
        raise sheet.error(f"axes: these do not make a right-handed set; {advice}")
    return rotation


def conversion(sheet: Sheet, layout: Layout, axes: Axes, far: bool) -> Array:
    """The matrix that takes the table's six values to Fx, Fy, Fz, Mx, My and Mz."""
    signs = np.array(layout.signs[far]) * (-1 if far else 1)
    return np.asarray(np.kron(np.eye(2), _rotation(sheet, layout, axes, far)) * signs)


def in_words(layout: Layout, matrix: Array) -> str:
    """Such as `Fx = -V3, Fy = V2, ...`, with the table's own values on the right."""
    places = np.abs(matrix).argmax(axis=1).tolist()
    return ", ".join(
        f"{name} = {'-' * bool(row[place] < 0)}{layout.components[place]}"
        for name, row, place in zip(COMPONENTS, matrix, places, strict=True)
    )
