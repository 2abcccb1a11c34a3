"""Reads the rows of a list of sections, from every sheet of every file.

Nothing is passed over in silence. What may hold a section or a steel is read or refused, and the rest is noted.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from compliance import limits
from compliance.errors import InputError
from compliance.joint.tables import delimited, workbook
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import FAULTS, Row, Sheet, TableFile, base_name, few
from compliance.schedule.section_list import headings
from compliance.schedule.section_list.headings import ListHeader

_DELIMITERS = ",;\t|"
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b"))
_START_WITH_HEADINGS = "start the list with the headings member, section, steel"


@dataclass(frozen=True, eq=False)
class ListedRow:
    """One row of a list. An empty section or steel is one that the row does not give."""

    sheet: Sheet
    number: int
    member: str  # a name, or a pattern with * for any text
    story: str
    section: str
    steel: str


@dataclass
class Listing:
    """All the rows of a list, and what the user should know about how they were read."""

    rows: list[ListedRow] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def sheet_in_words(sheet: Sheet) -> str:
    """Return a sheet's name for a note. It has no folder, since notes go into the report."""
    file = base_name(sheet.file)
    return f"{file} (sheet '{sheet.name}')" if sheet.name else file


def _tidy(row: Row) -> Row:
    return [" ".join(cell.translate(_INVISIBLE).split()) for cell in row]


def _has_header(sheet: Sheet) -> bool:
    return any(headings.header_in(_tidy(row)) for row in islice(sheet.rows(), limits.TITLE_ROWS))


def _text_sheet(file: TableFile, encoding: str | None) -> Sheet:
    """Return a text file's rows, split by the delimiter that gives it a header."""
    settings = TableSettings(encoding=encoding) if encoding else TableSettings()
    errors = []
    for delimiter in _DELIMITERS:
        sheet = delimited.open_text(file.content, file.name, settings, delimiter)
        try:
            if _has_header(sheet):
                return sheet
        except InputError as error:
            errors.append(error)
    raise errors[0] if errors else InputError(f"{file.name}: no header was found; {_START_WITH_HEADINGS}")


def _sheets(file: TableFile, encoding: str | None) -> list[Sheet]:
    if len(file.content) > limits.FILE_BYTES:
        raise InputError(f"{file.name}: the file is larger than the limit of {limits.FILE_BYTES / 1e6:g} MB")
    if not workbook.is_workbook(file.content):
        return [_text_sheet(file, encoding)]
    sheets = workbook.open_workbook(file.content, file.name, fill_merged=True)
    for sheet in sheets:
        if sheet.is_hidden and _has_header(sheet):
            raise sheet.error("this sheet is hidden, and holds a list; show it if it counts, or else delete it")
    if not any(map(_has_header, sheets)):
        raise InputError(f"{file.name}: no header was found; {_START_WITH_HEADINGS}")
    return sheets


def _hides_rows(cell: str, delimiter: str) -> bool:
    """Return whether a cell's later lines look like rows of the list, as they do after an unclosed quotation mark."""
    for line in cell.splitlines()[1:]:
        _, *later_cells = line.split(delimiter)
        if len(later_cells) > 1 or re.search(r"\d", "".join(later_cells)):
            return True
    return False


class _SheetReader:
    """Reads one sheet, in which a later header may start another table."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.rows: list[ListedRow] = []
        self._titles: dict[int, Row] = {}  # the rows above the first header, by their numbers
        self._unread_columns: dict[str, None] = {}
        self._header: ListHeader | None = None
        for number, row in enumerate(sheet.rows(), 1):
            self._read(number, row)

    def _read(self, number: int, written: Row) -> None:
        delimiter = self.sheet.delimiter
        if delimiter and any(_hides_rows(cell, delimiter) for cell in written):
            raise self.sheet.error(
                'a quotation mark (") is not closed on its line, and hides the rows below it; '
                "remove it, or put the cell on one line",
                number,
            )
        row = _tidy(written)
        if not any(row):
            return
        if header := headings.header_in(row):
            self._start_table(number, header)
        elif self._header is None:
            self._pass_title(number, row)
        else:
            self._read_below_header(number, row, self._header)

    def _pass_title(self, number: int, row: Row) -> None:
        filled = [cell for cell in row if cell]
        known = [cell for cell in filled if headings.is_a_section_or_steel(cell)]
        names_no_member = len(known) == len(filled)  # as on a sheet of values for a drop-down list
        if known and not names_no_member:
            raise self.sheet.error(
                f"'{known[0]}' has no header above it, so it would not be read; {_START_WITH_HEADINGS}, "
                "or delete what is no part of it",
                number,
            )
        self._titles[number] = row

    def _start_table(self, number: int, header: ListHeader) -> None:
        if role := header.repeated():
            raise self.sheet.error(
                f"there are two columns for the {role}; keep one, or put a second table below the first", number
            )
        self._header = header
        for title_number, title in self._titles.items():
            self._refuse_steel_in_words(title_number, " ".join(title), header)

    def _refuse_steel_in_words(self, number: int, text: str, header: ListHeader) -> None:
        """Refuse a title such as `All in S235`, if the table has no column to say so."""
        if "steel" in header.places:
            return
        if steel := next(filter(headings.is_a_steel, re.findall(r"\w*\d\w*", text)), None):
            raise self.sheet.error(f"the steel {steel} is not read from a title; give it in a column `steel`", number)

    def _pass_other_columns(self, number: int, row: Row, header: ListHeader) -> None:
        if any(row[len(header.cells) :]) and self.sheet.delimiter:
            raise self.sheet.error("it has more cells than the header; put a name with a comma in quotes", number)
        for place, cell in enumerate(row):
            if not cell or place in header.places.values():
                continue
            if reason := headings.why_not_left_out(header, row, place):
                raise self.sheet.error(reason, number, header.title(place))
            self._unread_columns[header.title(place)] = None

    def _read_below_header(self, number: int, row: Row, header: ListHeader) -> None:
        cells = [header.cell(row, role) for role in ("member", "story", "section", "steel")]
        member, story, section, steel = cells
        if member == section == "Text":
            return  # SAP2000's row of units
        self._pass_other_columns(number, row, header)
        if fault := next((FAULTS[cell] for cell in cells if cell in FAULTS), None):
            raise self.sheet.error(fault, number)
        if max(map(len, cells)) > limits.TEXT_LENGTH:
            raise self.sheet.error(f"a name is longer than the limit of {limits.TEXT_LENGTH} characters", number)
        if not member and (section or steel or story):
            raise self.sheet.error("the member is missing; name it, or write * for all the others", number)
        if " " in member and not section and not steel:
            self._refuse_steel_in_words(number, member, header)
        if member:
            self.rows.append(ListedRow(self.sheet, number, member, story, section, steel))

    def notes(self) -> list[str]:
        """Return a sentence for each thing that was guessed or not read."""
        name, notes = sheet_in_words(self.sheet), []
        if self.sheet.guessed_encoding:
            notes.append(f"{name} is not UTF-8, so its code page was guessed to be Windows-1252; --encoding names it.")
        if self._titles and self._header is None:
            notes.append(f"{name} has no header of member, section and steel, and was not read.")
        elif self._titles:
            titles = few(" ".join(filter(None, row)) for row in self._titles.values())
            notes.append(f"In {name}, what stands above the header was not read: {titles}.")
        if self._unread_columns:
            notes.append(f"In {name}, these columns were not read: {few(self._unread_columns)}.")
        return notes


def read_lists(files: Sequence[TableFile], encoding: str | None) -> Listing:
    """Return the rows of all the files together. Raise InputError where one that matters could be lost."""
    listing = Listing()
    for file in files:
        readers = [_SheetReader(sheet) for sheet in _sheets(file, encoding)]
        if not any(row.section or row.steel for reader in readers for row in reader.rows):
            raise InputError(f"{file.name}: the list has no rows below its header; add one for each member")
        for reader in readers:
            listing.rows += reader.rows
            listing.notes += reader.notes()
    return listing
