"""What is known of each beam end from the description alone, without looking at a shape."""

from dataclasses import asdict, dataclass, field
from typing import Any

from .description import Angle, ConnectionType, End
from .seats import Seat, axes
from .space import Vector

Table = dict[str, Any]

# A column's end counts as a free edge within this distance of the bolts.
_NEARBY = 300.0


@dataclass(frozen=True, slots=True)
class Product:
    name: str  # in the description, even where the export hides it
    global_id: str
    step_id: int


@dataclass(frozen=True, slots=True)
class KnownEnd:
    beam: Product
    end: End
    point: Vector  # where the steel ends, at mid-depth of the web, in world mm
    type: ConnectionType = "bare"
    support: Product | None = None
    support_kind: str = "other"
    # The geometric keys of the joint file's tables, for a double angle.
    tables: dict[str, Table] = field(default_factory=dict)
    opposite: tuple[str, End] | None = None
    oddity: str | None = None  # why it must not be taken for the plain case


def joint_tables(seat: Seat) -> dict[str, Table]:
    detail = seat.fit.detail
    if detail.type != "double-angle":
        return {}
    tables = {"beam": _beam(seat), "support": _support(seat), "angle": _angle(seat, detail.angle)}
    if detail.second_angle:
        tables["second_angle"] = _angle(seat, detail.second_angle)
    support_pitches = detail.pitches if detail.support_pitches is None else detail.support_pitches
    if detail.welded != "both":
        tables["bolts"] = _bolts(seat, support_pitches if detail.welded == "beam" else detail.pitches)
    if detail.welded in ("beam", "support"):
        tables["weld"] = {"leg": detail.welded}
    if not detail.welded and (detail.support_drop or support_pitches != detail.pitches):
        tables["support_bolts"] = _bolts(seat, support_pitches) | {"drop": detail.support_drop}
    if seat.opposite:
        tables["opposite"] = {"bolts": len(seat.opposite.fit.support_bolts), "shared": len(seat.shared)}
    return {name: {key: _tidy(value) for key, value in table.items()} for name, table in tables.items()}


def _tidy(value: Any) -> Any:
    return round(value, 6) if isinstance(value, float) else value


def _dimensions(section: Any) -> Table:
    return {key: getattr(section, key) for key in ("depth", "width", "web", "flange")}


def _first_row_drop(seat: Seat) -> float:
    """With a welded beam leg, the `bolts` table describes the support's rows."""
    return seat.fit.detail.support_drop if seat.fit.detail.welded == "beam" else 0.0


def _beam(seat: Seat) -> Table:
    detail = seat.fit.detail
    table = _dimensions(seat.beam.section)
    table |= {"gap": detail.gap, "first_bolt": detail.first_bolt + _first_row_drop(seat)}
    table |= {key: asdict(cope) for key in ("cope_top", "cope_bottom") if (cope := getattr(detail, key))}
    return table | ({"slope": seat.fit.slope} if seat.fit.slope else {})


def _angle(seat: Seat, angle: Angle) -> Table:
    fit = seat.fit
    bottom, top = fit.extent(angle)
    table: Table = {key: getattr(angle, key) for key in ("thickness", "leg_beam", "leg_support")}
    table |= {"length": top - bottom, "top_edge": angle.top_edge + _first_row_drop(seat)}
    if fit.beam_bolts:
        table["gauge_beam"] = fit.detail.gauge_beam
    if fit.support_bolts:
        table["gauge_support"] = angle.gauge_support
    return table


def _bolts(seat: Seat, pitches: tuple[float, ...]) -> Table:
    detail = seat.fit.detail
    table: Table = {"diameter": detail.diameter, "hole": detail.hole, "rows": len(pitches) + 1}
    if pitches:
        table["pitch"] = min(pitches)
    return table | ({"pitches": pitches} if len(set(pitches)) > 1 else {})


def _support(seat: Seat) -> Table:
    fit, support, own = seat.fit, seat.support, axes(seat.support)
    table = {"kind": seat.kind, "thickness": seat.thickness} | _dimensions(support.section)
    marks = [(y, z) for y, z, _ in fit.support_bolts] or [
        (side * (fit.heel + angle.leg_support), z) for side, angle in fit.sides for z in fit.extent(angle)
    ]
    points = [seat.frame.point((0.0, y, z)) for y, z in marks]
    across = [own.local_point(point)[2] for point in points]
    inner = support.section.depth / 2 - support.section.flange
    clear = (inner - max(across), inner + min(across))
    if seat.kind == "beam-web":
        return table | {"clear_top": clear[0], "clear_bottom": clear[1]}
    if seat.kind == "column-web":
        # Left and right as seen from the beam, which is towards -y and +y of the seat.
        right, left = clear if own.local_direction(seat.frame.y)[2] > 0 else clear[::-1]
        table |= {"clear_left": left, "clear_right": right}
    else:
        table["offset"] = abs(own.local_point(seat.frame.origin)[1])
    heights = [point[2] for point in points]
    edges = {"edge_top": support.end[2] - max(heights), "edge_bottom": min(heights) - support.start[2]}
    return table | {key: edge for key, edge in edges.items() if edge < _NEARBY}
