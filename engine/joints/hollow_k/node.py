"""A joint under one load, as Terms, and the limit states that both kinds of chord have."""

from dataclasses import dataclass

from ...components.tubes import CHORD, NodeLoad, TubeTerms, brace_name
from ...core.sheet import LimitState
from ...core.terms import Term, given, named, sin
from ...core.text import Text
from .joint import KJoint

SOURCE = "Packer & Henderson"
CHORD_FACE = LimitState(
    "chord_face", Text("Chord face plastification", "Plastificação da face do banzo"), SOURCE
)
PUNCHING = LimitState("punching", Text("Punching shear of the chord face", "Punção da face do banzo"), SOURCE)


@dataclass(frozen=True, slots=True)
class BraceTerms:
    number: int
    tube: TubeTerms
    sin: Term
    force: Term  # without its sign

    def resistance(self, tag: str, term: Term) -> Term:
        note = Text("resistance at {owner}", "resistência na {owner}").format(owner=brace_name(self.number))
        return named(f"N{self.number},Rd,{tag}", term, "N", note)


# For each limit state, the axial resistance of the braces that it applies to, by their numbers.
Resistances = dict[LimitState, dict[int, Term]]


class Node:
    def __init__(self, joint: KJoint, load: NodeLoad) -> None:
        self.joint, self.load = joint, load
        self.chord = joint.chord.terms(0, CHORD)
        self.braces = tuple(self._brace(number) for number in (1, 2))
        note = Text(
            "gap between the braces; negative if they overlap", "afastamento; negativo na sobreposição"
        )
        self.gap = given("g", joint.gap, "mm", note)
        note = Text("slenderness of the chord", "esbeltez do banzo")
        self.gamma = named("γ", self.chord.b / (2 * self.chord.t), "", note)

    def _brace(self, number: int) -> BraceTerms:
        brace, owner = self.joint.brace[number - 1], brace_name(number)
        note = Text("{owner}: angle to the chord", "{owner}: ângulo com o banzo").format(owner=owner)
        angle = given(f"θ{number}", brace.angle, "°", note)
        return BraceTerms(number, brace.terms(number, owner), sin(angle), abs(self.load.brace_force(number)))
