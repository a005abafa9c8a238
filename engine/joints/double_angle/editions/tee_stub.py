"""The support leg as a plastic T-stub: the prying model that NBR 8800:2024 and the AISC Manual share.

Both give a thickness for a load. Solved for the load instead, a bolt's tension P must meet three conditions,
with B the bolt's resistance and T0 what one hinge in the leg carries:
    P ≤ B          P·(1 + ρ) − ρ·T0 ≤ B          P ≤ T0·(1 + δ)
"""

from collections.abc import Callable
from dataclasses import dataclass

from ....core.terms import Term, named
from ....core.text import Text
from ..situation import Situation
from ..states.bolts import PRYING_ARM, prying_edge


@dataclass(frozen=True, slots=True)
class TeeStub:
    one_hinge: Term
    two_hinges: Term
    rho: Term


def tee_stub(s: Situation, width: Callable[[Term], Term]) -> TeeStub:
    """`width` gives the length of angle per bolt from the lever arm."""
    line = s.support_bolts
    # To the middle of the other leg. Of the two readings of NBR 8800:2024, that is the safer.
    b = named("b", s.g2 - s.t / 2, "mm", PRYING_ARM)
    arm, p = named("b′", b - line.d / 2, "mm"), width(b)
    note = Text("tension that causes no prying", "tração sem efeito de alavanca")
    one_hinge = named("T0", s.factors.yielding(p * s.t**2 * s.fu) / (4 * arm), "N", note)
    note = Text(
        "tension that yields the leg at the heel and the bolts", "tração que plastifica a aba em duas linhas"
    )
    two_hinges = named("T1", one_hinge * (1 + named("δ", 1 - line.dh / p)), "N", note)
    return TeeStub(one_hinge, two_hinges, named("ρ", arm / (prying_edge(s, b) + line.d / 2)))
