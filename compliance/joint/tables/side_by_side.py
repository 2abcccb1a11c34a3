"""Splits a sheet of SAF results into its tables. SAF puts them side by side when one would outgrow the sheet."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from compliance.joint.tables import headers
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Row, Sheet

_TOP = 50  # rows, within which the headings stand


def _is_saf_header(row: Row, settings: TableSettings) -> bool:
    header = headers.recognize(row, settings)
    return header is not None and header.layout.name == "saf"


def _starts(header: Row, settings: TableSettings) -> list[int]:
    """Return the first column of each table. The next one starts after a gap, or where a heading comes again."""
    names = [headers.heading(cell)[0] for cell in header]
    starts = [0]
    for place, name in enumerate(names):
        start = starts[-1]
        after_gap = place > start and not names[place - 1]
        if not name or not (after_gap or name in names[start:place]):
            continue
        if _is_saf_header(header[start:place], settings) and _is_saf_header(header[place:], settings):
            starts.append(place)
    return starts


def _columns(sheet: Sheet, start: int, stop: int | None) -> Iterator[list[Row]]:
    for rows in sheet.blocks():
        yield [row[start:stop] for row in rows]


def tables_in(sheet: Sheet, settings: TableSettings) -> list[Sheet]:
    """Return each table as a sheet of its own, whose rows keep their numbers. Any other sheet is returned whole."""
    header = next((row for row in islice(sheet.rows(), _TOP) if _is_saf_header(row, settings)), [])
    starts = _starts(header, settings)
    if len(starts) == 1:
        return [sheet]
    remark = f"The sheet holds {len(starts)} tables side by side, and all were read."
    stops = [*starts[1:], None]
    return [
        replace(sheet, blocks=partial(_columns, sheet, start, stop), texts=None, remarks=(remark,))
        for start, stop in zip(starts, stops, strict=True)
    ]
