"""Where the European joint models stop. Each function gives the reasons why a joint is not checked."""

from collections.abc import Iterator

from ...components.form import NEARLY_SQUARE, Form
from ...core.text import Text
from ...steel import metric
from ...steel.fasteners import Bolts
from ...steel.members import Beam, Support
from ...steel.parts import EndJoint, Plate, bolts_of
from .. import limits

_THINNEST, _THICKEST = 3.0, 80.0
_SMALLEST_BOLT, _LARGEST_BOLT = 12.0, 36.0
# In MPa: class 10.9 has 1040 as tested.
_STRONGEST_BOLT = 1040.0
# In degrees. A steeper beam's shear has a part worth counting along its axis.
NEARLY_LEVEL = 2.0
_ROUNDING = 0.5
# In thicknesses. The lightest HE sections reach 3.6 webs.
_LARGEST_ROOT = 4.0
# A plate whose bolts are farther out than its thickness over this is a long one.
SHORT_PLATE = 0.15


def of_every_joint(joint: EndJoint, form: Form, *, one_row: bool) -> Iterator[Text]:
    """`one_row` is whether a single row of bolts will do."""
    for bolts in bolts_of(joint):
        yield from _of_bolts(bolts, one_row)
    if form.web.has_long_slots or (form.support.has_long_slots and form.support_eccentric):
        yield Text(
            "Bolts in long slots cannot carry the moment of V, which pushes them along the slots.",
            "Parafusos em furos muito alongados não resistem ao momento de V, que os empurra ao longo dos furos.",
        ).about("bolts")
    if form.support.has_columns:
        yield Text(
            "The method covers one column of bolts through the support on each side of the web.",
            "O método cobre uma coluna de parafusos no apoio de cada lado da alma.",
        ).about("support_bolts")
    yield from limits.of_angles(joint.beam, NEARLY_SQUARE, rounding=0.0)
    yield from limits.of_support(joint.support, form.support_bolted)
    yield from limits.of_strength(joint)
    plies = (
        (name, getattr(part, key, None))
        for name, part in limits.steel_parts(joint).items()
        for key in ("thickness", "web", "flange")
    )
    if odd := [name for name, ply in plies if ply and not _THINNEST - 0.05 <= ply <= _THICKEST + 0.05]:
        yield (
            Text(
                "The method covers steel from {least} to {most} mm thick.",
                "O método cobre espessuras de {least} a {most} mm.",
            )
            .about(*odd)
            .format(least=_THINNEST, most=_THICKEST)
        )
    yield from _of_roots(joint)
    yield from _of_copes(joint.beam)


def _of_bolts(bolts: Bolts, one_row: bool) -> Iterator[Text]:
    d = float(bolts.diameter)
    if not _SMALLEST_BOLT - 0.05 <= d <= _LARGEST_BOLT + 0.05:
        yield (
            Text(
                "The method covers bolts from M12 to M36, not {bolt} mm.",
                "O método cobre parafusos de M12 a M36, não de {bolt} mm.",
            )
            .about("bolts")
            .format(bolt=d)
        )
    if bolts.fu > _STRONGEST_BOLT:
        yield (
            Text(
                "The standard covers bolts up to class 10.9, not fub = {fub} MPa.",
                "A norma cobre parafusos até a classe 10.9, não fub = {fub} MPa.",
            )
            .about("bolts")
            .format(fub=float(bolts.fu))
        )
    if bolts.rows < 2 and not one_row:
        yield Text(
            "The method needs two rows of bolts or more.", "O método exige duas ou mais linhas de parafusos."
        ).about("bolts")
    yield from limits.of_columns(bolts, 2)
    if bolts.slip_critical:
        yield Text(
            "Slip-resistant bolts are not covered under this code. To check a bearing joint, set "
            "bolts.slip_critical to false.",
            "Ligações por atrito não são cobertas por esta norma. Para verificar por contato, use "
            "bolts.slip_critical = false.",
        ).about("bolts")
    if metric.exceeds_every_hole(bolts):
        yield (
            Text(
                "The holes are larger than any that EN 1090-2 allows for a {bolt} mm bolt.",
                "Os furos são maiores que qualquer um admitido pela EN 1090-2 para parafuso de {bolt} mm.",
            )
            .about("bolts")
            .format(bolt=d)
        )
    if bolts.is_slotted and bolts.slot_axis == "vertical":
        yield Text(
            "The shear runs along vertical slots, which the method does not cover.",
            "A força cortante atua ao longo de furos alongados verticais, o que o método não cobre.",
        ).about("bolts")


def _of_roots(joint: EndJoint) -> Iterator[Text]:
    """A root radius adds resistance here, so one that no section has must not count."""
    for name, part in limits.steel_parts(joint).items():
        ply, root = (
            getattr(part, "flange", None) or getattr(part, "thickness", 0.0),
            getattr(part, "root", 0.0),
        )
        if root > _LARGEST_ROOT * ply:
            yield (
                Text(
                    "A root radius of {root} mm cannot go with {ply} mm of steel. Correct `radius`.",
                    "Um raio de concordância de {root} mm não condiz com {ply} mm de espessura. Corrija `radius`.",
                )
                .about(name)
                .format(root=float(root), ply=float(ply))
            )


def longest_cope(beam: Beam) -> float:
    """At which the web does not buckle. SBE 2.2.3, and our own extension above S355."""
    K = 160_000 if beam.fy <= 275 else 110_000 if beam.fy <= 355 else 160_000 * (275 / beam.fy) ** 1.5
    return beam.depth * min(1, K / (beam.depth / beam.web) ** 3)


def _of_copes(beam: Beam) -> Iterator[Text]:
    length, depth = float(max(beam.bare_lengths)), float(max(beam.cope_depths))
    if not length:
        return
    if not beam.restrained:
        yield Text(
            "The method covers a coped beam only if it is held against lateral buckling.",
            "O método só cobre viga recortada se ela for contida lateralmente.",
        ).about("cope")
    deepest = beam.depth / (5 if all(beam.bare_lengths) else 2)
    if depth > deepest + _ROUNDING:
        yield (
            Text(
                "A cope is {depth:.4g} mm deep; the method shows the web to be stable up to {most:.4g} mm.",
                "Um recorte tem {depth:.4g} mm de altura; o método garante a estabilidade da alma até {most:.4g} mm.",
            )
            .about("cope")
            .format(depth=depth, most=deepest)
        )
    if length > (longest := float(longest_cope(beam))) + _ROUNDING:
        yield (
            Text(
                "A cope is {length:.4g} mm long; the method shows the web to be stable up to {most:.4g} mm.",
                "Um recorte tem {length:.4g} mm de comprimento; o método garante a estabilidade da alma até"
                " {most:.4g} mm.",
            )
            .about("cope")
            .format(length=length, most=longest)
        )


def of_slots_under_axial(joint: EndJoint) -> Text | None:
    if not any(bolts.is_slotted for bolts in bolts_of(joint)):
        return None
    return Text(
        "With slotted holes the method covers shear alone: no axial force, and no tying.",
        "Com furos alongados o método cobre só a força cortante: sem força axial nem amarração.",
    ).about("bolts")


def of_tube_under_axial(tube: Support, plate: Plate) -> Text | None:
    """The range of Tables 7.3 and 7.13."""
    if not (tube.is_hollow and tube.width):
        return None
    if tube.own_stress >= 1:
        return Text(
            "The tube's own stress reaches its fy, so its wall takes no axial force.",
            "A tensão do próprio tubo atinge seu fy, e sua parede não resiste a força axial.",
        ).about("support")
    least, most = (10, 50) if tube.kind == "hollow-round" else (0, 30)
    ratios = (
        (Text("width over wall", "largura sobre a parede"), tube.width / tube.thickness, least, most),
        (
            Text("plate's length over width", "comprimento da chapa sobre a largura"),
            plate.length / tube.width,
            0,
            4,
        ),
        (
            Text("plate's thickness over width", "espessura da chapa sobre a largura"),
            plate.thickness / tube.width,
            0,
            0.2,
        ),
    )
    for what, ratio, low, high in ratios:
        if not low <= round(ratio, 2) <= high:
            return (
                Text(
                    "The rule for a tube under axial force holds for a {what} from {low} to {high}, not {ratio:.3g}.",
                    "A regra da parede do tubo sob força axial vale para {what} de {low} a {high}, não {ratio:.3g}.",
                )
                .about("support")
                .format(what=what, low=low, high=high, ratio=float(ratio))
            )
    return None


def of_slope_without_axial(beam: Beam) -> Iterator[Text]:
    if abs(beam.slope) > NEARLY_LEVEL:
        yield Text(
            "The beam slopes, so its shear pulls or pushes the joint, and the method has no rule for that here.",
            "A viga é inclinada: sua cortante traciona ou comprime a ligação, o que o método não cobre neste caso.",
        ).about("beam")
