"""Turns a table's rows into a joint's load cases, and says in words how it did."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from compliance.errors import choices
from compliance.joint import one_case, units
from compliance.joint.loads import COMPONENTS, Cases
from compliance.joint.model import Joint
from compliance.joint.tables import axes, columns, combining, ends, envelopes, limit_states, load_cases, position
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.descriptions import Description, describe
from compliance.joint.tables.fit import which_axis
from compliance.joint.tables.headers import heading
from compliance.joint.tables.model_facts import ModelFacts, facts_of
from compliance.joint.tables.settings import Axes, TableSettings
from compliance.joint.tables.sheets import TableFile, few
from compliance.joint.tables.table import Table, open_table


class Reading:
    """Of some of a table's rows, for one joint."""

    def __init__(
        self,
        table: Table,
        rows: Columns,
        description: Description,
        facts: ModelFacts,
        joint: Joint,
        settings: TableSettings,
    ) -> None:
        self.facts = facts
        self.sheet, self.header, self.layout, self.source = table.sheet, table.header, table.header.layout, table.source
        self.table, self.description, self.joint, self.settings = rows, description, joint, settings
        self.notes = table.notes.copy()
        self.either_way_up = False  # the section is not symmetric, and nothing says how it lies in the model

    def _axes(self) -> Axes:
        if self.settings.axes:
            return self.settings.axes
        depth, layout = self.description.depth or self.layout.depth, self.layout
        if self.joint.placed_on_section and not self.table.values[:, [1, 2, 4, 5]].any():
            return Axes(y=depth)  # axial force and torque are the same however the section is turned
        self.either_way_up = axes.has_a_way_up(self.joint) and layout.signed
        if not axes.depth_is_along_y(self.joint) or (self.either_way_up and self.joint.cycles):
            raise self.sheet.error(f"for this table of {layout.title}, state {which_axis(layout)}")
        self.notes.assume(
            f"The section's depth is taken to lie along the member's axis {depth.lstrip('-')}, with its top towards "
            f"{depth if depth[0] == '-' else '+' + depth}, as is usual in {layout.title}; "
            "--axes or load_table.axes changes that."
        )
        return Axes(y=depth)

    def _pick_rows(self) -> NDArray[np.bool_]:
        """Keeps the rows at the weld, and returns which of them are at a member's far end."""
        if self.layout.frame == "member":
            keep, far = ends.pick(self.sheet, self.layout, self.settings, self.table, self.facts.spans, self.notes)
            self.table = self.table.only(keep)
            return far[keep]
        members = few(dict.fromkeys(self.table.text["member"]))
        if self.settings.node is None:
            self.notes.assume(f"The reactions are those of joint {members}.")
        else:
            self.table = self.table.only(ends.at_joint(self.sheet, self.settings.node, self.table))
            self.notes.assume(f"The forces are those of member {members} at joint {self.settings.node}.")
        return np.zeros(len(self.table), dtype=bool)

    def _to_weld_axes(self) -> list[str]:
        """Returns what each row's id needs after it to tell its member and end from the others'."""
        far, layout = self._pick_rows(), self.layout
        weld_axes, at_ends = self._axes(), sorted(set(far.tolist()))
        self.notes.say(layout.conversion)
        for end in at_ends:
            try:
                matrix, words = axes.conversion(layout, weld_axes, end, axes.runs_along_x(self.joint))
            except ValueError as error:
                raise self.sheet.error(f"axes: {error}") from None
            self.table.values[far == end] = self.table.values[far == end] @ matrix.T + 0.0
            place = f"The member is the attached part. At its {'end' if end else 'start'}, in"
            place = place if layout.frame == "member" else "In"
            self.notes.assume(f"{place} the weld's axes and from the table's values: {words}.")
        self.notes.assumptions.append(
            f"The sign conversion for {layout.title} comes from vendor documentation or published exports, and was "
            "not tried against the program; check one case by hand."
            if layout.signed
            else layout.conversion
        )
        members = self.table.text["member"]
        parts = []  # of each row's label, only what tells the rows apart
        if len(set(members)) > 1:
            parts.append(members)
        if len(at_ends) > 1:
            parts.append(["end" if end else "start" for end in far.tolist()])
        return [f" ({', '.join(each)})" for each in zip(*parts, strict=True)] or [""] * len(members)

    def _as_given(self) -> list[str] | None:
        """For a table that is in the weld's axes, or that the user maps to them."""
        if self.settings.columns:
            self.table.values[:] = self.table.values * self.layout.signs[0] + 0.0
            named = [f"{key} = {heading}" for key, heading in self.settings.columns.dump().items() if key in COMPONENTS]
            self.notes.warn(f"In the weld's axes, as the user states: {', '.join(named)}.")
        else:
            self.notes.say("The values are taken as given, in the weld's axes.")
        members = self.table.text.get("member", [])
        if self.settings.combinations and len(set(members)) > 1:
            return [f" ({member})" for member in members]
        return None

    def _both_ways_up(self, places: list[str]) -> list[str]:
        turned = self.table.take(list(range(len(self.table))))
        turned.values *= axes.TURNED_OVER_IN_A_LAP if axes.runs_along_x(self.joint) else axes.TURNED_OVER
        self.table = columns.joined([self.table, turned])
        self.table.values += 0.0  # leaves no negative zero
        self.notes.assume(
            "The table does not say which way up the section is, so each case is also checked turned over."
        )
        return places + [f"{place} turned over" for place in places]

    def _ids(self, places: list[str] | None) -> list[str]:
        ids = self.table.text["case"]
        for role in ("step", "step_number", "extreme"):
            if any(self.table.text.get(role, ())):
                ids = [f"{name} {step}".rstrip() for name, step in zip(ids, self.table.text[role], strict=True)]
        return [name + place for name, place in zip(ids, places, strict=True)] if places and any(places) else ids

    def _welds(self) -> list[str] | None:
        if self.layout.name != "stresses":
            return None
        known = [weld.name for weld in self.joint.welds]
        if (names := self.table.text.get("weld")) is None:
            if len(known) > 1:
                raise self.sheet.error("add a column `weld` that names each row's weld", self.header.row)
            return known * len(self.table)
        meant = {}
        for name in dict.fromkeys(names):
            alike = [name] if name in known else [each for each in known if each.casefold() == name.casefold()]
            if len(alike) != 1:
                row = int(self.table.rows[names.index(name)])
                raise self.sheet.error(f"there is no weld '{name}'; {choices(name, known)}", row, "weld")
            meant[name] = alike[0]
        return [meant[name] for name in names]

    def _note_repeats(self, ids: Sequence[str]) -> None:
        hashes = np.fromiter(map(hash, ids), np.int64, len(ids))
        ordered = np.sort(hashes)
        same_as_previous = ordered[1:] == ordered[:-1]
        twice = ordered[1:][same_as_previous]
        if not len(twice):
            return
        suspects = Counter(ids[index] for index in np.flatnonzero(np.isin(hashes, twice)).tolist())
        if repeated := [name for name, count in suspects.items() if count > 1]:
            sentence = (
                f"Rows of the load table share an id ({few(repeated)}); each is checked alone, and named by its row."
            )
            if self.layout.title == one_case.OWN_LAYOUT and not self._alternatives():
                self.notes.warn(sentence)
            else:
                self.notes.assume(sentence)

    def _alternatives(self) -> list[list[str]]:
        """Return the columns that tell rows with one id apart, such as their member or their time."""
        found = [self.table.text.get(role, []) for role in ("member", "any_member", "member_end", "instant")]
        return [column for column in found if len(set(column)) > 1]

    def _has_rows_at_nodes(self) -> bool:
        """Return whether a table of one's own has a column that names the point of each row."""
        names = [heading(cell)[0] for cell in self.header.cells]
        return self.layout.title == one_case.OWN_LAYOUT and any(map(one_case.NODE_HEADING.fullmatch, names))

    def _with_parts_noted(self, cases: Cases, row_for_row: bool) -> Cases:
        """Say which rows may be parts of one case. Rows that only seem so get ids that tell them apart.

        `row_for_row` is false where the cases were made from envelopes or by combining signs.
        """
        in_cycles = self.joint.loads_in_cycles
        parts = one_case.parts_of(cases, in_cycles=in_cycles)
        if len(parts) and row_for_row and (alternatives := self._alternatives()):
            cases = replace(cases, ids=one_case.told_apart(cases, parts, alternatives))
            parts = one_case.parts_of(cases, in_cycles=in_cycles)
            self.notes.warn("Rows that differ in member, end, station or time are each checked alone, and never added.")
        self.notes.warn(*one_case.in_words(cases, parts))
        if not len(parts) and row_for_row and cases.welds is None:
            self._note_repeats(cases.ids)
        return cases

    def _note_own_loads(self, replacing: bool) -> None:
        joint = self.joint
        if joint.loads or joint.stresses:
            names = dict.fromkeys([load.id for load in joint.loads] + [state.load for state in joint.stresses])
            kind = "loads" if joint.loads else "stresses"
            self.notes.warn(
                f"The load table replaces the joint file's own {kind} ({few(names)}), which were not checked."
            )
        elif replacing:
            self.notes.assume("The load table replaces the one that the joint file names, which was not checked.")

    def _note_other_basis(self, cases_in_table: Sequence[str]) -> list[str]:
        """Return the service combinations that are given as factored. A user's own `basis` column is trusted."""
        if self.layout.frame == "weld" and "basis" in self.header.columns and not self.settings.combinations:
            return []
        formulas = {units.tidy(formula) for formula in self.settings.combinations or ()}
        if formulas:
            formulas.difference_update(cases_in_table)
        combined = bool(self.settings.combined or self.settings.combinations)
        return limit_states.note_other_basis(self.layout, self.table, self.facts.bases, formulas, combined, self.notes)

    def cases(self, replacing: bool = False) -> Cases:
        """`replacing` is for a table that takes the place of the one that the joint names."""
        sheet, layout, settings, notes = self.sheet, self.layout, self.settings, self.notes
        self._note_own_loads(replacing)
        places = self._as_given() if layout.frame == "weld" else self._to_weld_axes()
        rows_used, cases_in_table = len(self.table), self.table.text["case"]
        if settings.combinations:
            places = places or [""] * rows_used
            self.table, places = combining.combine(sheet, layout, self.table, places, settings.combinations, notes)
        else:
            load_cases.note_bare_cases(layout, self.table, bool(settings.combined), notes)
        service = self._note_other_basis(cases_in_table)
        if self.either_way_up and places:
            places = self._both_ways_up(places)
        table, welds = self.table, self._welds()
        at, sentences, doubts = position.of_rows(sheet, self.header, self.joint, table, settings.at)
        notes.say(*sentences)
        notes.warn(*doubts)
        ids: Sequence[str] = self._ids(places)
        rows, factored, values = table.rows, table.factored, table.values
        if expanded := envelopes.expand(sheet, layout, table, ids, places):
            indexes, ids, values = expanded.indexes, expanded.ids, expanded.values
            rows, factored, at = rows[indexes], factored[indexes], at.take(indexes, axis=0)
            welds = welds and [welds[index] for index in indexes.tolist()]
            notes.assume(envelopes.in_words(layout, expanded))
        source = self.source | {"rows": rows_used, "cases": len(ids), "layout": layout.title, "mapping": notes.mapping}
        if self._has_rows_at_nodes():
            source["rows_at_nodes"] = True
        cases = self._with_parts_noted(
            Cases(ids, factored, values, at, welds, rows, source), row_for_row=expanded is None
        )
        source |= {"notes": notes.assumptions, "warnings": notes.warnings, "unsettled": notes.unsettled}
        if service:
            source["service_combinations"] = service
        return replace(cases, source=source, notes=tuple(notes.assumptions), unsettled=tuple(notes.unsettled))


def read_tables(files: Sequence[TableFile], joint: Joint, replacing: bool = False) -> Cases:
    """The cases in a table of one or several files, read as the joint's `load_table` says."""
    settings = joint.load_table or TableSettings()
    table = open_table(files, settings, depth_known=joint.placed_on_section, whole_model=False)
    return Reading(table, table.rows, describe(table), facts_of(table), joint, settings).cases(replacing)


def read_table(content: bytes, name: str, joint: Joint, replacing: bool = False) -> Cases:
    return read_tables([TableFile(name, content)], joint, replacing)
