"""A whole model, read once for all its member ends."""

import json

import pytest

from compliance import InputError, check, load_joint
from compliance.joint.document import Document
from compliance.joint.reader import joint_with_table
from compliance.joint.tables import frozen
from compliance.joint.tables.descriptions import Profile
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import TableFile
from compliance.joint.tables.whole_model import WholeModel
from tests.helpers import joint_data
from tests.joint.table_forms import TABLES, workbook

SAF = {
    "Model": "Name,Shed\nLCS of cross-section,ZYX",
    "StructuralMaterial": "Name,Type,Quality\nMAT1,Steel,S 235\nMAT2,Concrete,C30/37",
    "StructuralCrossSection": "Name\tMaterial\tCross-section Type\tShape\tParameters [mm]\tProfile\n"
    "CS1\tMAT1\tManufactured\t\t\tIPE240\nCS2\tMAT1\tParametric\tTube\t120;80;5;10;5\t\n"
    "CS3\tMAT2\tParametric\tRectangle\t300;200\t\nCS4\tMAT1\tParametric\tI Section\t300;150;200;10;10;6\t",
    "StructuralCurveMember": "Name,Cross section\nB1,CS1\nB2,CS2\nB3,CS3\nB4,CS4\nB5,CS1\nB6,CS1\nB7,CS1",
    "StructuralLoadCombination": "Name,Category\nCO1,SLS",
    "ResultInternalForce1D": "Member,Load case,Load combination,Section at [m],N kN,Vy kN,Vz kN,Mx kNm,My kNm\n"
    + "".join(f"B{number},,CO1,{x},0,0,{number + x},0,0\n" for number in range(1, 5) for x in (0, 3))
    + "B5,,CO1,0,0,0,#REF!,0,0\nB5,,CO1,3,0,0,1,0,0\nB6,,CO1,0,0,0,6,0,0",
}
FORCES = "Story,{},Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
ETABS = {
    "Element Forces - Columns": FORCES.format("Column")
    + "Story1,C1,4,ULS,Combination,0,-50,0,0,0,0,0\nStory1,C1,4,ULS,Combination,3,-45,0,0,0,0,0",
    "Element Forces - Beams": FORCES.format("Beam")
    + "Story1,B1,9,ULS,Combination,0,0,-20,0,0,0,0\nStory1,B1,9,ULS,Combination,6,0,30,0,0,0,0",
    "Frame Assigns - Sect Prop": "TABLE: Frame Assignments\nStory,Label,UniqueName,Shape,Section Property\n\n"
    "Story1,C1,4,Steel I,COL\nStory1,B1,9,Steel I,W12X26\nStory1,D1,11,Steel I,COL",
    "Frame Sec Def - Steel I": "TABLE: Sections\nName,Material,Section in File,Total Depth,Top Flange Width,"
    "Top Flange Thickness,Web Thickness,Bottom Flange Width,Bottom Flange Thickness,Fillet Radius\n"
    ",,,mm,mm,mm,mm,mm,mm,mm\nCOL,S355,,300,200,12,8,200,12,0\nW12X26,A992,W12X26,310,165,9.7,5.8,165,9.7,7",
    "Mat Prop - Steel Data": "TABLE: Steel Data\nMaterial,Fy,Fu\n,MPa,MPa\nS355,355,510",
}


def keys_for(profile):
    attached = {"steel": profile.steel or "S235", "section": profile.dimensions or profile.section or "IPE240"}
    parts = {"attached": attached, "support": {"steel": "S235", "thickness": 20}}
    return joint_data(loads=None, type="tee", parts=parts, welds=[{"along": "all", "leg": 5}], load_table={})


def joint_for(member):
    if member.profile.problem:
        raise InputError(member.profile.problem)
    return load_joint(keys_for(member.profile))


def ends_of(content, **settings):
    model = WholeModel([TableFile("model", content)], TableSettings.model_validate({"basis": "factored"} | settings))
    ends = {(each.member.name, each.end): each for each in model.ends(joint_for)}
    assert len(ends) == len(model)
    assert all((each.joint is None) != (each.reason is None) for each in ends.values())
    return ends


def test_a_saf_model_gives_every_end_its_section_and_its_forces_or_a_reason():
    ends = ends_of(workbook(SAF))
    assert len(ends) == 14
    assert ends["B1", "start"].member.profile == Profile("IPE240", steel="S 235")
    tube = ends["B2", "end"].joint
    assert (tube.parts.attached.cross_section.d, tube.parts.attached.cross_section.tw) == (120, 5)
    assert tube.cases.values[:, 1].tolist() == [5000, -5000]
    assert "serviceability" in tube.cases.unsettled[0]
    for name, words in (
        ("B3", "Concrete"),
        ("B4", "unequal"),
        ("B5", "row 10, column Vz"),
        ("B6", "one station"),
        ("B7", "no forces"),
    ):
        assert words in ends[name, "end"].reason
    assert ends["B6", "start"].joint


def test_saf_says_which_axis_the_depth_lies_along():
    ends = ends_of(workbook(SAF | {"Model": "LCS of cross-section,MinusYZX"}), member="B1", end="start")
    assert abs(ends["B1", "start"].joint.cases.values[0]).tolist() == [1000, 0, 0, 0, 0, 0]


def test_an_etabs_model_is_read_from_all_its_sheets():
    ends = ends_of(workbook(ETABS))
    assert [name for name, _ in ends] == ["C1 Story1"] * 2 + ["B1 Story1"] * 2
    column, beam = ends["C1 Story1", "end"], ends["B1 Story1", "end"]
    assert column.joint.cases.values.tolist() == [[0, 0, -45e3, 0, 0, 0]]
    assert beam.joint.cases.values.tolist() == [[0, -30e3, 0, 0, 0, 0]]
    assert (column.joint.parts.attached.cross_section.bf, beam.member.profile.section) == (200, "W12X26")
    assert column.member.profile.strengths == {"fy": "355 MPa", "fu": "510 MPa"}


def test_a_sheet_of_steels_is_no_load_table():
    content = workbook({name: ETABS[name] for name in ("Mat Prop - Steel Data", "Element Forces - Beams")})
    joint = joint_with_table(Document("joint", keys_for(Profile())), content, "m", {"basis": "factored", "end": "end"})
    assert list(joint.cases.ids) == ["ULS"]


def test_an_end_is_checked_as_it_is_alone_and_replays():
    content = (TABLES / "etabs-beams.csv").read_bytes()
    joint = ends_of(content)["B4 Story1", "start"].joint
    record = json.loads(check(joint, "aisc").to_json())
    alone = joint_with_table(Document("joint", record["joint"]), content, "model")
    assert (alone.cases.values.tolist(), alone.cases.notes) == (joint.cases.values.tolist(), joint.cases.notes)
    restored = frozen.restore(Document("report", record["joint"]), frozen.dump(joint.cases), record["load_table"])
    assert json.loads(check(restored, "aisc").to_json()) == record


@pytest.mark.parametrize(
    ("file", "axes", "places"),
    [
        ("staad-reactions.csv", "y=y,z=x", [("7", None), ("8", None)]),
        ("etabs-joint-forces.csv", "y=2,z=1", [("B4 Story1", "joint 7"), ("B4 Story1", "joint 3")]),
    ],
)
def test_supports_and_joints_are_ends_too(file, axes, places):
    ends = ends_of((TABLES / file).read_bytes(), axes=axes)
    assert list(ends)[:2] == places
    assert ends[places[0]].joint.cases.values[0] == pytest.approx([-1e3, -4e3, 10e3, 8e6, -2e6, 0.3e6])


def test_a_table_of_ones_own_needs_its_members():
    ends = ends_of(b"member,id,Fy [kN]\nA,ULS,1\nB,ULS,2")
    assert [each.joint.cases.values[0, 1] for each in ends.values()] == [1000, 2000]
    with pytest.raises(InputError, match="a column `member`"):
        ends_of(b"id,Fy [kN]\nULS,1")
