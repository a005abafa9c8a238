"""The yield and tensile strengths that a model states, in MPa."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Literal

from ...engine.codes.aisc360_22 import KSI
from ...engine.steel.materials import STRONGEST, WEAKEST
from ..survey import Strength
from .entities import MALFORMED, Entity, in_si
from .material_words import plain
from .properties import Property

Key = Literal["fy", "fu"]

_UNITS = {"mpa": 1.0, "n/mm": 1.0, "kpa": 1e-3, "gpa": 1e3, "pa": 1e-6, "ksi": KSI, "psi": KSI / 1e3}
_UNITS |= {"kn/cm": 10.0, "kn/m": 1e-3, "kgf/cm": 0.0980665, "kgf/mm": 9.80665}
_QUANTITY = rf"(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?) ?(?:({'|'.join(_UNITS)})2?(?![a-z]))?"
IN_NAME = re.compile(rf"(?<![a-z])(f[yu])k? ?[=:]? ?{_QUANTITY}")
_STRENGTH = r"(stress|strength|point|limit)"
_NAMES: dict[Key, re.Pattern[str]] = {
    "fy": re.compile(
        rf"(minimum|min|steel)?yield{_STRENGTH}?(fy)?|(tensao|limite|resistencia)?(de|ao)?escoamento(fy)?"
        r"|streckgrenze|limiteelastico"
    ),
    "fu": re.compile(
        rf"(minimum|min|steel)?(ultimate|tensile|ultimatetensile){_STRENGTH}(fu)?|zugfestigkeit"
        r"|(tensao|limite|resistencia)(de|a)?(ruptura|ultima|tracao|resistencia)(fu)?"
    ),
}
_SYMBOL = re.compile(r"(f[yu])[kb]?(mpa|ksi)?")
_OF_MATERIAL = re.compile(r"material|steel|\baco\b|strength|resistencia")
_NUMBERS = ("IfcReal", "IfcInteger", "IfcNumericMeasure", "IfcLabel", "IfcText", "IfcIdentifier")


def strengths_among(properties: Sequence[Property], pascals: float) -> Iterator[Strength]:
    """`pascals` is the model's unit of pressure."""
    symbols = {found[1] for held in properties if (found := _SYMBOL.fullmatch(held.key))}
    for held in properties:
        bare = held.key.removesuffix("mpa").removesuffix("ksi")
        key: Key | None = next((key for key, name in _NAMES.items() if name.fullmatch(bare)), None)
        if key is None and not _SYMBOL.fullmatch(held.key):
            continue
        is_pressure, unit = _measure(held.entity)
        # "Fy" is as often a force.
        is_stress = (
            is_pressure or len(symbols) > 1 or bare != held.key or _OF_MATERIAL.search(plain(held.set_name))
        )
        if is_pressure is None or not (key or is_stress):
            continue
        key = key or _key(held.key)
        for value in held.values:
            if is_pressure and not isinstance(value, str):
                yield from stated(key, held.name, value, (in_si(unit) or pascals) / 1e6)
            elif found := re.search(_QUANTITY, plain(str(value))):
                size = _UNITS.get(found[2] or held.key.removeprefix(bare))
                yield from stated(key, held.name, float(found[1].replace(",", ".")), size)


def strengths_in(name: str) -> Iterator[Strength]:
    """As in "Steel fy=36 fu=58"."""
    for symbol, number, unit in IN_NAME.findall(plain(name)):
        yield from stated(_key(symbol), symbol, float(number.replace(",", ".")), _UNITS.get(unit))


def stated(key: Key, name: str, value: object, unit: float | None) -> Iterator[Strength]:
    """`unit` is in MPa, if the model gives one. Exporters write 0 for a strength that they do not know."""
    if isinstance(value, bool) or not isinstance(value, int | float) or not value:
        return
    # MPa, kPa and Pa are often written under another's name. They lie too far apart to be confused.
    sizes = (unit, 1.0, 1e-3, 1e-6) if unit else (1.0, 1e-3, 1e-6, KSI)
    size = next((size for size in sizes if WEAKEST <= value * size <= STRONGEST), None)
    is_certain = size == (unit or 1.0)
    yield Strength(key, size and round(value * size, 1), f"{name} = {value:g}", is_certain)


def _key(symbol: str) -> Key:
    return "fy" if symbol.startswith("fy") else "fu"


def _measure(entity: Entity) -> tuple[bool | None, Entity | None]:
    """Whether a property's value is a pressure (None if it is a measure of something else), and its own unit."""
    with suppress(*MALFORMED):
        kind = entity[2].is_a()
        if kind in ("IfcPressureMeasure", "IfcPlanarForceMeasure", "IfcModulusOfElasticityMeasure"):
            return True, entity.Unit
        return False if kind in _NUMBERS else None, None
    return False, None
