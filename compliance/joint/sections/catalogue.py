"""Finding sections by name."""

import math
import re
from contextlib import suppress
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from itertools import zip_longest
from typing import NamedTuple

from compliance.joint.sections import american_tubes, angles, bars, european_tubes, other_names, rolled, tables
from compliance.joint.sections.shape import CrossSection
from compliance.joint.sections.spelling import NUMBER, SIZES, UnknownSection, numbers_in, plain

LONGEST_NAME = 60
SUGGESTIONS = 4
AMERICAN_FAMILIES = (*rolled.AISC, "L", "2L", "HSS", "Pipe")
EUROPEAN_FAMILIES = (*rolled.EUROPEAN, "SHS", "RHS", "CHS")  # and angles, which share L and 2L
_AMERICAN_TABLES = (*rolled.AISC, "L", "HSS", "HSS-round", "Pipe")
TABLES = (*_AMERICAN_TABLES, *rolled.EUROPEAN, "L-EN", "SHS", "RHS", "CHS", *rolled.OTHER_SERIES)
_FORMING = "|".join(european_tubes.HOT_WORDS + european_tubes.COLD_WORDS)
_EXAMPLES = "W18x50, HSS6x4x1/4, L4x4x3/8, IPE 300 or SHS 100x5"


class _Listing(NamedTuple):
    """One way to write a listed section's name."""

    name: str
    written: str
    key: str  # `written`, made plain


class _Meaning(NamedTuple):
    """The section that a name is taken for."""

    section: CrossSection
    taken_as: str = ""  # which section that is and why, for a name that could have been read another way


def _pipe(text: str, full_wall: bool) -> CrossSection:
    text = re.sub(r"SCH(EDULE|ED)?\.?", "SCH", text.replace("PIPE", "", 1))
    match = re.fullmatch(rf"(NPS|DN)?({NUMBER})(\"|IN)?(STD|XS|XXS|X{{1,2}}STRONG|SCH\d+)\.?", text)
    if not match or (match[1] == "DN" and match[3]):
        raise UnknownSection
    system = "NPS" if match[3] else match[1]
    return american_tubes.pipe(system, match[2], match[4].replace("STRONG", "S"), full_wall)


def _european_tube(text: str) -> CrossSection:
    match = re.fullmatch(rf"({_FORMING})?([SRC]HS)({_FORMING})?({SIZES})(?:MM)?,?({_FORMING})?", text)
    if not match:
        raise UnknownSection
    words = [word for word in match.group(1, 3, 5) if word]
    if len({word in european_tubes.HOT_WORDS for word in words}) > 1:
        raise ValueError("it says both hot-finished and cold-formed; keep one")
    return european_tubes.tube(match[2], match[4], words[0] if words else None)


def _find(text: str, full_wall: bool) -> CrossSection:
    """Return the section of a plain name in the catalogue's own spelling."""
    if match := re.fullmatch(r"(\d+)PFC", text):
        return rolled.australian_channel(match[1])
    if match := re.fullmatch(rf"(?:{'|'.join(bars.ROUND_WORDS)})({SIZES})", text):
        return bars.round_bar(match[1])
    if match := re.fullmatch(rf"(?:{'|'.join(bars.FLAT_WORDS)})({SIZES})", text):
        return bars.flat_bar(match[1])
    if (match := re.fullmatch(rf"([A-Z]+)({SIZES})", text)) and match[1] in rolled.FAMILY_OF:
        return rolled.find(match[1], match[2])
    if match := re.fullmatch(rf"L({SIZES})", text):
        return angles.single(match[1])
    if match := re.fullmatch(rf"2X?L({SIZES})(LLBB|SLBB)?", text):
        return angles.double(match[1], match[2])
    if match := re.fullmatch(rf"HSS({SIZES})(IN|MM)?", text):
        return american_tubes.hss(match[1], match[2], full_wall)
    if "PIPE" in text or text.startswith(("NPS", "DN")):
        return _pipe(text, full_wall)
    return _european_tube(text)


def _by_rounded_mass(text: str) -> _Meaning:
    match = re.fullmatch(rf"([A-Z]+)({SIZES})", text)
    if not match or match[1] not in rolled.FAMILY_OF:
        raise UnknownSection
    fitting = rolled.with_rounded_mass(match[1], match[2])
    if not fitting:
        raise UnknownSection
    lightest, *others = (section.metric_name or section.name for section in fitting)
    if others:
        return _Meaning(fitting[0], f"{lightest}, which has less steel than {' or '.join(others)}")
    return _Meaning(fitting[0], lightest)


def _other_reading(text: str, section: CrossSection) -> str:
    """Return which section a name was taken for if it fits another too, or else nothing."""
    if section.form == "flat_bar" and section.d != section.bf:
        return f"a flat bar {section.d:g} mm deep and {section.bf:g} mm wide"
    if section.metric_name in rolled.PILES_OF_BOTH and numbers_in(text) == numbers_in(section.metric_name):
        return f"AISC's {section.name}; the European pile of that name has the same area within 1 %"
    return ""


def _respelled_as(section: CrossSection) -> str:
    """Return which section another program's or country's name was taken for."""
    if section.form == "round_hss" and section.family == "HSS":
        return f"the round tube {section.name}, which has less steel than a square one of that size"
    if section.family in ("SHS", "RHS") and not section.name.endswith(("HF", "CF")):
        return f"a cold-formed {section.name}, which has less steel than a hot-finished one"
    return _other_reading("", section) or section.name


@lru_cache(maxsize=256)
def _meaning(text: str, full_wall: bool) -> _Meaning:
    """Return what a plain name means. The catalogue's own spelling comes first, so no other can change its meaning."""
    respelled = other_names.respelled(text)
    try:
        section = _find(text, full_wall)
        return _Meaning(section, _other_reading(text, section))
    except UnknownSection:
        pass
    except ValueError:
        if respelled == text:
            raise
    try:
        section = _find(respelled, full_wall)
    except UnknownSection:
        return _by_rounded_mass(respelled)
    return _Meaning(section, _respelled_as(section))


def known(name: str) -> CrossSection | None:
    """Return the section of this name, or None if it has none."""
    if len(name) > LONGEST_NAME:
        return None
    try:
        return _meaning(plain(name), False).section
    except ValueError:
        return None


def how_it_is_read(name: str) -> str | None:
    """Return a sentence that says which section a name is taken for, if its reader could be in doubt."""
    if known(name) is None:
        return None
    taken_as = _meaning(plain(name), False).taken_as
    return f"The section {name} is taken as {taken_as}." if taken_as else None


def named(name: str, full_wall: bool = False) -> CrossSection:
    """The section of this name, or a ValueError that gives the nearest names.

    An HSS or a pipe has 0.93 of its nominal wall, unless `full_wall` is set, as it is for ASTM A1085.
    """
    if len(name) > LONGEST_NAME:
        raise ValueError(f"a section's name has at most {LONGEST_NAME} characters, such as {_EXAMPLES}")
    text = plain(name)
    try:
        return _meaning(text, full_wall).section
    except UnknownSection:
        near = _nearest(other_names.respelled(text))
        hint = f"the nearest are {', '.join(near)}" if near else f"write a name such as {_EXAMPLES}"
        raise ValueError(f"unknown section '{name}'; {hint}") from None
    except ValueError as error:
        raise ValueError(f"section '{name}': {error}") from None


@cache
def _listings() -> list[_Listing]:
    names = [(row["name"], row.get("metric", "")) for table in TABLES for row in tables.rows(table)]
    for row in tables.rows("L"):
        for legs in ("",) if row["d"] == row["bf"] else ("LLBB", "SLBB"):
            names.append((f"2{row['name']}{legs}", f"2{row['metric']}{legs}" if row["metric"] else ""))
    return [_Listing(name, written, plain(written)) for name, metric in names for written in (name, metric) if written]


def _letters(key: str) -> str:
    """W of W18X50, and 2L of 2L4X4X1/2."""
    return re.split(r"(?<=[A-Z])[^A-Z]", key, maxsplit=1)[0]


def _nearest(text: str) -> list[str]:
    """The names of the same family with the nearest sizes, or else those that are spelled most alike."""
    letters = _letters(text)
    family = [listing for listing in _listings() if _letters(listing.key) == letters]
    family = family or [listing for listing in _listings() if letters == "HE" == listing.key[:2]]
    wanted: list[float] = []
    with suppress(ValueError):
        wanted = [size for size in numbers_in(text.removeprefix(letters)) if size > 0]
    if not family or not wanted:
        by_key = {listing.key: listing.written for listing in _listings()}
        return [by_key[key] for key in get_close_matches(text, by_key, n=SUGGESTIONS)]

    def distance(listing: _Listing) -> float:
        """The first size counts most, as it names the series. A size that one of the names lacks counts as far off."""
        pairs = zip_longest(wanted, numbers_in(listing.key.removeprefix(letters)))
        ratios = [abs(math.log(a / b)) if a and b else 1.0 for a, b in pairs]
        return 2 * ratios[0] + sum(ratios)

    return [listing.written for listing in sorted(family, key=distance)[:SUGGESTIONS]]


@cache
def _search_keys() -> list[tuple[str, str]]:
    """Each plain spelling that a pattern may match, with the name that it stands for."""
    keys = [(listing.key, listing.name) for listing in _listings()]
    keys += [(f"HE{key[3:]}{key[2]}", name) for key, name in keys if key.startswith("HE")]  # HE 200 A
    keys += [(re.sub(r"X[\d.]+", "", key, count=1), name) for key, name in keys if key.startswith("SHS")]  # SHS 100x5
    keys += [(f"PFC{key.removesuffix('PFC')}", name) for key, name in keys if key.endswith("PFC")]
    return keys


def _matching(text: str) -> list[str]:
    """The names that fit a glob or begin with a prefix. W10 finds the W10s alone, and IPE 30 finds IPE 300."""
    keys = _search_keys()
    if "*" in text or "?" in text:
        return [name for key, name in keys if fnmatchcase(key, text)]
    begun = [(key.removeprefix(text), name) for key, name in keys if key.startswith(text)]
    goes_on = r"[\d./-]" if text[-1:].isdigit() else r"[A-Z]"
    whole = [name for rest, name in begun if not re.match(goes_on, rest)]
    return whole if whole and text else [name for _, name in begun]


def search(pattern: str, limit: int | None = None) -> list[CrossSection]:
    """The sections whose names begin with the pattern, or fit it if it has * or ?. One that it names comes first."""
    if len(pattern) > LONGEST_NAME:
        return []
    text = plain(pattern)
    names = _matching(text)
    found = {}
    with suppress(ValueError):
        exact = _meaning(text, False).section
        found[exact.name] = exact
    for name in names:
        if limit is not None and len(found) >= limit:
            break
        found.setdefault(name, named(name))
    return list(found.values())[:limit]
