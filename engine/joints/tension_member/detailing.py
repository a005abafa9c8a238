"""Slenderness, spacing, edge distances and weld sizes."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal

from ...components.detailing import largest_edge, largest_pitch, least_edge
from ...components.fillets import largest_fillet
from ...core.result import Finding
from ...core.text import Text
from . import section
from .ends import Bolts, Weld
from .holes import Strip, hole_length, hole_width, table_width
from .joint import TensionMember
from .member import CODE, Member

_AT_LEAST = Text(
    "{what} is {value:.1f} mm; the least is {limit:.1f} mm",
    "{what}: {value:.1f} mm; o mínimo é {limit:.1f} mm",
)
_AT_MOST = Text(
    "{what} is {value:.1f} mm; the most is {limit:.1f} mm",
    "{what}: {value:.1f} mm; o máximo é {limit:.1f} mm",
)
_REQUIREMENTS: dict[str, tuple[Literal["rule", "advice"], Text, Text, str]] = {
    "least_spacing": ("rule", _AT_LEAST, Text("Bolt spacing", "Espaçamento entre furos"), "6.3.9"),
    "least_clear": (
        "rule",
        _AT_LEAST,
        Text("Clear distance between holes", "Distância livre entre furos"),
        "6.3.9",
    ),
    "most_hole": ("rule", _AT_MOST, Text("Hole size", "Diâmetro do furo"), "6.3.6"),
    "most_pitch": ("rule", _AT_MOST, Text("Pitch", "Espaçamento longitudinal"), "6.3.10"),
    # The figure for a sawn end is advice, since how the end is cut is not known.
    "least_end": ("advice", _AT_LEAST, Text("End distance", "Distância à extremidade"), "6.3.11"),
    "least_edge": ("advice", _AT_LEAST, Text("Edge distance", "Distância à borda"), "6.3.11"),
    "least_to_any_edge": (
        "rule",
        _AT_LEAST,
        Text("Distance to the nearest edge", "Distância à borda mais próxima"),
        "6.3.11",
    ),
    "most_edge": (
        "rule",
        _AT_MOST,
        Text("End or edge distance", "Distância à extremidade ou borda"),
        "6.3.12",
    ),
    "least_weld_length": ("rule", _AT_LEAST, Text("Weld length", "Comprimento da solda"), "6.2.6.2"),
    # The thinner part sets this one, and the gusset is not known.
    "least_weld_size": ("advice", _AT_LEAST, Text("Fillet leg", "Perna do filete"), "6.2.6.2"),
    # A larger leg is allowed where the drawing calls for it to be built out.
    "most_weld_size": (
        "advice",
        _AT_MOST,
        Text("Fillet leg along an edge", "Perna do filete na borda"),
        "6.2.6.2",
    ),
}


def findings(joint: TensionMember, strips: Sequence[Strip]) -> tuple[Finding, ...]:
    found = list(_slenderness(joint.member))
    if joint.bolts:
        found += _bolts(joint.member, joint.bolts, strips)
    if joint.weld:
        found += _welds(joint.member, joint.weld)
    return tuple(found)


def minimum_force(resistance: float) -> Finding:
    """From the resistance of the bolts or welds, in kN."""
    message = Text(
        "The connection resists {value:.1f} kN; except in purlins, girts and lacing, the least is {limit} kN",
        "A ligação resiste a {value:.1f} kN; exceto em terças, travessas e travejamentos, "
        "o mínimo é {limit} kN",
    )
    least = CODE.minimum_force
    return Finding(
        "minimum_force",
        "advice",
        resistance >= least,
        message.format(value=resistance, limit=least),
        "6.1.5.2",
    )


def _limit(name: str, value: float, limit: float) -> Finding:
    kind, sentence, what, clause = _REQUIREMENTS[name]
    margin = value - limit if sentence is _AT_LEAST else limit - value
    message = sentence.format(what=what, value=float(value), limit=float(limit))
    return Finding(name, kind, margin > -1e-6, message, clause)


def _slenderness(member: Member) -> Iterator[Finding]:
    ratio, limit = section.slenderness(member), member.slenderness_limit
    if ratio is not None and not member.pretensioned:
        message = Text(
            "Slenderness L/r is {ratio:.0f}; the recommended limit is {limit}",
            "O índice de esbeltez L/r é {ratio:.0f}; o limite recomendado é {limit}",
        )
        yield Finding(
            "slenderness", "advice", ratio <= limit, message.format(ratio=ratio, limit=limit), "5.2.8"
        )


def _bolts(member: Member, bolts: Bolts, strips: Sequence[Strip]) -> Iterator[Finding]:
    d, standard = bolts.diameter, CODE.standard_hole(bolts.diameter)
    if bolts.hole:
        # Holes are drawn in whole millimetres.
        yield _limit("most_hole", bolts.hole, math.ceil(table_width(d, "oversize")))
    spacing = min(strip.least_spacing for strip in strips)
    if spacing < math.inf:
        yield _limit("least_spacing", spacing, CODE.least_pitch_ratio * d)
        yield _limit("least_clear", min(_clear_distance(bolts, strip) for strip in strips), d)
    lines = [(line, strip.thickness) for strip in strips for _, line in strip.lines]
    if pitches := [(line.pitch or 0.0, largest_pitch(t)) for line, t in lines if line.count > 1]:
        yield _limit("most_pitch", *max(pitches, key=lambda pair: pair[0] - pair[1]))

    # An enlarged hole keeps the clear distance that a standard one would have.
    extra_along, extra_across = (
        max(size - standard, 0) / 2 for size in (hole_length(bolts), hole_width(bolts))
    )
    least_end = CODE.least_edge_distance(d, sawn=True) + extra_along
    yield _limit("least_end", min(line.end for line, _ in lines), least_end)
    if edges := [distance for strip in strips for distance in strip.edge_distances]:
        yield _limit(
            "least_edge", min(edges), CODE.least_edge_distance(d, sawn=member.shape == "plate") + extra_across
        )
    nearest = min([*(line.end - extra_along for line, _ in lines), *(edge - extra_across for edge in edges)])
    yield _limit("least_to_any_edge", nearest, least_edge(d, CODE, sawn=False))
    farthest = [
        (
            max([min(line.end for _, line in strip.lines), *strip.edge_distances]),
            largest_edge(strip.thickness),
        )
        for strip in strips
    ]
    yield _limit("most_edge", *max(farthest, key=lambda pair: pair[0] - pair[1]))


def _clear_distance(bolts: Bolts, strip: Strip) -> float:
    """A slot is a round hole drawn out across the force."""
    size = hole_length(bolts)
    drawn, holes = hole_width(bolts) - size, strip.holes
    gaps = (
        math.hypot(max(abs(a[0] - b[0]) - drawn, 0), a[1] - b[1])
        for i, a in enumerate(holes)
        for b in holes[:i]
    )
    return min(gaps, default=math.inf) - size


def _welds(member: Member, weld: Weld) -> Iterator[Finding]:
    element = weld.element_of(member)
    t = section.thickness_of(member, element)
    shortest = min(weld.lengths, default=weld.transverse)
    yield _limit("least_weld_length", shortest, max(4 * weld.size, 40))
    yield _limit("least_weld_size", weld.size, CODE.least_fillet(t))
    if element in ("leg", "plate", "flanges"):
        yield _limit("most_weld_size", weld.size, largest_fillet(t))
