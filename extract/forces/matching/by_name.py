"""Find a member's beams by GlobalId, Name, Tag, a property, or the user's mapping."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from ....engine.core.text import Text, verbatim
from ...survey import Member
from ..settings import ForceSettings
from ..table import ForceTable, TableMember
from ..words import keyword, listed, tidy
from .links import Link, Links
from .mapping import read_mapping

_MATCHED_BY = Text(
    "The forces are those of the analysis member whose name is this beam's {label}.",
    "Os esforços são os da barra da análise cujo nome é o {label} desta viga.",
)
_MAPPED = Text(
    "The forces are those of the member that the mapping gives for this beam.",
    "Os esforços são os da barra que a tabela de correspondência indica para esta viga.",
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
_NO_BEAM = Text(
    "The mapping names beams that are not in the model: {names}.",
    "A tabela de correspondência cita vigas que não estão no modelo: {names}.",
)
_NO_MEMBER = Text(
    "The mapping names members that are not in the force table: {names}.",
    "A tabela de correspondência cita barras que não estão na tabela de esforços: {names}.",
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
        self.storeys = {keyword(storey) for storey in {beam.storey for beam in beams}}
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


def link_mapped(
    links: Links, table: ForceTable, beams: Sequence[Member], settings: ForceSettings
) -> set[int]:
    """Returns the members that the mapping speaks for, whether or not their beams were found."""
    if not (mapping := read_mapping(settings)):
        return set()
    directory = Directory(beams, "auto", settings.match.property)
    names, labels = defaultdict(list), defaultdict(list)
    for code, member in enumerate(table.members):
        names[member.name.casefold()].append(code)
        for label in {member.label, f"{member.storey}/{member.label}"}:
            labels[label.casefold()].append(code)
    codes = {key: names.get(key.casefold()) or labels.get(key.casefold(), []) for key in mapping}
    for key, targets in mapping.items():
        for beam in (beam for target in targets for beam in directory.beams(target)):
            for code in codes[key]:
                _link(links, beam, Link(code, assumptions=(_MAPPED,)))
    no_beam = {
        target: None for targets in mapping.values() for target in targets if not directory.find(target)
    }
    for missing, warning in ((no_beam, _NO_BEAM), ([key for key in mapping if not codes[key]], _NO_MEMBER)):
        if missing:
            links.warnings.append(warning.format(names=listed(missing)))
    return {code for found in codes.values() for code in found}


def link_named(
    links: Links,
    table: ForceTable,
    codes: Sequence[int],
    directory: Directory,
    fits: Callable[[int, Member], bool],
) -> None:
    """Link these members, to the beams that `fits` accepts."""
    members = [table.members[code] for code in codes]
    # ETABS has two names for a member. One of them is a bare number, which could match by accident.
    by_label = sum(bool(directory.find(member.label)) for member in members)
    by_name = sum(bool(directory.find(member.name)) for member in members)
    repeats = Counter(member.label for member in table.members)
    for code, member in zip(codes, members, strict=True):
        name = member.label if by_label > by_name else member.name
        found, named = directory.find(name), directory.beams(name)
        assumptions = () if table.model_ends else tuple(_MATCHED_BY.format(label=label) for label in found)
        if name == member.label and member.storey and max(repeats[name], len(named)) > 1:
            named, assumptions = _on_storey(member, named, directory.storeys)
        warnings = ()
        if len(found) > 1 and all(len(beams) < len(named) for beams in found.values()):
            warnings = (_TWO_LABELS.format(name=name, labels=verbatim(", ".join(found))),)
        link = Link(code, None, assumptions, warnings)
        for beam in named:
            if fits(code, beam):
                _link(links, beam, link)


def _on_storey(
    member: TableMember, beams: list[Member], storeys: set[str]
) -> tuple[list[Member], tuple[Text]]:
    storey = keyword(member.storey)
    if storey in storeys:
        return [beam for beam in beams if keyword(beam.storey) in (storey, "")], (_ON_STOREY,)
    return beams, (_ANY_STOREY,)


def _link(links: Links, beam: Member, link: Link) -> None:
    for end in ("start", "end"):
        links.add((beam.element.step_id, end), link)
