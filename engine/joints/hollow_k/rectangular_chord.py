"""Resistances on a rectangular chord. They are design values already."""

from ...components.tubes import LEAST_CHORD_FACTOR, TubeTerms
from ...core.sheet import LimitState
from ...core.terms import PI, ROOT3, Term, given, maximum, minimum, named, sqrt
from ...core.text import Text
from .node import CHORD_FACE, PUNCHING, SOURCE, BraceTerms, Node, Resistances

CHORD_SHEAR = LimitState(
    "chord_shear", Text("Shear of the chord in the gap", "Cisalhamento do banzo no afastamento"), SOURCE
)
CHORD_GAP = LimitState(
    "chord_gap",
    Text("Axial force and shear of the chord in the gap", "Força axial e cortante do banzo no afastamento"),
    SOURCE,
)
BRACE_WIDTH = LimitState(
    "brace_width", Text("Effective width of the brace", "Largura efetiva da diagonal"), SOURCE
)
_EFFECTIVE = Text("effective width", "largura efetiva")


def resistances(node: Node) -> Resistances:
    return _with_overlap(node) if node.joint.overlaps else _with_gap(node)


def _shaped(node: Node, brace: BraceTerms, tag: str, resistance: Term) -> Term:
    """A round brace counts as π/4 of the square one around it."""
    return brace.resistance(tag, PI / 4 * resistance if node.joint.brace[0].is_round else resistance)


def _with_gap(node: Node) -> Resistances:
    chord = node.chord
    first, second = (brace.tube for brace in node.braces)
    note = Text("width ratio", "relação entre larguras")
    beta = named("β", (first.b + second.b + first.h + second.h) / (4 * chord.b), "", note)
    face = 8.9 * chord.fy * chord.t**2 * beta * sqrt(node.gamma) * _chord_factor(node, "kn", beta)
    shear = _shear(node)[1]
    found: Resistances = {CHORD_FACE: {}, CHORD_SHEAR: {}, BRACE_WIDTH: {}}
    for brace in node.braces:
        number, tube = brace.number, brace.tube
        found[CHORD_FACE][number] = _shaped(node, brace, "pl", face / brace.sin)
        found[CHORD_SHEAR][number] = _shaped(node, brace, "v", shear / brace.sin)
        walls = 2 * tube.h - 4 * tube.t + tube.b + _effective_width(f"be{number}", tube, chord)
        found[BRACE_WIDTH][number] = _shaped(node, brace, "e", tube.fy * tube.t * walls)
        if beta <= 1 - 1 / node.gamma or tube.b <= chord.b - 2 * chord.t:
            width = named(f"bep{number}", minimum(1, 10 * chord.t / chord.b) * tube.b, "mm", _EFFECTIVE)
            punching = chord.fy * chord.t / (ROOT3 * brace.sin) * (2 * tube.h / brace.sin + tube.b + width)
            found.setdefault(PUNCHING, {})[number] = _shaped(node, brace, "pu", punching)
    return found


def _with_overlap(node: Node) -> Resistances:
    upper, lower = node.braces[node.joint.upper], node.braces[1 - node.joint.upper]
    tube = upper.tube
    note = Text("overlap ratio", "taxa de sobreposição")
    ratio = named("λov", abs(node.gap) * upper.sin / tube.h, "", note)
    sides = minimum(2 * ratio, 1) * (2 * tube.h - 4 * tube.t)
    heel = tube.b if ratio >= 0.8 else _effective_width(f"be{upper.number}", tube, node.chord)
    walls = sides + heel + _effective_width("be,ov", tube, lower.tube)
    resistance = _shaped(node, upper, "e", tube.fy * tube.t * walls)
    # The overlapped brace is as efficient as the one on top of it.
    other = lower.resistance("e", resistance * lower.tube.area * lower.tube.fy / (tube.area * tube.fy))
    return {BRACE_WIDTH: {upper.number: resistance, lower.number: other}}


def _effective_width(symbol: str, brace: TubeTerms, under: TubeTerms) -> Term:
    share = 10 * under.t / under.b * under.fy * under.t / (brace.fy * brace.t)
    return named(symbol, minimum(1, share) * brace.b, "mm", _EFFECTIVE)


def _chord_factor(node: Node, symbol: str, beta: Term) -> Term:
    """From the more compressed side of the node."""
    stress = node.load.chord_stress("n", min(node.load.N0, node.load.N0p), node.chord)
    factor = maximum(minimum(1, 1.3 + 0.4 * stress / beta), LEAST_CHORD_FACTOR)
    return named(symbol, factor, "", Text("reduction for chord stress", "redução pela tensão no banzo"))


def _shear(node: Node) -> tuple[Term, Term]:
    """The shear area in the gap, and its resistance."""
    chord = node.chord
    walls = 2 * chord.h
    if not node.joint.brace[0].is_round:
        walls += named("α", 1 / sqrt(1 + 4 * node.gap**2 / (3 * chord.t**2))) * chord.b
    area = named("Av", walls * chord.t, "mm²", Text("shear area", "área de cisalhamento"))
    return area, named("Vpl", chord.fy * area / ROOT3, "N", Text("shear resistance", "cortante resistente"))


def chord_in_gap(node: Node) -> Term:
    """The utilisation. The larger chord force bounds the one in the gap."""
    chord, (area, resistance) = node.chord, _shear(node)
    note = Text("shear in the gap", "força cortante no afastamento")
    shear = named("VSd", maximum(*(brace.force * brace.sin for brace in node.braces)), "N", note)
    left = sqrt(maximum(1 - (shear / resistance) ** 2, 0))
    # Rounded corners can leave a deep, thick chord with less area than the formula gives its webs.
    remaining = maximum(chord.area - area + area * left, LEAST_CHORD_FACTOR * chord.area)
    note = Text("larger force in the chord", "maior força no banzo")
    force = given("N0", 1000 * max(abs(node.load.N0), abs(node.load.N0p)), "N", note)
    return force / named("N0,Rd", remaining * chord.fy, "N", Text("axial resistance", "resistência axial"))


def single_brace(node: Node, brace: BraceTerms) -> Term:
    """The face under a Y or an X joint, up to β = 0.85. EN 1993-1-8 Table 7.11."""
    chord = node.chord
    beta = named(f"β{brace.number}", brace.tube.b / chord.b)
    pattern = (2 * brace.tube.h / (chord.b * brace.sin) + 4 * sqrt(1 - beta)) / (1 - beta)
    normal = chord.fy * chord.t**2 * pattern * _chord_factor(node, f"kn{brace.number}", beta)
    return _shaped(node, brace, "X", normal / brace.sin)
