"""The page that lists the corrections: which results each one changes, and what to do about it."""

from collections.abc import Iterator

from compliance.audit.corrections.conditions import Condition
from compliance.audit.corrections.listing import FORCES, READING, REFUSED, Correction, corrections
from tools.pages.markdown import MADE, code

_CHANGES = {
    FORCES: "the forces and stresses in the welds",
    REFUSED: "whether the joint is accepted",
    READING: "the loads that were read from the table",
    "weld_metal": "the welds' strength",
    "base_metal": "the steel beside the welds",
    "member": "the member",
    "support": "the support",
    "fatigue": "fatigue",
    "detailing": "size limits",
    "scope": "whether the check is complete",
    "charts": "charts",
}
# How each key of a condition reads, with its values in place of the braces.
_CONDITIONS = {
    "type": "a joint of type {}",
    "method": "the method {}",
    "length_unit": "lengths in {}",
    "weld_kind": "a weld of kind {}",
    "least_welds": "{} or more welds",
    "attached_shape": "an attached part of shape {}",
    "support_shape": "a support of shape {}",
    "steel": "the steel {}",
    "electrode": "the electrode {}",
    "metal": "a part or a filler of the metal {}",
    "ruleset": "a ruleset that is {}",
    "ruleset_basis": "the ruleset checks {} loads",
    "weld_has": "a weld with {}",
    "part_has": "a part with {}",
    "joint_has": "a joint with {}",
    "option": "the option {}",
    "basis": "loads of the {} basis",
    "table_layout": "a load table in the layout {}",
    "table_mapping": "a load table whose mapping says {}",
    "table_notes": "a load table whose notes say {}",
    "clause": "a check of the clause {}",
}


def _in_words(condition: Condition) -> str:
    phrases = []
    for key, value in condition.model_dump(exclude_defaults=True).items():
        values = " or ".join(f"`{each}`" for each in value) if isinstance(value, list) else value
        phrases.append(_CONDITIONS[key].format(values))
    return ", and ".join(phrases) or "any joint"


def _entry(correction: Correction) -> Iterator[str]:
    rulesets = "any ruleset" if correction.rulesets == ["*"] else code(correction.rulesets)
    made_by = f"release {' or '.join(correction.releases)}"
    if correction.ruleset_versions:
        made_by += f", or ruleset version {' or '.join(correction.ruleset_versions)}"
    changes = [_CHANGES.get(name, f"`{name}`") for name in correction.changes]
    yield from ("", f"### {correction.id}", "", f"{correction.title}.", "")
    yield f"- **What to do:** {correction.action}"
    yield f"- **Reports:** {made_by}, under {rulesets}."
    yield f"- **May change:** {'; '.join(changes) or 'nothing that a replay shows'}."
    if len(correction.joints) == 1:
        yield f"- **Joints:** {_in_words(correction.joints[0])}."
    else:
        yield "- **Joints,** any of these:"
        yield from (f"  - {_in_words(condition)}" for condition in correction.joints)


def page() -> Iterator[str]:
    yield from ("# The list of corrections", "", MADE, "")
    yield "These results of earlier releases were wrong. `weldcheck archive recheck --latest` finds the reports that"
    yield "they [supersede](corrections.md). Below, `*` stands for any text, and `none` for a key that was not given."
    for unsafe, heading in ((True, "The old result could be too good"), (False, "The old result was on the safe side")):
        yield from ("", f"## {heading}")
        for correction in corrections():
            if correction.unsafe == unsafe:
                yield from _entry(correction)
