"""Tells what kind of connection a scene shows."""

from collections.abc import Iterable, Mapping

import numpy as np

from ...engine.core.text import Text, joined
from ...engine.joints import find_end_family
from ..geometry import DEGENERATE, X, Z
from ..parts.solids import Posed
from ..survey import UNKNOWN, UNSEEN, SeenAs
from .cleats import TOUCHING
from .comparison import Comparison
from .families import Recogniser
from .finding import Finding, section_table, tidy
from .lookalikes import find_lookalike, named
from .lookalikes.vicinity import LONGEST_FITTING
from .probes import Box, boxes_meet
from .spots import BEAM, WHOLE_END, Reason, Spot, on
from .supports import Seat, seats_behind
from .surroundings import Scene

# How far from the tip of a beam its support, and the parts that hold it, are looked for.
_TO_SUPPORT = 150.0
_TO_PARTS = 200.0
_BESIDE = 40.0

# By type, for the ends that have neither a family nor a name of their own.
_FITTED = {
    "single-angle": SeenAs("other-angle", Text("angle on the web", "cantoneira na alma")),
    "shear-plate": SeenAs("other-web-plate", Text("plate on the web", "chapa paralela à alma")),
    "end-plate": SeenAs("other-end-plate", Text("end plate", "chapa de topo")),
}
_NOTHING = SeenAs("bare", Text("end with no connection", "extremidade sem ligação"), False)
_ODD_SECTION = UNSEEN._replace(id="unknown-section", words=Text("unknown section", "seção não reconhecida"))
_BARE = Text("No connection is modelled at this end.", "Não há ligação modelada nesta extremidade.")
_OF_NO_KIND = Text(
    "Parts or bolts lie at this end, but they are no connection of a known kind. Only {families} are checked.",
    "Há peças ou parafusos nesta extremidade, mas não formam uma ligação de tipo conhecido."
    " Só se verificam {families}.",
)
_AMBIGUOUS = Text(
    "The parts at this end make more than one kind of connection. Look at this end yourself.",
    "As peças desta extremidade formam mais de um tipo de ligação. Examine esta extremidade.",
)
_BROKEN = Text(
    "The geometry at this end is faulty and could not be measured. Look at this end yourself.",
    "A geometria desta extremidade tem defeitos e não pôde ser medida. Examine esta extremidade.",
)
_UNKNOWN_SECTION = Text(
    "The beam's section was not recognised: it may be curved, tapered or built up. Look at this end yourself.",
    "A seção da viga não foi reconhecida: pode ser curva, variável ou composta. Examine esta extremidade.",
)


def examine(scene: Scene, recognisers: Mapping[str, Recogniser], comparison: Comparison) -> Finding:
    try:
        findings = [finding for recognise in recognisers.values() if (finding := recognise(scene))]
        if len(findings) > 1:
            findings[0].refuse(_AMBIGUOUS, on(*(x for each in findings for x in each.fittings)))
        finding = findings[0] if findings else _of_no_family(scene, recognisers)
        return _judged(scene, finding, comparison)
    except DEGENERATE:
        return Finding("unknown", reasons=[Reason(_BROKEN, WHOLE_END)], warnings=[_BROKEN])


def _judged(scene: Scene, finding: Finding, comparison: Comparison) -> Finding:
    family = find_end_family(finding.family) if finding.family else None
    if finding.family and family:
        finding.seen_as = SeenAs(finding.family, family.words.noun)
    elif finding.seen_as is UNSEEN:
        finding.seen_as = _FITTED.get(finding.type, UNKNOWN)
    found = None if family and family.resists_moment else find_lookalike(scene, finding)
    if family and (found is None or found.is_doubt):
        comparison.note(scene, finding)
    if found:
        finding = named(finding, found)
    # A fitting with nothing behind it, or only another plate, still points at a member, as in a splice.
    is_on_member = finding.support is not None and scene.solids[finding.support].form.kind != "plate"
    if finding.family is None and not is_on_member and finding.type in _FITTED:
        _note_support(finding, _seat_ahead(scene))
    return finding


def _of_no_family(scene: Scene, families: Iterable[str]) -> Finding:
    finding, ties = _rest(scene)
    if section := scene.beam.form.section:
        finding.measured = {"beam": tidy(section_table(section))}
    if scene.beam.form.kind == "other":
        finding.seen_as = _ODD_SECTION if finding.type == "bare" else UNKNOWN
        finding.type = "unknown"
        finding.refuse(_UNKNOWN_SECTION, on(BEAM))
    elif finding.type == "bare":
        finding.seen_as = _NOTHING
        finding.refuse(_BARE, WHOLE_END)
    else:
        checked = joined((find_end_family(x).words.plural for x in families), ", ")
        finding.refuse(_OF_NO_KIND.format(families=checked), ties)
    return finding


def _rest(scene: Scene) -> tuple[Finding, Spot]:
    """Unknown if small parts or bolts tie the end to something, with those. What it only carries does not count."""
    finding = Finding("bare")
    seat = _seat_ahead(scene)
    _note_support(finding, seat)
    end, shanks = _end_box(scene), scene.shanks
    boxes = {
        index: solid.box
        for index, solid in enumerate(scene.solids)
        if not solid.form.section and solid.form.size.max() < LONGEST_FITTING
        if boxes_meet(solid.box, end, TOUCHING) and not (seat and solid is seat.solid)
    }
    if seat:
        reach = np.abs(shanks.directions) * shanks.sizes[:, :1]
        bolts = enumerate(zip(shanks.centres - reach, shanks.centres + reach, strict=True))
        ties = on(
            *(index for index, box in boxes.items() if boxes_meet(box, seat.solid.box, TOUCHING)),
            shanks=(i for i, bolt in bolts if boxes_meet(bolt, end, -1.0) and _pierces(bolt, seat.solid)),
        )
    else:
        ties = on(*(i for i, (low, high) in boxes.items() if low[0] < -2 * TOUCHING and low[1] < 0 < high[1]))
    finding.type = "unknown" if ties.solids or ties.shanks else "bare"
    return finding, ties


def _end_box(scene: Scene) -> Box:
    low, high = scene.beam.box
    return low, np.array([min(_TO_PARTS, scene.half[0]), *high[1:]])


def _pierces(bolt: Box, solid: Posed) -> bool:
    """Whether a shank sticks out of a solid's box, as a bolt into its face does and a stud inside it does not."""
    inside = [solid.distance(tip) < TOUCHING for tip in bolt]
    return any(inside) and not all(inside)


def _seat_ahead(scene: Scene) -> Seat | None:
    """The member that the beam points at or, failing that, the nearest that its end touches."""
    points = [Z * scene.half[2] * share for share in (0.0, 1.0, -1.0)]
    members = {i: s for i, s in enumerate(scene.solids) if s.form.section or s.form.kind == "tube"}
    for seat in seats_behind(scene, points[:1], X, Z, _TO_SUPPORT):
        if seat.index in members:
            return seat
    distances = {index: solid.distance(np.array(points)) for index, solid in members.items()}
    posts = [
        i
        for i, s in members.items()
        if abs(s.axes[0] @ scene.up) > 0.9
        and s.box[0][0] < _TO_PARTS
        and boxes_meet(s.box, _end_box(scene), 15)
    ]
    near = [index for index in members if distances[index] < _BESIDE] or posts
    index = min(near, key=lambda i: (round(distances[i], 1), -members[i].form.length), default=None)
    return None if index is None else Seat(index, members[index], None, "other", 0.0)


def _note_support(finding: Finding, seat: Seat | None) -> None:
    if seat:
        finding.support, finding.support_kind = seat.index, seat.kind
