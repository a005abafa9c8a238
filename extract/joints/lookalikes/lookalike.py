"""What a detector answers."""

from dataclasses import dataclass

from ....engine.core.text import Text
from ...survey import SeenAs
from ..spots import Reason, Spot


@dataclass(frozen=True, slots=True)
class Lookalike:
    seen_as: SeenAs
    reason: Reason
    # It is a pinned joint after all, if the user says that the flanges are not welded.
    is_doubt: bool = False


@dataclass(frozen=True, slots=True)
class Kind:
    seen_as: SeenAs
    why: Text

    def at(self, spot: Spot) -> Lookalike:
        return Lookalike(self.seen_as, Reason(self.why, spot))


def lookalike(name: str, words: Text, why: Text, *, is_connected: bool = True) -> Kind:
    return Kind(SeenAs(name, words, is_connected), why)
