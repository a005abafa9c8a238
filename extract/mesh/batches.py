"""Meshes jobs in batches, and tries again alone, then with the other mesher, those that fail."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...engine.core.errors import InputError
from ...engine.core.text import Text, joined
from ..geometry import Mesh
from ..ifc.entities import IfcModel
from ..ifc.mesh_jobs import Job
from .installation import not_loaded
from .job_file import Sheet
from .processes import Mesher, MesherNotLoaded, run_jobs
from .rebasing import NO_SHIFT, Shift, has_remote_profile, shift_for
from .worker import LIBRARIES

_BATCH = 500
_BATCH_WITH_CUTS = 100
_OTHER_ALONE = Text(
    "{fault} The other mesher worked alone, which can be much slower or leave parts out.",
    "{fault} O outro gerador de malhas trabalhou sozinho, o que pode ser bem mais lento ou omitir peças.",
)
_FOLDERS = re.compile(r"(?:[A-Za-z]:)?[\\/][^:'\"()]*[\\/]")


def mesh_jobs(model: IfcModel, jobs: Sequence[Job], unit: float, warnings: list[Text]) -> dict[Job, Mesh]:
    """In mm. A job that neither mesher can do is left out. One that does not load is warned of, or refused."""
    meshes: dict[Job, Mesh] = {}
    unloaded: dict[Mesher, Text] = {}
    remote = {job for job in _suspects(model, jobs, unit) if has_remote_profile(model.graph, [job], unit)}
    # Only the slower mesher, which works in double precision, gets those.
    shifts = {job: shift_for(model.graph, job, unit) for job in jobs if job not in remote}

    def attempt(mesher: Mesher, batches: list[list[Job]]) -> list[Job]:
        """Returns the jobs of the batches that failed as a whole."""
        sheets = [Sheet(model, unit, batch, shifts.get(batch[0], NO_SHIFT)) for batch in batches]
        try:
            answers = run_jobs(mesher, [sheet.text for sheet in sheets], [sheet.cuts for sheet in sheets])
        except MesherNotLoaded as error:
            unloaded[mesher] = error.printed
            return []
        for sheet, answer in zip(sheets, answers, strict=True):
            for step_id, buffers in (answer or {}).items():
                job = sheet.jobs.get(step_id)
                if job and (mesh := _mesh(*buffers, sheet)):
                    meshes[job] = mesh
        return [
            job for batch, answer in zip(batches, answers, strict=True) if answer is None for job in batch
        ]

    lost = attempt("ifclite", _batches(shifts))
    attempt("ifclite", [[job] for job in lost])
    attempt("ifcopenshell", [[job] for job in jobs if job not in meshes])
    if unloaded and not meshes:
        refusal = InputError(joined((_fault(mesher, printed) for mesher, printed in unloaded.items()), "\n"))
        refusal.add_note(joined(unloaded.values(), "\n").en)
        raise refusal
    for mesher, printed in unloaded.items():
        # Warnings are stored with the results, which name no folder of the user's machine.
        bare = (_FOLDERS.sub("", words.splitlines()[-1]) for words in (printed.en, printed.pt))
        warning = _OTHER_ALONE.format(fault=_fault(mesher, Text(*bare)))
        if warning not in warnings:
            warnings.append(warning)
    return meshes


def _fault(mesher: Mesher, printed: Text) -> Text:
    return not_loaded(LIBRARIES[mesher], Text(printed.en.splitlines()[-1], printed.pt.splitlines()[-1]))


def _suspects(model: IfcModel, jobs: Sequence[Job], unit: float) -> Iterator[Job]:
    for start in range(0, len(jobs), _BATCH):
        if has_remote_profile(model.graph, jobs[start : start + _BATCH], unit):
            yield from jobs[start : start + _BATCH]


def _batches(shifts: dict[Job, Shift]) -> list[list[Job]]:
    groups: dict[tuple[Shift, bool, int], list[Job]] = defaultdict(list)
    for job, shift in shifts.items():
        groups[shift, bool(job.openings), _BATCH_WITH_CUTS if job.cuts else _BATCH].append(job)
    return [jobs[i : i + size] for (*_, size), jobs in groups.items() for i in range(0, len(jobs), size)]


def _mesh(vertices: bytes, faces: bytes, sheet: Sheet) -> Mesh | None:
    points = np.frombuffer(vertices, "<f8").reshape(-1, 3) * sheet.scale + sheet.offset
    triangles = np.frombuffer(faces, "<u4").reshape(-1, 3).astype(np.int64)
    is_sound = len(triangles) and triangles.max() < len(points) and np.abs(points).max() < 1e13
    return Mesh(points, triangles) if is_sound else None
