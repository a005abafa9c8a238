"""`cleatcheck calc`"""

import json
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.core.errors import InputError
from ..engine.core.text import Text, joined
from .help import both, in_portuguese
from .options import CodeOption, Language, LanguageOption, Units, UnitsOption, style_of

if TYPE_CHECKING:
    from ..engine.core.result import JointResult
    from ..export.style import Style

_ONE_DRAWING = Text(
    "--dxf draws one joint. Run it once for each joint file.",
    "--dxf desenha uma só ligação. Execute o comando uma vez para cada arquivo de ligação.",
)


@in_portuguese(
    "Verifica ligações digitadas à mão, sem modelo.\n\nAinda não tem arquivos? "
    "`cleatcheck example PASTA` grava um modelo, esforços e arquivos de ligação."
)
def calc(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE.toml...", help=both("Joint files.", "Arquivos de ligação."))
    ],
    code: CodeOption = None,
    as_json: Annotated[
        bool,
        typer.Option(
            "--json",
            help=both(
                "Print a list, one entry per file.", "Mostra uma lista em JSON, com um item por arquivo."
            ),
        ),
    ] = False,
    sheet: Annotated[
        bool,
        typer.Option(
            "--sheet",
            help=both(
                "Also print each formula with its numbers.", "Mostra também cada fórmula, com seus números."
            ),
        ),
    ] = False,
    html: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE.html", help=both("Write the calculation sheets.", "Grava as memórias de cálculo.")
        ),
    ] = None,
    dxf: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE.dxf",
            help=both("Write the drawing of one joint.", "Grava o desenho de uma ligação."),
        ),
    ] = None,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict",
            help=both(
                "Also exit with 1 if a joint has no loads or is not checked.",
                "Também sai com 1 se uma ligação ficar sem esforços ou não for verificada.",
            ),
        ),
    ] = False,
    language: LanguageOption = Language.en,
    units: UnitsOption = Units.si,
) -> None:
    """Check joints that are typed by hand, without a model.

    No files yet? `cleatcheck example DIR` writes a model, forces and joint files.
    """
    style, results = style_of(language, units), _checked(files, code)
    if dxf and len(results) > 1:
        raise InputError(_ONE_DRAWING)
    if dxf or html:
        _write(files, results, html, dxf, style)
    if as_json:
        from ..export.joint_json import joint_record

        records = [{"file": str(f), **joint_record(r)} for f, r in zip(files, results, strict=True)]
        print(json.dumps(records, allow_nan=False))
    else:
        from ..export.terminal.joint import print_joint

        for file, result in zip(files, results, strict=True):
            print_joint(str(file), result, style, with_sheet=sheet)
    raise typer.Exit(int(any(r.status == "fail" or (strict and r.status != "pass") for r in results)))


def _write(
    files: list[Path], results: "list[JointResult]", html: Path | None, dxf: Path | None, style: "Style"
) -> None:
    """Neither file is put in place until both are written."""
    from ..export.folder.kinds import JOINT_DRAWING, JOINT_REPORT
    from ..export.folder.single import refuse_unless_free, single_file
    from ..export.terminal.screen import print_warnings

    def notice(text: Text) -> None:
        print_warnings([text], style)

    targets = ((html, JOINT_REPORT), (dxf, JOINT_DRAWING))
    refuse_unless_free([(path, kind) for path, kind in targets if path], files)
    with ExitStack() as drafts:
        if dxf:
            from ..export.drawing import write_joint_drawing

            draft = drafts.enter_context(single_file(dxf, JOINT_DRAWING, files, notice))
            write_joint_drawing(results[0], draft, style)
        if html:
            from ..export.report import write_joint_report

            draft = drafts.enter_context(single_file(html, JOINT_REPORT, files, notice))
            write_joint_report([(f.name, r) for f, r in zip(files, results, strict=True)], draft, style)


def _checked(files: list[Path], code: str | None) -> "list[JointResult]":
    """Every file is read before any is refused, so that one run shows all that needs mending."""
    from ..pipeline import check_joint

    results, refusals = [], []
    for file in files:
        try:
            results.append(check_joint(file, code=code))
        except InputError as error:
            refusals.append(error.text)
    if refusals:
        raise InputError(joined(dict.fromkeys(refusals), "\n"))
    return results
