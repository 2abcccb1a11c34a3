"""A script that reads a workbook from standard input and writes its cells as JSON, within a bound on its memory.

Each sheet is a line with its name, a line `null` if it is hidden, and then lines of rows, from cell A1. The script
imports nothing of weldcheck, to start fast.
"""

import datetime
import io
import json
import sys
from contextlib import suppress
from itertools import islice

_BLOCK = 256


def _plain(cell: object) -> object:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        return f"date {cell}"
    return cell


def main(memory: int, cells: int, columns: int, characters: int, fill_merged: int) -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):  # a lower bound is in force, or the system takes none
            resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        sys.stdout.write(json.dumps(about.name) + "\n")
        if about.visible != SheetVisibleEnum.Visible:
            sys.stdout.write("null\n")
        if sheet.start is None or sheet.end is None:
            continue
        cells -= (sheet.end[0] + 1) * (sheet.end[1] + 1)
        if cells < 0 or sheet.end[1] >= columns:
            sys.exit(1)
        grid = sheet.to_python(skip_empty_area=False)
        merged = sheet.merged_cell_ranges if fill_merged else None
        for (top, left), (bottom, _) in merged or ():
            for row in grid[top + 1 : bottom + 1]:
                row[left : left + 1] = grid[top][left : left + 1]
        rows = iter(grid)
        while block := [[_plain(cell) for cell in row] for row in islice(rows, _BLOCK)]:
            characters -= sys.stdout.write(json.dumps(block) + "\n")
            if characters < 0:
                sys.exit(1)


if __name__ == "__main__":
    sys.path[:] = sys.argv[6:]
    main(*map(int, sys.argv[1:6]))
