"""One fillet weld: its sizes and its strength. N, mm, MPa."""

from ..codes import Factors
from ..core.terms import Term, constant

THROAT = constant("0.707", 0.5**0.5)


def fillet_weld(size: Term, fw: Term, factors: Factors) -> Term:
    """Weld metal per unit length, with no gain for the force's direction. NBR 8800 6.2.5; AISC 360 J2.4."""
    return factors.rupture(0.6 * fw * THROAT * size)


def least_fillet(thickness: float) -> float:
    """The smallest leg for a part of this thickness. NBR 8800 Table 10; AISC 360 Table J2.4."""
    return next((leg for limit, leg in ((6.35, 3.0), (12.5, 5.0), (19.0, 6.0)) if thickness <= limit), 8.0)


def largest_fillet(thickness: float) -> float:
    """Along an edge, a fillet stops 1.5 mm short of it from 6.35 mm up. NBR 8800 6.2.6.2.2; AISC 360 J2.2b."""
    return thickness if thickness < 6.345 else thickness - 1.5
