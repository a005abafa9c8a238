"""Two slotted round braces on a gusset that passes through a round chord or stands on top of it."""

from ...components.tubes import NodeLoad
from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import GussetJoint

__all__ = ["FAMILY"]

FAMILY = Family(
    Text("Gusset on a hollow chord", "Chapa de ligação em banzo tubular"), GussetJoint, NodeLoad, check
)
