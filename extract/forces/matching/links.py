"""What matching finds: which member of the table stands for which beam end."""

from dataclasses import dataclass, field

from ....engine.core.text import Text
from ...survey import EndKey


@dataclass(frozen=True, slots=True)
class Link:
    """An index into the table's members, and which of its ends this is, if geometry tells."""

    member: int
    end: int | None = None
    assumptions: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()


@dataclass(slots=True)
class Links:
    by_end: dict[EndKey, list[Link]] = field(default_factory=dict)
    # The table's members that need no more searching: linked, part of a linked beam, or columns.
    placed: set[int] = field(default_factory=set)
    warnings: list[Text] = field(default_factory=list)

    def add(self, key: EndKey, link: Link) -> None:
        self.by_end.setdefault(key, []).append(link)
        self.placed.add(link.member)
