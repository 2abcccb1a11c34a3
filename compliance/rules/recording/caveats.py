"""What stands beside a verdict: what it does not cover, what looks like a slip, and what the engineer has stated."""

import math
from collections.abc import Iterator

import numpy as np

from compliance.joint.display import figures, ratio
from compliance.joint.model import Joint
from compliance.joint.sections import how_it_is_read
from compliance.mechanics import plate
from compliance.mechanics.group import MZ, NEGLIGIBLE
from compliance.rules.engine import basis, load_doubts
from compliance.rules.engine.basis import listed
from compliance.rules.engine.evaluation import Evaluation

_FAR = 100  # times the size of the weld group: a load that acts further away has most likely the wrong unit
_OF_THE_SUPPORT = {
    "plate": "bending of the supporting plate",
    "i_flange": "the support's panel zone and web buckling",
    "i_web": "plastification of the support's web",
    "tube_face": "plastification of the chord's wall, and its side walls",
    "channel_web": "plastification of the support's web",
    "round_tube": "plastification of the chord's wall",
    "unsized": "local bending and buckling of the support",
    "other": "local bending and buckling of the support",
}
_MOST_EXTRA_AREA = 1.25  # plates drawn by the welds may have this times the given `area` before it looks like a slip


def _other_basis(run: Evaluation) -> Iterator[str]:
    if not (run.choice and run.ruleset.for_static) or not (others := len(run.cases.ids) - len(run.choice.indexes)):
        return
    other = "service" if run.ruleset.file.basis == "factored" else "factored"
    cases = f"{others:,} of {len(run.cases.ids):,} load cases, which are {other}"
    if run.screened is None or run.screened == -math.inf:
        yield f"Not covered by this verdict: {cases}."
    else:
        factor = figures(basis.conversion(run.joint))
        yield f"Only screened: {cases}. Converted by {factor}, the worst gives {ratio(run.screened)}."


def _twists_an_open_section(run: Evaluation) -> bool:
    is_open = run.layout.built_up and all(each.plate.role != "wall" for each in run.layout.welded)
    is_open = is_open or plate.standing_alone(run.layout) is not None
    if not (is_open and run.group and run.choice and run.sharing):
        return False
    whole = run.resolved(run.choice.indexes, run.choice.factors).on_member
    return bool((np.abs(whole[MZ]) > NEGLIGIBLE * run.group.radius * run.group.magnitude(whole)).any())


def _outside(run: Evaluation) -> Iterator[str]:
    joint, support = run.joint, run.layout.support
    if not run.ruleset.for_static:
        yield "static strength, under any load"
        return
    if joint.is_girder:
        yield "a load that bears on the girder's flange, and buckling of the girder"
    elif run.normal_to_support and joint.type != "butt":
        if not joint.parts.support.stiffened:
            yield _OF_THE_SUPPORT[support.kind]
        else:
            yield "the stiffeners and their welds" + (", and the panel zone" if support.kind == "i_flange" else "")
    if joint.type == "lap" and (joint.parts.attached.section is None or not run.ruleset.for_member):
        remedy = " (give its `section`)" if run.ruleset.for_member else ""
        yield f"the lapped member's own strength{remedy}"
    if joint.type == "lap" and support.kind != "plate":
        yield "the support as a member, and its tearing round the welds"
    if joint.type == "lap" and joint.parts.support.end_distance is not None:
        yield "the nearness of the support's end"
    if _twists_an_open_section(run):
        yield "torsion of the member away from the joint"
    yield from run.results.outside


def _far_loads(run: Evaluation) -> Iterator[str]:
    if run.group is None or run.cases.welds is not None or run.joint.is_girder:
        return
    if np.isnan(run.cases.at).all():
        return
    distances = np.nan_to_num(np.linalg.norm(run.cases.at - [*run.group.centroid, 0.0], axis=1))
    farthest = int(np.argmax(distances))
    size = float(np.hypot(*run.layout.breadth(np.eye(2))))
    if distances[farthest] > _FAR * size:
        distance = run.joint.display.text(float(distances[farthest]), "length")
        yield f"Load {run.cases.ids[farthest]} acts {distance} from the welds; check its `at`, and the unit."


def _section_misfit(run: Evaluation) -> bool:
    joint, layout = run.joint, run.layout
    written, section = joint.parts.attached.section, joint.parts.attached.cross_section
    if written is None or joint.is_girder:
        return False
    slack = 2 * max(weld.leg or weld.throat or max(weld.legs or (0.0,)) for weld in joint.welds) * math.sqrt(2)
    breadths = layout.breadth(np.eye(2))
    if joint.type == "lap":
        return section is not None and breadths.min() > max(section.d, section.bf) + slack
    if section is None:
        return sum(each.steel.area for each in layout.welded if each.steel) > _MOST_EXTRA_AREA * (written.area or 0.0)
    if section.form == "flat_bar":
        return bool((breadths > np.array([section.bf, section.d]) + slack).any())
    return layout.steelwork.derived


def _electrode_of_two_classes(joint: Joint) -> Iterator[str]:
    electrode = joint.electrode
    if electrode.fits_two_classes:
        yield (
            f"{electrode.name} names both an ISO class and a weaker GOST type. The weaker is taken, unless the "
            f"standard's own table lists the name; `A-E{electrode.iso_class}` says that it is the ISO class."
        )


def _respelled_sections(joint: Joint) -> Iterator[str]:
    """Yield which section each name was taken for, where its reader could be in doubt."""
    for part in (joint.parts.attached, joint.parts.support):
        name = part.section.name if part.section else None
        reading = how_it_is_read(name) if name else None
        if reading:
            yield reading


def beside_the_verdict(run: Evaluation) -> Iterator[str]:
    stated = (run.cases.source or {}).get("warnings")
    yield from map(str, stated if isinstance(stated, list) else ())
    yield from _other_basis(run)
    yield from load_doubts.beside_the_verdict(run)
    yield from _far_loads(run)
    yield from _electrode_of_two_classes(run.joint)
    yield from _respelled_sections(run.joint)
    if _section_misfit(run):
        yield (
            "parts.attached.section does not fit all the welds, so the plates are taken from the welds; "
            "check its size, and which way it is turned."
        )
    if run.ruleset.for_static and not run.ruleset.for_base_metal:
        yield "This ruleset has no base-metal clause, so the steel beside the welds was not checked."
    if outside := list(_outside(run)):
        yield f"Outside this check: {'; '.join(outside)}."


def statements(joint: Joint) -> Iterator[str]:
    """What the joint file asserts, and weldcheck cannot check. Each can turn an `incomplete` or a fail into a pass."""
    attached, support, display = joint.parts.attached, joint.parts.support, joint.display
    if support.stiffened:
        yield "The support is stiffened: steel behind the joint takes the force."
    if attached.restrained:
        yield "The attached part is held against rotation about its weld, and against twisting."
    if bearing := [weld.name for weld in joint.welds if weld.bearing]:
        yield f"The parts bear on each other in compression at {listed(bearing)}."
    by_thickness: dict[float, list[str]] = {}
    for weld in joint.welds:
        if weld.thickness and not weld.along:
            by_thickness.setdefault(weld.thickness, []).append(weld.name)
    for thickness, names in by_thickness.items():
        yield f"The plate at {listed(names)} is {display.size(thickness)} thick."
    if attached.section and attached.section.shear_lag:
        yield f"The member's shear lag factor is {figures(attached.section.shear_lag)}."
    if joint.options.other_basis == "ignore":
        yield "Loads that are not of the standard's basis need no check."
    if joint.options.weld_factor:
        yield f"The forces in the weld metal are multiplied by {figures(joint.options.weld_factor)}."
