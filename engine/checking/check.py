"""From joints and their loads to their results. A typed joint and a model's take this same path."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..codes import Code
from ..components.groups.slip import SLOTS
from ..core.errors import JointError
from ..core.forces import Forces
from ..core.result import JointResult, Remedy
from ..core.table import Table
from ..core.text import Text, verbatim
from ..steel.parts import BeamJoint, Opposite, opposite_of, weld_of, with_opposite, with_span
from .detail import Detail, details_of
from .family import EndFamily
from .loads import Load, Loading, with_minimum
from .outcome import EndOutcome, outcomes_of
from .remedy import find_remedy
from .results import EndResult, LoadedJoint, Writer, other_code
from .tying_alone import NO_DESIGN_FORCES, with_tying_alone
from .weld_size import WeldNeed, weld_needs

# Bounds the memory that the search for weld sizes takes.
_ENDS_AT_ONCE = 2000
_NO_OPPOSITE_FORCES = Text(
    "There is a beam opposite, but N_opposite or V_opposite is missing from a load: it counts as zero.",
    "Há uma viga oposta, mas falta N_opposite ou V_opposite em um caso: vale zero.",
)
_STRAY_OPPOSITE = Text(
    "is missing: a load has N_opposite or V_opposite, so give its `bolts` and `shared`",
    "não foi informado: um caso tem N_opposite ou V_opposite; informe `bolts` e `shared`",
)


def check_typed(family: EndFamily, joint: BeamJoint, loads: Sequence[Load], asked: Code) -> JointResult:
    joint = family.settled(joint, asked)
    code = family.code_for(joint, asked)
    joint = family.sized(joint, code)
    if reason := family.out_of_scope(joint, code):
        result = not_checked(family.id, joint, reason, code, warnings=other_code(code, asked))
        return replace(result, code=family.id_under(code))
    if not opposite_of(joint) and any(x.N_opposite or x.V_opposite for x in loads):
        if family.procedure(code).form(joint).support_bolted:
            raise JointError("opposite", _STRAY_OPPOSITE)
        joint = with_opposite(joint, Opposite(bolts=0, shared=0))
    is_incomplete = (
        opposite_of(joint)
        and not family.resists_moment
        and any(None in (x.N_opposite, x.V_opposite) for x in loads if not x.tying)
    )
    warnings = (_NO_OPPOSITE_FORCES,) * bool(is_incomplete) + (NO_DESIGN_FORCES,) * all(
        x.tying for x in loads
    )
    loading = Loading.of(loads, warnings) if loads else None
    (detail,) = details_of([("", family, joint)], asked)
    return check_ends([LoadedJoint(detail, joint, loading)], asked)[0]


def not_checked(joint_type: str, joint: Table, reason: Text, code: Code, **statements: Any) -> JointResult:
    basis = verbatim(code.title)
    return JointResult(
        type=joint_type, code=code.id, basis=basis, joint=joint, out_of_scope=reason, **statements
    )


def check_ends(ends: Sequence[LoadedJoint], asked: Code, *, with_fixes: bool = True) -> list[EndResult]:
    outcomes, needs, writer = _outcomes(ends), _weld_needs(ends), Writer(asked)
    results = [writer.result(end, outcomes.get(index), needs.get(index)) for index, end in enumerate(ends)]
    if with_fixes:
        remedies = _remedies(results)
        results = [replace(x, remedy=remedies[x.detail]) if x.status == "fail" else x for x in results]
    alone = [index for index, end in enumerate(ends) if end.loading and end.loading.lacks_design]
    unloaded = [replace(ends[index], loading=None) for index in alone]
    needs = _weld_needs(unloaded)
    for place, (index, end) in enumerate(zip(alone, unloaded, strict=True)):
        results[index] = with_tying_alone(writer.result(end, None, needs.get(place)), results[index])
    # No change to the joint's tables mends these, so the search for fixes does not see them.
    return [
        replace(x, findings=(*x.findings, *end.findings)) if end.findings else x
        for x, end in zip(results, ends, strict=True)
    ]


def _outcomes(ends: Sequence[LoadedJoint]) -> dict[int, EndOutcome]:
    by_family: defaultdict[tuple[EndFamily, Code], dict[int, tuple[BeamJoint, Loading]]] = defaultdict(dict)
    for index, end in enumerate(ends):
        if end.loading:
            by_family[end.detail.family, end.detail.code][index] = (end.joint, end.loading)
    outcomes = {}
    for (family, code), loaded in by_family.items():
        outcomes.update(zip(loaded, outcomes_of(family, list(loaded.values()), code), strict=True))
    return outcomes


def _weld_needs(ends: Sequence[LoadedJoint]) -> dict[int, WeldNeed | None]:
    by_family: defaultdict[tuple[EndFamily, Code], dict[int, tuple[BeamJoint, Forces | None]]] = defaultdict(
        dict
    )
    for index, end in enumerate(ends):
        if weld_of(end.joint):
            by_family[end.detail.family, end.detail.code][index] = (
                end.joint,
                end.loading and end.loading.forces,
            )
    needs = {}
    for (family, code), welded in by_family.items():
        indices = list(welded)
        for first in range(0, len(indices), _ENDS_AT_ONCE):
            some = indices[first : first + _ENDS_AT_ONCE]
            needs.update(
                zip(some, weld_needs(family, [welded[i] for i in some], code, (SLOTS.id,)), strict=True)
            )
    return needs


def _awaits_welds(result: EndResult) -> bool:
    """Whether a fix would state the welds that it only assumes, and so settle it one way or the other."""
    weld, detail = weld_of(result.joint), result.detail
    return bool(weld and weld.assumed and detail.family.procedure(detail.code).weld_rules)


def _remedies(results: Sequence[EndResult]) -> dict[Detail, Remedy]:
    """A changed detail must still carry the loads of its connections that passed."""
    loads: dict[Detail, defaultdict[Any, list[Forces]]] = {
        result.detail: defaultdict(list) for result in results if result.status == "fail"
    }
    idle: defaultdict[Detail, set[Any]] = defaultdict(set)
    for result in results:
        if result.detail in loads and (result.status != "not-checked" or _awaits_welds(result)):
            joint = with_span(result.joint, None)
            loads[result.detail][joint].append(result.outcome.forces if result.outcome else Forces.of([], []))
            if not result.outcome:
                idle[result.detail].add(joint)
    return {
        detail: find_remedy(
            detail.family,
            {joint: with_minimum(Forces.joined(parts), detail.code) for joint, parts in each.items()},
            detail.code,
            idle[detail],
        )
        for detail, each in loads.items()
    }
