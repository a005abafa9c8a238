"""All the outputs of a check, put in their folder whole or not at all."""

import re
from collections.abc import Callable
from pathlib import Path

from ...engine.core.text import Text
from ...pipeline.assessment import Assessment
from ..bcf import write_bcf
from ..ifc import write_ifc
from ..results import write_json
from ..stored import RESULTS
from ..style import Style
from ..tables import without_forces, write_csv, write_force_template
from .drawing_process import DrawingProcess
from .manifest import MANIFEST, SUPERSEDED, Earlier
from .staging import explained, work_folder
from .swap import remove_empty_parents, swap

Writer = Callable[[Assessment, Path, Style], object]

_WRITING = Text("Writing {what}", "Gravando {what}")
_DRAWINGS = Text("the drawings", "os desenhos")
_SET_ASIDE = Text(
    "{name} is from an earlier run and may hold your changes, so it was kept as {kept}.",
    "{name} é de uma execução anterior e pode conter alterações suas; foi guardado como {kept}.",
)


def write_outputs(
    assessment: Assessment,
    folder: Path,
    style: Style,
    *,
    progress: Callable[[Text], None] | None = None,
    notice: Callable[[Text], None] | None = None,
    helper: DrawingProcess | None = None,
) -> tuple[Path, ...]:
    """Replace the earlier run's outputs, and return the new ones. On InputError the folder is as it was.

    `progress` is told of each stage, and `notice` of each edited output that was moved to `superseded/`.
    Without a `helper`, the drawings are made in this process.
    """
    inputs = {assessment.survey.source.path, *(given.path for given in assessment.inputs)}
    with explained(folder), work_folder(folder, "run", inputs) as work:
        earlier = Earlier.read(folder, inputs)
        writers: dict[str, Writer] = {
            RESULTS: write_json,
            "results.csv": write_csv,
            "report.html": _write_report,
            _checked_name(assessment.survey.source.path): write_ifc,
        }
        if any(connection.status == "fail" for connection in assessment.connections):
            writers["failures.bcf"] = write_bcf
        if without_forces(assessment):
            writers[earlier.template_name()] = write_force_template
        for name in writers:
            earlier.refuse_unless_free(name)
        staged = work / "new"
        staged.mkdir()
        with (helper or DrawingProcess(start=False)).drawing(assessment, staged, style):
            for name, write in writers.items():
                _tell(progress, _WRITING.format(what=name))
                write(assessment, staged / name, style)
            _tell(progress, _WRITING.format(what=_DRAWINGS))
        moves = earlier.plan(work, staged)
        swap(folder, work, moves)
    for move in moves:
        if move.source in earlier.written:
            remove_empty_parents(folder / move.source, folder)
        if move.target.startswith(f"{SUPERSEDED}/"):
            _tell(notice, _SET_ASIDE.format(name=move.source, kept=move.target))
    drawings = [move.target for move in moves if move.sha256 and move.target not in (*writers, MANIFEST)]
    return tuple(folder / name for name in (*writers, *drawings))


def _write_report(assessment: Assessment, path: Path, style: Style) -> None:
    from ..report import write_report  # slow to load, so the drawings are set going first

    write_report(assessment, path, style)


def _checked_name(model: Path) -> str:
    stem = re.sub(r"(?i)\.ifc$", "", model.stem) if model.suffix.lower() == ".zip" else model.stem
    return f"{stem}.checked.ifc"


def _tell(listener: Callable[[Text], None] | None, message: Text) -> None:
    if listener:
        listener(message)
