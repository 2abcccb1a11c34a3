"""Gives each member of a model the section and the steel that a list says it has."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from enum import IntEnum
from functools import cache

from compliance.joint import sections
from compliance.joint.fields import fold
from compliance.joint.tables.descriptions import Profile
from compliance.joint.tables.selection import Identity, fits, matches
from compliance.joint.tables.sheets import TableFile, few
from compliance.joint.tables.whole_model import ModelMember
from compliance.schedule.section_list.reading import ListedRow, read_lists, sheet_in_words


class _Rank(IntEnum):
    """How closely a row names its members. Of the rows that fit a member, those of the highest rank count."""

    NO_ROW = 0
    ALL_OTHERS = 1  # * alone
    PATTERN = 2
    NAME = 3


class _ConflictError(Exception):
    """Rows of one rank fit a member, and differ."""


def _rank(row: ListedRow) -> _Rank:
    if row.member == "*" and not row.story:
        return _Rank.ALL_OTHERS
    return _Rank.PATTERN if "*" in row.member else _Rank.NAME


def _composed(name: str) -> str:
    """Return a name with each accent in its letter, since it may also be written after it."""
    return unicodedata.normalize("NFC", name)


def _key(name: str) -> str:
    return _composed(name).casefold()


def _without_slips(name: str) -> str:
    """Return a name without what is easily mistyped, so that B1, b-1, B 01 and BO1 all come out the same."""
    letters_and_digits = re.sub(r"[\W_]", "", _key(name))
    with_zeros = re.sub(r"o(?=\d)|(?<=\d)o", "0", letters_and_digits)
    return re.sub(r"(?<!\d)0+(?=\d)", "", with_zeros)


def _names(name: str, identity: Identity) -> set[str]:
    """Return every name by which a row may call a member. `name` is the one that the schedule prints."""
    names = {name, identity.name, identity.member, identity.label}
    if identity.label:
        names |= {f"label:{identity.label}", f"name:{identity.member}"}
    return {_key(each) for each in names if each}


def _rows_in_words(rows: Iterable[ListedRow]) -> str:
    """Return words such as `rows 2, 4 of sections.csv`."""
    numbers: dict[str, list[int]] = defaultdict(list)
    for row in rows:
        numbers[sheet_in_words(row.sheet)].append(row.number)
    places = [f"{'rows' if len(own) > 1 else 'row'} {few(sorted(own))} of {name}" for name, own in numbers.items()]
    return " and ".join(places)


def _highest(rows: list[ListedRow]) -> list[ListedRow]:
    best = max(map(_rank, rows), default=_Rank.NO_ROW)
    return [row for row in rows if _rank(row) == best]


def _is_the_same_section(profile: Profile, name: str) -> bool:
    if fold(profile.section or "") == fold(name):
        return True
    listed = sections.known(name)
    return listed is not None and listed == sections.known(profile.section or "")


def _with_section(profile: Profile, name: str) -> Profile:
    """Return the model's profile with the list's section in place of its own."""
    is_repeated = _is_the_same_section(profile, name)
    if is_repeated and (profile.dimensions or profile.is_undrawable):
        return replace(profile, section=name)  # the list repeats the model's label, so what the model draws stands

    changed = replace(profile, section=name, dimensions=None, problem=None, is_undrawable=False, notes=())
    if profile.problem:
        fault = profile.problem.partition(";")[0]
        return changed.noting(f"The list of sections gives {name} where, by the model, {fault}.")
    if profile.section and not is_repeated:
        return changed.noting(f"The list of sections gives {name} to members that are {profile.section} in the model.")
    return changed


def _with_steel(profile: Profile, name: str) -> Profile:
    """Return the model's profile with the list's steel in place of its own."""
    if fold(name) == fold(profile.steel or ""):
        return profile  # the list repeats the model's name for the steel, so the model's strengths stand
    changed = replace(profile, steel=name, strengths=None)
    if profile.steel:
        return changed.noting(f"The list of sections gives {name} to members that are {profile.steel} in the model.")
    return changed


def _what_rows_give(cells: dict[ListedRow, str]) -> str:
    """Return the section or the steel of a member, from that cell of each row that fits it.

    Where its own row has none, the next row that has one fills it in, if that row gives nothing else.
    """
    own = _highest(list(cells))
    giving = _highest([row for row, cell in cells.items() if cell])
    if not any(row in own or not (row.section and row.steel) for row in giving):
        return ""
    if len({fold(cells[row]) for row in giving}) > 1:
        raise _ConflictError(f"{_rows_in_words(giving)} all fit this member, and differ; keep one")
    return cells[giving[0]]


class SectionList:
    """The rows of one or several lists. A row that names a member comes before a pattern, and `*` alone comes last."""

    def __init__(self, files: Sequence[TableFile], encoding: str | None = None) -> None:
        self._listing = read_lists(files, encoding)
        self._patterns = [row for row in self._listing.rows if "*" in row.member]
        self._by_name: dict[str, list[ListedRow]] = defaultdict(list)
        for row in self._listing.rows:
            if _rank(row) == _Rank.NAME:
                self._by_name[_key(row.member)].append(row)
        self._fitting = cache(self._find_fitting)  # each member's rows are asked for several times

    def _find_fitting(self, name: str, identity: Identity) -> list[ListedRow]:
        """Return all the rows that fit a member, of any rank."""
        rows = [row for each in sorted(_names(name, identity)) for row in self._by_name.get(each, ())]
        composed = Identity(*map(_composed, identity))
        rows += [row for row in self._patterns if fits(composed, _composed(row.member))]
        return [row for row in rows if not row.story or not identity.story or matches(identity.story, row.story)]

    def profile(self, member: ModelMember) -> Profile:
        """Return the model's own profile, with what the list says in its place."""
        fitting = self._fitting(member.name, member.identity)
        try:
            section = _what_rows_give({row: row.section for row in fitting})
            steel = _what_rows_give({row: row.steel for row in fitting})
        except _ConflictError as error:
            return Profile(problem=str(error))
        profile = _with_section(member.profile, section) if section else member.profile
        return _with_steel(profile, steel) if steel else profile

    def _refuse_run_together(self, row: ListedRow, names: set[str]) -> None:
        """Refuse a row such as `B2;IPE 200` in a list of commas, whose cells all stand under the member."""
        first, *others = re.split(r"[,;|\s]+", row.member)
        if others and (_key(first) in names or "*" in first) and re.search(r"\d", "".join(others)):
            raise row.sheet.error(
                f"'{row.member[:60]}' is all in the member's cell; separate its cells as the header does, or delete it",
                row.number,
            )

    def _unlisted(self, members: Sequence[ModelMember]) -> dict[str, str]:
        """Return the members that no row names. Each stands under all its names, without their slips."""
        unlisted: dict[str, str] = {}
        for member in members:
            rows = self._fitting(member.name, member.identity)
            if not any(_rank(row) == _Rank.NAME for row in rows):
                unlisted |= {_without_slips(name): member.name for name in _names(member.name, member.identity)}
        return unlisted

    def _refuse_slip(self, row: ListedRow, unlisted: dict[str, str]) -> None:
        """Refuse a row that fits no member, if it is nearly the name of one that has no row of its own."""
        meant = unlisted.get(_without_slips(row.member))
        if meant is None or _rank(row) != _Rank.NAME:
            return
        written = f"{row.member} {row.story}".strip()
        raise row.sheet.error(
            f"the model has no member '{written[:60]}', and its member {meant} has no row; "
            "correct the name, or give that member a row",
            row.number,
        )

    def account_for_rows(self, members: Sequence[ModelMember], others: Iterable[Identity]) -> list[str]:
        """Return the notes on what was not used, or raise InputError for a row that may have missed its member.

        `members` are those of the schedule, and `others` the rest of the model's.
        """
        everyone = [(member.name, member.identity) for member in members]
        everyone += [(identity.name, identity) for identity in others]
        used = {row for name, identity in everyone for row in self._fitting(name, identity)}
        names = {each for name, identity in everyone for each in _names(name, identity)}
        unlisted = self._unlisted(members)

        strays, remarks = [], []
        for row in self._listing.rows:
            if row in used:
                continue
            if row.section or row.steel:
                self._refuse_slip(row, unlisted)
                strays.append(row.member)
            else:
                self._refuse_run_together(row, names)
                remarks.append(row.member)

        notes = list(self._listing.notes)
        if strays:
            notes.append(f"The model lacks these members of the list, so they are not checked: {few(strays)}.")
        if strays and unlisted:
            listed = few(dict.fromkeys(unlisted.values()))
            notes.append(f"Make sure that those rows were not meant for these members, which no row names: {listed}.")
        if remarks:
            notes.append(
                f"These rows of the list of sections give no section or steel, and were not used: {few(remarks)}."
            )
        return notes + self._empty_cells(members)

    def _empty_cells(self, members: Sequence[ModelMember]) -> list[str]:
        """Return a note of the rows that leave empty what other rows give, as merged cells do in a CSV file."""
        without_section: dict[ListedRow, None] = {}
        without_steel: dict[ListedRow, None] = {}
        for member in members:
            own = dict.fromkeys(_highest(self._fitting(member.name, member.identity)))
            if not member.profile.problem and not member.profile.section:
                without_section |= own
            if not member.profile.problem and not member.profile.steel:
                without_steel |= own
        notes = []
        if without_section and any(row.section for row in self._listing.rows):
            notes.append(f"No section is given in {_rows_in_words(without_section)}; none is taken from another row.")
        if without_steel and any(row.steel for row in self._listing.rows):
            notes.append(f"No steel is given in {_rows_in_words(without_steel)}; none is taken from another row.")
        return notes
