"""Test the signs that a table was read with: its members must balance, and gravity must come out downward."""

import re
from dataclasses import dataclass, replace
from itertools import compress
from operator import lt

import numpy as np

from ....engine.core.text import Text
from ..questions import Question
from ..settings import Signs
from ..signs import depends_on_end
from ..table import END, START, Flags, Floats, Rows
from ..tables.layout import Header
from ..words import folded

# Smaller forces and moments show nothing (kN, kN·m).
NOISE = 1.0
# Two sizes within this share of each other count as the same.
SAME = 0.2
# End shears of opposite signs need end moments of at least the lesser one times this lever (m).
_SHORTEST_LEVER = 0.1
# So few members may all be lifted without a fault in the signs.
FEW = 2
_LIFTING = re.compile("wind|vento|viento|uplift|suc")

_OPPOSED = Text(
    "On most members the axial force comes out as tension at one end and compression at the other, which does "
    "not balance. Its sign is in doubt.",
    "Na maioria das barras a força axial resulta de tração em uma extremidade e de compressão na outra, o que "
    "não se equilibra. Há dúvida sobre seu sinal.",
)
_UNBALANCED = Text(
    "On most members the shear comes out as gravity at one end and uplift at the other, with no end moment to "
    "balance that, as when internal forces are taken for reactions. Its sign is in doubt.",
    "Na maioria das barras o cortante resulta gravitacional em uma extremidade e ascendente na outra, sem "
    "momento que equilibre isso, como quando esforços internos são tomados por reações. Há dúvida sobre seu sinal.",
)
_UPWARD = Text(
    "Most members come out lifted in every case, and none of these cases pushes them down. The sign of the "
    "shear is in doubt.",
    "A maioria das barras resulta levantada em todos os casos, e nenhum deles as carrega para baixo. Há dúvida "
    "sobre o sinal do cortante.",
)
_BOTH_CHECKED = Question(
    "{doubt} Both signs were checked; `{key}` under [forces.signs] settles it.",
    "{doubt} Foram verificados os dois sinais; `{key}` em [forces.signs] resolve a dúvida.",
    topic="signs",
)
_OBEYED = Question(
    "{doubt} It was taken as the settings declare.",
    "{doubt} Foi adotado o que as configurações declaram.",
    topic="signs",
)
_BORNE_OUT = Text(
    "Statics bear out the sign of the shear: the members balance, and most are loaded downward.",
    "A estática confirma o sinal do cortante: as barras se equilibram, e a maioria é carregada para baixo.",
)


@dataclass(frozen=True, slots=True)
class Verdict:
    """For each member, whether the sign can be trusted."""

    axial: Flags
    shear: Flags
    cautions: tuple[Text, ...]
    # Said where the signs rest on statics.
    assumptions: tuple[Text, ...]


class _Spans:
    """Each member in each case that has both its ends. An envelope counts by its mean."""

    def __init__(self, rows: Rows, count: int) -> None:
        keys, self._span = np.unique(rows.member * (rows.case.max() + 1) + rows.case, return_inverse=True)
        self._at = (rows.end != END, rows.end != START)
        self._rows = [np.bincount(self._span, at) for at in self._at]
        self._whole, self._count = (self._rows[0] > 0) & (self._rows[1] > 0), count
        self.member = keys[self._whole] // (rows.case.max() + 1)

    def at_ends(self, values: Floats) -> list[Floats]:
        sums = (np.bincount(self._span, values * at)[self._whole] for at in self._at)
        return [total / rows[self._whole] for total, rows in zip(sums, self._rows, strict=True)]

    def total(self, values: Floats | Flags) -> Floats:
        """Over each member's cases."""
        return np.bincount(self.member, values, self._count).astype(float)


def judge_signs(
    rows: Rows,
    header: Header,
    cases: tuple[str, ...],
    tying: Flags,
    count: int,
    axes_read: bool,
    declared: Signs,
) -> Verdict:
    """`rows` are those at the ends. `count` is that of the members.

    The `tying` cases can cast doubt on the sign of N, but they bear out no sign.
    """
    layout = header.layout
    pairs, cautions = _Spans(rows, count), list[Text]()
    ties_oppose = tying.any() and lt(*_axial_votes(pairs, rows))
    rows, cases = _silenced(rows, tying[rows.case]), tuple(compress(cases, ~tying))
    shears = pairs.at_ends(rows.V)
    load = np.add(*shears)
    load[np.abs(load) <= 0.01 * np.add(*np.abs(shears))] = 0.0
    downward = pairs.total(load) > 0

    def trusted(doubt: Text | None, key: str) -> bool:
        is_declared = getattr(declared, key) is not None
        if doubt and getattr(layout, key) != "unknown":
            cautions.append(settled(doubt, key, is_declared))
        return getattr(layout, key) != "unknown" and (is_declared or not doubt)

    agreeing, opposed = _axial_votes(pairs, rows)
    axial = trusted(_OPPOSED if opposed > agreeing or ties_oppose else None, "axial")
    lifted = (pairs.total(load < -NOISE) > 0) & (pairs.total(load > 0) == 0)
    is_upward = lifted.sum() > max((pairs.total(load > 0) > 0).sum(), FEW)
    is_upward = is_upward and not all(_LIFTING.search(folded(case)) for case in cases)
    doubt = _UNBALANCED if _is_unbalanced(pairs, shears, rows, header) else _UPWARD if is_upward else None
    shear = np.full(count, trusted(doubt, "shear"))
    is_borne_out = bool(axial and shear.any() and downward.sum() > (pairs.total(load) < 0).sum())
    rests_on_statics = declared.shear is None and (header.is_guess or not layout.shear_confirmed)
    if rests_on_statics:
        shear &= downward
    elif layout.program and not axes_read and declared.shear is None:
        # Its local axes may be upside down.
        shear &= pairs.total(load) >= -NOISE
    if header.is_guess and declared.axial is None:
        # Forces on a member's ends follow its axes, as the shear did. Internal ones have a sign of their own.
        axial = is_borne_out and agreeing > 0 and depends_on_end(layout.axial)
    assumptions = (_BORNE_OUT,) if rests_on_statics and is_borne_out else ()
    return Verdict(np.full(count, axial), shear, tuple(cautions), assumptions)


def settled(doubt: Text, key: str, is_declared: bool) -> Text:
    """The doubt about a sign, and what was done about it."""
    return (_OBEYED if is_declared else _BOTH_CHECKED).naming([key]).format(doubt=doubt, key=key)


def _silenced(rows: Rows, which: Flags) -> Rows:
    others = {name: values * ~which for name, values in rows.others.items()}
    return replace(rows, N=rows.N * ~which, V=rows.V * ~which, others=others)


def alike(one: Floats, other: Floats) -> Flags:
    return (np.abs(one) > NOISE) & (np.abs(one - other) <= SAME * np.abs(one))


def _axial_votes(pairs: _Spans, rows: Rows) -> tuple[int, int]:
    """How many members have the same axial force at both ends, and how many the opposite."""
    start, end = pairs.at_ends(rows.N)
    lead = pairs.total(alike(start, end)) - pairs.total(alike(start, -end))
    return int((lead > 0).sum()), int((lead < 0).sum())


def _is_unbalanced(pairs: _Spans, shears: list[Floats], rows: Rows, header: Header) -> bool:
    lesser, greater = np.sort(np.abs(shears), axis=0)
    opposite = (shears[0] * shears[1] < 0) & (lesser > np.maximum(NOISE, SAME * greater))
    if "moment" in rows.others:
        sizes = pairs.at_ends(rows.others["moment"])
        opposite &= np.maximum(*sizes) < _SHORTEST_LEVER * lesser
    elif header.layout.program and not header.is_guess:
        # Every piece of a split beam but one looks so, without its moments.
        return False
    loaded = pairs.total(greater > NOISE)
    unbalanced = int((pairs.total(opposite) > loaded / 2).sum())
    # One typed beam may well be held down at one end, though hardly by as much as it bears on the other.
    is_telling = header.layout.program or unbalanced > 1 or alike(shears[0], -shears[1]).any()
    return bool(is_telling and unbalanced > (loaded > 0).sum() / 2)
