"""Aluminium and stainless steel never pass, or fail, by the rules for carbon steel."""

import pytest

from compliance import InputError, check, load_joint, size
from compliance.joint.materials import Electrode, electrode_names, steel_names
from compliance.joint.other_metals import metal_of_filler, metal_of_part
from compliance.report.document import NamedSigner, report_html
from compliance.report.pdf import HEIGHTS
from compliance.rules import library
from compliance.rules.runs import run_comparison
from tests.helpers import make_joint

NAMES = {
    "aluminium": "6061-T6; 6061 T651; Al 6063; AA5052-H32; EN AW-6082 T6; AW5754; 5083; 5083-O; AlMgSi1; Aluminum; "
    "aluminium plate; ASTM B221; 3.3535; 7075T6; Alu; A6061; A6063S-T5; A5083P-O; Alumínio; Alluminio; "
    "Al alloy; Alu6082; HE30; 1050A; АМг6",
    "stainless": "304; 304L; 316Ti; AISI 316; SS304; SS 316L; SUS430; Type 409; TP321; 316 SS; 1.4301; EN 1.4404; "
    "X5CrNi18-10; S31803; UNS S30400; A240 Gr 304; ASTM A554; duplex 2205; 2507; 06Cr19Ni10; Inox; "
    "Stainless steel; V4A; S.S. 304; T316L; 304S15; SS410; CF8M; 18-8; nichtrostender Stahl; 1.441; STS304",
    "other": "Titanium; Ti-6Al-4V; Inconel 625; cast iron; EN-GJS-400; bronze; Alloy 625; Ti Gr 2; GGG40",
    None: "SS400; SS490; SM490; Fe 430; Fe 310; St 37; St52-3; Grade 43; 4140; AISI 1060; 5160; S355MC; S700MC; "
    "S960QL; Hardox 400; Corten A; A1011 SS Gr 50; A516 aluminum killed; 16Mo3; 13CrMo4-5; 1.0577; P355GH; 300PLUS; "
    "S355 heat 6061; Q460; DH36; A3040; copper-bearing steel; STS410; 430 MPa; S355 duplex coated; IS 2062 T12; "
    "HE300B; non-stainless; S235 Alu-killed; A1011M SS 310",
}


@pytest.mark.parametrize(("name", "metal"), [(name, metal) for metal in NAMES for name in NAMES[metal].split("; ")])
def test_a_metal_is_known_by_its_usual_names(name, metal):
    assert metal_of_part(name) == metal


def test_nothing_in_our_tables_is_taken_for_another_metal():
    assert not [name for name in steel_names() if metal_of_part(name)]
    designations = ["E7018", "E6013", "E4303", "E11018", "ER70S-6", "E71T-1", "G 46 4 M21 4Si1", "E 38 2 RB", "W502"]
    designations += ["E 38 5 B", "E 42 0 RR 12", "E 43 0 R", "AWS A5.1 E7018", "EN ISO 2560-A E 42 0 RC"]
    assert not [name for name in [*electrode_names(), *designations] if metal_of_filler(name)]


def with_steel(steel, part="attached", **changes):
    parts = {name: {"steel": "A36", "thickness": 12} for name in ("attached", "support")}
    parts[part]["steel"] = steel
    return make_joint(parts=parts, **changes)


@pytest.mark.parametrize("standard", library.shipped_files())
@pytest.mark.parametrize("force", [1, 5000])
def test_aluminium_is_incomplete_under_every_shipped_ruleset(standard, force):
    joint = with_steel({"name": "6061-T6", "fy": "35 ksi", "fu": "38 ksi"}, loads=[{"Fx": force}])
    record = check(joint, standard)
    assert (record.verdict, record.utilization) == ("incomplete", None)
    assert "6061-T6, is aluminium" in record.reasons[0]


@pytest.mark.parametrize(
    ("steel", "standard", "applies"),
    [
        ("316L", "aisc", "AISC 370"),
        (304, "aws", "AWS D1.6"),
        ("1.4301", "eurocode", "EN 1993-1-4"),
        ("5083", "aws", "D1.2"),
    ],
)
def test_a_name_alone_leads_to_the_standard_that_applies(steel, standard, applies):
    record = check(with_steel(steel, "support"), standard)
    assert (record.verdict, applies in record.reasons[0]) == ("incomplete", True)
    assert check(load_joint(record.joint), standard).to_json() == record.to_json()


FILLERS = (
    "ER4043; ER5356; E308L-16; E385-16; ER316LSi; G 19 9 L Si; AlMg5; AWS A5.9 ER308L; ISO 14343-A G 19 9 L Si; ER410; "
    "SS308L; Inconel 625; ENiFe-CI"
)


@pytest.mark.parametrize("electrode", FILLERS.split("; "))
def test_a_filler_of_another_metal_is_incomplete_too(electrode):
    record = check(make_joint(electrode=electrode), "aws")
    assert (record.verdict, record.reasons[0].startswith("the filler metal")) == ("incomplete", True)


def test_such_a_joint_can_be_sized_compared_and_reported():
    joint = with_steel("6061-T6", electrode="ER4043")
    assert (size(joint, "aws").verdict, size(joint, "aws").shop_size) == ("incomplete", None)
    for result in (check(joint, "aws"), run_comparison(joint).result):
        assert "is aluminium" in report_html(result, NamedSigner("Test author", True, "00"), HEIGHTS["A4"])


def test_a_firms_own_standard_may_cover_another_metal(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text("extends: aws\nid: ours\nedition: '1'\nversion: 1.0.0\nother_metals: {aluminium: AWS D1.2}")
    record = check(with_steel({"name": "304", "fy": "30 ksi", "fu": "75 ksi"}), path)
    assert (record.verdict, "key `other_metals`" in record.advice[0]) == ("pass", True)
    assert "no strengths for 304" in check(with_steel("304"), path).reasons[0]


@pytest.mark.parametrize("steel", [{"name": "Ours", "fy": "250 MPa"}, {"fu": "400 MPa"}])
def test_a_steel_still_needs_its_strengths(steel):
    with pytest.raises(InputError, match=r"steel\.f[yu]: this key is missing"):
        with_steel(steel)


@pytest.mark.parametrize(
    ("name", "fexx", "listed"),
    [("E38", 370, 430), ("E42XX", 410, 490), ("A-E42", 500, 490), ("A-G46", 530, 490), ("B-G49", 490, 490),
     ("B-E49XX", 490, 490), ("E35", 440, 430), ("E50", 490, 490), ("A-E50", 560, 550), ("E 38 2 RB", 470, 430)],
)  # fmt: skip
def test_a_fillers_name_takes_the_weaker_class_that_fits_unless_the_standard_lists_it(name, fexx, listed):
    assert Electrode.model_validate(name).fexx == fexx
    record = check(make_joint(electrode=name, options={"load_factor": 1}), "as-4100")
    assert next(entry.values["f_uw"] for entry in record.trace if "f_uw" in entry.values) == listed
    assert any("weaker GOST type" in text for text in record.advice) == (name in ("E38", "E42XX"))


def test_the_record_gives_the_tensile_strength_of_e60():
    assert check(make_joint(electrode="E60XX")).joint["electrode"]["fu"] == pytest.approx(60 * 6.894757)
