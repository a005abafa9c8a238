"""Flanges that stop so near to other steel that a weld may join them to it. Few models hold their welds."""

from collections.abc import Iterator

import numpy as np

from ....engine.core.text import Text, joined
from ...geometry import X
from ...survey import SeenAs
from ..cleats import TOUCHING
from ..probes import cast
from ..spots import BEAM, Reason, on
from .flange_ties import FLANGE_PLATES
from .lookalike import Lookalike
from .vicinity import ROOT_GAP, Flange, Hit, Vicinity

# A flange that is prepared for welding is in doubt up to this gap.
_WIDEST_ROOT = 16.0
# Of an access hole: the least that it runs past the flange's end, and where it is looked for below the flange.
_SHORTEST_ACCESS, _ACCESS_DEPTHS = 12.0, (6.3, 14.3)
# The tangent of the least bevel. A beam that slopes 15° and is cut plumb shows 0.27.
_BEVEL = 0.4
_WIDEST_BACKING = 55.0
# Of a stiffener: from the flange's level, and from the face that the flange would be welded to.
_OFF_LEVEL, _BEHIND = 20.0, 80.0

# For an end whose model holds the welds.
WELDED_FLANGES = SeenAs(
    "moment-welded-flanges", Text("moment joint with welded flanges", "ligação rígida com mesas soldadas")
)
_PERHAPS_WELDED = SeenAs(
    "flanges-perhaps-welded", Text("joint whose flanges may be welded", "ligação com mesas talvez soldadas")
)
_BOTH = Text("Both flanges stop", "As duas mesas terminam")
_ONE = {
    1: Text("The top flange stops", "A mesa superior termina"),
    -1: Text("The bottom flange stops", "A mesa inferior termina"),
}
_NEAR = Text("{flanges} {gap:.1f} mm from {steel}", "{flanges} a {gap:.1f} mm {steel}")
_SUPPORT = Text("the support", "do apoio")
_PLATES = Text("plates in line with them", "de chapas alinhadas com elas")
_PART = Text("another part", "de outra peça")
_STIFFENERS = Text("stiffeners stand behind", "há enrijecedores atrás")
_ACCESS = Text("the web has weld access holes", "a alma tem aberturas de acesso para solda")
_BEVELLED = Text("the flange ends are bevelled", "as bordas das mesas são chanfradas")
_BACKED = Text("backing bars are modelled", "há cobrejuntas de solda modelados")
_DOUBT = Text(
    "{signs}. This may be a moment joint with welded flanges: geometry cannot tell.",
    "{signs}. Pode ser uma ligação rígida com mesas soldadas: a geometria não permite saber.",
)
WAY_OUT = Text(
    "If they are not welded, set flanges_welded = false in an [[override]] for this end.",
    "Se não forem soldadas, defina flanges_welded = false em um [[override]] para esta extremidade.",
)
_TAKEN_AS_FREE = Text(
    "{near}. Nothing else suggests a weld there, so none is assumed; with one, this result is void.",
    "{near}. Nada mais sugere uma solda ali, e nenhuma foi admitida; se houver, este resultado não vale.",
)
NOT_WELDED = Text(
    "The beam's flanges are not welded to the support, as the settings say. The geometry would allow it.",
    "As mesas da viga não são soldadas ao apoio, conforme as configurações. A geometria o permitiria.",
)

Near = list[tuple[Flange, Hit]]


def welded_flanges(end: Vicinity) -> Lookalike | None:
    if not end.finding.fittings:
        return None
    within = _within(end, _WIDEST_ROOT)
    signs = list(dict.fromkeys(sign for flange, _ in within for sign in _preparation(end, flange)))
    near = within if signs else _within(end, _root_gap(end))
    if not near:
        return None
    stiffeners = [list(_stiffeners(end, flange, hit)) for flange, hit in near]
    is_stiffened = all(stiffeners)
    are_plates = len(near) == 2 and len(list(end.plates((hit.solid for _, hit in near), 2))) == 2
    if not signs and not _is_suspect(end, near, is_stiffened or are_plates):
        return None
    facts = [_in_words(end, near, are_plates), *[_STIFFENERS] * is_stiffened, *signs]
    seen_as = FLANGE_PLATES.seen_as if are_plates else _PERHAPS_WELDED
    parts = [hit.solid for _, hit in near if hit.solid not in end.members]
    parts += [index for own in stiffeners for index in own] if is_stiffened else []
    parts += [index for flange, _ in near for index in end.parts if _is_backing(end, index, flange)]
    spot = on(*(parts or [BEAM])).around([flange.edge for flange, _ in near])
    return Lookalike(seen_as, Reason(_DOUBT.format(signs=joined(facts)), spot), is_doubt=True)


def tight_flanges(end: Vicinity) -> list[Text]:
    """What a joint is warned of, whose flanges are within a root gap and yet not in doubt."""
    near = _within(end, _root_gap(end))
    return [_TAKEN_AS_FREE.format(near=_in_words(end, near, False))] if near else []


def _within(end: Vicinity, gap: float) -> Near:
    """A flange that runs into the support is a clash, which the recognisers report."""
    if len(held := end.finding.held_flanges) == 2:
        return []
    pairs = (pair for pair in zip(end.flanges, end.facing, strict=True) if pair[0].side not in held)
    return [(flange, hit) for flange, hit in pairs if hit and -TOUCHING < hit.distance < gap]


def _root_gap(end: Vicinity) -> float:
    """An end plate holds the flanges off the support by its own thickness, which is then no sign of a weld."""
    if end.finding.type != "end-plate":
        return ROOT_GAP
    return min(ROOT_GAP, float(end.solids[end.finding.fittings[0]].form.size[2]) - 1)


def _is_suspect(end: Vicinity, near: Near, is_stiffened: bool) -> bool:
    is_touching = all(hit.distance < TOUCHING for _, hit in near)
    # Two angles that are bolted throughout are chosen to avoid welding, so a gap alone is too little.
    if len(end.finding.angles) == 2 and "weld" not in end.finding.measured:
        return len(near) == 2 and (is_touching or is_stiffened)
    # One flange alone, near a member, is more often a tight cope or the corner of a sloping beam.
    return len(near) == 2 or is_touching or is_stiffened or near[0][1].solid not in end.members


def _preparation(end: Vicinity, flange: Flange) -> list[Text]:
    starts = np.array([(-1.0, 0.013, flange.inner - flange.side * depth) for depth in _ACCESS_DEPTHS])
    web = cast(end.scene.beam, starts, X, flange.tip + 10 * _SHORTEST_ACCESS)[0] - 1
    outer, inner = flange.tips[[0, -1], len(flange.across) // 2]
    is_section = end.scene.beam.form.section is not None
    found = {
        _ACCESS: is_section and any(max(outer[0], inner[0]) + _SHORTEST_ACCESS < x < np.inf for x in web),
        _BEVELLED: _BEVEL * abs(outer[2] - inner[2])
        < abs(outer[0] - inner[0])
        < 2 * abs(outer[2] - inner[2]),
        _BACKED: any(_is_backing(end, index, flange) for index in end.parts),
    }
    return [sign for sign, is_seen in found.items() if is_seen]


def _is_backing(end: Vicinity, index: int, flange: Flange) -> bool:
    low, high = end.solids[index].box
    length, width, thickness = high - low
    is_bar = max(length, 2 * thickness) < _WIDEST_BACKING and width > (flange.right - flange.left) / 3
    is_at_root = low[0] < flange.tip - 1 < high[0] and low[1] < flange.right and high[1] > flange.left
    return is_bar and is_at_root and abs(high[2] - min(flange.outer, flange.inner)) < TOUCHING


def _stiffeners(end: Vicinity, flange: Flange, hit: Hit) -> Iterator[int]:
    face = flange.tip - hit.distance
    for index, _ in end.plates(end.parts, 2):
        low, high = end.solids[index].box
        is_level = low[2] - _OFF_LEVEL < (flange.outer + flange.inner) / 2 < high[2] + _OFF_LEVEL
        is_behind = face - _BEHIND < high[0] < face - 1 and low[1] < flange.right and high[1] > flange.left
        # One that lies on top of a girder is a base plate.
        if is_level and is_behind and end.is_plumb(hit.solid):
            yield index


def _in_words(end: Vicinity, near: Near, are_plates: bool) -> Text:
    is_member = all(hit.solid in end.members for _, hit in near)
    return _NEAR.format(
        flanges=_BOTH if len(near) == 2 else _ONE[near[0][0].side],
        gap=max(0.0, *(hit.distance for _, hit in near)),
        steel=_PLATES if are_plates else _SUPPORT if is_member else _PART,
    )
