"""The tables and keys of a joint at a beam's end, in words. A family adds its own."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..core.text import Text


@dataclass(frozen=True, slots=True)
class Label:
    text: Text
    unit: str = ""
    # For a key that holds one of a few words.
    choices: Mapping[str, Text] = field(default_factory=dict)
    is_silent_if_zero: bool = False


SUPPORT_KIND = {
    "beam-web": Text("Beam web", "Alma de viga"),
    "column-web": Text("Column web", "Alma de pilar"),
    "column-flange": Text("Column flange", "Mesa de pilar"),
    "other": Text("Other", "Outro"),
}
TITLES = {
    "beam": Text("Beam", "Viga"),
    "support": Text("Support", "Apoio"),
    "angle": Text("Angles", "Cantoneiras"),
    "plate": Text("Plate", "Chapa"),
    "bolts": Text("Bolts", "Parafusos"),
    "weld": Text("Welds", "Soldas"),
    "opposite": Text("Opposite connection", "Ligação oposta"),
}
# By unit.
_KEYS = {
    "mm": {
        "depth": Text("depth", "altura"),
        "width": Text("flange width", "largura da mesa"),
        "web": Text("web thickness", "espessura da alma"),
        "flange": Text("flange thickness", "espessura da mesa"),
        "gap": Text("heel to beam end", "folga"),
        "first_bolt": Text("top to first bolt", "topo ao 1º parafuso"),
        "cope_top.length": Text("top cope, length", "recorte sup., compr."),
        "cope_top.depth": Text("top cope, depth", "recorte sup., altura"),
        "cope_bottom.length": Text("bottom cope, length", "recorte inf., compr."),
        "cope_bottom.depth": Text("bottom cope, depth", "recorte inf., altura"),
        "thickness": Text("thickness", "espessura"),
        "clear_top": Text("clear to top flange", "livre até a mesa sup."),
        "clear_bottom": Text("clear to bottom flange", "livre até a mesa inf."),
        "clear_left": Text("clear to left flange", "livre até a mesa esq."),
        "clear_right": Text("clear to right flange", "livre até a mesa dir."),
        "edge_top": Text("to free edge above", "até a borda livre sup."),
        "edge_bottom": Text("to free edge below", "até a borda livre inf."),
        "ends": Text("to its near ends", "até as pontas próximas"),
        "length": Text("length", "comprimento"),
        "leg_beam": Text("leg on the beam", "aba na viga"),
        "leg_support": Text("leg on the support", "aba no apoio"),
        "gauge_beam": Text("gauge, beam leg", "gabarito na viga"),
        "gauge_support": Text("gauge, support leg", "gabarito no apoio"),
        "top_edge": Text("top to first bolt", "topo ao 1º parafuso"),
        "diameter": Text("diameter", "diâmetro"),
        "hole": Text("hole", "furo"),
        "pitch": Text("pitch", "espaçamento"),
        "pitches": Text("pitches", "espaçamentos"),
        "size": Text("leg size", "perna"),
    },
    "MPa": {key: Text(key, key) for key in ("fy", "fu", "fw")},
    "": {
        "section": Text("section", "perfil"),
        "grade": Text("grade", "especificação"),
        "rows": Text("rows", "linhas"),
        "drilled": Text("drilled holes", "furos com broca"),
        "threads_excluded": Text("threads excluded", "rosca fora do corte"),
        "electrode": Text("electrode", "eletrodo"),
        "bolts": Text("its bolts", "seus parafusos"),
        "shared": Text("of them shared", "compartilhados"),
    },
}

# By `table.key` or, where it means the same in every table, alone.
LABELS: Mapping[str, Label] = {
    **{key: Label(text, unit) for unit, texts in _KEYS.items() for key, text in texts.items()},
    "kind": Label(Text("kind", "tipo"), choices=SUPPORT_KIND),
    "slope": Label(Text("slope", "inclinação"), "°", is_silent_if_zero=True),
    "offset": Label(Text("offset from its web", "afastamento da alma"), "mm", is_silent_if_zero=True),
    "plate.width": Label(Text("width", "largura"), "mm"),
}
