"""What the shared components do not reach, assume or leave out."""

from collections.abc import Iterator

from ..codes import Code
from ..core.forces import Forces
from ..core.sheet import LimitState
from ..core.text import Text
from ..steel.fasteners import Bolts
from ..steel.members import Support
from .support import DEEP_COLUMN

NEGLIGIBLE_FORCE = 1.0  # kN
UNFRAMED = LimitState(
    "support_web_bending", Text("The support's web lacks a flange", "Falta uma mesa à alma do apoio"), ""
)
NO_AXIAL_RULE = LimitState(
    "no_axial_rule",
    Text("The method has no rule for axial force here", "O método não cobre força axial neste caso"),
    "",
)
_UNFRAMED_WEB = Text(
    "The support's web has no flange on one side of the connection, so its bending under the axial force "
    "cannot be checked. The other limit states pass.",
    "A alma do apoio não tem mesa em um dos lados da ligação, e sua flexão sob a força axial não pode ser "
    "verificada. Os demais estados-limites atendem.",
).about("support")
_UNSIZED = Text(
    "The support's bending under the axial force cannot be checked: give support.section, or {keys}. "
    "The other limit states pass.",
    "A flexão do apoio sob a força axial não pode ser verificada: informe support.section, ou {keys}. "
    "Os demais estados-limites atendem.",
).about("support")
UNEVEN_PITCH = Text(
    "The pitch is uneven: bearing and prying use the smallest, and the bolts share the load equally.",
    "Espaçamento variável: contato e alavanca usam o menor, e os parafusos dividem a força igualmente.",
)
_BOTH = Text("support.{one} and support.{other}", "support.{one} e support.{other}")


def _span_keys(support: Support) -> Text:
    one, other = support.clear_keys or ("width", "web")
    return _BOTH.format(one=one, other=other)


def unchecked_support(support: Support, forces: Forces) -> Text | None:
    if support.has_spans or max(abs(forces.N).max(), abs(forces.N_opposite).max()) <= NEGLIGIBLE_FORCE:
        return None
    return _UNFRAMED_WEB if support.lacks_flange else _UNSIZED.format(keys=_span_keys(support))


def support_assumptions(support: Support) -> Iterator[Text]:
    if support.kind == "column-flange" and support.has_spans and not support.depth:
        yield Text(
            "For crippling of its web, the column is taken as {depth} mm deep. Give support.depth.",
            "Para o enrugamento da alma, admitiu-se um pilar com {depth} mm de altura. Informe support.depth.",
        ).format(depth=DEEP_COLUMN)
    if support.has_spans and not support.is_placed:
        yield Text(
            "The joint is taken to lie in the middle of the support's web, where that is weakest. Give {keys}.",
            "A ligação foi admitida no meio da alma do apoio, onde esta é mais fraca. Informe {keys}.",
        ).format(keys=_span_keys(support))


def bolt_assumptions(bolts: Bolts, code: Code) -> Iterator[Text]:
    if bolts.hole is None:
        yield Text(
            "Standard holes of {hole:.4g} mm are assumed.", "Admitidos furos-padrão de {hole:.4g} mm."
        ).format(hole=bolts.hole_size(code))
    if code.hole_damage(bolts.drilled) > code.hole_damage(True):
        yield Text(
            "Holes are taken as punched, so net areas lose 2 mm more.",
            "Furos considerados puncionados: a área líquida perde mais 2 mm.",
        )
    if not bolts.threads_excluded:
        yield Text("Threads are taken to lie in the shear plane.", "Rosca considerada no plano de corte.")
    if len(set(bolts.spacings)) > 1:
        yield UNEVEN_PITCH


def support_not_covered(support: Support) -> Iterator[Text]:
    if support.lacks_flange:
        yield Text(
            "Bending of the support's web under axial force.", "Flexão da alma do apoio sob força axial."
        )
    elif not support.has_spans:
        yield Text(
            "Bending of the support under axial force, for lack of {keys}. The capacities leave it out.",
            "Flexão do apoio sob força axial, por falta de {keys}. As resistências não a incluem.",
        ).format(keys=_span_keys(support))
    if not support.is_placed and not support.lacks_flange:
        yield Text(
            "Whether the beam and the fittings clear the support's flanges where the joint really lies.",
            "A folga da viga e das peças até as mesas do apoio, na posição real da ligação.",
        )
