"""What a firm's file means when it defines a name that the shipped rules have too."""

import json
import math

import pytest
import yaml
from click.testing import CliRunner

from compliance import InputError, check, compare, load_joint, size
from compliance.cli import main
from compliance.joint import document
from compliance.rules import library
from compliance.rules.language import facts
from compliance.rules.library import clashes, flattening, history
from compliance.rules.library.building import build
from compliance.rules.library.history import RuleName
from compliance.rules.library.layers import read_layers
from compliance.rules.library.ruleset import is_reserved
from compliance.rules.names.builtin import RESERVED
from compliance.rules.runs import run_comparison
from tests.schedule.support import TUBES, export, pulled, written
from tools import release

# Two side fillets of 5/16 in, each 56 in long. J2.2b(d) gives beta = 1.2 - 0.002 x 56 / (5/16) = 0.8416.
LONG_LAP = {
    "units": {"length": "in", "force": "kip", "stress": "ksi"},
    "type": "lap",
    "electrode": "E7018",
    "parts": {
        "attached": {"steel": "A572 Gr 50", "section": {"shape": "flat_bar", "d": 16, "bf": 1}},
        "support": {"steel": "A572 Gr 50", "thickness": 1},
    },
    "welds": [{"along": "sides", "length": 56, "leg": "5/16"}],
    "loads": [{"basis": "factored", "Fx": 690}],
}
WITHOUT_BETA = 690 / (2 * 56 * 5 / 16 / math.sqrt(2)) / (0.75 * 0.6 * 70)
WITH_BETA = WITHOUT_BETA / 0.8416

USES_BETA = """
quantities:
  beta: {meaning: width ratio of a branch, value: 1.0}
clauses:
  - {id: ratio, reference: Shop 1, limit_state: detailing, demand: beta, capacity: 1}
"""
# Release 0.2 gave AISC a quantity `A_n`, the member's net area.
USES_A_N = """
quantities:
  A_n: leg * 1000 in
clauses:
  - {id: firm-rule, reference: Shop 1, limit_state: detailing, demand: leg * leg, capacity: A_n}
"""


@pytest.fixture
def write(tmp_path):
    def write(body, extends="aisc-lrfd:2022", name="shop.yaml"):
        path = tmp_path / name
        path.write_text(f"extends: {extends}\nid: shop\nedition: '1'\nversion: 1.0.0\n{body}", encoding="utf-8")
        return path

    return write


def lap(**changes):
    return load_joint(LONG_LAP | changes)


def entry_of(record, clause):
    return next(entry for entry in record.worst_by_clause() if entry.clause == clause)


def said(record):
    return " ".join(record.advice)


def test_a_name_that_may_be_the_files_own_is_read_both_ways_and_the_worse_governs(write):
    record = check(lap(), write(USES_BETA))
    assert (record.verdict, record.utilization) == ("fail", pytest.approx(WITH_BETA))
    assert entry_of(record, "ratio").demand == 1
    assert "`beta` as its own" in said(record)


def test_the_override_governs_where_that_is_the_worse_reading(write):
    record = check(lap(), write(USES_BETA.replace("1.0}", "0.5}")))
    assert record.utilization == pytest.approx(WITHOUT_BETA / 0.5)
    assert "governs: the replacement" in said(record)


def test_each_mixture_of_readings_is_tried(write):
    """A lower phi that is meant as an override, and a beta that is not: neither extreme is the worst."""
    body = USES_BETA.replace("clauses:", "  phi_w: 0.6\nclauses:").replace("demand: beta", "demand: beta * phi_w")
    assert check(lap(), write(body)).utilization == pytest.approx(WITH_BETA * 0.75 / 0.6)


@pytest.mark.parametrize(
    "body",
    [
        "quantities: {beta: 1.0}",
        USES_BETA + "overrides: [beta]",
        USES_BETA + "written_for: 0.1",
        "quantities: {beta: 1.0}\nclauses: [{id: fillet-shear, capacity: beta * F_w}]",
    ],
)
def test_a_deliberate_override_works_and_is_named(write, body):
    record = check(lap(), write(body))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(WITHOUT_BETA)
    assert "replaces `beta` (effective length over length of a long end-loaded fillet)" in said(record)
    assert "reading" not in said(record)


@pytest.mark.parametrize(("written_for", "net_area"), [("0.1", 16), ("0.1.0", 16), ("0.2", 875), (None, 16)])
def test_a_name_that_came_later_leaves_an_older_file_its_own(write, written_for, net_area):
    body = USES_A_N + (f"written_for: {written_for}" if written_for else "")
    record = check(stocky(), write(body))
    shear_lag = 3 * 30**2 / (3 * 30**2 + 16**2) * (1 - 0.5 / 30)  # Table D3.1, case 4
    expected = 300 / (shear_lag * net_area) / (0.75 * 65)
    assert entry_of(record, "member-rupture").utilization == pytest.approx(expected)
    assert entry_of(record, "firm-rule").values["A_n"] == pytest.approx(875 * 25.4**2)
    assert ("A_n" in said(record)) == (written_for not in ("0.1", "0.1.0"))


def stocky():
    """Short welds, and a bar so weak in rupture that its net area governs."""
    return lap(welds=[{"along": "sides", "length": 30, "leg": "7/8"}], loads=[{"basis": "factored", "Fx": 300}])


@pytest.mark.parametrize("name", ["U", "d_m", "w_lap", "F_block", "gusset", "asin", "Omega_w", "beta"])
def test_a_name_of_another_dimension_can_only_be_the_files_own(write, name):
    body = f"""
quantities:
  {name}: 7 kN*m
clauses:
  - {{id: firm-rule, reference: Shop 1, limit_state: detailing, demand: {name}, capacity: 8 kN*m}}
"""
    ours, theirs = check(lap(), "aisc-lrfd"), check(lap(), write(body))
    assert entry_of(theirs, "firm-rule").demand == 7e6
    results = [(entry.clause, entry.status, entry.utilization) for entry in theirs.trace if entry.clause != "firm-rule"]
    assert results == [(entry.clause, entry.status, entry.utilization) for entry in ours.trace]


def test_a_files_own_name_does_not_reach_the_clauses_that_every_ruleset_has(tmp_path):
    path = tmp_path / "alone.yaml"
    clause = "{id: shear, reference: '1', limit_state: weld_metal, demand: abs(tau_par), capacity: w_lap}"
    path.write_text(f"id: alone\nedition: '1'\nversion: 1.0.0\nquantities: {{w_lap: 900 MPa}}\nclauses: [{clause}]")
    parts = {"attached": {"steel": "A36", "thickness": 1, "shape": "plate"}, "support": LONG_LAP["parts"]["support"]}
    welds = [{"pattern": "two_horizontal", "b": 56, "d": 16, "leg": "5/16"}]
    record = check(lap(parts=parts, welds=welds, loads=[{"Fx": 400}]), path)
    assert entry_of(record, "bar-between-welds").demand == pytest.approx(400 / 16 * 6.894757)


OWN_WHITMORE = "clauses: [{id: whitmore, reference: Shop 2, limit_state: detailing, demand: leg, capacity: 1 in}]\n"


@pytest.mark.parametrize("written_for", ["written_for: 0.1", ""])
def test_a_clause_that_came_later_is_not_lost_to_a_files_own_of_that_id(write, written_for):
    parts = LONG_LAP["parts"] | {"support": {"steel": "A36", "section": {"width": 17, "depth": "3/4"}}}
    record = check(lap(parts=parts), write(OWN_WHITMORE + written_for))
    assert entry_of(record, "whitmore").reference == "Shop 2"
    assert record.governing.clause == "whitmore-inherited"
    assert (record.verdict, record.utilization) == ("fail", pytest.approx(690 / (0.9 * 36 * 17 * 3 / 4)))


def test_a_whole_clause_with_an_id_that_was_always_ours_replaces_it(write):
    clause = "{id: fillet-shear, reference: Shop 3, limit_state: weld_metal, demand: tau_r, capacity: 0.5 * FEXX}"
    record = check(lap(), write(f"clauses: [{clause}]"))
    assert entry_of(record, "fillet-shear").utilization == pytest.approx(WITHOUT_BETA * 0.45 / 0.5)
    assert "replaces clause `fillet-shear`" in said(record)


@pytest.mark.parametrize(
    ("body", "inputs"),
    [
        ("inputs: {allowable: {meaning: our limit, dimension: stress}}\nquantities: {sigma_a: allowable}", "100 MPa"),
        (
            "inputs: {allowable: {meaning: our class, values: [low, high]}}\n"
            "quantities: {sigma_a: {table: [[allowable, value], [low, 100 MPa], [high, 150 MPa]]}}",
            "low",
        ),
        ("quantities: {allowable: 5, sigma_a: {table: [[allowable, value], [over 4, 100 MPa]]}}", None),
    ],
)
def test_an_input_that_came_later_leaves_a_file_its_own(write, body, inputs):
    joint = lap(loads=[{"Fx": 100}], **({"inputs": {"allowable": inputs}} if inputs else {}))
    assert entry_of(check(joint, write(body, extends="iiw")), "fillet-combined").capacity == 100


def test_a_part_that_is_laid_before_ours_keeps_its_name(write, tmp_path):
    (tmp_path / "first.yaml").write_text(USES_BETA)
    record = check(lap(), write("", extends="[first.yaml, 'aisc-lrfd:2022']"))
    assert (record.utilization, entry_of(record, "ratio").demand) == (pytest.approx(WITH_BETA), 1)


def test_a_second_parent_does_not_undo_the_first(write):
    write("quantities: {phi_w: 0.6}", name="one.yaml")
    write("remove: [fillet-max-size]", name="other.yaml")
    record = check(lap(), write("", extends="[one.yaml, other.yaml]"))
    assert record.utilization == pytest.approx(WITH_BETA * 0.75 / 0.6)
    assert "replaces `phi_w`" in said(record)
    assert "removes clause `fillet-max-size`" in said(record)


def test_two_shipped_rulesets_each_keep_a_name_that_one_of_them_gained_later(write):
    """Each of these gained an `F_class` of its own in release 0.3."""
    ruleset = library.find(write("", extends="[as-4100, gb-50017]"))
    assert {"F_class", "F_class_inherited"} <= ruleset.quantities.keys()


def test_only_the_changes_that_bear_on_the_joint_are_named(write):
    body = "quantities: {F_t: 10 ksi, C_f: 1, beta_long: 0.9}\nremove: [plug-shear]"
    assert check(stocky(), write(body)).advice == check(stocky(), "aisc-lrfd").advice
    assert "`beta_long`" in said(check(lap(), write(body)))


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("basis: service", "key `basis`"),
        ("quantities: {throat: leg}", "`throat`"),
        ("quantities: {w_lap: 1 in}", "`w_lap`"),
        ("clauses: [{id: fillet-shear, when: {kind: cjp}}]", "clause `fillet-shear`"),
        ("clauses: [{id: leg-on-edge, reference: Shop, limit_state: detailing, waived: no}]", "clause `leg-on-edge`"),
        (
            "quantities: {Omega_w: 3}",
            "`Omega_w` (safety factor for weld metal in shear) of aisc-lrfd:2022 to no effect",
        ),
        ("quantities: {F_w: {unconfirmed: Is it so?}}\nclauses: [{id: fillet-shear, note: Ours}]", None),
    ],
)
def test_every_kind_of_change_is_named_and_new_wording_is_not(write, body, words):
    advice = said(check(lap(options={"load_factor": 1.5}), write(body)))
    if words:
        assert words in advice
    else:
        assert "Your ruleset" not in advice


def test_a_new_default_for_an_input_is_named(write):
    record = check(lap(), write("inputs: {quality: {default: SP}}", extends="as-4100"))
    assert "replaces input `quality` (weld category) of as-4100:2020" in said(record)


def test_a_ruleset_with_two_readings_stands_alone_as_text(write):
    ruleset = library.find(write(USES_BETA))
    attached = library.from_text(ruleset.text(), "ruleset-shop-1.yaml")
    assert attached.sha256 == ruleset.sha256
    assert check(lap(), attached).to_json() == check(lap(), ruleset).to_json()


def test_sizing_and_comparing_follow_the_worse_reading(write):
    path = write(USES_BETA)
    assert size(lap(), path).required == pytest.approx(size(lap(), "aisc-lrfd").required)
    assert [record.utilization for record in compare(lap(), ["aisc-lrfd", path])] == [pytest.approx(WITH_BETA)] * 2
    assert run_comparison(lap(), ["aisc-lrfd", path]).result.differences[0].ratio == pytest.approx(1)


def test_a_schedule_follows_the_worse_reading(write, tmp_path):
    body = USES_BETA.replace("beta", "gamma_M2")
    files = [str(each) for each in written(tmp_path, export(pulled(T1=900, T2=700)), TUBES)]

    def rows(standard):
        result = CliRunner().invoke(main, ["schedule", *files, "-s", standard, "--json"])
        return [(row["verdict"], row["leg"], row["utilization"]) for row in json.loads(result.stdout)["rows"]]

    assert rows(str(write(body, extends="en-1993-1-8"))) == rows("en-1993-1-8")
    assert rows(str(write(body + "overrides: gamma_M2", extends="en-1993-1-8"))) != rows("en-1993-1-8")


def test_too_many_names_in_doubt_give_no_pass(write):
    names = ["beta", "phi_w", "k_u", "k_ty", "k_vy"]
    rule = {"id": "ours", "reference": "1", "limit_state": "detailing", "demand": " + ".join(names), "capacity": "9"}
    body = yaml.safe_dump({"quantities": dict.fromkeys(names, 0.9), "clauses": [rule]})
    record = check(stocky(), write(body))
    assert (record.verdict, "written_for" in record.reasons[0]) == ("incomplete", True)
    assert check(stocky(), write(body + "written_for: 0.2")).verdict == "pass"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("written_for: 99.0", "line 5: written_for: this file is for weldcheck 99.0.0"),
        ("written_for: last year", "like 0.2"),
        ("written_for: 0.0", "the first release"),
        ("written_for: 0.1\nquantities: {A_n: A_m}", "came only with 0.2.0; to replace that one, raise `written_for`"),
        ("overrides: [Beta]\nquantities: {beta: 1}", "'Beta' is not inherited; did you mean 'beta'"),
        ("overrides: [beta]", "does not define 'beta'"),
        (USES_BETA + "charts: 3", "charts"),
        (USES_BETA.replace("capacity: 1", "capacity: lge"), r"line 9: clauses\[0\].capacity: unknown name 'lge'"),
    ],
)
def test_a_bad_file_is_refused(write, body, message):
    with pytest.raises(InputError, match=message):
        library.find(write(body))


def test_two_shipped_parts_cannot_define_one_name_by_accident():
    layers = read_layers(library.shipped_files()["aisc-lrfd:2022"])
    layers[-1].rules["quantities"] = {"beta": "1.0"}
    with pytest.raises(InputError, match=r"_fillets\.yaml defines the quantity 'beta' too"):
        flattening.flatten(layers)


@pytest.mark.parametrize("name", ["aisc-asd:2016", "aws-d1.1:2020", "en-1993-1-8:2005", "iiw-fatigue:2016"])
def test_any_of_our_names_can_be_set_apart(name):
    """This fails if a new key of the schema holds an expression that the renaming does not know of."""
    layers = read_layers(library.shipped_files()[name])
    names = clashes.names_of(layers) - {RuleName("quantity", "throat"), RuleName("quantity", "end_loss")}
    for each in names:
        layers, _ = clashes.set_apart(layers, each, layers)
    ruleset = build(layers[-1].source, flattening.flatten(layers))
    left = [*ruleset.names_behind([clause.formula for clause in ruleset.file.clauses]), *ruleset.file.quantities]
    assert not {RuleName("quantity", text) for text in left} & names
    assert len(ruleset.names_in_use()) >= len(library.find(name).names_in_use())


def test_the_list_of_names_is_up_to_date_and_no_name_was_dropped():
    known = history.added_names()
    assert release.with_new_names(known) == known, "run: python -m tools.release"
    for parent, by_release in known.items():
        once = {RuleName(kind, text) for added in by_release.values() for kind in added for text in added[kind]}
        assert once - release.names_today(parent) == set(), parent


def test_no_name_is_reserved_that_a_file_could_be_using():
    """These counts are those of release 0.2. A new built-in name is never reserved, and a new fact has a dot."""
    assert len(RESERVED) == 77
    assert not is_reserved("asin")
    assert len([fact for fact in facts.vocabulary() if "." not in fact]) == 36


def test_a_shipped_ruleset_lists_no_replacements():
    for name, path in library.shipped_files().items():
        assert "replaced" not in library.find(name).data
        assert "written_for" not in document.read(path).data
