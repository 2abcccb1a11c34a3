"""The report's own formulas for the mechanics must give the record's numbers."""

import pytest

from compliance import check, load_joint
from compliance.report import statics
from compliance.rules.expression import evaluate, parse
from tests.helpers import BRACKET, make_joint
from tests.report.test_formula import read

LOAD = {"Fx": 11, "Fy": -7, "Fz": 5, "Mx": 0.4, "My": -0.3, "Mz": 0.9, "at": [150, -20, 35]}


@pytest.mark.parametrize(
    "welds",
    [
        [{"pattern": "L", "b": 80, "d": 120, "leg": 6, "side": "outside"}],
        [{"pattern": "box", "b": 80, "d": 120, "legs": [6, 10], "side": "outside"}],
        [{"center": [10, 20], "radius": 50, "arc": [10, 200], "leg": 6, "angle": 70}],
        [{"pattern": "C", "b": 80, "d": 120, "kind": "pjp", "throat": 6}],
        [{"from": [0, 0], "to": [90, 40], "kind": "cjp"}],
        [{"center": [0, 0], "kind": "plug", "diameter": 24}, {"center": [90, 50], "kind": "plug", "diameter": 24}],
    ],
)
def test_each_step_gives_the_value_beside_it(welds):
    record = check(make_joint(type="tee", welds=welds, loads=[LOAD], options={"load_factor": 1.5}), "aisc-lrfd")
    assert record.stresses
    for stress in record.stresses:
        steps, values = statics.stress_steps(record, stress)
        assert {"f_x", "f_y", "f_z", "sigma_perp", "tau_perp", "tau_par"} <= dict(steps).keys()
        for name, text in steps:
            assert evaluate(parse(text), values) == pytest.approx(values[name], rel=1e-6, abs=1e-6), name
        assert values["f_x"] ** 2 + values["f_y"] ** 2 == pytest.approx(stress.fn**2 + stress.ft**2)


def test_parallel_axis_terms_of_a_c_group():
    back, top, _ = statics.shares(check(load_joint(BRACKET)))
    throat = 8 / 2**0.5
    assert (back.own_x, back.shift_y) == pytest.approx((throat * 254**3 / 12, throat * 254 * 31.75**2))
    assert (top.own_y, top.shift_x) == pytest.approx((throat * 127**3 / 12, throat * 127**3))


def test_a_factored_load_moved_to_the_centroid():
    record = check(make_joint(loads=[LOAD], options={"load_factor": 2}), "aisc-lrfd")
    text = read(statics.moved_load(record, record.cases[0]))  # the centroid is at (50, 40)
    assert "0.8 kN·m + (−60 mm × 10 kN) − 35 mm × (−14 kN) = 0.69 kN·m" in text
    assert "−0.6 kN·m + 35 mm × 22 kN − 100 mm × 10 kN = −0.83 kN·m" in text
    assert "1.8 kN·m + 100 mm × (−14 kN) − (−60 mm × 22 kN) = 1.72 kN·m" in text
