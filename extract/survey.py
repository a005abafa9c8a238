"""What is known of a model once it has been measured. Lengths in mm; points in the model's world axes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..engine.core.result import Finding
from ..engine.core.text import Text
from .scenery.scenery import NO_SCENERY, Scenery

Point = tuple[float, float, float]
End = Literal["start", "end"]
SupportKind = Literal["beam-web", "column-web", "column-flange", "other"]
# A beam's STEP id and one of its ends. GlobalIds cannot serve: real models repeat them.
EndKey = tuple[int, End]

# Of a place's ball. A smaller one would hide within a plate.
_LEAST_RADIUS = 15.0

UNMODELLED_BOLTS = Text(
    "Bolts that are not modelled do not take the grade of those that are: they get the default grade.",
    "Parafusos não modelados não recebem a especificação dos modelados: adota-se para eles a padrão.",
)


class Strength(NamedTuple):
    """A yield or tensile strength that the model states."""

    key: Literal["fy", "fu"]
    # None if no steel has it, in any likely unit.
    megapascals: float | None
    # As the model puts it.
    text: str
    # False if its unit had to be guessed.
    is_certain: bool = True


class Material(NamedTuple):
    """All that the model says of what a part is made of."""

    # Of its materials, and in properties such as Grade.
    names: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()
    # Texts that serve another purpose, but may name a material: a description, a type, its assembly's material.
    mentions: tuple[str, ...] = ()
    strengths: tuple[Strength, ...] = ()
    # What a bolt's properties say of how it is fitted.
    remarks: tuple[str, ...] = ()

    def joined(self, *others: "Material") -> "Material":
        columns: Any = (tuple(dict.fromkeys(chain(*column))) for column in zip(self, *others, strict=True))
        return Material(*columns)


@dataclass(frozen=True, slots=True)
class Element:
    """An IFC product and its labels."""

    step_id: int
    global_id: str
    name: str = ""
    tag: str = ""
    profile: str = ""
    # The material or bolt grade as the model spells it; empty if it gives none.
    material: str = ""
    made_of: Material = field(default_factory=Material)


@dataclass(frozen=True, slots=True)
class Member:
    """A beam or a column, with the ends of its axis (the centre of the uncut section)."""

    element: Element
    is_beam: bool
    start: Point
    end: Point
    depth: float
    # Thickness of the web, where the section has one.
    web: float | None
    storey: str
    # False if the model does not say which end is the start, so that the choice is only a convention.
    direction_known: bool
    # Only the properties that were asked for, under the name they were asked by. Force measures are in kN.
    properties: Mapping[str, str | float] = field(default_factory=dict)


class ModelledFlanges(NamedTuple):
    """The welds between a beam's flanges and its end plate."""

    # The smallest leg, and the type if one of them is no fillet, of those without full penetration.
    size: float | None = None
    other_type: str = ""
    is_butt: bool = False
    # Only one half of a splice has any.
    is_partial: bool = False


class ModelledWeld(NamedTuple):
    """What the model says of the welds that a joint's method counts."""

    # The smallest leg.
    size: float | None = None
    electrode: str | None = None
    # As the model puts it, if one of them is no fillet.
    other_type: str = ""
    # Where the flanges are welded too, the above leave them out.
    flanges: ModelledFlanges | None = None
    # The beam's web, the toe plate, its stiffener or the far beam's web has none.
    is_partial: bool = False
    # The smallest leg on the support's stiffeners.
    stiffener_size: float | None = None


class SeenAs(NamedTuple):
    """What an end is: a family's joint, or something that is not checked, such as a splice."""

    # Stable, for programs to read.
    id: str
    words: Text
    # False where nothing ties the beam to anything.
    is_connected: bool = True


class Place(NamedTuple):
    """Where the reason is why an end is not checked."""

    # The STEP ids of the elements that it is about.
    parts: tuple[int, ...] = ()
    # A ball around the fault. None where it is about those parts as a whole.
    centre: Point | None = None
    radius: float = 0.0
    # Of the parts, in their order.
    global_ids: tuple[str, ...] = ()

    @staticmethod
    def of(parts: Mapping[int, str], centre: Point | None = None, radius: float = 0.0) -> "Place":
        """`parts` are GlobalIds by STEP id."""
        steps = tuple(sorted(parts))
        radius = max(radius, _LEAST_RADIUS) if centre else 0.0
        return Place(steps, centre, radius, tuple(parts[step] for step in steps))


UNKNOWN = SeenAs("unknown", Text("joint of unknown kind", "ligação de tipo desconhecido"))
# Of a beam that could not be meshed or measured.
UNSEEN = SeenAs("unseen", Text("end that could not be examined", "extremidade não examinada"), False)


@dataclass(frozen=True, slots=True)
class BeamEnd:
    """One line of the ledger: what was seen at one end of one beam."""

    beam: Member
    end: End
    # What it looks like: a family's own, or single-angle, shear-plate, end-plate, bare or unknown.
    type: str
    # The id of the family that it was measured as.
    family: str | None = None
    support: Element | None = None
    support_kind: SupportKind = "other"
    # Why it cannot be checked. None only for a family's joint that was measured whole.
    reason: Text | None = None
    # None also where the reason is about the end as a whole.
    place: Place | None = None
    # The geometric keys of the joint file's tables, as far as they could be measured.
    measured: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    # The angle of the `angle` table first.
    angles: tuple[Element, ...] = ()
    plates: tuple[Element, ...] = ()
    # A toe plate, or the far plate of a splice. `support` is then the member that carries it.
    support_plate: Element | None = None
    # The support's, and those of an end plate's extensions.
    stiffeners: tuple[Element, ...] = ()
    ribs: tuple[Element, ...] = ()
    # The root radius that the beam, the support and each angle is drawn with, by its STEP id.
    roots: Mapping[int, float] = field(default_factory=dict)
    beam_bolts: tuple[Element, ...] = ()
    support_bolts: tuple[Element, ...] = ()
    # The beam end on the far side of the support whose connection shares the support bolts, or the patch of web.
    # For a plate that holds the flanges to a column's flange, also the one on the column's other flange.
    opposite: EndKey | None = None
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()
    # Whether the model shows nothing but this pinned joint to hold the beam.
    is_cantilever: bool = False
    # If it is a cantilever only while the joints of these other ends are all pinned, as in a spliced beam.
    hinges: tuple[EndKey, ...] = ()
    # Detailing rules that the model breaks in what no joint file holds.
    findings: tuple[Finding, ...] = ()
    weld: ModelledWeld | None = None
    seen_as: SeenAs = UNSEEN
    # Where geometry cannot tell whether the flanges are welded: this end, should the user say that they are not.
    if_unwelded: "BeamEnd | None" = None

    @property
    def is_connected(self) -> bool:
        return self.family is not None or self.seen_as.is_connected

    @property
    def may_be_connected(self) -> bool:
        """An end that could not be examined counts too."""
        return self.is_connected or self.seen_as == UNSEEN

    @property
    def key(self) -> EndKey:
        return (self.beam.element.step_id, self.end)

    @property
    def fittings(self) -> tuple[Element, ...]:
        return (*self.angles, *self.plates)

    @property
    def has_unmodelled_bolts(self) -> bool:
        return UNMODELLED_BOLTS in self.assumptions

    @property
    def point(self) -> Point:
        return self.beam.start if self.end == "start" else self.beam.end

    @property
    def far(self) -> Point:
        """The beam's other end."""
        return self.beam.end if self.end == "start" else self.beam.start

    @property
    def whole(self) -> Place:
        """The place of a reason that is about this end as a whole."""
        return Place.of({}, self.point, self.beam.depth / 2)


@dataclass(frozen=True, slots=True)
class ModelSource:
    """The file as it was read, for writing a copy of it."""

    path: Path
    sha256: str
    schema: str
    # The STEP text, unzipped, and with any lone backslash in a string doubled.
    step: bytes = field(repr=False)
    # Millimetres per length unit as the file declares it, and as it was taken.
    declared_length_unit: float
    length_unit: float
    # Newtons per force unit of the model; 1 where it declares none.
    force_unit: float


@dataclass(frozen=True, slots=True)
class Survey:
    source: ModelSource
    members: tuple[Member, ...]
    # Both ends of every steel beam, each exactly once, in a reproducible order.
    ends: tuple[BeamEnd, ...]
    unmeshed: tuple[Element, ...]
    warnings: tuple[Text, ...]
    # The ids of the families that were looked for.
    families: tuple[str, ...]
    # Only for showing: nothing is measured from it.
    scenery: Scenery = field(default=NO_SCENERY, repr=False, compare=False)
