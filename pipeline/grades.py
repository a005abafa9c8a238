"""Which grade each part has: the user's override, the weakest that the model gives, or a default for plain steel."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..engine.codes import Code
from ..engine.core.text import Text
from ..engine.steel.european_grades import next_grade
from ..engine.steel.grades import bolts_in, grades_of, shear_share, steels_in
from ..extract.ifc.material_words import names_steel, plain
from ..extract.survey import Material, Strength
from .material_names import casts_doubt, is_neutral_category, is_placeholder, is_recognised
from .settings import Settings

# The joint-file keys of a material: grade, fu, and fy for steel or threads_excluded for bolts.
Keys = dict[str, Any]

# More different bolt names than this, with no grade in any, are piece marks and not worth quoting.
_MOST_QUOTED = 20
# A stated strength this near to the grade's is the grade's, converted: 36 ksi is 248 MPa.
_ROUNDING = 0.99
# Of fu to fy, for a steel that states only one. The weak steels in use have more.
_MOST_HARDENING = 1.5
# Of fy to fu: that of classes 3.6 to 6.6.
_LEAST_BOLT_YIELD = 0.6
PARTS = {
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
_WEAKER = Text(
    "Grade of the {part}: of {grades}, the weaker counts ({strengths} MPa).",
    "Especificação ({part}): entre {grades}, vale a mais fraca ({strengths} MPa).",
)
_STATED = Text(
    "Grade of the {part}: the model states {stated}, so {strengths} MPa is used.",
    "Especificação ({part}): o modelo informa {stated}; adotado {strengths} MPa.",
)
_HELD_TO = Text(
    "Grade of the {part}: the model states strengths but names no grade, so they are held to those of {grade}.",
    "Especificação ({part}): o modelo informa resistências, mas não o aço; elas ficam limitadas às do {grade}.",
)
_UNRECOGNISED = Text(
    'The material "{material}" of the {part} is not a known grade of structural steel. If it is one, add it to'
    " [aliases] or [grades] in the settings.",
    'O material "{material}" ({part}) não é um aço estrutural conhecido. Se for, inclua-o em [aliases] ou'
    " [grades] nas configurações.",
)
_IMPLAUSIBLE = Text(
    'The model states "{material}" for the {part}, which no structural steel has. Mend it, or add that text to'
    " [aliases] in the settings.",
    'O modelo informa "{material}" ({part}), valor que nenhum aço estrutural tem. Corrija-o, ou inclua esse texto'
    " em [aliases] nas configurações.",
)


@dataclass(frozen=True, slots=True)
class Graded:
    """The joint-file keys of a part's material or, with none, the reasons."""

    keys: Keys = field(default_factory=dict)
    assumptions: tuple[Text, ...] = ()
    reasons: tuple[Text, ...] = ()
    is_default: bool = False
    # All the grades that were weighed.
    names: tuple[str, ...] = ()
    # The model's texts that the reasons quote. An alias for each settles them.
    unknown: tuple[str, ...] = ()


def grade_of(
    part: str, material: Material, override: str | None, settings: Settings, code: Code, diameter: float = 0.0
) -> Graded:
    grader = _Grader(part, settings, code, diameter)
    if override:
        keys = grader.named(override)[0]
        return Graded(keys, (_OVERRIDDEN.format(part=PARTS[part], grade=keys["grade"]),))
    return grader.grade(material)


def weakest(grades: Sequence[Keys], code: Code) -> Keys:
    """Under the name of the one that yields or shears first, but with the least fy and the least fu."""

    def shear(keys: Keys) -> float:
        return keys["fu"] * (shear_share(keys["grade"], keys["fu"]) if code.method else 1.0)

    first = min(grades, key=lambda keys: (keys.get("fy") or shear(keys), keys["fu"]))
    keys = dict(first)
    for key in keys.keys() & {"fu", "threads_excluded"}:
        keys[key] = min(grade.get(key, False) for grade in grades)
    if "fy" not in keys and shear(keys) > shear(first):
        # Lowered to 800 MPa, a bolt of no known class would count as an 8.8.
        keys["fu"] *= shear(first) / shear(keys)
    return keys


def weaker_of(part: str, grades: Sequence[Keys], code: Code) -> list[Text]:
    """The statement that the weaker counts, if they differ."""
    shares = {shear_share(x["grade"], x["fu"]) for x in grades} if code.method and part == "bolts" else ()
    if len({(grade.get("fy"), grade["fu"]) for grade in grades}) < 2 and len(shares) < 2:
        return []
    names = ", ".join(dict.fromkeys(grade["grade"] for grade in grades))
    return [_WEAKER.format(part=PARTS[part], grades=names, strengths=_strengths(weakest(grades, code)))]


def bolt_spellings(materials: Iterable[Material], settings: Settings, code: Code) -> dict[Material, Material]:
    """One material for all those that give the same grade. Some exporters name each bolt differently."""
    spellings: dict[Material, Material] = {}
    firsts: dict[str, Material] = {}
    gradeless = []
    nothing = grade_of("bolts", Material(), None, settings, code).keys
    for material in sorted(set(materials), key=repr):
        # A grade's strength may change with the diameter, and with it the weaker of two that a text names.
        small, large = (grade_of("bolts", material, None, settings, code, d) for d in (12.0, 36.0))
        spellings[material] = firsts.setdefault(repr((small, large)), material)
        gradeless += [material] * (small.is_default and small.keys == nothing)
    return spellings | dict.fromkeys(gradeless if len(gradeless) > _MOST_QUOTED else (), Material())


class _Grader:
    def __init__(self, part: str, settings: Settings, code: Code, diameter: float) -> None:
        self._part, self._settings, self._code, self._diameter = part, settings, code, diameter
        self._is_bolt = part == "bolts"

    def named(self, name: str) -> list[Keys]:
        """The user's own grade of that name, or the known ones in it; the weakest first."""
        own = self._settings.grades.get(name)
        if own and (self._is_bolt or own.fy):
            return [{"grade": name, "fu": own.fu} | ({} if self._is_bolt else {"fy": own.fy})]
        found = self._known(name)
        return found and [weakest(found, self._code)]

    def grade(self, material: Material) -> Graded:
        aliased, said, material = self._aliased(material)
        # A bolt's name is where exporters put its grade. A member's may only weaken it.
        told = [*material.names, *(material.mentions if self._is_bolt else ())]
        grades = aliased + self._known(" | ".join(told))
        if doubts := dict(self._doubts(material, is_graded=bool(grades))):
            reasons = (why.format(material=text, part=PARTS[self._part]) for text, why in doubts.items())
            return Graded(reasons=tuple(reasons), unknown=tuple(doubts))
        default = [] if grades else [self._default()]
        certain = _least(strength for strength in material.strengths if strength.is_certain)
        least = _least(material.strengths)
        grades = [_narrowed(grade, least) for grade in grades]
        hints = [_narrowed(hint, least) for hint in self._hints(material)]
        # Stated strengths replace a default's, but only lower a named grade's.
        bases = grades or [default[0] | {key: x for key, x in certain.items() if x > default[0].get(key, x)}]
        keys = weakest([_lowered(grade, least) for grade in (*bases, *hints)], self._code)
        is_default = bool(default) and not default[0].keys() & {"fy", "fu"} <= certain.keys()
        said += [self._why_default(default[0], material)] if is_default else []
        named = [*grades, *default * is_default, *hints]
        said += weaker_of(self._part, named, self._code)
        names = [grade["grade"] for grade in named]
        if self._code.method and least and not (grades or self._is_bolt) and (like := next_grade(keys["fy"])):
            keys["fu"] = min(keys["fu"], self._known(like)[0]["fu"])
            names.append(like)
            said.append(_HELD_TO.format(part=PARTS[self._part], grade=like))
        if least and (not named or keys != weakest(named, self._code)):
            stated = ", ".join(strength.text for strength in material.strengths)
            said.append(_STATED.format(part=PARTS[self._part], stated=stated, strengths=_strengths(keys)))
            keys |= {} if grades else {"grade": _strengths(keys).en}
        return Graded(keys, tuple(said), is_default=is_default, names=tuple(names))

    def _known(self, text: str) -> list[Keys]:
        if self._is_bolt:
            bolts = bolts_in(text, self._diameter, self._code)
            return [{"grade": b.name, "fu": b.fu, "threads_excluded": b.threads_excluded} for b in bolts]
        return [{"grade": s.name, "fy": float(s.fy), "fu": float(s.fu)} for s in steels_in(text, self._code)]

    def _aliased(self, material: Material) -> tuple[list[Keys], list[Text], Material]:
        """The grades that the settings give to texts of the model, their statements, and the texts that remain."""
        settings, grades, said, covered = self._settings, [], [], set()
        if not (settings.aliases or settings.grades):
            return [], [], material
        texts = {
            *material.names,
            *material.categories,
            *material.mentions,
            *(s.text for s in material.strengths),
        }
        spelt = {plain(piece) for text in texts for piece in (text, *text.split(" | "))}
        for spelling, name in (*settings.aliases.items(), *((name, name) for name in settings.grades)):
            pieces = set(map(plain, spelling.split(" | ")))
            if not pieces <= spelt or pieces <= covered:
                continue
            if not (found := self.named(name)) and self._is_bolt:
                # The bolt is said to be of a steel that has an alias.
                renamed = (name if plain(text) in pieces else text for text in material.names)
                material = material._replace(names=tuple(renamed))
            elif found:
                grades += found
                said.append(
                    _ALIASED.format(part=PARTS[self._part], grade=found[0]["grade"], material=spelling)
                )
                covered |= pieces

        def remains(text: str) -> bool:
            # Tekla repeats the material "STEEL/S235JR" as the grade "S235JR".
            return not any(plain(text) == piece or piece.endswith(f"/{plain(text)}") for piece in covered)

        names, categories, mentions = (tuple(filter(remains, column)) for column in material[:3])
        strengths = tuple(strength for strength in material.strengths if remains(strength.text))
        return grades, said, Material(names, categories, mentions, strengths)

    def _doubts(self, material: Material, is_graded: bool) -> Iterator[tuple[str, Text]]:
        is_bolt, names, code = self._is_bolt, material.names, self._code
        steels = steels_in(" | ".join(names), code)
        is_steel = is_graded or any(map(names_steel, names))
        is_named = is_graded or not all(map(is_placeholder, names))
        unknown = [x for x in names if not is_recognised(x, steels, is_bolt, is_graded or bool(steels), code)]
        unknown += [
            x for x in material.categories if not is_neutral_category(x, is_steel or bool(unknown), code)
        ]
        unknown += [x for x in material.mentions if casts_doubt(x, is_bolt, is_graded, is_named, code)]
        yield from ((text, _UNRECOGNISED) for text in unknown)
        least = _least(material.strengths)
        for strength in material.strengths:
            is_over = strength.key == "fy" and least.get("fy", 0.0) > least.get("fu", float("inf"))
            if not unknown and (strength.megapascals is None or is_over):
                yield strength.text, _IMPLAUSIBLE

    def _default(self) -> Keys:
        fallback = self._code.default_bolts if self._is_bolt else self._code.default_steel
        return self.named(self._settings.defaults.of(self._part) or fallback)[0]

    def _why_default(self, default: Keys, material: Material) -> Text:
        quoted = " | ".join(material.names + material.mentions if self._is_bolt else material.names)
        why = _NOT_A_GRADE.format(material=quoted) if quoted else _NONE_GIVEN
        statement = _FROM_SETTINGS if self._settings.defaults.of(self._part) else _ASSUMED
        return statement.format(part=PARTS[self._part], grade=default["grade"], why=why, key=self._part)

    def _hints(self, material: Material) -> list[Keys]:
        """Grades that can lower a strength, but not raise it. A bolt is no stronger than a steel it is made of."""
        if self._is_bolt:
            return [
                {"grade": s.name, "fu": float(s.fu)}
                for s in steels_in(" | ".join(material.names), self._code)
            ]
        return self._known(" | ".join(material.mentions))


def _narrowed(grade: Keys, stated: dict[str, float]) -> Keys:
    """Stated strengths tell which grade of a bare specification is meant."""
    for steel in grades_of(grade["grade"]):
        if "fy" in stated and _ROUNDING <= stated.get("fu", 0.0) / steel.fu <= 1 / _ROUNDING:
            return {"grade": steel.name, "fy": float(steel.fy), "fu": float(steel.fu)}
    return grade


def _lowered(grade: Keys, stated: dict[str, float]) -> Keys:
    """A steel that is weaker than its grade in one strength is so in the other, if it does not state that too."""
    fy, fu = grade.get("fy", _LEAST_BOLT_YIELD * grade["fu"]), grade["fu"]
    implied = {}
    if stated.get("fy", fy) < _ROUNDING * fy:
        implied["fu"] = round(stated["fy"] * (min(fu / fy, _MOST_HARDENING) if "fy" in grade else fu / fy))
    if stated.get("fu", fu) < _ROUNDING * fu:
        implied["fy"] = round(stated["fu"] * fy / fu)
    least = implied | stated
    keys = grade | {key: float(x) for key, x in least.items() if key in grade and x < _ROUNDING * grade[key]}
    return keys | ({"fy": min(keys["fy"], keys["fu"])} if "fy" in keys else {})


def _strengths(keys: Keys) -> Text:
    listed = [f"{key} = {keys[key]:g}" for key in ("fy", "fu") if key in keys]
    return Text(", ".join(listed), "; ".join(listed).replace(".", ","))


def _least(strengths: Iterable[Strength]) -> dict[str, float]:
    usable = sorted(((s.megapascals, s.key) for s in strengths if s.megapascals), reverse=True)
    return {key: value for value, key in usable}
