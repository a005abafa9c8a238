"""Whether a joint's bolts are slip-critical: from an override, the model or the settings."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ...engine.codes import Code
from ...engine.core.text import Text
from ...engine.steel.fasteners import HIGH_STRENGTH, is_oversize
from ...extract.ifc.material_words import plain
from ...extract.survey import Element
from ..settings import Chosen

_SLIP_CRITICAL = re.compile(
    r"(?:325|490|1852|2280|3125|120|150)m?(?:[ _/(-]*(?:tc|[nx]))?[ _/(-]*sc(?![a-z])|^sc$|\bhsfg\b"
    r"|(?<!non)(?<!non[ -])(?<!not )slip[ _-]?(?:critical|resistant)|por atrito"
)
# European models mark a joint that must not slip by its bolts' preload, or by its category.
_PRELOADED = re.compile(
    r"(?<![a-z])(?<!no[nt][ _-])(?<!nicht )(?<!niet[ -])(?<!nao[ -])"
    r"(?:pre[ -]?(?:loaded|tensioned)|vorgespannt|gleitfest|voorgespannen|precontraint|protendid|pretensad"
    r"|cat(?:egory)?[ .:-]+[bc](?![a-z]))"
)

_BY_MODEL = Text(
    "The bolts are slip-critical, as the model says.", "A ligação é por atrito, conforme o modelo."
)
_BY_SETTINGS = {
    True: Text(
        "The bolts are slip-critical, as the settings say.",
        "A ligação é por atrito, conforme as configurações.",
    ),
    False: Text(
        "The bolts are not slip-critical, as the settings say.",
        "A ligação é por contato, conforme as configurações.",
    ),
}
_NUMBERS = {
    "friction": Text(
        "The slip coefficient is {value}, as the settings say.",
        "O coeficiente de atrito é {value}, conforme as configurações.",
    ),
    "pretension": Text(
        "Each bolt is pretensioned to {value} kN, as the settings say.",
        "Cada parafuso é protendido com {value} kN, conforme as configurações.",
    ),
}
_COMMON_BOLTS = Text(
    "The joint is said to be slip-critical, but its bolts count as {grade}, which cannot be pretensioned. Give"
    " their grade, or bolts.slip_critical = false, in the settings.",
    "A ligação é dita por atrito, mas seus parafusos contam como {grade}, que não admitem protensão. Informe a"
    " especificação deles, ou bolts.slip_critical = false, nas configurações.",
)
_IN_BEARING = Text(
    "The model marks the bolts as preloaded or slip-critical, but the settings make it a bearing joint: slip is not"
    " checked.",
    "O modelo indica parafusos protendidos ou por atrito, mas pelas configurações a ligação é por contato: o"
    " deslizamento não é verificado.",
)
_NO_SLIP_RULE = Text(
    "{said} Slip is not checked under {code}. If the joint may slip, have it checked as a bearing joint: set"
    " bolts.slip_critical = false in the settings, or in an [[override]] for this beam alone.",
    "{said} O deslizamento não é verificado pela {code}. Se a ligação pode deslizar, verifique-a por contato: defina"
    " bolts.slip_critical = false nas configurações, ou em um [[override]] só para esta viga.",
)
_MARKED = Text(
    "The model marks the bolts as preloaded or slip-critical.",
    "O modelo indica parafusos protendidos ou por atrito.",
)


def stated_slip(bolts: Iterable[Element], code: Code) -> frozenset[bool]:
    """Whether the model calls each of them slip-critical."""
    materials = {bolt.made_of for bolt in bolts}
    return frozenset(
        any(_says_so(text, code) for text in (*x.names, *x.mentions, *x.remarks)) for x in materials
    )


@lru_cache(1024)
def _says_so(text: str, code: Code) -> bool:
    return bool(
        _SLIP_CRITICAL.search(plain(text)) or (not code.checks_slip and _PRELOADED.search(plain(text)))
    )


def with_slip(
    table: dict[str, Any],
    stated: frozenset[bool],
    chosen: Chosen,
    code: Code,
    assumptions: list[Text],
    reasons: list[Text],
    *,
    may_bend: bool = False,
) -> None:
    """Completes a table of bolts that has its grade.

    A joint that `may_bend` has a rule for slip under every code, once it is checked for moment. If it is
    checked as pinned instead, that method refuses it.
    """
    if not code.checks_slip:
        _in_bearing(table, True in stated, chosen, code, assumptions, None if may_bend else reasons)
        return
    is_loose = (
        "slot" in table
        or "slot_length" in table
        or is_oversize(table.get("diameter", 0.0), table.get("hole"))
    )
    # One such bolt is reason enough to check slip, but loose holes rely on them all.
    by_model = stated == {True} if is_loose else True in stated
    if by_model and chosen.overridden("bolts", "slip_critical") is None:
        is_slip_critical, said = True, _BY_MODEL
    elif (is_slip_critical := chosen.value("bolts", "slip_critical")) is not None:
        said = _BY_SETTINGS[is_slip_critical]
    else:
        return
    if is_slip_critical and table.get("fu", HIGH_STRENGTH) < HIGH_STRENGTH:
        reasons.append(_COMMON_BOLTS.format(grade=table.get("grade", "?")).about("bolts"))
        return
    table["slip_critical"] = is_slip_critical
    assumptions.append(said)
    if is_slip_critical:
        _with_numbers(table, chosen, assumptions)


def _with_numbers(table: dict[str, Any], chosen: Chosen, assumptions: list[Text]) -> None:
    for key, text in _NUMBERS.items():
        if (value := chosen.value("bolts", key)) is not None:
            table[key] = float(value)
            assumptions.append(text.format(value=float(value)))


def _in_bearing(
    table: dict[str, Any],
    is_marked: bool,
    chosen: Chosen,
    code: Code,
    assumptions: list[Text],
    reasons: list[Text] | None,
) -> None:
    """Many models mark every bolt, so the settings may overrule them all at once."""
    told = chosen.value("bolts", "slip_critical")
    if told is False:
        table["slip_critical"] = False
        assumptions.append(_IN_BEARING if is_marked else _BY_SETTINGS[False])
    elif told or is_marked:
        table["slip_critical"] = True
        said = _BY_SETTINGS[True] if told else _MARKED
        if reasons is not None:
            reasons.append(_NO_SLIP_RULE.format(said=said, code=code.title).about("bolts"))
            return
        assumptions.append(said)
        _with_numbers(table, chosen, assumptions)
