"""NBR 8800:2024: prying to 6.3.5 replaces the treatment of the support leg in tension."""

from ....core.terms import Term, hypot, maximum, named, sqrt, where
from ..situation import Situation
from ..states.bolts import support_bolt_shear, tension_per_bolt, tributary_width
from . import nbr8800_2008
from .rule import amended
from .tee_stub import TeeStub, tee_stub


def _stub(s: Situation) -> TeeStub:
    return tee_stub(s, lambda b: tributary_width(s, 1.75 * b))


def bolt_shear_tension(s: Situation) -> Term:
    """The ellipse of 6.3.3.4, with the prying force in the bolt's tension, solved for the load factor."""
    stub, P, v, Ft = s.once(_stub), s.once(tension_per_bolt), s.once(support_bolt_shear), s.support_bolts.Ft
    x, k = named("x,p", P * (1 + stub.rho) / Ft), named("k,p", stub.rho * stub.one_hinge / Ft)
    prying = (x**2 + v**2) / (x * k + sqrt(maximum(x**2 + (1 - k**2) * v**2, 0)))
    return maximum(hypot(v, P / Ft), where(x > k * v, prying, 0))


def angle_bending(s: Situation) -> Term:
    return s.once(tension_per_bolt) / s.once(_stub).two_hinges


RULES = amended(
    nbr8800_2008.RULES,
    formulas=(bolt_shear_tension, angle_bending),
    clauses={"angle_bending": "6.3.5", "cope_stability": "5.5.1.2, D"},
)
