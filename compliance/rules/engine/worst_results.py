"""Keeps the worst result of every clause, the peak stress of every weld, and each load case's utilization."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from compliance.joint.display import TOLERANCE
from compliance.joint.loads import Array, Cases
from compliance.joint.parts import PartName
from compliance.mechanics.forces import Forces
from compliance.rules.engine import own_inputs
from compliance.rules.engine.agenda import AT_THE_WELD, PARTS, FrozenFacts, Task, agenda
from compliance.rules.engine.basis import Indexes
from compliance.rules.engine.clause_check import TIE, ClauseCheck, check_clause, largest
from compliance.rules.engine.explanation import Explanation, Source, explain
from compliance.rules.engine.namespace import Namespace, pick
from compliance.rules.engine.regimes import holds_for
from compliance.rules.language import facts
from compliance.rules.language.arithmetic import Value, anywhere, everywhere
from compliance.rules.language.schema import STRENGTH, Statement
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.names.site import Site
from compliance.rules.record import Stress

Slot = tuple[int, int, PartName | None]  # a clause and a weld by their places, and the part
# Is given every result as it is found: where, the cases, and the utilization in each of them or one for them all.
Listener = Callable[[Slot, Indexes, Value], None]
# A result is explained late, as a worse one or a better distribution may yet replace it. Until then it holds on to
# the arrays of its cases, and this many points times cases may wait so.
_MOST_WAITING = 100_000


@dataclass(frozen=True, eq=False)
class PerCase:
    """Static strength for each row of the joint's cases. A row of the other basis has -inf."""

    utilization: Array
    clause: Indexes  # places in the ruleset's clauses and in the joint's welds
    weld: Indexes
    unknown: np.ndarray[tuple[int], np.dtype[np.bool_]]  # a strength or scope clause could not be checked


class Peak(NamedTuple):
    resultant: float  # force per length
    stress: Stress


def _add_those_that_hold(made: dict[str, None], statements: list[Statement], namespace: Namespace) -> None:
    for statement in statements:
        if statement.text in made or not facts.holds(statement.when, namespace.site.facts):
            continue
        if statement.test is None or anywhere(holds_for(statement, namespace)):
            made[statement.text] = None


class WorstResults:
    def __init__(
        self, ruleset: Ruleset, cases: Cases, explained: bool, only: int | None = None, listener: Listener | None = None
    ) -> None:
        """Unless `explained`, the results give the verdict and what governs, but no working.

        With `only`, the place of a clause, no other clause is checked, so they give no verdict.
        """
        self._only, self._listener = only, listener
        self.ruleset, self.cases, self.explained = ruleset, cases, explained
        self.checks: dict[Slot, ClauseCheck] = {}
        self.explanations: dict[Slot, Explanation] = {}  # `explain` brings these up to date
        self._waiting: dict[Slot, Source] = {}
        self._waiting_size = 0
        self._worst_over_cycles: dict[int, ClauseCheck] = {}  # so far, by the clause's place
        self.peaks: dict[int, Peak] = {}  # by the weld's place
        self.named: dict[Slot | int, int] = {}  # the governing case of each slot, and of each weld's peak
        self.statements: dict[str, None] = {}  # the ruleset's assumptions that hold here, as an ordered set
        self.uncovered: dict[int, int] = {}  # for a weld, a case in which it met no strength clause
        self.steel_uncovered: dict[int, int] = {}  # and one in which the steel beside it met none
        self.outside: dict[str, None] = {}  # what the ruleset leaves out, and matters here
        self.names_worked_out: set[str] = set()  # by the clauses; kept only where a firm's file replaces something
        self._part_facts: dict[PartName, facts.Facts] = {}
        count = len(cases.ids)
        places = np.zeros((2, count), dtype=np.int16)
        self.per_case = PerCase(np.full(count, -np.inf), places[0], places[1], np.zeros(count, dtype=bool))

    def row(self, index: int) -> int | None:
        return None if self.cases.rows is None else int(self.cases.rows[index])

    def _facts_by_part(self, site: Site) -> dict[PartName, facts.Facts]:
        if not self._part_facts:
            self._part_facts = {name: own_inputs.part_facts(self.ruleset, site, name) for name in PARTS}
        return {name: {**site.facts, **own} for name, own in self._part_facts.items()}

    def _namespaces(self, site: Site, by_part: dict[PartName, facts.Facts]) -> dict[PartName | None, Namespace]:
        """For a clause about the weld, and for one about each part."""
        namespaces: dict[PartName | None, Namespace] = {None: Namespace(self.ruleset, site)}
        for name, own in by_part.items():
            namespaces[name] = Namespace(self.ruleset, site.for_part(name, own))
        return namespaces

    def visit(
        self, weld: int, site: Site, indexes: Indexes | None, cyclic: bool = False, shear_alone: bool = False
    ) -> None:
        """Checks one weld under the cases at `indexes`, or under its cycles, or with no forces at all.

        `shear_alone` marks a second look at the same cases, with only their shear on the weld.
        """
        by_part = self._facts_by_part(site)
        frozen = tuple(map(FrozenFacts.of, by_part.values()))
        due = agenda(self.ruleset, frozen, first_weld=weld == 0, cyclic=cyclic, shear_alone=shear_alone)
        if self.explained:
            for place, part, check in due.skipped:
                self.checks.setdefault((place, weld, part), check)
        if cyclic and not due.tasks:
            return
        namespaces = of_weld_metal = self._namespaces(site, by_part)
        if site.loading and (factor := site.joint.options.weld_factor):
            of_weld_metal = self._namespaces(replace(site, loading=site.loading.times(factor)), by_part)
        covered: dict[str, Value] = dict.fromkeys(AT_THE_WELD, False)  # the cases that some such clause reached
        for task in due.tasks:
            if self._only is not None and task.place != self._only:
                continue
            clause, slot = task.clause, (task.place, weld, task.part)
            namespace = of_weld_metal[task.part] if clause.limit_state == "weld_metal" else namespaces[task.part]
            check, by_case = check_clause(clause, namespace)
            if indexes is not None and by_case is not None:
                self._count(slot, indexes, by_case, check)
                if self._listener:
                    self._listener(slot, indexes, by_case)
                if clause.limit_state in covered and task.by_load and not clause.once:
                    covered[clause.limit_state] |= by_case != -math.inf
            if check.worse_than(self.checks.get(slot)):
                self._keep(slot, task, check, namespace, indexes, shear_alone)
                if cyclic:  # no other result will replace it
                    self._explain_one(slot)
        if self.ruleset.file.replaced:
            for namespace in (*namespaces.values(), *of_weld_metal.values()):
                self.names_worked_out |= namespace.names_worked_out()
        if not (cyclic or shear_alone) and self._only is None:
            self._make_statements(namespaces[None])
            if indexes is not None and site.loading is not None:
                self._note_weld(weld, site.loading, indexes, covered)
        self._waiting_size += site.loading.ft.size if site.loading else 0
        if self._waiting_size > _MOST_WAITING:
            self.explain()

    def explain(self) -> None:
        """Explains the results that are kept so far."""
        with np.errstate(all="ignore"):
            for slot in list(self._waiting):
                self._explain_one(slot)
        self._waiting_size = 0

    def _explain_one(self, slot: Slot) -> None:
        if source := self._waiting.pop(slot, None):
            check = self.checks[slot]
            self.explanations[slot] = explain(check, source, self.explained, self._may_be_charted(source, check))

    def _may_be_charted(self, source: Source, check: ClauseCheck) -> bool:
        """A record charts only a clause's worst result. That is slow over cycles, so there the others get no chart."""
        if source.namespace.site.cycles is None or check.score == -math.inf:
            return True
        worst = self._worst_over_cycles.get(source.place)
        if worst is None or check.exceeds(worst):
            worst = self._worst_over_cycles[source.place] = check
        return worst is check

    def _note_weld(self, weld: int, forces: Forces, indexes: Indexes, covered: dict[str, Value]) -> None:
        if self.explained:
            self._peak(weld, forces, indexes)
        if self.ruleset.for_static:
            self._note_gaps(self.uncovered, weld, indexes, covered["weld_metal"] | covered["base_metal"])
        if self.ruleset.for_base_metal:
            self._note_gaps(self.steel_uncovered, weld, indexes, covered["base_metal"])

    def _make_statements(self, namespace: Namespace) -> None:
        if self.explained:
            _add_those_that_hold(self.statements, self.ruleset.file.assumptions, namespace)
        _add_those_that_hold(self.outside, self.ruleset.file.outside, namespace)

    def _note_gaps(self, gaps: dict[int, int], weld: int, indexes: Indexes, covered: Value) -> None:
        """A case in which no strength clause reached the weld is not known to pass."""
        if not everywhere(covered):
            missed = indexes[~np.broadcast_to(covered, len(indexes))]
            gaps.setdefault(weld, int(missed[0]))
            self.per_case.unknown[missed] = True

    def _count(self, slot: Slot, indexes: Indexes, by_case: Value, check: ClauseCheck) -> None:
        """Brings each case's own result up to date. `by_case` is an array, or one number for all the cases."""
        place, weld, _ = slot
        limit_state, table = self.ruleset.clauses[place].limit_state, self.per_case
        if limit_state != "detailing" and check.status != "pass":
            unknown = np.isnan(by_case) | ((by_case > 1 + TOLERANCE) & (limit_state == "scope"))
            table.unknown[indexes[np.broadcast_to(unknown, len(indexes))]] = True
        if limit_state in STRENGTH:
            (worse,) = (by_case * (1 - TIE) > table.utilization.take(indexes)).nonzero()
            if len(worse):
                rows = indexes[worse]
                table.utilization[rows] = by_case if isinstance(by_case, float) else by_case[worse]
                table.clause[rows], table.weld[rows] = place, weld

    def _keep(
        self,
        slot: Slot,
        task: Task,
        check: ClauseCheck,
        namespace: Namespace,
        indexes: Indexes | None,
        shear_alone: bool,
    ) -> None:
        self.checks[slot] = check
        if check.status == "not_applicable" and not shear_alone:
            return  # its reason says all
        load, row = None, None
        if task.by_load and indexes is not None and check.reason is None:
            self.named[slot] = index = int(indexes[check.case])
            load, row = self.cases.ids[index], self.row(index)
        self._waiting[slot] = Source(task.place, namespace, set(namespace.values), load, row, shear_alone)

    def _peak(self, weld: int, forces: Forces, indexes: Indexes) -> None:
        resultant = np.fmax(forces.resultant, -1.0)  # which is -1 where the forces are not known
        point, case = largest(resultant)
        size = float(resultant[point, case])
        so_far = self.peaks.get(weld)
        if size < 0 or (so_far and size * (1 - TIE) <= so_far.resultant):
            return
        self.named[weld] = index = int(indexes[case])
        stress = Stress(
            weld=forces.line.weld.name,
            load=self.cases.ids[index],
            row=self.row(index),
            point=forces.place(point, case),
            side=forces.side(point),
            sigma_perp=pick(forces.sigma_perp, point, case),
            tau_perp=pick(forces.tau_perp, point, case),
            tau_par=pick(forces.tau_par, point, case),
            fn=pick(forces.fn, point, case),
            ft=pick(forces.ft, point, case),
            fz=pick(forces.fz, point, case),
        )
        self.peaks[weld] = Peak(size, stress)
