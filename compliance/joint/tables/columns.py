"""Gathers the rows of the chosen members into columns."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from itertools import compress
from sys import intern
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance import limits
from compliance.joint import units
from compliance.joint.fields import fold
from compliance.joint.loads import Array
from compliance.joint.tables.headers import Header
from compliance.joint.tables.layouts import POSITION
from compliance.joint.tables.numbers import Numbers
from compliance.joint.tables.scanning import Block
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Sheet, few

_FACTORED = {"service": False, "sls": False, "asd": False, "factored": True, "uls": True, "lrfd": True}
_IDENTITY = ("member", "label", "story")
_WHOLE = re.compile(r"^(\d+)\.0+$")
Text = dict[str, list[str]]


@dataclass(eq=False)
class Columns:
    """Rows of a table, in its own axes and signs but in mm, N and MPa."""

    rows: NDArray[np.int64]
    factored: NDArray[np.bool_]
    values: Array  # a column for each of the layout's components
    lengths: dict[str, Array]  # the station and the position, by role
    text: Text  # by role

    def __len__(self) -> int:
        return len(self.rows)

    def only(self, keep: NDArray[np.bool_]) -> "Columns":
        flags = keep.tolist()
        return Columns(
            self.rows[keep],
            self.factored[keep],
            self.values[keep],
            {role: column[keep] for role, column in self.lengths.items()},
            {role: list(compress(column, flags)) for role, column in self.text.items()},
        )


def matches(name: str, pattern: str) -> bool:
    """In any letter case, with * for any text."""
    return fnmatchcase(name.casefold(), re.sub(r"([\[?])", r"[\1]", " ".join(pattern.split()).casefold()))


class Gatherer:
    def __init__(self, sheet: Sheet, settings: TableSettings, numbers: Numbers) -> None:
        self.sheet, self.settings, self.numbers = sheet, settings, numbers
        self.members: dict[tuple[str, ...], str | None] = {}  # every one in the table, with its name if it is chosen
        self.unmatched = {key: set(getattr(settings, key) or ()) for key in ("member", "story")}
        self.above: dict[str, str] = {}
        self.left_out = 0
        self.text: Text = defaultdict(list)
        self.arrays: dict[str, list[NDArray[Any]]] = defaultdict(list)

    def add(self, block: Block) -> None:
        header, rows = block.header, block.numbers
        every: Sequence[Sequence[str]] = list(zip(*block.rows, strict=False))
        cells = {role: every[place] for role, place in header.columns.items()}
        text = self._text(header, cells, rows)
        if header.layout.frame != "weld" or self.settings.member:
            names = self._members(header, text, rows)
            text = {role: list(compress(column, names)) for role, column in text.items() if role not in _IDENTITY}
            cells = {role: list(compress(column, names)) for role, column in cells.items()}
            text["member"], rows = list(filter(None, names)), list(compress(rows, names))
            self.left_out += len(names) - len(rows)
        else:
            text.pop("member", None)
        if not rows:
            return
        self.arrays["rows"].append(np.array(rows, dtype=np.int64))
        self.arrays["factored"].append(self._factored(header, text.pop("basis", None), rows))
        for role, column in cells.items():
            if dimension := header.layout.dimension(role):
                unit = self._unit(header, role, dimension)
                read = self.numbers.column(column, rows, header.title(role), dimension, unit, role in POSITION)
                self.arrays[role].append(read)
        for role, names_of_role in text.items():
            self.text[role] += names_of_role if role == "case" else map(intern, names_of_role)

    def _text(self, header: Header, cells: dict[str, Sequence[str]], rows: list[int]) -> Text:
        text = {}
        for role, column in cells.items():
            if not header.layout.dimension(role):
                whole = "".join(column)
                if len(whole) > limits.TEXT_LENGTH and len(longest := max(column, key=len)) > limits.TEXT_LENGTH:
                    message = f"this is longer than the limit of {limits.TEXT_LENGTH} characters"
                    raise self.sheet.error(message, rows[column.index(longest)], header.title(role))
                composed = column if whole.isascii() else [unicodedata.normalize("NFC", cell) for cell in column]
                spaced = " " in whole or not whole.isprintable()
                text[role] = [" ".join(cell.split()) for cell in composed] if spaced else list(composed)
                if role in (*_IDENTITY, "node") and ".0" in whole:  # as a script writes a whole number
                    text[role] = [_WHOLE.sub(r"\1", name) for name in text[role]]
        if header.layout.name == "staad":
            for role in ("member", "case"):
                for index, name in enumerate(text[role]):
                    self.above[role] = text[role][index] = name or self.above.get(role, "")
        if "combined" in text:
            parts = [[part.strip() for part in cell.split("/", 2)] for cell in text.pop("combined")]
            for row, three in zip(rows, parts, strict=True):
                if len(three) < 3 or not all(three):
                    message = f"'{'/'.join(three)[:40]}' is not like 87/169/101; a spreadsheet may have made it a date"
                    raise self.sheet.error(message, row, header.title("combined"))
            text["member"], text["node"], text["case"] = map(list, zip(*parts, strict=True))
        if combinations := text.pop("combination", None):
            text["case"] = [
                one or other for one, other in zip(combinations, text.get("case", combinations), strict=True)
            ]
        return text

    def _members(self, header: Header, text: Text, rows: list[int]) -> list[str | None]:
        """The name of each row's member if it is chosen, else None."""
        identities = list(zip(*(text.get(role, [""] * len(rows)) for role in _IDENTITY), strict=True))
        for identity in dict.fromkeys(identities):
            if identity not in self.members:
                member, label, story = identity
                if not (member or label) or ("story" in text and not story):
                    message = "the row's member or story is empty (or is a merged cell); fill it in"
                    raise self.sheet.error(message, rows[identities.index(identity)])
                chosen = self._chosen("member", [member, label]) & self._chosen("story", [story])
                name = f"{label or member} {story}" if story else label or member
                self.members[identity] = name if chosen else None
        if self.settings.member is None and sum(map(bool, self.members.values())) > 1:
            noun = "joint" if header.layout.frame == "global" else "member"
            raise self.sheet.error(
                f"the table has more than one {noun} ({few(filter(None, self.members.values()))}); "
                "choose with --member or load_table.member, where '*' takes them all"
            )
        return [self.members[identity] for identity in identities]

    def _names(self) -> Iterable[str]:
        return dict.fromkeys(label or member for member, label, _ in self.members)

    def _chosen(self, key: str, names: list[str]) -> bool:
        patterns = getattr(self.settings, key)
        found = {pattern for pattern in patterns or () for name in names if name and matches(name, pattern)}
        self.unmatched[key] -= found
        return patterns is None or bool(found)

    def _factored(self, header: Header, words: list[str] | None, rows: list[int]) -> NDArray[np.bool_]:
        stated = self.settings.basis
        if words is None:
            return np.full(len(rows), stated == "factored")
        meanings = {word: _FACTORED.get(fold(word)) for word in dict.fromkeys(words)}
        for word, factored in meanings.items():
            if factored is None:
                message = (
                    f"'{word[:40]}' is not a basis" if word else "the cell is empty"
                ) + "; write service or factored"
            elif stated and factored != (stated == "factored"):
                message = f"this row says {word}, but --basis or load_table.basis says {stated}; remove one of the two"
            else:
                continue
            raise self.sheet.error(message, rows[words.index(word)], header.title("basis"))
        return np.array([meanings[word] for word in words], dtype=bool)

    def _unit(self, header: Header, role: str, dimension: str) -> str:
        unit: str = header.units[header.columns[role]] or getattr(self.settings.units, dimension, None) or ""
        try:
            if unit:
                units.unit_size(unit, dimension)
        except ValueError as error:
            raise self.sheet.error(str(error), header.row, header.title(role)) from None
        return unit

    def in_words(self, header: Header) -> str:
        dimensions = {role: header.layout.dimension(role) for role in header.columns}
        found = {role: self._unit(header, role, dimension) for role, dimension in dimensions.items() if dimension}
        return ", ".join(f"{role} in {units.unit(unit)[0]}" if unit else role for role, unit in found.items())

    def columns(self, header: Header) -> Columns:
        stories = dict.fromkeys(story for _, _, story in self.members)
        for key, known in (("member", self._names()), ("story", stories)):
            if self.unmatched[key]:
                raise self.sheet.error(f"there is no {key} '{min(self.unmatched[key])}'; the table has {few(known)}")
        if not self.arrays:
            raise self.sheet.error("that member is not in that story; check load_table.member and load_table.story")
        rows, factored = (np.concatenate(self.arrays.pop(key)) for key in ("rows", "factored"))
        values = np.zeros((len(rows), len(header.layout.components)))
        for place, name in enumerate(header.layout.components):
            if name in self.arrays:
                values[:, place] = np.concatenate(self.arrays.pop(name))
        lengths = {role: np.concatenate(self.arrays.pop(role), dtype=float) for role in list(self.arrays)}
        names = self.text.get("case") or [""] * len(rows)
        if not all(names):
            self.text["case"] = [name or f"row {row}" for name, row in zip(names, rows.tolist(), strict=True)]
        return Columns(rows, factored, values, lengths, dict(self.text))
