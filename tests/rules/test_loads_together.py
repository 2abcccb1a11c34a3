"""Loads that are each checked alone, and may act together.

The lap has two 6 mm fillets, 100 long and 80 apart. By AWS they carry 2 × 100 × 4.243 × 0.3 × 482.6 = 122.9 kN.
"""

import re

import pytest

from compliance import InputError, check, load_joint, size
from compliance.joint.document import Document
from compliance.joint.reader import joint_with_table
from compliance.joint.tables import frozen
from compliance.web.editing import fit_the_form
from tests.helpers import joint_data, make_joint
from tests.schedule.support import run_of

HEADER = "id,Fx [kN],x [mm],y [mm]"


def tabled(*rows, header=HEADER, basis="service"):
    table = "\n".join([header, *rows])
    return joint_with_table(
        Document("joint", joint_data(loads=None)), table, "t.csv", {"basis": basis} if basis else {}
    )


def utilization_together(record):
    reason = next(entry.reason for entry in record.trace if entry.clause == "loads-together")
    return float(re.search(r"utilization of ([\d.]+\d)", reason)[1])


@pytest.mark.parametrize("ids", [("A", "A"), ("A", ""), ("", "")])
def test_rows_that_would_fail_together_are_incomplete(ids):
    joint = tabled(f"{ids[0]},70,50,30", f"{ids[1]},70,50,50")
    again = frozen.restore(Document("joint", joint.dump()), frozen.dump(joint.cases), joint.cases.source)
    for record in (check(joint, "aws"), check(again, "aws")):
        assert record.verdict == "incomplete"
        assert utilization_together(record) == pytest.approx(140 / 122.9, abs=0.002)
    assert size(joint, "aws").verdict == "incomplete"


def test_rows_that_hold_together_pass_and_say_that_they_were_checked_alone():
    record = check(tabled("A,50,50,30", "A,50,50,50", "B,100,50,40"), "aws")
    assert record.verdict == "pass"
    assert any("one id (A). Each is checked alone" in text for text in record.advice)


def test_opposed_forces_add_up_to_a_couple():
    # M = 12 kN × 800 mm. J = 2 (100³/12 + 100 × 40²) = 486,667 mm³, and the corner is 64.03 mm from the centroid.
    line_force = 12_000 * 800 * 64.03 / 486_667
    record = check(tabled("A,6,50,440", "A,6,50,440", "A,-6,50,-360", "A,-6,50,-360"), "aws")
    assert record.verdict == "incomplete"
    assert utilization_together(record) == pytest.approx(line_force / (122_900 / 200), rel=0.05)


@pytest.mark.parametrize(
    ("column", "cells"),
    [
        ("member", ("B1", "B2")),
        ("Time [s]", ("0.1", "0.2")),
        ("End", ("I", "J")),
        ("Station", ("0", "3")),
        ("Step number", ("1", "2")),
        ("Step type", ("Max", "Max")),
    ],
)
def test_alternatives_are_not_added(column, cells):
    joint = tabled(f"A,70,50,30,{cells[0]}", f"A,70,50,50,{cells[1]}", header=f"{HEADER},{column}")
    assert check(joint, "aws").verdict == "pass"


def test_the_parts_of_one_time_step_are_added():
    rows = ["A,10,50,30,1", "A,10,50,50,1", "A,70,50,30,2", "A,70,50,50,2"]
    record = check(tabled(*rows, header=f"{HEADER},Time"), "aws")
    assert utilization_together(record) == pytest.approx(140 / 122.9, abs=0.002)


def test_the_same_force_twice_at_one_point_is_two_cases_with_a_warning():
    joint = tabled("A,70,50,40", "A,80,50,40")
    record = check(joint, "aws")
    assert record.verdict == "pass"
    assert any("checked alone" in text for text in record.advice)
    assert not fit_the_form(joint.cases)


def test_a_service_and_a_factored_row_are_not_added():
    joint = tabled("A,70,50,30,service", "A,100,50,50,factored", header=f"{HEADER},basis", basis=None)
    assert check(joint, "aws").verdict == "pass"


def test_the_load_factor_applies_to_the_sum():
    loads = [{"Fx": 105, "at": [50, y], "basis": "factored"} for y in (30, 50)]
    record = check(make_joint(loads=loads, options={"load_factor": 1.5}), "aws")
    assert utilization_together(record) == pytest.approx(140 / 122.9, abs=0.002)


def test_a_joint_files_loads_with_no_ids():
    record = check(make_joint(loads=[{"Fx": 100}, {"Fy": 100}]), "aws")
    assert utilization_together(record) == pytest.approx(141.4 / 122.9, abs=0.002)
    assert check(load_joint(record.to_dict()["joint"]), "aws").verdict == "incomplete"

    alternatives = check(make_joint(loads=[{"Fx": 100}, {"Fx": 90}]), "aws")
    assert alternatives.verdict == "pass"
    assert any("no id are each checked alone" in text for text in alternatives.advice)

    named = check(make_joint(loads=[{"id": "LC1", "Fx": 100}, {"id": "LC2", "Fy": 100}]), "aws")
    assert named.verdict == "pass"
    assert not any("alone" in text for text in named.advice)


def test_loads_that_a_cycle_names_are_separate_cases():
    joint = make_joint(loads=[{"Fx": 100}, {"Fy": 100}], cycles=[{"between": ["LC1", "LC2"], "count": 100}])
    assert "loads-together" not in {entry.clause for entry in check(joint, "aws").trace}


def test_two_loads_with_one_id_are_refused_with_both_remedies():
    with pytest.raises(InputError, match=r"is repeated.*separate cases.*their sum"):
        make_joint(loads=[{"id": "A", "Fx": 1}, {"id": "A", "Fy": 1}])


def test_a_schedule_adds_the_rows_of_one_member_and_not_of_two():
    table = "member,id,Fz [kN],x [mm],y [mm]\nT1,A,700,0,5\nT2,A,700,0,-5\nT3,A,700,0,5\nT3,A,700,0,-5\n"
    sections = "member,section,steel\n" + "".join(f"T{number},IPE 300,S355\n" for number in (1, 2, 3))
    rows = run_of(table, sections).result.rows
    assert [row.verdict for row in rows] == ["pass", "pass", "incomplete"]


def test_loads_that_together_are_beyond_what_can_be_checked_are_incomplete():
    # A 200 × 10 plate of S235 yields at a torque of 235/√3 × 200 × 10² / 2 × (1 - 10/600) = 1.334 kN·m.
    parts = {
        "attached": {"steel": "S235", "section": {"shape": "flat_bar", "d": 200, "bf": 10}},
        "support": {"steel": "S235", "thickness": 20},
    }
    # Each load twists it by 0.8 kN·m.
    upper = {"basis": "factored", "Fx": "8 kN", "at": [0, 100, 0]}
    lower = {"basis": "factored", "Fx": "-8 kN", "at": [0, -100, 0]}
    keys = {"type": "tee", "parts": parts, "welds": [{"along": "faces", "leg": 10}]}
    assert check(make_joint(loads=[upper], **keys), "en-1993-1-8").verdict == "pass"
    record = check(make_joint(loads=[upper, lower], **keys), "en-1993-1-8")
    reason = next(entry.reason for entry in record.trace if entry.clause == "loads-together")
    assert record.verdict == "incomplete"
    assert "beyond what can be checked" in reason


def test_rows_at_named_nodes_are_at_different_points_though_they_have_no_coordinates():
    record = check(tabled("A,70,1", "A,70,2", header="id,Fx [kN],node"), "aws")
    assert record.verdict == "incomplete"
    assert utilization_together(record) == pytest.approx(140 / 122.9, abs=0.002)
