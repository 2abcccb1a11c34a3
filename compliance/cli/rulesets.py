"""`weldcheck rulesets`."""

import sys
from dataclasses import asdict
from pathlib import Path

import click

from compliance.cli import confirming, options
from compliance.cli.terminal import print_json, say, section, table
from compliance.errors import InputError
from compliance.rules import library, selftest
from compliance.rules.language import facts
from compliance.rules.language.schema import Marked
from compliance.rules.library.difference import differences, row_text
from compliance.rules.library.plain_rows import with_rows_beside
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.testing.coverage import TableRow, table_rows


@click.group()
def rulesets() -> None:
    """List, show, compare, test and confirm rulesets."""


rulesets.add_command(confirming.sheet)
rulesets.add_command(confirming.confirm)


def _about(ruleset: Ruleset) -> dict[str, object]:
    file = ruleset.file
    keys = file.model_dump(include={"id", "edition", "version", "title", "basis", "methods", "kinds"})
    return {"standard": ruleset.name, **keys, "sha256": ruleset.sha256}


@rulesets.command("list")
@options.as_json
def list_(as_json: bool) -> None:
    """List the rulesets that weldcheck ships."""
    shipped = [library.find(name) for name in library.shipped_files()]
    if as_json:
        print_json([_about(ruleset) for ruleset in shipped])
    else:
        rows = [[r.name, r.file.version, r.file.basis, r.file.title or ""] for r in shipped]
        table(["Standard", "Version", "Loads", "Title"], rows)


def _show_doubts(marked: list[Marked]) -> None:
    for kind, why in dict.fromkeys(doubt for each in marked for doubt in each.marks):
        say(f"unconfirmed{' reference' if kind == 'reference' else ''}: {why}", indent=2)


def _input_lines(ruleset: Ruleset) -> list[str]:
    lines = []
    for name, declared in ruleset.file.inputs.items():
        takes = ", ".join(declared.values) or f"a {declared.dimension}".replace("_", " ")
        default = "".join(f"; by default {each.value}" for each in declared.default if not each.when)
        lines.append(f"{name}, per {declared.per}: {declared.meaning} ({takes}{default})")
    return lines


def _show(ruleset: Ruleset) -> None:
    file = ruleset.file
    say(f"{ruleset.name}, version {file.version}: {file.title or ''}")
    say(f"SHA-256 {ruleset.sha256}")
    say(f"Loads: {file.basis}. Methods: {', '.join(file.methods)}. Welds: {', '.join(file.kinds or ['any'])}.")
    section("Sources", file.sources)
    section("Leaves out", file.leaves_out)
    section("Notes", file.notes)
    section("Inputs", _input_lines(ruleset))
    for clause in ruleset.clauses:
        say()
        say(f"{clause.id}: {clause.title or ''} ({clause.reference}; {clause.limit_state})")
        tests = " and ".join(filter(None, [facts.spell(clause.when), clause.applies]))
        lines = {"when": tests, "check": clause.formula, "waived": clause.waived, "note": clause.note}
        for label, text in lines.items():
            if text:
                say(f"{label}: {text}", indent=2)
        _show_doubts([clause])
    for name, quantity in file.quantities.items():
        say()
        say(f"{name}: {quantity.meaning}" + (f" ({quantity.source})" if quantity.source else ""))
        for row in quantity.rows:
            say(f"= {row_text(row)}", indent=2, hang=4)
        _show_doubts([quantity, *quantity.rows])


def _as_json(ruleset: Ruleset) -> dict[str, object]:
    """Return the ruleset's data, with each quantity's plain `rows` beside any `table` that they are written as."""
    shown = ruleset.data | _about(ruleset)
    if "quantities" not in shown:
        return shown

    vocabulary = ruleset.file.vocabulary()
    quantities = ruleset.data["quantities"]
    return shown | {"quantities": {name: with_rows_beside(each, vocabulary) for name, each in quantities.items()}}


@rulesets.command()
@click.argument("standard")
@click.option("--yaml", "as_yaml", is_flag=True, help="Print it as one ruleset file, with all that it extends.")
@options.as_json
def show(standard: str, as_yaml: bool, as_json: bool) -> None:
    """Show a ruleset's sources, clauses and tables."""
    ruleset = library.find(standard)
    if as_json:
        print_json(_as_json(ruleset))
    elif as_yaml:
        click.echo(ruleset.text().encode(), nl=False)
    else:
        _show(ruleset)


@rulesets.command()
@click.argument("first")
@click.argument("second")
@options.as_json
def diff(first: str, second: str, as_json: bool) -> None:
    """Show what differs between two rulesets, clause by clause."""
    one, other = library.find(first), library.find(second)
    changes = differences(one, other)
    if as_json:
        print_json({"first": one.name, "second": other.name, "changes": [asdict(change) for change in changes]})
        return
    say(f"- {one.name}   + {other.name}" if changes else f"{one.name} and {other.name} do not differ.")
    for change in changes:
        say()
        say(
            f"{change.change}: "
            + ("the ruleset itself" if change.kind == "ruleset" else f"{change.kind} {change.name}")
        )
        for key, sides in change.fields.items():
            for sign, lines in zip("-+", sides, strict=True):
                for line in lines:
                    say(f"{sign} {key}: {line}", indent=2, hang=4)


def _test_one(standard: str, coverage: bool, every_row: bool, rows: dict[TableRow, bool]) -> bool:
    """Whether it passes. `rows` collects every row that the ruleset has, and whether any test has reached it."""
    ruleset = library.find(standard)
    source = Path(standard) if library.is_path(standard) else library.shipped_files()[ruleset.name]
    if not (path := selftest.beside(source)).exists():
        raise InputError(f"{standard}: it has no tests; write them in {path}")
    outcome = selftest.run_tests(ruleset, path)
    problems = outcome.failures + (outcome.unreached if coverage else [])
    if not outcome.count:
        problems.append("there are no tests")
    summary = f"{outcome.count} tests"
    if outcome.unreached:
        summary += f", {len(outcome.unreached)} clause results not reached"
    missed = []
    if coverage:
        reached = {row: (row.quantity, row.index) in outcome.reached.rows for row in table_rows(ruleset, source)}
        rows |= {row: here or rows.get(row, False) for row, here in reached.items()}
        own = [row for row in reached if row.own]
        missed = [str(row) for row in own if not reached[row]]
        summary += f", {len(own) - len(missed)} of its own {len(own)} rows reached" if own else ""
    passes = not problems and not (every_row and missed)
    say(f"{'pass' if passes else 'FAIL'}  {ruleset.name}: {summary}")
    for line in problems + missed:
        say(f"- {line}", indent=2)
    return passes


@rulesets.command()
@click.argument("standards", nargs=-1)
@click.option(
    "--coverage",
    is_flag=True,
    help="Also fail unless a test passes each clause and another fails it, and list the rows that no test reaches.",
)
@click.option("--every-row", is_flag=True, help="As --coverage, and fail for such a row too.")
def test(standards: tuple[str, ...], coverage: bool, every_row: bool) -> None:
    """Run the tests beside each ruleset; by default, all that are shipped."""
    rows: dict[TableRow, bool] = {}
    results = [_test_one(each, coverage or every_row, every_row, rows) for each in standards or library.shipped_files()]
    if rows and not standards:  # a shared row may be out of reach of one ruleset, but not of them all
        missed = [row for row, reached in rows.items() if not reached]
        say(f"{len(rows) - len(missed)} of {len(rows)} rows reached, with those of the shared parts")
        for row in missed:
            if not row.own:
                say(f"- {row}", indent=2)
        results.append(not (every_row and missed))
    sys.exit(int(not all(results)))
