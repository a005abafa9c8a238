"""The check of a base plate."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...codes import Code, nbr8800_1986
from ...components.tubes import Limit, dated, member_stress, outside, sift, with_refused
from ...core.result import Curve, Figure, JointResult, Plot, check_each
from ...core.text import Text, joined
from . import statements, states
from .contact import bearing_limit, contact, needs_anchors
from .joint import Base, Load

_BASIS = Text("NBR 8800:1986, with Blodgett and Rautaruukki", "NBR 8800:1986, com Blodgett e Rautaruukki")
_SHEAR = Text(
    "Shear is not covered: design for it separately, then leave V out.",
    "A força cortante não é coberta: dimensione-a à parte e então retire V.",
)
_RAYS = 40


def check(joint: Base, loads: Sequence[Load], code: Code) -> JointResult:
    blank = JointResult(
        type="base-plate", code=nbr8800_1986.ID, basis=_BASIS, joint=joint, warnings=(dated(code),)
    )
    covered, refused = sift(loads, lambda load: _problem(joint, load))
    # The N and M of a case with shear are still checked, since they alone may fail the base.
    refused += [(load.case, _SHEAR) for load in loads if load.V]
    checked = check_each(covered, lambda load: states.utilisations(joint, contact(joint, load)))
    stress = member_stress("column_stress", states.COLUMN, joint.column, [(load.N, load.M) for load in loads])
    result = replace(
        blank,
        capacities=tuple(_capacities(joint)),
        values=tuple(_values(joint, covered)),
        states=checked.states,
        outcome=checked,
        diagrams=tuple(_envelope(joint, covered)),
        findings=(stress,) if loads else (),
        assumptions=tuple(statements.assumptions(joint)),
        not_covered=statements.NOT_COVERED,
        warnings=(*blank.warnings, *statements.warnings(joint, covered)),
    )
    return with_refused(result, blank, refused)


def _problem(joint: Base, load: Load) -> Text | None:
    if not needs_anchors(joint, load):
        return None
    if joint.anchors is None:
        return Text(
            "The plate lifts (N > 0 is tension) or overturns, and the file has no [anchors].",
            "A placa levanta (N > 0 é tração) ou tomba, e o arquivo não tem [anchors].",
        )
    diameter = joint.anchors.diameter
    beyond = outside(
        [
            Limit("anchors.offset", joint.anchors.offset, joint.column.h / 2 + diameter, unit="mm"),
            Limit("anchors.diameter", diameter, nbr8800_1986.SMALLEST_BOLT, unit="mm"),
        ]
    )
    lead = Text("The anchors are in tension.", "Os chumbadores são tracionados.")
    return joined([lead, beyond], " ") if beyond else None


def _reach(joint: Base, axial: float, moment: float) -> float:
    """The multiple of a load that the base resists. Linear pressure makes every state proportional to it."""
    load = Load(case="", N=axial, M=moment)
    return 1 / max(map(float, states.utilisations(joint, contact(joint, load)).values()))


def _holds_down(joint: Base) -> bool:
    return _problem(joint, Load(case="", N=1)) is None


def _capacities(joint: Base) -> Iterator[Figure]:
    yield Figure("compression", Text("Compression, M = 0", "Compressão, M = 0"), _reach(joint, -1, 0), "kN")
    if _holds_down(joint):
        label = Text("Uplift, M = 0 (embedment aside)", "Arrancamento, M = 0 (sem a ancoragem)")
        yield Figure("tension", label, _reach(joint, 1, 0), "kN")
        if joint.concrete.pressure == "linear":
            label = Text("Moment, N = 0 (embedment aside)", "Momento, N = 0 (sem a ancoragem)")
            yield Figure("moment", label, _reach(joint, 0, 1), "kN·m")


def _envelope(joint: Base, loads: Sequence[Load]) -> Iterator[Plot]:
    if not _holds_down(joint) or joint.concrete.pressure != "linear":
        return
    # A moment is weighed as a force at a quarter of the length, which spreads the rays over the envelope.
    arm = joint.plate.length / 4000
    turns = [math.pi * step / _RAYS for step in range(_RAYS + 1)]
    rays = [(-math.cos(turn), arm * round(math.sin(turn), 12)) for turn in turns]
    reaches = [_reach(joint, *ray) for ray in rays]
    axials = tuple(reach * axial for reach, (axial, _) in zip(reaches, rays, strict=True))
    moments = tuple(reach * moment for reach, (_, moment) in zip(reaches, rays, strict=True))
    yield Plot(
        Text("Axial force and moment", "Força axial e momento"),
        Text("N (tension positive)", "N (tração positiva)"),
        "kN",
        Text("|M|", "|M|"),
        "kN·m",
        (Curve(Text("Resistance", "Resistência"), axials, moments),),
        tuple((load.case, load.N, abs(load.M)) for load in loads),
    )


def _values(joint: Base, loads: Sequence[Load]) -> Iterator[Figure]:
    label = Text("Bearing limit", "Pressão de contato resistente")
    yield Figure("bearing_limit", label, float(bearing_limit(joint)), "MPa")
    contacts = [contact(joint, load) for load in loads]
    if pressures := [each.pressure for each in contacts if each.pressure]:
        worst = max(pressures, key=lambda pressure: float(pressure.utilisation))
        yield Figure("pressure", Text("Largest pressure", "Maior pressão"), float(worst.peak), "MPa")
        label = Text("Its length in contact", "Seu comprimento comprimido")
        yield Figure("contact_length", label, float(worst.length), "mm")
    if tensions := [float(each.tension) for each in contacts if each.tension]:
        label = Text("Largest tension in a row of anchors", "Maior tração em uma linha de chumbadores")
        yield Figure("anchor_tension", label, max(tensions) / 1000, "kN")
    if moments := [float(term) for each in contacts for term in states.plate_moments(joint, each).values()]:
        for bending, label in (
            ("plastic", Text("Plate thickness needed, plastic", "Espessura necessária da placa, plástica")),
            ("elastic", Text("Plate thickness needed, elastic", "Espessura necessária da placa, elástica")),
        ):
            share = max(moments) / float(states.plate_resistance(joint, bending))
            yield Figure(f"thickness_{bending}", label, joint.plate.thickness * math.sqrt(share), "mm")
