"""The discrete facts about a weld that a ruleset's `when` conditions test. Every fact is always there, as text."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any, get_args

from compliance.errors import KeyedError, choices
from compliance.joint import materials
from compliance.joint.fields import fold
from compliance.joint.model import Distribution, JointType, Method
from compliance.joint.parts import HOLLOW, PartName, Shape
from compliance.joint.plates import Role
from compliance.joint.sections import Form
from compliance.joint.welds import Edge, Groove, Kind, Process, Weld, WeldingPosition
from compliance.mechanics.layout import WeldLayout
from compliance.mechanics.support import SupportKind

Facts = Mapping[str, str]
# For each fact that it tests: the values, and whether the fact must be among them or must not.
Condition = tuple[tuple[str, tuple[str, ...], bool], ...]

Vocabulary = dict[str, tuple[tuple[str, ...], str]]
# The facts with those that a ruleset declares, while its file is being read.
_in_force: ContextVar[Vocabulary] = ContextVar("vocabulary")

UNSTATED = "unstated"
PART_FACTS = ("part", "grade", "strengths", "hollow", "abuts")
_PLURAL = ("tables", "strengths")
_FLAG = ("true", "false")


@cache
def vocabulary() -> Vocabulary:
    """Each fact's values and its meaning. A fact with no values listed takes any text."""

    def optional(*values: str) -> tuple[str, ...]:
        return (*values, UNSTATED)

    return {
        "kind": (get_args(Kind), "the weld's kind"),
        "type": (get_args(JointType), "the joint's type"),
        "method": (get_args(Method), "the method in use, one of the ruleset's `methods`"),
        "regime": (("elastic", "linear", "mixed", "center"), "how this load case's forces were found"),
        "tables": (("inch", "metric"), "which of a standard's tables the joint's length unit calls for"),
        "cyclic": (_FLAG, "the joint has `cycles`"),
        "section": (_FLAG, "the attached part has a `section`"),
        "arrangement": (
            ("single", "parallel", "lines", "curved"),
            "one line, parallel lines, lines at angles, or other",
        ),
        "one_size": (_FLAG, "every weld is a fillet of the same leg"),
        "both_faces": (_FLAG, "the attached part has weld on its other face all along this one"),
        "restrained": (_FLAG, "the attached part's `restrained`"),
        "closed": (_FLAG, "the weld is a whole ring"),
        "intermittent": (_FLAG, "the weld is intermittent"),
        "along_edge": (get_args(Edge), "the part whose edge the fillet runs along"),
        "built_out": (_FLAG, "the weld's `built_out`"),
        "bearing": (optional(*_FLAG), "the weld's `bearing`"),
        "end_loaded": (optional(*_FLAG), "the weld's `end_loaded`"),
        "process": (optional(*get_args(Process)), "the weld's `process`"),
        "position": (optional(*get_args(WeldingPosition)), "the weld's `position`"),
        "groove": (optional(*get_args(Groove)), "the weld's `groove`"),
        "category": ((), "the weld's lettered `category`, or `unstated`"),
        "shape": (optional(*get_args(Shape)), "the attached part's `shape`, or that of its section"),
        "form": (optional(*get_args(Form)), "the form of the attached section, named or derived from the welds"),
        "laid_out": (_FLAG, "`along` placed the welds on the section"),
        "built_up": (_FLAG, "the welded plates make a thin-walled shape, whose forces are known"),
        "plate": (optional(*get_args(Role)), "what this weld's plate is in its shape"),
        "distribution": (get_args(Distribution), "how the normal force and moments reach the plates"),
        "two_faces": (_FLAG, "the lapped member is welded to both faces of the support"),
        "girder": (_FLAG, "the welds join a girder's web to its flange"),
        "support": (get_args(SupportKind), "what face of the support is welded to"),
        "flexible": (_FLAG, "the part ends on a section's face, which is not `stiffened`"),
        "part": (get_args(PartName), "the part, in a clause that is checked for each"),
        "abuts": (_FLAG, "that part ends at the plane of the welds"),
        "hollow": (_FLAG, "that part is a tube"),
        "grade": (optional(*materials.steel_names()), "that part's steel grade"),
        "strengths": (("named", "given"), "whether that part's fy and fu come from the steel's name or were given"),
        # Every fact after release 0.2 has a dot in its name. No file's own input or quantity can, so none is displaced.
        "electrode.designation": ((), "the electrode's name up to any hyphen, in capitals and with no spaces"),
        "electrode.iso_class": (optional(*materials.iso_classes()), "its strength class, if it has an ISO-A name"),
    }


def in_force() -> Vocabulary:
    return _in_force.get(vocabulary())


@contextmanager
def known_as(known: Vocabulary) -> Iterator[None]:
    """Conditions that are read meanwhile may test these facts."""
    token = _in_force.set(known)
    try:
        yield
    finally:
        _in_force.reset(token)


def _word(value: object) -> str:
    return UNSTATED if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def edge(layout: WeldLayout, weld: Weld) -> Edge:
    """A lap's fillet runs along the attached part's edge, unless that part is a tube, whose wall it lies against."""
    joint = layout.joint
    on_edge = joint.type == "lap" and weld.kind == "fillet" and joint.parts.attached.known_shape not in HOLLOW
    return weld.along_edge or ("attached" if on_edge else "none")


def _form(layout: WeldLayout) -> Form | None:
    placement, section = layout.steelwork.placement, layout.joint.parts.attached.cross_section
    if placement:
        return placement.section.form
    return section.form if section else None


def of_weld(layout: WeldLayout, weld: Weld, method: str) -> Facts:
    joint = layout.joint
    facts = {
        "kind": weld.kind,
        "type": joint.type,
        "method": method,
        "regime": "elastic",
        "tables": "inch" if joint.inch else "metric",
        "cyclic": bool(joint.cycles),
        "section": joint.parts.attached.section is not None,
        "arrangement": layout.arrangement,
        "one_size": layout.one_size,
        "both_faces": layout.both_faces(weld),
        "restrained": bool(joint.parts.attached.restrained),
        "closed": bool(weld.radius) and (weld.arc is None or weld.arc[1] - weld.arc[0] == 360),
        "intermittent": weld.intermittent is not None,
        "along_edge": edge(layout, weld),
        "built_out": bool(weld.built_out),
        "category": weld.letter_category,
        "shape": joint.parts.attached.known_shape,
        "form": _form(layout),
        "laid_out": joint.placed_on_section,
        "built_up": layout.built_up and not joint.has_stresses,
        "plate": plate.role if (plate := layout.plate(weld)) else None,
        "distribution": "throat",
        "two_faces": layout.faces > 1,
        "girder": joint.is_girder,
        "support": layout.support.kind,
        "flexible": layout.support.flexible,
        "electrode.designation": joint.electrode.designation,
        "electrode.iso_class": joint.electrode.iso_class,
        **{name: getattr(weld, name) for name in ("bearing", "end_loaded", "process", "position", "groove")},
    }
    return {name: _word(value) for name, value in facts.items()}


def of_part(layout: WeldLayout, part: PartName) -> Facts:
    own = layout.joint.part(part)
    return {
        "part": part,
        "abuts": _word(layout.abuts(part)),
        "hollow": _word(own.known_shape in HOLLOW),
        "grade": _word(own.steel.grade),
        "strengths": "named" if own.steel.by_name else "given",
    }


def _tests(written: Any) -> Iterator[tuple[str, tuple[str, ...], bool]]:
    if not isinstance(written, Mapping):
        raise ValueError("write conditions like {kind: fillet, type: [tee, corner], process: {not: SAW}}")
    known = in_force()
    for fact, wanted in written.items():
        if fact not in known:
            raise KeyedError(f"unknown fact; {choices(fact, known)}", fact)
        negated = isinstance(wanted, Mapping) and list(wanted) == ["not"]
        words = wanted["not"] if negated else wanted
        words = words if isinstance(words, list) else [words]
        valid = {fold(value): value for value in known[fact][0]}
        for word in words or [None]:
            if not isinstance(word, str) or (valid and fold(word) not in valid):
                raise KeyedError(f"'{word!s:.40}' is not valid; {choices(str(word), valid.values())}", fact)
        free = (word if word == UNSTATED else word.upper() for word in words)
        yield fact, tuple(valid[fold(word)] for word in words) if valid else tuple(free), not negated


def condition(written: Any) -> Condition:
    """A `when` as a ruleset writes it: each fact with a value, a list of values, or {not: either}."""
    return tuple(_tests(written))


def _unmet(tests: Condition, facts: Facts) -> tuple[str, tuple[str, ...], bool] | None:
    for test in tests:
        if (facts[test[0]] in test[1]) != test[2]:
            return test
    return None


def holds(tests: Condition, facts: Facts) -> bool:
    return not tests or _unmet(tests, facts) is None


@lru_cache(maxsize=1024)
def spell(tests: Condition) -> str:
    def clause(fact: str, values: tuple[str, ...], among: bool) -> str:
        return f"{fact} {'are' if fact in _PLURAL else 'is'} {'' if among else 'not '}{' or '.join(values)}"

    return " and ".join(clause(*test) for test in tests)


def why_not(tests: Condition, facts: Facts) -> str:
    fact, values, among = _unmet(tests, facts) or tests[0]
    if among:
        return f"applies where {fact} is {' or '.join(values)}; here it is {facts[fact]}"
    return f"does not apply where {fact} is {facts[fact]}"
