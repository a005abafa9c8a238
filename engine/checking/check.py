"""From joints and their loads to their results. A typed joint and a model's take this same path."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..codes import Code
from ..components.scope import unframed_web
from ..core.errors import JointError
from ..core.forces import Forces
from ..core.result import JointResult, Plot, Remedy
from ..core.table import Table
from ..core.text import Text, verbatim
from ..steel.parts import EndJoint, opposite_of
from .detail import Detail, details_of
from .family import EndFamily
from .loads import Load, Loading, with_minimum_force
from .outcome import EndOutcome, outcomes_of
from .remedy import find_remedy

_MOMENT_UNCHECKED = Text(
    "A moment is given, which this pinned joint is not checked for. The other limit states pass.",
    "Foi informado um momento, para o qual esta ligação rotulada não é verificada. Os demais estados-limites atendem.",
)
_MOMENT_UNKNOWN = Text(
    "This joint resists moment, but its forces state none. It passes under N and V alone.",
    "Esta ligação resiste a momento, mas seus esforços não informam nenhum. Ela atende apenas sob N e V.",
)
_NO_OPPOSITE_FORCES = Text(
    "The support bolts are shared, but N_opposite or V_opposite is missing from a load: it counts as zero.",
    "Os parafusos do apoio são compartilhados, mas falta N_opposite ou V_opposite em um caso: vale zero.",
)
_STRAY_OPPOSITE = Text(
    "is missing: a load has N_opposite or V_opposite, so give its `bolts` and `shared`",
    "não foi informado: um caso tem N_opposite ou V_opposite; informe `bolts` e `shared`",
)


@dataclass(frozen=True, slots=True)
class LoadedJoint:
    detail: Detail
    # The detail's joint, with this connection's `opposite`.
    joint: EndJoint
    loading: Loading | None
    # What is to be said of where the joint came from.
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()


@dataclass(frozen=True, kw_only=True)
class EndResult(JointResult):
    """The result of a joint that is within its family's scope."""

    detail: Detail = field(repr=False, compare=False)
    outcome: EndOutcome | None = field(default=None, repr=False)  # pyright: ignore[reportIncompatibleVariableOverride]

    @property
    def plots(self) -> tuple[Plot, ...]:
        it = self.outcome
        points = zip(it.cases, it.forces.N.tolist(), it.forces.V.tolist(), strict=True) if it else ()
        return (self.detail.envelope.plot(list(points)),)


def check_typed(family: EndFamily, joint: EndJoint, loads: Sequence[Load], code: Code) -> JointResult:
    if not opposite_of(joint) and any(x.N_opposite or x.V_opposite for x in loads):
        raise JointError("opposite", _STRAY_OPPOSITE)
    if reason := family.out_of_scope(joint):
        return not_checked(family.id, joint, reason, code)
    is_incomplete = opposite_of(joint) and any(None in (x.N_opposite, x.V_opposite) for x in loads)
    loading = Loading.of(loads, (_NO_OPPOSITE_FORCES,) if is_incomplete else ()) if loads else None
    (detail,) = details_of([("", family, joint)], code)
    return check_ends([LoadedJoint(detail, joint, loading)], code)[0]


def not_checked(joint_type: str, joint: Table, reason: Text, code: Code, **statements: Any) -> JointResult:
    basis = verbatim(code.title)
    return JointResult(
        type=joint_type, code=code.id, basis=basis, joint=joint, out_of_scope=reason, **statements
    )


def check_ends(ends: Sequence[LoadedJoint], code: Code) -> list[EndResult]:
    loadings = [end.loading and with_minimum_force(end.loading, code) for end in ends]
    outcomes, writer = _outcomes(ends, loadings, code), _Writer(code)
    results = [writer.result(end, loadings[index], outcomes.get(index)) for index, end in enumerate(ends)]
    remedies = _remedies(results, code)
    return [replace(x, remedy=remedies[x.detail]) if x.status == "fail" else x for x in results]


def _outcomes(
    ends: Sequence[LoadedJoint], loadings: Sequence[Loading | None], code: Code
) -> dict[int, EndOutcome]:
    by_family: defaultdict[EndFamily, dict[int, tuple[EndJoint, Loading]]] = defaultdict(dict)
    for index, (end, loading) in enumerate(zip(ends, loadings, strict=True)):
        if loading:
            by_family[end.detail.family][index] = (end.joint, loading)
    outcomes = {}
    for family, loaded in by_family.items():
        outcomes.update(zip(loaded, outcomes_of(family, list(loaded.values()), code), strict=True))
    return outcomes


class _Writer:
    """Writes results. What the ends of one joint share is worked out once, and they share the objects too."""

    def __init__(self, code: Code) -> None:
        self._code, self._known = code, {}

    def result(self, end: LoadedJoint, loading: Loading | None, outcome: EndOutcome | None) -> EndResult:
        # Without loads the joint may yet be pulled, since its capacities include tension.
        in_tension = loading is None or bool(loading.forces.N.max() > 0)
        key = (id(end.joint), end.detail, in_tension)
        if key not in self._known:
            self._known[key] = self._shared(end, in_tension)
        shared, assumptions, advice = self._known[key]
        assumed, warned = (loading.assumptions, loading.warnings) if loading else ((), ())
        return EndResult(
            **shared,
            outcome=outcome,
            withheld=loading and _withheld(end, loading),
            assumptions=tuple(dict.fromkeys((*assumed, *end.assumptions, *assumptions))),
            warnings=tuple(dict.fromkeys((*end.warnings, *warned, *advice))),
        )

    def _shared(self, end: LoadedJoint, in_tension: bool) -> tuple[dict[str, Any], list[Text], list[Text]]:
        detail, code = end.detail, self._code
        family, envelope = detail.family, detail.envelope
        shared = {
            "type": family.id,
            "code": code.id,
            "basis": verbatim(code.title),
            "joint": end.joint,
            "detail": detail,
            "capacities": envelope.figures,
            "values": envelope.limits,
            "states": tuple(envelope.utilisations),
            "findings": detail.findings,
            "not_covered": detail.not_covered,
        }
        assumptions = [code.provenance, *family.assumptions(end.joint, code)]
        return shared, assumptions, [*detail.advice, *family.warnings(end.joint, in_tension)]


def _withheld(end: LoadedJoint, loading: Loading) -> Text | None:
    if end.detail.family.resists_moment:
        if not loading.states_moment:
            return _MOMENT_UNKNOWN
    elif loading.states_moment and loading.forces.M.any():
        return _MOMENT_UNCHECKED
    return unframed_web(end.joint.support, loading.forces)


def _remedies(results: Sequence[EndResult], code: Code) -> dict[Detail, Remedy]:
    """A changed detail must still carry the loads of its connections that passed."""
    loads: dict[Detail, defaultdict[Any, list[Forces]]] = {
        result.detail: defaultdict(list) for result in results if result.status == "fail"
    }
    for result in results:
        if result.detail in loads and result.status != "not-checked":
            loads[result.detail][result.joint].append(
                result.outcome.forces if result.outcome else Forces.of([], [])
            )
    return {
        detail: find_remedy(
            detail.family, {joint: Forces.joined(parts) for joint, parts in each.items()}, code
        )
        for detail, each in loads.items()
    }
