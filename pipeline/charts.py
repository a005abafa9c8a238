"""Standard connections for catalogue shapes, checked without loads."""

import math
import re
from collections.abc import Callable, Sequence
from typing import Any

from ..engine.core.errors import InputError, JointError
from ..engine.core.result import JointResult, parameters_of
from ..engine.core.text import Text, joined
from ..engine.joints.double_angle.standard import PRACTICES, standard_tables, web_room
from ..engine.steel.catalogue.shapes import AngleShape, FlangedShape
from ..engine.steel.sections import find_flanged, find_section, i_shapes_of
from .joints import check_joint
from .settings import Settings

# As in HE300A, the last letters of a series may follow the size.
_SIZE = re.compile(r"([A-Z]*)(\d*)([A-Z]*)")
_OTHER_LETTERS = {"UKB": "UB", "UKC": "UC"}
_NO_ROOM = Text(
    "{beam} on {support}: {room:g} mm of web is too little for two bolts{angle}.",
    "{beam} sobre {support}: {room:g} mm de alma não comportam dois parafusos{angle}.",
)
_IN_ANGLE = Text(", or {name} too small for them", ", ou a {name} é pequena demais para eles")
_REFUSED = Text(
    "{beam}: no standard connection can be laid out: {key}: {problem}.",
    "{beam}: não há ligação-padrão possível: {key}: {problem}.",
)
_UNBUILDABLE = Text(
    "{beam}: its standard connection cannot be built. {reason}.",
    "{beam}: sua ligação-padrão não pode ser executada. {reason}.",
)
_UNCHECKED = Text(
    "{beam} on {support}: its standard connection cannot be checked. {reason}",
    "{beam} sobre {support}: sua ligação-padrão não pode ser verificada. {reason}",
)
_UNKNOWN_SUPPORT = Text(
    'The support "{name}" is not in the catalogue. Use a name like W410x53 or IPE400.',
    'O apoio "{name}" não está no catálogo. Use um nome como W410x53 ou IPE400.',
)
_UNKNOWN_ANGLE = Text(
    'The angle "{name}" is not in the catalogue. Use a name like L3x1/4 or L90x90x8.',
    'A cantoneira "{name}" não está no catálogo. Use um nome como L3x1/4 ou L90x90x8.',
)
_UNKNOWN_SHAPE = Text(
    '"{name}" is not in the catalogue. Use a shape (W310x38.7, IPE300), a size (W310, UB406), '
    "a range of one series (W150-W410, HEA100-HEA300) or a series: {series}.",
    '"{name}" não está no catálogo. Use um perfil (W310x38.7, IPE300), um tamanho (W310, UB406), '
    "um intervalo de uma série (W150-W410, HEA100-HEA300) ou uma série: {series}.",
)


def standard_connections(
    names: Sequence[str],
    *,
    support: str | None = None,
    angle: str | None = None,
    code: str | None = None,
    settings: Settings | None = None,
    leave_out: Callable[[Text], None] | None = None,
) -> list[tuple[str, JointResult]]:
    """Each name is a shape (W310x38.7), a series (W310, IPE) or a range (W150-W410).

    Without `support`, each beam frames into one of its own size, which takes two copes.
    `leave_out` is told why a shape has no chart. Without it, or if no shape has one, that is an InputError.
    """
    girder, cleat = _i_shape(support or ""), find_section(angle or "")
    if support is not None and girder is None:
        raise InputError(_UNKNOWN_SUPPORT.format(name=support))
    if not isinstance(cleat, AngleShape) or (angle or "").lstrip().startswith("2"):
        cleat = None
    if angle is not None and cleat is None:
        raise InputError(_UNKNOWN_ANGLE.format(name=angle))
    settings, charts, reasons = settings or Settings(), [], []
    for shape in dict.fromkeys(shape for name in names for shape in _shapes(name)):
        found = _connection(shape, girder or shape, cleat, code or settings.code, settings)
        if isinstance(found, Text):
            reasons.append(found)
        else:
            charts.append((shape.name, found))
    if reasons and not (leave_out and charts):
        raise InputError(joined(reasons, "\n"))
    if leave_out:
        for reason in reasons:
            leave_out(reason)
    return charts


def _connection(
    beam: FlangedShape, support: FlangedShape, angle: AngleShape | None, code: str | None, settings: Settings
) -> JointResult | Text:
    """The first layout that can be built and checked, or what is wrong with the best."""
    reasons, names = [], {"beam": beam.name, "support": support.name}
    for tables in standard_tables(beam, support, angle):
        try:
            result = check_joint(_as_set(tables, settings), code=code)
        except JointError as error:
            reasons.append(_REFUSED.format(key=error.key, problem=error.problem, **names))
            continue
        if result.status == "no-forces":
            return result
        reason = _UNBUILDABLE if result.status == "fail" else _UNCHECKED
        reasons.append(reason.format(reason=result.reason, **names))
    in_angle = _IN_ANGLE.format(name=angle.name) if angle else ""
    return next(iter(reasons), _NO_ROOM.format(room=float(web_room(beam, support)), angle=in_angle, **names))


def _as_set(tables: dict[str, Any], settings: Settings) -> dict[str, Any]:
    """With the settings' default grades and national choices."""

    def grade(part: str) -> dict[str, Any]:
        name = settings.defaults.of(part)
        own = parameters_of(settings.grades[name]) if name in settings.grades else {}
        return {"grade": name, **({"fu": own["fu"]} if own and part == "bolts" else own)} if name else {}

    method = {"method": parameters_of(settings.method)} if settings.method else {}
    return {part: table | grade(part) for part, table in tables.items()} | method


def _i_shape(name: str) -> FlangedShape | None:
    shape = find_flanged(name)
    return shape if shape in _catalogue() else None


def _catalogue() -> list[FlangedShape]:
    return [shape for market in PRACTICES for shape in i_shapes_of(market)]


def _letters_and_size(name: str) -> tuple[str, int | None]:
    match = _SIZE.fullmatch(re.sub(r"\s", "", name.upper()))
    if match is None or len(match[2]) > 9:
        return "?", None
    letters = match[1] + match[3]
    return _OTHER_LETTERS.get(letters, letters), int(match[2]) if match[2] else None


def _shapes(name: str) -> list[FlangedShape]:
    if shape := _i_shape(name):
        return [shape]
    listed = [(shape, *_letters_and_size(shape.name.split("x")[0])) for shape in _catalogue()]
    first, *last = map(_letters_and_size, re.split(r"-|–|\.\.", name, maxsplit=1))
    (letters, least), (last_letters, most) = first, (last or [first])[0]
    # Gerdau lists its W and HP shapes as one series.
    is_one_series = last_letters in (letters, "") or {letters, last_letters} == {"W", "HP"}
    if is_one_series and (not last or (least and most)):
        low, high = least or 0, math.inf if most is None else most
        if found := [shape for shape, its, size in listed if its == letters and low <= (size or 0) <= high]:
            return found
    series = ", ".join(dict.fromkeys(its for _, its, _ in listed))
    raise InputError(_UNKNOWN_SHAPE.format(name=name, series=series))
