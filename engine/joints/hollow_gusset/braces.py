"""Limit states where a slotted brace meets the plate."""

from ...codes.nbr8800_1986 import FACTORS, FACTORS_ONLY, TITLE
from ...components.blocks import block_shear
from ...components.tubes import brace_name
from ...components.tubes.fasteners import fillet_strength
from ...core.sheet import LimitState
from ...core.terms import PI, Term, given, minimum, named
from ...core.text import Text
from .joint import GussetJoint

BRACE_WELDS = LimitState("brace_welds", Text("Welds of the braces", "Soldas das diagonais"), TITLE)
BRACE_WALL = LimitState(
    "brace_wall",
    Text("Shear of the brace wall along the welds", "Cisalhamento da diagonal junto às soldas"),
    FACTORS_ONLY,
)
PLATE_BLOCK = LimitState(
    "plate_block", Text("Block shear of the plate", "Colapso por rasgamento da chapa"), "NBR 8800:2008 6.5.6"
)
BRACE_RUPTURE = LimitState(
    "brace_rupture",
    Text("Rupture of the slotted brace", "Ruptura da diagonal no rasgo"),
    "NBR 8800:2008 5.2.5",
)
_SLOT_PLAY = 2.0


def plate_terms(joint: GussetJoint) -> tuple[Term, Term, Term]:
    plate = joint.plate
    return (
        given("tp", plate.thickness, "mm", Text("plate: thickness", "chapa: espessura")),
        given("fyp", plate.fy, "MPa", Text("plate: yield strength", "chapa: resistência ao escoamento")),
        given("fup", plate.fu, "MPa", Text("plate: tensile strength", "chapa: resistência à ruptura")),
    )


def resistances(joint: GussetJoint, number: int, *, pulled: bool) -> dict[LimitState, Term]:
    brace, owner = joint.brace[number - 1], brace_name(number)
    tube, (t, fy, fu) = brace.terms(number, owner), plate_terms(joint)
    note = Text("{owner}: length of each fillet", "{owner}: comprimento de cada filete").format(owner=owner)
    length = given(f"l{number}", brace.weld_length, "mm", note)
    fillet = fillet_strength(joint.weld.size, joint.weld.fw, minimum(fy, tube.fy), str(number))
    found = {
        BRACE_WELDS: 4 * length * fillet,
        BRACE_WALL: FACTORS.shear_yielding(4 * length * tube.t * 0.6 * tube.fy),
        # In compression the same block is pushed into the plate.
        PLATE_BLOCK: block_shear(2 * length, 2 * length, tube.h, t, fy, fu, FACTORS),
    }
    # Shorter welds have no shear lag factor: they break a rule instead.
    if pulled and length >= tube.h:
        slot = given(
            "s", joint.plate.thickness + _SLOT_PLAY, "mm", Text("width of the slot", "largura do rasgo")
        )
        net = named(f"An{number}", tube.area - 2 * slot * tube.t, "mm²", Text("net area", "área líquida"))
        lag = Text("shear lag factor", "coeficiente de redução da área")
        if length >= 1.3 * tube.h:
            factor = given(f"Ct{number}", 1.0, "", lag)
        else:
            factor = named(f"Ct{number}", 1 - tube.h / (PI * length), "", lag)
        found[BRACE_RUPTURE] = FACTORS.rupture(factor * net * tube.fu)
    note = Text("resistance at {owner}", "resistência na {owner}").format(owner=owner)
    tags = {BRACE_WELDS: "w", BRACE_WALL: "v", PLATE_BLOCK: "b", BRACE_RUPTURE: "u"}
    return {state: named(f"N{number},Rd,{tags[state]}", term, "N", note) for state, term in found.items()}
