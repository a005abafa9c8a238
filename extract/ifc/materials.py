"""Gathers all that a model says of what a product is made of. Which of it counts is decided with the settings."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from ...engine.core.text import Text
from ..survey import Material
from .entities import MALFORMED, Entity, IfcModel, in_si, words
from .material_words import is_mark, is_steel, mentions_material, names_lookalike
from .properties import Properties, Property, named
from .relations import all_related
from .strengths import stated, strengths_among, strengths_in

_GRADE = (
    r"(steel|structural|part)?(material|grade|quality)(name|grade|estrutural)?"
    r"|(tipode|graudo)?aco|qualita|qualidade"
)
_BOLT_GRADE = r"bolt(material|grade|quality)(name)?|(bolt)?(strength|property)class|classederesistencia"
_NAMES = {False: re.compile(_GRADE), True: re.compile(f"{_GRADE}|{_BOLT_GRADE}")}
# These hold a grade in some exports, and a product standard or a colour's number in others.
_MENTIONS = {
    False: re.compile(r"(steel|material)?standard|description|descricao|especificacao"),
    True: re.compile(r"(bolt)?(standard|classe?)(name)?|especificacao"),
}
_FITTING = re.compile(r"(bolt|connection|joint|installation)(type|category)|tipodeligacao")
_FLAGS = {
    "slip-critical": re.compile(r"(is|bolt)?slip(critical|resistant)"),
    "preloaded": re.compile(r"(is|bolt)?pre(load|tension)ed"),
}
_DEEPEST = 4
_NOTHING = Material()

_NO_MATERIAL = Text("is given as a material, but is none", "consta como material, mas não é um material")


class Materials:
    def __init__(self, model: IfcModel, types: Mapping[int, Entity], properties: Properties) -> None:
        self._model, self._types, self._properties = model, types, properties
        self._pascals = in_si(model.unit("PRESSUREUNIT")) or 1.0
        self._associated = all_related(model, "IfcRelAssociatesMaterial")
        self._extras: dict[int, list[Entity]] = defaultdict(list)
        for extra in model.all("IfcMaterialProperties"):
            with suppress(*MALFORMED):
                self._extras[extra.Material.id()].append(extra)
        self._definitions: dict[int, Material] = {}
        self._sets: dict[tuple[int, bool], Material] = {}
        self._joined: dict[object, Material] = {}

    def associated(self, step_id: int) -> list[Entity]:
        """The product's own materials or, failing them, its type's."""
        return self._associated.get(step_id) or self._of_type(step_id)

    def names(self, step_id: int) -> list[str]:
        return [name for material in self.associated(step_id) for name in self._definition(material).names]

    def of(self, entity: Entity, is_bolt: bool) -> Material:
        step_id = entity.id()
        sources = [self._definition(m) for m in (*self._associated.get(step_id, ()), *self._of_type(step_id))]
        sources += [self._in_set(definition, is_bolt) for definition in self._properties.sets(step_id)]
        name, texts = words(entity, 2), [words(entity, 3), words(entity, 4)]
        if (product_type := self._types.get(step_id)) is not None:
            texts += [words(product_type, 2), words(product_type, 3)]
        if is_bolt:
            mentions = (name, *texts)
        else:
            mentions = tuple(filter(mentions_material, texts if is_mark(name) else [name, *texts]))
        key = (*sources, mentions)
        if key not in self._joined:
            self._joined[key] = _NOTHING.joined(*sources, Material(mentions=tuple(filter(None, mentions))))
        return self._joined[key]

    def _of_type(self, step_id: int) -> list[Entity]:
        product_type = self._types.get(step_id)
        return [] if product_type is None else self._associated.get(product_type.id(), [])

    def _definition(self, material: Entity) -> Material:
        if material.id() not in self._definitions:
            if not material.is_a().startswith("IfcMaterial"):
                raise self._model.damaged(material, _NO_MATERIAL)
            self._definitions[material.id()] = _NOTHING.joined(*self._within(material))
        return self._definitions[material.id()]

    def _within(self, material: Entity, depth: int = 0) -> Iterator[Material]:
        """Through usages, sets, lists, layers, profiles and constituents, down to the materials."""
        kind = material.is_a()
        if kind == "IfcMaterial":
            name, category = words(material, 0), words(material, "Category")
            yield Material(_some(name), _some(category), strengths=tuple(strengths_in(name)))
        elif not kind.startswith("IfcMaterial") or depth >= _DEEPEST:
            return
        labels = ("Description",) if kind == "IfcMaterial" else ("Name", "Description", "LayerSetName")
        yield Material(mentions=tuple(filter(mentions_material, (words(material, x) for x in labels))))
        yield from map(self._extra, self._extras.get(material.id(), ()))
        for value in material:
            for inner in value if isinstance(value, tuple) else (value,):
                if hasattr(inner, "is_a"):
                    yield from self._within(inner, depth + 1)

    def _extra(self, extra: Entity) -> Material:
        """Pset_MaterialSteel and its like, or what stood for them in IFC2X3."""
        if extra.is_a("IfcMechanicalSteelMaterialProperties"):
            unit = self._pascals / 1e6
            fy = stated("fy", "YieldStress", extra.YieldStress, unit)
            return Material(strengths=(*fy, *stated("fu", "UltimateStress", extra.UltimateStress, unit)))
        try:
            held = getattr(extra, "Properties", None) or getattr(extra, "ExtendedProperties", None) or ()
            return self._among(list(named("Material", held)), is_bolt=False)
        except MALFORMED as error:
            raise self._model.damaged(
                extra, Text("does not hold a list of properties", "não contém uma lista de propriedades")
            ) from error

    def _in_set(self, definition: Entity, is_bolt: bool) -> Material:
        key = (definition.id(), is_bolt)
        if key not in self._sets or not definition.id():
            self._sets[key] = self._among(self._properties.within(definition), is_bolt)
        return self._sets[key]

    def _among(self, properties: Sequence[Property], is_bolt: bool) -> Material:
        names, mentions = (
            tuple(text for held in properties if keys[is_bolt].fullmatch(held.key) for text in held.texts)
            for keys in (_NAMES, _MENTIONS)
        )
        strengths = (
            *strengths_among(properties, self._pascals),
            *(s for x in names for s in strengths_in(x)),
        )
        if is_bolt:
            return Material(names, (), mentions, strengths, tuple(_remarks(properties)))
        return Material(names, (), tuple(filter(mentions_material, mentions)), strengths)


def _remarks(properties: Sequence[Property]) -> Iterator[str]:
    for held in properties:
        if _FITTING.fullmatch(held.key):
            yield from held.texts
        elif str(held.value).lower() in ("true", "yes", "sim", "1"):
            yield from (remark for remark, flag in _FLAGS.items() if flag.fullmatch(held.key))


def inherited(material: Material, is_bolt: bool) -> Material:
    """An assembly's material, for a part that has none. It may weaken or bar the part, but not strengthen it."""
    if is_bolt:
        return Material(tuple(filter(names_lookalike, material.names)))
    grades = tuple(name for name in material.names if mentions_material(name) and is_steel(name))
    others = tuple(name for name in material.names if name not in grades)
    strengths = tuple(strength._replace(is_certain=False) for strength in material.strengths)
    return Material(others, material.categories, grades, strengths)


def _some(text: str) -> tuple[str, ...]:
    return (text,) if text else ()
