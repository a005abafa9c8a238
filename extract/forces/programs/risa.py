"""RISA-3D and RISA-2D: member section forces and member end reactions, by combination or enveloped."""

import re
from dataclasses import replace

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..tables.columns import Body, as_cells
from ..tables.found_table import Block
from ..tables.layout import Clues, Layout
from ..tables.stations import refuse_cut_short
from ..words import keyword, tidy
from .program import Program

_FORCES = {
    "member": "memberlabel member",
    "N": "axial",
    "V": "yshear shear",
    "weak_shear": "zshear",
    "torsion": "torque",
    "moment": "zzmoment moment",
    "weak_moment": "yymoment",
}

_NO_SIDES = Text(
    '{place}: this RISA envelope has no column of "max" and "min". Export all of it.',
    '{place}: esta envoltória do RISA não tem a coluna de "max" e "min". Exporte-a inteira.',
)
_ONLY_LARGEST = Text(
    "{place}: this RISA table holds each member's largest forces, wherever they "
    "occur. Export Member Section Forces or Member End Reactions.",
    "{place}: esta tabela do RISA traz os maiores esforços de cada barra, onde quer "
    "que ocorram. Exporte Member Section Forces ou Member End Reactions.",
)


def _has_own_words(clues: Clues) -> bool:
    """Those of RISA-2D are otherwise the headings of any typed table."""
    return clues.key("V") == "yshear" or clues.key("member") == "memberlabel"


def _counts_sections(clues: Clues) -> bool:
    """In a typed table, "Sec" would be the beam's cross-section, of which it has one."""
    rows = zip(clues.cells("member"), map(_section_number, clues.cells("station")), strict=False)
    places = {(member, section) for member, section in rows if section}
    members = {member for member, _ in places}
    return bool(places) and (_has_own_words(clues) or "" in members or len(places) > len(members))


def _section_number(text: str) -> float:
    """0 for what is none."""
    return float(found[1]) if (found := re.fullmatch(r"(\d{1,3})(?:[.,]0*)?", text)) else 0.0


def _names_ends(clues: Clues) -> bool:
    return _has_own_words(clues) and not {"I", "J"}.isdisjoint(clues.cells("end"))


def _follows_each_force(clues: Clues) -> bool:
    return len(clues.columns["governing"]) > 1


def _with_sides(block: Block) -> list[Block]:
    """An envelope's column of "max" and "min" has no heading."""
    header = block.header
    if "governing" not in header.columns or "step" in header.columns:
        return [block]
    for column in range(len(header.headings)):
        if keyword(tidy(block.rows[0][column])) in ("max", "min"):
            return [replace(block, header=replace(header, columns={**header.columns, "step": (column,)}))]
    raise InputError(_NO_SIDES.format(place=block.place))


def _unfold(block: Block) -> list[Block]:
    if "governing" in block.header.columns and block.header.heading("governing").key == "loc":
        raise InputError(_ONLY_LARGEST.format(place=block.place))
    return _with_sides(block)


def _normalise(body: Body) -> Body:
    if "governing" in body.cells:
        body = body.having(case=as_cells(["envelope"] * len(body)))
    return _counted_from_zero(body) if "station" in body.cells else body


def _counted_from_zero(body: Body) -> Body:
    section = body.labels("station").each(_section_number)
    body.refuse(
        section == 0,
        "station",
        Text("this is not the number of a section", "isto não é o número de uma seção"),
    )
    # Every member of a model has the same number of sections.
    last = np.array([section[body.block == block].max() for block in range(len(body.blocks))])
    at_end = (section == last[body.block]) & (section == 1).any()
    refuse_cut_short(body, section == 1, at_end)
    return body.having(station=as_cells((section - 1).tolist()))


_SECTIONS = Layout(
    "RISA section forces",
    _FORCES | {"case": "lc", "station": "sec"},
    ("member", "case", "station"),
    "compression",
    "gravity-at-start",
    "hogging",
    evidence=_counts_sections,
    fills_down=("case", "member"),
)
_ENDS = Layout(
    "RISA end reactions",
    _FORCES | {"case": "lc", "end": "memberend"},
    ("member", "case", "end"),
    "compression",
    "gravity-at-start",
    shear_confirmed=False,
    evidence=_names_ends,
    fills_down=("case", "member"),
)


def _enveloped(layout: Layout, place: str) -> Layout:
    """Each force is followed by the combination that governs it."""
    return replace(
        layout,
        name=f"{layout.name}, envelope",
        headings=_FORCES | {"governing": "lc", place: layout.headings[place]},
        signature=("member", "governing", place),
        evidence=_follows_each_force,
        fills_down=("member", place),
        idle="lc",
    )


_MAXIMA = Layout(
    "RISA maximum forces",
    _FORCES | {"governing": "loc"},
    ("member", "governing"),
    "compression",
    "unknown",
    evidence=_follows_each_force,
)
PROGRAM = Program(
    (_enveloped(_SECTIONS, "station"), _enveloped(_ENDS, "end"), _MAXIMA, _SECTIONS, _ENDS),
    unfold=_unfold,
    normalise=_normalise,
)
