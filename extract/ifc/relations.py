"""Reads the relations that tie many products to one type, material, property set or whole."""

from collections import defaultdict
from collections.abc import Iterator

from ...engine.core.text import Text
from .entities import MALFORMED, Entity, IfcModel

_NO_ENTITY = Text("relates something that is no entity", "relaciona algo que não é uma entidade")


def related(model: IfcModel, name: str, many: int = 4, one: int = 5) -> Iterator[tuple[int, Entity]]:
    """Each product's STEP id, with what it is tied to. A side that is unset ties nothing."""
    for relation in model.all(name):
        try:
            products, target = relation[many], relation[one]
            if products is None or target is None:
                continue
            ids = [product.id() for product in _listed(products)]
            targets = [each for each in _listed(target) if each.is_a()]
        except MALFORMED as error:
            raise model.damaged(relation, _NO_ENTITY) from error
        yield from ((step_id, each) for each in targets for step_id in ids)


def all_related(model: IfcModel, name: str) -> dict[int, list[Entity]]:
    found: dict[int, list[Entity]] = defaultdict(list)
    for step_id, target in related(model, name):
        found[step_id].append(target)
    return dict(found)


def _listed(value: Entity) -> tuple[Entity, ...]:
    return value if isinstance(value, tuple) else (value,)
