"""MIDAS Gen and Civil: the Beam Force table."""

import re

import numpy as np

from ....engine.core.text import Text
from ..table import group_ids
from ..tables.columns import Body, as_cells
from ..tables.layout import Clues, Layout
from ..tables.stations import refuse_cut_short
from .program import Program

_HEADINGS = {
    "member": "elem(ent)? memb(er)?",
    "case": "load",
    "station": "part",
    "N": "axial",
    "V": "shearz",
    "weak_shear": "sheary",
    "torsion": "torsion",
    "moment": "momenty",
    "weak_moment": "momentz",
}
# An end with its node, as in "I[11]", or a quarter point.
_PART = re.compile(r"(?:([IJ]) ?(?:\[\d+\])?|([123])/4)", re.IGNORECASE)
# What Excel makes of a quarter point.
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}( [\d:]+)?|\d\d?[-/. ]+[^\W\d]{3}\.?|[^\W\d]{3}[-/ ]\d\d?")
_SIDE = re.compile(r"(.+?) ?[(:](max|min|all)\)", re.IGNORECASE)
# Static, response spectrum, moving, settlement, time history, construction stage, eccentricity.
_LOAD_CASE = re.compile(r".*\((ST|RS|MV|SM|TH|CS|ES)\)")
_COMBINATION = re.compile(r".*\(CB[A-Z]?\)|[a-z]?LCB\d+")

_NOT_A_STATION = Text("this is none of I, 1/4, 2/4, 3/4 and J", "isto não é I, 1/4, 2/4, 3/4 nem J")
_ONE_SIDE = Text(
    "(all) gives only one side of the envelope. Export its (max) and (min)",
    "(all) dá só um lado da envoltória. Exporte (max) e (min)",
)


def _names_parts(clues: Clues) -> bool:
    return any(map(_PART.fullmatch, clues.cells("station")))


def _normalise(body: Body) -> Body:
    body = _with_cases(body)
    if "station" not in body.cells:
        return body
    parts = body.labels("station")
    share, is_date = parts.each(_share), parts.each(lambda part: bool(_DATE.fullmatch(part)))
    body.refuse(np.isnan(share) & ~is_date, "station", _NOT_A_STATION)
    refuse_cut_short(body, share == 0, share == 1)
    return body.having(station=as_cells(share.tolist())).take(~is_date)


def _share(part: str) -> float:
    """Of the element's length."""
    if not (found := _PART.fullmatch(part)):
        return np.nan
    return float(found[1].upper() == "J") if found[1] else int(found[2]) / 4


def _with_cases(body: Body) -> Body:
    names = body.labels("case")
    cases = names.renamed(_stem)
    steps = names.renamed(lambda name: found[2].lower() if (found := _SIDE.fullmatch(name)) else "")
    # "(all)" is the larger in size of "(max)" and "(min)", and may have lost its sign.
    group = group_ids(body.labels("member").codes, cases.codes)
    unsigned, most, least = (steps.each(side.__eq__) for side in ("all", "max", "min"))
    covered = (np.bincount(group, most) > 0) & (np.bincount(group, least) > 0)
    problem = _ONE_SIDE
    body.refuse(unsigned & ~covered[group], "case", problem)
    kinds = cases.renamed(_case_type)
    return body.having(case=cases.cells(), step=steps.cells(), case_type=kinds.cells()).take(~unsigned)


def _stem(name: str) -> str:
    """That of "ENV(max)" is "ENV", and that of "ENV(CB:max)" is "ENV(CB)"."""
    if not (found := _SIDE.fullmatch(name)):
        return name
    return found[1] + ")" * (name[found.start(2) - 1] == ":")


def _case_type(name: str) -> str:
    return (
        "load case" if _LOAD_CASE.fullmatch(name) else "combination" if _COMBINATION.fullmatch(name) else ""
    )


_LAYOUT = Layout(
    "MIDAS",
    _HEADINGS,
    ("member", "case", "station"),
    "tension",
    "gravity-at-end",
    shear_confirmed=False,
    evidence=_names_parts,
    fills_down=("member", "case"),
    idle="index",
)
PROGRAM = Program((_LAYOUT,), normalise=_normalise)
