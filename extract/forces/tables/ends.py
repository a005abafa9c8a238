"""Which end of its member each row is at: by a word, a station or a node."""

from dataclasses import dataclass

import numpy as np

from ....engine.core.text import Text
from ..table import BOTH, END, START, Flags, Floats, Indices, extremes, group_ids
from ..words import keyword, quoted
from .columns import Body

# Along the span, and so of no use to a connection.
INSIDE = -1

_MODEL_WORDS = {
    word: end
    for end, words in (
        (START, "start begin beginning inicio inicial comeco origem"),
        (END, "end finish fim final fin termino"),
        (BOTH, "both all ambos ambas todos todas"),
    )
    for word in words.split()
}
# These belong to an analysis model or a drawing, whose direction need not be the IFC model's.
_OTHER_WORDS = {
    word: end
    for end, words in (
        (START, "i 1 a iend endi left esquerda esq"),
        (END, "j f 2 b jend endj right direita dir"),
    )
    for word in words.split()
}
_WORDS = _MODEL_WORDS | _OTHER_WORDS | {"": BOTH}
# Tables round their stations; an end offset is less than this share of the span.
_SAME_STATION, _LONGEST_OFFSET = 1e-4, 0.3

_ONE_PLACE = Text(
    "The table gives this member's forces at one place only. The other end may carry more.",
    "A tabela traz os esforços desta barra em um só ponto. A outra extremidade pode ter esforços maiores.",
)
_INCOMPLETE = Text(
    "In some cases the table lacks the row at one end of this member. It may be filtered or cut short.",
    "Em alguns casos falta na tabela a linha de uma extremidade desta barra. Ela pode estar filtrada ou cortada.",
)
_RESORTED = Text(
    "The rows are not in the program's order, so the start node of this member is not known.",
    "As linhas não estão na ordem do programa; o nó inicial desta barra não é conhecido.",
)
_NOT_AN_END = Text(
    "{cell} is not an end. Use start, end or both (início, fim, ambas)",
    "{cell} não é uma extremidade. Use início, fim ou ambas (start, end, both)",
)
_NO_NODE = Text(
    "the cell is empty. Every row must name its node", "a célula está vazia. Toda linha deve indicar o seu nó"
)


@dataclass(frozen=True, slots=True)
class Ends:
    end: Indices
    # Rows whose end is only a guess, so that a sign that depends on the end is not known.
    unsure: Flags
    model_ends: bool
    # A warning, the rows whose members get it, and whether it bars a pass.
    doubts: tuple[tuple[Text, Flags, bool], ...] = ()


def find_ends(body: Body, member: Indices, case: Indices, stations: Floats | None, spans: Floats) -> Ends:
    """`spans` are the members' lengths in the unit of the stations; 0 where they are not known."""
    if stations is not None:
        return _by_station(member, case, stations, spans[member])
    if "node" in body.cells and "end" not in body.cells:
        return _by_node(body, member, case)
    words = body.labels("end")
    end = words.each(end_named)
    if (strange := end == INSIDE).any():
        row = int(strange.argmax())
        problem = _NOT_AN_END.format(cell=quoted(body.cells["end"][row]))
        raise body.fault(row, "end", problem)
    foreign = body.layout.program or any(keyword(word) in _OTHER_WORDS for word in words.names)
    if not foreign:
        return Ends(end, end == BOTH, True)
    # Its ends may be the model's either way round, so one end's forces would be taken for the other's too.
    short = _incomplete(group_ids(member, case) if body.layout.program else member, end)
    return Ends(end, end == BOTH, False, ((_INCOMPLETE, short, body.layout.program),))


def lacks_an_end(group: Indices, at_start: Flags, at_end: Flags) -> Flags:
    return ((np.bincount(group, at_start) == 0) | (np.bincount(group, at_end) == 0))[group]


def _incomplete(group: Indices, end: Indices) -> Flags:
    return lacks_an_end(group, (end == START) | (end == BOTH), (end == END) | (end == BOTH))


def _by_station(member: Indices, case: Indices, stations: Floats, span: Floats) -> Ends:
    group = group_ids(member, case)
    first, last = (bound[group] for bound in extremes(group, stations))
    start, finish = (bound[member] for bound in extremes(member, stations))
    slack = _SAME_STATION * (finish - start)
    end = np.select([stations <= first + slack, stations >= last - slack], [START, END], INSIDE)
    alone = last - first <= slack
    end[alone & (stations >= finish - slack) & (finish > start)] = END
    single = finish == start
    end[single & (stations != 0)] = BOTH
    short = (first > start + 100 * slack) | (last < finish - 100 * slack) | (start > _LONGEST_OFFSET * finish)
    short |= finish < (1 - _LONGEST_OFFSET) * span
    return Ends(end, end == BOTH, False, ((_ONE_PLACE, single, True), (_INCOMPLETE, short & ~single, True)))


def _by_node(body: Body, member: Indices, case: Indices) -> Ends:
    """A program lists a member's start node first, and its end node last."""
    nodes = body.labels("node")
    body.refuse(~nodes.each(bool), "node", _NO_NODE)
    row = np.arange(len(body), dtype=float)
    point = group_ids(member, nodes.codes)
    appears = extremes(point, row)[0][point]
    first, last = (bound[member] for bound in extremes(member, appears))
    single = first == last
    end = np.select([single, appears == first, appears == last], [BOTH, START, END], INSIDE)
    group = group_ids(member, case)
    short = _incomplete(group, end)
    top, bottom = (bound[group] for bound in extremes(group, row))
    moved = (row == top) & (end == END)
    if "member" in body.layout.fills_down:
        # Such a program keeps the rows of one member and case together.
        moved |= bottom - top >= np.bincount(group)[group]
    unsure = single | (np.bincount(member, moved) > 0)[member]
    doubts = ((_ONE_PLACE, single, True), (_INCOMPLETE, short, True), (_RESORTED, moved & ~short, False))
    return Ends(end, unsure, False, doubts)


def end_named(word: str) -> int:
    """INSIDE for any word that is no end."""
    return _WORDS.get(keyword(word), INSIDE)


def names_both(word: str) -> bool:
    return _MODEL_WORDS.get(keyword(word)) == BOTH


def names_ends(words: tuple[str, ...]) -> bool:
    return all(keyword(word) in _MODEL_WORDS for word in words if word)
