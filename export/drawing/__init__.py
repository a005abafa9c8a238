"""Drawings: DXF details, A3 sheets and key plans, and a detail's views as SVG."""

from pathlib import Path
from typing import TYPE_CHECKING

from ...engine.core.result import JointResult
from ..style import Style
from .svg import detail_svg

if TYPE_CHECKING:
    from ...pipeline.assessment import Assessment

__all__ = ["detail_svg", "write_drawings", "write_joint_drawing"]


def write_drawings(assessment: "Assessment", folder: Path, style: Style) -> None:
    """Write `details/<mark>.dxf` for each detail, `sheets.dxf` and `key-plans.dxf` into `folder`."""
    from . import files  # ezdxf is slow to import, and the SVG does without it

    files.write_drawings(assessment, folder, style)


def write_joint_drawing(result: JointResult, path: Path, style: Style) -> None:
    """Write the detail of a typed joint. Raises InputError if its family has no solids."""
    from . import files

    files.write_joint_drawing(result, path, style)
