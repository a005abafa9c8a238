"""The rows of a file's force tables, as columns by role. Every cell remembers where it came from."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..files.cells import Book
from ..questions import reworded
from ..table import Flags, Indices
from ..words import at_column, refusal_at, tidy
from .found_table import Block
from .layout import Header, Layout

_BATCH = 500

Cells = NDArray[np.object_]
_Value = TypeVar("_Value", bound=Hashable)


class Labels(NamedTuple):
    """A column of text: its distinct values in order of appearance, and each row's index among them."""

    names: tuple[str, ...]
    codes: Indices

    def each(self, meaning: Callable[[str], Any]) -> NDArray[Any]:
        """The meaning of every row, worked out once per distinct value."""
        return np.array([meaning(name) for name in self.names])[self.codes]

    def cells(self) -> Cells:
        return as_cells(self.names)[self.codes]

    def renamed(self, rename: Callable[[str], str]) -> "Labels":
        names, codes = distinct([rename(name) for name in self.names])
        return Labels(names, codes[self.codes])

    def take(self, which: Indices | Flags) -> "Labels":
        used, codes = np.unique(self.codes[which], return_inverse=True)
        return Labels(tuple(self.names[code] for code in used.tolist()), codes)


def distinct(values: Sequence[_Value]) -> tuple[tuple[_Value, ...], Indices]:
    index = {value: code for code, value in enumerate(dict.fromkeys(values))}
    return tuple(index), np.fromiter(map(index.__getitem__, values), np.intp, len(values))


def as_cells(values: Iterable[object]) -> Cells:
    return np.fromiter(values, object)


def changes(codes: Indices | Flags) -> Flags:
    return np.diff(codes, prepend=-1) != 0


def filled_down(cells: Cells, is_given: Flags) -> Cells:
    return cells[np.maximum.accumulate(np.arange(len(cells)) * is_given)]


@dataclass(frozen=True, slots=True)
class Body:
    book: Book
    blocks: Sequence[Block]
    # Each row's block, and its number in its sheet.
    block: Indices
    number: Indices
    cells: Mapping[str, Cells]
    # Each row's place among those of its block.
    index: Indices

    @classmethod
    def of(cls, book: Book, blocks: Sequence[Block]) -> "Body":
        roles = dict.fromkeys(role for block in blocks for role in block.header.columns)
        sizes = [len(block.rows) for block in blocks]
        cells = {role: np.full(sum(sizes), "", object) for role in roles}
        for block, first in zip(blocks, accumulate(sizes, initial=0), strict=False):
            _fill(cells, block, first)
        numbers = np.concatenate([block.numbers for block in blocks])
        index = np.concatenate([np.arange(size) for size in sizes])
        body = cls(book, blocks, np.repeat(np.arange(len(blocks)), sizes), numbers, cells, index)
        return body.having(
            **{role: body._filled_down(role) for role in body.layout.fills_down if role in cells}
        )

    def _filled_down(self, role: str) -> Cells:
        labels = self.labels(role)
        return filled_down(labels.cells(), labels.each(bool) | changes(self.block))

    def __len__(self) -> int:
        return len(self.number)

    @property
    def header(self) -> Header:
        return self.blocks[0].header

    @property
    def layout(self) -> Layout:
        return self.header.layout

    def take(self, which: Indices | Flags) -> "Body":
        if which.dtype == bool and which.all():
            return self
        cells = {role: column[which] for role, column in self.cells.items()}
        return Body(self.book, self.blocks, self.block[which], self.number[which], cells, self.index[which])

    def having(self, **cells: Cells) -> "Body":
        return replace(self, cells={**self.cells, **cells})

    def labels(self, role: str) -> Labels:
        """A column that the table lacks reads as empty."""
        if role not in self.cells:
            return Labels(("",), np.zeros(len(self), np.intp))
        return Labels(*distinct(self.cells[role].tolist())).renamed(tidy)

    def fault(self, row: int, role: str, problem: Text) -> InputError:
        block = self.blocks[self.block[row]]
        columns = block.header.columns.get(role) or block.header.columns.get("bar_node_case")
        heading = block.header.headings[columns[0]].text if columns else role
        refusal = refusal_at(at_column(block.place, self.number[row], heading), problem)
        return InputError(reworded(problem, refusal.text))

    def refuse(self, rows: Flags, role: str, problem: Text) -> None:
        """Raise the fault of the first of these rows, if there is any."""
        if rows.any():
            raise self.fault(int(rows.argmax()), role, problem)


def _fill(cells: Mapping[str, Cells], block: Block, first: int) -> None:
    # A few rows at a time, while their cells are in the processor's cache.
    for start in range(0, len(block.rows), _BATCH):
        rows = block.rows[start : start + _BATCH]
        columns, place = list(zip(*rows, strict=False)), slice(first + start, first + start + len(rows))
        for role, (column, *_) in block.header.columns.items():
            cells[role][place] = columns[column]
