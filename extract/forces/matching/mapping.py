"""The user's table of which member is which beam."""

from collections import defaultdict
from pathlib import Path

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ...survey import Member
from ..files.cells import Row, open_book
from ..settings import ForceSettings
from ..words import keyword, listed, tidy
from .by_name import Directory, Linker
from .links import Link
from .split import Split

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

_MAPPING = Text("the mapping", "correspondência indicada")
_MAPPED = Text(
    "The forces are those of the member that the mapping gives for this beam.",
    "Os esforços são os da barra que a tabela de correspondência indica para esta viga.",
)
_NO_BEAM = Text(
    "The mapping names beams that are not in the model: {names}.",
    "A tabela de correspondência cita vigas que não estão no modelo: {names}.",
)
_NO_MEMBER = Text(
    "The mapping names members that are not in the force table: {names}.",
    "A tabela de correspondência cita barras que não estão na tabela de esforços: {names}.",
)
_HALF_A_ROW = Text(
    "{file}, row {number}: a row of the mapping needs both a member "
    "and a beam. Use two columns, headed member and beam.",
    "{file}, linha {number}: cada linha da tabela de correspondência precisa de uma "
    "barra e de uma viga. Use duas colunas, com os títulos member e beam.",
)
_NO_ROWS = Text(
    "{file}: the mapping has no rows. Use two columns, headed member and beam.",
    "{file}: a tabela de correspondência não tem linhas. Use duas colunas, com os títulos member e beam.",
)


def link_mapped(linker: Linker, settings: ForceSettings) -> set[int]:
    """Returns the members that the mapping speaks for, whether or not their beams were found."""
    if not (mapping := _read_mapping(settings)):
        return set()
    directory = Directory(linker.beams, "auto", settings.match.property)
    names, labels = defaultdict(list), defaultdict(list)
    for code, member in enumerate(linker.table.members):
        names[member.name.casefold()].append(code)
        for label in {member.label, f"{member.storey}/{member.label}"}:
            labels[label.casefold()].append(code)
    codes = {key: names.get(key.casefold()) or labels.get(key.casefold(), []) for key in mapping}
    given = defaultdict(dict)
    for key, targets in mapping.items():
        for code in codes[key]:
            given[code] |= {beam.element.step_id: beam for one in targets for beam in directory.beams(one)}
    _link_given(linker, given, settings)
    no_beam = {
        target: None for targets in mapping.values() for target in targets if not directory.find(target)
    }
    for missing, warning in ((no_beam, _NO_BEAM), ([key for key in mapping if not codes[key]], _NO_MEMBER)):
        if missing:
            linker.links.warnings.append(warning.format(names=listed(missing)))
    return set(given)


def _link_given(linker: Linker, given: dict[int, dict[int, Member]], settings: ForceSettings) -> None:
    """A member may run through several of its beams, and several members of a storey may make up one beam."""
    links, lengths, split = linker.links, linker.lengths, Split(linker.table, settings)
    through, shared = [], dict[tuple[int, str], tuple[Member, list[Link]]]()
    for code, beams in given.items():
        link, storey = Link(code, assumptions=(_MAPPED,), by=_MAPPING), linker.table.members[code].storey
        lines, singles = linker.through.split(code, list(beams.values()))
        through += [(line, link) for line in lines]
        for beam in singles:
            shared.setdefault((beam.element.step_id, storey), (beam, []))[1].append(link)
    linker.through.link(links, through)
    for beam, parts in shared.values():
        codes = [part.member for part in parts]
        doubts = [lengths.doubt(code, beam) for code in codes]
        adds_up = lengths.fit(codes, beam)
        if adds_up and any(doubts) and all(lengths.of[code] for code in codes):
            split.link(links, beam, parts)
            continue
        for part, doubt in zip(parts, doubts, strict=True):
            links.add_both(beam, linker.verdicts.judge(part, beam, [] if adds_up else [doubt], True) or part)


def _read_mapping(settings: ForceSettings) -> dict[str, list[str]]:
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
            raise InputError(_HALF_A_ROW.format(file=path.name, number=number))
    if not pairs:
        raise InputError(_NO_ROWS.format(file=path.name))
    return pairs
