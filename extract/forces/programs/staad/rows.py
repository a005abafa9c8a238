"""The rows of forces, in the light of the model: which column is the shear, which row the start, which case what."""

import re
from dataclasses import replace

import numpy as np

from .....engine.core.errors import InputError
from .....engine.core.text import Text
from ...table import group_ids
from ...tables.columns import Body
from ...tables.found_table import Block
from .model import Model
from .output import refuse_global
from .sources import find_model, is_output, number_in

_GLOBAL = re.compile(
    r"[(\[] ?global ?[)\]]|global (ax[ei]s|coord|direction|forces)|forces? global", re.IGNORECASE
)
_SWAPPED = {"V": "weak_shear", "weak_shear": "V", "moment": "weak_moment", "weak_moment": "moment"}

_NO_FZ = Text(
    "{place}: the model has SET Z UP, so the vertical shear is Fz, "
    "which the table lacks. Copy all its columns.",
    "{place}: o modelo tem SET Z UP; o cortante vertical é, portanto, "
    "Fz, que falta na tabela. Copie todas as colunas.",
)


def normalise(body: Body) -> Body:
    for block in body.blocks:
        if _GLOBAL.search(" ".join([block.sheet, block.prose, *(one.text for one in block.header.headings)])):
            raise refuse_global(block.place)
    model = find_model(body)
    if model.z_up:
        body = Body.of(body.book, [_with_z_up(block) for block in body.blocks])
    if model.loads:
        body = _with_cases(body, model)
    return _start_first(body, model) if model.incidences and "node" in body.cells else body


def _with_z_up(block: Block) -> Block:
    """With SET Z UP, local z points up instead of y (Technical Reference, G.4.3), and My turns against Mz."""
    header = block.header
    if header.heading("V").key not in ("fy", "sheary"):
        return block
    if "weak_shear" not in header.columns:
        raise InputError(_NO_FZ.format(place=block.place))
    columns = {_SWAPPED.get(role, role): found for role, found in header.columns.items()}
    moment = "hogging-at-end" if header.layout.moment == "hogging-at-start" else header.layout.moment
    return replace(
        block, header=replace(header, layout=replace(header.layout, moment=moment), columns=columns)
    )


def _with_cases(body: Body, model: Model) -> Body:
    """The output gives only a case's number. It gets its title too, as in STAAD's other tables."""
    cases = body.labels("case")
    loads = {name: load for name in cases.names if (load := model.loads.get(number_in(name)))}
    kinds = cases.renamed(lambda name: loads[name].kind if name in loads else "")
    if is_output(body.book):
        cases = cases.renamed(lambda name: f"{name} {loads[name].title}".strip() if name in loads else name)
    return body.having(case=cases.cells(), case_type=kinds.cells())


def _start_first(body: Body, model: Model) -> Body:
    """Back in the program's own order, by which the ends are told."""
    members, cases = body.labels("member"), body.labels("case")
    starts = members.each(lambda name: model.incidences[number_in(name)][0])
    at_end = body.labels("node").each(number_in) != starts
    group = group_ids(members.codes, cases.codes)
    lacks_start = np.bincount(group, ~at_end)[group] == 0
    return body.take(np.lexsort((at_end, cases.codes, lacks_start, members.codes)))
