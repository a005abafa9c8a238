"""Read a force file, from its bytes to one row per member end and case."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...engine.core.text import Text
from . import signs
from .cases.cautions import table_assumptions, with_doubts, with_signs_known
from .cases.envelopes import pair_bounds, without_repeats
from .cases.selection import UNNAMED, choose, classify, matching, name_cases
from .collector import collector_paused
from .files.cells import open_book
from .programs import saf
from .programs.peculiarities import identify_members, normalise
from .settings import ForceSettings
from .table import (
    LARGEST_FORCE,
    OTHER_ACTIONS,
    Flags,
    Floats,
    ForceTable,
    Indices,
    Rows,
    TableMember,
    extremes,
    group_ids,
)
from .tables.columns import Body, Labels
from .tables.ends import INSIDE, find_ends, names_both
from .tables.layouts import SAF, recognise
from .tables.quantities import read_quantities
from .tables.scales import find_scales
from .tables.search import find_blocks
from .tables.summary import summarise
from .words import keyword, listed

_HALF_ENVELOPE = Text(
    "An envelope of this member has only its Max or only its Min rows. The other side may govern.",
    "Uma envoltória desta barra tem só as linhas Max ou só as Min. O outro lado pode ser determinante.",
)
_ALL_DROPPED = Text(
    "These members have rows only in cases that were left out, and so have no forces: {names}.",
    "Estas barras só têm linhas em casos excluídos e, portanto, ficam sem esforços: {names}.",
)


@collector_paused()
def read_forces(path: Path, settings: ForceSettings) -> ForceTable:
    """Raises InputError, naming the place and the fix, for a file that cannot be read with certainty."""
    path, warnings = Path(path), list[Text]()
    book = open_book(path, settings.encoding, lambda row: recognise(row, settings) is not None)
    whole = normalise(Body.of(find_blocks(book, settings, warnings)))
    is_saf = whole.layout.name == SAF.name

    cases, side = name_cases(whole)
    kinds = classify(whole, cases, saf.service_combinations(book) if is_saf else {})
    choice = choose(cases, kinds, settings.cases, path.name, warnings)
    members, member = _members_kept(whole, choice.kept, warnings)
    body, cases, side = whole.take(choice.kept), cases.take(choice.kept), side[choice.kept]

    scales = find_scales(body, settings, warnings)
    values, mark = read_quantities(body, scales.factors, settings.decimal, book.separator, warnings)
    for role in sorted(values.keys() & {"N", "V"}):
        body.refuse(np.abs(values[role]) > LARGEST_FORCE, role, "the force is not of a realistic size")
    if scales.stations_in_metres and "moment" in values:
        values["moment"] = _beyond_offset(values, member)

    names = [one.name for one in members]
    frame, up = saf.read_frame(book, names) if is_saf else (None, np.ones(len(members)))
    spans = frame.lengths(len(members)) / 1000 if frame else np.zeros(len(members))
    ends = find_ends(body, member, cases.codes, values.get("station"), spans)
    supports = _supports(body)
    rows = _converted(body, values, member, cases, supports, ends.end)
    rows = replace(rows, V=np.where(up[member] < 0, 0.0 - rows.V, rows.V))
    members = with_signs_known(members, body, rows, ends, up == 0)
    at_end = ends.end != INSIDE
    rows, lopsided = pair_bounds(rows.take(at_end), side[at_end])
    doubts = [(doubt, member[where]) for doubt, where in ends.doubts]
    doubts.append((_HALF_ENVELOPE, member[at_end][lopsided]))
    members = with_doubts(members, doubts, member[side != 0], warnings)
    if body.layout.program or side.any():
        rows = without_repeats(rows)
    if is_saf:
        # Several rows at one section are the extremes of an envelope, each with its own companions.
        section = group_ids(rows.member, rows.end, rows.case)
        rows = replace(rows, bound=rows.bound | (np.bincount(section)[section] > 1))

    exceptional = matching(cases.names, settings.cases.exceptional, "exceptional", warnings)
    warnings += choice.cautions
    return ForceTable(
        path=path,
        sha256=book.sha256,
        layout=body.layout.name,
        understood=summarise(book, body, scales.names, mark, ends.model_ends),
        members=tuple(members),
        cases=cases.names,
        exceptional=tuple(exceptional.tolist()),
        dropped=choice.dropped,
        supports=supports.names,
        rows=rows,
        model_ends=ends.model_ends,
        frame=frame,
        assumptions=table_assumptions(body, settings, frame is not None),
        cautions=choice.cautions,
        warnings=tuple(dict.fromkeys(warnings)),
    )


def _members_kept(body: Body, kept: Flags, warnings: list[Text]) -> tuple[list[TableMember], Indices]:
    members, member = identify_members(body)
    used, codes = np.unique(member[kept], return_inverse=True)
    if lost := [members[code].name for code in np.setdiff1d(np.arange(len(members)), used).tolist()]:
        warnings.append(_ALL_DROPPED.format(names=listed(lost)))
    return [members[code] for code in used.tolist()], codes


def _beyond_offset(values: dict[str, Floats], member: Indices) -> Floats:
    """A station set in from a pin has the moment V times that offset, which is no end moment."""
    offset = extremes(member, values["station"])[0][member]
    return np.where(np.abs(values["moment"]) <= 1.1 * np.abs(values["V"]) * offset, 0.0, values["moment"])


def _supports(body: Body) -> Labels:
    """A row that says "both" outright is not pinned to one end by its support."""
    supports = body.labels("support")
    if "support" not in body.cells:
        return supports
    pinned = body.labels("end").each(lambda word: not names_both(word))
    return Labels((*supports.names, ""), np.where(pinned, supports.codes, len(supports.names)))


def _converted(
    body: Body, values: dict[str, Floats], member: Indices, cases: Labels, supports: Labels, end: Indices
) -> Rows:
    return Rows(
        member=member,
        end=end,
        case=cases.codes,
        support=supports.codes,
        N=signs.convert(values.get("N", np.zeros(len(body))), end, body.layout.axial),
        V=signs.convert(values["V"], end, body.layout.shear),
        bound=cases.each(lambda name: name == UNNAMED or "env" in keyword(name)),
        others={name: np.abs(values[name]) for name in OTHER_ACTIONS if name in values},
    )
