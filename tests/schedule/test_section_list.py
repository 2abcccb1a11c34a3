"""No row or column of a list of sections is lost: it is read, refused, or named in a note."""

import io
import json
from dataclasses import replace

import openpyxl
import pytest

from compliance.errors import InputError
from compliance.joint import document
from compliance.joint.tables.descriptions import Profile
from compliance.joint.tables.sheets import TableFile
from compliance.schedule.ends import Frame
from compliance.schedule.section_list import SectionList
from compliance.schedule.template import Template
from tests.helpers import weldcheck
from tests.joint.table_forms import workbook
from tests.schedule.support import TEMPLATE, export, pulled, written

MODEL = export(pulled(B1=50, B2=50, B3=50))
STRONG, WEAK = "IPE 400", "IPE 100"


def frame_of(*lists):
    template = Template(document.parse(json.dumps(TEMPLATE), "template.yaml"))
    contents = [each.encode() if isinstance(each, str) else each for each in lists]
    files = [TableFile(f"list-{number}", content) for number, content in enumerate(contents, 1)]
    return Frame(template, [TableFile("frames.csv", MODEL.encode())], files)


def sections_of(*lists):
    return [member.profile.section for member in frame_of(*lists).members]


def steels_of(*lists):
    return [member.profile.steel for member in frame_of(*lists).members]


@pytest.mark.parametrize("below", ["", f'B3,{WEAK},S235,a 3" cope\n'])
def test_an_unclosed_quotation_mark_does_not_hide_the_rows_below_it(below):
    listed = f'member,section,steel,note\n*,{STRONG},S355,\nB1,{STRONG},S355,"see detail\nB2,{WEAK},S235,\n{below}'
    with pytest.raises(InputError, match=r"list-1, row 3: a quotation mark"):
        frame_of(listed)


def test_a_mark_for_inches_and_a_remark_of_two_lines_are_no_faults():
    listed = f'member,section,steel,note\nB1,{WEAK},S355,a 3" cope\n*,{STRONG},S355,"checked,\nand agreed"\n'
    assert sections_of(listed) == [WEAK, STRONG, STRONG]


def test_every_sheet_of_a_workbook_is_read():
    sheets = {"Main": f"member,section,steel\n*,{STRONG},S355", "Purlins": f"Steel,Profile,Member\nS235,{WEAK},B2"}
    assert sections_of(workbook(sheets)) == [STRONG, WEAK, STRONG]
    assert steels_of(workbook(sheets)) == ["S355", "S235", "S355"]


def test_a_sheet_with_no_header_is_refused_if_it_holds_a_section_and_otherwise_noted():
    main = {"Main": f"member,section,steel\n*,{STRONG},S355"}
    with pytest.raises(InputError, match=f"'{WEAK}' has no header above it"):
        frame_of(workbook(main | {"More": f"B2,{WEAK},S235"}))
    notes = frame_of(workbook(main | {"Cover": "Issued for review,March"})).notes
    assert notes == ["list-1 (sheet 'Cover') has no header of member, section and steel, and was not read."]


def test_a_merged_cell_counts_in_each_of_its_rows():
    book = openpyxl.Workbook()
    for row in [["member", "section", "steel"], ["B1", WEAK, "S235"], ["B2"], ["*", STRONG, "S355"]]:
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.active.merge_cells("C2:C3")
    book.save(file := io.BytesIO())
    assert sections_of(file.getvalue()) == [WEAK, WEAK, STRONG]
    assert steels_of(file.getvalue()) == ["S235", "S235", "S355"]


def test_cells_that_were_merged_before_the_list_was_saved_as_csv_take_nothing_from_the_catch_all():
    frame = frame_of(f"member,section,steel\nB1,{WEAK},S235\nB2,,\n*,{STRONG},S355\n")
    assert [member.profile.section for member in frame.members] == [WEAK, None, STRONG]
    assert "No section is given in row 3 of list-1; none is taken from another row." in frame.notes


@pytest.mark.parametrize("heading", ["Steel type", "STEEL GRADE", "Material name", "Quality", "Grade:"])
def test_the_steel_is_found_under_its_usual_headings(heading):
    assert steels_of(f"Member No.,Section size,{heading}\n*,{STRONG},S235\n") == ["S235"] * 3


@pytest.mark.parametrize(
    ("listed", "words"),
    [
        (f"member,section,Stahlsorte\n*,{STRONG},S235\n", "'S235' is a section or a steel, in a column that is not"),
        (f"member,section,steel,Fy\n*,{STRONG},S355,235\n", "a list gives only the member, section, steel and story"),
        (f"member,section,steel,rotation\n*,{STRONG},S355,90\n", "a list gives only the member, section, steel"),
        (f"member,section,steel,grade\n*,{STRONG},S355,S235\n", "two columns for the steel, and they differ"),
        (f"All in S235\nmember,section\n*,{STRONG}\n", "the steel S235 is not read from a title"),
        (f"member,section,steel\n*,{STRONG},S355\nB2;{WEAK};S235\n", "is all in the member's cell"),
        (f"member,section,steel\n*,{STRONG},S355\n,{WEAK},S235\n", "row 3: the member is missing"),
    ],
)
def test_what_could_change_a_check_is_refused_if_it_cannot_be_read(listed, words):
    with pytest.raises(InputError, match=words):
        frame_of(listed)


def test_a_column_that_cannot_change_a_check_is_noted():
    frame = frame_of(f"member,section,steel,Length,Remarks\n*,{STRONG},S355,6.0,was {WEAK}\n")
    assert frame.notes == ["In list-1, these columns were not read: Length, Remarks."]


@pytest.mark.parametrize("slip", ["B 2", "B-2", "B02", "BO2"])
def test_a_slip_in_a_name_does_not_leave_its_member_to_the_catch_all(slip):
    with pytest.raises(InputError, match=f"row 3: the model has no member '{slip}', and its member B2 has no row"):
        frame_of(f"member,section,steel\n*,{STRONG},S355\n{slip},{WEAK},S355\n")


def test_a_list_may_hold_the_members_of_other_models():
    frame = frame_of(f"member,section,steel\n*,{STRONG},S355\nB1,{WEAK},S355\nB20,{WEAK},S355\n")
    assert frame.notes == [
        "The model lacks these members of the list, so they are not checked: B20.",
        "Make sure that those rows were not meant for these members, which no row names: B2, B3.",
    ]


def test_a_list_may_give_the_steel_alone():
    assert steels_of("member,steel\n*,S275\n") == ["S275"] * 3


def test_every_file_counts_when_the_flag_is_repeated(tmp_path):
    arguments = written(tmp_path, MODEL, f"member,section,steel\nB2,{WEAK},S235\n")
    (second := tmp_path / "others.csv").write_text(f"member,section,steel\n*,{STRONG},S355\n")
    done = weldcheck("schedule", *arguments, "--sections", second, "--end", "start", "--json")
    assert [row["section"] for row in json.loads(done.stdout)["rows"]] == [STRONG, WEAK, STRONG]


def test_two_files_that_disagree_are_not_chosen_between():
    frame = frame_of(f"member,section\nB1,{WEAK}\n", f"member,section\nB1,{STRONG}\n")
    assert frame.members[0].profile.problem.startswith("row 2 of list-1 and row 2 of list-2 all fit this member")


def test_a_list_on_a_hidden_sheet_is_neither_used_nor_dropped():
    book = openpyxl.Workbook()
    old = book.create_sheet("Rev A")
    old.sheet_state = "hidden"
    for sheet, row in ((book.active, ["*", WEAK]), (old, ["B2", STRONG])):
        sheet.append(["member", "section"])
        sheet.append(row)
    book.save(file := io.BytesIO())
    with pytest.raises(InputError, match="sheet 'Rev A': this sheet is hidden"):
        frame_of(file.getvalue())


def test_an_empty_cell_does_not_pass_over_a_pattern_to_the_catch_all():
    assert sections_of(f"member,section,steel\nB2,,S235\nB*,{WEAK},S355\n*,{STRONG},\n") == [WEAK, None, WEAK]
    assert steels_of(f"member,section,steel\nB2,{WEAK},\n*,,S235\n") == ["S235"] * 3


def test_everyday_columns_and_a_sheet_of_choices_are_only_noted():
    listed = f"Member,Section,Location,Steel weight (kg),Section class\n*,{WEAK},Grid A1,398,1"
    frame = frame_of(workbook({"List": listed, "Choices": f"{WEAK},S235\n{STRONG},S355"}))
    assert [member.profile.section for member in frame.members] == [WEAK] * 3
    assert len(frame.notes) == 2


def over_the_model(listed, profile):
    member = replace(frame_of(listed).members[0], profile=profile)
    return SectionList([TableFile("list.csv", listed.encode())]).profile(member)


def test_a_list_that_repeats_the_models_names_leaves_its_strengths_and_its_faults():
    listed = f"member,section,steel\nB1,{WEAK},S355\n"
    derated = Profile(WEAK, steel="S355", strengths={"fy": "200 MPa", "fu": "400 MPa"})
    assert over_the_model(listed, derated) == derated
    turned = Profile(WEAK, steel="S355", problem="it is turned", is_undrawable=True)
    assert over_the_model(listed, turned) == turned


def test_a_steel_that_the_list_changes_is_noted():
    profile = over_the_model("member,steel\n*,S355\n", Profile(WEAK, steel="S235"))
    assert profile.notes == ("The list of sections gives S355 to members that are S235 in the model.",)
