"""The symbols that the limit states are written in, for a batch of rows of one form."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ... import mechanics
from ...codes import Code
from ...core.terms import Term, Unit, cos, given, hypot, maximum, named, sin
from ...core.text import Text
from .forces import Forces, Indices
from .form import Form
from .geometry import cope_depths, cope_lengths, end_distances, support_fastening, web_fastening
from .joint import Angle, Bolts, DoubleAngle

# Loosely typed: a getter only runs for forms that have its value.
Getter = Callable[[Any, Angle], Any]
StepT = TypeVar("StepT")


def _input(symbol: str, unit: Unit, en: str, pt: str, getter: Getter) -> "cached_property[Term]":
    note = Text(en, pt)
    return cached_property(lambda self: self.read(symbol, unit, note, getter))


def _force(symbol: str, column: str, en: str, pt: str) -> "cached_property[Term]":
    note = Text(en, pt)
    return cached_property(
        lambda s: given(symbol, 1000 * getattr(s.forces, column), "N", note, traced=s.traced)
    )


def _eccentricity(joint: DoubleAngle, angle: Angle) -> float:
    return abs(sum(web_fastening(joint, angle)) - sum(support_fastening(joint, angle))) / 2


class Situation:
    """Row i is `joints[which[i]]` under `forces[i]`, as a pair of its angle number `angle`.

    `rotated` turns the forces from the axes of a sloped beam into those of the angles.
    """

    def __init__(
        self,
        form: Form,
        joints: Sequence[DoubleAngle],
        which: Indices,
        forces: Forces,
        code: Code,
        *,
        angle: int,
        rotated: bool,
        traced: bool,
    ) -> None:
        self.form, self.forces, self.code, self.traced = form, forces, code, traced
        self.factors = code.factors(forces.exceptional, traced)
        self._pairs = [(joint, joint.angles[angle]) for joint in joints]
        self._which = which
        self._rotated = rotated
        self._shared: dict[Callable[..., Any], Any] = {}

    def read(self, symbol: str, unit: Unit, note: Text, getter: Getter) -> Term:
        values = np.array([getter(*pair) for pair in self._pairs], dtype=float)
        return given(
            symbol, values[0] if len(values) == 1 else values[self._which], unit, note, traced=self.traced
        )

    def once(self, compute: "Callable[[Situation], StepT]") -> StepT:
        """For a step that several limit states need."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        return self._shared[compute]

    E = _input(
        "E", "MPa", "modulus of elasticity", "módulo de elasticidade", lambda j, a: mechanics.ELASTIC_MODULUS
    )

    h = _input("h", "mm", "depth of the beam", "altura da viga", lambda j, a: j.beam.depth)
    bf = _input("bf", "mm", "width of the beam", "largura da mesa da viga", lambda j, a: j.beam.width)
    tf = _input("tf", "mm", "flange of the beam", "espessura da mesa da viga", lambda j, a: j.beam.flange)
    tw = _input("tw", "mm", "web of the beam", "espessura da alma da viga", lambda j, a: j.beam.web)
    fy_beam = _input("fy,w", "MPa", "yield strength, beam", "escoamento, viga", lambda j, a: j.beam.fy)
    fu_beam = _input("fu,w", "MPa", "tensile strength, beam", "ruptura, viga", lambda j, a: j.beam.fu)
    gap = _input("gap", "mm", "angle heel to beam end", "folga até a ponta da viga", lambda j, a: j.beam.gap)
    slope = _input("θ", "°", "slope of the beam", "inclinação da viga", lambda j, a: j.beam.slope)
    c = _input(
        "c",
        "mm",
        "length of the longer cope",
        "comprimento do maior recorte",
        lambda j, a: max(cope_lengths(j)),
    )
    dc_top = _input(
        "dc,t", "mm", "depth of the top cope", "altura do recorte superior", lambda j, a: cope_depths(j)[0]
    )
    dc_bottom = _input(
        "dc,b", "mm", "depth of the bottom cope", "altura do recorte inferior", lambda j, a: cope_depths(j)[1]
    )
    w_top = _input(
        "w,t",
        "mm",
        "top bolt or weld to the cope",
        "do parafuso ou solda superior ao recorte",
        lambda j, a: max(0, web_fastening(j, a)[0] - cope_depths(j)[0]),
    )
    w_bottom = _input(
        "w,b",
        "mm",
        "bottom bolt or weld to the cope",
        "do parafuso ou solda inferior ao recorte",
        lambda j, a: max(0, j.beam.depth - web_fastening(j, a)[1] - cope_depths(j)[1]),
    )
    centre = _input(
        "y0",
        "mm",
        "top of the beam to the centre of its bolts or welds",
        "do topo da viga ao centro dos parafusos ou soldas",
        lambda j, a: sum(web_fastening(j, a)) / 2,
    )
    stagger = _input(
        "ez",
        "mm",
        "between the centres of the two legs' fastenings",
        "entre os centros das fixações das duas abas",
        _eccentricity,
    )

    t = _input("t", "mm", "thickness of an angle", "espessura da cantoneira", lambda j, a: a.thickness)
    L = _input("L", "mm", "length of an angle", "comprimento da cantoneira", lambda j, a: a.length)
    leg1 = _input("b1", "mm", "leg on the beam", "aba na viga", lambda j, a: a.leg_beam)
    leg2 = _input("b2", "mm", "leg on the support", "aba no apoio", lambda j, a: a.leg_support)
    g1 = _input("g1", "mm", "gauge on the beam leg", "gabarito da aba na viga", lambda j, a: a.gauge_beam)
    g2 = _input(
        "g2", "mm", "gauge on the support leg", "gabarito da aba no apoio", lambda j, a: a.gauge_support
    )
    fy = _input("fy", "MPa", "yield strength, angles", "escoamento, cantoneiras", lambda j, a: a.fy)
    fu = _input("fu", "MPa", "tensile strength, angles", "ruptura, cantoneiras", lambda j, a: a.fu)

    ts = _input(
        "ts", "mm", "plate of the support", "espessura da chapa de apoio", lambda j, a: j.support.thickness
    )
    fy_support = _input(
        "fy,s", "MPa", "yield strength, support", "escoamento, apoio", lambda j, a: j.support.fy
    )
    fu_support = _input(
        "fu,s", "MPa", "tensile strength, support", "ruptura, apoio", lambda j, a: j.support.fu
    )
    edge_top = _input(
        "es,t",
        "mm",
        "up to the support's edge",
        "até a borda superior do apoio",
        lambda j, a: j.support.edge_top,
    )
    edge_bottom = _input(
        "es,b",
        "mm",
        "down to the support's edge",
        "até a borda inferior do apoio",
        lambda j, a: j.support.edge_bottom,
    )

    _axial = _force("N", "N", "axial force, tension positive", "força axial, tração positiva")
    _shear = _force("V", "V", "shear, gravity positive", "força cortante, positiva para baixo")
    N_opposite = _force(
        "N,op", "N_opposite", "axial force of the opposite beam", "força axial da viga oposta"
    )
    V_opposite = _force("V,op", "V_opposite", "shear of the opposite beam", "força cortante da viga oposta")

    @cached_property
    def N(self) -> Term:
        if not self._rotated:
            return self._axial
        return named("N′", self._axial * cos(self.slope) + self._shear * sin(self.slope), "N")

    @cached_property
    def V(self) -> Term:
        if not self._rotated:
            return self._shear
        return named("V′", self._shear * cos(self.slope) - self._axial * sin(self.slope), "N")

    @cached_property
    def T(self) -> Term:
        return named("T", maximum(self.N, 0), "N", Text("tension", "tração"))

    @cached_property
    def R(self) -> Term:
        return named("R", hypot(self.N, self.V), "N", Text("resultant", "resultante"))

    @cached_property
    def toe1(self) -> Term:
        return named(
            "e1", self.leg1 - self.g1, "mm", Text("bolt to toe, beam leg", "do furo à borda, aba na viga")
        )

    @cached_property
    def toe2(self) -> Term:
        note = Text("bolt to toe, support leg", "do furo à borda, aba no apoio")
        return named("e2", self.leg2 - self.g2, "mm", note)

    @cached_property
    def end(self) -> Term:
        note = Text("bolts or weld to the beam end", "dos parafusos ou da solda à ponta da viga")
        return named("e,w", (self.g1 if self.form.beam_leg_bolted else self.leg1) - self.gap, "mm", note)

    @cached_property
    def ho(self) -> Term:
        depth = self.h - self.dc_top if self.form.cope_top else self.h
        depth = depth - self.dc_bottom if self.form.cope_bottom else depth
        return (
            named("ho", depth, "mm", Text("depth left", "altura remanescente")) if self.form.coped else depth
        )

    @cached_property
    def bolts(self) -> "BoltLine":
        """Through the beam's web."""
        return BoltLine(self, "", lambda joint: joint.bolts, lambda joint: 0.0)

    @cached_property
    def support_bolts(self) -> "BoltLine":
        """Through one support leg."""
        if not self.form.own_support_bolts:
            return self.bolts
        return BoltLine(self, "′", lambda joint: joint.support_bolts, lambda joint: joint.support_drop)


class BoltLine:
    """One column of bolts. Uneven spacing counts with its least pitch and its true span."""

    def __init__(
        self, s: Situation, mark: str, pick: Callable[[Any], Bolts], drop: Callable[[DoubleAngle], float]
    ) -> None:
        def read(symbol: str, unit: Unit, en: str, pt: str, getter: Callable[[Bolts], float]) -> Term:
            return s.read(symbol + mark, unit, Text(en, pt), lambda j, a: getter(pick(j)))

        def end(symbol: str, side: int, en: str, pt: str) -> Term:
            return s.read(
                symbol + mark, "mm", Text(en, pt), lambda j, a: end_distances(a, pick(j), drop(j))[side]
            )

        code = s.code
        self.n = read("n", "", "rows of bolts", "linhas de parafusos", lambda b: b.rows)
        # A lone bolt has no neighbour, so the pitch must never be what limits it.
        self.s = read("s", "mm", "least pitch", "menor espaçamento", lambda b: min(b.spacings, default=1e6))
        self.S = read("S", "mm", "top to bottom bolt", "do primeiro ao último parafuso", lambda b: b.span)
        self.d = read("d", "mm", "bolt", "diâmetro do parafuso", lambda b: b.diameter)
        self.dh = read("dh", "mm", "hole", "diâmetro do furo", lambda b: b.hole_size(code))
        self.dn = read(
            "dn", "mm", "hole in net areas", "furo para área líquida", lambda b: b.net_hole_size(code)
        )
        self.e_top = end("e,t", 0, "top bolt to the angle's end", "do furo superior à extremidade")
        self.e_bottom = end("e,b", 1, "bottom bolt to the angle's end", "do furo inferior à extremidade")
        fub = read("fub", "MPa", "tensile strength, bolts", "ruptura, parafusos", lambda b: b.fu)
        coefficient = read(
            "kv",
            "",
            "shear over tensile strength",
            "coeficiente de cisalhamento",
            lambda b: mechanics.bolt_shear_coefficient(b, code),
        )
        area = mechanics.bolt_area(self.d)
        self.Fv = mechanics.bolt_shear(coefficient, area, fub, s.factors)
        self.Ft = mechanics.bolt_tension(area, fub, s.factors)
