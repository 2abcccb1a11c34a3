"""What weldcheck took for granted about a joint under any ruleset, each with the key that would change it."""

from collections.abc import Iterator

from compliance.joint.model import Joint
from compliance.mechanics.layout import Layout
from compliance.mechanics.member import member
from compliance.rules.basis import listed
from compliance.rules.ruleset import Ruleset


def _steels(joint: Joint) -> Iterator[str]:
    for name, part in (("attached part", joint.parts.attached), ("support", joint.parts.support)):
        if part.steel.by_name:
            yield (
                f"The {name} takes the minimum strengths of {part.steel.name} ({part.steel.source}); "
                "`steel: {fy, fu}` replaces them."
            )


def _sharing(layout: Layout) -> Iterator[str]:
    attached, welds, key = layout.joint.parts.attached, layout.welds, "parts.attached.shared_by overrules that."
    if attached.shared_by is not None or not attached.thickness or not layout.abuts("attached"):
        return
    if sharing := [weld.name for weld in welds if layout.facing(weld)]:
        yield f"The attached part is welded on both faces ({listed(sharing)}), so those share its thickness; {key}"
    elif len(welds) > 1:
        yield f"No two welds lie on opposite faces of the attached part, so each has its whole thickness; {key}"
    if stems := [weld.name for weld in welds if layout.stem(weld)]:
        yield f"The plate between {listed(stems)} is only as thick as the gap between them; {key}"
    if any(map(layout.on_solid_bar, welds)):
        yield "The attached part is thicker than the ring's radius, so it is a solid bar of that diameter."
    elif any(weld.radius and weld.kind == "cjp" for weld in welds):
        yield "The radius of a CJP ring is that of the middle of the wall."


def _member(joint: Joint) -> Iterator[str]:
    if (section := member(joint)) is None:
        yield "The attached member was not checked; parts.attached.section adds that."
    elif not section.lapped:
        yield (
            "The member runs along z, with its centroid on that of the welds and its principal axes along x and y. "
            "Its torsion is not checked."
        )
    else:
        if section.axis is None:
            yield (
                "The lapped member takes the whole in-plane force as axial, and as shear too where it passes outside "
                "the welds; parts.attached.section.axis (x or y) says which it is."
            )
        if section.Sx is None:
            yield (
                "The lapped member is known by its area alone, so a force that passes through the weld group is taken "
                "to lie on its axis; parts.attached.section.Sx adds bending in the plane."
            )


def of_joint(layout: Layout, ruleset: Ruleset, given_stresses: bool) -> Iterator[str]:
    joint = layout.joint
    yield from _steels(joint)
    if given_stresses:
        yield "The stresses are taken as given, on each weld's effective throat."
    elif unsided := [weld.name for weld in joint.welds if weld.kind == "fillet" and weld.side is None]:
        yield f"No `side` is given for {listed(unsided)}, so the toe was tried on both and the worse is kept."
    yield from _sharing(layout)
    if ruleset.for_member:
        yield from _member(joint)
    else:
        yield "The attached member was not checked: this ruleset has no clause for it."
