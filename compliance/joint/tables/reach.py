"""Decides whether a member's outermost station is its end, where the model says how long the member is."""

from typing import NamedTuple

import numpy as np

from compliance.joint.display import figures
from compliance.joint.loads import Array
from compliance.joint.tables.spans import Span

# Tables round their stations and lengths, at worst to a centimetre. A short member is allowed less.
_LEAST_ROUNDING, _MOST_ROUNDING = 1.0, 10.0  # mm
_ROUNDING_PER_LENGTH = 0.005
# Where a workbook omits the end offsets, a gap must be less than these to pass for one. A beam stops at half of a
# column's depth, and a column stops below the whole depth of a beam.
_BEAM_OFFSET, _COLUMN_OFFSET = 500.0, 1000.0  # mm
_OFFSET_PER_LENGTH = 0.25


class Reach(NamedTuple):
    """Whether the results reach one end of a member."""

    reached: bool
    offset_assumed: bool  # they stop short by what looks like an end offset, and the workbook lists none


def _rounding(span: Span) -> float:
    return min(max(_ROUNDING_PER_LENGTH * span.length, _LEAST_ROUNDING), _MOST_ROUNDING)


def _could_be_an_offset(span: Span, distances: Array) -> bool:
    """`distances` are those of the stations from the node, nearest first. A gap of one spacing is a lost station."""
    gap, rounding = float(distances[0]), _rounding(span)
    usual = _COLUMN_OFFSET if span.is_column else _BEAM_OFFSET
    if gap > min(usual, _OFFSET_PER_LENGTH * span.length) - rounding:
        return False
    return len(distances) < 2 or abs(float(distances[1]) - 2 * gap) > _LEAST_ROUNDING


def of_end(span: Span, stations: Array, end: str) -> Reach:
    """Return whether these stations reach the member's `start` or its `end`."""
    distances = np.unique(stations if end == "start" else span.length - stations)
    offset = span.start_offset if end == "start" else span.end_offset
    if distances[0] <= (offset or 0.0) + _rounding(span):
        return Reach(reached=True, offset_assumed=False)
    if offset is None and _could_be_an_offset(span, distances):
        return Reach(reached=True, offset_assumed=True)
    return Reach(reached=False, offset_assumed=False)


def why_not(member: str, span: Span, stations: Array, end: str) -> str:
    """Return the message for results that stop short of this end."""
    first, last = figures(float(stations.min()), 6), figures(float(stations.max()), 6)
    offset = span.start_offset if end == "start" else span.end_offset
    length = f"{figures(span.length, 6)} mm long"
    if offset:
        length += f", with an end offset of {figures(offset, 6)} mm"
    export = "export the results at that end"
    if offset is None:
        export += ", or the table of end offsets if they stop at the support's face"
    return (
        f"the results of member {member} do not reach its {end}: the model says that it is {length}, and its stations "
        f"run from {first} to {last} mm; {export}. If the weld is at one of these stations, name it with --station or "
        "load_table.station"
    )


OFFSET_ASSUMED = (
    "Some results stop a little short of the member's node. That is taken for the support's face, since the workbook "
    "does not list the end offsets; export their table to confirm it."
)
