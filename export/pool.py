"""Thousands of ends share a few dozen values, so each holds only their indices."""

from collections.abc import Hashable, Iterable
from typing import TypeVar

ValueT = TypeVar("ValueT", bound=Hashable)


class Pool(dict[ValueT, int]):
    """Numbers each value when it is first asked for."""

    def __missing__(self, value: ValueT) -> int:
        self[value] = index = len(self)
        return index

    def of(self, values: Iterable[ValueT]) -> list[int]:
        return [self[value] for value in values]
