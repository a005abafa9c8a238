"""All the outputs of a check, put in their folder whole or not at all."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, contextmanager, nullcontext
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
from .manifest import Earlier
from .staging import explained, work_folder

Writer = Callable[[Assessment, Path, Style], object]

_WRITING = Text("Writing {what}", "Gravando {what}")
_DRAWINGS = Text("the drawings", "os desenhos")


@contextmanager
def claimed(folder: Path, model: Path, inputs: Collection[Path]) -> Iterator[Path]:
    """Hold `folder` for one run, and yield its work folder. Refuses what can be told before the model is read."""
    with ExitStack() as held:
        with explained(folder):
            work = held.enter_context(work_folder(folder, "run", inputs))
            earlier = Earlier.read(folder, inputs)
            for name in (*_standing_writers(model), "sheets.dxf", "key-plans.dxf"):
                earlier.refuse_unless_free(name)
        yield work


def write_outputs(
    assessment: Assessment,
    folder: Path,
    style: Style,
    *,
    progress: Callable[[Text], None] | None = None,
    notice: Callable[[Text], None] | None = None,
    helper: DrawingProcess | None = None,
    work: Path | None = None,
) -> tuple[Path, ...]:
    """Replace the earlier run's outputs, and return the new ones. On InputError the folder is as it was.

    `progress` is told of each stage, and `notice` of each edited output that was moved to `superseded/`.
    Without a `helper`, the drawings are made in this process. `work` is from `claimed`, if the caller holds it.
    """
    model = assessment.survey.source.path
    inputs = {model, *(given.path for given in assessment.inputs)}
    with nullcontext(work) if work else claimed(folder, model, inputs) as held, explained(folder):
        earlier, writers = Earlier.read(folder, inputs), _standing_writers(model)
        if any(connection.status == "fail" for connection in assessment.connections):
            writers["failures.bcf"] = write_bcf
        if without_forces(assessment):
            writers[earlier.template_name()] = write_force_template
        for name in writers:
            earlier.refuse_unless_free(name)
        staged = held / "new"
        # The user may have deleted the folder since it was claimed.
        staged.mkdir(parents=True)
        with (helper or DrawingProcess(start=False)).drawing(assessment, staged, style):
            for name, write in writers.items():
                _tell(progress, _WRITING.format(what=name))
                write(assessment, staged / name, style)
            _tell(progress, _WRITING.format(what=_DRAWINGS))
        written = earlier.replace_with(held, staged, notice)
    return tuple(folder / name for name in dict.fromkeys((*writers, *written)))


def _standing_writers(model: Path) -> dict[str, Writer]:
    """Of the files that every run writes, apart from the drawings."""
    return {
        RESULTS: write_json,
        "results.csv": write_csv,
        "report.html": _write_report,
        _checked_name(model): write_ifc,
    }


def _write_report(assessment: Assessment, path: Path, style: Style) -> None:
    from ..report import write_report  # slow to load, so the drawings are set going first

    write_report(assessment, path, style)


def _checked_name(model: Path) -> str:
    stem = re.sub(r"(?i)\.ifc$", "", model.stem) if model.suffix.lower() == ".zip" else model.stem
    return f"{stem}.checked.ifc"


def _tell(listener: Callable[[Text], None] | None, message: Text) -> None:
    if listener:
        listener(message)
