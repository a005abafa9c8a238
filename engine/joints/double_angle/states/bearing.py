"""Bearing and tear-out at the holes. Bolts share the load equally, so the weakest counts for all."""

from dataclasses import dataclass

from .... import mechanics
from ....core.terms import NO_LIMIT, Term, maximum, minimum, named, sqrt, where
from ....core.text import Text
from ..situation import BoltLine, Situation

_CLEAR = Text("clear distance along the force", "distância livre na direção da força")
_BEARING = Text("one bolt in bearing", "pressão de contato de um parafuso")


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

    def _bolt(self, s: Situation, distance: Term, suffix: str) -> Term:
        clear = named(f"lf,{suffix}", distance, "mm", _CLEAR)
        resistance = mechanics.bearing(clear, self.line.d, self.thickness, self.fu, s.factors)
        return named(f"B,{suffix}", resistance, "N", _BEARING)


def _direction(s: Situation) -> tuple[Term, Term]:
    loaded = s.R > 0
    return named("cx", where(loaded, abs(s.N) / s.R, 0)), named("cz", where(loaded, abs(s.V) / s.R, 1))


def _to_next_hole(s: Situation) -> Term:
    (cx, cz), pitch, radius = s.once(_direction), s.bolts.s, s.bolts.dh / 2
    aside = pitch * cx
    meets = (aside < radius) & (s.bolts.n > 1)
    return where(meets, pitch * cz - sqrt(maximum(radius**2 - aside**2, 0)) - radius, NO_LIMIT)


def _inclined(s: Situation, suffix: str, thickness: Term, fu: Term, side: Term, end: Term) -> Ply:
    (cx, cz), radius = s.once(_direction), s.bolts.dh / 2
    inner = minimum(side / cx - radius, s.once(_to_next_hole))
    return Ply(suffix, s.bolts, thickness, fu, inner, end / cz - radius)


def _vertical(s: Situation, suffix: str, thickness: Term, fu: Term, end: Term) -> Ply:
    line = s.support_bolts
    return Ply(suffix, line, thickness, fu, where(line.n > 1, line.s - line.dh, NO_LIMIT), end - line.dh / 2)


def web(s: Situation) -> Ply:
    above = s.w_top if s.form.cope_top else NO_LIMIT
    below = s.w_bottom if s.form.cope_bottom else NO_LIMIT
    return _inclined(s, "w", s.tw, s.fu_beam, where(s.N > 0, s.end, NO_LIMIT), where(s.V >= 0, above, below))


def beam_leg(s: Situation) -> Ply:
    end = where(s.V >= 0, s.bolts.e_bottom, s.bolts.e_top)
    return _inclined(s, "1", s.t, s.fu, where(s.N > 0, s.toe1, s.g1), end)


def support_leg(s: Situation) -> Ply:
    line = s.support_bolts
    return _vertical(s, "2", s.t, s.fu, where(s.V >= 0, line.e_top, line.e_bottom))


def support_plate(s: Situation) -> Ply:
    above = s.edge_top if s.form.support_edge_top else NO_LIMIT
    below = s.edge_bottom if s.form.support_edge_bottom else NO_LIMIT
    # The opposite beam may push a shared bolt the other way.
    end = minimum(above, below) if s.form.opposite else where(s.V >= 0, below, above)
    return _vertical(s, "s", s.ts, s.fu_support, end)


def web_bearing(s: Situation) -> Term:
    return s.R / (s.bolts.n * s.once(web).weakest_bolt(s))


def angle_bearing_beam_leg(s: Situation) -> Term:
    return s.R / (2 * s.bolts.n * s.once(beam_leg).weakest_bolt(s))


def angle_bearing_support_leg(s: Situation) -> Term:
    return abs(s.V) / (2 * s.support_bolts.n * s.once(support_leg).weakest_bolt(s))


def support_bearing(s: Situation) -> Term:
    per_bolt = abs(s.V) / (2 * s.support_bolts.n)
    if s.form.opposite:
        note = Text("support bolts of the opposite beam", "parafusos da viga oposta no apoio")
        per_bolt = per_bolt + abs(s.V_opposite) / s.read("n,op", "", note, lambda j, a: j.opposite.bolts)
    return per_bolt / s.once(support_plate).weakest_bolt(s)
