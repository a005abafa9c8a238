"""The rows of a file's design cases, as numbers, and what is in doubt about all that was left out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np

from ...engine.core.text import Text
from .cases.rivals import Doubt, Used, larger_cases, larger_columns, other_axis
from .cases.selection import Choice, choose, classify, name_cases
from .files.cells import open_book
from .programs import BY_LAYOUT, LAYOUTS, PROGRAMS
from .programs.program import Analysis
from .seen import Seen
from .settings import ForceSettings
from .table import (
    LARGEST_FORCE,
    Floats,
    Frame,
    Indices,
    TableMember,
)
from .tables.columns import Body, Labels
from .tables.headers import Recogniser
from .tables.leftovers import find_leftovers
from .tables.members import identify_members
from .tables.quantities import is_blank, read_quantities
from .tables.scales import Scales, find_scales, states_unit
from .tables.search import find_blocks
from .words import listed

_ALL_DROPPED = Text(
    "These members have rows only in cases that were left out, and so have no forces: {names}.",
    "Estas barras só têm linhas em casos excluídos e, portanto, ficam sem esforços: {names}.",
)
_UNREALISTIC = Text("the force is not of a realistic size", "o esforço não tem grandeza realista")


@dataclass(frozen=True, slots=True)
class DesignForces:
    """The rows of the design cases, as numbers, and the members that have such rows."""

    body: Body
    choice: Choice
    cases: Labels
    side: Indices
    members: list[TableMember]
    member: Indices
    analysis: Analysis
    scales: Scales
    values: dict[str, Floats]
    mark: str | None
    # About what was left out.
    doubts: list[Doubt]
    cautions: list[Text]


def read_design_forces(path: Path, settings: ForceSettings, warnings: list[Text], seen: Seen) -> DesignForces:
    whole = _find_table(path, settings, warnings, seen)
    seen.states_unit = states_unit(whole)
    members, member = identify_members(whole)
    analysis = BY_LAYOUT[whole.layout.name].analysis(whole, members)
    warnings += analysis.warnings
    cases, side = name_cases(whole)
    kinds = classify(whole, cases, analysis.purposes)
    seen.cases = cases, kinds
    choice = choose(cases, kinds, settings.cases, whole.book.path.name, warnings)
    kept = choice.kept
    members, codes, analysis = _members_kept(members, member[kept], analysis, warnings)
    body, member = whole.take(kept), codes[member]

    scales = find_scales(body, settings, warnings)
    values, mark = read_quantities(body, scales.factors, settings.decimal, body.book.separator, warnings)
    for role in sorted(values.keys() & {"N", "V"}):
        body.refuse(np.abs(values[role]) > LARGEST_FORCE, role, _UNREALISTIC)
    if (
        "moment" in values
        and not body.layout.program
        and (blank := body.labels("moment").each(is_blank)).any()
    ):
        values["unstated"] = blank.astype(float)

    # A large tie must not hide a design force that was left out.
    tying, cautions = choice.tying[kept], list[Text]()
    used = Used(values, member[kept], len(members), ~tying)
    leftovers = list(find_leftovers(body, scales.factors["V"], mark, settings, cautions))
    doubts = [*larger_columns(leftovers, used), *other_axis(body.header, used, settings)]
    doubts += (Doubt(text, member[kept], bars, of_moment=True) for text, bars in scales.on_moment)
    if tying.any():
        doubts += larger_columns(leftovers, Used(values, member[kept], len(members), np.ones_like(tying)))
    if (rows := choice.passed_over & (member >= 0)).any():
        compared = [role for role in ("N", "V", "moment") if role in values]
        left_out = replace(whole, cells={role: whole.cells[role] for role in compared})
        factors = {role: scales.of_blocks[role][whole.block[rows]] for role in left_out.cells}
        its = (cases.take(rows), member[rows], choice.filtered[rows])
        doubts += larger_cases(left_out.take(rows), *its, factors, mark or ".", used)
    its = (cases.take(kept), side[kept], members, member[kept])
    return DesignForces(body, choice, *its, analysis, scales, values, mark, doubts, cautions)


def _find_table(path: Path, settings: ForceSettings, warnings: list[Text], seen: Seen) -> Body:
    recogniser = Recogniser(LAYOUTS, settings)
    book = seen.book = open_book(path, settings.encoding, recogniser.could_head)
    book = seen.book = next(filter(None, (program.reshape(book) for program in PROGRAMS)), book)
    blocks = seen.blocks = find_blocks(book, recogniser, settings, warnings)
    program = BY_LAYOUT[blocks[0].header.layout.name]
    seen.unfolded = [part for block in blocks for part in program.unfold(block)]
    return program.normalise(Body.of(book, seen.unfolded))


def _members_kept(
    members: Sequence[TableMember], with_rows: Indices, analysis: Analysis, warnings: list[Text]
) -> tuple[list[TableMember], Indices, Analysis]:
    """Those that have rows left; each member's new code, or -1; and the analysis of those alone."""
    if analysis.storeys:
        members = [replace(one, storey=name) for one, name in zip(members, analysis.storeys, strict=True)]
    is_used = np.bincount(with_rows, minlength=len(members)) > 0
    if lost := [member.name for member in compress(members, ~is_used)]:
        warnings.append(_ALL_DROPPED.format(names=listed(lost)))
    # The last entry is for the frame's members without forces.
    codes, frame = np.append(np.where(is_used, np.cumsum(is_used) - 1, -1), -1), analysis.frame
    analysis = replace(
        analysis,
        frame=frame and Frame(codes[frame.members], frame.nodes),
        up=None if analysis.up is None else analysis.up[is_used],
        lengths=None if analysis.lengths is None else analysis.lengths[is_used],
    )
    return list(compress(members, is_used)), codes, analysis
