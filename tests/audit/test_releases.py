"""A report of another release says what was not compared, and one that its release could not have made is unsound.

What each release had is taken from its own source and manual. The forgeries start from reports that it really made.
"""

import json
import shutil

import pytest

from compliance.audit import contents, embedded, summary
from compliance.audit.archive import store
from compliance.audit.corrections import undetectable
from compliance.audit.releases import listing
from compliance.audit.releases.claim import claim_of
from compliance.audit.verifying.headlines import left_out
from compliance.rules import library
from compliance.rules.library.history import THIS_RELEASE, Release
from compliance.rules.record import to_json
from compliance.rules.runs import run_check, run_comparison
from tests.audit.superseded import correction, list_only
from tests.audit.support import AUTHOR, files_of, lap_report, lap_run, one_page, save, sign_as_author, verify_signed
from tests.helpers import FIXTURES, make_joint, weldcheck
from tools import abilities

OF_0_1 = FIXTURES / "format-1" / "report.pdf"
OF_0_2 = FIXTURES / "release-0.2" / "report.pdf"  # it has a confirmation
SCHEDULE = FIXTURES / "release-0.2" / "schedule.pdf"
OWN_RULESET = FIXTURES / "release-0.2" / "own-ruleset.pdf"
TRUST = [word for path in sorted(FIXTURES.glob("*/*.crt")) for word in ("--trust", path)]


def words(result):
    return " ".join(result.output.split())


def record_of(path):
    return contents.data(embedded.attached_files(path.read_bytes()), contents.RECORD)


def naming(release, result):
    """Return the result, changed so that every part of it names this release."""
    for each in summary.records_in(result):
        each["weldcheck_version"] = release
    if summary.is_schedule(result):
        result["weldcheck_version"] = release
    return result


def with_banner(files, result):
    """Return the attachments with this record, and a page that has only its banner and its hash."""
    record = to_json(result).encode()
    if summary.is_schedule(result):
        banner = f"PASS {len(result['rows'])} of {len(result['rows'])} pass"
    else:
        banner = f"{result['verdict'].upper()} utilization {result['utilization']:.3f}"
    return files | {contents.RECORD: record}, f"{banner} Record {store.sha256(record)}"


def relabelled(path, release):
    return with_banner(embedded.attached_files(path.read_bytes()), naming(release, record_of(path)))


def signed_file(folder, files, text):
    """Return the arguments that verify a report of these attachments, with its author trusted."""
    path = folder / "report.pdf"
    path.write_bytes(sign_as_author(one_page(files, text), AUTHOR))
    return path, "--trust", save(AUTHOR, folder)[1]


# What the heading says


@pytest.mark.parametrize(("path", "release"), [(OF_0_1, "0.1.0"), (OF_0_2, "0.2.0"), (SCHEDULE, "0.2.0")])
def test_the_heading_of_an_earlier_release_s_report_says_that_its_pages_were_not_compared(path, release):
    shown = weldcheck("verify", path, *TRUST)
    first_line = shown.stdout.splitlines()[0]
    assert shown.exit_code == 0
    assert first_line.startswith("SOUND (pages") and "not compared)" in first_line
    assert f"The record names weldcheck {release}" in words(shown).partition("1. Intact?")[0]
    assert "Do its pages agree? In part." in words(shown)

    found = json.loads(weldcheck("verify", path, "--json", *TRUST).stdout)
    assert (found["result"], found["pages"]["status"]) == ("sound", "agree")
    assert bool(found["warnings"]) == (path == SCHEDULE)
    assert found["release"] == {"named": release, "status": "earlier", "faults": []}
    assert found["not_compared"][0]["part"] == "pages"


def test_a_report_of_this_release_is_compared_in_full():
    found = verify_signed(files_of(lap_run()))
    assert (found.result, found.release.status, found.not_compared, found.warnings) == ("sound", "running", [], [])


def test_sentences_that_the_replay_does_not_confirm_are_named():
    result = lap_run().result.to_dict()
    result["assumptions"][0] = "Worded otherwise."
    found = verify_signed(files_of(lap_run()) | {contents.RECORD: to_json(result).encode()})
    assert [gap.part for gap in found.not_compared] == ["wording"]


def test_figures_that_a_correction_excuses_are_named(monkeypatch):
    list_only(monkeypatch, correction("groups", releases="0.2.0", changes="forces"))
    result = record_of(OF_0_2)
    result["group"]["J"] *= 2
    found = verify_signed(*with_banner(embedded.attached_files(OF_0_2.read_bytes()), result))
    assert found.result == "sound"
    assert [gap.part for gap in found.not_compared][:2] == ["pages", "figures"]


def test_the_parts_are_listed_in_words():
    assert left_out([]) == ""
    assert left_out(["pages", "figures", "pages", "wording"]) == "pages, figures and wording not compared"


def test_the_archive_says_which_entries_were_not_compared(tmp_path):
    archive = ("archive", "--file", shutil.copy(OF_0_2.with_name("archive.sqlite"), tmp_path / "old.sqlite"))
    (new := tmp_path / "new.pdf").write_bytes(lap_report())
    assert "not compared" not in weldcheck(*archive, "add", new, "--accept-unknown").output

    shown = weldcheck(*archive, "verify")
    assert shown.exit_code == 0
    assert shown.stdout.startswith("INTACT (pages not compared in 3 reports)")
    assert "Check this joint again from the file of the ruleset shop:2026" in words(shown)

    found = json.loads(weldcheck(*archive, "verify", "--json").stdout)
    assert found["intact"]
    assert [each["part"] for each in found["not_compared"]] == ["pages"] * 3
    _, schedule, own_ruleset = (each["entry"] for each in found["not_compared"])
    assert {each["entry"] for each in found["warnings"]} == {schedule, own_ruleset}


def test_adding_an_earlier_release_s_report_says_what_was_not_compared():
    shown = weldcheck("archive", "add", OWN_RULESET, *TRUST)
    assert shown.exit_code == 0
    assert "(pages not compared)" in words(shown) and "Check this joint again" in words(shown)


# A later release


def test_a_later_release_s_report_that_replays_is_sound_as_far_as_this_one_can_tell(tmp_path):
    files, text = with_banner(files_of(lap_run()), naming("99.0.0", lap_run().result.to_dict()))
    shown = weldcheck("verify", *signed_file(tmp_path, files, text))
    assert shown.exit_code == 0
    assert shown.stdout.startswith("SOUND (pages and corrections not compared)")
    assert "Release 99.0.0 is newer than this one" in words(shown)


def test_a_later_release_s_report_that_differs_is_unsound_with_advice_to_upgrade():
    result = naming("99.0.0", lap_run().result.to_dict()) | {"utilization": 0.123}
    found = verify_signed(*with_banner(files_of(lap_run()), result))
    assert (found.result, found.not_compared) == ("unsound", [])
    assert "upgrade weldcheck" in found.warnings[0]


# Records that their release could not have made


@pytest.mark.parametrize("path", [OF_0_2, SCHEDULE])
def test_signing_an_honest_record_again_leaves_it_sound(path):
    assert verify_signed(*relabelled(path, "0.2.0")).result == "sound"


def test_a_schedule_from_0_1_is_unsound_and_is_not_archived(tmp_path):
    arguments = signed_file(tmp_path, *relabelled(SCHEDULE, "0.1.0"))
    shown = weldcheck("verify", *arguments)
    assert (shown.exit_code, shown.stdout[:9]) == (1, "NOT SOUND")
    assert "0.1.0 could not have made its record: that release made no schedules" in words(shown)
    assert weldcheck("archive", "add", *arguments).exit_code == 1


def test_a_confirmation_from_0_1_is_unsound():
    found = verify_signed(*relabelled(OF_0_2, "0.1.0"))
    assert found.result == "unsound"
    assert "recorded no confirmations" in found.faults[0]


@pytest.mark.parametrize("release", ["0.0.9", "0.1.5", "0.2.1", "0.2", "0.02.0", "v0.2.0", "", f"{THIS_RELEASE} "])
def test_a_release_that_never_existed_is_unsound(release):
    found = verify_signed(*relabelled(OF_0_2, release))
    assert (found.result, found.release.status) == ("unsound", "impossible")
    assert "never released" in found.faults[0]


@pytest.mark.parametrize(
    ("forge", "reason"),
    [
        (lambda record: record.update(standard="as-4100:2020"), "did not ship as-4100:2020"),
        (lambda record: record.update(ruleset_version="1.1.0"), "shipped version 1.0.0 of"),
        (lambda record: record["joint"]["welds"][0].update(along="web"), "`joint.welds.along`"),
        (lambda record: record["joint"]["parts"]["support"].update(stiffened=True), "`joint.parts.support.stiffened`"),
        (lambda record: record["joint"]["options"].update(weld_factor=1.5), "`joint.options.weld_factor`"),
        (lambda record: record["joint"].update(load_table={"layout": "rfem"}), "`joint.load_table.layout: rfem`"),
        (lambda record: record.update(statements=[]), "`statements`"),
        (lambda record: record["trace"][0].update(limit_state="support"), "`trace.limit_state: support`"),
    ],
)
def test_what_came_with_0_2_cannot_be_in_a_record_of_0_1(forge, reason):
    result = record_of(OF_0_1)
    assert claim_of(result).status == "earlier"
    forge(summary.records_in(result)[0])
    (fault,) = claim_of(result).faults
    assert reason in fault


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_today_s_record_cannot_escape_the_comparison_of_its_pages_by_naming_an_earlier_release(release):
    result = naming(release, lap_run().result.to_dict())
    assert verify_signed(*with_banner(files_of(lap_run()), result)).result == "unsound"


def test_a_release_may_have_been_given_the_file_of_another_s_ruleset():
    result = record_of(OF_0_2)
    result["ruleset_version"] = "1.0.0"
    assert claim_of(result).status == "impossible"
    result["ruleset"]["shipped"] = False
    assert claim_of(result).status == "earlier"


def test_the_parts_of_a_report_name_one_release():
    comparison = run_comparison(make_joint(), ["aws", "iiw"]).result.to_dict()
    comparison["records"][0]["weldcheck_version"] = "99.0.0"
    schedule = record_of(SCHEDULE) | {"weldcheck_version": "0.1.0"}
    assert claim_of(comparison).status == claim_of(schedule).status == "impossible"


# The list of releases


def test_the_running_release_is_listed_as_it_is():
    assert listing.releases()[:2] == [Release(0, 1, 0), Release(0, 2, 0)]
    assert listing.releases()[-1] == THIS_RELEASE, "run: python -m tools.release"
    assert listing.abilities_of(THIS_RELEASE) == abilities.today(), "run: python -m tools.release"


def test_each_release_shipped_versions_whose_hashes_are_known():
    for release in listing.releases():
        for name, version in listing.abilities_of(release).rulesets.items():
            assert version in library.released()[name]


# A fault that no replay can find


def test_an_old_report_under_a_firm_s_ruleset_says_to_check_again_from_its_file():
    shown = weldcheck("verify", OWN_RULESET, *TRUST)
    assert shown.exit_code == 0
    assert "Check this joint again from the file of the ruleset shop:2026" in words(shown).partition("1. Intact?")[0]


def test_a_firm_s_ruleset_under_this_release_needs_no_warning():
    ruleset = contents.rulesets(embedded.attached_files(OWN_RULESET.read_bytes()))[0]
    assert undetectable.warnings_for(run_check(make_joint(), ruleset).result.to_dict(), [ruleset]) == []


def test_a_ruleset_that_extends_nothing_needs_no_warning():
    clause = {"id": "throat", "title": "Throat", "reference": "1", "limit_state": "weld_metal"}
    clause |= {"demand": "tau_par", "capacity": "0.3 * FEXX"}
    rules = {"id": "alone", "edition": "1", "version": "1.0.0", "title": "Alone", "basis": "service"}
    ruleset = library.from_text(json.dumps(rules | {"kinds": ["fillet"], "clauses": [clause]}), "alone.yaml")
    result = naming("0.2.0", run_check(make_joint(), ruleset).result.to_dict())
    assert undetectable.warnings_for(result, [ruleset]) == []


def test_an_earlier_schedule_warns_of_the_faults_that_it_cannot_show():
    warnings = " ".join(json.loads(weldcheck("verify", SCHEDULE, "--json", *TRUST).stdout)["warnings"])
    assert "section-list-lost-rows" in warnings
    assert "table-stations-short" in warnings
    assert "section-name-over-dimensions" not in warnings  # its model is a table of forces, with no dimensions
