"""A negative demand, a factor of the other design method, and an option that no rule reads."""

import json
import math

import pytest
from click.testing import CliRunner

from compliance import InputError, check
from compliance.cli import main
from compliance.rules import library
from compliance.rules.library.factors import PAIR_KEYS
from compliance.rules.library.layers import read_layers
from tests.helpers import make_joint

THROAT_AREA = 200 * 6 / math.sqrt(2)  # of the joint that `make_joint` gives


@pytest.fixture
def write(tmp_path):
    def write(body):
        path = tmp_path / "ours.yaml"
        path.write_text(f"id: ours\nedition: '1'\nversion: 1.0.0\n{body}", encoding="utf-8")
        return path

    return write


def signed(demand, limit_state="weld_metal"):
    return (
        f"clauses: [{{id: shear, reference: '1', limit_state: {limit_state}, demand: '{demand}', capacity: 100 MPa}}]"
    )


def test_a_negative_demand_within_the_capacity_counts_by_its_size(write):
    record = check(make_joint(), write(signed("-abs(tau_par)")))
    assert (record.verdict, record.utilization) == ("pass", pytest.approx(50_000 / THROAT_AREA / 100))
    assert record.governing_entry.demand == pytest.approx(50_000 / THROAT_AREA)


@pytest.mark.parametrize("forces", [[500], [500, 1], [-500, 1]])
def test_a_negative_demand_beyond_the_capacity_is_not_a_pass(write, forces):
    record = check(make_joint(loads=[{"Fx": force} for force in forces]), write(signed("10 MPa - abs(tau_par)")))
    assert record.verdict == "incomplete"
    assert "is negative" in record.reasons[0]
    assert "abs(10 MPa - abs(tau_par))" in record.reasons[0]


def test_a_known_failure_outranks_a_negative_demand(write):
    record = check(make_joint(loads=[{"Fx": 500}, {"Fx": -500}]), write(signed("tau_par")))
    assert (record.verdict, record.utilization) == ("fail", pytest.approx(500_000 / THROAT_AREA / 100))


def test_a_limit_on_size_may_be_below_zero(write):
    limit = "{id: least, reference: '2', limit_state: detailing, demand: t_min - 100 mm, capacity: leg}"
    assert check(make_joint(), write(f"extends: aws\nclauses: [{limit}]")).verdict == "pass"


PAIRED = """
quantities:
  F_ours: {nominal: FEXX - 10 ksi, phi: 0.6, Omega: 2 + 0.5}
clauses:
  - {id: ours, reference: '1', limit_state: weld_metal, demand: tau_r, capacity: F_ours}
"""


@pytest.mark.parametrize(("extends", "ksi"), [("aisc-lrfd", 0.6 * 60), ("aisc-asd", 60 / 2.5), ("aws", 60 / 2.5)])
def test_a_strength_takes_the_factor_of_its_design_method(write, extends, ksi):
    record = check(make_joint(options={"load_factor": 1.5}), write(f"extends: {extends}\n{PAIRED}"))
    capacity = next(entry.capacity for entry in record.trace if entry.clause == "ours")
    assert capacity == pytest.approx(ksi * 6.894757)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("quantities: {k_u: {phi: 0.7}}", "line 5: quantities.k_u: give both `phi` and `Omega`"),
        ("quantities: {k_u: {Omega: 2.2}}", "give both `phi` and `Omega`"),
        ("quantities: {k_u: {phi: 0.7, Omega: 2.2, value: 1}}", "in place of `value`"),
        ("quantities: {k_u: {phi: [0.7], Omega: 2.2}}", "each one expression"),
        ("factors: both", "line 5: factors: write `phi`"),
    ],
)
def test_half_a_pair_is_refused(write, body, message):
    with pytest.raises(InputError, match=message):
        library.find(write(f"extends: aisc-lrfd\n{body}"))


@pytest.mark.parametrize("name", ["aisc-lrfd:2022", "aisc-lrfd:2016"])
def test_every_static_strength_of_aisc_rests_on_a_pair_of_factors(name):
    """So ASD cannot inherit the LRFD factor of a new clause."""
    layers = read_layers(library.shipped_files()[name])
    written = [item for layer in layers for item in layer.section("quantities").items()]
    paired = {name for name, keys in written if isinstance(keys, dict) and keys.keys() & PAIR_KEYS}
    ruleset = library.find(name)
    static = [each for each in ruleset.file.clauses if each.limit_state not in ("fatigue", "detailing", "scope")]
    unpaired = [each.id for each in static if not each.waived and not paired & set(ruleset.names_used(each))]
    assert (len(static) > 20, unpaired) == (True, [])


def unread(standard, **changes):
    advice = check(make_joint(**changes), standard).advice
    return next((text for text in advice if text.startswith("Given, but not used")), "")


@pytest.mark.parametrize(
    ("key", "value", "reads", "does_not"),
    [
        ("allowable_stress", "100 MPa", "iiw", "shigley-static"),
        ("design_factor", 2, "shigley-static", "aws"),
        ("gamma_m2", 1.3, "eurocode", "aisc"),
        ("end_deduction", False, "eurocode", "iiw"),
        ("criterion", "gerber", "shigley-fatigue", "eurocode"),
    ],
)
def test_an_option_that_the_ruleset_does_not_read_is_named(key, value, reads, does_not):
    assert unread(reads, options={key: value}) == ""
    assert f"`options.{key}`" in unread(does_not, options={key: value})


def test_an_input_or_a_welds_key_that_the_ruleset_does_not_read_is_named():
    weld = {"pattern": "two_horizontal", "b": 100, "d": 100, "leg": 6, "kfs": 2, "vessel": {"nozzle": True}}
    changes = {"welds": [weld | {"inputs": {"made": "shop"}}], "inputs": {"quality": "SP"}}
    assert unread("as-4100", **changes).endswith("`kfs`, `vessel.nozzle`, `inputs.made`.")
    assert unread("asme", **changes).endswith("`kfs`, `inputs.quality`, `inputs.made`.")


def test_a_distribution_that_does_not_suit_the_joint_is_named():
    assert "`options.distribution`" in unread("aws", options={"distribution": "section"})
    assert unread("aws", options={"distribution": "throat"}) == ""


@pytest.mark.parametrize("standard", ["aisc-asd", "aws"])
def test_a_root_under_endless_cycles_says_why_it_fails_and_what_to_do(standard, tmp_path):
    joint = {
        "units": {"length": "in", "force": "kip"},
        "type": "tee",
        "electrode": "E7018",
        "parts": {
            "attached": {"steel": "A36", "section": {"shape": "flat_bar", "d": 6, "bf": "3/4"}},
            "support": {"steel": "A36", "thickness": "3/4"},
        },
        "welds": [{"along": "faces", "leg": "1/4", "category": "C"}],
        "loads": [{"id": "rest", "Fz": 0}, {"id": "pull", "Fz": 1}],
        "cycles": [{"between": ["rest", "pull"], "count": "infinite"}],
    }
    (tmp_path / "joint.json").write_text(json.dumps(joint))
    result = CliRunner().invoke(main, ["check", str(tmp_path / "joint.json"), "-s", standard])
    words = " ".join(result.stdout.split())
    assert (result.exit_code, "no fatigue threshold" in words, "finite `count`" in words) == (1, True, True)


def test_a_table_is_shown_as_plain_rows_too():
    quantities = json.loads(CliRunner().invoke(main, ["rulesets", "show", "aisc", "--json"]).stdout)["quantities"]
    assert quantities["leg_min"]["table"][0] == ["tables", "t_min", "value"]
    assert quantities["leg_min"]["rows"][0] == {"when": {"tables": "inch"}, "if": "t_min <= 1/4 in", "value": "1/8 in"}
    first, second, *_ = quantities["C_f"]["rows"]
    assert (first["when"], first["value"], first["table"][0][0]) == ({"category": "A"}, "25", "category")
    assert second == {"when": {"category": "B"}, "value": "12"}
