"""The 3D view's script and style: one source for the report and for the service's page."""

import json
from functools import cache
from pathlib import Path

from ..words import STATUS, STATUS_COLOUR

_STATIC = Path(__file__).parent / "static"
_SCRIPTS = (
    *("camera", "raster", "webgl", "outline", "surroundings", "markers", "frame", "joint"),
    *("words", "legend", "panel", "picture", "gestures", "viewer", "still"),
)
# The fill and the outline of an end's mark, on the plan and in 3D.
MARK_COLOURS = {status: (colour, "#ffffff") for status, colour in STATUS_COLOUR.items()} | {
    "low": ("#a5d6b0", STATUS_COLOUR["pass"]),
    "medium": (STATUS_COLOUR["pass"], "#ffffff"),
    "high": ("#f2c200", "#6b5600"),
    "other": ("#ffffff", "#59636e"),
}


@cache
def viewer_module() -> str:
    """An ES module that exports `createViewer`. Besides its exports, it declares only the names of marks.js."""
    statuses = {status: (text.en, text.pt) for status, text in STATUS.items()}
    return "\n".join(
        (
            _read("marks.js"),
            "export const { createViewer, createStill } = (() => {",
            f"const MARK_COLOURS = {json.dumps(MARK_COLOURS)};",
            f"const STATUS_NAMES = {json.dumps(statuses)};",
            _read("scene-data.js"),
            *(_read(f"viewer/{name}.js") for name in _SCRIPTS),
            "return { createViewer, createStill };",
            "})();",
        )
    )


def viewer_style() -> str:
    return _read("viewer/viewer.css")


def _read(name: str) -> str:
    return (_STATIC / name).read_text(encoding="utf-8")
