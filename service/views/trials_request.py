"""One trial as it was asked for, and each thing that is made of it."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ...engine.core.errors import InputError, JointError
from ...engine.core.text import Text
from ...export.drawing import detail_svg, write_joint_drawing
from ...export.joint_file import joint_file
from ...export.report import write_joint_report
from ...export.style import Style
from ...export.values import label_of
from ...pipeline.trials.check import Trial, fixed, try_joint
from ..refusal import Refusal
from .trials import stored_trials
from .trials_fields import edits_of, fields_of, in_words
from .trials_view import view_of

_NO_JOINT = Text('This run has no joint at "{id}".', 'Esta execução não tem ligação em "{id}".')
_TITLE = Text("Trial at {beam} ({id})", "Teste em {beam} ({id})")


class TrialRequest:
    def __init__(
        self, views: Path, connection_id: str, fix: int | None, typed: Sequence[str], style: Style
    ) -> None:
        subjects = stored_trials(views)
        if not (subject := subjects.by_id.get(connection_id)):
            raise Refusal(404, _NO_JOINT.format(id=connection_id[:60]))
        model, start = _as_modelled(views, connection_id), fixed(subjects, subject, fix)
        self._offered = fields_of(model.family, start)
        edits = edits_of(typed, self._offered, start, style)
        try:
            self._trial = try_joint(subjects, subject, fix, edits) if edits or fix else model
        except JointError as error:
            raise InputError(in_words(error, model.family)) from error
        self._subjects, self._subject, self._model, self._style = subjects, subject, model, style
        self._title = style(_TITLE.format(beam=label_of(subject.end.beam.element), id=connection_id))

    @property
    def stem(self) -> str:
        """Of its files, which must never be taken for those of the model's own detail."""
        return "-".join(filter(None, (self._subject.mark, self._style(Text("trial", "teste")))))

    def view(self) -> dict[str, Any]:
        return view_of(self._subjects, self._subject, self._trial, self._model, self._offered, self._style)

    def svg(self) -> str:
        family, joint = self._trial.family, self._trial.joint
        return detail_svg(family, joint, family.code_for(joint, self._subjects.code), self._style)

    def dxf(self) -> bytes:
        return _written(lambda path: write_joint_drawing(self._trial.result, path, self._style))

    def sheet(self) -> bytes:
        return _written(
            lambda path: write_joint_report([(self._title, self._trial.result)], path, self._style)
        )

    def joint_file(self) -> bytes:
        return joint_file(self._trial, self._title, self._subjects.code, self._style).encode(errors="replace")


@lru_cache(maxsize=16)
def _as_modelled(views: Path, connection_id: str) -> Trial:
    subjects = stored_trials(views)
    return try_joint(subjects, subjects.by_id[connection_id], None, {})


def _written(write: Callable[[Path], None]) -> bytes:
    with TemporaryDirectory(prefix="cleatcheck-") as folder:
        write(path := Path(folder, "trial"))
        return path.read_bytes()
