"""Checks a report's joint as a user would today: with today's tables of materials and today's shipped ruleset."""

from dataclasses import replace
from typing import Any

from compliance.audit import contents
from compliance.audit.corrections import listing
from compliance.joint.materials import Electrode
from compliance.joint.model import Joint
from compliance.rules import library
from compliance.rules.library.ruleset import Ruleset


def ruleset_for(attached: Ruleset) -> Ruleset:
    """Today's version of a ruleset that weldcheck shipped. Anyone's own stays as it is."""
    was_shipped = (attached.file.version, attached.sha256) in library.released_hashes(attached.name)
    if was_shipped and attached.name in library.shipped_files():
        return library.find(attached.name)
    return attached


def _came_from_its_name(electrode: dict[str, Any]) -> bool:
    """Whether it has a designation, with the strengths that an earlier release's table gave."""
    try:
        Electrode.expand(electrode.get("name", ""))
    except ValueError:
        return False
    strengths = (electrode.get("fexx"), electrode.get("fy"), electrode.get("fu"))
    return any(strengths == (former.fexx, former.fy, former.fu) for former in listing.former_electrodes())


def _with_bare_cases_noted(joint: Joint) -> Joint:
    """An export that was read before bare load cases were looked for is judged by the names of its cases."""
    cases = joint.cases
    if cases.source is None or "unsettled" in cases.source or not (joint.load_table and joint.load_table.axes):
        return joint
    from compliance.joint.tables.load_cases import unsettled_by_name

    return joint.with_table(replace(cases, unsettled=unsettled_by_name(cases.ids)))


def with_named_materials(joint: dict[str, Any]) -> dict[str, Any]:
    """Changes a joint's keys, so that a material that was given by name has the strengths of that name today."""
    for part in joint["parts"].values():
        if part["steel"].get("tabulated"):
            part["steel"] = part["steel"]["name"]
    if _came_from_its_name(joint["electrode"]):
        joint["electrode"] = joint["electrode"]["name"]
    return joint


def joint_for(files: contents.Files, load_table: dict[str, Any] | None) -> Joint:
    """The attached joint, with today's materials."""
    joint = with_named_materials(contents.data(files, contents.JOINT))
    return _with_bare_cases_noted(contents.joint_from(joint, files, load_table))
