import math

import numpy as np
import pytest

from compliance import check
from tests.helpers import make_joint

B, D, R, A = 130, 210, 45, 5
Y = D**2 / (B + 2 * D)
# Length, centroid, Iu about the horizontal axis, and Ju, from the table of weld patterns.
PATTERNS = {
    "line": (D, (0, D / 2), D**3 / 12, D**3 / 12),
    "two_vertical": (2 * D, (B / 2, D / 2), D**3 / 6, D * (3 * B**2 + D**2) / 6),
    "two_horizontal": (2 * B, (B / 2, D / 2), B * D**2 / 2, B * (3 * D**2 + B**2) / 6),
    "L": (B + D, (B**2 / (2 * (B + D)), D**2 / (2 * (B + D))), None, ((B + D) ** 4 - 6 * B**2 * D**2) / (12 * (B + D))),
    "C": (
        2 * B + D,
        (B**2 / (2 * B + D), D / 2),
        D**2 * (6 * B + D) / 12,
        (8 * B**3 + 6 * B * D**2 + D**3) / 12 - B**4 / (2 * B + D),
    ),
    "U": (B + 2 * D, (B / 2, Y), 2 * D**3 / 3 - 2 * D**2 * Y + (B + 2 * D) * Y**2, None),
    "T": (B + 2 * D, (B / 2, D - Y), 2 * D**3 / 3 - 2 * D**2 * Y + (B + 2 * D) * Y**2, None),
    "box": (2 * (B + D), (B / 2, D / 2), D**2 * (3 * B + D) / 6, (B + D) ** 3 / 6),
    "I": (2 * (B + D), (B / 2, D / 2), D**2 * (3 * B + D) / 6, None),
    "circle": (2 * math.pi * R, (0, 0), math.pi * R**3, 2 * math.pi * R**3),
}


def peak(record):
    return max(math.hypot(stress.fn, stress.ft, stress.fz) for stress in record.stresses)


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_pattern_has_its_closed_form(pattern):
    sizes = {"line": {"d": D}, "circle": {"r": R}}.get(pattern, {"b": B, "d": D})
    group = check(make_joint(welds=[{"pattern": pattern, "throat": A, **sizes}])).group
    length, centroid, bending, torsion = PATTERNS[pattern]
    assert (group.length, group.throat_area, *group.centroid) == pytest.approx((length, A * length, *centroid))
    assert bending is None or group.Ix == pytest.approx(A * bending)
    assert torsion is None or pytest.approx(A * torsion) == group.J


def test_a_half_ring_has_its_closed_form():
    group = check(make_joint(welds=[{"throat": 1, "center": [10, 20], "radius": R, "arc": [0, 180]}])).group
    assert group.centroid == pytest.approx((10, 20 + 2 * R / math.pi))
    assert (group.Ix, group.Iy) == pytest.approx((R**3 * (math.pi / 2 - 4 / math.pi), math.pi * R**3 / 2))


def test_a_slot_has_the_moments_of_its_area():
    group = check(make_joint(welds=[{"kind": "slot", "width": 20, "from": [-40, 0], "to": [40, 0]}])).group
    x, y = np.meshgrid(np.arange(-40, 40, 0.05) + 0.025, np.arange(-10, 10, 0.05) + 0.025)
    inside = np.hypot(np.maximum(np.abs(x) - 30, 0), y) <= 10
    counted = [(inside * each).sum() * 0.05**2 for each in (1, y**2, x**2)]
    assert [group.throat_area, group.Ix, group.Iy] == pytest.approx(counted, rel=1e-3)


def test_a_plug_carries_torsion_as_a_disc():
    joint = make_joint(welds=[{"kind": "plug", "diameter": 20, "center": [0, 0]}], loads=[{"Mz": "100 N*m"}])
    assert check(joint).stresses[0].tau_par == pytest.approx(16 * 100_000 / (math.pi * 20**3))


def test_intermittent_segments_are_the_same_as_separate_welds():
    load = [{"Fx": 10, "Fy": 20, "Mz": 1}]
    stitched = [{"leg": 6, "from": [0, 0], "to": [0, 280], "intermittent": {"length": 50, "pitch": 100}}]
    separate = [{"leg": 6, "from": [0, y], "to": [0, y + 50]} for y in (0, 100, 200)]
    one, other = (check(make_joint(welds=welds, loads=load)) for welds in (stitched, separate))
    assert (one.group.length, one.group.J, peak(one)) == pytest.approx((150, other.group.J, peak(other)))


def test_an_unsymmetric_group_is_not_m_c_over_i():
    joint = make_joint(
        units={"length": "in"}, welds=[{"pattern": "L", "b": 5, "d": 10, "leg": 0.25}], loads=[{"Mx": "24 kip*in"}]
    )
    assert peak(check(joint)) == pytest.approx(1.20 * 4448.22 / 25.4, rel=1e-3)


def test_the_peak_is_at_the_very_end_of_a_line():
    record = check(make_joint(welds=[{"leg": 6, "from": [0, 0], "to": [0, 100]}], loads=[{"Fx": 1, "Mz": 1}]))
    assert record.stresses[0].point == (0, 0)
    assert peak(record) == pytest.approx(1000 / 100 + 6e6 / 100**2)


@pytest.mark.parametrize("degrees", [0, 1, 33.3, 91])
def test_the_peak_round_a_ring_is_within_a_thousandth(degrees):
    load = {"Mx": math.cos(math.radians(degrees)), "My": math.sin(math.radians(degrees))}
    record = check(make_joint(welds=[{"pattern": "circle", "r": R, "leg": 6}], loads=[load]))
    assert peak(record) == pytest.approx(1e6 / (math.pi * R**2), rel=1e-3)


@pytest.mark.parametrize(
    ("weld", "load", "stresses"),
    [  # The weld runs up the y axis, so its left is -x. Each force is 100 N/mm and the throat 5 mm.
        ({"side": "left"}, {"Fz": 10}, (20 / 2**0.5, 20 / 2**0.5, 0)),
        ({"side": "left"}, {"Fx": 10}, (20 / 2**0.5, -20 / 2**0.5, 0)),
        ({"side": "right"}, {"Fx": 10}, (-20 / 2**0.5, 20 / 2**0.5, 0)),
        ({"side": "left"}, {"Fy": -10}, (0, 0, -20)),
        ({"side": "right", "kind": "pjp"}, {"Fx": 10, "Fz": -10}, (-20, 20, 0)),
        ({"side": "left", "angle": 120}, {"Fz": 10}, (10, 20 * 3**0.5 / 2, 0)),
    ],
)
def test_signs_of_the_throat_stresses(weld, load, stresses):
    joint = make_joint(welds=[{"throat": 5, "from": [0, 0], "to": [0, 100], **weld}], loads=[load])
    found = check(joint).stresses[0]
    assert (found.sigma_perp, found.tau_perp, found.tau_par) == pytest.approx(stresses, abs=1e-9)


def test_with_no_side_the_worse_is_kept():
    def utilization(**side):
        weld = {"throat": 5, "from": [0, 0], "to": [0, 100], **side}
        return check(make_joint(welds=[weld], loads=[{"Fx": 10, "Fz": 10}]), "iiw").utilization

    assert utilization(side="left") < utilization(side="right") == utilization()


def test_a_leg_is_not_a_throat():
    def stress(**size):
        return check(make_joint(welds=[{"from": [0, 0], "to": [100, 0], **size}])).stresses[0].tau_par

    assert (stress(throat=5), stress(leg=5)) == pytest.approx((100, 100 * 2**0.5))


@pytest.mark.parametrize("load", [{"My": 0.01, "Fy": 1}, {"Fz": 1, "at": [5, 50]}, {"Fx": 1, "at": [0, 50, 20]}])
@pytest.mark.parametrize("method", ["elastic", "inelastic"])
def test_a_moment_about_a_single_line_is_never_dropped(load, method):
    record = check(make_joint(welds=[{"leg": 6, "from": [0, 0], "to": [0, 100]}], loads=[load]), method=method)
    assert record.verdict == "incomplete"
    assert "cannot carry the moment" in record.reasons[0]


@pytest.mark.parametrize(
    ("changes", "shared"),
    [
        ({}, 2),
        ({"b": 24}, 2),  # drawn at the toes
        ({"b": 80}, 1),
        ({"type": "lap"}, 1),
        ({"shared_by": 1}, 1),
    ],
)
def test_welds_on_both_faces_share_the_plate(changes, shared):
    attached = {"steel": "A36", "thickness": 12} | {key: changes[key] for key in changes.keys() & {"shared_by"}}
    joint = make_joint(
        type=changes.get("type", "tee"),
        parts={"attached": attached, "support": {"steel": "A36", "thickness": 12}},
        welds=[{"pattern": "two_vertical", "b": changes.get("b", 12), "d": 100, "leg": 6}],
        loads=[{"Fy": 24}],
    )
    demands = {entry.part: entry.demand for entry in check(joint).trace if entry.clause == "base-shear"}
    assert demands == pytest.approx({"attached": 10 * shared, "support": 10})


@pytest.mark.parametrize(
    ("joint_type", "attached", "support"),
    [("lap", (10, 5), (10, 5)), ("tee", (5, 10), (10, 5)), ("butt", (5, 10), (5, 10))],
)
def test_which_force_is_normal_to_a_parts_section(joint_type, attached, support):
    joint = make_joint(type=joint_type, welds=[{"leg": 6, "from": [0, 0], "to": [0, 100]}], loads=[{"Fx": 12, "Fz": 6}])
    demands = {(entry.part, entry.clause): entry.demand for entry in check(joint).trace}
    found = [demands[part, clause] for part in ("attached", "support") for clause in ("base-normal", "base-shear")]
    assert found == pytest.approx([*attached, *support])


def lapped_member(section, load):
    parts = {
        "attached": {"steel": "A36", "thickness": 12, "section": section},
        "support": {"steel": "A36", "thickness": 12},
    }
    record = check(make_joint(parts=parts, loads=[load]), "aws-d1.1:classic")
    return next(entry for entry in record.trace if entry.clause == "member-stress")


@pytest.mark.parametrize(
    "section", [{"width": 80, "depth": 12}, {"width": 12, "depth": 80}, {"area": 960, "Sx": 12800}]
)
def test_a_lapped_member_bends_in_its_plane(section):
    assert lapped_member(section, {"Fx": 9.6, "Mz": 0.128}).demand == pytest.approx(10 + 10)


@pytest.mark.parametrize("load", [{"Fx": 9.6, "Mz": 0.01}, {"Fy": 9.6, "at": [60, 40]}, {"Fx": 9.6, "at": [0, 300]}])
def test_a_members_bending_is_never_dropped(load):
    entry = lapped_member({"area": 960} | ({"axis": "x"} if "Fy" in load else {}), load)
    assert (entry.status, entry.reason) == ("not_checked", "give parts.attached.section.Sx")


@pytest.mark.parametrize(
    ("axis", "load", "forces"),
    [
        ({"axis": "x"}, {"Fx": 3, "Fy": 4}, (3000, 4000)),
        ({"axis": "y"}, {"Fx": 3, "Fy": 4}, (4000, 3000)),
        ({}, {"Fx": 3, "Fy": 4}, (5000, 0)),
        ({}, {"Fy": 4, "at": [300, 40]}, (4000, 4000)),
    ],
)
def test_a_lapped_members_axial_force_and_shear(axis, load, forces):
    part = {"steel": "A36", "thickness": 12}
    joint = make_joint(
        parts={"attached": part | {"section": {"width": 80, "depth": 12} | axis}, "support": part}, loads=[load]
    )
    values = {name: value for entry in check(joint).trace for name, value in entry.values.items()}
    assert (values["N_m"], values["V_m"]) == pytest.approx(forces)


def test_two_patterns_with_no_ids_make_one_group():
    welds = [{"pattern": "circle", "r": 20, "throat": 1, "origin": [x, 0]} for x in (0, 100)]
    assert check(make_joint(welds=welds)).group.centroid == pytest.approx((50, 0))
