"""`cleatcheck chart`"""

from pathlib import Path
from typing import Annotated

import typer

from ..engine.core.text import Text
from .help import both, in_portuguese
from .options import CodeOption, Language, LanguageOption, Units, UnitsOption, style_of

_LEAST = Text(
    "The code's least design force is {force}: a capacity under it carries no such force alone.",
    "A força mínima de cálculo da norma é {force}: uma resistência menor não atende a essa força isolada.",
)
_LEFT_OUT = Text("No chart for {reason}", "Sem ábaco para {reason}")
_WRITTEN = Text(
    "The charts, with their layouts and assumptions, are in {folder}: charts.html and capacities.csv.",
    "Os gráficos, com geometrias e hipóteses, estão em {folder}: charts.html e capacities.csv.",
)


@in_portuguese("Detalha ligações padronizadas e grava seus ábacos N-V e a tabela de resistências.")
def chart(
    shapes: Annotated[
        list[str],
        typer.Argument(
            metavar="SHAPE...",
            help=both(
                "A shape (W310x38.7, IPE300), series (W310, HEA) or range (IPE200-IPE400).",
                "Um perfil (W310x38.7, IPE300), uma série (W310, HEA) ou um intervalo (IPE200-IPE400).",
            ),
        ),
    ],
    support: Annotated[
        str | None,
        typer.Option(
            metavar="SHAPE",
            help=both(
                "The supporting beam. Default: each beam's own shape.",
                "A viga de apoio. Padrão: o mesmo perfil de cada viga.",
            ),
        ),
    ] = None,
    angle: Annotated[
        str | None,
        typer.Option(
            metavar="SHAPE",
            help=both(
                "A catalogue angle, such as L3x1/4 or L90x90x8.",
                "Uma cantoneira do catálogo, como L3x1/4 ou L90x90x8.",
            ),
        ),
    ] = None,
    code: CodeOption = None,
    config: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help=both(
                "A settings file, for its code, [method] and [defaults] grades.",
                "Um arquivo de configurações, do qual se usam code, [method] e os materiais de [defaults].",
            ),
        ),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help=both("Where to write.", "Onde gravar."))] = Path(
        "charts-cleatcheck"
    ),
    language: LanguageOption = Language.en,
    units: UnitsOption = Units.si,
) -> None:
    """Lay out standard connections, and write their N–V charts and capacity table."""
    from ..export.charts.capacities import capacity_rows, least_force
    from ..export.charts.files import write_chart_files
    from ..export.charts.page import notes_on
    from ..export.terminal.screen import Screen, print_warnings
    from ..pipeline.charts import standard_connections
    from ..pipeline.settings import load_settings

    style = style_of(language, units)
    left_out: list[Text] = []
    charts = standard_connections(
        shapes,
        support=support,
        angle=angle,
        code=code,
        settings=load_settings(config),
        leave_out=left_out.append,
    )
    notices = [_LEFT_OUT.format(reason=reason) for reason in left_out]
    write_chart_files(charts, left_out, out, style, notices.append)
    screen = Screen(style)
    count = len(charts[0][1].capacity)
    # The lengths stay in the files: with them the table would not fit a terminal.
    headings, *rows = (
        [cell if isinstance(cell, str) else style.number(cell) for cell in (*row[:4], *row[-count:])]
        for row in capacity_rows(charts, style)
    )
    screen.table(headings, rows, numbers=range(3, 4 + count))
    for note in notes_on(charts[0][1]):
        screen.line(note)
    if least := least_force(result for _, result in charts):
        screen.line(_LEAST.format(force=style.quantity(least, "kN")))
    screen.line()
    screen.line(_WRITTEN.format(folder=out))
    print_warnings(notices, style)
