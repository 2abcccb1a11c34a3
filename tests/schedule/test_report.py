"""A schedule's report verifies, replays and archives like any other."""

import json
from functools import cache

import pytest

from compliance.audit import contents, embedded, schedules
from compliance.audit.archive.archive import Archive
from compliance.audit.corrections import today
from compliance.audit.signing.issuing import issue
from compliance.audit.verifying import replay
from compliance.audit.verifying.pages import banner
from compliance.audit.verifying.verification import verify
from compliance.errors import InputError
from compliance.rules import library
from compliance.rules.record import to_json
from tests.audit.superseded import correction, list_only
from tests.audit.support import AUTHOR, BOTH
from tests.helpers import weldcheck
from tests.schedule.support import TUBES, export, pulled, run_of, written

START = {"load_table": {"basis": "factored", "end": "start", "at": [0, 0, 10]}}


@cache
def run(force=1300):
    """One type, and a member with no section."""
    return run_of(export(pulled(T1=200, T2=force, **{"<b>T3": 5})), TUBES, **START)


@cache
def report(force=1300):
    return issue(run(force), AUTHOR)


def replayed(name, alter):
    files = {each.name: each.content for each in schedules.attachments(run())}
    files[name] = alter(files[name])
    return replay.replay(files, contents.rulesets(files))


def in_record(change):
    def alter(content):
        record = json.loads(content)
        change(record)
        return to_json(record).encode()

    return alter


def test_it_is_sound_and_has_the_verdict_of_all_its_rows():
    found = verify(report(), BOTH)
    assert (found.result, found.replay.status, found.pages.compared) == ("sound", "agrees", "all")
    assert (found.report.joint, found.report.verdict, run().records[0].verdict) == ("Beam ends", "incomplete", "pass")
    first = embedded.page_texts(report(), slice(1))[0]
    assert banner.differences(first, run().result.to_dict()) == []
    assert all(words in embedded.squeezed(first) for words in ("2of3pass", "weldtypes", "<b>t3start", "notchecked"))


@pytest.mark.parametrize(
    "change",
    [
        lambda record: record["rows"][0].update(leg=4.0),  # of a row that has no record
        lambda record: record["rows"][0].pop("leg"),
        lambda record: record["rows"].pop(),
        lambda record: record["types"][0].update(leg=5.0),
        lambda record: record.update(verdict="pass"),
        lambda record: record["records"][0].update(utilization=0.1),
    ],
)
def test_a_schedule_that_does_not_follow_from_its_inputs_differs(change):
    assert replayed(contents.RECORD, in_record(change)).status == "differs"


def test_the_loads_of_every_end_are_replayed():
    assert replayed(contents.LOADS, lambda content: content.replace(b"200000.0", b"300000.0")).status == "differs"
    with pytest.raises(InputError, match="does not hold the cases"):
        replayed(contents.LOADS, lambda content: b"".join(content.splitlines(keepends=True)[:-1]))


def test_an_earlier_release_s_schedule_that_holds_today_is_not_superseded():
    def earlier(record):
        for each in (record, *record["records"]):
            each["weldcheck_version"] = "0.0.9"

    found = replayed(contents.RECORD, in_record(earlier))
    assert (found.status, found.superseded) == ("agrees", [])


def as_of_0_2(member_with_note):
    """The schedule's attachments as of 0.2.0, with the note that it gave a member's service combinations."""
    note = "The model calls C1 serviceability combinations, but `basis` is factored."
    files = {each.name: each.content for each in schedules.attachments(run())}
    signed, job = json.loads(files[contents.RECORD]), json.loads(files[contents.ENDS])
    for each in (signed, *signed["records"]):
        each["weldcheck_version"] = "0.2.0"

    tables = [end["loading"]["load_table"] for end in job["ends"] if end["member"] == member_with_note]
    if member_with_note == signed["types"][0]["member"]:
        tables.append(signed["records"][0]["load_table"])
    for table in tables:
        table["notes"] = [*table["notes"], note]
    return files | {contents.RECORD: to_json(signed).encode(), contents.ENDS: json.dumps(job).encode()}


@pytest.mark.parametrize("member", ["T1", "T2"])  # T2 sets the size, and so only it has a record
def test_a_schedule_is_superseded_if_the_table_of_any_member_end_was_misread(member):
    files = as_of_0_2(member)
    (change,) = replay.replay(files, contents.rulesets(files)).superseded
    assert [each.id for each in change.corrections] == ["table-service-combinations"]
    assert (change.unsafe, change.after) == (True, None)
    assert change.before.standard.endswith(f"{member} start")


def test_a_schedule_whose_tables_were_read_rightly_is_not_superseded():
    files = as_of_0_2(member_with_note=None)
    assert replay.replay(files, contents.rulesets(files)).superseded == []


@pytest.mark.parametrize(
    "forge",
    [
        lambda record: record.update(verdict="pass"),  # one end could not be checked
        lambda record: record.update(utilization=0.1),
        lambda record: next(row for row in record["rows"] if row["verdict"] == "error").update(verdict="pass"),
    ],
)
def test_no_correction_explains_a_schedule_at_odds_with_its_rows(monkeypatch, forge):
    list_only(monkeypatch, correction("everything", releases="0.2.0", changes="*"))
    files = as_of_0_2(member_with_note=None)
    files[contents.RECORD] = in_record(forge)(files[contents.RECORD])
    assert replay.replay(files, contents.rulesets(files)).status == "differs"


def test_a_replaced_ruleset_that_is_stricter_is_an_unsafe_change(monkeypatch):
    monkeypatch.setattr(today, "ruleset_for", lambda attached: library.find("csa-s16"))  # which allows this ring less
    (change,) = schedules.changes(run().result.to_dict(), run())
    assert change.unsafe and change.after.is_worse_than(change.before)


@pytest.mark.slow
def test_it_is_archived_compared_and_checked_again():
    for force in (1300, 1000):
        Archive().add(report(force))
    assert "W1: T2 start: pass" in weldcheck("archive", "show", 1).stdout
    assert "rows[T2 start].leg" in weldcheck("archive", "diff", 2).stdout
    assert weldcheck("archive", "verify").exit_code == 0
    files = embedded.attached_files(report())
    # The simplified method gives a transverse fillet 1 / sqrt(1.5) of its strength, so the legs as built now fail.
    stored = json.loads(files[contents.ENDS])
    stored["details"][0]["joint"]["options"] = {"method": "simplified"}
    files[contents.ENDS] = json.dumps(stored).encode()
    assert schedules.as_built_under(files, run().result.to_dict(), "en-1993-1-8").verdict == "fail"


def test_nothing_is_signed_if_nothing_was_checked():
    with pytest.raises(InputError, match="no member end could be checked"):
        issue(run_of(export(pulled(X=5)), TUBES), AUTHOR)


@pytest.mark.slow
def test_the_commands_verify_and_recheck_an_archived_schedule(tmp_path):
    pdf = tmp_path / "welds.pdf"
    files = written(tmp_path, export(pulled(T1=200, T2=1300)), TUBES, **START)
    assert weldcheck("schedule", *files, "--pdf", pdf, "--archive").exit_code == 0
    assert weldcheck("verify", pdf).stdout.startswith("SOUND")
    assert "0 of 1 archived reports are superseded" in weldcheck("archive", "recheck").stdout
    [rechecked] = json.loads(weldcheck("archive", "recheck", "-s", "csa", "--json").stdout)
    assert (rechecked["before"]["standard"], rechecked["after"]["standard"]) == ("en-1993-1-8:2005", "csa-s16:2019")
