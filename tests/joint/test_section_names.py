"""Names of sections as analysis programs and other countries write them."""

import pytest

from compliance import check, load_joint
from compliance.joint.sections import how_it_is_read, known, named
from tests.helpers import joint_data


@pytest.mark.parametrize(
    ("written", "catalogue"),
    [
        ("SHS150/150/8.0", "SHS 150x150x8"),
        ("RHS150/100/8.0", "RHS 150x100x8"),
        ("CHS114.3/5.0", "CHS 114.3x5"),
        ("CFRHS100*50*4", "RHS 100x50x4 CF"),
        ("QRO 100x5", "SHS 100x100x5"),
        ("VKR 100x100x5", "SHS 100x100x5 HF"),
        ("HFLeq75x75x7", "L 75x75x7"),
        ("HFLue100x50x6", "L 100x50x6"),
        ("ISA 75x75x6", "L 75x75x6"),
        ("W310x39", "W12x26"),
        ("W360x57", "W14x38"),
        ("HS152x152x6.4", "HSS6x6x1/4"),
        ("HP 360x174", "HP14x117"),
        ("IPB 200", "HEB 200"),
        ("IPBl 200", "HEA 200"),
        ("U 200", "UPN 200"),
        ("IPE 200 | Euronorm 19-57", "IPE 200"),
    ],
)
def test_another_name_means_the_section_of_the_catalogue(written, catalogue):
    found, listed = named(written), named(catalogue)
    assert (found.form, found.d, found.bf, found.tf, found.area) == (
        listed.form,
        listed.d,
        listed.bf,
        listed.tf,
        listed.area,
    )


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("410UB53.7", (403, 178, 10.9, 7.6)),
        ("310UC158", (327, 311, 25.0, 15.7)),
        ("200PFC", (200, 75, 12, 6)),
    ],
)
def test_australian_sections_have_the_sizes_of_their_standard(name, sizes):
    section = named(name)
    assert (section.d, section.bf, section.tf, section.tw) == pytest.approx(sizes, rel=0.002)  # tables round the depth


def test_of_two_sections_that_fit_a_name_the_one_with_less_steel_is_taken():
    assert named("HS152x6.4").form == "round_hss"
    assert named("HS152x6.4").area < named("HS152x152x6.4").area
    assert named("SHS150/150/8.0").area < named("SHS 150x150x8 HF").area


def test_a_bar_has_the_sizes_in_its_name():
    assert named("FL 60x12").area == 720
    assert named("RD 20").area == pytest.approx(314.16, abs=0.01)


@pytest.mark.parametrize("name", ["PL 1/2x6", "FL 6x1", "RD 1"])
def test_a_bar_that_may_be_in_inches_is_refused(name):
    with pytest.raises(ValueError, match="a bar's name is in mm"):
        named(name)


@pytest.mark.parametrize("name", ["W310x41", "HE 200", "ISMB 300", "COL", ""])
def test_a_name_that_fits_no_section_is_not_taken_for_a_near_one(name):
    assert known(name) is None


def test_a_name_in_the_spelling_of_the_catalogue_needs_no_remark():
    assert how_it_is_read("IPE 300") is None


def test_the_check_says_which_section_it_took():
    parts = {"attached": {"steel": "A36", "section": "HS152x6.4"}, "support": {"steel": "A36", "thickness": 20}}
    joint = load_joint(joint_data(type="tee", parts=parts, welds=[{"along": "all", "leg": 6}]))
    said = " ".join(check(joint, "aisc").advice)
    assert "The section HS152x6.4 is taken as the round tube" in said
