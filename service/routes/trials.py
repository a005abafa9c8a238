"""One connection of a run, checked again with a changed joint. Nothing is stored, and the run stays as it is."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Depends, Query, Response

from ...engine.core.errors import InputError, JointError
from ...engine.core.text import Text
from ...export.drawing import detail_svg, write_joint_drawing
from ...export.joint_file import joint_file
from ...export.report import write_joint_report
from ...export.style import Style
from ...export.values import label_of
from ...pipeline.trials.check import Trial, fixed, try_joint
from ...pipeline.trials.subjects import Subject, Subjects
from ..views.trials import stored_trials
from ..views.trials_fields import Field, edits_of, fields_of, in_words
from ..views.trials_view import view_of
from ..web import KnownRun, Lang, Refusal

# A damaged GlobalId may hold a slash.
router = APIRouter(prefix="/api/runs/{run_id}/connections/{connection_id:path}", tags=["page"])

_NO_JOINT = Text('This run has no joint at "{id}".', 'Esta execução não tem ligação em "{id}".')
_TITLE = Text("Trial at {beam} ({id})", "Teste em {beam} ({id})")


class _Asked(NamedTuple):
    subjects: Subjects
    subject: Subject
    trial: Trial
    # The trial that changes nothing.
    model: Trial
    offered: list[Field]
    title: str
    style: Style


@lru_cache(maxsize=16)
def _as_modelled(views: Path, connection_id: str) -> Trial:
    subjects = stored_trials(views)
    return try_joint(subjects, subjects.by_id[connection_id], None, {})


def _asked(
    run: KnownRun,
    connection_id: str,
    lang: Lang,
    fix: Annotated[int | None, Query(description="Start from this proposed fix, counted from 1.")] = None,
    typed: Annotated[
        list[str] | None,
        Query(alias="set", max_length=100, description="Changes in the run's units: `angle.thickness=9.5`."),
    ] = None,
) -> _Asked:
    subjects, style = stored_trials(run.views), Style(lang, run.record.units)
    if not (subject := subjects.by_id.get(connection_id)):
        raise Refusal(404, _NO_JOINT.format(id=connection_id[:60]))
    model, start = _as_modelled(run.views, connection_id), fixed(subjects, subject, fix)
    offered = fields_of(model.family, start)
    edits = edits_of(typed or (), offered, start, style)
    try:
        trial = try_joint(subjects, subject, fix, edits) if edits or fix else model
    except JointError as error:
        raise InputError(in_words(error, model.family)) from error
    title = style(_TITLE.format(beam=label_of(subject.end.beam.element), id=connection_id))
    return _Asked(subjects, subject, trial, model, offered, title, style)


Asked = Annotated[_Asked, Depends(_asked)]


@router.get("/trial")
def get_trial(asked: Asked) -> dict[str, Any]:
    """The verdict, the envelope and the values that may be changed. For the page; not a promised format."""
    return view_of(asked.subjects, asked.subject, asked.trial, asked.model, asked.offered, asked.style)


@router.get("/trial.svg", response_class=Response)
def get_trial_views(asked: Asked) -> Response:
    """The elevation, section and plan."""
    family, joint = asked.trial.family, asked.trial.joint
    svg = detail_svg(family, joint, family.code_for(joint, asked.subjects.code), asked.style)
    return Response(svg, media_type="image/svg+xml")


@router.get("/trial.dxf", response_class=Response)
def get_trial_drawing(asked: Asked) -> Response:
    """The detail, with its envelope and notes."""
    drawing = _written(lambda path: write_joint_drawing(asked.trial.result, path, asked.style))
    return _download(drawing, "image/vnd.dxf", asked, "dxf")


@router.get("/trial.html", response_class=Response)
def get_trial_sheet(asked: Asked) -> Response:
    """The calculation sheet."""
    sheet = _written(lambda path: write_joint_report([(asked.title, asked.trial.result)], path, asked.style))
    return _download(sheet, "text/html", asked, "html")


@router.get("/trial.toml", response_class=Response)
def get_trial_file(asked: Asked) -> Response:
    """The joint file, with this end's loads."""
    text = joint_file(asked.trial, asked.title, asked.subjects.code, asked.style)
    return _download(text.encode(errors="replace"), "application/toml", asked, "toml")


def _written(write: Callable[[Path], None]) -> bytes:
    with TemporaryDirectory(prefix="cleatcheck-") as folder:
        write(path := Path(folder, "trial"))
        return path.read_bytes()


def _download(content: bytes, kind: str, asked: _Asked, suffix: str) -> Response:
    """Its name is never that of the model's own detail."""
    stem = "-".join(filter(None, (asked.subject.mark, asked.style(Text("trial", "teste")))))
    headers = {"Content-Disposition": f'attachment; filename="{stem}.{suffix}"'}
    return Response(content, media_type=kind, headers=headers)
