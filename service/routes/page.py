"""The page's own files."""

from pathlib import Path

from fastapi import APIRouter, HTTPException, Response

router = APIRouter(include_in_schema=False)

_FOLDER = Path(__file__).resolve().parents[1] / "page"
# Not from `mimetypes`: on Windows that reads the registry, where .js is often text/plain, and no module would load.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css"}


@router.get("/")
def page() -> Response:
    return static("index.html")


@router.get("/static/viewer.js")
def viewer_script() -> Response:
    from ...export.report.viewer import viewer_module

    return _served(viewer_module(), ".js")


@router.get("/static/viewer.css")
def viewer_css() -> Response:
    from ...export.report.viewer import viewer_style

    return _served(viewer_style(), ".css")


@router.get("/static/{name}")
def static(name: str) -> Response:
    # The name is looked up, never joined to a path.
    path = next((x for x in _FOLDER.iterdir() if x.name == name and x.suffix in _TYPES), None)
    if path is None:
        raise HTTPException(404)
    return _served(path.read_text(encoding="utf-8"), path.suffix)


def _served(text: str, suffix: str) -> Response:
    return Response(text, media_type=_TYPES[suffix])
