"""Units as tables spell them."""

import re
from dataclasses import dataclass

from ...engine.core.text import Text
from .words import folded, keyword, tidy

_KGF, _LBF = 9.80665e-3, 4.4482216152605e-3
# Each spelling, in kN.
_FORCES = {
    spelling: size
    for size, spellings in (
        (1e-3, "n newton newtons"),
        (1e-2, "dan"),
        (1.0, "kn кн kns kilonewton kilonewtons quilonewton quilonewtons"),
        (1e3, "mn"),
        (_KGF, "kgf kg kp"),
        (1e3 * _KGF, "tf тс tonf tonnef tnf t ton tons tonne tonnes mton tonelada toneladas"),
        (_LBF, "lbf lb lbs"),
        (1e3 * _LBF, "kip kips kipf k"),
    )
    for spelling in spellings.split()
}
_LENGTHS = {"m": 1.0, "м": 1.0, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "in": 0.0254}
_MOMENTS = {
    spelling: kilonewtons * metres
    for force, kilonewtons in _FORCES.items()
    for length, metres in _LENGTHS.items()
    for spelling in (force + length, length + force, f"{force}x{length}")
    if spelling not in (*_FORCES, "km", "mk")
}
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_NAMED_IN_PROSE = re.compile(
    r"\b(kn|dan|tf|tonf|kgf|kips?|lbf|newtons?|toneladas?)\b(?![-./*·] ?(?:[cm]?m|ft|in)\d?\b)"
    r"|\b(?:in|em|en|units?|unidades?)\b[ :=(\[]+(n|mn|t|ton|kg|lb)\b(?![-./*·]\w)"
)
_MOMENT_IN_PROSE = re.compile(
    r"\b(?:kn|dan|tf|tonf|kgf|kips?|lbf)[-.*·⋅×x]?(?:c?m|ft)\b(?!/)|\b(?:kips?|lbf)[-.*·]in\b"
)
NAMES = Text("N, daN, kN, MN, kgf, tf, lbf or kip", "N, daN, kN, MN, kgf, tf, lbf ou kip")


@dataclass(frozen=True, slots=True)
class Heading:
    """`Normal (ELU) [kN]` has the key `normal`, the unit `kN` and the note `ELU`."""

    text: str
    key: str
    unit: str = ""
    note: str = ""


def force_unit(text: str) -> float | None:
    """In kN."""
    return _size(_FORCES, text)


def moment_unit(text: str) -> float | None:
    """In kN·m."""
    return _size(_MOMENTS, text)


def length_unit(text: str) -> float | None:
    """In m."""
    return _size(_LENGTHS, text)


def _size(sizes: dict[str, float], text: str) -> float | None:
    return None if "/" in text else sizes.get(keyword(text))


def is_unit(text: str) -> bool:
    return bool(force_unit(text) or moment_unit(text) or length_unit(text))


def parse_heading(cell: object) -> Heading:
    text = tidy(cell)[:200]
    bracketed = [part.strip() for part in _BRACKETS.findall(text)]
    name = _BRACKETS.sub(" ", text).strip()
    units = [part for part in bracketed if is_unit(part)]
    if not units:
        name, *units = _without_last_unit(name)
    note = " ".join(part for part in bracketed if not is_unit(part))
    return Heading(text, keyword(name), units[-1] if units else "", note)


def _without_last_unit(name: str) -> tuple[str, ...]:
    """The name and, as in "Fx kip" or "Mz_kN-m", its unit."""
    for gap in re.finditer(r"(?: em| in)?[ _,/:-]+", name):
        unit = name[gap.end() :]
        # After a symbol, as in V_k, it marks a characteristic value and not kips.
        if gap.start() > (2 if keyword(unit) == "k" else 0) and is_unit(unit):
            return name[: gap.start()], unit
    return (name,)


def units_in_prose(text: str) -> list[str]:
    """The force units that a title names, as in "Esforços em tf"."""
    return [plain or introduced for plain, introduced in _NAMED_IN_PROSE.findall(folded(text))]


def moment_units_in_prose(text: str) -> list[str]:
    """Those that a title names, as in "Esforços em kN e kN·cm". "kN-mm" may be two units."""
    return _MOMENT_IN_PROSE.findall(folded(text))
