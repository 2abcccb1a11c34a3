"""Answers four questions about a report, each apart: is it intact, who signed, does it replay, and whose rules."""

from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any, Literal

from compliance.audit import certificates, contents, decisions, embedded, replay, signatures, summary
from compliance.audit.provenance import Origin
from compliance.audit.replay import Replay
from compliance.audit.summary import Summary
from compliance.audit.trust import Trust
from compliance.errors import InputError

LARGEST_REPORT = 500_000_000  # bytes
Result = Literal["sound", "unsound", "signer_unknown"]
EXIT_CODES = {"sound": 0, "unsound": 1, "signer_unknown": 3}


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
    rulesets: list[Origin] = field(default_factory=list)
    report: Summary | None = None
    record: bytes = field(default=b"", repr=False)  # record.json, as it was signed

    @property
    def faults(self) -> list[str]:
        """Why it is not sound, whoever signed it."""
        found = [self.integrity.message] * (self.integrity.status not in ("intact", "countersigned"))
        found += [self.replay.message] * (self.replay.status in ("differs", "impossible"))
        return found + [origin.message for origin in self.rulesets if origin.status == "altered"]

    @property
    def result(self) -> Result:
        if self.faults or self.replay.status != "agrees":
            return "unsound"
        return "sound" if all(signature.trusted for signature in self.signatures) else "signer_unknown"

    def to_dict(self) -> dict[str, Any]:
        return {"result": self.result} | {key: value for key, value in asdict(self).items() if key != "record"}


def _iso(moment: datetime) -> str:
    return f"{moment:%Y-%m-%dT%H:%M:%SZ}"


def _signature(seal: signatures.Seal, author: signatures.Seal, about: Summary | None, trust: Trust) -> Signature:
    certificate, token, timestamp = seal.chain[0], seal.token, None
    if token:
        server = certificates.plain_name(token.chain[0].subject)
        timestamp = Timestamp(_iso(token.time), server, trust.accepts_timestamp(token))
    judgement = trust.judge(seal.chain, token.time if token and timestamp and timestamp.trusted else None)
    key = certificates.key_fingerprint(certificate)
    decision, comment = (None, "") if seal is author else decisions.read(seal.reason)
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
    if change := signatures.change_after(pdf, seals):
        return Integrity(
            "changed",
            f"Changed after signing: {change}. The signature holds for the earlier version, "
            "but a viewer may show something else.",
        )
    if len(seals) > 1:
        return Integrity("countersigned", "Countersigned, and otherwise as the author signed it.")
    return Integrity("intact", "Nothing has changed since it was signed.")


def _examine(signed: bytes) -> tuple[Replay, list[Origin], Summary | None, bytes]:
    """`signed` is the file as far as the author's signature covers it."""
    origins: list[Origin] = []
    about, record = None, b""
    try:
        files = embedded.attached_files(signed)
        if contents.RECORD not in files:
            return Replay("impossible", "This is not a weldcheck report: it has no record attached."), [], None, b""
        heads, record = summary.outlines(contents.data(files, contents.RECORD)), files[contents.RECORD]
        about, rulesets = summary.summarize(heads, record), contents.rulesets(files)
        origins = replay.origins(heads, rulesets)
        return replay.replay(files, rulesets, embedded.first_page_text(signed)), origins, about, record
    except InputError as error:
        return Replay("impossible", f"It cannot be replayed: {str(error).rstrip('.')}."), origins, about, record
    except Exception as error:  # the attachments are anyone's, and a fault that they cause is still an answer
        message = f"It cannot be replayed: its attachments caused an error in weldcheck ({type(error).__name__})."
        return Replay("impossible", message), origins, about, record


def verify(pdf: bytes, trust: Trust | None = None) -> Verification:
    """By default it trusts the user's trust folder and own key. From asynchronous code, call it in a thread."""
    trust = Trust.load() if trust is None else trust
    try:
        seals = signatures.seals(pdf)
    except signatures.Unsealed as error:
        return Verification(Integrity(error.fault, str(error)))
    replayed, origins, about, record = _examine(pdf[: seals[0].end])
    try:
        signed = [_signature(seal, seals[0], about, trust) for seal in seals]
    except certificates.FAULTS:
        return Verification(Integrity("broken", "The signature is broken: a certificate in it cannot be read."))
    return Verification(_integrity(pdf, seals), signed, replayed, origins, about, record)
