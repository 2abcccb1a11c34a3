"""A model's forces were worked out on its own dimensions, so those govern over the name of a section."""

import pytest

from compliance import load_joint
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import TableFile
from compliance.joint.tables.whole_model import WholeModel
from tests.joint.table_forms import workbook
from tests.joint.test_tables_model import FORCES, keys_for

ETABS_TUBE = "Total Depth,Total Width,Flange Thickness,Web Thickness"
ETABS_I = (
    "Total Depth,Top Flange Width,Top Flange Thickness,Web Thickness,Bottom Flange Width,Bottom Flange Thickness,"
    "Fillet Radius"
)


def only_profile(sheets):
    model = WholeModel([TableFile("model", workbook(sheets))], TableSettings(basis="factored"))
    (member,) = model.members
    return member.profile


def in_etabs(name, shape, headings, sizes, unit="mm", in_file="", more=None):
    units = ",".join([unit] * len(headings.split(",")))
    return only_profile(
        {
            "Element Forces - Beams": FORCES.format("Beam") + "Story1,B1,9,ULS,Combination,0,0,-20,0,0,0,0",
            "Frame Assigns - Sect Prop": "TABLE: Frame Assignments\nStory,Label,UniqueName,Shape,Section Property\n\n"
            f"Story1,B1,9,{shape},{name}",
            f"Frame Sec Def - {shape}": f"TABLE: Frame Section Property Definitions - {shape}\n"
            f"Name,Material,Section in File,{headings}\n,,,{units}\n{name},S355,{in_file},{sizes}",
        }
        | (more or {})
    )


def in_saf(kind, shape="", parameters="", profile="", properties="\t\t"):
    return only_profile(
        {
            "StructuralMaterial": "Name,Type,Quality\nMAT1,Steel,S 235",
            "StructuralCrossSection": "Name\tMaterial\tCross-section Type\tShape\tParameters [mm]\tProfile\t"
            f"A [m2]\tIy [m4]\tIz [m4]\nCS1\tMAT1\t{kind}\t{shape}\t{parameters}\t{profile}\t{properties}",
            "StructuralCurveMember": "Name,Cross section\nB1,CS1",
            "ResultInternalForce1D": "Member,Load case,Load combination,Section at [m],N kN,Vy kN,Vz kN,Mx kNm,My kNm\n"
            "B1,,CO1,0,0,0,5,0,0",
        }
    )


def drawn(profile):
    """Return the depth, the width, and the thicknesses of flange and web that a joint gets from this profile."""
    section = load_joint(keys_for(profile)).parts.attached.cross_section
    return pytest.approx((section.d, section.bf, section.tf, section.tw), abs=0.01)


def test_a_tube_whose_wall_is_thinner_than_its_name_says_has_the_thinner_wall():
    profile = in_etabs("SHS 100x100x8", "Steel Tube", ETABS_TUBE, "100,100,4,4")
    assert drawn(profile) == (100, 100, 4, 4)
    assert "dimensions for SHS 100x100x8 are not those of that name" in profile.notes[0]


def test_a_pipe_and_an_angle_have_their_own_dimensions_too():
    pipe = in_etabs("CHS 114.3x8", "Steel Pipe", "Outside Diameter,Wall Thickness", "114.3,3.6")
    assert drawn(pipe) == (114.3, 114.3, 3.6, 3.6)
    legs = "Total Depth,Total Width,Horizontal Leg Thickness,Vertical Leg Thickness"
    assert drawn(in_etabs("L 80x80x10", "Steel Angle", legs, "80,80,6,6")) == (80, 80, 6, 6)


@pytest.mark.parametrize("wall", [0.25, 0.233])
def test_an_hss_that_agrees_with_its_name_keeps_its_design_wall(wall):
    profile = in_etabs("HSS6X4X1/4", "Steel Tube", ETABS_TUBE, f"6,4,{wall},{wall}", unit="in")
    assert drawn(profile) == (152.4, 101.6, 0.233 * 25.4, 0.233 * 25.4)
    assert not profile.notes


def test_a_tube_that_the_model_lays_flat_is_laid_flat():
    assert drawn(in_etabs("RHS 200x100x8", "Steel Tube", ETABS_TUBE, "100,200,8,8")) == (100, 200, 8, 8)


def test_a_library_section_with_an_unknown_name_is_taken_from_its_dimensions():
    profile = in_etabs("H400", "Steel I", ETABS_I, "400,200,13,8,200,13,16", in_file="H-400x200x8x13")
    assert drawn(profile) == (400, 200, 13, 8)


@pytest.mark.parametrize(
    ("shape", "headings", "sizes", "words"),
    [
        ("Steel I", ETABS_I, "400,200,13,8,150,13,0", "has unequal flanges"),
        ("Steel Tube", ETABS_TUBE, "100,100,8,4", "has walls or legs of unequal thickness"),
        ("Steel Tube", ETABS_TUBE, "100,100,thin,thin", "'thin mm', which is not a number"),
        ("Cold Formed Z", "Total Depth,Total Width", "200,70", "is of no shape that weldcheck knows"),
    ],
)
def test_a_section_that_cannot_be_drawn_is_not_taken_by_its_name(shape, headings, sizes, words):
    assert words in in_etabs("SHS 100x100x8", shape, headings, sizes).problem


@pytest.mark.parametrize("heading", ["Material", "Material Overwrite"])
def test_a_member_that_was_given_another_material_has_that_one(heading):
    overwrites = f"TABLE: Frame Assignments - Material Overwrites\nStory,Label,UniqueName,{heading}\nStory1,B1,9,S235"
    more = {"Frame Assigns - Mat Overwrite": overwrites}
    assert in_etabs("BOX", "Steel Tube", ETABS_TUBE, "100,100,4,4", more=more).steel == "S235"


@pytest.mark.parametrize(
    ("properties", "words"),
    [("3360,17.0e6,5.77e6", None), ("3360,5.77e6,17.0e6", "quarter turn"), ("1700,9e6,3e6", "an area of 1,700 mm²")],
)
def test_an_etabs_section_with_no_dimensions_is_held_against_its_properties(properties, words):
    problem = in_etabs("RHS 200x100x6", "General", "Area,I33,I22", properties, unit="mm2").problem
    assert problem is None if words is None else words in problem


def test_a_sap2000_workbook_gives_its_sections_and_steels():
    profile = only_profile(
        {
            "Element Forces - Frames": "TABLE: Element Forces - Frames\n"
            "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\nText,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
            "F1,0,ULS,Combination,10,0,0,0,0,0",
            "Frame Section Assignments": "TABLE: Frame Section Assignments\n"
            "Frame,SectionType,AnalSect,DesignSect,MatProp\nText,Text,Text,Text,Text\nF1,Box/Tube,POST,N.A.,Default",
            "Frame Props 01 - General": "TABLE: Frame Section Properties 01 - General\n"
            "SectionName,Material,Shape,t3,t2,tf,tw\nText,Text,Text,m,m,m,m\nPOST,OWN,Box/Tube,0.12,0.08,0.005,0.005",
            "MatProp 03a - Steel Data": "TABLE: Steel Data\nMaterial,Fy,Fu\nText,MPa,MPa\nOWN,275,430",
        }
    )
    assert (profile.steel, profile.strengths) == ("OWN", {"fy": "275 MPa", "fu": "430 MPa"})
    assert {key: profile.dimensions[key] for key in ("d", "bf", "t")} == {"d": "120 mm", "bf": "80 mm", "t": "5 mm"}


def test_the_parameters_of_a_saf_section_govern_over_its_profile():
    assert drawn(in_saf("Manufactured", "Tube", "100;100;4;8", "SHS100/100/8.0")) == (100, 100, 4, 4)


def test_a_saf_section_with_only_a_name_is_held_against_its_properties():
    # An IPE 240 has 3,912 mm², and second moments of 38.9e6 and 2.84e6 mm⁴.
    as_listed = in_saf("Manufactured", profile="IPE240", properties="0.003912\t3.89e-5\t2.84e-6")
    assert (as_listed.problem, as_listed.notes) == (None, ())
    turned = in_saf("Manufactured", profile="IPE240", properties="0.003912\t2.84e-6\t3.89e-5")
    assert "is turned a quarter turn" in turned.problem
    lighter = in_saf("Manufactured", profile="IPE240", properties="0.002\t3.89e-5\t2.84e-6")
    assert "an area of 2,000 mm², and its name means 3,912 mm²" in lighter.notes[0]


def test_a_turned_saf_section_is_found_though_its_area_is_a_placeholder_or_it_is_an_angle():
    assert "quarter turn" in in_saf("Manufactured", profile="IPE240", properties="1\t2.84e-6\t3.89e-5").problem
    assert "quarter turn" in in_saf("Manufactured", profile="L 75x150x10", properties="\t0.85e-6\t5.0e-6").problem


def test_saf_parameters_with_no_shape_leave_the_name_to_serve():
    assert in_saf("Manufactured", "", "300;150;10.7;7.1;15", "IPE300").problem is None
