"""RFEM 6: two rows of headings, a file or a sheet for each case, and extremes and sums among the rows of data."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from compliance.joint.fields import fold
from compliance.joint.tables.headers import heading, starts_like_a_number
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import COMBINATION, LOAD_CASE, Row, Sheet, base_name

REMARK = "RFEM's rows of extremes, totals and sums were passed over, and the case is named after the file or sheet."
_CASE = re.compile(r"(?i)(LC|CO|RC|DS)\d+(?![^\W_])")
_ENVELOPES = ("RC", "DS")  # a result combination and a design situation
_SUMMARY = re.compile(r"(?i)\s*(total max/min|sum of loads)")
_LENGTH = re.compile(r"\bL ?: ?(\d[\d.,]*) ?([a-z]+)")  # in the remark beside a member's results: `L : 3.600 m`
_TOTALS = ("total", "max/min", "σ")


@dataclass(frozen=True)
class _Places:
    """The columns of one table."""

    station: int | None  # None in a table of supports
    values: range
    width: int

    @property
    def extreme(self) -> int:
        """Names the value that is at its extreme in this row."""
        return self.values.start - 1


def is_its_mark(row: Row) -> bool:
    names = [heading(cell)[0] for cell in row]
    of_members = names[:1] == ["memberno."] and "forces" in names
    return of_members or (names[:1] == ["nodeno."] and "supportforces" in names)


def _header(sheet: Sheet, upper: Row, lower: Row, number: int) -> tuple[Row, _Places]:
    of_members = heading(upper[0])[0] == "memberno."
    wanted = ["N", "Vy", "Vz", "MT", "My", "Mz"] if of_members else ["Px", "Py", "Pz", "Mx", "My", "Mz"]
    names = [fold(cell.partition("/")[0]) for cell in lower]
    folded = [fold(name) for name in wanted]
    first = next((place for place in range(2, len(upper) - 3) if names[place : place + 6] == folded), None)
    station = next((place for place, cell in enumerate(lower) if heading(cell)[0] == "x"), None)
    if first is None or of_members == (station is None):
        raise sheet.error(f"RFEM's second row of headings is expected here, with {', '.join(wanted)}", number)
    units = [heading(upper[first])[1]] * 3 + [heading(upper[first + 3])[1]] * 3  # each spans three columns
    header = ["RFEM member" if of_members else "RFEM node", "Load case", "Case type", "Step type"]
    header += [f"{name} [{unit}]" for name, unit in zip(wanted, units, strict=True)]
    if station is not None:
        header += [f"Location [{heading(lower[station])[1]}]", "Member length"]
    return header, _Places(station, range(first, first + 6), max(len(lower), len(upper)))


def _case(sheet: Sheet) -> tuple[str, str, bool]:
    """Its name, its type where the name shows it, and whether it is an envelope."""
    file = base_name(sheet.file)
    if not (found := _CASE.match(sheet.name or "") or _CASE.match(file)):
        if sheet.one_of_several and sheet.name:
            return sheet.name, "", False
        return file.rpartition(".")[0] or file, "", False
    kind = found[1].upper()
    return found[0], LOAD_CASE if kind == "LC" else COMBINATION, kind in _ENVELOPES


def _member_length(row: Row, places: _Places) -> str:
    """Return the length and its unit from the remark at the row's end, or nothing."""
    found = _LENGTH.search(" ".join(row[places.values.stop :]))
    return f"{found[1]} {found[2]}" if found else ""


def _closes_extremes(row: Row, places: _Places, first_above: str) -> bool:
    """A support's minima follow its row of `Extremes`. A row that holds no values ends the block."""
    holds_minima = places.station is None and first_above.casefold() == "extremes"
    return holds_minima or not any(row[place].strip() for place in places.values)


def rewritten(sheet: Sheet, settings: TableSettings) -> Iterator[Row]:
    case, case_type, envelope = _case(sheet)
    upper: Row | None = None
    places: _Places | None = None
    member, in_extremes, in_summary = "", False, False
    first_above = ""  # the first cell of the row before
    for number, row in enumerate(sheet.rows(), 1):
        if not any(map(str.strip, row)):
            yield []
        elif upper and not any(map(str.strip, row[2:])):  # a title between the two rows of headings
            yield row
        elif upper:
            header, places = _header(sheet, upper, row, number)
            upper, in_extremes, in_summary = None, False, False
            yield header
        elif not starts_like_a_number(row[0]) and is_its_mark(row):
            upper = row
            yield []
        elif places is None or (len(row) == 1 and not starts_like_a_number(row[0])):
            yield row
        else:
            if any(map(str.strip, row[places.width :])):
                raise sheet.error("this row has more cells than the header has names; export the table again", number)
            row = row + [""] * (places.width - len(row))
            first, extreme = row[0].strip(), row[places.extreme].strip()
            in_summary = in_summary or bool(_SUMMARY.match(row[1]))
            in_extremes = first.casefold() in ("extremes", *_TOTALS) or (in_extremes and first in (member, ""))
            station = [] if places.station is None else [row[places.station]]
            is_a_repeat = extreme or station == [""] or not starts_like_a_number(first)
            is_a_repeat = is_a_repeat or (in_extremes and _closes_extremes(row, places, first_above))
            first_above = first
            is_empty = not any(map(str.strip, row[: places.values.stop]))
            if is_empty or ((in_summary or in_extremes) and is_a_repeat):
                yield []
            elif not any(map(str.strip, row[1:])):
                yield row[:1]
            else:
                member = first
                step = "Max" if envelope or extreme else ""
                length = [_member_length(row, places)] if station else []
                yield [first, case, case_type, step, *(row[place] for place in places.values), *station, *length]
