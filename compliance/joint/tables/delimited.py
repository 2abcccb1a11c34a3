"""CSV, TSV and text pasted from a spreadsheet, in any usual encoding and with any usual delimiter."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice

from compliance import limits
from compliance.errors import InputError
from compliance.joint.document import GUESSED_ENCODING, encoding_of
from compliance.joint.tables.headers import recognize
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Row, Sheet

_DELIMITERS = "\t;,|"  # the first is taken for a table of one column, where a comma is a decimal mark
_BLOCK = 256  # rows; few enough to stay in the processor's cache
_PIECE = 1 << 16  # characters
_FIRST_TEXT, _LONGEST_TEXT = 1 << 13, 1 << 18  # characters; the first holds the header, and is read the slow way
# Robot's word for a node, in the languages whose code page it gives away.
_TELLTALES = {"cp1250": "Węzeł/", "cp1251": "Узел/"}
_STRAY = re.compile("[\ufeff\u200b\x1a]")  # a byte-order mark stands in the middle of files that were joined


def _refuse_oversize(content: bytes, name: str) -> None:
    """Scanning counts the rows of data exactly. This allows for titles, headers and empty rows besides."""
    lines = max(content.count(b"\n"), content.count(b"\r") if b"\r" in content else 0)
    if lines > limits.TABLE_ROWS + 2 * limits.TITLE_ROWS:
        raise InputError(f"{name}: more than the limit of {limits.TABLE_ROWS:,} rows; split the table")
    for end in range(limits.LINE_BYTES, len(content), limits.LINE_BYTES):
        if all(content.find(mark, end - limits.LINE_BYTES, end) < 0 for mark in (b"\n", b"\r")):
            raise InputError(
                f"{name}: a line is longer than the limit of {limits.LINE_BYTES:,} bytes; is this a load table?"
            )


def _pieces(content: bytes, encoding: str) -> Iterator[list[str]]:
    text = io.TextIOWrapper(io.BytesIO(content), encoding=encoding)
    while lines := text.readlines(_PIECE):
        whole = "".join(lines)
        stray = "\x1a" in whole or (not whole.isascii() and _STRAY.search(whole))
        yield [_STRAY.sub("", line) for line in lines] if stray else lines


def _texts(content: bytes, encoding: str) -> Iterator[str]:
    file = io.TextIOWrapper(io.BytesIO(content), encoding=encoding)
    size = _FIRST_TEXT
    while text := file.read(size) + file.readline():
        yield _STRAY.sub("", text) if "\x1a" in text or not text.isascii() else text
        size = min(2 * size, _LONGEST_TEXT)


def _refuse_wide(sheet: Sheet, rows: list[Row]) -> None:
    if max(map(len, rows)) > limits.TABLE_COLUMNS:
        raise sheet.error(f"more than the limit of {limits.TABLE_COLUMNS} columns; delete those not needed")


def blocks_in(sheet: Sheet, text: str) -> Iterator[list[Row]]:
    """The rows in one of a sheet's `texts`."""
    reader = csv.reader(io.StringIO(text), delimiter=sheet.delimiter or "", skipinitialspace=True)
    while rows := list(islice(reader, _BLOCK)):
        _refuse_wide(sheet, rows)
        yield rows


def _delimiter(lines: list[str], settings: TableSettings) -> str:
    """The one that makes the most of a header, or else the commonest."""
    sample, scores = "".join(lines), {}
    for delimiter in _DELIMITERS:
        if delimiter in sample or delimiter == _DELIMITERS[0]:
            with suppress(csv.Error):
                rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
                headers = (recognize(row, settings) for row in rows)
                if header := next(filter(None, headers), None):
                    scores[delimiter] = len(header.columns), len(header.cells)
    return max(scores, key=lambda each: scores[each]) if scores else max(_DELIMITERS, key=sample.count)


def _refuse_swallowed(sheet: Sheet, rows: list[Row], first: int) -> None:
    """A quotation mark that is never closed turns the rows below it into the text of one cell."""
    mark = re.escape(sheet.delimiter or "")
    like_a_row = re.compile(rf'\n(?:[^\n]*{mark})?[ "]*[-+−]?[.,]?\d[\d.,eE+-]*[ "]*(?:{mark}|\n|$)')
    for number, row in enumerate(rows, first):
        if any("\n" in cell and like_a_row.search(cell) for cell in row):
            raise sheet.error('a quotation mark (") is not closed, and hides the rows below it; remove it', number)


def open_text(content: bytes, name: str, settings: TableSettings | None = None, delimiter: str = "") -> Sheet:
    settings = settings or TableSettings()
    _refuse_oversize(content, name)
    shown = next((page for page, word in _TELLTALES.items() if word.encode(page) in content[:_PIECE]), None)
    encoding = encoding_of(content, name, settings.encoding or shown)
    delimiter = delimiter or _delimiter(next(_pieces(content, encoding), [])[: limits.TITLE_ROWS], settings)

    def blocks() -> Iterator[list[Row]]:
        number, line, pulled = 1, 0, 0

        def pieces() -> Iterator[list[str]]:
            nonlocal pulled
            for piece in _pieces(content, encoding):
                pulled += 1
                if pulled * _PIECE > _BLOCK * limits.LINE_BYTES:
                    raise sheet.error(f"rows here are longer than the limit of {limits.LINE_BYTES:,} bytes", number)
                yield piece

        reader = csv.reader(chain.from_iterable(pieces()), delimiter=delimiter, skipinitialspace=True)
        while True:
            rows: list[Row] = []
            try:
                rows.extend(islice(reader, _BLOCK))
            except csv.Error:
                raise sheet.error('a quotation mark (") is not closed; remove it', number + len(rows)) from None
            if not rows:
                return
            if reader.line_num - line != len(rows):
                _refuse_swallowed(sheet, rows, number)
            _refuse_wide(sheet, rows)
            yield rows
            number, line, pulled = number + len(rows), reader.line_num, 0

    guessed = encoding == GUESSED_ENCODING and not settings.encoding
    texts = None if b'"' in content else partial(_texts, content, encoding)
    sheet = Sheet(name, None, delimiter, blocks, guessed, texts)
    return sheet
