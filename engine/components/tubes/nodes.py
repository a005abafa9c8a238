"""A truss node: a chord, two braces and their forces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...core.errors import JointError
from ...core.result import Finding
from ...core.table import Table, signed
from ...core.terms import Term, given, maximum, minimum, named
from ...core.text import Text
from .limits import member_stress
from .tube import Tube, TubeTerms

# Keeps a utilisation finite, and far above 1, where a crushed chord has no resistance left.
LEAST_CHORD_FACTOR = 0.001
CHORD = Text("chord", "banzo")


def brace_name(number: int) -> Text:
    return Text(f"brace {number}", f"diagonal {number}")


@dataclass(frozen=True, kw_only=True)
class Brace(Tube):
    angle: float  # to the chord, in degrees; the two braces lean away from each other

    def validate(self) -> None:
        super().validate()
        if self.angle > 90:
            problem = Text(
                "must be the acute angle to the chord, at most 90 degrees",
                "deve ser o ângulo agudo com o banzo, de no máximo 90 graus",
            )
            raise JointError("angle", problem)

    @property
    def sin(self) -> float:
        return math.sin(math.radians(self.angle))

    @property
    def cos(self) -> float:
        return math.cos(math.radians(self.angle))


def check_pair(braces: Sequence[Brace]) -> None:
    if len(braces) != 2:
        raise JointError("brace", Text("must be written [[brace]], twice", "deve ser [[brace]], duas vezes"))
    if all(brace.angle == 90 for brace in braces):
        problem = Text("makes the braces parallel", "torna as diagonais paralelas")
        raise JointError("brace[2].angle", problem)


@dataclass(frozen=True, kw_only=True)
class NodeLoad(Table):
    """Axial forces at a truss node, in kN; tension is positive. N0 and N0p act either side of the node."""

    case: str
    N1: float = signed()
    N2: float = signed()
    N0: float = signed()
    N0p: float = signed()
    M0: float = signed(default=0.0)  # kN·m

    @property
    def braces(self) -> tuple[float, float]:
        return self.N1, self.N2

    def brace_force(self, number: int) -> Term:
        note = Text("force in {owner}", "força na {owner}").format(owner=brace_name(number))
        return given(f"N{number}", 1000 * self.braces[number - 1], "N", note)

    def chord_stress(self, symbol: str, force: float, chord: TubeTerms) -> Term:
        """Over fy; negative in compression, which the moment always adds to."""
        axial = given(f"N0,{symbol}", 1000 * force, "N", Text("force in the chord", "força no banzo"))
        moment = given("M0", 1e6 * abs(self.M0), "N·mm", Text("moment in the chord", "momento no banzo"))
        ratio = axial / (chord.area * chord.fy) - moment / (chord.modulus * chord.fy)
        return named(symbol, ratio, "", Text("stress ratio of the chord", "taxa de tensão do banzo"))

    def round_chord_factor(self, chord: TubeTerms) -> Term:
        """kp, from the force that passes through the node: the smaller of the two, in whichever order."""
        smaller = min(self.N0p, self.N0, key=lambda force: (abs(force), force))
        compression = named("np,c", -minimum(self.chord_stress("np", smaller, chord), 0))
        factor = maximum(1 - 0.3 * compression * (1 + compression), LEAST_CHORD_FACTOR)
        return named("kp", factor, "", Text("reduction for chord stress", "redução pela tensão no banzo"))


def node_findings(chord: Tube, braces: Sequence[Brace], loads: Sequence[NodeLoad]) -> Iterator[Finding]:
    if not loads:
        return
    in_chord = [(force, load.M0) for load in loads for force in (load.N0, load.N0p)]
    yield member_stress("chord_stress", CHORD, chord, in_chord)
    for index, brace in enumerate(braces):
        forces = [(load.braces[index], 0.0) for load in loads]
        yield member_stress(f"brace_{index + 1}_stress", brace_name(index + 1), brace, forces)


def node_warnings(braces: Sequence[Brace], loads: Sequence[NodeLoad]) -> Iterator[Text]:
    def unbalanced(load: NodeLoad) -> bool:
        delivered = abs(load.N1 * braces[0].cos - load.N2 * braces[1].cos)
        return abs(delivered - abs(load.N0 - load.N0p)) > 0.1 * max(map(abs, load.braces)) + 1

    if cases := [load.case for load in loads if unbalanced(load)]:
        yield Text(
            "N0 − N0p differs from what the braces deliver along the chord in {cases}. Check the forces.",
            "N0 − N0p difere do que as diagonais transmitem ao longo do banzo em {cases}. Confira as forças.",
        ).format(cases=", ".join(cases))
