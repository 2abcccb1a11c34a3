"""The same joint with another fillet leg, or with longer or shorter welds."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from compliance.errors import InputError
from compliance.joint.loads import Array
from compliance.joint.model import Joint
from compliance.joint.welds import PATCHES, Weld
from compliance.mechanics import profile
from compliance.mechanics.bead import direction
from compliance.mechanics.layout import Layout, own_length, parallel


def next_step(size: float, step: float) -> float:
    """A size rounded up to a multiple of the step, unless it is one but for rounding."""
    return step * math.ceil(size / step - 1e-7)


@dataclass(frozen=True)
class Resizing:
    """One number stands for the size of every weld that changes."""

    joint_for: Callable[[dict[str, float]], list[Weld]]
    original: Joint
    shares: dict[str, float]  # each such weld's size over that number
    balanced: bool = False

    def sizes(self, size: float, step: float | None) -> dict[str, float]:
        """With `step`, each is rounded up to a multiple of it."""
        exact = {name: share * size for name, share in self.shares.items()}
        return {name: next_step(each, step) for name, each in exact.items()} if step else exact

    def joint(self, size: float, step: float | None = None) -> Joint:
        return self.original.model_copy(update={"welds": self.joint_for(self.sizes(size, step))})


def has_fillets(joint: Joint) -> bool:
    return joint.cases.welds is None and any(weld.kind == "fillet" for weld in joint.welds)


def _needs_loads(joint: Joint) -> None:
    if joint.cases.welds is not None:
        raise InputError("stresses: given stresses belong to one weld size, so they cannot be sized; give loads")


def by_leg(joint: Joint) -> Resizing:
    """Every fillet takes the same, equal, legs."""
    _needs_loads(joint)
    if not has_fillets(joint):
        raise InputError("welds: the joint has no fillet, so there is no leg to vary; try --vary length")

    def welds(legs: dict[str, float]) -> list[Weld]:
        blank = {"throat": None, "legs": None}
        return [w.model_copy(update=blank | {"leg": legs[w.name]}) if w.name in legs else w for w in joint.welds]

    return Resizing(welds, joint, {weld.name: 1.0 for weld in joint.welds if weld.kind == "fillet"})


def _lever_shares(joint: Joint) -> list[float] | None:
    """For two edge welds with every load on one line between them: the lengths that put their centroid on it."""
    cases, layout = joint.cases, Layout(joint)
    if len(joint.welds) != 2 or layout.arrangement != "parallel" or np.isnan(cases.at).any():
        return None
    along = direction(joint.welds[0])
    across = np.array([-along[1], along[0]])
    lines = cases.at[:, :2] @ across
    one, other = (float(np.dot(weld.start or (), across)) for weld in joint.welds)
    sideways = np.abs(cases.values[:, :2] @ across).max() > 1e-9 * np.abs(cases.values[:, :2]).max()
    if sideways or cases.values[:, 2:].any() or np.ptp(lines) > 1e-6 or not 0 < (lines[0] - one) / (other - one) < 1:
        return None
    throats = [profile.drawn_throat(weld, joint) or 1.0 for weld in joint.welds]
    shares = [abs(other - lines[0]) / throats[0], abs(one - lines[0]) / throats[1]]
    return [float(share / max(shares)) for share in shares]


def _moved(weld: Weld, start: Array, end: Array) -> Weld:
    return weld.model_copy(update={"start": tuple(start.tolist()), "end": tuple(end.tolist())})


def by_length(joint: Joint, balance: bool) -> Resizing:
    """Stretches the group about its middle, in the direction of most weld. Welds across it move, and loads stay."""
    _needs_loads(joint)
    if any(not weld.start or weld.kind in PATCHES or weld.intermittent for weld in joint.welds):
        raise InputError("welds: only a group of continuous straight welds can be lengthened; try --vary leg")

    def total(weld: Weld) -> float:
        return round(sum(own_length(other) or 0.0 for other in joint.welds if parallel(weld, other)), 6)

    main = max(joint.welds, key=total)
    axis = direction(main)
    ends = np.array([[weld.start, weld.end] for weld in joint.welds], dtype=float)
    along = ends @ axis
    middle = (along.min() + along.max()) / 2
    lengths = {weld.name: own_length(weld) or 0.0 for weld in joint.welds if parallel(main, weld)}
    longest = max(lengths, key=lambda name: lengths[name])

    if balance and (shares := _lever_shares(joint)):

        def balanced(sizes: dict[str, float]) -> list[Weld]:
            """Each keeps its end that lies lowest along the axis."""
            welds = []
            for weld, pair, places in zip(joint.welds, ends, along, strict=True):
                base = pair[np.argmin(places)]
                tips = (base, base + sizes[weld.name] * axis)
                welds.append(_moved(weld, *(tips if places[0] < places[1] else tips[::-1])))
            return welds

        return Resizing(balanced, joint, dict(zip(lengths, shares, strict=True)), balanced=len(set(shares)) > 1)

    def stretched(sizes: dict[str, float]) -> list[Weld]:
        moved = ends + ((along - middle) * (sizes[longest] / lengths[longest] - 1))[:, :, None] * axis
        return [_moved(weld, *pair) for weld, pair in zip(joint.welds, moved, strict=True)]

    return Resizing(stretched, joint, {name: length / lengths[longest] for name, length in lengths.items()})
