"""The layouts that are recognised by their headings, and their sign conventions."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace

from ..settings import AxialSign, ForceSettings, ShearSign
from ..units import Heading, parse_heading
from ..words import keyword


@dataclass(frozen=True, slots=True)
class Layout:
    name: str
    # For each role, patterns of a heading's key, separated by spaces, the best first.
    headings: Mapping[str, str]
    # The roles by which it is recognised, besides N and V.
    signature: tuple[str, ...]
    axial: AxialSign
    shear: ShearSign
    # An analysis program's export: it has load cases beside its combinations, and no default unit.
    program: bool = True
    # False where no real export has confirmed the sign of the shear.
    shear_confirmed: bool = True


_MEMBER = (
    "(member|membro)(id|name|no)? (ifc)?(globalid|guid) (beam|viga)(id|name|mark)? (nome|marca)d[aeo]viga "
    "barra|bar|frame elemento?|elem peca marca|mark name|nome tag id"
)
_CASE = (
    "case|caso (load)?(combination|combo|comb)|combinac(ao|oes|ion)(decargas?|deacoes)? "
    "(load|output)?case(name|combo)?|casodec(arga|arregamento) lc|load|carregamento|hipotese"
)
_DESIGN = "(d|sd|ed|u)?"
_AXIAL = (
    f"n{_DESIGN} (n{_DESIGN})?(forca|esforco|fuerza)?(axial|normal)(force|load)?(n{_DESIGN})? nx pu? "
    "(forcade)?tracao|tension"
)
_SHEAR = (
    f"v{_DESIGN} (v{_DESIGN})?(forca|esforco|fuerza)?(shear|cortante|cisalhamento|corte|transverso)(force)?"
    f"(v{_DESIGN})? q{_DESIGN}"
)
_END = "(beam|member)?end|extremidade(daviga)?|extremo|ponta|lado|side"
_STEP = "steptype|step|maxmin|envoltoria|envelope"
_XYZ = {"weak_shear": "vy", "torsion": "mx|mt|t", "moment": "my", "weak_moment": "mz"}

_CSI = {
    "case": "outputcase (load|output)?case(combo)? (load)?(combo|combination) load",
    "case_type": "casetype",
    "step": "steptype",
    "station": "station loc|location",
    "N": "p",
    "V": "v2",
    "weak_shear": "v3",
    "torsion": "t",
    "weak_moment": "m2",
    "moment": "m3",
}
_ETABS = _CSI | {"member": "uniquename beam label brace column", "label": "beam label", "storey": "store?y"}
_STAAD = {
    "member": "beam member",
    "case": "lc load(case)?",
    "N": "fx axial(force)?",
    "V": "fy sheary",
    "weak_shear": "fz shearz",
    "torsion": "mx torsion",
    "weak_moment": "my mom(ent)?y",
    "moment": "mz mom(ent)?z",
}
_ROBOT = _XYZ | {"N": "fx", "V": "fz", "weak_shear": "fy"}
_BAR, _NODE = "(bar|barra|barre|member|membro)", "(node|no|nudo|noeud|point|ponto|punto)"
_BAR_NODE_CASE = f"{_BAR}{_NODE}(case|caso|cas|combinacao)(mode|modo)?"
_SAF = _XYZ | {
    "member": "member",
    "rib": "memberrib",
    "case": "loadcase",
    "combination": "loadcombination",
    "case_type": "resultfor",
    "station": "sectionat",
    "N": "n",
    "V": "vz",
}
_PLAIN = {
    "member": _MEMBER,
    "end": _END,
    "case": _CASE,
    # Read as the end only if it holds nothing but words for ends.
    "place": "posicao|position|local|no|node",
    "case_type": "casetype|tipodecaso",
    "step": _STEP,
    "support": "support|apoio",
    "unit": "units?|unidades?",
    "N": _AXIAL,
    "V": _SHEAR,
    "moment": f"m{_DESIGN} (bending)?moment|momento(fletor)?",
    "torsion": "torsion|torcao|torsor|momentotorsor",
}
_OTHER = _PLAIN | _XYZ | {"V": "vz shearz", "station": "station|location(x)?|dx"}

PLAIN = Layout("plain", _PLAIN, ("member",), "tension", "gravity", program=False)
SAF = Layout("SAF", _SAF, ("member", "station"), "tension", "gravity-at-start")
STAAD = Layout(
    "STAAD", _STAAD | {"node": "node jt|joint"}, ("member", "case", "node"), "tension-at-end", "gravity"
)
_ROBOT_JOINED = Layout(
    "Robot",
    _ROBOT | {"bar_node_case": _BAR_NODE_CASE},
    ("bar_node_case",),
    "compression",
    "gravity-at-start",
    shear_confirmed=False,
)
LAYOUTS = (
    SAF,
    Layout("SAP2000", _CSI | {"member": "frame"}, ("member", "case"), "tension", "gravity-at-end"),
    Layout("ETABS", _ETABS, ("member", "case"), "tension", "gravity-at-end"),
    _ROBOT_JOINED,
    replace(
        _ROBOT_JOINED,
        headings=_ROBOT | {"member": _BAR, "node": _NODE, "case": "case|caso|cas"},
        signature=("member", "node", "case"),
    ),
    STAAD,
    Layout(
        "STAAD sections",
        _STAAD | {"station": "dist(ance)? section"},
        ("member", "case", "station"),
        "unknown",
        "gravity-at-start",
        shear_confirmed=False,
    ),
    PLAIN,
    Layout("member forces", _OTHER, ("member",), "tension", "unknown", program=False),
)


@dataclass(frozen=True, slots=True)
class Header:
    layout: Layout
    headings: tuple[Heading, ...]
    # The columns that answer to each role. More than one means that a heading repeats.
    columns: Mapping[str, tuple[int, ...]]


def mapped_columns(settings: ForceSettings) -> dict[str, str]:
    return {role: heading for role, heading in asdict(settings.columns).items() if heading}


def recognise(row: Sequence[object], settings: ForceSettings) -> Header | None:
    """The header that this row is, if it is one."""
    if sum(isinstance(cell, str) and any(map(str.isalpha, cell[:40])) for cell in row) < 2:
        return None
    headings = tuple(map(parse_heading, row))
    mapped = {role: _named(name, headings) for role, name in mapped_columns(settings).items()}
    if not all(mapped.values()):
        return None
    taken = {column for columns in mapped.values() for column in columns}
    for layout in LAYOUTS:
        own = find_columns(layout, headings)
        columns = {role: found for role, found in own.items() if taken.isdisjoint(found)} | mapped
        # A program is known by its own headings alone: a mapping says nothing of its signs.
        known = own if layout.program else columns
        optional = {"N"} if settings.shear_only else set()
        if {*layout.signature, "N", "V"} - optional <= known.keys() and {"V"} <= columns.keys():
            return Header(_with_signs(layout, own, columns, settings), headings, columns)
    return None


def find_columns(layout: Layout, headings: Sequence[Heading]) -> dict[str, tuple[int, ...]]:
    keys = [(column, heading.key) for column, heading in enumerate(headings) if heading.key]
    columns = {}
    for role, patterns in layout.headings.items():
        for pattern in map(re.compile, patterns.split()):
            if found := tuple(column for column, key in keys if pattern.fullmatch(key)):
                columns[role] = found
                break
    return columns


def _named(name: str, headings: Sequence[Heading]) -> tuple[int, ...]:
    exact = tuple(i for i, heading in enumerate(headings) if heading.text.casefold() == name.casefold())
    key = keyword(name)
    return exact or tuple(i for i, h in enumerate(headings) if key and key in (keyword(h.text), h.key))


def _with_signs(
    layout: Layout, own: Mapping[str, object], columns: Mapping[str, object], settings: ForceSettings
) -> Layout:
    axial, shear = layout.axial, layout.shear
    if layout.program:
        axial = axial if own.get("N") == columns.get("N") else "unknown"
        shear = shear if own["V"] == columns["V"] else "unknown"
    elif "station" in columns or "node" in columns:
        # These are internal forces, whose shear changes sign along the beam in a way of the program's own.
        shear = "unknown"
    return replace(
        layout,
        axial=settings.signs.axial or axial,
        shear=settings.signs.shear or shear,
        shear_confirmed=layout.shear_confirmed or settings.signs.shear is not None,
    )
