"""Which files of an output folder are ours, and so what a new run may do to each."""

import json
import os
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PurePosixPath

from ...engine.core.errors import InputError
from ..stored import RESULTS, read_results
from .staging import refuse_input
from .swap import Move, checksum, flush, is_one_of, stays_inside

MANIFEST = ".cleatcheck-manifest.json"
SUPERSEDED = "superseded"
_TEMPLATE = "forces-template"


@dataclass(frozen=True, slots=True)
class Earlier:
    """An output folder as the last run left it."""

    folder: Path
    # The checksum of each file as it was written; empty where it is not known.
    written: Mapping[str, str]
    inputs: Collection[Path]
    # The folder holds our results but no list of them, as when it was copied without its hidden files.
    manifest_lost: bool = False

    @staticmethod
    def read(folder: Path, inputs: Collection[Path]) -> "Earlier":
        with suppress(FileNotFoundError, ValueError, KeyError, TypeError, AttributeError):
            listed = json.loads((folder / MANIFEST).read_bytes())["files"].items()
            return Earlier(folder, {name: digest for name, digest in listed if stays_inside(name)}, inputs)
        try:
            drawings = {
                record.get("drawing") for record in read_results(folder / RESULTS).connections.values()
            }
        except InputError:
            return Earlier(folder, {}, inputs)
        names = (*drawings, "sheets.dxf", "key-plans.dxf", "failures.bcf")
        return Earlier(folder, {name: "" for name in names if name and stays_inside(name)}, inputs, True)

    def template_name(self) -> str:
        """The first name that does not hold a table that the user has worked on."""
        names = (f"{_TEMPLATE}{f'-{number}' if number > 1 else ''}.csv" for number in count(1))
        return next(name for name in names if not self._exists(name) or self._is_disposable(name))

    def refuse_unless_free(self, name: str) -> None:
        path = self.folder / name
        refuse_input(path, self.inputs)
        if self._exists(name) and (path.is_dir() or not (self._listed_as(name) or self.manifest_lost)):
            raise InputError(
                f"{path}: was not written by cleatcheck, and an output would overwrite it. "
                "Move it, or write elsewhere"
            )

    def plan(self, work: Path, staged: Path) -> list[Move]:
        """The moves that put the files of `staged` in place of the earlier run's, with a new manifest.

        results.json leaves first and arrives last, so it is never seen beside another run's files.
        """
        new = {}
        for path in sorted(path for path in staged.rglob("*") if path.is_file()):
            name = path.relative_to(staged).as_posix()
            self.refuse_unless_free(name)
            flush(path)
            new[name] = checksum(path)
        leaving, still_ours = [], {}
        earlier = {*self.written, *(self._listed_as(name) or name for name in new)}
        for name in sorted(earlier, key=lambda name: (name != RESULTS, name)):
            path = self.folder / name
            if not self._exists(name) or path.is_dir():
                continue
            if is_one_of(path, self.inputs):
                if self._is_unedited(name):
                    still_ours[name] = self.written[name]
            elif self._is_unedited(name):
                leaving.append(Move(name, f"{work.name}/old/{name}"))
            elif name in new or not (name.startswith(_TEMPLATE) and name.endswith(".csv")):
                leaving.append(Move(name, self._superseded_name(name)))
        if self._exists(MANIFEST):
            leaving.append(Move(MANIFEST, f"{work.name}/old/{MANIFEST}"))
        listing = json.dumps({"files": new | still_ours}, indent=2, sort_keys=True)
        (staged / MANIFEST).write_text(listing + "\n", encoding="ascii")
        flush(staged / MANIFEST)
        new[MANIFEST] = checksum(staged / MANIFEST)
        source = staged.relative_to(self.folder).as_posix()
        arriving = sorted(new, key=lambda name: name == RESULTS)
        return [*leaving, *(Move(f"{source}/{name}", name, new[name]) for name in arriving)]

    def _exists(self, name: str) -> bool:
        return os.path.lexists(self.folder / name)

    def _listed_as(self, name: str) -> str | None:
        """Its name in the manifest. On Windows, MODEL.ifc and model.ifc give the same output file."""
        if name in self.written:
            return name
        alike = (other for other in self.written if other.casefold() == name.casefold())
        return next((other for other in alike if is_one_of(self.folder / name, [self.folder / other])), None)

    def _is_unedited(self, name: str) -> bool:
        path = self.folder / name
        try:
            return path.is_file() and checksum(path) == self.written.get(name)
        except PermissionError:
            # Held open by a program, perhaps with changes.
            return False

    def _is_disposable(self, name: str) -> bool:
        return self._is_unedited(name) and not is_one_of(self.folder / name, self.inputs)

    def _superseded_name(self, name: str) -> str:
        path = PurePosixPath(SUPERSEDED, name)
        names = (str(path.with_stem(f"{path.stem}-{n}") if n > 1 else path) for n in count(1))
        return next(name for name in names if not self._exists(name))
