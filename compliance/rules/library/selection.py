"""Finds the clauses whose `when` holds: by durable-rules' Rete network, or directly where that cannot be installed."""

import threading
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache
from itertools import count
from typing import Any

from compliance.rules.language.facts import Condition, Facts, holds

_lock = threading.Lock()
_network_numbers = count()
_fired: set[int] = set()


@cache
def _host() -> Any:
    try:
        from durable.engine import Host
    except ImportError:
        return None

    class QuietHost(Host):  # type: ignore[misc]
        def _run(self) -> None:
            """Starts no timer threads: no rule here has a timer, and they would race us for the fired rules."""

    return QuietHost()


def _token(word: str) -> str:
    """A fact's name or value as the network's parser takes it, whatever quotes or dots it holds."""
    return "v" + word.encode().hex()


def _rule(index: int, tests: Condition) -> dict[str, Any]:
    parts: list[dict[str, Any]] = [{"weld": "yes"}]
    for name, values, among in tests:
        fact = _token(name)
        if not among:
            parts += [{"$neq": {fact: _token(value)}} for value in values]
        elif len(values) == 1:
            parts.append({fact: _token(values[0])})
        else:
            parts.append({"$or": [{fact: _token(value)} for value in values]})
    return {"all": [{"m": {"$and": parts}}], "run": lambda _: _fired.add(index)}


@cache
def _network(conditions: tuple[Condition, ...]) -> str:
    name = f"rules{next(_network_numbers)}"
    _host().register_rulesets({name: {f"r{index}": _rule(index, tests) for index, tests in enumerate(conditions)}})
    return name


def by_network(conditions: tuple[Condition, ...], facts: Facts) -> set[int]:
    from durable.engine import MessageNotHandledException

    message = {"weld": "yes"} | {_token(fact): _token(value) for fact, value in facts.items()}
    with _lock, suppress(MessageNotHandledException):
        name = _network(conditions)
        _fired.clear()
        _host().assert_fact(name, message)
        fired = set(_fired)
        _host().retract_fact(name, message)
        return fired
    return set()


def directly(conditions: tuple[Condition, ...], facts: Facts) -> set[int]:
    return {index for index, tests in enumerate(conditions) if holds(tests, facts)}


class Selector:
    """Selects among one ruleset's clauses, and remembers the answer for each set of facts."""

    def __init__(self, conditions: Sequence[Condition]) -> None:
        self._conditions = tuple(dict.fromkeys(conditions))
        self._places = [self._conditions.index(tests) for tests in conditions]
        self._tested = sorted({fact for tests in conditions for fact, _, _ in tests})
        self._answer = lru_cache(maxsize=1024)(self._ask)

    def _ask(self, values: tuple[str, ...]) -> list[bool]:
        with _lock:  # so that two threads do not each make a host
            match = directly if _host() is None else by_network
        fired = match(self._conditions, dict(zip(self._tested, values, strict=True)))
        return [place in fired for place in self._places]

    def select(self, facts: Facts) -> list[bool]:
        return self._answer(tuple(facts[fact] for fact in self._tested))
