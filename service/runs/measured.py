"""A measured model is kept beside its run, so that new forces or settings need not wait for it again."""

import hashlib
import pickle
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from ... import engine, extract
from ...engine.core.text import Text
from ...export.folder.swap import checksum
from ...extract.survey import Survey
from .store import write_whole


def measure_once(
    kept: Path,
    path: Path,
    *,
    length_unit: float | None = None,
    properties: Sequence[str] = (),
    progress: Callable[[Text], None] | None = None,
) -> Survey:
    """As `survey_model`. Only this module writes `kept`; no upload can land there."""
    key = repr((_program(), path.name, checksum(path), length_unit, tuple(properties)))
    heading = hashlib.sha256(key.encode()).digest()
    # Whatever is wrong with the file, measuring again mends it.
    with suppress(Exception), kept.open("rb") as file:
        if file.read(len(heading)) == heading:
            return pickle.load(file)

    from ...extract.model import survey_model

    survey = survey_model(path, length_unit=length_unit, properties=properties, progress=progress)
    with suppress(OSError):
        write_whole(kept, heading + pickle.dumps(survey, pickle.HIGHEST_PROTOCOL))
    return survey


def _program() -> list[tuple[str, int, int]]:
    """After an update the model is measured again, since the update may have mended a measurement."""
    files = (path for stage in (engine, extract) for path in Path(stage.__path__[0]).rglob("*.py"))
    return [(path.name, (found := path.stat()).st_size, found.st_mtime_ns) for path in sorted(files)]
