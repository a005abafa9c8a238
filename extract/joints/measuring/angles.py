"""Measures one angle or a pair, rolled or bent, into the tables of a joint file."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....engine.core.text import Text
from ...geometry import Array, cross, tilt
from ...parts.plies import Ply
from ..cleats import Cleat
from ..fastening import Bolt, find_bolts, note_bolts, shanks_through
from ..finding import Finding, Table, tidy
from ..spots import Reason, corners_of, on
from ..supports import Seat, seat_of
from ..surroundings import Scene
from .groups import ALIKE, Grid, bolt_table, common_grid, grid_of
from .members import SQUARE, Layout, Stance, measure_members
from .obstacles import SUPPORT, WEB, note_gap, note_unfit_members

_NO_BOLTS = Text(
    "Neither leg of an angle has bolts or holes. If it is bolted, export the model with its bolts.",
    "Nenhuma aba de uma cantoneira tem parafusos ou furos. Se for parafusada, exporte o modelo com os parafusos.",
)
_FREE = Text(
    "Two angles are bolted to the web, but their other legs are free: they are a hanger, a splice or stiffeners,"
    " or their support is not in the model.",
    "Há duas cantoneiras parafusadas à alma, mas as outras abas estão livres: formam um pendural, uma emenda ou"
    " enrijecedores, ou o apoio não está no modelo.",
)
_TWO_SUPPORTS = Text(
    "The two angles do not sit on the same support.", "As duas cantoneiras não estão sobre o mesmo apoio."
)
_MANY = Text(
    "{count} angles hold the web; the method covers one, or one on each side.",
    "Há {count} cantoneiras na alma; o método cobre uma, ou uma de cada lado.",
)
_LOST = Text(
    "Bolts pass through the support across the web from the angle, and hold nothing. A second angle may be missing"
    " from the model.",
    "Há parafusos que atravessam o apoio do outro lado da alma e não prendem nada. Pode faltar uma segunda"
    " cantoneira no modelo.",
)
_OUT_OF_LINE = Text(
    "The support legs of the two angles are {angle:.1f}° out of line with each other.",
    "As abas de apoio das duas cantoneiras estão desalinhadas em {angle:.1f}°.",
)


class _Group(NamedTuple):
    bolts: list[Bolt]
    grid: Grid


def measure_angles(scene: Scene, cleats: Sequence[Cleat], family: str) -> Finding:
    """Of each side, the angle that is nearest to the web."""
    sides = sorted({cleat.side for cleat in cleats}, reverse=True)
    own = [min((c for c in cleats if c.side == s), key=lambda c: (c.standoff, -c.length)) for s in sides]
    finding = Finding(family, family, angles=[c.index for c in own], fittings=[c.index for c in cleats])
    seats = [seat_of(scene, cleat, finding.fittings) for cleat in own]
    seat, stance = next(filter(None, seats), None), Stance(own[0].support_leg.normal)
    web, plate = scene.beam.plies[0] if scene.beam.form.section else None, seat.ply if seat else None
    on_web = _group(scene, [cleat.beam_leg for cleat in own], web, stance.up, finding)
    on_support = [_group(scene, [cleat.support_leg], plate, stance.up, finding) for cleat in own]
    anchored = _Group(
        [bolt for group in on_support for bolt in group.bolts],
        common_grid([group.grid for group in on_support], finding),
    )
    note_bolts(on_web.bolts, anchored.bolts, plate, finding)
    if len(own) > 1 and on_web.bolts and not anchored.bolts and not seat:
        free = Reason(_FREE, on(*finding.fittings))
        return Finding("unknown", fittings=finding.fittings, beam_bolts=finding.beam_bolts, reasons=[free])
    layout = _layout(own, stance, on_web, anchored)
    tables = [_angle(c, layout, on_web, group) for c, group in zip(own, on_support, strict=True)]
    side, leaning = (sides[0], 0) if len(own) == 1 else (0, _worse_first(*tables))
    hand = measure_members(scene, layout, seat, finding, side=side, leaning=leaning)
    finding.angles = finding.angles[::hand]
    finding.measured |= _angle_tables(tables[::hand]) | _bolt_tables(on_web, anchored, stance.up, finding)
    finding.measured = tidy(finding.measured)
    note_unfit_members(scene, seat, finding)
    _note_unfit(scene, own, seats, finding)
    if len(own) == 1 and seat and (idle := _idle_bolts(scene, own[0], seat)):
        finding.fault(
            _LOST, on(shanks=idle).around(scene.shanks.centres[idle], scene.shanks.sizes[idle, 1].max())
        )
    if layout.top is None:
        finding.refuse(_NO_BOLTS, on(*finding.angles))
    return finding


def _group(scene: Scene, legs: Sequence[Ply], mate: Ply | None, up: Array, finding: Finding) -> _Group:
    bolts = find_bolts(scene, legs, mate, finding)
    gauges = [float(legs[0].local(bolt.point)[1]) for bolt in bolts]
    return _Group(bolts, grid_of(bolts, gauges, [float(bolt.point @ up) for bolt in bolts], finding))


def _layout(cleats: Sequence[Cleat], stance: Stance, on_web: _Group, anchored: _Group) -> Layout:
    first, ahead = cleats[0], stance.ahead
    welds = [float(first.heel @ stance.up) + share * first.length for share in (-0.495, 0.0, 0.495)]
    corners = [corner for cleat in cleats for corner in corners_of(cleat.support_leg)]
    return Layout(
        stance=stance,
        origin=min(stance.crossing(cleat.heel) for cleat in cleats),
        line=float(first.heel @ ahead) + next(iter(on_web.grid.columns), first.beam_leg.high[1] / 2),
        toe=max(float(cleat.heel[0]) + cleat.beam_leg.high[1] for cleat in cleats),
        top=next(iter(on_web.grid.rows or anchored.grid.rows), None),
        heights=on_web.grid.rows[::-1] or welds,
        marks=np.array([bolt.point for bolt in anchored.bolts] or corners),
    )


def _angle(cleat: Cleat, layout: Layout, on_web: _Group, on_support: _Group) -> Table:
    beam_leg, support_leg, stance = cleat.beam_leg, cleat.support_leg, layout.stance
    # Along the beam, a skewed joint is measured from where the face meets the middle of the web.
    start = float(cleat.heel @ stance.ahead) - stance.crossing(cleat.heel)
    table: Table = {"thickness": min(beam_leg.thickness, support_leg.thickness), "length": cleat.length}
    table |= {"leg_beam": start + beam_leg.high[1], "leg_support": support_leg.high[1]}
    if on_web.bolts:
        inner = layout.line * stance.ahead + cleat.heel @ stance.up * stance.up
        table["gauge_beam"] = start + float(beam_leg.local(inner)[1])
    if on_support.bolts:
        table["gauge_support"] = on_support.grid.columns[0]
    if layout.top is not None:
        table["top_edge"] = float(cleat.heel @ stance.up) + cleat.length / 2 - layout.top
    return table


def _angle_tables(tables: Sequence[Table]) -> dict[str, Table]:
    first, second = tables[0], tables[-1]
    if first.keys() != second.keys() or any(_differs(first, second, key) for key in first):
        return {"angle": first, "second_angle": second}
    return {"angle": {key: (max if "gauge" in key else min)(first[key], second[key]) for key in first}}


def _differs(one: Table, other: Table, key: str) -> bool:
    return abs(one.get(key, 0.0) - other.get(key, 0.0)) > (0.15 if key == "thickness" else ALIKE)


def _worse_first(one: Table, other: Table) -> int:
    """1 if `one` has the larger support gauge, or else is the thinner or the smaller; -1 if the other is."""
    for key in ("gauge_support", "thickness", "length", "leg_support", "leg_beam", "top_edge"):
        if _differs(one, other, key):
            return 1 if (one.get(key, 0.0) > other.get(key, 0.0)) == (key == "gauge_support") else -1
    return 0


def _bolt_tables(on_web: _Group, anchored: _Group, up: Array, finding: Finding) -> dict[str, Table]:
    bolts = bolt_table(*on_web, up, "beam", finding)
    others = bolt_table(*anchored, up, "support", finding)
    if not bolts or not others:
        table = bolts or others
        return {"bolts": table, "weld": {"leg": "support" if bolts else "beam"}} if table else {}
    is_alike = (
        on_web.grid.is_level_with(anchored.grid)
        and "columns" not in others
        and all(
            abs(bolts.get(k, 0.0) - others.get(k, 0.0)) <= 0.1 for k in ("diameter", "hole", "slot_length")
        )
        and all(bolts.get(key) == others.get(key) for key in ("slot_in", "slot_axis"))
    )
    drop = on_web.grid.rows[0] - anchored.grid.rows[0]
    return {"bolts": bolts} if is_alike else {"bolts": bolts, "support_bolts": others | {"drop": drop}}


def _note_unfit(
    scene: Scene, cleats: Sequence[Cleat], seats: Sequence[Seat | None], finding: Finding
) -> None:
    if len(finding.fittings) > len(cleats):
        finding.refuse(_MANY.format(count=len(finding.fittings)), on(*finding.fittings))
    if len({seat and seat.index for seat in seats}) > 1:
        finding.refuse(_TWO_SUPPORTS, on(*finding.angles, *(seat.index for seat in seats if seat)))
    first, last = cleats[0], cleats[-1]
    turns = (cross(first.support_leg.normal, last.support_leg.normal), cross(first.up, last.up))
    # Each of a square pair may be off by the rounding, in opposite senses.
    if (turn := max(tilt(float(np.linalg.norm(each))) for each in turns)) > 2 * SQUARE:
        finding.refuse(_OUT_OF_LINE.format(angle=turn), on(*finding.angles))
    for cleat, seat in zip(cleats, seats, strict=True):
        gaps = (
            (WEB, cleat.beam_leg, cleat.standoff),
            (SUPPORT, cleat.support_leg, seat.distance if seat else 0.0),
        )
        for part, leg, gap in gaps:
            rim = corners_of(leg) - leg.normal * (leg.thickness + gap) / 2
            note_gap(scene, gap, part, cleat.index, rim, finding)


def _idle_bolts(scene: Scene, cleat: Cleat, seat: Seat) -> list[int]:
    """The shanks through the support alone that stand where the mirror image of the angle would."""
    if seat.ply is None:
        return []
    leg, mirror = cleat.support_leg, np.array([1, -1, 1])
    idle = {
        i for i, at in shanks_through(scene, seat.ply) if leg.spans(leg.local(seat.ply.point(at) * mirror))
    }
    others = (ply for solid in scene.solids if solid is not seat.solid for ply in solid.plies) if idle else ()
    return sorted(
        idle - {index for ply in others for index, at in shanks_through(scene, ply) if ply.spans(at)}
    )
