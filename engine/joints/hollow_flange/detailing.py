"""The ranges of validity of the three patterns, and the rules for bolts and welds."""

from collections.abc import Iterator

from ...codes.nbr8800_1986 import SMALLEST_BOLT
from ...components.tubes import Limit, fillet_size
from ...core.result import Finding
from ...core.text import Text
from ...solids.hardware import hardware
from .joint import HARDWARE, Flange


def validity(joint: Flange) -> Iterator[Limit]:
    bolts = joint.bolts
    yield Limit(Text("Bolt diameter", "Diâmetro do parafuso"), bolts.diameter, SMALLEST_BOLT, unit="mm")
    if joint.pattern == "circular":
        yield Limit(Text("Number of bolts", "Número de parafusos"), joint.count, 3)
        yield Limit("e1 (bolts.distance)", bolts.distance, 1.5 * bolts.diameter, 2 * bolts.diameter, "mm")
        yield Limit("e2 (bolts.edge)", bolts.e2, bolts.distance, bolts.distance, "mm")
    for row in joint.rows:
        what = Text("First to last bolt of a face", "Do primeiro ao último parafuso de uma face")
        yield Limit(what, row.span, most=row.side, unit="mm")
    if joint.pattern == "two-sided":
        yield Limit(Text("Plate thickness", "Espessura da chapa"), joint.plate.thickness, 12, 26, "mm")


def findings(joint: Flange) -> Iterator[Finding]:
    bolts, d = joint.bolts, joint.bolts.diameter
    least = (3 if joint.pattern == "circular" else HARDWARE.least_pitch_ratio) * d
    what = Text("Bolt spacing", "Espaçamento entre furos")
    yield Limit(what, joint.spacing, least, unit="mm").finding("least_spacing", "rule", "NBR 8800")
    what = Text("Edge distance", "Distância à borda")
    edge = Limit(what, bolts.e2, HARDWARE.least_edge_distance(d, sawn=False), unit="mm")
    yield edge.finding("least_edge", "rule", "NBR 8800")
    room = bolts.distance - joint.weld.size - hardware(d).corners
    what = Text("Room between nut and weld", "Folga entre a porca e a solda")
    yield Limit(what, room, 0, unit="mm").graded("nut_clearance", Limit(what, room, 5, unit="mm"))
    yield fillet_size(joint.weld.size, joint.tube.thickness, joint.plate.thickness)
    if joint.pattern == "circular":
        what = Text("Number of bolts, by NBR 16239", "Número de parafusos, pela NBR 16239")
        yield Limit(what, joint.count, 5).finding("least_bolts", "advice", "NBR 16239")
