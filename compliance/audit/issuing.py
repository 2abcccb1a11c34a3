"""Turns a run into a signed report."""

from typing import Literal

from compliance.audit import contents
from compliance.audit.keys import SigningKey
from compliance.audit.signing import Place, sign
from compliance.report.pdf import Rendered, Signer, render
from compliance.rules.runs import Run

Paper = Literal["A4", "Letter"]


def sign_as_author(report: Rendered, key: SigningKey, timestamp_url: str | None = None) -> bytes:
    return sign(
        report.pdf,
        key,
        Place(report.signature_page, report.signature_box),
        field="Author",
        reason="Author of this calculation",
        heading="Digitally signed by",
        notes=["To check it: weldcheck verify"],
        review_place=Place(report.signature_page, report.review_box),
        timestamp_url=timestamp_url,
    )


def issue(run: Run, key: SigningKey, *, paper: Paper | None = None, timestamp_url: str | None = None) -> bytes:
    """The signed PDF, with the record and all that a replay needs attached."""
    signer = Signer(key.name, key.self_issued, key.fingerprint)
    return sign_as_author(render(run.result, contents.attachments(run), signer, paper), key, timestamp_url)
