"""What a model says that bears on the reading of its forces. It is looked up once, however many ends are read."""

from dataclasses import dataclass

from compliance.joint.fields import Basis
from compliance.joint.tables import limit_states, spans
from compliance.joint.tables.spans import Span
from compliance.joint.tables.table import Table


@dataclass(frozen=True)
class ModelFacts:
    spans: dict[str, Span]  # by member
    bases: dict[str, Basis]  # by combination


def facts_of(table: Table) -> ModelFacts:
    """Return the members' lengths and the combinations' bases, as far as the model gives them."""
    return ModelFacts(spans.of_members(table), limit_states.of_combinations(table))
