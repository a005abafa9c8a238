"""The library's writers. Each file appears whole or not at all, and never replaces an input.

They raise InputError if the file cannot be written. Each imports its libraries only when it is called.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from .folder.staging import whole_file
from .style import Style

if TYPE_CHECKING:
    from ..engine.core.result import JointResult
    from ..pipeline.assessment import Assessment

FilePath = str | PathLike[str]
_ENGLISH_SI = Style()


def write_outputs(assessment: Assessment, folder: FilePath, style: Style = _ENGLISH_SI) -> tuple[Path, ...]:
    """Everything that `cleatcheck check` writes. Returns the files. Warns of edited ones that it sets aside."""
    from .folder.write import write_outputs

    return write_outputs(
        assessment, Path(folder), style, notice=lambda text: warnings.warn(style(text), stacklevel=2)
    )


def write_json(assessment: Assessment, path: FilePath) -> None:
    from .results import write_json

    _write(write_json, assessment, path, _ENGLISH_SI)


def write_csv(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    from .tables import write_csv

    _write(write_csv, assessment, path, style)


def write_ifc(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """A copy of the model with the property sets."""
    from .ifc import write_ifc

    _write(write_ifc, assessment, path, style)


def write_bcf(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """One topic per failing connection. If none fails, there is no file."""
    from .bcf import write_bcf

    _write(write_bcf, assessment, path, style)


def write_report(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    from .report import write_report

    _write(write_report, assessment, path, style)


def write_detail(assessment: Assessment, mark: str, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """The DXF of one detail."""
    from .drawing.files import write_detail

    _write(lambda _, draft, __: write_detail(assessment, mark, draft, style), assessment, path, style)


def write_joint_report(
    results: Sequence[tuple[str, JointResult]], path: FilePath, style: Style = _ENGLISH_SI
) -> None:
    """The calculation sheets of typed joints, each under its name."""
    from .report import write_joint_report

    with whole_file(Path(path)) as draft:
        write_joint_report(results, draft, style)


def write_joint_drawing(result: JointResult, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """The DXF detail of a typed joint."""
    from .drawing import write_joint_drawing

    with whole_file(Path(path)) as draft:
        write_joint_drawing(result, draft, style)


def _write(
    writer: Callable[[Assessment, Path, Style], None], assessment: Assessment, path: FilePath, style: Style
) -> None:
    with whole_file(Path(path), inputs=[file.path for file in assessment.inputs]) as draft:
        writer(assessment, draft, style)
