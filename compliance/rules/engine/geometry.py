"""A joint as a ruleset shapes it before any load is shared out: effective throats, lengths and widths."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from compliance.joint.model import Distribution, Joint
from compliance.mechanics import distribution, profile
from compliance.mechanics.group import Group
from compliance.mechanics.layout import WeldLayout
from compliance.mechanics.strips import Strips
from compliance.mechanics.transfer import Transfer
from compliance.mechanics.weld_line import WeldLine, line_of
from compliance.rules.engine import metals, own_inputs
from compliance.rules.engine.namespace import Namespace, pick
from compliance.rules.engine.working import Working
from compliance.rules.language import facts
from compliance.rules.library.ruleset import GEOMETRY, Ruleset
from compliance.rules.names.site import Missing, Site

_LEAST_THROAT = 1e-6  # mm; less than this is what rounding leaves of a throat that was deducted away


@dataclass(frozen=True)
class Width:
    """How much of a joint's breadth counts on a flexible support."""

    size: float
    strips: Strips | None  # None where all of it counts
    working: Working


class Geometry:
    def __init__(self, joint: Joint, ruleset: Ruleset, cautious: bool = False) -> None:
        """With `cautious`, each plate whose thickness is in doubt is as thin as it could be."""
        own_inputs.refuse_bad_inputs(joint, ruleset)
        self.joint, self.ruleset = joint, ruleset
        self.cases = joint.cases
        self.layout = WeldLayout(joint, cautious)
        self.notes: list[str] = []
        self.method = self._choose_method()
        self.sites = [Site(self.layout, weld, facts.of_weld(self.layout, weld, self.method)) for weld in joint.welds]
        self.sites = [replace(site, facts=own_inputs.weld_facts(ruleset, site)) for site in self.sites]
        self.sized: list[Working] = []  # how each weld's effective throat and length were found
        self.group: Group | None = None
        self.no_throat: str | None = None  # why there is no group
        self.transfer: Transfer | None = None
        self.concentric = False  # a lapped member's axis is taken through the centroid of its welds
        # None where the support is flexible and the ruleset has no rule for it, or where it is not flexible.
        self.weld_width: Width | None = None
        self.plate_width: Width | None = None
        self.nothing_counts = False  # the rule has a width, and too little of the welds lies within it
        self.distributions = distribution.available(self.layout)  # less any that leaves no weld to take the load
        self.metal_not_covered = metals.why_not_covered(joint, ruleset)  # then there is no group either
        if self.metal_not_covered:
            return
        with np.errstate(all="ignore"):
            try:
                self.group = Group([self._effective_line(site) for site in self.sites])
            except Missing as missing:
                self.no_throat = str(missing)
                return
            self.sites = [replace(site, group=self.group) for site in self.sites]
            effective = ruleset.file.effective
            self.concentric = self._neglects(effective.neglect_imbalance)
            self.transfer = Transfer(self.layout, self.group, self._neglects(effective.neglect_offset), self.concentric)
            if self.layout.support.flexible:
                self.weld_width = self._width(effective.weld_width)
                self.plate_width = self._width(effective.plate_width)
                self._drop_what_has_no_weld(self.group)

    def _drop_what_has_no_weld(self, group: Group) -> None:
        """A distribution is of no use if all the welds that it loads lie outside the effective width."""
        if self.weld_width is None or self.weld_width.strips is None:
            return
        usable: list[Distribution] = []
        for name in self.distributions:
            with suppress(distribution.NothingCounts):
                distribution.Sharing(self.layout, group, name, self.weld_width.strips)
                usable.append(name)
        if self.distributions[0] not in usable:
            self.weld_width = self.plate_width = None  # so the ruleset's rule does not cover this joint
            self.nothing_counts = True
            return
        if (asked := self.joint.options.distribution) in self.distributions and asked not in usable:
            self.notes.append(
                f"The `{asked}` distribution is not used, as its welds lie outside the support's effective width."
            )
        self.distributions = usable

    def as_drawn(self) -> distribution.Sharing | None:
        """The elastic method on the drawn lengths, for the steel beside fillets whose ends the ruleset deducts.

        None where nothing is deducted, and where a shape's plates or a support's stiff strips share out the load.
        """
        assert self.group
        on_strips = any(width and width.strips for width in (self.weld_width, self.plate_width))
        if on_strips or self.layout.built_up or not all(w.kind == "fillet" and w.start for w in self.joint.welds):
            return None
        pairs = list(zip(self.joint.welds, self.group.lines, strict=True))
        if all(line.weld == weld for weld, line in pairs):
            return None
        lines = [replace(line_of(weld, line.throat), slope=line.slope) for weld, line in pairs]
        return distribution.Sharing(self.layout, Group(lines), "throat")

    def _choose_method(self) -> str:
        asked, offered = self.joint.options.method, self.ruleset.file.methods
        if asked in offered:
            return asked
        if asked not in (None, "elastic"):
            self.notes.append(f"This ruleset has no {asked} method, so it stays with its {offered[0]} method.")
        return offered[0]

    def _effective_line(self, site: Site) -> WeldLine:
        namespace, kinds = Namespace(self.ruleset, site), self.ruleset.file.kinds
        if kinds and site.weld.kind not in kinds and not namespace.given("throat"):
            raise Missing(f"this ruleset does not cover {site.weld.kind} welds, only {', '.join(kinds)}")
        try:
            throat, loss = (pick(namespace[name], 0, 0) for name in GEOMETRY)
        except Missing as missing:
            raise Missing(f"the effective size of weld {site.weld.name} is not known: {missing}") from None
        weld = self.layout.runs.trimmed(self.layout.placed(site.weld), loss) if np.isfinite(loss) else None
        if weld is None or not _LEAST_THROAT < throat < np.inf:
            raise Missing(
                f"weld {site.weld.name} has no effective throat or length left after the ruleset's deductions"
            )
        self.sized.append(working := Working(namespace, 0, 0, list(GEOMETRY)))
        self.notes += working.assumptions
        return replace(line_of(weld, throat), slope=profile.slope(weld, self.joint.type == "lap"))

    def _least(self, name: str | None) -> tuple[float, Working] | None:
        """A quantity's least value at any weld. None if the ruleset does not give it for each."""
        namespaces = [Namespace(self.ruleset, site) for site in self.sites]
        if name is None or not all(namespace.given(name) for namespace in namespaces):
            return None
        values = [pick(namespace[name], 0, 0) for namespace in namespaces]
        if any(math.isnan(value) for value in values):
            return None
        working = Working(namespaces[values.index(min(values))], 0, 0, [name])
        self.notes += working.assumptions
        return min(values), working

    def _neglects(self, name: str | None) -> bool:
        if self.joint.type != "lap" or not self.joint.placed_on_section:
            return False
        found = self._least(name)
        return found is not None and found[0] > 0

    def _width(self, name: str | None) -> Width | None:
        if (found := self._least(name)) is None:
            return None
        size, working = found
        support = self.layout.support
        strips = support.strips(size, support.span(self.layout.outline))
        if strips and not all(weld.start for weld in self.joint.welds):
            return None  # only a straight weld can be cut to a width
        return Width(size, strips, working)
