"""The result of checking a model: what every output is written from. mm, kN and MPa."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from ..engine.codes import Code
from ..engine.core.result import Finding, Remedy, Status
from ..engine.core.sheet import LimitState, Sheet
from ..engine.core.text import Text
from ..engine.joints.double_angle.envelope import Envelope
from ..engine.joints.double_angle.evaluate import sheets
from ..engine.joints.double_angle.forces import Floats, Forces
from ..engine.joints.double_angle.joint import DoubleAngle
from ..extract.survey import BeamEnd, Survey
from .settings import Settings

WORST_FIRST: tuple[Status, ...] = ("fail", "not-checked", "no-forces", "pass")


@dataclass(frozen=True, slots=True, eq=False)
class Detail:
    """What the connections with the same geometry and materials have in common."""

    mark: str
    # Without `opposite`: whether a far beam shares the bolts is a matter of each connection.
    joint: DoubleAngle
    envelope: Envelope = field(repr=False)
    findings: tuple[Finding, ...] = field(repr=False)
    not_covered: tuple[Text, ...] = field(repr=False)


@dataclass(frozen=True, slots=True)
class Governing:
    row: int
    case: str
    state: LimitState
    N: float
    V: float


@dataclass(frozen=True, slots=True, eq=False)
class Outcome:
    """One connection under its loads. A case has several rows where it has alternatives."""

    cases: tuple[str, ...] = field(repr=False)
    forces: Forces = field(repr=False)
    # Of each row.
    utilisations: Floats = field(repr=False)
    # The worst over the rows, by limit state id.
    limit_states: Mapping[str, float] = field(repr=False)
    utilisation: float
    governing: Governing


@dataclass(frozen=True, kw_only=True, slots=True, eq=False)
class Connection:
    """One beam end. Only a checked double angle has `joint` and `detail`; with forces, `outcome` too."""

    id: str
    seen: BeamEnd = field(repr=False)
    status: Status
    reason: Text | None
    # The tables of the joint file, as far as they are known.
    parameters: Mapping[str, Mapping[str, Any]] = field(repr=False)
    joint: DoubleAngle | None = field(default=None, repr=False)
    detail: Detail | None = field(default=None, repr=False)
    outcome: Outcome | None = None
    assumptions: tuple[Text, ...] = field(default=(), repr=False)
    warnings: tuple[Text, ...] = field(default=(), repr=False)

    @property
    def utilisation(self) -> float | None:
        return self.outcome.utilisation if self.outcome else None

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts the worst first. An end that is no double angle was never to be checked, so it comes last."""
        rank = WORST_FIRST.index(self.status) if self.seen.type == "double-angle" else len(WORST_FIRST)
        return rank, -(self.utilisation or 0.0)


@dataclass(frozen=True, slots=True)
class InputFile:
    role: Literal["model", "forces", "settings", "mapping"]
    path: Path
    sha256: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Assessment:
    code: Code = field(repr=False)
    settings: Settings = field(repr=False)
    inputs: tuple[InputFile, ...]
    survey: Survey = field(repr=False)
    # Both ends of every steel beam, each exactly once.
    connections: tuple[Connection, ...] = field(repr=False)
    details: tuple[Detail, ...] = field(repr=False)
    # Every limit state of the code, in the order of a calculation sheet.
    states: tuple[LimitState, ...] = field(repr=False)
    # By mark, for each detail with a failing connection.
    remedies: Mapping[str, Remedy] = field(repr=False)
    # Members of the force table that matched no beam.
    unmatched: tuple[str, ...]
    # About the model or the forces as a whole.
    warnings: tuple[Text, ...]

    @property
    def double_angles(self) -> tuple[Connection, ...]:
        return tuple(c for c in self.connections if c.seen.type == "double-angle")

    @property
    def counts(self) -> Counter[tuple[str, Status]]:
        """The ledger: beam ends by type and status."""
        return Counter((c.seen.type, c.status) for c in self.connections)

    def by_detail(self) -> dict[Detail, tuple[Connection, ...]]:
        """The connections of each detail, worst first."""
        groups: dict[Detail, list[Connection]] = {detail: [] for detail in self.details}
        for connection in self.connections:
            if connection.detail:
                groups[connection.detail].append(connection)
        return {detail: tuple(sorted(group, key=lambda c: c.severity)) for detail, group in groups.items()}

    def sheets(self) -> Iterator[tuple[tuple[Connection, ...], Sheet]]:
        """The calculation sheets of the governing cases. `sheet.row(i)` is that of the i-th connection."""
        groups: defaultdict[DoubleAngle, list[tuple[Connection, Forces]]] = defaultdict(list)
        for connection in self.connections:
            if connection.joint and (outcome := connection.outcome):
                row = outcome.governing.row
                groups[connection.joint].append((connection, outcome.forces[row : row + 1]))
        for joint, members in groups.items():
            for rows, sheet in sheets(joint, Forces.joined([forces for _, forces in members]), self.code):
                yield tuple(members[row][0] for row in rows), sheet
