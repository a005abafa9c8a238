"""Bolts in shear, and in tension with prying."""

from dataclasses import dataclass

from ....core.terms import ROOT3, Term, hypot, maximum, minimum, named, where
from ....core.text import Text
from ..situation import Situation

PRYING_ARM = Text("lever arm of the support leg", "braço de alavanca da aba no apoio")
PRYING_WIDTH = Text("length of angle per bolt", "largura tributária por parafuso")


def bolt_shear(s: Situation) -> Term:
    return s.R / (2 * s.bolts.n * s.bolts.Fv)


def tension_per_bolt(s: Situation) -> Term:
    note = Text("tension per support bolt", "tração por parafuso no apoio")
    return named("P", s.T / (2 * s.support_bolts.n), "N", note)


def support_bolt_shear(s: Situation) -> Term:
    note = Text("share of a support bolt's shear resistance", "fração da resistência ao cisalhamento")
    return named("v", abs(s.V) / (2 * s.support_bolts.n * s.support_bolts.Fv), "", note)


def column_flange_edge(s: Situation) -> Term:
    note = Text("bolt to the tip of the column's flange", "do furo à borda da mesa do pilar")
    return s.read(
        "e,c",
        "mm",
        note,
        lambda j, a: (j.support.width - j.beam.web) / 2 - a.gauge_support - j.support.offset,
    )


def prying_edge(s: Situation, arm: Term) -> Term:
    """Prying acts at the toe, or where the support's flange ends first."""
    on_flange = s.form.support_kind == "column-flange" and s.form.support_spans
    edges = (s.toe2, s.once(column_flange_edge)) if on_flange else (s.toe2,)
    return named("a", minimum(*edges, 1.25 * arm), "mm")


def tributary_width(s: Situation, reach: Term) -> Term:
    """Of the weakest support bolt, which draws on at most `reach` to each side."""
    line = s.support_bolts
    inward = minimum(line.s / 2, reach)
    outer = minimum(line.e_top, line.e_bottom, reach) + inward
    alone = minimum(line.e_top, reach) + minimum(line.e_bottom, reach)
    width = where(line.n > 2, minimum(outer, 2 * inward), where(line.n > 1, outer, alone))
    return named("p", width, "mm", PRYING_WIDTH)


@dataclass(frozen=True, slots=True)
class _Prying:
    arm: Term
    edge: Term
    width: Term


def _prying(s: Situation) -> _Prying:
    dh = s.support_bolts.dh
    b = named("b", s.g2 - s.t, "mm", PRYING_ARM)
    return _Prying(named("b′", b - dh / 2, "mm"), prying_edge(s, b), tributary_width(s, b + dh / 2))


def bolt_shear_tension(s: Situation) -> Term:
    """The leg is either stiff enough not to pry (F,lim), or the bolt carries the prying force too (c,cor)."""
    line, prying = s.support_bolts, s.once(_prying)
    P, v = s.once(tension_per_bolt), s.once(support_bolt_shear)
    delta = named("δ", 1 - line.dh / prying.width)
    note = Text("tension that causes no prying", "tração sem efeito de alavanca")
    limit = named("F,lim", s.factors.yielding(1.5 * prying.width * s.t**2 / 6 * s.fy) / prying.arm, "N", note)
    growth = named("c,cor", 1 + delta * prying.arm / ((1 + delta) * (prying.edge + line.dh)))
    return maximum(hypot(v, P / line.Ft), minimum(hypot(v, growth * P / line.Ft), P / limit))


def angle_bending(s: Situation) -> Term:
    prying, P = s.once(_prying), s.once(tension_per_bolt)
    bending = named("σ,a", 6 * P * prying.arm / (prying.width * s.t**2), "MPa")
    shear = named("τ,a", hypot(P, s.V / (2 * s.support_bolts.n)) / (prying.width * s.t), "MPa")
    return hypot(bending, ROOT3 * shear) / s.factors.yielding(s.fy)
