"""Runs the limit states over rows of (joint, forces)."""

from collections.abc import Iterator, Sequence
from itertools import compress

import numpy as np

from ...codes import Code
from ...core.sheet import LimitState, MixedBranchesError, Sheet, write_sheet
from ...core.terms import Term, governing
from .editions import rules_of
from .forces import Floats, Forces, Indices
from .form import Form, form_of
from .glossary import meaning
from .joint import DoubleAngle
from .situation import Situation

# Rows at a time: enough to bury Python's overhead, few enough to stay in the processor's cache.
_BATCH = 8192
NOT_APPLICABLE = -1.0


def states_of(code: Code) -> tuple[LimitState, ...]:
    return tuple(rule.state for rule in rules_of(code))


def utilisations(joints: Sequence[DoubleAngle], which: Indices, forces: Forces, code: Code) -> Floats:
    """Row i is `joints[which[i]]` under `forces[i]`; the columns are `states_of(code)`."""
    columns = {state: index for index, state in enumerate(states_of(code))}
    table = np.full((len(columns), len(forces)), NOT_APPLICABLE)
    for form, rows in _rows_by_form(joints, which):
        for start in range(0, len(rows), _BATCH):
            batch = rows[start : start + _BATCH]
            for state, term in _terms(form, joints, which[batch], forces[batch], code, traced=False).items():
                table[columns[state], batch] = term.value
    if not np.isfinite(table).all():
        raise ArithmeticError("a limit state gave no number")
    return table.T


def utilisations_of(joint: DoubleAngle, forces: Forces, code: Code) -> Floats:
    return utilisations([joint], np.zeros(len(forces), dtype=np.intp), forces, code)


def sheets(joint: DoubleAngle, forces: Forces, code: Code) -> Iterator[tuple[Indices, Sheet]]:
    """Calculation sheets for one joint. Each serves the rows, in order, that take the same branches."""
    kinds = 3 * np.sign(forces.N) + np.sign(forces.V)
    pending = [np.flatnonzero(kinds == kind) for kind in sorted(set(kinds.tolist()))]
    if not pending:
        return
    terms = _terms(form_of(joint), [joint], np.zeros(len(forces), dtype=np.intp), forces, code, traced=True)
    while pending:
        rows = pending.pop()
        try:
            yield rows, write_sheet(terms, meaning, rows)
        except MixedBranchesError as mixed:
            pending += [rows[mixed.condition], rows[~mixed.condition]]


def _rows_by_form(joints: Sequence[DoubleAngle], which: Indices) -> Iterator[tuple[Form, Indices]]:
    forms: dict[Form, int] = {}
    numbers = np.array([forms.setdefault(form_of(joint), len(forms)) for joint in joints])[which]
    for form, number in forms.items():
        yield form, np.flatnonzero(numbers == number)


def _terms(
    form: Form, joints: Sequence[DoubleAngle], which: Indices, forces: Forces, code: Code, *, traced: bool
) -> dict[LimitState, Term]:
    """Each angle takes half the load, so unequal ones are checked as a pair of each.

    A sloped beam's shear may be square to the beam or plumb, so it is checked both ways.
    """
    is_present = np.bincount(which) > 0
    batch, local = list(compress(joints, is_present.tolist())), (np.cumsum(is_present) - 1)[which]
    situations = [
        Situation(form, batch, local, forces, code, angle=angle, rotated=rotated, traced=traced)
        for angle in range(form.angles)
        for rotated in (False, True)[: 1 + form.sloped]
    ]
    rules = [rule for rule in rules_of(code) if rule.applies(form)]
    return {rule.state: governing(*map(rule.utilisation, situations)) for rule in rules}
