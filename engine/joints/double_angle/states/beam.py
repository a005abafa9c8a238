"""The end of the supported beam: its web, and what is left of it at the copes."""

from dataclasses import dataclass

from .... import mechanics
from ....core.terms import ROOT3, ROOT12, Term, hypot, maximum, minimum, named, sqrt, where
from ....core.text import Text
from ..situation import Situation

NOMINAL_MOMENT = Text("nominal moment of the coped section", "momento nominal da seção recortada")


def net_depth(s: Situation) -> Term:
    return s.ho - s.bolts.n * s.bolts.dn if s.form.beam_leg_bolted else s.ho


def web_in_tension(s: Situation) -> Term:
    gross, net = s.ho * s.tw * s.fy_beam, net_depth(s) * s.tw * s.fu_beam
    note = Text("the web in tension", "alma à tração")
    return named("Nt", minimum(s.factors.yielding(gross), s.factors.rupture(net)), "N", note)


def web_shear(s: Situation) -> Term:
    return abs(s.V) / (0.6 * s.once(web_in_tension))


def web_tension(s: Situation) -> Term:
    return s.T / s.once(web_in_tension)


@dataclass(frozen=True, slots=True)
class CopedSection:
    area: Term
    modulus: Term  # elastic, to the cut edge
    length: Term  # from the support to the end of the cope
    moment: Term


def coped_section(s: Situation) -> CopedSection:
    """A rectangle between two copes; otherwise a tee without fillets."""
    if s.form.cope_top and s.form.cope_bottom:
        area, modulus = named("A", s.ho * s.tw, "mm²"), s.tw * s.ho**2 / 6
        centroid = s.dc_top + s.ho / 2
    else:
        outstands = s.once(_outstands)
        area = named("A", s.ho * s.tw + outstands, "mm²")
        note = Text("flange's face to the centroid", "da face da mesa ao centroide")
        y = named("yc", (s.tw * s.ho**2 + outstands * s.tf) / (2 * area), "mm", note)
        inertia = named("I", (s.tw * s.ho**3 + outstands * s.tf**2) / 3 - area * y**2, "mm⁴")
        modulus = inertia / (s.ho - y)
        centroid = s.h - y if s.form.cope_top else y
    length = named("Lb", s.gap + s.c, "mm")
    offset = named("e,N", abs(centroid - s.centre), "mm", Text("eccentricity of N", "excentricidade de N"))
    moment = named("M", abs(s.V) * length + abs(s.N) * offset, "N·mm", Text("at the cope", "no recorte"))
    return CopedSection(area, named("W", modulus, "mm³"), length, moment)


def _outstands(s: Situation) -> Term:
    return named("Af", (s.bf - s.tw) * s.tf, "mm²", Text("the flange beside the web", "mesa fora da alma"))


def cope_stress(s: Situation) -> Term:
    section = s.once(coped_section)
    normal = named("σ", abs(s.N) / section.area + section.moment / section.modulus, "MPa")
    shear = named("τ", abs(s.V) / (s.ho * s.tw), "MPa")
    return hypot(normal, ROOT3 * shear) / s.factors.yielding(s.fy_beam)


def _slenderness(s: Situation) -> Term:
    return named("λ", s.once(coped_section).length * ROOT12 / s.tw)


def _rectangle_moment(s: Situation) -> Term:
    """Lateral-torsional buckling of a solid rectangle, NBR 8800 Annex G, with Cb = 1.67."""
    section, slenderness = s.once(coped_section), s.once(_slenderness)
    torsion = named("J", s.ho * s.tw**3 / 3, "mm⁴")
    K = named("K", s.E * sqrt(torsion * section.area), "N·mm")
    first_yield = named("Mr", section.modulus * s.fy_beam, "N·mm")
    plastic = named("Mpl", 1.5 * first_yield, "N·mm")
    compact, elastic = named("λp", 0.13 * K / plastic), named("λr", 2 * K / first_yield)
    inelastic = plastic - (plastic - first_yield) * (slenderness - compact) / (elastic - compact)
    # Below λp the inelastic line lies above Mpl, so the cap covers that range too.
    return minimum(plastic, 1.67 * where(slenderness <= elastic, inelastic, 2 * K / slenderness))


def tee_moment(s: Situation) -> Term:
    """Local buckling of the web at a single cope, AISC Manual part 9."""
    section, outstands = s.once(coped_section), s.once(_outstands)
    in_flange = section.area / 2 <= s.bf * s.tf
    note = Text("flange's face to the plastic axis", "da face da mesa à linha neutra plástica")
    yp = named(
        "yp", where(in_flange, section.area / (2 * s.bf), s.ho - section.area / (2 * s.tw)), "mm", note
    )
    of_flange = where(in_flange, (s.bf - s.tw) * (yp**2 + (s.tf - yp) ** 2) / 2, outstands * (yp - s.tf / 2))
    Z = named("Z", s.tw * (yp**2 + (s.ho - yp) ** 2) / 2 + of_flange, "mm³")
    k = named("k", where(s.c <= s.ho, 2.2 * (s.ho / s.c) ** 1.65, 2.2 * s.ho / s.c))
    f = named("f", where(s.c <= s.h, 2 * s.c / s.h, minimum(3, 1 + s.c / s.h)))
    k1 = named("k1", maximum(1.61, f * k))
    slenderness, compact = named("λ,w", s.ho / s.tw), named("λp", 0.475 * sqrt(k1 * s.E / s.fy_beam))
    inelastic = (Z - (Z - section.modulus) * (slenderness / compact - 1)) * s.fy_beam
    elastic = 0.903 * s.E * k1 * section.modulus / slenderness**2
    return where(slenderness <= compact, Z * s.fy_beam, where(slenderness <= 2 * compact, inelastic, elastic))


def cope_interaction(s: Situation, nominal_moment: Term) -> Term:
    buckling = mechanics.buckling_factor(s.once(_slenderness), s.fy_beam, s.E, "")
    strut = named("Nc", s.factors.yielding(buckling * s.ho * s.tw * s.fy_beam), "N")
    x = named("x", abs(s.N) / where(s.N >= 0, s.once(web_in_tension), strut))
    resistance = s.factors.yielding(named("Mn", nominal_moment, "N·mm", NOMINAL_MOMENT))
    m = named("m", s.once(coped_section).moment / resistance)
    return maximum(x + 8 * m / 9, x / 2 + m)


def cope_stability(s: Situation) -> Term:
    if s.form.cope_top and s.form.cope_bottom:
        return cope_interaction(s, _rectangle_moment(s))
    return cope_interaction(s, minimum(tee_moment(s), 1.5 * s.once(coped_section).modulus * s.fy_beam))
