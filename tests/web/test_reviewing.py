"""What the Review page shows of old, superseded, rejected and disputed reports."""

from compliance.audit.archive.review import countersign
from compliance.audit.signing import keys
from compliance.rules.runs import run_check
from tests.audit.superseded import correction, let_any_release_write_anything, list_only, old_report, old_ruleset
from tests.audit.support import REVIEWER, lap_report
from tests.helpers import FIXTURES, make_joint


def test_a_report_of_the_first_release_opens_with_its_working(holder):
    page = holder.post("/ui/verify", content=(FIXTURES / "format-1" / "report.pdf").read_bytes()).text
    for words in ("signer unknown", "banner", "fillet-shear"):
        assert words in page


def test_a_superseded_report_shows_both_verdicts_and_the_correction(holder, monkeypatch):
    let_any_release_write_anything(monkeypatch)
    list_only(monkeypatch, correction("fillets", title="Fillets were overrated"))
    pdf = old_report(run_check(make_joint(loads=[{"Fx": 130}]), old_ruleset(monkeypatch, 1.25)))
    entry = holder.post("/ui/archive/add", content=pdf).json()["id"]
    for page in (holder.post("/ui/verify", content=pdf).text, holder.get(f"/ui/archive/{entry}").text):
        for words in ("unsafe side", "PASS, utilization 0.8", "FAIL, utilization 1.058", "Fillets were overrated"):
            assert words in page
        assert "badge pass" not in page


def test_conflicting_reviews_are_shown_and_the_download_is_the_rejected_copy(holder):
    rejected = countersign(lap_report(), REVIEWER, "rejected", "Wrong steel")
    for pdf in (rejected, countersign(lap_report(), keys.generate("Test chief"), "approved")):
        holder.post("/ui/archive/add", content=pdf)
    assert "conflicting" in holder.get("/ui/archive", params={"review": "conflicting"}).text
    page = holder.get("/ui/archive/1").text
    assert "approved on another copy by Test chief" in page
    assert "REJECTED by Test reviewer: Wrong steel" in page
    assert holder.get("/ui/archive/1/pdf").content == rejected
