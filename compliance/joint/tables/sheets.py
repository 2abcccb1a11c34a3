"""What a text file and a workbook have in common: sheets, whose rows of cells come a block at a time."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

from compliance.errors import InputError

Row = list[str]
# What a column of case types holds, for a program that has no such column of its own.
COMBINATION, LOAD_CASE = "Combination", "Load case"
# What stands in for a workbook's cell that holds no value, and what to tell the user.
ERROR, FORMULA = "#ERROR!", "#FORMULA!"
FAULTS = {
    ERROR: "the cell shows an error, such as #N/A or #REF!; mend its formula",
    FORMULA: "the cell's formula has not been calculated; open the workbook in a spreadsheet and save it",
}


class Exact(str):
    """A cell that a workbook holds as a number, so that its decimal mark is not in doubt."""

    __slots__ = ()


@dataclass(frozen=True)
class TableFile:
    name: str  # stands in messages and in the record
    content: bytes

    @property
    def base_name(self) -> str:
        return base_name(self.name)


def base_name(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2]


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str | None  # None for a text file
    delimiter: str | None  # None for a workbook
    blocks: Callable[[], Iterator[list[Row]]]  # every row from the first, empty ones too
    guessed_encoding: bool = False
    # The same rows as pieces of text that end at a line's end, for a text file in which no cell is quoted.
    texts: Callable[[], Iterator[str]] | None = None
    remarks: tuple[str, ...] = ()  # what was done to bring a program's own format into rows and columns
    one_of_several: bool = False  # its workbook has other sheets, so its name says more than the file's
    is_hidden: bool = False

    def rows(self) -> Iterator[Row]:
        return chain.from_iterable(self.blocks())

    def error(self, message: str, row: int | None = None, column: str | None = None) -> InputError:
        parts = (("sheet", self.name and f"'{self.name}'"), ("row", row), ("column", column))
        text = self.file + "".join(f", {word} {part}" for word, part in parts if part) + f": {message}"
        return InputError(text, [("load_table", text)])


def few(names: Iterable[object], count: int | None = None, most: int = 8) -> str:
    """A list for a sentence, which stays short however many there are."""
    names = list(names) if count is None else list(islice(names, most))
    more = (len(names) if count is None else count) - most
    return ", ".join(str(name)[:60] for name in names[:most]) + (f" and {more:,} more" if more > 0 else "")
