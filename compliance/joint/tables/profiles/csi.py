"""The members' sections and steels in a workbook of ETABS or SAP2000, which are both made by CSI.

ETABS has a sheet for each shape of section. SAP2000 has one for them all, with a column that gives the shape.
"""

from collections.abc import Sequence
from dataclasses import replace

from compliance.joint import sections
from compliance.joint.fields import fold
from compliance.joint.sections import Form
from compliance.joint.tables.model_sheets import ModelRow, ModelSheet, millimetres, rows_under
from compliance.joint.tables.profiles import outline, tabulated
from compliance.joint.tables.profiles.outline import Outline, UndrawableError, WrittenSize
from compliance.joint.tables.profiles.profile import Profile, gathered
from compliance.joint.tables.selection import Identity

# The shapes that a joint can take, as the two programs name them, folded and without a first word `Steel`.
_FORMS: dict[str, Form] = {
    "i": "I",
    "i/wideflange": "I",
    "channel": "channel",
    "tee": "tee",
    "angle": "angle",
    "doubleangle": "double_angle",
    "dblangle": "double_angle",
    "tube": "rectangular_hss",
    "box/tube": "rectangular_hss",
    "pipe": "round_hss",
    "plate": "flat_bar",
    "rectangular": "flat_bar",
    "rod": "round_bar",
    "circle": "round_bar",
}
# The headings that a dimension may stand under: first those of ETABS, and then that of SAP2000.
_DEPTH = ("totaldepth", "depth", "outsidediameter", "outerdiameter", "diameter", "t3")
_WIDTH = ("topflangewidth", "totalwidth", "flangewidth", "width", "t2")
_FLANGE = ("topflangethickness", "flangethickness", "horizontallegthickness", "tf")
_WEB = ("webthickness", "verticallegthickness", "wallthickness", "tw")
_BOTTOM_WIDTH = ("bottomflangewidth", "t2b")
_BOTTOM_FLANGE = ("bottomflangethickness", "tfb")
_FILLET = ("filletradius",)
_CORNER = ("cornerradius", "filletradius")
_GAP = ("backtobackdistance", "dis")
_OVERALL = (("d", _DEPTH), ("bf", _WIDTH))
_FLANGED = (*_OVERALL, ("tf", _FLANGE), ("tw", _WEB), ("r", _FILLET))
_WALLED = (*_OVERALL, ("t", _FLANGE), ("t", _WEB))
_COLUMNS: dict[Form, tuple[tuple[str, tuple[str, ...]], ...]] = {
    "I": (*_FLANGED, ("bf", _BOTTOM_WIDTH), ("tf", _BOTTOM_FLANGE)),
    "channel": _FLANGED,
    "tee": _FLANGED,
    "angle": (*_WALLED, ("r", _FILLET)),
    "double_angle": (*_WALLED, ("r", _FILLET), ("gap", _GAP)),
    "rectangular_hss": (*_WALLED, ("r", _CORNER)),
    "round_hss": (("d", _DEPTH), ("t", _WEB)),
    "flat_bar": _OVERALL,
    "round_bar": (("d", _DEPTH),),
}
# What stands before the shape in the title of an ETABS table, and in the name of its sheet.
_BEFORE_THE_SHAPE = ("framesectionpropertydefinitions", "framesecdef")
_PROPERTIES = tabulated.Headings(area="area", with_depth="i33", with_width="i22")
_KINDS_OF_STEEL = ("steel", "coldformed", "rebar", "other")
_NOTHING = ("", "n.a.", "n/a", "none", "default")


def _given(row: ModelRow, *headings: str) -> str:
    """Return a cell, or nothing where the program writes a word such as N.A."""
    text = row.text(*headings)
    return "" if text.casefold() in _NOTHING else text


class _Materials:
    """A model's materials, by their names."""

    def __init__(self, sheets: Sequence[ModelSheet]) -> None:
        self._kinds = {row.text("material"): "Concrete" for row in rows_under(sheets, "material", "fc")}
        self._kinds |= {
            row.text("material"): row.text("type") for row in rows_under(sheets, "material", "type", "symtype")
        }
        steels = []
        for row in rows_under(sheets, "material", "fy", "fu"):
            strengths = {key: f"{row.text(key)} {row.units.get(key, '')}".strip() for key in ("fy", "fu")}
            steels.append((row.text("material"), Profile(strengths=strengths)))
        self._steels = gathered(steels)

    def given_to(self, profile: Profile, name: str) -> Profile:
        """Return the profile with this material."""
        steel, kind = self._steels.get(name, Profile()), self._kinds.get(name, "")
        problem = profile.problem or steel.problem
        if kind and fold(kind) not in _KINDS_OF_STEEL:
            problem = f"the member is of {kind} ({name}), and not of steel"
        return replace(profile, steel=name or None, strengths=steel.strengths, problem=problem)


def _written(row: ModelRow, key: str, headings: tuple[str, ...]) -> WrittenSize:
    heading = next((heading for heading in headings if row.text(heading)), "")
    return WrittenSize(key, row.text(heading), row.units.get(heading, "") if heading else "")


def _outline(row: ModelRow, form: Form) -> Outline:
    written = [_written(row, key, headings) for key, headings in _COLUMNS[form]]
    # SAP2000 may write 0 under a dimension that it does not use. A tube with no radius gets the usual corners.
    written = [size for size in written if size.key == "gap" or millimetres(size.number, "mm") != 0]
    sizes = outline.outline_of(form, written).sizes
    if form == "double_angle" and "bf" in sizes:
        overall_width = sizes.pop("bf")  # across both angles and the gap
        if "gap" in sizes:
            sizes["bf"] = (overall_width - sizes["gap"]) / 2
    return Outline(form, sizes)


def _section(row: ModelRow, name: str, shape: str, name_may_serve: bool = True) -> Profile:
    """Return a row's section, with no steel yet. `shape` is the program's own word for it."""
    profile = _by_name_or_dimensions(row, name, shape, name_may_serve)
    gives_a_thickness = bool(row.text(*_FLANGE, *_WEB))
    if profile.problem or profile.dimensions or gives_a_thickness:
        return profile
    profile = tabulated.held_against_area(profile, row, _PROPERTIES, may_be_a_placeholder=False)
    return tabulated.held_against_second_moments(profile, row, _PROPERTIES)


def _by_name_or_dimensions(row: ModelRow, name: str, shape: str, name_may_serve: bool) -> Profile:
    profile, word = Profile(name), fold(shape).removeprefix("steel")
    form = _FORMS.get(word)
    if not word and (listed := sections.known(name)):
        form = listed.form  # only the name says what shape the dimensions are of
    try:
        if form:
            return outline.with_outline(profile, _outline(row, form), name_may_serve)
        if word in ("", "general"):
            return outline.by_name_alone(profile, _outline(row, "flat_bar").sizes)
    except UndrawableError as error:
        return outline.undrawable(profile, str(error))
    return outline.undrawable(profile, f"({shape}) is of no shape that weldcheck knows")


def _with_design_noted(profile: Profile, analysed: str, designed: str) -> Profile:
    if not designed or designed == analysed:
        return profile
    return profile.noting(
        f"Some members were analysed as {analysed} and then designed as {designed}. They are checked as {analysed}; "
        "run the analysis again if that is not what will be built."
    )


def _shape_of_sheet(sheet: ModelSheet) -> str:
    """Return the shape that an ETABS sheet defines, from its title or else its name. Nothing if neither says."""
    title = sheet.top[0][0] if sheet.top and sheet.top[0] else ""
    for text in (title, sheet.sheet.name or ""):
        before, _, shape = text.partition(" - ")
        if fold(before).endswith(_BEFORE_THE_SHAPE) and fold(shape) != "summary":
            return shape.strip()
    return ""


def _etabs_definitions(sheets: Sequence[ModelSheet], materials: _Materials) -> dict[str, Profile]:
    """Return each section by its name. The summary serves for those whose own sheet was not exported."""
    summarised = {row.text("name"): row for row in rows_under(sheets, "name", "material", "shape")}
    defined, others = [], {}
    for sheet in sheets:
        sheet_shape = _shape_of_sheet(sheet)
        for row in rows_under([sheet], "name", "material"):
            name, in_file = row.text("name"), row.text("sectioninfile")
            shape = sheet_shape or summarised.get(name, row).text("shape")
            if not shape and row.text("topflangewidth"):
                shape = "Steel I"
            is_drawn_in_full = bool(row.text("topflangewidth")) and not in_file
            section = _section(row, in_file or name, shape, name_may_serve=not is_drawn_in_full)
            profile = materials.given_to(section, row.text("material"))
            if row.text(*_DEPTH):
                defined.append((name, profile))
            elif sheet_shape or name not in others:
                others[name] = profile
    return others | gathered(defined)


def _overwritten_materials(sheets: Sequence[ModelSheet]) -> dict[str, str]:
    """Return the material of each ETABS member that does not have its section's, by the member's unique name."""
    materials = {}
    for sheet in sheets:
        is_of_overwrites = "frame" in sheet.title and ("materialoverw" in sheet.title or "matoverw" in sheet.title)
        heading = "material" if is_of_overwrites and sheet.has("material") else "materialoverwrite"
        for row in rows_under([sheet], "uniquename", heading):
            materials[row.text("uniquename")] = _given(row, heading)
    return materials


def _assigned_section(definitions: dict[str, Profile], row: ModelRow, name: str, shape: str) -> Profile:
    """Return the section that a row assigns to a member. The row itself serves if its definition was not exported."""
    if name in definitions:
        return definitions[name]
    if not name:
        return Profile()
    return _section(row, name, shape)


def etabs_profiles(sheets: Sequence[ModelSheet]) -> dict[Identity, Profile]:
    """Return each member's profile in an ETABS workbook."""
    assignments = list(rows_under(sheets, "label", "story", "uniquename", "sectionproperty"))
    summaries = list(rows_under(sheets, "label", "story", "uniquename", "analysissection"))
    if not assignments and not summaries:
        return {}
    materials = _Materials(sheets)
    definitions = _etabs_definitions(sheets, materials)
    designed = {row.text("uniquename"): _given(row, "designsection") for row in summaries}
    own_materials = _overwritten_materials(sheets)
    members = []
    for row in assignments or summaries:
        member, name = row.text("uniquename"), row.text("sectionproperty", "analysissection")
        profile = _assigned_section(definitions, row, name, row.text("shape"))
        if own_materials.get(member):
            profile = materials.given_to(profile, own_materials[member])
        profile = _with_design_noted(profile, name, designed.get(member, ""))
        members.append((Identity(member, row.text("label"), row.text("story")), profile))
    return gathered(members)


def sap2000_profiles(sheets: Sequence[ModelSheet]) -> dict[Identity, Profile]:
    """Return each member's profile in a SAP2000 workbook."""
    assignments = list(rows_under(sheets, "frame", "analsect"))
    if not assignments:
        return {}
    materials = _Materials(sheets)
    defined = []
    for row in rows_under(sheets, "sectionname", "material", "shape"):
        section = _section(row, row.text("sectinfile", "sectionname"), row.text("shape"))
        defined.append((row.text("sectionname"), materials.given_to(section, row.text("material"))))
    definitions = gathered(defined)
    members = []
    for row in assignments:
        name = _given(row, "analsect")
        profile = _assigned_section(definitions, row, name, row.text("sectiontype"))
        if own_material := _given(row, "matprop"):
            profile = materials.given_to(profile, own_material)
        profile = _with_design_noted(profile, name, _given(row, "designsect"))
        members.append((Identity(row.text("frame")), profile))
    return gathered(members)
