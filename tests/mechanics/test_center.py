import math

import pytest

from compliance import check
from compliance.mechanics import center
from compliance.rules import library
from tests.helpers import make_joint

GROUPS = {
    "line": {"pattern": "line", "d": 200},
    "L": {"pattern": "L", "b": 100, "d": 200},
    "C": {"pattern": "C", "b": 100, "d": 200},
    "box": {"pattern": "box", "b": 100, "d": 200},
    "two lines": {"pattern": "two_vertical", "b": 100, "d": 200},
    "ring": {"pattern": "circle", "r": 80},
}


def inelastic(group, loads, standard="aws"):
    return check(make_joint(welds=[GROUPS[group] | {"leg": 6}], loads=loads), standard, method="inelastic")


@pytest.mark.parametrize("group", GROUPS)
def test_it_converges_from_nearly_concentric_to_pure_moment(group):
    loads = [
        {"Fx": math.sin(math.radians(angle)), "Fy": math.cos(math.radians(angle)), "Mz": moment}
        for angle in (0, 1, 15, 45, 75, 89, 90, 200)
        for moment in (1e-6, 1e-4, 1e-3, 0.01, 0.03, 0.1, 1, -10, 1000)
    ]
    record = inelastic(group, [*loads, {"Mz": 1}])
    assert record.reasons == []


def test_a_ring_in_torsion_is_all_longitudinal():
    record = inelastic("ring", [{"Mz": 10}])
    force = 10e6 / 80 / (2 * math.pi * 80)
    assert record.utilization == pytest.approx(force / (6 / 2**0.5) / (0.3 * 482.6), rel=2e-3)
    assert record.cases[0].center.point == pytest.approx((0, 0, 0), abs=1e-3)


def test_the_record_gives_the_center_the_critical_element_and_the_residual():
    record = inelastic("C", [{"Fy": -50, "at": [200, 100]}])
    (case,) = record.cases
    assert case.regime == "center"
    assert case.center.point[0] < 25  # across the centroid from the load
    assert case.center.point[1] == pytest.approx(100, abs=0.01)
    assert case.center.critical_point == record.governing_entry.point
    assert case.center.critical_point[0] == 100  # a tip
    assert case.center.residual <= 1e-6


def test_base_metal_takes_the_forces_of_the_method():
    record = inelastic("C", [{"Fy": -50, "at": [200, 100]}])
    elastic = check(make_joint(welds=[GROUPS["C"] | {"leg": 6}], loads=[{"Fy": -50, "at": [200, 100]}]))

    def shear(record):
        return max(entry.demand for entry in record.trace if entry.clause == "base-shear")

    assert shear(record) <= max(math.hypot(s.fn, s.ft) for s in record.stresses) / 12 * (1 + 1e-9)
    assert shear(record) != pytest.approx(shear(elastic), rel=0.01)


def test_a_load_that_is_not_balanced_is_incomplete(monkeypatch):
    monkeypatch.setattr(center, "_AIM", 1.0)  # so that no step is taken
    record = inelastic("C", [{"id": "swing", "Fy": -50, "at": [200, 100]}])
    assert record.verdict == "incomplete"
    assert "under swing, the instantaneous center was not found" in record.reasons[0]
    assert "NaN" not in record.to_json()


def test_each_case_takes_its_own_analysis():
    loads = [
        {"id": "concentric", "Fy": 200},
        {"id": "eccentric", "Fy": 1, "Mz": 1},
        {"id": "general", "Fz": 1, "Mz": 1},
    ]
    record = inelastic("C", loads, "aisc-asd")
    assert record.governing.load == "concentric"
    assert record.utilization == pytest.approx(200e3 / (6 / 2**0.5 * (0.85 * 200 + 1.5 * 200)) / (0.3 * 482.633))
    assert any("stay elastic" in text for text in record.assumptions)


@pytest.mark.parametrize("angle", [0, 15, 30, 45, 60, 75, 90])
def test_the_aws_table_for_concentric_groups_follows_from_the_curve(angle):
    """A line's C is its force when the line at the largest angle fractures."""
    for row in library.find("aws").quantities["k_mixed"].rows:
        own, largest = (float(word) for word in row.test.split()[2::4])
        if own == angle:
            p = min(1.087 * (largest + 6) ** -0.65, 0.17) / (0.209 * (own + 2) ** -0.32)
            force = (1 + 0.5 * math.sin(math.radians(own)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3
            assert float(row.value) == pytest.approx(force, abs=0.006)
