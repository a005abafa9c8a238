"""What is uncertain about a table's members, and what is assumed of the whole table."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ....engine.core.text import Text, joined, verbatim
from .. import signs
from ..questions import Question, reworded
from ..settings import ForceSettings
from ..table import Flags, TableMember
from ..tables.columns import Body
from ..tables.layout import Layout
from ..tables.summary import layout_name, sign_convention
from ..words import listed
from .moments import MomentVerdict
from .rivals import Doubt
from .statics import Verdict

_CONVENTION = Text(
    "Signs of the force table ({layout}): {convention}.",
    "Sinais da tabela de esforços ({layout}): {convention}.",
)
_MOMENTS = Text(
    "Moments of the force table ({layout}): {convention}.",
    "Momentos da tabela de esforços ({layout}): {convention}.",
)
_BY_STATICS = Text("{sign}, as the shears bear out", "{sign}, como confirmam os cortantes")
_GUESS = Question(
    "The layout of the force table is a guess: its headings fit {layout}, but other programs write them too. "
    "[forces.signs] in the settings says what its signs mean.",
    "O formato da tabela de esforços é uma suposição: os títulos servem ao {layout}, mas outros programas também "
    "os usam. [forces.signs], nas configurações, informa o sentido dos sinais.",
    topic="signs",
)
_LOCAL_AXES = Text(
    "The beam's local axes in the analysis are taken as the program's default, with the web upright.",
    "Admite-se que os eixos locais da viga na análise são os padrão do programa, com a alma na vertical.",
)
_NO_AXIAL = Text(
    "The force table has no axial force; N = 0, as the settings declare.",
    "A tabela de esforços não tem força axial; N = 0, como declarado nas configurações.",
)


def without_unsure(
    verdict: Verdict, moments: MomentVerdict, layout: Layout, unsure_ends: Flags, on_its_side: Flags
) -> tuple[Verdict, Flags]:
    """A sign that depends on the end is not known where the end is only a guess. The flags are the moment's."""

    def known(flags: Flags, sign: signs.Sign) -> Flags:
        return flags & ~(unsure_ends & signs.depends_on_end(sign))

    axial, shear = known(verdict.axial, layout.axial), known(verdict.shear, layout.shear) & ~on_its_side
    return replace(verdict, axial=axial, shear=shear), known(moments.known, moments.sign) & ~on_its_side


def with_doubts(
    members: list[TableMember], doubts: Iterable[Doubt], warnings: list[Text]
) -> list[TableMember]:
    members = list(members)
    for doubt, concerned, bars_a_pass, of_moment in doubts:
        codes, bar = np.unique(concerned).tolist(), doubt if bars_a_pass else None
        for code in codes:
            member = members[code]
            if of_moment:
                said, withheld = (*member.moment_warnings, doubt), member.moment_withheld or bar
                members[code] = replace(member, moment_warnings=said, moment_withheld=withheld)
            else:
                members[code] = replace(
                    member, warnings=(*member.warnings, doubt), withheld=member.withheld or bar
                )
        if codes:
            names = verbatim(listed([members[code].name for code in codes]))
            warnings.append(reworded(doubt, joined((names, doubt), ": ")))
    return members


def guess_cautions(body: Body, settings: ForceSettings) -> tuple[Text, ...]:
    is_guess = body.header.is_guess and not (settings.signs.axial and settings.signs.shear)
    return (_GUESS.format(layout=layout_name(body.layout.name)),) if is_guess else ()


def moment_convention(body: Body, moments: MomentVerdict) -> Text | None:
    if "moment" not in body.cells:
        return None
    heading = next(
        block.header.heading("moment") for block in body.blocks if "moment" in block.header.columns
    )
    words = signs.describe(heading.text, moments.sign if moments.known.any() else "unknown")
    return _BY_STATICS.format(sign=words) if moments.rests_on_statics and moments.known.any() else words


def moment_assumptions(body: Body, convention: Text | None) -> tuple[Text, ...]:
    layout = layout_name(body.layout.name)
    return (_MOMENTS.format(layout=layout, convention=convention),) if convention else ()


def table_assumptions(body: Body, settings: ForceSettings, axes_read: bool) -> tuple[Text, ...]:
    layout, assumptions = body.layout, []
    if (layout.axial, layout.shear) != ("tension", "gravity") or settings.columns.N or settings.columns.V:
        assumptions.append(
            _CONVENTION.format(layout=layout_name(layout.name), convention=sign_convention(body))
        )
    if layout.program and not axes_read:
        assumptions.append(_LOCAL_AXES)
    if "N" not in body.cells:
        assumptions.append(_NO_AXIAL)
    return tuple(assumptions)
