"""The ranges within which the formulas were tested."""

import math
from collections.abc import Iterator, Sequence

from ...codes.nbr8800_1986 import ELASTIC_MODULUS
from ...components.tubes import Limit, NodeLoad, Tube, outside
from ...core.result import Finding
from ...core.text import Text, joined
from .joint import KJoint

# AISC 360-22 K3: the joint is a plain K while the components normal to the chord agree this well.
_BALANCE = 0.20


def joint_problem(joint: KJoint) -> Text | None:
    first, second = joint.brace
    if first.is_round != second.is_round or (joint.chord.is_round and not first.is_round):
        return Text(
            "The rules cover round braces on a round chord, and two braces of one shape on a rectangular one.",
            "As regras cobrem diagonais circulares em banzo circular, e duas diagonais de mesma forma em "
            "banzo retangular.",
        )
    by_chord = _round_chord if joint.chord.is_round else _rectangular_chord
    return outside([*_every_joint(joint), *by_chord(joint)])


def load_problem(joint: KJoint, load: NodeLoad) -> Text | None:
    if load.N1 * load.N2 > 0:
        return Text(
            "A K joint needs one brace in tension and the other in compression.",
            "Uma ligação K requer uma diagonal tracionada e a outra comprimida.",
        )
    if slender := outside(_compressed_braces(joint, load)):
        return slender
    index = heavier_brace(joint, load)
    if index is not None and (beyond := outside(_single_brace(joint, index))):
        lead = Text(
            "The braces are over 20 % out of balance, and the excess needs a Y or X joint.",
            "As diagonais têm mais de 20 % de desequilíbrio, e o excesso requer uma ligação Y ou X.",
        )
        return joined([lead, beyond], " ")
    return None


def heavier_brace(joint: KJoint, load: NodeLoad) -> int | None:
    """The index of the brace whose push or pull on the chord the other fails to balance, if there is one."""
    normal = [abs(force) * brace.sin for force, brace in zip(load.braces, joint.brace, strict=True)]
    return normal.index(max(normal)) if min(normal) < (1 - _BALANCE) * max(normal) else None


def _members(joint: KJoint) -> Iterator[tuple[int, Tube]]:
    return enumerate((joint.chord, *joint.brace))


def _sides(tube: Tube, number: int) -> list[tuple[str, float]]:
    return [(f"d{number}", tube.h)] if tube.is_round else [(f"b{number}", tube.b), (f"h{number}", tube.h)]


def _every_joint(joint: KJoint) -> Iterator[Limit]:
    chord = joint.chord
    yield Limit("e/d0" if chord.is_round else "e/h0", joint.eccentricity / chord.h, -0.55, 0.25)
    for number, tube in _members(joint):
        yield Limit(f"fy{number}", tube.fy, most=360, unit="MPa")
        yield Limit(f"t{number}", tube.thickness, 2.5, math.inf if number else 25, "mm")
    for number, brace in enumerate(joint.brace, 1):
        yield Limit(f"θ{number}", brace.angle, 30, 90, "°")
    if not joint.overlaps:
        yield Limit("g", joint.gap, sum(brace.thickness for brace in joint.brace), unit="mm")
        return
    upper, lower = joint.brace[joint.upper], joint.brace[1 - joint.upper]
    i, j = joint.upper + 1, 2 - joint.upper
    yield Limit("λov", joint.overlap_ratio, 0.25, 1)
    yield Limit(f"t{i}/t{j}", upper.thickness / lower.thickness, most=1)
    if upper.fy != lower.fy:
        yield Limit(
            f"t{i}·fy{i}/(t{j}·fy{j})", upper.thickness * upper.fy / (lower.thickness * lower.fy), most=1
        )


def _round_chord(joint: KJoint) -> Iterator[Limit]:
    for number, tube in _members(joint):
        yield Limit(f"d{number}/t{number}", tube.h / tube.thickness, 10, 50)
        if number:
            yield Limit(f"d{number}/d0", tube.h / joint.chord.h, 0.2, 1)


def _rectangular_chord(joint: KJoint) -> Iterator[Limit]:
    chord, beta = joint.chord, joint.beta
    square_with_gap = chord.h == chord.b and not joint.overlaps
    yield Limit("h0/b0", chord.h / chord.b, 0.5, 2)
    for symbol, side in _sides(chord, 0):
        least = 15 if square_with_gap else -math.inf
        yield Limit(f"{symbol}/t0", side / chord.thickness, least, 40 if joint.overlaps else 35)
    narrowest = 0.25 if joint.overlaps else 0.1 + 0.01 * chord.b / chord.thickness
    for number, brace in enumerate(joint.brace, 1):
        for symbol, side in _sides(brace, number):
            yield Limit(f"{symbol}/t{number}", side / brace.thickness, most=50 if brace.is_round else 35)
        if brace.is_round:
            yield Limit(f"d{number}/b0", brace.b / chord.b, max(narrowest, 0.4), 0.8)
        else:
            yield Limit(f"b{number}/b0", brace.b / chord.b, narrowest, 1)
            yield Limit(f"h{number}/b0", brace.h / chord.b, narrowest)
            yield Limit(f"h{number}/b{number}", brace.h / brace.b, 0.5, 2)
    widths = [brace.b for brace in joint.brace]
    if joint.overlaps:
        yield Limit(
            f"b{joint.upper + 1}/b{2 - joint.upper}", widths[joint.upper] / widths[1 - joint.upper], 0.75
        )
        return
    yield Limit("β", beta, 0.35, 1)
    yield Limit("g", joint.gap, 0.5 * (1 - beta) * chord.b, 1.5 * (1 - beta) * chord.b, "mm")
    if square_with_gap:
        yield Limit("min(b1; b2)/max(b1; b2)", min(widths) / max(widths), 0.63)


def _compressed_braces(joint: KJoint, load: NodeLoad) -> Iterator[Limit]:
    for number, (brace, force) in enumerate(zip(joint.brace, load.braces, strict=True), 1):
        if force < 0 and not joint.chord.is_round:
            factor = 1.5 if brace.is_round else 1.1 if joint.overlaps else 1.25
            for symbol, side in _sides(brace, number):
                what = Text("{ratio} in compression", "{ratio} na compressão").format(
                    ratio=f"{symbol}/t{number}"
                )
                yield Limit(what, side / brace.thickness, most=factor * math.sqrt(ELASTIC_MODULUS / brace.fy))


def _single_brace(joint: KJoint, index: int) -> Iterator[Limit]:
    chord = joint.chord
    if chord.is_round:
        yield Limit("d0/t0", chord.h / chord.thickness, most=40)
        return
    yield Limit(f"b{index + 1}/b0", joint.brace[index].b / chord.b, 0.25, 0.85)
    for symbol, side in _sides(chord, 0):
        yield Limit(f"{symbol}/t0", side / chord.thickness, most=35)


def newer_limits(joint: KJoint, loads: Sequence[NodeLoad]) -> Iterator[Finding]:
    """Where today's standards have narrowed a range. The joint is still checked."""
    chord = joint.chord

    def advice(name: str, limit: Limit, clause: str = "AISC 360-22 K3") -> Finding:
        message = Text("By {clause}: {limit}", "Pela {clause}: {limit}").format(
            clause=clause, limit=limit.text
        )
        return Finding(name, "advice", limit.ok, message, clause)

    yield advice("ductility", Limit("fy/fu", max(tube.fy / tube.fu for _, tube in _members(joint)), most=0.8))
    narrowest = min(brace.b for brace in joint.brace) / chord.b
    if chord.is_round:
        if not joint.overlaps:
            yield advice("brace_width", Limit("min(d1; d2)/d0", narrowest, 0.4))
        for number, brace in enumerate(joint.brace, 1):
            if any(load.braces[number - 1] < 0 for load in loads):
                limit = Limit(
                    f"d{number}/t{number}", brace.h / brace.thickness, most=0.05 * 200_000 / brace.fy
                )
                yield advice(f"brace_{number}_wall", limit)
    elif joint.overlaps:
        yield advice("chord_face_wall", Limit("b0/t0", chord.b / chord.thickness, most=30))
        yield advice("chord_side_wall", Limit("h0/t0", chord.h / chord.thickness, most=35))
    else:
        yield advice("brace_width", Limit("min(b1; b2)/b0", narrowest, 0.35), "EN 1993-1-8")
