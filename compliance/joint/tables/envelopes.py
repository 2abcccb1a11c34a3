"""Expands envelope and spectrum rows, whose values do not occur together, into every combination of signs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from compliance import limits
from compliance.joint.fields import fold
from compliance.joint.loads import COMPONENTS, STRESSES, Array
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.layouts import Layout
from compliance.joint.tables.sheets import Sheet, counted

STEPS = ("max", "min")
_SPECTRUM = re.compile(r"(?i)spec")
# Where there is no column for it: ETABS writes `ENV Max`, and Robot `ULS+` or `5 (CQC)`.
_SUFFIXES = {
    "etabs": re.compile(r"(?i) (?:max|min)$"),
    "reactions": re.compile(r"(?i) (?:max|min)$"),
    "robot": re.compile(r"(?i)[+-](?= ?(?:\(C\))?$)|(?=\(?\b(?:CQC|SRSS)\b)"),
}


@dataclass(frozen=True, eq=False)
class Expansion:
    indexes: NDArray[np.intp]  # for each case, the row that it stands for
    values: Array
    ids: list[str]
    rows: int  # how many were expanded


def _stems(layout: Layout, table: Columns) -> list[str | None]:
    """For each envelope or spectrum row, its case's name without Max or Min."""
    blank, suffix = [""] * len(table), _SUFFIXES.get(layout.name)
    stems: list[str | None] = []
    columns = (table.text.get(role, blank) for role in ("case", "step", "case_type"))
    for case, step, kind in zip(*columns, strict=True):
        if not layout.signed or (step and fold(step) in STEPS) or _SPECTRUM.search(kind):
            stems.append(case)
        else:
            stems.append(suffix.sub("", case) if suffix and suffix.search(case) else None)
    return stems


def expand(
    sheet: Sheet, layout: Layout, table: Columns, ids: Sequence[str], places: Sequence[str] | None
) -> Expansion | None:
    """A Max and a Min row bound one case, which may pair one value's maximum with another's minimum.

    So each value takes the larger size of the two, and the case names the row that gave most of them.
    """
    if layout.frame == "weld" and "step" not in table.text:
        return None
    groups: dict[object, list[int]] = {}
    stems, places = _stems(layout, table), places or [""] * len(table)
    for index, stem in enumerate(stems):
        alone = stem is None or not layout.signed
        weld = table.text["weld"][index] if "weld" in table.text else None
        where = [str(column[index]) for role, column in table.lengths.items() if role != "station"]
        groups.setdefault(index if alone else (stem, places[index], table.factored[index], weld, *where), []).append(
            index
        )
    if not (rows := sum(stem is not None for stem in stems)):
        return None
    sizes = {key: np.abs(table.values[own]).max(axis=0) for key, own in groups.items() if stems[own[0]] is not None}
    if len(table) - rows + sum(2 ** int(np.count_nonzero(size)) for size in sizes.values()) > limits.TABLE_ROWS:
        raise sheet.error(
            f"its sign combinations come to more than the limit of {limits.TABLE_ROWS:,} cases; choose fewer members"
        )
    indexes, values, names = [], [], []
    for key, own in groups.items():
        if (size := sizes.get(key)) is None:
            indexes.append(own[0])
            values.append(table.values[own])
            names.append(ids[own[0]])
            continue
        index = own[int((np.abs(table.values[own]) == size).sum(axis=1).argmax())]
        signs = ["".join(each) for each in product(*("+-" if value else "0" for value in size))]
        indexes += [index] * len(signs)
        values.append(np.array(list(product(*((value, -value) if value else (0.0,) for value in size.tolist())))))
        names += [f"{stems[index]}{places[index]} [{each}]" for each in signs]
    return Expansion(np.array(indexes), np.concatenate(values), names, rows)


def in_words(layout: Layout, expansion: Expansion) -> str:
    rows = counted(expansion.rows, "row")
    why = (
        f"The load table has {rows} of envelopes or spectra, whose values do not occur together or have no sign. "
        "Each value takes the larger size of its Max and Min, and every sign combination is checked"
        if layout.signed
        else f"Every sign combination of the load table's {rows} is checked"
    )
    order = STRESSES if layout.name == "stresses" else COMPONENTS
    return f"{why}; the id gives the signs of {', '.join(order)} in brackets."
