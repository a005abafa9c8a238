"""Welded K and N joints between hollow sections, with a gap or an overlap."""

from ...components.tubes import NodeLoad
from ...core.family import Family
from ...core.text import Text
from .check import check
from .joint import KJoint

__all__ = ["FAMILY"]

FAMILY = Family(Text("Hollow-section K or N joint", "Ligação tubular K ou N"), KJoint, NodeLoad, check)
