"""What the other sheets of a SAF, ETABS or SAP2000 workbook say about the members: their sections and their steels."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from compliance.joint.fields import fold
from compliance.joint.tables.model_sheets import ModelSheet, named
from compliance.joint.tables.profiles import csi, saf
from compliance.joint.tables.profiles.profile import Profile
from compliance.joint.tables.selection import Identity
from compliance.joint.tables.table import Table

__all__ = ["Description", "Profile", "describe"]


@dataclass(frozen=True)
class Description:
    """What a model says about its members, besides their forces."""

    profiles: dict[Identity, Profile] = field(default_factory=dict)
    depth: str = ""  # the member axis along a section's depth, if the model states it


def _saf_depth_axis(sheets: Sequence[ModelSheet]) -> str:
    """Return the section's vertical axis, which is the first in a code such as ZYX or MinusYZX. Nothing if none is."""
    depth = ""
    for model in named(sheets, "model"):
        for row in model.sheet.rows():
            if len(row) < 2 or fold(row[0]) != "lcsofcrosssection":
                continue
            if code := re.match("(?P<minus>minus)?(?P<axis>[yz])", fold(row[1])):
                depth = f"-{code['axis']}" if code["minus"] else code["axis"]
    return depth


def describe(table: Table) -> Description:
    """Return what the workbooks that hold a table of forces say about its members."""
    sheets = [ModelSheet(sheet) for sheet in table.workbook_sheets]
    layout = table.header.layout.name
    if layout == "saf":
        depth = _saf_depth_axis(sheets)
        return Description(saf.profiles(sheets, depth), depth)
    if layout in ("etabs", "sap2000", "joint-forces"):
        return Description(csi.etabs_profiles(sheets) or csi.sap2000_profiles(sheets))
    return Description()
