"""The values of a ruleset's names at one site, worked out when first asked for, with the table row that gave each."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from compliance.rules.engine import own_inputs
from compliance.rules.language import expression, facts
from compliance.rules.language.arithmetic import Value, anywhere, everywhere
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.names.builtin import built_in, split_prefix
from compliance.rules.names.site import Missing, Site

NO_ROW = -1


def pick(value: Value, point: int, case: int) -> float:
    """One element of a value that broadcasts to (points, cases)."""
    if not isinstance(value, np.ndarray):
        return float(value)
    if value.size == 1:
        return float(value.item())
    if value.ndim == 1:
        return float(value.item(case))
    points, cases = value.shape
    return float(value.item(point if points > 1 else 0, case if cases > 1 else 0))


def across_cases(value: Value, point: int) -> Value:
    """The same value at one point, for every case: a row, or one number where it does not vary."""
    if isinstance(value, np.ndarray) and value.ndim == 2:
        return value[point if len(value) > 1 else 0]
    return value


class Namespace:
    def __init__(self, ruleset: Ruleset, site: Site, fixed: Mapping[str, Value] | None = None) -> None:
        self.ruleset = ruleset
        self.site = site
        self.values: dict[str, Value] = dict(fixed or {})
        self.rows: dict[str, Value] = {}  # the index of the row that gave each element
        self.gaps: dict[str, str] = {}  # why some elements of a table are not known

    def __call__(self, text: str) -> Value:
        if text in self.values:  # a bare name, as most demands and capacities are
            return self.values[text]
        return expression.calculation(text)(self)

    def __getitem__(self, name: str) -> Value:
        if name not in self.values:
            self.values[name] = self._table(name) if name in self.ruleset.quantities else self.input(name)
        return self.values[name]

    def given(self, name: str) -> bool:
        try:
            self[name]
        except Missing:
            return False
        return True

    def names_worked_out(self) -> set[str]:
        """Return every name that has been asked for so far, including those behind a range over a cycle."""
        names = {*self.values, *self.rows}
        if "over_cycle" in vars(self):
            for namespace in self.over_cycle.values():
                names |= namespace.names_worked_out()
        return names

    def over_spectrum(self, node: expression.Apply) -> Value:
        return expression.FUNCTIONS[node.op](expression.evaluate(node.args[0], self))

    def input(self, name: str) -> Value:
        if name in self.ruleset.symbols:
            return own_inputs.number(self.ruleset, name, self.site)
        if ours := built_in(name):
            if (value := ours.get(self.site)) is None:
                raise Missing(f"give {ours.key}")
            return float(value) if isinstance(value, int) else value
        prefix, base = split_prefix(name)
        if prefix == "peak_":
            return np.maximum(*(np.abs(self.over_cycle[end][base]) for end in ("first", "second")))
        return np.abs(self.over_cycle[prefix][base])

    @cached_property
    def over_cycle(self) -> dict[str, "Namespace"]:
        """Forces are linear in the load, so a range is that of the difference of two loads, and a reversal adds."""
        first, second, _ = self.site.swing
        loadings = {"first": first, "second": second, "delta_": second.mix(first, 1, -1)}
        loadings["mean_"] = second.mix(first, 0.5, 0.5)
        return {key: Namespace(self.ruleset, replace(self.site, loading=forces)) for key, forces in loadings.items()}

    def _table(self, name: str) -> Value:
        quantity = self.ruleset.quantities[name]
        result: Value = np.nan
        chosen: Value = NO_ROW
        waiting: Value = True
        for index, row in enumerate(quantity.rows):
            if row.when and not facts.holds(row.when, self.site.facts):
                continue
            if row.test is None and waiting is True:
                self.rows[name] = index
                return self(row.value)
            test = 1.0 if row.test is None else self._unless_partly_done(name, row.test, chosen)
            if anywhere(taken := waiting & (test == 1)):
                if everywhere(taken):
                    self.rows[name] = index
                    return self(row.value)
                chosen = np.where(taken, index, chosen)
                result = np.where(taken, self._unless_partly_done(name, row.value, chosen), result)
            if not anywhere(waiting := waiting & (test == 0)):
                break
        self.rows[name] = chosen
        if everywhere(chosen == NO_ROW) and everywhere(waiting):
            raise Missing(self.no_row(name))
        return result

    def _unless_partly_done(self, name: str, text: str, chosen: Value) -> Value:
        """A value that only some elements need leaves those unknown when it is missing, and the others as they are."""
        try:
            return self(text)
        except Missing as missing:
            if everywhere(chosen == NO_ROW):
                raise
            self.gaps[name] = str(missing)
            return np.nan

    def no_row(self, name: str) -> str:
        quantity = self.ruleset.quantities[name]
        return quantity.otherwise or f"no row of {quantity.source or name} covers this joint"

    def row(self, name: str, point: int, case: int) -> int:
        """Which row of its table gave one element of a quantity, or NO_ROW."""
        index = self.rows.get(name, NO_ROW)
        return index if isinstance(index, int) else int(pick(index, point, case))


class FrozenNamespace(Namespace):
    """Another namespace at one of its elements, where some names can be set anew."""

    def __init__(self, namespace: Namespace, point: int, case: int, fixed: Mapping[str, Value]) -> None:
        super().__init__(namespace.ruleset, namespace.site, fixed)
        self._source = namespace, point, case

    def input(self, name: str) -> Value:
        namespace, point, case = self._source
        return pick(namespace[name], point, case)

    def over_spectrum(self, node: expression.Apply) -> Value:
        namespace, point, case = self._source
        return pick(namespace.over_spectrum(node), point, case)
