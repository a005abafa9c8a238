"""The cross-section of the two angles."""

from .... import mechanics
from ....core.terms import ROOT3, ROOT12, Term, hypot, maximum, minimum, named, where
from ....core.text import Text
from ..situation import Situation


def _gross_area(s: Situation) -> Term:
    return named("Ag", 2 * s.t * s.L, "mm²", Text("both angles", "as duas cantoneiras"))


def angle_section(s: Situation) -> Term:
    holes = s.bolts.n * s.bolts.dn
    if s.form.own_support_bolts:
        holes = maximum(holes, s.support_bolts.n * s.support_bolts.dn)
    gross, net = s.once(_gross_area), named("An", 2 * s.t * (s.L - holes), "mm²")
    shear_yield = named("Vy,a", s.factors.shear_yielding(0.6 * gross * s.fy), "N")
    shear_rupture = named("Vu,a", s.factors.rupture(0.6 * net * s.fu), "N")
    axial_yield = named("Ny,a", s.factors.yielding(gross * s.fy), "N")
    rupture = named("Nu,a", s.factors.rupture(minimum(net, 0.85 * gross) * s.fu), "N")
    free_length = s.g1 if s.form.beam_leg_bolted else s.leg1
    slenderness = named("λ,a", free_length * ROOT12 / s.t)
    buckling = mechanics.buckling_factor(slenderness, s.fy, s.E, ",a")
    compression = where(slenderness > 25, buckling * axial_yield, axial_yield)
    axial = where(s.N >= 0, minimum(axial_yield, rupture), compression)
    return abs(s.N) / axial + abs(s.V) / minimum(shear_yield, shear_rupture)


def angle_stress(s: Situation) -> Term:
    return hypot(s.N, ROOT3 * s.V) / s.factors.yielding(s.once(_gross_area) * s.fy)
