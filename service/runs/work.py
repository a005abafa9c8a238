"""What a run does, in its own process: the library's check, the page's views, then the files."""

import json
import os
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...export.folder.drawing_process import DrawingProcess
from ...export.folder.staging import explained
from ...export.ledger import by_status
from ...export.style import Style
from ...extract.forces.programs.staad.sources import INPUT_SUFFIXES
from ...pipeline.assessment import Assessment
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
_UNREAD = Text(
    "{name}: would not be read. A run takes one model and one force table, with all its load cases. An "
    "attachment is the settings' `mapping_file`, or STAAD's .std. Remove this file, or join it to the other.",
    "{name}: não seria lido. Uma execução recebe um modelo e uma tabela de esforços, com todos os casos. Um anexo "
    "é o `mapping_file` das configurações ou o .std do STAAD. Remova este arquivo ou junte-o ao outro.",
)
_RUN = RunFolder(Path())


def perform(order: Order, report: Callable[..., None]) -> None:
    """The current folder must be the run's."""
    try:
        _perform(order, report)
    except InputError as error:
        en, pt = (_as_sent(words, order.inputs) for words in (error.text.en, error.text.pt))
        raise InputError(Text(en, pt)) from error


def _perform(order: Order, report: Callable[..., None]) -> None:
    def progress(stage: Text) -> None:
        report(stage=stage)

    sent = order.inputs
    forces, settings = (_RUN.inputs / name if name else None for name in (sent.forces, sent.settings))
    _check_attachments(settings, sent.attachments)
    given = (_RUN.inputs / sent.model, forces, settings, order.code)
    measure = partial(measure_once, _RUN.measured)
    if order.task == "review":
        from ..views.review import review_of

        review = _json(review_of(*given, measure=measure, progress=progress))
        report(views=_published(review=_as_sent(review, sent, lambda text: _json(text)[1:-1])))
        return

    from ...export.folder.write import write_outputs

    with closing(DrawingProcess()) as helper:
        assessment = assess_files(*given, progress, measure)
        # The page can show these while the files are written.
        report(views=_views(assessment), counts=by_status(assessment), checked_by=assessment.code.id)
        style = Style(order.lang, order.units)
        written = write_outputs(assessment, _RUN.outputs, style, progress=progress, helper=helper)
    report(files=[path.relative_to(_RUN.outputs).as_posix() for path in written])


def _views(assessment: Assessment) -> list[str]:
    from ...export.scene import scene_of
    from ..views.overview import overview_of
    from ..views.trials import store_trials

    views = _published(overview=_json(overview_of(assessment)), scene=_json(scene_of(assessment)))
    with explained(_RUN.views):
        store_trials(assessment, _RUN.views)
    return views


def _check_attachments(settings: Path | None, attachments: Sequence[str]) -> None:
    mapping = load_settings(settings).forces.mapping_file
    sent = [_RUN.inputs / name for name in attachments]
    # By its text alone: merely looking at a path can reach another machine.
    if mapping and mapping not in sent:
        typed = str(mapping).removeprefix(f"{_RUN.inputs}{os.sep}")
        raise InputError(_NOT_ATTACHED.format(settings=settings, name=typed))
    # Joints could pass on one force table while the user believes that two were read.
    for path in sent:
        if path != mapping and path.suffix not in INPUT_SUFFIXES:
            raise InputError(_UNREAD.format(name=path.name))


def _as_sent(text: str, sent: Inputs, spelt: Callable[[str], str] = str) -> str:
    """Users know their files by name, and not by the folder that they are kept in here."""
    for name in sent.names:
        text = text.replace(spelt(str(_RUN.inputs / name)), spelt(name))
    return text


def _json(view: object) -> str:
    return json.dumps(view, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def _published(**views: str) -> list[str]:
    with explained(_RUN.views):
        _RUN.views.mkdir(exist_ok=True)
        for name, text in views.items():
            (_RUN.views / f"{name}.json").write_text(text, encoding="utf-8", errors="replace")
    return list(views)
