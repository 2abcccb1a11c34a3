"""Steels and electrodes, by name or by their strengths."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any, Self

from pydantic import Field, model_validator

from compliance.errors import KeyedError
from compliance.joint.fields import Model, Name, Percent, Strength, Text, fold
from compliance.joint.material_tables import own_table, shipped_tables
from compliance.joint.other_metals import OtherMetal, metal_of_filler, metal_of_part
from compliance.joint.units import quantity, tidy

# The forms of a designation, each with the digits of its strength class and whether it is low in hydrogen.
_DESIGNATIONS: list[tuple[str, str, bool | None]] = [
    (r"E(\d{2,3})(XX)?(-.+)?", "E{}", None),
    (r"E(\d{2,3})(15|16|18|28|48)M?(-?[A-Z].*|-.+)?", "E{}", True),  # covered electrodes
    (r"E(\d{2,3})(03|10|11|12|13|14|19|20|22|24|27)(-.+)?", "E{}", False),
    (r"ER?(\d{2,3})[SC](-.+)?", "E{}", True),  # solid and metal-cored wire
    (r"E(\d{1,2})[01X]T.*", "E{}0", True),  # flux-cored wire
    (r"E(\d\d)[01X]T.*", "E{}", True),
    (r"F(\d{1,2})[AP][\dXZ]+(-.+)?", "E{}0", True),  # submerged arc
]
# ISO designations of system A, without their spaces: the process, the strength, the impact temperature, and the rest.
_ISO_STANDARD = r"(?:DIN|BS)?(?:EN)?(?:ISO\d{3,5}-?A[-:]?|A-)?"
_ISO_ALLOY = r"(?:Z|MO|MNMO|[123]NI|1[.,]5NI|MN1NI|1NIMO)?"
_ISO_COVERED = (
    rf"{_ISO_STANDARD}E(?P<strength>\d\d)[ZA02-8]{_ISO_ALLOY}"
    r"(?P<covering>R[RCAB]?|[ABC])\d{0,2}(?P<hydrogen>H5|H10|H15)?"
)
# W502 and its like are Australian wires of 490 MPa, and not of ISO class 50.
_ISO_WIRE = rf"(?!W50\d[A-Z]{{0,2}}\d*$){_ISO_STANDARD}[GWTS](?P<strength>\d\d)(?:[ZA02-8][A-Z\d.,/]*)?"
# A covered electrode's class alone, such as E38 or A-E50. A bare E50 is the weaker Chinese class.
_ISO_CLASS_ALONE = rf"(?!E50(?:XX)?$){_ISO_STANDARD}E(?P<strength>\d\d)(?:XX)?"
# A delivery condition or a through-thickness class, as in S355J2+N or S355J2+Z25, leaves the strengths as they are.
_CONDITIONS = r"(?:\+(?:n|ar|m|z[123]5))+$"
_THICK = 200.0  # mm; a part with no thickness has the strengths of one this thick
_STEEL_RANGE = (50.0, 3000.0)  # MPa; a strength outside it was given in the wrong unit


def steel_names() -> list[str]:
    return list(shipped_tables()["steels"])


def electrode_names() -> list[str]:
    return [f"{name}XX" if re.fullmatch(r"E\d+", name) else name for name in shipped_tables()["electrodes"]]


@lru_cache(maxsize=256)
def _plain(name: str) -> str:
    text = fold(tidy(name))
    if re.match(r"s\d{3}", text):
        text = re.sub(_CONDITIONS, "", text)
    text = re.sub(r"^(asme)?sa(?=\d)", "a", text)  # ASME's SA-516 is ASTM A516
    return re.sub(r"^(astm|aisi|sae|csa)|grade|gr\.?|(hr|cd|hotrolled|colddrawn)$", "", text)


@cache
def _steel_spellings() -> dict[str, str]:
    steels = shipped_tables()["steels"]
    return {_plain(word): name for name, entry in steels.items() for word in (name, *entry.get("also", ()))}


def grade_among(name: str, spellings: Mapping[str, Iterable[str]]) -> str | None:
    """The grade that a name stands for, given each grade's other spellings."""
    return next((grade for grade, also in spellings.items() if _plain(name) in map(_plain, (grade, *also))), None)


def _require(material: "Steel | Electrode", *keys: str) -> None:
    """A steel needs its strengths. Another metal may go without, as a steel standard will not check it."""
    for key in keys:
        if getattr(material, key) is None and not material.other_metal:
            raise KeyedError("this key is missing; add it", key)


def _plausible(model: "Steel | Electrode", *keys: str) -> None:
    if model.other_metal:
        return  # soft aluminium is weaker than any steel
    for key in keys:
        value = getattr(model, key)
        if value is not None and not _STEEL_RANGE[0] <= value <= _STEEL_RANGE[1]:
            raise KeyedError(f"{value:g} MPa is not the strength of a steel; check the number and its unit", key)


class Steel(Model):
    """A steel's strengths. A name alone, such as A36 or S355, stands for those in weldcheck's table."""

    name: Name | None = None
    fy: Strength | None = None  # only a metal that is no carbon or low-alloy steel may lack these
    fu: Strength | None = None
    elongation: Percent | None = Field(None, description="In per cent")
    source: Text | None = Field(None, description="Where the strengths come from")
    tabulated: bool | None = Field(None, description="Set by weldcheck when the strengths come from the name")

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require(self, "fy", "fu")
        _plausible(self, "fy", "fu")
        if self.fy and self.fu and self.fy > self.fu:
            raise KeyedError("the yield strength is above the tensile strength fu; swap or correct them", "fy")
        return self

    @property
    def other_metal(self) -> OtherMetal | None:
        """The metal that its name stands for, if that is no carbon or low-alloy steel."""
        if self.name is None or self.grade:
            return None
        return metal_of_part(self.name)

    @property
    def has_strengths(self) -> bool:
        return self.fy is not None and self.fu is not None

    @property
    def by_name(self) -> bool:
        """Whether the strengths came from the name, and were not edited since."""
        if not (self.tabulated and self.grade):
            return False
        entry = shipped_tables()["steels"][self.grade]
        pairs = [band[1:] for band in entry["bands"]] + entry.get("earlier", [])
        return any((_tabulated(fy), _tabulated(fu)) == (self.fy, self.fu) for fy, fu in pairs)

    @property
    def grade(self) -> str | None:
        return _steel_spellings().get(_plain(self.name or ""))


@lru_cache(maxsize=256)
def _tabulated(strength: str) -> float:
    return quantity(strength, "stress")


def _unknown_steel(name: str) -> str:
    """What to say about a name that is not in the table."""
    grades = [known for known in steel_names() if " Gr " in known and _plain(known.split(" Gr ")[0]) == _plain(name)]
    if grades:
        return f"the steel '{name[:40]}' needs its grade; choose from: {', '.join(grades)}"
    known = {_plain(each): each for each in [*steel_names(), *own_table("steels")]}
    nearest = [known[each] for each in get_close_matches(_plain(name[:40]), known, n=4, cutoff=0.5)]
    guess = f" (nearest: {', '.join(nearest)})" if nearest else ""
    return (
        f"unknown steel '{name[:40]}'{guess}; give a name that docs/materials.md lists, "
        "or for another carbon or low-alloy steel {name: ..., fy: ..., fu: ...}"
    )


def named_steel(name: str, thickness: float | None, rectangular: bool) -> dict[str, str]:
    """The keys of a `Steel` for a name."""
    own = own_table("steels")
    own_name = grade_among(name, {grade: entry["also"] for grade, entry in own.items()})
    steels = own if own_name else shipped_tables()["steels"]
    known = own_name or _steel_spellings().get(_plain(name))
    if known is None and metal_of_part(name):
        return {"name": name}
    if known is None:
        raise ValueError(_unknown_steel(name))
    if rectangular and f"{known} rectangular" in steels:
        known += " rectangular"
    entry = steels[known]
    bands, source = entry["bands"], entry["source"]
    fitting = [
        band for band in bands if band[0] == "any" or (thickness or _THICK) <= quantity(band[0], "length") + 1e-9
    ]
    if thickness is None:
        fitting = fitting or bands[-1:]
        source += f", at {fitting[0][0]} as no thickness is given" if fitting[0] is not bands[0] else ""
    if not fitting:
        raise ValueError(f"{known} is tabulated up to {bands[-1][0]} thick; give {{fy: ..., fu: ...}} for this part")
    strengths = {"fy": fitting[0][1], "fu": fitting[0][2]} | {key: entry[key] for key in entry.keys() & {"elongation"}}
    # A stored joint's tabulated steel is looked up again, and a user's own table is not at hand then.
    return {"name": known, **strengths, "source": source} | ({} if own_name else {"tabulated": "true"})


def _designation(name: str) -> str:
    return tidy(name).upper().replace(" ", "")[:60]


def _without_system_b(designation: str) -> str:
    """Return `B-E49XX` or `B-G49` as a designation of the same tensile class that the tables know."""
    if wire := re.fullmatch(r"B-[GWTS](\d\d).*", designation):
        return f"ER{wire[1]}S"
    return designation.removeprefix("B-")


@lru_cache(maxsize=256)
def _iso_class(designation: str) -> str | None:
    for pattern in (_ISO_COVERED, _ISO_WIRE, _ISO_CLASS_ALONE):
        match = re.fullmatch(pattern, designation)
        if match and match["strength"] in iso_classes():
            return match["strength"]
    return None


def iso_classes() -> list[str]:
    return [name.removeprefix("ISO") for name in shipped_tables()["iso_fillers"]]


def _iso_filler(designation: str) -> dict[str, Any] | None:
    """The strengths and hydrogen of a designation such as E425B42H5 or G424M213SI1."""
    strength_class = _iso_class(designation)
    if strength_class is None:
        return None
    strengths = dict(shipped_tables()["iso_fillers"][f"ISO{strength_class}"])

    if re.fullmatch(_ISO_WIRE, designation):
        return strengths | {"low_hydrogen": True}
    if covered := re.fullmatch(_ISO_COVERED, designation):
        is_basic = covered["covering"] == "B"
        return strengths | {"low_hydrogen": is_basic or bool(covered["hydrogen"])}
    return strengths  # a class alone does not tell


def _filler_keys(entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key not in ("source", "also")}


def _listed_filler(name: str, table: Mapping[str, Any]) -> dict[str, Any] | None:
    for known, entry in table.items():
        if fold(name) in map(fold, (known, *entry.get("also", ()))):
            return _filler_keys(entry)
    return None


class Electrode(Model):
    """The filler metal. A name alone, such as E70XX, E7018, ER70S-6 or E 42 5 B, stands for its strengths."""

    name: Name | None = None
    fexx: Strength | None = Field(None, description="Classification strength")
    fy: Strength | None = None
    fu: Strength | None = Field(None, description="Least tensile strength, where it is not fexx")
    low_hydrogen: bool | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        name = _designation(value)
        own = own_table("electrodes")
        classes = shipped_tables()["electrodes"] | own
        if listed := _listed_filler(name, own) or _listed_filler(name, classes):
            return {"name": name, **listed}
        if iso := _iso_filler(name):
            return {"name": tidy(value)[:60], **iso}
        if metal_of_filler(name):
            return {"name": tidy(value)[:60]}
        for pattern, strength_class, low_hydrogen in _DESIGNATIONS:
            match = re.fullmatch(pattern, _without_system_b(name))
            if match and (entry := classes.get(strength_class.format(match[1]))):
                hydrogen = {} if low_hydrogen is None else {"low_hydrogen": low_hydrogen}
                return {"name": name, **_filler_keys(entry), **hydrogen}
        # No name is guessed: the nearest spelling may be that of a stronger filler metal.
        raise ValueError(
            f"unknown electrode '{value[:40]}'; give {{fexx: ...}}, a designation such as E7018, ER70S-6, E 42 5 B "
            f"or G 42 4 M21 3Si1, or a class: {', '.join([*own, *electrode_names()])}"
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        _require(self, "fexx")
        _plausible(self, "fexx", "fy", "fu")
        tensile = self.fu or self.fexx
        if self.fy and tensile and self.fy > tensile:
            raise KeyedError("the yield strength is above the tensile strength; swap or correct them", "fy")
        return self

    @property
    def other_metal(self) -> OtherMetal | None:
        """The metal that its designation stands for, if that is no carbon or low-alloy steel."""
        return metal_of_filler(self.name) if self.name else None

    @property
    def has_strengths(self) -> bool:
        return self.fexx is not None

    @property
    def designation(self) -> str | None:
        """Its name in capitals, without spaces or a suffix: `e 6015-D1` gives `E6015`."""
        if self.name is None:
            return None
        plain = _without_system_b(_designation(self.name)).removeprefix("A-")
        return plain.partition("-")[0] or None

    @property
    def fits_two_classes(self) -> bool:
        """Whether it has the weaker strength of a name that stands for a stronger ISO class too, as E42 does."""
        name = self.name or ""
        listed = _listed_filler(name, shipped_tables()["electrodes"])
        is_covered = name.upper().startswith("E")
        return bool(is_covered and listed and self.iso_class and self.fexx == _tabulated(listed["fexx"]))

    @property
    def iso_class(self) -> str | None:
        """The strength class in a designation to ISO system A: `G 46 4 M21 4Si1` gives `46`."""
        return _iso_class(_designation(self.name)) if self.name else None
