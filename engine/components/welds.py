"""A welded fitting: its fillets as lines, by the elastic method."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..core.terms import Term, hypot, minimum, named
from ..core.text import Text
from .fillets import fillet_weld
from .rule import Rule, alike
from .situation import Situation

PEAK = Text("largest force on one weld", "maior força em um filete")


@dataclass(frozen=True, slots=True)
class Fillets:
    """The welds of a joint whose `weld` table gives their metal."""

    # The largest, per unit length of one fillet.
    force: Term
    size: Term
    # Of the fitting.
    fy: Term
    fu: Term


def channel_pair(s: Situation, arm: Term, stagger: Term) -> Term:
    """The force on a channel of weld on each side of the web, whose free ends carry most.

    V acts `arm` from the channel's back, and N `stagger` from its centre.
    """
    k = s.end
    length = named("lw", 2 * k + s.L, "mm")
    centroid = named(
        "xw", k**2 / length, "mm", Text("toe to the weld's centroid", "da borda ao centroide da solda")
    )
    polar = named("Ip", (8 * k**3 + 6 * k * s.L**2 + s.L**3) / 12 - k**4 / length, "mm³")
    moment = named("Mw", (abs(s.V) * (arm - centroid) + abs(s.N) * stagger) / 2, "N·mm")
    along = named("fx", abs(s.N) / (2 * length) + moment * s.L / (2 * polar), "N/mm")
    down = named("fz", abs(s.V) / (2 * length) + moment * (k - centroid) / polar, "N/mm")
    return named("fr", hypot(along, down), "N/mm", PEAK)


def rules(fillets: Callable[[Any], Fillets]) -> tuple[Rule, Rule]:
    """`fillets` takes the family's Situation."""
    metal, base = (
        Text("Weld metal", "Metal da solda"),
        Text("Base metal at the welds", "Metal-base junto às soldas"),
    )
    of_metal = alike(lambda s: _weld_metal(s, s.once(fillets)), "6.2.5", "J2.4")
    of_base = alike(lambda s: _base_metal(s, s.once(fillets)), "6.2.5, 6.5.5", "J2.4, J4.2")
    return (
        Rule("weld_metal", "welds", metal, lambda form: form.welded, of_metal),
        Rule("weld_base_metal", "welds", base, lambda form: form.welded, of_base),
    )


def _weld_metal(s: Situation, fillets: Fillets) -> Term:
    note = Text("strength of the weld metal", "resistência do metal da solda")
    return fillets.force / fillet_weld(
        fillets.size, s.read("fw", "MPa", note, lambda j: j.weld.fw), s.factors
    )


def _base_metal(s: Situation, fillets: Fillets) -> Term:
    """Shear on the fusion face, and through each part behind the weld. The beam's web has one on each side."""

    def through(symbol: str, thickness: Term, fy: Term, fu: Term) -> Term:
        strength = minimum(s.factors.shear_yielding(fy), s.factors.rupture(fu))
        return named(symbol, 0.6 * thickness * strength, "N/mm")

    if s.form.web_bolted:
        thickness, fy, fu = s.ts, s.fy_support, s.fu_support
    else:
        thickness, fy, fu = s.tw / 2, s.fy_beam, s.fu_beam
    face = through("r,f", fillets.size, minimum(fillets.fy, fy), minimum(fillets.fu, fu))
    return fillets.force / minimum(face, through("r,p", thickness, fy, fu))
