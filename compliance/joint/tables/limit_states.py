"""Finds the combinations that a model itself calls service or factored, and holds the stated basis against them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from compliance.joint.fields import Basis, fold
from compliance.joint.tables import load_cases
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.layouts import TableLayout
from compliance.joint.tables.model_sheets import ModelSheet, named
from compliance.joint.tables.notes import Notes
from compliance.joint.tables.sheets import few
from compliance.joint.tables.table import Table

# The limit states in English, Italian, German, French and Spanish, Polish and Dutch.
_SERVICE_WORDS = "sls|asd|sle|gzg|els|sgu|bgt"
_ULTIMATE_WORDS = "uls|lrfd|slu|gzt|elu|sgn|ugt"
# Such a word stands apart from other letters, but for a few that are usual: EnvSLS, SLSchar, ELSqp.
_BEFORE = r"(?<![^\W\d_])(?:env|comb[io]?|co|lc)?"
_AFTER = r"(?:c|ch|c?h?ar|f|fr|freq|k|q|qp|r|rara|env)?(?![^\W\d_])"
_SERVICE = re.compile(
    rf"{_BEFORE}(?:{_SERVICE_WORDS}){_AFTER}|serviceab|gebrauchstaug|unfactored|allowable stress"
    r"|^[\d\W]*serv(?:ice|icio)?(?![^\W\d_])"  # but not 1.2 D + 1.6 Service, nor the dead load Services
    r"|\(service\)|^env\w*\W+service\b"
    r"|^u?dstld\d"  # the steel deflection combinations that ETABS makes
)
_ULTIMATE = re.compile(rf"{_BEFORE}(?:{_ULTIMATE_WORDS}){_AFTER}|ultimate|(?<!un)factored")
# A name that starts with a load factor above 1, as `1.2D + 1.6 SLS wind` does, is a formula and no limit state.
# The factor must stand on a load that is added to another, since `1.2 (SLS)` is only a numbered name.
_STARTS_WITH_FACTOR = re.compile(rf"\s*1[.,][2-6]\d?[\s*x×(]*(?!{_SERVICE_WORDS}|serv)[^\W\d_]\w{{0,3}}\s*\+")
_ALLOWABLE_STRESS = re.compile(r"(?i)asd|allowable")
# One quick search for these spares a long table the patterns above.
_FRAGMENTS = (*_SERVICE_WORDS.split("|"), "serv", "gebrauch", "unfactored", "allowable", "dstld")
_ULTIMATE_FRAGMENTS = (*_ULTIMATE_WORDS.split("|"), "ultimate", "factored")
_RFEM_SITUATION = re.compile(r"DS\d+")


def basis_in_words(text: str) -> Basis | None:
    """Return the basis that a name or a description shows. None if it shows neither, or both."""
    text = text.casefold()
    service, ultimate = _SERVICE.search(text), _ULTIMATE.search(text)
    if service and ultimate:
        return "service" if "asd ultimate" in text else None  # SAF's name for the strength combinations of ASD
    if service:
        return None if _STARTS_WITH_FACTOR.match(text) else "service"
    return "factored" if ultimate else None


def _first_basis(*texts: str) -> Basis | None:
    return next(filter(None, map(basis_in_words, texts)), None)


def _of_saf(sheets: Sequence[ModelSheet]) -> dict[str, Basis | None]:
    found = {}
    for sheet in named(sheets, "structuralloadcombination"):
        for row in sheet.rows("name"):
            texts = row.text("category"), row.text("nationalstandard"), row.text("description")
            found[row.text("name")] = _first_basis(*texts)
    return found


def _of_rfem(sheets: Sequence[ModelSheet]) -> dict[str, Basis | None]:
    """Each combination belongs to a design situation, whose type says the limit state."""
    found = {}
    for sheet in named(sheets, "designsituations"):
        for row in sheet.rfem_rows():
            found[row.text("number")] = _first_basis(row.text("designsituationtype"), row.text("name"))
    for sheet in named(sheets, "loadcombinations", "resultcombinations"):
        for row in sheet.rfem_rows():
            situation = row.text("designsituation")
            number = _RFEM_SITUATION.search(situation)
            of_situation = found.get(number[0]) if number else None
            found[row.text("number")] = of_situation or _first_basis(situation, row.text("name"))
    return found


def _designs_steel_by_allowable_stress(sheets: Sequence[ModelSheet]) -> bool:
    """ETABS and SAP2000 name the steel code under Program Control, and ASD or LRFD among the steel's preferences."""
    for sheet in sheets:
        headings = ["stlfrmcode", "steelcode"]
        if "steel" in sheet.title or "stl" in sheet.title:
            headings += ["designprovision", "provision"]
            items = [row for row in sheet.rows("item", "value") if fold(row.text("item")) in headings]
            if any(_ALLOWABLE_STRESS.search(row.text("value")) for row in items):
                return True
        for name in headings:
            if any(_ALLOWABLE_STRESS.search(row.text(name)) for row in sheet.rows(name)):
                return True
    return False


def _csi_steel_uses(sheets: Sequence[ModelSheet]) -> dict[str, set[str]]:
    """Return what steel design uses each combination for: `strength`, `deflection` or both."""
    uses = defaultdict(set)
    for sheet in sheets:
        for row in sheet.rows("comboname", "steeldesign"):  # SAP2000
            uses[row.text("comboname")].add(fold(row.text("steeldesign")))
        for row in sheet.rows("comboname", "combotype"):  # ETABS
            if "steel" in sheet.title or "steel" in fold(row.text("designtype")):
                uses[row.text("comboname")].add(fold(row.text("combotype")))
    return uses


def _csi_envelopes(sheets: Sequence[ModelSheet]) -> dict[str, list[str]]:
    """Return the cases of each envelope that scales none of them. Only a combination's first row gives its type."""
    envelopes: dict[str, list[str]] = defaultdict(list)
    scaled = set()
    for sheet in sheets:
        name, kind = "", ""
        for row in (*sheet.rows("name", "loadname", "sf"), *sheet.rows("comboname", "casename", "scalefactor")):
            name = row.text("comboname", "name") or name
            kind = fold(row.text("combotype", "type")) or kind
            if kind == "envelope":
                envelopes[name].append(row.text("casename", "loadname"))
            if row.text("scalefactor", "sf") != "1":
                scaled.add(name)
    return {name: cases for name, cases in envelopes.items() if name not in scaled}


def _of_csi(sheets: Sequence[ModelSheet]) -> dict[str, Basis | None]:
    """A combination for strength is a service load under ASD. Otherwise only its name can show its basis."""
    uses = _csi_steel_uses(sheets)
    by_allowable_stress = bool(uses) and _designs_steel_by_allowable_stress(sheets)
    found: dict[str, Basis | None] = {}
    for name, own in uses.items():
        is_service = by_allowable_stress if "strength" in own else "deflection" in own
        if is_service:
            found[name] = "service"

    for name, cases in _csi_envelopes(sheets).items():
        if all((found.get(case) or basis_in_words(case)) == "service" for case in cases):
            found[name] = "service"
    return found


def of_combinations(table: Table) -> dict[str, Basis]:
    """Return the basis of each combination for which the model's own sheets give one."""
    sheets = table.model_sheets
    found = _of_saf(sheets) | _of_rfem(sheets) | _of_csi(sheets)
    return {name: basis for name, basis in found.items() if name and basis}


def _without_max_or_min(layout: TableLayout, name: str) -> str:
    return layout.envelope.sub("", name) if layout.envelope else name


def _called(basis: Basis, layout: TableLayout, names: Sequence[str], of_model: Mapping[str, Basis]) -> list[str]:
    """Return the cases that have this basis by the model's sheets, or else by their names."""
    fragments = _FRAGMENTS if basis == "service" else _ULTIMATE_FRAGMENTS
    all_names = "\n".join(names).casefold()
    if not of_model and not any(fragment in all_names for fragment in fragments):
        return []
    found = []
    for name in dict.fromkeys(names):
        if (of_model.get(_without_max_or_min(layout, name)) or basis_in_words(name)) == basis:
            found.append(name)
    return found


def _lacks_factored_combination(layout: TableLayout, table: Columns, service: Collection[str], combined: bool) -> bool:
    """Return whether some member has nothing but these service combinations and bare load cases."""
    members = table.column("member")
    taken_at_its_word = combined or (layout.frame == "weld" and not layout.by_hand)
    covered = set()
    for member, name, case_type in set(zip(members, table.text["case"], table.column("case_type"), strict=True)):
        if name not in service and (taken_at_its_word or not load_cases.is_bare(layout, name, case_type)):
            covered.add(member)
    return not covered.issuperset(members)


def _stated_as(factored: bool, table: Columns, formulas: Collection[str]) -> list[str]:
    """Return the case of each row that is given this basis, less those that are named by a formula."""
    names: Iterable[str] = table.text["case"]
    if not (table.factored == factored).all():
        names = (name for name, own in zip(names, table.factored.tolist(), strict=True) if own == factored)
    return [name for name in names if name not in formulas] if formulas else list(names)


def note_other_basis(
    layout: TableLayout,
    table: Columns,
    of_model: Mapping[str, Basis],
    formulas: Collection[str],
    combined: bool,
    notes: Notes,
) -> list[str]:
    """Note where the stated basis is not the model's, and return the service combinations that stand as factored.

    A factored combination that is checked as a service load errs on the safe side, so it gets only a warning.
    `formulas` are the names, such as `1.5 SLS1`, that say nothing of their own basis. `combined` says that no case is a
    bare one.
    """
    if ultimate := _called("factored", layout, _stated_as(False, table, formulas), of_model):
        notes.warn(
            f"The model calls {few(ultimate)} factored combinations, but `basis` is service, which overstates them. "
            "Say that they are factored with --basis, or choose the service ones with --case."
        )
    service = _called("service", layout, _stated_as(True, table, formulas), of_model)
    if service and _lacks_factored_combination(layout, table, set(service), combined):
        notes.unsettled.append(
            f"the model calls {few(service)} serviceability or ASD combinations, but `basis` is factored, and there is "
            "no factored combination beside them; export the ultimate (ULS or LRFD) combinations, or say that these "
            "are service loads with --basis or load_table.basis"
        )
    elif service:
        notes.warn(
            f"The model calls {few(service)} serviceability or ASD combinations. They are checked as they stand, and "
            "only the other combinations count as factored loads."
        )
    return list(dict.fromkeys(_without_max_or_min(layout, name) for name in service))
