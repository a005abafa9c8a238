"""The properties of products and of their types."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from .entities import MALFORMED, Entity, IfcModel, words
from .material_words import plain
from .relations import all_related


class Property(NamedTuple):
    set_name: str
    name: str
    # The name in lower case, letters only and without accents.
    key: str
    entity: Entity

    @property
    def values(self) -> list[object]:
        """An enumeration, a list or a range has several."""
        with suppress(*MALFORMED):
            is_range = self.entity.is_a() == "IfcPropertyBoundedValue"
            held = (self.entity[2], self.entity[3]) if is_range else self.entity[2]
            values = [
                getattr(each, "wrappedValue", each) for each in (held if isinstance(held, tuple) else [held])
            ]
            return [value for value in values if isinstance(value, str | int | float)]
        return []

    @property
    def value(self) -> object:
        return next(iter(self.values), None)

    @property
    def texts(self) -> list[str]:
        """A bolt's class may be stored as the number 8.8."""
        return [text for v in self.values if isinstance(v, str | float) and (text := str(v).strip())]


class Properties:
    def __init__(self, model: IfcModel, types: Mapping[int, Entity]) -> None:
        self._types = types
        self._sets = all_related(model, "IfcRelDefinesByProperties")
        self._read: dict[int, list[Property]] = {}

    def sets(self, step_id: int) -> list[Entity]:
        """The product's own first, then its type's."""
        definitions = self._sets.get(step_id, [])
        if (product_type := self._types.get(step_id)) is not None:
            with suppress(*MALFORMED):
                return [*definitions, *(product_type[5] or ())]
        return definitions

    def of(self, step_id: int) -> Iterator[Property]:
        for definition in self.sets(step_id):
            yield from self.within(definition)

    def within(self, definition: Entity) -> list[Property]:
        if definition.id() not in self._read or not definition.id():
            self._read[definition.id()] = list(_read_set(definition))
        return self._read[definition.id()]


def named(set_name: str, entities: Iterable[Entity]) -> Iterator[Property]:
    for entity in entities:
        name = words(entity, 0)
        if entity.is_a() == "IfcComplexProperty":
            yield from named(set_name, entity[3] or ())
        else:
            yield Property(set_name, name, "".join(filter(str.isalpha, plain(name))), entity)


def _read_set(definition: Entity) -> Iterator[Property]:
    with suppress(*MALFORMED):
        if definition.is_a() == "IfcPropertySetDefinitionSet":
            for inner in definition.wrappedValue:
                yield from _read_set(inner)
        elif definition.is_a() == "IfcPropertySet":
            yield from named(words(definition, 2), definition[4])
