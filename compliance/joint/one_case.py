"""Finds the loads that may be parts of one load case, although each is checked alone.

Loads belong together if they have one id and one basis. A load with no id goes with the one above it. Such loads are
taken for parts of one case if they act at different points, or if no two of them give the same force or moment.
Otherwise they are alternatives, such as the steps of a history.
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.joint.loads import Cases, Load
from compliance.joint.tables.sheets import few

Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]
OWN_LAYOUT = "weldcheck loads"  # the title of the only layout whose rows can be parts of a case
NODE_HEADING = re.compile(r"(node|point|grid)(id|no\.?|number)?")  # folded
_NAMED_BY_ROW = re.compile(r"row \d+")  # what a table's row with no id is called
_SIGN_COMBINATION = re.compile(r" \[[-+0]{6}\]$")  # ends the id of a case that is made from an envelope
_SAME_POINT = 1e-6  # mm
_FAR_AWAY = 1e18  # mm; stands for a coordinate that is not given, so that it differs from any that is


@dataclass(frozen=True, eq=False)
class Parts:
    """The loads that may act together, one case after another."""

    indexes: Indexes  # among the joint's cases
    starts: Indexes  # where each case begins in `indexes`
    unnamed: int = 0  # how many of all the joint's loads have no id, where that leaves a doubt

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def counts(self) -> Indexes:
        """How many loads each case has."""
        return np.diff(self.starts, append=len(self.indexes))

    @property
    def firsts(self) -> Indexes:
        """The first load of each case."""
        return self.indexes[self.starts]

    def of_case(self, place: int) -> list[int]:
        """Return the loads of the case at this place."""
        stop = self.starts[place + 1] if place + 1 < len(self) else None
        return list(self.indexes[self.starts[place] : stop].tolist())


_NOTHING = np.zeros(0, dtype=np.intp)
NO_PARTS = Parts(_NOTHING, _NOTHING)


def _has_no_id(ids: Sequence[str], loads: Sequence[Load], in_cycles: Collection[str]) -> Flags:
    """A load that a cycle names is a case of its own, whoever gave it that name."""
    flags = np.zeros(len(ids), dtype=bool)
    if "row " in "".join(ids):
        flags |= np.fromiter(map(bool, map(_NAMED_BY_ROW.fullmatch, ids)), bool, len(ids))
    if loads:
        flags |= np.array([load.has_no_id for load in loads])
    if in_cycles and flags.any():
        flags &= np.array([name not in in_cycles for name in ids])
    return flags


def _has_repeats(ids: Sequence[str]) -> bool:
    hashes = np.sort(np.fromiter(map(hash, ids), np.int64, len(ids)))
    return bool((hashes[1:] == hashes[:-1]).any())


def _case_numbers(cases: Cases, unnamed: Flags, repeats: bool) -> Indexes:
    """Return a number for each load, which those that belong together share."""
    places = np.arange(len(unnamed))
    numbers = places
    if repeats:
        first_with_id: dict[str, int] = {}
        numbers = np.fromiter(map(first_with_id.setdefault, cases.ids, range(len(places))), np.intp, len(places))

    leads = ~unnamed
    if cases.rows is not None:
        leads[1:] |= np.diff(cases.rows) <= 0  # another file or sheet begins
    leader = np.maximum.accumulate(np.where(leads, places, 0))
    numbers = np.where(unnamed[leader], leader, numbers[leader])
    return np.asarray(2 * numbers + cases.factored)


def _act_together(cases: Cases, grouped: Parts) -> Flags:
    """Return, for each group of loads, whether they look like parts of one case and not like alternatives."""
    if (cases.source or {}).get("rows_at_nodes"):
        return grouped.counts > 1  # the table names each row's point, though it gives no coordinates

    order, starts = grouped.indexes, grouped.starts
    points = np.nan_to_num(cases.at[order], nan=_FAR_AWAY)
    spread = np.maximum.reduceat(points, starts) - np.minimum.reduceat(points, starts)
    at_different_points = (spread > _SAME_POINT).any(axis=1)

    times_given = np.add.reduceat(cases.values[order] != 0, starts, dtype=np.intp)
    each_component_once = (times_given <= 1).all(axis=1)
    return np.asarray((grouped.counts > 1) & (at_different_points | each_component_once))


def parts_of(cases: Cases, loads: Sequence[Load] = (), in_cycles: Collection[str] = ()) -> Parts:
    """Return the loads that may be parts of one case. `loads` are the joint file's, if the cases are made of those.

    The rows of a program's export are never parts: they are different members, ends, stations, steps or signs.
    """
    of_own_table = (cases.source or {}).get("layout") == OWN_LAYOUT
    if cases.kind != "loads" or len(cases.ids) < 2 or not (loads or of_own_table):
        return NO_PARTS
    unnamed, repeats = _has_no_id(cases.ids, loads, in_cycles), _has_repeats(cases.ids)
    if not repeats and not unnamed.any():
        return NO_PARTS

    numbers = _case_numbers(cases, unnamed, repeats)
    order = np.argsort(numbers, kind="stable")
    grouped = Parts(order, np.flatnonzero(np.diff(numbers[order], prepend=-1)))
    in_company = np.repeat(grouped.counts > 1, grouped.counts)
    unnamed_in_company = int((unnamed[order] & in_company).sum())

    together = _act_together(cases, grouped)
    for place in np.flatnonzero(together).tolist():
        if _SIGN_COMBINATION.search(cases.ids[order[grouped.starts[place]]]):
            together[place] = False
    counts = grouped.counts[together]
    return Parts(order[np.repeat(together, grouped.counts)], np.cumsum(counts) - counts, unnamed_in_company)


def told_apart(cases: Cases, parts: Parts, columns: Sequence[Sequence[str]]) -> list[str]:
    """Return the ids, with each part's cells of these columns after its own. An empty cell repeats the one above."""
    ids = list(cases.ids)
    for place in range(len(parts)):
        indexes = parts.of_case(place)
        name = "no id" if _NAMED_BY_ROW.fullmatch(ids[indexes[0]]) else ids[indexes[0]]
        cells = [""] * len(columns)
        for index in indexes:
            cells = [column[index] or above for column, above in zip(columns, cells, strict=True)]
            ids[index] = f"{name} ({', '.join(cells)})"
    return ids


def in_words(cases: Cases, parts: Parts) -> list[str]:
    """Return the sentences that stand beside the verdict."""
    sentences = []
    if parts.unnamed:
        sentences.append(
            "Loads with no id are each checked alone, as separate load cases. If some act together, give their sum as "
            "one load."
        )
    firsts, seconds = parts.firsts.tolist(), parts.indexes[parts.starts + 1].tolist()
    pairs = zip(firsts, seconds, strict=True)
    shared = [cases.ids[first] for first, second in pairs if cases.ids[first] == cases.ids[second]]
    if shared:
        sentences.append(
            f"Several rows of the load table have one id ({few(dict.fromkeys(shared))}). Each is checked alone, and "
            "the utilization is not that of their sum. If they act together, give their sum as one row."
        )
    return sentences
