"""The flags that turn a run into a signed report. They hand the command a `deliver` function."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from compliance.rules.runs import Run

Deliver = Callable[[Run], None]


def delivers(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def delivering(**others: Any) -> None:
        command(deliver=lambda run: None, **others)

    return delivering
