"""Tells a table's combinations from its bare load cases and its mode shapes, and picks the cases that are asked for."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from compliance.joint.fields import fold
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.layouts import TableLayout
from compliance.joint.tables.notes import Notes
from compliance.joint.tables.selection import matches
from compliance.joint.tables.sheets import Sheet, few

_MODE_TYPE = re.compile(r"(?:lin)?(?:modal|modeigen|modritz|buckling)$")  # but not LinModHist, which is a load
_MODE_NAME = re.compile(r"(?i)(?:modal|mode)(?: mode)?(?: ?\d+)?$")
_ROBOT_COMBINATION = re.compile(r"\([CKСК]\)|^\D")  # `3 (C)`, or `ULS/2`
# What follows a case's name in an id: its step, its member and end, and its signs.
_AFTER_THE_NAME = re.compile(r"(?: Step By Step \d+)?(?: \([^()]*\))?(?: \[[-+0]+\])?$")
# The usual names of a single action, for a table that does not give its cases' types.
_ONE_ACTION = re.compile(
    r"(?i)(?:\d+:? )?(?:load case \d+|.*\((?:ST|RS|MV)\)(?:\(\w+\))?|"
    r"(?:(?:super ?(?:imposed)?|roof) ?)?"
    r"(?:dead|live|imposed|wind|snow|seismic|quake|self[ -]?weight|permanent|s?dl|ll|wl|sw|eq|el|[dlwsegq]k?)"
    r"(?:[ _]?loads?)?[ _]?[+-]?[xyz]?[+-]?\d?)$"
)


def _named_like_one_action(name: str) -> bool:
    return _ONE_ACTION.match(name) is not None


def _named_like_a_mode(name: str) -> bool:
    return _MODE_NAME.match(name) is not None


@lru_cache(maxsize=4096)
def is_bare(layout: TableLayout, name: str, case_type: str) -> bool:
    """Return whether a case is a single action, such as Dead, and no combination."""
    if case_type:
        return "comb" not in fold(case_type)
    if layout.joined:
        return not _ROBOT_COMBINATION.search(name)
    return _named_like_one_action(layout.envelope.sub("", name) if layout.envelope else name)


def _not_combined(names: Iterable[str]) -> str:
    return (
        f"the load table holds bare load cases ({few(names)}) and no combination of them; export the combinations, "
        "or give them with --combination or load_table.combinations, like '1.2 Dead + 1.6 Live'. If each case is "
        "already a whole combination, say so with --combined or load_table.combined"
    )


def unsettled_by_name(ids: Iterable[str]) -> list[str]:
    """For the stored rows of a report, which no longer say of which type each case is."""
    names = dict.fromkeys(_AFTER_THE_NAME.sub("", name) for name in ids)
    bare = [name for name in names if not _named_like_a_mode(name)]
    return [_not_combined(bare)] if bare and all(map(_named_like_one_action, bare)) else []


def note_bare_cases(layout: TableLayout, table: Columns, combined: bool, notes: Notes) -> None:
    """A table of the user's own is taken at its word."""
    if layout.frame == "weld" and not layout.by_hand:
        return
    cases = dict.fromkeys(zip(table.text["case"], table.column("case_type"), strict=True))
    bare = [name for name, case_type in cases if is_bare(layout, name, case_type)]
    if bare and combined:
        notes.warn(f"Each of the load cases {few(bare)} is a whole combination, as the user states.")
    elif len(bare) == len(cases):
        notes.unsettled.append(_not_combined(bare))
    elif bare:
        notes.assume(f"Beside the table's combinations, these bare load cases were each checked alone: {few(bare)}.")


def without_modes(sheet: Sheet, layout: TableLayout, table: Columns, notes: Notes) -> Columns:
    """A mode shape has no size, so it is never a load."""
    if layout.frame == "weld" and "step" not in table.text:
        return table
    cases = list(zip(table.text["case"], table.column("step"), table.column("case_type"), strict=True))
    modes = {
        (name, step, case_type)
        for name, step, case_type in set(cases)
        if fold(step) == "mode" or _MODE_TYPE.match(fold(case_type)) or (not case_type and _named_like_a_mode(name))
    }
    if not modes:
        return table
    names = few(sorted({name for name, _, _ in modes}))
    if modes.issuperset(cases):
        raise sheet.error(f"these cases are mode shapes, which are not loads ({names}); use the load combinations")
    notes.assume(f"Mode shapes are not loads, and were left out: {names}.")
    return table.only(np.array([case not in modes for case in cases]))


def spellings(layout: TableLayout, name: str) -> list[str]:
    """STAAD's `101 ULS` and Robot's `101 (C)` also go by their number."""
    number = name.partition(" ")[0].rstrip(":")
    return [name, number] if layout.numbered_cases and number.isdigit() else [name]


def chosen(sheet: Sheet, layout: TableLayout, table: Columns, patterns: Sequence[str], notes: Notes) -> Columns:
    names = table.text["case"]
    known, wanted = dict.fromkeys(names), set()
    for pattern in patterns:
        found = {name for name in known if any(matches(each, pattern) for each in spellings(layout, name))}
        if not found:
            raise sheet.error(f"there is no load case '{pattern}'; the table has {few(known, len(known))}")
        wanted |= found
    if not (others := [name for name in known if name not in wanted]):
        return table
    notes.assume(f"These load cases of the table were left out, as the user asks: {few(others)}.")
    return table.only(np.array([name in wanted for name in names]))
