"""Tries changes on a joint, cheapest first, against all of its loads."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal

import numpy as np

from ....codes import Code
from ....core.errors import JointError
from ....core.result import Finding
from ..detailing import check_detailing, least_edge
from ..editions import rules_of
from ..editions.rule import Part
from ..evaluate import utilisations, utilisations_of
from ..fit import fits_as_well
from ..forces import Floats, Forces
from ..joint import DoubleAngle
from ..scope import out_of_scope
from .changes import Changes, changed, kind_of
from .options import Candidates

_BATCH = 48
# Advice that a fix may newly break, as long as its description says so.
_TOLERATED = {"ductility", "cross_gauge", "pitch_preferred"}

# Groups of limit states that few of the changes reach, so that one failure rules out many trials.
_Group = Literal["beam", "support", "prying", "web bolts"]
_PRYING = ("angle_bending", "bolt_shear_tension", "welded_leg_bending")


@dataclass(frozen=True, slots=True)
class Trial:
    changes: Changes
    joint: DoubleAngle
    utilisation: float
    advice_broken: tuple[Finding, ...]


class Search:
    """`loads` holds one detail: the same joint, with each `opposite` that it occurs with."""

    def __init__(self, loads: Mapping[DoubleAngle, Forces], code: Code) -> None:
        self._loads, self._code = loads, code
        self._parts = np.array([rule.part for rule in rules_of(code)])
        ids = np.array([rule.state.id for rule in rules_of(code)])
        self._groups: dict[_Group, np.ndarray] = {
            "web bolts": ids == "bolt_shear",
            "beam": self.of_parts("beam"),
            "support": self.of_parts("support"),
            "prying": np.isin(ids, _PRYING),
        }
        tables = {joint: utilisations_of(joint, forces, code) for joint, forces in loads.items()}
        self.joint = max(loads, key=lambda joint: tables[joint].max(initial=0))
        # Each limit state's worst row. Most trials fail on these few; the rest are then run on all.
        forces, table = loads[self.joint], tables[self.joint]
        self._critical = forces[np.unique(table.argmax(axis=0))] if len(forces) else Forces.of(0, 0)
        self._broken = {finding.id for finding in check_detailing(self.joint, code) if not finding.ok}
        self._candidates = Candidates(self.joint, code)
        self._hopeless: set[tuple[object, ...]] = set()
        # Kinds of change that are not to be tried with more changes on top.
        self._settled: list[int] = []

    def worst(self, joint: DoubleAngle) -> Floats:
        """Each limit state's largest utilisation under all the loads."""
        tables = [
            utilisations_of(replace(joint, opposite=variant.opposite), forces, self._code)
            for variant, forces in self._loads.items()
        ]
        return np.concatenate(tables).max(axis=0, initial=0)

    def of_parts(self, *parts: Part) -> np.ndarray:
        return np.isin(self._parts, parts)

    def passing(self, ignoring: Collection[Part] = ()) -> Iterator[Iterator[Trial]]:
        """The trials that pass, in batches that may be empty. Each is confirmed only when it is asked for."""
        counted = ~self.of_parts(*ignoring)
        trials = self._buildable(ignoring)
        while batch := list(islice(trials, _BATCH)):
            rows = len(self._critical)
            which, forces = np.arange(len(batch)).repeat(rows), Forces.joined([self._critical] * len(batch))
            table = utilisations([joint for _, joint in batch], which, forces, self._code)
            failing = table.reshape(len(batch), rows, -1).max(axis=1) > 1
            for group, states in self._groups.items():
                lost = np.flatnonzero(failing[:, states].any(axis=1)).tolist()
                self._hopeless.update(self._felt_by(group, batch[index][0]) for index in lost)
            hopeful = [batch[index] for index in np.flatnonzero(~failing[:, counted].any(axis=1)).tolist()]
            yield (trial for entry in hopeful if (trial := self._confirmed(*entry, counted)))

    def _felt_by(self, group: _Group, changes: Changes) -> tuple[object, ...]:
        """The changes that a group depends on: if it fails with these, it fails with any others."""
        layout, angle, gauge_beam, gauge_support, cope_length, bolt_grade, _ = changes
        if group == "web bolts":
            return group, layout, bolt_grade
        if group == "beam":
            return group, layout, gauge_beam, cope_length, angle if self.joint.weld else None
        if group == "support" and self.joint.support.kind != "column-flange":
            return group, layout, gauge_support, angle if self.joint.weld else None
        return group, layout, angle, gauge_support, bolt_grade

    def _buildable(self, ignoring: Collection[Part]) -> Iterator[tuple[Changes, DoubleAngle]]:
        watched: list[_Group] = [group for group in self._groups if group not in ignoring]
        for changes in self._candidates.unless(self._is_settled):
            if not self._holes_fit_legs(changes):
                continue
            if any(self._felt_by(group, changes) in self._hopeless for group in watched):
                continue
            try:
                joint = changed(self.joint, changes)
            except JointError:
                continue
            if fits_as_well(joint, self.joint):
                yield changes, joint

    def settle(self, changes: Changes) -> None:
        """Try no more changes that hold all the kinds that these do."""
        self._settled.append(kind_of(changes))

    def _is_settled(self, kind: int) -> bool:
        return any(kind & settled == settled for settled in self._settled)

    def _holes_fit_legs(self, changes: Changes) -> bool:
        """Spares building most of the joints that the detailing checks would turn down."""
        angle, shape = self.joint.angle, changes.angle
        d = changes.layout.diameter if changes.layout else self.joint.bolts.diameter
        for gauge, leg in (
            (changes.gauge_beam or angle.gauge_beam, shape.leg if shape else angle.leg_beam),
            (changes.gauge_support or angle.gauge_support, shape.leg if shape else angle.leg_support),
        ):
            if gauge is None:
                continue
            cramped = gauge - (shape or angle).thickness < 1.5 * d - 0.05 and "wrench" not in self._broken
            at_toe = leg - gauge < least_edge(d, self._code, sawn=False) - 0.05
            if cramped or (at_toe and "edge_min" not in self._broken):
                return False
        return True

    def _confirmed(self, changes: Changes, joint: DoubleAngle, counted: np.ndarray) -> Trial | None:
        if self._is_settled(kind_of(changes)) or out_of_scope(joint):
            return None
        broken = [finding for finding in check_detailing(joint, self._code) if not finding.ok]
        new = tuple(finding for finding in broken if finding.id not in self._broken)
        if any(f.kind == "rule" for f in broken) or any(f.id not in _TOLERATED for f in new):
            return None
        try:
            utilisation = float(self.worst(joint)[counted].max())
        except JointError:
            return None  # fewer rows than an opposite beam shares
        return Trial(changes, joint, utilisation, new) if utilisation <= 1 else None
