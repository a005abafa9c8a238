"""Members in axial tension and their bolted or welded ends, to ABNT NBR 8800:2008."""

from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import Load, TensionMember

__all__ = ["FAMILY"]

FAMILY = Family(Text("Tension member", "Barra tracionada"), TensionMember, Load, check)
