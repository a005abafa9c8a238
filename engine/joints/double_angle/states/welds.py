"""A welded leg: the fillets as lines, by the elastic method."""

from .... import mechanics
from ....core.terms import ROOT3, Term, hypot, minimum, named
from ....core.text import Text
from ..geometry import weld_room
from ..joint import Angle, DoubleAngle
from ..situation import Situation

_PEAK = Text("largest force on one weld", "maior força em um filete")


def effective_size(joint: DoubleAngle, angle: Angle) -> float:
    """A fillet along an edge stops 1.5 mm short of it from 6.35 mm up (NBR 8800 6.2.6.2.2).

    Where one of the fillets has less room than that, all count as that small.
    """
    assert joint.weld
    along_edge = angle.thickness - (0.0 if angle.thickness < 6.345 else 1.5)
    # Less room than the floor is out of scope, but a trial of a fix must still give a number.
    return min(joint.weld.size, along_edge, max(weld_room(joint, angle), 0.1))


def _size(s: Situation) -> Term:
    note = Text("effective leg of the fillet", "perna efetiva do filete")
    return s.read("dw", "mm", note, effective_size)


def _on_beam(s: Situation) -> Term:
    """A channel of weld round each angle. V acts at the support's face; the free ends carry most."""
    k = s.end
    length = named("lw", 2 * k + s.L, "mm")
    centroid = named(
        "xw", k**2 / length, "mm", Text("toe to the weld's centroid", "da borda ao centroide da solda")
    )
    polar = named("Ip", (8 * k**3 + 6 * k * s.L**2 + s.L**3) / 12 - k**4 / length, "mm³")
    moment = named("Mw", (abs(s.V) * (s.leg1 - centroid) + abs(s.N) * s.stagger) / 2, "N·mm")
    along = named("fx", abs(s.N) / (2 * length) + moment * s.L / (2 * polar), "N/mm")
    down = named("fz", abs(s.V) / (2 * length) + moment * (k - centroid) / polar, "N/mm")
    return named("fr", hypot(along, down), "N/mm", _PEAK)


def _on_support(s: Situation) -> Term:
    """One weld at each toe. The top sixth of each angle bears on the web (Blodgett; AISC Manual part 10)."""
    down = named("fz", abs(s.V) / (2 * s.L), "N/mm")
    sideways = named("fh", 1.8 * abs(s.V) * s.leg2 / s.L**2, "N/mm")
    along = named("fx", s.T / (2 * s.L) + 3 * s.T * s.stagger / s.L**2, "N/mm")
    return named("fr", hypot(hypot(down, sideways), along), "N/mm", _PEAK)


def _peak_force(s: Situation) -> Term:
    return s.once(_on_support if s.form.beam_leg_bolted else _on_beam)


def weld_metal(s: Situation) -> Term:
    fw = s.read(
        "fw",
        "MPa",
        Text("strength of the weld metal", "resistência do metal da solda"),
        lambda j, a: j.weld.fw,
    )
    return _peak_force(s) / mechanics.fillet_weld(s.once(_size), fw, s.factors)


def weld_base_metal(s: Situation) -> Term:
    """Shear on the fusion face, and through each part behind the weld. The beam's web has one on each side."""

    def through(symbol: str, thickness: Term, fy: Term, fu: Term) -> Term:
        strength = minimum(s.factors.shear_yielding(fy), s.factors.rupture(fu))
        return named(symbol, 0.6 * thickness * strength, "N/mm")

    if s.form.beam_leg_bolted:
        thickness, fy, fu = s.ts, s.fy_support, s.fu_support
    else:
        thickness, fy, fu = s.tw / 2, s.fy_beam, s.fu_beam
    face = through("r,f", s.once(_size), minimum(s.fy, fy), minimum(s.fu, fu))
    return _peak_force(s) / minimum(face, through("r,p", thickness, fy, fu))


def welded_leg_bending(s: Situation) -> Term:
    """A single fillet must not be bent, so the heel takes the whole moment and must stay elastic."""
    bending = named("σ,a", 3 * s.T * (s.leg2 - s.t / 2) / (s.L * s.t**2), "MPa")
    shear = named("τ,a", hypot(s.T, s.V) / (2 * s.L * s.t), "MPa")
    return hypot(bending, ROOT3 * shear) / s.factors.yielding(s.fy)
