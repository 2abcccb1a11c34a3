"""`weldcheck verify`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.audit.verifying.headlines import HEADLINES, answer, left_out, moment
from compliance.cli import options
from compliance.cli.terminal import COLORS, print_json, say
from compliance.joint.display import ratio
from compliance.joint.document import read_bytes

if TYPE_CHECKING:
    from compliance.audit.corrections.superseding import Notice
    from compliance.audit.verifying.verification import Signature, Verification

_MOST_SHOWN = 12

trust_option = click.option(
    "--trust",
    "trusted",
    metavar="CERT",
    multiple=True,
    type=click.Path(path_type=Path),
    help="A signer's or an authority's certificate, or a folder of them. Repeat for each.",
)


def _show_signature(signature: "Signature") -> None:
    role = "Author" if signature.role == "author" else (signature.decision or "countersigned").title() + " by"
    issuer = "self-issued" if signature.self_issued else f"issued by {signature.issuer}"
    say(f"{role}: {signature.name} ({issuer})", indent=3)
    lines = [signature.message, *(f"Flag: {flag}." for flag in signature.flags)]
    if signature.comment:
        lines.append(f"Comment: {signature.comment}")
    if (stamp := signature.timestamp) and stamp.trusted:
        lines.append(f"Signed by {moment(stamp.time)}, as the timestamp of {stamp.server} proves.")
    else:
        lines.append(f"Signed on {moment(signature.signed_at)}, by the signer's own clock.")
        if stamp:
            lines.append(f"It has a timestamp of {moment(stamp.time)} from {stamp.server}, which you do not trust.")
    for line in [*lines, f"SHA-256 {signature.fingerprint}"]:
        say(line, indent=5, hang=0)


def show_corrections(notices: Iterable["Notice"]) -> None:
    for notice in notices:
        side = "unsafe side" if notice.unsafe else "safe side"
        say(f"- {notice.id} ({side}): {notice.title}. {notice.action}", indent=2)


def show_reservations(found: "Verification") -> None:
    """Say what was not compared, and what the reader should do about faults that cannot be detected."""
    for gap in found.not_compared:
        say(gap.message)
    for warning in found.warnings:
        say(warning, color="yellow")


def _show_heading(name: str, found: "Verification") -> None:
    headline = HEADLINES[found.result]
    word, color, meaning = headline.word.upper(), COLORS[headline.looks_like], headline.meaning
    if found.not_compared:
        color = "yellow"
    if found.review == "rejected":
        word, color = f"{word}, REJECTED BY ITS REVIEWER", "red"
    if found.not_compared:
        word += f" ({left_out(gap.part for gap in found.not_compared)})"
    if found.unsafe:
        meaning, color = f"{meaning}, which erred on the unsafe side", "red"
    if found.result == "superseded" and not found.all_trusted:
        meaning += "; and a signer is not trusted"
    say(f"{word}  {name}: {meaning}", color=color)
    if found.rejection:
        say(found.rejection)
    for fault in found.release.faults:
        say(fault)
    show_reservations(found)
    if about := found.report:
        project = f" ({about.project})" if about.project else ""
        outcome = f"{about.verdict.upper()}, utilization {ratio(about.utilization)}"
        say(f"Its record says: {about.joint}{project}, {', '.join(about.standards)}: {outcome}")
        say(f"Record {about.record_sha256}")
    if found.superseded:
        say()
        for change in found.superseded:
            say(str(change))
        say("Corrections that can account for this:")
        show_corrections(found.corrections)


def _show(name: str, found: "Verification") -> None:
    _show_heading(name, found)
    say()
    say(f"1. Intact? {found.integrity.message}", hang=3)
    if not found.signatures:
        say("Without a sound signature, nothing else in the file can be relied on.", indent=3)
        return
    say("2. Who signed?")
    for signature in found.signatures:
        _show_signature(signature)
    say(f"3. Does it replay? {answer(found.replay.status)}{found.replay.message}", hang=3)
    differences = found.replay.differences if found.replay.status == "differs" else []
    for difference in differences[:_MOST_SHOWN]:
        say(f"- {difference}", indent=3)
    if len(differences) > _MOST_SHOWN:
        say("- and more, which --json lists", indent=3)
    for note in found.replay.notes:
        say(note, indent=3, hang=0)
    say("4. Whose rules?" + ("" if found.rulesets else " No ruleset could be read from it."))
    for origin in found.rulesets:
        say(origin.message, indent=3, hang=0)
    say(f"5. Do its pages agree? {answer(found.pages.status, found.pages.compared)}{found.pages.message}", hang=3)
    if found.result != "unsound" and not found.all_trusted:
        say()
        say("Get the signer's certificate from them directly, then give it with --trust.")


@click.command()
@click.argument("report", type=click.Path(path_type=Path))
@trust_option
@options.as_json
def verify(report: Path, trusted: tuple[Path, ...], as_json: bool) -> None:
    """Check a report's signatures and pages, and replay its calculation.

    Exit codes: 0 sound, 1 not sound, 3 intact but a signer is not trusted, 4 superseded by a correction.
    They say nothing of whether the joint passes.
    """
    from compliance.audit.verifying import verification
    from compliance.audit.verifying.trust import Trust

    found = verification.verify(read_bytes(report, verification.LARGEST_REPORT), Trust.load(trusted))
    if as_json:
        print_json(found.to_dict())
    else:
        _show(report.name, found)
    sys.exit(verification.EXIT_CODES[found.result])
