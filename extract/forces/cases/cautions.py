"""What is uncertain about a table's members, and what is assumed of the whole table."""

from dataclasses import replace

import numpy as np

from ....engine.core.text import Text, joined, verbatim
from .. import signs
from ..settings import ForceSettings
from ..table import Flags, Indices, Rows, TableMember
from ..tables.columns import Body
from ..tables.ends import INSIDE, Ends
from ..tables.summary import layout_name, sign_convention
from ..words import listed

_CONVENTION = Text(
    "Signs of the force table ({layout}): {convention}.",
    "Sinais da tabela de esforços ({layout}): {convention}.",
)
_LOCAL_AXES = Text(
    "The beam's local axes in the analysis are taken as the program's default, with the web upright.",
    "Admite-se que os eixos locais da viga na análise são os padrão do programa, com a alma na vertical.",
)
_NO_AXIAL = Text(
    "The force table has no axial force; N = 0, as the settings declare.",
    "A tabela de esforços não tem força axial; N = 0, como declarado nas configurações.",
)


def with_signs_known(
    members: list[TableMember], body: Body, rows: Rows, ends: Ends, on_its_side: Flags
) -> list[TableMember]:
    layout = body.layout
    unsure = np.bincount(rows.member, ends.unsure) > 0
    axial = (unsure & signs.depends_on_end(layout.axial)) | (layout.axial == "unknown")
    shear = (unsure & signs.depends_on_end(layout.shear)) | (layout.shear == "unknown") | on_its_side
    if not layout.shear_confirmed:
        # The two end shears add up to the load on the span. Only a downward load bears the sign out.
        shear |= np.bincount(rows.member, rows.V * (rows.end != INSIDE)) <= 0
    return [
        replace(member, axial_known=not no_axial, shear_known=not no_shear)
        if no_axial or no_shear
        else member
        for member, no_axial, no_shear in zip(members, axial.tolist(), shear.tolist(), strict=True)
    ]


def with_doubts(
    members: list[TableMember], doubts: list[tuple[Text, Indices]], enveloped: Indices, warnings: list[Text]
) -> list[TableMember]:
    members = list(members)
    for code in np.unique(enveloped).tolist():
        members[code] = replace(members[code], enveloped=True)
    for doubt, concerned in doubts:
        codes = np.unique(concerned).tolist()
        for code in codes:
            members[code] = replace(members[code], warnings=(*members[code].warnings, doubt))
        if codes:
            warnings.append(joined((verbatim(listed([members[code].name for code in codes])), doubt), ": "))
    return members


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
