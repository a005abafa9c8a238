"""What matching finds: which member of the table stands for which beam end."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ....engine.core.text import Text
from ...survey import EndKey, Member, Point
from ..words import listed


@dataclass(frozen=True, slots=True)
class Link:
    """An index into the table's members, and which of its ends this is, if that is known."""

    member: int
    end: int | None = None
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()
    # Why the end cannot pass on this member's forces.
    withheld: Text | None = None
    # For an end within the member: the cut ends of the two pieces that meet there, from the member's start (mm).
    # `end` then tells whether this piece begins or finishes there.
    joint: tuple[float, float] | None = None
    # Where geometry shows it: how far into the beam its cut end lies from the node (mm).
    inset: float | None = None
    # What found it: the mapping, geometry, or a label of the beam.
    by: Text | None = None


@dataclass(slots=True)
class Links:
    by_end: dict[EndKey, list[Link]] = field(default_factory=dict)
    # The table's members that need no more searching: linked, part of a linked beam, or columns.
    placed: set[int] = field(default_factory=set)
    warnings: list[Text] = field(default_factory=list)
    refused: dict[EndKey, Text] = field(default_factory=dict)
    # The members' nodes in the model's axes, once the analysis model has been placed.
    places: dict[int, tuple[Point, Point]] = field(default_factory=dict)

    def add(self, key: EndKey, link: Link) -> None:
        self.by_end.setdefault(key, []).append(link)
        self.placed.add(link.member)

    def add_both(self, beam: Member, link: Link) -> None:
        for key in both_ends(beam):
            self.add(key, link)


def both_ends(beam: Member) -> tuple[EndKey, EndKey]:
    return (beam.element.step_id, "start"), (beam.element.step_id, "end")


def beam_names(beams: Iterable[Member]) -> str:
    elements = (beam.element for beam in beams)
    return listed(dict.fromkeys(element.name or element.tag or element.global_id for element in elements))
