"""A table is held against what its model says: the members' lengths, the limit states, and where the results are."""

import pytest

from compliance import InputError, check, size
from compliance.joint.document import Document
from compliance.joint.reader import joint_with_tables
from compliance.joint.tables import frozen
from compliance.joint.tables.limit_states import basis_in_words
from compliance.joint.tables.sheets import TableFile
from tests.helpers import joint_data
from tests.joint.table_forms import workbook
from tests.schedule.support import HEADER as SAP_HEADER
from tests.schedule.support import run_of

PARTS = {"attached": {"steel": "S355", "section": "IPE 300"}, "support": {"steel": "S355", "thickness": 20}}
BEAM = joint_data(loads=None, type="tee", electrode="E7018", parts=PARTS, welds=[{"along": "all", "leg": 6}])
SAF_HEADER = "Member,Load case,Load combination,Section at [m],N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]"
ETABS_HEADER = (
    "TABLE: Element Forces - Beams\nStory,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
)
RFEM_HEADER = (
    "Member No.;Node;Location;;Forces [kN];;;Moments [kNm];;;\n"
    ";No.;x [m];;N;Vy / Vu;Vz / Vv;MT;My / Mu;Mz / Mv;Remark\n"
)
RFEM_SUPPORTS = "Node No.;;Support Forces [kN];;;Support Moments [kNm];;;\n;;P_x;P_y;P_z;M_x;M_y;M_z;Node Comment\n"


def read(model, name="model.xlsx", joint=BEAM, **settings):
    """`model` is a workbook's sheets, or the text of a file. A setting of None is left out."""
    content = workbook(model) if isinstance(model, dict) else model.encode()
    settings = {"basis": "factored", "end": "end"} | settings
    given = {key: value for key, value in settings.items() if value is not None}
    return joint_with_tables(Document("joint", joint), [TableFile(name, content)], given)


def tensions(joint):
    """Return the sizes of the axial forces, in kN."""
    return sorted(set((abs(joint.cases.values[:, 2]) / 1000).tolist()))


def saf(stations=(0, 4), forces=None, **sheets):
    rows = [f"B1,,{name},{x},{force},0,0,0,0,0" for name, force in (forces or {"CO1": 10}).items() for x in stations]
    members = "Name,Length [m]\nB1,4"
    return {"StructuralCurveMember": members, "ResultInternalForce1D": "\n".join([SAF_HEADER, *rows])} | sheets


def etabs(stations=(0, 6), offsets=None, cases=("C1",), **sheets):
    rows = [f"L1,B1,9,{name},Combination,{x},10,0,0,0,0,0" for name in cases for x in stations]
    sheets["Element Forces - Beams"] = ETABS_HEADER + "\n".join(rows)
    sheets["Beam Object Connectivity"] = "TABLE: Beams\nUnique Name,Story,BeamBay,Length\n,,,m\n9,L1,B1,6"
    sheets["Link Object Connectivity"] = "TABLE: Links\nUnique Name,Story,Length\n,,m\n9,L1,20"
    if offsets:
        sheets["Frame Assigns - End Len Offsets"] = (
            f"TABLE: Offsets\nStory,Label,UniqueName,Offset I,Offset J\n,,,mm,mm\nL1,B1,9,{offsets}"
        )
    return sheets


def rfem(force, stations=(0, 4), remark=""):
    return RFEM_HEADER + "\n".join(f"1;;{x};;{force};0;0;0;0;0;{remark}" for x in stations)


# Stations


@pytest.mark.parametrize(
    ("model", "end"),
    [
        (saf((0, 1, 2)), "end"),
        (saf((0, 3.9)), "end"),
        (saf((0.5, 4)), "start"),
        (saf((0, 2), StructuralCurveMember="Name,Length\nB1,4000 mm"), "end"),
        (etabs((0.2, 3, 5.5), "200,200"), "end"),
        (etabs((0.2, 5.8), "0,200"), "start"),
        (etabs((0, 1.5, 3)), "end"),
        (etabs((0, 5.5, 5.75)), "end"),  # the gap is one more station
        ({"CO1": rfem(10, (0, 2), "Beam | L : 4.000 m")}, "end"),
        (rfem(10, (0, 2), "Beam | L : 4,000 m"), "end"),
        ({"CO1": rfem(10, (0, 2)), "Members": "Member No.,Line,Length\n,No.,L [m]\n1,1,4"}, "end"),
    ],
)
def test_results_that_stop_short_are_not_taken_for_the_end(model, end):
    with pytest.raises(InputError, match=f"do not reach its {end}"):
        read(model, end=end)
    assert tensions(read(model, end="start" if end == "end" else "end")) == [10]


@pytest.mark.parametrize("model", [saf((0, 3.996)), etabs((0.2, 5.7), "200,300"), etabs((2, 4), "2000,2000")])
def test_rounding_and_listed_end_offsets_are_no_shortfall(model):
    assert read(model, end="both").cases.source["warnings"] == []


def test_a_small_gap_passes_for_an_end_offset_that_is_not_listed_and_says_so():
    assert "support's face" in read(etabs((0.16, 3, 5.84)), end="both").cases.source["warnings"][0]


def test_a_length_that_cannot_be_read_is_not_passed_over_in_silence():
    notes = read(saf((0, 2), StructuralCurveMember="Name,Length [m]\nB1,n/a")).cases.notes
    assert any("No length of the member was found" in note for note in notes)


def test_a_named_station_is_the_users_choice():
    assert tensions(read(saf((0, 2)), station="2 m")) == [10]


def test_a_saf_member_with_no_length_is_measured_between_its_nodes():
    nodes = "Name,Coordinate X [m],Coordinate Y [m],Coordinate Z [m]\nN1,0,0,0\nN2,3,0,4"
    model = saf(StructuralCurveMember="Name\tNodes\nB1\tN1; N2", StructuralPointConnection=nodes)
    with pytest.raises(InputError, match="it is 5000 mm long"):
        read(model)


def sap_text(last_station):
    return (
        "TABLE: Connectivity - Frame\nFrame,JointI,JointJ,Length\nText,Text,Text,m\nT1,1,2,6\n\n"
        "TABLE: Frame Offset Along Length Assignments\nFrame,LengthI,LengthJ\nText,m,m\nT1,0,0.1\n\n"
        f"TABLE: Element Forces - Frames\n{SAP_HEADER}"
        f"T1,0,C1,Combination,10,0,0,0,0,0\nT1,{last_station},C1,Combination,10,0,0,0,0,0\n"
    )


def test_a_schedule_checks_only_the_end_that_is_reached_in_tables_below_one_another():
    sections = "member,section,steel\nT1,IPE 300,S355\n"
    assert [row.verdict for row in run_of(sap_text(5.9), sections).result.rows] == ["pass", "pass"]
    assert [row.verdict for row in run_of(sap_text(5.7), sections).result.rows] == ["pass", "error"]


# Limit states


@pytest.mark.parametrize(
    ("basis", "names"),
    [
        ("service", ["SLS", "101 sls-2", "ASD3", "SLE rara", "GZG_1", "ELSqp", "EnvSLS", "Service I", "DStlD1"]),
        ("service", ["IBC-ASD ultimate", "IBC-ASD seismic", "Serviceability limit state", "Unfactored"]),
        ("factored", ["ULS", "LRFD 2", "SLU1", "EN-ULS (STR/GEO) Set B", "Ultimate limit state"]),
        (None, ["Panels", "Sleeper", "Else", "Services", "1.2D+1.6 Service", "ULS+SLS", "COMB1", "Quasdorf"]),
    ],
)
def test_names_that_show_a_limit_state(basis, names):
    assert [basis_in_words(name) for name in names] == [basis] * len(names)


DESIGN = "TABLE: Steel Design Load Combination Data\nDesign Type,Combo Type,Combo Name\n,,\n"
SITUATIONS = {
    "Design Situations": "Design Situation,,\n,Name,Design Situation Type\nDS2,Mine,SLS - Characteristic",
    "Load Combinations": "Load Combin.,,\n,Name,Design Situation\nCO1,G + Q,DS2 - Mine",
}
ENVELOPE = "TABLE: Combinations\nName,Type,Load Name,SF\n,,,\nC1,Envelope,SLS1,1\nC1,,{},1"
SAP_USES = "TABLE: Combination Definitions\nComboName,SteelDesign\nText,Text\nC1,Deflection"


@pytest.mark.parametrize(
    "model",
    [
        saf(StructuralLoadCombination="Name,Category\nCO1,Serviceability limit state"),
        saf(StructuralLoadCombination="Name,Category,National standard\nCO1,National,IBC-ASD ultimate"),
        saf(forces={"SLS 1": 10}),
        etabs(Design=DESIGN + "Steel Frame,Deflection,C1"),
        etabs(Design=DESIGN + "Steel Frame,Strength,C1", Control="ProgramName,StlFrmCode\nETABS,AISC-ASD89"),
        etabs(Combinations=ENVELOPE.format("SLS2")),
        {"Forces": SAP_HEADER + "1,0,C1,Combination,9,0,0,0,0,0\n1,6,C1,Combination,9,0,0,0,0,0", "Uses": SAP_USES},
        {"CO1": rfem(10)} | SITUATIONS,
    ],
)
def test_service_combinations_do_not_pass_as_factored(model):
    record = check(read(model), "eurocode")
    assert record.verdict == "incomplete"
    assert "serviceability or ASD" in record.reasons[0]
    assert check(read(model, basis="service"), "aisc-asd").verdict == "pass"


@pytest.mark.parametrize(
    "model",
    [
        saf(forces={"SLS": 10}, StructuralLoadCombination="Name,Category\nSLS,ULS"),
        etabs(Design=DESIGN + "Steel Frame,Deflection,C1\nSteel Frame,Strength,C1"),
        etabs(Combinations=ENVELOPE.format("ULS1")),
    ],
)
def test_a_combination_for_strength_passes(model):
    assert check(read(model), "eurocode").verdict == "pass"


def test_the_verdict_of_a_model_with_both_comes_from_its_ultimate_combinations():
    record = check(read(saf(forces={"SLS": 700, "ULS": 1000})), "eurocode")
    assert record.verdict == "pass"
    assert record.governing.load.startswith("ULS")
    assert any("SLS serviceability" in text for text in record.advice)


def test_a_service_combination_that_governs_leaves_every_command_incomplete():
    joint = read(saf(forces={"SLS": 1200, "ULS": 10}))
    again = frozen.restore(Document("joint", joint.dump()), frozen.dump(joint.cases), joint.cases.source)
    assert check(joint, "eurocode").verdict == check(again, "eurocode").verdict == "incomplete"
    assert size(joint, "eurocode").verdict == "incomplete"
    assert check(read(saf(forces={"SLS": 20, "ULS": 10})), "eurocode").verdict == "pass"

    rows = [f"T1,{x},{name},Combination,{P},0,0,0,0,0\n" for name, P in (("SLS", 1200), ("ULS", 10)) for x in (0, 6)]
    schedule = run_of(SAP_HEADER + "".join(rows), "member,section,steel\nT1,IPE 300,S355\n").result
    assert [row.verdict for row in schedule.rows] == ["incomplete"] * 2


def test_bare_cases_and_another_members_combinations_do_not_stand_in_for_factored_ones():
    service = "\nB1,,SLS,0,9,0,0,0,0,0\nB1,,SLS,4,9,0,0,0,0,0"
    for other in ("B1,LC1,", "B2,,ULS"):
        table = f"{SAF_HEADER}{service}\n{other},0,9,0,0,0,0,0\n{other},4,9,0,0,0,0,0"
        assert read(table, member="*").cases.unsettled


def test_a_service_combination_may_be_factored_by_the_user():
    model = saf(forces={"SLS": 10})
    assert not read(model, combinations=["1.5 SLS"]).cases.unsettled
    assert read(model, combinations=["SLS"]).cases.unsettled


def test_fatigue_does_not_divide_service_combinations_by_the_load_factor():
    cycles = [{"between": ["SLS1", "SLS2"], "count": 1000}]
    joint = BEAM | {"cycles": cycles, "options": {"load_factor": 1.5}}
    record = check(read(etabs(cases=("SLS1", "SLS2", "ULS")), joint=joint), "aisc")
    assert any("for fatigue, say that they are service loads" in reason for reason in record.reasons)


def test_ultimate_combinations_that_are_called_service_pass_with_a_warning():
    record = check(read(saf(forces={"ULS": 10}), basis="service"), "aisc-asd")
    assert record.verdict == "pass"
    assert any("overstates" in text for text in record.advice)


# Sheets


def test_every_sheet_of_one_export_is_read():
    supports = RFEM_SUPPORTS + "1;;0;0;7;0;0;0;"
    applied = "Load,,Force\nNo.,On Nodes,FX [kN]\n1,2,500"
    members = "Member No.,Line,Length\n,No.,L [m]\n1,1,4"
    model = {"CO1": rfem(10), "CO2": rfem(20), "LC1": rfem(5), "CO1 Nodes": supports, "F": applied, "Members": members}
    assert tensions(read(model)) == [5, 10, 20]
    assert tensions(read(model, sheet="co*")) == [10, 20]
    assert tensions(read(model, end=None, axes="y=x,z=-z", layout="reactions")) == [7]
    with pytest.raises(InputError, match=r"choose a kind \(rfem, reactions\)"):
        read(model, end=None)
    assert read({"Snow": rfem(10), "Wind": rfem(20)}, combined=True).cases.ids == ["Snow", "Wind"]


def test_a_sheet_with_no_results_among_others_is_named():
    joint = read({"CO1": rfem(10), "CO2": RFEM_HEADER})
    assert joint.cases.source["warnings"] == ["These tables have headings and no results, so nothing was checked: CO2."]


@pytest.mark.parametrize("last", ["3;;;;;;;;", "3", "3;;;;;;;;footing"])
def test_rfems_spectrum_supports(last):
    block = "{0};P_z;0;0;{1};0;0;0;\n{0};P_z;0;0;-{1};0;0;0;\nExtremes;;0;0;{1};0;0;0;\n{0};;0;0;-{1};0;0;0;\n"
    table = RFEM_SUPPORTS + block.format(3, 20) + last + "\n" + block.format(4, 30) + "4;;;;;;;;\n"
    cases = read(table, "LC20_spectral.csv", end=None, axes="y=x,z=-z", member="*", combined=True).cases
    assert cases.values[:, 2].tolist() == [20_000, -20_000, 30_000, -30_000]


@pytest.mark.parametrize("gap", [",", ",,"])
@pytest.mark.parametrize("as_workbook", [False, True])
def test_safs_tables_side_by_side(gap, as_workbook):
    left = [SAF_HEADER, "B1,,C1,0,1,0,0,0,0,0", "B1,,C1,4,10,0,0,0,0,0", "B1,,C2,0,2,0,0,0,0,0"]
    right = [SAF_HEADER, "B1,,C2,4,20,0,0,0,0,0", "," * 9, "," * 9]
    table = "\n".join(map(gap.join, zip(left, right, strict=True)))
    assert tensions(read({"ResultInternalForce1D": table} if as_workbook else table)) == [10, 20]


@pytest.mark.parametrize(
    "model",
    [
        {"StructuralCurveMember": "Name\nB1"},
        {"StructuralCurveMember": "Name\nB1", "ResultInternalForce1D": SAF_HEADER},
        {"Joint Loads - Force": "TABLE: Joint Loads\nStory,Label,Load Pattern,FX,FY\n,,,kN,kN\nL1,1,Dead,5,0"},
        {"Element Forces - Beams": ETABS_HEADER},
        "TABLE: Connectivity - Frame\nFrame,JointI,JointJ\n1,1,2",
        {"Members": "Member No.,Line,Length\n,No.,L [m]\n1,1,4"},
    ],
)
def test_a_model_that_was_saved_with_no_results_says_so(model):
    with pytest.raises(InputError, match="has no results"):
        read(model)


@pytest.mark.parametrize(
    ("name", "basis"),
    [("D+L (service)", "service"), ("Env Service", "service"), ("1.2D+1.6 SLS wind", None), ("1.5(DL+SLS)", None)],
)
def test_a_name_shows_a_limit_state_unless_it_is_a_formula_with_load_factors(name, basis):
    assert basis_in_words(name) == basis


@pytest.mark.parametrize("name", ["1.2 (SLS)", "1.3 SLS+wind", "1.2 (SLS + wind)", "1.4 (service)"])
def test_a_numbered_service_combination_is_not_taken_for_a_formula(name):
    assert basis_in_words(name) == "service"
