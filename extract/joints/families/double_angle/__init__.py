"""Two angles, one on each side of the beam's web."""

from .measure import recognise

__all__ = ["recognise"]
