"""What is handed to a mesher. Entities are named by their STEP ids."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..geometry import Array


class Prism(NamedTuple):
    """An extrusion, placed anew in the axes of the item that it cuts."""

    profile: int
    placement: Array
    direction: tuple[float, float, float]
    depth: float


class Void(NamedTuple):
    items: tuple[int, ...]
    placement: Array


@dataclass(frozen=True, slots=True, eq=False)
class Job:
    """Representation items to be meshed together, and what to subtract from them."""

    items: tuple[int, ...]
    # The second operands of a chain of differences, where `items` is its one first operand.
    cutters: tuple[int | Prism, ...] = ()
    openings: tuple[Void, ...] = ()

    @property
    def cuts(self) -> int:
        return len(self.cutters) + len(self.openings)

    def entities(self) -> Iterator[int]:
        yield from self.items
        yield from (cutter.profile if isinstance(cutter, Prism) else cutter for cutter in self.cutters)
        for opening in self.openings:
            yield from opening.items
