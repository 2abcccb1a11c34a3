"""Chooses the sheets of a workbook that hold the loads, and tells a user whose model holds no results."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from compliance.errors import InputError, choices
from compliance.joint.tables import headers, scanning
from compliance.joint.tables.headers import Header
from compliance.joint.tables.model_sheets import ModelSheet, is_csi_title
from compliance.joint.tables.selection import matches
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Sheet, few


@dataclass(frozen=True)
class Program:
    """A program whose workbooks describe a whole model."""

    name: str
    results: str  # what to export from it


_SAF = Program("SAF", "the internal forces, which go on the sheet ResultInternalForce1D")
_CSI = Program("ETABS or SAP2000", "the tables of Element Forces, or of Joint Reactions")
_RFEM = Program("RFEM", "the result tables of Members, Internal Forces, or of Nodes, Support Forces")
_SAF_SHEETS = {"structuralcurvemember", "structuralpointconnection", "structuralcrosssection", "resultinternalforce1d"}
_CSI_SHEETS = {"programcontrol", "connectivityframe", "beamobjectconnectivity", "frameassignssectprop"}


class _Candidate(NamedTuple):
    sheet: Sheet
    header: Header


def program_of(sheets: Sequence[Sheet]) -> Program | None:
    """Return the program that wrote these sheets, if they show it."""
    described = [ModelSheet(sheet) for sheet in sheets]
    names = {sheet.name for sheet in described}
    if names & _SAF_SHEETS:
        return _SAF
    if names & _CSI_SHEETS or any(is_csi_title(row) for sheet in described for row in sheet.top[:1]):
        return _CSI
    if any(sheet.name == "members" and sheet.has("memberno.") for sheet in described):
        return _RFEM
    return _RFEM if names >= {"nodes", "lines", "members"} else None


def no_results(file: str, program: Program) -> InputError:
    """Return the error for a model that was saved without its forces."""
    message = (
        f"{file}: this model of {program.name} has no results that weldcheck reads, so there are no forces to check; "
        f"run the analysis, and export it again with {program.results}"
    )
    return InputError(message, [("load_table", message)])


def has_rows(sheet: Sheet, settings: TableSettings) -> bool:
    """Return false for a program's table that is nothing but its title, its headings and its units."""
    header = scanning.first_header(sheet, settings)
    if header is None or header.layout.frame == "weld":
        return True
    rows = (row for row in sheet.rows() if any(map(str.strip, row)))
    for row in rows:
        if row == header.cells:
            break
    below = next(rows, None)
    if below is None:
        return False
    return any(map(headers.starts_like_a_number, below)) or next(rows, None) is not None


def _asked_for(file: str, sheets: Sequence[Sheet], asked: str) -> list[Sheet]:
    """Return the sheets of this name. No sheet's name can hold a *, so that stands for any text."""
    found = [sheet for sheet in sheets if matches(" ".join((sheet.name or "").split()), asked)]
    if not found:
        known = (sheet.name or "" for sheet in sheets)
        raise InputError(f"{file}: there is no sheet '{asked}'; {choices(asked, known)}")
    return found


def _is_applied_load(header: Header, settings: TableSettings) -> bool:
    """In a model, columns such as FX also head the loads that are applied to it. A user's own table has more."""
    if header.layout.frame != "weld" or settings.columns or settings.layout:
        return False
    names = {headers.heading(cell)[0] for cell in header.cells}
    return "id" not in names and "basis" not in header.columns


def _of_the_kind_meant(found: list[_Candidate], settings: TableSettings, whole_model: bool) -> list[_Candidate]:
    """A model's workbook holds both member forces and reactions. Only a member has an end or a station."""
    of_members = [each for each in found if each.header.layout.frame == "member"]
    if of_members and (whole_model or settings.end or settings.station is not None):
        return of_members
    return found


def _refuse_several(file: str, found: list[_Candidate], settings: TableSettings) -> None:
    """One export may fill many sheets. Tables of different kinds, or of the user's own, need a choice."""
    layouts = dict.fromkeys(each.header.layout for each in found)
    of_the_user = any(layout.frame == "weld" for layout in layouts)
    if len(found) == 1 or (len(layouts) == 1 and (settings.sheet or not of_the_user)):
        return
    advice = "choose with --sheet or load_table.sheet, where * stands for any text"
    if len(layouts) > 1 and not of_the_user:
        kinds = few(dict.fromkeys(layout.name for layout in layouts))
        advice = f"choose a kind ({kinds}) with --layout or load_table.layout, or {advice}"
    names = few(each.sheet.name for each in found)
    raise InputError(f"{file}: several sheets hold a load table ({names}); {advice}")


def with_loads(file: str, sheets: Sequence[Sheet], settings: TableSettings, whole_model: bool) -> list[Sheet]:
    """Return the sheets of a workbook that are to be read."""
    asked = list(sheets)
    if settings.sheet:
        asked = _asked_for(file, sheets, settings.sheet)
        if "*" not in settings.sheet:
            return asked

    found = [_Candidate(sheet, header) for sheet in asked if (header := scanning.first_header(sheet, settings))]
    program = program_of(sheets)
    if program:
        found = [each for each in found if not _is_applied_load(each.header, settings)]
    if not found:
        if program and not (settings.columns or settings.layout or settings.sheet):
            raise no_results(file, program)
        raise InputError(f"{file}: {scanning.no_header(settings)}")

    found = _of_the_kind_meant(found, settings, whole_model)
    if not whole_model:
        _refuse_several(file, found, settings)
    return [each.sheet for each in found]
