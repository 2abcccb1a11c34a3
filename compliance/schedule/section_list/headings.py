"""Finds the header of a list of sections, and decides what becomes of each of its columns."""

import re
from dataclasses import dataclass
from functools import lru_cache

from compliance.joint import sections
from compliance.joint.fields import fold
from compliance.joint.materials import Steel
from compliance.joint.tables.headers import heading
from compliance.joint.tables.sheets import Row

# The headings of each column, folded and without dots. If a list has two of one kind, the earlier here is read.
_HEADINGS = {
    "member": (
        *("member", "members", "membername", "memberno", "memberid", "membermark"),
        *("node", "nodeno", "joint", "support", "frame", "beam", "bar"),
        *("uniquename", "label", "element", "column"),
    ),
    "section": (
        *("section", "crosssection", "profile", "sections", "sectionname", "sectionsize", "sectionproperty"),
        *("steelsection", "membersize", "analsect", "size", "shape"),
    ),
    "steel": (
        *("steel", "steelgrade", "grade", "steeltype", "steelquality", "steelclass", "steelname", "typeofsteel"),
        *("gradeofsteel", "materialgrade", "material", "materialname", "materialtype", "quality"),
    ),
    "story": ("story", "storey"),
}
# Columns that say nothing about a section or a steel, whatever they hold.
_REMARKS = re.compile(r"(note|remark|comment|description|drawing|ref|rev|status|checked)")
_QUANTITIES = re.compile(r"(length|span|weight|mass|qty|quantity|count|no$|number|item|mark$|level|floor|grid|phase)")
_OF_A_BILL = re.compile(r"weight|mass|length|area|class|cost|price")  # anywhere in a heading, as in `Steel weight`
_LIKE_A_DESIGNATION = re.compile(r"(?i)[a-z]{0,4}[ -]?\d{2}")  # at the start of a cell
# Columns that would change a check if they were read.
_OF_THE_CHECK = re.compile(
    r"steel|grade|material|section|profile|yield|strength|thick|rotat|orient|turn|depth|width|diameter"
    r"|^(fy|fu|angle|beta|end|wall|d|h|b|t|bf|tf|tw)$"
)
_LEAVE_IT_OUT = "delete it, or head it `note` to leave it out"


@dataclass(frozen=True)
class ListHeader:
    """The header of one table in a list."""

    cells: Row
    places: dict[str, int]  # of the columns that are read: member, section, steel and story

    def cell(self, row: Row, role: str) -> str:
        """Return a row's cell in one of the columns that are read, or nothing if the table lacks that column."""
        place = self.places.get(role, len(row))
        return row[place] if place < len(row) else ""

    def title(self, place: int) -> str:
        """Return a column's heading, or else its number."""
        written = self.cells[place] if place < len(self.cells) else ""
        return written[:60] or str(place + 1)

    def name(self, place: int) -> str:
        """Return a column's folded heading."""
        return _name(self.cells[place]) if place < len(self.cells) else ""

    def repeated(self) -> str | None:
        """Return what is read from a heading that stands twice, if one does."""
        names = [_name(cell) for cell in self.cells]
        return next((role for role, place in self.places.items() if names.count(names[place]) > 1), None)


def _name(cell: str) -> str:
    return heading(cell)[0].replace(".", "").rstrip(":*")


def header_in(row: Row) -> ListHeader | None:
    """Return the header that this row is, if it names the member and its section or its steel."""
    names = [_name(cell) for cell in row]
    places = {}
    for role, headings in _HEADINGS.items():
        if found := next((each for each in headings if each in names), None):
            places[role] = names.index(found)
    if "member" in places and ("section" in places or "steel" in places):
        return ListHeader(row, places)
    return None


def is_a_steel(text: str) -> bool:
    """Return whether the text is the name of a steel that weldcheck knows."""
    name_alone = Steel.model_construct(name=text[:60])
    return name_alone.grade is not None


@lru_cache(maxsize=1024)
def is_a_section_or_steel(text: str) -> bool:
    """Return whether the text is the name of a section or a steel that weldcheck knows."""
    return is_a_steel(text) or sections.known(text) is not None


def why_not_left_out(header: ListHeader, row: Row, place: int) -> str | None:
    """Return why a filled cell in a column that is not read cannot be passed over, with the fix. None if it can."""
    name, cell = header.name(place), row[place]
    if _REMARKS.match(name) or name in _HEADINGS["member"]:
        return None
    for role in ("section", "steel"):
        if name in _HEADINGS[role]:
            is_a_kind = not re.search(r"\d", cell)  # such as `Steel`, or `Wide flange`
            if is_a_kind or fold(cell) == fold(header.cell(row, role)):
                return None
            return f"there are two columns for the {role}, and they differ; keep one"
    if _OF_A_BILL.search(name) and "strength" not in name and not is_a_section_or_steel(cell):
        return None
    if _OF_THE_CHECK.search(name):
        return (
            f"a list gives only the member, section, steel and story; head this column as one of those, {_LEAVE_IT_OUT}"
        )
    if _QUANTITIES.match(name):
        return None
    if is_a_section_or_steel(cell):
        return f"'{cell[:60]}' is a section or a steel, in a column that is not read; head it so, {_LEAVE_IT_OUT}"
    for role in ("section", "steel"):
        if role not in header.places and _LIKE_A_DESIGNATION.match(cell):
            return f"this column is not read, and the list has none for the {role}; head it `{role}`, {_LEAVE_IT_OUT}"
    return None
