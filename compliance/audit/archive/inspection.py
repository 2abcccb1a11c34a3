"""Proves an archive: its chain of hashes, and every report against its entry."""

from collections import Counter
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from compliance.audit.archive import store
from compliance.audit.archive.archive import Archive, facts_of
from compliance.audit.archive.store import ArchiveEntry, Facts, sha256
from compliance.audit.corrections.superseding import ResultChange
from compliance.audit.verifying.trust import Trust
from compliance.audit.verifying.verification import verify


@dataclass(frozen=True)
class Damage:
    entry: int | None  # None where it cannot be laid to one entry
    message: str


@dataclass(frozen=True)
class UntrustedSigner:
    """A signer that the user does not trust."""

    name: str
    fingerprint: str
    message: str


@dataclass(frozen=True)
class Superseded:
    """An intact report whose result a correction has changed."""

    entry: int
    joint: str
    unsafe: bool
    changes: list[ResultChange]


@dataclass(frozen=True)
class EntryGap:
    """One part of an intact report that was not compared."""

    entry: int
    part: str
    message: str


@dataclass(frozen=True)
class EntryWarning:
    """What to do about a fault that an intact report may have, and that no replay could show."""

    entry: int
    message: str


@dataclass
class Inspection:
    entries: int = 0
    head: str | None = None  # the hash of the last entry, if nothing is damaged
    damage: Damage | None = None  # the first
    untrusted: list[UntrustedSigner] = field(default_factory=list)
    superseded: list[Superseded] = field(default_factory=list)  # those that erred on the unsafe side first
    not_compared: list[EntryGap] = field(default_factory=list)
    warnings: list[EntryWarning] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {"intact": self.damage is None} | asdict(self)


def _disagreeing(stated: Facts, proven: Facts) -> list[str]:
    """The names of the facts that differ. Flags are only counted, as a release may word them in its own way."""

    def comparable(facts: Facts) -> Facts:
        return facts._replace(flags=str(len(str(facts.flags).splitlines())))

    columns = zip(Facts._fields, comparable(stated), comparable(proven), strict=True)
    return [name for name, one, other in columns if one != other]


class _Inspector:
    def __init__(self, archive: Archive, trust: Trust) -> None:
        self.archive, self.trust = archive, trust
        self.previous = store.ORIGIN
        self.reports: dict[int, ArchiveEntry] = {}
        self.revisions: Counter[tuple[str, str, str]] = Counter()
        self.strangers: dict[str, UntrustedSigner] = {}
        self.superseded: list[Superseded] = []
        self.not_compared: list[EntryGap] = []
        self.warnings: list[EntryWarning] = []

    def fault(self, place: int, entry: ArchiveEntry) -> str | None:
        if entry.id != place:
            return f"it was removed or renumbered: entry {entry.id} stands in its place"
        if entry.digest() != entry.hash:
            return "it was edited or moved: its hash is not that of its content"
        if entry.previous != self.previous:
            return "it does not follow the entry before it: one of them was replaced, or entries were reordered"
        self.previous = entry.hash
        with store.reading(self.archive.path) as book:  # one entry at a time, so that writers need not wait long
            pdf, record = book.contents(entry.id)
        if sha256(pdf) != entry.facts.pdf_sha256:
            return "its PDF was altered or removed"
        if not entry.is_review and sha256(record) != entry.facts.record_sha256:
            return "its record was altered or removed"
        return self.fault_of_report(entry, pdf)

    def fault_of_report(self, entry: ArchiveEntry, pdf: bytes) -> str | None:
        """Whoever edits an entry can compute the later hashes again, but cannot make a signed PDF agree with it."""
        found = verify(pdf, self.trust)
        if found.result == "unsound":
            return f"its report is not sound. {' '.join(found.faults).rstrip('.')}"
        signed = [facts for facts, _ in facts_of(pdf, found)]
        if wrong := _disagreeing(entry.facts, signed[-1]):
            return f"its signed report does not agree with it in: {', '.join(wrong)}"
        if not (last := found.signatures[-1]).trusted:
            self.strangers[last.fingerprint] = UntrustedSigner(last.name, last.fingerprint, last.message)
        if entry.is_review:
            return None if self._reviews_its_report(entry, signed) else f"it is not a review of entry {entry.report}"
        self.reports[entry.id] = entry
        self.not_compared += [EntryGap(entry.id, gap.part, gap.message) for gap in found.not_compared]
        self.warnings += [EntryWarning(entry.id, message) for message in found.warnings]
        if found.superseded:
            self.superseded.append(Superseded(entry.id, entry.facts.joint, found.unsafe, found.superseded))
        joint = entry.facts[:3]  # what names a joint: its project's number and title, and its own name
        self.revisions[joint] += 1
        if entry.revision != self.revisions[joint] or len(signed) != 1:
            return "its revision is out of sequence"
        return None

    def _reviews_its_report(self, review: ArchiveEntry, signed: list[Facts]) -> bool:
        """Whether it is the PDF of the report that it names, with a further signature. The author's comes first."""
        report = self.reports.get(review.report)
        if report is None or len(signed) < 2:
            return False
        return report.facts.pdf_sha256 == signed[0].pdf_sha256 and report.revision == review.revision


def _first_damage(
    walk: _Inspector, result: Inspection, head: str | None, progress: Callable[[int, int], None]
) -> Damage | None:
    with store.reading(walk.archive.path) as book:
        entries, stray = book.entries(), book.contents_without_entry()
    result.entries = len(entries)
    for place, entry in enumerate(entries, 1):
        try:
            fault = walk.fault(place, entry)
        except store.Damaged:
            fault = "the part of the file that holds it cannot be read"
        if fault:
            return Damage(place, f"Entry {place} is damaged: {fault}.")
        progress(place, len(entries))
    if stray is not None:
        return Damage(stray, f"Entry {stray} was removed: its PDF is still in the file.")
    if head is not None and head.lower() not in (store.ORIGIN, *(entry.hash for entry in entries)):
        return Damage(
            None,
            "The earlier head is not in the chain: entries were cut from the end, or the archive was rewritten, "
            "or the head is another archive's.",
        )
    with store.reading(walk.archive.path) as book:
        fault = book.structural_fault()
    return Damage(None, f"The file is damaged, though every entry can be read: {fault}") if fault else None


def inspect(
    archive: Archive,
    head: str | None = None,
    trust: Trust | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Inspection:
    """Stops at the first damaged entry. `head`, from an earlier inspection, must still be in the chain."""
    walk, result = _Inspector(archive, Trust.load() if trust is None else trust), Inspection()
    try:
        result.damage = _first_damage(walk, result, head, progress)
    except store.Damaged as error:
        result.damage = Damage(None, str(error))
    result.head, result.untrusted = None if result.damage else walk.previous, list(walk.strangers.values())
    result.superseded = sorted(walk.superseded, key=lambda each: not each.unsafe)
    result.not_compared = walk.not_compared
    result.warnings = walk.warnings
    return result
