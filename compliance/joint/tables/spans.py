"""How long a model says that each member is, which shows whether its results reach its ends. Lengths are in mm."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from compliance.joint.fields import fold
from compliance.joint.tables.model_sheets import ModelRow, ModelSheet, millimetres, named
from compliance.joint.tables.selection import Identity
from compliance.joint.tables.table import Table

Point = tuple[float, ...]
_KINDS_OF_FRAME = ("beam", "column", "brace", "frame")


@dataclass(frozen=True)
class Span:
    """A member's length from node to node, and how far from each node its results are meant to stop.

    ETABS and SAP2000 give results only between the faces of the supports. An offset is None if the workbook omits it.
    """

    length: float
    start_offset: float | None = 0.0
    end_offset: float | None = 0.0
    is_column: bool = False


def _points(rows: Iterator[ModelRow], name: str, axes: Sequence[str], unit: str) -> dict[str, Point]:
    """Return the nodes that have all three coordinates, by name."""
    points = {}
    for row in rows:
        coordinates = [row.length(axis, usual_unit=unit) for axis in axes]
        known = tuple(each for each in coordinates if each is not None)
        if len(known) == len(axes):
            points[row.text(name)] = known
    return points


def _length_through(nodes: Sequence[str], points: dict[str, Point]) -> float | None:
    """Return the length of the straight lines through these nodes, or None if one of them is not known."""
    if len(nodes) < 2 or not all(node in points for node in nodes):
        return None
    return sum(math.dist(points[one], points[other]) for one, other in pairwise(nodes))


def _of_saf(sheets: Sequence[ModelSheet], unit: str) -> dict[str, Span]:
    """SAF's `Length` is optional. Without it, a curved member is at least as long as its chord."""
    points: dict[str, Point] = {}
    for sheet in named(sheets, "structuralpointconnection"):
        points |= _points(sheet.rows("name"), "name", ("coordinatex", "coordinatey", "coordinatez"), unit)

    spans = {}
    for sheet in named(sheets, "structuralcurvemember", "structuralcurvememberrib"):
        for row in sheet.rows("name"):
            listed = row.text("nodes") or f"{row.text('beginnode')};{row.text('endnode')}"
            nodes = [node.strip() for node in listed.split(";")]
            segments = set(fold(row.text("segments")).split(";"))
            if not segments <= {"line", ""}:
                nodes = [nodes[0], nodes[-1]]
            length = row.length("length", usual_unit=unit) or _length_through(nodes, points)
            if length:
                spans[row.text("name")] = Span(length)
    return spans


def _of_rfem(table: Table, unit: str) -> dict[str, Span]:
    """RFEM lists the lengths on the sheet `Members`, and repeats each beside the member's results."""
    spans = {}
    for sheet in named(table.model_sheets, "members"):
        for row in sheet.rfem_rows():
            if length := row.length("l", usual_unit=unit):
                spans[row.text("number")] = Span(length)

    written = zip(table.rows.text["member"], table.rows.column("member_length"), strict=True)
    for member, text in dict.fromkeys(written):
        number, _, own_unit = text.partition(" ")
        if text and (length := millimetres(number, own_unit)):
            spans[member] = Span(length)
    return spans


def _csi_names(row: ModelRow) -> list[str]:
    """Return the names that a frame goes by: its unique name, and in ETABS its label with its story."""
    label = row.text("label", "beambay", "columnbay", "bracebay")
    names = [row.text("uniquename", "frame"), Identity("", label, row.text("story")).name if label else ""]
    return [name for name in names if name]


def _csi_frame_rows(sheets: Sequence[ModelSheet], *any_of: str) -> Iterator[tuple[ModelSheet, ModelRow]]:
    """Yield the rows of the sheets about frames that have any of these headings. Links and walls have lengths too."""
    for sheet in sheets:
        about_frames = any(kind in sheet.title for kind in _KINDS_OF_FRAME) or sheet.has("frame")
        found = [name for name in any_of if sheet.has(name)]
        if about_frames and found:
            yield from ((sheet, row) for row in sheet.rows(found[0]))


def _csi_lengths(sheets: Sequence[ModelSheet], unit: str) -> dict[str, Span]:
    points: dict[str, Point] = {}
    for sheet in sheets:
        points |= _points(sheet.rows("uniquename", "pointbay"), "uniquename", ("x", "y", "z"), unit)
        points |= _points(sheet.rows("joint", "globalx"), "joint", ("globalx", "globaly", "globalz"), unit)

    spans: dict[str, Span] = {}
    for sheet, row in _csi_frame_rows(sheets, "length", "uniquepti", "jointi"):
        nodes = [row.text("uniquepti", "jointi"), row.text("uniqueptj", "jointj")]
        length = row.length("length", usual_unit=unit) or _length_through(nodes, points)
        is_column = "column" in sheet.title or fold(row.text("designtype")) == "column"
        if length:
            spans |= dict.fromkeys(_csi_names(row), Span(length, None, None, is_column))
    return spans


def _of_csi(sheets: Sequence[ModelSheet], unit: str) -> dict[str, Span]:
    """ETABS and SAP2000. A frame that their table of end offsets does not list has none."""
    spans = _csi_lengths(sheets, unit)
    at_start, at_end = ("offseti", "offsetiend", "lengthi"), ("offsetj", "offsetjend", "lengthj")
    rows = [row for _, row in _csi_frame_rows(sheets, *at_start)]
    if rows:
        spans = {name: replace(span, start_offset=0.0, end_offset=0.0) for name, span in spans.items()}
    for row in rows:
        start_offset = row.length(*at_start, usual_unit=unit)
        end_offset = row.length(*at_end, usual_unit=unit)
        for name in spans.keys() & _csi_names(row):
            spans[name] = replace(spans[name], start_offset=start_offset, end_offset=end_offset)
    return spans


def of_members(table: Table) -> dict[str, Span]:
    """Return the span of each chosen member whose length the model gives, by the member's name in the table."""
    layout, unit = table.header.layout.name, table.station_unit
    if layout == "saf":
        spans = _of_saf(table.model_sheets, unit)
    elif layout == "rfem":
        spans = _of_rfem(table, unit)
    elif layout in ("etabs", "sap2000"):
        spans = _of_csi(table.model_sheets, unit)
    else:
        return {}

    found = {}
    for name, identity in table.selection.chosen.items():
        if span := spans.get(identity.member) or spans.get(identity.name):
            found[name] = span
    return found
