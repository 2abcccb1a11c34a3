"""The JOINT argument and the load table's flags: reads the joint before the command runs, and hands it over."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, get_args

import click

from compliance.cli.terminal import say
from compliance.errors import InputError
from compliance.joint import document, material_tables
from compliance.joint.document import Document
from compliance.joint.fields import Basis
from compliance.joint.reader import joint_in
from compliance.joint.tables.settings import Decimal, End, LayoutName


def _one_of(words: Any) -> dict[str, Any]:
    return {"type": click.Choice(get_args(words), case_sensitive=False)}


# Each key of `load_table`, with its flag, its help and what else click needs.
_FLAGS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "file": (
        "--loads",
        "A CSV, .xlsx or .xls table that replaces the joint's loads. May repeat.",
        {"metavar": "TABLE", "multiple": True},
    ),
    "basis": ("--basis", "Of a table with no basis column.", _one_of(Basis)),
    "member": ("--member", "The table's member or joint. May repeat; * is any text.", {"multiple": True}),
    "story": ("--story", "The member's story, in ETABS. May repeat.", {"multiple": True}),
    "end": ("--end", "The member's end that is welded.", _one_of(End)),
    "station": ("--station", "A station in place of the outermost one.", {"metavar": "LENGTH"}),
    "node": ("--node", "The welded end's node, in a table that lists nodes.", {}),
    "axes": ("--axes", "The member axis that is the weld's y, like 2 or -z; for reactions, like y=2,z=3.", {}),
    "at": ("--at", "Where the table's forces act, or the word centroid.", {"metavar": "X,Y[,Z]"}),
    "cases": ("--case", "Check only this load case. May repeat; * is any text.", {"multiple": True}),
    "sheet": ("--sheet", "The workbook's sheet; * is any text.", {}),
    "layout": ("--layout", "Which kind of table to read, of several.", _one_of(LayoutName) | {"metavar": "NAME"}),
    "units": ("--table-units", "Of columns that state none, like kN,kNm.", {"metavar": "UNITS"}),
    "decimal": ("--decimal", "The table's decimal mark.", _one_of(Decimal)),
    "ignore": ("--ignore-column", "A column that holds no load. May repeat.", {"multiple": True}),
    "columns": ("--column", "Maps a column to the weld's axes, like Fz=-Axial. May repeat.", {"multiple": True}),
    "combinations": ("--combination", "One to form, like '1.2 Dead + 1.6 Live'. May repeat.", {"multiple": True}),
    "combined": ("--combined", "Each load case is a whole combination.", {"is_flag": True, "default": None}),
    "encoding": ("--encoding", "The code page of files that are not Unicode, like cp1250.", {"metavar": "NAME"}),
}


def table_settings(flags: dict[str, Any]) -> dict[str, Any]:
    """Takes the table's flags out of a command's arguments, and gives those that were used as keys of `load_table`."""
    given = {key: flags.pop(f"table_{key}", None) for key in _FLAGS}
    return {key: value for key, value in given.items() if value not in (None, (), False)}


def read_joint_file(path: Path, settings: dict[str, Any]) -> Document:
    written = document.read(path, settings.get("encoding"))
    if written.guessed_encoding:
        say(f"{path} {document.GUESSED} --encoding names it too.", err=True)
    return written


def table_options(command: Callable[..., None]) -> Callable[..., None]:
    """For a command that reads a whole model, and names its files by a flag of its own."""
    for key, (flag, text, others) in reversed(_FLAGS.items()):
        if key != "file":
            command = click.option(flag, f"table_{key}", help=text, **others)(command)
    return command


def _in_its_file(error: InputError, written: Document) -> InputError:
    """A key that only a ruleset could find wrong is reported with its file and line, as any other is."""
    if error.problems and all(str(error).startswith(f"{key}: ") for key, _ in error.problems):
        return written.error([(tuple(key.split(".")), message) for key, message in error.problems])
    return error


def takes_joint(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def reading(joint_file: Path, **others: Any) -> None:
        settings = table_settings(others)
        written = read_joint_file(joint_file, settings)
        standards = filter(None, [others.get("standard"), *others.get("standards", ())])
        with material_tables.including(material_tables.declared_in(standards)):
            joint = joint_in(written, joint_file.parent, settings)
        if joint.awaits_table:
            raise InputError(f"{joint_file}: load_table: no table is named; add its `file`, or give --loads")
        try:
            command(joint=joint, **others)
        except InputError as error:
            raise _in_its_file(error, written) from None

    # click lists options in the reverse order of their addition, and these belong after the command's own.
    own = vars(reading).pop("__click_params__", [])
    for key, (flag, text, others) in reversed(_FLAGS.items()):
        click.option(flag, f"table_{key}", help=text, **others)(reading)
    vars(reading)["__click_params__"] += own
    return click.argument("joint_file", metavar="JOINT", type=click.Path(path_type=Path))(reading)
