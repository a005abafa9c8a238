"""Unstiffened base plates of hollow-section columns, pinned or fixed."""

from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import Base, Load

__all__ = ["FAMILY"]

FAMILY = Family(Text("Column base plate", "Placa de base de pilar"), Base, Load, check)
