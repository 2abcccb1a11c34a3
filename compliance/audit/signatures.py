"""Finds the signatures of a PDF, checks each over the bytes that it covers, and tells what came after the first."""

# mypy: disable-error-code="no-untyped-call"

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from typing import Any, Literal

from asn1crypto import cms
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DEFAULT_DIFF_POLICY, DiffResult
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from compliance.audit import envelope, timestamps
from compliance.audit.signing import REVIEW_PLACE, Place

Fault = Literal["unreadable", "unsigned", "broken"]
MOST_SIGNATURES = 50
_MOST_REVISIONS = 200


class Unsealed(Exception):
    """Nothing in the file can be relied on."""

    def __init__(self, fault: Fault, message: str) -> None:
        super().__init__(message)
        self.fault = fault


@dataclass(frozen=True)
class Seal:
    """A signature that holds."""

    field: str
    end: int  # it covers the file up to here, which is a whole PDF
    chain: list[x509.Certificate]  # the signer's certificate first
    claimed_time: datetime | None
    token: timestamps.Token | None
    reason: str


def open_pdf(pdf: bytes) -> PdfFileReader:
    return PdfFileReader(io.BytesIO(pdf))


def _ends(pdf: bytes) -> list[int]:
    """Where each signature says that it ends, in order."""
    if b"%PDF-" not in pdf[:1024]:
        raise Unsealed("unreadable", "This is not a PDF file.")
    try:
        reader = open_pdf(pdf)
        if reader.encrypted:
            raise Unsealed("unreadable", "This PDF is encrypted, which a weldcheck report never is.")
        values = [value.get_object() for _, value, _ in enumerate_sig_fields(reader, filled_status=True)]
        ranges = [value["/ByteRange"] for value in values if value.get("/Type") != "/DocTimeStamp"]
        return sorted({int(each[2]) + int(each[3]) for each in ranges})
    except Unsealed:
        raise
    except Exception as error:  # a parser can raise anything at a damaged file
        cut = not pdf.rstrip().endswith(b"%%EOF")
        how = "it is cut short (truncated), or its end was changed" if cut else "it is damaged"
        if not cut and b"/ByteRange" in pdf:
            raise Unsealed("broken", "The signature is broken: the file is damaged.") from error
        raise Unsealed("unreadable", f"This PDF cannot be read: {how}.") from error


def _seal(pdf: bytes) -> Seal:
    """The signature that covers all of `pdf`. It is read from those bytes alone, so no later update can colour it."""
    reader = open_pdf(pdf)
    for name, value, field in enumerate_sig_fields(reader, filled_status=True):
        start, before, after, rest = value.get_object()["/ByteRange"]
        if start != 0 or after + rest != len(pdf) or not re.fullmatch(rb"<[0-9A-Fa-f]+>", pdf[before:after]):
            continue
        signature = EmbeddedPdfSignature(reader, field, name)
        written = bytes.fromhex(pdf[before + 1 : after - 1].decode())
        content = cms.ContentInfo.load(written)
        if written != signature.pkcs7_content or written[len(content.dump()) :].strip(b"\0"):
            raise envelope.Broken("the signature itself was altered")
        chain = envelope.check(content, pdf[:before] + pdf[after:])
        claimed = signature.self_reported_timestamp
        reason = str(signature.sig_object.get("/Reason", ""))
        return Seal(
            name, len(pdf), chain, claimed and claimed.astimezone(UTC), timestamps.of_signature(content), reason
        )
    raise envelope.Broken("it does not cover the file")


def seals(pdf: bytes) -> list[Seal]:
    """The author's signature, then each countersignature. Raises Unsealed unless there is one and all hold."""
    ends = _ends(pdf)
    if not ends:
        raise Unsealed("unsigned", "This PDF is not signed.")
    if len(ends) > MOST_SIGNATURES:
        raise Unsealed("unreadable", f"This PDF has more than the limit of {MOST_SIGNATURES} signatures.")
    found = []
    for index, end in enumerate(ends):
        which = "The signature" if len(ends) == 1 else f"Signature {index + 1} of {len(ends)}"
        if not 0 < end <= len(pdf):
            raise Unsealed("broken", f"{which} is broken: the file is shorter than what was signed (truncated).")
        try:
            found.append(_seal(pdf[:end]))
        except Exception as error:
            how = error if isinstance(error, envelope.Broken) else "the file is damaged"
            raise Unsealed("broken", f"{which} is broken: {how}.") from error
    return found


def review_place(reader: PdfFileReader) -> Place | None:
    if REVIEW_PLACE not in reader.root:
        return None
    page, left, bottom, right, top = reader.root[REVIEW_PLACE]
    return Place(int(page), (float(left), float(bottom), float(right), float(top)))


def _annotations(reader: PdfFileReader) -> Iterator[tuple[int, Any]]:
    for index in range(reader.root["/Pages"]["/Count"]):
        page = reader.find_page_for_modification(index)[0].get_object()
        for annotation in page["/Annots"] if "/Annots" in page else ():  # noqa: SIM401 (`get` follows no reference)
            yield index, annotation.get_object()


def _covers_nothing(page: int, annotation: Any, place: Place | None) -> bool:
    x0, y0, x1, y1 = (float(x) for x in annotation["/Rect"])
    if x0 == x1 or y0 == y1:
        return True
    if place is None or page != place.page:
        return False
    left, bottom, right, top = place.box
    return all(left - 1 <= x <= right + 1 for x in (x0, x1)) and all(bottom - 1 <= y <= top + 1 for y in (y0, y1))


def _change(pdf: bytes, earlier: Seal, later: Seal, place: Place | None) -> str | None:
    """What the update from one signature to the next did besides signing."""
    before, after = open_pdf(pdf[: earlier.end]), open_pdf(pdf[: later.end])
    base = before.xrefs.total_revisions - 1
    history = [[each.xrefs.get_startxref_for_revision(n) for n in range(base + 1)] for each in (before, after)]
    if history[0] != history[1] or not base + 1 < after.xrefs.total_revisions <= _MOST_REVISIONS:
        return "the file was restructured between two signatures"
    result = DEFAULT_DIFF_POLICY.review_file(after, base)
    if not isinstance(result, DiffResult) or result.changed_form_fields - {later.field}:
        return "something besides a countersignature was added or replaced"
    known = {each.container_ref.idnum for _, each in _annotations(before)}
    added = [pair for pair in _annotations(after) if pair[1].container_ref.idnum not in known]
    if not all(_covers_nothing(page, annotation, place) for page, annotation in added):
        return "a countersignature draws on the report outside the reviewer's box"
    return None


def change_after(pdf: bytes, found: list[Seal]) -> str | None:
    """What was done to the file after the author signed it, other than countersigning."""
    if found[-1].end != len(pdf):
        return "something was added or replaced after the last signature, such as markup or an attachment"
    try:
        place = review_place(open_pdf(pdf[: found[0].end]))
        return next(filter(None, (_change(pdf, *pair, place) for pair in pairwise(found))), None)
    except Exception:  # an update that cannot be understood cannot be vouched for
        return "an update between two signatures cannot be read"
