"""What a ruleset may add with no Python: inputs, steels, electrodes and units."""

import json

import pytest
import yaml

from compliance import InputError, check, compare, load_joint
from compliance.joint.display import Display
from compliance.joint.units import DIMENSIONS, FORCES, LENGTHS, STRESSES, quantity
from compliance.rules import library, selftest
from compliance.rules.language import expression
from compliance.rules.runs import run_check, run_comparison
from tests.audit.support import files_of, verify_signed
from tests.helpers import joint_data, make_joint, weldcheck

RULESET = """
extends: common:base
id: yard
edition: "1"
version: 1.0.0
inputs:
  finish: {per: weld, meaning: finish of the weld, values: [ground, rough], default: rough}
  wet: {per: joint, meaning: under water, values: [true, false], default: false}
  wastage: {per: part, meaning: thickness lost to rust, dimension: length, least: 0 mm, default: 0 mm}
  margin: {per: joint, meaning: margin, dimension: number, least: 1}
steels:
  Yard 30: {source: Yard manual, also: [Y30], bands: [[10 mm, 310 MPa, 450 MPa], [40 mm, 300 MPa, 450 MPa]]}
electrodes:
  Rod 5: {source: Yard manual, fexx: 500 MPa}
quantities:
  F:
    rows:
      - {when: {finish: ground}, value: 200 MPa}
      - {value: 100 MPa}
  k:
    rows:
      - {when: {grade: Yard 30}, value: 0.5}
      - {value: 0.4}
clauses:
  - {id: weld, reference: "1", limit_state: weld_metal, demand: margin * (1 + wet) * tau_r, capacity: F}
  - {id: plate, reference: "2", limit_state: base_metal, per: part, demand: f_r, capacity: k * Fy * (t - wastage)}
"""
STRESS = 50_000 / (200 * 6 / 2**0.5)


@pytest.fixture
def yard(tmp_path):
    path = tmp_path / "yard.yaml"
    path.write_text(RULESET)
    return path


def entry(record, clause, **place):
    return next(e for e in record.trace if e.clause == clause and all(getattr(e, k) == v for k, v in place.items()))


def data_with(weld=None, part=None, **inputs):
    data = joint_data(inputs={"margin": 1} | inputs)
    if weld:
        data["welds"][0]["inputs"] = weld
    if part:
        data["parts"]["support"]["inputs"] = part
    return data


def test_defaults_are_used_and_listed_as_assumptions(yard):
    record = check(load_joint(data_with()), yard)
    assert record.utilization == pytest.approx(STRESS / 100)
    assert "Finish of the weld: taken as rough; `inputs.finish` replaces that." in record.assumptions
    assert record.statements == ["Margin (`margin`): 1."]


def test_a_welds_own_value_goes_before_the_joints(yard):
    record = check(load_joint(data_with(weld={"Finish": "ROUGH"}, finish="ground", wet=True, margin=1.5)), yard)
    assert entry(record, "weld", weld="a").utilization == pytest.approx(3 * STRESS / 100)
    assert entry(record, "weld", weld="b").utilization == pytest.approx(3 * STRESS / 200)
    assert "Finish of the weld (`finish`): ground at b." in record.statements


def test_a_bare_number_keeps_its_unit_in_the_record(yard):
    data = data_with(part={"wastage": 0.2})
    data["units"]["length"] = "cm"
    record = check(load_joint(data), yard)
    assert [entry(record, "plate", part=part).values["wastage"] for part in ("attached", "support")] == [0, 2]
    assert check(load_joint(record.joint), yard) == record


def test_a_bare_number_with_no_declared_unit_is_refused(yard):
    data = check(make_joint(), "aws").joint | {"inputs": {"margin": 1, "wastage": 2}, "input_units": {}}
    with pytest.raises(InputError, match="has no unit"):
        check(load_joint(data), yard)


def test_a_number_with_no_default_is_asked_for(yard):
    record = check(make_joint(), yard)
    assert record.verdict == "incomplete"
    assert "inputs.margin" in record.reasons[0]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"finnish": "ground"}, "did you mean 'finish'"),
        ({"finish": "smooth"}, "ground, rough"),
        ({"margin": 0.5}, "at least 1"),
        ({"margin": "nan"}, "not a finite number"),
        ({"wastage": "2 MPa"}, "a length is needed"),
        ({"wet": [True]}, "give one word"),
        ({"weld": {"wet": True}}, "belongs at the top"),
        ({"part": {"finish": "ground"}}, "belongs on a weld"),
    ],
)
def test_a_bad_input_is_refused(yard, keys, message):
    with pytest.raises(InputError, match=message):
        check(load_joint(data_with(**keys)), yard)


def test_a_name_is_known_from_any_ruleset_that_is_compared_or_shipped(yard):
    joint = load_joint(data_with())
    assert [record.verdict for record in compare(joint, ["aws", yard])] == ["pass", "pass"]
    assert check(make_joint(inputs={"beta_w": 0.9}), "aws").verdict == "pass"
    with pytest.raises(InputError, match="no known ruleset declares"):
        check(joint, "aws")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("default: rough", "default: raw", "inputs.finish.default"),
        ("dimension: length", "dimension: lenght", "did you mean 'length'"),
        ("{finish: ground}", "{finish: grond}", "did you mean 'ground'"),
        ("  wet:", "  kind:", "built in"),
        ("  margin:", "  leg:", "built in"),
        ("margin * ", "finish * ", "is a word"),
        ("margin * ", "wastage / leg * ", "per: part"),
        ("[10 mm, 310", "[50 mm, 310", "thinnest to the thickest"),
        ("common:base", "common:bass", "did you mean 'common:base'"),
    ],
)
def test_a_bad_declaration_is_refused(yard, old, new, message):
    yard.write_text(RULESET.replace(old, new))
    with pytest.raises(InputError, match=message):
        library.find(yard)


@pytest.mark.parametrize("named_in_the_joint", [True, False])
def test_a_users_own_steel_and_electrode(yard, named_in_the_joint):
    data = data_with() | {"electrode": "rod-5"} | ({"standard": "yard.yaml"} if named_in_the_joint else {})
    data["parts"]["attached"]["steel"] = "y30"
    (path := yard.with_name("joint.yaml")).write_text(yaml.safe_dump(data))
    record = json.loads(weldcheck("check", path, "--json", *([] if named_in_the_joint else ["-s", yard])).stdout)
    assert record["joint"]["electrode"]["fexx"] == 500
    assert next(e["capacity"] for e in record["trace"] if e["clause"] == "plate") == 0.5 * 300 * 12
    with pytest.raises(InputError, match="unknown"):
        load_joint(data)


def test_they_replay_from_a_report(yard):
    data = data_with(weld={"finish": "ground"}, part={"wastage": 1}) | {"standard": "yard.yaml"}
    data["parts"]["attached"]["steel"] = "Y30"
    (path := yard.with_name("joint.yaml")).write_text(yaml.safe_dump(data))
    joint = load_joint(path)
    runs = [run_check(joint), run_check(joint, "aws"), run_comparison(joint, [yard, "aws"])]
    yard.unlink()
    assert [verify_signed(files_of(run)).replay.status for run in runs] == ["agrees"] * 3


def test_an_older_key_and_its_input_are_the_same_thing():
    older = check(make_joint(options={"load_factor": 1.5, "beta_w": 0.85}), "eurocode")
    newer = check(make_joint(options={"load_factor": 1.5}, inputs={"beta_w": 0.85}), "eurocode")
    assert older.trace == newer.trace
    assert entry(newer, "directional").values["beta_w"] == 0.85
    with pytest.raises(InputError, match="another value"):
        check(make_joint(electrode="E6013", inputs={"low_hydrogen": True}), "aws")


@pytest.mark.parametrize(("process", "capacity"), [("GMAW", 200), ("SMAW", 100)])
def test_a_ruleset_of_the_first_release_needs_no_declarations(yard, process, capacity):
    text = RULESET.replace("{finish: ground}", "{low_hydrogen: true, nozzle: true}").replace("margin * ", "K_fs * ")
    yard.write_text(text)
    welds = [weld | {"process": process, "kfs": 2, "vessel": {"nozzle": True}} for weld in joint_data()["welds"]]
    assert entry(check(make_joint(welds=welds), yard), "weld").utilization == pytest.approx(2 * STRESS / capacity)


def test_every_unit_that_is_printed_is_read():
    for length in LENGTHS:
        for force in FORCES:
            for stress in STRESSES:
                display = Display({"length": length, "force": force, "moment": f"{force}*{length}", "stress": stress})
                for dimension in DIMENSIONS:
                    text = f"2 {display.unit(dimension)}"
                    assert display.value(expression.parse(text).value, dimension) == pytest.approx(2)
                    assert display.value(quantity(text, dimension), dimension) == pytest.approx(2)
    assert [expression.parse(text).value for text in ("2 kN·m", "2 N/mm²", "2 cm³")] == [2e6, 2, 2000]


def test_a_test_may_expect_a_force_per_length(yard):
    test = {"name": "plate", "expect": {"clauses": {"plate": {"demand": "0.25 kN/mm"}}}}
    selftest.beside(yard).write_text(yaml.safe_dump({"joint": data_with() | {"electrode": "Rod 5"}, "tests": [test]}))
    assert selftest.run_tests(library.find(yard), selftest.beside(yard)).failures == []


@pytest.mark.parametrize("name", ["E10XX", "E44XX", "E65XX", "E7O18"])
def test_an_unknown_electrode_is_not_guessed_at(name):
    with pytest.raises(InputError, match="unknown electrode") as refusal:
        make_joint(electrode=name)
    assert "did you mean" not in str(refusal.value)
