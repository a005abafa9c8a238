"""One connection of a run, checked again with a changed joint. Nothing is stored, and the run stays as it is."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any

from fastapi import APIRouter, Depends, Query, Response

from ...export.style import Style
from ..joint_body import absurd_sizes_refused
from ..web import KnownRun, Lang

if TYPE_CHECKING:
    from ..views.trials_request import TrialRequest
else:
    # It is imported on first use, so that the server starts without the libraries of a model's check.
    TrialRequest = Any

# A damaged GlobalId may hold a slash.
router = APIRouter(prefix="/api/runs/{run_id}/connections/{connection_id:path}", tags=["page"])


def _asked(
    run: KnownRun,
    connection_id: str,
    lang: Lang,
    fix: Annotated[int | None, Query(description="Start from this proposed fix, counted from 1.")] = None,
    typed: Annotated[
        list[str] | None,
        Query(alias="set", max_length=100, description="Changes in the run's units: `angle.thickness=9.5`."),
    ] = None,
) -> Iterator[TrialRequest]:
    from ..views import trials_request

    style = Style(lang, run.record.units)
    with absurd_sizes_refused():
        yield trials_request.TrialRequest(run.views, connection_id, fix, typed or (), style)


Asked = Annotated[TrialRequest, Depends(_asked)]


@router.get("/trial")
def get_trial(asked: Asked) -> dict[str, Any]:
    """The verdict, the envelope and the values that may be changed. For the page; not a promised format."""
    return asked.view()


@router.get("/trial.svg", response_class=Response)
def get_trial_views(asked: Asked) -> Response:
    """The elevation, section and plan."""
    return Response(asked.svg(), media_type="image/svg+xml")


@router.get("/trial.dxf", response_class=Response)
def get_trial_drawing(asked: Asked) -> Response:
    """The detail, with its envelope and notes."""
    return _download(asked.dxf(), "image/vnd.dxf", f"{asked.stem}.dxf")


@router.get("/trial.html", response_class=Response)
def get_trial_sheet(asked: Asked) -> Response:
    """The calculation sheet."""
    return _download(asked.sheet(), "text/html", f"{asked.stem}.html")


@router.get("/trial.toml", response_class=Response)
def get_trial_file(asked: Asked) -> Response:
    """The joint file, with this end's loads."""
    return _download(asked.joint_file(), "application/toml", f"{asked.stem}.toml")


def _download(content: bytes, kind: str, name: str) -> Response:
    return Response(
        content, media_type=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'}
    )
