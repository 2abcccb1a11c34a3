"""The joint file's `load_table`: where the table is, and what it does not say about itself."""

import re
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
    field_validator,
)

from compliance.joint import units
from compliance.joint.fields import Basis, Length, Model, Name, Position, Units, fold

LayoutName = Literal["weldcheck", "stresses", "sap2000", "etabs", "reactions", "staad", "robot", "saf"]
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


class TableSettings(Model):
    """A table of load cases or stresses, in place of `loads`."""

    file: Name | None = Field(None, description="Relative to the joint file")
    basis: Basis | None = Field(None, description="Of a table with no basis column")
    sheet: Name | None = None
    layout: LayoutName | None = Field(None, description="Where one sheet holds tables of several layouts")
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

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    @field_validator("axes", mode="before", json_schema_input_type=Any)
    @classmethod
    def _short_axes(cls, value: Any) -> Any:
        return Axes.expand(value)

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
