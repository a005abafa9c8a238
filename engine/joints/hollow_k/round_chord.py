"""Resistances on a round chord. They are design values already."""

from ...core.terms import PI, ROOT3, Term, exp, minimum, named
from ...core.text import Text
from .node import CHORD_FACE, PUNCHING, BraceTerms, Node, Resistances


def resistances(node: Node) -> Resistances:
    chord, gamma = node.chord, node.gamma
    spacing = gamma**0.2 * (1 + 0.024 * gamma**1.2 / (1 + exp(node.gap / (2 * chord.t) - 1.33)))
    kg = named(
        "kg", spacing, "", Text("factor for the gap or overlap", "fator de afastamento ou sobreposição")
    )
    normal = chord.fy * chord.t**2 * (1.8 + 10.2 * _beta(node)) * kg * node.load.round_chord_factor(chord)
    found = {CHORD_FACE: {brace.number: brace.resistance("pl", normal / brace.sin) for brace in node.braces}}
    # A brace wider than the bore bears on the chord's sides and cannot punch through.
    narrow = [brace for brace in node.braces if brace.tube.h <= chord.h - 2 * chord.t]
    if narrow and not node.joint.overlaps:
        found[PUNCHING] = {brace.number: _punching(node, brace) for brace in narrow}
    return found


def _beta(node: Node) -> Term:
    """The source takes the mean diameter and later standards that of the strut; the smaller is safe by both."""
    first, second = (brace.tube.h for brace in node.braces)
    struts = [brace.tube.h for brace, force in zip(node.braces, node.load.braces, strict=True) if force <= 0]
    note = Text("width ratio", "relação entre larguras")
    return named("β", minimum((first + second) / 2, *struts) / node.chord.h, "", note)


def _punching(node: Node, brace: BraceTerms) -> Term:
    chord = node.chord
    around = chord.fy * chord.t * PI * brace.tube.h / ROOT3
    return brace.resistance("pu", around * (1 + brace.sin) / (2 * brace.sin**2))


def single_brace(node: Node, brace: BraceTerms) -> Term:
    """The weaker of a Y and an X joint. AISC 360-22 K3-2 and K3-3, with φ = 0.9."""
    chord = node.chord
    beta = named(f"β{brace.number}", brace.tube.h / chord.h)
    weaker = minimum((3.1 + 15.6 * beta**2) * node.gamma**0.2, 5.7 / (1 - 0.81 * beta))
    normal = 0.9 * chord.fy * chord.t**2 * weaker * node.load.round_chord_factor(chord)
    return brace.resistance("X", normal / brace.sin)
