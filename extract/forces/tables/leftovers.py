"""The columns that were not read, yet could hold a force."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ....engine.core.text import Text
from ..questions import Question
from ..settings import ForceSettings
from ..table import OTHER_ACTIONS, Floats
from ..units import force_unit, length_unit, moment_unit
from ..words import like_any, quoted, tidy
from .columns import Body
from .found_table import Block
from .headers import mapped_columns
from .layout import rank_among
from .quantities import loose_numbers

# Patterns of headings' keys. Those of the forces are tried in this order, and before the idle ones.
_NAMES = {
    "moment": "m[xyzt23]?(d|sd|ed|u|k|f|max|min|pos|neg|[ij])? .*(moment|torsi|torq|torca|torso|bending|flexao).*",
    "V": "[vq][xyz23]?(d|sd|ed|u|k)?(max|min|pos|neg|[ij])? [fr][yzv] "
    ".*(shear|cortante|cisalh|corte|querkraft|tranchant|reaction|reacao|reaccion|uplift|succao|arranc).*",
    "N": "[npthc][xtc]?(d|sd|ed|u|k)?(max|min|pos|neg|[ij])? [fr][xh] ties?(force)? "
    ".*(axial|normal|tension|traca|tracc|compres|horizontal|tying|drag|transfer|collector|thrust|amarrac).*",
}
_IDLE = (
    # Names and counts.
    "(.*(node|joint|point|elem(ent|ento)?|member|beam|viga|barra|step|mode|case|line|linha|row|ifc|load|comb))?"
    "(id|no|nr|num|number|numero|name|nome|index|indice|label|tag|key|guid)[ij12]? item seq(uence)? ordem order "
    "pos(ition|icao)? ref(erence|erencia)? (frame|fe)?elem(ent|ento)?s? ([ij]|start|end)?(node|joint|point|nos?|ponto)"
    "([ij12]|start|end|inicial|final)? jt mode|modo step(num(ber)?)? rev(ision|isao)? (qty|qtd|qtde|quant.*|count) "
    ".*(bolts?|parafusos?|rows|linhas|holes|furos|studs?|conectores) "
    # Where it is, and how large.
    ".*(length|comprimento|span|vao|station|location|distance|offset|coord.*|elevation|elevacao|depth|altura|width"
    "|largura|thickness|espessura|camber|contraflecha|diamet.*|pitch|angle|angulo|slope|inclinacao|area|spacing) "
    "l|len|comp|dist|cota|[xyz][12ij]?|d[xyz]|u[xyz123] store?y|level|floor|pavimento|piso|nivel|andar "
    "grid|eixo|zone|zona|phase|fase|etapa|lote?|bloco|block|group|grupo "
    # What it is.
    ".*(section|secao|profile|perfil|size|shape|material|grade|class|classe|type|tipo|detail|detalhe|drawing"
    "|desenho|sheet|folha|prancha|mark|marca|project|projeto|obra|job|date|data|time|weight|mass|massa) "
    "peso(total|linear|unitario)? aco|steel (notes?|notas?|obs.*|comments?|comentarios?|remarks?|descri.*|status) "
    # What was worked out from the forces.
    ".*(ratio|utili[sz]a.*|aproveitamento|factor|fator|coef.*|deflection|flecha|capacity|resist.*|stress|tensao) "
    "uc|dcr|[nvm]rd"
)
_OTHER_UNIT = re.compile(r"[%°]|\b(mpa|ksi|deg|rad|sec|[cm]?m[234²³])\b", re.IGNORECASE)
_NOT_READ = Question(
    "{place}: the column {heading} was not read, and could hold a force or a moment (up to {size:g}).",
    "{place}: a coluna {heading} não foi lida, e pode conter uma força ou um momento (até {size:g}).",
    topic="ignore_columns",
)


class Leftover(NamedTuple):
    # As a message names it: quoted, or by its number.
    name: str
    heading: str
    # What it would stand in place of: N, V or moment.
    rival: str
    # For each row of the table, in kN or kN·m. Nil where the settings chose another column in its place.
    sizes: Floats


def find_leftovers(
    body: Body, shear_units: Floats, mark: str | None, settings: ForceSettings, warnings: list[Text]
) -> Iterator[Leftover]:
    """A column without a unit is taken to be in that of the row's shear."""
    mapped = mapped_columns(settings)
    for code, block in enumerate(body.blocks):
        suspects = list(_suspects(block, settings))
        rows = np.flatnonzero(body.block == code) if suspects else []
        for column, rival, by_heading in suspects if len(rows) else ():
            cells = [block.rows[index][column] for index in body.index[rows].tolist()]
            values = _sizes(cells, mark, by_heading)
            if values is None or not values.any():
                continue
            heading, unit = block.header.headings[column], block.unit_of(column)
            name = quoted(heading.text) if heading.text else str(column + 1)
            unread = _NOT_READ.format(place=block.place, heading=name, size=float(values.max()))
            warnings.append(unread.naming([heading.text]))
            if not _roles(heading.key, block.header.layout.headings) & mapped.keys():
                sizes = np.zeros(len(body))
                sizes[rows] = values * (force_unit(unit) or moment_unit(unit) or shear_units[rows])
                yield Leftover(name, heading.text, rival, sizes)


def _roles(key: str, roles: Mapping[str, str]) -> set[str]:
    return {role for role, patterns in roles.items() if rank_among(patterns, key)}


def _suspects(block: Block, settings: ForceSettings) -> Iterator[tuple[int, str, bool]]:
    """Each column, its rival, and whether its heading shows a force."""
    header = block.header
    read = {columns[0] for columns in header.columns.values()} | block.spoken_for
    for column, heading in enumerate(header.headings):
        unit, key = block.unit_of(column), heading.key
        if column in read or like_any(settings.ignore_columns, heading.text, key):
            continue
        roles = _roles(key, header.layout.headings)
        is_idle = length_unit(unit) or _OTHER_UNIT.search(f"{unit} {heading.note}")
        named = next((role for role, patterns in _NAMES.items() if rank_among(patterns, key)), "")
        has_unit = bool(force_unit(unit) or moment_unit(unit))
        is_idle = is_idle or rank_among(header.layout.idle, key)
        is_label = rank_among(_IDLE, key) or roles - {"N", "V", *OTHER_ACTIONS}
        if is_idle or (is_label and not (has_unit and _is_load(key))) or not (column or key):
            continue
        rival = "moment" if moment_unit(unit) else named or ("N" if "N" in roles else "V")
        yield column, rival, bool(named or roles or has_unit)


def _is_load(key: str) -> bool:
    """Of an idle word with the unit of a force: a resistance or a weight is no end force."""
    return not re.search("capacity|resist|rd$|weight|mass|peso", key)


def _sizes(cells: list[object], mark: str | None, by_heading: bool) -> Floats | None:
    """None for a column that shows itself to hold no force."""
    values = np.abs(loose_numbers(cells, mark))
    others = np.flatnonzero(np.isnan(values)).tolist()
    if by_heading:
        # A cell such as "20 T / 190 C" counts by its largest number.
        for row in others:
            numbers = re.findall(r"\d+(?:[.,]\d+)?", tidy(cells[row]))
            values[row] = max((float(number.replace(",", ".")) for number in numbers), default=0.0)
        return values
    words = sum(cells[row] not in ("", "-") for row in others)
    is_counter = len(values) > 2 and bool((np.diff(values) == 1).all())
    values = np.nan_to_num(values)
    is_flag = bool(np.isin(values, (0, 1)).all())
    return None if is_counter or is_flag or words > len(values) - len(others) else values
