"""Runs a ruleset over a joint: every clause, at every weld, under every load case."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from compliance.joint.loads import Array
from compliance.joint.model import Joint
from compliance.mechanics import center, inelastic, profile
from compliance.mechanics.bead import Bead, bead
from compliance.mechanics.forces import Forces
from compliance.mechanics.group import Group
from compliance.mechanics.layout import Layout
from compliance.rules import basis, facts
from compliance.rules.basis import Choice, Indexes
from compliance.rules.finding import Working
from compliance.rules.inputs import Missing, Site
from compliance.rules.regimes import Regimes
from compliance.rules.ruleset import GEOMETRY, Ruleset
from compliance.rules.scope import Scope, pick
from compliance.rules.tally import Tally

_BATCH = 200_000  # points times cases at once, which bounds the memory whatever the number of cases


class Evaluation:
    """Does the work when it is made. `recording.record` turns it into a Record.

    One that is not `explained` is quicker: it has the verdict and what governs, without the working.
    """

    def __init__(self, joint: Joint, ruleset: Ruleset, explained: bool = True) -> None:
        self.joint, self.ruleset, self.cases = joint, ruleset, joint.cases
        self.layout = Layout(joint)
        self.tally = Tally(ruleset, self.cases, explained)
        self.notes: list[str] = []
        # What stops a complete check and is no clause of the ruleset: its id, the weld, the case and the reason.
        self.obstacles: list[tuple[str, str | None, int | None, str]] = []
        self.method = self._choose_method()
        self.sites = [Site(self.layout, weld, facts.of_weld(self.layout, weld, self.method)) for weld in joint.welds]
        self.sized: list[Working] = []  # how each weld's effective throat and length were found
        self.group: Group | None = None
        self.choice: Choice | None = None
        with np.errstate(all="ignore"):
            try:
                self.group = Group([self._bead(site) for site in self.sites])
            except Missing as missing:
                self._block("throat", str(missing))
            self.sites = [replace(site, group=self.group) for site in self.sites]
            self._static()
            self._cyclic()
        self._check_coverage()

    def _choose_method(self) -> str:
        asked, offered = self.joint.options.method, self.ruleset.file.methods
        if asked in offered:
            return asked
        if asked not in (None, "elastic"):
            self.notes.append(f"This ruleset has no {asked} method, so it stays with its {offered[0]} method.")
        return offered[0]

    def _block(self, name: str, reason: str) -> None:
        self.obstacles.append((name, None, None, reason))
        self.sites = [replace(site, blocker=reason) for site in self.sites]

    def _bead(self, site: Site) -> Bead:
        scope, kinds = Scope(self.ruleset, site), self.ruleset.file.kinds
        if kinds and site.weld.kind not in kinds and not scope.given("throat"):
            raise Missing(f"this ruleset does not cover {site.weld.kind} welds, only {', '.join(kinds)}")
        try:
            throat, loss = (pick(scope[name], 0, 0) for name in GEOMETRY)
        except Missing as missing:
            raise Missing(f"the effective size of weld {site.weld.name} is not known: {missing}") from None
        weld = self.layout.trimmed(self.layout.placed(site.weld), loss) if np.isfinite(loss) else None
        if weld is None or not 1e-6 < throat < np.inf:
            raise Missing(
                f"weld {site.weld.name} has no effective throat or length left after the ruleset's deductions"
            )
        self.sized.append(working := Working(scope, 0, 0, list(GEOMETRY)))
        self.notes += working.assumptions
        return replace(bead(weld, throat), slope=profile.slope(weld, self.joint.type == "lap"))

    def resolved(self, indexes: Indexes, factors: Array) -> Array:
        assert self.group
        return self.group.resolve(self.cases.values[indexes] * factors[:, None], self.cases.at[indexes])

    def _given(self, own: Bead, indexes: Indexes, factors: Array) -> Forces:
        return Forces.from_stresses(own, self.cases.values[indexes] * factors[:, None], self.cases.at[indexes])

    def _static(self) -> None:
        try:
            self.choice = basis.of_basis(self.joint, self.cases, self.ruleset.file.basis)
            self.notes += filter(None, [self.choice.note])
        except Missing as missing:
            self._block("load-basis", str(missing))
        if self.group is None or self.choice is None:
            for place, site in enumerate(self.sites):
                self.tally.visit(place, site, None)
        elif self.cases.welds is None:
            self._loads(self.group, self.choice)
        else:
            self._stresses(self.group, self.choice)

    def _loads(self, group: Group, choice: Choice) -> None:
        regimes, elastic = Regimes(self.ruleset, self.sites, group), self.method != "inelastic"
        points = sum(len(each.points.xy) for each in group.beads) + (0 if elastic else 4 * inelastic.ELEMENTS)
        step = max(1, _BATCH // points)
        for start in range(0, len(choice.indexes), step):
            indexes = choice.indexes[start : start + step]
            loads = self.resolved(indexes, choice.factors[start : start + step])
            self._check_carried(group, loads, indexes)
            for share in regimes.split(loads, elastic):
                own = indexes[share.columns]
                if share.regime == "center":
                    unbalanced = ~(share.forces[0].extras["residual"] <= center.TOLERANCE)
                    self._flag("equilibrium", own[unbalanced], "the instantaneous center was not found; use elastic")
                for place, (site, forces) in enumerate(zip(self.sites, share.forces, strict=True)):
                    here = replace(site, loading=forces, facts={**site.facts, "regime": share.regime})
                    self.tally.visit(place, here, own)
        self.notes += regimes.notes

    def _check_carried(self, group: Group, loads: Array, indexes: Indexes) -> None:
        reason = (
            "the welds lie on one line and cannot carry the moment about it; "
            "add a second line of weld, or move the load onto that line"
        )
        self._flag("load-path", indexes[group.uncarried(loads) > 0], reason)

    def _flag(self, name: str, indexes: Indexes, reason: str) -> None:
        self.tally.per_case.unknown[indexes] = True
        if len(indexes) and not any(obstacle[0] == name for obstacle in self.obstacles):
            self.obstacles.append((name, None, int(indexes[0]), f"under {self.cases.ids[indexes[0]]}, {reason}"))

    def _stresses(self, group: Group, choice: Choice) -> None:
        if self.method == "inelastic":
            self.notes.append("Given stresses stay elastic, with no directional increase.")
        places, welds = defaultdict(list), self.cases.welds or ()
        for place, index in enumerate(choice.indexes.tolist()):
            places[welds[index]].append(place)
        for place, (site, own) in enumerate(zip(self.sites, group.beads, strict=True)):
            rows = places[site.weld.name]
            if not rows:
                reason = f"no {self.ruleset.file.basis} stresses are given for weld {site.weld.name}"
                self.obstacles.append(("stresses", site.weld.name, None, reason))
                self.tally.visit(place, replace(site, blocker=reason), None)
            for start in range(0, len(rows), _BATCH):
                batch = rows[start : start + _BATCH]
                indexes, factors = choice.indexes[batch], choice.factors[batch]
                self.tally.visit(place, replace(site, loading=self._given(own, indexes, factors)), indexes)

    def _cyclic(self) -> None:
        ends: list[Choice] = []
        for place, site in enumerate(self.sites):
            if self.joint.cycles and self.group and self.ruleset.for_cycles:
                try:
                    if not ends or self.cases.welds is not None:
                        ends = basis.cycle_ends(self.joint, self.cases, site.weld.name)
                    first, second = (self._cycle_end(self.group, place, end) for end in ends)
                    site = replace(site, cycles=(first, second, np.array([c.times for c in self.joint.cycles])))
                except Missing as missing:
                    site = replace(site, blocker=str(missing))
            self.tally.visit(place, site, None, cyclic=True)

    def _cycle_end(self, group: Group, place: int, end: Choice) -> Forces:
        self.notes += filter(None, [end.note])
        if self.cases.welds is not None:
            return self._given(group.beads[place], end.indexes, end.factors)
        loads = self.resolved(end.indexes, end.factors)
        self._check_carried(group, loads, end.indexes)
        return group.elastic(group.beads[place], loads)

    def _check_coverage(self) -> None:
        """A weld that no strength clause reached has not passed, whatever else holds."""
        file, findings = self.ruleset.file, self.tally.findings
        if self.joint.cycles and not self.ruleset.for_cycles:
            reason = (
                f"this ruleset is for static load only; check `cycles` with {file.for_fatigue or 'one for fatigue'}"
            )
            self.obstacles.append(("cyclic-load", None, None, reason))
        if not self.ruleset.for_static and not (self.joint.cycles and self.ruleset.for_cycles):
            reason = "this ruleset is for fatigue; give the joint `cycles`"
            reason = reason if self.ruleset.for_cycles else "this ruleset has no weld_metal or base_metal clause"
            self.obstacles.append(("coverage", None, None, reason))
        in_fatigue = {
            weld
            for (clause, weld, _), finding in findings.items()
            if file.clauses[clause].limit_state == "fatigue" and finding.status != "not_applicable"
        }
        for place, weld in enumerate(self.joint.welds):
            case = self.tally.uncovered.get(place)
            if file.kinds and weld.kind not in file.kinds:
                reason = f"this ruleset does not cover {weld.kind} welds, only {', '.join(file.kinds)}"
            elif case is not None:
                reason = f"no strength clause of this ruleset applies to this {weld.kind} weld under this load"
            elif self.joint.cycles and self.ruleset.for_cycles and place not in in_fatigue:
                reason = f"no fatigue clause of this ruleset applies to this {weld.kind} weld"
            else:
                continue
            self.obstacles.append(("coverage", weld.name, case, reason))
