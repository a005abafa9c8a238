"""Help in both languages. Typer takes only strings, so it gets the English, and the Portuguese waits here."""

import inspect
from collections.abc import Callable
from typing import TypeVar

_Command = TypeVar("_Command", bound=Callable[..., None])

PORTUGUESE: dict[str, str] = {}


def both(en: str, pt: str) -> str:
    """The `help` of an option or an argument."""
    PORTUGUESE[en] = pt
    return en


def in_portuguese(pt: str) -> Callable[[_Command], _Command]:
    """Decorates a command, whose docstring is its English help."""

    def register(command: _Command) -> _Command:
        PORTUGUESE[inspect.getdoc(command) or ""] = pt
        return command

    return register
