"""Resistances of bolts, fillet welds, plates and struts that the families and the codes share. N, mm, MPa."""

from .codes import Code, Factors
from .core.terms import PI, Operand, Term, constant, minimum, named, sqrt, where
from .core.text import Text
from .steel.materials import BoltTable

ELASTIC_MODULUS = 200_000.0
THROAT = constant("0.707", 0.5**0.5)
# Below this fub a bolt is a common one, whose threads count as lying in the shear plane.
_HIGH_STRENGTH = 700.0


def bolt_area(diameter: Term) -> Term:
    return named("Ab", PI * diameter**2 / 4, "mm²", Text("gross area of a bolt", "área bruta do parafuso"))


def bolt_shear_coefficient(bolts: BoltTable, code: Code) -> float:
    return code.bolt_shear[bolts.threads_excluded and bolts.fu >= _HIGH_STRENGTH]


def bolt_shear(coefficient: Operand, area: Term, fub: Term, factors: Factors) -> Term:
    """NBR 8800 6.3.3.2; AISC 360 J3.7."""
    note = Text("one bolt in shear, per plane", "um parafuso ao cisalhamento, por plano de corte")
    return named("Fv", factors.rupture(coefficient * area * fub), "N", note)


def bolt_tension(area: Term, fub: Term, factors: Factors) -> Term:
    """NBR 8800 6.3.3.1; AISC 360 J3.7."""
    note = Text("one bolt in tension", "um parafuso à tração")
    return named("Ft", factors.rupture(0.75 * area * fub), "N", note)


def bearing(clear_distance: Term, diameter: Term, thickness: Term, fu: Term, factors: Factors) -> Term:
    """One bolt on one plate, where the hole's deformation matters. NBR 8800 6.3.3.3; AISC 360 J3.11."""
    return factors.rupture(minimum(1.2 * clear_distance, 2.4 * diameter) * thickness * fu)


def block_shear(
    gross_shear: Term,
    net_shear: Term,
    net_tension: Term,
    thickness: Term,
    fy: Term,
    fu: Term,
    factors: Factors,
) -> Term:
    """From the lengths of the path, with uniform tension. NBR 8800 6.5.6; AISC 360 J4.3."""
    return factors.rupture(thickness * (0.6 * minimum(fu * net_shear, fy * gross_shear) + fu * net_tension))


def fillet_weld(size: Term, fw: Term, factors: Factors) -> Term:
    """Weld metal per unit length, with no gain for the force's direction. NBR 8800 6.2.5; AISC 360 J2.4."""
    return factors.rupture(0.6 * fw * THROAT * size)


def least_fillet(thickness: float) -> float:
    """The smallest leg for a part of this thickness. NBR 8800 Table 10; AISC 360 Table J2.4."""
    return next((leg for limit, leg in ((6.35, 3.0), (12.5, 5.0), (19.0, 6.0)) if thickness <= limit), 8.0)


def buckling_factor(slenderness: Term, fy: Term, modulus: Term, suffix: str) -> Term:
    """χ of a strut. NBR 8800 5.3.3; AISC 360 E3."""
    reduced = named(f"λ0{suffix}", slenderness / PI * sqrt(fy / modulus))
    return named(f"χ{suffix}", where(reduced <= 1.5, 0.658 ** (reduced**2), 0.877 / reduced**2))
