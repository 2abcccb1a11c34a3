"""The words in which the terminal and the browser both give a verification. Importing it loads no PDF library."""

from collections.abc import Iterable
from typing import NamedTuple


class Headline(NamedTuple):
    word: str
    looks_like: str  # the verdict whose color it takes
    meaning: str


HEADLINES = {
    "sound": Headline("sound", "pass", "intact, signed by someone you trust, and it replays"),
    "signer_unknown": Headline("signer unknown", "incomplete", "intact and it replays, but a signer is not trusted"),
    "superseded": Headline("superseded", "incomplete", "intact, but a later correction changes its result"),
    "unsound": Headline("not sound", "fail", "do not rely on it"),
}
_ANSWERS = {"agrees": "Yes. ", "agree": "Yes. ", "corrected": "In part. ", "not_tried": ""}


def left_out(parts: Iterable[str]) -> str:
    """Return the words that stand beside the result, such as "pages and figures not compared". They may be none."""
    names = list(dict.fromkeys(parts))
    if not names:
        return ""
    *others, last = names
    listed = f"{', '.join(others)} and {last}" if others else last
    return f"{listed} not compared"


def answer(status: str, compared: str = "all") -> str:
    """Return what goes before the message of a replay, or of a comparison of the pages."""
    if status == "agree" and compared != "all":
        return "In part. "
    return _ANSWERS.get(status, "No. ")


def moment(iso: str | None) -> str:
    """A time in ISO 8601, to the minute."""
    return f"{iso[:10]} {iso[11:16]} UTC" if iso else "an unstated date"
