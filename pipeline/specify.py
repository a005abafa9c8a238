"""Completes what was measured at a beam end with what geometry cannot tell: grades, holes and welds."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

from ..engine.checking.family import EndFamily
from ..engine.codes import Code
from ..engine.core.text import Text, joined, subjects_of
from ..engine.steel.thickness import stepped_down
from ..extract.survey import BeamEnd, Material
from .bolts.holes import complete_bolts
from .bolts.slip import stated_slip, with_slip
from .grades import Graded, bolt_spellings, grade_of, weaker_of, weakest
from .places import MadeOf, parts_by_table
from .settings import Chosen, Override, Settings
from .welds import stiffener_leg, welded

Tables = dict[str, dict[str, Any]]

_SET_BY_USER = {
    "restrained": Text(
        "Nothing holds the beam's end against twist, as the settings say.",
        "Nada contém a torção da extremidade da viga, conforme as configurações.",
    ),
    "stress_ratio": Text(
        "The tube's own compressive stress is {value} of its fy, as the settings say.",
        "A tensão de compressão do próprio tubo é {value} de seu fy, conforme as configurações.",
    ),
}


@dataclass(slots=True, eq=False)
class Specification:
    """The tables of a joint file. With reasons, they are not enough for a check."""

    tables: Tables
    family: EndFamily | None = None
    assumptions: list[Text] = field(default_factory=list)
    reasons: list[Text] = field(default_factory=list)
    # Each material, by the part whose grade it takes from the settings.
    graded: list[tuple[str, Graded]] = field(default_factory=list)

    @property
    def reason(self) -> Text | None:
        # One sentence may be said of several parts.
        subjects = chain.from_iterable(map(subjects_of, self.reasons))
        return joined(dict.fromkeys(self.reasons), " ").about(*subjects) if self.reasons else None


class Specifier:
    """Ends that are alike get the same Specification object."""

    def __init__(
        self, ends: Sequence[BeamEnd], families: Mapping[str, EndFamily], settings: Settings, code: Code
    ) -> None:
        self._families, self._settings, self._code = families, settings, code
        bolts = (bolt for end in ends for bolt in (*end.beam_bolts, *end.support_bolts))
        self._bolt_spellings = bolt_spellings((bolt.made_of for bolt in bolts), settings, code)
        self._known: dict[object, Specification] = {}

    def specify(self, end: BeamEnd, overrides: Sequence[Override]) -> Specification:
        parts = parts_by_table(end)
        bolts = [self._bolt_spellings[bolt.made_of] for bolt in parts.pop("bolts")]
        materials = {name: _distinct(part.made_of for part in own) for name, own in parts.items()}
        materials["bolts"] = _distinct(bolts + [Material()] * end.has_unmodelled_bolts)
        slip = stated_slip((*end.beam_bolts, *end.support_bolts), self._code)
        key = (
            repr(end.measured),
            end.family,
            end.reason,
            end.weld,
            end.has_unmodelled_bolts,
            slip,
            *materials.values(),
            *overrides,
        )
        if key not in self._known:
            self._known[key] = self._specified(end, materials, slip, overrides)
        return self._known[key]

    def _specified(
        self,
        end: BeamEnd,
        materials: dict[str, tuple[Material, ...]],
        slip: frozenset[bool],
        overrides: Sequence[Override],
    ) -> Specification:
        family = self._families[end.family] if end.family else None
        result = Specification({name: dict(table) for name, table in end.measured.items()}, family)
        if end.reason:
            result.reasons.append(end.reason)
        if family is None:
            return result
        chosen = Chosen(self._settings, overrides)
        for name, table in result.tables.items():
            role = family.roles.get(name)
            source = name if name in materials else role or ""
            made_of = materials.get(source)
            is_plate = role == "stiffener" or (role == "support" and end.support_plate is not None)
            # Whose grade it takes from the settings.
            part = "plate" if is_plate else "support" if role == "carrier" else role
            if part and made_of is not None:
                override = next(filter(None, (entry.grades.of(part) for entry in reversed(overrides))), None)
                grades = [
                    grade_of(part, material, override, self._settings, self._code, table.get("diameter", 0.0))
                    for material in made_of or (Material(),)
                ]
                _apply_weakest(part, table, grades, self._code, result)
                for material, grade in zip(made_of or (Material(),), grades, strict=True):
                    result.reasons += (x.about(self._subject(source, material)) for x in grade.reasons)
            if part == "bolts":
                from_holes = end.has_unmodelled_bolts
                result.assumptions += complete_bolts(table, chosen, self._code, from_holes=from_holes)
                said, may_bend = (result.assumptions, result.reasons), bool(family.under_moment)
                with_slip(table, slip, chosen, self._code, *said, may_bend=may_bend)
            if part == "weld":
                weld = welded(end, family, chosen, self._code)
                table |= weld.keys
                result.assumptions += weld.assumptions
                result.reasons += (reason.about("weld") for reason in weld.reasons)
                if "stiffeners" in result.tables and (leg := stiffener_leg(end, chosen)):
                    result.tables["stiffeners"]["weld"] = leg
        _complete_members(chosen, result)
        return result

    def _subject(self, table: str, material: Material) -> MadeOf:
        return MadeOf(table, self._bolt_materials[material] if table == "bolts" else frozenset([material]))

    @cached_property
    def _bolt_materials(self) -> Mapping[Material, frozenset[Material]]:
        """Those that each spelling stands for."""
        found = defaultdict(set)
        for material, spelling in self._bolt_spellings.items():
            found[spelling].add(material)
        return defaultdict(frozenset, {spelling: frozenset(own) for spelling, own in found.items()})


def _complete_members(chosen: Chosen, result: Specification) -> None:
    beam, support = (result.tables.get(name, {}) for name in ("beam", "support"))
    if beam and chosen.value("beam", "restrained") is False:
        beam["restrained"] = False
        result.assumptions.append(_SET_BY_USER["restrained"])
    ratio = chosen.value("support", "stress_ratio")
    if ratio is not None and support.get("kind", "").startswith("hollow"):
        support["stress_ratio"] = float(ratio)
        result.assumptions.append(_SET_BY_USER["stress_ratio"].format(value=float(ratio)))


def _distinct(materials: Iterable[Material]) -> tuple[Material, ...]:
    distinct = set(materials)
    return tuple(sorted(distinct, key=repr) if len(distinct) > 1 else distinct)


def _apply_weakest(
    part: str, table: dict[str, Any], grades: Sequence[Graded], code: Code, result: Specification
) -> None:
    """Where the fittings or the bolts differ in grade, all count as the weakest."""
    # One statement for each grade, however many bolts with names of their own it is assumed for.
    stated = {repr(grade.keys): grade.assumptions for grade in reversed(grades) if grade.assumptions}
    result.assumptions += chain.from_iterable(stated.values())
    result.graded += ((part, grade) for grade in grades)
    if all(keys := [grade.keys for grade in grades]):
        table |= weakest(keys, code)
        result.assumptions += weaker_of(part, keys, code)
    names = [name for grade in grades for name in grade.names]
    if "fy" in table and (step := stepped_down(table, code, names)):
        table |= step[0]
        result.assumptions.append(step[1])
