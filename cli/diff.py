"""`cleatcheck diff`: compare the results of two revisions."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class _Language(StrEnum):
    en = "en"
    pt = "pt"


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier results.json, or its folder.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The later results.json, or its folder.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the differences as JSON.")] = False,
    lang: Annotated[_Language, typer.Option(help="Language of the text.")] = _Language.en,
) -> None:
    """Tell which connections are new, gone or changed. Exits with 1 if one began failing."""
    from ..export.diff.compare import compare
    from ..export.diff.text import lines_of
    from ..export.style import Style

    comparison = compare(old, new)
    if as_json:
        typer.echo(json.dumps(comparison.as_json(), indent=2))
    else:
        typer.echo("\n".join(lines_of(comparison, Style(lang.value))))
    if comparison.of("began_failing"):
        raise typer.Exit(1)
