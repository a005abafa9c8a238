"""The discrete make-up of a joint. Joints of one form share their formulas, so they are computed together."""

from dataclasses import dataclass

from .joint import DoubleAngle


@dataclass(frozen=True, slots=True)
class Form:
    beam_leg_bolted: bool
    support_leg_bolted: bool
    own_support_bolts: bool
    cope_top: bool
    cope_bottom: bool
    support_kind: str
    # Whether the dimensions for the support's bending out of its plane are known.
    support_spans: bool
    support_edge_top: bool
    support_edge_bottom: bool
    opposite: bool
    angles: int
    sloped: bool

    @property
    def coped(self) -> bool:
        return self.cope_top or self.cope_bottom

    @property
    def welded(self) -> bool:
        return not (self.beam_leg_bolted and self.support_leg_bolted)


def form_of(joint: DoubleAngle) -> Form:
    support = joint.support
    spans = {
        "beam-web": (support.clear_top, support.clear_bottom),
        "column-web": (support.clear_left, support.clear_right),
        "column-flange": (support.width, support.web),
    }[support.kind]
    return Form(
        beam_leg_bolted=joint.beam_leg_bolts is not None,
        support_leg_bolted=joint.support_leg_bolts is not None,
        own_support_bolts=joint.support_bolts is not None,
        cope_top=joint.beam.cope_top is not None,
        cope_bottom=joint.beam.cope_bottom is not None,
        support_kind=support.kind,
        support_spans=None not in spans,
        support_edge_top=support.edge_top is not None,
        support_edge_bottom=support.edge_bottom is not None,
        opposite=joint.opposite is not None,
        angles=len(joint.angles),
        sloped=joint.beam.slope != 0,
    )
