"""The library's writers. Each file appears whole or not at all, and never replaces an input or a user's file.

They raise InputError if it cannot be written, and warn of an edited output that they set aside.
Each imports its libraries only when it is called.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable, Collection, Sequence
from contextlib import AbstractContextManager
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from .style import Style

if TYPE_CHECKING:
    from ..engine.core.result import JointResult
    from ..engine.core.text import Text
    from ..pipeline.assessment import Assessment
    from .folder.kinds import Kind

FilePath = str | PathLike[str]
_ENGLISH_SI = Style()


def write_outputs(assessment: Assessment, folder: FilePath, style: Style = _ENGLISH_SI) -> tuple[Path, ...]:
    """Everything that `cleatcheck check` writes. Returns the files. Warns of edited ones that it sets aside."""
    from .folder.write import write_outputs

    return write_outputs(assessment, Path(folder), style, notice=_warner(style))


def write_json(assessment: Assessment, path: FilePath) -> None:
    from .folder.kinds import RESULTS_JSON
    from .results import write_json

    _write(write_json, RESULTS_JSON, assessment, path, _ENGLISH_SI)


def write_csv(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    from .folder.kinds import RESULTS_TABLE
    from .tables import write_csv

    _write(write_csv, RESULTS_TABLE, assessment, path, style)


def write_ifc(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """A copy of the model with the property sets."""
    from .folder.kinds import checked_copy_of
    from .ifc import write_ifc

    _write(write_ifc, checked_copy_of(assessment.survey.source.step), assessment, path, style)


def write_bcf(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """One topic per failing connection. If none fails, there is no file."""
    from .bcf import write_bcf
    from .folder.kinds import TOPICS

    _write(write_bcf, TOPICS, assessment, path, style)


def write_report(assessment: Assessment, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    from .folder.kinds import REPORT
    from .report import write_report

    _write(write_report, REPORT, assessment, path, style)


def write_detail(assessment: Assessment, mark: str, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """The DXF of one detail."""
    from .drawing.files import write_detail
    from .folder.kinds import DETAIL

    _write(lambda _, draft, __: write_detail(assessment, mark, draft, style), DETAIL, assessment, path, style)


def write_joint_report(
    results: Sequence[tuple[str, JointResult]], path: FilePath, style: Style = _ENGLISH_SI
) -> None:
    """The calculation sheets of typed joints, each under its name."""
    from .folder.kinds import JOINT_REPORT
    from .report import write_joint_report

    with _draft(path, JOINT_REPORT, style) as draft:
        write_joint_report(results, draft, style)


def write_joint_drawing(result: JointResult, path: FilePath, style: Style = _ENGLISH_SI) -> None:
    """The DXF detail of a typed joint."""
    from .drawing import write_joint_drawing
    from .folder.kinds import JOINT_DRAWING

    with _draft(path, JOINT_DRAWING, style) as draft:
        write_joint_drawing(result, draft, style)


def _write(
    writer: Callable[[Assessment, Path, Style], None],
    kind: Kind,
    assessment: Assessment,
    path: FilePath,
    style: Style,
) -> None:
    with _draft(path, kind, style, [file.path for file in assessment.inputs]) as draft:
        writer(assessment, draft, style)


def _draft(
    path: FilePath, kind: Kind, style: Style, inputs: Collection[Path] = ()
) -> AbstractContextManager[Path]:
    from .folder.single import single_file

    return single_file(Path(path), kind, inputs, _warner(style))


def _warner(style: Style) -> Callable[[Text], None]:
    return lambda text: warnings.warn(style(text), stacklevel=2)
