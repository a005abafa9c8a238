"""What the method does not reach, assumes or leaves out for a joint with angles."""

from collections.abc import Iterator

from ...codes import NBR8800_2024, Code
from ...core.text import Text
from .. import limits, statements
from .geometry import is_eccentric, is_offset, weld_room, welded_thickness
from .joint import AngleJoint

_MOST_SKEW = 30.0


def out_of_scope(joint: AngleJoint) -> Iterator[Text]:
    yield from limits.of_variants(joint, _MOST_SKEW, support_bolted=joint.support_leg_bolts is not None)
    if joint.weld:
        yield from limits.of_weld_room(min(weld_room(joint, angle) for angle in joint.angles))
        if joint.support.kind == "hollow-round":
            yield Text(
                "Angles cannot lie flat on a round tube.", "Cantoneiras não assentam em um tubo circular."
            ).about("angle", "support")
    if (bolts := joint.beam_leg_bolts) and (is_eccentric(joint) or is_offset(joint)):
        if bolts.rows == 1:
            yield Text(
                "One bolt through the web cannot carry the moment of a long gauge, or of support bolts off its level.",
                "Um só parafuso na alma não resiste ao momento de gabarito longo ou de furos do apoio desnivelados.",
            ).about("bolts")
        if is_eccentric(joint) and bolts.slot_in != "support":
            yield from limits.of_eccentric_slots(bolts, short_may_bear=True)


def least_weld(joint: AngleJoint, code: Code) -> float:
    return code.least_fillet(welded_thickness(joint))


def assumptions(joint: AngleJoint, code: Code) -> Iterator[Text]:
    yield from statements.assumptions(joint, code, one_sided=len(joint.sides) == 1)
    yield from of_offset(joint)
    if code is NBR8800_2024 and joint.support_leg_bolts:
        yield Text(
            "For prying, b runs to the mid-thickness of the other leg: the safer of two readings of 6.3.5.",
            "No efeito de alavanca, b vai até o meio da outra aba: a mais segura de duas leituras de 6.3.5.",
        )
    if (bolts := joint.support_leg_bolts) and bolts.columns > 1:
        yield Text(
            "All the support bolts share V, but by our own rule only the column nearest to the web takes tension.",
            "Todos os parafusos do apoio dividem V, mas, por regra própria, só a coluna junto à alma é tracionada.",
        )
    yield from of_unequal(joint)


def of_offset(joint: AngleJoint) -> Iterator[Text]:
    if is_offset(joint):
        yield Text(
            "The support bolts are off the centre of the web bolts, which carry the moment of N.",
            "Os parafusos do apoio estão fora do centro dos da alma, que recebem o momento de N.",
        )


def of_unequal(joint: AngleJoint) -> Iterator[Text]:
    if len(joint.angles) > 1:
        yield Text(
            "The two angles differ. Each takes half the load, and the weaker governs.",
            "As duas cantoneiras são diferentes. Cada uma recebe metade da força, e a mais fraca governa.",
        )


def not_covered(joint: AngleJoint) -> Iterator[Text]:
    is_pair, bolted = len(joint.sides) > 1, joint.support_leg_bolts is not None
    yield from statements.not_covered(
        joint, neglects_eccentricity=is_pair and not is_eccentric(joint), support_bolted=bolted
    )
    if not is_pair:
        yield statements.MOMENT_ON_SUPPORT


def warnings(joint: AngleJoint, in_tension: bool) -> Iterator[Text]:
    yield from statements.warnings(joint)
    if in_tension and joint.support_leg_bolts is None:
        yield Text(
            "Tension opens the root of the weld at the toe of a support leg. Bolting the leg is safer.",
            "A tração abre a raiz da solda na borda da aba do apoio. É mais seguro parafusá-la.",
        )
