"""The options that several commands share."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from .help import both

if TYPE_CHECKING:
    from ..export.style import Style


class Language(StrEnum):
    en = "en"
    pt = "pt"


class Units(StrEnum):
    si = "si"
    us = "us"


CodeOption = Annotated[
    str | None,
    typer.Option(
        "--code",
        metavar="CODE",
        help=both(
            "nbr8800-2008 (the default), nbr8800-2024, aisc360-22 or en1993-1-8. The "
            "last takes its annex and factors from a [method] table.",
            "nbr8800-2008 (o padrão), nbr8800-2024, aisc360-22 ou en1993-1-8. A "
            "última toma o anexo e os coeficientes de uma tabela [method].",
        ),
    ),
]
LanguageOption = Annotated[
    Language,
    typer.Option(
        "--lang",
        case_sensitive=False,
        help=both("English or Brazilian Portuguese.", "Inglês ou português do Brasil."),
    ),
]
UnitsOption = Annotated[
    Units,
    typer.Option(
        "--units",
        case_sensitive=False,
        help=both("Show mm and kN, or inches and kips.", "Mostra mm e kN, ou polegadas e kips."),
    ),
]


def style_of(language: Language, units: Units) -> "Style":
    from ..export.style import Style

    return Style("pt" if language is Language.pt else "en", "us" if units is Units.us else "si")
