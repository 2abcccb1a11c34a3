"""Finds a table's header by its names, and each column's role and unit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.joint import units
from compliance.joint.fields import fold
from compliance.joint.loads import COMPONENTS
from compliance.joint.tables.layouts import FOREIGN, LAYOUTS, SPELLINGS, Layout
from compliance.joint.tables.sheets import Row, Sheet

_LONGEST = 80
_BRACKETED = re.compile(r"(.*?)[ ,]*[\[({]([^\[\](){}]*)[\])}]")
_GAP = re.compile(r" in |[ ,_/:]+")
_LIKE_A_LOAD = re.compile(
    r"(?i)[fmvnpt][ _-]?[xyz123]{0,2}[ _,-]?(u|a|f|k|[es]?d)?(?![^\W\d_])"
    r"|force|shear|axial|moment|tors|torq|sigma|tau|[στ]"
)
_LIKE_AN_ARM = re.compile(r"(?i)(e|[ed]?[xyz])(?![^\W\d_])|ecc|lever|arm|offset")
_COMPONENTS = {
    layout: {name: (fold(name), *SPELLINGS.get(name, ())) for name in layout.components} for layout in LAYOUTS
}
_EVERY_COMPONENT = {word for spelled in _COMPONENTS.values() for words in spelled.values() for word in words}
_NUMBER = re.compile(r"\s*[-+−–]?\s*[.,]?\d")


def starts_like_a_number(cell: str) -> bool:
    return _NUMBER.match(cell) is not None


def _dimension(text: str) -> str | None:
    try:
        return units.unit(text)[2]
    except ValueError:
        return None


@lru_cache(maxsize=4096)
def heading(cell: str) -> tuple[str, str]:
    """The folded name and the unit in `Fx [kN]`, `Fx (kN)`, `Fx kN` or `Fx_kN`."""
    text = units.tidy(cell[:_LONGEST]).removeprefix("#").strip("'")
    if found := _BRACKETED.fullmatch(text):
        return fold(found[1]), found[2].strip()
    for gap in _GAP.finditer(text):
        if gap.start() and _dimension(text[gap.end() :]):
            return fold(text[: gap.start()]), text[gap.end() :]
    return fold(text), ""


@dataclass(frozen=True)
class Header:
    layout: Layout
    cells: Row
    columns: dict[str, int]  # by role
    units: list[str]  # of every column; empty where none is stated
    row: int = 0

    @property
    def components(self) -> list[str]:
        return [name for name in self.layout.components if name in self.columns]

    def title(self, role: str) -> str:
        return units.tidy(self.cells[self.columns[role]])

    def unused(self) -> list[int]:
        return [place for place, cell in enumerate(self.cells) if cell.strip() and place not in self.columns.values()]

    def has_numbers(self, row: Row) -> list[bool]:
        """For each component, whether `row` has a number under it."""
        places = (self.columns[name] for name in self.components)
        return [place < len(row) and starts_like_a_number(row[place]) for place in places]

    def with_units(self, row: Row, sheet: Sheet, number: int) -> "Header | None":
        """The header with the row below it, if that is a row of units."""
        cells = [units.tidy(cell).strip("[]() ") for cell in row[: len(self.cells)]]
        cells += [""] * (len(self.cells) - len(cells))
        if any(self.has_numbers(row)) or not any(_dimension(cells[self.columns[name]]) for name in self.components):
            return None
        for role, place in self.columns.items():
            above, below = self.units[place], cells[place]
            if _dimension(above) and _dimension(below) and units.unit(above) != units.unit(below):
                raise sheet.error(f"the heading says {above} and this row {below}; keep one", number, self.title(role))
        return replace(self, units=[above or below for above, below in zip(self.units, cells, strict=True)])


def recognize(row: Row, ignored: Iterable[str] = ()) -> Header | None:
    """The header that a row is, if it is one."""
    if not any(not starts_like_a_number(cell) and heading(cell)[0] in _EVERY_COMPONENT for cell in row):
        return None
    left_out = {heading(name)[0] for name in ignored}
    places = {heading(cell)[0]: place for place, cell in enumerate(row) if heading(cell)[0] not in left_out}
    for layout in LAYOUTS:
        columns = {}
        for role, words in (_COMPONENTS[layout] | dict(layout.headings)).items():
            if word := next((word for word in words if word in places), None):
                columns[role] = places[word]
        if columns.keys() >= set(layout.needs) and not columns.keys().isdisjoint(layout.components):
            if len(columns) == 1 and any(map(starts_like_a_number, row)):
                return None  # such as `Fy, 355` in a title block
            return Header(layout, row, columns, [heading(cell)[1] for cell in row])
    return None


def check(header: Header, sheet: Sheet, ignored: Iterable[str]) -> None:
    """Refuses a header under which a load could be lost, or taken in the wrong axes."""
    layout, names = header.layout, [heading(cell)[0] for cell in header.cells]
    for role, place in header.columns.items():
        if sum(name in _COMPONENTS[layout].get(role, [names[place]]) for name in names) > 1:
            raise sheet.error(
                "there are two columns of this name; rename one, and put a second table below the first",
                header.row,
                header.title(role),
            )
    foreign = [cell for cell, name in zip(header.cells, names, strict=True) if FOREIGN.match(name)]
    if layout.name == "weldcheck" and foreign and "id" not in names:
        raise sheet.error(
            f"the column '{foreign[0].strip()}' suggests an analysis program's own axes, in a layout that weldcheck "
            "does not know; if the forces are in the weld's axes, head the column of load cases `id`",
            header.row,
        )
    missing = [name for name in layout.components if name not in header.columns]
    wanted, left_out = {layout.dimension(name) for name in missing}, {heading(name)[0] for name in ignored}
    for place in header.unused():
        if names[place] in left_out:
            continue
        cell, dimension = units.tidy(header.cells[place]), _dimension(header.units[place])
        if layout.name == "stresses" and dimension != "stress" and names[place] in map(fold, COMPONENTS):
            problem = "a table holds forces or stresses, not both; remove this column"
        elif dimension in wanted or (missing and not dimension and _LIKE_A_LOAD.match(cell)):
            problem = f"this looks like a load, but its name is none of {', '.join(missing)}; rename the column"
        elif layout.name == "weldcheck" and dimension in ("length", None) and _LIKE_AN_ARM.match(cell):
            problem = "this looks like a lever arm; give the point where the load acts in columns x, y and z"
        else:
            continue
        raise sheet.error(f"{problem}, or leave it out with --ignore-column or load_table.ignore", header.row, cell)
