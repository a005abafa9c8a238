"""The support's plate under the axial force."""

from ....core.terms import PI, Term, maximum, minimum, named, sqrt, where
from ....core.text import Text
from ..geometry import support_reach
from ..situation import Situation
from .bolts import column_flange_edge


def _net_axial(s: Situation) -> Term:
    """The opposite beam adds if it acts the same way, but relieves only through bolts that are all shared."""
    if not s.form.opposite:
        return abs(s.N)
    note = Text("bolts that only one of the beams has", "parafusos de apenas uma das vigas")
    unshared = s.read(
        "n,1", "", note, lambda j, a: 2 * j.support_leg_bolts.rows + j.opposite.bolts - 2 * j.opposite.shared
    )
    difference = abs(s.N - s.N_opposite)
    return where(unshared > 0, maximum(abs(s.N), difference), difference)


def _clear(s: Situation, symbol: str, key: str) -> Term:
    note = Text("to the inner face of the support's flange", "até a face interna da mesa do apoio")
    # A welded angle may touch the flange, where the formula has a pole.
    return s.read(symbol, "mm", note, lambda j, a: max(getattr(j.support, key), 1.0))


def support_web_bending(s: Situation) -> Term:
    """Yield lines round the loaded patch, with the web pinned at the flanges (AISC Manual part 9)."""
    if s.form.support_leg_bolted:
        height, width = s.support_bolts.S, 2 * s.g2 + s.tw
    else:
        # Toe welds pull at the toes, but compression enters at the heels.
        height, width = s.L, 2 * where(s.N > 0, s.leg2, s.t) + s.tw
    if s.form.support_kind == "beam-web":
        a, b, across, along = _clear(s, "a,s", "clear_top"), _clear(s, "b,s", "clear_bottom"), height, width
    else:
        a, b, across, along = _clear(s, "a,s", "clear_left"), _clear(s, "b,s", "clear_right"), width, height
        if not s.form.support_leg_bolted:
            inset = s.leg2 - (width - s.tw) / 2
            a, b = a + inset, b + inset
    lines = (4 * sqrt(2 * (a + b + across) * a * b * (a + b)) + along * (a + b)) / (a * b)
    nominal = named("Rn", s.ts**2 * s.fy_support / 4 * lines, "N")
    return _net_axial(s) / s.factors.yielding(nominal)


def _column_web(s: Situation) -> Term:
    return s.read("tw,c", "mm", Text("web of the column", "alma do pilar"), lambda j, a: j.support.web)


def column_flange_bending(s: Situation) -> Term:
    """The T-stub of EN 1993-1-8 6.2.4 under the code's factors. Leaving out the root fillet is safe."""
    note = Text(
        "column's centre line to the farther bolts or weld", "do eixo do pilar à fixação mais distante"
    )
    reach = s.read("g,c", "mm", note, lambda j, a: support_reach(j, a) + j.support.offset)
    m = named("m,c", reach - s.once(_column_web) / 2, "mm")
    plastic = named("mpl", s.factors.yielding(s.ts**2 * s.fy_support / 4), "N·mm/mm")
    if not s.form.support_leg_bolted:
        # A weld gives no second hinge, so each half of the flange is a cantilever.
        return s.T / (2 * s.L * plastic / m)
    line, e = s.support_bolts, s.once(column_flange_edge)
    ends = [s.edge_top] * s.form.support_edge_top + [s.edge_bottom] * s.form.support_edge_bottom
    # The length that a row draws on to one side: a fan, a circle, or what the column's end leaves.
    half = named("l,c", minimum(2 * m + 0.625 * e, PI * m, *ends), "mm")
    length = named("leff", minimum(2 * line.n * half, line.S + 2 * half), "mm")
    edge = named("n,c", minimum(e, s.toe2, 1.25 * m), "mm")
    flange_yields = named("F1", 4 * length * plastic / m, "N")
    with_bolts = named("F2", (2 * length * plastic + edge * 2 * line.n * line.Ft) / (m + edge), "N")
    return s.T / minimum(flange_yields, with_bolts)


def column_web_yield(s: Situation) -> Term:
    """Behind the flange, over the bolts and their spread through the flange, at most the angle."""
    length = minimum(s.L, s.support_bolts.S + 5 * s.ts) if s.form.support_leg_bolted else s.L
    return abs(s.N) / s.factors.yielding(length * s.once(_column_web) * s.fy_support)
