"""The `[bolts]` and `[weld]` tables, and whether they suit the member's shape."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from ...codes import Code
from ...core.errors import JointError
from ...core.table import Table, non_negative
from ...core.text import Text
from ...steel.materials import BoltTable, WeldTable
from .member import CODE, FOREIGN, NEEDED, Member, Shape

Element = Literal["leg", "other-leg", "flanges", "web", "plate"]

_BOLTED: dict[Shape, tuple[Element, ...]] = {
    "angle": ("leg", "other-leg"),
    "i": ("flanges", "web"),
    "plate": ("plate",),
}
_WELDED: dict[Shape, tuple[str, ...]] = {
    "angle": ("leg", "all"),
    "i": ("flanges", "web", "all"),
    "plate": ("plate",),
    "round-tube": ("central-gusset", "all"),
    "rectangular-tube": ("central-gusset", "side-gussets", "all"),
}
_MOST_LINES, _MOST_BOLTS = 12, 30

_CHOICES = Text('must be one of {known} for shape "{shape}"', 'deve ser um de {known} para shape = "{shape}"')


@dataclass(frozen=True, kw_only=True)
class Line(Table):
    """Bolts in a row along the force. On an I section, each line is mirrored about both axes."""

    element: Element | None = None  # "leg" for an angle and "plate" for a plate if unset
    # From an angle's heel, a plate's edge, the web's mid-plane (flanges) or mid-depth (web).
    gauge: float | None = non_negative(default=None)
    end: float  # from the member's end to the first bolt
    count: int
    pitch: float | None = None

    def validate(self) -> None:
        if self.count > _MOST_BOLTS:
            problem = Text("must be at most {most}", "deve ser no máximo {most}")
            raise JointError("count", problem.format(most=_MOST_BOLTS))
        if self.count > 1 and self.pitch is None:
            raise JointError(
                "pitch", Text("is needed for two or more bolts", "é necessário com dois ou mais")
            )

    @property
    def span(self) -> float:
        return (self.count - 1) * (self.pitch or 0.0)

    def element_of(self, member: Member) -> Element:
        return self.element or _BOLTED[member.shape][0]


@dataclass(frozen=True, kw_only=True)
class Bolts(BoltTable):
    line: tuple[Line, ...]
    hole_type: Literal["standard", "oversize", "short-slot", "long-slot"] = "standard"  # slots lie across
    double_cover: bool = False  # plates on both faces, so that each bolt has two shear planes

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        return super().implied(typed, CODE)

    def validate(self) -> None:
        super().validate()
        if not 1 <= len(self.line) <= _MOST_LINES:
            problem = Text("must be given 1 to {most} times", "deve aparecer de 1 a {most} vezes")
            raise JointError("line", problem.format(most=_MOST_LINES))


@dataclass(frozen=True, kw_only=True)
class Weld(WeldTable):
    """The fillets of one end; of each angle, for a pair."""

    element: Literal["leg", "flanges", "web", "plate", "central-gusset", "side-gussets", "all"] | None = None
    lengths: tuple[float, ...] = ()  # of each weld along the force
    transverse: float = non_negative(default=0.0)  # total length across the force
    slot: float | None = None  # width of the slots that a central gusset passes through

    def validate(self) -> None:
        super().validate()
        if not self.lengths and not self.transverse:
            raise JointError("lengths", Text("or transverse is needed", "ou transverse é necessário"))

    def element_of(self, member: Member) -> str:
        return self.element or _WELDED[member.shape][0]

    def width_of(self, member: Member) -> float:
        """Of the connected elements of one piece, unfolded: what a transverse weld can run across."""
        size, element = member.size, self.element_of(member)
        match member.shape:
            case "angle":
                return size("leg") + (size("other_leg") if element == "all" else 0)
            case "i":
                widths = {"flanges": 2 * size("width"), "web": size("depth") - 2 * size("flange")}
                return widths.get(element, sum(widths.values()))
            case "round-tube":
                return math.pi * size("diameter")
            case "rectangular-tube":
                return 2 * (size("depth") + (0 if element == "side-gussets" else size("width")))
            case _:
                return size("width")

    def lines_of(self, member: Member) -> tuple[int, ...]:
        """How many longitudinal welds a symmetric connection of this kind may have; empty for any number."""
        return {"leg": (2,), "plate": (2,), "web": (2, 4), "all": ()}.get(self.element_of(member), (4,))


def _validate_element(key: str, element: str | None, member: Member, known: tuple[str, ...]) -> None:
    # Only an I section has no obvious choice.
    if element not in known and (element or member.shape == "i"):
        raise JointError(key, _CHOICES.format(known=", ".join(known), shape=member.shape))


def validate_bolts(member: Member, bolts: Bolts) -> None:
    if member.shape not in _BOLTED:
        raise JointError("bolts", FOREIGN.format(shape=member.shape))
    if member.pair and bolts.double_cover:
        problem = Text(
            "does not apply to a pair, whose two shear planes are already counted",
            "não se aplica a um par, cujos dois planos de corte já são considerados",
        )
        raise JointError("bolts.double_cover", problem)
    for number, line in enumerate(bolts.line, 1):
        _validate_element(f"bolts.line[{number}].element", line.element, member, _BOLTED[member.shape])
        if line.gauge is None and member.shape == "i":
            raise JointError(f"bolts.line[{number}].gauge", NEEDED.format(shape="i"))
    if {line.element for line in bolts.line} == {"other-leg"}:
        problem = Text('must be "leg" if only one leg is bolted', 'deve ser "leg" se só uma aba é parafusada')
        raise JointError("bolts.line[1].element", problem)


def validate_weld(member: Member, weld: Weld) -> None:
    _validate_element("weld.element", weld.element, member, _WELDED[member.shape])
    element, counts = weld.element_of(member), weld.lines_of(member)
    if counts and len(weld.lengths) not in counts and (weld.lengths or "gusset" in element):
        problem = Text(
            'must list each of the {count} longitudinal welds of "{element}"',
            'deve listar cada uma das {count} soldas longitudinais de "{element}"',
        )
        raise JointError("weld.lengths", problem.format(count="/".join(map(str, counts)), element=element))
    if not member.to_select and weld.transverse > (room := 2 * weld.width_of(member)):
        problem = Text(
            "is longer than both faces of the connected elements together, {room:.0f} mm",
            "excede a soma das duas faces dos elementos conectados, {room:.0f} mm",
        )
        raise JointError("weld.transverse", problem.format(room=room))
    if (element == "central-gusset") != (weld.slot is not None):
        problem = Text(
            "is needed for a central gusset, and only for one",
            "é necessário para chapa central, e só para ela",
        )
        raise JointError("weld.slot", problem)
    if weld.slot and weld.slot >= (member.width or member.size("diameter")) - 2 * member.size("thickness"):
        raise JointError("weld.slot", Text("is wider than the tube's inside", "excede o interior do tubo"))
