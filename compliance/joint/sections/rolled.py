"""Beams, columns, channels and tees, whose names mean nothing without a table."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from compliance.joint.sections import forms, tables
from compliance.joint.sections.dimensions import assemble
from compliance.joint.sections.shape import CrossSection, Form
from compliance.joint.sections.spelling import UnknownSection, numbers_in, plain, values

AISC: dict[str, Form] = {
    "W": "I",
    "M": "I",
    "S": "I",
    "HP": "I",
    "C": "channel",
    "MC": "channel",
    "WT": "tee",
    "MT": "tee",
    "ST": "tee",
}
EUROPEAN: dict[str, Form] = {"IPE": "I", "HE": "I", "UB": "I", "UC": "I", "UPN": "channel", "UPE": "channel"}
# The tables of European bearing piles and of Australian sections, whose letters other countries use too.
OTHER_SERIES: dict[str, Form] = {"HP-EN": "I", "UB-AU": "I", "UC-AU": "I", "PFC-AU": "channel"}
# Europe and AISC both have piles of these names, whose areas are within 1 % of each other. The name means AISC's.
PILES_OF_BOTH = ("HP200x53", "HP360x152", "HP360x174")
# The letters that begin a name, and the family that they belong to.
FAMILY_OF = {family: family for family in (*AISC, *EUROPEAN)} | {"HEA": "HE", "HEB": "HE", "HEM": "HE"}


def _calculated(row: tables.Row, table: str) -> CrossSection:
    d, bf, tf, tw, r = (float(row[key]) for key in ("d", "bf", "tf", "tw", "r"))
    form = (EUROPEAN | OTHER_SERIES)[table]
    family = table.partition("-")[0]
    if "slope" in row:
        toe_radius, slope, gauge = (float(row[key]) for key in ("toe_radius", "slope", "gauge"))
        properties = forms.tapered_channel(d, bf, tf, tw, r, toe_radius, slope, gauge)
    elif form == "channel":
        properties = forms.channel(d, bf, tf, tw, r)
    else:
        properties = forms.i_section(d, bf, tf, tw, r)
    source = "calculated from the tabulated dimensions"
    return replace(assemble(form, d, bf, tf, tw, r, properties, name=row["name"], source=source), family=family)


def from_row(row: tables.Row, table: str) -> CrossSection:
    if table in AISC:
        return tables.aisc_section(row, table, AISC[table])
    return _calculated(row, table)


class _Listed(NamedTuple):
    """A row of a table, with the sizes in one of its names."""

    sizes: list[float]
    in_mm: bool
    row: tables.Row
    table: str


@cache
def _listed(letters: str) -> list[_Listed]:
    """Return every name that begins with these letters. Another country's series comes after the family's own."""
    family = FAMILY_OF[letters]
    found = []
    for table in (family, *(table for table in OTHER_SERIES if table.startswith(f"{family}-"))):
        for row in tables.rows(table):
            if plain(row["name"]).startswith(letters):
                found.append(_Listed(numbers_in(row["name"]), table not in AISC, row, table))
            if row.get("metric"):
                found.append(_Listed(numbers_in(row["metric"]), True, row, table))
    return found


def find(letters: str, sizes: str) -> CrossSection:
    """Return the section that has exactly this name."""
    if letters == "HE":
        raise UnknownSection  # it lacks its A, B or M
    wanted = values(sizes)
    for listed in _listed(letters):
        if listed.sizes == wanted:
            return from_row(listed.row, listed.table)
    raise UnknownSection


def australian_channel(depth: str) -> CrossSection:
    """Return the channel of a name such as 200PFC. British channels of the same depth have three sizes in theirs."""
    for row in tables.rows("PFC-AU"):
        if row["name"] == f"{depth}PFC":
            return from_row(row, "PFC-AU")
    raise UnknownSection


def with_rounded_mass(letters: str, sizes: str) -> list[CrossSection]:
    """Return the sections that a metric name fits if its mass is rounded, as in W310x39. The lightest comes first."""
    *series, mass = values(sizes)
    if not series or not mass.is_integer():
        return []
    of_series = [listed for listed in _listed(letters) if listed.in_mm and listed.sizes[:-1] == series]
    rounded = [listed for listed in of_series if abs(listed.sizes[-1] - mass) <= 0.5]
    cut_short = [listed for listed in of_series if int(listed.sizes[-1]) == mass]  # W360x57 is W360x57.8
    sections = [from_row(listed.row, listed.table) for listed in rounded or cut_short]
    return sorted(sections, key=lambda section: section.area)
