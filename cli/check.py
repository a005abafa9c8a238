"""`cleatcheck check`"""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from ..engine.core.text import Text
from .help import both, in_portuguese
from .options import CodeOption, Language, LanguageOption, Units, UnitsOption, style_of

_WRITTEN = Text(
    "Results are in {folder}. Start with report.html.", "Resultados em {folder}. Comece por report.html."
)
_FILL_IN = Text(
    "{joints} without forces: {count}. Fill in {name} there, and pass it with --forces.",
    "{joints} sem esforços: {count}. Preencha {name} nessa pasta e use-o com --forces.",
)


@in_portuguese(
    "Verifica todas as extremidades de viga de um modelo e grava o relatório, os desenhos e o IFC.\n\nAinda não "
    "tem arquivos? `cleatcheck example PASTA` grava um modelo, esforços e arquivos de ligação."
)
def check(
    model: Annotated[
        Path,
        typer.Argument(metavar="MODEL", help=both("The .ifc or .ifczip file.", "O arquivo .ifc ou .ifczip.")),
    ],
    forces: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help=both(
                "The force table: CSV, TSV, .xlsx or .xls.", "A tabela de esforços: CSV, TSV, .xlsx ou .xls."
            ),
        ),
    ] = None,
    config: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help=both("The settings file (TOML).", "O arquivo de configurações (TOML).")
        ),
    ] = None,
    code: CodeOption = None,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help=both(
                "Where to write. Default: MODEL-cleatcheck.", "Onde gravar. Padrão: MODELO-cleatcheck."
            ),
        ),
    ] = None,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict",
            help=both(
                "Also exit with 1 if a double angle has no forces or is not checked.",
                "Também sai com 1 se uma ligação com dupla cantoneira ficar sem esforços ou não for verificada.",
            ),
        ),
    ] = False,
    strict_all: Annotated[
        bool,
        typer.Option(
            "--strict-all",
            help=both(
                "Also exit with 1 if any connected beam end has no forces or is not checked.",
                "Também sai com 1 se qualquer extremidade ligada ficar sem esforços ou não for verificada.",
            ),
        ),
    ] = False,
    language: LanguageOption = Language.en,
    units: UnitsOption = Units.si,
) -> None:
    """Check every beam end of a model, and write the report, the drawings and the IFC.

    No files yet? `cleatcheck example DIR` writes a model, forces and joint files.
    """
    from ..export.folder.drawing_process import DrawingProcess
    from ..export.folder.write import claimed, write_outputs
    from ..export.tables import without_forces
    from ..export.terminal.screen import Screen, print_warnings
    from ..export.terminal.summary import print_summary
    from ..pipeline import check_model
    from .progress import stages

    style, folder = style_of(language, units), out or Path(f"{model.stem}-cleatcheck")
    notices: list[Text] = []
    inputs = [file for file in (model, forces, config) if file]
    with (
        claimed(folder, model, inputs) as work,
        stages(style) as progress,
        closing(DrawingProcess()) as helper,
    ):
        assessment = check_model(model, forces, config, code, progress=progress)
        written = write_outputs(
            assessment, folder, style, progress=progress, notice=notices.append, helper=helper, work=work
        )
    print_summary(assessment, style)
    screen = Screen(style)
    screen.line()
    screen.line(_WRITTEN.format(folder=folder))
    if template := next((path.name for path in written if path.name.startswith("forces-template")), None):
        joints, count = assessment.joints_in_words.capitalised(), len(without_forces(assessment))
        screen.line(_FILL_IN.format(joints=joints, count=count, name=template))
    # Last, so that the summary does not push them off the screen.
    print_warnings((*assessment.warnings, *notices), style)
    fails = any(connection.status == "fail" for connection in assessment.connections)
    must_pass = list(assessment.double_angles if strict else ())
    if strict_all:
        must_pass += (c for c in assessment.connections if c.seen.may_be_connected)
    raise typer.Exit(int(fails or any(connection.status != "pass" for connection in must_pass)))
