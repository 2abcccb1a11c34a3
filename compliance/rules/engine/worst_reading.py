"""Chooses among the results of a ruleset that can be read in several ways."""

import math
from typing import NamedTuple

from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.engine.obstacles import Obstacle
from compliance.rules.language.schema import STRENGTH
from compliance.rules.library.readings import MOST_IN_DOUBT

TOO_MANY_READINGS = Obstacle(
    "ruleset-names",
    f"more than {MOST_IN_DOUBT} names of your ruleset may be its own or may replace inherited ones; "
    "add `written_for` with the release that it was written for, or list the replacements under `overrides`",
)


class Severity(NamedTuple):
    """How bad a result is. A fail is worse than an incomplete check, and that is worse than any pass."""

    fails: bool
    is_incomplete: bool
    utilization: float


def _severity(run: Evaluation) -> Severity:
    statuses = set()
    utilization = -math.inf
    for (place, _, _), check in run.results.checks.items():
        statuses.add(check.status)
        if run.ruleset.clauses[place].limit_state in STRENGTH:
            utilization = max(utilization, check.score)

    if "fail" in statuses:
        return Severity(fails=True, is_incomplete=False, utilization=utilization)
    is_incomplete = "not_checked" in statuses or bool(run.obstacles)
    return Severity(fails=False, is_incomplete=is_incomplete, utilization=utilization)


def worst_of(runs: list[Evaluation]) -> Evaluation:
    """Return the worst of one joint's results under each reading. Of equal ones, the first is kept."""
    worst = runs[0] if len(runs) == 1 else max(runs, key=_severity)
    if worst.ruleset.has_untried_readings:
        return worst.with_obstacles(TOO_MANY_READINGS)
    return worst
