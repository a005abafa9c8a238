"""Where the bolts of an end lie, element by element, and the worst chain through their holes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...core.errors import JointError
from ...core.text import Text
from . import section
from .ends import Bolts, Element, Line
from .member import CODE, Member

_INCH = 25.4


@dataclass(frozen=True, slots=True)
class Strip:
    """A flat part of one piece: a leg, a plate, a web or half a flange."""

    element: Element
    thickness: float
    copies: int  # in one piece
    # Of the piece's force, for all copies together. Connected elements share it by their areas.
    share: float
    # By increasing position across the strip.
    lines: tuple[tuple[float, Line], ...]
    # The positions of its free edges; None where it joins another element.
    edges: tuple[float | None, float | None]

    @property
    def bolts(self) -> int:
        return sum(line.count for _, line in self.lines)

    @property
    def holes(self) -> list[tuple[float, float]]:
        """Across and along the force."""
        return [
            (across, line.end + index * (line.pitch or 0.0))
            for across, line in self.lines
            for index in range(line.count)
        ]

    @property
    def edge_distances(self) -> list[float]:
        outer = (self.lines[0][0], self.lines[-1][0])
        return [
            abs(edge - across) for edge, across in zip(self.edges, outer, strict=True) if edge is not None
        ]

    @property
    def least_spacing(self) -> float:
        """Between any two centres; infinite for a single bolt."""
        holes = self.holes
        return min((math.dist(a, b) for i, a in enumerate(holes) for b in holes[:i]), default=math.inf)


def hole_length(bolts: Bolts) -> float:
    """Along the force."""
    return hole_width(bolts) if bolts.hole_type == "oversize" else bolts.hole_size(CODE)


def hole_width(bolts: Bolts) -> float:
    """Across the force."""
    if bolts.hole_type == "standard":
        return bolts.hole_size(CODE)
    return max(table_width(bolts.diameter, bolts.hole_type), bolts.hole_size(CODE))


def table_width(d: float, hole_type: str) -> float:
    """The largest that NBR 8800 Table 12 allows."""
    eighths = d / _INCH * 8
    if abs(eighths - round(eighths)) < 0.01:
        sixteenths = (3, 4) if eighths < 7.5 else (4, 5) if eighths < 8.5 else (5, 6)
        oversize, short_slot = (count * _INCH / 16 for count in sixteenths)
    else:
        oversize, short_slot = (5.0, 6.0) if d <= 24 else (6.0, 8.0) if d <= 27 else (8.0, 9.5)
    widths = {"oversize": d + oversize, "short-slot": d + short_slot, "long-slot": 2.5 * d}
    return widths.get(hole_type, CODE.standard_hole(d))


def strips_of(member: Member, bolts: Bolts) -> tuple[Strip, ...]:
    """Raises JointError if the holes do not fit."""
    placed: dict[Element, list[tuple[float, Line]]] = {}
    for number, line in enumerate(bolts.line, 1):
        element = line.element_of(member)
        placed.setdefault(element, []).extend(_place(member, bolts, line, f"bolts.line[{number}]"))
    areas = {element: _area(member, element) for element in placed}
    strips = []
    for element, lines in placed.items():
        lines.sort(key=lambda entry: entry[0])
        if any(second[0] - first[0] <= hole_width(bolts) for first, second in pairwise(lines)):
            problem = Text(
                "has lines less than a hole's width apart; check each gauge",
                "tem linhas afastadas de menos que a largura de um furo; verifique cada gauge",
            )
            raise JointError("bolts.line", problem)
        low, high = _flat(member, element)
        strips.append(
            Strip(
                element=element,
                thickness=section.thickness_of(member, element),
                copies=4 if element == "flanges" else 1,
                share=areas[element] / sum(areas.values()),
                lines=tuple(lines),
                edges=(low if element == "plate" else None, None if element == "web" else high),
            )
        )
    return tuple(strips)


def _flat(member: Member, element: Element) -> tuple[float, float]:
    """The gauges between which an element is flat."""
    size, radius = member.size, member.radius or 0.0
    match element:
        case "leg" | "other-leg":
            return size("thickness"), size(element.replace("-", "_"))
        case "plate":
            return 0.0, size("width")
        case "flanges":
            return size("web") / 2 + radius, size("width") / 2
        case "web":
            half = size("depth") / 2 - size("flange") - radius
            return -half, half


def _area(member: Member, element: Element) -> float:
    if member.shape != "i":
        return _flat(member, element)[1] * member.size("thickness")
    flanges = 2 * member.size("width") * member.size("flange")
    return flanges if element == "flanges" else section.area(member) - flanges


def _place(member: Member, bolts: Bolts, line: Line, key: str) -> list[tuple[float, Line]]:
    element = line.element_of(member)
    low, high = _flat(member, element)
    gauge = (low + high) / 2 if line.gauge is None else line.gauge
    half = hole_width(bolts) / 2
    if not low + half < gauge < high - half:
        problem = Text(
            "puts the {width} mm holes outside the flat part, which runs from {low:.1f} to {high:.1f} mm",
            "põe os furos de {width} mm fora da parte plana, que vai de {low:.1f} a {high:.1f} mm",
        )
        raise JointError(f"{key}.gauge", problem.format(width=2 * half, low=low, high=high))
    if line.end <= hole_length(bolts) / 2:
        raise JointError(f"{key}.end", Text("puts a hole through the end", "põe um furo na extremidade"))
    if line.count > 1 and (line.pitch or 0.0) <= hole_length(bolts):
        raise JointError(f"{key}.pitch", Text("makes the holes overlap", "faz os furos se sobreporem"))
    return [(gauge, line), (-gauge, line)] if element == "web" and gauge else [(gauge, line)]


def unfolded(strips: Sequence[Strip]) -> list[tuple[float, float]]:
    """The holes of an angle laid flat along its mid-thickness, from the heel."""
    return [
        ((across - strip.thickness / 2) * (1 if strip.element == "leg" else -1), along)
        for strip in strips
        for across, along in strip.holes
    ]


def worst_chain(holes: Sequence[tuple[float, float]], width: float) -> list[tuple[float, float]]:
    """The holes, in order across the force, that take most from the section: Σwidth − Σs²/4g."""
    best: list[tuple[float, list[tuple[float, float]]]] = []
    for hole in sorted(holes):
        extended = [
            (loss - (hole[1] - chain[-1][1]) ** 2 / (4 * (hole[0] - chain[-1][0])), chain)
            for loss, chain in best
            if chain[-1][0] < hole[0]
        ]
        loss, chain = max([(0.0, []), *extended], key=lambda option: option[0])
        best.append((loss + width, [*chain, hole]))
    return max(best, key=lambda option: option[0])[1]
