"""What the model says of its products: names, materials, storeys and properties."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from .entities import MALFORMED, Entity, IfcModel, in_si, words

_GRADE = re.compile(
    r"(bolt|steel|structural)?(material|grade|quality|standard)(name|grade)?|aco|aço|qualit[aà]"
)
_BOLT_GRADE = re.compile(r"(bolt)?(material|grade|quality|standard|(strength|property)?class[e]?)(name)?")
_PROFILE = re.compile(r"(profile?|perfil|profilo|section|sectionsize)(name)?|reference")
_NOT_STEEL = re.compile(
    r"concret|beton|béton|hormig|calcestr|precast|timber|wood|madeira|madera|holz|hout|glulam|masonry|brick"
    r"|alvenaria|alumin|glass|vidro|grout|\bC\d\d/\d\d\b|^C-?\d\d$|\bGL\d\d",
    re.IGNORECASE,
)
_STEEL = re.compile(
    r"steel|\ba[cç]o\b|stahl|staal|acero|acier|acciaio|\b(S[2-4]\d\d|A-?(36|572|992))", re.IGNORECASE
)


class Property(NamedTuple):
    set_name: str
    name: str
    # The name in lower case, letters only.
    key: str
    entity: Entity

    @property
    def value(self) -> object:
        with suppress(*MALFORMED):
            held = self.entity[2]
            return (held[0] if isinstance(held, tuple) else held).wrappedValue
        return None


def is_other_material(name: str) -> bool:
    return bool(_NOT_STEEL.search(name)) and not _STEEL.search(name)


def is_steel(name: str) -> bool:
    return bool(_STEEL.search(name)) and not _NOT_STEEL.search(name)


class Labels:
    """Everything is looked up by STEP id: GlobalIds repeat in real models."""

    def __init__(self, model: IfcModel) -> None:
        self.force_unit = in_si(model.unit("FORCEUNIT")) or 1.0
        self._types = dict(_related(model, "IfcRelDefinesByType"))
        self._materials = dict(_related(model, "IfcRelAssociatesMaterial"))
        self._parents = dict(_related(model, "IfcRelContainedInSpatialStructure"))
        wholes = dict(_related(model, "IfcRelAggregates", many=5, one=4))
        self._parents = wholes | self._parents
        self.wholes = {part: whole.id() for part, whole in wholes.items()}
        self._sets: dict[int, list[Entity]] = defaultdict(list)
        for step_id, definition in _related(model, "IfcRelDefinesByProperties"):
            self._sets[step_id].append(definition)
        self._material_names: dict[int, str] = {}
        self._properties: dict[int, list[Property]] = {}

    def associated_material(self, step_id: int) -> str:
        material = self._material(step_id)
        if material is None:
            return ""
        if material.id() not in self._material_names:
            self._material_names[material.id()] = " | ".join(dict.fromkeys(_material_names(material)))
        return self._material_names[material.id()]

    def material(self, step_id: int) -> str:
        """A bare "Steel" names no grade, so the property sets are asked as well."""
        name = self.associated_material(step_id)
        if any(letter.isdigit() for letter in name):
            return name
        stated = self._texts(step_id, _GRADE)
        return next((text for text in stated if re.search(r"\d", text)), name or "".join(stated[:1]))

    def bolt_grade(self, entity: Entity) -> str:
        step_id = entity.id()
        texts = [*self._texts(step_id, _BOLT_GRADE), self.associated_material(step_id)]
        texts += [words(entity, 2), words(entity, 3), words(entity, 4), words(self._types.get(step_id), 2)]
        return " | ".join(dict.fromkeys(filter(None, texts)))

    def profile_names(self, entity: Entity) -> Iterator[str]:
        """The texts in which exporters put the name of a section."""
        step_id = entity.id()
        with suppress(*MALFORMED):
            material = self._material(step_id)
            profiles = getattr(material, "ForProfileSet", material)
            yield words(profiles.MaterialProfiles[0].Profile, "ProfileName")  # type: ignore[union-attr]
        yield from (words(entity, 3), words(entity, 4), words(self._types.get(step_id), 2))
        yield from self._texts(step_id, _PROFILE)
        yield words(entity, 2)

    def storey(self, step_id: int) -> str:
        seen = set()
        while step_id not in seen and (parent := self._parents.get(step_id)) is not None:
            if parent.is_a() == "IfcBuildingStorey":
                return words(parent, 2)
            seen.add(step_id)
            step_id = parent.id()
        return ""

    def properties(self, step_id: int) -> Iterator[Property]:
        """The product's own first, then its type's."""
        definitions = self._sets.get(step_id, [])
        if (product_type := self._types.get(step_id)) is not None:
            with suppress(*MALFORMED):
                definitions = [*definitions, *(product_type[5] or ())]
        for definition in definitions:
            if definition.id() not in self._properties or not definition.id():
                self._properties[definition.id()] = list(_read_set(definition))
            yield from self._properties[definition.id()]

    def wanted(self, step_id: int, names: Sequence[str]) -> dict[str, str | float]:
        """`Name` or `Pset.Name`, in any case. Forces come in kN."""
        found: dict[str, str | float] = {}
        asked = {name.casefold(): name for name in names}
        for held in self.properties(step_id) if asked else ():
            for spelling in (f"{held.set_name}.{held.name}".casefold(), held.name.casefold()):
                if spelling in asked and (value := held.value) is not None:
                    found.setdefault(asked[spelling], self._plain(held, value))
        return found

    def _plain(self, held: Property, value: object) -> str | float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return str(value)
        with suppress(*MALFORMED):
            if held.entity[2].is_a() == "IfcForceMeasure":
                return value * (in_si(held.entity[3]) or self.force_unit) / 1000
        return float(value)

    def _material(self, step_id: int) -> Entity | None:
        material = self._materials.get(step_id)
        if material is None and step_id in self._types:
            return self._materials.get(self._types[step_id].id())
        return material

    def _texts(self, step_id: int, pattern: re.Pattern[str]) -> list[str]:
        values = (held.value for held in self.properties(step_id) if pattern.fullmatch(held.key))
        return [str(v).strip() for v in values if isinstance(v, str | float) and str(v).strip()]


def _related(model: IfcModel, name: str, many: int = 4, one: int = 5) -> Iterator[tuple[int, Entity]]:
    for relation in model.all(name):
        with suppress(*MALFORMED):
            target = relation[one]
            for each in target if isinstance(target, tuple) else (target,):
                each.id()
                yield from ((product.id(), each) for product in relation[many])


def _read_set(definition: Entity) -> Iterator[Property]:
    with suppress(*MALFORMED):
        if definition.is_a() == "IfcPropertySetDefinitionSet":
            for inner in definition.wrappedValue:
                yield from _read_set(inner)
        elif definition.is_a() == "IfcPropertySet":
            set_name = words(definition, 2)
            for entity in definition[4]:
                name = words(entity, 0)
                yield Property(set_name, name, "".join(filter(str.isalpha, name.lower())), entity)


def _material_names(material: Entity, depth: int = 0) -> Iterator[str]:
    """Through usages, sets, lists, layers, profiles and constituents, down to the materials."""
    if material.is_a() == "IfcMaterial":
        yield from filter(None, [words(material, 0)])
    elif material.is_a().startswith("IfcMaterial") and depth < 4:
        with suppress(*MALFORMED):
            for value in material:
                for inner in value if isinstance(value, tuple) else (value,):
                    if hasattr(inner, "is_a"):
                        yield from _material_names(inner, depth + 1)
