"""The result of checking a model: what every output is written from. mm, kN and MPa."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ..engine.checking.detail import Detail
from ..engine.checking.evaluate import sheets
from ..engine.checking.family import EndFamily, plural_of
from ..engine.checking.outcome import EndOutcome
from ..engine.checking.results import EndResult
from ..engine.codes import Code
from ..engine.core.forces import Forces
from ..engine.core.result import JointResult, Remedy, Status
from ..engine.core.sheet import Sheet
from ..engine.core.table import Table
from ..engine.core.text import Text
from ..engine.steel.parts import BeamJoint, with_span
from ..extract.loads import StrayMember
from ..extract.survey import BeamEnd, Place, Survey
from .places import place_of
from .settings import Settings

# Checking a typed joint loads this module, and must not wait for the geometry that these bring in.
if TYPE_CHECKING:
    from .designs import Design
    from .loading.ends import Structure

WORST_FIRST: tuple[Status, ...] = ("fail", "not-checked", "no-forces", "pass")


@dataclass(frozen=True, slots=True)
class ForceOrigin:
    """Where the forces at a beam end come from, whether or not the end was checked."""

    # "matched" is from the force table or the beam's properties; "rule" is from the settings.
    source: Literal["matched", "rule"] | None = None
    # As the force table names them.
    members: tuple[str, ...] = ()
    # Why the table gave this end no forces. The rule may still have given it some.
    refusal: Text | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Connection:
    """One beam end and its result. Only one that was checked has `detail`; with forces, `outcome` too."""

    id: str
    seen: BeamEnd = field(repr=False)
    # The tables of the joint file, as far as they are known.
    parameters: Mapping[str, Mapping[str, Any]] = field(repr=False)
    # What `check_joint` gives for those tables and this end's loads, with what the model adds to say.
    result: JointResult = field(repr=False)
    status: Status
    detail: Detail | None = field(default=None, repr=False)
    outcome: EndOutcome | None = None
    origin: ForceOrigin = field(default=ForceOrigin(), repr=False)

    @staticmethod
    def of(name: str, seen: BeamEnd, parameters: Mapping[str, Any], result: JointResult) -> "Connection":
        if isinstance(result, EndResult) and result.status != "not-checked":
            return Connection(name, seen, parameters, result, result.status, result.detail, result.outcome)
        return Connection(name, seen, parameters, result, result.status)

    def with_origin(self, origin: ForceOrigin) -> "Connection":
        """A refusal becomes the first of its warnings."""
        result = self.result
        if origin.refusal:
            result = replace(result, warnings=tuple(dict.fromkeys((origin.refusal, *result.warnings))))
        return replace(self, result=result, origin=origin)

    @property
    def joint(self) -> Table | None:
        """The detail's joint, with this connection's `opposite`."""
        return self.result.joint if self.detail else None

    @property
    def reason(self) -> Text | None:
        return self.result.reason

    @property
    def place(self) -> Place | None:
        """Where the reason is, for every connection that is not checked."""
        return place_of(self.seen, self.result) if self.status == "not-checked" else None

    @property
    def assumptions(self) -> tuple[Text, ...]:
        return self.result.assumptions

    @property
    def warnings(self) -> tuple[Text, ...]:
        return self.result.warnings

    @property
    def utilisation(self) -> float | None:
        return self.outcome.utilisation if self.outcome else None

    @property
    def weld_needed(self) -> float | None:
        """The fillet leg that it needs, in mm."""
        return self.result.weld_needed if isinstance(self.result, EndResult) else None

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts the worst first. Ends of no family come after all others, and unconnected ones last."""
        seen = self.seen
        rank = WORST_FIRST.index(self.status) if seen.family else len(WORST_FIRST) + (not seen.is_connected)
        return rank, -(self.utilisation or 0.0)


@dataclass(frozen=True, slots=True)
class InputFile:
    role: Literal["model", "forces", "settings", "mapping", "analysis"]
    path: Path
    sha256: str


class Grounds(NamedTuple):
    """What the results were worked out from, so that an end can be checked again with another joint."""

    # One for each connection.
    designs: tuple["Design", ...]
    structure: "Structure"


@dataclass(frozen=True, kw_only=True, eq=False)
class Assessment:
    code: Code = field(repr=False)
    settings: Settings = field(repr=False)
    inputs: tuple[InputFile, ...]
    survey: Survey = field(repr=False)
    # Those that the model was searched for, by id.
    families: Mapping[str, EndFamily] = field(repr=False)
    # Both ends of every steel beam, each exactly once.
    connections: tuple[Connection, ...] = field(repr=False)
    details: tuple[Detail, ...] = field(repr=False)
    # By mark, for each detail with a failing connection.
    remedies: Mapping[str, Remedy] = field(repr=False)
    # Members of the force table that matched no beam.
    unmatched: tuple[str, ...]
    # Those of them whose place in the model is known.
    strays: tuple[StrayMember, ...] = field(default=(), repr=False)
    # About the model or the forces as a whole.
    warnings: tuple[Text, ...]
    grounds: Grounds | None = field(default=None, repr=False)

    @property
    def joints(self) -> tuple[Connection, ...]:
        """The ends that were recognised as one of the families."""
        return tuple(c for c in self.connections if c.seen.family)

    @property
    def connected(self) -> tuple[Connection, ...]:
        """The ends at which the model shows a connection of any kind."""
        return tuple(c for c in self.connections if c.seen.is_connected)

    @property
    def checked(self) -> tuple[Connection, ...]:
        """The ends that got their resistances, with or without forces."""
        return tuple(c for c in self.connections if c.status != "not-checked")

    @property
    def joints_in_words(self) -> Text:
        found = {c.seen.family for c in self.connections if c.seen.family}
        return plural_of(self.families[name] for name in found or self.families)

    @property
    def double_angles(self) -> tuple[Connection, ...]:
        return tuple(c for c in self.connections if c.seen.type == "double-angle")

    @property
    def counts(self) -> Counter[tuple[str, Status]]:
        """The ledger: beam ends by type and status."""
        return Counter((c.seen.type, c.status) for c in self.connections)

    def family_of(self, connection: Connection) -> EndFamily | None:
        return self.families[connection.seen.family] if connection.seen.family else None

    def by_detail(self) -> dict[Detail, tuple[Connection, ...]]:
        """The connections of each detail, worst first."""
        groups: dict[Detail, list[Connection]] = {detail: [] for detail in self.details}
        for connection in self.connections:
            if connection.detail:
                groups[connection.detail].append(connection)
        return {detail: tuple(sorted(group, key=lambda c: c.severity)) for detail, group in groups.items()}

    def sheets(self) -> Iterator[tuple[tuple[Connection, ...], Sheet]]:
        """The calculation sheets of the governing cases. `sheet.row(i)` is that of the i-th connection."""
        groups: defaultdict[tuple[EndFamily, BeamJoint, Code], list[tuple[Connection, Forces]]] = defaultdict(
            list
        )
        for connection in self.connections:
            if outcome := connection.outcome:
                row = outcome.governing.row
                groups[outcome.family, with_span(outcome.joint, None), outcome.code].append(
                    (connection, outcome.forces[row : row + 1])
                )
        for (family, joint, code), members in groups.items():
            for rows, sheet in sheets(family, joint, Forces.joined([x for _, x in members]), code):
                yield tuple(members[row][0] for row in rows), sheet
