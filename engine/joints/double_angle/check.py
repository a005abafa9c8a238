"""One double angle under its loads."""

from collections.abc import Sequence

import numpy as np

from ...codes import Code
from ...core.errors import JointError
from ...core.result import Figure, JointResult, LoadResult, status_of
from ...core.text import Text, verbatim
from . import scope
from .detailing import check_detailing
from .envelope import envelopes
from .evaluate import sheets, states_of, utilisations_of
from .fixes import find_remedy
from .forces import Forces, with_minimum_force
from .joint import DoubleAngle, Load


def check(joint: DoubleAngle, loads: Sequence[Load], code: Code) -> JointResult:
    _refuse_stray_opposite(joint, loads)
    header = {"type": "double-angle", "code": code.id, "basis": verbatim(code.title), "joint": joint}
    if reason := scope.out_of_scope(joint):
        return JointResult(**header, out_of_scope=reason)
    cases, forces = with_minimum_force([x.case for x in loads], Forces.of_loads(loads), code.minimum_force)
    table, states = utilisations_of(joint, forces, code), states_of(code)
    results = tuple(
        LoadResult(
            case,
            _given_forces(joint, forces, row),
            {state.id: u for state, u in zip(states, table[row].tolist(), strict=True) if u >= 0},
        )
        for row, case in enumerate(cases)
    )
    (envelope,), findings = envelopes([joint], code), check_detailing(joint, code)
    worst = int(table.max(axis=1).argmax()) if results else None
    fails = status_of(None if worst is None else results[worst].utilisation, findings) == "fail"
    assumptions = list(scope.assumptions(joint, code))
    if len(cases) > len(loads):
        assumptions.append(scope.minimum_force_applied(code))
    warnings = list(scope.warnings(joint, findings, in_tension=bool(np.any(forces.N > 0))))
    if joint.opposite and any(x.V_opposite is None or x.N_opposite is None for x in loads):
        warnings.append(_NO_OPPOSITE_FORCES)
    return JointResult(
        **header,
        capacities=envelope.figures,
        values=tuple(
            Figure(f"{figure.key}_limited_by", _LIMITED_BY.format(what=figure.label), state.title)
            for figure, state in zip(envelope.figures, envelope.limited_by.values(), strict=True)
        ),
        states=tuple(envelope.utilisations),
        loads=results,
        sheet=None if worst is None else next(sheets(joint, forces[worst : worst + 1], code))[1],
        plots=(envelope.plot(list(zip(cases, forces.N.tolist(), forces.V.tolist(), strict=True))),),
        findings=findings,
        assumptions=tuple(dict.fromkeys(assumptions)),
        not_covered=tuple(scope.not_covered(joint)),
        warnings=tuple(warnings),
        remedy=find_remedy({joint: forces}, code) if fails else None,
    )


_LIMITED_BY = Text("{what} is limited by", "{what}: limitada por")
_NO_OPPOSITE_FORCES = Text(
    "The support bolts are shared, but N_opposite or V_opposite is missing from a load: it counts as zero.",
    "Os parafusos do apoio são compartilhados, mas falta N_opposite ou V_opposite em um caso: vale zero.",
)


def _refuse_stray_opposite(joint: DoubleAngle, loads: Sequence[Load]) -> None:
    if joint.opposite is None and any(x.N_opposite or x.V_opposite for x in loads):
        problem = Text(
            "is missing: a load has N_opposite or V_opposite, so give its `bolts` and `shared`",
            "não foi informado: um caso tem N_opposite ou V_opposite; informe `bolts` e `shared`",
        )
        raise JointError("opposite", problem)


def _given_forces(joint: DoubleAngle, forces: Forces, row: int) -> dict[str, float]:
    keys = ("N", "V", "N_opposite", "V_opposite") if joint.opposite else ("N", "V")
    return {key: float(getattr(forces, key)[row]) for key in keys}
