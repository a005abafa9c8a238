"""Bearing and tear-out at the holes."""

from dataclasses import dataclass

from ..codes import Factors
from ..core.terms import NO_LIMIT, Term, maximum, minimum, named, sqrt, where
from ..core.text import Text
from .bolts import BoltLine
from .groups import web_bolts
from .rule import Rule, alike, by_code, support_bolted, web_bolted
from .situation import Situation

_CLEAR = Text("clear distance along the force", "distância livre na direção da força")
_BEARING = Text("one bolt in bearing", "pressão de contato de um parafuso")


def bearing(clear_distance: Term, diameter: Term, thickness: Term, fu: Term, factors: Factors) -> Term:
    """One bolt on one plate, where the hole's deformation matters. NBR 8800 6.3.3.3; AISC 360 J3.11."""
    return factors.rupture(minimum(1.2 * clear_distance, 2.4 * diameter) * thickness * fu)


@dataclass(frozen=True, slots=True)
class Ply:
    """A plate that a line of bolts bears on."""

    suffix: str
    line: BoltLine
    thickness: Term
    fu: Term
    # Clear distance along the force to the side edge or the next hole, and to the end of the plate.
    inner: Term
    to_end: Term
    # From the bolts' centres to all its free edges.
    edges: tuple[Term, ...] = ()

    def weakest_bolt(self, s: Situation) -> Term:
        return self._bolt(s, minimum(self.inner, self.to_end), self.suffix)

    def inner_bolt(self, s: Situation) -> Term:
        return self._bolt(s, self.inner, f"{self.suffix},i")

    def any_way(self, s: Situation) -> Term:
        """A twisted group pushes its bolts in all directions."""
        line = self.line
        return self._bolt(
            s, minimum(line.s - line.dh, minimum(*self.edges) - line.dh / 2), f"{self.suffix},e"
        )

    def summed(self, s: Situation) -> Term:
        """AISC adds the bolts up. Under NBR they share the load equally, so the weakest counts for all."""
        return self.weakest_bolt(s) + (self.line.n - 1) * self.inner_bolt(s)

    def _bolt(self, s: Situation, distance: Term, suffix: str) -> Term:
        clear = named(f"lf,{suffix}", distance, "mm", _CLEAR)
        resistance = bearing(clear, self.line.d, self.thickness, self.fu, s.factors)
        return named(f"B,{suffix}", resistance, "N", _BEARING)


def _direction(s: Situation) -> tuple[Term, Term]:
    loaded = s.R > 0
    return named("cx", where(loaded, abs(s.N) / s.R, 0)), named("cz", where(loaded, abs(s.V) / s.R, 1))


def _to_next_hole(s: Situation) -> Term:
    (cx, cz), pitch, radius = s.once(_direction), s.bolts.s, s.bolts.dh / 2
    aside = pitch * cx
    meets = (aside < radius) & (s.bolts.n > 1)
    return where(meets, pitch * cz - sqrt(maximum(radius**2 - aside**2, 0)) - radius, NO_LIMIT)


def inclined(
    s: Situation, suffix: str, thickness: Term, fu: Term, sides: tuple[Term, Term], ends: tuple[Term, Term]
) -> Ply:
    """A ply of the bolts through the web. Its edges are those that positive and negative N and V push towards."""
    (cx, cz), radius = s.once(_direction), s.bolts.dh / 2
    # An offset N may push some bolts backwards.
    side = minimum(*sides) if s.form.web_offset else where(s.N > 0, *sides)
    inner = minimum(side / cx - radius, s.once(_to_next_hole))
    return Ply(suffix, s.bolts, thickness, fu, inner, where(s.V >= 0, *ends) / cz - radius, (*sides, *ends))


def vertical(s: Situation, suffix: str, thickness: Term, fu: Term, end: Term) -> Ply:
    """A ply of the support bolts, which bear under V alone."""
    line = s.support_bolts
    return Ply(suffix, line, thickness, fu, where(line.n > 1, line.s - line.dh, NO_LIMIT), end - line.dh / 2)


def web(s: Situation) -> Ply:
    above = s.w_top if s.form.cope_top else NO_LIMIT
    below = s.w_bottom if s.form.cope_bottom else NO_LIMIT
    return inclined(s, "w", s.tw, s.fu_beam, (s.end, NO_LIMIT), (above, below))


def to_support_edge(s: Situation) -> Term:
    """From the outer bolts or the welds to the free edge that V pushes towards."""
    above = s.edge_top if s.form.support_edge_top else NO_LIMIT
    below = s.edge_bottom if s.form.support_edge_bottom else NO_LIMIT
    # The opposite beam may push a shared bolt the other way.
    return minimum(above, below) if s.form.opposite else where(s.V >= 0, below, above)


def support_plate(s: Situation) -> Ply:
    return vertical(s, "s", s.ts, s.fu_support, to_support_edge(s))


def bolt_by_bolt(s: Situation, fitting: Ply, other: Ply, planes: int) -> Term:
    """Each bolt gives the least of its strengths. The two plies have their weak bolts at opposite ends."""
    line = fitting.line
    shear, fitting_end, fitting_inner = (
        planes * term if planes > 1 else term
        for term in (line.Fv, fitting.weakest_bolt(s), fitting.inner_bolt(s))
    )
    other_end, other_inner = other.weakest_bolt(s), other.inner_bolt(s)
    ends = minimum(shear, fitting_end, other_inner) + minimum(shear, fitting_inner, other_end)
    several = ends + (line.n - 2) * minimum(shear, fitting_inner, other_inner)
    return named(
        f"Rg,{fitting.suffix}", where(line.n > 1, several, minimum(shear, fitting_end, other_end)), "N"
    )


def by_weakest(s: Situation, ply: Ply, count: int = 1) -> Term:
    """NBR 8800, for `count` such plies on the bolts through the web."""
    bolts = count * s.bolts.n if count > 1 else s.bolts.n
    return s.once(web_bolts.force) / (
        bolts * (ply.any_way(s) if s.form.web_eccentric else ply.weakest_bolt(s))
    )


def by_sum(s: Situation, ply: Ply, count: int = 1) -> Term:
    """AISC 360. For an eccentric group its examples let the holes deform: 1.5 in place of 1.2."""
    one = s.bolts.n * 1.25 * ply.any_way(s) if s.form.web_eccentric else ply.summed(s)
    return s.once(web_bolts.force) / (count * one if count > 1 else one)


def _support_bearing(s: Situation) -> Term:
    per_bolt = abs(s.V) / (2 * s.support_bolts.n)
    if s.form.opposite:
        per_bolt = per_bolt + abs(s.V_opposite) / s.bolts_opposite
    return per_bolt / s.once(support_plate).weakest_bolt(s)


# fmt: off
WEB_BEARING = Rule(
    "web_bearing", "beam", Text("Bearing on the beam web", "Pressão de contato na alma da viga"), web_bolted,
    by_code((lambda s: by_weakest(s, s.once(web)), "6.3.3.3"), (lambda s: by_sum(s, s.once(web)), "J3.11")))
SUPPORT_BEARING = Rule(
    "support_bearing", "support", Text("Bearing on the support", "Pressão de contato no apoio"), support_bolted,
    alike(_support_bearing, "6.3.3.3", "J3.11"))
# fmt: on
