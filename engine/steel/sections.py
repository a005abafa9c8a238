"""Catalogue sections, found by name however it is spelt."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..core.errors import JointError
from ..core.text import Text
from .catalogue import EQUAL_ANGLES, I_SHAPES


@dataclass(frozen=True, slots=True)
class IShape:
    name: str
    depth: float
    width: float
    web: float
    flange: float
    radius: float
    mass: float


@dataclass(frozen=True, slots=True)
class AngleShape:
    name: str
    leg: float
    thickness: float
    mass: float
    area: float
    least_radius: float
    centroid: float


ALL_I_SHAPES = tuple(IShape(*row) for row in I_SHAPES)
ALL_ANGLES = tuple(AngleShape(*row) for row in EQUAL_ANGLES)

_UNKNOWN = Text(
    '"{name}" is not in the catalogue; use a name like {example}, or type {keys}',
    '"{name}" não está no catálogo; use um nome como {example} ou informe {keys}',
)


def _normalised(name: str) -> str:
    plain = re.sub(r"(?<=\d)[ .-](?=\d/\d)", "-", name.upper().replace("×", "X").replace("*", "X"))
    plain = re.sub(r"""[\s"″']|\(H\)""", "", plain).replace(",", ".")
    return plain.removesuffix(".0")


_I_BY_NAME = {_normalised(shape.name): shape for shape in ALL_I_SHAPES}
# Older editions of the tables give these two shapes other masses.
_I_BY_NAME |= {"W360X44": _I_BY_NAME["W360X44.6"], "W360X57.8": _I_BY_NAME["W360X58"]}
_ANGLE_BY_NAME = {_normalised(shape.name): shape for shape in ALL_ANGLES}


@lru_cache(maxsize=1024)
def find_i_shape(name: str) -> IShape | None:
    return _I_BY_NAME.get(_normalised(name))


def root_radius(name: str | None) -> float:
    """Zero for a section that the catalogue lacks."""
    shape = find_i_shape(name or "")
    return shape.radius if shape else 0.0


def find_angle(name: str) -> AngleShape | None:
    """Takes L3x1/4, L3x3x1/4, and the same size in rounded millimetres: L76x6.4, L76x76x6.35."""
    key = re.sub(r"^L([^X]+)X\1X", r"L\1X", _normalised(name))
    metric = re.fullmatch(r"L(\d+(?:\.\d+)?)X(\d+(?:\.\d+)?)", key)
    if key in _ANGLE_BY_NAME or not metric:
        return _ANGLE_BY_NAME.get(key)
    leg, thickness = map(float, metric.groups())
    return next(
        (a for a in ALL_ANGLES if abs(a.leg - leg) <= 0.5 and abs(a.thickness - thickness) < 0.1), None
    )


def i_dimensions(typed: dict[str, Any], needed: tuple[str, ...]) -> dict[str, Any]:
    """The dimensions that a table's `section` stands for. Any name may label typed `needed` keys."""
    shape = find_i_shape(str(typed.get("section", "")))
    if shape is None:
        _refuse_unless_typed(typed, needed, "W310x38.7")
        return {}
    return {"depth": shape.depth, "width": shape.width, "web": shape.web, "flange": shape.flange}


def angle_dimensions(typed: dict[str, Any], needed: tuple[str, ...]) -> dict[str, Any]:
    """As `i_dimensions`, for an equal angle."""
    shape = find_angle(str(typed.get("section", "")))
    if shape is None:
        _refuse_unless_typed(typed, needed, "L3x1/4")
        return {}
    return {"leg": shape.leg, "thickness": shape.thickness}


def _refuse_unless_typed(typed: dict[str, Any], needed: tuple[str, ...], example: str) -> None:
    missing = [key for key in needed if key not in typed]
    if "section" in typed and missing:
        raise JointError(
            "section", _UNKNOWN.format(name=typed["section"], example=example, keys=", ".join(missing))
        )
