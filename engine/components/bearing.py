"""Bearing and tear-out at the holes."""

from dataclasses import dataclass

from ..codes import Factors
from ..core.terms import NO_LIMIT, Term, maximum, minimum, named, sqrt, where
from ..core.text import Text
from .bolts import BoltLine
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

    def weakest_bolt(self, s: Situation) -> Term:
        return self._bolt(s, minimum(self.inner, self.to_end), self.suffix)

    def inner_bolt(self, s: Situation) -> Term:
        return self._bolt(s, self.inner, f"{self.suffix},i")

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


def inclined(s: Situation, suffix: str, thickness: Term, fu: Term, side: Term, end: Term) -> Ply:
    """A ply of the bolts through the web, which carry N and V. `side` and `end` are its edges along each."""
    (cx, cz), radius = s.once(_direction), s.bolts.dh / 2
    inner = minimum(side / cx - radius, s.once(_to_next_hole))
    return Ply(suffix, s.bolts, thickness, fu, inner, end / cz - radius)


def vertical(s: Situation, suffix: str, thickness: Term, fu: Term, end: Term) -> Ply:
    """A ply of the support bolts, which bear under V alone."""
    line = s.support_bolts
    return Ply(suffix, line, thickness, fu, where(line.n > 1, line.s - line.dh, NO_LIMIT), end - line.dh / 2)


def web(s: Situation) -> Ply:
    above = s.w_top if s.form.cope_top else NO_LIMIT
    below = s.w_bottom if s.form.cope_bottom else NO_LIMIT
    return inclined(s, "w", s.tw, s.fu_beam, where(s.N > 0, s.end, NO_LIMIT), where(s.V >= 0, above, below))


def support_plate(s: Situation) -> Ply:
    above = s.edge_top if s.form.support_edge_top else NO_LIMIT
    below = s.edge_bottom if s.form.support_edge_bottom else NO_LIMIT
    # The opposite beam may push a shared bolt the other way.
    end = minimum(above, below) if s.form.opposite else where(s.V >= 0, below, above)
    return vertical(s, "s", s.ts, s.fu_support, end)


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


def _web_bearing(s: Situation) -> Term:
    return s.R / (s.bolts.n * s.once(web).weakest_bolt(s))


def _aisc_web_bearing(s: Situation) -> Term:
    return s.R / s.once(web).summed(s)


def _support_bearing(s: Situation) -> Term:
    per_bolt = abs(s.V) / (2 * s.support_bolts.n)
    if s.form.opposite:
        note = Text("support bolts of the opposite beam", "parafusos da viga oposta no apoio")
        per_bolt = per_bolt + abs(s.V_opposite) / s.read("n,op", "", note, lambda j: j.opposite.bolts)
    return per_bolt / s.once(support_plate).weakest_bolt(s)


# fmt: off
WEB_BEARING = Rule(
    "web_bearing", "beam", Text("Bearing on the beam web", "Pressão de contato na alma da viga"), web_bolted,
    by_code((_web_bearing, "6.3.3.3"), (_aisc_web_bearing, "J3.11")))
SUPPORT_BEARING = Rule(
    "support_bearing", "support", Text("Bearing on the support", "Pressão de contato no apoio"), support_bolted,
    alike(_support_bearing, "6.3.3.3", "J3.11"))
# fmt: on
