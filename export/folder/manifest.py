"""Which files of an output folder are ours, and so what a new run may do to each."""

import json
import os
import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PurePosixPath

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ..stored import RESULTS, read_results
from .kinds import Kind
from .staging import refuse_input
from .swap import Move, checksum, flush, is_one_of, remove_empty_parents, stays_inside, swap

MANIFEST = ".cleatcheck-manifest.json"
SET_ASIDE = Text(
    "{name} is from an earlier run and may hold your changes, so it was kept as {kept}.",
    "{name} é de uma execução anterior e pode conter alterações suas; foi guardado como {kept}.",
)
_SUPERSEDED = "superseded"
_TEMPLATE = "forces-template"
_ALBUM = re.compile(r"(sheets|key-plans)(-\d+)?\.dxf")

_FOREIGN = Text(
    "{path}: was not written by cleatcheck, and an output would overwrite it. Move it, or write elsewhere",
    "{path}: não foi gravado pelo cleatcheck, e uma saída o sobrescreveria. Mova-o ou grave em outro lugar",
)


def superseded_name(folder: Path, name: str) -> str:
    """A free name, relative to `folder`, for an output that is set aside."""
    path = PurePosixPath(_SUPERSEDED, name)
    names = (str(path.with_stem(f"{path.stem}-{n}") if n > 1 else path) for n in count(1))
    return next(name for name in names if not os.path.lexists(folder / name))


def _listed_in(manifest: Path) -> dict[str, str] | None:
    with suppress(FileNotFoundError, ValueError, KeyError, TypeError, AttributeError):
        listed = json.loads(manifest.read_bytes())["files"].items()
        return {name: digest for name, digest in listed if stays_inside(name)}
    return None


@dataclass(frozen=True, slots=True)
class Earlier:
    """An output folder as the last run left it."""

    folder: Path
    # The checksum of each file as it was written; empty where it is not known.
    written: Mapping[str, str]
    inputs: Collection[Path]
    # The folder holds our results but no list of them, as when it was copied without its hidden files.
    manifest_lost: bool = False
    manifest: str = MANIFEST

    @staticmethod
    def read(folder: Path, inputs: Collection[Path]) -> "Earlier":
        """The folder of a check."""
        if (listed := _listed_in(folder / MANIFEST)) is not None:
            return Earlier(folder, listed, inputs)
        try:
            drawings = {
                record.get("drawing") for record in read_results(folder / RESULTS).connections.values()
            }
        except InputError:
            return Earlier(folder, {}, inputs)
        albums = (path.name for path in folder.iterdir() if _ALBUM.fullmatch(path.name))
        names = (*drawings, *albums, "failures.bcf")
        return Earlier(folder, {name: "" for name in names if name and stays_inside(name)}, inputs, True)

    @staticmethod
    def recognised(folder: Path, manifest: str, kinds: Mapping[str, Kind]) -> "Earlier":
        """A folder whose outputs have fixed names. Without the manifest, they are known by their content."""
        written = _listed_in(folder / manifest)
        if written is None:
            paths = (folder / name for name in kinds)
            found = {path: kinds[path.name].origin_of(path.read_bytes()) for path in paths if path.is_file()}
            # They are written together, so one that lies alone was put there by the user.
            is_whole = len(found) == len(kinds)
            written = {
                path.name: checksum(path) if origin == "ours" and is_whole else ""
                for path, origin in found.items()
                if origin != "foreign"
            }
        return Earlier(folder, written, (), manifest=manifest)

    def template_name(self) -> str:
        """The first name that does not hold a table that the user has worked on."""
        names = (f"{_TEMPLATE}{f'-{number}' if number > 1 else ''}.csv" for number in count(1))
        return next(name for name in names if not self._exists(name) or self._is_disposable(name))

    def refuse_unless_free(self, name: str) -> None:
        path = self.folder / name
        refuse_input(path, self.inputs)
        if self._exists(name) and (path.is_dir() or not (self._listed_as(name) or self.manifest_lost)):
            raise InputError(_FOREIGN.format(path=path))

    def replace_with(self, work: Path, staged: Path, notice: Callable[[Text], None] | None) -> list[str]:
        """Put the files of `staged` in the folder, and return their names. `notice` is told of what is set aside."""
        moves = self._plan(work, staged)
        swap(self.folder, work, moves)
        for move in moves:
            if move.source in self.written:
                remove_empty_parents(self.folder / move.source, self.folder)
            if notice and move.target.startswith(f"{_SUPERSEDED}/"):
                notice(SET_ASIDE.format(name=move.source, kept=move.target))
        return [move.target for move in moves if move.sha256 and move.target != self.manifest]

    def _plan(self, work: Path, staged: Path) -> list[Move]:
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
                leaving.append(Move(name, superseded_name(self.folder, name)))
        manifest = self.manifest
        if self._exists(manifest):
            leaving.append(Move(manifest, f"{work.name}/old/{manifest}"))
        listing = json.dumps({"files": new | still_ours}, indent=2, sort_keys=True)
        (staged / manifest).write_text(listing + "\n", encoding="ascii")
        flush(staged / manifest)
        new[manifest] = checksum(staged / manifest)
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
