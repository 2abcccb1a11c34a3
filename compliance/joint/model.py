"""The joint, as the user describes it. Once loaded it is in mm, N and MPa, with patterns and names resolved."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import Any, Literal, Self, TypeVar

from pydantic import Field, PrivateAttr, field_validator, model_validator

from compliance import limits
from compliance.errors import InputError, KeyedError, choices
from compliance.joint import along, patterns, units
from compliance.joint.display import Display
from compliance.joint.fields import Factor, Model, Name, Size, Strength, Text, Units, declared_units, entry, fold
from compliance.joint.inputs import Inputs
from compliance.joint.loads import Cases, Cycle, Load, StressState, as_separate_cases
from compliance.joint.materials import Electrode
from compliance.joint.overlap import conflict, groove_size
from compliance.joint.parts import Part, PartName, Parts
from compliance.joint.tables.settings import TableSettings
from compliance.joint.welds import Weld

JointType = Literal["lap", "tee", "corner", "butt"]
Method = Literal["elastic", "inelastic", "directional", "simplified"]
Distribution = Literal["section", "flanges", "throat"]
ItemT = TypeVar("ItemT", Weld, Load, Cycle)

BASE_UNITS = {"length": "mm", "force": "N", "moment": "N*mm", "stress": "MPa"}
_METRIC = {"length": "mm", "force": "kN", "moment": "kN*m", "stress": "MPa"}
_INCH = {"length": "in", "force": "kip", "moment": "kip*in", "stress": "ksi"}
_SPLICE_FIT = 0.97  # sections of one family differ in depth and width by about this much


class Project(Model):
    """Fills the report's title block."""

    title: Text | None = None
    number: Text | None = None
    client: Text | None = None
    prepared_by: Text | None = None
    checked_by: Text | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: "" if text is None else text for key, text in value.items()}
        return {"title": value} if isinstance(value, str) else value


class Options(Model):
    """Choices that are the engineer's to make. A ruleset uses those that concern it."""

    method: Method | None = None
    distribution: Literal["auto", "section", "flanges", "throat"] | None = Field(
        None, description="How a shape's normal force and moments reach its welds"
    )
    other_basis: Literal["screen", "ignore"] | None = Field(None, description="For loads not of the ruleset's basis")
    weld_factor: Factor | None = Field(None, description="On the forces in the weld metal alone")
    load_factor: Factor | None = Field(None, description="Factored load over service load")
    design_factor: Factor | None = Field(None, description="The factor of safety to reach")
    allowable_stress: Strength | None = Field(None, description="Of the base metal")
    beta_w: Factor | None = Field(None, description="Correlation factor of the steel grade")
    gamma_m2: Factor | None = Field(None, description="Partial factor for welds")
    gamma_mf: Factor | None = Field(None, description="Partial factor for fatigue strength")
    gamma_ff: Factor | None = Field(None, description="Partial factor for fatigue loads")
    end_deduction: bool | None = Field(None, description="A fillet's ends are not full size")
    proportional: bool | None = Field(None, description="Normal and shear ranges of a spectrum act in phase")
    criterion: Literal["goodman", "gerber"] | None = None
    load_path: Literal["aligned", "spread"] | None = Field(None, description="Of a single lap in tension")

    @model_validator(mode="after")
    def _check(self) -> Self:
        for key in ("load_factor", "weld_factor", "design_factor", "gamma_m2", "gamma_mf", "gamma_ff"):
            if (getattr(self, key) or 1) < 1:
                raise KeyedError("must be at least 1", key)
        if (self.load_factor or 1) > 4:
            raise KeyedError(
                "is factored over service load, such as 1.5; above 4 it is taken for a slip", "load_factor"
            )
        return self


def _units_given(data: Any, key: str) -> dict[str, str]:
    try:
        return Units.model_validate(entry(data, key) or {}).dump()
    except ValueError:
        return BASE_UNITS  # the joint's own validation reports it; this keeps that the only complaint


def _written_units(data: Any) -> Iterator[tuple[str, str]]:
    """The dimension and name of the units written after the sizes and loads, in order."""
    for key in ("welds", "loads", "stresses"):
        for item in entry(data, key) or ():
            values = [v for k, v in item.items() if fold(k) != "id"] if isinstance(item, Mapping) else []
            for value in (x for v in values for x in (v if isinstance(v, list | tuple) else [v])):
                try:
                    name, _, dimension = units.unit(units.split(value)[1])
                except ValueError:
                    continue
                yield dimension, name


def _working_units(data: Any) -> Units:
    chosen = _units_given(data, "units") | _units_given(data, "working_units")
    if "length" not in chosen or "force" not in chosen:
        for dimension, name in _written_units(data):
            if dimension in BASE_UNITS:
                chosen.setdefault(dimension, name)
    return Units.model_validate((_INCH if chosen.get("length") in ("in", "ft") else _METRIC) | chosen)


def _named(items: Sequence[tuple[int, ItemT]], prefix: str, key: str) -> list[ItemT]:
    """Gives an id to each item that has none, and refuses one that is used twice."""
    named: dict[str, ItemT] = {}
    for index, item in items:
        name = item.id or f"{prefix}{index + 1}"
        if name in named:
            raise KeyedError(f"the id '{name}' is repeated; give each its own", key, index, "id")
        named[name] = item if item.id else item.model_copy(update={"id": name})
    return list(named.values())


class Joint(Model):
    """A welded joint between an attached part and its support, with the loads on it."""

    name: Name = "Joint"
    project: Project | None = None
    standard: Name | None = Field(None, description="The standard to check against when none is named")
    units: Units = Field(default_factory=Units, description="Of bare numbers")
    working_units: Units = Field(default_factory=Units, description="Of results and tables; by default `units`")
    type: JointType
    electrode: Electrode
    parts: Parts
    overlap: Size | None = Field(None, description="How far the parts of a lap overlap")
    welds: list[Weld]
    loads: list[Load] = Field(default_factory=list)
    stresses: list[StressState] = Field(default_factory=list)
    load_table: TableSettings | None = None
    cycles: list[Cycle] = Field(default_factory=list, max_length=limits.CYCLES)
    options: Options = Field(default_factory=Options)
    inputs: Inputs | None = None
    input_units: Units | None = Field(None, description="Of bare numbers among the inputs; by default `units`")

    _table: Cases | None = PrivateAttr(None)
    _folder: Path | None = PrivateAttr(None)
    _inputs_admitted: bool = PrivateAttr(False)

    @field_validator("electrode", mode="before", json_schema_input_type=Electrode | str)
    @classmethod
    def _by_name(cls, value: Any) -> Any:
        return Electrode.expand(value)

    @field_validator("load_table", mode="before", json_schema_input_type=TableSettings | str)
    @classmethod
    def _by_path(cls, value: Any) -> Any:
        return TableSettings.expand(value)

    @model_validator(mode="wrap")
    @classmethod
    def _resolve(cls, data: Any, validate: Callable[[Any], Self]) -> Self:
        if isinstance(data, cls):
            return data
        declared = _units_given(data, "units")
        if length := declared.get("length"):
            declared = declared | {"area": f"{length}^2", "modulus": f"{length}^3"}
        token = declared_units.set(declared)
        try:
            joint = validate(data)
        finally:
            declared_units.reset(token)
        vars(joint).update(  # in place, so that Joint(...) resolves as Joint.model_validate does
            units=Units.model_validate(BASE_UNITS),
            working_units=_working_units(data),
            welds=joint._expanded_welds(),
            loads=_named(list(enumerate(as_separate_cases(joint.loads))), "LC", "loads"),
            cycles=_named(list(enumerate(joint.cycles)), "C", "cycles"),
        )
        if joint.has_inputs and joint.input_units is None:  # only a ruleset knows which of them have a dimension
            vars(joint).update(input_units=Units.model_validate(_units_given(data, "units")))
        joint._check_parts()
        if joint.loads and joint.stresses:
            raise KeyedError("give loads or stresses, not both", "stresses")
        if joint.load_table and joint.load_table.file and (joint.loads or joint.stresses):
            key = "loads" if joint.loads else "stresses"
            raise KeyedError(f"give {key} or a load_table, not both; move these into the table", key)
        return joint

    def _room(self) -> float:
        """The thickness that grooves are cut in; infinite where it is not known."""
        attached, support = (part.wall or math.inf for part in (self.parts.attached, self.parts.support))
        return {"butt": min(attached, support), "tee": attached}.get(self.type, max(attached, support))

    def _groove_room(self, weld: Weld) -> float:
        section = self.parts.attached.cross_section
        if section and weld.along in ("web", "all", along.GIRDER):
            return min(self._room(), section.tw)
        return min(self._room(), weld.thickness or math.inf)

    def _lines(self, weld: Weld) -> list[Weld]:
        if weld.along:
            return along.expand(weld, self.parts.attached.cross_section, self.type)
        section = self.parts.attached.cross_section
        return patterns.expand(weld, section.tw if section and section.form != "flat_bar" else self.parts.attached.wall)

    def _check_parts(self) -> None:
        """Refuses parts and welds that cannot belong together."""
        if self.is_girder and any(weld.along != along.GIRDER for weld in self.welds):
            raise KeyedError("a girder's web-to-flange welds are a joint of their own; remove the others", "welds")
        attached, support = self.parts.attached.cross_section, self.parts.support.cross_section
        if self.is_girder and support:
            raise KeyedError("a girder's support is its flange; give only its steel", "parts", "support", "section")
        written = self.parts.attached.section
        if self.type == "lap" and self.placed_on_section and written and written.axis == "y":
            key = ("parts", "attached", "section", "axis")
            raise KeyedError("with `along`, a lapped member runs along x; remove this key", *key)
        if self.type == "butt" and attached and support:
            smaller = min(support.d / attached.d, support.bf / attached.bf) < _SPLICE_FIT
            if attached.form != support.form or (smaller and attached.form != "flat_bar"):
                raise KeyedError(
                    "in a butt the support must back every plate; splice like sections, with the smaller as attached",
                    *("parts", "support", "section"),
                )

    def _expanded_welds(self) -> list[Weld]:
        welds: list[tuple[int, Weld]] = []
        room, several = self._room(), len(self.welds) > 1
        for index, weld in enumerate(self.welds):
            if several and not weld.id and not weld.along:  # or a pattern's lines could take other welds' names
                weld = weld.model_copy(update={"id": f"W{index + 1}"})
            if weld.kind == "pjp" and groove_size(weld) > self._groove_room(weld) * (1 + 1e-9):
                raise KeyedError("the groove is deeper than the plate is thick; check its size", "welds", index)
            try:
                welds += [(index, line) for line in self._lines(weld)]
            except KeyedError as error:
                raise KeyedError(str(error), "welds", index, *error.key) from None
            if len(welds) > limits.WELDS:
                raise KeyedError(f"more than the limit of {limits.WELDS} welds", "welds")
        if not welds:
            raise KeyedError("the joint has no welds; add one", "welds")
        named = _named(welds, "W", "welds")
        for (_, one), (index, other) in combinations(zip((index for index, _ in welds), named, strict=True), 2):
            if problem := conflict(one, other, room):
                raise KeyedError(f"welds '{one.id}' and '{other.id}' {problem}", "welds", index)
        return named

    def check_references(self) -> None:
        """Refuses a joint with no loads, or one that names a weld or a load that it does not have."""
        cases = self.cases
        if not len(cases.ids):
            raise KeyedError("the joint has no loads; add `loads`, `stresses` or a load table", "loads")
        names = [weld.name for weld in self.welds]
        if unknown := set(cases.welds or ()) - set(names):
            index = next(i for i, name in enumerate(cases.welds or ()) if name in unknown)
            name = (cases.welds or ())[index]
            raise KeyedError(f"there is no weld '{name}'; {choices(name, names)}", "stresses", index, "weld")
        ids = set(cases.ids) if self.cycles else set()
        for index, cycle in enumerate(self.cycles):
            for name in cycle.between:
                if name not in ids:
                    advice = choices(name, dict.fromkeys(cases.ids[:30]))
                    raise KeyedError(f"there is no load '{name}'; {advice}", "cycles", index, "between")

    @property
    def cases(self) -> Cases:
        """All that loads the joint, from its table if it has one."""
        if self.awaits_table:
            raise InputError("load_table: this joint's loads are in a table; name it with --loads or load_table.file")
        return self._table or Cases.of(self.loads, self.stresses)

    @property
    def loads_in_cycles(self) -> set[str]:
        """The ids of the loads that its cycles name."""
        return {name for cycle in self.cycles for name in cycle.between}

    @property
    def has_stresses(self) -> bool:
        """Whether its stresses are given, in place of loads."""
        return self._table.welds is not None if self._table else bool(self.stresses)

    @property
    def awaits_table(self) -> bool:
        """Whether the joint says how to read a table that it was not given, as the joint in a record does."""
        return self.load_table is not None and not (self._table or self.loads or self.stresses)

    def with_table(self, cases: Cases) -> Self:
        """The same joint, loaded by `cases` alone."""
        joint = self.model_copy(update={"loads": [], "stresses": [], "load_table": self.load_table or TableSettings()})
        joint._table = cases
        return joint

    @property
    def folder(self) -> Path | None:
        """Where the joint's file is. A joint that came from no file may name none."""
        return self._folder

    def in_folder(self, folder: Path) -> Self:
        joint = self.model_copy()
        joint._folder = folder
        return joint

    @property
    def has_inputs(self) -> bool:
        parts = self.parts
        return bool(self.inputs or parts.attached.inputs or parts.support.inputs or any(w.inputs for w in self.welds))

    @property
    def inputs_admitted(self) -> bool:
        """Whether each of its inputs is already known to be declared by some ruleset."""
        return self._inputs_admitted

    def with_inputs_admitted(self) -> Self:
        joint = self.model_copy()
        joint._inputs_admitted = True
        return joint

    @property
    def inch(self) -> bool:
        """Whether a standard's inch tables apply, and not its metric ones."""
        return self.working_units.length in ("in", "ft")

    @property
    def display(self) -> Display:
        return Display(self.working_units.dump())

    @property
    def placed_on_section(self) -> bool:
        """Whether `along` has put the attached section's centroid at the origin."""
        return any(weld.along for weld in self.welds)

    @property
    def is_girder(self) -> bool:
        return any(weld.along == along.GIRDER for weld in self.welds)

    def part(self, name: PartName) -> Part:
        return self.parts.attached if name == "attached" else self.parts.support
