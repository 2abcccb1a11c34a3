"""What a ruleset file may hold."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from compliance.errors import KeyedError
from compliance.joint.fields import Basis, Model, Name, Text
from compliance.joint.model import Method
from compliance.joint.other_metals import OtherMetal
from compliance.joint.welds import Kind
from compliance.rules.language import expression, tables
from compliance.rules.language.declarations import Declarations, When

LimitState = Literal["weld_metal", "base_metal", "member", "support", "fatigue", "detailing", "scope"]
STRENGTH = ("weld_metal", "base_metal", "member", "support", "fatigue")


def _expression(text: str) -> str:
    expression.parse(text)
    return " ".join(text.split())


def _matching(pattern: str, advice: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(advice)
        return text

    return AfterValidator(check)


Expression = Annotated[str, AfterValidator(_expression)]
Id = Annotated[Name, _matching(r"[A-Za-z0-9][\w.-]*", "use letters, digits, dots and hyphens")]


DoubtKind = Literal["value", "reference"]
Mark = tuple[DoubtKind, str]  # what is in doubt, and why


class Marked(Model):
    """Something from a standard, with why it could not be confirmed, if it could not."""

    unconfirmed: Text | None = None  # a number, a formula or the rule itself
    unconfirmed_reference: Text | None = None  # only where it stands in the standard

    @property
    def marks(self) -> list[Mark]:
        if self.unconfirmed is None and self.unconfirmed_reference is None:
            return []
        marks: dict[DoubtKind, str | None] = {"value": self.unconfirmed, "reference": self.unconfirmed_reference}
        return [(kind, why) for kind, why in marks.items() if why]


class Row(Marked):
    """One row of a table. The first whose `when` and `if` hold gives the value."""

    when: When = ()
    test: Expression | None = Field(None, alias="if")
    value: Expression
    note: Text | None = None
    assume: Text | None = None  # goes into the record's assumptions when this row is used


class Quantity(Marked):
    """A named value: one expression, or a table of rows."""

    value: Expression | None = None
    rows: list[Row] = Field(default_factory=list)
    meaning: Text = ""
    source: Text | None = None
    otherwise: Text | None = None  # what to tell the user when no row holds
    split_from: Name | None = None  # a file that replaces that quantity, and not this, replaces both

    @classmethod
    def expand(cls, value: Any) -> Any:
        if not isinstance(value, Mapping):
            return {"value": value}
        keys = dict(value)
        if "table" in keys:
            if "rows" in keys or "value" in keys:
                raise KeyedError("give one of `value`, `rows` and `table`; a table may stand among the rows", "table")
            keys["rows"] = tables.rows(keys.pop("table"), "table")
        elif isinstance(written := keys.get("rows"), list):
            keys["rows"] = []
            for index, row in enumerate(written):
                is_table = isinstance(row, Mapping) and list(row) == ["table"]
                keys["rows"] += tables.rows(row["table"], "rows", index, "table") if is_table else [row]
        return keys

    @model_validator(mode="after")
    def _as_rows(self) -> Self:
        if (self.value is None) == (not self.rows):
            raise ValueError("give one of `value`, `rows` and `table`")
        if self.value is not None:
            self.rows.append(Row(value=self.value))
        return self


class Clause(Marked):
    id: Id
    title: Text | None = None
    reference: Name
    limit_state: LimitState
    when: When = ()
    per: Literal["weld", "part"] = "weld"
    once: bool = False  # it is about the joint as a whole, and not about each weld
    applies: Expression | None = None
    otherwise: Text | None = None  # why it does not apply, when `applies` is false
    demand: Expression | None = None
    capacity: Expression | None = None
    require: Expression | None = None
    waived: Text | None = None  # why the clause asks for no calculation; it is then always not applicable
    advice: Text | None = None  # what it means when the clause does not hold
    note: Text | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.require is not None and (self.demand or self.capacity or self.limit_state in STRENGTH):
            raise KeyedError("is for scope and detailing clauses, in place of demand and capacity", "require")
        if self.waived and (self.require or self.demand or self.capacity or self.applies):
            raise KeyedError("a waived clause has no formula; remove one or the other", "waived")
        for key in () if self.require or self.waived else ("demand", "capacity"):
            if getattr(self, key) is None:
                raise KeyedError("this key is missing; add it", key)
        return self

    @property
    def formula(self) -> str | None:
        return f"{self.demand} <= {self.capacity}" if self.demand else self.require


class Statement(Model):
    """A sentence for the record, made where its conditions hold at any point of any weld."""

    when: When = ()
    test: Expression | None = Field(None, alias="if")
    text: Name

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"text": value} if isinstance(value, str) else value


class CenterLaw(Model):
    """The quantities that give an element's load-deformation curve, in terms of theta, p and leg."""

    strength: Name
    peak: Name
    fracture: Name


class Inelastic(Model):
    """What `method: inelastic` may take beyond the regime `linear`."""

    mixed: Name | None = None  # the quantity that gives each line's strength in a concentric group
    center: CenterLaw | None = None
    rings: bool = False  # one whole ring is `linear` under any load that is not in its plane
    plates: bool = False  # each plate of an open section is `linear` under its own force, if welded on both faces
    unless: list[Statement] = Field(default_factory=list)


class Effective(Model):
    """The quantities that say how much of a joint counts. Where one has no value, the ruleset has no such rule."""

    weld_width: Name | None = None  # of the welds across a flexible support; `infinite` for all of them
    plate_width: Name | None = None  # of the attached plates there
    # Each is 1 where that eccentricity of a lapped member may be neglected: its centroid's offset from the support,
    # and its distance in the plane from the centroid of the welds.
    neglect_offset: Name | None = None
    neglect_imbalance: Name | None = None


class Series(Model):
    label: Name
    x: Expression | None = None  # by default, the name that the chart varies
    y: Expression


class Chart(Model):
    """Curves drawn by varying one name, with all else as it is where the clause is worst."""

    title: Name
    clause: Id
    vary: Name
    start: Expression = Field(alias="from")
    end: Expression = Field(alias="to")
    log: bool = False
    x_label: Name
    y_label: Name
    curves: list[Series] = Field(min_length=1)
    marks: list[Series] = Field(default_factory=list)


class Replaced(Model):
    """Something inherited that a firm's file changes. weldcheck writes these when it merges the files."""

    kind: Literal["quantity", "clause", "input", "key"]
    name: Name
    of: Name  # the shipped ruleset that it comes from
    meaning: Text | None = None  # of the inherited one
    when: dict[str, Any] = Field(default_factory=dict)  # of the inherited clause, as it was written
    removed: bool = False
    # Why the change has no effect: its file is listed before ours, or is for LRFD under ASD or the reverse.
    overruled_by: Literal["order", "method"] | None = None
    # Where the file may mean the name as its own: the spelling under which the inherited one stands beside it.
    kept_as: Id | None = None


class Replacements(Model):
    replaced: list[Replaced] = Field(default_factory=list)


class RulesetFile(Declarations, Replacements):
    """A ruleset with all that it extends merged in."""

    id: Id
    edition: Id
    version: Annotated[Name, _matching(r"\d+\.\d+\.\d+", "write a version like 1.0.0")]
    title: Text | None = None
    basis: Basis = "service"
    methods: list[Method] = Field(["elastic"], min_length=1)  # the first is the default
    kinds: list[Kind] | None = None
    for_fatigue: Text | None = None  # what to use for a joint with cycles, if this ruleset has no fatigue clause
    # The metals that this ruleset does not cover, each with the standard that does.
    other_metals: dict[OtherMetal, Name] = Field(default_factory=dict)
    sources: list[Text] = Field(default_factory=list)
    leaves_out: list[Text] = Field(default_factory=list)
    notes: list[Text] = Field(default_factory=list)
    assumptions: list[Statement] = Field(default_factory=list)
    outside: list[Statement] = Field(default_factory=list)  # named beside the verdict, where they matter
    effective: Effective = Field(default_factory=Effective)
    quantities: dict[str, Quantity] = Field(default_factory=dict)
    inelastic: Inelastic | None = None
    clauses: list[Clause] = Field(min_length=1, max_length=1000)
    charts: list[Chart] = Field(default_factory=list)

    @model_validator(mode="after")
    def _check(self) -> Self:
        ids = [clause.id for clause in self.clauses]
        for index, name in enumerate(ids):
            if name in ids[:index]:
                raise KeyedError(f"the id '{name}' is repeated; give each clause its own", "clauses", index, "id")
        if ("inelastic" in self.methods) != (self.inelastic is not None):
            raise KeyedError("list `inelastic` here exactly when the ruleset has an `inelastic` key", "methods")
        return self
