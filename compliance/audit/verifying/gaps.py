"""What a verification could not compare, and why. The heading says so, since a sound report may be false there."""

from dataclasses import dataclass
from typing import Literal

from compliance.audit.releases.claim import ReleaseClaim
from compliance.audit.verifying.pages.comparing import Pages
from compliance.audit.verifying.replay import Replay
from compliance.version import __version__


@dataclass(frozen=True)
class Gap:
    """One part of a report that was not compared."""

    part: Literal["pages", "figures", "wording", "corrections"]
    message: str  # whole sentences that say what was left out, and why


def _pages(release: ReleaseClaim) -> Gap:
    return Gap(
        "pages",
        "Its pages were not compared with its record, apart from the banner and the record's hash on page one. "
        f"The record names weldcheck {release.named}, whose pages {__version__} cannot make again. "
        "Any other size, load or result on them could differ from the attached record.",
    )


def _later_corrections(release: ReleaseClaim) -> Gap:
    return Gap(
        "corrections",
        f"Its result was not compared with corrections made after {__version__}. "
        f"Release {release.named} is newer than this one, which cannot tell whether it exists. "
        "Upgrade weldcheck and verify the report again.",
    )


_FIGURES = Gap(
    "figures",
    "Some figures of its record were not confirmed, because a correction has changed how they are worked out.",
)
_WORDING = Gap(
    "wording",
    "Some sentences of its record, such as reasons or assumptions, were not confirmed, "
    "because this release words them differently.",
)


def gaps_in(release: ReleaseClaim, replay: Replay, pages: Pages) -> list[Gap]:
    """Return what was not compared in a report that has no fault."""
    gaps = []
    if pages.compared != "all":
        gaps.append(_pages(release))
    if replay.status == "corrected":
        gaps.append(_FIGURES)
    if replay.reworded:
        gaps.append(_WORDING)
    if release.status == "later":
        gaps.append(_later_corrections(release))
    return gaps
