"""A firm's names where they stand in a flag, came after the file, or are spread over several files."""

import pytest

from compliance import InputError, check, load_joint
from tests.rules.test_names_of_a_firm import USES_BETA, WITH_BETA, entry_of, lap, said

# A bar of 60 × 10 between side welds of 90. CSA S16 gives it a net area of 525 mm², and Fu is 450 MPa.
BAR = {
    "units": {"length": "mm", "force": "kN", "stress": "MPa"},
    "type": "lap",
    "electrode": "E49XX",
    "parts": {
        "attached": {"steel": {"fy": 350, "fu": 450}, "section": {"shape": "flat_bar", "d": 60, "bf": 10}},
        "support": {"steel": {"fy": 350, "fu": 450}, "thickness": 20},
    },
    "welds": [{"along": "sides", "length": 90, "leg": 8}],
    "loads": [{"basis": "factored", "Fx": 185}],
}
CSA = "csa-s16:2019"
OWN_PHI_U = """
quantities: {phi_u: {meaning: resistance factor for rupture, value: 0.90}}
clauses:
  - {id: shop-gross, reference: Shop 1, limit_state: member, when: {section: true}, demand: abs(N_m),
     capacity: phi_u * A_m * Fu_attached}
"""
OWN_RUPTURE = """
quantities: {A_ne: 0.95 * A_m}
clauses:
  - {id: member-rupture, reference: Shop 1, limit_state: member, when: {section: true}, demand: abs(N_m),
     capacity: 0.75 * A_ne * Fu_attached}
"""


def rupture(phi):
    return pytest.approx(185_000 / (phi * 525 * 450), rel=1e-3)


@pytest.fixture
def write(tmp_path):
    def write(name, extends, body=""):
        path = tmp_path / name
        path.write_text(f"extends: {extends}\nid: shop\nedition: '1'\nversion: 1.0.0\n{body}", encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize("body", [OWN_PHI_U, OWN_RUPTURE])
@pytest.mark.parametrize("written_for", ["", "written_for: 0.2"])
def test_a_later_rule_holds_though_an_older_file_happens_to_look_like_it(write, body, written_for):
    assert check(load_joint(BAR), write("shop.yaml", CSA, body + written_for)).utilization == rupture(0.75)


def test_a_file_that_could_list_its_replacements_does_not_replace_a_name_by_using_it(write):
    record = check(lap(), write("shop.yaml", "aisc-lrfd:2022", USES_BETA + "written_for: 0.3"))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(WITH_BETA, rel=1e-3)


@pytest.mark.parametrize("written_for", ["", "written_for: 0.2", "written_for: 0.3"])
def test_a_flag_that_is_only_tested_does_not_switch_off_the_gussets_checks(write, written_for):
    flag = """
inputs:
  gusset: {meaning: on a bracing gusset, values: [true, false], default: false}
clauses:
  - {id: shop-leg, reference: Shop 1, limit_state: detailing, when: {gusset: true}, demand: 6 mm, capacity: leg}
"""
    parts = {
        "attached": {"steel": {"fy": 250, "fu": 400}, "section": {"width": 60, "depth": 20}},
        "support": {"steel": {"fy": 250, "fu": 400}, "section": {"width": 100, "depth": 5}},
    }
    changes = {"parts": parts, "electrode": "E7018", "welds": [{"along": "sides", "length": 200, "leg": 6}]}
    joint = load_joint(BAR | changes | {"loads": [{"basis": "service", "Fx": 90}]})
    record = check(joint, write("shop.yaml", "aws-d1.1:2020", flag + written_for))
    assert record.utilization == pytest.approx(90_000 / (250 / 1.67 * 100 * 5), rel=3e-3)  # the gusset yields


def test_a_listed_replacement_reaches_our_rule_though_a_parent_has_the_name_as_its_own(write):
    write("parent.yaml", CSA, OWN_PHI_U + "written_for: 0.2")
    child = write("child.yaml", "parent.yaml", "overrides: [phi_u]\nquantities: {phi_u: 0.60}")
    assert check(load_joint(BAR), child).utilization == rupture(0.60)


def test_two_files_cannot_mean_one_name_both_ways(write):
    write("strict.yaml", CSA, "written_for: 0.3\nquantities: {phi_u: 0.70}")
    write("older.yaml", CSA, OWN_PHI_U + "written_for: 0.2")
    with pytest.raises(InputError, match=r"older.yaml.*another of your files replaces weldcheck's `phi_u`"):
        check(load_joint(BAR), write("both.yaml", "[strict.yaml, older.yaml]"))


def test_a_replacement_that_is_listed_before_ours_is_said_to_have_no_effect(write, tmp_path):
    (tmp_path / "part.yaml").write_text("quantities: {phi_u: 0.60}")
    record = check(load_joint(BAR), write("shop.yaml", f"[part.yaml, '{CSA}']"))
    assert record.utilization == rupture(0.75)
    assert "does not replace `phi_u`" in said(record)


@pytest.mark.parametrize("parents", ["[lrfd.yaml, 'aisc-asd:2022']", "['aisc-asd:2022', lrfd.yaml]"])
@pytest.mark.parametrize(
    "body", ["quantities: {F_w: 0.70 * 0.60 * FEXX}", "clauses: [{id: fillet-shear, capacity: 0.70 * 0.60 * FEXX}]"]
)
def test_asd_does_not_take_a_strength_that_a_firm_wrote_for_lrfd(write, parents, body):
    write("lrfd.yaml", "aisc-lrfd:2022", body)
    record = check(lap(loads=[{"basis": "service", "Fx": 690}]), write("asd.yaml", parents))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(WITH_BETA * 0.75 * 2.00, rel=1e-3)
    assert "written for the other of LRFD and ASD" in said(record)


def test_new_factors_apply_to_the_inherited_strength_under_both_methods(write):
    lrfd = write("lrfd.yaml", "aisc-lrfd:2022", "quantities: {F_w: {phi: 0.60, Omega: 2.50}}")
    asd = write("asd.yaml", "[lrfd.yaml, 'aisc-asd:2022']")
    factored, service = check(lap(), lrfd), check(lap(loads=[{"basis": "service", "Fx": 690}]), asd)
    assert entry_of(factored, "fillet-shear").utilization == pytest.approx(WITH_BETA * 0.75 / 0.60, rel=1e-3)
    assert entry_of(service, "fillet-shear").utilization == pytest.approx(WITH_BETA * 0.75 * 2.50, rel=1e-3)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("quantities: {F_w: {phi: 2.00, Omega: 0.75}}", "they may be exchanged here"),
        ("Extends: aws-d1.1:2020", "write this key as `extends`"),
        ("Remove: [fillet-min-size]", "write this key as `remove`"),
        ("written-for: 0.2", "write this key as `written_for`"),
    ],
)
def test_a_slip_that_would_change_the_rules_is_refused(write, body, words):
    with pytest.raises(InputError, match=words):
        check(lap(), write("shop.yaml", "aisc-lrfd:2022", body))


def test_a_file_that_turns_lrfd_to_service_loads_takes_the_safety_factors(write):
    record = check(lap(loads=[{"basis": "service", "Fx": 690}]), write("shop.yaml", "aisc-lrfd:2022", "basis: service"))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(WITH_BETA * 0.75 * 2.00, rel=1e-3)


def test_a_stricter_clause_that_holds_no_factor_of_its_own_counts_under_asd_too(write):
    write("lrfd.yaml", "aisc-lrfd:2022", "clauses: [{id: fillet-shear, demand: 1.3 * tau_r}]")
    record = check(lap(loads=[{"basis": "service", "Fx": 690}]), write("asd.yaml", "[lrfd.yaml, 'aisc-asd:2022']"))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(1.3 * WITH_BETA * 0.75 * 2.00, rel=1e-3)
