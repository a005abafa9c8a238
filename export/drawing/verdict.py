"""What a detail's drawing says of its check, taken from a model's connections or from a typed joint."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.core.result import Finding, JointResult, Plot, Remedy, Status
from ...engine.core.sheet import LimitState
from ...engine.core.text import Text, verbatim
from ...engine.joints.double_angle.forces import Floats
from ...pipeline.assessment import WORST_FIRST, Assessment, Connection, Detail


@dataclass(frozen=True, slots=True)
class WorstCase:
    case: str
    state: LimitState
    N: float
    V: float
    utilisation: float
    connection: Connection | None = None


@dataclass(frozen=True, kw_only=True)
class Verdict:
    mark: str
    basis: Text
    status: Status
    worst: WorstCase | None
    capacity: Mapping[str, float]
    plot: Plot | None
    # One row of N, V and utilisation for each load.
    loads: Floats
    findings: Sequence[Finding]
    reasons: Sequence[Text]
    remedy: Remedy | None
    warnings: Sequence[Text]
    assumptions: Sequence[Text]
    not_covered: Sequence[Text]
    # Worst first. A typed joint has none.
    connections: Sequence[Connection] = ()


def verdict_of_detail(assessment: Assessment, detail: Detail, connections: Sequence[Connection]) -> Verdict:
    loaded = [(c, c.outcome) for c in connections if c.outcome]
    rank = min((WORST_FIRST.index(c.status) for c in connections), default=WORST_FIRST.index("not-checked"))
    worst, loads = None, np.empty((0, 3))
    if loaded:
        connection, outcome = max(loaded, key=lambda pair: pair[1].utilisation)
        it = outcome.governing
        worst = WorstCase(it.case, it.state, it.N, it.V, outcome.utilisation, connection)
        columns = zip(*((o.forces.N, o.forces.V, o.utilisations) for _, o in loaded), strict=True)
        loads = np.column_stack([np.concatenate(column) for column in columns])
    return Verdict(
        mark=detail.mark,
        basis=verbatim(assessment.code.title),
        status=WORST_FIRST[rank],
        worst=worst,
        capacity=detail.envelope.capacity,
        plot=detail.envelope.plot(),
        loads=loads,
        findings=detail.findings,
        reasons=_tallied([[c.reason] if c.reason and c.status != "fail" else [] for c in connections]),
        remedy=assessment.remedies.get(detail.mark),
        warnings=[*_tallied([c.warnings for c in connections]), *assessment.warnings],
        assumptions=_tallied([c.assumptions for c in connections]),
        not_covered=detail.not_covered,
        connections=connections,
    )


def verdict_of_joint(result: JointResult) -> Verdict:
    worst = None
    if load := result.governing:
        state = next(state for state in result.states if state.id == load.governing)
        worst = WorstCase(load.case, state, load.forces["N"], load.forces["V"], load.utilisation)
    return Verdict(
        mark="",
        basis=result.basis,
        status=result.status,
        worst=worst,
        capacity=result.capacity,
        plot=result.plots[0] if result.plots else None,
        loads=np.array([(x.forces["N"], x.forces["V"], x.utilisation) for x in result.loads]).reshape(-1, 3),
        findings=result.findings,
        reasons=[result.out_of_scope] if result.out_of_scope else [],
        remedy=result.remedy,
        warnings=result.warnings,
        assumptions=result.assumptions,
        not_covered=result.not_covered,
    )


def _tallied(of_each: Sequence[Iterable[Text]]) -> list[Text]:
    """Each remark once, the commonest first, with a count if it does not hold for every connection."""
    counts = Counter(text for texts in of_each for text in dict.fromkeys(texts))
    some, total = (
        Text("{text} ({count} of {total} connections)", "{text} ({count} de {total} ligações)"),
        len(of_each),
    )
    return [
        text if count == total else some.format(text=text, count=count, total=total)
        for text, count in counts.most_common()
    ]
