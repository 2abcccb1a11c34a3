"""Reports of release 0.1.0 whose load table was misread. Each record here has that release's words."""

import pytest

from compliance.audit.verifying.verification import verify
from compliance.joint.document import Document
from compliance.joint.reader import joint_with_table
from compliance.rules.runs import run_check
from tests.audit.superseded import let_any_release_write_anything, old_report
from tests.audit.support import BOTH
from tests.helpers import joint_data

REPLACES = "The load table replaces the joint file's own loads (LC1), which were not checked."
NOT_AT = (
    "The load table's forces act at the centroid of the throat area, since it has moment columns, and NOT at "
    "(300, 40, 0) mm as the joint's own do; --at or load_table.at changes that."
)
OTHERWISE = "The load table's forces act at each row's y, and otherwise at the centroid of the throat area."


@pytest.fixture(autouse=True)
def made_here(monkeypatch):
    let_any_release_write_anything(monkeypatch)


def verified(table, settings, **stored):
    joint = joint_with_table(Document("joint", joint_data(loads=None)), table, "t.csv", {"basis": "service"} | settings)
    return verify(old_report(run_check(joint, "aws"), lambda record: _as_stored(record, stored)), BOTH)


def _as_stored(record, stored):
    table = record["load_table"]
    first = record["assumptions"].index(table["notes"][0])
    record["assumptions"][first : first + len(table["notes"])] = stored.get("notes", table["notes"])
    table.update(stored)
    del table["unsettled"]


@pytest.mark.parametrize(
    ("stored", "correction"),
    [
        ({"notes": [REPLACES, NOT_AT]}, "table-lever-arm"),
        ({"notes": [REPLACES, OTHERWISE]}, "table-lever-arm"),
        ({"notes": [OTHERWISE]}, None),
        ({"mapping": ["Columns that were not read: Pręt/Węzeł/Przypadek."]}, "table-of-another-program"),
        ({"mapping": ["Columns that were not read: Node, Fr, Mr."]}, "table-of-another-program"),
        ({"mapping": ["Columns that were not read: Date/Author, D/C, Frame."]}, None),
        (
            {"layout": "SAP2000 joint reactions", "mapping": ["Columns that were not read: Frame."]},
            "table-joint-forces",
        ),
    ],
)
def test_a_report_whose_table_was_misread_is_superseded(stored, correction):
    found = verified("id,Fx [kN]\nA,20", {}, **stored)
    assert (found.result, found.unsafe) == (("superseded", True) if correction else ("sound", False))
    assert [each.id for each in found.corrections] == [correction] * bool(correction)


@pytest.mark.parametrize(("second", "result"), [("Live", "superseded"), ("ULS", "sound")])
def test_a_report_on_bare_load_cases_is_superseded(second, result):
    rows = "".join(f"1,{name},Combination,20\n" for name in ("Dead", second))
    found = verified(f"Joint,OutputCase,CaseType,F1 kN\n{rows}", {"axes": "y=2,z=3"})
    assert found.result == result
    assert [change.after.verdict for change in found.superseded] == ["incomplete"] * (result == "superseded")
