"""Strips of plate that carry an eccentric bolt group: N, V and the moment of V. AISC Manual parts 9 and 12."""

from dataclasses import dataclass

from ...core.terms import ROOT12, Term, hypot, minimum, named, where
from ...core.text import Text
from ..bolts import BoltLine
from ..situation import Situation
from ..struts import buckling_factor, with_bending

_CB = 1.84


@dataclass(frozen=True, slots=True)
class Strips:
    """`count` plates of t × L, each of which buckles alone over `free`. V acts `arm` from the section."""

    count: int
    t: Term
    fy: Term
    fu: Term
    line: BoltLine
    arm: Term
    free: Term


def _combined(axial: Term, bending: Term, shear: Term) -> Term:
    return hypot(with_bending(named("x", axial), named("m", bending)), shear)


def strip_yield(s: Situation, strips: Strips) -> Term:
    t, fy, factors = strips.t, strips.fy, s.factors
    area = named("Ag", strips.count * t * s.L, "mm²", Text("gross area", "área bruta"))
    note = Text("slenderness of the free length", "esbeltez do trecho livre")
    slenderness = named("λ,p", 1.2 * strips.free * ROOT12 / t, "", note)
    buckling = where((s.N < 0) & (slenderness > 25), buckling_factor(slenderness, fy, s.E, ",p"), 1)
    note = Text("slenderness in bending", "esbeltez à flexão")
    beta = named("β", strips.free * s.L * fy / (t**2 * s.E), "", note)
    shape = minimum(1.5, where(beta <= 1.9, _CB * (1.52 - 0.274 * beta), 1.9 * _CB / beta))
    moment = named("Mn,p", fy * area * s.L / 6 * shape, "N·mm", Text("nominal moment", "momento nominal"))
    return _combined(
        abs(s.N) / factors.yielding(buckling * fy * area),
        abs(s.V) * strips.arm / factors.yielding(moment),
        s.V / factors.shear_yielding(0.6 * fy * area),
    )


def strip_rupture(s: Situation, strips: Strips) -> Term:
    line, fu, factors = strips.line, strips.fu, s.factors
    thickness = strips.count * strips.t
    net = named("An,p", thickness * (s.L - line.n * line.dn), "mm²", Text("net area", "área líquida"))
    # An odd row lies on the axis. The holes count with their mean pitch.
    pitch = line.S / (line.n - 1)
    holes = line.dn * where(line.n.value % 2, pitch * (line.n**2 - 1) + line.dn, pitch * line.n**2)
    note = Text("net plastic modulus", "módulo plástico líquido")
    modulus = named("Zn", thickness * (s.L**2 - holes) / 4, "mm³", note)
    return _combined(
        s.T / factors.rupture(fu * minimum(net, 0.85 * thickness * s.L)),
        abs(s.V) * strips.arm / factors.rupture(fu * modulus),
        s.V / factors.rupture(0.6 * fu * net),
    )
