"""A plate that bolts pull on, as a plastic T-stub. N, mm, MPa.

NBR 8800:2024 and the AISC Manual share one model, and give a thickness for a load. Solved for the load
instead, a bolt's tension P must meet three conditions, with B the bolt's resistance and T0 what one hinge carries:
    P ≤ B          P·(1 + ρ) − ρ·T0 ≤ B          P ≤ T0·(1 + δ)
"""

from ..codes import Factors
from ..core.terms import Term


def one_hinge(width: Term, thickness: Term, strength: Term, arm: Term, factors: Factors) -> Term:
    """T0: the tension on one bolt at which prying starts."""
    return factors.yielding(width * thickness**2 * strength) / (4 * arm)


def flange_yields(length: Term, plastic_moment: Term, m: Term) -> Term:
    """Mode 1 of EN 1993-1-8 Table 6.2, for both halves. The moment is per unit length."""
    return 4 * length * plastic_moment / m


def flange_and_bolts(length: Term, plastic_moment: Term, m: Term, n: Term, bolts: Term) -> Term:
    """Mode 2, with `bolts` the tension that all of them resist."""
    return (2 * length * plastic_moment + n * bolts) / (m + n)


def end_fan(m: Term, e: Term) -> Term:
    """The length that an outer row draws on beyond itself, in a pattern that is no circle. Tables 6.4 and 6.6."""
    return 2 * m + 0.625 * e
