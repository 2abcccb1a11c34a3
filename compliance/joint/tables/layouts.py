"""The layouts of table that weldcheck knows: the names of their columns, their axes and their signs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Literal

from compliance.joint.fields import fold
from compliance.joint.loads import COMPONENTS, STRESSES
from compliance.joint.tables.settings import ColumnMap, LayoutName, TableSettings

Signs = tuple[int, ...]
_Headings = dict[str, tuple[str, ...]]
_SAME, _OPPOSITE = (1,) * 6, (-1,) * 6
POSITION = ("x", "y", "z")


@dataclass(frozen=True, eq=False)
class TableLayout:
    name: LayoutName
    title: str
    components: tuple[str, ...]  # three forces and then three moments, in the order of the axes; or three stresses
    headings: Mapping[str, tuple[str, ...]]  # for each other column's role, in folded form and in order of preference
    needs: tuple[str, ...] = ()  # the roles that tell this layout from the others
    frame: Literal["weld", "member", "global"] = "weld"
    axes: str = "xyz"
    # What makes them right-handed forces on the cut face whose outward normal is the member's axis, at its start and
    # at its end; for reactions, the load on the support.
    signs: tuple[Signs, Signs] = (_SAME, _SAME)
    conversion: str = ""
    signed: bool = True  # false where the format has no sign convention to rely on
    depth: str = ""  # the member axis that runs along a section's depth, towards its top
    envelope: re.Pattern[str] | None = None  # the part of a case's name that marks an envelope or a spectrum
    fills_down: tuple[str, ...] = ()  # the roles whose empty cells repeat the one above
    paired: bool = False  # each case has a row for the start node and then one for the end node
    joined: tuple[str, ...] = ()  # the roles that share one column, with slashes between them
    numbered_cases: bool = False  # the case `101 ULS` also goes by its number
    metric_tons: bool = False  # T and Ton mean 1000 kgf
    by_hand: bool = False  # the user says which column is which

    def dimension(self, role: str) -> str | None:
        """Of a column of numbers."""
        if role in self.components:
            return "stress" if role in STRESSES else "force" if role in self.components[:3] else "moment"
        return "length" if role in (*POSITION, "station") else None


_ANY: _Headings = {"basis": ("basis", "loadbasis"), "step": ("steptype",), "step_number": ("stepnum", "stepnumber")}
_CSI = _ANY | {"case": ("outputcase", "loadcase/combo", "load"), "case_type": ("casetype",)}
_OWN = _ANY | {
    "case": ("id", "loadid", "load", "loadcase", "case", "lc", "loadcombination", "combination", "combo", "name"),
    "member": ("member",),
    "x": ("x", "atx"),
    "y": ("y", "aty"),
}
# In a table of the user's own, rows that differ in one of these do not act together, although they share an id.
_ALTERNATIVES: _Headings = {
    "instant": ("time", "timestep", "step", "loadstep", "substep", "increment"),
    "member_end": ("end", "memberend", "station"),
}
_FRAME = ("P", "V2", "V3", "T", "M2", "M3")
_M2 = ((1, 1, 1, 1, -1, 1),) * 2
_M2_NEGATED = "M2 is negated, which makes the six values right-handed."
_REACTIONS = "All six reactions are negated, which gives the load on the support."
_SUPPORTS = _CSI | {"member": ("joint", "uniquename"), "label": ("label", "jointlabel", "point"), "story": ("story",)}
_NEGATED = (_OPPOSITE, _OPPOSITE)
_CAPITALS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
_NUMBERED = ("F1", "F2", "F3", "M1", "M2", "M3")
_CSI_ENVELOPE = re.compile(r"(?i) (?:max|min)$")  # `ENV Max`, where there is no column for the step
_ROBOT_ENVELOPE = re.compile(r"(?i)[+-](?= ?(?:\([CK]\))?$)|(?=\(?\b(?:CQC|SRSS)\b)")  # `ULS+` or `5 (CQC)`
# Robot translates its headings. These are English, French, German, Italian, Polish, Portuguese, Russian and Spanish.
_BAR = ("member", "bar", "barre", "stab", "asta", "pręt", "barra", "стержень", "элемент")
_NODE = ("node", "noeud", "nœud", "knoten", "nodo", "węzeł", "nó", "узел", "nudo")
_CASE = ("case", "cas", "lastfall", "fall", "condizione", "przypadek", "caso", "нагружение")
# The headings that the modules in `dialects` give to the columns that they add.
_ADDED = _ANY | {"case": ("loadcase",), "case_type": ("casetype",)}
_SPACE_GASS = _ADDED | {"member": ("spacegassmember",)}


def _joined(*words: tuple[str, ...]) -> tuple[str, ...]:
    return tuple("/".join(each) for each in product(*words))


def _unsigned(program: str) -> str:
    return f"weldcheck knows no confirmed sign convention for {program}, so it relies on no value's sign."


# The first that fits a header is taken.
LAYOUTS = (
    TableLayout(
        "robot",
        "Robot member forces",
        _CAPITALS,
        _ANY | {"joined": _joined(_BAR, _NODE, _CASE)},
        ("joined",),
        "member",
        signs=_NEGATED,
        conversion="All six values are negated, since Robot takes compression as positive.",
        depth="z",
        envelope=_ROBOT_ENVELOPE,
        joined=("member", "node", "case"),
        numbered_cases=True,
        metric_tons=True,
    ),
    TableLayout(
        "reactions",
        "Robot reactions",
        _CAPITALS,
        _ANY | {"joined": _joined(_NODE, _CASE)},
        ("joined",),
        "global",
        signs=_NEGATED,
        conversion=_REACTIONS,
        envelope=_ROBOT_ENVELOPE,
        joined=("member", "case"),
        numbered_cases=True,
        metric_tons=True,
    ),
    TableLayout(
        "staad",
        "STAAD beam end forces",
        COMPONENTS,
        _ANY | {"member": ("beam", "member"), "case": ("l/c",), "node": ("node",)},
        ("member", "case", "node"),
        "member",
        signs=(_OPPOSITE, _SAME),
        conversion="All six values are negated at a start node, and unchanged at an end node.",
        depth="y",
        fills_down=("member", "case"),
        paired=True,
        numbered_cases=True,
    ),
    TableLayout(
        "reactions",
        "STAAD reactions",
        COMPONENTS,
        _ANY | {"member": ("node",), "case": ("l/c",)},
        ("member", "case", *COMPONENTS),
        "global",
        signs=_NEGATED,
        conversion=_REACTIONS,
        fills_down=("member",),
        numbered_cases=True,
    ),
    TableLayout(
        "saf",
        "SAF internal forces",
        ("N", "Vy", "Vz", "Mx", "My", "Mz"),
        _ANY
        | {
            "member": ("member",),
            "label": ("memberrib",),
            "case": ("loadcase",),
            "combination": ("loadcombination",),
            "station": ("sectionat",),
        },
        ("member", "station"),
        "member",
        conversion=_unsigned("SAF"),
        signed=False,
        depth="z",
    ),
    TableLayout(
        "sap2000",
        "SAP2000 frame forces",
        _FRAME,
        _CSI | {"member": ("frame",), "station": ("station",)},
        ("member", "case", "station"),
        "member",
        "123",
        _M2,
        _M2_NEGATED,
        depth="2",
        metric_tons=True,
    ),
    TableLayout(
        "etabs",
        "ETABS element forces",
        _FRAME,
        _CSI
        | {
            "member": ("uniquename",),
            "label": ("column", "beam", "brace"),
            "story": ("story",),
            "station": ("station", "loc"),
        },
        ("label", "case", "station"),
        "member",
        "123",
        _M2,
        _M2_NEGATED,
        depth="2",
        envelope=_CSI_ENVELOPE,
        metric_tons=True,
    ),
    TableLayout(
        "joint-forces",
        "ETABS element joint forces",
        _NUMBERED,
        _CSI | {"member": ("uniquename",), "label": ("frame",), "story": ("story",), "node": ("joint",)},
        ("label", "node", "case"),
        "global",
        "123",
        _NEGATED,
        "All six values are negated, since the table gives the force of the joint on the member.",
        envelope=_CSI_ENVELOPE,
        metric_tons=True,
    ),
    TableLayout(
        "reactions",
        "SAP2000 joint reactions",
        _NUMBERED,
        _SUPPORTS,
        ("member", "case"),
        "global",
        "123",
        _NEGATED,
        _REACTIONS,
        envelope=_CSI_ENVELOPE,
        metric_tons=True,
    ),
    TableLayout(
        "reactions",
        "ETABS joint reactions",
        _CAPITALS,
        _SUPPORTS,
        ("story", "label", "case"),
        "global",
        signs=_NEGATED,
        conversion=_REACTIONS,
        envelope=_CSI_ENVELOPE,
        metric_tons=True,
    ),
    TableLayout(
        "rfem",
        "RFEM 6 member forces",
        ("N", "Vy", "Vz", "MT", "My", "Mz"),
        _ADDED | {"member": ("rfemmember",), "station": ("location",), "member_length": ("memberlength",)},
        ("member", "station"),
        "member",
        conversion="The values keep their signs, since RFEM gives them right-handed on the positive face. "
        "Where it gives a section's principal axes u and v, those are read as y and z.",
        depth="-z",
    ),
    TableLayout(
        "reactions",
        "RFEM 6 support forces",
        ("Px", "Py", "Pz", "Mx", "My", "Mz"),
        _ADDED | {"member": ("rfemnode",)},
        ("member",),
        "global",
        conversion="The values keep their signs, since RFEM gives the forces on the support.",
    ),
    TableLayout(
        "midas",
        "Midas beam forces",
        ("Axial", "Shear-y", "Shear-z", "Torsion", "Moment-y", "Moment-z"),
        _ANY | {"member": ("elem",), "case": ("load",), "part": ("part",), "extreme": ("component",)},
        ("member", "case", "part"),
        "member",
        conversion=_unsigned("Midas"),
        signed=False,
        depth="z",
        envelope=re.compile(r"(?i) ?\((?:max|min|all)\)$"),
    ),
    TableLayout(
        "spacegass",
        "SPACE GASS member end forces",
        COMPONENTS,
        _SPACE_GASS | {"node": ("node",)},
        ("member", "node"),
        "member",
        conversion=_unsigned("SPACE GASS"),
        signed=False,
        depth="y",
        paired=True,
    ),
    TableLayout(
        "spacegass",
        "SPACE GASS intermediate forces",
        COMPONENTS,
        _SPACE_GASS | {"station": ("distance",)},
        ("member", "station"),
        "member",
        conversion=_unsigned("SPACE GASS"),
        signed=False,
        depth="y",
    ),
    TableLayout(
        "reactions",
        "SPACE GASS reactions",
        COMPONENTS,
        _ADDED | {"member": ("spacegassnode",)},
        ("member",),
        "global",
        conversion=_unsigned("SPACE GASS"),
        signed=False,
    ),
    TableLayout(
        "reactions",
        "FEM-Design reactions",
        COMPONENTS,
        _ADDED | {"member": ("femdesignsupport",)},
        ("member",),
        "global",
        conversion=_unsigned("FEM-Design"),
        signed=False,
    ),
    TableLayout("stresses", "weld throat stresses", STRESSES, _OWN | {"weld": ("weld", "weldid")}),
    TableLayout("weldcheck", "weldcheck loads", COMPONENTS, _OWN | _ALTERNATIVES | {"z": ("z", "atz")}),
)

# Other ways to write a component's heading, folded.
SPELLINGS = {
    "sigma_perp": ("σ⊥", "σ⟂", "σperp", "sigma⊥"),
    "tau_perp": ("τ⊥", "τ⟂", "τperp", "tau⊥"),
    "tau_par": ("τ∥", "τ‖", "τ||", "τ//", "τpar", "tau∥", "tau||", "tauparallel"),
}
# The starts of headings that betray another program's axes in a table that would otherwise pass for weldcheck's own.
FOREIGN = re.compile(
    r"beam|bar|member|frame|elem|node|joint|label|point|support|station|story|outputcase|sectioncut|pier|spandrel"
    r"|(?:stab|staaf|asta|pręt|prut|стержень|элемент|noeud|nœud|knoten|knoop|nodo|nudo|nó|węzeł|uzel|узел)(?:n[or])?\b"
    r"|.*[^\W\d]/[^\W\d]"  # such as L/C, or Robot's Bar/Point/Case in any language
)
# A table with such a column holds the forces on elements, however like a table of reactions its other columns are.
OF_ELEMENTS = re.compile(
    r"frame|area|shell|link|wall|floor|pier|spandrel|elem|beam|bar|member|column|brace|plate|solid"
)


@lru_cache(maxsize=16)
def _by_hand(columns: ColumnMap) -> TableLayout:
    written = {"case" if key == "id" else key: heading for key, heading in columns.dump().items()}
    signs = tuple(-1 if written.get(name, "").startswith(("-", "−")) else 1 for name in COMPONENTS)
    headings = _ANY | {role: (fold(heading.lstrip("+−")),) for role, heading in written.items()}
    title = "loads in columns that the user names"
    return TableLayout("weldcheck", title, COMPONENTS, headings, tuple(written), signs=(signs, signs), by_hand=True)


def candidates(settings: TableSettings) -> tuple[TableLayout, ...]:
    """The layouts that a table may be in."""
    return (_by_hand(settings.columns),) if settings.columns else LAYOUTS
