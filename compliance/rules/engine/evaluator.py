"""Runs a ruleset over a joint under one distribution: every clause, at every weld, under every load case."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.joint.loads import Array
from compliance.mechanics import center, inelastic
from compliance.mechanics.distribution import Sharing
from compliance.mechanics.forces import Forces
from compliance.mechanics.group import FX, FY, FZ, IN_PLANE, MX, MY, NEGLIGIBLE, Group
from compliance.mechanics.section_stress import ConnectedSection
from compliance.mechanics.transfer import Loads
from compliance.mechanics.weld_line import WeldLine
from compliance.rules.engine import basis, obstacles
from compliance.rules.engine.basis import Choice, Indexes
from compliance.rules.engine.evaluation import Evaluation, Way
from compliance.rules.engine.geometry import Geometry
from compliance.rules.engine.obstacles import Obstacle
from compliance.rules.engine.regimes import RegimeCases, Regimes
from compliance.rules.engine.worst_results import WorstResults
from compliance.rules.names.site import Missing, Site
from compliance.rules.names.whole_joint import WholeJoint

_BATCH = 200_000  # points times cases at once, which bounds the memory whatever the number of cases
_WELDS_COUNTED = 50  # in that bound. Welds are checked one by one, so more of them need room only for their forces
_INELASTIC_POINTS = 4 * inelastic.ELEMENTS  # an allowance for the elements of the instantaneous center


def evaluate(geometry: Geometry, way: Way, results: WorstResults, choice: Choice | None = None) -> Evaluation:
    """Checks the static loads into empty `results`. `choice` names other cases than those of the ruleset's basis."""
    joint, sites, sharing = geometry.joint, geometry.sites, None
    if geometry.metal_not_covered:  # by the wrong rules, a fail would mean as little as a pass
        not_covered = Obstacle("metal", geometry.metal_not_covered)
        return Evaluation(geometry, way, None, sites, sharing, results, obstacles=(not_covered,))
    blocks: list[Obstacle] = []  # what leaves the welds with no forces
    with np.errstate(all="ignore"):
        if geometry.no_throat:
            blocks.append(Obstacle("throat", geometry.no_throat))
        elif geometry.cases.welds is None:
            sites, sharing = _share(geometry, way)
        try:
            choice = choice or basis.of_basis(joint, geometry.cases, geometry.ruleset.file.basis)
        except Missing as missing:
            blocks.append(Obstacle("load-basis", str(missing)))
        if blocks:
            sites = [replace(site, blocker=blocks[-1].reason) for site in sites]
        notes = (*geometry.notes, choice.note) if choice and choice.note else tuple(geometry.notes)
        evaluator = _Evaluator(Evaluation(geometry, way, choice, sites, sharing, results, notes, tuple(blocks)))
        evaluator.static()
    return evaluator.result()


def finished(run: Evaluation) -> Evaluation:
    """Checks the cycles, and adds the obstacles that show only once every clause has been checked."""
    if run.geometry.metal_not_covered:
        return run
    evaluator = _Evaluator(run)
    with np.errstate(all="ignore"):
        evaluator.cyclic()
    found: list[Obstacle] = []
    found += obstacles.of_coverage(run.joint, run.ruleset, run.results)
    found += obstacles.of_fit(run.layout)
    found += obstacles.of_table(run.joint, run.ruleset)
    return evaluator.result().with_obstacles(*found)


def _share(geometry: Geometry, way: Way) -> tuple[list[Site], Sharing]:
    """The sites with the distribution that their plates are checked under, and that of the welds."""
    layout, group = geometry.layout, geometry.group
    assert group
    weld_strips = geometry.weld_width.strips if geometry.weld_width else None
    sharing = Sharing(layout, group, way.distribution, weld_strips)
    connected = None
    if layout.built_up:
        connected = ConnectedSection(sharing, geometry.plate_width.strips if geometry.plate_width else None)
    known = {"distribution": way.distribution}
    drawn = geometry.as_drawn()
    sites = [
        replace(site, sharing=sharing, drawn=drawn, connected=connected, facts={**site.facts, **known})
        for site in geometry.sites
    ]
    return sites, Sharing(layout, group, "throat", textbook=True) if way.textbook else sharing


class _Evaluator:
    """Has each weld checked under its forces, and collects the notes and obstacles that it meets."""

    def __init__(self, run: Evaluation) -> None:
        self.run, self.results, self.cases = run, run.results, run.cases
        self.notes, self.obstacles = list(run.notes), list(run.obstacles)
        self.normal_to_support = run.normal_to_support

    def result(self) -> Evaluation:
        return replace(
            self.run, notes=tuple(self.notes), obstacles=tuple(self.obstacles), normal_to_support=self.normal_to_support
        )

    def static(self) -> None:
        run = self.run
        if run.group is None or run.choice is None:
            for place, site in enumerate(run.sites):
                self.results.visit(place, site, None)
        elif run.sharing:
            self._loads(run.sharing, run.choice)
        else:
            self._stresses(run.group, run.choice)

    def _given(self, own: WeldLine, indexes: Indexes, factors: Array) -> Forces:
        return Forces.from_stresses(own, self.cases.values[indexes] * factors[:, None], self.cases.at[indexes])

    def _loads(self, sharing: Sharing, choice: Choice) -> None:
        regimes, elastic = Regimes(self.run.ruleset, self.run.sites, sharing), self.run.method != "inelastic"
        by_weld = [len(each.points.xy) for each in sharing.group.lines]
        points = min(sum(by_weld), _WELDS_COUNTED * max(by_weld)) if elastic else sum(by_weld) + _INELASTIC_POINTS
        step = max(1, _BATCH // points)
        for start in range(0, len(choice.indexes), step):
            indexes = choice.indexes[start : start + step]
            loads = self.run.resolved(indexes, choice.factors[start : start + step])
            self._check_load_path(sharing, loads, indexes)
            for cases in regimes.split(loads.on_welds, elastic):
                self._visit_welds(cases, loads, indexes)
            if self.run.way.textbook:
                self._shear_alone(loads, indexes, [FX, FY])
            elif not elastic and self.run.layout.built_up:
                self._shear_alone(loads, indexes, IN_PLANE)
        self.notes += regimes.notes
        if self.run.sites[0].drawn:
            self.notes.append(
                "The steel beside the welds takes the elastic forces of the welds at their drawn lengths."
            )

    def _visit_welds(self, cases: RegimeCases, loads: Loads, indexes: Indexes) -> None:
        """Checks every weld under those cases of a batch that share a regime."""
        own = indexes[cases.columns]
        if about_center := cases.forces[0].about_center:
            unbalanced = ~(about_center.residual <= center.TOLERANCE)
            self._flag("equilibrium", own[unbalanced], "the instantaneous center was not found; use elastic")
        on_member = loads.on_member if len(own) == len(indexes) else loads.on_member[:, cases.columns]
        whole = self._whole(cases.forces[0].loads)
        for place, (site, forces) in enumerate(zip(self.run.sites, cases.forces, strict=True)):
            forces = replace(forces, member_loads=on_member)
            if site.weld.kind == "fillet" and site.weld.bearing:
                forces = forces.bearing()
            here = replace(site, loading=forces, facts={**site.facts, "regime": cases.regime}, shared_results=whole)
            self.results.visit(place, here, own)

    def _whole(self, loads: Array | None) -> WholeJoint:
        assert loads is not None
        return WholeJoint(self.run.layout, self.run.sites[0].sharing, self.run.sites[0].connected, loads)

    def _shear_alone(self, loads: Loads, indexes: Indexes, rows: list[int]) -> None:
        """The welds that run with the shear must take all of it, with no directional increase.

        The textbook spreads it over every weld. And a web weld that is checked at its ends, where bending earns it an
        increase, has none at mid-depth.
        """
        shear = np.zeros_like(loads.on_welds)
        shear[rows] = loads.on_welds[rows]
        if not shear.any() or not self.run.group:
            return
        whole = self._whole(loads.on_welds)
        for place, (site, line) in enumerate(zip(self.run.sites, self.run.group.lines, strict=True)):
            assert site.sharing
            forces = replace(site.sharing.forces_on(line, shear), loads=loads.on_welds, member_loads=loads.on_member)
            self.results.visit(place, replace(site, loading=forces, shared_results=whole), indexes, shear_alone=True)

    def _check_load_path(self, sharing: Sharing, loads: Loads, indexes: Indexes) -> None:
        transfer, group, whole = self.run.geometry.transfer, sharing.group, loads.on_member
        assert transfer
        self._flag("load-path", indexes[sharing.uncarried(loads.on_welds) > 0], obstacles.ON_ONE_LINE)
        self._flag("load-path", indexes[transfer.out_of_girder_plane(loads)], obstacles.OUT_OF_GIRDER_PLANE)
        given, at = self.cases.values[indexes], self.cases.at[indexes]
        twisted = obstacles.twisted_past_yield(self.run.layout, self.run.ruleset, whole, given, at)
        self._flag("torsion", indexes[twisted], obstacles.PLATE_TWISTED)
        noise = NEGLIGIBLE * group.magnitude(whole)
        bent = np.hypot(whole[MX], whole[MY]) > noise * group.radius
        normal = bent | (np.abs(whole[FZ]) > noise)
        self.normal_to_support |= bool(normal.any())
        if self.run.geometry.nothing_counts:
            self._flag("support", indexes[normal], obstacles.OUTSIDE_THE_WIDTH)
        elif self.run.layout.support.flexible and self.run.geometry.weld_width is None:
            self._flag("support", indexes[bent | (whole[FZ] > noise)], obstacles.no_support_rule(self.run.layout))

    def _flag(self, name: obstacles.Name, indexes: Indexes, reason: str) -> None:
        """Marks these cases as not known. The first of them names the obstacle."""
        self.results.per_case.unknown[indexes] = True
        if len(indexes) and not any(obstacle.name == name for obstacle in self.obstacles):
            case = int(indexes[0])
            self.obstacles.append(Obstacle(name, f"under {self.cases.ids[case]}, {reason}", case=case))

    def _stresses(self, group: Group, choice: Choice) -> None:
        if self.run.method == "inelastic":
            self.notes.append("Given stresses stay elastic, with no directional increase.")
        places, welds = defaultdict(list), self.cases.welds or ()
        for place, index in enumerate(choice.indexes.tolist()):
            places[welds[index]].append(place)
        for place, (site, own) in enumerate(zip(self.run.sites, group.lines, strict=True)):
            rows = places[site.weld.name]
            if not rows:
                reason = f"no {self.run.ruleset.file.basis} stresses are given for weld {site.weld.name}"
                self.obstacles.append(Obstacle("stresses", reason, site.weld.name))
                self.results.visit(place, replace(site, blocker=reason), None)
            for start in range(0, len(rows), _BATCH):
                batch = rows[start : start + _BATCH]
                indexes, factors = choice.indexes[batch], choice.factors[batch]
                self.results.visit(place, replace(site, loading=self._given(own, indexes, factors)), indexes)

    def cyclic(self) -> None:
        """A crack grows before any steel yields, so a shape's ranges are always those of the `section` distribution."""
        run = self.run
        sites, cycles = run.sites, run.joint.cycles
        if cycles and run.group and run.ruleset.for_cycles:
            if run.sharing and run.layout.built_up:
                sites, _ = _share(run.geometry, Way("section"))
            counts = np.array([cycle.times for cycle in cycles])
            under_cycles = self._cycles_of_loads if run.sharing else self._cycles_of_stresses
            for place, site in enumerate(under_cycles(sites, run.group, counts)):
                self.results.visit(place, site, None, cyclic=True)
        else:
            for place, site in enumerate(sites):
                self.results.visit(place, site, None, cyclic=True)

    def _cycle_ends(self, site: Site) -> list[Choice]:
        ends = basis.cycle_ends(self.run.joint, self.cases, site.weld.name)
        self.notes += [end.note for end in ends if end.note]
        return ends

    def _cycles_of_loads(self, sites: list[Site], group: Group, counts: Array) -> Iterator[Site]:
        sharing = sites[0].sharing
        assert sharing
        try:
            ends = self._cycle_ends(sites[0])
        except Missing as missing:
            yield from (replace(site, blocker=str(missing)) for site in sites)
            return
        at_ends = [self.run.resolved(end.indexes, end.factors) for end in ends]
        for end, loads in zip(ends, at_ends, strict=True):
            self._check_load_path(sharing, loads, end.indexes)
        for site, line in zip(sites, group.lines, strict=True):
            first, second = (
                replace(sharing.forces_on(line, loads.on_welds), member_loads=loads.on_member) for loads in at_ends
            )
            yield replace(site, cycles=(first, second, counts))

    def _cycles_of_stresses(self, sites: list[Site], group: Group, counts: Array) -> Iterator[Site]:
        for site, line in zip(sites, group.lines, strict=True):
            try:
                first, second = (self._given(line, end.indexes, end.factors) for end in self._cycle_ends(site))
            except Missing as missing:
                yield replace(site, blocker=str(missing))
            else:
                yield replace(site, cycles=(first, second, counts))
