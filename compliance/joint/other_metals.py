"""Recognises, by its name, a metal that is not a carbon or low-alloy steel.

Welding takes much of an aluminium alloy's strength away, and stainless steel has no sharp yield point. So the rules for
carbon steel say nothing about either, whatever strengths are given.
"""

import re
from functools import lru_cache
from typing import Literal

from compliance.joint.units import tidy

OtherMetal = Literal["aluminium", "stainless", "other"]

IN_WORDS: dict[OtherMetal, str] = {
    "aluminium": "aluminium",
    "stainless": "stainless steel",
    "other": "not a carbon or low-alloy steel",
}

# Each pattern is searched for in the name, in capitals. A bare number must start the name, since it could be anything
# further on. SS400 and Fe 430 are carbon steels, so a number in the 400s needs a prefix that says stainless.
_USUAL_ALLOYS = (
    "2014|2024|2219|3003|3004|3103|3105|5005|5052|5083|5086|5154|5251|5383|5454|5456|5754"
    "|6005|6060|6061|6063|6082|6101|6105|6106|6351|7005|7020|7075"
)
_AUSTENITIC = "20[12]|30[1-59]|31[067]|321|347|904"
_FERRITIC = "40[59]|410|420|43[09]|44[146]"
_OF_A_PART: dict[OtherMetal, list[str]] = {
    "stainless": [
        r"STAINLESS|\bINOX|EDELSTAHL|ROSTFR|ROESTVRIJ|NIERDZEW|НЕРЖ|不锈钢|DUPLEX|AUSTENIT|\b(RVS|V[24]A|CRES)\b",
        rf"^({_AUSTENITIC}|409|430|439|441|444)(L|LN|H|N|S|TI)?\b",
        rf"\b(AISI|SUS|STS|TYPE|TP)[ -]?({_AUSTENITIC}|{_FERRITIC})(?!\d)",
        rf"\b(SS|S/S|SST)[ -]?({_AUSTENITIC})(?!\d)|^({_AUSTENITIC}|{_FERRITIC}) ?(SS|S/S)\b|^(SS|S/S)$",
        r"\b(GRADE|GR\.?|F|WP) ?(304|316)(?!\d)|\b(304|316|317|904)(L|LN|TI)\b",
        r"^((LDX|SAF|SS|TYPE|GRADE) ?)?(2101|2205|2304|2507)\b|\b254 ?SMO|\b1[57][ -][457] ?PH|\b3CR12\b",
        r"(?<![\d.])1[.,]4\d{3}(?!\d)",  # a material number to EN 10027-2
        r"\bX ?\d{1,3} ?CR|\b\d{1,3}CR[12]\d|\b\d\d[XХ][12]\d[HН]\d",  # X5CrNi18-10, 06Cr19Ni10, 12Х18Н10Т
        r"\bS(2[01]|3[0-24]|4[0-4])\d{3}\b",  # a number in the Unified Numbering System
        r"\bS?A[ -]?(240|269|276|312|358|479|554|666|790|1069)M?(?!\d)",  # ASTM's specifications
    ],
    "aluminium": [
        r"ALUMIN(I?UM|IO)(?![ -]?KILLED)|\bALU\b|\bALUM\b|^AL$|АЛЮМИН|铝",
        r"\bAL ?(MG|SI|ZN|CU|MN)",
        r"\b(EN[ -]?AW|AW|AA|AL)[ -]?[1-8]\d{3}(?!\d)",
        r"(?<!\d)[1-8]\d{3}A?[ -]?(T\d|H\d\d)|\b[1-8]\d{3}A?-O\b",  # an alloy with its temper
        rf"^((ALLOY|GRADE) ?)?({_USUAL_ALLOYS})A?\b",
        r"\bS?B[ -]?(209|210|211|221|241|308|429|928)M?(?!\d)|\bA9[1-7]\d{3}\b",  # ASTM's specifications, and UNS
        r"^3[.,][0-4]\d{3}$",  # a German material number
    ],
    "other": [
        r"TITANIUM(?!.*STEEL)|\bTI-?6AL|INCONEL|INCOLOY|MONEL|HASTELLOY|BRONZE|BRASS|MAGNESIUM",
        r"^COPPER$|CUPRO|NICKEL ALLOY|(CAST|DUCTILE|GREY|GRAY) IRON|\bGJ[LS]\b",
    ],
}
# These are matched from the start of a filler's designation, without its spaces.
_OF_A_FILLER: dict[OtherMetal, list[str]] = {
    "stainless": [
        r"(E[RC]?)?(30[789]|31[0267]|347|385|2209|2594)(?!\d)",  # AWS A5.4, A5.9 and A5.22
        r"[EGWTS](199|1912|2293|2312|188)",  # ISO 3581-A and 14343-A, such as G 19 9 L Si
        r".*STAINLESS",
    ],
    "aluminium": [
        r"(ER|R|S?AL)?(1100|2319|4043|4047|4643|4943|5087|5183|5356|5554|5556|5654)(?!\d)",
        r"E4043|(SG?-?)?AL(MG|SI)|.*ALUMIN",
    ],
    "other": [r"E[R]?(NICR|NICU|NIMO|CU|TI-)"],
}


@lru_cache(maxsize=256)
def metal_of_part(name: str) -> OtherMetal | None:
    """Return the metal that a part's material name stands for, or None if nothing says that it is not steel."""
    text = tidy(name).upper().replace("_", " ")
    for metal, patterns in _OF_A_PART.items():
        if any(re.search(pattern, text) for pattern in patterns):
            return metal
    return None


@lru_cache(maxsize=256)
def metal_of_filler(name: str) -> OtherMetal | None:
    """Return the metal that a filler's designation stands for, or None if nothing says that it is not steel."""
    text = tidy(name).upper().replace(" ", "")
    for metal, patterns in _OF_A_FILLER.items():
        if any(re.match(pattern, text) for pattern in patterns):
            return metal
    return None
