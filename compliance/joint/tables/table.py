"""Opens a table's files, finds its sheets and gathers their rows. Nothing here depends on the joint."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from compliance import limits
from compliance.errors import InputError
from compliance.joint import units
from compliance.joint.display import counted
from compliance.joint.tables import choosing, columns, load_cases, scanning, side_by_side, workbook
from compliance.joint.tables.blocks import PlainText
from compliance.joint.tables.columns import Columns, Gatherer
from compliance.joint.tables.delimited import open_text
from compliance.joint.tables.dialects import as_plain_table
from compliance.joint.tables.fit import refuse_misfit
from compliance.joint.tables.headers import Header
from compliance.joint.tables.model_sheets import ModelSheet, stacked_tables
from compliance.joint.tables.notes import Notes
from compliance.joint.tables.numbers import NumberReader
from compliance.joint.tables.selection import Selection
from compliance.joint.tables.settings import Decimal, TableSettings
from compliance.joint.tables.sheets import Sheet, TableFile, base_name, few

_GUESSED = (
    "The load table is not UTF-8, so its code page was guessed to be Windows-1252; if names look wrong, name it with "
    "--encoding or load_table.encoding, like cp1250 or cp1251."
)


@dataclass(frozen=True)
class Table:
    sheet: Sheet  # names the table in messages
    header: Header
    rows: Columns  # of the chosen members and cases
    notes: Notes
    source: dict[str, Any]  # the files' names and hashes, for the record
    selection: Selection
    faults: dict[str, str]  # in a whole model, why a member's rows cannot be read
    workbook_sheets: list[Sheet]  # all of them, since some describe the model
    model_sheets: list[ModelSheet]  # the same, and the tables that share a sheet or a text file with the forces
    station_unit: str  # empty if the table has no stations


def _source(files: Sequence[TableFile]) -> dict[str, Any]:
    """Several files have one hash, which is that of their hashes with a line feed between them."""
    names = [file.base_name[: limits.TEXT_LENGTH].encode(errors="replace").decode() for file in files]
    hashes = [hashlib.sha256(file.content).hexdigest() for file in files]
    if len(files) == 1:
        return {"file": names[0], "sha256": hashes[0]}
    each = [{"file": name, "sha256": digest} for name, digest in zip(names, hashes, strict=True)]
    return {"file": few(names), "sha256": hashlib.sha256("\n".join(hashes).encode()).hexdigest(), "files": each}


class _TableReader:
    def __init__(self, settings: TableSettings, depth_known: bool, whole_model: bool) -> None:
        self.settings, self.depth_known, self.whole_model = settings, depth_known, whole_model
        self.notes, self.selection = Notes(), Selection(settings, whole_model)
        self.workbook_sheets: list[Sheet] = []
        self.stacked: list[Sheet] = []  # the other tables of a sheet that is read
        self.faults: dict[str, str] = {}
        self.left_out = 0

    def sheets_in(self, file: TableFile) -> list[Sheet]:
        if len(file.content) > limits.TABLE_BYTES:
            raise InputError(f"{file.name}: the file is larger than the limit of {limits.TABLE_BYTES / 1e6:g} MB")
        sheets = self._in_workbook(file) if workbook.is_workbook(file.content) else [self._in_text(file)]
        return [table for sheet in sheets for table in side_by_side.tables_in(sheet, self.settings)]

    def _in_text(self, file: TableFile) -> Sheet:
        sheet = as_plain_table(open_text(file.content, file.name, self.settings), self.settings)
        stated = self.settings.columns or self.settings.layout
        program = None if stated else choosing.program_of([sheet])
        if program and not scanning.has_table(sheet, self.settings):
            raise choosing.no_results(file.name, program)
        return sheet

    def _in_workbook(self, file: TableFile) -> list[Sheet]:
        opened = workbook.open_workbook(file.content, file.name)
        sheets = [as_plain_table(replace(sheet, one_of_several=len(opened) > 1), self.settings) for sheet in opened]
        self.workbook_sheets += sheets
        found = choosing.with_loads(file.name, sheets, self.settings, self.whole_model)
        self.notes.say(*(f"The table is on the sheet '{sheet.name}'." for sheet in found))
        if others := [sheet.name for sheet in sheets if sheet not in found and next(sheet.blocks(), None)]:
            self.notes.assume(f"The workbook's other sheets were not read: {few(others)}.")
        return found

    def with_rows(self, sheets: list[Sheet]) -> list[Sheet]:
        """Return the tables that have rows. A program writes the headings of a table even if it has no results."""
        filled = [sheet for sheet in sheets if choosing.has_rows(sheet, self.settings)]
        if not filled:
            raise sheets[0].error(
                "the table has no rows below its header, so the model has no results; run the analysis, and export it "
                "again"
            )
        if empty := [sheet.name or base_name(sheet.file) for sheet in sheets if sheet not in filled]:
            self.notes.warn(f"These tables have headings and no results, so nothing was checked: {few(empty)}.")
        return filled

    def gather(self, sheet: Sheet) -> tuple[Header, Columns | None]:
        if sheet.guessed_encoding:
            self.notes.warn(_GUESSED)
        self.notes.say(*sheet.remarks)
        try:
            return self._gather(sheet, self.settings.decimal, quick=True)
        except InputError as error:
            if not sheet.guessed_encoding or str(error).isascii():
                raise
            message = f"{error}. {_GUESSED}"
            raise InputError(message, [("load_table", message)]) from None

    def _gather(self, sheet: Sheet, decimal: Decimal | None, quick: bool) -> tuple[Header, Columns | None]:
        numbers = NumberReader(sheet, decimal, tolerant=self.whole_model)
        plain = PlainText(sheet, self.settings, numbers)
        scan = scanning.Scan(sheet, self.settings, plain if quick else None)
        gatherer, header = Gatherer(sheet, self.settings, numbers, self.selection), None
        for block in scan:
            if header is None:
                header = block.header
                refuse_misfit(sheet, header, self.settings, self.depth_known, self.whole_model)
            gatherer.add(block)
        assert header
        if plain.misled or (decimal := numbers.settle()):
            del gatherer
            return self._gather(sheet, decimal, quick=False)
        rows = gatherer.columns(header)
        self.left_out += gatherer.left_out
        if rows is not None and numbers.faults:
            for member, row in zip(rows.text["member"], rows.rows.tolist(), strict=True):
                if row in numbers.faults:
                    self.faults.setdefault(member, numbers.faults[row])
        if scan.others:
            self.stacked += stacked_tables(sheet)
        self._describe(sheet, header, scan, numbers)
        return header, rows

    def _describe(self, sheet: Sheet, header: Header, scan: scanning.Scan, numbers: NumberReader) -> None:
        layout, notes = header.layout, self.notes
        found = {role: header.unit(role, sheet, self.settings) for role in header.columns if layout.dimension(role)}
        read = ", ".join(f"{role} in {units.unit(unit)[0]}" if unit else role for role, unit in found.items())
        plain, doubtful = scan.passed_over()
        notes.say(f"The header is in row {header.row}; the numbers read are {read}.", *plain)
        missing = [name for name in layout.components if name not in header.columns]
        if unused := [header.cells[place].strip() for place in header.unused()]:
            sentence = f"Columns that were not read: {few(unused)}."
            notes.say(sentence)
            if layout.frame == "weld" and missing and sentence not in notes.warnings:
                notes.warnings.append(sentence)  # one of them may be a component under another name
        if numbers.doubts:
            mark = numbers.stated or next(iter(numbers.doubts))
            notes.say(f"The decimal mark is a {'point' if mark == '.' else 'comma'}.")
        if self.settings.basis and "basis" not in header.columns:
            notes.say(f"Every row is a {self.settings.basis} load, as the user states.")
        if missing:
            tell = notes.assume if layout.frame == "weld" else notes.warn  # an export usually has all six
            tell(f"The load table has no column for {', '.join(missing)}, which is taken as zero.")
        notes.assume(*doubtful)


def _refuse_unlike(sheet: Sheet, header: Header, first: Header) -> None:
    if header.layout != first.layout:
        raise sheet.error(
            f"this is a table of {header.layout.title}, and the first is of {first.layout.title}; "
            "give tables of one kind, or choose with --sheet or load_table.sheet"
        )
    if different := sorted(
        role for role in header.columns.keys() ^ first.columns.keys() if first.layout.dimension(role)
    ):
        raise sheet.error(f"only some of the tables have {', '.join(different)}; give them all the same columns")


def open_table(files: Sequence[TableFile], settings: TableSettings, depth_known: bool, whole_model: bool) -> Table:
    """`depth_known` says that a section will fix the axes. In a `whole_model`, a bad number stops only its member."""
    if not files:
        raise InputError("load_table: no table is named; add its `file`, or give --loads")
    reader = _TableReader(settings, depth_known, whole_model)
    sheets = reader.with_rows([sheet for file in files for sheet in reader.sheets_in(file)])
    headers: list[Header] = []
    parts: list[Columns] = []
    for sheet in sheets:
        header, rows = reader.gather(sheet)
        headers.append(header)
        _refuse_unlike(sheet, header, headers[0])
        if rows is not None:
            parts.append(rows)
        if sum(map(len, parts)) > limits.TABLE_ROWS:
            raise sheet.error(f"together the tables have more than the limit of {limits.TABLE_ROWS:,} rows")
    whole = sheets[0] if len(sheets) == 1 else replace(sheets[0], file=few(file.name for file in files), name=None)
    reader.selection.refuse_unmet(whole)
    notes, layout, rows = reader.notes, headers[0].layout, columns.joined(parts)
    if reader.left_out:
        notes.say(f"Left out: {counted(reader.left_out, 'row')} of other members or joints.")
    if len(sheets) > 1:
        notes.say(f"The table is in {len(sheets)} files or sheets, and each row has its number in its own.")
    if settings.cases:
        rows = load_cases.chosen(whole, layout, rows, settings.cases, notes)
    rows = load_cases.without_modes(whole, layout, rows, notes)
    header = headers[0]
    return Table(
        sheet=whole,
        header=header,
        rows=rows,
        notes=notes,
        source=_source(files),
        selection=reader.selection,
        faults=reader.faults,
        workbook_sheets=reader.workbook_sheets,
        model_sheets=[ModelSheet(sheet) for sheet in (*reader.workbook_sheets, *reader.stacked)],
        station_unit=header.unit("station", whole, settings) if "station" in header.columns else "",
    )
