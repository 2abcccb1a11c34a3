"""The names that analysis programs and other countries give to sections, rewritten as the catalogue writes them."""

import re

from compliance.joint.sections.spelling import plain

# The letters that begin a name elsewhere, and the catalogue's letters for the same sections.
_FAMILIES = {
    "HS": "HSS",  # Canada
    "HFLEQ": "L",  # SCIA's hot-finished equal angle
    "HFLUE": "L",  # and its unequal angle
    "ISA": "L",  # India
    "CAE": "L",  # France
    "U": "UPN",  # Germany, as are the next eight
    "IPB": "HEB",
    "IPBL": "HEA",
    "IPBV": "HEM",
    "QRO": "SHS",
    "RRO": "RHS",
    "RO": "CHS",
    "MSH": "RHS",
    "MSRR": "CHS",
    "VKR": "HFRHS",  # Sweden
    "KKR": "CFRHS",
    "TCAR": "SHS",  # Robot
    "TREC": "RHS",
}
# Sections whose mass some tables round up and others round down.
_OTHER_NAMES = {"UB533X165X75": "UB533X165X74", "HP310X94": "HP310X93"}
_DECIMAL = r"\d+(?:\.\d+)?"


def _with_x_between_sizes(text: str) -> str:
    """Return SHS150X150X8 for SHS150/150/8 or SHS150*150*8. In a name that has an X, a slash makes a fraction."""
    text = re.sub(r"(?<=\d)\*(?=\d)", "X", text)
    if re.fullmatch(rf"[A-Z]*{_DECIMAL}(?:/{_DECIMAL})+[A-Z]*", text):
        return text.replace("/", "X")
    return text


def respelled(text: str) -> str:
    """Return a name in the catalogue's spelling. Both it and `text` are plain, as `spelling.plain` makes them."""
    text = text.partition("|")[0]  # RFEM adds the standard and the maker, as in IPE 200 | Euronorm 19-57
    text = plain(_with_x_between_sizes(text))
    if rectangle := re.fullmatch(rf"R_M1[_-]({_DECIMAL})/({_DECIMAL})", text):  # RFEM's solid sections
        width, depth = rectangle.groups()
        return f"FL{depth}X{width}"
    if square := re.fullmatch(rf"SQ_M1_({_DECIMAL})", text):
        return f"FL{square[1]}X{square[1]}"
    text = re.sub(r"^[A-Z]+", lambda letters: _FAMILIES.get(letters[0], letters[0]), text)
    return _OTHER_NAMES.get(text, text)
