"""The ways to read a ruleset whose file has names that may be its own or may replace inherited ones.

In the merged data each such name is the file's own, and the inherited one stands beside it under another spelling. The
other reading joins the two again, just as an override would have.
"""

from itertools import combinations
from typing import Any

from compliance.rules.language.schema import Replaced
from compliance.rules.library import renaming
from compliance.rules.library.history import RuleName
from compliance.rules.library.merging import merge

# The most names for which every mixture of readings is tried. Each name doubles their number.
MOST_IN_DOUBT = 4


def choices_of_own(in_doubt: list[Replaced]) -> list[tuple[Replaced, ...]]:
    """Return, for each reading, the names that it takes as the file's own. The first reading takes none."""
    if len(in_doubt) > MOST_IN_DOUBT:
        return [(), tuple(in_doubt)]
    return [own for count in range(len(in_doubt) + 1) for own in combinations(in_doubt, count)]


def _joined_clause(data: dict[str, Any], name: str, kept_as: str) -> dict[str, Any]:
    own = [clause for clause in data["clauses"] if clause.get("id") == name]
    others = [clause for clause in data["clauses"] if clause.get("id") != name]
    inherited = renaming.renamed(data | {"clauses": others}, RuleName("clause", kept_as), name)
    return merge(inherited, {"clauses": own})


def _joined_entry(data: dict[str, Any], section: str, kept_as: RuleName, name: str) -> dict[str, Any]:
    """Join a quantity or an input. `section` is the key that they stand under."""
    others = dict(data.get(section, {}))
    own = {name: others.pop(name)} if name in others else {}
    joined = renaming.renamed(data | {section: others}, kept_as, name)
    own = renaming.renamed({section: own}, kept_as, name)[section]

    if section == "quantities":
        # A quantity that the file replaces itself does not follow the one that it was split from.
        also_replaced = [item["name"] for item in data["replaced"] if item["name"] in joined[section]]
        own = {each: {} for each in also_replaced if isinstance(joined[section][each], dict)} | own
    return merge(joined, {section: own})


def with_override(data: dict[str, Any], item: Replaced) -> dict[str, Any]:
    """Return the merged data as it would be if the file meant this name to replace the inherited one."""
    assert item.kept_as
    if item.kind == "clause":
        return _joined_clause(data, item.name, item.kept_as)
    if item.kind == "input":
        return _joined_entry(data, "inputs", RuleName("input", item.kept_as), item.name)
    return _joined_entry(data, "quantities", RuleName("quantity", item.kept_as), item.name)
