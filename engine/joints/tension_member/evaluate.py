"""The check of a member whose section is known, under loads that are pure tension."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from ...core.result import Figure, JointResult, check_each
from ...core.sheet import LimitState
from ...core.terms import Term, given
from ...core.text import Text, verbatim
from . import detailing, section, statements
from .ends import Bolts
from .holes import Strip, strips_of
from .joint import Load, TensionMember
from .member import CODE
from .resistance import GROSS_YIELD, NET_RUPTURE, net_area, resistances
from .shear_lag import ShearLag, gross_area, shear_lag

# Holes are drawn in rounded sizes: 22 mm for a 20 mm bolt still counts as standard.
_HOLE_TOLERANCE = 0.6


def unchecked(joint: TensionMember, why: Text | None) -> JointResult:
    return JointResult(
        type="tension-member", code=CODE.id, basis=verbatim(CODE.title), joint=joint, out_of_scope=why
    )


def evaluate(joint: TensionMember, loads: Sequence[Load]) -> JointResult:
    """Raises JointError if the holes do not fit the section."""
    strips = strips_of(joint.member, joint.bolts) if joint.bolts else ()
    lag = None if joint.member.shape == "rod" else shear_lag(joint, strips)
    if isinstance(lag, Text):
        return unchecked(joint, lag)

    @cache
    def resisted(exceptional: bool) -> dict[LimitState, Term]:
        return resistances(joint, strips, lag.factor if lag else None, exceptional=exceptional)

    def utilisations(load: Load) -> dict[LimitState, Term]:
        force = given("Nt,Sd", 1000 * load.N, "N", Text("design tension", "força de tração de cálculo"))
        return {state: force / resistance for state, resistance in resisted(load.exceptional).items()}

    checked = check_each(loads, utilisations)
    by_state = {state: float(term) / 1000 for state, term in resisted(False).items()}
    findings = detailing.findings(joint, strips)
    if joint.bolts or joint.weld:
        ends = [value for state, value in by_state.items() if state not in (GROSS_YIELD, NET_RUPTURE)]
        findings += (detailing.minimum_force(min(ends)),)
    return replace(
        unchecked(joint, None),
        capacities=(Figure("tension", Text("Tension", "Tração"), min(by_state.values()), "kN"),),
        values=(
            *_section_values(joint, strips, lag),
            *(Figure(state.id, state.title, value, "kN") for state, value in by_state.items()),
        ),
        states=tuple(by_state),
        outcome=checked,
        findings=findings,
        assumptions=tuple(statements.assumptions(joint, strips)),
        not_covered=tuple(statements.not_covered(joint)),
        warnings=tuple(_hole_warnings(joint.bolts)) if joint.bolts else (),
    )


def _hole_warnings(bolts: Bolts) -> Iterator[Text]:
    enlarged = bolts.hole_size(CODE) > CODE.standard_hole(bolts.diameter) + _HOLE_TOLERANCE
    if enlarged or bolts.hole_type == "oversize":
        yield Text(
            "Oversize holes are allowed only in slip-critical joints, and slip is not checked.",
            "Furos alargados só são permitidos em ligações por atrito, e o deslizamento não é verificado.",
        )


def _section_values(joint: TensionMember, strips: Sequence[Strip], lag: ShearLag | None) -> Iterator[Figure]:
    member = joint.member
    yield Figure("gross_area", Text("Gross area Ag", "Área bruta Ag"), float(gross_area(member)), "mm²")
    if lag:
        yield Figure(
            "net_area", Text("Net area An", "Área líquida An"), float(net_area(joint, strips)), "mm²"
        )
        yield Figure("ct", Text("Shear lag factor Ct", "Coeficiente de redução Ct"), float(lag.factor))
    if lag and lag.case:
        yield Figure("ct_case", Text("Case of 5.2.5", "Caso de 5.2.5"), verbatim(lag.case))
    if (ratio := section.slenderness(member)) is not None:
        yield Figure("slenderness", Text("Slenderness L/r", "Índice de esbeltez L/r"), ratio)
    one = section.properties(member)
    label = (
        Text("{symbol} of one angle", "{symbol} de uma cantoneira") if member.pair else verbatim("{symbol}")
    )
    for key, symbol, value, unit in (
        ("least_radius", "r,min", section.least_radius(member), "mm"),
        ("inertia_x", "Ix", one.inertia_x / 1e4, "cm⁴"),
        ("inertia_y", "Iy", one.inertia_y / 1e4, "cm⁴"),
        ("modulus_x", "Wx", one.modulus_x / 1e3, "cm³"),
        ("plastic_x", "Zx", one.plastic_x / 1e3, "cm³"),
    ):
        yield Figure(key, label.format(symbol=symbol), value, unit)
