"""Double-angle connections under shear and axial force."""

from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import DoubleAngle, Load

__all__ = ["FAMILY"]

FAMILY = Family(Text("Double-angle connection", "Ligação com dupla cantoneira"), DoubleAngle, Load, check)
