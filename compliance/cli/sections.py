"""`weldcheck sections`."""

from dataclasses import asdict

import click

from compliance.cli import options
from compliance.cli.terminal import print_json, say, table
from compliance.errors import InputError
from compliance.joint.display import figures
from compliance.joint.sections import CrossSection, how_it_is_read, named, search
from compliance.joint.sections.catalogue import AMERICAN_FAMILIES, EUROPEAN_FAMILIES
from compliance.joint.sections.tables import POWERS
from compliance.joint.units import LENGTHS

_DIMENSIONS = ("d", "bf", "tf", "tw")
_LENGTHS = (*_DIMENSIONS, "r", "t_nominal", "gap")


def _usual_unit(section: CrossSection) -> str:
    """Return inches for an AISC shape. Metric angles and piles have a space in their names, as L 80x80x8 has."""
    is_american = section.family in AMERICAN_FAMILIES and not section.name.startswith(("L ", "2L ", "HP "))
    return "in" if is_american else "mm"


def _cell(section: CrossSection, key: str, unit: str) -> str:
    return figures(getattr(section, key) / LENGTHS[unit] ** POWERS.get(key, 1))


def _show_one(section: CrossSection, unit: str) -> None:
    say(f"{section.name} ({section.metric_name})" if section.metric_name else section.name)
    say(f"Source: {section.source}")
    rows = []
    for key in (*_LENGTHS, *POWERS):
        if getattr(section, key) and not (key == "t_nominal" and section.t_nominal == section.tf):
            power = POWERS.get(key, 1)
            rows.append([key, _cell(section, key, unit), unit if power == 1 else f"{unit}^{power}"])
    say()
    table(["Property", "Value", "Unit"], rows, right=[1])


def _show_many(found: list[CrossSection], unit: str) -> None:
    keys = (*_DIMENSIONS, "area")
    header = ["Name", *keys]
    rows = [[section.name, *(_cell(section, key, unit) for key in keys)] for section in found]
    if any(section.metric_name for section in found):
        header.append("Metric name")
        rows = [[*row, section.metric_name] for row, section in zip(rows, found, strict=True)]
    table(header, rows, right=range(1, len(keys) + 1))
    say(f"{len(found)} sections, in {unit} and {unit}^2. A full name shows all of one's properties.")


@click.command()
@click.argument("pattern", nargs=-1)
@click.option(
    "--unit",
    type=click.Choice(["mm", "cm", "in"], case_sensitive=False),
    help="Of the table.  [default: in for AISC shapes, else mm]",
)
@options.as_json
def sections(pattern: tuple[str, ...], unit: str | None, as_json: bool) -> None:
    """List steel sections, or show one's properties.

    PATTERN is a name, the start of one such as W18 or HEA, or a quoted glob such as 'HSS6x*x1/4'.
    """
    text = " ".join(pattern)
    if not text and not as_json:
        say(f"AISC families: {', '.join(AMERICAN_FAMILIES)}")
        say(f"European families: {', '.join(EUROPEAN_FAMILIES)}, HP, L, 2L")
        say("Australian families: UB, UC, PFC")
        say("Give a family or the start of a name, as in: weldcheck sections W18")
        return
    try:
        found = search(text) or [named(text)]  # with no match, `named` says why and gives the nearest
    except ValueError as error:
        raise InputError(str(error)) from None

    if as_json:
        print_json([asdict(section) for section in found])
        return
    unit = unit or ("in" if all(_usual_unit(section) == "in" for section in found) else "mm")
    if reading := how_it_is_read(text):
        say(reading)
    if len(found) == 1:
        _show_one(found[0], unit)
    else:
        _show_many(found, unit)
