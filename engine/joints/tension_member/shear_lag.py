"""The shear lag factor Ct of NBR 8800 5.2.5, by how the force enters the member."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from ...core.terms import PI, Term, given, minimum, named
from ...core.text import Text
from ...steel.section_properties import half_i_centroid
from . import section
from .ends import Weld
from .holes import Strip
from .joint import TensionMember
from .member import LEAST_CT, Member

# Lets a length typed as exactly 1.3·D or 1.5·b reach its limit.
_ROUNDING = 1e-9

_CT = Text("shear lag factor, case {case}", "coeficiente de redução da área líquida, caso {case}")
_LENGTH = Text("length of the connection", "comprimento efetivo da ligação")
_ECCENTRICITY = Text("eccentricity of the connection", "excentricidade da ligação")
_TOO_SHORT = Text(
    "The connection is {length:.1f} mm long, and NBR 8800 5.2.5 (case {case}) needs at least {least:.1f} mm "
    "({why}). Lengthen it.",
    "A ligação tem {length:.1f} mm de comprimento, e a NBR 8800 5.2.5 (caso {case}) exige ao menos "
    "{least:.1f} mm ({why}). Alongue-a.",
)


@dataclass(frozen=True, slots=True)
class ShearLag:
    case: str | None  # the clause's letter; None where the user typed Ct
    factor: Term


def shear_lag(joint: TensionMember, strips: Sequence[Strip]) -> ShearLag | Text:
    """The factor, or why the standard does not admit this end."""
    member = joint.member
    if joint.weld:
        return _welded(member, joint.weld)
    if not strips:
        return ShearLag(None, given("Ct", member.ct, "", Text("typed by the user", "informado pelo usuário")))
    if member.shape == "plate" or len(strips) == 2:
        return _tabulated("a", 1.0)
    lines = [line for _, line in strips[0].lines]
    most = max(line.count for line in lines)
    length = min(line.span for line in lines if line.count == most)
    return _eccentric("c", _open_eccentricity(member, strips[0].element), length)


def _welded(member: Member, weld: Weld) -> ShearLag | Text:
    element = weld.element_of(member)
    if element == "all" or (element == "plate" and weld.transverse >= member.size("width")):
        return _tabulated("a", 1.0)
    if not weld.lengths:
        return _transverse_only(member, weld)
    if element == "plate":
        return _flat_plate(member.size("width"), min(weld.lengths))
    # Unequal welds count by their mean, which is on the safe side of the longest.
    length = fmean(weld.lengths)
    if member.shape == "round-tube":
        return _round_tube(member.size("diameter"), length)
    if member.shape == "rectangular-tube":
        return _rectangular_tube(member, element, length)
    return _eccentric("c", _open_eccentricity(member, element), length)


def _tabulated(case: str, value: float) -> ShearLag:
    return ShearLag(case, given("Ct", value, "", _CT.format(case=case)))


def _transverse_only(member: Member, weld: Weld) -> ShearLag:
    thickness = section.thickness_of(member, weld.element_of(member))
    connected = min(weld.transverse, weld.width_of(member)) * thickness * member.pieces
    note = Text("area of the connected elements", "área dos elementos conectados")
    ratio = given("Ac", connected, "mm²", note) / gross_area(member)
    return ShearLag("b", named("Ct", minimum(ratio, 1), "", _CT.format(case="b")))


def gross_area(member: Member) -> Term:
    return given("Ag", member.pieces * section.area(member), "mm²", Text("gross area", "área bruta"))


def _open_eccentricity(member: Member, element: str) -> Term:
    if member.shape == "angle":
        distance = section.angle_centroid(member)
    elif element == "web":
        distance = half_i_centroid(*section.i_dimensions(member))
    else:
        # Z/A is the distance from the axis to the centroid of each tee.
        whole = section.properties(member)
        distance = member.size("depth") / 2 - whole.plastic_x / whole.area
    return given("ec", distance, "mm", _ECCENTRICITY)


def _eccentric(case: str, eccentricity: Term, length: float) -> ShearLag | Text:
    least = float(eccentricity) / (1 - LEAST_CT)
    if length < least - _ROUNDING:
        return _TOO_SHORT.format(length=length, case=case, least=least, why=Text("Ct ≥ 0.60", "Ct ≥ 0,60"))
    factor = minimum(1 - eccentricity / given("lc", length, "mm", _LENGTH), 0.9)
    return ShearLag(case, named("Ct", factor, "", _CT.format(case=case)))


def _flat_plate(width: float, length: float) -> ShearLag | Text:
    for ratio, factor in ((2.0, 1.0), (1.5, 0.87), (1.0, 0.75)):
        if length >= ratio * width - _ROUNDING:
            return _tabulated("d", factor)
    why = Text("the plate's width", "a largura da chapa")
    return _TOO_SHORT.format(length=length, case="d", least=width, why=why)


def _rectangular_tube(member: Member, element: str, length: float) -> ShearLag | Text:
    if length < member.size("depth"):
        why = Text("the side parallel to the gusset", "o lado paralelo à chapa de ligação")
        return _TOO_SHORT.format(length=length, case="e", least=member.size("depth"), why=why)
    h = given("H", member.size("depth"), "mm", Text("side parallel to the gusset", "lado paralelo à chapa"))
    b = given("B", member.size("width"), "mm", Text("side across the gusset", "lado perpendicular à chapa"))
    moment = b**2 + 2 * b * h if element == "central-gusset" else b**2
    return _eccentric("e", named("ec", moment / (4 * (b + h)), "mm", _ECCENTRICITY), length)


def _round_tube(diameter: float, length: float) -> ShearLag | Text:
    note = Text("the tube's diameter", "o diâmetro do tubo")
    if length < diameter:
        return _TOO_SHORT.format(length=length, case="f", least=diameter, why=note)
    if length >= 1.3 * diameter - _ROUNDING:
        return _tabulated("f", 1.0)
    return _eccentric("f", named("ec", given("D", diameter, "mm", note) / PI, "mm", _ECCENTRICITY), length)
