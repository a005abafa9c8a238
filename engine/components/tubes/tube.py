"""A round or rectangular tube, typed by its size or its name."""

import re
from dataclasses import dataclass
from typing import Any

from ...core.errors import JointError
from ...core.table import non_negative
from ...core.terms import Term, given
from ...core.text import Text
from ...steel.materials import SteelTable
from ...steel.section_properties import Properties, rectangular_tube, round_tube

_SIZE = r"(\d+(?:\.\d+)?)"


@dataclass(frozen=True, slots=True)
class TubeTerms:
    """For a round tube, h and b are both the diameter."""

    h: Term
    b: Term
    t: Term
    fy: Term
    fu: Term
    area: Term
    modulus: Term


@dataclass(frozen=True, kw_only=True)
class Tube(SteelTable):
    section: str | None = None
    diameter: float | None = None
    depth: float | None = None  # in the plane of the truss or of the bending
    width: float | None = None
    thickness: float
    radius: float | None = non_negative(default=None)  # of the outer corners

    @classmethod
    def dimensions(cls, typed: dict[str, Any]) -> dict[str, Any]:
        return _named_tube(typed)

    def validate(self) -> None:
        super().validate()
        for key in ("depth", "width", "radius"):
            if self.is_round and getattr(self, key) is not None:
                raise JointError(key, Text("does not apply to a round tube", "não se aplica a tubo circular"))
            if not self.is_round and key != "radius" and getattr(self, key) is None:
                problem = Text(
                    "is missing; a tube needs diameter, or depth and width",
                    "não foi informado; um tubo requer diameter, ou depth e width",
                )
                raise JointError(key, problem)
        for key in ("thickness", "radius"):
            if 2 * (getattr(self, key) or 0.0) >= min(self.h, self.b):
                raise JointError(key, Text("is too large for the tube", "é grande demais para o tubo"))

    @property
    def is_round(self) -> bool:
        return self.diameter is not None

    @property
    def h(self) -> float:
        return self.diameter or self.depth or 0.0

    @property
    def b(self) -> float:
        return self.diameter or self.width or 0.0

    @property
    def properties(self) -> Properties:
        if self.is_round:
            return round_tube(self.h, self.thickness)
        # The roundest usual corner gives the least area.
        radius = min(3 * self.thickness, self.h / 2, self.b / 2) if self.radius is None else self.radius
        return rectangular_tube(self.h, self.b, self.thickness, radius)

    def terms(self, index: object, owner: Text) -> TubeTerms:
        def term(symbol: str, value: float, unit: Any, en: str, pt: str) -> Term:
            return given(f"{symbol}{index}", value, unit, Text(f"{owner.en}: {en}", f"{owner.pt}: {pt}"))

        if self.is_round:
            h = b = term("d", self.h, "mm", "diameter", "diâmetro")
        else:
            h, b = term("h", self.h, "mm", "depth", "altura"), term("b", self.b, "mm", "width", "largura")
        section = self.properties
        return TubeTerms(
            h,
            b,
            term("t", self.thickness, "mm", "wall thickness", "espessura da parede"),
            term("fy", self.fy, "MPa", "yield strength", "resistência ao escoamento"),
            term("fu", self.fu, "MPa", "tensile strength", "resistência à ruptura"),
            term("A", section.area, "mm²", "area", "área"),
            term("W", section.modulus_x, "mm³", "elastic modulus", "módulo de resistência elástico"),
        )


def _named_tube(typed: dict[str, Any]) -> dict[str, Any]:
    name = re.sub(r"\s", "", str(typed.get("section", "")).upper()).replace(",", ".").replace("×", "X")
    if match := re.fullmatch(f"(?:CHS|TC|Ø){_SIZE}X{_SIZE}", name):
        return {"diameter": float(match[1]), "thickness": float(match[2])}
    if match := re.fullmatch(f"(?:SHS|TQ){_SIZE}X{_SIZE}", name):
        return {"depth": float(match[1]), "width": float(match[1]), "thickness": float(match[2])}
    if match := re.fullmatch(f"(?:RHS|TR|SHS|TQ){_SIZE}X{_SIZE}X{_SIZE}", name):
        return dict(zip(("depth", "width", "thickness"), map(float, match.groups()), strict=True))
    if name and "thickness" not in typed:
        problem = Text(
            '"{name}" is not a tube name; use one like CHS 168.3x5.2, SHS 140x6.4 or RHS 150x100x6.4 '
            "(also TC, TQ, TR), or type the dimensions",
            '"{name}" não é um nome de tubo; use um como TC 168.3x5.2, TQ 140x6.4 ou TR 150x100x6.4 '
            "(ou CHS, SHS, RHS), ou informe as dimensões",
        )
        raise JointError("section", problem.format(name=typed["section"]))
    if not typed.keys() & {"diameter", "depth", "width", "thickness"}:
        problem = Text(
            "is missing; name the tube, like CHS 168.3x5.2, or type its dimensions",
            "não foi informado; dê o nome do tubo, como TC 168.3x5.2, ou suas dimensões",
        )
        raise JointError("section", problem)
    return {}
