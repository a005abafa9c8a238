"""What the shared components do not reach, assume or leave out."""

from collections.abc import Iterator

from ..codes import Code
from ..core.forces import Forces
from ..core.text import Text
from ..steel.parts import Bolts, Support

_NEGLIGIBLE_AXIAL = 1.0  # kN
_UNFRAMED_WEB = Text(
    "The support's web has no flange on one side of the connection, so its bending under the axial force "
    "cannot be checked. The other limit states pass.",
    "A alma do apoio não tem mesa em um dos lados da ligação, e sua flexão sob a força axial não pode ser "
    "verificada. Os demais estados-limites atendem.",
)


def oversize_holes(bolts: Bolts) -> Text | None:
    # Above every code's standard hole, and below every code's oversize one.
    if bolts.hole and bolts.hole - bolts.diameter > (2.5 if bolts.diameter < 15 else 3.4):
        return Text(
            "Oversize holes ({hole} mm for a {bolt} mm bolt) need a slip-critical check, which is not made.",
            "Furos alargados ({hole} mm para parafuso de {bolt} mm) exigem verificação por atrito, não realizada.",
        ).format(hole=float(bolts.hole), bolt=float(bolts.diameter))
    return None


def unframed_web(support: Support, forces: Forces) -> Text | None:
    """A flange that is only not given is listed as not covered. A free edge in its place says that it is gone."""
    sides = ((support.clear_top, support.edge_top), (support.clear_bottom, support.edge_bottom))
    if support.kind == "beam-web" and any(clear is None and edge is not None for clear, edge in sides):
        return _UNFRAMED_WEB if abs(forces.N).max() > _NEGLIGIBLE_AXIAL else None
    return None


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
        yield Text(
            "The pitch is uneven: bearing and prying use the smallest, and the bolts share the load equally.",
            "Espaçamento variável: contato e alavanca usam o menor, e os parafusos dividem a força igualmente.",
        )


def support_not_covered(support: Support) -> Iterator[Text]:
    if support.kind == "column-flange":
        yield Text(
            "Crippling of the column's web under compression.", "Enrugamento da alma do pilar sob compressão."
        )
    if not support.has_spans and support.kind == "column-flange":
        yield Text(
            "Bending of the column flange and yield of its web: support.width and support.web are not given.",
            "Flexão da mesa e escoamento da alma do pilar: support.width e support.web não foram informados.",
        )
    elif not support.has_spans:
        keys = ("clear_top", "clear_bottom") if support.kind == "beam-web" else ("clear_left", "clear_right")
        yield Text(
            "Bending of the support web under axial force: support.{one} and support.{other} are not both given.",
            "Flexão da alma do apoio sob força axial: support.{one} e support.{other} não foram ambos informados.",
        ).format(one=keys[0], other=keys[1])
    if support.edge_top is not None or support.edge_bottom is not None:
        yield Text(
            "The support has a free edge nearby: its block shear, and what the edge takes from its web in bending.",
            "O apoio tem borda livre próxima: seu colapso por rasgamento e o efeito da borda na flexão da alma.",
        )
