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
    "2014|2017|2024|2219|3003|3004|3103|3105|5005|5052|5059|5083|5086|5154|5182|5251|5383|5454|5456|5754"
    "|6005|6013|6026|6060|6061|6063|6070|6082|6101|6105|6106|6262|6351|7003|7005|7020|7050|7075"
)
_AUSTENITIC = "20[12]|30[1-59]|31[067]|321|347|904"
_FERRITIC = "40[59]|410|420|43[09]|44[146]"
_STAINLESS_IN_WORDS = (
    r"STAINLESS|\bINOX|INOSSID|EDELSTAHL|ROSTFR|NICHTROST|NIROSTA|RUSTFRI|SYREFAST|ROESTVRIJ|RUOSTUM|NIERDZEW"
    r"|KWASOODP|\bNEREZ|PASLANMAZ|ROZSDAMENT|НЕРЖ|不锈钢|不鏽鋼|ステンレス|스테인리스|DUPLEX|AUSTENIT|NITRONIC"
    r"|\b(RVS|V[24]A|CRES|NIRO|SSTL|CRNI)\b|^ST\W?ST\b|^S/STEEL"
)
_ALUMINIUM_IN_WORDS = (
    r"AL{1,2}[UÜ]M[IÍ]{1,2}N(I?UM|IO|YUM|I\b)|\bALUM?(?![A-Z])|^AL\.?( ALLOY)?$|\bDURAL|HLIN[IÍ]K"
    r"|АЛЮМИН|铝|鋁|アルミ|알루미늄"
)
_OF_A_PART: dict[OtherMetal, list[str]] = {
    "stainless": [
        _STAINLESS_IN_WORDS,
        rf"^({_AUSTENITIC}|409|430|439|441|444)(L|LN|H|N|S|TI)?\b",
        rf"\b(AISI|SUS|TYPE|TP)[ -]?({_AUSTENITIC}|{_FERRITIC})(?!\d)",
        rf"\bSTS[ -]?({_AUSTENITIC}|409|43[09]|44[146])(?!\d)",  # Korea's. STS410 is a Japanese carbon-steel pipe
        rf"\b(SS|S/S|SST|S\.S\.?)[ -]?({_AUSTENITIC}|{_FERRITIC})(?!\d)",
        rf"^({_AUSTENITIC}|{_FERRITIC}) ?(SS|S/S)\b|^(SS|S/S|410S)$",
        r"\b(GRADE|GR\.?|F|WP|T|S|STEEL|ASTM)[ -]?(304|316)(?!\d)|\b(304|316|317|904)(L|LN|TI)\b",
        r"^((LDX|SAF|SS|TYPE|GRADE) ?)?(2101|2205|2304|2507)\b|\b254 ?SMO|\b1[57][ -][457] ?PH|\b3CR12\b",
        r"^18[-/](8|10)\b|\bCF-?[38]M?\b|\b3\d\dS\d\d\b|\b253 ?MA\b|\bAL-?6XN\b|\b50CR$",
        r"(?<![\d.])1[.,]4\d{3}(?!\d)|^1\.4\d{1,2}$",  # a material number to EN 10027-2; YAML drops its last zeros
        r"\bX ?\d{1,3} ?CR|\b\d{1,3}CR[12]\d|\b\d{1,2}(X|Х|KH|H)[12]\d[HНN]\d",  # X5CrNi18-10, 06Cr19Ni10, 12Х18Н10Т
        r"\bS(2[01]|3[0-24]|4[0-4])\d{3}\b",  # a number in the Unified Numbering System
        r"\bS?A[ -]?(240|269|276|312|358|479|554|666|790|1069)M?(?!\d)|\bEN ?10088",  # specifications
    ],
    "aluminium": [
        _ALUMINIUM_IN_WORDS,
        r"\bAL ?(MG|SI|ZN|CU|MN|99)",
        r"\b(EN[ -]?AW|AW|AA|AL)[ -]?[1-8]\d{3}(?!\d)",
        r"^[1-8]\d{3}A?[ -]?(T\d|H\d\d|-O\b)|^A?356-T\d",  # an alloy with its temper
        rf"(?<!\d)({_USUAL_ALLOYS})A?[ -]?(T\d|H\d\d)",
        rf"^((ALLOY|GRADE) ?)?({_USUAL_ALLOYS})A?\b|^1[01][05]0A\b",
        rf"^(JIS )?A ?({_USUAL_ALLOYS}|6N01)(?!\d)",  # Japan
        r"^(HE|HS|HT)(9|15|20|30)(?!\d)(T[BEF])?$|^NS[48]$|^6[345]4\d\d$",  # Britain's former names, and India's
        r"^(АМГ|АМЦ|АД|AMG|AD)\d|^Д16|^[56]A0\d$",  # Russia and China
        r"\bS?B[ -]?(209|210|211|221|241|308|429|928)M?(?!\d)|\bA9[1-7]\d{3}\b",  # ASTM's specifications, and UNS
        r"^3[.,][0-4]\d{2,3}$",  # a German material number
    ],
    "other": [
        r"TITAN(IUM)?\b(?!.*STEEL)|\bTI-?6AL|^TI ?GR|INCONEL|INCOLOY|MONEL|HASTELLOY|BRONZE|BRASS|MAGNESIUM",
        r"^(COPPER|KUPFER|MESSING)( C\d+)?$|CUPRO|^CU-?(NI|ZN|SN|DHP|ETP)|^C\d{5}$",
        r"NICKEL ALLOY|^NICKEL \d|^ALLOY (20|400|600|625|800|825)\b|^N0\d{4}$",
        r"(CAST|DUCTILE|GREY|GRAY) IRON|\bGJ[LS]\b|^GGG? ?-?\d\d\b",
    ],
}
# These words of a carbon steel's name would otherwise be taken for another metal: how it was made or coated, a
# strength such as 430 MPa, or ASTM's SS for structural sheet.
_ABOUT_A_CARBON_STEEL = re.compile(
    r"ALU(MINI?UM)?[ -]?(KILLED|TREATED|DEOXIDI[SZ]ED)|ALU-?ZINC|DUPLEX[ -]?(COAT|SYSTEM)|\bNO[NT][ -]STAINLESS"
    r"|\b\d{3} ?(MPA|N/MM)|\bA ?(653|1008|1011|1018)M? SS"
)
# The standard that may stand before a filler's designation, without its spaces.
_FILLERS_STANDARD = re.compile(r"^(AWS|ASME|DIN|BS)?((SF)?A-?5\.(4|9|10|11|14|22)M?|(EN)?ISO\d{4,5}(-?[AB])?)?[-:]?")
# These are matched from the start of a filler's designation, without its spaces.
_OF_A_FILLER: dict[OtherMetal, list[str]] = {
    "stainless": [
        r"(E[RCS]?|SS|YS?|D)?(30[789]|31[02678]|32[01]|330|347|2209|2307|2553|2594)(?!\d)",  # AWS A5.4, A5.9, A5.22
        r"ER(385|409|410|420|430|630)|E?(385|410|430|630)(NIMO)?(-\d|T\d|$)",  # but E 38 5 B is for carbon steel
        r"[EGWTS](199|1912|2293|2312|188|299|2594|2520)",  # ISO 3581-A and 14343-A, such as G 19 9 L Si
        r"1\.4\d{2,3}$|.*(STAINLESS|INOX|30[89]L|316L)",
    ],
    "aluminium": [
        r"(ER|R|A|S?AL)?(1070|1100|2319|4043|4047|4145|4643|4943|5087|5183|5356|5554|5556|5654|5754)(?!\d)",
        r"E4043|(SG?-?)?AL(MG|SI)|ALU$|.*ALUMIN",
    ],
    "other": [r"ER?(NI[-CFM]|CU|TI-)|CU(SI|AL|SN)|INCONEL|MONEL"],
}


@lru_cache(maxsize=256)
def metal_of_part(name: str) -> OtherMetal | None:
    """Return the metal that a part's material name stands for, or None if nothing says that it is not steel."""
    text = _ABOUT_A_CARBON_STEEL.sub("", tidy(name).upper().replace("_", " "))
    for metal, patterns in _OF_A_PART.items():
        if any(re.search(pattern, text) for pattern in patterns):
            return metal
    return None


@lru_cache(maxsize=256)
def metal_of_filler(name: str) -> OtherMetal | None:
    """Return the metal that a filler's designation stands for, or None if nothing says that it is not steel."""
    text = _FILLERS_STANDARD.sub("", tidy(name).upper().replace(" ", ""))
    for metal, patterns in _OF_A_FILLER.items():
        if any(re.match(pattern, text) for pattern in patterns):
            return metal
    return None
