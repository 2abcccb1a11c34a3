"""A ruleset ready for use: every name is known and every dimension agrees."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import yaml

from compliance.errors import KeyedError, choices
from compliance.joint.document import Key
from compliance.joint.units import DIMENSIONS
from compliance.rules.language import expression, facts
from compliance.rules.language.declarations import Declaration, undeclared_inputs
from compliance.rules.language.dimensions import NUMBER, Dimension, common, describe, dimension_of
from compliance.rules.language.schema import (
    Chart,
    Clause,
    Effective,
    Inelastic,
    Quantity,
    Replaced,
    RulesetFile,
    Statement,
)
from compliance.rules.library.general_clauses import general_clauses, on_built_in_names
from compliance.rules.library.selection import Selector
from compliance.rules.library.wording import without_wording
from compliance.rules.names.builtin import CYCLE_PREFIXES, INPUTS, RESERVED, built_in, split_prefix
from compliance.rules.names.site import Level

# The quantities by which a ruleset shapes the group before its forces are found, as they are unless it defines them.
GEOMETRY: dict[str, dict[str, Any]] = {
    "throat": {"value": "throat_drawn", "meaning": "effective throat"},
    "end_loss": {"value": "0 mm", "meaning": "length that does not count at each free end"},
}
_DEEPEST = 15  # quantities defined by other quantities
# A call is never mistaken for a name, so a function that came after release 0.1 takes no name away from a file.
_RESERVED_FUNCTIONS = {"sqrt", "abs", "min", "max", "sin", "cos", "tan", "ceil", "floor", "total", "largest", "given"}


def is_reserved(name: str) -> bool:
    """Return whether no file may define this name. The list is that of release 0.1, and it must never grow."""
    if name in RESERVED or name in _RESERVED_FUNCTIONS or name in expression.CONSTANTS:
        return True
    prefix, _ = split_prefix(name)
    return bool(prefix)


@dataclass(frozen=True)
class Meaning:
    """What is known of a name or an expression before any joint is."""

    dimension: Dimension
    levels: frozenset[Level]
    text: str = ""


@contextmanager
def _blame(*key: str | int) -> Iterator[None]:
    try:
        yield
    except KeyedError:
        raise
    except ValueError as error:
        raise KeyedError(str(error), *key) from None


def digest(data: dict[str, Any]) -> str:
    """The hash of a ruleset's content. Comments, layout and the files that it was split into do not count."""
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


class Ruleset:
    """Raises KeyedError for a fault in the file."""

    def __init__(self, file: RulesetFile, data: dict[str, Any]) -> None:
        self.file = file
        self.data = data
        self.name = f"{file.id}:{file.edition}"
        self.sha256 = digest(data)
        # A file's name may be its own or may replace an inherited one. The ruleset then has several readings, each a
        # Ruleset with the same name and hash, and a joint must hold under all of them. `building.py` fills these in.
        self.readings: list[Ruleset] = [self]
        self.in_doubt: tuple[Replaced, ...] = ()  # the names on which the readings differ
        self.taken_as_own: tuple[Replaced, ...] = ()  # by this reading
        self.has_untried_readings = False
        own_ids = {clause.id for clause in file.clauses}
        general = [clause for clause in general_clauses(file.basis) if clause.id not in own_ids]
        self.clauses = [*file.clauses, *general]
        self.quantities = {name: Quantity(**keys) for name, keys in GEOMETRY.items()} | file.quantities
        self.inputs = self._undeclared_in_use() | file.inputs
        self.symbols = self._symbols()
        defined = {*self.quantities, *self.symbols}
        self.clauses = [*file.clauses, *(on_built_in_names(clause, defined) for clause in general)]
        self._part_facts = {*facts.PART_FACTS, *(name for name, each in self.inputs.items() if each.per == "part")}
        self.selector = Selector([clause.when for clause in self.clauses])
        self._meanings: dict[str, Meaning] = {}
        self._open: list[str] = []
        for name in self.quantities:
            self._check_quantity(name)
        self.clause_meanings = [self._check_clause(("clauses", i), clause) for i, clause in enumerate(self.clauses)]
        for index, statement in enumerate(file.assumptions):
            self._check_statement(("assumptions", index), statement)
        for index, statement in enumerate(file.outside):
            self._check_statement(("outside", index), statement)
        self._check_effective(file.effective)
        for index, chart in enumerate(file.charts):
            self._check_chart(("charts", index), chart)
        if file.inelastic:
            self._check_inelastic(file.inelastic)

    def _facts_tested(self) -> set[str]:
        file = self.file
        statements = [*file.assumptions, *file.outside, *(file.inelastic.unless if file.inelastic else ())]
        conditions = [clause.when for clause in self.clauses] + [statement.when for statement in statements]
        conditions += [row.when for quantity in self.quantities.values() for row in quantity.rows]
        return {fact for condition in conditions for fact, _, _ in condition}

    def _undeclared_in_use(self) -> dict[str, Declaration]:
        tested = self._facts_tested()
        # A number costs nothing until an expression asks for it.
        return {name: each for name, each in undeclared_inputs().items() if name in tested or each.dimension}

    def _symbols(self) -> dict[str, tuple[str, Declaration]]:
        """The numbers and flags among the inputs, by their names in expressions."""
        symbols = {}
        for name, declared in (*undeclared_inputs().items(), *self.file.inputs.items()):
            symbol = declared.symbol or name
            taken = is_reserved(symbol) or symbol in self.quantities
            if declared.dimension and taken:
                raise KeyedError(f"'{symbol}' is built in, or is a quantity; choose another name", "inputs", name)
            if declared.dimension or (declared.is_flag and not taken):
                symbols[symbol] = (name, declared)
        return symbols

    def _tests_a_part(self, when: facts.Condition) -> bool:
        return any(fact in self._part_facts for fact, _, _ in when)

    def text(self) -> str:
        """One YAML file that stands alone and loads with the same hash."""
        return self._text

    @cached_property
    def _text(self) -> str:
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        return yaml.dump(self.data, Dumper=dumper, sort_keys=False, allow_unicode=True, width=120)

    @cached_property
    def rules_sha256(self) -> str:
        """The hash of all that bears on a result. Wording does not count, nor how a table is laid out."""
        return digest(without_wording(self.file))

    @cached_property
    def for_base_metal(self) -> bool:
        return any(clause.limit_state == "base_metal" for clause in self.clauses)

    @cached_property
    def for_static(self) -> bool:
        return any(clause.limit_state in ("weld_metal", "base_metal") for clause in self.clauses)

    @cached_property
    def for_cycles(self) -> bool:
        return any(clause.limit_state == "fatigue" for clause in self.clauses)

    @cached_property
    def for_member(self) -> bool:
        return any("A_m" in self.names_used(clause) for clause in self.clauses)

    @property
    def overrides(self) -> list[Replaced]:
        """What a firm's file changes in the rules that it inherits, in this reading."""
        return [item for item in self.file.replaced if item not in self.taken_as_own and not item.overruled_by]

    def names_used(self, clause: Clause) -> list[str]:
        """The inputs and quantities that a clause depends on, at any depth."""
        return self.names_behind([clause.applies, clause.formula])

    def inelastic_expressions(self) -> list[str | None]:
        """Return the expressions that the inelastic method reads before any clause is checked."""
        inelastic = self.file.inelastic or Inelastic()
        center = inelastic.center.dump().values() if inelastic.center else ()
        return [inelastic.mixed, *center, *(statement.test for statement in inelastic.unless)]

    def names_in_use(self) -> list[str]:
        """Those that anything in the ruleset depends on."""
        return self._names_in_use

    @cached_property
    def _names_in_use(self) -> list[str]:
        file = self.file
        texts = [*GEOMETRY, *self.inelastic_expressions()]
        texts += [text for clause in self.clauses for text in (clause.applies, clause.formula)]
        texts += [statement.test for statement in (*file.assumptions, *file.outside)]
        texts += file.effective.dump().values()
        for chart in file.charts:
            texts += [chart.vary, chart.start, chart.end]
            texts += [text for series in (*chart.curves, *chart.marks) for text in (series.x, series.y)]
        return self.names_behind(texts)

    @cached_property
    def inputs_read(self) -> set[str]:
        """The names of the inputs that some `when` tests or some expression uses."""
        in_expressions = {name for symbol, (name, _) in self.symbols.items() if symbol in self.names_in_use()}
        return self.inputs.keys() & (self._facts_tested() | in_expressions)

    def names_behind(self, texts: list[str | None]) -> list[str]:
        """Return the names that these expressions depend on, at any depth."""
        texts = list(texts)
        used: dict[str, None] = {}
        for text in texts:  # which grows as quantities are met
            for name in (split_prefix(name)[1] for name in (expression.names(text) if text else ())):
                if name not in used and name in self.quantities:
                    texts += [part for row in self.quantities[name].rows for part in (row.value, row.test)]
                used[name] = None
        return list(used)

    def meaning(self, name: str) -> Meaning:
        if name not in self._meanings:
            self._meanings[name] = self._find_meaning(name)
        return self._meanings[name]

    def meaning_of(self, text: str) -> Meaning:
        dimension = dimension_of(expression.parse(text), lambda name: self.meaning(name).dimension)
        return Meaning(dimension, frozenset().union(*(self.meaning(name).levels for name in expression.names(text))))

    def _find_meaning(self, name: str) -> Meaning:
        if name in self.symbols:
            _, declared = self.symbols[name]
            levels: frozenset[Level] = frozenset({"part"} if declared.per == "part" else ())
            return Meaning(DIMENSIONS[declared.dimension or "number"], levels, declared.meaning)
        ours = built_in(name)
        if ours and (name in RESERVED or name not in self.quantities):
            return Meaning(DIMENSIONS[ours.dimension], ours.levels, ours.meaning)
        if name in self.quantities:
            if name in self._open or len(self._open) > _DEEPEST:
                raise ValueError(f"these are defined in a circle, or too deeply: {' -> '.join([*self._open, name])}")
            self._open.append(name)
            meaning = self._table_meaning(name)
            self._open.pop()
            return meaning
        prefix, base = split_prefix(name)
        if name in self.inputs and self.inputs[name].values:
            raise ValueError(f"the input '{name}' is a word; test it in a `when`")
        if not prefix:
            advice = choices(name, [*self.quantities, *self.symbols, *INPUTS])
            raise ValueError(f"unknown name '{name}'; define it under `quantities`, or {advice}")
        inner = self.meaning(base)
        if "load" not in inner.levels or "cycle" in inner.levels:
            raise ValueError(f"'{prefix}' goes before a name that varies with the load, which '{base}' does not")
        return Meaning(inner.dimension, inner.levels - {"load"} | {"cycle"}, CYCLE_PREFIXES[prefix].format(inner.text))

    def _table_meaning(self, name: str) -> Meaning:
        quantity, key = self.quantities[name], ("quantities", name)
        levels: set[Level] = set()
        dimension: Dimension = "any"
        for index, row in enumerate(quantity.rows):
            where = (*key, "rows", index) if quantity.value is None else key
            levels |= self._condition((*where, "if"), row.test)
            if self._tests_a_part(row.when):
                levels.add("part")
            with _blame(*where, "value"):
                value = self.meaning_of(row.value)
                dimension = common([dimension, value.dimension], "this quantity")
            levels |= value.levels
        return Meaning(dimension, frozenset(levels), quantity.meaning)

    def _check_quantity(self, name: str) -> None:
        with _blame("quantities", name):
            if is_reserved(name):
                raise ValueError("this name is built in; choose another")
            if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII):
                raise ValueError("a name is letters, digits and underscores")
            meaning = self.meaning(name)
            if name in GEOMETRY and (meaning.levels or meaning.dimension not in (DIMENSIONS["length"], "any")):
                raise ValueError("this must be a length that depends on neither the load nor the part")

    def _condition(self, key: Key, text: str | None) -> frozenset[Level]:
        if text is None:
            return frozenset()
        with _blame(*key):
            meaning = self.meaning_of(text)
            if meaning.dimension != "condition":
                raise ValueError("a condition is needed here, like `leg > 6 mm`")
        return meaning.levels

    def _check_clause(self, key: Key, clause: Clause) -> Meaning:
        levels = self._condition((*key, "applies"), clause.applies) | self._condition((*key, "require"), clause.require)
        dimension: Dimension = "any"
        for side in ("demand", "capacity") if clause.demand else ():
            with _blame(*key, side):
                meaning = self.meaning_of(getattr(clause, side))
                dimension = common([dimension, meaning.dimension], "comparing demand with capacity")
            levels |= meaning.levels
        with _blame(*key):
            if clause.per != "part" and ("part" in levels or self._tests_a_part(clause.when)):
                raise ValueError("this clause uses a part's own t, Fy, Fu or forces; add `per: part`, or use Fy_min")
            if "cycle" in levels and "load" in levels:
                raise ValueError("a clause over cycles puts delta_, mean_ or peak_ before each stress and force")
            if clause.limit_state == "fatigue" and "cycle" not in levels and not clause.waived:
                raise ValueError("a fatigue clause must use a range, such as delta_sigma_perp")
        return Meaning(dimension, levels)

    def _check_statement(self, key: Key, statement: Statement) -> None:
        levels = self._condition((*key, "if"), statement.test)
        if "cycle" in levels or "part" in levels or self._tests_a_part(statement.when):
            raise KeyedError("cannot depend on a part or a cycle; put `assume` on a quantity's row", *key)

    def _check_chart(self, key: Key, chart: Chart) -> None:
        with _blame(*key):
            if chart.clause not in (ids := [clause.id for clause in self.clauses]):
                raise ValueError(f"there is no clause '{chart.clause}'; {choices(chart.clause, ids)}")
            common([self.meaning_of(text).dimension for text in (chart.vary, chart.start, chart.end)], "the range")
            self.axes(chart)

    def axes(self, chart: Chart) -> tuple[str, str]:
        """The dimensions of a chart's x and y."""
        series = [*chart.curves, *chart.marks]
        x = common([self.meaning_of(each.x or chart.vary).dimension for each in series], "the x axis")
        return describe(x), describe(common([self.meaning_of(each.y).dimension for each in series], "the y axis"))

    def _check_effective(self, effective: Effective) -> None:
        for key, name in effective.dump().items():
            with _blame("effective", key):
                meaning = self.meaning(name)
                common([meaning.dimension, DIMENSIONS["length"] if key.endswith("width") else NUMBER], f"'{name}'")
                if meaning.levels:
                    raise ValueError(f"'{name}' cannot depend on the load or on the part")

    def _check_inelastic(self, inelastic: Inelastic) -> None:
        wanted: list[tuple[str, Dimension]] = [(inelastic.mixed, NUMBER)] if inelastic.mixed else []
        if law := inelastic.center:
            wanted += [(law.strength, NUMBER), (law.peak, DIMENSIONS["length"]), (law.fracture, DIMENSIONS["length"])]
        with _blame("inelastic"):
            for name, dimension in wanted:
                common([self.meaning(name).dimension, dimension], f"'{name}'")
                if self.meaning(name).levels - {"load"}:
                    raise ValueError(f"'{name}' cannot depend on a part or a cycle")
        for index, statement in enumerate(inelastic.unless):
            self._check_statement(("inelastic", "unless", index), statement)
