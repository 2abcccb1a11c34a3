"""The members' sections and steels in a SAF workbook."""

from collections.abc import Sequence
from dataclasses import replace

from compliance.joint.fields import fold
from compliance.joint.sections import Form
from compliance.joint.tables.model_sheets import ModelRow, ModelSheet, named, rows_under
from compliance.joint.tables.profiles import outline, tabulated
from compliance.joint.tables.profiles.outline import Outline, UndrawableError, WrittenSize
from compliance.joint.tables.profiles.profile import Profile, gathered
from compliance.joint.tables.selection import Identity

# The parametric shapes that a joint can take: the form, and the key of each parameter that it uses, in order.
_SHAPES: dict[str, tuple[Form, tuple[str, ...]]] = {
    "rectangle": ("flat_bar", ("d", "bf")),
    "circle": ("round_bar", ("d",)),
    "pipe": ("round_hss", ("d", "t")),
    "tube": ("rectangular_hss", ("d", "bf", "t", "r")),
    "irolled": ("I", ("d", "bf", "tf", "tw", "r")),
    "irolledasymmetric": ("I", ("d", "tw", "bf", "bf", "tf", "tf", "r")),
    "isection": ("I", ("d", "bf", "bf", "tf", "tf", "tw")),
    "channel": ("channel", ("d", "bf", "tf", "tw", "r")),
    "ttee": ("tee", ("d", "bf", "tf", "tw", "r")),
    "tsection": ("tee", ("d", "bf", "tf", "tw")),
    "angle": ("angle", ("d", "bf", "t", "r")),
    "lsection": ("angle", ("d", "bf", "t", "t")),
}
_PROPERTIES = tabulated.Headings(area="a", with_depth="iy", with_width="iz")


def _rows(sheets: Sequence[ModelSheet], *names: str) -> list[ModelRow]:
    """Return the rows that have a name, on the sheets of these folded names."""
    return list(rows_under(named(sheets, *names), "name"))


def _kind(row: ModelRow) -> str:
    return f"{row.text('crosssectiontype')} {row.text('shape')}".strip()


def _outline(row: ModelRow) -> Outline:
    """Return the outline in a row's shape and parameters."""
    form, keys = _SHAPES[fold(row.text("shape"))]
    numbers = [number.strip() for number in row.text("parameters").split(";")]
    if len(numbers) < len([key for key in keys if key != "r"]):
        raise UndrawableError(f"({_kind(row)}) has too few parameters")
    unit = row.units.get("parameters", "")
    return outline.outline_of(
        form, [WrittenSize(key, number, unit) for key, number in zip(keys, numbers, strict=False)]
    )


def _by_name(profile: Profile, row: ModelRow, depth_axis: str) -> Profile:
    """Return a named section's profile, with what its tabulated properties say against the name."""
    profile = tabulated.held_against_area(profile, row, _PROPERTIES, may_be_a_placeholder=True)
    if depth_axis.endswith("y"):
        return profile  # it is not known which of Iy and Iz then goes with the depth
    return tabulated.held_against_second_moments(profile, row, _PROPERTIES)


def _section(row: ModelRow, depth_axis: str) -> Profile:
    """Return a row's section, with no steel yet."""
    section_type = fold(row.text("crosssectiontype"))
    is_manufactured = section_type == "manufactured"
    profile = Profile(row.text("profile", "name") if is_manufactured else row.text("name"))
    is_drawn = row.text("parameters") and row.text("shape")
    if is_manufactured and not is_drawn:
        return _by_name(profile, row, depth_axis)
    if section_type not in ("manufactured", "parametric") or fold(row.text("shape")) not in _SHAPES:
        return outline.undrawable(profile, f"({_kind(row)}) is of no shape that weldcheck knows")
    try:
        return outline.with_outline(profile, _outline(row), name_may_serve=is_manufactured)
    except UndrawableError as error:
        return outline.undrawable(profile, str(error))


def _with_steel(profile: Profile, name: str, materials: dict[str, ModelRow]) -> Profile:
    material = materials.get(name, ModelRow({}, {}))
    steel, kind = material.text("quality") or name, material.text("type")
    if kind and fold(kind) != "steel":
        return replace(profile, steel=steel, problem=f"the member is of {kind} ({steel}), and not of steel")
    return replace(profile, steel=steel or None)


def profiles(sheets: Sequence[ModelSheet], depth_axis: str) -> dict[Identity, Profile]:
    """Return each member's profile. `depth_axis` is the member axis along a section's depth, if the model states it."""
    materials = {row.text("name"): row for row in _rows(sheets, "structuralmaterial")}
    by_name = gathered(
        (row.text("name"), _with_steel(_section(row, depth_axis), row.text("material"), materials))
        for row in _rows(sheets, "structuralcrosssection")
    )
    members = []
    for row in _rows(sheets, "structuralcurvemember", "structuralcurvememberrib"):
        profile = by_name.get(row.text("crosssection"), Profile())
        if row.text("arbitrarydefinition"):
            profile = replace(profile, problem="the member's section varies along it; check it on its own")
        members.append((Identity(row.text("name")), profile))
    return gathered(members)
