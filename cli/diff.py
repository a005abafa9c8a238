"""`cleatcheck diff`: compare the results of two revisions."""

import json
from pathlib import Path
from typing import Annotated

import typer

from .help import both, in_portuguese
from .options import Language, LanguageOption


@in_portuguese("Mostra as ligações novas, removidas ou alteradas. Sai com 1 se alguma deixou de atender.")
def diff(
    old: Annotated[
        Path,
        typer.Argument(
            metavar="OLD",
            help=both("The earlier results.json, or its folder.", "O results.json anterior, ou a sua pasta."),
        ),
    ],
    new: Annotated[
        Path,
        typer.Argument(
            metavar="NEW",
            help=both(
                "The later results.json, or its folder.", "O results.json mais recente, ou a sua pasta."
            ),
        ),
    ],
    as_json: Annotated[
        bool,
        typer.Option("--json", help=both("Print the differences as JSON.", "Mostra as diferenças em JSON.")),
    ] = False,
    language: LanguageOption = Language.en,
) -> None:
    """Tell which connections are new, gone or changed. Exits with 1 if one began failing."""
    from ..export.diff.compare import compare
    from ..export.diff.text import lines_of
    from ..export.style import Style

    comparison = compare(old, new)
    if as_json:
        typer.echo(json.dumps(comparison.as_json(), indent=2))
    else:
        typer.echo("\n".join(lines_of(comparison, Style(language.value))))
    if comparison.of("began_failing"):
        raise typer.Exit(1)
