"""`cleatcheck calc`"""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.core.errors import InputError
from .options import CodeOption, Language, LanguageOption, Units, UnitsOption, style_of

if TYPE_CHECKING:
    from ..engine.core.result import JointResult


def calc(
    files: Annotated[list[Path], typer.Argument(metavar="FILE.toml...", help="Joint files.")],
    code: CodeOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print a list, one entry per file.")] = False,
    sheet: Annotated[bool, typer.Option("--sheet", help="Also print each formula with its numbers.")] = False,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the calculation sheets.")] = None,
    dxf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the drawing of one joint.")] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Also exit with 1 if a joint has no loads or is not checked.")
    ] = False,
    language: LanguageOption = Language.en,
    units: UnitsOption = Units.si,
) -> None:
    """Check joints that are typed by hand, without a model."""
    style, results = style_of(language, units), _checked(files, code)
    for target in filter(None, (html, dxf)):
        if target.exists() and any(target.samefile(file) for file in files):
            raise InputError(f"{target}: is one of the joint files. Choose another name for the output.")
    if dxf and len(results) > 1:
        raise InputError("--dxf draws one joint. Run it once for each joint file.")
    if dxf or html:
        from .. import export

        if dxf:
            export.write_joint_drawing(results[0], dxf, style)
        if html:
            export.write_joint_report([(f.name, r) for f, r in zip(files, results, strict=True)], html, style)
    if as_json:
        from ..export.joint_json import joint_record

        records = [{"file": str(f), **joint_record(r)} for f, r in zip(files, results, strict=True)]
        print(json.dumps(records, allow_nan=False))
    else:
        from ..export.terminal.joint import print_joint

        for file, result in zip(files, results, strict=True):
            print_joint(str(file), result, style, with_sheet=sheet)
    raise typer.Exit(int(any(r.status == "fail" or (strict and r.status != "pass") for r in results)))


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
