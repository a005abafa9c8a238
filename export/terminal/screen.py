"""Prints tables and lists in which users' text is only ever text."""

import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from ...engine.core.result import Remedy
from ...engine.core.text import Text
from ..style import Style
from ..words import STATUS
from .printable import printable

Cell = str | Text | Styled

_STATUS_STYLES = {"pass": "green", "fail": "bold red", "no-forces": "cyan", "not-checked": "yellow"}
# A pipe has no width of its own, and a wrapped table is hard to search.
_PIPE_WIDTH = 160
_WARNING = Text("Warning: {text}", "Aviso: {text}")


def print_warnings(warnings: Iterable[Text], style: Style) -> None:
    for warning in warnings:
        print(printable(style(_WARNING.format(text=warning))), file=sys.stderr)


class Screen:
    def __init__(self, style: Style) -> None:
        self.style = style
        self._console = Console(highlight=False)
        if not self._console.is_terminal:
            self._console.width = _PIPE_WIDTH

    def styled(self, cell: Cell, look: str = "") -> Styled:
        if isinstance(cell, Styled):
            return cell
        return Styled(printable(self.style(cell) if isinstance(cell, Text) else cell), style=look)

    def status(self, status: str) -> Styled:
        return self.styled(self.style(STATUS[status]).upper(), _STATUS_STYLES[status])

    def line(self, *cells: Cell) -> None:
        self._console.print(Styled("").join(map(self.styled, cells)), soft_wrap=True)

    def heading(self, title: Cell) -> None:
        self.line()
        self.line(self.styled(title, "bold"))

    def bullets(self, title: Cell, items: Iterable[Cell]) -> None:
        if items := list(items):
            self.heading(title)
            for item in items:
                self.line("  - ", item)

    def table(
        self, headings: Sequence[Cell], rows: Iterable[Sequence[Cell]], *, numbers: Iterable[int] = ()
    ) -> None:
        """`numbers` are the columns to align on the right."""
        table, right = Table(box=box.SIMPLE_HEAD, show_edge=False, collapse_padding=True), set(numbers)
        for index, heading in enumerate(headings):
            table.add_column(
                self.styled(heading), justify="right" if index in right else "left", overflow="fold"
            )
        for row in rows:
            table.add_row(*map(self.styled, row))
        self._console.print(table)

    def remedy(self, title: Cell, remedy: Remedy) -> None:
        fixes = [
            f"{self.style(fix.description)}: u = {self.style.utilisation(fix.utilisation)}"
            for fix in remedy.fixes
        ]
        self.bullets(title, [*fixes, *filter(None, [remedy.obstacle])])
