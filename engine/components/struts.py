"""Steel in compression. N, mm, MPa."""

from ..core.terms import PI, Term, maximum, named, sqrt, where

ELASTIC_MODULUS = 200_000.0


def buckling_factor(slenderness: Term, fy: Term, modulus: Term, suffix: str) -> Term:
    """χ of a strut. NBR 8800 5.3.3; AISC 360 E3."""
    reduced = named(f"λ0{suffix}", slenderness / PI * sqrt(fy / modulus))
    return named(f"χ{suffix}", where(reduced <= 1.5, 0.658 ** (reduced**2), 0.877 / reduced**2))


def with_bending(x: Term, m: Term) -> Term:
    """From the shares of the axial and the bending resistance. NBR 8800 5.5.1.2; AISC 360 H1.1."""
    return maximum(x + 8 * m / 9, x / 2 + m)
