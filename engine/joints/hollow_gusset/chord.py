"""Limit states where the plate meets the chord."""

from ...codes.nbr8800_1986 import FACTORS, FACTORS_ONLY, TITLE
from ...components.tubes import CHORD, NodeLoad, TubeTerms, brace_name
from ...components.tubes.fasteners import fillet_strength
from ...core.sheet import LimitState
from ...core.terms import PI, Term, cos, given, hypot, maximum, minimum, named, sin
from ...core.text import Text
from .braces import plate_terms
from .joint import GussetJoint

CHORD_WELDS = LimitState("chord_welds", Text("Welds to the chord", "Soldas no banzo"), TITLE)
CHORD_WALL = LimitState(
    "chord_wall",
    Text("Shear of the chord wall along the welds", "Cisalhamento do banzo junto às soldas"),
    FACTORS_ONLY,
)
PLATE_SECTION = LimitState(
    "plate_section",
    Text("Yield of the plate along the chord", "Escoamento da chapa junto ao banzo"),
    FACTORS_ONLY,
)
CHORD_FACE = LimitState(
    "chord_face", Text("Chord face plastification", "Plastificação da face do banzo"), "AISC 360-22 K2"
)
CHORD_RING = LimitState(
    "chord_ring", Text("Bending of the chord as a ring", "Flexão do banzo como anel"), "Blodgett"
)


def utilisations(joint: GussetJoint, load: NodeLoad) -> dict[LimitState, Term]:
    chord, (t, fy, _) = joint.chord.terms(0, CHORD), plate_terms(joint)
    length = given("L", joint.plate.length, "mm", Text("plate: length", "chapa: comprimento"))
    along, across = _delivered(joint, load)
    note = Text("moment at the chord's face", "momento na face do banzo")
    moment = named("M", along * chord.h / 2, "N·mm", note)
    if joint.through:
        flow = hypot(along, across) / (4 * length)
    else:
        # The source covers bending by a 20 % cut in strength, which falls short on plates under 4 d0 long.
        elastic = hypot(along, across + 6 * moment / length) / (2 * length)
        flow = maximum(hypot(along, across) / (0.8 * 2 * length), elastic)
    flow = named("q", flow, "N/mm", Text("force on each fillet", "força em cada filete"))
    direct = (across + 4 * moment / length) / FACTORS.yielding(fy * t * length)
    found = {
        CHORD_WELDS: flow / fillet_strength(joint.weld.size, joint.weld.fw, minimum(fy, chord.fy), "0"),
        CHORD_WALL: flow / FACTORS.shear_yielding(0.6 * chord.fy * chord.t),
        PLATE_SECTION: hypot(direct, along / FACTORS.shear_yielding(0.6 * fy * t * length)),
    }
    face = _face(chord, length, load)
    if joint.through:
        return found | {CHORD_FACE: across / face}
    return found | {
        CHORD_FACE: (across + moment / (0.8 * length)) / face,
        CHORD_RING: _ring(chord, length, moment),
    }


def _delivered(joint: GussetJoint, load: NodeLoad) -> tuple[Term, Term]:
    """What the plate hands to the chord, along it and across it."""
    note = Text("{owner}: angle to the chord", "{owner}: ângulo com o banzo")
    first, second = (
        given(f"θ{number}", brace.angle, "°", note.format(owner=brace_name(number)))
        for number, brace in enumerate(joint.brace, 1)
    )
    n1, n2 = load.brace_force(1), load.brace_force(2)
    step = given(
        "ΔN0", 1000 * abs(load.N0 - load.N0p), "N", Text("change of chord force", "variação no banzo")
    )
    along = maximum(step, abs(n1 * cos(first) - n2 * cos(second)))
    return (
        named("F", along, "N", Text("force along the chord", "força ao longo do banzo")),
        named(
            "P",
            abs(n1 * sin(first) + n2 * sin(second)),
            "N",
            Text("force across the chord", "força transversal ao banzo"),
        ),
    )


def _face(chord: TubeTerms, length: Term, load: NodeLoad) -> Term:
    """K2-2a with φ = 0.9, for a plate on one wall; a through plate is no weaker. Tests reach L = 4 d0."""
    pattern = 5.5 * (1 + 0.25 * minimum(length / chord.h, 4))
    resistance = FACTORS.yielding(chord.fy * chord.t**2 * pattern * load.round_chord_factor(chord))
    return named(
        "PRd", resistance, "N", Text("resistance across the chord", "resistência transversal do banzo")
    )


def _ring(chord: TubeTerms, length: Term, moment: Term) -> Term:
    spread = named("e′", 12 * chord.t, "mm", Text("spread beyond the plate", "espraiamento além da chapa"))
    peak = 6 * moment / ((length + spread) * (length + 2 * spread))
    line = named("fb", peak, "N/mm", Text("peak radial load", "carga radial máxima"))
    bending = named(
        "Mr", line * (chord.h - chord.t) / (2 * PI), "N·mm/mm", Text("ring moment", "momento no anel")
    )
    return named("σ", 6 * bending / chord.t**2, "MPa", Text("ring stress", "tensão no anel")) / chord.fy
