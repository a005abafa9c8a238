"""Find a member's beams by GlobalId, Name, Tag or a property."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from ....engine.core.text import Text, verbatim
from ...survey import Member
from ..settings import Match
from ..table import ForceTable
from ..words import tidy
from .links import Link, Links
from .storeys import Storeys
from .through import Piece, Through
from .trust import Doubt, Lengths, Verdicts, doubt_of_column, doubt_of_place

_MATCHED_BY = Text(
    "The forces are those of the analysis member whose name is this beam's {label}.",
    "Os esforços são os da barra da análise cujo nome é o {label} desta viga.",
)
_ON_STOREY = Text(
    "The forces are those of the member with this beam's label on the storey of the same name.",
    "Os esforços são os da barra com o rótulo desta viga no pavimento de mesmo nome.",
)
_ANY_STOREY = Text(
    "The storeys of the force table could not be told in the model. The worst storey's forces were checked.",
    "Os pavimentos da tabela de esforços não foram identificados no modelo. Foi verificado o mais desfavorável.",
)
_TWO_LABELS = Text(
    '"{name}" labels different beams in different ways ({labels}). Its forces were given to all of them; '
    "`by` under [forces.match] chooses one way.",
    '"{name}" identifica vigas diferentes de modos diferentes ({labels}). Seus esforços foram aplicados a todas; '
    "`by` em [forces.match] escolhe um modo.",
)


class Directory:
    """The model's beams under each of their labels."""

    def __init__(self, beams: Sequence[Member], by: str, property_name: str | None) -> None:
        labels: dict[str, tuple[str, Callable[[Member], object]]] = {
            "global-id": ("GlobalId", lambda beam: beam.element.global_id),
            "name": ("Name", lambda beam: beam.element.name),
            "tag": ("Tag", lambda beam: beam.element.tag),
        }
        if property_name:
            labels["property"] = (property_name, lambda beam: beam.properties.get(property_name, ""))
        self._exact: dict[str, dict[str, list[Member]]] = defaultdict(dict)
        self._caseless: dict[str, dict[str, list[Member]]] = defaultdict(dict)
        for beam in beams:
            for label, read in [labels[by]] if by in labels else labels.values():
                if text := tidy(read(beam)):
                    self._exact[text].setdefault(label, []).append(beam)
                    # Two GlobalIds may differ only in letter case.
                    if label != "GlobalId":
                        self._caseless[text.casefold()].setdefault(label, []).append(beam)

    def find(self, name: str) -> dict[str, list[Member]]:
        """The beams of that name, by the kind of label that it is."""
        return self._exact.get(name) or self._caseless.get(name.casefold(), {})

    def beams(self, name: str) -> list[Member]:
        return list(
            {beam.element.step_id: beam for found in self.find(name).values() for beam in found}.values()
        )


class Linker:
    """Links members to the beams that are given for them, as far as the two agree."""

    def __init__(self, links: Links, table: ForceTable, beams: Sequence[Member], match: Match) -> None:
        self.links, self.table, self.beams, self.match = links, table, beams, match
        self.lengths, self.verdicts = Lengths(table, match), Verdicts(match)
        self.through = Through(table, beams, match, self.lengths)
        self._storeys = Storeys(beams)

    def link_named(self, codes: Sequence[int], directory: Directory, columns: Collection[int]) -> None:
        """`columns` are vertical in an analysis model that was not placed, and so may be misread."""
        named = [
            (link, *self.through.split(link.member, beams), others)
            for link, beams, others in self._named(codes, directory)
        ]
        landed = {
            link.member: [piece.beam for line in lines for piece in line]
            + [b for b in singles if self.lengths.fit([link.member], b) and not self._is_id(link, b)]
            for link, lines, singles, _ in named
        }
        astray, warnings = self._storeys.astray(self.table.members, landed)
        self.links.warnings += warnings
        through: list[tuple[list[Piece], Link]] = []
        for link, lines, singles, _ in named:
            usual, is_column = astray.get(link.member), link.member in columns
            for line in lines:
                verdicts = [self._judge(link, piece.beam, None, usual, is_column) for piece in line]
                through += [(line, verdicts[0])] if verdicts[0] and all(verdicts) else []
            for beam in singles:
                length = self.lengths.doubt(link.member, beam)
                if verdict := self._judge(link, beam, length, usual, is_column):
                    self.links.add_both(beam, verdict)
        self.through.link(self.links, through)
        # A label repeats on every storey, so most of these beams have a member of their own by now.
        settled = {step_id for step_id, _ in self.links.by_end}
        for link, _, _, others in named:
            for beam in others:
                if beam.element.step_id not in settled:
                    settled.add(beam.element.step_id)
                    self._judge(link, beam, None, None, False)

    def _named(
        self, codes: Sequence[int], directory: Directory
    ) -> Iterator[tuple[Link, list[Member], list[Member]]]:
        """Each member's link, its beams, and those of its name that are refused for their storey."""
        table, storeys = self.table, self._storeys
        members = [table.members[code] for code in codes]
        # ETABS has two names for a member. One of them is a bare number, which could match by accident.
        by_label = sum(bool(directory.find(member.label)) for member in members)
        by_name = sum(bool(directory.find(member.name)) for member in members)
        repeats = Counter(member.label for member in table.members)
        for code, member in zip(codes, members, strict=True):
            name = member.label if by_label > by_name else member.name
            found, named, others = directory.find(name), directory.beams(name), []
            assumptions = () if table.model_ends else tuple(_MATCHED_BY.format(label=key) for key in found)
            if repeated := name == member.label and member.storey and max(repeats[name], len(named)) > 1:
                assumptions = (_ON_STOREY if storeys.has(member) else _ANY_STOREY,)
            if storeys.has(member) and "GlobalId" not in found and (repeated or not self.match.trust_names):
                others = [] if self.match.trust_names else [b for b in named if not storeys.agree(member, b)]
                named = [beam for beam in named if storeys.agree(member, beam)]
            warnings = ()
            if len(found) > 1 and all(len(beams) < len(named) for beams in found.values()):
                warnings = (_TWO_LABELS.format(name=name, labels=verbatim(", ".join(found))),)
            yield Link(code, None, assumptions, warnings, by=verbatim(" / ".join(found))), named, others

    def _judge(
        self, link: Link, beam: Member, length: Doubt | None, usual: str | None, is_column: bool
    ) -> Link | None:
        member, is_id = self.table.members[link.member], self._is_id(link, beam)
        nodes = self.links.places.get(link.member)
        place = doubt_of_place(member.name, nodes, beam, self.match) if nodes else None
        storey = None if is_id else self._storeys.doubt(member, beam, usual)
        verdict = self.verdicts.judge(link, beam, (place, length, storey), is_id)
        if verdict and is_column:
            return self.verdicts.judge(verdict, beam, [doubt_of_column(member.name)], meant=True)
        return verdict

    def _is_id(self, link: Link, beam: Member) -> bool:
        member = self.table.members[link.member]
        return beam.element.global_id in (member.name, member.label or member.name)
