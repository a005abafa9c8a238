"""Fillets and threads to NBR 8800:1986, on which the hollow-section joints rest."""

from ...codes.nbr8800_1986 import FACTORS
from ...core.terms import Term, given, minimum, named
from ...core.text import Text
from ..bolts import bolt_area
from ..fillets import fillet_weld

# Above this diameter the thread's own area counts.
LARGE_BOLT = 25.0
# Thread area over gross area: no ISO or UNC coarse thread above 25 mm has less.
_THREAD_RATIO = 0.765


def fillet_strength(size: float, fw: float, fy: Term, suffix: str = "") -> Term:
    """Per unit length: the weaker of the weld metal and the fused face of a steel that yields at `fy`."""
    leg = given("hs", size, "mm", Text("leg of the fillets", "perna dos filetes"))
    metal = given("fw", fw, "MPa", Text("strength of the weld metal", "resistência do metal da solda"))
    strength = minimum(FACTORS.shear_yielding(0.6 * fy * leg), fillet_weld(leg, metal, FACTORS))
    return named(f"rw{suffix}", strength, "N/mm", Text("strength of one fillet", "resistência de um filete"))


def threaded_tension(diameter: Term, fu: Term, *, high_strength: bool) -> Term:
    """One bolt or threaded rod. Only A325 and A490 bolts count as high-strength."""
    note = Text("resistance factor for threads in tension", "coeficiente para a rosca tracionada")
    factor = given("φt", 0.75 if high_strength else 0.65, "", note)
    area = bolt_area(diameter)
    if diameter <= LARGE_BOLT:
        nominal = 0.75 * area * fu
    else:
        nominal = 0.95 * named("Ar", _THREAD_RATIO * area, "mm²", Text("thread area", "área da rosca")) * fu
    return named("Bt", factor * nominal, "N", Text("one thread in tension", "uma rosca à tração"))
