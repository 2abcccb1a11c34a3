"""Gathers the rows of the chosen members into columns."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, compress
from sys import intern
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance import limits
from compliance.joint.fields import fold
from compliance.joint.loads import Array
from compliance.joint.tables.blocks import RowBlock
from compliance.joint.tables.headers import Header
from compliance.joint.tables.layouts import POSITION
from compliance.joint.tables.numbers import NumberReader
from compliance.joint.tables.selection import Identity, Selection
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import COMBINATION, LOAD_CASE, Sheet

_FACTORED = {"service": False, "sls": False, "asd": False, "factored": True, "uls": True, "lrfd": True}
_IDENTITY = Identity._fields
_DECIMAL = re.compile(r"\d{1,15}\.\d+(?:[eE]\+0?\d)?")
Text = dict[str, list[str]]
Rows = NDArray[np.int64]


@dataclass(eq=False)
class Columns:
    """Rows of a table, in its own axes and signs but in mm, N and MPa."""

    rows: Rows
    factored: NDArray[np.bool_]
    values: Array  # a column for each of the layout's components
    lengths: dict[str, Array]  # the station and the position, by role
    text: Text  # by role

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, role: str) -> list[str]:
        """Empty cells if the table has no such column."""
        return self.text.get(role) or [""] * len(self)

    def take(self, indexes: list[int]) -> "Columns":
        places = np.array(indexes, dtype=np.intp)
        return Columns(
            self.rows[places],
            self.factored[places],
            self.values[places],
            {role: column[places] for role, column in self.lengths.items()},
            {role: [column[index] for index in indexes] for role, column in self.text.items()},
        )

    def only(self, keep: NDArray[np.bool_]) -> "Columns":
        return self.take(np.flatnonzero(keep).tolist())


def joined(parts: Sequence[Columns]) -> Columns:
    """One below another. They have the same columns of numbers."""
    if len(parts) == 1:
        return parts[0]
    roles = dict.fromkeys(role for part in parts for role in part.text)
    return Columns(
        np.concatenate([part.rows for part in parts]),
        np.concatenate([part.factored for part in parts]),
        np.concatenate([part.values for part in parts]),
        {role: np.concatenate([part.lengths[role] for part in parts]) for role in parts[0].lengths},
        {role: list(chain.from_iterable(part.column(role) for part in parts)) for role in roles},
    )


def _as_whole_number(name: str) -> str:
    """A script may write the member 12 as 12.0 or 1.2E+01."""
    return str(int(float(name))) if _DECIMAL.fullmatch(name) and float(name).is_integer() else name


class Gatherer:
    def __init__(self, sheet: Sheet, settings: TableSettings, numbers: NumberReader, selection: Selection) -> None:
        self.sheet, self.settings, self.numbers, self.selection = sheet, settings, numbers, selection
        self.above: dict[str, str] = {}
        self.left_out = 0
        self.text: Text = defaultdict(list)
        self.arrays: dict[str, list[NDArray[Any]]] = defaultdict(list)

    def add(self, block: RowBlock) -> None:
        header, text = block.header, self._text(block)
        if header.layout.frame != "weld" or self.settings.member or self.selection.whole_model:
            names = self._members(header, text, block.rows)
            text = {role: column for role, column in text.items() if role not in _IDENTITY}
            if not all(names):
                text = {role: list(compress(column, names)) for role, column in text.items()}
                block = block.only([name is not None for name in names])
                self.left_out += len(names) - len(block.rows)
            text["member"] = list(filter(None, names))
        elif "member" in text:
            text["any_member"] = text.pop("member")  # none is chosen, so it only tells the rows apart
        if not len(block.rows):
            return
        self.arrays["rows"].append(block.rows)
        self.arrays["factored"].append(self._factored(header, text.pop("basis", None), block.rows))
        for role in header.columns:
            if role in block.numbers:
                self.arrays[role].append(block.numbers[role])
            elif dimension := header.layout.dimension(role):
                unit, rows = header.unit(role, self.sheet, self.settings), block.rows.tolist()
                read = self.numbers.column(
                    block.cells[role], rows, header.title(role), dimension, unit, role in POSITION
                )
                self.arrays[role].append(read)
        for role, column in text.items():
            all_different = role == "case" and header.layout.frame == "weld"
            self.text[role] += column if all_different else map(intern, column)

    def _tidied(self, block: RowBlock, role: str) -> list[str]:
        column = block.cells[role]
        if self.sheet.delimiter is None:
            column = [str(cell) for cell in column]  # a workbook's number is plain text here
        if column[0] == column[-1] and len(column) > 1 and column.count(column[0]) == len(column):
            return self._tidied(replace(block, cells={role: column[:1]}), role) * len(column)
        whole = "|".join(column)
        if len(whole) > limits.TEXT_LENGTH and max(map(len, column)) > limits.TEXT_LENGTH:
            row = int(block.rows[column.index(max(column, key=len))])
            message = f"this is longer than the limit of {limits.TEXT_LENGTH} characters"
            raise self.sheet.error(message, row, block.header.title(role))
        if not whole.isascii():
            column = [unicodedata.normalize("NFC", cell) for cell in column]
        if not whole.isprintable() or (" " in whole and re.search(r"^ | $|  |\| | \|", whole)):
            column = [" ".join(cell.split()) for cell in column]
        if role in (*_IDENTITY, "node") and (".0" in whole or "+" in whole):
            column = [_as_whole_number(name) for name in column]
        return list(column)

    def _text(self, block: RowBlock) -> Text:
        layout = block.header.layout
        text = {role: self._tidied(block, role) for role in block.cells if not layout.dimension(role)}
        for role in layout.fills_down:
            for index, name in enumerate(text[role]):
                self.above[role] = text[role][index] = name or self.above.get(role, "")
        if layout.joined:
            text |= self._split(block, text.pop("joined"))
        if layout.name == "saf":
            blank = [""] * len(block.rows)
            pairs = list(zip(text.pop("combination", blank), text.get("case", blank), strict=True))
            text["case"] = [combination or case for combination, case in pairs]
            text["case_type"] = [COMBINATION if combination else LOAD_CASE for combination, _ in pairs]
        return text

    def _split(self, block: RowBlock, cells: list[str]) -> Text:
        """Robot's `87/ 169/ 101` is a member, a node and a case."""
        roles = block.header.layout.joined
        parts = [[part.strip() for part in cell.split("/", len(roles) - 1)] for cell in cells]
        for row, cell, own in zip(block.rows.tolist(), cells, parts, strict=True):
            if len(own) < len(roles) or not all(own):
                message = (
                    f"'{cell[:40]}' is not a {'/'.join(roles)}; delete a row of sums, "
                    "and look whether a spreadsheet has made it a date"
                )
                raise self.sheet.error(message, row, block.header.title("joined"))
        return dict(zip(roles, map(list, zip(*parts, strict=True)), strict=True))

    def _members(self, header: Header, text: Text, rows: Rows) -> list[str | None]:
        """The name of each row's member if it is chosen, else None."""
        identities = list(zip(*(text.get(role, [""] * len(rows)) for role in _IDENTITY), strict=True))
        for each in dict.fromkeys(identities):
            if each not in self.selection.names:
                identity = Identity(*each)
                if not (identity.member or identity.label) or ("story" in text and not identity.story):
                    message = "the row's member or story is empty (or is a merged cell); fill it in"
                    raise self.sheet.error(message, int(rows[identities.index(each)]))
                self.selection.meet(identity)
        self.selection.refuse_several(self.sheet, "joint" if header.layout.name == "reactions" else "member")
        return [self.selection.names[each] for each in identities]

    def _factored(self, header: Header, words: list[str] | None, rows: Rows) -> NDArray[np.bool_]:
        stated = self.settings.basis
        if words is None or self.settings.combinations:  # the basis that is stated is then that of the combinations
            return np.full(len(rows), stated == "factored")
        distinct = words[:1] if words.count(words[0]) == len(words) else dict.fromkeys(words)
        meanings = {word: _FACTORED.get(fold(word)) for word in distinct}
        for word, factored in meanings.items():
            if factored is None:
                problem = f"'{word[:40]}' is not a basis" if word else "the cell is empty"
                message = f"{problem}; write service or factored"
            elif stated and factored != (stated == "factored"):
                message = f"this row says {word}, but --basis or load_table.basis says {stated}; remove one of the two"
            else:
                continue
            raise self.sheet.error(message, int(rows[words.index(word)]), header.title("basis"))
        if len(meanings) == 1:
            return np.full(len(rows), meanings[words[0]])
        return np.array([meanings[word] for word in words], dtype=bool)

    def columns(self, header: Header) -> Columns | None:
        """None if no row is of a chosen member."""
        if not self.arrays:
            return None
        rows, factored = (np.concatenate(self.arrays.pop(key)) for key in ("rows", "factored"))
        values = np.zeros((len(rows), len(header.layout.components)))
        for place, name in enumerate(header.layout.components):
            if name in self.arrays:
                np.concatenate(self.arrays.pop(name), out=values[:, place])
        lengths = {role: np.concatenate(self.arrays.pop(role), dtype=float) for role in list(self.arrays)}
        names = self.text.get("case") or [""] * len(rows)
        if not all(names):
            self.text["case"] = [name or f"row {row}" for name, row in zip(names, rows.tolist(), strict=True)]
        return Columns(rows, factored, values, lengths, dict(self.text))
