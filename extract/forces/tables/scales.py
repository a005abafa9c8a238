"""Which unit each numeric column is in."""

import re
from dataclasses import dataclass

import numpy as np

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..questions import Question
from ..settings import ForceSettings
from ..table import MOMENTS, OTHER_ACTIONS, Floats
from ..units import NAMES, force_unit, length_unit, moment_unit, moment_units_in_prose, units_in_prose
from ..words import at_column, folded, keyword, listed, quoted
from .columns import Body
from .found_table import Block

_SYMBOL = re.compile("[nv](d|sd|ed|u)?|p|f[xyz]")
_LIKE_A_UNIT = re.compile(r"\b(kn|dan|mn|tf|ton|kg|kip|lb)|\b[nt]\W")
_SET_UNIT = Text("`unit` under [forces] in the settings", "`unit` em [forces], nas configurações")

_FROM_PROSE = Question(
    "{place}: the force columns state no unit. They were read in {unit}, which the title or a note names.",
    "{place}: as colunas de esforços não indicam unidade. Foram lidas em {unit}, conforme o título ou uma nota.",
    topic="unit",
)
_FROM_NEIGHBOUR = Question(
    "{place}: only one of N and V states a unit. Both were read in {unit}.",
    "{place}: só uma das colunas N e V indica a unidade. Ambas foram lidas em {unit}.",
    topic="unit",
)
_SETTING_UNUSED = Question(
    "{place}: the table states its own unit, {unit}, so `unit` in the settings was not used.",
    "{place}: a tabela indica sua própria unidade, {unit}; `unit` das configurações não foi usado.",
    topic="unit",
)
_NOTE_UNREAD = Question(
    "{place}: the remark in the heading {heading} was not interpreted. Check the signs.",
    "{place}: a observação no título {heading} não foi interpretada. Confira os sinais.",
    topic="signs",
)
_NO_UNIT = Text(
    "The column {heading} states no unit, so its moments were read in {unit}, after the shear. If that is wrong, "
    "put the unit in its heading.",
    "A coluna {heading} não indica unidade; seus momentos foram lidos em {unit}, conforme o cortante. Se estiver "
    "errado, ponha a unidade no título.",
)
_MOMENTS_FROM_PROSE = Text(
    "The column {heading} states no unit. It was read in {unit}, which the title or a note names.",
    "A coluna {heading} não indica unidade. Foi lida em {unit}, conforme o título ou uma nota.",
)
_ODD_UNIT = Text(
    "The unit of the column {heading} is not that of a moment. It was read as {unit}. Write one such as kN·m, "
    "kN·cm, tf·m or kip·ft.",
    "A unidade da coluna {heading} não é de momento. Foi lida como {unit}. Escreva uma como kN·m, kN·cm, tf·m ou "
    "kip·ft.",
)
_CELL_NOT_A_UNIT = Text(
    "this is not a force unit. Use {units}", "isto não é uma unidade de força. Use {units}"
)
_NOT_FORCE_UNIT = Text(
    "{place}: {unit} is not a force unit. Use {units}{fix}.",
    "{place}: {unit} não é uma unidade de força. Use {units}{fix}.",
)
_UNITS_DIFFER = Text(
    "{place}: the row of units says {unit}. Make the two agree.",
    "{place}: a linha de unidades indica {unit}. Use a mesma unidade nas duas.",
)
_SEVERAL_UNITS = Question(
    "{place}: the titles name several units ({units}). Put the unit "
    "in the headings of N and V, or set {setting}.",
    "{place}: os títulos citam várias unidades ({units}). Ponha a "
    "unidade nos títulos de N e V ou defina {setting}.",
    topic="unit",
)
_NO_FORCE_UNIT = Question(
    "{place}: this {layout} table states no force unit. Export it with its units, or set {setting}.",
    "{place}: esta tabela ({layout}) não indica a unidade de força. "
    "Exporte-a com as unidades ou defina {setting}.",
    topic="unit",
)


@dataclass(frozen=True, slots=True)
class Scales:
    # For each numeric column, what turns each row into kN, kN·m or m.
    factors: dict[str, Floats]
    # The same for each block, whatever a column of units says.
    of_blocks: dict[str, Floats]
    # The units of N, V and M, as the table spells them.
    names: tuple[str, ...]
    stations_in_metres: bool
    # Doubts about the unit of the moment, and whether each bars a pass.
    on_moment: tuple[tuple[Text, bool], ...]


def find_scales(body: Body, settings: ForceSettings, warnings: list[Text]) -> Scales:
    roles = [role for role in ("N", "V", "station", *OTHER_ACTIONS) if role in body.cells]
    units = [_force_units(block, settings, warnings) for block in body.blocks]
    blocks = list(zip(body.blocks, units, strict=True))
    of_blocks = {role: np.array([_factor(block, role, unit) for block, unit in blocks]) for role in roles}
    factors = {role: each[body.block] for role, each in of_blocks.items()}
    names = [name for unit in units for name in unit.values()]
    shears = [unit["V"] for unit in units]
    if "unit" in body.cells:
        stated = body.labels("unit")
        of_forces, of_moments = (
            stated.renamed(lambda cell, part=part: _paired(cell)[part]) for part in (0, 1)
        )
        sizes = of_forces.each(lambda name: force_unit(name) or np.nan)
        # A column of that name may as well hold something else, such as the unit of a housing block.
        if not np.isnan(sizes).all():
            body.refuse(np.isnan(sizes), "unit", _CELL_NOT_A_UNIT.format(units=NAMES))
            unitless = [role for role in OTHER_ACTIONS if not _stated_unit(body.blocks[0], role)]
            moments = of_moments.each(lambda name: moment_unit(name) or np.nan)
            moments = np.where(np.isnan(moments), sizes, moments)
            factors |= {
                role: moments if role in MOMENTS else sizes
                for role in ("N", "V", *unitless)
                if role in factors
            }
            names = [*of_forces.names, *filter(None, of_moments.names)]
            shears = [name for name in stated.names if force_unit(name)] or ["kN"]
    with_moments = [block for block in body.blocks if "moment" in block.header.columns]
    on_moment = [_moment_doubt(block, shear) for block in with_moments for shear in dict.fromkeys(shears)]
    in_metres = all(length_unit(block.unit_in_role("station")) for block in body.blocks)
    names = [*names, *filter(moment_unit, (_stated_unit(block, "moment") for block in body.blocks))]
    doubts = tuple(dict.fromkeys(filter(None, on_moment)))
    return Scales(factors, of_blocks, tuple(dict.fromkeys(names)), in_metres, doubts)


def states_unit(body: Body) -> bool:
    """Whether each table names the unit of its shear: in a heading, in a row of units or in a column of them."""
    if any(force_unit(_paired(cell)[0]) for cell in body.labels("unit").names):
        return True
    return all(force_unit(block.unit_in_role("V")) for block in body.blocks)


def _paired(cell: str) -> tuple[str, str]:
    """The unit of the forces and, as in "tf, tf·m", that of the moments."""
    force, *rest = re.split(r" ?[,;/] ?| e | and ", cell, maxsplit=1)
    return (force, rest[0]) if rest and moment_unit(rest[0]) else (cell, "")


def _stated_unit(block: Block, role: str) -> str:
    """A moment's may stand in a typed table's title, if that names only one."""
    if (own := block.unit_in_role(role)) or role not in MOMENTS or role not in block.header.columns:
        return own
    named = {
        moment_unit(unit): unit
        for unit in moment_units_in_prose("" if block.header.layout.program else block.prose)
    }
    return named.popitem()[1] if len(named) == 1 else ""


def _moment_doubt(block: Block, shear: str) -> tuple[Text, bool] | None:
    heading, stated = block.header.heading("moment"), _stated_unit(block, "moment")
    words = {"heading": quoted(heading.text), "unit": f"{shear}·m"}
    if size := moment_unit(stated):
        is_plain = size == 1.0 or block.unit_in_role("moment")
        return None if is_plain else (_MOMENTS_FROM_PROSE.format(**words | {"unit": stated}), False)
    if stated or _LIKE_A_UNIT.search(folded(heading.note)):
        return _ODD_UNIT.format(**words), True
    return (_NO_UNIT.format(**words), False) if force_unit(shear) != 1.0 else None


def _factor(block: Block, role: str, forces: dict[str, str]) -> float:
    if role == "station":
        return length_unit(block.unit_in_role(role)) or 1.0
    own = (force_unit if role == "weak_shear" else moment_unit)(_stated_unit(block, role))
    # Without a unit of its own, a moment is in the unit of the shear times metres.
    return (role in OTHER_ACTIONS and own) or force_unit(forces.get(role, forces["V"])) or 1.0


def _force_units(block: Block, settings: ForceSettings, warnings: list[Text]) -> dict[str, str]:
    header = block.header
    headings = {role: header.heading(role) for role in "NV" if role in header.columns}
    stated = {role: block.unit_in_role(role) for role in headings}
    # In "Axial (N)" beside "Shear (V)", N is the symbol and not the newton.
    in_words = "N" in headings and not block.unit_row and not _SYMBOL.fullmatch(headings["N"].key)
    if in_words and keyword(stated["N"]) == "n" != keyword(stated["V"]):
        stated["N"] = ""
    for role, heading in headings.items():
        remark = "" if _SYMBOL.fullmatch(keyword(heading.note)) else heading.note
        unknown = stated[role] or ("" if settings.unit else remark)
        where = at_column(block.place, block.header_number, heading.text)
        if unknown and not force_unit(unknown):
            fix = (
                ""
                if stated[role]
                else Text(", or set {setting}", " ou defina {setting}").format(setting=_SET_UNIT)
            )
            said = _NOT_FORCE_UNIT.format(place=where, unit=quoted(unknown), units=NAMES, fix=fix)
            raise InputError(said if stated[role] else Question(said.en, said.pt, topic="unit"))
        if unknown and heading.unit and keyword(heading.unit) != "n" and _differ(heading.unit, unknown):
            raise InputError(_UNITS_DIFFER.format(place=where, unit=unknown))
        if remark:
            warnings.append(_NOTE_UNREAD.format(place=block.place, heading=quoted(heading.text)))
    known = [unit for unit in stated.values() if unit]
    if not known:
        return dict.fromkeys(stated, settings.unit or _unstated_unit(block, warnings))
    if len(known) < len(stated) and not settings.unit:
        warnings.append(_FROM_NEIGHBOUR.format(place=block.place, unit=known[0]))
    elif len(known) == len(stated) and settings.unit and _differ(settings.unit, known[-1]):
        warnings.append(_SETTING_UNUSED.format(place=block.place, unit=known[-1]))
    return {role: unit or settings.unit or known[0] for role, unit in stated.items()}


def _differ(one: str, other: str) -> bool:
    return force_unit(one) != force_unit(other)


def _unstated_unit(block: Block, warnings: list[Text]) -> str:
    named = {force_unit(unit): unit for unit in units_in_prose(block.prose)}
    if len(named) > 1:
        raise InputError(
            _SEVERAL_UNITS.format(place=block.place, units=listed(named.values()), setting=_SET_UNIT)
        )
    if not named and block.header.layout.program:
        raise InputError(
            _NO_FORCE_UNIT.format(place=block.place, layout=block.header.layout.name, setting=_SET_UNIT)
        )
    size, unit = next(iter(named.items()), (1.0, "kN"))
    if size == 1.0:
        return "kN"
    unit = unit.upper() if unit in ("n", "mn") else unit
    warnings.append(_FROM_PROSE.format(place=block.place, unit=unit))
    return unit
