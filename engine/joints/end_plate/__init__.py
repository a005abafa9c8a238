"""Bolted end plates between a beam and a column flange, by the component method of EN 1993-1-8:2005."""

from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import EndPlate, Load

__all__ = ["FAMILY"]

FAMILY = Family(Text("Bolted end plate", "Chapa de topo parafusada"), EndPlate, Load, check)
