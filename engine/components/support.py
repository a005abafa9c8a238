"""The support's plate under the axial force, and at its free edges."""

from functools import partial
from typing import Any

from ..core.terms import PI, Term, maximum, minimum, named, sqrt, where
from ..core.text import Text
from . import tee_stubs
from .bearing import to_support_edge
from .blocks import block_shear
from .form import Form
from .rule import Rule, alike
from .situation import Situation

# For a column of unknown depth, in mm. The deeper it is, the sooner its web cripples.
DEEP_COLUMN = 1000.0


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


def _clears(s: Situation) -> tuple[Term, ...]:
    note = Text("to the inner face of the support's flange", "até a face interna da mesa do apoio")
    contact, on_beam = s.contact, s.form.support_kind == "beam-web"

    def clear(joint: Any, side: int) -> float:
        span = contact.height(joint) if on_beam else 2 * contact.reach(joint)
        # A welded fitting may touch the flange, where the formula has a pole.
        return max(joint.support.clears(span)[side], 1.0)

    sides = zip(("a,s", "b,s"), (1, 0) if on_beam else (0, 1), strict=True)
    return tuple(s.read(symbol, "mm", note, partial(clear, side=side)) for symbol, side in sides)


def _ends(s: Situation) -> list[Term]:
    """To the free edges above and below, where there are any."""
    return [getattr(s, key) for key in ("edge_top", "edge_bottom") if getattr(s.form, f"support_{key}")]


def _height(s: Situation) -> Term:
    return s.support_bolts.S if s.form.support_bolted else s.L


def _support_web_bending(s: Situation) -> Term:
    """Yield lines round the loaded patch, with the web pinned at the flanges (AISC Manual part 9)."""
    (a, b), across, along, ends = _clears(s), _height(s), s.contact.width, []
    if s.form.support_kind == "column-web":
        across, along, ends = along, across, _ends(s)
        if (inset := s.contact.inset) is not None:
            a, b = a + inset, b + inset
    note = Text("along the support, to its end", "ao longo do apoio, até a ponta")
    ends += [
        s.read(f"es,{i + 1}", "mm", note, lambda j, i=i: j.support.ends[i])
        for i in range(s.form.support_ends)
    ]
    fan = sqrt(2 * (a + b + across) * a * b * (a + b))
    fans = 4 * fan
    if ends:
        # The lines run straight out to a near end of the member, if that takes less work than closing them.
        cut_short = [minimum(2 * fan, end * (a + b)) for end in ends]
        fans = cut_short[0] + (cut_short[1] if len(ends) > 1 else 2 * fan)
    nominal = named("Rn", s.ts**2 * s.fy_support / 4 * ((fans + along * (a + b)) / (a * b)), "N")
    return _net_axial(s) / s.factors.shear_yielding(nominal)


def _support_block_shear(s: Situation) -> Term:
    """V tears a block out to a free edge, along both lines: between them or, on a flange, outside them."""
    note = Text("between the two lines of bolts or welds", "entre as duas linhas de parafusos ou soldas")
    across = s.read("g,s", "mm", note, lambda j: 2 * s.contact.reach(j))
    if _on_flange(s.form):
        across = minimum(across, 2 * s.once(column_flange_edge))
    shear = abs(s.V) + abs(s.V_opposite) if s.form.opposite else abs(s.V)
    gross = net = 2 * (_height(s) + to_support_edge(s))
    if s.form.support_bolted:
        line = s.support_bolts
        net, across = gross - (2 * line.n - 1) * line.dn, across - line.dn
    resistance = block_shear(gross, net, across, s.ts, s.fy_support, s.fu_support, s.factors)
    note = Text("block of the support, out to its edge", "bloco do apoio, até a borda")
    return shear / named("Fb,s", resistance, "N", note)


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
    # The length that a row draws on to one side: a fan, a circle, or what the column's end leaves.
    half = named("l,c", minimum(tee_stubs.end_fan(m, e), PI * m, *_ends(s)), "mm")
    length = named("leff", minimum(2 * line.n * half, line.S + 2 * half), "mm")
    edge = named("n,c", minimum(e, s.contact.leg.toe, 1.25 * m), "mm")
    flange_yields = named("F1", tee_stubs.flange_yields(length, plastic, m), "N")
    with_bolts = named("F2", tee_stubs.flange_and_bolts(length, plastic, m, edge, 2 * line.n * line.Ft), "N")
    return s.T / minimum(flange_yields, with_bolts)


def _loaded_length(s: Situation) -> Term:
    """Behind the flange: over the bolts and their spread through the flange, at most the fitting."""
    return minimum(s.L, s.support_bolts.S + 5 * s.ts) if s.form.support_bolted else s.L


def _column_web_yield(s: Situation) -> Term:
    return abs(s.N) / s.factors.yielding(_loaded_length(s) * s.once(_column_web) * s.fy_support)


def _column_web_crippling(s: Situation) -> Term:
    """0.66 over γa1 is AISC's 0.80 × 0.75. Near the column's end it halves."""
    note = Text("depth of the column", "altura da seção do pilar")
    depth, web = s.read("h,c", "mm", note, lambda j: j.support.depth or DEEP_COLUMN), s.once(_column_web)
    spread = named(
        "k,c",
        3 * _loaded_length(s) / depth,
        "",
        Text("3 × loaded length over depth", "3 × comprimento carregado sobre a altura"),
    )
    # Below this ratio the codes' formula would gain from a thinner flange.
    ratio = named(
        "r,c", maximum(s.ts / web, (2 * spread) ** (2 / 3)), "", Text("flange over web", "mesa sobre alma")
    )
    nominal = 0.66 * web**2 * (1 + spread / ratio**1.5) * sqrt(s.E * s.fy_support * ratio)
    if ends := _ends(s):
        nominal = where(minimum(*ends) + _height(s) / 2 < depth / 2, nominal / 2, nominal)
    note = Text("the column's web in crippling", "enrugamento da alma do pilar")
    return maximum(-s.N, 0) / named("Fc,c", s.factors.yielding(nominal), "N", note)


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
    Rule("column_web_crippling", "support", Text("Crippling of the column web", "Enrugamento da alma do pilar"),
         _on_flange, alike(_column_web_crippling, "5.7.4", "J10.3")),
    Rule("support_block_shear", "support", Text("Block shear of the support", "Colapso por rasgamento do apoio"),
         lambda form: form.support_edge_top or form.support_edge_bottom,
         alike(_support_block_shear, "6.5.6", "J4.3")),
)
# fmt: on
