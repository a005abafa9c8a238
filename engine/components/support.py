"""The support's plate under the axial force."""

from ..core.terms import PI, Term, maximum, minimum, named, sqrt, where
from ..core.text import Text
from . import tee_stubs
from .form import Form
from .rule import Rule, alike
from .situation import Situation


def column_flange_edge(s: Situation) -> Term:
    note = Text("bolt to the tip of the column's flange", "do furo à borda da mesa do pilar")
    return s.read("e,c", "mm", note, lambda j: j.support.width / 2 - s.contact.reach(j) - j.support.offset)


def _net_axial(s: Situation) -> Term:
    """The opposite beam adds if it acts the same way, but relieves only through bolts that are all shared."""
    if not s.form.opposite:
        return abs(s.N)
    note = Text("opposite bolts, less twice the shared", "parafusos opostos, menos 2 × os comuns")
    balance = s.read("n,1", "", note, lambda j: j.opposite.bolts - 2 * j.opposite.shared)
    difference = abs(s.N - s.N_opposite)
    return where(2 * s.support_bolts.n + balance > 0, maximum(abs(s.N), difference), difference)


def _clear(s: Situation, symbol: str, key: str) -> Term:
    note = Text("to the inner face of the support's flange", "até a face interna da mesa do apoio")
    # A welded fitting may touch the flange, where the formula has a pole.
    return s.read(symbol, "mm", note, lambda j: max(getattr(j.support, key), 1.0))


def _support_web_bending(s: Situation) -> Term:
    """Yield lines round the loaded patch, with the web pinned at the flanges (AISC Manual part 9)."""
    height, width = s.support_bolts.S if s.form.support_bolted else s.L, s.contact.width
    if s.form.support_kind == "beam-web":
        a, b, across, along = _clear(s, "a,s", "clear_top"), _clear(s, "b,s", "clear_bottom"), height, width
    else:
        a, b, across, along = _clear(s, "a,s", "clear_left"), _clear(s, "b,s", "clear_right"), width, height
        if (inset := s.contact.inset) is not None:
            a, b = a + inset, b + inset
    lines = (4 * sqrt(2 * (a + b + across) * a * b * (a + b)) + along * (a + b)) / (a * b)
    nominal = named("Rn", s.ts**2 * s.fy_support / 4 * lines, "N")
    return _net_axial(s) / s.factors.yielding(nominal)


def _column_web(s: Situation) -> Term:
    return s.read("tw,c", "mm", Text("web of the column", "alma do pilar"), lambda j: j.support.web)


def _column_flange_bending(s: Situation) -> Term:
    """The T-stub of EN 1993-1-8 6.2.4 under the code's factors. Leaving out the root fillet is safe."""
    note = Text(
        "column's centre line to the farther bolts or weld", "do eixo do pilar à fixação mais distante"
    )
    reach = s.read("g,c", "mm", note, lambda j: s.contact.reach(j) + j.support.offset)
    m = named("m,c", reach - s.once(_column_web) / 2, "mm")
    plastic = named("mpl", s.factors.yielding(s.ts**2 * s.fy_support / 4), "N·mm/mm")
    if s.contact.leg is None:
        # A weld gives no second hinge, so each half of the flange is a cantilever.
        return s.T / (2 * s.L * plastic / m)
    line, e = s.support_bolts, s.once(column_flange_edge)
    ends = [s.edge_top] * s.form.support_edge_top + [s.edge_bottom] * s.form.support_edge_bottom
    # The length that a row draws on to one side: a fan, a circle, or what the column's end leaves.
    half = named("l,c", minimum(tee_stubs.end_fan(m, e), PI * m, *ends), "mm")
    length = named("leff", minimum(2 * line.n * half, line.S + 2 * half), "mm")
    edge = named("n,c", minimum(e, s.contact.leg.toe, 1.25 * m), "mm")
    flange_yields = named("F1", tee_stubs.flange_yields(length, plastic, m), "N")
    with_bolts = named("F2", tee_stubs.flange_and_bolts(length, plastic, m, edge, 2 * line.n * line.Ft), "N")
    return s.T / minimum(flange_yields, with_bolts)


def _column_web_yield(s: Situation) -> Term:
    """Behind the flange, over the bolts and their spread through the flange, at most the fitting."""
    length = minimum(s.L, s.support_bolts.S + 5 * s.ts) if s.form.support_bolted else s.L
    return abs(s.N) / s.factors.yielding(length * s.once(_column_web) * s.fy_support)


def _on_web(form: Form) -> bool:
    return form.support_spans and form.support_kind != "column-flange"


def _on_flange(form: Form) -> bool:
    return form.support_spans and form.support_kind == "column-flange"


# fmt: off
RULES = (
    Rule("support_web_bending", "support", Text("Bending of the support web", "Flexão da alma do apoio"), _on_web,
         alike(_support_web_bending, "AISC Manual 9", "Manual 9")),
    Rule("column_flange_bending", "support", Text("Bending of the column flange", "Flexão da mesa do pilar"),
         _on_flange, alike(_column_flange_bending, "EN 1993-1-8 6.2.4", "EN 1993-1-8 6.2.4")),
    Rule("column_web_yield", "support", Text("Local yield of the column web", "Escoamento local da alma do pilar"),
         _on_flange, alike(_column_web_yield, "5.7.3", "J10.2")),
)
# fmt: on
