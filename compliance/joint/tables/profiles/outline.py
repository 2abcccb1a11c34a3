"""Decides between a section's name and the dimensions that a model gives it.

The forces were worked out on the dimensions, so they govern. The name serves only where it agrees with them, since the
catalogue then adds what a model often leaves out: the radii, and a tube's design wall.
"""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from compliance.joint import sections
from compliance.joint.sections import CrossSection, Form
from compliance.joint.sections.shape import transposed
from compliance.joint.tables.model_sheets import millimetres
from compliance.joint.tables.profiles.profile import Profile

# Tables round one dimension differently: by up to this share of it, or to a tenth of a millimetre.
_ROUNDED_SHARE, _ROUNDED_MM = 0.005, 0.051
_FLANGED = ("d", "bf", "tf", "tw")
# The sizes without which a form cannot be drawn.
_NEEDED: dict[Form, tuple[str, ...]] = {
    "I": _FLANGED,
    "channel": _FLANGED,
    "tee": _FLANGED,
    "angle": ("d", "bf", "t"),
    "double_angle": ("d", "bf", "t", "gap"),
    "rectangular_hss": ("d", "bf", "t"),
    "round_hss": ("d", "t"),
    "round_bar": ("d",),
    "flat_bar": ("d", "bf"),
}
_WORDS = {"d": "depth", "bf": "width", "tf": "flange thickness", "tw": "web thickness", "t": "thickness", "gap": "gap"}
_TUBES = ("rectangular_hss", "round_hss")
_WHAT_TO_DO = "check it on its own, or name another section in --sections"


class UndrawableError(ValueError):
    """A model's section cannot be drawn. The message says why, and follows the section's name in a sentence."""


@dataclass(frozen=True)
class Outline:
    """A section as a model draws it. The sizes are in mm, under the keys of a joint file, and some may be missing."""

    form: Form
    sizes: dict[str, float]


@dataclass(frozen=True)
class WrittenSize:
    """One dimension as it stands in a model's sheet."""

    key: str  # such as `tf`
    number: str
    unit: str


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_ROUNDED_SHARE, abs_tol=_ROUNDED_MM)


def outline_of(form: Form, written: Iterable[WrittenSize]) -> Outline:
    """Return the outline with these sizes. A key may come twice, as for two flanges, and the two must then agree."""
    by_key: dict[str, list[float]] = defaultdict(list)
    for size in written:
        if not size.number:
            continue
        length = millimetres(size.number, size.unit)
        if length is None:
            text = f"{size.number[:20]} {size.unit[:20]}".strip()
            raise UndrawableError(f"has the dimension '{text}', which is not a number with a unit of length")
        by_key[size.key].append(length)
    for key, lengths in by_key.items():
        if not _same(min(lengths), max(lengths)):
            raise UndrawableError("has walls or legs of unequal thickness" if key == "t" else "has unequal flanges")
    return Outline(form, {key: min(lengths) for key, lengths in by_key.items()})


def _agrees(outline: Outline, listed: CrossSection) -> bool:
    """Return whether every size that the model gives is the catalogue's. A tube's wall may be its nominal one."""
    if outline.form != listed.form:
        return False
    accepted = {
        "d": [listed.d],
        "bf": [listed.bf],
        "tf": [listed.tf],
        "tw": [listed.tw],
        "t": [listed.tf, listed.t_nominal],
        "gap": [listed.gap],
    }
    compared = [key for key in outline.sizes if key in accepted]
    return all(any(_same(outline.sizes[key], size) for size in accepted[key]) for key in compared)


def _with_wall_and_corners(outline: Outline, listed: CrossSection) -> Outline:
    """Return the outline of a tube that is the listed one laid flat, with the listed design wall and corners."""
    if listed.form != "rectangular_hss" or not _agrees(outline, transposed(listed)):
        return outline
    return replace(outline, sizes=outline.sizes | {"t": listed.tf, "r": listed.r})


def _in_words(outline: Outline) -> str:
    sizes = [f"{word} {outline.sizes[key]:.5g}" for key, word in _WORDS.items() if key in outline.sizes]
    shape = outline.form.replace("_hss", " tube").replace("_", " ")
    return f"{shape}: {', '.join(sizes)} mm" if sizes else shape


def undrawable(profile: Profile, why: str) -> Profile:
    """Return the profile with the problem that its section cannot be drawn."""
    return replace(profile, problem=f"the section {profile.section} {why}; {_WHAT_TO_DO}", is_undrawable=True)


def with_outline(profile: Profile, outline: Outline, name_may_serve: bool = True) -> Profile:
    """Return the profile with the model's dimensions, unless its name says the same.

    `name_may_serve` is false for a section that the user drew with all its radii, to which a name can add nothing.
    """
    listed = sections.known(profile.section or "")
    agrees = listed is not None and _agrees(outline, listed)
    missing = [_WORDS[key] for key in _NEEDED[outline.form] if key not in outline.sizes]
    if agrees and (name_may_serve or missing):
        return profile
    if missing and listed:
        return undrawable(profile, f"is not what the model draws ({_in_words(outline)}), and has no {missing[0]}")
    if missing:
        return undrawable(profile, f"has a name that weldcheck does not know, and no {missing[0]} in the model")

    if listed and not agrees:
        outline = _with_wall_and_corners(outline, listed)
        profile = profile.noting(
            f"The model's dimensions for {profile.section} are not those of that name. "
            f"The dimensions are used ({_in_words(outline)})."
        )
    elif outline.form in _TUBES:
        profile = profile.noting("A tube that is taken from the model's dimensions has the whole wall given there.")
    dimensions = {key: f"{size:.12g} mm" for key, size in outline.sizes.items()}
    return replace(profile, dimensions={"shape": outline.form, **dimensions})


def by_name_alone(profile: Profile, overall: dict[str, float]) -> Profile:
    """Return the profile of a section that has properties and no shape, if its name fits its depth and width."""
    listed = sections.known(profile.section or "")
    if listed is None:
        return undrawable(profile, "is of no shape that weldcheck knows")
    if not _agrees(Outline(listed.form, overall), listed):
        return undrawable(profile, "has another depth or width in the model than its name says")
    return profile
