"""The joint file that stands for every member end: it may leave out the section, the steel and the fillets' sizes."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from compliance.errors import InputError
from compliance.joint import material_tables, reader, sections
from compliance.joint.document import Document
from compliance.joint.fields import Model, Units, declared_units, entry, fold
from compliance.joint.model import Joint
from compliance.joint.tables.descriptions import Profile
from compliance.joint.tables.settings import TableSettings
from compliance.joint.welds import Weld

# Stands for the leg of a fillet that is to be sized. No drawing has it, so it marks them once `along` has made several.
_UNSIZED = 1.0009765625  # mm
_SIZE_KEYS = ("leg", "legs", "throat")
_STEEL_KEY = "parts.attached.steel"


@dataclass(frozen=True, eq=False)
class Detail:
    """The template on one section and steel, with no loads."""

    joint: Joint
    sized: tuple[str, ...]  # the fillets whose leg is to be found

    def with_leg(self, leg: float | None) -> Joint:
        if leg is None or not self.sized:
            return self.joint
        return self.joint.model_copy(update={"welds": [self._resized(weld, leg) for weld in self.joint.welds]})

    def _resized(self, weld: Weld, leg: float) -> Weld:
        return weld.model_copy(update={"leg": leg}) if weld.name in self.sized else weld

    @property
    def given_leg(self) -> float | None:
        """The leg that the template gives to all its fillets, if there is one such."""
        legs = {weld.leg for weld in self.joint.welds if weld.kind == "fillet"}
        return legs.pop() if len(legs) == 1 and not self.sized else None


class _TableKeys(Model):
    load_table: TableSettings


def _without(mapping: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    folded = set(map(fold, keys))
    return {key: value for key, value in mapping.items() if fold(str(key)) not in folded}


def _with(mapping: Mapping[str, Any], key: str, value: Any) -> dict[str, Any]:
    """In the key's own place, however it was spelled."""
    return {key if fold(str(name)) == fold(key) else name: each for name, each in mapping.items()} | {key: value}


def _is_a_plate(section: Any) -> bool:
    """Return whether a template's section is a plate such as a shear tab, which is no member of a model."""
    name = section if isinstance(section, str) else entry(section, "name")
    if isinstance(name, str) and (listed := sections.known(name)):
        return listed.form == "flat_bar"
    return entry(section, "width") is not None or fold(str(entry(section, "shape"))) == fold("flat_bar")


def _needs_a_size(weld: Any) -> bool:
    is_fillet = isinstance(weld, Mapping) and fold(str(entry(weld, "kind") or "fillet")) == "fillet"
    return is_fillet and len(_without(weld, *_SIZE_KEYS)) == len(weld)


class Template:
    """Making one refuses the faults that no member could mend. `settings` overrule the keys of its `load_table`."""

    def __init__(
        self,
        source: Document,
        folder: Path | None = None,
        settings: Mapping[str, Any] | None = None,
        standard: str | None = None,
    ) -> None:
        """`standard` is one that overrules its own. A ruleset file may name steels and electrodes."""
        self._source, self._folder = reader.overruled(source, settings or {}), folder
        own = [folder / self.standard] if folder and self.standard and material_tables.is_path(self.standard) else []
        self._materials = list(material_tables.declared_in([*filter(None, [standard]), *own]))
        self._attached = entry(entry(source.data, "parts"), "attached") or {}
        if not isinstance(self._attached, Mapping):
            raise source.error([(("parts", "attached"), "a mapping of keys is needed here, like {steel: S355}")])
        self._details: dict[str, Detail | InputError] = {}
        self._by_part: dict[str, Detail] = {}
        self._notes: dict[str, None] = {}
        self._refuse_own_faults()
        self.settings = self._table_settings()

    @property
    def name(self) -> str:
        return str(entry(self._source.data, "name") or "Weld schedule")

    @property
    def standard(self) -> str | None:
        named = entry(self._source.data, "standard")
        return None if named is None else str(named)

    @property
    def notes(self) -> list[str]:
        """Where the template and the members that were met so far both had a say."""
        return list(self._notes)

    def _filled(self, attached: Mapping[str, Any], leg: str) -> Document:
        data = self._source.data
        if isinstance(parts := entry(data, "parts"), Mapping):
            data = _with(data, "parts", _with(parts, "attached", attached))
        if isinstance(welds := entry(data, "welds"), list):
            data = _with(data, "welds", [{**weld, "leg": leg} if _needs_a_size(weld) else weld for weld in welds])
        return replace(self._source, data=data)

    def _joint(self, attached: Mapping[str, Any]) -> Joint:
        with material_tables.including(self._materials):
            return self._filled(attached, f"{_UNSIZED} mm").validate(Joint)

    def _refuse_own_faults(self) -> None:
        """With no steel, validation stops once each key is read, and before any weld is laid on a section."""
        try:
            self._joint(_without(self._attached, "steel"))
        except InputError as error:
            if problems := [each for each in error.problems if each[0] != _STEEL_KEY]:
                lines = [line for line in str(error).split("\n") if f": {_STEEL_KEY}: " not in line]
                raise InputError("\n".join(lines), problems) from None

    def _table_settings(self) -> TableSettings:
        data = self._source.data
        token = declared_units.set(Units.model_validate(entry(data, "units") or {}).dump())
        try:
            keys = replace(self._source, data={"load_table": entry(data, "load_table") or {}})
            return keys.validate(_TableKeys).load_table
        finally:
            declared_units.reset(token)

    def _part(self, profile: Profile) -> dict[str, Any]:
        """The attached part's keys. The member's own section and steel come before the template's."""
        if profile.problem:
            raise InputError(profile.problem)
        steel = {"name": profile.steel, **profile.strengths} if profile.strengths else profile.steel
        section = dict(profile.dimensions) if profile.dimensions else profile.section
        part = dict(self._attached)
        for key, value in (("section", section), ("steel", steel)):
            own = entry(part, key)
            if value and own and key == "section" and _is_a_plate(own) and fold(str(own)) != fold(str(value)):
                raise InputError(
                    f"the template's attached part is a plate, and the member is {profile.section}; "
                    "to weld the member itself, remove parts.attached.section"
                )
            if value and own and fold(str(own)) != fold(str(value)):
                self._notes[f"Each member's own {key} takes the place of the template's."] = None
            elif own and not value:
                self._notes[f"A member with no {key} of its own has the template's."] = None
            elif not value and not (key == "section" and entry(part, "thickness")):
                raise InputError(f"its {key} is not known; list it in --sections, or give parts.attached.{key}")
            part = _with(part, key, value) if value else part
        return part

    def written_for(self, profile: Profile, leg: str) -> dict[str, Any]:
        """The keys of a joint file for one member, with this leg on the fillets that had none."""
        return dict(self._filled(self._part(profile), leg).data)

    def _made(self, profile: Profile) -> Detail:
        part = self._part(profile)
        try:
            joint = self._joint(part)
        except InputError as error:  # the template's lines would mislead, where the fault is the member's
            raise InputError("; ".join(f"{key}: {message}" for key, message in error.problems)) from None
        joint = joint.in_folder(self._folder) if self._folder else joint
        attached = joint.parts.attached
        detail = Detail(joint, tuple(weld.name for weld in joint.welds if weld.leg == _UNSIZED))
        # One section is one detail, however its name is spelled.
        return self._by_part.setdefault(repr((attached.cross_section, attached.steel)), detail)

    def detail(self, profile: Profile) -> Detail:
        """Raises InputError if the template does not suit this member."""
        key = repr(profile)
        if key not in self._details:
            try:
                self._details[key] = self._made(profile)
            except InputError as error:
                self._details[key] = error
        found = self._details[key]
        if isinstance(found, InputError):
            raise InputError(str(found))
        return found
