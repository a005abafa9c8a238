"""The rows to check at one connection: its own forces or the rule's, and the far beam's."""

import numpy as np

from ..engine.checking.loads import Loading
from ..engine.checking.opposite import with_opposite_forces
from ..engine.codes import Code
from ..engine.components.beam_web import plastic_shear
from ..engine.core.forces import Forces
from ..engine.core.text import Text
from ..engine.steel.parts import Beam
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


def by_rule(rule: ForceRule, beam: Beam, code: Code) -> EndLoads:
    shear, note = rule.V, _FIXED_RULE
    if rule.shear_share is not None:
        shear = rule.shear_share * plastic_shear(beam, code)
        note = _SHARE_RULE.format(percent=100.0 * rule.shear_share)
    N, V = np.array([rule.N], dtype=float), np.array([shear], dtype=float)
    return EndLoads(("rule",), N, V, np.zeros(1, dtype=bool), concurrent=False, assumptions=(note,))


def loading_of(own: EndLoads, far: EndLoads | None, *, shares_bolts: bool) -> Loading:
    if not shares_bolts:
        return _alone(own)
    concurrent = far is not None and own.concurrent and far.concurrent
    return with_opposite_forces(_alone(own), far and _alone(far), concurrent=concurrent)


def _alone(loads: EndLoads) -> Loading:
    zeros = np.zeros(len(loads.cases))
    M = zeros if loads.M is None else loads.M
    forces = Forces(loads.N, loads.V, M, loads.exceptional, zeros, zeros, zeros)
    return Loading(loads.cases, forces, loads.M is not None, loads.assumptions, loads.warnings)
