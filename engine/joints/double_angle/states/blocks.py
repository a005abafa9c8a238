"""Blocks that tear out of the web or the angles."""

from dataclasses import dataclass

from .... import mechanics
from ....core.terms import ROOT3, Term, hypot, maximum, minimum, named
from ....core.text import Text
from ..situation import BoltLine, Situation


@dataclass(frozen=True, slots=True)
class _Plate:
    """A block runs `span` along the bolts (or a weld, which leaves no holes) and `side` out to an edge."""

    suffix: str
    thickness: Term
    fy: Term
    fu: Term
    side: Term
    span: Term
    line: BoltLine | None
    # Suffix and distance of each free edge above or below.
    edges: tuple[tuple[str, Term], ...]

    @property
    def net_side(self) -> Term:
        return self.side - self.line.dn / 2 if self.line else self.side

    def net(self, gross: Term, less: float) -> Term:
        """A length along the bolts that crosses all their holes but `less`."""
        if self.line is None:
            return gross
        return gross - (self.line.n - less if less else self.line.n) * self.line.dn


def _web(s: Situation) -> _Plate:
    edges = ((("t", s.w_top),) if s.form.cope_top else ()) + (
        (("b", s.w_bottom),) if s.form.cope_bottom else ()
    )
    line = s.bolts if s.form.beam_leg_bolted else None
    return _Plate("w", s.tw, s.fy_beam, s.fu_beam, s.end, line.S if line else s.L, line, edges)


def _legs(s: Situation, suffix: str, toe: Term, line: BoltLine) -> _Plate:
    return _Plate(suffix, 2 * s.t, s.fy, s.fu, toe, line.S, line, (("t", line.e_top), ("b", line.e_bottom)))


def _tearing(s: Situation, plate: _Plate, *, out_of_plane: bool = False) -> Term:
    """Jönsson (2015): each path's resistances along N and along V, combined as an ellipse."""
    note = Text("mean strength per unit length", "resistência média por unidade de comprimento")
    k = named(
        f"k,{plate.suffix}", s.factors.rupture(plate.thickness * (plate.fy + plate.fu) / 2), "N/mm", note
    )

    def across(length: Term) -> Term:
        return length / ROOT3 if out_of_plane else length

    side, net, span = plate.side, plate.net_side, plate.span
    paths = {"C": (2 * side / ROOT3 + across(plate.net(span, 1)), 2 * net + span / ROOT3)}
    for name, edge in plate.edges:
        paths[f"L{name}"] = (side / ROOT3 + across(plate.net(span + edge, 0.5)), net + (span + edge) / ROOT3)
    if len(plate.edges) == 2:
        whole = span + plate.edges[0][1] + plate.edges[1][1]
        paths["I"] = (across(plate.net(whole, 0)), whole / ROOT3)
    utilisations = []
    for name, (x, z) in paths.items():
        along_n = named(f"N{name},{plate.suffix}", k * x, "N")
        along_v = named(f"V{name},{plate.suffix}", k * z, "N")
        utilisations.append(hypot(s.N / along_n, s.V / along_v))
    return maximum(*utilisations)


def _block(s: Situation, plate: _Plate, name: str, gross: Term, net_shear: Term, net_tension: Term) -> Term:
    resistance = mechanics.block_shear(
        gross, net_shear, net_tension, plate.thickness, plate.fy, plate.fu, s.factors
    )
    return named(f"{name},{plate.suffix}", resistance, "N")


def _sliding(s: Situation, plate: _Plate) -> Term:
    blocks = [
        _block(s, plate, f"FV{name}", plate.span + edge, plate.net(plate.span + edge, 0.5), plate.net_side)
        for name, edge in plate.edges
    ]
    return abs(s.V) / minimum(*blocks)


def _block_shear(s: Situation, plate: _Plate) -> Term:
    blocks = [_block(s, plate, "FNU", 2 * plate.side, 2 * plate.net_side, plate.net(plate.span, 1))]
    blocks += [
        _block(s, plate, f"FN{name}", plate.side, plate.net_side, plate.net(plate.span + edge, 0.5))
        for name, edge in plate.edges
    ]
    pulling = s.T / minimum(*blocks)
    return hypot(pulling, _sliding(s, plate)) if plate.edges else pulling


def web_tearing(s: Situation) -> Term:
    return _tearing(s, _web(s))


def angle_tearing_beam_leg(s: Situation) -> Term:
    return _tearing(s, _legs(s, "1", s.toe1, s.bolts))


def angle_tearing_support_leg(s: Situation) -> Term:
    return _tearing(s, _legs(s, "2", s.toe2, s.support_bolts), out_of_plane=True)


def web_block_shear(s: Situation) -> Term:
    return _block_shear(s, _web(s))


def angle_block_shear_beam_leg(s: Situation) -> Term:
    return _block_shear(s, _legs(s, "1", s.toe1, s.bolts))


def angle_block_shear_support_leg(s: Situation) -> Term:
    return _sliding(s, _legs(s, "2", s.toe2, s.support_bolts))
