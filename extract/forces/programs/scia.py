"""SCIA Engineer: the table of 1D internal forces."""

import re
from dataclasses import replace

import numpy as np

from ....engine.core.text import Text
from ..table import Flags, Floats, extremes, group_ids
from ..tables.columns import Body, as_cells
from ..tables.found_table import Block
from ..tables.layout import Clues, Layout
from ..tables.stations import case_lacks_an_end, positions
from ..words import keyword, refusal_at, tidy
from .program import Z_IN_WEB, Program

_HEADINGS = Z_IN_WEB | {"member": "name member|beam", "station": "dx", "case": "case", "N": "n", "V": "vz"}
# Just before or just after a jump in the diagram.
_SIDE = re.compile(r"(.*\d) ?[-+]")
# One of the combinations that an envelope holds, as in "ULS/12".
_KEYED = re.compile(r"(.+)/\d+")
_EXTREME = re.compile(r"\bExtreme(?: 1D)? ?: ?([\w-]+)", re.IGNORECASE)
_ONLY_EXTREMES = Text(
    "the table holds only extremes, which do not give the forces at each "
    'end. Export it again with "Extreme 1D" set to "Section"',
    "a tabela só traz extremos, que não dão os esforços em cada "
    'extremidade. Exporte-a novamente com "Extreme 1D" em "Section"',
)
_DO_NOT_SORT = Text("{problem}, and do not sort it", "{problem}, sem reordená-la")


def _shows_scia(clues: Clues) -> bool:
    return (
        "1dinternalforces" in keyword(clues.title)
        or bool(_EXTREME.search(clues.title))
        or any(map(_SIDE.fullmatch, clues.cells("station")))
        or any(map(_KEYED.fullmatch, clues.cells("case")))
        or (clues.key("member"), clues.key("torsion")) == ("name", "mx")
    )


def _without_combination_keys(block: Block) -> list[Block]:
    """A report spells out each combination below the forces."""
    shear = block.header.columns["V"][0]
    for index, row in enumerate(block.rows):
        if row[shear] == "" and "combinationkey" in (keyword(tidy(cell)) for cell in row):
            # Forces further down belong to another table, and must not be lost.
            below = [i for i in range(index, len(block.rows)) if block.rows[i][shear] != ""]
            kept = [*range(index), *below]
            block = replace(block, rows=[block.rows[i] for i in kept], numbers=block.numbers[kept])
            break
    return [block]


def _normalise(body: Body) -> Body:
    for block in body.blocks:
        if any(kind.lower() not in ("section", "no") for kind in _EXTREME.findall(block.prose)):
            raise refusal_at(block.place, _ONLY_EXTREMES)
    body = body.having(case_type=body.labels("case").renamed(_case_type).cells())
    return _by_section(body) if "station" in body.cells and len(body) else body


def _case_type(name: str) -> str:
    if re.fullmatch(r"LC\d+", name):
        return "load case"
    if re.match("SLS|ELS|GZG", name):
        return "service"
    return "combination" if re.fullmatch(r"N?CO?\d+", name) or _KEYED.fullmatch(name) else ""


def _by_section(body: Body) -> Body:
    stations = body.labels("station")
    sided = stations.each(lambda text: bool(_SIDE.fullmatch(text)))
    bare = stations.renamed(lambda text: text.rstrip("+- ")).cells()
    x = positions(body.having(station=np.where(sided, bare, body.cells["station"])))
    body = body.having(station=np.where(sided, as_cells(x.tolist()), body.cells["station"]))
    member = body.labels("member").codes
    first, last = (bound[member] for bound in extremes(member, x))
    # Sections begin at 0, and extremes lie anywhere.
    body.refuse(first > 0, "station", _ONLY_EXTREMES)
    body.refuse(_in_no_order(body, x), "station", _DO_NOT_SORT.format(problem=_ONLY_EXTREMES))
    return _with_envelopes(body, x == 0, x == last)


def _with_envelopes(body: Body, at_start: Flags, at_end: Flags) -> Body:
    """An envelope lists a combination only where it governs, so its outermost row need not be an end."""
    member, cases = body.labels("member").codes, body.labels("case")
    patchy = (np.bincount(member, case_lacks_an_end(body, at_start, at_end)) > 0)[member]
    envelopes = cases.renamed(_envelope_name)
    group = group_ids(member, envelopes.codes)
    # Without the title, only a largest and a least row at each end show that the ends were enveloped.
    is_titled = np.array([bool(_EXTREME.search(block.prose)) for block in body.blocks])[body.block]
    is_whole = np.minimum(np.bincount(group, at_start), np.bincount(group, at_end))[group] > 1
    names = np.where(patchy & (is_titled | is_whole), envelopes.cells(), cases.cells())
    return body.having(case=names).take(~patchy | at_start | at_end)


def _envelope_name(case: str) -> str:
    return f"{keyed[1]} envelope" if (keyed := _KEYED.fullmatch(case)) else case


def _in_no_order(body: Body, x: Floats) -> Flags:
    """Rows that run to and fro along their member, as extremes do, being listed force by force."""
    cases = body.labels("case")
    group = group_ids(body.labels("member").codes, cases.renamed(_envelope_name).codes)
    order = np.argsort(group, kind="stable")
    step = np.diff(x[order], prepend=0) * (np.diff(group[order], prepend=-1) == 0)
    to, fro = (np.bincount(group[order], moves) > 0 for moves in (step > 0, step < 0))
    # A table of sections may list each combination in turn, but then it has each at every section.
    places, combinations, pairs = (
        np.bincount(group[np.unique(group_ids(group, *keys), return_index=True)[1]])
        for keys in ((x,), (cases.codes,), (x, cases.codes))
    )
    return (to & fro & ((pairs < places * combinations) | (combinations == 1)))[group]


_LAYOUT = Layout(
    "SCIA Engineer",
    _HEADINGS,
    ("member", "station", "case"),
    "tension",
    "gravity-at-start",
    "sagging",
    shear_confirmed=False,
    evidence=_shows_scia,
)
PROGRAM = Program((_LAYOUT,), unfold=_without_combination_keys, normalise=_normalise)
