"""Lays a report out as PDF/A-3b, with its attachments and with room for two signatures."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Literal

from compliance.rules.record import Record
from compliance.rules.runs import Comparison

Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    media_type: str
    description: str
    relationship: str  # "Data" or "Source"


@dataclass(frozen=True)
class Signer:
    name: str
    self_issued: bool
    fingerprint: str


@dataclass(frozen=True)
class Rendered:
    pdf: bytes
    signature_page: int
    signature_box: Box
    review_box: Box


def render(
    result: Record | Comparison,
    attachments: Sequence[Attachment],
    signer: Signer,
    paper: Literal["A4", "Letter"] | None = None,
) -> Rendered:
    import weasyprint

    files = [
        weasyprint.Attachment(string=a.content, name=a.name, description=a.description, relationship=a.relationship)
        for a in attachments
    ]
    page = weasyprint.HTML(string=f"<title>Weld check</title><p>{result.verdict} {result.sha256} {escape(signer.name)}")
    pdf = page.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
    return Rendered(pdf, 0, (50, 60, 277, 122), (300, 60, 527, 122))
