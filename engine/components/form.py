"""The discrete make-up of a joint. Joints of one form share their formulas, so they are computed together."""

from dataclasses import dataclass
from typing import Any, Self

from ..steel.parts import EndJoint, opposite_of


@dataclass(frozen=True, slots=True, kw_only=True)
class Form:
    """A family adds whatever else its formulas branch on."""

    web_bolted: bool
    support_bolted: bool
    cope_top: bool
    cope_bottom: bool
    sloped: bool
    support_kind: str
    support_spans: bool
    support_edge_top: bool
    support_edge_bottom: bool
    support_ends: int
    opposite: bool
    # Whether the bolts through the web carry the moment of V, and that of an N which misses their centre.
    web_eccentric: bool = False
    web_offset: bool = False

    @classmethod
    def of(cls, joint: EndJoint, **fittings: Any) -> Self:
        beam, support = joint.beam, joint.support
        return cls(
            cope_top=beam.cope_top is not None,
            cope_bottom=beam.cope_bottom is not None,
            sloped=beam.slope != 0,
            support_kind=support.kind,
            support_spans=support.has_spans,
            support_edge_top=support.edge_top is not None,
            support_edge_bottom=support.edge_bottom is not None,
            support_ends=len(support.ends or ()),
            opposite=opposite_of(joint) is not None,
            **fittings,
        )

    @property
    def coped(self) -> bool:
        return self.cope_top or self.cope_bottom

    @property
    def welded(self) -> bool:
        return not (self.web_bolted and self.support_bolted)
