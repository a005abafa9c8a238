"""Tries a family's changes on a joint, cheapest first, against all of its loads."""

import math
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import islice
from operator import getitem

import numpy as np

from ..codes import Code
from ..components.rule import Part
from ..core.errors import JointError
from ..core.forces import Floats, Forces
from ..core.result import Finding
from ..steel.parts import EndJoint, opposite_of, with_opposite
from .evaluate import utilisations, utilisations_of
from .family import EndFamily, rules_of
from .fixes import Changes, Priced

_BATCH = 48
# Trying the solids is slow, and a clash that so many changes leave is one that none of them reaches.
_MOST_CLASHES = 100


@dataclass(frozen=True, slots=True)
class Trial:
    changes: Changes
    joint: EndJoint
    utilisation: float
    advice_broken: tuple[Finding, ...]


def _kind_of(changes: Changes) -> int:
    """One bit for each thing that is changed."""
    return sum(1 << place for place, change in enumerate(changes) if change is not None)


class _Candidates:
    """Every combination of the options, cheapest first. The first changes nothing."""

    def __init__(self, priced: Sequence[Priced]) -> None:
        self._axes = [[None, *(option for option, _ in axis)] for axis in priced]
        costs = reduce(np.add.outer, (np.array([0.0, *(cost for _, cost in axis)]) for axis in priced))
        self._picks = np.column_stack(np.unravel_index(costs.argsort(axis=None, kind="stable"), costs.shape))

    def unless(self, is_skipped: Callable[[int], bool]) -> Iterator[Changes]:
        """`is_skipped` is asked with the kind of the changes. Once true for a kind, it must stay so."""
        kinds = (self._picks > 0) @ (1 << np.arange(len(self._axes)))
        skipped: set[int] = set()
        for row, kind in enumerate(kinds.tolist()):
            if kind in skipped or is_skipped(kind):
                skipped.add(kind)
            else:
                yield tuple(map(getitem, self._axes, self._picks[row].tolist()))


class Search:
    """`loads` holds one detail: the same joint, with each `opposite` that it occurs with."""

    def __init__(self, family: EndFamily, loads: Mapping[EndJoint, Forces], code: Code) -> None:
        self._family, self._loads, self._code = family, loads, code
        self.rules = rules_of(family, code)
        self._parts = np.array([rule.part for rule in self.rules])
        tables = {joint: utilisations_of(family, joint, forces, code) for joint, forces in loads.items()}
        self.joint = max(loads, key=lambda joint: tables[joint].max(initial=0))
        # Each limit state's worst row. Most trials fail on these few; the rest are then run on all.
        forces, table = loads[self.joint], tables[self.joint]
        self._critical = forces[np.unique(table.argmax(axis=0))] if len(forces) else Forces.of(0, 0)
        # Shared bolts leave less room, so a change must suit them if any connection has them.
        self._opposite = next(filter(None, map(opposite_of, loads)), None)
        findings = self._findings(self.joint)
        self.breaks_rule = any(x.is_broken_rule for x in findings)
        self._broken, self._clashes = {x.id: x.margin for x in findings if not x.ok}, 0
        self.fixes = family.fixes(self.joint, code)
        self._groups = {
            name: np.array(list(map(holds, self.rules))) for name, holds in self.fixes.groups.items()
        }
        self._candidates = _Candidates(self.fixes.options())
        self._hopeless: dict[str, set[Hashable]] = {name: set() for name in self._groups}
        # Kinds of change that are not to be tried with more changes on top.
        self._settled: list[int] = []

    def worst(self, joint: EndJoint) -> Floats:
        """Each limit state's largest utilisation under all the loads."""
        tables = [
            utilisations_of(self._family, with_opposite(joint, opposite_of(variant)), forces, self._code)
            for variant, forces in self._loads.items()
        ]
        return np.concatenate(tables).max(axis=0, initial=0)

    def of_parts(self, *parts: Part) -> np.ndarray:
        return np.isin(self._parts, parts)

    def passing(self, ignoring: Collection[Part] = ()) -> Iterator[Iterator[Trial]]:
        """The trials that pass, in batches that may be empty. Each is confirmed only when it is asked for."""
        counted = ~self.of_parts(*ignoring)
        trials, self._clashes = self._buildable(ignoring), 0
        while self._clashes < _MOST_CLASHES and (batch := list(islice(trials, _BATCH))):
            rows = len(self._critical)
            which, forces = np.arange(len(batch)).repeat(rows), Forces.joined([self._critical] * len(batch))
            table = utilisations(self._family, [joint for _, joint in batch], which, forces, self._code)
            failing = table.reshape(len(batch), rows, -1).max(axis=1) > 1
            for group, states in self._groups.items():
                lost = np.flatnonzero(failing[:, states].any(axis=1)).tolist()
                self._hopeless[group].update(self.fixes.felt_by(group, batch[index][0]) for index in lost)
            hopeful = [batch[index] for index in np.flatnonzero(~failing[:, counted].any(axis=1)).tolist()]
            yield (trial for entry in hopeful if (trial := self._confirmed(*entry, counted)))

    def _buildable(self, ignoring: Collection[Part]) -> Iterator[tuple[Changes, EndJoint]]:
        watched = [(group, lost) for group, lost in self._hopeless.items() if group not in ignoring]
        for changes in self._candidates.unless(self._is_settled):
            if any(self.fixes.felt_by(group, changes) in lost for group, lost in watched):
                continue
            try:
                joint = self.fixes.changed(changes)
            except JointError:
                continue
            if joint:
                yield changes, joint

    def settle(self, changes: Changes) -> None:
        """Try no more changes that hold all the kinds that these do."""
        self._settled.append(_kind_of(changes))

    def _is_settled(self, kind: int) -> bool:
        return any(kind & settled == settled for settled in self._settled)

    def _confirmed(self, changes: Changes, joint: EndJoint, counted: np.ndarray) -> Trial | None:
        if self._is_settled(_kind_of(changes)) or self._family.out_of_scope(joint):
            return None
        if self._newly_broken(self._family.detailing(joint, self._code)) is None:
            return None
        try:
            if (new := self._newly_broken(self._findings(joint))) is None:
                self._clashes += 1
                return None
            utilisation = float(self.worst(joint)[counted].max())
        except JointError:
            return None  # fewer rows than an opposite beam shares
        return Trial(changes, joint, utilisation, new) if utilisation <= 1 else None

    def _findings(self, joint: EndJoint) -> tuple[Finding, ...]:
        return self._family.findings(with_opposite(joint, self._opposite), self._code)

    def _newly_broken(self, findings: Sequence[Finding]) -> tuple[Finding, ...] | None:
        """The advice that a change breaks, or breaks further. None if that, or a rule, forbids it."""
        new = tuple(x for x in findings if not x.ok and x.margin < self._broken.get(x.id, math.inf) - 0.05)
        is_forbidden = any(x.is_broken_rule for x in findings) or any(
            x.id not in self.fixes.tolerated for x in new
        )
        return None if is_forbidden else new
