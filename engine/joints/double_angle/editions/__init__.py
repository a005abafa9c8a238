"""The limit states of each code. Later editions list only what they change."""

from ....codes import Code
from . import aisc360_22, nbr8800_2008, nbr8800_2024
from .rule import Rule

_RULES = {
    "nbr8800-2008": nbr8800_2008.RULES,
    "nbr8800-2024": nbr8800_2024.RULES,
    "aisc360-22": aisc360_22.RULES,
}


def rules_of(code: Code) -> tuple[Rule, ...]:
    return _RULES[code.id]
