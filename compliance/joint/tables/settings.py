"""The joint file's `load_table`: where the table is, and what it does not say about itself."""

import re
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from compliance.joint import units
from compliance.joint.document import code_page
from compliance.joint.fields import Basis, Length, Model, Name, Position, Units, fold

LayoutName = Literal[
    "weldcheck",
    "stresses",
    "sap2000",
    "etabs",
    "reactions",
    "joint-forces",
    "staad",
    "robot",
    "saf",
    "rfem",
    "midas",
    "spacegass",
]
Decimal = Literal["point", "comma"]
End = Literal["start", "end", "both"]


def _axis(text: str) -> str:
    if not (found := re.fullmatch(r"\+?(-?)([123xyz])", units.tidy(text).lower().replace(" ", ""))):
        raise ValueError(f"'{text[:40]}' is not an axis; write 1, 2, 3 or x, y, z, with a minus sign for its reverse")
    return found[1] + found[2]


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _pairs(text: str) -> dict[str, str]:
    """`a=1, b=2`, as the command line writes a mapping."""
    pairs = [item.partition("=") for item in text.split(",")]
    found = {key.strip(): value.strip() for key, _, value in pairs}
    if len(found) < len(pairs) or not all(found.values()):
        raise ValueError("write key=value, each key once, with commas between them")
    return found


@cache
def _position() -> TypeAdapter[tuple[float, float, float]]:
    return TypeAdapter(Position)


def _place(value: Any) -> Any:
    if isinstance(value, str) and fold(value) == "centroid":
        return "centroid"
    return _position().validate_python(value.strip("[]() ").split(",") if isinstance(value, str) else value)


Place = Annotated[Any, PlainValidator(_place), WithJsonSchema({"type": ["array", "string"]})]
Axis = Annotated[str, AfterValidator(_axis)]
Names = Annotated[list[Name], Field(min_length=1), BeforeValidator(_listed, json_schema_input_type=Any)]


class Axes(Model):
    """The table's axis that lies along each of the weld's."""

    x: Axis | None = None
    y: Axis | None = None
    z: Axis | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        if isinstance(value, str | int):
            return _pairs(str(value)) if "=" in str(value) else {"y": value}
        return value


class ColumnMap(Model):
    """The heading of the column that holds each value in the weld's axes. A minus sign before one reverses it."""

    id: Name | None = None
    member: Name | None = None
    Fx: Name | None = None
    Fy: Name | None = None
    Fz: Name | None = None
    Mx: Name | None = None
    My: Name | None = None
    Mz: Name | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        if isinstance(value, list | tuple) and all(isinstance(item, str) for item in value):
            value = ",".join(value)
        return _pairs(value) if isinstance(value, str) else value

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.model_fields_set <= {"id", "member"}:
            raise ValueError("name the column of at least one force or moment, like Fz=-Axial")
        headings = [fold(heading) for heading in self.dump().values()]
        if len(set(headings)) < len(headings):
            raise ValueError("one column is named twice; give each value its own")
        return self


class TableSettings(Model):
    """A table of load cases or stresses, in place of `loads`."""

    file: Name | None = Field(None, description="Relative to the joint file; * stands for any text")
    basis: Basis | None = Field(None, description="Of a table with no basis column")
    sheet: Name | None = Field(None, description="* stands for any text")
    layout: LayoutName | None = Field(None, description="Where a file holds tables of several layouts")
    member: Names | None = Field(None, description="Members, or supported joints; * stands for any text")
    story: Names | None = None
    cases: Names | None = Field(None, description="The load cases to check; * stands for any text")
    end: End | None = Field(None, description="The member's end that is welded")
    station: Length | None = None
    node: Name | None = None
    axes: Axes | None = None
    at: Place | None = Field(None, description="Where the table's forces act: a point, or the word centroid")
    units: Units | None = Field(None, description="Of columns that state none")
    decimal: Decimal | None = Field(None, description="Where a number such as 1,250 can be read two ways")
    ignore: Names | None = Field(None, description="Columns that hold no load")
    columns: ColumnMap | None = Field(None, description="For a layout that is not known: which column is which")
    combinations: Names | None = Field(None, description="To form from the table's cases, like 1.2 Dead + 1.6 Live")
    combined: bool | None = Field(None, description="Each of the table's load cases is a whole combination")
    encoding: Annotated[Name, AfterValidator(code_page)] | None = Field(
        None, description="The code page of a file that is not Unicode, like cp1250"
    )

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    @field_validator("axes", mode="before", json_schema_input_type=Any)
    @classmethod
    def _short_axes(cls, value: Any) -> Any:
        return Axes.expand(value)

    @field_validator("columns", mode="before", json_schema_input_type=Any)
    @classmethod
    def _short_columns(cls, value: Any) -> Any:
        return ColumnMap.expand(value)

    @field_validator("units", mode="before")
    @classmethod
    def _short_units(cls, value: Any) -> Any:
        """`kN, kNm` says as much as {force: kN, moment: kNm}."""
        if not isinstance(value, str):
            return value
        if "=" in value:
            return _pairs(value)
        found = {units.unit(word)[2]: word for word in value.split(",")}
        if len(found) <= value.count(","):
            raise ValueError("give one unit of each kind, like kN,kNm")
        return found
