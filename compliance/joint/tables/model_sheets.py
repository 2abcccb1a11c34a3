"""Looks things up in the sheets that describe a model, beside those that hold its forces."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice

from compliance.joint import units
from compliance.joint.fields import fold
from compliance.joint.tables.headers import heading, starts_like_a_number
from compliance.joint.tables.sheets import Exact, Row, Sheet

_TITLE_ROWS = 5  # the headings are within this many rows of the top
_CSI_TITLE = re.compile(r"(?i)\s*table:")  # as SAP2000 and ETABS title each table
_RESULTS_TITLE = re.compile(r"(?i)\s*table:\W*(element|joint (reactions|displacements))")


def is_csi_title(row: Row) -> bool:
    """Return whether the row is the title that ETABS or SAP2000 puts above a table."""
    return bool(row and _CSI_TITLE.match(row[0]))


def millimetres(number: str, unit: str) -> float | None:
    """Return a length in mm, or None if the number or its unit cannot be read. A last comma is a decimal mark."""
    if with_own_unit := re.fullmatch(r"([-+\d.,]+) ?([a-z]+)", number):
        number, unit = with_own_unit.groups()
    if number.rfind(",") > number.rfind("."):
        number = number.replace(".", "").replace(",", ".")
    try:
        return units.quantity(f"{number.replace(',', '')} {unit}", "length")
    except ValueError:
        return None


@dataclass(frozen=True)
class ModelRow:
    """One row of a sheet. Its cells and their units go by their folded headings."""

    cells: dict[str, str]
    units: dict[str, str]

    def text(self, *headings: str) -> str:
        """Return the first cell that is filled under any of these headings, or nothing."""
        return next((self.cells[name] for name in headings if self.cells.get(name)), "")

    def length(self, *headings: str, usual_unit: str) -> float | None:
        """Return the first length under any of these headings, in mm. `usual_unit` is for a column that states none."""
        for name in headings:
            if self.cells.get(name):
                return millimetres(self.cells[name], self.units.get(name) or usual_unit)
        return None


def _plain(cell: str) -> str:
    """Return a cell without spare spaces. A script may write the name 12 as 12.0."""
    text = " ".join(cell.split())
    return text if isinstance(cell, Exact) else re.sub(r"^(\d+)\.0+$", r"\1", text)


class ModelSheet:
    """A sheet of a model, which may be asked for the rows under certain headings."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.name = fold(sheet.name or "")

    @cached_property
    def top(self) -> list[Row]:
        """The first rows, which hold any title, the headings and any units."""
        return list(islice(self.sheet.rows(), _TITLE_ROWS))

    @cached_property
    def _headings(self) -> list[list[str]]:
        return [[heading(cell)[0] for cell in row] for row in self.top]

    @property
    def title(self) -> str:
        """The sheet's name and any title above its table, folded."""
        return self.name + "".join(fold(row[0]) for row in self.top[:1] if is_csi_title(row))

    def has(self, *headings: str) -> bool:
        """Return whether one of the first rows has all of these folded headings."""
        return any(set(names).issuperset(headings) for names in self._headings)

    def rows(self, *headings: str) -> Iterator[ModelRow]:
        """Yield the rows below these headings, or nothing if the sheet does not have them all."""
        for place, names in enumerate(self._headings):
            if set(names).issuperset(headings):
                yield from self._rows_below(place)
                return

    def _rows_below(self, place: int) -> Iterator[ModelRow]:
        names = self._headings[place]
        column_units = dict(map(heading, self.top[place]))
        for index, row in enumerate(islice(self.sheet.rows(), place + 1, None)):
            cells = dict(zip(names, map(_plain, row), strict=False))
            if index == 0 and _is_row_of_units(row):
                column_units = {name: unit or cells.get(name, "") for name, unit in column_units.items()}
            elif any(cells.values()):
                yield ModelRow(cells, column_units)

    def rfem_rows(self) -> Iterator[ModelRow]:
        """Yield the rows of a sheet of RFEM, which has two rows of headings. The first column is called `number`."""
        if len(self.top) < 2:
            return
        pairs = zip(self.top[0], self.top[1], strict=False)
        headings = [heading(lower or upper) for upper, lower in pairs]
        names = ["number", *(name for name, _ in headings[1:])]
        for row in islice(self.sheet.rows(), 2, None):
            yield ModelRow(dict(zip(names, map(_plain, row), strict=False)), dict(headings))


def _is_row_of_units(row: Row) -> bool:
    """ETABS leaves the cell under a name empty, and SAP2000 writes `Text` there."""
    first = row[0].strip() if row else ""
    return first in ("", "Text") and not any(map(starts_like_a_number, row))


def stacked_tables(sheet: Sheet) -> list[Sheet]:
    """Return each table of a sheet that holds several below one another, as ETABS and SAP2000 may write them.

    Tables of results are left out, since they are long and describe nothing.
    """
    tables: list[list[Row]] = []
    wanted = False
    for row in sheet.rows():
        if is_csi_title(row):
            wanted = not _RESULTS_TITLE.match(row[0])
            tables.append([])
        if wanted:
            tables[-1].append(row)
    return [replace(sheet, name=None, blocks=partial(iter, [rows]), texts=None) for rows in tables if rows]


def rows_under(sheets: Sequence[ModelSheet], *headings: str) -> Iterator[ModelRow]:
    """Yield the rows under these headings, on any of the sheets, that have a cell under the first."""
    for sheet in sheets:
        yield from (row for row in sheet.rows(*headings) if row.text(headings[0]))


def named(sheets: Sequence[ModelSheet], *names: str) -> list[ModelSheet]:
    """Return the sheets that have any of these folded names."""
    return [sheet for sheet in sheets if sheet.name in names]
