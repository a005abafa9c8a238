"""The user's table of which member is which beam."""

from collections import defaultdict
from pathlib import Path

from ....engine.core.errors import InputError
from ..files.cells import Row, open_book
from ..settings import ForceSettings
from ..words import keyword, tidy

_MEMBER = (
    "member",
    "membro",
    "barra",
    "bar",
    "frame",
    "uniquename",
    "element",
    "elemento",
    "analysis",
    "analise",
)
_BEAM = ("beam", "viga", "globalid", "guid", "ifc", "name", "nome", "tag", "mark", "marca", "model", "modelo")


def read_mapping(settings: ForceSettings) -> dict[str, list[str]]:
    """Each member's beams, from the settings and from the mapping file."""
    pairs = _pairs(Path(settings.mapping_file), settings.encoding) if settings.mapping_file else []
    for member, beams in settings.mapping.items():
        pairs += [(tidy(member), tidy(beam)) for beam in ((beams,) if isinstance(beams, str) else beams)]
    mapping = defaultdict(list)
    for member, beam in dict.fromkeys(pairs):
        mapping[member].append(beam)
    return dict(mapping)


def _columns(row: Row) -> tuple[int, int] | None:
    """Where the member and the beam are, if this row is the headings."""
    keys = [keyword(tidy(cell)) for cell in row]
    member, beam = ([keys.index(word) for word in words if word in keys] for words in (_MEMBER, _BEAM))
    return (member[0], beam[0]) if member and beam else None


def _pairs(path: Path, encoding: str | None) -> list[tuple[str, str]]:
    book = open_book(path, encoding, lambda row: _columns(row) is not None)
    rows = book.rows(book.names[0]) if book.names else []
    headed = ((index + 1, columns) for index, row in enumerate(rows[:20]) if (columns := _columns(row)))
    skipped, columns = next(headed, (0, (0, 1)))
    pairs = []
    for number, row in enumerate(rows[skipped:], start=skipped + 1):
        member, beam = (tidy(row[column]) if column < len(row) else "" for column in columns)
        if member and beam:
            pairs.append((member, beam))
        elif member or beam:
            raise InputError(
                f"{path.name}, row {number}: a row of the mapping needs both a member and a beam. "
                "Use two columns, headed member and beam."
            )
    if not pairs:
        raise InputError(f"{path.name}: the mapping has no rows. Use two columns, headed member and beam.")
    return pairs
