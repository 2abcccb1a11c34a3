"""The value that a joint gives to each of a ruleset's own inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from compliance.errors import InputError, choices
from compliance.joint import materials
from compliance.joint.fields import entry, fold
from compliance.joint.model import BASE_UNITS, Joint
from compliance.joint.parts import PartName
from compliance.joint.welds import Weld
from compliance.rules import library
from compliance.rules.language import facts
from compliance.rules.language.declarations import Declaration, InputValue
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.names.site import Missing, Site

PARTS: tuple[PartName, ...] = ("attached", "support")
_WHERE = {"joint": "at the top of the joint", "weld": "on a weld, or at the top", "part": "on a part, or at the top"}


@dataclass(frozen=True)
class GivenInput:
    value: InputValue
    is_default: bool = False
    at_older_key: bool = False


def _refusal(key: str, message: str) -> InputError:
    return InputError(f"{key}: {message}", [(key, message)])


def _bare_unit(joint: Joint, dimension: str | None) -> str | None:
    """The unit of a number that is written without one."""
    declared = joint.input_units.dump() if joint.input_units else {}
    length, force = declared.get("length"), declared.get("force")
    if length:
        declared |= {"area": f"{length}^2", "modulus": f"{length}^3", "inertia": f"{length}^4"}
    if length and force:
        declared["line_force"] = f"{force}/{length}"
    return declared.get(dimension or "")


def _read(joint: Joint, declared: Declaration, text: str, key: str) -> InputValue:
    try:
        return declared.read(text, _bare_unit(joint, declared.dimension))
    except ValueError as error:
        raise _refusal(key, str(error)) from None


def at_older_key(joint: Joint, weld: Weld, key: str) -> Any:
    """Return what the joint or the weld holds at a key such as `options.beta_w` or `vessel.seam`, or else None."""
    value: Any = joint if key.startswith(("options.", "electrode.")) else weld
    for step in key.split("."):
        value = value and getattr(value, step)
    return value


def _read_older_key(joint: Joint, weld: Weld, declared: Declaration, key: str) -> InputValue | None:
    value = at_older_key(joint, weld, key)
    try:
        return None if value is None else declared.read(str(value), BASE_UNITS.get(declared.dimension or ""))
    except ValueError as error:
        raise _refusal(key, str(error)) from None


def find(name: str, declared: Declaration, site: Site, part: PartName) -> GivenInput | None:
    """The weld's or the part's own value, or else the joint's, or else the default."""
    joint = site.joint
    own = None
    if declared.per == "weld":
        own = site.weld.inputs
    elif declared.per == "part":
        own = joint.part(part).inputs
    text = (own and entry(own, name)) or (joint.inputs and entry(joint.inputs, name))
    value = _read(joint, declared, text, f"inputs.{name}") if text else None
    older = _read_older_key(joint, site.weld, declared, declared.also) if declared.also else None
    if value is not None and older is not None and value != older:
        raise _refusal(f"inputs.{name}", f"`{declared.also}` gives this another value; keep one of them")
    if (given := older if value is None else value) is not None:
        return GivenInput(given, at_older_key=value is None)
    for default in declared.default:
        if facts.holds(default.when, site.facts):
            return GivenInput(declared.read(default.value), is_default=True)
    return None


def _words(ruleset: Ruleset, site: Site, part: PartName, of_part: bool) -> dict[str, str]:
    words = {}
    for name, declared in ruleset.inputs.items():
        if declared.values and (declared.per == "part") == of_part:
            found = find(name, declared, site, part)
            words[name] = str(found.value) if found else facts.UNSTATED
    return words


def weld_facts(ruleset: Ruleset, site: Site) -> facts.Facts:
    """The site's facts, with the words and flags of the joint and of this weld."""
    return {**site.facts, **_words(ruleset, site, "attached", of_part=False)}


def part_facts(ruleset: Ruleset, site: Site, part: PartName) -> facts.Facts:
    found = {**facts.of_part(site.layout, part), **_words(ruleset, site, part, of_part=True)}
    if found["grade"] == facts.UNSTATED and ruleset.file.steels:
        spellings = {name: steel.also for name, steel in ruleset.file.steels.items()}
        found["grade"] = materials.grade_among(site.joint.part(part).steel.name or "", spellings) or facts.UNSTATED
    return found


def number(ruleset: Ruleset, symbol: str, site: Site) -> float:
    """A number, or a flag as 1 or 0, by its name in expressions."""
    name, declared = ruleset.symbols[symbol]
    if (found := find(name, declared, site, site.part_name)) is None:
        if declared.also:
            raise Missing(f"give {declared.also}" if declared.per == "joint" else f"give the weld's `{declared.also}`")
        raise Missing(f"give `inputs.{name}`, the {declared.meaning}, {_WHERE[declared.per]}")
    return float(found.value == "true") if isinstance(found.value, str) else found.value


def written_inputs(joint: Joint) -> Iterator[tuple[str, str, str, str]]:
    """Every input in the joint: where it stands, its key, its name and its text."""
    places: list[tuple[str, str, Mapping[str, str] | None]] = [("joint", "inputs", joint.inputs)]
    places += [("part", f"parts.{part}.inputs", joint.part(part).inputs) for part in PARTS]
    places += [("weld", f"weld {weld.name}: inputs", weld.inputs) for weld in joint.welds]
    for level, key, inputs in places:
        for name, text in (inputs or {}).items():
            yield level, f"{key}.{name[:60]}", name, text


def _known_rulesets(joint: Joint, in_use: Sequence[Ruleset]) -> Iterator[Ruleset]:
    """Each is loaded only when it is reached."""
    yield from in_use
    if joint.folder and joint.standard and library.is_path(joint.standard):
        yield library.find(None, joint)
    yield from map(library.find, library.shipped_files())


def admit(joint: Joint, in_use: Sequence[Ruleset]) -> Joint:
    """The joint, once each of its inputs is known to be declared by one of these rulesets or by a shipped one."""
    if joint.inputs_admitted or not joint.has_inputs:
        return joint
    for _, key, name, _ in written_inputs(joint):
        if not any(fold(name) in map(fold, ruleset.file.inputs) for ruleset in _known_rulesets(joint, in_use)):
            known = [each for ruleset in _known_rulesets(joint, in_use) for each in ruleset.file.inputs]
            raise _refusal(key, f"no known ruleset declares this input; {choices(name, known)}")
    return joint.with_inputs_admitted()


def refuse_bad_inputs(joint: Joint, ruleset: Ruleset) -> None:
    """Raises InputError for an unknown name, or for an input of this ruleset with a wrong place or value."""
    if not joint.has_inputs:
        return
    admit(joint, [ruleset])
    declarations = {fold(name): declared for name, declared in ruleset.inputs.items()}
    for level, key, name, text in written_inputs(joint):
        if declared := declarations.get(fold(name)):
            if level not in ("joint", declared.per):
                raise _refusal(key, f"this input belongs {_WHERE[declared.per]}; move it there")
            _read(joint, declared, text, key)
