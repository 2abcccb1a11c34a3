"""Models and load tables over HTTP, and the Schedule page in headless Chromium."""

import json

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.helpers import BRACKET, FIXTURES, joint_data, weldcheck
from tests.schedule.support import TEMPLATE, TUBES, export, pulled, written
from tests.web.support import MARKUP, command, form

PULLED = export(pulled(T1=200, T2=1300))
LATIN = BRACKET.read_text(encoding="utf-8").replace("Bracket B1", "Träger").encode("cp1252")


def model(*tables, **changes):
    files = [("model", (f"frames{number}.csv", table)) for number, table in enumerate(tables)]
    return [("template", ("t", json.dumps(TEMPLATE | changes))), ("sections", ("sections.csv", TUBES)), *files]


def test_the_api_gives_the_schedule_that_the_command_prints(client, tmp_path):
    printed = weldcheck("schedule", *written(tmp_path, PULLED, TUBES), "--end", "start", "--json").stdout
    assert client.post("/api/schedule?end=start", files=model(PULLED)).text == printed
    assert client.post("/api/schedule?ends=start", files=model(PULLED)).status_code == 422
    assert "reads no ruleset file" in client.post("/api/schedule", files=model(PULLED, standard="own.yaml")).text


def test_the_api_takes_a_load_table(client):
    joint, table = FIXTURES / "tables" / "bracket.yaml", FIXTURES / "tables" / "loads.csv"
    files = form(joint.read_bytes(), table.read_bytes())
    assert client.post("/api/check", files=files).text == weldcheck("check", joint, "--json").stdout
    misspelt = client.post("/api/check", files={"joint": files["joint"], "loads": files["table"]})
    assert misspelt.status_code == 422  # and not a check of the joint's own loads


def test_signing_a_schedule_needs_the_token(client):
    assert {
        client.post(f"/ui/schedule/{route}", files=model(PULLED)).status_code for route in ("report", "archive")
    } == {403}


def test_a_row_of_a_model_in_several_files_opens_with_all_its_loads(client):
    second = export(pulled(T1=700)).replace("C1", "C2")
    opened = client.post("/ui/schedule/row", files=model(PULLED, second), data={"member": "T1", "end": "end"}).json()
    assert [(load["id"], load["Fz"]) for load in opened["joint"]["loads"]] == [("C1", "200"), ("C2", "700")]
    bare = model(export(pulled(T1=1), "LinStatic"), export(pulled(T1=1), "LinStatic").replace("C1", "C2"))
    assert client.post("/ui/schedule/row", files=bare, data={"member": "T1", "end": "end"}).status_code == 422


def test_pasted_bare_load_cases_stay_a_table_and_incomplete(client):
    joint = joint_data(load_table={"axes": 2, "end": "start", "basis": "service", "at": "centroid"})
    files = form(joint, export(pulled(T1=1), "LinStatic"))
    assert client.post("/ui/paste", files=files).json()["joint"] is None
    assert any("combin" in reason for reason in client.post("/api/check", files=files).json()["reasons"])


def test_a_guessed_code_page_is_told(client, tmp_path):
    for route in ("/ui/open", "/api/check"):
        assert "Windows-1252" in client.post(route, content=LATIN).headers["Weldcheck-Warning"]
        assert "Weldcheck-Warning" not in client.post(route, content=BRACKET.read_bytes()).headers
    (tmp_path / "joint.yaml").write_bytes(LATIN)
    assert "Windows-1252" in weldcheck("batch", tmp_path / "joint.yaml").stderr


@pytest.mark.slow
def test_from_a_dropped_model_to_a_signed_schedule(screen, server, tmp_path):
    page, name = screen.page, MARKUP.replace('"', "")
    _, _, frames, _, sections = written(tmp_path, export(pulled(T1=200, T2=1300, **{name: 5})), TUBES)
    screen.go("Schedule")
    sections.write_text("member,section\nT1,CHS 168.3x10\nT2,CHS 168.3x10\n")
    (steels := tmp_path / "grades.csv").write_text("Member No.;Steel type\nT*;S355\n")
    screen.drop(frames, sections, steels)
    expect(page.locator("[name=members] option")).to_have_count(3)
    for key, value in {"basis": "factored", "end": "start", "standard": "en-1993-1-8:2005", "units": "mm"}.items():
        page.select_option(f"#schedule-form [name={key}]", value)
    page.fill("#schedule-form [name=steel]", "S355")
    screen.press("Make the schedule")
    names = page.locator("#scheduled .member-ends tbody td:first-child")
    expect(names).to_have_text(["T1 start", "T2 start", f"{name} start"])
    screen.press("Utilization")
    expect(names.first).to_have_text("T2 start")
    rows = list(openpyxl.load_workbook(screen.download("Excel", tmp_path))["Schedule"].values)
    assert [row[5] for row in rows[1:]] == ["pass", "pass", "error"]
    assert command(server.home, "verify", screen.download("Signed PDF", tmp_path)).returncode == 0

    names.first.get_by_role("button").click()
    screen.told("T2 start")
    assert screen.brief().startswith("PASS") and f"{rows[2][8]:.3f}" in screen.brief()

    screen.go("Schedule")
    screen.press("Archive")
    page.get_by_role("link", name="Review it").click()
    expect(page.locator("#report .member-ends tbody tr")).to_have_count(3)
    screen.go("Schedule")
    page.select_option("#schedule-form [name=members]", "T1")
    expect(page.locator("#schedule-pdf")).to_be_disabled()
    screen.press("Make the schedule")
    expect(names).to_have_text(["T1 start"])
