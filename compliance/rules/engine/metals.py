"""Whether a ruleset covers the metals of a joint."""

from compliance.joint.materials import Electrode, Steel
from compliance.joint.model import Joint
from compliance.joint.other_metals import IN_WORDS
from compliance.rules.library.ruleset import Ruleset


def why_not_covered(joint: Joint, ruleset: Ruleset) -> str | None:
    """Return why no clause of the ruleset can be checked with these materials, or None if the clauses can be."""
    materials: list[tuple[str, str, Steel | Electrode]] = [
        ("the attached part", "parts.attached.steel", joint.parts.attached.steel),
        ("the support", "parts.support.steel", joint.parts.support.steel),
        ("the filler metal", "electrode", joint.electrode),
    ]
    for what, _, material in materials:
        metal = material.other_metal
        if metal in ruleset.file.other_metals:
            return (
                f"{what}, {material.name}, is {IN_WORDS[metal]} by its name, and this ruleset is for carbon and "
                f"low-alloy steel; check the joint to {ruleset.file.other_metals[metal]}, for which weldcheck has no "
                "ruleset"
            )

    # A firm's own ruleset may cover such a metal, but weldcheck has no table of its strengths.
    for _, key, material in materials:
        if not material.has_strengths:
            return f"weldcheck has no strengths for {material.name}; give them beside its `name`, under {key}"
    return None
