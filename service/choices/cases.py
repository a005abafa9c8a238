"""From what the user wants of each case to the patterns under [forces.cases]."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...extract.forces.seen import Use
from ...extract.forces.settings import Cases
from ...extract.forces.words import like_any
from .merge import Choice

_LISTS: dict[str, Use] = {"exclude": "out", "exceptional": "exceptional", "tying": "tying"}
_CHECKED = ("design", "exceptional")

_TWINS = Text(
    'The settings cannot tell the case "{one}" from "{other}". Choose the same for both, or rename one in the table.',
    'As configurações não distinguem o caso "{one}" de "{other}". Escolha o mesmo para os dois, ou renomeie um '
    "deles na tabela.",
)
_NONE_LEFT = Text("Keep at least one case to check.", "Mantenha ao menos um caso a verificar.")


@dataclass(frozen=True, slots=True)
class Case:
    name: str
    use: Use
    # Whether it is checked where the settings say nothing of cases.
    is_usual: bool
    is_chosen: bool = False


def case_choices(cases: Sequence[Case], given: Cases) -> list[Choice]:
    """`cases` are all those of the table. The user's patterns stay, as far as they agree with the choices."""
    if not any(case.is_chosen for case in cases):
        return []
    if all(case.use == "out" for case in cases):
        raise InputError(_NONE_LEFT)
    lists = {key: list(patterns) for key, patterns in asdict(given).items()}
    checked = [case for case in cases if case.use in _CHECKED]
    # A list of the kept cases would drop those that a later export adds.
    takes_all = not given.include and not all(case.is_usual for case in checked)
    lists["include"] += ["*"] * takes_all
    if include := lists["include"]:
        include += [_pattern(case) for case in checked if not like_any(include, case.name)]
    for key, use in _LISTS.items():
        lists[key] = _listing(use, lists[key], cases, every=takes_all)
    return [Choice(("forces", "cases", key), patterns or None) for key, patterns in lists.items()]


def _listing(use: Use, patterns: list[str], cases: Sequence[Case], *, every: bool) -> list[str]:
    """A pattern that takes in a case chosen for another use gives way to the names of the rest."""
    others = [case for case in cases if case.use != use]
    chosen = [case.name for case in others if case.is_chosen]
    kept = [pattern for pattern in patterns if not like_any([pattern], *chosen)]
    for case in cases:
        belongs = case.use == use and (case.is_chosen or every or like_any(patterns, case.name))
        if belongs and not like_any(kept, case.name):
            if twin := next((x for x in others if like_any([_pattern(case)], x.name)), None):
                raise InputError(_TWINS.format(one=case.name, other=twin.name))
            kept.append(_pattern(case))
    return kept


def _pattern(case: Case) -> str:
    """A pattern has no escape, so the star of "1.2*D" becomes the narrowest wildcard."""
    return case.name.replace("*", "?")
