"""A reviewer's decision. It is the stated reason of their signature, so it travels with the PDF and is signed."""

from typing import Literal

Decision = Literal["approved", "rejected"]
OWN_KEY = "reviewed with the author's own key"


def reason(decision: Decision, comment: str) -> str:
    return f"{decision.title()}: {comment}" if comment else decision.title()


def read(stated: str) -> tuple[Decision | None, str]:
    """The decision and the comment. A countersignature from another program may state no decision."""
    word, _, comment = stated.partition(": ")
    known: dict[str, Decision] = {"Approved": "approved", "Rejected": "rejected"}
    return (known[word], comment) if word in known else (None, stated)


def flags(decision: Decision | None, verdict: str | None, with_authors_key: bool) -> list[str]:
    """What a reader should know before relying on a review."""
    not_a_pass = decision == "approved" and verdict not in (None, "pass")
    return [OWN_KEY] * with_authors_key + [f"approved although the verdict is {verdict}"] * not_a_pass
