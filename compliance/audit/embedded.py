"""Reads what a PDF holds: its attached files, and the text of its first page."""

import io
import unicodedata
from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.errors import InputError

_DEEPEST = 8


def _file_specs(node: Any, depth: int = 0) -> Iterator[Any]:
    if depth > _DEEPEST:
        raise InputError("the list of attachments is nested too deeply")
    if "/Names" in node:
        yield from (each.get_object() for each in list(node["/Names"])[1::2])
    if "/Kids" in node:
        for kid in node["/Kids"]:
            yield from _file_specs(kid.get_object(), depth + 1)


def attached_files(pdf: bytes) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    try:
        root = PdfFileReader(io.BytesIO(pdf)).root
        if "/Names" not in root or "/EmbeddedFiles" not in root["/Names"]:
            return files
        for spec in _file_specs(root["/Names"]["/EmbeddedFiles"]):
            name = str(spec["/UF"] if "/UF" in spec else spec["/F"])
            if name in files:
                raise InputError(f"{name[:60]} is attached twice")
            files[name] = spec["/EF"]["/F"].data
    except InputError:
        raise
    except Exception as error:  # a parser can raise anything at a damaged file
        raise InputError("the attachments cannot be read") from error
    return files


def first_page_text(pdf: bytes) -> str:
    """In lower case and without white space. Empty if it cannot be read."""
    from pypdf import PdfReader

    try:
        text = PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    except Exception:
        return ""
    return "".join(unicodedata.normalize("NFKC", text).split()).lower()
