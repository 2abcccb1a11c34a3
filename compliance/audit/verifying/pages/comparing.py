"""Chooses how much of a report's pages can be compared with its record, compares that, and says which it was."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import ValidationError

from compliance.audit import embedded, summary
from compliance.audit.record_diff import Discrepancy
from compliance.audit.verifying.pages import banner, matching
from compliance.audit.verifying.pages.text import Text, from_left_to_right
from compliance.audit.verifying.pages.wording import wording_of
from compliance.errors import InputError
from compliance.report.document import NamedSigner, report_html
from compliance.report.pdf import HEIGHTS, Attachment, Renderer, fonts, render
from compliance.rules.record import Record
from compliance.rules.runs import Comparison
from compliance.schedule.results import Schedule
from compliance.version import __version__


@dataclass(frozen=True)
class Pages:
    status: Literal["agree", "differ", "not_tried"] = "not_tried"
    compared: Literal["all", "banner", "nothing"] = "nothing"
    message: str = "Not tried: there is no sound record to compare them with."
    differences: list[Discrepancy] = field(default_factory=list)


def _judged(compared: Literal["all", "banner"], scope: str, differences: list[Discrepancy]) -> Pages:
    if not differences:
        return Pages("agree", compared, scope)
    first = differences[0]
    fault = f"{first.key} has {first.signed}, where the record gives {first.replayed}"
    return Pages("differ", compared, f"The pages do not show the record: {fault}. {scope}", differences)


def _renderer_of(pdf: bytes) -> Renderer:
    """As the file says. It decides only the order in which the same words are looked for."""
    return "plutoprint" if embedded.creator_of(pdf).endswith("plutoprint") else "weasyprint"


def _same_when_laid_out(
    pages: list[str], result: Record | Comparison | Schedule, signer: NamedSigner, attached: Sequence[str], pdf: bytes
) -> bool:
    """Text from right to left that breaks over lines is painted in an order that only a layout can tell.

    So before pages are called false they are made again. That is slow, and needs the renderer that the author had.
    """
    blanks = [Attachment(name, b"", "text/plain", "", "Source") for name in attached]
    try:
        again = embedded.page_texts(render(result, blanks, signer, embedded.paper_of(pdf), _renderer_of(pdf)).pdf)
    except InputError:  # this machine lacks that renderer
        return False
    return [Text.of(page).plain for page in again] == [Text.of(page).plain for page in pages]


def _result_in(signed: dict[str, Any]) -> Record | Comparison | Schedule:
    if summary.is_schedule(signed):
        return Schedule.model_validate(signed)
    return Comparison.model_validate(signed) if "records" in signed else Record.model_validate(signed)


def _all_pages(
    pdf: bytes, pages: list[str], signed: dict[str, Any], signer: NamedSigner, attached: Sequence[str]
) -> list[Discrepancy]:
    try:
        result = _result_in(signed)
    except ValidationError:
        return [Discrepancy("the record", "keys missing", "no pages")]
    html = report_html(result, signer, HEIGHTS[embedded.paper_of(pdf)], attached)
    printed = from_left_to_right(fonts.spell_missing(html))
    difference = matching.first_difference(pages, wording_of(printed, drawings_last=_renderer_of(pdf) == "weasyprint"))
    if difference is None or _same_when_laid_out(pages, result, signer, attached, pdf):
        return []
    return [difference]


def compare(pdf: bytes, first_page: str, signed: dict[str, Any], signer: NamedSigner, attached: Sequence[str]) -> Pages:
    """`signed` is the attached record, and `attached` the attachments' names in the order that they were given."""
    release = summary.outlines(signed)[0].weldcheck_version
    if release != __version__:
        scope = (
            "Only page one's banner (its verdict and utilization) and the record's hash were compared with the record, "
            f"as this release cannot make the pages of weldcheck {release[:40]} again."
        )
        return _judged("banner", scope, banner.differences(first_page, signed))
    pages = [first_page, *embedded.page_texts(pdf, slice(1, None))]
    which = f"all {len(pages)} pages" if len(pages) > 1 else "its one page"
    scope = f"Every number, verdict and word on {which} was compared with the record; the lines of drawings were not."
    return _judged("all", scope, _all_pages(pdf, pages, signed, signer, attached))
