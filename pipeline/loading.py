"""The rows to check at one connection: its own forces, the far beam's, and the code's minimum."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..engine.codes import Code
from ..engine.core.terms import Term
from ..engine.core.text import Text
from ..engine.joints.double_angle.forces import Floats, Forces, Indices, with_minimum_force
from ..engine.joints.double_angle.joint import DoubleAngle
from ..engine.joints.double_angle.scope import minimum_force_applied
from ..extract.loads import EndLoads
from .settings import ForceRule

_FIXED_RULE = Text(
    "The forces come from the rule in the settings, not from an analysis.",
    "Os esforços vêm da regra das configurações, não de uma análise.",
)
_SHARE_RULE = Text(
    "The forces come from the rule in the settings, not from an analysis: V is {percent} % of the beam's "
    "shear resistance (0.6·fy·d·tw, factored).",
    "Os esforços vêm da regra das configurações, não de uma análise: V é {percent} % da força cortante "
    "resistente de cálculo da viga (0,6·fy·d·tw, ponderada).",
)
_FAR_UNLOADED = Text(
    "The opposite beam shares the support bolts but has no forces, so it is taken as unloaded.",
    "A viga oposta compartilha os parafusos do apoio, mas não tem esforços: foi considerada descarregada.",
)
_GIVE_FAR_FORCES = Text(
    "Bearing on the support is incomplete until the opposite beam has forces.",
    "A pressão de contato no apoio fica incompleta até que a viga oposta tenha esforços.",
)
_FAR_LACKS_CASES = Text(
    "The opposite beam lacks some of these load cases. There, the worst of its forces is taken.",
    "A viga oposta não tem alguns destes casos de carga. Neles, adota-se o pior de seus esforços.",
)


@dataclass(frozen=True, slots=True)
class Loading:
    cases: tuple[str, ...]
    forces: Forces
    assumptions: tuple[Text, ...]
    warnings: tuple[Text, ...]


def by_rule(rule: ForceRule, joint: DoubleAngle, code: Code) -> EndLoads:
    shear, note = rule.V, _FIXED_RULE
    if rule.shear_share is not None:
        plastic = Term(0.6 * joint.beam.fy * joint.beam.depth * joint.beam.web / 1000)
        shear = rule.shear_share * float(code.factors(False, False).shear_yielding(plastic))
        note = _SHARE_RULE.format(percent=100.0 * rule.shear_share)
    N, V = np.array([rule.N], dtype=float), np.array([shear], dtype=float)
    return EndLoads(("rule",), N, V, np.zeros(1, dtype=bool), concurrent=False, assumptions=(note,))


def loading_of(own: EndLoads, far: EndLoads | None, *, shares_bolts: bool, code: Code) -> Loading:
    zeros = np.zeros(len(own.cases))
    forces = Forces(own.N, own.V, own.exceptional, zeros, zeros)
    assumptions, warnings = own.assumptions, own.warnings
    if shares_bolts and far is None:
        assumptions, warnings = (*assumptions, _FAR_UNLOADED), (*warnings, _GIVE_FAR_FORCES)
    elif shares_bolts and far:
        N_opposite, V_opposite, complete = _worst_opposite(own, far)
        forces = replace(forces, N_opposite=N_opposite, V_opposite=V_opposite)
        assumptions += () if complete else (_FAR_LACKS_CASES,)
    cases, forces = with_minimum_force(own.cases, forces, code.minimum_force)
    if len(cases) > len(own.cases):
        assumptions += (minimum_force_applied(code),)
    return Loading(cases, forces, assumptions, warnings)


def _worst_opposite(own: EndLoads, far: EndLoads) -> tuple[Floats, Floats, bool]:
    """No limit state takes both of the far beam's forces, so each can be the worst of its alternatives."""
    far_groups, own_groups, missing = _case_groups(own.cases, far.cases)

    def extremes(values: Floats, *, with_zero: bool) -> tuple[Floats, Floats]:
        low = np.full(missing + 1, 0.0 if with_zero else np.inf)
        high = -low
        np.minimum.at(low, far_groups, values)
        np.maximum.at(high, far_groups, values)
        low[missing], high[missing] = min(values.min(), 0.0), max(values.max(), 0.0)
        return low[own_groups], high[own_groups]

    # A bound may not be there at all, so it cannot be counted on to balance this beam's pull.
    least, most = extremes(far.N, with_zero=not (own.concurrent and far.concurrent))
    up, down = extremes(far.V, with_zero=True)
    N = np.where(np.abs(own.N - least) >= np.abs(own.N - most), least, most)
    return N + 0.0, np.where(-up > down, up, down) + 0.0, bool((own_groups < missing).all())


@lru_cache(maxsize=256)
def _case_groups(own: tuple[str, ...], far: tuple[str, ...]) -> tuple[Indices, Indices, int]:
    """The number of each row's case, far and own; and the number for a case that the far beam lacks."""
    numbers = {case: number for number, case in enumerate(dict.fromkeys(far))}
    own_groups = [numbers.get(case, len(numbers)) for case in own]
    return np.array([numbers[case] for case in far]), np.array(own_groups), len(numbers)
