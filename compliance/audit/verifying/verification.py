"""Answers five questions about a report: is it intact, who signed, does it replay, whose rules, do its pages agree."""

from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any, Literal

from compliance.audit import contents, decisions, embedded, summary
from compliance.audit.corrections import undetectable
from compliance.audit.corrections.superseding import Notice, ResultChange
from compliance.audit.releases.claim import ReleaseClaim, claim_of
from compliance.audit.signing import certificates
from compliance.audit.summary import Summary
from compliance.audit.verifying import replay, signatures, timestamps, updates
from compliance.audit.verifying.gaps import Gap, gaps_in
from compliance.audit.verifying.pages import comparing
from compliance.audit.verifying.pages.comparing import Pages
from compliance.audit.verifying.provenance import RulesetOrigin
from compliance.audit.verifying.replay import Replay
from compliance.audit.verifying.trust import Trust
from compliance.errors import MACHINE_FAULTS, InputError
from compliance.report.document import NamedSigner
from compliance.version import __version__

LARGEST_REPORT = 500_000_000  # bytes
Result = Literal["sound", "unsound", "signer_unknown", "superseded"]
EXIT_CODES = {"sound": 0, "unsound": 1, "signer_unknown": 3, "superseded": 4}


@dataclass(frozen=True)
class Integrity:
    status: Literal["intact", "countersigned", "changed", "broken", "unsigned", "unreadable"]
    message: str


@dataclass(frozen=True)
class Timestamp:
    time: str
    server: str
    trusted: bool


@dataclass(frozen=True)
class Signature:
    role: Literal["author", "reviewer"]
    name: str
    issuer: str
    self_issued: bool
    fingerprint: str  # SHA-256 of the certificate
    key_fingerprint: str
    expires: str
    expired: bool
    trusted: bool
    message: str
    signed_at: str | None  # by the signer's own clock
    timestamp: Timestamp | None
    covers: int  # the bytes of the file, from its start
    decision: decisions.Decision | None
    comment: str
    flags: list[str]


@dataclass(frozen=True)
class Verification:
    integrity: Integrity
    signatures: list[Signature] = field(default_factory=list)  # the author's first
    replay: Replay = field(default_factory=lambda: Replay("not_tried", "Not tried: no sound signature covers it."))
    rulesets: list[RulesetOrigin] = field(default_factory=list)
    report: Summary | None = None
    record: bytes = field(default=b"", repr=False)  # record.json, as it was signed
    pages: Pages = field(default_factory=Pages)
    release: ReleaseClaim = field(default_factory=ReleaseClaim)
    undetectable: list[str] = field(default_factory=list)  # a warning of each fault that no replay could show

    @property
    def faults(self) -> list[str]:
        """Why it is not sound, whoever signed it."""
        found = []
        if self.integrity.status not in ("intact", "countersigned"):
            found.append(self.integrity.message)
        found += self.release.faults
        if self.replay.status in ("differs", "impossible"):
            found.append(self.replay.message)
        if self.pages.status == "differ":
            found.append(self.pages.message)
        return found + [origin.message for origin in self.rulesets if origin.status == "altered"]

    @property
    def superseded(self) -> list[ResultChange]:
        """The results that corrections have changed since the report was made."""
        return [] if self.faults else self.replay.superseded

    @property
    def not_compared(self) -> list[Gap]:
        """The parts of the report that the result says nothing about. An unsound report needs no such list."""
        if self.result == "unsound":
            return []
        return gaps_in(self.release, self.replay, self.pages)

    @property
    def warnings(self) -> list[str]:
        """What the reader should do that the result does not tell."""
        if self.result != "unsound":
            return self.undetectable
        if self.release.status == "later" and self.integrity.status in ("intact", "countersigned"):
            return [
                f"Its record names weldcheck {self.release.named}, which is newer than this one, {__version__}. "
                "A newer release may have other rules, so upgrade weldcheck and verify the report again."
            ]
        return []

    @property
    def corrections(self) -> list[Notice]:
        return list(dict.fromkeys(notice for change in self.superseded for notice in change.corrections))

    @property
    def unsafe(self) -> bool:
        """Whether a superseded result erred on the unsafe side."""
        return any(change.unsafe for change in self.superseded)

    @property
    def all_trusted(self) -> bool:
        return all(signature.trusted for signature in self.signatures)

    @property
    def result(self) -> Result:
        if self.faults or self.replay.status == "not_tried":
            return "unsound"
        if self.superseded:
            return "superseded"
        return "sound" if self.all_trusted else "signer_unknown"

    @property
    def review(self) -> str:
        """The last decision in this copy of the report."""
        return next((each.decision for each in reversed(self.signatures) if each.decision), "unreviewed")

    @property
    def rejection(self) -> str | None:
        """A sentence on the last rejection in this copy, if there is one."""
        rejected = [each for each in self.signatures if each.decision == "rejected"]
        if not rejected:
            return None
        words = f"by {rejected[-1].name}" + (f": {rejected[-1].comment}" if rejected[-1].comment else "")
        return f"REJECTED {words}" if self.review == "rejected" else f"Approved after it was rejected {words}"

    def to_dict(self) -> dict[str, Any]:
        answers = asdict(self)
        del answers["record"], answers["undetectable"]
        del answers["replay"]["superseded"], answers["replay"]["reworded"]
        return {
            "result": self.result,
            **answers,
            "review": self.review,
            "superseded": [asdict(change) for change in self.superseded],
            "corrections": [asdict(notice) for notice in self.corrections],
            "not_compared": [asdict(gap) for gap in self.not_compared],
            "warnings": self.warnings,
        }


def _iso(moment: datetime) -> str:
    return f"{moment:%Y-%m-%dT%H:%M:%SZ}"


def _timestamp(seal: signatures.Seal, stamps: list[signatures.Stamp], trust: Trust) -> timestamps.Token | None:
    """The earliest trusted one of the signature's own timestamp and those of the document after it; else any."""
    tokens = [seal.token] if seal.token else []
    tokens += [stamp.token for stamp in stamps if stamp.end > seal.end]
    return next(filter(trust.accepts_timestamp, tokens), tokens[0] if tokens else None)


def _signature(
    seal: signatures.Seal, author: signatures.Seal, stamps: list[signatures.Stamp], about: Summary | None, trust: Trust
) -> Signature:
    certificate, token, timestamp = seal.chain[0], _timestamp(seal, stamps, trust), None
    if token:
        server = certificates.plain_name(token.chain[0].subject)
        timestamp = Timestamp(_iso(token.time), server, trust.accepts_timestamp(token))
    judgement = trust.judge(seal.chain, token.time if token and timestamp and timestamp.trusted else None)
    key = certificates.key_fingerprint(certificate)
    decision, comment = (None, "") if seal is author else decisions.read(seal.reason, about.release if about else "")
    with_authors_key = seal is not author and key == certificates.key_fingerprint(author.chain[0])
    return Signature(
        role="author" if seal is author else "reviewer",
        name=certificates.plain_name(certificate.subject),
        issuer=certificates.plain_name(certificate.issuer),
        self_issued=certificates.self_issued(certificate),
        fingerprint=certificates.fingerprint(certificate),
        key_fingerprint=key,
        expires=_iso(certificate.not_valid_after_utc),
        expired=certificates.now() > certificate.not_valid_after_utc,
        trusted=judgement.trusted,
        message=judgement.message,
        signed_at=_iso(seal.claimed_time) if seal.claimed_time else None,
        timestamp=timestamp,
        covers=seal.end,
        decision=decision,
        comment=comment,
        flags=decisions.flags(decision, about.verdict if about else None, with_authors_key),
    )


def _integrity(pdf: bytes, seals: list[signatures.Seal]) -> Integrity:
    if change := updates.change_after(pdf, seals):
        return Integrity(
            "changed",
            f"Changed after signing: {change}. The signature holds for the earlier version, "
            "but a viewer may show something else.",
        )
    appended = seals[-1].end < len(pdf)
    if len(seals) > 1:
        also = ", given a timestamp or validation data" if appended else ""
        return Integrity("countersigned", f"Countersigned{also}, and otherwise as the author signed it.")
    but = ", but that a timestamp or validation data was appended" if appended else ""
    return Integrity("intact", f"Nothing has changed since it was signed{but}.")


@dataclass
class _Contents:
    """What is learnt from the part of the file that the author signed, as far as it can be read."""

    replay: Replay = field(default_factory=lambda: Replay("not_tried", ""))
    pages: Pages = field(default_factory=Pages)
    origins: list[RulesetOrigin] = field(default_factory=list)
    about: Summary | None = None
    record: bytes = b""
    release: ReleaseClaim = field(default_factory=ReleaseClaim)
    undetectable: list[str] = field(default_factory=list)

    def read(self, signed: bytes, author: signatures.Seal) -> None:
        files = embedded.attached_files(signed)
        if contents.RECORD not in files:
            self.replay = Replay("impossible", "This is not a weldcheck report: it has no record attached.")
            return
        result = contents.data(files, contents.RECORD)
        heads, self.record = summary.outlines(result), files[contents.RECORD]
        self.release = claim_of(result)
        self.about, rulesets = summary.summarize(heads, self.record, result), contents.rulesets(files)
        self.origins = replay.origins(heads, rulesets)
        first_page = "".join(embedded.page_texts(signed, slice(1)))
        self.replay = replay.replay(files, rulesets, embedded.squeezed(first_page))
        if self.replay.status != "differs":
            attached = contents.names_as_listed(files, rulesets, [head.ruleset_sha256 for head in heads])
            self.pages = comparing.compare(signed, first_page, result, _as_printed(author), attached)
            own = [each for each, origin in zip(rulesets, self.origins, strict=True) if origin.status == "own"]
            self.undetectable = undetectable.warnings_for(result, own)


def _as_printed(author: signatures.Seal) -> NamedSigner:
    certificate = author.chain[0]
    name = certificates.plain_name(certificate.subject)
    return NamedSigner(name, certificates.self_issued(certificate), certificates.fingerprint(certificate))


def _examine(signed: bytes, author: signatures.Seal) -> _Contents:
    """`signed` is the file as far as the author's signature covers it."""
    found = _Contents()
    try:
        found.read(signed, author)
    except InputError as error:
        found.replay = Replay("impossible", f"It cannot be replayed: {str(error).rstrip('.')}.")
    except MACHINE_FAULTS:
        raise
    except Exception as error:  # the attachments are anyone's, and a fault that they cause is still an answer
        message = f"It cannot be replayed: its attachments caused an error in weldcheck ({type(error).__name__})."
        found.replay = Replay("impossible", message)
    return found


def verify(pdf: bytes, trust: Trust | None = None) -> Verification:
    """By default it trusts the user's trust folder and own key. From asynchronous code, call it in a thread."""
    trust = Trust.load() if trust is None else trust
    try:
        seals, stamps = signatures.seals(pdf), signatures.stamps(pdf)
    except signatures.Unsealed as error:
        return Verification(Integrity(error.fault, str(error)))
    found = _examine(pdf[: seals[0].end], seals[0])
    try:
        signed = [_signature(seal, seals[0], stamps, found.about, trust) for seal in seals]
    except certificates.FAULTS:
        return Verification(Integrity("broken", "The signature is broken: a certificate in it cannot be read."))
    integrity = _integrity(pdf, seals)
    return Verification(
        integrity=integrity,
        signatures=signed,
        replay=found.replay,
        rulesets=found.origins,
        report=found.about,
        record=found.record,
        pages=found.pages,
        release=found.release,
        undetectable=found.undetectable,
    )
