"""A single angle under EN 1993-1-8. The guides have no rule for it, so each leg is checked as a fin plate."""

from collections.abc import Iterator
from dataclasses import replace

from ...components.european import fins, support
from ...components.european.groups import Eccentric
from ...components.european.naming import SUPPORT_LEG
from ...components.rule import Rule, always, european, own
from ...core.terms import named
from ...core.text import Text
from ...fittings import limits
from ...fittings.angles.european import angle_procedure, of_angle
from ...fittings.angles.situation import Angles
from ...fittings.european.limits import SHORT_PLATE
from .joint import SingleAngle

_SHEAR_ALONE = Text(
    "Under EN 1993-1-8 a single angle is checked for shear alone: no rule was found for axial force or tying.",
    "Pela EN 1993-1-8, a cantoneira simples só é verificada à cortante: não há regra para força axial ou amarração.",
).about("angle")
_OWN_METHOD = Text(
    "The European guides have no rule for a single angle. By a method of our own, each leg is checked as a fin plate.",
    "Os guias europeus não cobrem cantoneira simples. Por método próprio, cada aba é verificada como chapa simples.",
)
_ARM = Text("middle of the beam's web to the bolts", "do meio da alma da viga aos parafusos")
_BOLTS = Text("Support bolts in shear", "Cisalhamento dos parafusos do apoio")


def _support_leg(s: Angles) -> fins.Fin:
    arm = named("b,w", s.g2 + s.tw / 2, "mm", _ARM)
    group = Eccentric.of(s, ",2", s.support_bolts, lambda j: j.support_leg_bolts, arm)
    return fins.Fin.of(1, s.once(of_angle), group, s.toe2, "2")


def _limits(joint: SingleAngle) -> Iterator[Text]:
    yield from limits.of_free_beam(
        joint.beam, joint.angle.gauge_beam or 0.0, joint.angle.thickness / SHORT_PLATE
    )


# The 0.8 covers the tension that the beam's rotation puts into them.
_IN_SHEAR = european(lambda s: fins.bolt_shear(s.once(_support_leg)) / 0.8, "Table 3.4")

EUROPEAN = angle_procedure(
    (
        Rule("bolt_shear_support_leg", "bolts", _BOLTS, always, _IN_SHEAR, own),
        *(replace(rule, is_own=own) for rule in fins.rules(_support_leg, SUPPORT_LEG)),
        support.eccentric_bearing(lambda s: s.once(_support_leg).group),
    ),
    _limits,
    under_axial=lambda joint: _SHEAR_ALONE,
    warnings=(_OWN_METHOD,),
)
