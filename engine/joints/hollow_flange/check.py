"""The check of a bolted flange."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...codes import Code, nbr8800_1986
from ...codes.nbr8800_1986 import FACTORS, TITLE
from ...components.tubes import Limit, dated, member_stress, outside, with_refused
from ...components.tubes.fasteners import fillet_strength
from ...core.result import Figure, JointResult, check_each
from ...core.sheet import LimitState
from ...core.terms import PI, Term, given, minimum, named
from ...core.text import Text
from . import detailing, statements
from .joint import Flange, Load
from .models import Hanger, Ring

_SOURCES = {
    "circular": "Igarashi",
    "four-sided": "AISC HSS Connections Manual",
    "two-sided": "Birkemoe & Packer",
}
_WELD = LimitState("weld", Text("Weld of the tube", "Solda do tubo"), TITLE)
_ONLY_TENSION = Text(
    "A flange is checked for axial tension only (N ≥ 0, V = 0, M = 0).",
    "O flange é verificado apenas à tração axial (N ≥ 0, V = 0, M = 0).",
)


def check(joint: Flange, loads: Sequence[Load], code: Code) -> JointResult:
    basis = Text("{code} and {source}", "{code} e {source}").format(
        code=TITLE, source=_SOURCES[joint.pattern]
    )
    blank = JointResult(
        type="hollow-flange", code=nbr8800_1986.ID, basis=basis, joint=joint, warnings=(dated(code),)
    )
    if problem := outside(detailing.validity(joint)):
        return replace(blank, out_of_scope=problem)
    # The tension of a case with V or M is still checked, since that alone may fail the joint.
    covered = [load for load in loads if load.N >= 0]
    refused = [(load.case, _ONLY_TENSION) for load in loads if load.N < 0 or load.V or load.M]
    model = Ring(joint) if joint.tube.is_round else Hanger(joint)
    fillet = fillet_strength(joint.weld.size, joint.weld.fw, minimum(model.fy, model.tube.fy))
    resistances = _resistances(joint, model, fillet)

    def utilisations(load: Load) -> dict[LimitState, Term]:
        force = given("N", 1000 * load.N, "N", Text("design tension", "força de tração de cálculo"))
        return {state: force / resistance for state, resistance in resistances.items()}

    checked = check_each(covered, utilisations)
    values = [Figure(state.id, state.title, float(term) / 1000, "kN") for state, term in resistances.items()]
    values.append(
        Figure("bolt", Text("One bolt in tension", "Um parafuso à tração"), float(model.bolt) / 1000, "kN")
    )
    findings = list(detailing.findings(joint))
    if covered:
        values += _needs(joint, model, resistances[_WELD], 1000 * max(load.N for load in covered))
        findings.append(
            member_stress("tube_stress", Text("tube", "tubo"), joint.tube, [(x.N, 0) for x in covered])
        )
    if joint.tube.is_round:
        what = Text(
            "Fillet leg, to yield the tube as the model presumes",
            "Perna do filete, para escoar o tubo como supõe o modelo",
        )
        full = joint.weld.size * float(FACTORS.yielding(model.tube.area * model.tube.fy) / resistances[_WELD])
        findings.append(Limit(what, joint.weld.size, full, unit="mm").finding("full_strength_weld", "advice"))
    result = replace(
        blank,
        capacities=(
            Figure("tension", Text("Tension", "Tração"), min(map(float, resistances.values())) / 1000, "kN"),
        ),
        values=tuple(values),
        states=tuple(resistances),
        outcome=checked,
        findings=tuple(findings),
        assumptions=tuple(statements.assumptions(joint)),
        not_covered=statements.NOT_COVERED,
    )
    return with_refused(result, blank, refused)


def _resistances(joint: Flange, model: Ring | Hanger, fillet: Term) -> dict[LimitState, Term]:
    tube, source = model.tube, _SOURCES[joint.pattern]
    match joint.pattern:
        case "circular":
            length = PI * tube.h
        case "four-sided":
            length = 2 * (tube.h + tube.b)
        case "two-sided":
            length = 2 * (tube.h if joint.bolts.along_depth else tube.b)
    plate = LimitState("plate", Text("Bending of the plate", "Flexão da chapa"), source)
    bolts = LimitState(
        "bolts", Text("Bolt tension with prying", "Tração nos parafusos com efeito alavanca"), source
    )
    note = Text("resistance in tension", "força de tração resistente")
    return {
        plate: named("NRd,f", model.plate, "N", note),
        bolts: named("NRd,b", model.bolts, "N", note),
        _WELD: named("NRd,w", length * fillet, "N", note),
    }


def _needs(joint: Flange, model: Ring | Hanger, weld: Term, force: float) -> Iterator[Figure]:
    """For the largest tension."""
    yield from model.needs(force)
    yield Figure(
        "weld_needed",
        Text("Fillet leg needed", "Perna necessária do filete"),
        joint.weld.size * force / float(weld),
        "mm",
    )
    bolt = model.bolt_force(force)
    yield Figure(
        "bolt_force",
        Text("Force in a bolt, with prying", "Força no parafuso, com alavanca"),
        bolt / 1000,
        "kN",
    )
    yield Figure(
        "prying", Text("Prying force Q", "Força de alavanca Q"), (bolt - force / joint.count) / 1000, "kN"
    )
