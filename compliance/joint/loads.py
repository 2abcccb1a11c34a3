"""Loads, stress states and load cycles as the joint file gives them, and the same as arrays."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, PlainValidator, WithJsonSchema, model_validator

from compliance.errors import KeyedError
from compliance.joint.fields import Basis, Force, Model, Moment, Name, Point, Position, Stress
from compliance.joint.units import quantity

Array = NDArray[np.float64]
COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
STRESSES = ("sigma_perp", "tau_perp", "tau_par")


class Load(Model):
    """One load case, acting on the attached part."""

    id: Name | None = None
    basis: Basis = "service"
    Fx: Force = 0.0
    Fy: Force = 0.0
    Fz: Force = 0.0
    Mx: Moment = 0.0
    My: Moment = 0.0
    Mz: Moment = 0.0
    at: Position | None = Field(None, description="By default the centroid of the throat area")
    id_assumed: bool | None = Field(None, description="Set by weldcheck: one of several loads was written with no id")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.model_fields_set.isdisjoint(COMPONENTS):
            raise ValueError(f"this load has no force or moment; give any of {', '.join(COMPONENTS)}")
        return self

    @property
    def has_no_id(self) -> bool:
        """Whether weldcheck named this load, and its author has not named it since."""
        return bool(self.id_assumed and re.fullmatch(r"LC\d+", self.id or ""))


def as_separate_cases(loads: Sequence[Load]) -> list[Load]:
    """Return the loads with a mark on each that has no id, which a record keeps after weldcheck has named it.

    Two loads with one id are refused, since their author may expect them to be added.
    """
    seen = set()
    for index, load in enumerate(loads):
        if load.id and load.id in seen:
            advice = "give each its own if they are separate cases, or their sum as one load if they act together"
            raise KeyedError(f"the id '{load.id}' is repeated; {advice}", "loads", index, "id")
        seen.add(load.id)
    if len(loads) < 2:
        return list(loads)
    return [load if load.id else load.model_copy(update={"id_assumed": True}) for load in loads]


class StressState(Model):
    """The stresses on one weld's throat under one load, computed elsewhere."""

    weld: Name
    load: Name = "LC1"
    basis: Basis = "service"
    point: Point | None = None
    sigma_perp: Stress = 0.0
    tau_perp: Stress = 0.0
    tau_par: Stress = 0.0

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.model_fields_set.isdisjoint(STRESSES):
            raise ValueError(f"this entry has no stress; give any of {', '.join(STRESSES)}")
        return self


def _count(value: Any) -> float | str:
    if str(value).casefold() in ("infinite", "infinity", "inf", ".inf", "∞"):
        return "infinite"
    count = quantity(value, "number")
    if count <= 0:
        raise ValueError("must be greater than zero, or the word infinite")
    return count


class Cycle(Model):
    """A load that swings between two load cases so many times. Several cycles form a spectrum."""

    id: Name | None = None
    between: tuple[Name, Name]
    count: Annotated[Any, PlainValidator(_count), WithJsonSchema({"type": ["number", "string"]})]

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.between[0] == self.between[1]:
            raise KeyedError(
                "name two different loads; for a load that falls to zero, add a case with Fy: 0", "between"
            )
        return self

    @property
    def times(self) -> float:
        return math.inf if self.count == "infinite" else float(self.count)


@dataclass(frozen=True, eq=False)
class Cases:
    """Load cases, or stress states, as arrays of n rows in mm, N and MPa."""

    ids: Sequence[str]
    factored: NDArray[np.bool_]
    values: Array  # (n, 6) of COMPONENTS, or (n, 3) of STRESSES
    # (n, 3) where each load acts, NaN for the centroid; or (n, 2) where each stress is, NaN if that is not known
    at: Array
    welds: Sequence[str] | None = None  # for stress states, the weld of each
    rows: NDArray[np.int64] | None = None  # for a table, the row that each came from
    source: dict[str, Any] | None = None  # for a table, what the record says of it: its name, hash and mapping
    notes: Sequence[str] = field(default_factory=tuple)  # for a table, what the record's assumptions say of it
    # For a table, why a static check of these cases is not complete, each reason with the key that settles it.
    unsettled: Sequence[str] = field(default_factory=tuple)

    @property
    def kind(self) -> Literal["loads", "stresses"]:
        return "loads" if self.welds is None else "stresses"

    @classmethod
    def of(cls, loads: Sequence[Load], stresses: Sequence[StressState]) -> Self:
        if stresses:
            return cls(
                [state.load for state in stresses],
                np.array([state.basis == "factored" for state in stresses]),
                np.array([[getattr(state, name) for name in STRESSES] for state in stresses]),
                np.array([state.point or (math.nan,) * 2 for state in stresses]),
                [state.weld for state in stresses],
            )
        return cls(
            [load.id or "" for load in loads],
            np.array([load.basis == "factored" for load in loads], dtype=bool),
            np.array([[getattr(load, name) for name in COMPONENTS] for load in loads]).reshape(-1, 6),
            np.array([load.at or (math.nan,) * 3 for load in loads]).reshape(-1, 3),
        )
