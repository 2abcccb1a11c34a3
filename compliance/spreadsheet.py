"""CSV that is safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence

Cell = str | float | None
_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def _inert(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    if not cell.isprintable():
        cell = "".join(c if c.isprintable() else " " for c in cell)
    if ";" in cell:  # where a spreadsheet splits on semicolons, each starts a cell
        return ";".join(str(_inert(piece)) for piece in cell.split(";"))
    return f"'{cell}" if cell.lstrip(' "').startswith(_FORMULA) else cell


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe; numbers stay as they are."""
    content = io.BytesIO()
    with io.TextIOWrapper(content, encoding="utf-8", newline="") as text:
        writer = csv.writer(text)
        writer.writerow(header)
        writer.writerows(map(_inert, row) for row in rows)
        text.flush()
        return content.getvalue()
