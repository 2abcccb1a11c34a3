"""Either renderer's report is signed, reviewed and verified alike, with or without Pango."""

import io
import os
import subprocess
import sys
from collections import Counter

import pytest
from pypdf import PdfReader

from compliance import load_joint
from compliance.audit import embedded
from compliance.audit.archive.review import countersign
from compliance.audit.signing.issuing import issue
from compliance.audit.verifying.verification import verify
from compliance.errors import InputError
from compliance.report import pdf as layout
from compliance.report.pdf import NamedSigner, fonts, pluto, render, renderers, weasy
from compliance.rules.runs import run_check
from tests.audit.support import AUTHOR, BOTH, REVIEWER
from tests.helpers import BRACKET, ROOT, make_joint, weldcheck
from tests.report.support import need

pytestmark = pytest.mark.slow


@pytest.fixture(params=["weasyprint", "plutoprint"])
def renderer(request, monkeypatch):
    monkeypatch.setenv(renderers.VARIABLE, need(request.param))
    return request.param


def remove_both(monkeypatch):
    monkeypatch.setattr(weasy, "load", lambda: None)
    monkeypatch.setattr(pluto, "load", lambda: None)


def assert_pdfa(reader):
    """What signing could undo: the metadata, and the fonts of the signatures' blocks."""
    xmp, info = reader.xmp_metadata, reader.metadata
    assert 'pdfaid:part="3"' in xmp.stream.get_data().decode()
    assert (xmp.dc_title["x-default"], xmp.dc_creator, xmp.xmp_creator_tool) == (
        info.title,
        [info.author],
        info.creator,
    )
    objects = [reader.get_object(number) for number in {*reader.xref[0], *reader.xref_objStm} - {0}]
    composite = [each for each in objects if isinstance(each, dict) and each.get("/Subtype") == "/CIDFontType2"]
    assert composite and all("/CIDToGIDMap" in font for font in composite)


def test_a_reviewed_report_of_long_tables_and_many_scripts_verifies_with_no_renderer(renderer, monkeypatch):
    welds = [{"id": "w" * (1 + i), "leg": 6, "from": [0, 20 * i], "to": [100 + i, 20 * i]} for i in range(50)]
    joint = make_joint(name="Öse Ψ Жук Việt 日１ חיבור 12 של 34", welds=welds)
    pdf = countersign(issue(run_check(joint), AUTHOR), REVIEWER, "approved", "Согласовано " * 15)
    assert embedded.creator_of(pdf).endswith(renderer)
    assert "ÖseΨЖукViệt[U+65E5][U+FF11]" in "".join(embedded.page_texts(pdf)[0].split())
    assert_pdfa(PdfReader(io.BytesIO(pdf), strict=True))
    remove_both(monkeypatch)
    found = verify(pdf, BOTH)
    assert (found.result, found.pages.compared, len(found.signatures)) == ("sound", "all", 2)


def test_a_changed_number_is_found(renderer, monkeypatch):
    true = layout.report_html
    with monkeypatch.context() as forging:
        forging.setattr(layout, "report_html", lambda *arguments: true(*arguments).replace("58.03", "38.03"))
        pdf = issue(run_check(load_joint(BRACKET)), AUTHOR)
    assert verify(pdf, BOTH).pages.status == "differ"


def test_both_print_the_same_characters():
    record, signer = run_check(load_joint(BRACKET)).result, NamedSigner("A", True, "ab")
    texts = [embedded.page_texts(render(record, [], signer, None, need(r)).pdf) for r in ("weasyprint", "plutoprint")]
    one, other = (Counter("".join("".join(pages).split())) for pages in texts)
    assert one == other


def test_with_neither_it_says_how_to_install_pango(monkeypatch):
    remove_both(monkeypatch)
    with pytest.raises(InputError) as error:
        renderers.choose("auto")
    assert weasy.how_to_install() in str(error.value)


def test_an_unknown_renderer_in_the_environment(monkeypatch):
    monkeypatch.setenv(renderers.VARIABLE, "prince")
    with pytest.raises(InputError, match=r"WELDCHECK_RENDERER.*use auto, weasyprint or plutoprint"):
        renderers.choose()


@pytest.mark.skipif(sys.platform != "linux", reason="it hides Pango by way of Linux's loader")
def test_plutoprint_takes_over_where_pango_and_fonts_are_missing(tmp_path):
    need("plutoprint")
    (tmp_path / "libpango-1.0.so.0").touch()
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    bare = {"LD_LIBRARY_PATH": str(tmp_path), "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"), renderers.VARIABLE: ""}
    command = [sys.executable, "-m", "compliance", "check", BRACKET, "--pdf", tmp_path / "a.pdf"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, env=os.environ | bare)
    assert done.returncode == 0 and done.stdout.startswith("PASS"), done.stderr
    assert embedded.creator_of((tmp_path / "a.pdf").read_bytes()).endswith("plutoprint")


def test_weasyprint_leaves_no_copy_of_the_fonts_behind(tmp_path):
    (temporary := tmp_path / "tmp").mkdir()
    flags = ["--pdf", tmp_path / "a.pdf", "--renderer", need("weasyprint")]
    command = [sys.executable, "-m", "compliance", "check", BRACKET, *flags]
    subprocess.run(command, capture_output=True, check=True, cwd=ROOT, env=os.environ | {"TMPDIR": str(temporary)})
    assert list(temporary.iterdir()) == []


def test_the_flag_reaches_a_batchs_workers_and_ends_with_the_command(tmp_path, monkeypatch):
    monkeypatch.delenv(renderers.VARIABLE, raising=False)
    files = BRACKET, ROOT / "compliance/jobs/post.yaml"
    weldcheck("batch", *files, "--pdf-dir", tmp_path / "out", "-j", 2, "--renderer", need("plutoprint"))
    makers = [embedded.creator_of(path.read_bytes()).split()[-1] for path in (tmp_path / "out").iterdir()]
    assert makers == ["plutoprint"] * 2
    assert not os.environ.get(renderers.VARIABLE)


@pytest.mark.parametrize("command", ["check", "batch"])
def test_the_flag_needs_a_report(command):
    assert "--renderer is for" in weldcheck(command, BRACKET, "--renderer", "plutoprint").stderr


def test_the_templates_and_rulesets_need_no_character_that_the_fonts_lack():
    files = [*ROOT.glob("reports/*.html"), *ROOT.glob("rulesets/**/*.yaml"), *ROOT.glob("compliance/report/**/*.py")]
    files.remove(ROOT / "compliance/report/sheet/ticks.py")  # its check marks are read from a workbook, never printed
    characters = {each for path in files for each in path.read_text(encoding="utf-8")}
    assert [each for each in characters if fonts.spell_missing(each) != each] == []


def test_a_line_is_wrapped_by_the_widths_of_its_letters():
    assert fonts.wrap("iiii iiii WWWW", 4) == ["iiii iiii", "WWWW"]  # i is 0.222 em wide, a space 0.278, and W 0.944


@pytest.mark.slow
def test_weasyprint_s_fonts_are_removed_at_exit_with_no_traceback(tmp_path):
    """With the collector frozen, as the command has it, the fonts' finalizer runs after its module is emptied."""
    need("weasyprint")
    script = (
        "from compliance.process import tune; tune()\n"
        "from compliance.report.pdf import weasy; weasy.load(); weasy._font_configuration()"
    )
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert list(tmp_path.glob("weasyprint-*")) == []
