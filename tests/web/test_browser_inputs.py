"""A standard's own inputs in the form."""

import json

import pytest
from playwright.sync_api import expect

from tests.helpers import joint_data

pytestmark = pytest.mark.slow


def test_the_form_asks_for_the_inputs_of_the_chosen_standard(screen):
    screen.press("Bracket")
    expect(screen.field("inputs.quality")).to_have_count(0)
    screen.field("standard").select_option("as-4100:2020")
    expect(screen.field("inputs.quality").locator("option")).to_have_text(["(GP)", "SP", "GP"])
    screen.field("inputs.quality").select_option("SP")
    screen.brief()
    assert json.loads(screen.page.evaluate("sessionStorage.draft"))["joint"]["inputs"] == {"quality": "SP"}
    expect(screen.page.get_by_text("Weld category").first).to_be_visible()


def test_aluminium_in_an_opened_file_is_kept_and_is_incomplete(screen, tmp_path):
    parts = {"attached": {"steel": "6061-T6", "thickness": 12}, "support": {"steel": "A36", "thickness": 12}}
    (path := tmp_path / "rail.json").write_text(json.dumps(joint_data(parts=parts)))
    screen.open(path)
    assert screen.brief().startswith("INCOMPLETE")
    expect(screen.field("parts.attached.steel")).to_have_value("6061-T6")
    expect(screen.page.get_by_text("is aluminium by its name").first).to_be_visible()
