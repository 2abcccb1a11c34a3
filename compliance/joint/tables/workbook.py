"""Opens .xlsx and .xls workbooks."""

import json
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from compliance import limits
from compliance.errors import InputError
from compliance.joint.tables import xlsx_precheck
from compliance.joint.tables.sheets import Exact, Row, Sheet

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SECONDS = 120
_SPARE_BYTES = 150_000_000


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def _unpacked(content: bytes, name: str, memory: int, fill_merged: bool) -> list[bytes]:
    """The parser gets a process of its own, because a damaged file can make it abort or take all memory."""
    script = Path(__file__).with_name("unpacking.py")
    bounds = (memory, limits.WORKBOOK_CELLS, limits.TABLE_COLUMNS, limits.TABLE_BYTES, int(fill_merged))
    command = [sys.executable, "-P", str(script), *map(str, bounds), *sys.path]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise InputError(f"{name}: the workbook took over {_SECONDS} s to open; save the table as CSV") from None
    if done.returncode:
        raise InputError(
            f"{name}: the workbook is damaged, has a password, or is past the limit of {limits.WORKBOOK_CELLS:,} cells "
            f"or {limits.TABLE_COLUMNS} columns; save the table alone as .xlsx or CSV"
        )
    return done.stdout.splitlines()


def _blocks(lines: list[bytes], faults: xlsx_precheck.Faults) -> Iterator[list[Row]]:
    first = 0
    for line in lines:
        rows = [
            [cell if type(cell) is str else Exact(repr(cell).removesuffix(".0")) for cell in row]
            for row in json.loads(line)
        ]
        for index, row in enumerate(rows, first):
            for column, text in faults.get(index, {}).items():
                row += [""] * (column + 1 - len(row))
                row[column] = text
        first += len(rows)
        yield rows
    for index in range(first, max(faults, default=-1) + 1):
        cells = faults.get(index, {})
        yield [[cells.get(column, "") for column in range(max(cells, default=-1) + 1)]]


def open_workbook(content: bytes, name: str, fill_merged: bool = False) -> list[Sheet]:
    """With `fill_merged`, a cell that is merged down several rows is read in each of them."""
    if len(content) > limits.WORKBOOK_BYTES:
        raise InputError(
            f"{name}: the workbook is larger than the limit of {limits.WORKBOOK_BYTES / 1e6:g} MB; save it as CSV"
        )
    size, faults = xlsx_precheck.of_xlsx(content, name) if content.startswith(_ZIP) else (3 * len(content), {})
    sheets: dict[str, list[bytes]] = {}
    hidden = set()
    for line in _unpacked(content, name, _SPARE_BYTES + 12 * size, fill_merged):
        if line.startswith(b'"'):
            title = json.loads(line)
            sheets[title] = []
        elif line.startswith(b"null"):
            hidden.add(title)
        else:
            sheets[title].append(line)
    return [
        Sheet(name, title, None, partial(_blocks, lines, faults.get(title, {})), is_hidden=title in hidden)
        for title, lines in sheets.items()
    ]
