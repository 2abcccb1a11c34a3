"""Where a table's forces act, or where its stresses are."""

import math

import numpy as np

from compliance.joint.display import Display
from compliance.joint.loads import Array
from compliance.joint.model import Joint
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.headers import Header
from compliance.joint.tables.layouts import POSITION, Layout
from compliance.joint.tables.sheets import Sheet

_CENTROID = (math.nan,) * 3
_KEY = "--at or load_table.at"


def _default(
    sheet: Sheet, layout: Layout, joint: Joint, table: Columns, has_moments: bool
) -> tuple[tuple[float, ...], str, bool]:
    """Where a row with no position acts, the same in words, and whether the user should look at that.

    The joint's own loads may act off the centroid. Bare forces that replace them keep that lever arm, and a table
    with a column of moments is taken to have counted it.
    """
    display, stated = Display(joint.working_units.dump()), joint.load_table and joint.load_table.at
    if stated and stated != "centroid":
        return stated, f"at {display.point(stated)}", False
    own = list(dict.fromkeys(load.at for load in joint.loads))
    if stated or table.lengths.keys() & set(POSITION) or not (point := next(filter(None, own), None)):
        return _CENTROID, "at the centroid of the throat area", False
    where = display.point(point)
    if layout.frame == "weld" and has_moments:
        words = (
            f"at the centroid of the throat area, since it has moment columns, and NOT at {where} as the joint's own do"
        )
        return _CENTROID, f"{words}; {_KEY} changes that", True
    if layout.frame == "weld" and len(own) == 1:
        return point, f"at {where}, as the joint's own do, since it has no moment column; {_KEY} changes that", True
    raise sheet.error(
        f"the joint's own loads act off the centroid, as at {where}, and the table gives no position; "
        f"say where its forces act with {_KEY}: a point, or the word centroid"
    )


def of_rows(sheet: Sheet, header: Header, joint: Joint, table: Columns) -> tuple[Array, list[str], list[str]]:
    """Each row's position as `Cases.at` holds it, and sentences for the mapping and for the assumptions."""
    layout = header.layout
    given = {role: table.lengths[role] for role in POSITION if role in table.lengths}
    empty = np.isnan(list(given.values())).reshape(len(given), len(table))
    if (partly := empty.any(axis=0) & ~empty.all(axis=0)).any():
        message = f"the row gives only some of {', '.join(given)}; fill in all of them, or none"
        raise sheet.error(message, int(table.rows[partly.argmax()]))
    if layout.name == "stresses":
        points = np.column_stack(list(given.values())) if len(given) == 2 else None
        return np.full((len(table), 2), math.nan) if points is None else points, [], []
    default, words, doubtful = _default(sheet, layout, joint, table, any(name[0] == "M" for name in header.components))
    if not given:
        sentences = [f"The load table's forces act {words}."]
        return np.broadcast_to(default, (len(table), 3)), sentences * (not doubtful), sentences * doubtful
    at = np.tile(default, (len(table), 1))
    for role, column in given.items():
        at[~empty[0], POSITION.index(role)] = column[~empty[0]]
    rest = f", and otherwise {words}" * bool(empty.any() or len(given) < 3)
    sentences = [f"The load table's forces act at each row's {', '.join(given)}{rest}."]
    doubtful = bool(empty.any()) or not given.keys() >= {"x", "y"}
    return at, sentences * (not doubtful), sentences * doubtful
