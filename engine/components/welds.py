"""A welded fitting: its fillets as lines, by the instantaneous centre."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..core.terms import Term, minimum, named
from ..core.text import Text
from .fillets import fillet_weld
from .rule import Rule, alike, by_code
from .situation import Situation

FORCE = Text("equivalent force along one fillet", "força equivalente ao longo de um filete")
LENGTH = Text(
    "length of fillet that counts, by the instantaneous centre",
    "comprimento efetivo de filete, pelo centro instantâneo de rotação",
)


@dataclass(frozen=True, slots=True)
class Fillets:
    """The welds of a joint whose `weld` table gives their metal."""

    # Per unit length of one fillet, as if it acted along it.
    force: Term
    size: Term
    # Of the fitting.
    fy: Term
    fu: Term


def on_web(s: Situation) -> Term:
    """The force on the same fillets on each side of the beam's web."""
    return named("fr", s.R / (2 * s.by_centre("Le", "mm", LENGTH, s.web_group, s.N, s.V)), "N/mm", FORCE)


def rules(fillets: Callable[[Any], Fillets]) -> tuple[Rule, Rule]:
    """`fillets` takes the family's Situation."""
    metal, base = (
        Text("Weld metal", "Metal da solda"),
        Text("Base metal at the welds", "Metal-base junto às soldas"),
    )
    of_metal = alike(lambda s: _weld_metal(s, s.once(fillets)), "6.2.5", "J2.4")
    of_base = by_code(
        (lambda s: _base_metal(s, s.once(fillets), at_face=True), "6.2.5, 6.5.5"),
        (lambda s: _base_metal(s, s.once(fillets), at_face=False), "J2.4, J4.2"),
    )
    return (
        Rule("weld_metal", "welds", metal, lambda form: form.welded, of_metal),
        Rule("weld_base_metal", "welds", base, lambda form: form.welded, of_base),
    )


def _weld_metal(s: Situation, fillets: Fillets) -> Term:
    note = Text("strength of the weld metal", "resistência do metal da solda")
    return fillets.force / fillet_weld(
        fillets.size, s.read("fw", "MPa", note, lambda j: j.weld.fw), s.factors
    )


def _base_metal(s: Situation, fillets: Fillets, *, at_face: bool) -> Term:
    """Shear through the member behind the weld, and under NBR on the fusion face. A web has a weld on each side."""

    def through(symbol: str, thickness: Term, fy: Term, fu: Term) -> Term:
        strength = minimum(s.factors.shear_yielding(fy), s.factors.rupture(fu))
        return named(symbol, 0.6 * thickness * strength, "N/mm")

    if s.form.web_bolted:
        thickness, fy, fu = s.ts, s.fy_support, s.fu_support
    else:
        thickness, fy, fu = s.tw / 2, s.fy_beam, s.fu_beam
    resistance = through("r,p", thickness, fy, fu)
    if at_face:
        face = through("r,f", fillets.size, minimum(fillets.fy, fy), minimum(fillets.fu, fu))
        resistance = minimum(face, resistance)
    return fillets.force / resistance
