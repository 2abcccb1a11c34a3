"""Changes to a joint as it was written. Each keeps every key and value that it is not about."""

from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np
import yaml

from compliance.errors import InputError
from compliance.joint import reader
from compliance.joint.display import Display
from compliance.joint.document import Document
from compliance.joint.fields import Units, entry, fold
from compliance.joint.loads import COMPONENTS, Cases
from compliance.joint.model import Joint
from compliance.joint.tables import scanning
from compliance.joint.tables.delimited import open_text
from compliance.joint.tables.settings import TableSettings

Written = dict[str, Any]
MOST_ROWS = 200  # that a paste adds to the form; more stay a table
PASTED = "pasted cells"


class _Dumper(yaml.SafeDumper):
    """weldcheck reads every scalar as text, so only what would read as no value needs quotes."""

    yaml_implicit_resolvers: ClassVar[dict[str, Any]] = {  # type: ignore[misc]
        first: [each for each in resolvers if each[0].endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def ignore_aliases(self, data: Any) -> bool:
        return True


def as_yaml(written: Written) -> bytes:
    options: dict[str, Any] = {"sort_keys": False, "default_flow_style": None, "allow_unicode": True, "width": 120}
    return str(yaml.dump(written, Dumper=_Dumper, **options)).encode(errors="replace")


def replaced(mapping: Mapping[str, Any], old: tuple[str, ...], key: str, value: Any) -> Written:
    """With `key` in the place of the keys `old`, however those were spelled."""
    folded = {fold(name) for name in old}
    return {key if fold(name) in folded else name: each for name, each in mapping.items()} | {key: value}


def declared_in(written: Written) -> dict[str, str]:
    return Units.model_validate(entry(written, "units") or {}).dump()


def as_written(value: float, dimension: str, display: Display, declared: Mapping[str, str]) -> str:
    number, unit = f"{display.value(value, dimension):.12g}", display.unit(dimension)
    return number if declared.get(dimension) == unit else f"{number} {unit}"


def naming_table(written: Written, joint: Joint, name: str) -> Written:
    """The joint with the table in place of its own loads, whose point of action the table may have taken."""
    settings = replaced(TableSettings.expand(entry(written, "load_table") or {}), ("file",), "file", name)
    at = joint.cases.at
    if joint.cases.kind == "loads" and entry(settings, "at") is None and (at == at[0]).all():
        display = Display(joint.working_units.dump())
        settings["at"] = [as_written(x, "length", display, declared_in(written)) for x in at[0]]
    return replaced(written, ("loads", "stresses", "load_table"), "load_table", settings)


def _rows(joint: Joint, declared: Mapping[str, str]) -> list[Written]:
    cases, display, rows = joint.cases, Display(joint.working_units.dump()), []
    for name, factored, values, at in zip(cases.ids, cases.factored, cases.values, cases.at, strict=True):
        row: Written = {"id": name, "basis": "factored" if factored else "service"}
        for key, value in zip(COMPONENTS, values, strict=True):
            if value or not values.any():
                row[key] = as_written(value, "force" if key[0] == "F" else "moment", display, declared)
        if not np.isnan(at).any():
            row["at"] = [as_written(x, "length", display, declared) for x in at]
        rows.append(row)
    return rows


def fit_the_form(cases: Cases) -> bool:
    """Rows of loads cannot say that they are bare load cases, or share an id, so those must stay a table."""
    in_doubt = cases.unsettled or "service_combinations" in (cases.source or {})
    fits = cases.kind == "loads" and len(cases.ids) <= MOST_ROWS and not in_doubt
    return fits and len(set(cases.ids)) == len(cases.ids)


def with_rows(written: Written, joint: Joint) -> Written:
    """With the joint's cases as its only loads."""
    return replaced(written, ("loads", "stresses", "load_table"), "loads", _rows(joint, declared_in(written)))


def with_pasted_loads(source: Document, cells: bytes) -> tuple[Written, list[str]] | None:
    """The joint with pasted cells as its loads, and how they were read. None if they must stay a table.

    As in a row that is typed, a bare number is in the joint's units, and a load with no basis is a service load.
    """
    if not scanning.has_table(open_text(cells, PASTED), TableSettings()):
        raise InputError("copy the heading row too (id, Fx, Fy ...), or paste the numbers into a load's own cells")
    source.validate(Joint)
    declared = declared_in(source.data)
    for basis in ({}, {"basis": "service"}):
        try:
            joint = reader.joint_with_table(source, cells, PASTED, {"units": declared} | basis)
        except InputError:
            continue
        if not fit_the_form(joint.cases):
            break
        notes = list(joint.cases.notes)
        if basis:
            notes.append("They name no basis, so they are taken as service loads.")
        return with_rows(source.data, joint), notes
    return None
