"""AISC 360-22 with its Manual: bolt groups summed bolt by bolt, and its own prying and coped beams."""

from ....core.terms import Term, log, maximum, minimum, named, where
from ....core.text import Text
from ..geometry import cope_lengths
from ..situation import Situation
from ..states import beam, bearing
from ..states.bolts import PRYING_WIDTH, support_bolt_shear, tension_per_bolt
from . import nbr8800_2008
from .rule import amended, rule
from .tee_stub import TeeStub, tee_stub


def _summed(s: Situation, ply: bearing.Ply) -> Term:
    return ply.weakest_bolt(s) + (ply.line.n - 1) * ply.inner_bolt(s)


def web_bearing(s: Situation) -> Term:
    return s.R / _summed(s, s.once(bearing.web))


def angle_bearing_beam_leg(s: Situation) -> Term:
    return s.R / (2 * _summed(s, s.once(bearing.beam_leg)))


def angle_bearing_support_leg(s: Situation) -> Term:
    return abs(s.V) / (2 * _summed(s, s.once(bearing.support_leg)))


def _group(s: Situation, angle: bearing.Ply, other: bearing.Ply, planes: int) -> Term:
    """Each bolt gives the least of its strengths. The two plies have their weak bolts at opposite ends."""
    line = angle.line
    shear, angle_end, angle_inner = (
        planes * term if planes > 1 else term
        for term in (line.Fv, angle.weakest_bolt(s), angle.inner_bolt(s))
    )
    other_end, other_inner = other.weakest_bolt(s), other.inner_bolt(s)
    ends = minimum(shear, angle_end, other_inner) + minimum(shear, angle_inner, other_end)
    several = ends + (line.n - 2) * minimum(shear, angle_inner, other_inner)
    return named(f"Rg,{angle.suffix}", where(line.n > 1, several, minimum(shear, angle_end, other_end)), "N")


def bolt_group_beam_leg(s: Situation) -> Term:
    return s.R / _group(s, s.once(bearing.beam_leg), s.once(bearing.web), planes=2)


def bolt_group_support_leg(s: Situation) -> Term:
    return abs(s.V) / (2 * _group(s, s.once(bearing.support_leg), s.once(bearing.support_plate), planes=1))


def _stub(s: Situation) -> TeeStub:
    line = s.support_bolts

    def width(b: Term) -> Term:
        # The mean over the rows; an end that is far from its bolt adds no more than the bolt can draw on.
        length = line.S + minimum(line.e_top, 1.75 * b) + minimum(line.e_bottom, 1.75 * b)
        return named("p", minimum(length / line.n, line.s, 3.5 * b), "mm", PRYING_WIDTH)

    return tee_stub(s, width)


def bolt_shear_tension(s: Situation) -> Term:
    """J3.8 leaves a bolt min(1, 1.3 − v)·Ft, which must cover its tension with and without prying."""
    stub, P, v, Ft = s.once(_stub), s.once(tension_per_bolt), s.once(support_bolt_shear), s.support_bolts.Ft
    pried, relief = P * (1 + stub.rho), stub.rho * stub.one_hinge
    return maximum(
        v, P / Ft, (P / Ft + v) / 1.3, pried / (Ft + relief), (pried + v * Ft) / (1.3 * Ft + relief)
    )


def angle_bending(s: Situation) -> Term:
    return s.once(tension_per_bolt) / s.once(_stub).two_hinges


def web_shear(s: Situation) -> Term:
    resistance = named("Vy,w", s.factors.shear_yielding(0.6 * s.fy_beam * s.ho * s.tw), "N")
    if s.form.coped:
        rupture = named("Vu,w", s.factors.rupture(0.6 * s.fu_beam * beam.net_depth(s) * s.tw), "N")
        resistance = minimum(resistance, rupture)
    return abs(s.V) / resistance


def web_tension(s: Situation) -> Term:
    """An uncoped beam counts whole, with the shear lag factor of D3: the web's share of its area."""
    if s.form.coped:
        return beam.web_tension(s)
    web = (s.h - 2 * s.tf) * s.tw
    gross = named("Ag,w", web + 2 * s.bf * s.tf, "mm²")
    net = gross - s.bolts.n * s.bolts.dn * s.tw if s.form.beam_leg_bolted else gross
    yielding = named("Ny,w", s.factors.yielding(s.fy_beam * gross), "N")
    return s.T / minimum(
        yielding, named("Nu,w", s.factors.rupture(s.fu_beam * net * named("U", web / gross)), "N")
    )


def _rectangle_moment(s: Situation) -> Term:
    """F11, with the Manual's Cb for the worse of gravity and uplift and without its floor of 1.84."""
    section = s.once(beam.coped_section)
    note = Text("length of the shorter cope", "comprimento do menor recorte")
    shorter = s.read("c,min", "mm", note, lambda j, a: min(cope_lengths(j)))
    cut = where(s.V >= 0, s.dc_top, s.dc_bottom)
    Cb = named("Cb", maximum(1, shorter / s.c * (3 + log(s.c / s.h)) * (1 - cut / s.h)))
    slenderness = named("λ,b", s.c * s.ho / s.tw**2)
    first_yield = named("My", section.modulus * s.fy_beam, "N·mm")
    inelastic = Cb * (1.52 - 0.274 * slenderness * s.fy_beam / s.E) * first_yield
    buckling = where(
        slenderness <= 1.9 * s.E / s.fy_beam, inelastic, 1.9 * s.E * Cb / slenderness * section.modulus
    )
    return where(
        slenderness <= 0.08 * s.E / s.fy_beam, 1.5 * first_yield, minimum(1.5 * first_yield, buckling)
    )


def cope_stability(s: Situation) -> Term:
    twice = s.form.cope_top and s.form.cope_bottom
    return beam.cope_interaction(s, _rectangle_moment(s) if twice else beam.tee_moment(s))


# The limit states that carry over. Tearing to Jönsson and the von Mises checks have no place in the Manual.
_CLAUSES = {
    "bolt_shear": "J3.7",
    "bolt_shear_tension": "J3.8, Manual 9",
    "web_bearing": "J3.11",
    "angle_bearing_beam_leg": "J3.11",
    "angle_bearing_support_leg": "J3.11",
    "support_bearing": "J3.11",
    "web_block_shear": "J4.3",
    "angle_block_shear_beam_leg": "J4.3",
    "angle_block_shear_support_leg": "J4.3",
    "angle_section": "J4.1, J4.2, J4.4",
    "angle_bending": "Manual 9",
    "welded_leg_bending": "von Mises",
    "weld_metal": "J2.4",
    "weld_base_metal": "J2.4, J4.2",
    "web_shear": "J4.2",
    "web_tension": "D2, J4.1",
    "cope_stability": "Manual 9, F11, H1.1",
    "support_web_bending": "Manual 9",
    "column_flange_bending": "EN 1993-1-8 6.2.4",
    "column_web_yield": "J10.2",
}
_FORMULAS = (
    bolt_shear_tension,
    web_bearing,
    angle_bearing_beam_leg,
    angle_bearing_support_leg,
    angle_bending,
    web_shear,
    web_tension,
    cope_stability,
)
RULES = (
    *amended((rule for rule in nbr8800_2008.RULES if rule.state.id in _CLAUSES), _FORMULAS, _CLAUSES),
    rule(
        bolt_group_beam_leg,
        "bolts",
        Text("Web bolts, bolt by bolt", "Parafusos da alma, um a um"),
        "J3.7, J3.11",
        nbr8800_2008.beam_leg_bolted,
    ),
    rule(
        bolt_group_support_leg,
        "bolts",
        Text("Support bolts, bolt by bolt", "Parafusos do apoio, um a um"),
        "J3.7, J3.11",
        nbr8800_2008.support_leg_bolted,
    ),
)
