"""The instantaneous-center method: the rigid motion at which a group's yielding elements balance a load.

The unknown is the motion (ux, uy, rotation), whose direction alone matters, because its size is set by the first
element to fracture. Solving for the motion, and not for the center, covers a center at infinity and pure moment alike.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from compliance.joint.loads import Array

TOLERANCE = 1e-6  # of the load: the largest unbalanced force that counts as equilibrium
_AIM = 1e-10
_LINEAR_BELOW = (
    1e-3  # of the peak deformation; the curve's slope is infinite at zero, which Newton's method cannot take
)
_STARTS = [(0.0, 0.0)] + [
    (size * math.cos(turn), size * math.sin(turn))
    for size in (0.05, 0.2, 0.5, 1.2)
    for turn in np.arange(0.3, 2 * math.pi, math.pi / 4)
]


@dataclass(frozen=True)
class Curve:
    """An element's load-deformation law. Angles are in degrees from the weld's axis."""

    strength: Callable[[Array, Array], Array]  # of the angle and the deformation over its value at the peak
    peak: Callable[[Array, Array], Array]  # deformation, of the angle and the leg
    fracture: Callable[[Array, Array], Array]


@dataclass(frozen=True, eq=False)
class Elements:
    xy: Array  # (E, 2), from the centroid
    tangent: Array  # (E, 2)
    area: Array  # (E,)
    leg: Array  # (E,)


@dataclass(frozen=True, eq=False)
class Solution:
    """Arrays are (elements, cases), but for `center`, which is (2, cases), and `residual`."""

    sx: Array  # stress on the throat
    sy: Array
    theta: Array
    p: Array  # deformation over that at peak force
    wear: Array  # deformation over that at fracture: 1 at the critical element
    center: Array  # from the centroid; not finite for a translation
    residual: Array


class _Problem:
    def __init__(self, elements: Elements, curve: Curve) -> None:
        self.curve = curve
        self.radius = math.sqrt(elements.area @ (elements.xy**2).sum(axis=1) / elements.area.sum())
        self.x, self.y = (elements.xy / self.radius).T[:, :, None]
        self.tx, self.ty = elements.tangent.T[:, :, None]
        self.area, self.leg = elements.area, elements.leg[:, None]

    def state(self, motion: Array) -> tuple[Array, Array, Array, Array, Array]:
        dx, dy = motion[0] - motion[2] * self.y, motion[1] + motion[2] * self.x
        size = np.maximum(np.sqrt(dx**2 + dy**2), 1e-300)
        theta = np.degrees(np.arctan2(np.abs(dx * self.ty - dy * self.tx), np.abs(dx * self.tx + dy * self.ty)))
        wear = size / self.curve.fracture(theta, self.leg)
        critical = wear.max(axis=0)
        true_p = size / critical / self.curve.peak(theta, self.leg)
        p = np.maximum(true_p, _LINEAR_BELOW)
        stress = self.curve.strength(theta, p) * (true_p / p)
        return stress * (dx / size), stress * (dy / size), theta, p, wear / critical

    def resultant(self, sx: Array, sy: Array) -> Array:
        return np.array([self.area @ sx, self.area @ sy, self.area @ (self.x * sy - self.y * sx)])

    def misfit(self, basis: Array, offset: Array) -> Array:
        """How far the elements' resultant leans from the load, when the motion leans from it by `offset`."""
        sx, sy, *_ = self.state(basis[0] + offset[0] * basis[1] + offset[1] * basis[2])
        parts = (basis * self.resultant(sx, sy)).sum(axis=1)
        return np.asarray(parts[1:] / np.where(parts[0] > 0, parts[0], np.nan))

    def newton(self, basis: Array, start: tuple[float, float]) -> tuple[Array, Array]:
        offset = np.tile(np.array(start)[:, None], basis.shape[2])
        misfit = self.misfit(basis, offset)
        active = np.flatnonzero(np.hypot(*misfit) > _AIM)
        for _ in range(40):
            if not len(active):
                break
            frame, here, error = basis[:, :, active], offset[:, active], misfit[:, active]
            (a, c), (b, d) = ((self.misfit(frame, here + 1e-7 * unit[:, None]) - error) / 1e-7 for unit in np.eye(2))
            step = np.array([b * error[1] - d * error[0], c * error[0] - a * error[1]]) / (a * d - b * c)
            step /= np.maximum(1.0, 2 * np.hypot(*step))
            waiting = np.arange(len(active))
            for _ in range(10):  # halve each step until it helps
                trial = here[:, waiting] + step[:, waiting]
                result = self.misfit(frame[:, :, waiting], trial)
                better = np.hypot(*result) < np.hypot(*error[:, waiting])
                moved = active[waiting[better]]
                offset[:, moved], misfit[:, moved] = trial[:, better], result[:, better]
                waiting, step = waiting[~better], step / 2
                if not len(waiting):
                    break
            active = np.delete(active, waiting)
            active = active[np.hypot(*misfit[:, active]) > _AIM]
        return offset, np.nan_to_num(np.hypot(*misfit), nan=np.inf)


def solve(elements: Elements, curve: Curve, loads: Array) -> Solution:
    """For loads of (3, cases): Fx, Fy and the moment about the centroid. None may be zero."""
    problem = _Problem(elements, curve)
    scaled = loads / np.array([[1.0], [1.0], [problem.radius]])
    size = np.linalg.norm(scaled, axis=0)
    along = scaled / size  # the elastic motion, where the search starts
    heading = np.arctan2(along[1], along[0])
    across = np.array([-np.sin(heading), np.cos(heading), np.zeros_like(heading)])
    basis = np.array([along, across, np.cross(along, across, axis=0)])
    offset, residual = np.zeros((2, len(size))), np.full(len(size), np.inf)
    with np.errstate(all="ignore"):
        for start in _STARTS:
            if not len(unsolved := np.flatnonzero(residual > TOLERANCE)):
                break
            found, error = problem.newton(basis[:, :, unsolved], start)
            better = error < residual[unsolved]
            offset[:, unsolved[better]], residual[unsolved[better]] = found[:, better], error[better]
        motion = basis[0] + offset[0] * basis[1] + offset[1] * basis[2]
        sx, sy, theta, p, wear = problem.state(motion)
        scale = size / (problem.resultant(sx, sy) * along).sum(axis=0)
        turn = np.where(np.abs(motion[2]) > 1e-7, motion[2], np.nan)
        center = np.array([-motion[1], motion[0]]) / turn * problem.radius
    return Solution(sx * scale, sy * scale, theta, p, wear, center, residual)
