"""Read a force file, from its bytes to one row per member end and case."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...engine.core.text import Text
from .cases.cautions import (
    guess_cautions,
    moment_assumptions,
    moment_convention,
    table_assumptions,
    with_doubts,
    without_unsure,
)
from .cases.envelopes import pair_bounds, repeats_as_bounds, with_every_sign, without_repeats
from .cases.moments import judge_moments
from .cases.offsets import end_offsets, known_offsets, without_offset_moments
from .cases.rivals import Doubt
from .cases.selection import UNNAMED, matching
from .cases.statics import judge_signs
from .cases.tying import envelope_remarks
from .collector import collector_paused
from .design_forces import read_design_forces
from .programs.program import Analysis
from .readings import Readings
from .seen import Seen
from .settings import ForceSettings
from .table import (
    ForceTable,
    extremes,
)
from .tables.columns import Body, Labels
from .tables.ends import INSIDE, find_ends, names_both
from .tables.summary import geometry_in_words, summarise
from .words import keyword

_HALF_ENVELOPE = Text(
    "An envelope of this member has only its Max or only its Min rows. The other side may govern.",
    "Uma envoltória desta barra tem só as linhas Max ou só as Min. O outro lado pode ser determinante.",
)


@collector_paused()
def read_forces(path: Path, settings: ForceSettings, seen: Seen | None = None) -> ForceTable:
    """Raises InputError, naming the place and the fix, for a file that cannot be read with certainty.

    `seen` is filled on the way.
    """
    path, warnings = Path(path), list[Text]()
    kept = read_design_forces(path, settings, warnings, seen or Seen())
    body, cases, member, analysis = kept.body, kept.cases, kept.member, kept.analysis
    count, tying = len(kept.members), np.bincount(cases.codes, kept.choice.tying[kept.choice.kept]) > 0

    up, stations = np.ones(count) if analysis.up is None else analysis.up, kept.values.get("station")
    spans = analysis.frame.lengths(count) / 1000 if analysis.frame else np.zeros(count)
    reach = extremes(member, stations) if stations is not None and kept.scales.stations_in_metres else None
    ends = find_ends(body, member, cases.codes, stations, spans * (reach is not None))
    # An end offset at the start suggests one at the end.
    lengths = np.add(*reach) if reach else analysis.lengths
    lengths = spans if lengths is None else np.where(spans, spans, lengths)

    supports, turned = _supports(body), np.where(up < 0, -1.0, 1.0)
    bound = cases.each(lambda name: name == UNNAMED or "env" in keyword(name)) | body.layout.is_wide
    # A typed tie is what its own joint must resist, not a force that acts together with the far beam's.
    bound |= tying[cases.codes] & (not body.layout.program)
    readings = Readings(
        body.layout, member, cases.codes, supports.codes, bound, kept.side, kept.values, turned, up != 0
    )
    at_end = ends.end != INSIDE
    tips, end, axes_read = readings.take(at_end), ends.end[at_end], analysis.up is not None
    verdict = judge_signs(tips.rows(end), body.header, cases.names, tying, count, axes_read, settings.signs)
    covered, is_declared = reach[1] - reach[0] if reach else lengths, settings.signs.moment is not None
    moments = judge_moments(readings, ends.end, body.header, verdict.shear, covered, tying, is_declared)
    verdict, signed = without_unsure(
        verdict, moments, body.layout, np.bincount(member, ends.unsure) > 0, up == 0
    )
    readings = replace(readings, layout=replace(body.layout, moment=moments.sign), moment_known=signed)
    rows, lopsided = pair_bounds(readings.take(at_end).rows(end), tips.side)
    rows = with_every_sign(rows, np.isin(cases.names, list(analysis.unsigned))[rows.case], tying[rows.case])
    if body.layout.program or kept.side.any():
        rows = without_repeats(rows)
    if body.layout.program:
        rows = repeats_as_bounds(rows)
    if reach and "hogging" in rows.others:
        rows = without_offset_moments(rows, end_offsets(*reach, spans, signed), signed)

    enveloped = np.bincount(member, kept.side != 0) > 0
    offsets = known_offsets(*reach, spans) if reach else np.zeros((count, 2))
    facts = (verdict.axial, verdict.shear, signed, enveloped, 1000 * lengths, 1000 * offsets)
    members = [
        replace(
            one, axial_known=N, shear_known=V, moment_known=M, enveloped=bounds, length=length, offsets=(i, j)
        )
        for one, N, V, M, bounds, length, (i, j) in zip(
            kept.members, *(x.tolist() for x in facts), strict=True
        )
    ]
    doubts = [*kept.doubts, *(Doubt(doubt, member[where], bars) for doubt, where, bars in ends.doubts)]
    doubts += [Doubt(*moments.doubt, bars_a_pass=False, of_moment=True)] if moments.doubt else []
    members = with_doubts(members, [*doubts, Doubt(_HALF_ENVELOPE, tips.member[lopsided])], warnings)
    exceptional = matching(cases.names, settings.cases.exceptional, "exceptional", warnings)
    cautions = (*kept.choice.cautions, *kept.cautions, *guess_cautions(body, settings), *verdict.cautions)
    cautions += envelope_remarks(cases.take(tying[cases.codes] & (kept.side != 0)).names)
    model_ends = ends.model_ends and analysis.frame is None
    convention = moment_convention(body, moments)
    return ForceTable(
        path=path,
        sha256=body.book.sha256,
        layout=body.layout.name,
        understood=summarise(body, kept.scales.names, kept.mark, model_ends, _geometry(analysis), convention),
        members=tuple(members),
        cases=cases.names,
        exceptional=tuple(exceptional.tolist()),
        tying=tuple(tying.tolist()),
        dropped=kept.choice.dropped,
        supports=supports.names,
        rows=rows,
        model_ends=model_ends,
        frame=analysis.frame,
        assumptions=(*table_assumptions(body, settings, axes_read), *verdict.assumptions),
        cautions=tuple(dict.fromkeys(cautions)),
        warnings=tuple(dict.fromkeys((*warnings, *cautions))),
        stations=readings.stations if reach else None,
        companions=analysis.companions,
        moment_assumptions=moment_assumptions(body, convention),
    )


def _supports(body: Body) -> Labels:
    """A row that says "both" outright is not pinned to one end by its support."""
    supports = body.labels("support")
    if "support" not in body.cells:
        return supports
    pinned = body.labels("end").each(lambda word: not names_both(word))
    return Labels((*supports.names, ""), np.where(pinned, supports.codes, len(supports.names)))


def _geometry(analysis: Analysis) -> Text:
    count = len(analysis.frame.members) if analysis.frame else 0
    return geometry_in_words(count, analysis.up is not None, [path.name for path, _ in analysis.companions])
