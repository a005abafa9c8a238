"""Which grade each part has: the user's override, the model's, the user's default, or the weakest in common use."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ..engine.codes import Code
from ..engine.core.text import Text
from ..engine.steel.grades import find_bolt, find_steel
from .settings import Settings

_FALLBACK_STEEL, _FALLBACK_BOLT = "A36", "A307"
# "SAE 1020" names a grade that may be weaker than any default; "Steel" names none.
_NAMES_A_GRADE = re.compile(r"\d\d")
# More different bolt names than this, with no grade in any, are piece marks and not worth quoting.
_MOST_QUOTED = 20
_PARTS = {
    "beam": Text("beam", "viga"),
    "support": Text("support", "apoio"),
    "angle": Text("angles", "cantoneiras"),
    "plate": Text("plates", "chapas"),
    "bolts": Text("bolts", "parafusos"),
}
_OVERRIDDEN = Text(
    "Grade of the {part}: {grade}, from an override in the settings.",
    "Especificação ({part}): {grade}, imposta nas configurações.",
)
_ALIASED = Text(
    'Grade of the {part}: {grade}, the alias of "{material}" in the settings.',
    'Especificação ({part}): {grade}, equivalente de "{material}" nas configurações.',
)
_FROM_SETTINGS = Text(
    "Grade of the {part}: {grade}, the default in the settings. {why}",
    "Especificação ({part}): {grade}, o padrão das configurações. {why}",
)
_ASSUMED = Text(
    "Grade of the {part}: {grade} is assumed. {why} Set defaults.{key} or an alias to change it.",
    "Especificação ({part}): admitido {grade}. {why} Defina defaults.{key} ou um alias para alterar.",
)
_NONE_GIVEN = Text("The model gives none.", "O modelo não informa nenhuma.")
_NOT_A_GRADE = Text(
    'The model says "{material}", which is not a known grade.',
    'O modelo informa "{material}", que não é uma especificação conhecida.',
)
_UNKNOWN_STEEL = Text(
    'The steel "{material}" of the {part} is not a known grade. Add it to [aliases] or [grades] in the settings.',
    'O aço "{material}" ({part}) não é conhecido. Inclua-o em [aliases] ou [grades] nas configurações.',
)


@dataclass(frozen=True, slots=True)
class Graded:
    """The joint-file keys of a part's material or, with none, the reason."""

    keys: dict[str, str | float | bool] = field(default_factory=dict)
    assumption: Text | None = None
    reason: Text | None = None
    is_default: bool = False


def grade_of(
    part: str, material: str, override: str | None, settings: Settings, code: Code, diameter: float = 0.0
) -> Graded:
    """`material` is the model's text; a bolt's may join several with " | "."""

    def keys(name: str) -> dict[str, str | float | bool]:
        own = settings.grades.get(name)
        if part == "bolts":
            if own:
                return {"grade": name, "fu": own.fu}
            bolt = find_bolt(name, diameter, code)
            return (
                {"grade": bolt.name, "fu": bolt.fu, "threads_excluded": bolt.threads_excluded} if bolt else {}
            )
        if own and own.fy:
            return {"grade": name, "fy": own.fy, "fu": own.fu}
        steel = find_steel(name)
        return {"grade": steel.name, "fy": float(steel.fy), "fu": float(steel.fu)} if steel else {}

    def graded(name: str, statement: Text, **words: object) -> Graded:
        found = keys(name)
        return Graded(found, statement.format(part=_PARTS[part], grade=found["grade"], **words))

    if override:
        return graded(override, _OVERRIDDEN)
    spellings = {_plain(piece) for piece in (material, *material.split(" | "))}
    for spelling, name in (*settings.aliases.items(), *((name, name) for name in settings.grades)):
        if _plain(spelling) in spellings and keys(name):
            return graded(name, _ALIASED, material=spelling)
    if found := keys(material):
        return Graded(found)
    if part != "bolts" and _NAMES_A_GRADE.search(material):
        return Graded(reason=_UNKNOWN_STEEL.format(material=material, part=_PARTS[part]))
    why = _NOT_A_GRADE.format(material=material) if material.strip() else _NONE_GIVEN
    if default := settings.defaults.of(part):
        return replace(graded(default, _FROM_SETTINGS, why=why), is_default=True)
    fallback = _FALLBACK_BOLT if part == "bolts" else _FALLBACK_STEEL
    return replace(graded(fallback, _ASSUMED, why=why, key=part), is_default=True)


def bolt_spellings(materials: Iterable[str], settings: Settings, code: Code) -> dict[str, str]:
    """One text for all those that give the same grade. Some exporters name each bolt differently."""
    spellings: dict[str, str] = {}
    firsts: dict[str, str] = {}
    gradeless = []
    for material in sorted(set(materials)):
        # A grade's strength may change with the diameter, and with it the weaker of two that a text names.
        small, large = (grade_of("bolts", material, None, settings, code, d) for d in (12.0, 36.0))
        spellings[material] = firsts.setdefault(repr((small, large)), material)
        gradeless += [material] * small.is_default
    return spellings | dict.fromkeys(gradeless if len(gradeless) > _MOST_QUOTED else (), "")


def _plain(text: str) -> str:
    return " ".join(text.casefold().split())
