"""Failures that rest on something unknown, and results that rest on a rule of our own."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..codes import Code
from ..components.groups.slip import SLOTS
from ..components.scope import NEGLIGIBLE_FORCE
from ..core.text import Text, joined
from ..steel.parts import BeamJoint, bolts_of, weld_of
from .detail import Detail
from .evaluate import utilisations_of
from .family import rules_of
from .outcome import EndOutcome
from .weld_size import WeldNeed, stiffener_need

_NEEDS_WELD = Text(
    "The size of the welds is not known. The least fillet, {least}, is too small: {size} is needed. "
    "Set weld.{key} if they have that.",
    "A dimensão das soldas não é conhecida. O filete mínimo, de {least}, não basta: são necessários "
    "{size}. Defina weld.{key} se elas os tiverem.",
).about("weld")
_NO_FILLET_DOES = Text(
    "The size of the welds is not known. The least fillet, {least}, is too small, and so is any usual one that fits. "
    "The flanges may need larger welds, or full penetration (weld.butt_flanges).",
    "A dimensão das soldas não é conhecida. O filete mínimo, de {least}, não basta, nem outro usual que caiba. "
    "As mesas podem exigir soldas maiores, ou penetração total (weld.butt_flanges).",
).about("weld")
_NEEDS_STIFFENER_WELD = Text(
    "The size of the stiffeners' welds is not known. The fillet assumed is too small: {size} is needed. "
    "Set stiffeners.weld in a joint file, or weld.{key} in the settings, if they have that.",
    "A dimensão das soldas dos enrijecedores não é conhecida. O filete admitido não basta: são necessários {size}. "
    "Defina stiffeners.weld no arquivo da ligação, ou weld.{key} nas configurações, se elas os tiverem.",
).about("stiffeners")
_NEEDS_FRICTION = Text(
    "A load runs along slotted holes, which only slip-critical bolts resist. Set bolts.slip_critical.",
    "Uma força atua ao longo de furos alongados, à qual só uma ligação por atrito resiste. Defina bolts.slip_critical.",
).about("bolts")
_OWN_GOVERNS = Text(
    "The limit state that governs ({state}) follows a rule of our own: no published one was found.",
    "O estado-limite determinante ({state}) segue regra própria: não foi encontrada uma publicada.",
)
_OWN_LIMITS = Text(
    "A rule of our own, with no published source, sets the capacity for: {what}.",
    "Uma regra própria, sem fonte publicada, determina a resistência a: {what}.",
)


def unsettled(joint: BeamJoint, outcome: EndOutcome | None, need: WeldNeed | None, code: Code) -> Text | None:
    """Why the joint is not known to fail, though a limit state exceeds 1. Welds are sized in the words of `code`."""
    failing = {state for state, u in outcome.limit_states.items() if u > 1 + 1e-9} if outcome else set()
    if failing and outcome and (beyond := _fails_only_beyond_reach(outcome)):
        return beyond
    reasons = []
    if SLOTS.id in failing:
        if any(bolts.is_slotted and bolts.slip_critical is False for bolts in bolts_of(joint.built)):
            return None
        reasons.append(_NEEDS_FRICTION)
    if outcome and failing - {SLOTS.id}:
        if (weld := weld_of(joint)) and weld.assumed and need and need.suffices:
            reasons.append(weld_too_small(weld.size, need, code))
        elif size := stiffener_need(outcome.family, joint, outcome.forces, code):
            reasons.append(_NEEDS_STIFFENER_WELD.format(size=code.weld_words(size), key=code.weld_key))
        else:
            return None
    return joined(reasons, " ") if reasons else None


def weld_too_small(least: float, need: WeldNeed | None, code: Code) -> Text:
    if need is None:
        return _NO_FILLET_DOES.format(least=code.weld_words(least))
    return _NEEDS_WELD.format(
        least=code.weld_words(least), size=code.weld_words(need.size), key=code.weld_key
    )


def _fails_only_beyond_reach(outcome: EndOutcome) -> Text | None:
    """Where the method has no rule for axial force, its formulas prove nothing with one."""
    forces, beyond = outcome.forces, outcome.family.procedure(outcome.code).under_axial(outcome.joint)
    if beyond is None:
        return None
    in_shear = replace(forces, N=np.where(abs(forces.N) > NEGLIGIBLE_FORCE, 0.0, forces.N))
    return (
        beyond if utilisations_of(outcome.family, outcome.joint, in_shear, outcome.code).max() <= 1 else None
    )


def _is_own(detail: Detail, joint: BeamJoint, state: str, code: Code, *, axial: bool, tying: bool) -> bool:
    rule = next((rule for rule in rules_of(detail.family, code) if rule.state.id == state), None)
    if rule is None:
        return False
    form = detail.family.procedure(code).form(joint)
    return rule.is_own_in_tying(form) if tying and detail.family.has_tying(code) else rule.is_own(form, axial)


def own_capacities(detail: Detail, code: Code) -> Iterator[Text]:
    def is_own(key: str) -> bool:
        state, axial = detail.envelope.limited_by[key].id, key in ("tension", "compression")
        return _is_own(detail, detail.joint, state, code, axial=axial, tying=key == "tying")

    if named := [figure.label for figure in detail.envelope.figures if is_own(figure.key)]:
        yield _OWN_LIMITS.format(what=joined((Text(x.en.lower(), x.pt.lower()) for x in named), ", "))


def own_governs(detail: Detail, outcome: EndOutcome, code: Code) -> Iterator[Text]:
    it = outcome.governing
    if _is_own(
        detail, outcome.joint, it.state.id, code, axial=abs(it.N) > NEGLIGIBLE_FORCE, tying=it.is_tying
    ):
        yield _OWN_GOVERNS.format(state=it.state.title)
