"""The entities of a STEP file as a graph of references.

Building it proves the file whole before any native parser sees it, and gives each entity a digest of
everything below it, by which equal shapes are found without meshing them.
"""

import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from .damage import bare_syntax, damaged_at, damaged_record
from .step_file import StepFile
from .strings import STRING_OR_COMMENT

MOST_NESTING = 2000
_MOST_BRACKETS = 32
_CHUNK_BYTES = 4 * 1024**2

_PLAIN_STRING = re.compile(rb"'\w{0,40}'")
_GLOBAL_ID = re.compile(rb"'[0-3][\w$]{21}'")
_REFERENCE = re.compile(rb"#(\d{1,18})")
_VALUE = rb"(?:[#$*]|[-+]?+(?:\d++\.?+\d*+|\.\d++)(?:[Ee][-+]?+\d++)?+|'\w*+'|\.\w++\.|\"\w*+\"|(?<=\())"
_ENTITY = re.compile(rb"#=(\w++)(?=\()(?:(?:(?:[A-Za-z]\w*+)?+\()*+%s\)*+(?:,(?!\Z)|\Z))++" % _VALUE)
_HEAD = re.compile(rb"#(\d+)=(\w+)")
_COORDINATES = (b"#=IFCCARTESIANPOINT(", b"#=IFCDIRECTION(")
_NEXT_RECORD = re.compile(rb"(?i)[\r\n]\s*(?:#\d+\s*=\s*IFC\w+\s*\(|FILE_\w+\s*\(|ENDSEC\s*;)")
_APOSTROPHE = Text(
    "Write an apostrophe within a text twice (''), or export the model again",
    "Dentro de um texto, escreva o apóstrofo duas vezes (''), ou exporte o modelo novamente",
)

Indices = NDArray[np.int64]

_OPEN_TEXT = Text(
    "a text is not closed, or holds a stray apostrophe", "um texto não foi fechado, ou tem um apóstrofo solto"
)
_OUTSIDE_DATA = Text("a record lies outside the DATA section", "há um registro fora da seção DATA")
_EMPTY = Text(
    "{path}: the model is empty (its DATA section holds nothing)",
    "{path}: o modelo está vazio (não há nada na seção DATA)",
)
_NUMBER_TOO_LARGE = Text(
    "#{id} is too large for an entity number", "#{id} é grande demais para um número de entidade"
)
_MISSING = Text(
    "#{id} refers to #{other}, which is missing", "#{id} faz referência a #{other}, que não existe"
)
_CYCLE = Text(
    "#{id} leads to entities that refer to each other in a cycle",
    "#{id} leva a entidades com referências circulares",
)
_TOO_DEEP = Text(
    "{path}: placements or shapes are nested over the limit of {most} references deep",
    "{path}: há posicionamentos ou formas aninhados além do limite de {most} níveis de referência",
)


@dataclass(frozen=True, slots=True)
class Graph:
    """Entities are numbered by their position in the file."""

    # The data section without comments, blanks and free text.
    text: bytes
    offsets: Indices
    by_id: Indices
    ordered_ids: Indices
    # Entity i refers to children[first_child[i] : first_child[i + 1]].
    first_child: Indices
    children: Indices
    digests: NDArray[np.uint64]
    # The number of entities below each one, counted as often as they are reached.
    weights: NDArray[np.float64]
    classes: frozenset[str]

    @property
    def last_id(self) -> int:
        return int(self.ordered_ids[-1])

    def position(self, step_id: int) -> int:
        return int(self.by_id[self.ordered_ids.searchsorted(step_id)])

    def head(self, position: int) -> tuple[int, str]:
        """The id and the class of a record."""
        found = _HEAD.match(self.text, int(self.offsets[position]))
        assert found
        return int(found[1]), found[2].decode().upper()

    def excerpt(self, ids: Iterable[int]) -> bytes:
        """These entities and all that they refer to, as STEP text."""
        found: set[int] = set()
        front = set(map(self.position, ids))
        while front:
            found |= front
            edges, _ = _edges(self.first_child, np.fromiter(front, np.int64))
            front = set(self.children[edges].tolist()) - found
        order = np.array(sorted(found), np.int64)
        spans = zip(self.offsets[order].tolist(), self.offsets[order + 1].tolist(), strict=True)
        return b"\n".join(self.text[start:stop] for start, stop in spans)


def read_graph(step: StepFile) -> Graph:
    text = _data_section(step)
    names: set[bytes] = set()
    scans = [_scan(step, text, start, stop, names) for start, stop in _chunks(text)]
    ends, ids, counts, references, digests = (np.concatenate(column) for column in zip(*scans, strict=True))
    by_id = np.argsort(ids, kind="stable")
    first_child = np.concatenate([[0], np.cumsum(counts)])
    children = _resolve(step, ids, by_id, first_child, references)
    digests, weights = _digest(step, ids, first_child, children, digests.view(np.uint64))
    classes = frozenset(name.decode().upper() for name in names)
    return Graph(
        text, np.concatenate([[0], ends]), by_id, ids[by_id], first_child, children, digests, weights, classes
    )


def _token(found: bytes) -> bytes:
    """A comment and a GlobalId count for nothing. Other free text keeps a checksum, as names may differ."""
    if not found.startswith(b"'"):
        return b""
    if _GLOBAL_ID.fullmatch(found):
        return b"''"
    return found if _PLAIN_STRING.fullmatch(found) else b"'%d'" % zlib.crc32(found)


def _runs_on(token: bytes) -> bool:
    """Whether a string or a comment was left open, and so swallowed the next record."""
    is_closed_comment = token.startswith(b"/*") and token.endswith(b"*/") and b"/*" not in token[2:]
    return not is_closed_comment and _NEXT_RECORD.search(token) is not None


def _data_section(step: StepFile) -> bytes:
    pieces = STRING_OR_COMMENT.split(step.text)
    tokens = dict.fromkeys(pieces[1::2], b"")
    for token in tokens:
        if (b"\n" in token or b"\r" in token) and _runs_on(token):
            offset = sum(map(len, pieces[: 2 * pieces[1::2].index(token) + 1]))
            if token.startswith(b"'"):
                raise damaged_at(step, offset, _OPEN_TEXT, _APOSTROPHE)
            raise damaged_at(step, offset, Text("a comment is not closed", "um comentário não foi fechado"))
        tokens[token] = _token(token)
    pieces[1::2] = map(tokens.__getitem__, pieces[1::2])
    text = b"".join(pieces).translate(None, b" \t\r\n\f\v")
    del pieces, tokens
    opening, closing = b";ENDSEC;DATA;", b";ENDSEC;END-ISO-10303-21"
    start, stop = text.find(opening), text.rfind(closing)
    if start < 0 or stop < 0:
        syntax = bare_syntax(step.text)
        offset = syntax.find(b"#") if start < 0 else syntax.rfind(b"#")
        raise damaged_at(
            step,
            max(offset, 0),
            Text("the DATA section does not open", "falta o início da seção DATA")
            if start < 0
            else Text("the DATA section does not close", "falta o fim da seção DATA"),
        )
    if _HEAD.search(text, 0, start) or _HEAD.search(text, stop):
        syntax = bare_syntax(step.text)
        offset = syntax.find(b"#", 0 if _HEAD.search(text, 0, start) else syntax.rfind(b"END-ISO-10303-21"))
        raise damaged_at(step, offset, _OUTSIDE_DATA)
    if stop < start + len(opening):
        raise InputError(_EMPTY.format(path=step.path))
    return text[start + len(opening) : stop + 1]


def _chunks(text: bytes) -> Iterator[tuple[int, int]]:
    start = 0
    while start < len(text):
        stop = text.find(b";", start + _CHUNK_BYTES) + 1 or len(text)
        yield start, stop
        start = stop


def _scan(step: StepFile, text: bytes, start: int, stop: int, names: set[bytes]) -> tuple[Indices, ...]:
    """Per entity: where it ends, its id, how many references it has, those references, a digest of the rest."""
    chunk = text[start:stop]
    pieces = _REFERENCE.split(chunk)
    numbers = np.fromiter(map(int, pieces[1::2]), np.int64, len(pieces) // 2)
    masked = b"#".join(pieces[::2])
    patterns = masked.split(b";")[:-1]
    for pattern in dict.fromkeys(patterns):
        entity = _ENTITY.fullmatch(pattern)
        if (
            not entity
            or not _brackets_close(pattern)
            or (b"$" in pattern and pattern.startswith(_COORDINATES))
        ):
            raise damaged_record(
                step,
                text.count(b";", 0, start) + patterns.index(pattern),
                Text("syntax error", "erro de sintaxe"),
            )
        names.add(entity[1])
    letters = np.frombuffer(masked, np.uint8)
    marks = np.flatnonzero(letters == ord("#"))
    if len(marks) != len(numbers):
        bare = re.compile(rb"#(?!\d)").search(text, start)
        raise damaged_record(
            step,
            text.count(b";", 0, bare.start() if bare else 0),
            Text("a reference (#) has no number", "uma referência (#) não tem número"),
        )
    bounds = np.concatenate([[0], np.searchsorted(marks, np.flatnonzero(letters == ord(";")))])
    ends = start + 1 + np.flatnonzero(np.frombuffer(chunk, np.uint8) == ord(";"))
    digests = np.fromiter(map(hash, patterns), np.int64, len(patterns))
    return ends, numbers[bounds[:-1]], np.diff(bounds) - 1, np.delete(numbers, bounds[:-1]), digests


def _brackets_close(pattern: bytes) -> bool:
    opened = pattern.count(b"(")
    if opened != pattern.count(b")") or not pattern.endswith(b")"):
        return False
    if opened <= _MOST_BRACKETS:
        return True
    letters = np.frombuffer(pattern, np.uint8)
    depth = np.cumsum((letters == ord("(")).astype(np.int32) - (letters == ord(")")))
    return bool(depth.min() >= 0 and depth.max() <= _MOST_BRACKETS)


def _resolve(
    step: StepFile, ids: Indices, by_id: Indices, first_child: Indices, references: Indices
) -> Indices:
    ordered = ids[by_id]
    again = by_id[1:][ordered[1:] == ordered[:-1]]
    if len(again):
        raise damaged_record(
            step,
            again.min(),
            Text("#{id} is defined twice", "#{id} é definido duas vezes").format(id=ids[again.min()]),
        )
    if ordered[-1] >= 2**31:
        raise damaged_record(step, by_id[-1], _NUMBER_TOO_LARGE.format(id=ordered[-1]))
    found = np.searchsorted(ordered, references).clip(max=len(ids) - 1)
    missing = np.flatnonzero(ordered[found] != references)
    if len(missing):
        parent = int(np.searchsorted(first_child, missing[0], side="right")) - 1
        raise damaged_record(step, parent, _MISSING.format(id=ids[parent], other=references[missing[0]]))
    return by_id[found]


def _edges(first_child: Indices, parents: Indices) -> tuple[Indices, Indices]:
    """Where the parents' children stand in `children`, and where each parent's run begins in that answer."""
    counts = first_child[parents + 1] - first_child[parents]
    starts = np.cumsum(counts) - counts
    return np.repeat(first_child[parents] - starts, counts) + np.arange(counts.sum()), starts


def _digest(
    step: StepFile, ids: Indices, first_child: Indices, children: Indices, digests: NDArray[np.uint64]
) -> tuple[NDArray[np.uint64], NDArray[np.float64]]:
    """Work up from the entities that refer to nothing. What is never reached lies on a cycle or too deep."""
    done = np.diff(first_child) == 0
    weights = np.ones(len(ids))
    waiting = np.flatnonzero(~done)
    for _ in range(MOST_NESTING):
        if not len(waiting):
            return digests, weights
        edges, starts = _edges(first_child, waiting)
        is_ready = np.logical_and.reduceat(done[children[edges]], starts)
        if not is_ready.any():
            problem = _CYCLE.format(id=ids[waiting[0]])
            raise damaged_record(step, waiting[0], problem)
        ready, waiting = waiting[is_ready], waiting[~is_ready]
        edges, starts = _edges(first_child, ready)
        ranks = np.arange(len(edges)) - np.repeat(starts, np.diff(starts, append=len(edges)))
        below = stirred(digests[children[edges]] + stirred(ranks.astype(np.uint64) + np.uint64(1)))
        digests[ready] = stirred(digests[ready] + np.add.reduceat(below, starts))
        weights[ready] = np.minimum(1 + np.add.reduceat(weights[children[edges]], starts), 1e30)
        done[ready] = True
    raise InputError(_TOO_DEEP.format(path=step.path, most=MOST_NESTING))


def stirred(words: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """SplitMix64's finaliser."""
    words = (words ^ (words >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    words = (words ^ (words >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return words ^ (words >> np.uint64(31))
