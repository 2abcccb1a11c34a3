"""Which joints a correction is about: conditions on what a stored record says, with no calculation."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict

from compliance.joint.other_metals import metal_of_filler, metal_of_part

NOT_GIVEN = "none"  # stands for a shape, or the name of a steel or an electrode, that the joint does not give


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Words = Annotated[list[str], BeforeValidator(_listed)]


def matches(words: Iterable[str], patterns: list[str]) -> bool:
    """Whether any word fits any pattern. In a pattern, * stands for any text."""
    return any(fnmatchcase(word, pattern) for word in words for pattern in patterns)


class Condition(BaseModel):
    """Every key that is given must hold. A key holds if the record has any one of its values."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    type: Words = []
    weld_kind: Words = []
    weld_has: Words = []  # a key that some weld gives, such as `intermittent`
    attached_shape: Words = []
    support_shape: Words = []
    part_has: Words = []  # a key that either part gives, such as `section`
    joint_has: Words = []  # a key of the joint that is not empty, such as `cycles`
    option: Words = []  # a key under `options`
    steel: Words = []
    electrode: Words = []
    metal: Words = []  # of a part or the filler, where that is no carbon or low-alloy steel
    ruleset: Words = []  # `shipped`, or `own` for a user's file
    ruleset_basis: Words = []  # the loads that the ruleset checks: `service` or `factored`
    basis: Words = []  # of any load: `service`, `factored`, or `other` for the one that is not the ruleset's
    method: Words = []
    length_unit: Words = []  # of the working units
    clause: Words = []  # one that applied to some weld
    table_layout: Words = []  # the title of the load table's layout
    table_mapping: Words = []  # one sentence of how the table was read
    table_notes: Words = []  # all its notes as one text, in their order
    least_welds: int = 0

    def holds(self, record: dict[str, Any]) -> bool:
        if len(record["joint"]["welds"]) < self.least_welds:
            return False
        wanted = self.model_dump()
        return all(matches(words, wanted[key]) for key, words in _facts(record).items() if wanted[key])


def _given(*mappings: dict[str, Any]) -> list[str]:
    """The keys that hold something other than false, zero or nothing."""
    return [key for mapping in mappings for key, value in mapping.items() if value]


def _other_metals(joint: dict[str, Any]) -> list[str]:
    metals = [metal_of_part(part["steel"].get("name", "")) for part in joint["parts"].values()]
    metals.append(metal_of_filler(joint["electrode"].get("name", "")))
    return [metal for metal in metals if metal]


def _facts(record: dict[str, Any]) -> dict[str, list[str]]:
    """What the record has for each key of a condition."""
    joint = record["joint"]
    attached, support = joint["parts"]["attached"], joint["parts"]["support"]
    bases = {load["basis"] for load in (*joint.get("loads", ()), *joint.get("stresses", ()))}
    if record.get("load_table"):  # the record does not list a table's rows, so either basis may be among them
        bases = {"service", "factored"}
    if bases - {record["basis"]}:
        bases.add("other")
    table = record.get("load_table") or {}
    return {
        "table_layout": [str(table["layout"])] if "layout" in table else [],
        "table_mapping": [str(sentence) for sentence in table.get("mapping", ())],
        "table_notes": [" ".join(map(str, table.get("notes", ())))],
        "type": [joint["type"]],
        "weld_kind": [weld["kind"] for weld in joint["welds"]],
        "weld_has": _given(*joint["welds"]),
        "attached_shape": [attached.get("shape", NOT_GIVEN)],
        "support_shape": [support.get("shape", NOT_GIVEN)],
        "part_has": _given(attached, support),
        "joint_has": _given(joint) + (["load_table"] if record.get("load_table") else []),
        "option": list(joint.get("options", ())),
        "steel": [part["steel"].get("name", NOT_GIVEN) for part in (attached, support)],
        "electrode": [joint["electrode"].get("name", NOT_GIVEN)],
        "metal": _other_metals(joint),
        "ruleset": ["shipped" if record["ruleset"]["shipped"] else "own"],
        "ruleset_basis": [record["basis"]],
        "basis": list(bases),
        "method": [record["method"]],
        "length_unit": [joint["working_units"]["length"]],
        "clause": [entry["clause"] for entry in record["trace"] if entry["status"] != "not_applicable"],
    }
