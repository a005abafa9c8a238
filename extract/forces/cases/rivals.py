"""Forces that were not used, and are larger than those that were. They bar a pass until the user chooses."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ....engine.core.text import Text
from ..questions import Question
from ..settings import ForceSettings
from ..table import Flags, Floats, Indices
from ..tables.columns import Body, Labels
from ..tables.layout import Header
from ..tables.leftovers import Leftover
from ..tables.quantities import loose_numbers
from ..words import listed, quoted

# A rival must be larger by this share of the member's largest force, and by this much (kN, kN·m).
_SHARE, _MARGIN = 0.02, 1.0

_COLUMN = Question(
    "The column {heading} was not read, and holds more than the forces that were. Name it under "
    "[forces.columns], or list it in `ignore_columns` under [forces].",
    "A coluna {heading} não foi lida, e traz mais do que os esforços lidos. Indique-a em [forces.columns], ou "
    "liste-a em `ignore_columns`, em [forces].",
    topic="ignore_columns",
)
_OTHER_AXIS = Question(
    "The column {weak} holds more than {shear}, which was read as the shear in the web's plane. Set `V` under "
    "[forces.columns] to the right one.",
    "A coluna {weak} traz mais do que {shear}, lida como o cortante no plano da alma. Indique a correta em `V`, "
    "em [forces.columns].",
    topic="columns",
)
_CASES = Question(
    "Cases that were left out give more than every case that was checked: {names}. List them in `include`, "
    "with the other cases to check, or in `exclude`, under [forces.cases].",
    "Casos excluídos dão mais do que todos os verificados: {names}. Liste-os em `include`, com os demais casos "
    "a verificar, ou em `exclude`, em [forces.cases].",
    topic="cases",
)
_FILTERED_CASES = Text(
    "Cases that the settings leave out give more than every case that was checked: {names}.",
    "Casos excluídos pelas configurações dão mais do que todos os verificados: {names}.",
)


class Doubt(NamedTuple):
    text: Text
    # The members that it concerns.
    members: Indices
    bars_a_pass: bool = True
    # True if it concerns only a joint that is checked for the moment.
    of_moment: bool = False


class Used:
    """The largest size of each quantity that was read in the `counted` rows, for each member."""

    def __init__(self, values: Mapping[str, Floats], member: Indices, count: int, counted: Flags) -> None:
        self._member, self._count, self._counted = member, count, counted
        roles = ("N", "V", "moment", "weak_shear")
        self.sizes = {
            role: self.largest(values[role]) if role in values else np.zeros(count) for role in roles
        }
        self._margin = np.maximum(_SHARE * np.maximum(self.sizes["N"], self.sizes["V"]), _MARGIN)

    def largest(self, values: Floats) -> Floats:
        sizes = np.zeros(self._count)
        np.maximum.at(sizes, self._member, np.abs(values) * self._counted)
        return sizes

    def ceiling(self, role: str) -> Floats:
        return self.sizes[role] + (_MARGIN if role == "moment" else self._margin)


def larger_columns(leftovers: Iterable[Leftover], used: Used) -> Iterator[Doubt]:
    for name, heading, rival, sizes in leftovers:
        larger = used.largest(sizes) > used.ceiling(rival)
        yield Doubt(_COLUMN.format(heading=name).naming([heading]), np.flatnonzero(larger))


def other_axis(header: Header, used: Used, settings: ForceSettings) -> Iterator[Doubt]:
    """Only a known program says which of two shears is in the web's plane."""
    if (
        (header.layout.program and not header.is_guess)
        or settings.columns.V
        or "weak_shear" not in header.columns
    ):
        return
    weak = used.sizes["weak_shear"]
    larger = weak > np.maximum(used.ceiling("V"), settings.negligible.weak_shear)
    if larger.sum() > (used.sizes["V"] > weak + _MARGIN).sum():
        weak, shear = (quoted(header.heading(role).text) for role in ("weak_shear", "V"))
        yield Doubt(_OTHER_AXIS.format(weak=weak, shear=shear), np.flatnonzero(larger))


def larger_cases(
    left_out: Body,
    cases: Labels,
    member: Indices,
    filtered: Flags,
    factors: Mapping[str, Floats],
    mark: str | None,
    used: Used,
) -> Iterator[Doubt]:
    """Sizes are compared, not directions: wind alone lifts more than it does with the dead load."""
    in_force, in_moment = np.zeros((2, len(left_out)), bool)
    for role, factor in factors.items():
        sizes = np.abs(loose_numbers(left_out.cells[role].tolist(), mark)) * factor
        if role == "moment":
            in_moment = sizes > ((1 + _SHARE) * used.ceiling(role))[member]
        else:
            in_force |= sizes > used.ceiling(role)[member]
    for larger, of_moment in ((in_force, False), (in_moment & ~in_force, True)):
        for rows, text in ((larger & ~filtered, _CASES), (larger & filtered, _FILTERED_CASES)):
            if rows.any():
                names, bars = cases.take(rows).names, text is _CASES
                said = (_CASES.naming(names) if bars else text).format(names=listed(names))
                yield Doubt(said, member[rows], bars, of_moment)
