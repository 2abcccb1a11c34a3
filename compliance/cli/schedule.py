"""`weldcheck schedule`."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from compliance.cli import faults, options, source
from compliance.cli.delivery import Deliver, delivers
from compliance.cli.terminal import COLORS, EXIT_CODES, print_json, say, section, table
from compliance.errors import InputError
from compliance.files import write_output
from compliance.joint.display import counted, ratio
from compliance.joint.reader import table_files
from compliance.joint.tables.sheets import few
from compliance.rules import library
from compliance.rules.confirming.applying import confirmed
from compliance.rules.confirming.file import Confirmations
from compliance.schedule import sheets
from compliance.schedule.ends import Frame
from compliance.schedule.making import ScheduleRun, make
from compliance.schedule.results import Schedule
from compliance.schedule.template import Template

_FILE = click.Path(path_type=Path, dir_okay=False)
_MOST_REASONS = 20


@contextmanager
def _progress(words: str, total: int) -> Iterator[Callable[[], None]]:
    """Gives the function that advances the bar."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(words, total=total)
        yield lambda: bar.advance(task)


def _made(frame: Frame, standard: str | None) -> ScheduleRun:
    ends = []
    with _progress("Reading", len(frame)) as advance:
        for end in frame.ends(standard):
            ends.append(end)
            advance()
    with _progress("Sizing", len(ends)) as advance:
        return make(frame.job(ends), advance)


def _reasons(result: Schedule) -> list[str]:
    places = defaultdict(list)
    for row in result.rows:
        if row.reason:
            places[row.reason].append(row.place)
    lines = [f"{few(names)}: {reason}" for reason, names in places.items()]
    more = len(lines) - _MOST_REASONS
    if more > 0:
        return [*lines[:_MOST_REASONS], f"and {more:,} more, which --csv and --xlsx list"]
    return lines


def _show(result: Schedule) -> None:
    """The types come last, where they stay in sight below a long schedule."""
    rows = [
        [row.place, row.section or "-", result.size(row.leg), ratio(row.utilization), row.verdict, row.clause or "-"]
        for row in result.rows
    ]
    table(["Member end", "Section", "Leg", "Util", "Verdict", "Governing"], rows, right=(2, 3))
    if result.types:
        say()
        types = [
            [
                each.mark,
                f"{each.section or '-'}, {each.steel or '-'}",
                str(each.ends),
                result.size(each.leg),
                ratio(each.utilization),
                each.verdict,
                ", ".join(filter(None, [each.place, each.load])),
            ]
            for each in result.types
        ]
        table(["Type", "Section", "Ends", "Leg", "Util", "Verdict", "Set by"], types, right=(2, 3, 4))
    section("Why", [f"{each.mark}: {each.reason}" for each in result.types if each.reason] + _reasons(result))
    section("Stated by you, and not checked", result.statements)
    section("Notes", result.notes)
    say()
    standards = ", ".join(dict.fromkeys(each.standard for each in result.types))
    words = f"{counted(len(result.rows), 'member end')}{f' to {standards}' if standards else ''}: {result.tally}"
    say(f"{result.worst.upper()}  {words}", color=COLORS.get(result.worst, "red"))


@click.command()
@click.argument("template_file", metavar="TEMPLATE", type=click.Path(path_type=Path))
@click.option("--model", "models", type=_FILE, multiple=True, required=True, help="The export. May repeat.")
@click.option(
    "--sections", "section_lists", type=_FILE, multiple=True, help="A table of member, section, steel. May repeat."
)
@source.table_options
@options.standard
@options.as_json
@click.option("--csv", "csv_file", type=_FILE, help="Write the rows as CSV.")
@click.option("--xlsx", "xlsx_file", type=_FILE, help="Write the rows and the weld types as a workbook.")
@options.confirmations
@delivers
def schedule(
    template_file: Path,
    models: tuple[Path, ...],
    section_lists: tuple[Path, ...],
    standard: str | None,
    as_json: bool,
    csv_file: Path | None,
    xlsx_file: Path | None,
    confirmations: Confirmations,
    deliver: Deliver,
    **table_flags: Any,
) -> None:
    """Size the weld at every member end of an analysis model.

    TEMPLATE is a joint file that may leave out the attached part's section and steel, and the size of its fillets.

    The exit code is the worst: 2 for a member that cannot be checked, then 1, 3 and 0.
    """
    for output in filter(None, [csv_file, xlsx_file]):
        if not output.parent.is_dir():
            raise InputError(f"{output}: cannot be written: its folder does not exist. Choose another place.")
    if standard:
        library.find(standard)  # so that a wrong name is refused before the model is read
    settings = source.table_settings(table_flags)
    template = Template(source.read_joint_file(template_file, settings), template_file.parent, settings, standard)
    run = _made(Frame(template, table_files(models), table_files(section_lists)), standard)
    run = replace(run, result=confirmed(run.result, run.rulesets, confirmations))
    deliver(run)
    if as_json:
        print_json(run.result.without_working())
    else:
        _show(run.result)
    for path, written in ((csv_file, sheets.as_csv), (xlsx_file, sheets.as_xlsx)):
        if path:
            write_output(path, written(run.result))
            say(f"Wrote {path}", err=True, wrap=False)
    sys.exit(EXIT_CODES.get(run.result.worst, faults.BAD_INPUT))
