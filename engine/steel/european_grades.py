"""The steels of EN 10025, 10210 and 10219: their names, and their strengths by thickness. mm and MPa.

The sources are in docs/using/catalogues.md.
"""

import re
from bisect import bisect_left

# fy by the product standards, up to each thickness and beyond the last.
_FY_UP_TO = (16, 40, 63, 80, 100, 150, 200)
_FY = {
    "S235": (235, 225, 215, 215, 215, 195, 185, 175),
    "S275": (275, 265, 255, 245, 235, 225, 215, 205),
    "S355": (355, 345, 335, 325, 315, 295, 285, 275),
    "S420": (420, 400, 390, 370, 360, 340, 330, 320),
    "S450": (450, 430, 410, 390, 380, 380, 370, 370),
    "S460": (460, 440, 430, 410, 400, 380, 370, 370),
}
# fu by the product standards likewise; then by EN 1993-1-1 Table 3.1, up to 40 and 80 mm.
_FU_UP_TO = (40, 63, 80, 100, 150)
_FU = {
    "S235": ((360, 360, 360, 360, 350, 340), (360, 360)),
    "S235W": ((360, 340, 340, 340, 340, 340), (360, 340)),
    "S275": ((410, 410, 410, 410, 400, 380), (430, 410)),
    "S275N": ((370, 370, 370, 370, 350, 350), (370, 370)),
    "S275M": ((370, 360, 350, 350, 350, 350), (370, 360)),
    "S355": ((470, 470, 470, 470, 450, 450), (490, 470)),
    "S355N": ((470, 470, 470, 470, 450, 450), (490, 470)),
    "S355M": ((470, 450, 440, 440, 430, 430), (470, 450)),
    "S420N": ((520, 520, 520, 520, 500, 500), (520, 520)),
    "S420M": ((520, 500, 480, 470, 460, 460), (520, 500)),
    "S450": ((550, 550, 550, 550, 530, 530), (550, 550)),
    "S460N": ((540, 540, 540, 540, 530, 530), (540, 540)),
    "S460M": ((540, 530, 510, 500, 490, 490), (540, 530)),
    "Fe360": ((340, 340, 340, 340, 340, 320), (340, 340)),
}
# A bare name leaves the delivery open, so it gets the weaker.
_FU |= {"S420": _FU["S420M"], "S460": _FU["S460M"]}
EUROPEAN_NAMES = tuple(sorted(_FU))
# Table 3.1's fy up to 40 and 80 mm.
_TABLE_FY = {name: (440 if name == "S450" else fy[0], fy[2]) for name, fy in _FY.items()}
_TABLE_UP_TO = (40, 80)
# The most for a hollow section, which may be cold-formed.
_HOLLOW_FU = {"S275N": 370, "S275M": 360, "S355N": 470, "S355M": 450}
_HOLLOW_FU |= {"S420": 500, "S420M": 500, "S460": 530, "S460M": 530}

_GAP = r"[\s_./,:()-]*"
_START = r"(?<![A-Z0-9])"
_NUMBER = rf"{_START}S{_GAP}(?P<number>235|275|355|420|450|460)(?!\d)"
# Sheet and sheet piles, whose fu may be far lower.
_SHEET = rf"{_GAP}(?:MC|NC|GD|GP)(?![A-Z])"
# Not the start of a size, as in "S355 M20", nor of the unit N/mm².
_LETTERS_END = r"(?![A-Z\d]|/MM)"
_CURRENT = re.compile(
    rf"{_NUMBER}(?!{_SHEET})"
    rf"(?:{_GAP}(?P<toughness>(?:J[RO0-6]|K2)(?:G\d)?))?"
    rf"(?:{_GAP}(?=[NMWQH])(?P<delivery>[NMWQ])?(?:L1?|P)?(?: ?(?P<hollow>H))?{_LETTERS_END}"
    rf"(?:/[NMQ]L[1H]?{_LETTERS_END})*)?"
)
# The names of EN 10025:1990, DIN 17100 and BS 4360. The first guaranteed less than S235 does.
_FORMER = {
    name: re.compile(
        rf"{_START}(?:FE{_GAP}{fe}(?: ?(?:BF[UN]|DD?[12]))?|[RU]?ST{_GAP}{st}(?:[ .-][0234](?!\d))?{bs})(?!\d)"
    )
    for name, fe, st, bs in (
        ("Fe360", 360, 37, ""),
        ("S275", 430, 44, "|43-275"),
        ("S355", 510, 52, "|50-355"),
    )
}


def european_names(text: str) -> list[str]:
    """Of the grades in a text in capitals, with only the letters that bear on a strength."""
    former = (name for name, pattern in _FORMER.items() if pattern.search(text))
    return list(dict.fromkeys((*map(_name, _CURRENT.finditer(text)), *former)))


def _name(match: re.Match[str]) -> str:
    bare, delivery = f"S{match['number']}", match["delivery"] or ""
    # After JR or J2, an N or an M is the "+N" of a common steel.
    is_kind = bare + delivery in _FU and (delivery == "W" or not match["toughness"])
    return bare + delivery * is_kind + (match["hollow"] or "")


def without_european(text: str) -> str:
    for pattern in (_CURRENT, *_FORMER.values()):
        text = pattern.sub(" ", text)
    return text


def names_sheet(text: str) -> bool:
    """Whether a text names a steel such as S355MC, which is not the structural one of that number."""
    return bool(re.search(_NUMBER + _SHEET, text.upper()))


def is_european(name: str) -> bool:
    return name.removesuffix("H") in _FU


def next_grade(fy: float) -> str | None:
    """The weakest whose thin steel reaches this yield strength."""
    return next((name for name, steps in _FY.items() if fy <= steps[0]), None)


def european_strengths(
    name: str, thickness: float, strengths: str | None, *, is_hollow: bool
) -> tuple[int, int]:
    """fy and fu, by `method.strengths`. Table 3.1 ends at 80 mm, and the product standards serve beyond."""
    kind = name.removesuffix("H")
    number = "S235" if kind == "Fe360" else kind[:4]
    if is_hollow := is_hollow or kind != name:
        # Table 3.1 gives thick tubes of S235 the fu of its weathering kind.
        kind = "S235W" if kind == "S235" else kind
    product, table = _FU[kind]
    if strengths == "table-3.1" and thickness <= _TABLE_UP_TO[-1]:
        column = bisect_left(_TABLE_UP_TO, thickness)
        fy, fu = _TABLE_FY[number][column], table[column]
    else:
        fy, fu = _FY[number][bisect_left(_FY_UP_TO, thickness)], product[bisect_left(_FU_UP_TO, thickness)]
    return fy, min(fu, _HOLLOW_FU.get(kind, fu)) if is_hollow else fu
