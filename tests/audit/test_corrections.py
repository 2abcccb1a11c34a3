"""Reports of an earlier release. Each is made here, by a ruleset or a record that is wrong on purpose."""

import json
import shutil

import pytest

from compliance.audit import contents, embedded, summary
from compliance.audit.archive.archive import Archive
from compliance.audit.corrections import listing, today
from compliance.audit.corrections.conditions import Condition
from compliance.audit.verifying import replay
from compliance.audit.verifying.verification import verify
from compliance.rules import library
from compliance.rules.runs import run_check, run_comparison
from compliance.version import __version__
from tests.audit.superseded import (
    OLD,
    aged,
    correction,
    let_any_release_write_anything,
    list_only,
    old_report,
    old_ruleset,
)
from tests.audit.support import AUTHOR, BOTH, add_markup, save, updated
from tests.helpers import FIXTURES, joint_data, make_joint, weldcheck

# Two 6 mm fillets, 100 long, hold 200 x 4.243 x 144.8 = 122.9 kN by AWS.
OVERLOAD = 130 / 122.86


@pytest.fixture(autouse=True)
def made_here(monkeypatch):
    let_any_release_write_anything(monkeypatch)


def judged(files):
    return replay.replay(files, contents.rulesets(files))


def lap(force, **changes):
    parts = {"attached": {"steel": "A36", "thickness": 12}, "support": {"steel": "A36", "thickness": 12}}
    return make_joint(**{"loads": [{"Fx": force}], "parts": parts} | changes)


@pytest.fixture
def too_generous(monkeypatch):
    """A version of the shipped ruleset that gave fillets 1.25 times their strength, and the correction of it."""
    list_only(monkeypatch, correction("fillets"), correction("plates", changes="base_metal"))
    return old_ruleset(monkeypatch, 1.25)


def test_a_corrected_ruleset_supersedes_a_report_that_still_replays(too_generous):
    found = verify(old_report(run_check(lap(130), too_generous)), BOTH)
    assert (found.result, found.replay.status, found.faults, found.unsafe) == ("superseded", "agrees", [], True)
    (change,) = found.superseded
    assert (change.before.verdict, change.after.verdict) == ("pass", "fail")
    assert (change.before.utilization, change.after.utilization) == pytest.approx((OVERLOAD / 1.25, OVERLOAD), 1e-3)
    assert [each.id for each in found.corrections] == ["fillets"]


def test_the_condition_alone_does_not_supersede(too_generous):
    assert verify(old_report(run_check(lap(50))), BOTH).result == "sound"


def test_a_change_alone_does_not_supersede_but_is_told(monkeypatch):
    list_only(monkeypatch, correction("tees", joints=[{"type": "tee"}]))
    found = judged(aged(run_check(lap(130), old_ruleset(monkeypatch, 1.25))))
    assert (found.status, found.superseded) == ("agrees", [])
    assert "today it is FAIL" in found.notes[-1]


def test_a_replaced_ruleset_supersedes_a_report_of_this_release_too(monkeypatch):
    list_only(monkeypatch, correction("fillets", ruleset_versions="0.9.0"))
    files = aged(run_check(lap(130), old_ruleset(monkeypatch, 1.25)), release=__version__)
    assert [each.id for each in judged(files).superseded[0].corrections] == ["fillets"]


def test_a_comparison_is_superseded_in_the_standard_that_was_corrected(too_generous):
    found = verify(old_report(run_comparison(lap(130), [too_generous, "aisc"])), BOTH)
    (change,) = found.superseded
    assert change.before.standard == "aws-d1.1:2020"
    assert change.after.required_leg == pytest.approx(6 * OVERLOAD, 1e-3)


def test_a_record_with_less_in_it_stays_sound(monkeypatch):
    def lessen(record):
        kept = [each for each in record["trace"] if each["limit_state"] != "detailing"]
        record.update(trace=kept, cases=[], symbols={})
        for entry in kept:
            entry.update(steps=entry["steps"][1:], values=dict(list(entry["values"].items())[1:]))
        del record["charts"], record["joint"]["cycles"]

    list_only(monkeypatch)
    assert judged(aged(run_check(lap(50)), lessen)).status == "agrees"
    assert judged(aged(run_check(lap(50)), lessen, release=__version__)).status == "differs"


def understate(limit_state):
    """What mechanics that found half the stress would have recorded."""

    def alter(record):
        for entry in record["trace"]:
            if entry["limit_state"] == limit_state and entry["utilization"]:
                entry.update(demand=entry["demand"] / 2, utilization=entry["utilization"] / 2, status="pass")
        worst = max(
            record["trace"], key=lambda e: (e["limit_state"] in ("weld_metal", "base_metal"), e["utilization"] or 0)
        )
        record.update(verdict="pass", utilization=worst["utilization"])
        record["governing"] = {key: worst[key] for key in record["governing"]}
        for weld in record["welds"]:
            weld["utilization"] = worst["utilization"]

    return alter


@pytest.mark.parametrize(
    ("entry", "release", "status"),
    [
        ({}, OLD, "corrected"),
        ({"changes": "fillet-*"}, OLD, "corrected"),
        ({"changes": "base_metal"}, OLD, "differs"),
        ({"joints": [{"type": "tee"}]}, OLD, "differs"),
        ({"rulesets": "aisc-*"}, OLD, "differs"),
        ({}, "0.0.9", "differs"),
        ({"releases": __version__}, __version__, "differs"),
    ],
)
def test_only_a_correction_that_fits_explains_a_difference(monkeypatch, entry, release, status):
    list_only(monkeypatch, correction("stress", **entry))
    found = judged(aged(run_check(lap(130)), understate("weld_metal"), release))
    assert (found.status, bool(found.superseded)) == (status, status == "corrected")


def test_a_corrected_clause_that_does_not_govern_leaves_it_sound_and_is_named(too_generous):
    found = verify(old_report(run_check(lap(50)), understate("base_metal")), BOTH)
    assert (found.result, found.replay.status) == ("sound", "corrected")
    assert "base-shear" in found.replay.message


@pytest.mark.parametrize(
    "forge",
    [
        lambda record: record.update(verdict="pass"),
        lambda record: record.update(utilization=0.5),
        lambda record: record.update(verdict="pass", trace=[e for e in record["trace"] if e["status"] != "fail"]),
        lambda record: record["welds"][0].update(utilization=0.123),
        lambda record: record.update(basis="factored"),
        lambda record: record.update(ruleset_version="7"),
    ],
)
def test_no_correction_explains_a_record_at_odds_with_itself_or_its_inputs(monkeypatch, forge):
    list_only(monkeypatch, correction("everything", changes="*"))
    assert judged(aged(run_check(lap(130)), forge)).status == "differs"


def test_a_changed_file_is_unsound_and_not_superseded(too_generous):
    found = verify(updated(old_report(run_check(lap(130), too_generous)), add_markup), BOTH)
    assert (found.result, found.superseded) == ("unsound", [])


@pytest.mark.parametrize(("changes", "result"), [("refused", "superseded"), ("weld_metal", "unsound")])
def test_a_joint_that_is_now_refused(monkeypatch, changes, result):
    list_only(monkeypatch, correction("stricter", changes=changes))
    pdf = old_report(run_check(lap(50)), lambda record: record["joint"]["options"].update(load_factor=9.0))
    found = verify(pdf, BOTH)
    assert found.result == result
    assert all("load_factor" in str(change) and change.after is None for change in found.superseded)


def test_a_steel_given_by_name_takes_todays_strengths(monkeypatch):
    list_only(monkeypatch, correction("steel", changes=["base_metal", "member"], joints=[{"steel": "A36"}]))
    overrated = {"steel": {"name": "A36", "fy": 300, "fu": 400, "tabulated": True}, "thickness": 4}
    welds = [weld | {"leg": 4, "built_out": True} for weld in joint_data()["welds"]]
    joint = lap(60, parts={"attached": overrated, "support": overrated}, welds=welds, electrode={"fexx": 550})
    (change,) = judged(aged(run_check(joint))).superseded
    assert change.after.utilization > change.before.utilization


def old_ruleset_from_the_stored_archive(tmp_path, name):
    archive = Archive(shutil.copy(FIXTURES / "format-1" / "archive.sqlite", tmp_path / "old.sqlite"))
    attached = [contents.rulesets(embedded.attached_files(archive.pdf(each.entry))) for each in archive.reports()]
    return next(ruleset for rulesets in attached for ruleset in rulesets if ruleset.name == name)


def test_the_shipped_list_supersedes_a_yielded_plate_that_the_first_iiw_ruleset_passed(tmp_path):
    parts = {"attached": {"steel": "A36", "thickness": 5}, "support": {"steel": "A36", "thickness": 16}}
    welds = [{"pattern": "two_vertical", "b": 5, "d": 200, "side": "outside", "leg": 10}]
    joint = make_joint(type="tee", parts=parts, welds=welds, loads=[{"Fz": 330}])  # 330 MPa in the plate
    (change,) = judged(
        aged(run_check(joint, old_ruleset_from_the_stored_archive(tmp_path, "iiw-r617:1974")))
    ).superseded
    assert (change.after.verdict, change.unsafe) == ("fail", True)
    assert "no-base-metal-clause" in [each.id for each in change.corrections]


def test_an_electrode_given_by_name_takes_todays_strengths():
    def todays_yield(fy):
        files = aged(run_check(lap(50, electrode={"name": "E6010", "fexx": "60 ksi", "fy": fy, "fu": "62 ksi"})))
        return today.joint_for(files, None).electrode.fy / 6.894757

    assert (todays_yield("50 ksi"), todays_yield("55 ksi")) == pytest.approx((48, 55))


def test_verify_exits_with_4_and_gives_both_verdicts(too_generous, tmp_path):
    (path := tmp_path / "old.pdf").write_bytes(old_report(run_check(lap(130), too_generous)))
    result = weldcheck("verify", path, "--trust", save(AUTHOR, tmp_path)[1])
    text = " ".join(result.stdout.split())
    assert (result.exit_code, text.split()[0]) == (4, "SUPERSEDED")
    assert "says PASS, utilization 0.847; today it is FAIL, utilization 1.058" in text
    assert "fillets (unsafe side)" in text
    assert "a signer is not trusted" in " ".join(weldcheck("verify", path).stdout.split())
    found = json.loads(weldcheck("verify", path, "--json").stdout)
    assert (found["result"], found["corrections"][0]["id"]) == ("superseded", "fillets")
    assert weldcheck("archive", "add", path).exit_code == 3
    assert "superseded" in weldcheck("archive", "add", path, "--accept-unknown").stdout


@pytest.mark.slow
def test_the_archive_lists_superseded_reports_with_the_unsafe_first(monkeypatch):
    list_only(monkeypatch, correction("generous"), correction("strict", unsafe=False))
    generous, strict = old_ruleset(monkeypatch, 1.25), old_ruleset(monkeypatch, 0.8, "0.8.0")
    archive = Archive()
    archive.add(old_report(run_check(lap(50))))
    assert weldcheck("archive", "recheck").exit_code == weldcheck("archive", "verify").exit_code == 0
    for force, ruleset in ((110, strict), (60, generous), (130, generous)):
        archive.add(old_report(run_check(lap(force), ruleset)))
    result = weldcheck("archive", "recheck", "--json")
    listed = [(each["id"], each["unsafe"], each["corrections"][0]["id"]) for each in json.loads(result.stdout)]
    assert (result.exit_code, listed) == (4, [(4, True, "generous"), (3, True, "generous"), (2, False, "strict")])
    assert "3 of 4 archived reports are superseded" in weldcheck("archive", "recheck").stdout
    assert json.loads(weldcheck("archive", "recheck", "-s", "aws", "--json").stdout)[0]["id"] == 4
    result = weldcheck("archive", "verify", "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["intact"], [each["entry"] for each in found["superseded"]]) == (4, True, [3, 4, 2])
    assert weldcheck("archive", "verify").stdout.startswith("SUPERSEDED")


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ({}, True),
        ({"type": ["tee", "lap"], "weld_kind": "fillet", "steel": "A3*", "electrode": "E70XX"}, True),
        ({"attached_shape": "none", "weld_has": "side", "basis": "service", "clause": "fillet-shear"}, True),
        ({"type": "lap", "joint_has": "cycles"}, False),
        ({"clause": "plug-shear"}, False),
        ({"basis": "other"}, False),
        ({"least_welds": 3}, False),
    ],
)
def test_conditions(condition, holds):
    assert Condition.model_validate(condition).holds(run_check(lap(50)).result.to_dict()) is holds


def test_the_shipped_list_is_of_earlier_releases_and_of_rulesets_that_exist():
    listed = listing.corrections()
    assert len({each.id for each in listed}) == len(listed) > 0
    head = summary.outlines(run_check(lap(50)).result.to_dict())[0]
    for each in listed:
        for release in each.releases:
            assert head.model_copy(update={"weldcheck_version": release}).of_earlier_release, each.id
        for pattern in each.rulesets:
            assert listing.matches(library.released(), [pattern]), each.id
