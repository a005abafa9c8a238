"""Properties of cross-sections from their dimensions, in mm. The x axis lies across the depth."""

import math
from dataclasses import dataclass

# What is left of an r × r square outside a quarter circle: its area over r², the distance of its
# centroid from either straight side over r, and its own second moment over r⁴.
_FILLET_AREA = 1 - math.pi / 4
_FILLET_CENTROID = (10 - 3 * math.pi) / (12 - 3 * math.pi)
_FILLET_INERTIA = 1 - 5 * math.pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2


@dataclass(frozen=True, slots=True)
class Properties:
    area: float
    inertia_x: float
    inertia_y: float
    # About x: the elastic modulus W at the farthest fibre, and the plastic modulus Z.
    modulus_x: float
    plastic_x: float
    # The product of inertia, which only a section without an axis of symmetry along x or y has.
    inertia_xy: float = 0.0

    @property
    def least_radius(self) -> float:
        """The radius of gyration about the minor principal axis."""
        mean, half_gap = (self.inertia_x + self.inertia_y) / 2, (self.inertia_x - self.inertia_y) / 2
        return math.sqrt(max(mean - math.hypot(half_gap, self.inertia_xy), 0.0) / self.area)


def plate(depth: float, width: float) -> Properties:
    area = depth * width
    return Properties(area, area * depth**2 / 12, area * width**2 / 12, area * depth / 6, area * depth / 4)


def round_bar(diameter: float) -> Properties:
    inertia = math.pi * diameter**4 / 64
    return Properties(math.pi * diameter**2 / 4, inertia, inertia, 2 * inertia / diameter, diameter**3 / 6)


def round_tube(diameter: float, thickness: float) -> Properties:
    return _hollowed(round_bar(diameter), round_bar(diameter - 2 * thickness), diameter)


def rectangular_tube(depth: float, width: float, thickness: float, radius: float = 0.0) -> Properties:
    """`radius` is that of the outer corners."""
    inner = _rounded(depth - 2 * thickness, width - 2 * thickness, max(radius - thickness, 0.0))
    return _hollowed(_rounded(depth, width, radius), inner, depth)


def i_section(depth: float, width: float, web: float, flange: float, radius: float = 0.0) -> Properties:
    """Doubly symmetric; `radius` is that of the root fillets, zero for a welded section."""
    clear = depth - 2 * flange
    fillets, offset, own = _fillets(radius)
    arm_x, arm_y = clear / 2 - offset, web / 2 + offset
    inertia_x = (width * depth**3 - (width - web) * clear**3) / 12 + fillets * arm_x**2 + own
    return Properties(
        area=2 * width * flange + clear * web + fillets,
        inertia_x=inertia_x,
        inertia_y=(2 * flange * width**3 + clear * web**3) / 12 + fillets * arm_y**2 + own,
        modulus_x=2 * inertia_x / depth,
        plastic_x=width * flange * (depth - flange) + web * clear**2 / 4 + fillets * arm_x,
    )


def half_i_centroid(depth: float, width: float, web: float, flange: float, radius: float = 0.0) -> float:
    """From the web's mid-plane to the centroid of the half of an I section that lies to one side of it."""
    fillets, offset, _ = _fillets(radius)
    plastic_y = flange * width**2 / 2 + (depth - 2 * flange) * web**2 / 4 + fillets * (web / 2 + offset)
    return plastic_y / i_section(depth, width, web, flange, radius).area


def angle_centroid(leg: float, other_leg: float, thickness: float) -> float:
    """From the back of `leg` to the centroid of an angle with sharp corners."""
    return (other_leg**2 + (leg - thickness) * thickness) / (2 * (leg + other_leg - thickness))


def angle(leg: float, other_leg: float, thickness: float) -> Properties:
    """With sharp corners, and `leg` along x."""
    t = thickness
    area = t * (leg + other_leg - t)
    y, x = angle_centroid(leg, other_leg, t), angle_centroid(other_leg, leg, t)
    inertia_x = (t * other_leg**3 + (leg - t) * t**3) / 3 - area * y**2
    # The equal-area axis lies within `leg` if that holds half the area, and otherwise crosses the other.
    axis = area / 2 / leg if leg * t >= area / 2 else other_leg - area / 2 / t

    def first_moment(width: float, start: float, end: float) -> float:
        return width * ((end - axis) * abs(end - axis) - (start - axis) * abs(start - axis)) / 2

    return Properties(
        area=area,
        inertia_x=inertia_x,
        inertia_y=(t * leg**3 + (other_leg - t) * t**3) / 3 - area * x**2,
        modulus_x=inertia_x / (other_leg - y),
        plastic_x=first_moment(leg, 0, t) + first_moment(t, t, other_leg),
        inertia_xy=t**2 * (leg**2 + other_leg**2 - t**2) / 4 - area * x * y,
    )


def _fillets(radius: float) -> tuple[float, float, float]:
    """Of four fillets: their area, a centroid's distance from its corner, and their own second moment."""
    return 4 * _FILLET_AREA * radius**2, _FILLET_CENTROID * radius, 4 * _FILLET_INERTIA * radius**4


def _rounded(depth: float, width: float, radius: float) -> Properties:
    """A solid rectangle with rounded corners."""
    solid = plate(depth, width)
    corners, offset, own = _fillets(radius)
    inertia_x = solid.inertia_x - corners * (depth / 2 - offset) ** 2 - own
    inertia_y = solid.inertia_y - corners * (width / 2 - offset) ** 2 - own
    plastic = solid.plastic_x - corners * (depth / 2 - offset)
    return Properties(solid.area - corners, inertia_x, inertia_y, 2 * inertia_x / depth, plastic)


def _hollowed(outer: Properties, inner: Properties, depth: float) -> Properties:
    inertia_x = outer.inertia_x - inner.inertia_x
    return Properties(
        area=outer.area - inner.area,
        inertia_x=inertia_x,
        inertia_y=outer.inertia_y - inner.inertia_y,
        modulus_x=2 * inertia_x / depth,
        plastic_x=outer.plastic_x - inner.plastic_x,
    )
