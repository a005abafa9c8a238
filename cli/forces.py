"""`cleatcheck forces`: show how a force table is read."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.core.text import Language, Text
from . import options
from .help import both, in_portuguese

if TYPE_CHECKING:
    from ..extract.forces import ForceTable

_ROWS_SHOWN = 20

_WARNING = Text("Warning", "Aviso")
_MORE = Text(
    "These are the first {count} rows; --json prints them all.",
    "Estas são as primeiras {count} linhas; --json mostra todas.",
)


@in_portuguese(
    "Mostra como uma tabela de esforços é lida: formato, unidades, sinais e casos mantidos e excluídos."
)
def forces(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE",
            help=both(
                "Force table: CSV, TSV, .xlsx or .xls.", "A tabela de esforços: CSV, TSV, .xlsx ou .xls."
            ),
        ),
    ],
    as_json: Annotated[
        bool,
        typer.Option(
            "--json", help=both("Print every row as JSON, in kN.", "Mostra todas as linhas em JSON, em kN.")
        ),
    ] = False,
    config: Annotated[
        Path | None,
        typer.Option(metavar="FILE.toml", help=both("Settings file.", "O arquivo de configurações.")),
    ] = None,
    lang: options.LanguageOption = options.Language.en,
) -> None:
    """Show how a force table is read: layout, units, signs, and cases kept and dropped."""
    from ..extract.forces import read_forces
    from ..extract.forces.cases.tying import split_tying
    from ..extract.forces.matching.unpinned import table_warnings
    from ..pipeline.settings import load_settings

    language, settings = lang.value, load_settings(config).forces
    table = read_forces(file, settings)
    if as_json:
        _print_json(table)
    else:
        _print_summary(table, language)
    of_ties = ties.warnings if (ties := split_tying(table)[1]) else ()
    for warning in (*table.warnings, *of_ties, *table_warnings(table, settings.negligible)):
        typer.echo(f"{_WARNING.to(language)}: {warning.to(language)}", err=True)


def _print_json(table: "ForceTable") -> None:
    opening = "[\n"
    for record in table.records():
        sys.stdout.write(opening + json.dumps(record))
        opening = ",\n"
    sys.stdout.write("\n]\n")


def _print_summary(table: "ForceTable", language: Language) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table

    from ..extract.forces.facts import facts_of, first_rows

    facts = Table.grid(Column(style="bold", no_wrap=True), Column(overflow="fold"), padding=(0, 2))
    for label, fact in facts_of(table):
        facts.add_row(label.to(language), fact.to(language))
    first = first_rows(table, _ROWS_SHOWN)
    labels = (Column(label.to(language), overflow="fold") for label in first.labels)
    numbers = (Column(heading, justify="right", no_wrap=True) for heading in first.forces)
    kind = [Column(no_wrap=True)] if any(table.tying) else []
    rows = Table(*labels, *numbers, *kind, box=box.SIMPLE_HEAD)
    for row in first.rows:
        rows.add_row(*(cell.to(language) for cell in row))
    console = Console(markup=False, emoji=False, highlight=False)
    with console.capture() as capture:
        console.print(facts, rows, "\n".join(note.to(language) for note in first.notes))
        if len(table.rows.N) > _ROWS_SHOWN:
            console.print(_MORE.format(count=_ROWS_SHOWN).to(language))
    typer.echo(capture.get(), nl=False)
