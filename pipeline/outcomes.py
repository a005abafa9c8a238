"""Runs the engine over all connections, and keeps of each what the outputs need."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..engine.codes import Code
from ..engine.joints.double_angle.evaluate import states_of, utilisations
from ..engine.joints.double_angle.forces import Forces
from ..engine.joints.double_angle.joint import DoubleAngle
from .assessment import Governing, Outcome
from .loading import Loading

# The table of all limit states is held for this many rows at most, so memory does not grow with the model.
_ROWS_AT_ONCE = 100_000


def outcomes_of(loaded: Sequence[tuple[DoubleAngle, Loading]], code: Code) -> Iterator[Outcome]:
    first, rows = 0, 0
    for index, (_, loading) in enumerate(loaded, 1):
        rows += len(loading.cases)
        if rows >= _ROWS_AT_ONCE or index == len(loaded):
            yield from _outcomes(loaded[first:index], code)
            first, rows = index, 0


def _outcomes(loaded: Sequence[tuple[DoubleAngle, Loading]], code: Code) -> Iterator[Outcome]:
    states = states_of(code)
    joints = {id(joint): joint for joint, _ in loaded}
    numbers = {key: number for number, key in enumerate(joints)}
    counts = np.array([len(loading.cases) for _, loading in loaded])
    which = np.array([numbers[id(joint)] for joint, _ in loaded]).repeat(counts)
    table = utilisations(list(joints.values()), which, Forces.joined([x.forces for _, x in loaded]), code)
    starts = np.cumsum(counts) - counts
    by_row, by_state = table.max(axis=1), np.maximum.reduceat(table, starts).tolist()
    for (_, loading), start, worst in zip(loaded, starts.tolist(), by_state, strict=True):
        own, forces = by_row[start : start + len(loading.cases)], loading.forces
        row = int(own.argmax())
        state = states[table[start + row].argmax()]
        yield Outcome(
            cases=loading.cases,
            forces=forces,
            utilisations=own,
            limit_states={state.id: u for state, u in zip(states, worst, strict=True) if u >= 0},
            utilisation=float(own[row]),
            governing=Governing(row, loading.cases[row], state, float(forces.N[row]), float(forces.V[row])),
        )
