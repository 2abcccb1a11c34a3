"""Picks the rows at a member's welded end, by station or by node."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from compliance.joint.display import counted, figures
from compliance.joint.tables import reach
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.layouts import TableLayout
from compliance.joint.tables.notes import Notes
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Sheet, few
from compliance.joint.tables.spans import Span

_SAME_STATION = 1.0  # mm; tables round their stations
_END_OFFSET = 0.25  # of a member's length, at most
_MOST_NAMED = 4  # member ends in one sentence
Flags = NDArray[np.bool_]
Picked = dict[str, tuple[Flags, str]]  # for the start or the end, a member's rows there and the place in words


def _asked(settings: TableSettings) -> list[str]:
    return ["start", "end"] if settings.end in ("both", None) else [str(settings.end)]


def _listed(stations: NDArray[np.float64]) -> str:
    return few(f"{figures(station, 6)} mm" for station in np.unique(stations).tolist())


def _refuse_short_results(
    sheet: Sheet, settings: TableSettings, member: str, stations: NDArray[np.float64], span: Span, notes: Notes
) -> None:
    """The outermost station is the welded end only if the member ends there."""
    for end in _asked(settings):
        found = reach.of_end(span, stations, end)
        if not found.reached:
            raise sheet.error(reach.why_not(member, span, stations, end))
        if found.offset_assumed:
            notes.warn(reach.OFFSET_ASSUMED)


def _by_station(
    sheet: Sheet, settings: TableSettings, member: str, stations: NDArray[np.float64], span: Span | None, notes: Notes
) -> Picked:
    places = {"start": float(stations.min()), "end": float(stations.max())}
    if span is None and settings.station is None:
        notes.assume("No length of the member was found, so its outermost stations are taken for its ends.")
    if settings.station is not None:
        if np.abs(stations - settings.station).min() > _SAME_STATION:
            raise sheet.error(
                f"member {member} has no station at {figures(settings.station, 6)} mm, only {_listed(stations)}"
            )
        places = dict.fromkeys(places, settings.station)
    elif span is not None:
        _refuse_short_results(sheet, settings, member, stations, span, notes)
    elif places["end"] - places["start"] <= _SAME_STATION and (settings.end != "start" or places["start"] > 0):
        raise sheet.error(
            f"member {member} has one station only, at {_listed(stations)}, which may not be the end that is welded; "
            "export that end, or name this station with --station or load_table.station"
        )
    elif "start" in _asked(settings) and places["start"] > _END_OFFSET * places["end"] > 0:
        raise sheet.error(
            f"the stations of member {member} ({_listed(stations)}) begin too far along it to be its start; "
            "export its start, or name the station with --station or load_table.station"
        )
    return {
        end: (np.abs(stations - places[end]) <= _SAME_STATION, f"station {figures(places[end], 6)} mm")
        for end in _asked(settings)
    }


def _by_node(sheet: Sheet, settings: TableSettings, member: str, names: list[str], in_pairs: bool) -> Picked:
    order, nodes = list(dict.fromkeys(names)), np.array(names)
    if settings.node is not None and settings.node not in order:
        raise sheet.error(f"member {member} has no node '{settings.node}', only {few(order)}")
    if settings.node is not None and settings.end is not None:
        return {settings.end: (nodes == settings.node, f"node {settings.node}")}
    if len(order) != 2 or (in_pairs and names != order * (len(names) // 2)):
        raise sheet.error(
            f"the rows of member {member} (nodes {few(order)}) do not show which node is its start; "
            "give both the node and which end it is, with --node and --end, or load_table.node and load_table.end"
        )
    ends = dict(zip(("start", "end"), order, strict=True))
    return {
        end: (nodes == ends[end], f"node {ends[end]}, which the table lists {'first' if end == 'start' else 'second'}")
        for end in _asked(settings)
        if settings.node in (None, ends[end])
    }


def _by_part(sheet: Sheet, settings: TableSettings, member: str, parts: list[str]) -> Picked:
    """Midas calls the start `I[node]` and the end `J[node]`."""
    picked = {}
    for end in _asked(settings):
        letter = "I" if end == "start" else "J"
        flags = np.array([part.partition("[")[0].strip().upper() == letter for part in parts])
        if not flags.any():
            raise sheet.error(f"member {member} has no row for its {end}, which is the part {letter}; export it")
        picked[end] = flags, f"part {parts[int(flags.argmax())]}"
    return picked


def _refuse_missing_case(sheet: Sheet, table: Columns, own: list[int], there: list[int], place: str) -> None:
    """Every case that a member has must have a row at the welded end."""
    roles = [table.text[role] for role in ("case", "step", "step_number") if role in table.text]
    found = set(zip(*([column[index] for index in there] for column in roles), strict=True))
    cases = list(zip(*([column[index] for index in own] for column in roles), strict=True))
    if not found.issuperset(cases):
        lost = next(index for index, case in zip(own, cases, strict=True) if case not in found)
        raise sheet.error(
            f"load case {table.text['case'][lost]} has no row for member {place}; add it, "
            "or leave the case out with --case or load_table.cases",
            int(table.rows[lost]),
        )


def at_joint(sheet: Sheet, node: str, table: Columns) -> Flags:
    """The rows at one joint, in a table that does not say which end of the member that is."""
    keep, members = np.array(table.text["node"]) == node, np.array(table.text["member"])
    for member in dict.fromkeys(table.text["member"]):
        own, there = np.flatnonzero(members == member).tolist(), np.flatnonzero((members == member) & keep).tolist()
        if not there:
            joints = few(dict.fromkeys(table.text["node"][index] for index in own))
            raise sheet.error(f"member {member} has no joint '{node}', only {joints}")
        _refuse_missing_case(sheet, table, own, there, f"{member} at joint {node}")
    return np.asarray(keep)


def pick(
    sheet: Sheet, layout: TableLayout, settings: TableSettings, table: Columns, spans: Mapping[str, Span], notes: Notes
) -> tuple[Flags, Flags]:
    """Return the rows to keep, and those of them that are at a member's far end. The choice goes into `notes`."""
    keep, far = np.zeros((2, len(table)), dtype=bool)
    members, places = defaultdict(list), []
    for index, member in enumerate(table.text["member"]):
        members[member].append(index)
    for member, own in members.items():
        if "station" in table.lengths:
            picked = _by_station(sheet, settings, member, table.lengths["station"][own], spans.get(member), notes)
        elif "part" in table.text:
            picked = _by_part(sheet, settings, member, [table.text["part"][index] for index in own])
        else:
            nodes = [table.text["node"][index] for index in own]
            if "" in nodes:
                raise sheet.error("the row's node is empty; fill it in", int(table.rows[own[nodes.index("")]]))
            picked = _by_node(sheet, settings, member, nodes, layout.paired)
        for end, (flags, place) in picked.items():
            there = np.array(own)[flags]
            keep[there], far[there] = True, end == "end"
            places.append(f"{member} at its {end} ({place})")
            _refuse_missing_case(sheet, table, own, there.tolist(), places[-1])
    more = f"; and {len(places) - _MOST_NAMED:,} more" if len(places) > _MOST_NAMED else ""
    notes.assume(f"The forces are those of member {'; '.join(places[:_MOST_NAMED])}{more}.")
    if others := int((~keep).sum()):
        notes.say(f"Left out: {counted(others, 'row')} elsewhere along the member.")
    return keep, far
