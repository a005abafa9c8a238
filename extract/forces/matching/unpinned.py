"""The end actions that a joint is not checked for, and one warning for all of them."""

from collections.abc import Container, Iterator, Mapping, Sequence

import numpy as np

from ....engine.checking.unchecked_actions import Action, in_words
from ....engine.core.text import Text
from ...loads import EndLoads
from ...survey import BeamEnd, EndKey
from ..settings import Negligible
from ..table import ForceTable, action_sizes
from ..words import listed

_DEFAULTS = Negligible()
_CARRIED = Text(
    "Ends carry up to {actions}, which their joints are not checked for: {names}.",
    "Há extremidades com até {actions}, para o que suas ligações não são verificadas: {names}.",
)
_BENT = Text(
    "Ends carry up to {actions}, which only a moment joint is checked for: {names}.",
    "Há extremidades com até {actions}, para o que só uma ligação de momento é verificada: {names}.",
)


def actions_of(sizes: Mapping[str, float], negligible: Negligible) -> tuple[Action, ...]:
    """Those that only the user's own settings make negligible stay, so that the result can say so."""
    actions = (Action(kind, size, getattr(negligible, kind)) for kind, size in sizes.items())
    return tuple(one for one in actions if one.size > min(one.negligible, getattr(_DEFAULTS, one.kind)))


def table_warnings(table: ForceTable, negligible: Negligible) -> tuple[Text, ...]:
    """Without a model, any member end may be a connection."""
    carried = []
    for kind, sizes in action_sizes(table.rows.others).items():
        limit = getattr(negligible, kind)
        action, codes = Action(kind, float(sizes.max()), limit), np.unique(table.rows.member[sizes > limit])
        carried += [(table.members[code].name, action) for code in codes.tolist()]
    return _by_kind(carried)


def matched_warnings(ends: Sequence[BeamEnd], loads: Mapping[EndKey, EndLoads]) -> tuple[Text, ...]:
    """Before it is known which joints are checked for moment."""
    return _by_kind([(_name(end), action) for end, action in _carried(ends, loads)])


def _by_kind(carried: Sequence[tuple[str, Action]]) -> tuple[Text, ...]:
    bent, others = (
        [one for one in carried if (one[1].kind == "moment") == wanted] for wanted in (True, False)
    )
    return (*_summary(_BENT, bent), *_summary(_CARRIED, others))


def model_warnings(
    ends: Sequence[BeamEnd],
    rigid: Container[EndKey],
    design: Mapping[EndKey, EndLoads],
    tying: Mapping[EndKey, EndLoads],
) -> tuple[Text, ...]:
    """The `rigid` ends are checked for the moment of their design cases."""
    carried = [
        (_name(end), action)
        for loads in (design, tying)
        for end, action in _carried(ends, loads)
        if not (action.kind == "moment" and loads is design and end.key in rigid)
    ]
    return _summary(_CARRIED, carried)


def _carried(ends: Sequence[BeamEnd], loads: Mapping[EndKey, EndLoads]) -> Iterator[tuple[BeamEnd, Action]]:
    for end in ends:
        if end.family and end.key in loads:
            yield from ((end, action) for action in loads[end.key].actions if action.size > action.negligible)


def _name(end: BeamEnd) -> str:
    return end.beam.element.name or end.beam.element.tag or end.beam.element.global_id


def _summary(text: Text, carried: Sequence[tuple[str, Action]]) -> tuple[Text, ...]:
    largest = {action.kind: action for action in sorted(action for _, action in carried)}
    names = listed(dict.fromkeys(name for name, _ in carried))
    return (text.format(actions=in_words(largest.values()), names=names),) if carried else ()
