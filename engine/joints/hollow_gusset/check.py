"""The check of a gusset joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...codes import Code, nbr8800_1986
from ...components.tubes import (
    Limit,
    NodeLoad,
    brace_name,
    dated,
    fillet_size,
    node_findings,
    node_warnings,
    outside,
)
from ...core.result import Figure, Finding, JointResult, LoadResult, check_each
from ...core.sheet import LimitState
from ...core.terms import Term, maximum
from ...core.text import Text
from . import braces, chord, statements
from .joint import GussetJoint

_BASIS = Text(
    "NBR 8800:1986, with Blodgett and AISC 360-22 for the chord wall",
    "NBR 8800:1986, com Blodgett e AISC 360-22 para a parede do banzo",
)


def check(joint: GussetJoint, loads: Sequence[NodeLoad], code: Code) -> JointResult:
    blank = JointResult(
        type="hollow-gusset", code=nbr8800_1986.ID, basis=_BASIS, joint=joint, warnings=(dated(code),)
    )
    if problem := _problem(joint):
        return replace(blank, out_of_scope=problem)
    checked = check_each(loads, lambda load: _utilisations(joint, load))
    return replace(
        blank,
        capacities=tuple(_capacities(joint)),
        values=tuple(_sizes(joint, loads, checked.loads)) if loads else (),
        states=checked.states,
        outcome=checked,
        findings=(*_detailing(joint, loads), *node_findings(joint.chord, joint.brace, loads)),
        assumptions=tuple(statements.assumptions(joint)),
        not_covered=statements.NOT_COVERED,
        warnings=(*blank.warnings, *node_warnings(joint.brace, loads), *statements.warnings(loads)),
    )


def _problem(joint: GussetJoint) -> Text | None:
    tube = joint.chord
    if not all(member.is_round for member in (tube, *joint.brace)):
        return Text("The rules cover round tubes only.", "As regras cobrem apenas tubos circulares.")
    angles = [Limit(f"θ{number}", brace.angle, 30, 90, "°") for number, brace in enumerate(joint.brace, 1)]
    wall = Limit("d0/t0", tube.h / tube.thickness, most=50)
    return outside([wall, Limit("fy0", tube.fy, most=360, unit="MPa"), *angles])


def _utilisations(joint: GussetJoint, load: NodeLoad) -> dict[LimitState, Term]:
    ends: dict[LimitState, list[Term]] = {}
    for number, force in enumerate(load.braces, 1):
        for state, resistance in braces.resistances(joint, number, pulled=force > 0).items():
            ends.setdefault(state, []).append(abs(load.brace_force(number)) / resistance)
    return {state: maximum(*terms) for state, terms in ends.items()} | chord.utilisations(joint, load)


def _capacities(joint: GussetJoint) -> Iterator[Figure]:
    label = Text(
        "Brace {number} on the plate{only} (the chord's side may allow less)",
        "Diagonal {number} na chapa{only} (o lado do banzo pode permitir menos)",
    )
    for number, brace in enumerate(joint.brace, 1):
        short = brace.weld_length < brace.h
        only = Text(", in compression only", ", só à compressão") if short else ""
        weakest = min(map(float, braces.resistances(joint, number, pulled=True).values()))
        yield Figure(f"brace_{number}", label.format(number=number, only=only), weakest / 1000, "kN")


def _sizes(joint: GussetJoint, loads: Sequence[NodeLoad], results: Sequence[LoadResult]) -> Iterator[Figure]:
    """What the welds alone need, as a start for the drawing."""
    needed = []
    label = Text("Length needed for each fillet, {owner}", "Comprimento necessário de cada filete, {owner}")
    for number, brace in enumerate(joint.brace, 1):
        welds = float(braces.resistances(joint, number, pulled=False)[braces.BRACE_WELDS])
        needed.append(brace.weld_length * 1000 * max(abs(load.braces[number - 1]) for load in loads) / welds)
        yield Figure(f"weld_length_{number}", label.format(owner=brace_name(number)), needed[-1], "mm")
    if joint.through:
        share = max(result.limit_states[chord.CHORD_WELDS.id] for result in results)
        yield Figure(
            "weld_length_0", label.format(owner=Text("chord", "banzo")), share * joint.plate.length, "mm"
        )
    length, height = joint.outline(needed)
    yield Figure(
        "plate_length",
        Text("Plate length for those welds", "Comprimento da chapa para essas soldas"),
        length,
        "mm",
    )
    yield Figure(
        "plate_height",
        Text("Plate height for those welds", "Altura da chapa para essas soldas"),
        height,
        "mm",
    )


def _detailing(joint: GussetJoint, loads: Sequence[NodeLoad]) -> Iterator[Finding]:
    plate, size = joint.plate, joint.weld.size
    lengths = [brace.weld_length for brace in joint.brace]
    sizes = [fillet_size(size, plate.thickness, tube.thickness) for tube in (joint.chord, *joint.brace)]
    yield min(sizes, key=lambda finding: (finding.ok, finding.kind != "rule"))
    what = Text("Shortest fillet", "Filete mais curto")
    yield Limit(what, min(plate.length, *lengths), max(40, 4 * size), unit="mm").finding(
        "least_weld_length", "rule", "NBR 8800"
    )
    for number, brace in enumerate(joint.brace, 1):
        what = Text("Fillets of brace {number}, against shear lag", "Filetes da diagonal {number}, para o Ct")
        pulled = any(load.braces[number - 1] > 0 for load in loads)
        yield Limit(what.format(number=number), brace.weld_length, brace.h, unit="mm").finding(
            f"brace_{number}_shear_lag", "rule" if pulled or not loads else "advice", "NBR 8800:2008 5.2.5"
        )
    usual = max(6.35, (joint.chord.thickness + max(brace.thickness for brace in joint.brace)) / 2)
    what = Text("Plate thickness, by rule of thumb", "Espessura da chapa, pela regra prática")
    yield Limit(what, plate.thickness, usual, unit="mm").finding("plate_thickness", "advice")
    what = Text("Plate length, to hold the braces", "Comprimento da chapa, para receber as diagonais")
    yield Limit(what, plate.length, joint.outline(lengths)[0], unit="mm").finding("plate_length", "advice")
