"""The limit states of the concrete, the plate and the anchors."""

from ...codes.nbr8800_1986 import FACTORS, FACTORS_ONLY, TITLE
from ...components.bolts import bolt_area
from ...components.tubes import TubeTerms
from ...components.tubes.fasteners import threaded_tension
from ...core.sheet import LimitState
from ...core.terms import Term, given, maximum, minimum, named
from ...core.text import Text
from .contact import Contact, Pressure, plan, row_offset
from .joint import Anchors, Base

COLUMN = Text("column", "pilar")
BEARING = LimitState("bearing", Text("Bearing on the concrete", "Pressão de contato no concreto"), TITLE)
ANCHORS = LimitState(
    "anchors", Text("Steel of the anchors in tension", "Tração no aço dos chumbadores"), TITLE
)
PLATE_LENGTH = LimitState(
    "plate_length",
    Text("Plate bending, overhang along the length", "Flexão da placa, balanço no comprimento"),
    FACTORS_ONLY,
)
PLATE_WIDTH = LimitState(
    "plate_width",
    Text("Plate bending, overhang along the width", "Flexão da placa, balanço na largura"),
    FACTORS_ONLY,
)
PLATE_INSIDE = LimitState(
    "plate_inside",
    Text("Plate bending inside the column", "Flexão da placa no interior do pilar"),
    FACTORS_ONLY,
)
PLATE_ANCHORS = LimitState(
    "plate_anchors",
    Text("Plate bending at the anchors", "Flexão da placa junto aos chumbadores"),
    FACTORS_ONLY,
)
_MOMENT = Text("moment per unit width", "momento por unidade de largura")


def utilisations(joint: Base, contact: Contact) -> dict[LimitState, Term]:
    resistance = plate_resistance(joint, joint.plate.bending)
    found = {BEARING: contact.pressure.utilisation} if contact.pressure else {}
    found |= {state: moment / resistance for state, moment in plate_moments(joint, contact).items()}
    if joint.anchors and contact.tension:
        found[ANCHORS] = contact.tension / _row_resistance(joint.anchors)
    return found


def plate_resistance(joint: Base, bending: str) -> Term:
    plate = joint.plate
    t = given("tp", plate.thickness, "mm", Text("plate: thickness", "placa: espessura"))
    fy = given("fyp", plate.fy, "MPa", Text("plate: yield strength", "placa: resistência ao escoamento"))
    moment = FACTORS.yielding(fy * t**2 / 4) if bending == "plastic" else fy * t**2 / (6 * 1.1)
    return named("mRd", moment, "N·mm/mm", Text("resistance of the plate", "momento resistente da placa"))


def plate_moments(joint: Base, contact: Contact) -> dict[LimitState, Term]:
    column = joint.column.terms("", COLUMN)
    # The plate bends about lines that lie a little inside the column's faces.
    share = 0.80 if joint.column.is_round else 0.95
    found = _under_pressure(joint, column, share, contact.pressure) if contact.pressure else {}
    if joint.anchors and contact.tension:
        arm = named(
            "x",
            row_offset(joint.anchors) - share * column.h / 2,
            "mm",
            Text("lever arm", "braço de alavanca"),
        )
        moment = contact.tension * arm / _bending_width(joint, joint.anchors, arm)
        found[PLATE_ANCHORS] = named("ms", moment, "N·mm/mm", _MOMENT)
    return found


def _under_pressure(
    joint: Base, column: TubeTerms, share: float, pressure: Pressure
) -> dict[LimitState, Term]:
    length, width = plan(joint)
    m = named("m", (length - share * column.h) / 2, "mm", Text("overhang along L", "balanço na direção de L"))
    n = named("n", (width - share * column.b) / 2, "mm", Text("overhang along B", "balanço na direção de B"))
    peak, y = pressure.peak, pressure.length
    if pressure.slope is None:
        root, along = peak, peak * m**2 / 2
    else:
        note = Text("pressure at the root of the overhang", "pressão na raiz do balanço")
        root = named("p2", maximum(peak - pressure.slope * m, 0), "MPa", note)
        along = root * m**2 / 2 + (peak - root) * m**2 / 3 if y >= m else peak * y * (m - y / 3) / 2
    return {
        PLATE_LENGTH: named("mL", along, "N·mm/mm", _MOMENT),
        PLATE_WIDTH: named("mB", peak * n**2 / 2, "N·mm/mm", _MOMENT),
        # Yield lines of a simply supported panel; without this a plate with no overhang needs no thickness.
        PLATE_INSIDE: named("mi", root * column.h * column.b / 24, "N·mm/mm", _MOMENT),
    }


def _count(anchors: Anchors) -> Term:
    return given("na", anchors.per_row, "", Text("anchors in a row", "chumbadores por linha"))


def _bending_width(joint: Base, anchors: Anchors, arm: Term) -> Term:
    """Each anchor's force spreads at 45°, as far as its neighbours and the plate's edges allow."""
    width = plan(joint)[1]
    if anchors.per_row == 1:
        spread = minimum(2 * arm, width)
    else:
        spacing = given("s", anchors.spacing, "mm", Text("spacing in a row", "espaçamento na linha"))
        gaps = _count(anchors) - 1
        spread = gaps * minimum(2 * arm, spacing) + minimum(2 * arm, width - gaps * spacing)
    return named("bef", spread, "mm", Text("width of plate that bends", "largura efetiva da placa"))


def _row_resistance(anchors: Anchors) -> Term:
    d = given("db", anchors.diameter, "mm", Text("anchors: diameter", "chumbadores: diâmetro"))
    fy = given(
        "fyb", anchors.fy, "MPa", Text("anchors: yield strength", "chumbadores: resistência ao escoamento")
    )
    fu = given(
        "fub", anchors.fu, "MPa", Text("anchors: tensile strength", "chumbadores: resistência à ruptura")
    )
    one = minimum(FACTORS.yielding(bolt_area(d) * fy), threaded_tension(d, fu, high_strength=False))
    return named("Ns,Rd", _count(anchors) * one, "N", Text("resistance of a row", "resistência de uma linha"))
