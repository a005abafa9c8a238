"""What the method does not reach, assumes or leaves out for a given joint."""

from collections.abc import Iterable, Iterator

from ...codes import NBR8800_2024, Code
from ...core.result import Finding
from ...core.text import Text
from .form import form_of
from .geometry import weld_room
from .joint import DoubleAngle

_STEEPEST = 15.0
_LEAST_WELD_ROOM = 1.5


def out_of_scope(joint: DoubleAngle) -> Text | None:
    for bolts in (joint.bolts, joint.support_bolts):
        # Above every code's standard hole, and below every code's oversize one.
        if bolts and bolts.hole and bolts.hole - bolts.diameter > (2.5 if bolts.diameter < 15 else 3.4):
            return Text(
                "Oversize holes ({hole} mm for a {bolt} mm bolt) need a slip-critical check, which is not made.",
                "Furos alargados ({hole} mm para parafuso de {bolt} mm) exigem verificação por atrito, não realizada.",
            ).format(hole=float(bolts.hole), bolt=float(bolts.diameter))
    if joint.weld and min(weld_room(joint, angle) for angle in joint.angles) < _LEAST_WELD_ROOM:
        return Text(
            "A welded edge of the angles lies at a cope or a flange, which leaves no room for its fillet.",
            "Uma borda soldada das cantoneiras fica junto a um recorte ou mesa, sem espaço para o filete.",
        )
    if abs(joint.beam.slope) > _STEEPEST:
        return Text(
            "The beam slopes {slope}° against the angles; the method reaches {limit}°.",
            "A viga tem inclinação de {slope}° em relação às cantoneiras; o método vale até {limit}°.",
        ).format(slope=float(abs(joint.beam.slope)), limit=_STEEPEST)
    return None


def assumptions(joint: DoubleAngle, code: Code) -> Iterator[Text]:
    yield code.provenance
    for bolts in filter(None, (joint.bolts, joint.support_bolts)):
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
    if code is NBR8800_2024 and joint.support_leg_bolts:
        yield Text(
            "For prying, b runs to the mid-thickness of the other leg: the safer of two readings of 6.3.5.",
            "No efeito de alavanca, b vai até o meio da outra aba: a mais segura de duas leituras de 6.3.5.",
        )
    if joint.second_angle:
        yield Text(
            "The two angles differ. Each takes half the load, and the weaker governs.",
            "As duas cantoneiras são diferentes. Cada uma recebe metade da força, e a mais fraca governa.",
        )
    if joint.beam.slope:
        yield Text(
            "The beam slopes. The forces are checked both as given and turned into the axes of the angles.",
            "Viga inclinada. Os esforços são verificados como informados e girados para os eixos das cantoneiras.",
        )
    if joint.opposite:
        yield Text(
            "The support bolts are shared. The capacities and the envelope leave out the opposite beam's load.",
            "Parafusos do apoio compartilhados. As resistências e a envoltória não incluem a carga da viga oposta.",
        )


def not_covered(joint: DoubleAngle) -> Iterator[Text]:
    form = form_of(joint)
    yield Text(
        "Bolt-group eccentricity, slip, fatigue, weak-axis shear, torsion and end moment.",
        "Excentricidade do grupo de parafusos, deslizamento, fadiga, cortante no eixo fraco, torção e momento.",
    )
    yield Text("The beam and the support as members.", "A viga e o apoio como barras.")
    if form.support_kind == "column-flange":
        yield Text(
            "Crippling of the column's web under compression.", "Enrugamento da alma do pilar sob compressão."
        )
    if not form.support_spans and form.support_kind == "column-flange":
        yield Text(
            "Bending of the column flange and yield of its web: support.width and support.web are not given.",
            "Flexão da mesa e escoamento da alma do pilar: support.width e support.web não foram informados.",
        )
    elif not form.support_spans:
        keys = (
            ("clear_top", "clear_bottom")
            if form.support_kind == "beam-web"
            else ("clear_left", "clear_right")
        )
        yield Text(
            "Bending of the support web under axial force: support.{one} and support.{other} are not both given.",
            "Flexão da alma do apoio sob força axial: support.{one} e support.{other} não foram ambos informados.",
        ).format(one=keys[0], other=keys[1])
    if form.support_edge_top or form.support_edge_bottom:
        yield Text(
            "The support has a free edge nearby: its block shear, and what the edge takes from its web in bending.",
            "O apoio tem borda livre próxima: seu colapso por rasgamento e o efeito da borda na flexão da alma.",
        )
    if not form.support_leg_bolted:
        yield Text(
            "The load of any connection welded to the far side of the same plate.",
            "A carga de eventual ligação soldada na face oposta da mesma chapa.",
        )


def minimum_force_applied(code: Code) -> Text:
    return Text(
        "The largest force is under {minimum} kN, so its case is also checked scaled up to that (6.1.5.2).",
        "A maior força é inferior a {minimum} kN; o caso também é verificado majorado até esse valor (6.1.5.2).",
    ).format(minimum=float(code.minimum_force))


def warnings(joint: DoubleAngle, findings: Iterable[Finding], *, in_tension: bool) -> Iterator[Text]:
    advice = Text("Detailing advice not met: {advice}", "Recomendação construtiva não atendida: {advice}")
    yield from (advice.format(advice=f.message) for f in findings if f.kind == "advice" and not f.ok)
    if in_tension and joint.support_leg_bolts is None:
        yield Text(
            "Tension opens the root of the welds at the toes of the support legs. Bolting them is safer.",
            "A tração abre a raiz das soldas nas bordas das abas do apoio. É mais seguro parafusá-las.",
        )
