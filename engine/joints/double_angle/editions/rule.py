"""A limit state together with its formula and the joints that it applies to."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ....core.sheet import LimitState
from ....core.terms import Term
from ....core.text import Text
from ..form import Form
from ..situation import Situation

Utilisation = Callable[[Situation], Term]
# The part that a limit state is about, and so the one to strengthen.
Part = Literal["bolts", "angles", "welds", "beam", "support"]


@dataclass(frozen=True, slots=True)
class Rule:
    state: LimitState
    part: Part
    utilisation: Utilisation
    applies: Callable[[Form], bool]


def rule(
    utilisation: Utilisation,
    part: Part,
    title: Text,
    clause: str,
    applies: Callable[[Form], bool] = lambda form: True,
) -> Rule:
    """The function's name is the limit state's id."""
    return Rule(LimitState(utilisation.__name__, title, clause), part, utilisation, applies)


def amended(
    rules: Iterable[Rule], formulas: Iterable[Utilisation], clauses: Mapping[str, str]
) -> tuple[Rule, ...]:
    """The same rules with other formulas, matched by name, and other clauses."""
    by_id = {formula.__name__: formula for formula in formulas}
    return tuple(
        replace(
            rule,
            state=replace(rule.state, clause=clauses.get(rule.state.id, rule.state.clause)),
            utilisation=by_id.get(rule.state.id, rule.utilisation),
        )
        for rule in rules
    )
