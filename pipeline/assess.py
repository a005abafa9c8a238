"""Joins a measured model, its forces and the engine into one assessment."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from ..engine.codes import Code
from ..engine.core.result import Remedy, broken_rules, status_of
from ..engine.core.text import Text
from ..engine.joints.double_angle import scope
from ..engine.joints.double_angle.evaluate import states_of
from ..engine.joints.double_angle.fixes import find_remedy
from ..engine.joints.double_angle.forces import Forces
from ..engine.joints.double_angle.form import form_of
from ..engine.joints.double_angle.joint import DoubleAngle
from ..extract.loads import EndLoads, MatchedLoads
from ..extract.survey import BeamEnd, EndKey, Survey
from .assessment import Assessment, Connection, Detail, InputFile, Outcome
from .designs import Design, designs_of
from .labels import connection_ids
from .loading import Loading, by_rule, loading_of
from .outcomes import outcomes_of
from .settings import Override, Settings
from .specify import Specifier

_UNUSED_OVERRIDE = Text(
    'The override for "{member}" in the settings matches no beam end, so it was not applied.',
    'O override de "{member}" nas configurações não corresponde a nenhuma viga e não foi aplicado.',
)
_NEGLIGIBLE_AXIAL = 1.0  # kN
_UNFRAMED_WEB = Text(
    "The support's web has no flange on one side of the connection, so its bending under the axial force "
    "cannot be checked. The other limit states pass.",
    "A alma do apoio não tem mesa em um dos lados da ligação, e sua flexão sob a força axial não pode ser "
    "verificada. Os demais estados-limites atendem.",
)
_RULE_FILLS_GAPS = Text(
    "Double angles that got no forces and were checked by the rule in the settings instead: {count}.",
    "Duplas cantoneiras sem esforços, verificadas pela regra das configurações: {count}.",
)


def assess(
    survey: Survey, matched: MatchedLoads, settings: Settings, code: Code, inputs: Sequence[InputFile] = ()
) -> Assessment:
    ends, ids = survey.ends, connection_ids(survey.ends)
    overrides, unused = _overrides_by_end(ends, ids, settings.override)
    specifier = Specifier(ends, settings, code)
    designs, details = designs_of(ends, list(map(specifier.specify, ends, overrides)), code)
    warnings = [*survey.warnings, *matched.warnings, *(_UNUSED_OVERRIDE.format(member=m) for m in unused)]

    loads = {key: rows for key, rows in matched.by_end.items() if rows.cases}
    if rule := settings.rule:
        pairs = zip(ends, designs, strict=True)
        gaps = {end.key: by_rule(rule, d.joint, code) for end, d in pairs if d.joint and end.key not in loads}
        warnings += [_RULE_FILLS_GAPS.format(count=len(gaps))] if loads and gaps else []
        loads |= gaps
    connections = _connections(ends, ids, designs, loads, code)
    in_use = {connection.detail for connection in connections}
    return Assessment(
        code=code,
        settings=settings,
        inputs=tuple(inputs),
        survey=survey,
        connections=connections,
        details=tuple(detail for detail in details if detail in in_use),
        states=states_of(code),
        remedies=_remedies(connections, code),
        unmatched=matched.unmatched,
        warnings=tuple(dict.fromkeys(warnings)),
    )


def _overrides_by_end(
    ends: Sequence[BeamEnd], ids: Sequence[str], overrides: Sequence[Override]
) -> tuple[list[list[Override]], list[str]]:
    """In the file's order, so that the last one wins; and the members that name no end."""
    places: defaultdict[str, list[int]] = defaultdict(list)
    for index, (end, connection_id) in enumerate(zip(ends, ids, strict=True) if overrides else ()):
        beam = end.beam.element
        for name in {connection_id, beam.global_id, beam.name, beam.tag} - {""}:
            places[name].append(index)
    by_end: list[list[Override]] = [[] for _ in ends]
    unused = []
    for override in overrides:
        found = [i for i in places[override.member] if override.end in ("both", ends[i].end)]
        for index in found:
            by_end[index].append(override)
        unused += [] if found else [override.member]
    return by_end, unused


def _connections(
    ends: Sequence[BeamEnd],
    ids: Sequence[str],
    designs: Sequence[Design],
    loads: Mapping[EndKey, EndLoads],
    code: Code,
) -> tuple[Connection, ...]:
    loaded: dict[EndKey, tuple[DoubleAngle, Loading]] = {}
    for end, design in zip(ends, designs, strict=True):
        if design.joint and end.key in loads:
            far = loads.get(end.opposite) if end.opposite else None
            shares_bolts = design.joint.opposite is not None
            loaded[end.key] = (
                design.joint,
                loading_of(loads[end.key], far, shares_bolts=shares_bolts, code=code),
            )
    outcomes: dict[EndKey, Outcome] = dict(zip(loaded, outcomes_of(list(loaded.values()), code), strict=True))

    @cache
    def verdict(detail: Detail, in_tension: bool) -> tuple[Text | None, tuple[Text, ...]]:
        warnings = scope.warnings(detail.joint, detail.findings, in_tension=in_tension)
        return broken_rules(detail.findings), tuple(warnings)

    def connection(end: BeamEnd, connection_id: str, design: Design) -> Connection:
        status, reason, outcome = "not-checked", design.reason, outcomes.get(end.key)
        assumptions, warnings = (*end.assumptions, *design.assumptions), end.warnings
        if outcome:
            loading = loaded[end.key][1]
            assumptions, warnings = (*loading.assumptions, *assumptions), (*warnings, *loading.warnings)
        if design.detail:
            status = status_of(outcome.utilisation if outcome else None, design.detail.findings)
            reason, advice = verdict(design.detail, outcome is None or bool(outcome.forces.N.max() > 0))
            warnings += advice
        if status == "pass" and _bends_unframed_web(*loaded[end.key]):
            return Connection(
                id=connection_id,
                seen=end,
                status="not-checked",
                reason=_UNFRAMED_WEB,
                parameters=design.parameters,
                assumptions=assumptions,
                warnings=warnings,
            )
        return Connection(
            id=connection_id,
            seen=end,
            status=status,
            reason=reason,
            parameters=design.parameters,
            joint=design.joint,
            detail=design.detail,
            outcome=outcome,
            assumptions=assumptions,
            warnings=warnings,
        )

    return tuple(map(connection, ends, ids, designs))


def _bends_unframed_web(joint: DoubleAngle, loading: Loading) -> bool:
    """A typed joint may leave the support's flanges out. In a model, they are then really gone."""
    return not form_of(joint).support_spans and bool(abs(loading.forces.N).max() > _NEGLIGIBLE_AXIAL)


def _remedies(connections: Sequence[Connection], code: Code) -> dict[str, Remedy]:
    """A changed detail must still carry the loads of its connections that passed."""
    failing = {c.detail for c in connections if c.status == "fail"}
    loads: defaultdict[str, defaultdict[DoubleAngle, list[Forces]]] = defaultdict(lambda: defaultdict(list))
    for c in connections:
        if c.detail and c.joint and c.detail in failing:
            loads[c.detail.mark][c.joint].append(c.outcome.forces if c.outcome else Forces.of([], []))
    return {
        mark: find_remedy({joint: Forces.joined(parts) for joint, parts in loads[mark].items()}, code)
        for mark in sorted(loads)
    }
