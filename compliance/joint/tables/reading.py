"""Reads a table's bytes into load cases, and says in words how it did."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from compliance import limits
from compliance.errors import InputError, choices
from compliance.joint.fields import fold
from compliance.joint.loads import Cases
from compliance.joint.model import Joint
from compliance.joint.tables import axes, ends, envelopes, position, scanning, workbook
from compliance.joint.tables.columns import Columns, Gatherer, matches
from compliance.joint.tables.delimited import open_text
from compliance.joint.tables.fit import refuse_misfit
from compliance.joint.tables.headers import Header
from compliance.joint.tables.numbers import Numbers
from compliance.joint.tables.settings import Decimal, TableSettings
from compliance.joint.tables.sheets import Sheet, counted, few


class _Reading:
    def __init__(self, content: bytes, name: str, joint: Joint) -> None:
        self.joint, self.settings = joint, joint.load_table or TableSettings()
        self.mapping: list[str] = []  # all that was done, for the report
        self.notes: list[str] = []  # what of it the user should look at
        self.warnings: list[str] = []  # what belongs beside the verdict
        self.sheet = self._choose_sheet(content, name)
        self.header, self.table = self._gather(self.settings.decimal)
        self.layout = self.header.layout

    def warn(self, *sentences: str) -> None:
        self.mapping += sentences
        self.notes += sentences

    def _choose_sheet(self, content: bytes, name: str) -> Sheet:
        if not workbook.is_workbook(content):
            sheet = open_text(content, name)
            if sheet.encoding == "cp1252":
                self.mapping.append("The file was read as Windows-1252; if names look wrong, save it as UTF-8.")
            return sheet
        sheets, asked = workbook.open_workbook(content, name), self.settings.sheet
        if asked:
            found = [sheet for sheet in sheets if (sheet.name or "").strip().casefold() == asked.casefold()]
            if not found:
                raise InputError(
                    f"{name}: there is no sheet '{asked}'; {choices(asked, (s.name or '' for s in sheets))}"
                )
        elif not (found := [sheet for sheet in sheets if scanning.has_table(sheet, self.settings)]):
            raise InputError(f"{name}: {scanning.NO_HEADER}")
        if len(found) > 1:
            raise InputError(
                f"{name}: several sheets hold a load table ({few(sheet.name for sheet in found)}); "
                "choose one with --sheet or load_table.sheet"
            )
        self.mapping.append(f"The table is on the sheet '{found[0].name}'.")
        if others := [sheet.name for sheet in sheets if sheet is not found[0] and next(sheet.blocks(), None)]:
            self.warn(f"The workbook's other sheets were not read: {few(others)}.")
        return found[0]

    def _gather(self, decimal: Decimal | None) -> tuple[Header, Columns]:
        scan, numbers = scanning.Scan(self.sheet, self.settings), Numbers(self.sheet, decimal)
        gatherer, header = Gatherer(self.sheet, self.settings, numbers), None
        for block in scan:
            if header is None:
                header = block.header
                refuse_misfit(self.sheet, header, self.settings)
            gatherer.add(block)
        assert header
        if again := numbers.settle():
            del gatherer
            return self._gather(again)
        table = gatherer.columns(header)
        plain, doubtful = scan.passed_over()
        self.mapping += [
            f"The header is in row {header.row}; the numbers read are {gatherer.in_words(header)}.",
            *plain,
        ]
        if unused := [header.cells[place].strip() for place in header.unused()]:
            sentence = f"Columns that were not read: {few(unused)}."
            self.mapping.append(sentence)
            if header.layout.frame == "weld" and len(header.components) < len(header.layout.components):
                self.warnings.append(sentence)  # one of them may be a component under another name
        if numbers.doubts:
            mark = numbers.stated or next(iter(numbers.doubts))
            self.mapping.append(f"The decimal mark is a {'point' if mark == '.' else 'comma'}.")
        if gatherer.left_out:
            self.mapping.append(f"Left out: {counted(gatherer.left_out, 'row')} of other members or joints.")
        if self.settings.basis and "basis" not in header.columns:
            self.mapping.append(f"Every row is a {self.settings.basis} load, as the user states.")
        if missing := [name for name in header.layout.components if name not in header.columns]:
            self.warn(f"The load table has no column for {', '.join(missing)}, which is taken as zero.")
        self.warn(*doubtful)
        return header, table

    def _choose_cases(self, patterns: Sequence[str]) -> None:
        names = self.table.text["case"]
        known, chosen = dict.fromkeys(names), set()
        for pattern in patterns:
            if not (found := {name for name in known if matches(name, pattern)}):
                raise self.sheet.error(f"there is no load case '{pattern}'; the table has {few(known, len(known))}")
            chosen |= found
        if others := [name for name in known if name not in chosen]:
            self.warn(f"These load cases of the table were left out, as the user asks: {few(others)}.")
            self.table = self.table.only(np.array([name in chosen for name in names]))

    def _to_weld_axes(self) -> list[str]:
        """Returns what each row's id needs after it to tell its member and end from the others'."""
        assert self.settings.axes
        far, on_member = np.zeros(len(self.table), dtype=bool), self.layout.frame == "member"
        if on_member:
            keep, far, sentences = ends.pick(self.sheet, self.header, self.settings, self.table)
            self.table, far = self.table.only(keep), far[keep]
        else:
            sentences = [f"The reactions are those of joint {few(dict.fromkeys(self.table.text['member']))}."]
        self.warn(sentences[0])
        self.mapping += [*sentences[1:], self.layout.conversion]
        for end in np.unique(far).tolist():
            matrix = axes.conversion(self.sheet, self.layout, self.settings.axes, end)
            self.table.values[far == end] = self.table.values[far == end] @ matrix.T + 0.0
            place = f"The member is the attached part. At its {'end' if end else 'start'}, in" if on_member else "In"
            self.warn(f"{place} the weld's axes and from the table's values: {axes.in_words(self.layout, matrix)}.")
        self.notes.append(
            f"The sign conversion for {self.layout.title} comes from vendor documentation and was not tried against "
            "the program; check one case by hand."
            if self.layout.signed
            else self.layout.conversion
        )
        members = self.table.text["member"]
        parts = [members] * (len(set(members)) > 1)
        parts += [["end" if end else "start" for end in far.tolist()]] * bool(far.any() and not far.all())
        return [f" ({', '.join(each)})" for each in zip(*parts, strict=True)] or [""] * len(members)

    def _ids(self, places: list[str] | None) -> list[str]:
        ids = self.table.text["case"]
        for role in ("step", "step_number"):
            if role in self.table.text:
                ids = [f"{name} {step}".rstrip() for name, step in zip(ids, self.table.text[role], strict=True)]
        return ids if places is None else [name + place for name, place in zip(ids, places, strict=True)]

    def _welds(self) -> list[str] | None:
        if self.layout.name != "stresses":
            return None
        known = [weld.name for weld in self.joint.welds]
        if (names := self.table.text.get("weld")) is None:
            if len(known) > 1:
                raise self.sheet.error("add a column `weld` that names each row's weld", self.header.row)
            return known * len(self.table)
        meant = {}
        for name in dict.fromkeys(names):
            alike = [name] if name in known else [each for each in known if each.casefold() == name.casefold()]
            if len(alike) != 1:
                row = int(self.table.rows[names.index(name)])
                raise self.sheet.error(f"there is no weld '{name}'; {choices(name, known)}", row, "weld")
            meant[name] = alike[0]
        return [meant[name] for name in names]

    def _note_repeats(self, ids: list[str]) -> None:
        hashes = np.fromiter(map(hash, ids), np.int64, len(ids))
        ordered = np.sort(hashes)
        suspects = np.flatnonzero(np.isin(hashes, ordered[1:][ordered[1:] == ordered[:-1]]))
        if repeated := [name for name, count in Counter(ids[index] for index in suspects).items() if count > 1]:
            self.warn(f"Rows of the load table share an id ({few(repeated)}); each is checked, and named by its row.")

    def cases(self, source: dict[str, object]) -> Cases:
        if self.settings.cases:
            self._choose_cases(self.settings.cases)
        if self.layout.frame == "weld":
            places = None
            self.mapping.append("The values are taken as given, in the weld's axes.")
        else:
            places = self._to_weld_axes()
        if "mode" in {fold(step) for step in set(self.table.text.get("step", ()))}:
            self.warn(
                "The load table holds mode shapes, which were checked as loads; load_table.cases leaves them out."
            )
        table, ids, welds = self.table, self._ids(places), self._welds()
        at, sentences, notes = position.of_rows(self.sheet, self.header, self.joint, table)
        self.mapping += sentences
        self.warn(*notes)
        self.warnings += notes
        rows, factored, values = table.rows, table.factored, table.values
        if expanded := envelopes.expand(self.sheet, self.layout, table, ids, places):
            indexes, ids, values = expanded.indexes, expanded.ids, expanded.values
            rows, factored, at = rows[indexes], factored[indexes], at[indexes]
            welds = welds and [welds[index] for index in indexes.tolist()]
            self.warn(envelopes.in_words(self.layout, expanded))
        elif welds is None:
            self._note_repeats(ids)
        source |= {"rows": len(table), "cases": len(ids), "layout": self.layout.title}
        source |= {"mapping": self.mapping, "notes": self.notes, "warnings": self.warnings}
        return Cases(ids, factored, values, at, welds, rows, source, tuple(self.notes))


def read_table(content: bytes, name: str, joint: Joint, replacing: bool = False) -> Cases:
    """The cases in a table, read as the joint's `load_table` says. `replacing` is for one that named another file."""
    if len(content) > limits.TABLE_BYTES:
        raise InputError(f"{name}: the file is larger than the limit of {limits.TABLE_BYTES / 1e6:g} MB")
    reading = _Reading(content, name, joint)
    if own := joint.loads or joint.stresses:
        names = dict.fromkeys([load.id for load in joint.loads] + [state.load for state in joint.stresses])
        kind = "loads" if own is joint.loads else "stresses"
        reading.warn(f"The load table replaces the joint file's own {kind} ({few(names)}), which were not checked.")
        reading.warnings.append(reading.notes[-1])
    elif replacing:
        reading.warn("The load table replaces the one that the joint file names, which was not checked.")
    file = re.split(r"[/\\]", name)[-1][: limits.TEXT_LENGTH].encode(errors="replace").decode()
    return reading.cases({"file": file, "sha256": hashlib.sha256(content).hexdigest()})
