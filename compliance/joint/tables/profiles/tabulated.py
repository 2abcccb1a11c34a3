"""Holds a section's name against the area and the second moments that a model tabulates for it.

These are all that can show a wrong name where the model gives no dimensions.
"""

from dataclasses import dataclass

from compliance.joint import sections, units
from compliance.joint.tables.model_sheets import ModelRow
from compliance.joint.tables.profiles.outline import undrawable
from compliance.joint.tables.profiles.profile import Profile

_SAME_AREA = 0.1  # makers' radii and design walls change a section's area by less than this share
_OBLONG = 1.1  # one second moment must be this many times the other, to show which way a section is turned


@dataclass(frozen=True)
class Headings:
    """The folded headings under which a program tabulates a section's properties."""

    area: str
    with_depth: str  # the second moment that grows with the section's depth
    with_width: str


def _number(row: ModelRow, heading: str) -> float | None:
    """Return a property in the unit of its column, or None if the row has none."""
    try:
        number = float(row.text(heading).replace(",", "."))
    except ValueError:
        return None
    return number if number > 0 else None


def _area(row: ModelRow, heading: str) -> float | None:
    """Return the area that the model tabulates, in mm²."""
    number = _number(row, heading)
    if number is None:
        return None
    try:
        return units.quantity(f"{number} {row.units.get(heading, '')}", "area")
    except ValueError:
        return None


def held_against_second_moments(profile: Profile, row: ModelRow, headings: Headings) -> Profile:
    """Return the profile, with a problem if the model has the section lying otherwise than its name says."""
    listed = sections.known(profile.section or "")
    with_depth = _number(row, headings.with_depth)
    with_width = _number(row, headings.with_width)
    if listed is None or with_depth is None or with_width is None:
        return profile

    laid_flat = listed.Ix > _OBLONG * listed.Iy and with_width > _OBLONG * with_depth
    stood_up = listed.Iy > _OBLONG * listed.Ix and with_depth > _OBLONG * with_width
    if laid_flat or stood_up:
        return undrawable(profile, "is turned a quarter turn from its name, by the model's second moments of area")
    return profile


def held_against_area(profile: Profile, row: ModelRow, headings: Headings, may_be_a_placeholder: bool) -> Profile:
    """Return the profile, with a problem if the model has less steel than the name means.

    A greater area is only noted. So is any other, in a format where some programs write placeholders.
    """
    listed = sections.known(profile.section or "")
    area = _area(row, headings.area)
    if listed is None or area is None or abs(area / listed.area - 1) <= _SAME_AREA:
        return profile

    areas = f"an area of {area:,.0f} mm², and its name means {listed.area:,.0f} mm²"
    if area < listed.area and not may_be_a_placeholder:
        return undrawable(profile, f"has {areas}")
    return profile.noting(f"The model gives {profile.section} {areas}. The name is used; check that it is right.")
