"""Steel in compression. N, mm, MPa."""

from ..core.terms import PI, Term, named, sqrt, where

ELASTIC_MODULUS = 200_000.0


def buckling_factor(slenderness: Term, fy: Term, modulus: Term, suffix: str) -> Term:
    """χ of a strut. NBR 8800 5.3.3; AISC 360 E3."""
    reduced = named(f"λ0{suffix}", slenderness / PI * sqrt(fy / modulus))
    return named(f"χ{suffix}", where(reduced <= 1.5, 0.658 ** (reduced**2), 0.877 / reduced**2))
