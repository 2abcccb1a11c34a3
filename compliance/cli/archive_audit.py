"""`weldcheck archive add`, `review` and `verify`. They import the PDF libraries only when they run."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.audit.archive import export
from compliance.audit.archive.archive import Archive, Refused, admitted
from compliance.audit.decisions import Decision
from compliance.audit.verifying.headlines import left_out
from compliance.cli import options
from compliance.cli.delivery import signing_key, signing_options
from compliance.cli.terminal import print_json, say
from compliance.cli.verify import show_corrections, show_reservations, trust_option
from compliance.errors import InputError
from compliance.files import write_output
from compliance.joint.display import counted
from compliance.joint.document import read_bytes
from compliance.joint.tables.sheets import few

if TYPE_CHECKING:
    from compliance.audit.archive.inspection import Inspection, Superseded

_MOST_ENTRIES_NAMED = 20


@click.command()
@click.argument("reports", metavar="REPORT...", nargs=-1, required=True, type=click.Path(path_type=Path))
@trust_option
@click.option("--accept-unknown", is_flag=True, help="Take a sound report even though you do not trust its signer.")
@click.pass_obj
def add(kept: Archive, reports: tuple[Path, ...], trusted: tuple[Path, ...], accept_unknown: bool) -> None:
    """Verify a colleague's report, and keep it.

    One that is not sound is refused with exit code 1, and one whose signer you do not trust with 3.
    """
    from compliance.audit.verifying.trust import Trust
    from compliance.audit.verifying.verification import EXIT_CODES, LARGEST_REPORT

    trust, codes = None if accept_unknown else Trust.load(trusted), set()
    for path in reports:
        try:
            pdf = read_bytes(path, LARGEST_REPORT)
            found = admitted(pdf, trust)
        except Refused as error:
            unsound = error.verification.result == "unsound"
            codes.add(EXIT_CODES["unsound" if unsound else "signer_unknown"])
            say(f"{path.name}: {error}" + ("" if unsound else " Give --trust CERT, or --accept-unknown."), err=True)
            for warning in error.verification.warnings:
                say(warning, err=True)
            continue
        report = kept.keep(pdf, found)
        heading = f"{path.name} is entry {report.id}: revision {report.revision} of {report.joint}, {report.review}"
        if found.not_compared:
            heading += f" ({left_out(gap.part for gap in found.not_compared)})"
        say(heading)
        show_reservations(found)
        for flag in report.flags:
            say(f"Flag: {flag}.", color="yellow")
        for change in found.superseded:
            say(f"It is superseded. {change}", color="yellow")
    sys.exit(min(codes, default=0))


@click.command()
@click.argument("id", type=int)
@click.option("--approve", is_flag=True)
@click.option("--reject", is_flag=True, help="Needs --comment.")
@click.option("--comment", default="", help="Signed with the decision.")
@click.option("--pdf", "pdf_file", type=click.Path(path_type=Path), help="Also write the countersigned report.")
@signing_options
@click.pass_obj
def review(
    kept: Archive,
    id: int,
    approve: bool,
    reject: bool,
    comment: str,
    pdf_file: Path | None,
    key_file: Path | None,
    cert_file: Path | None,
    timestamp_url: str | None,
) -> None:
    """Countersign a report with your decision."""
    if approve == reject:
        raise click.UsageError("Give either --approve or --reject.")
    from compliance.audit.archive.recheck import recheck
    from compliance.audit.archive.review import review as countersign

    id = kept.report(id).id
    key = signing_key(key_file, cert_file)
    decision: Decision = "approved" if approve else "rejected"
    report = countersign(kept, id, key, decision, comment, timestamp_url=timestamp_url)
    say(f"Entry {id}, revision {report.revision} of {report.joint}, is {decision} by {key.name}.")
    for flag in dict.fromkeys([*report.last_filed.facts.flags.splitlines(), *report.flags]):
        say(f"Flag: {flag}.", color="yellow")
    for result in recheck(kept, [report]):
        if result.corrections:
            say(f"It is superseded: today it is {result.after or 'refused'}.", color="yellow")
    if pdf_file:
        write_output(pdf_file, kept.pdf(report.last_filed))
        say(f"Wrote {pdf_file}", err=True, wrap=False)
        for omission in export.omissions(report, report.last_filed):
            say(omission, color="yellow", err=True)


def _show_superseded(reports: list["Superseded"]) -> None:
    for report in reports:
        side = "unsafe" if report.unsafe else "safe"
        say(f"Entry {report.entry} ({report.joint}) erred on the {side} side.")
        for change in report.changes:
            say(str(change), indent=2)
    notices = [notice for report in reports for change in report.changes for notice in change.corrections]
    say("Corrections:")
    show_corrections(dict.fromkeys(notices))


def _show_heading(found: "Inspection") -> None:
    """Give the result of an archive that has entries and no damage."""
    if found.superseded:
        word, color = "SUPERSEDED", "yellow"
        meaning = f"all is intact, but corrections change {len(found.superseded):,}"
    else:
        word, color = "INTACT", "green"
        meaning = "the chain holds, and every report is intact and replays"

    if found.not_compared:
        parts = left_out(gap.part for gap in found.not_compared)
        reports = {gap.entry for gap in found.not_compared}
        word += f" ({parts} in {counted(len(reports), 'report')})"
        color = "yellow"

    count = f"{found.entries:,} {'entry' if found.entries == 1 else 'entries'}"
    say(f"{word}  {count}: {meaning}", color=color)


def _show_reservations(found: "Inspection") -> None:
    """Say each gap and each warning once, after the entries that it is true of."""
    entries_by_message: dict[str, list[int]] = {}
    for gap in found.not_compared:
        entries_by_message.setdefault(gap.message, []).append(gap.entry)
    for warning in found.warnings:
        entries_by_message.setdefault(warning.message, []).append(warning.entry)

    for message, entries in entries_by_message.items():
        numbers = few(entries, most=_MOST_ENTRIES_NAMED)
        if len(entries) > _MOST_ENTRIES_NAMED:
            numbers += ", which --json lists"
        which = "Entry" if len(entries) == 1 else "Each of entries"
        say(f"{which} {numbers}: {message}")


def _progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        click.echo(f"{done:,} of {total:,}\r" if done < total else " " * 40 + "\r", nl=False, err=True)


@click.command()
@click.option("--head", metavar="HASH", help="A head that this printed earlier. It must still be in the chain.")
@trust_option
@click.option("--require-trust", is_flag=True, help="Exit with 3 unless you trust every signer.")
@options.as_json
@click.pass_obj
def verify(kept: Archive, head: str | None, trusted: tuple[Path, ...], require_trust: bool, as_json: bool) -> None:
    """Check the chain and every report, and print the head hash.

    Exits with 1 if anything is damaged, and with 4 if a correction supersedes a report.
    """
    if head is not None and not re.fullmatch(r"[0-9a-fA-F]{64}", head):
        raise InputError("--head: give all 64 digits of a head that `weldcheck archive verify` printed")
    from compliance.audit.archive.inspection import inspect
    from compliance.audit.verifying.trust import Trust
    from compliance.audit.verifying.verification import EXIT_CODES

    found = inspect(kept, head, Trust.load(trusted), _progress)
    if as_json:
        print_json(found.to_dict())
    elif found.damage:
        say(f"DAMAGED  {found.damage.message}", color="red")
    elif not found.entries:
        say("EMPTY  The archive has no entries.")
        say(f"Head: {found.head}")
    else:
        _show_heading(found)
        _show_reservations(found)
        if found.superseded:
            _show_superseded(found.superseded)
        say(f"Head: {found.head}")
        say("The earlier head is in the chain." if head else "Keep the head elsewhere, to give to --head next time.")
        for stranger in found.untrusted:
            say(f"Signer {stranger.name} ({stranger.fingerprint[:16]}). {stranger.message}", color="yellow")
    if found.damage:
        sys.exit(EXIT_CODES["unsound"])
    if require_trust and found.untrusted:
        sys.exit(EXIT_CODES["signer_unknown"])
    sys.exit(EXIT_CODES["superseded" if found.superseded else "sound"])


COMMANDS = [add, review, verify]
