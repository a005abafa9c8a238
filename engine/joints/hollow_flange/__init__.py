"""Bolted flange splices of hollow sections in axial tension."""

from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import Flange, Load

__all__ = ["FAMILY"]

FAMILY = Family(Text("Bolted flange of a tube", "Flange parafusado de tubo"), Flange, Load, check)
