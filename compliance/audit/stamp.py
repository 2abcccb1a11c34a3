"""The visible block of a signature. It is typeset like the report, with its fonts embedded as PDF/A requires."""

from collections.abc import Sequence
from html import escape

from compliance.joint.display import printable

_PAGE = """<style>
@page {{ size: {width}pt {height}pt; margin: 0 }}
body {{ margin: 0; font: 7pt/1.25 sans-serif; color: black }}
main {{ margin: 1pt; padding: 2pt 4pt; height: {inner}pt; background: white; max-lines: {lines};
        block-ellipsis: auto; overflow-wrap: anywhere }}
b {{ font-size: 8pt }}
</style><main><b>{heading}</b><br>{text}</main>"""


def draw(width: float, height: float, heading: str, lines: Sequence[str]) -> bytes:
    """A PDF of one page of that size, in points. Lines that do not fit are cut off, so the least go last."""
    import weasyprint

    html = _PAGE.format(
        width=width,
        height=height,
        inner=height - 6.5,
        lines=max(1, int((height - 8) / 8.75)),
        heading=escape(printable(heading)),
        text="<br>".join(escape(printable(line)) for line in lines),
    )
    page: bytes = weasyprint.HTML(string=html).write_pdf(pdf_variant="pdf/a-3b")
    return page
