import re

import pytest

from tests.helpers import BRACKET, ROOT, weldcheck
from tools import pages


@pytest.mark.parametrize("page", pages.PAGES)
def test_a_generated_page_is_current(page):
    assert (pages.DOCS / page).read_text(encoding="utf-8") == pages.text(page), "run: python -m tools.pages"


def test_the_readme_shows_the_real_output():
    shown = (ROOT / "README.md").read_text(encoding="utf-8").split("```\nPASS")[1].split("...\n")[0]
    assert weldcheck("check", BRACKET).stdout.startswith("PASS" + shown)


def test_every_link_in_the_docs_leads_to_a_file():
    files = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [(page, link) for page in files for link in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
