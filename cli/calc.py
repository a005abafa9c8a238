"""`cleatcheck calc`"""

import json
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.core.errors import InputError
from ..engine.core.text import Text
from .options import CodeOption, Language, LanguageOption, Units, UnitsOption, style_of

if TYPE_CHECKING:
    from ..engine.core.result import JointResult
    from ..export.style import Style


def calc(
    files: Annotated[list[Path], typer.Argument(metavar="FILE.toml...", help="Joint files.")],
    code: CodeOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a list, one entry per file.")] = False,
    sheet: Annotated[bool, typer.Option("--sheet", help="Also print each formula with its numbers.")] = False,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Write the calculation sheets.")
    ] = None,
    dxf: Annotated[
        Path | None, typer.Option(metavar="FILE.dxf", help="Write the drawing of one joint.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Also exit with 1 if a joint has no loads or is not checked.")
    ] = False,
    language: LanguageOption = Language.en,
    units: UnitsOption = Units.si,
) -> None:
    """Check joints that are typed by hand, without a model."""
    style, results = style_of(language, units), _checked(files, code)
    if dxf and len(results) > 1:
        raise InputError("--dxf draws one joint. Run it once for each joint file.")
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
            refusals.append(str(error))
    if refusals:
        raise InputError("\n".join(dict.fromkeys(refusals)))
    return results
