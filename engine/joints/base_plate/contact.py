"""How the concrete and the anchors share a load, under a rigid plate."""

from dataclasses import dataclass

from ...core.terms import Term, given, maximum, minimum, named, sqrt
from ...core.text import Text
from .joint import Anchors, Base, Load

_LENGTH = Text("length in contact", "comprimento comprimido")
_PEAK = Text("pressure at the edge", "pressão na borda")
_TENSION = Text("tension in one row of anchors", "tração em uma linha de chumbadores")


@dataclass(frozen=True, slots=True)
class Pressure:
    """From `peak` at the plate's edge it falls by `slope` per mm, over `length`."""

    peak: Term
    slope: Term | None  # None if it is uniform
    length: Term
    utilisation: Term


@dataclass(frozen=True, slots=True)
class Contact:
    pressure: Pressure | None
    tension: Term | None = None


def plan(joint: Base) -> tuple[Term, Term]:
    return (
        given("L", joint.plate.length, "mm", Text("plate: length", "placa: comprimento")),
        given("B", joint.plate.width, "mm", Text("plate: width", "placa: largura")),
    )


def row_offset(anchors: Anchors) -> Term:
    return given(
        "G", anchors.offset, "mm", Text("plate centre to anchors", "do centro da placa aos chumbadores")
    )


def bearing_limit(joint: Base) -> Term:
    """The lower of fck/1.4 and the limit of NBR 8800:1986, which is below that of AISC LRFD."""
    concrete, (length, width) = joint.concrete, plan(joint)
    fck = given("fck", concrete.fck, "MPa", Text("strength of the concrete", "resistência do concreto"))
    code = 0.70 * fck * 0.70
    if concrete.length and concrete.width:
        # Only a part of the block that is similar to the plate confines it.
        along = given("Lc", concrete.length, "mm", Text("block: length", "bloco: comprimento"))
        across = given("Bc", concrete.width, "mm", Text("block: width", "bloco: largura"))
        code *= named(
            "kc", minimum(along / length, across / width, 2), "", Text("confinement", "confinamento")
        )
    return named(
        "pRd", minimum(code, fck / 1.4), "MPa", Text("bearing limit", "pressão de contato resistente")
    )


def needs_anchors(joint: Base, load: Load) -> bool:
    """Whether the load stretches the anchors or, without any, lifts or overturns the plate."""
    length = joint.plate.length
    push, moment = -1e3 * load.N, 1e6 * abs(load.M)
    if joint.anchors is None:
        return moment >= push * length / 2 and bool(push or moment)
    return moment > push * (length - joint.anchors.offset) / 3


def contact(joint: Base, load: Load) -> Contact:
    length, width = plan(joint)
    push = given("Nc", 0.0 - 1e3 * load.N, "N", Text("compression, that is −N", "compressão, isto é, −N"))
    moment = given("M", 1e6 * abs(load.M), "N·mm", Text("bending moment", "momento fletor"))
    if moment <= push * length / 6:
        peak = named("p1", push / (width * length) + 6 * moment / (width * length**2), "MPa", _PEAK)
        return Contact(Pressure(peak, 12 * moment / (width * length**3), length, peak / bearing_limit(joint)))
    if joint.anchors is None or not needs_anchors(joint, load):
        return _triangle(joint, push, named("y", 3 * (length / 2 - moment / push), "mm", _LENGTH))
    offset = row_offset(joint.anchors)
    if moment + push * offset <= 0:
        lever = moment / (2 * offset)
        return Contact(None, named("Ns", lever - push / 2, "N", _TENSION))
    depth = named(
        "da", length / 2 + offset, "mm", Text("edge to the pulled anchors", "da borda aos chumbadores")
    )
    # The source leaves the axial force out of this moment, and so misses anchor tension.
    turning = named(
        "Ma", moment + push * offset, "N·mm", Text("moment about the anchors", "momento nos chumbadores")
    )
    if joint.concrete.pressure == "uniform" and (block := _block(joint, push, turning, depth)):
        return block
    root = _neutral_axis(joint, joint.anchors, float(push), float(turning))
    note = Text("length in contact, from Blodgett's cubic", "comprimento comprimido, da cúbica de Blodgett")
    y = given("y", root, "mm", note)
    thrust = named(
        "C", turning / (depth - y / 3), "N", Text("force on the concrete", "resultante no concreto")
    )
    return _triangle(joint, thrust, y, named("Ns", maximum(thrust - push, 0), "N", _TENSION))


def _triangle(joint: Base, thrust: Term, y: Term, tension: Term | None = None) -> Contact:
    peak = named("p1", 2 * thrust / (y * plan(joint)[1]), "MPa", _PEAK)
    return Contact(Pressure(peak, peak / y, y, peak / bearing_limit(joint)), tension)


def _block(joint: Base, push: Term, turning: Term, depth: Term) -> Contact | None:
    """The uniform stress block, unless it leaves the anchors slack."""
    width, limit = plan(joint)[1], bearing_limit(joint)
    note = Text("Ma over the most that the concrete resists", "Ma sobre o máximo a que o concreto resiste")
    used = named("μ", 2 * turning / (width * limit * depth**2), "", note)
    y = named("y", depth * (1 - sqrt(maximum(1 - used, 0))), "mm", _LENGTH)
    tension = named("Ns", width * y * limit - push, "N", _TENSION)
    return Contact(Pressure(limit, None, y, used), tension) if tension > 0 else None


def _neutral_axis(joint: Base, anchors: Anchors, push: float, turning: float) -> float:
    """Where plane sections give the anchors the force that equilibrium needs. One root lies in the bracket."""
    depth = joint.plate.length / 2 + anchors.offset
    steel = joint.concrete.modular_ratio * anchors.area
    low, high = 0.0, depth
    for _ in range(60):
        y = (low + high) / 2
        thrust = turning / (depth - y / 3)
        strained = 2 * thrust / (y * joint.plate.width) * steel * (depth - y) / y
        low, high = (y, high) if strained > thrust - push else (low, y)
    return high
