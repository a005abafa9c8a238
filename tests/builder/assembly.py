"""Turns a description into placed parts."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from .description import End, Export, Member, Model
from .fittings import Fittings, fittings
from .seats import Seat, axes
from .solids import Part, Prism, Solid, box
from .space import ORIGIN, Frame, Vector, X, Y

Seats = Mapping[tuple[str, End], Seat]

_CONCRETE = "Concrete C30"


def assemble(model: Model, seats: Seats, export: Export) -> list[Part]:
    """The members in their order, then everything else."""
    known: dict[object, Fittings] = {}
    cuts: dict[str, list[Prism]] = defaultdict(list)
    small: list[Part] = []
    for seat in seats.values():
        leads = seat.opposite is None or seat.key < seat.opposite.key
        key = (seat.fit, seat.thickness, tuple(seat.shared.items()), leads)
        found = known.get(key)
        if found is None:
            found = known[key] = fittings(seat.fit, seat.thickness, seat.shared, leads, export)
        for member, own in ((seat.beam, found.beam_cuts), (seat.support, found.support_cuts)):
            cuts[member.name] += (cut._replace(frame=seat.frame.place(cut.frame)) for cut in own)
        for part in found.parts:
            frame = seat.frame.place(part.frame)
            small += _placed(part, frame, seat.beam.storey, split=export.bolts != "group")
    members = [_member(member, seats, cuts[member.name], export.fillets) for member in model.members]
    padstone = (Solid(box(Frame(), (-150, -150, -200), (150, 150, 0))),)
    pads = [
        Part("footing", "Padstone", "", _CONCRETE, Frame(at), padstone, model.storeys[0][0])
        for at in model.bearings
    ]
    return members + small + (list(_concrete(model)) if export.concrete else []) + pads


def end_point(member: Member, end: End, seats: Seats) -> Vector:
    """Where the steel ends, on the member's axis."""
    seat = seats.get((member.name, end))
    return seat.beam_end if seat else getattr(member, end)


def _placed(part: Part, frame: Frame, storey: str, split: bool) -> Iterator[Part]:
    places = [(frame.moved(copy), (ORIGIN,)) for copy in part.copies] if split else [(frame, part.copies)]
    for place, copies in places:
        yield Part(part.role, part.name, part.tag, part.material, place, part.solids, storey, copies)


def _member(member: Member, seats: Seats, cuts: list[Prism], fillets: bool) -> Part:
    start, end = end_point(member, "start", seats), end_point(member, "end", seats)
    frame = axes(member)._replace(origin=start)
    section = member.section if fillets else member.section._replace(radius=0.0)
    before, after = (_plumb_cut_allowance(seats.get((member.name, e))) for e in ("start", "end"))
    # A channel's web, not its bounding box, lies on the work line.
    aside = (section.width - section.web) / 2 if section.shape == "U" else 0.0
    length = round(before + math.dist(start, end) + after, 6)
    body = Prism(section, Frame.of((-before, aside, 0.0), Y, X), length)
    solid = Solid(body, tuple(cut._replace(frame=frame.localise(cut.frame)) for cut in cuts))
    return Part(member.role, member.name, member.tag, member.grade, frame, (solid,), member.storey)


def _plumb_cut_allowance(seat: Seat | None) -> float:
    if seat is None or not seat.fit.slope:
        return 0.0
    return math.ceil(seat.fit.section.depth / 2 * abs(math.tan(math.radians(seat.fit.slope)))) + 1.0


def _concrete(model: Model) -> Iterator[Part]:
    for storey, _ in model.storeys:
        beams = [m for m in model.members if m.role == "beam" and m.storey == storey]
        if beams:
            xs, ys = ([point[i] for m in beams for point in (m.start, m.end)] for i in (0, 1))
            top = max(max(m.start[2], m.end[2]) + m.section.depth / 2 for m in beams)
            slab = Solid(box(Frame(), (min(xs) - 300, min(ys) - 300, 0), (max(xs) + 300, max(ys) + 300, 120)))
            yield Part("slab", f"Slab {storey}", "", _CONCRETE, Frame((0.0, 0.0, top)), (slab,), storey)
    pad = (Solid(box(Frame(), (-600, -600, -500), (600, 600, 0))),)
    for column in (m for m in model.members if m.role == "column"):
        yield Part(
            "footing", f"Footing {column.name}", "", _CONCRETE, Frame(column.start), pad, column.storey
        )
