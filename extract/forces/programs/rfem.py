"""Dlubal RFEM and RSTAB: the internal forces of members."""

import re
from dataclasses import replace

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Book
from ..table import extremes
from ..tables.columns import Body, as_cells, changes, filled_down
from ..tables.found_table import Block
from ..tables.layout import Clues, Layout, rank_among
from ..tables.search import NO_ROWS
from ..tables.stations import positions, refuse_cut_short
from ..words import folded, keyword, tidy
from .program import Program

# In English, German and Portuguese.
_NUMBER, _FORCES, _MOMENTS = "(no|nr|n)?", "(forces|krafte|forcas)?", "(moments?|momente|momentos?)?"
_HEADINGS = {
    "member": f"(member|stab|barra){_NUMBER}",
    "node": f"(node|knoten|no){_NUMBER}",
    "station": "(location|stelle|posicao)x?",
    "case": "lcco|lflk|ccco|loading|belastung",
    "N": f"{_FORCES}n",
    "V": f"{_FORCES}vz(vv)?",
    "weak_shear": f"{_FORCES}vy(vu)?",
    "torsion": f"{_MOMENTS}mt",
    "moment": f"{_MOMENTS}my(mu)?",
    "weak_moment": f"{_MOMENTS}mz(mv)?",
}
_TITLE = re.compile("membersinternalforces|stabeschnittgrossen|barrasesforcos")
_LOAD_CASES = ("LC", "LF", "CC")
# A load case, a load combination, a result combination or a design situation.
_CASE = re.compile(rf"(?<![A-Za-z\d])({'|'.join(_LOAD_CASES)}|CO|LK|RC|EK|CR|DS|BS|SD) ?(\d+)(?![A-Za-z\d])")
_SERVICE = re.compile(r"\b(SLS|GZG|ELS)\b")
_SUMMARY = re.compile("extrem|total|gesamt")
_SIDE = re.compile("max|min")

_ONLY_EXTREMES = Text(
    "the table holds only this member's extremes. Export it with the values at its nodes",
    "a tabela só traz os extremos desta barra. Exporte-a com os valores nos nós",
)


def _shows_dlubal(clues: Clues) -> bool:
    """Its title, or a heading that stands over all the forces."""
    return bool(_TITLE.search(keyword(clues.title))) or clues.key("V") not in ("vz", "vzvv")


def _with_sides(block: Block) -> list[Block]:
    """In a result combination, the column that says "Max N" or "min" has no heading."""
    header, column = block.header, min(block.header.columns.get("N", block.header.columns["V"])) - 1
    if column < 0 or header.headings[column].key or "step" in header.columns:
        return [block]
    return [replace(block, header=replace(header, columns={**header.columns, "step": (column,)}))]


def _normalise(body: Body) -> Body:
    body = _without_summaries(_with_cases(body))
    if "station" not in body.cells:
        return body
    member, x = body.labels("member").codes, positions(body)
    at_start, at_end = x == 0, x == extremes(member, x)[1][member]
    if (at_node := body.labels("node").each(bool)).any():
        at_end &= (np.bincount(member, at_end & at_node) > 0)[member]
    refuse_cut_short(body, at_start, at_end)
    return body


def _captions(book: Book, block: Block) -> dict[int, str]:
    """The rows that begin a case, repeat the headings or begin the totals, by their numbers."""
    member, shear = (block.header.columns[role][0] for role in ("member", "V"))
    no_force, captions = ("", block.header.heading("V").text), {}
    for row, number in zip(*book.sheet(block.sheet), strict=True):
        if shear >= len(row) or row[shear] in no_force:
            text = " ".join(filter(None, map(tidy, row)))
            is_heading = member < len(row) and rank_among(_HEADINGS["member"], keyword(tidy(row[member])))
            if is_heading or _CASE.match(text) or (number > block.header_number and _closes(text)):
                captions[number] = text
    return captions


def _closes(caption: str) -> bool:
    """The extremes of all the members come last in a case."""
    return "max/min" in folded(caption) and not _CASE.match(caption)


def _with_cases(body: Body) -> Body:
    """Each row's case is in a column, or in the nearest title above it, or in the name of its sheet or file."""
    titles, is_data = np.empty(len(body), object), np.empty(len(body), bool)
    for index, block in enumerate(body.blocks):
        rows, captions = np.flatnonzero(body.block == index), _captions(body.book, block)
        texts = [_default_title(body, block)]
        for caption in captions.values():
            texts.append(caption if _CASE.match(caption) else texts[-1])
        above = np.searchsorted(list(captions), body.number[rows], side="right")
        closed = np.array([False, *map(_closes, captions.values())])[above]
        titles[rows] = as_cells(texts)[above]
        is_data[rows] = ~(closed | np.isin(body.number[rows], list(captions)))
    if not is_data.any():
        raise InputError(NO_ROWS.format(file=body.book.path.name))
    named = body.labels("case")
    cases = body.having(case=np.where(named.each(bool), named.cells(), titles)).labels("case")
    body = body.having(case=cases.renamed(_case_name).cells(), case_type=cases.renamed(_case_type).cells())
    return body.take(is_data)


def _default_title(body: Body, block: Block) -> str:
    if len(body.blocks) > 1 or _CASE.search(block.sheet):
        return block.sheet
    return body.book.path.stem if _CASE.match(body.book.path.stem) else ""


def _case_name(title: str) -> str:
    return found[1] + found[2] if (found := _CASE.search(title)) else title


def _case_type(title: str) -> str:
    if not (found := _CASE.search(title)):
        return ""
    return "load case" if found[1] in _LOAD_CASES else "service" if _SERVICE.search(title) else "combination"


def _without_summaries(body: Body) -> Body:
    """Drop the extremes that follow each member's sections. RFEM 6 numbers the member again among them."""
    members = body.labels("member")
    opens = members.each(lambda text: bool(_SUMMARY.match(keyword(text))))
    names = np.where(opens, "", members.cells())
    body = body.having(member=filled_down(names, (names != "") | changes(body.block)))
    member = body.labels("member").codes
    run = np.cumsum(changes(member) | changes(body.block) | changes(body.labels("case").codes))
    in_summary = np.maximum.accumulate(run * opens) == run
    kept = ~(in_summary | body.labels("node").each(lambda text: bool(_SIDE.match(keyword(text)))))
    problem = _ONLY_EXTREMES
    body.refuse(np.bincount(member, kept)[member] == 0, "member", problem)
    if "station" in body.cells:
        # The rows of a result combination share their section's location.
        is_placed = body.labels("station").each(bool) | body.labels("node").each(bool) | changes(run)
        body = body.having(station=filled_down(body.cells["station"], is_placed))
    return body.take(kept)


_LAYOUT = Layout(
    "RFEM/RSTAB",
    _HEADINGS,
    ("member", "station"),
    "tension",
    # With the local z axis downward. A model may have it upward, which turns the shear and the moment over.
    "gravity-at-start",
    shear_confirmed=False,
    evidence=_shows_dlubal,
    fills_down=("case",),
)
PROGRAM = Program((_LAYOUT,), unfold=_with_sides, normalise=_normalise)
