"""What was found on the way through a force file. It tells how far a refused one was understood."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from .cases.selection import Kind, choose
from .files.cells import Book
from .settings import Cases
from .table import Indices
from .tables.columns import Labels
from .tables.found_table import Block
from .words import like_any

Use = Literal["design", "exceptional", "tying", "out"]


class SeenCase(NamedTuple):
    name: str
    use: Use
    # Whether it is checked where the settings say nothing of cases; and if not, why.
    is_usual: bool
    why_not: Text | None


@dataclass(slots=True)
class Seen:
    book: Book | None = None
    # The tables as they stand in the file, and with one set of forces in each row.
    blocks: Sequence[Block] = ()
    unfolded: Sequence[Block] = ()
    # Each row's case, and its Kind.
    cases: tuple[Labels, Indices] | None = None
    # Whether the headings, the row of units or a column names the unit of the shear.
    states_unit: bool = False

    def cases_under(self, wanted: Cases) -> list[SeenCase]:
        """All but the mode shapes, which no setting keeps."""
        if self.cases is None:
            return []
        labels, kinds = self.cases
        (kept, tying, _), (usual, _, why_not) = (_chosen(labels, kinds, x) for x in (wanted, Cases()))

        def use(name: str) -> Use:
            if name not in kept or name in tying:
                return "tying" if name in tying else "out"
            return "exceptional" if like_any(wanted.exceptional, name) else "design"

        names = labels.take(kinds != Kind.MODE).names
        return [SeenCase(name, use(name), name in usual, why_not.get(name)) for name in names]


def _chosen(labels: Labels, kinds: Indices, wanted: Cases) -> tuple[set[str], set[str], dict[str, Text]]:
    try:
        choice = choose(labels, kinds, wanted, "", [])
    except InputError:
        return set(), set(), {}
    return set(labels.take(choice.kept).names), set(labels.take(choice.tying).names), choice.dropped
