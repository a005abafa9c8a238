"""The detailing rules, which fail a connection, and the advice, which warns."""

from collections.abc import Iterator
from typing import Literal

from ... import mechanics
from ...codes import AISC360_22, Code
from ...core.result import Finding
from ...core.text import Text
from .geometry import cope_depths, end_distances, support_reach, web_fastening
from .joint import Angle, Bolts, DoubleAngle
from .states.welds import effective_size

# Inch sizes rounded to millimetres must not trip a limit that they were drawn to.
_TOLERANCE = 0.05
_COMPARISON = Text("{what} {value:.4g} {sign} {limit:.4g} mm", "{what} {value:.4g} {sign} {limit:.4g} mm")
# Table 14 allows 32 mm, which is 1¼ in, at the sawn ends of cleats, whatever the bolt from 22 to 24 mm.
_CLEAT_END, _CLEAT_END_UP_TO = 31.75, 24.0

# Id: kind, what is limited, clause of NBR 8800, clause of AISC 360.
_CHECKS: dict[str, tuple[Literal["rule", "advice"], Text, str, str]] = {
    "pitch_min": ("rule", Text("least pitch:", "espaçamento mínimo:"), "6.3.9", "J3.4"),
    "pitch_max": ("rule", Text("largest pitch:", "espaçamento máximo:"), "6.3.10", "J3.6"),
    "edge_max": ("rule", Text("largest edge distance:", "distância máxima à borda:"), "6.3.12", "J3.6"),
    "weld_min": ("rule", Text("least fillet:", "perna mínima do filete:"), "6.2.6.2.1", "J2.2b"),
    "weld_max": (
        "advice",
        Text("largest fillet that counts:", "perna máxima considerada:"),
        "6.2.6.2.2",
        "J2.2b",
    ),
    "pitch_preferred": (
        "advice",
        Text("preferred pitch, 3d:", "espaçamento preferível, 3d:"),
        "6.3.9",
        "J3.4",
    ),
    "edge_min": ("advice", Text("least edge distance:", "distância mínima à borda:"), "6.3.11", "J3.5"),
    "flange_clearance": (
        "advice",
        Text("outer bolt to the beam's flange:", "do parafuso à mesa da viga:"),
        "",
        "",
    ),
    "cross_gauge": (
        "advice",
        Text("beam's centre to the support bolts:", "do eixo da viga aos furos do apoio:"),
        "",
        "",
    ),
    "ductility": (
        "advice",
        Text("thickest ply that lets the joint rotate:", "maior espessura que permite rotação:"),
        "",
        "",
    ),
    "angle_length": (
        "advice",
        Text(
            "angle length against half the beam's depth:",
            "comprimento da cantoneira ante meia altura da viga:",
        ),
        "",
        "",
    ),
    "wrench": ("advice", Text("room for the wrench:", "espaço para a chave:"), "", ""),
    "eccentricity": (
        "advice",
        Text(
            "gauge for which bolt eccentricity may be left out:",
            "gabarito que permite desprezar a excentricidade:",
        ),
        "",
        "",
    ),
}
# Check, what the joint has, and the least or the most that it should have.
_Limit = tuple[str, float, Literal["≥", "≤"], float]


def check_detailing(joint: DoubleAngle, code: Code) -> tuple[Finding, ...]:
    """One finding per check, for the place where it is tightest."""
    tightest: dict[str, tuple[float, _Limit]] = {}
    for angle in joint.angles:
        for limit in _limits(joint, angle, code):
            check, value, sign, bound = limit
            margin = value - bound if sign == "≥" else bound - value
            if check not in tightest or margin < tightest[check][0]:
                tightest[check] = (margin, limit)
    findings = [_finding(*tightest[check], code) for check in _CHECKS if check in tightest]
    rows = [bolts.rows for bolts in (joint.beam_leg_bolts, joint.support_leg_bolts) if bolts]
    message = Text("2 to 9 rows of bolts: {rows}", "de 2 a 9 linhas de parafusos: {rows}")
    unusual = [count for count in rows if not 2 <= count <= 9]
    return (*findings, Finding("rows", "advice", not unusual, message.format(rows=(unusual or rows)[0])))


def _finding(margin: float, limit: _Limit, code: Code) -> Finding:
    check, value, sign, bound = limit
    kind, what, nbr_clause, aisc_clause = _CHECKS[check]
    ok = margin >= -_TOLERANCE
    shown = sign if ok else {"≥": "<", "≤": ">"}[sign]
    message = _COMPARISON.format(what=what, value=float(value), sign=shown, limit=float(bound))
    return Finding(check, kind, ok, message, aisc_clause if code is AISC360_22 else nbr_clause)


def _limits(joint: DoubleAngle, angle: Angle, code: Code) -> Iterator[_Limit]:
    beam = joint.beam
    yield "angle_length", angle.length, "≥", beam.depth / 2
    if (bolts := joint.beam_leg_bolts) and angle.gauge_beam:
        yield from _leg_limits(angle, bolts, angle.leg_beam, angle.gauge_beam, 0.0, beam.web, code)
        yield "edge_min", angle.gauge_beam - beam.gap, "≥", least_edge(bolts.diameter, code, sawn=True)
        highest, lowest = web_fastening(joint, angle)
        for distance, cope in zip((highest, beam.depth - lowest), cope_depths(joint), strict=True):
            yield "flange_clearance", distance - beam.flange, "≥", 1.5 * bolts.diameter
            if cope:
                yield "edge_min", distance - cope, "≥", least_edge(bolts.diameter, code, sawn=False)
        yield "ductility", beam.web, "≤", bolts.diameter / 2 + 1.5
        yield "eccentricity", angle.gauge_beam, "≤", 76.2
    if (bolts := joint.support_leg_bolts) and angle.gauge_support:
        # The beam's web is no ply of these bolts, but the method keeps one limit for a common pitch.
        ply = joint.support.thickness if joint.support_bolts or joint.weld else beam.web
        yield from _leg_limits(
            angle, bolts, angle.leg_support, angle.gauge_support, joint.support_drop, ply, code
        )
        yield "cross_gauge", support_reach(joint, angle), "≤", 65.0
    if weld := joint.weld:
        other = beam.web if weld.leg == "beam" else joint.support.thickness
        yield "weld_min", weld.size, "≥", mechanics.least_fillet(min(angle.thickness, other))
        yield "weld_max", weld.size, "≤", effective_size(joint, angle)


def _leg_limits(
    angle: Angle, bolts: Bolts, leg: float, gauge: float, drop: float, other_ply: float, code: Code
) -> Iterator[_Limit]:
    d, ends = bolts.diameter, end_distances(angle, bolts, drop)
    if bolts.spacings:
        yield "pitch_min", min(bolts.spacings), "≥", code.least_pitch_ratio * d
        yield "pitch_preferred", min(bolts.spacings), "≥", 3 * d
        yield "pitch_max", max(bolts.spacings), "≤", min(24 * min(other_ply, angle.thickness), 300)
    yield "edge_max", max(*ends, leg - gauge), "≤", min(12 * angle.thickness, 150)
    yield "edge_min", min(ends), "≥", least_edge(d, code, sawn=True)
    yield "edge_min", leg - gauge, "≥", least_edge(d, code, sawn=False)
    yield "ductility", angle.thickness, "≤", d / 2 + 1.5
    yield "wrench", gauge - angle.thickness, "≥", 1.5 * d


def least_edge(diameter: float, code: Code, *, sawn: bool) -> float:
    tabulated = code.least_edge_distance(diameter, sawn=sawn)
    if diameter <= _CLEAT_END_UP_TO:
        tabulated = min(tabulated, _CLEAT_END)
    return max(tabulated, 1.25 * diameter)
