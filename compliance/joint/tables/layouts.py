"""The layouts of table that weldcheck knows: the names of their columns, their axes and their signs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from compliance.joint.loads import COMPONENTS, STRESSES
from compliance.joint.tables.settings import LayoutName

Signs = tuple[int, ...]
_Headings = dict[str, tuple[str, ...]]
_SAME, _OPPOSITE = (1,) * 6, (-1,) * 6
POSITION = ("x", "y", "z")


@dataclass(frozen=True, eq=False)
class Layout:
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
_FRAME = ("P", "V2", "V3", "T", "M2", "M3")
_M2 = ((1, 1, 1, 1, -1, 1),) * 2
_M2_NEGATED = "M2 is negated, which makes the six values right-handed."
_REACTIONS = "All six reactions are negated, which gives the load on the support."
_SUPPORTS = _CSI | {"member": ("joint", "uniquename"), "label": ("label", "jointlabel", "point"), "story": ("story",)}

# The first that fits a header is taken.
LAYOUTS = (
    Layout(
        "robot",
        "Robot member forces",
        ("FX", "FY", "FZ", "MX", "MY", "MZ"),
        _ANY | {"combined": ("member/node/case", "bar/node/case")},
        ("combined",),
        "member",
        signs=(_OPPOSITE, _OPPOSITE),
        conversion="All six values are negated, since Robot takes compression as positive.",
    ),
    Layout(
        "staad",
        "STAAD beam end forces",
        COMPONENTS,
        _ANY | {"member": ("beam", "member"), "case": ("l/c",), "node": ("node",)},
        ("member", "case", "node"),
        "member",
        signs=(_OPPOSITE, _SAME),
        conversion="All six values are negated at a start node, and unchanged at an end node.",
    ),
    Layout(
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
        conversion="weldcheck knows no sign convention for SAF, so it relies on no value's sign.",
        signed=False,
    ),
    Layout(
        "sap2000",
        "SAP2000 frame forces",
        _FRAME,
        _CSI | {"member": ("frame",), "station": ("station",)},
        ("member", "case", "station"),
        "member",
        "123",
        _M2,
        _M2_NEGATED,
    ),
    Layout(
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
    ),
    Layout(
        "reactions",
        "SAP2000 joint reactions",
        ("F1", "F2", "F3", "M1", "M2", "M3"),
        _SUPPORTS,
        ("member", "case"),
        "global",
        "123",
        (_OPPOSITE, _OPPOSITE),
        _REACTIONS,
    ),
    Layout(
        "reactions",
        "ETABS joint reactions",
        ("FX", "FY", "FZ", "MX", "MY", "MZ"),
        _SUPPORTS,
        ("story", "label", "case"),
        "global",
        signs=(_OPPOSITE, _OPPOSITE),
        conversion=_REACTIONS,
    ),
    Layout("stresses", "weld throat stresses", STRESSES, _OWN | {"weld": ("weld", "weldid")}),
    Layout("weldcheck", "weldcheck loads", COMPONENTS, _OWN | {"z": ("z", "atz")}),
)

# Other ways to write a component's heading, folded.
SPELLINGS = {
    "sigma_perp": ("σ⊥", "σ⟂", "σperp", "sigma⊥"),
    "tau_perp": ("τ⊥", "τ⟂", "τperp", "tau⊥"),
    "tau_par": ("τ∥", "τ‖", "τ||", "τ//", "τpar", "tau∥", "tau||", "tauparallel"),
}
# The starts of headings that betray another program's axes in a table that would otherwise pass for weldcheck's own.
FOREIGN = re.compile(r"beam|bar|member|frame|elem|node|joint|label|point|support|station|story|outputcase|l/c")
