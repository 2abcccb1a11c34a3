"""Round and flat bars, whose names give their sizes in mm."""

from dataclasses import replace

from compliance.joint.sections.dimensions import by_dimensions
from compliance.joint.sections.shape import CrossSection
from compliance.joint.sections.spelling import UnknownSection, values

ROUND_WORDS = ("RD", "RND", "ROD")
FLAT_WORDS = ("FL", "FLA", "FLAT", "PL")
THINNEST_ROUND, THINNEST_FLAT = 6.0, 3.0  # mm; a name with less may have been written in inches
NARROWEST_FLAT = 20.0  # mm, for the same reason
_IN_INCHES = "a bar's name is in mm; give one in inches as {shape: round_bar, d: 1 in} or {width: 0.5 in, depth: 6 in}"


def round_bar(sizes: str) -> CrossSection:
    """Return the bar that a name such as RD 30 stands for."""
    numbers = values(sizes)
    if len(numbers) != 1:
        raise UnknownSection
    diameter = numbers[0]
    if "/" in sizes or diameter < THINNEST_ROUND:
        raise ValueError(_IN_INCHES)
    bar = by_dimensions("round_bar", diameter, diameter, 0.0, 0.0)
    return replace(bar, name=f"RD {diameter:g}", family="RD")


def flat_bar(sizes: str) -> CrossSection:
    """Return the bar that a name such as FL 60x12 stands for. Its first size is its depth, as a tube's is."""
    numbers = values(sizes)
    if len(numbers) != 2:
        raise UnknownSection
    if "/" in sizes or min(numbers) < THINNEST_FLAT or max(numbers) < NARROWEST_FLAT:
        raise ValueError(_IN_INCHES)
    depth, width = numbers
    bar = by_dimensions("flat_bar", depth, width, 0.0, 0.0)
    return replace(bar, name=f"FL {depth:g}x{width:g}", family="FL")
