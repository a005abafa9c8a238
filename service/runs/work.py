"""What a run does, in its own process: the library's check, the page's views, then the files."""

import json
from collections import Counter
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...export.folder.drawing_process import DrawingProcess
from ...export.folder.staging import explained
from ...export.style import Style
from ...pipeline.assessment import WORST_FIRST
from ...pipeline.models import assess_files
from ...pipeline.settings import load_settings
from .measured import measure_once
from .record import Inputs, Order
from .store import RunFolder

_NOT_ATTACHED = Text(
    '{settings}: forces.mapping_file: "{name}" is not among the files that were sent. Send it as an '
    "attachment, and write its name alone, with no folder.",
    '{settings}: forces.mapping_file: "{name}" não está entre os arquivos enviados. Envie-o como anexo e '
    "escreva só o nome, sem pasta.",
)


def perform(run: RunFolder, order: Order, report: Callable[..., None]) -> None:
    """The current folder must be that of the run's inputs."""

    def progress(stage: Text) -> None:
        report(stage=stage)

    _refuse_other_files(order.inputs)
    sent = order.inputs
    forces, settings = (Path(name) if name else None for name in (sent.forces, sent.settings))
    given = (Path(sent.model), forces, settings, order.code)
    measure = partial(measure_once, run.measured)
    if order.task == "review":
        from ..views.review import review_of

        report(views=_published(run, review=review_of(*given, measure=measure, progress=progress)))
        return

    from ...export.folder.write import write_outputs

    with closing(DrawingProcess()) as helper:
        assessment = assess_files(*given, progress=progress, measure=measure)
        statuses = Counter(connection.status for connection in assessment.connections)
        views = _published(run, **_views(assessment, run))
        counts = {status: statuses[status] for status in WORST_FIRST}
        report(views=views, counts=counts, checked_by=assessment.code.id)
        style = Style(order.lang, order.units)
        written = write_outputs(assessment, run.outputs, style, progress=progress, helper=helper)
    report(files=[path.relative_to(run.outputs).as_posix() for path in written])


def _views(assessment: Any, run: RunFolder) -> dict[str, object]:
    from importlib import import_module

    def found(module: str, name: str) -> Any:
        try:
            return getattr(import_module(f"cleatcheck.{module}"), name)
        except (ModuleNotFoundError, AttributeError):
            return lambda *_: {}

    run.views.mkdir(exist_ok=True)
    found("service.views.trials", "store_trials")(assessment, run.views)
    return {
        "overview": found("service.views.overview", "overview_of")(assessment),
        "scene": found("export.scene", "scene_of")(assessment),
    }


def _refuse_other_files(sent: Inputs) -> None:
    """By its text alone: merely looking at a path can reach another machine."""
    mapping = load_settings(sent.settings).forces.mapping_file
    if mapping and str(mapping) not in sent.attachments:
        raise InputError(_NOT_ATTACHED.format(settings=sent.settings, name=mapping))


def _published(run: RunFolder, **views: object) -> list[str]:
    with explained(run.views):
        run.views.mkdir(exist_ok=True)
        for name, view in views.items():
            text = json.dumps(view, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
            (run.views / f"{name}.json").write_text(text, encoding="utf-8", errors="replace")
    return list(views)
