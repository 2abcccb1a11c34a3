"""Files that release 0.2.0 wrote. Every later one must open them, so never make them again to mend this test."""

import json
import shutil

import pytest

from compliance.audit.archive.archive import Archive
from compliance.audit.archive.inspection import inspect
from compliance.audit.verifying.trust import Trust
from compliance.audit.verifying.verification import verify
from tests.audit.support import lap_report
from tests.helpers import FIXTURES

KEPT = FIXTURES / "release-0.2"


def trust():
    return Trust.load([KEPT / "author.crt", KEPT / "reviewer.crt"])  # they have no date of expiry


def verified(name):
    return verify((KEPT / name).read_bytes(), trust())


@pytest.mark.parametrize(
    ("name", "joint", "origin"),
    [
        ("report.pdf", "Shear tab", "shipped"),
        ("schedule.pdf", "Beam ends", "shipped"),
        ("own-ruleset.pdf", "Shear tab to shop rules", "own"),
    ],
)
def test_each_report_is_sound(name, joint, origin):
    found = verified(name)
    assert (found.result, found.faults, found.replay.differences) == ("sound", [], [])
    assert (found.report.joint, found.report.verdict, found.report.release) == (joint, "pass", "0.2.0")
    assert found.rulesets[0].status == origin


def test_the_report_keeps_its_review_and_its_confirmation():
    found = verified("report.pdf")
    assert found.review == "approved"
    (confirmation,) = json.loads(found.record)["confirmations"]
    assert (confirmation["clause"], confirmation["status"]) == ("fillet-shear", "holds")


def test_the_archive_verifies_reads_and_grows(tmp_path):
    archive = Archive(shutil.copy(KEPT / "archive.sqlite", tmp_path / "archive.sqlite"))
    head = (KEPT / "head.txt").read_text().strip()
    found = inspect(archive, head, trust())
    assert (found.damage, found.head, found.untrusted) == (None, head, [])
    stored = [archive.pdf(report.newest) for report in archive.reports()]
    assert stored == [(KEPT / name).read_bytes() for name in ("report.pdf", "schedule.pdf", "own-ruleset.pdf")]
    assert archive.add(lap_report()).entry.previous == head


def test_no_private_key_is_kept():
    assert not [path.name for path in KEPT.iterdir() if b"PRIVATE KEY" in path.read_bytes() or path.suffix == ".p12"]
