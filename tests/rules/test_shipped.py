import itertools
import random
import re
from functools import cache

import pytest

from compliance.rules import library, selftest
from compliance.rules.library import selection
from compliance.rules.testing.coverage import table_rows
from tests.helpers import ROOT

NAMES = list(library.shipped_files())


@cache
def outcome_of(name):
    return selftest.run_tests(library.find(name), selftest.beside(library.shipped_files()[name]))


def rows_of(name):
    """Each row of its tables, and whether its tests reach it."""
    rows = table_rows(library.find(name), library.shipped_files()[name])
    return {row: (row.quantity, row.index) in outcome_of(name).reached.rows for row in rows}


@pytest.mark.parametrize("name", NAMES)
def test_its_own_tests_pass_and_reach_every_clause_both_ways_and_every_row(name):
    assert outcome_of(name).failures == []
    assert outcome_of(name).unreached == []
    assert [str(row) for row, reached in rows_of(name).items() if row.own and not reached] == []


def test_some_ruleset_reaches_each_shared_row():
    rows = [each for name in NAMES for each in rows_of(name).items()]
    missed = {row for row, _ in rows} - {row for row, reached in rows if reached}
    assert sorted(map(str, missed)) == []


@pytest.mark.parametrize("name", NAMES)
def test_content_does_not_change_without_the_version(name):
    ruleset = library.find(name)
    assert ruleset.name == name
    known = library.released_hashes(name)
    assert (ruleset.file.version, ruleset.sha256) in known, "run: python -m tools.release"


@pytest.mark.parametrize("name", NAMES)
def test_it_says_where_it_comes_from_and_stands_alone_as_text(name):
    ruleset = library.from_file(library.shipped_files()[name])
    assert ruleset.file.sources and ruleset.file.leaves_out and ruleset.file.kinds
    assert ruleset.for_cycles or ruleset.file.for_fatigue
    assert library.from_text(ruleset.text(), name).sha256 == ruleset.sha256


def settings(conditions, vocabulary):
    """For each condition, every value of its facts that any condition can tell apart, among random other facts."""
    values = {}
    for fact, tested, _ in itertools.chain(*conditions):
        values.setdefault(fact, set()).update(tested)
    for fact, tested in values.items():
        tested.update([value for value in vocabulary[fact][0] or ["other"] if value not in tested][:1])
    chance = random.Random(1)
    for tests in conditions:
        own = [fact for fact, _, _ in tests]
        for choice in itertools.product(*(sorted(values[fact]) for fact in own)):
            others = {fact: chance.choice(sorted(tested)) for fact, tested in values.items()}
            yield others | dict(zip(own, choice, strict=True))


NETWORKS = {tuple(dict.fromkeys(clause.when for clause in library.find(name).clauses)): name for name in NAMES}


@pytest.mark.parametrize("conditions", NETWORKS, ids=NETWORKS.values())
def test_the_network_and_the_direct_match_agree_on_every_condition(conditions):
    pytest.importorskip("durable.engine")
    for setting in settings(conditions, library.find(NETWORKS[conditions]).file.vocabulary()):
        assert selection.by_network(conditions, setting) == selection.directly(conditions, setting), setting


def test_no_standard_is_named_in_the_engine():
    named = re.compile(r"\b(aws|aisc|iiw|csa|asme|eurocode|shigley|lehnhoff|1993)\b", re.IGNORECASE)
    sources = [path for folder in ("rules", "mechanics") for path in (ROOT / "compliance" / folder).rglob("*.py")]
    assert sources
    assert [path.name for path in sources if named.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize(
    ("short", "factored", "full"),
    [
        ("aws", False, "aws-d1.1:2020"),
        ("AWS:classic", False, "aws-d1.1:classic"),
        ("aisc", False, "aisc-asd:2022"),
        ("aisc", True, "aisc-lrfd:2022"),
        ("aisc:2016", True, "aisc-lrfd:2016"),
        ("csa-s16", False, "csa-s16:2019"),
        ("iiw", False, "iiw-r617:1974"),
    ],
)
def test_short_names(short, factored, full):
    assert library.full_name(short, factored) == full
