"""Files that the user names one by one. They take the place of nothing but an earlier output of their kind."""

import os
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import combinations
from pathlib import Path

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from .kinds import Kind, Origin
from .manifest import SET_ASIDE, superseded_name
from .staging import explained, refuse_input, whole_file
from .swap import is_one_of, replace

_SAME_FILE = Text(
    "{path}: two outputs would be written to this one file. Give each its own name",
    "{path}: duas saídas seriam gravadas neste mesmo arquivo. Dê um nome a cada uma",
)
_OTHER_SUFFIX = Text(
    "{path}: {kind} is not a {suffix} file. Give a name that ends in {usual}",
    "{path}: {kind} não é um arquivo {suffix}. Use um nome terminado em {usual}",
)
_FOREIGN = Text(
    "{path}: was not written by cleatcheck as {kind}, and would be "
    "overwritten. Move it, or choose another name",
    "{path}: não foi gravado pelo cleatcheck como {kind}, e seria sobrescrito. Mova-o ou escolha outro nome",
)


def refuse_unless_free(targets: Sequence[tuple[Path, Kind]], inputs: Collection[Path]) -> None:
    """Lets a command try all its outputs before it writes the first."""
    for (one, _), (other, _) in combinations(targets, 2):
        if _place(one) == _place(other) or is_one_of(one, [other]):
            raise InputError(_SAME_FILE.format(path=other))
    for path, kind in targets:
        with explained(path):
            _origin(path, kind, inputs)


@contextmanager
def single_file(
    path: Path, kind: Kind, inputs: Collection[Path], notice: Callable[[Text], None]
) -> Iterator[Path]:
    """Yield a draft that replaces `path`. `notice` is told if an edited output is moved to `superseded/`."""
    refuse_unless_free([(path, kind)], inputs)
    kept = None
    try:
        with whole_file(path, inputs=inputs) as draft:
            yield draft
            # Asked again, since it may have been saved meanwhile.
            if _origin(path, kind, inputs) == "edited":
                kept = _set_aside(_place(path))
    finally:
        if kept:
            notice(SET_ASIDE.format(name=path, kept=kept))


def _set_aside(file: Path) -> Path:
    kept = file.parent / superseded_name(file.parent, file.name)
    kept.parent.mkdir(exist_ok=True)
    replace(file, kept)
    return kept


def _place(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _origin(path: Path, kind: Kind, inputs: Collection[Path]) -> Origin:
    """Of what lies at `path`. Raises InputError if that must stay, or if the name promises another format."""
    refuse_input(path, inputs)
    target = _place(path)
    for named in (path, target):
        if named.suffix and named.suffix.lower() not in kind.suffixes:
            raise InputError(
                _OTHER_SUFFIX.format(path=named, kind=kind.name, suffix=named.suffix, usual=kind.suffixes[0])
            )
    # An empty file, such as a script's temporary one, holds nothing to lose.
    content = target.read_bytes() if target.is_file() else b""
    origin = kind.origin_of(content) if content else "ours"
    if origin == "foreign":
        raise InputError(_FOREIGN.format(path=path, kind=kind.name))
    return origin
