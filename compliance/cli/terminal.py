"""Plain text within 80 columns. Color only ever repeats what the words say."""

import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import click

from compliance.joint.display import printable
from compliance.rules.record import to_json

WIDTH = 80
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
COLORS = {"pass": "green", "fail": "red", "incomplete": "yellow"}


def say(
    text: str = "", *, indent: int = 0, hang: int = 2, color: str = "", err: bool = False, wrap: bool = True
) -> None:
    """One paragraph. It may hold the user's text, which cannot act on the terminal."""
    first, later = " " * indent, " " * (indent + hang)
    text = printable(text)
    if wrap:
        text = textwrap.fill(text, WIDTH, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
    click.echo(click.style(text, fg=color, bold=True) if color else text, err=err)


def section(title: str, items: Sequence[str]) -> None:
    if items:
        say()
        say(f"{title}:")
        for item in items:
            say(f"- {item}", indent=2)


def table(header: Sequence[str], rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> None:
    """Columns whose places are in `right` align there. Where the whole is too wide, the widest cells wrap."""
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(1, *map(len, column)) for column in zip(*cells, strict=True)]
    while sum(widths) + 2 * (len(widths) - 1) > WIDTH:
        widths[widths.index(max(widths))] -= 1
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        for parts in zip_longest(*(textwrap.wrap(cell, w) for cell, w in zip(row, widths, strict=True)), fillvalue=""):
            padded = (
                p.rjust(w) if i in right else p.ljust(w) for i, (p, w) in enumerate(zip(parts, widths, strict=True))
            )
            click.echo("  ".join(padded).rstrip())


def print_json(data: Any) -> None:
    click.echo(to_json(data).encode(), nl=False)
