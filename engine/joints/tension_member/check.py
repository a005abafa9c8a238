"""The family's entry point: sorts the loads, picks the section if asked to, and names the basis."""

from collections.abc import Sequence
from dataclasses import replace

from ...codes import Code
from ...core.errors import JointError
from ...core.result import JointResult
from ...core.text import Text
from .evaluate import evaluate, unchecked
from .joint import Load, TensionMember
from .member import CODE
from .selection import other_angles, select

_NOT_TENSION = Text(
    "Only axial tension is checked (N ≥ 0, V = 0, M = 0), so these cases are not: {cases}.",
    "Só a tração axial é verificada (N ≥ 0, V = 0, M = 0); portanto, estes casos não o são: {cases}.",
)
_OTHER_CODE = Text(
    "Tension members are checked to {own} only, not to {asked}.",
    "Barras tracionadas são verificadas apenas pela {own}, não pela {asked}.",
)


def check(joint: TensionMember, loads: Sequence[Load], code: Code) -> JointResult:
    result = _in_tension(joint, [load for load in loads if load.is_tension])
    if others := [load.case for load in loads if not load.is_tension]:
        why = _NOT_TENSION.format(cases=", ".join(others))
        # A failure in tension is not hidden behind the cases that cannot be checked.
        if result.status == "fail" or result.out_of_scope:
            result = replace(result, warnings=(why, *result.warnings), remedy=None)
        else:
            result = unchecked(joint, why)
    if code is not CODE:
        warning = _OTHER_CODE.format(own=CODE.title, asked=code.title)
        result = replace(result, warnings=(warning, *result.warnings))
    return result


def _in_tension(joint: TensionMember, loads: Sequence[Load]) -> JointResult:
    if not joint.member.to_select:
        result = evaluate(joint, loads)
        fixable = result.status == "fail" and loads and joint.member.shape == "angle"
        return replace(result, remedy=other_angles(joint, loads)) if fixable else result
    if not loads:
        problem = Text(
            'a case in pure tension is needed for section = "lightest"',
            'um caso de tração pura é necessário para section = "lightest"',
        )
        raise JointError("load", problem)
    return select(joint, loads)
