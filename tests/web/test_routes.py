"""What the page asks of the server, without a browser."""

import re

import pytest

from compliance import check, load_joint
from compliance.audit.signing import keys
from compliance.audit.signing.issuing import issue
from compliance.joint import document
from compliance.rules import library
from compliance.rules.runs import run_check
from compliance.web import catalog
from tests.helpers import BRACKET, FIXTURES, joint_data
from tests.web.support import form

JOINT = document.read(BRACKET).data


@pytest.mark.slow
@pytest.mark.parametrize("example", catalog.offered()["examples"], ids=lambda example: example["name"])
def test_each_example_passes_and_shows_under_every_standard(client, example):
    assert 'data-verdict="pass"' in client.post("/ui/result", files=form(example)).text
    for standard in library.shipped_files():
        verdict = check(load_joint(example), standard).verdict
        assert (
            f'data-verdict="{verdict}"' in client.post("/ui/result", files=form(example | {"standard": standard})).text
        )


def test_each_offered_material_is_known():
    offered = catalog.offered()
    for steel in offered["steels"]:
        part = {"steel": steel, "thickness": 10}
        assert load_joint(joint_data(parts={"attached": part, "support": part})).parts.support.steel.by_name
    assert all(load_joint(joint_data(electrode=name)).electrode.name == name for name in offered["electrodes"])


def test_a_comparison_says_why_the_standards_differ_and_what_is_unchecked(client):
    page = client.post("/ui/result", files=form(JOINT), data={"compared": ["aws", "eurocode", "iiw-fatigue"]}).text
    assert 'data-verdict="incomplete"' in page and "Not checked" in page
    assert re.search(r"Load basis</td>\s*<td[^>]*><b>1.500", page) and "set by the parent metal" in page
    assert "iiw-fatigue:2016 gives no utilization" in page and "against the angle of loading" in page


def test_a_size_limit_that_fails_is_named_beside_a_low_utilization(client):
    joint = joint_data(welds=[{"pattern": "box", "b": 200, "d": 200, "leg": 3}])
    assert "a size limit fails" in client.post("/ui/result", files=form(joint)).text.partition(">")[0]


def test_a_saved_joint_reads_back_as_it_was_written(client):
    awkward = ["null", "~", "", "010", "NO", "8,5", '1-1/2"', "a: b", "# c", "[d", "*e", "<<", "é😀", "two\nlines"]
    written = JOINT | {"unknown": awkward, "others": dict.fromkeys(awkward[:2] + awkward[3:11], "1"), "none": None}
    reply = client.post("/ui/save", files=form(written))
    assert "Bracket-B1.yaml" in reply.headers["content-disposition"]
    assert list(client.post("/ui/open", content=reply.content).json().items()) == list(written.items())


@pytest.mark.parametrize(
    "table", ["id,basis,Fy [kN]\nA,service,-120\n", "id,basis,Fy [kN],Mz [kNm]\nA,service,-9,-30\n"]
)
def test_a_joint_saved_with_a_table_checks_as_it_did_on_the_page(client, tmp_path, table):
    (tmp_path / "loads.csv").write_text(table)
    (tmp_path / "saved.yaml").write_bytes(client.post("/ui/save", files=form(JOINT, table.encode())).content)
    saved, shown = check(load_joint(tmp_path / "saved.yaml")), check(load_joint(BRACKET, tmp_path / "loads.csv"))
    assert saved.utilization == shown.utilization != check(load_joint(BRACKET)).utilization


def test_sizing_changes_the_fillets_and_nothing_else(client):
    welds = [
        {"Throat": "9", "from": ["0", "0"], "to": ["100", "0"], "process": "smaw"},
        {"legs": ["9", "10"], "from": ["0", "80"], "to": ["100", "80"]},
    ]
    joint = JOINT | {"welds": welds, "loads": [{"Fx": "130 kN"}]}
    sized = client.post("/ui/size", files=form(joint)).json()["joint"]
    assert sized["welds"][0] == {"leg": "7", "from": ["0", "0"], "to": ["100", "0"], "process": "smaw"}
    assert sized | {"welds": welds} == joint and check(load_joint(sized)).verdict == "pass"


def test_sizing_changes_nothing_if_no_leg_passes(client):
    reply = client.post("/ui/size", files=form(joint_data(loads=[{"Fx": 5000}]))).json()
    assert reply["joint"] is None and reply["message"].startswith("No leg can pass")


def test_pasted_cells_keep_their_units_and_the_joints_lever_arm(client):
    reply = client.post("/ui/paste", files=form(JOINT, b"Case\tFx\tFy [N]\r\nD\t2,5\t-30000\r\n")).json()
    assert reply["joint"]["loads"] == [
        {"id": "D", "basis": "service", "Fx": "2.5", "Fy": "-30", "at": ["286", "127", "0"]}
    ]
    assert "taken as service" in reply["notes"][-1]


def test_pasted_cells_that_need_settings_stay_a_table_and_those_with_no_heading_are_refused(client):
    export = (FIXTURES / "tables" / "sap2000-frames.tsv").read_bytes()
    assert client.post("/ui/paste", files=form(JOINT, export)).json()["joint"] is None
    assert "heading row" in client.post("/ui/paste", files=form(JOINT, b"1\t2\n")).json()["detail"]


@pytest.fixture(scope="module")
def pdf():
    return issue(run_check(load_joint(BRACKET)), keys.generate("Another key"))


@pytest.mark.slow
def test_a_colleagues_report_is_verified_archived_found_and_rejected(holder, services, pdf):
    assert "signer unknown" in holder.post("/ui/verify", content=pdf).text
    report = holder.post("/ui/archive/add", content=pdf).json()
    link, path = f'href="#review/{report["id"]}"', f"/ui/archive/{report['id']}"
    assert link in holder.get("/ui/archive", params={"words": report["joint"].upper()}).text
    assert link not in holder.get("/ui/archive", params={"words": "nonesuch"}).text
    assert link not in holder.get("/ui/archive", params={"review": "rejected"}).text
    assert holder.get(f"{path}/pdf").content == pdf
    assert holder.post(f"{path}/review", data={"decision": "rejected"}).status_code == 422
    assert (
        holder.post(f"{path}/review", data={"decision": "rejected", "comment": "<i>No"}).json()["review"] == "rejected"
    )
    assert "&lt;i&gt;No" in holder.get(path).text
    assert services.archive.report(report["id"]).deciding.facts.signer == "Test key"


def test_an_earlier_release_s_report_says_at_the_top_what_was_not_compared(holder):
    page = holder.post("/ui/verify", content=(FIXTURES / "release-0.2" / "own-ruleset.pdf").read_bytes()).text
    heading, answers = page.split('id="verification"')
    assert "pages not compared" in heading and "Check this joint again from the file of the ruleset" in heading
    assert "pages not compared" in answers and "The record names weldcheck 0.2.0" in answers


def test_a_report_that_is_not_sound_shows_no_verdict_and_is_not_archived(holder, pdf):
    for content in (pdf + b"\n% added", pdf[:2000] + bytes([pdf[2000] ^ 1]) + pdf[2001:], b"not a PDF"):
        page = holder.post("/ui/verify", content=content).text
        assert "not sound" in page and "utilization" not in page and "data-action" not in page
        assert holder.post("/ui/archive/add", content=content).status_code == 422
    assert holder.get("/ui/archive/1").status_code == 422


@pytest.mark.slow
def test_a_comparison_with_a_table_is_archived_and_opens_as_a_revision(holder):
    table = (FIXTURES / "tables" / "loads.csv").read_bytes()
    holder.post("/ui/archive", files=form(JOINT))
    placed = JOINT | {"load_table": {"at": [286, 127]}}
    report = holder.post("/ui/archive", files=form(placed, table), data={"compared": ["aws", "csa"]}).json()
    assert (report["revision"], report["standards"]) == (2, ["aws-d1.1:2020", "csa-s16:2019"])
    page = holder.get(f"/ui/archive/{report['id']}").text
    assert ">sound<" in page and "Changed since" in page and "How loads.csv was read" in page
    assert "Superseded" in holder.get("/ui/archive/1").text
