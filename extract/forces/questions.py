"""Warnings and refusals that a setting answers, so that a form can put the right control beside them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from ...engine.core.text import Text

# The key or table under [forces] that holds the answer.
Topic = Literal["sheet", "encoding", "decimal", "unit", "columns", "ignore_columns", "signs", "cases"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Question(Text):
    """It is shown as any other message is."""

    topic: Topic
    # The headings, cases or signs in doubt.
    names: tuple[str, ...] = ()

    def format(self, **values: object) -> "Question":
        words = Text.format(self, **values)
        return replace(self, en=words.en, pt=words.pt)

    def naming(self, names: Iterable[str]) -> "Question":
        return replace(self, names=tuple(names))


def reworded(original: Text, words: Text) -> Text:
    """The same question, if it is one, in other words."""
    return replace(original, en=words.en, pt=words.pt) if isinstance(original, Question) else words
