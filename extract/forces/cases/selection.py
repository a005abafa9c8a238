"""Which rows are design forces: combinations, not the load cases and mode shapes beside them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from itertools import compress

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..questions import Question
from ..settings import Cases
from ..table import Flags, Indices
from ..tables.columns import Body, Labels
from ..words import folded, keyword, like_any, listed

# The case of a row that names none.
UNNAMED = "design"

_ONLY_MODE_SHAPES = Text(
    "it holds only mode shapes, no load combination", "só há modos de vibração, sem combinação de ações"
)
_LEAVES_NO_CASE = Text(
    "[forces.cases] in the settings leaves no case to check",
    "[forces.cases], nas configurações, não deixa nenhum caso a verificar",
)
_NOTHING_TO_CHECK = Question(
    "{file}: {cause}. Its cases are: {names}.",
    "{file}: {cause}. Seus casos são: {names}.",
    topic="cases",
)


class Kind(IntEnum):
    UNKNOWN = 0
    COMBINATION = 1
    SERVICE = 2
    LOAD_CASE = 3
    NONLINEAR = 4
    MODE = 5
    # A load case by its name alone.
    LOAD_NAME = 6
    # A load case with the name of a combination, as a second-order analysis needs.
    FACTORED = -1


_MODE_TYPE = re.compile("linmod(eigen|ritz|al)|modal.*|mode|modo|eigen.*|ritz|(lin)?buckling")
_MODE_NAME = re.compile(r"(modal|mode|modo)(eigen|ritz|mode)?\d*")
# A word for a combination; a factor before a load, not before a unit; a sum of loads, not a direction.
_COMBINED_NAME = re.compile(
    r"comb|(?<![a-z])(env(elope|oltoria|olvente)?|uls|elu|lrfd|u?dstls?|u?dcon)(?![a-z])"
    r"|(?<![\d.,])[0-2][.,]\d+ ?[*x(]? ?(?!k|tf|[cm]?m\b|psf|ft|[xyz]\b)[a-z]"
    r"|[a-z)]\d? ?\+ ?[\d.,]* ?(?!e?[xyz]|ecc|deg)[a-z]"
)
_LOAD_NAME = re.compile(
    r"(\d+ )?(load ?case \d+ ?)?((super ?)?dead|(roof )?live|wind|snow|self ?weight|seismic|quake|s?dl|ll|wl|sw|"
    r"eq|pp|cp|sc|peso proprio|(carga )?permanente|sobrecarga|vento|sismo)?( ?loads?)?[ _]?[-+]?([xyz]|\d+)?[-+]?"
)
_SERVICE_NAME = re.compile(r"servic|deflec|flecha|(?<![a-z])(sls|els|gzg|asd|u?dstld|u?dcmpd)(?![a-z])")
_ULTIMATE_NAME = re.compile(r"(?<![a-z])(uls|elu|lrfd)(?![a-z])")
_BOUND_NAME = re.compile(r"(.*?)[ _(-]*(?<![^\W\d_])(m[aá]x|m[ií]n)(?:imum|im[oa])?\.?\)?", re.IGNORECASE)

_REASONS = {
    Kind.SERVICE: Text("serviceability", "estado-limite de serviço"),
    Kind.LOAD_CASE: Text("load case", "caso de carga"),
    Kind.LOAD_NAME: Text("load case, by its name", "caso de carga, pelo nome"),
    Kind.NONLINEAR: Text("nonlinear load case", "caso de carga não linear"),
    Kind.MODE: Text("mode shape", "modo de vibração"),
}
_FILTERED = Text("left out by the settings", "excluído pelas configurações")
_NO_COMBINATION = Question(
    "No load combination was found. These load cases were taken as design forces, with no load factors: {names}.",
    "Nenhuma combinação (combination) foi encontrada. Estes casos de carga foram tomados como esforços de "
    "cálculo, sem coeficientes de ponderação: {names}.",
    topic="cases",
)
_UNTOLD = Question(
    "The table does not say which case is a load combination. These were taken as design forces: {names}.",
    "A tabela não diz quais casos são combinações (combination). Estes foram tomados como esforços de cálculo: "
    "{names}.",
    topic="cases",
)
_ONLY_SERVICE = Question(
    "These are serviceability (SLS) results, yet were taken as design forces: {names}. Export the ultimate ones.",
    "Estes resultados são de serviço (ELS), mas foram tomados como esforços de cálculo: {names}. Exporte os do ELU.",
    topic="cases",
)
_NONLINEAR_DROPPED = Question(
    "Nonlinear load cases were left out: {names}. If they are factored, list them in `include` under "
    "[forces.cases], with the other cases to check.",
    "Casos de carga não lineares foram excluídos: {names}. Se já estão majorados, liste-os em `include` em "
    "[forces.cases], com os demais casos a verificar.",
    topic="cases",
)
_DROPPED_BY_NAME = Question(
    "These cases were left out because their names are those of unfactored load cases: {names}.",
    "Estes casos foram excluídos porque têm nomes de casos de carga não majorados: {names}.",
    topic="cases",
)
_KEPT_BY_NAME = Text(
    "These load cases were checked as design forces, because their names are those of combinations: {names}.",
    "Estes casos de carga foram verificados como esforços de cálculo, porque têm nomes de combinações: {names}.",
)
_TYING_EXCLUDED = Text(
    "These cases are in both `exclude` and `tying` under [forces.cases], and were checked as tying: {names}.",
    "Estes casos estão em `exclude` e em `tying`, em [forces.cases], e foram verificados como amarração: {names}.",
)
_IDLE_PATTERN = Text(
    'The pattern "{pattern}" in forces.cases.{key} matches no case.',
    'O padrão "{pattern}" em forces.cases.{key} não corresponde a nenhum caso.',
)


@dataclass(frozen=True, slots=True)
class Choice:
    kept: Flags
    # The kept rows that are in tying cases.
    tying: Flags
    # The rows that were left out and are no mode shapes; and of those, the ones that the user left out.
    passed_over: Flags
    filtered: Flags
    dropped: dict[str, Text]
    # What every result that rests on this table must say.
    cautions: tuple[Text, ...]


def name_cases(body: Body) -> tuple[Labels, Indices]:
    """Each row's case, and its side of an envelope: 1 for Max, -1 for Min, otherwise 0."""
    cases = body.labels("case").renamed(lambda name: name or UNNAMED)
    side = body.labels("step").each(_side)
    # Older ETABS tables, and typed ones, put the side in the name: "ENV Max".
    split = {name: parts for name in cases.names if (parts := _BOUND_NAME.fullmatch(name))}
    sides = {(parts[1], _side(parts[2])) for parts in split.values()}
    stems = {
        name: parts[1] or "envelope"
        for name, parts in split.items()
        if (parts[1], -_side(parts[2])) in sides
        and (body.layout.program or not parts[1] or "env" in folded(parts[1]))
    }
    side = np.where(side, side, cases.each(lambda name: _side(split[name][2]) if name in stems else 0))
    return cases.renamed(lambda name: stems.get(name, name)), side


def _side(step: str) -> int:
    return {"max": 1, "min": -1}.get(keyword(step)[:3], 0)


def classify(body: Body, cases: Labels, declared: Mapping[str, Kind]) -> Indices:
    """Each row's Kind. `declared` refines the combinations by name."""
    types = body.labels("case_type")
    kinds = types.each(_kind_of_type)
    kinds[body.labels("step").each(lambda step: keyword(step) in ("mode", "modo"))] = Kind.MODE
    if body.layout.program or "station" in body.cells or "node" in body.cells:
        kinds = np.where(kinds, kinds, cases.each(_kind_of_name))
    elif not kinds.any() and all(_kind_of_name(name) == Kind.LOAD_NAME for name in cases.names):
        kinds[:] = Kind.LOAD_CASE
    else:
        # A plain table holds design forces by definition.
        kinds[kinds == Kind.UNKNOWN] = Kind.COMBINATION
    is_combined = cases.each(lambda name: _kind_of_name(name) == Kind.COMBINATION)
    # A spectrum's name may add up its directions.
    is_combined &= types.each(lambda text: "spec" not in keyword(text))
    kinds[is_combined & ((kinds == Kind.LOAD_CASE) | (kinds == Kind.NONLINEAR))] = Kind.FACTORED
    refined = cases.each(lambda name: declared.get(name, Kind.COMBINATION))
    return np.where(kinds == Kind.COMBINATION, refined, kinds)


def _kind_of_type(text: str) -> int:
    key = keyword(text)
    if "comb" in key or key.startswith(("env", "uls", "elu")):
        return Kind.COMBINATION
    if key.startswith(("sls", "els", "servic")):
        return Kind.SERVICE
    if _MODE_TYPE.fullmatch(key):
        return Kind.MODE
    if key.startswith("non"):
        return Kind.NONLINEAR
    # A type that is not understood must not cost a row.
    return Kind.LOAD_CASE if re.search("^lin|case|caso|static|estatic|spec|hist", key) else Kind.UNKNOWN


def _kind_of_name(name: str) -> int:
    words = folded(name)
    if _MODE_NAME.fullmatch(keyword(name)):
        return Kind.MODE
    if _COMBINED_NAME.search(words):
        return Kind.COMBINATION
    load = _LOAD_NAME.fullmatch(words)
    return Kind.LOAD_NAME if load and load[3] else Kind.UNKNOWN


def matching(names: tuple[str, ...], patterns: tuple[str, ...], key: str, warnings: list[Text]) -> Flags:
    """Which names match any pattern."""
    found = np.zeros(len(names), bool)
    for pattern in patterns:
        hits = np.array([like_any((pattern,), name) for name in names], bool)
        if not hits.any():
            warnings.append(_IDLE_PATTERN.format(pattern=pattern, key=key))
        found |= hits
    return found


def choose(cases: Labels, kinds: Indices, wanted: Cases, file: str, warnings: list[Text]) -> Choice:
    """Tying cases are always kept, and have no say in which of the others are the design cases."""

    def names(rows: Flags) -> tuple[str, ...]:
        return tuple(cases.names[code] for code in np.flatnonzero(np.bincount(cases.codes[rows])).tolist())

    excluded = matching(cases.names, wanted.exclude, "exclude", warnings)[cases.codes]
    allowed, tying = ~excluded, np.zeros(len(kinds), bool)
    if wanted.include:
        allowed &= matching(cases.names, wanted.include, "include", warnings)[cases.codes]
    if wanted.tying:
        loaded = names(kinds != Kind.MODE)
        named = set(compress(loaded, matching(loaded, wanted.tying, "tying", warnings)))
        tying = cases.each(named.__contains__) & (kinds != Kind.MODE)
    if both := names(tying & excluded):
        warnings.append(_TYING_EXCLUDED.format(names=listed(both)))
    kept = allowed & ~tying & (kinds != Kind.MODE)
    if not wanted.include:
        if (kept & (kinds == Kind.COMBINATION)).any():
            kept &= kinds <= Kind.COMBINATION
        elif (kept & (kinds == Kind.SERVICE)).any():
            kept &= kinds <= Kind.SERVICE
    if not (kept | tying).any():
        cause = _ONLY_MODE_SHAPES
        cause = cause if allowed.all() else _LEAVES_NO_CASE
        raise InputError(_NOTHING_TO_CHECK.format(file=file, cause=cause, names=listed(cases.names, 20)))

    left = ~(kept | tying)
    dropped = dict.fromkeys(names(left & ~allowed), _FILTERED)
    for kind, reason in _REASONS.items():
        dropped |= dict.fromkeys(names(allowed & left & (kinds == kind)), reason)
    for kind, warning in ((Kind.NONLINEAR, _NONLINEAR_DROPPED), (Kind.LOAD_NAME, _DROPPED_BY_NAME)):
        if left_out := names(allowed & left & (kinds == kind)):
            warnings.append(warning.format(names=listed(left_out)))
    if not wanted.include and (factored := names(kept & (kinds == Kind.FACTORED))):
        warnings.append(_KEPT_BY_NAME.format(names=listed(factored)))
    cautions, all_kept = [], names(kept)
    by_name = all_kept if all(map(_is_for_service, all_kept)) else ()
    if service := names(kept & (kinds == Kind.SERVICE)) or by_name:
        cautions.append(_ONLY_SERVICE.format(names=listed(service)))
    elif all_kept and not (kept & (kinds == Kind.COMBINATION)).any():
        caution = _UNTOLD if (kept & (kinds <= Kind.UNKNOWN)).any() else _NO_COMBINATION
        cautions.append(caution.format(names=listed(all_kept)))
    return Choice(~left, tying, left & (kinds != Kind.MODE), ~allowed, dropped, tuple(cautions))


def _is_for_service(name: str) -> bool:
    return bool(_SERVICE_NAME.search(folded(name))) and not _ULTIMATE_NAME.search(folded(name))
