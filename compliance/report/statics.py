"""The working behind a record's group properties and throat stresses, laid out so that a checker can follow it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from compliance.joint.loads import COMPONENTS
from compliance.report.formula import Numbers
from compliance.report.loading import case_of
from compliance.report.typeset import Units
from compliance.report.working import Row, equation, table
from compliance.rules import expression
from compliance.rules.record import Case, GroupProperties, Record, Stress, WeldProperties

_DIMENSIONS = {
    **dict.fromkeys(("a", "r_x", "r_y", "e_x", "e_y", "e_z"), "length"),
    **dict.fromkeys(("Ix", "Iy", "I_xy", "J"), "inertia"),
    **dict.fromkeys(("Fx", "Fy", "Fz"), "force"),
    **dict.fromkeys(("Mx", "My", "Mz", "Mx_0", "My_0", "Mz_0", "Mx_eff", "My_eff"), "moment"),
    **dict.fromkeys(("f_x", "f_y", "f_z", "f_n", "f_t"), "line_force"),
    **dict.fromkeys(("sigma_perp", "tau_perp", "tau_par"), "stress"),
    "A": "area",
}
_MOVED = {"Mx": "Mx_0 + e_y * Fz - e_z * Fy", "My": "My_0 + e_z * Fx - e_x * Fz", "Mz": "Mz_0 + e_x * Fy - e_y * Fx"}
_IN_PLANE = {"f_x": "a * (Fx / A - Mz * r_y / J)", "f_y": "a * (Fy / A + Mz * r_x / J)"}
_SKEW = {
    "Mx_eff": "(Mx + My * I_xy / Iy) / (1 - I_xy**2 / (Ix * Iy))",
    "My_eff": "(My + Mx * I_xy / Ix) / (1 - I_xy**2 / (Ix * Iy))",
}
_SLOPED = {
    "sigma_perp": "(f_z * cos(alpha) - f_n * sin(alpha)) / a",
    "tau_perp": "(f_z * sin(alpha) + f_n * cos(alpha)) / a",
}
_ON_THROAT = {
    0.0: {"sigma_perp": "f_z / a", "tau_perp": "f_n / a"},
    45.0: {"sigma_perp": "(f_z - f_n) / (a * sqrt(2))", "tau_perp": "(f_z + f_n) / (a * sqrt(2))"},
}
_AS_DRAWN = {"throat": "throat_drawn", "end_loss": "0 mm"}
_REMARKS = {
    "sigma_perp": "normal to the throat, tension positive",
    "tau_perp": "in the throat, across the weld",
    "tau_par": "in the throat, along the weld",
}


@dataclass(frozen=True)
class Share:
    """One weld's part in the group's second moments: its own, and what its distance from the centroid adds."""

    own_x: float
    shift_x: float
    own_y: float
    shift_y: float
    product: float


def shares(record: Record) -> list[Share]:
    assert record.group
    (x, y), noise = record.group.centroid, 1e-10 * record.group.J
    found = []
    for weld in record.welds:
        area, dx, dy = weld.throat_area, weld.centroid[0] - x, weld.centroid[1] - y
        terms = weld.Ix, area * dy**2, weld.Iy, area * dx**2, weld.Ixy + area * dx * dy
        found.append(Share(*(term if abs(term) > noise else 0.0 for term in terms)))
    return found


def throats(record: Record) -> list[tuple[WeldProperties, list[str]]]:
    """Each different working of an effective size that is not the one drawn, with the welds that it stands for."""
    found: dict[str, tuple[WeldProperties, list[str]]] = {}
    for weld in record.welds:
        if steps := [step for step in weld.steps if step.formula != _AS_DRAWN.get(step.name) or step.note]:
            shown = weld.model_copy(update={"steps": steps})
            found.setdefault(repr((steps, weld.values)), (shown, []))[1].append(weld.id)
    return list(found.values())


def first_moments(record: Record) -> list[float]:
    return [math.fsum(weld.throat_area * weld.centroid[axis] for weld in record.welds) for axis in (0, 1)]


def worked_stress(record: Record) -> Stress | None:
    """The stress state whose working is shown: the governing weld's, or else the largest."""
    weld = entry.weld if (entry := record.governing_entry) and entry.limit_state != "member" else None
    return max(record.stresses, key=lambda stress: (stress.weld == weld, resultant(stress)), default=None)


def resultant(stress: Stress) -> float:
    return math.hypot(stress.sigma_perp, stress.tau_perp, stress.tau_par)


def largest(stresses: list[Stress], count: int) -> list[Stress]:
    """So many of the largest, in the order of their welds."""
    chosen = {stress.weld for stress in sorted(stresses, key=resultant, reverse=True)[:count]}
    return [stress for stress in stresses if stress.weld in chosen]


def sloped(record: Record, stress: Stress) -> bool:
    """Whether the throat lies at an angle that the formulas have to name."""
    return any(weld.id == stress.weld and weld.slope not in _ON_THROAT for weld in record.welds)


def offsets(point: tuple[float, ...], group: GroupProperties) -> list[float]:
    apart = (a - b for a, b in zip(point, (*group.centroid, 0.0), strict=False))
    return [offset if abs(offset) > 1e-7 else 0.0 for offset in apart]


def moved_load(record: Record, case: Case) -> Markup:
    """How the moments about the centroid arise, where the load acts away from it."""
    assert record.group
    values = dict(zip(("e_x", "e_y", "e_z"), offsets(case.at, record.group), strict=True))
    values |= dict(zip(COMPONENTS, case.at_centroid, strict=True))
    values |= {f"{name}_0": given * case.factor for name, given in zip(_MOVED, case.given[3:], strict=True)}
    numbers = Numbers(Units(record.display), values, _DIMENSIONS)
    changed = [name for name in _MOVED if not math.isclose(values[name], values[f"{name}_0"], abs_tol=1e-3)]
    return table((equation(name, _MOVED[name], numbers), Markup(f"about {name[1]}")) for name in changed)


def _out_of_plane(group: GroupProperties, case: Case) -> dict[str, str]:
    """Nothing for a sloping single line, which bends about one axis only."""
    if group.Ixy and any(case.at_centroid[3:5]):
        stiff = group.Ix * group.Iy - group.Ixy**2 > 1e-9 * group.J**2
        return _SKEW | {"f_z": "a * (Fz / A + Mx_eff * r_y / Ix - My_eff * r_x / Iy)"} if stiff else {}
    about_x = " + Mx * r_y / Ix" * bool(case.at_centroid[3] and group.Ix > 1e-10 * group.J)
    about_y = " - My * r_x / Iy" * bool(case.at_centroid[4] and group.Iy > 1e-10 * group.J)
    return {"f_z": f"a * (Fz / A{about_x}{about_y})"}


def _elastic(group: GroupProperties, case: Case, stress: Stress, values: dict[str, float]) -> Iterator[tuple[str, str]]:
    """The forces per length that are not zero. Those that the record does not hold join `values`."""
    assert stress.point
    values |= dict(zip(("r_x", "r_y"), offsets(stress.point, group), strict=True))
    values |= dict(zip(COMPONENTS, case.at_centroid, strict=True))
    values |= {"A": group.throat_area, "Ix": group.Ix, "Iy": group.Iy, "I_xy": group.Ixy, "J": group.J}
    for name, text in (_IN_PLANE | (_out_of_plane(group, case) if stress.fz else {})).items():
        values.setdefault(name, float(expression.evaluate(expression.parse(text), expression.Plain(values))))
        if abs(values[name]) > 1e-9 or name in _SKEW:
            yield name, text


def stress_steps(record: Record, stress: Stress) -> tuple[list[tuple[str, str]], dict[str, float]]:
    """From the load at the centroid to the throat stresses: each name with its formula, and the values."""
    weld, case = next(w for w in record.welds if w.id == stress.weld), case_of(record, stress.load, stress.row)
    values = {"a": weld.throat, "alpha": weld.slope, "f_n": stress.fn, "f_t": stress.ft, "f_z": stress.fz}
    values |= {name: getattr(stress, name) for name in _REMARKS}
    steps = []
    if record.group and record.group.J and case and case.regime == "elastic" and stress.point:
        steps += list(_elastic(record.group, case, stress, values))
    return [*steps, *_ON_THROAT.get(weld.slope, _SLOPED).items(), ("tau_par", "f_t / a")], values


def _remark(name: str) -> str:
    return "as x and y are not principal axes" if name in _SKEW else f"force per length along {name[-1]}"


def stress_working(record: Record, stress: Stress) -> Markup:
    steps, values = stress_steps(record, stress)
    numbers = Numbers(Units(record.display), values, _DIMENSIONS)
    rows: list[Row] = [
        (equation(name, text, numbers), Markup(_REMARKS.get(name) or _remark(name))) for name, text in steps
    ]
    forces = Markup(",\u2003").join(equation(name, name, numbers) for name in ("f_n", "f_t", "f_z"))
    rows.insert(len(rows) - len(_REMARKS), (forces, Markup("in the weld's own axes")))
    return table(rows)
