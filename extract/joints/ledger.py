"""Examines every beam end, and writes down what was seen at each."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from ...engine.core.text import Text, joined
from ...engine.joints import find_end_family
from ..geometry import Array
from ..parts.members import Bar
from ..parts.names import Names, disagreement
from ..parts.steelwork import Steelwork
from ..survey import BeamEnd, Element, End, EndKey, Member
from .cantilevers import PERHAPS_CANTILEVER, Hold, Holds, SeenEnd
from .comparison import Comparison
from .comparison.extra_steel import ON_BOLTS
from .examine import examine
from .families import Recogniser
from .finding import Finding
from .fingerprints import WINDOW
from .lookalikes import unknown_opposite
from .panels import find_far_beams
from .places import Placed, place_of, placed
from .sharing import Sharing, find_sharing
from .spots import BEAM, Reason, on
from .surroundings import Site, find_sites
from .unmeshed import Lost, unmeshed_end
from .welds.index import Welds

_ENDS: tuple[End, End] = ("start", "end")
_NEAR_UNMESHED = 500.0
_PINNED = ("single-angle", "shear-plate")

_PERHAPS_BOLTED = Text(
    "One leg shows no bolts, but it cannot be taken as welded while bolts of the model could not be meshed.",
    "Uma aba não mostra parafusos, mas não se pode admiti-la soldada: há parafusos sem malha no modelo.",
)
_MANY_OPPOSITE = Text(
    "The support bolts are shared with more than one beam.",
    "Os parafusos do apoio são compartilhados com mais de uma viga.",
)
_MANY_BEHIND = Text(
    "More than one beam is joined to the far side of the same patch of web; the method covers one.",
    "Mais de uma viga se liga à face oposta do mesmo trecho de alma; o método cobre uma.",
)
_MANY_ON_FLANGE = Text(
    "More than one beam meets the column's other flange behind this joint; the method covers one.",
    "Mais de uma viga chega à outra mesa do pilar atrás desta ligação; o método cobre uma.",
)
_FAR_PART = Text(
    'The support bolts also hold "{part}" on the far side, whose load is not known.',
    'Os parafusos do apoio também prendem "{part}" na face oposta, cuja carga não é conhecida.',
)


@dataclass(frozen=True, slots=True)
class Sighting:
    key: EndKey
    site: Site
    finding: Finding


def sight_ends(
    steel: Steelwork, bars: Sequence[Bar], recognisers: Mapping[str, Recogniser]
) -> list[Sighting]:
    beams = [bar for bar in bars if bar.is_beam and bar.solid is not None]
    keys: list[EndKey] = [(bar.product.step_id, end) for bar in beams for end in _ENDS]
    findings: dict[bytes, Finding] = {}
    sightings, comparison = [], Comparison()
    for key, site in zip(keys, find_sites(steel, beams), strict=True):
        finding = findings.get(site.likeness) or examine(site.scene(steel), recognisers, comparison)
        beam = finding.measured.get("beam", {})
        # A cope that ends beyond the stretch that was compared is this beam's own.
        if all(beam[name]["length"] < 0.7 * WINDOW for name in beam if name.startswith(("cope", "flush"))):
            findings[site.likeness] = finding
        sightings.append(Sighting(key, site, finding))
    return sightings


class Ledger:
    def __init__(
        self,
        steel: Steelwork,
        names: Names,
        sightings: Sequence[Sighting],
        welds: Welds,
        unit: float,
        masonry: Callable[[], Iterable[Array | None]],
    ) -> None:
        """`masonry` gives the boxes of what is not steel. It is asked only if a beam seems to stand free."""
        self._steel, self._names, self._sightings, self._welds = steel, names, sightings, welds
        self._numbers = {sighting.key: number for number, sighting in enumerate(sightings)}
        ends = [(sighting.site, sighting.finding) for sighting in sightings]
        self._sharing, self._far_beams = find_sharing(steel, ends), find_far_beams(steel, ends)
        self.fittings = {int(s.site.solids[index]) for s in sightings for index in s.finding.fittings}
        self._lost_bolts = Lost(steel, ("bolt", "anything"), unit)
        self._has_lost_bolts = any(product.claim == "bolt" for product in steel.unmeshed)
        self._lost_parts = Lost(steel, ("part", "column", "building"), unit)
        self._solid_counts = np.bincount(steel.owners)
        self._resists_moment = cache(lambda family: find_end_family(family).resists_moment)
        self._misnamed: dict[int, Text | None] = {}
        families = {s.finding.family for s in sightings if s.finding.family}
        pinned = {*_PINNED, *families} - {name for name in families if self._resists_moment(name)}
        self._seen = [
            SeenEnd(s.key, s.site, s.finding, (s.finding.family or s.finding.type) in pinned)
            for s in sightings
        ]
        pairs = zip(self._seen[::2], self._seen[1::2], strict=True)
        self._holds = Holds(steel, {pair[0].site.beam: pair for pair in pairs}, masonry)

    def ends(self, members: Iterable[Member]) -> Iterator[BeamEnd]:
        for beam in (member for member in members if member.is_beam):
            for end in _ENDS:
                number = self._numbers.get((beam.element.step_id, end))
                yield (
                    unmeshed_end(beam, end)
                    if number is None
                    else self._end(beam, number, self._sightings[number].finding)
                )

    def _end(self, beam: Member, number: int, finding: Finding) -> BeamEnd:
        sighting = self._sightings[number]
        site, solids = sighting.site, sighting.site.solids.tolist()
        welding = self._welds.at(site, finding)
        finding = welding.applied_to(finding)
        support = None if finding.support is None else solids[finding.support]
        angles = [solids[index] for index in finding.angles]
        reasons, warnings = placed(self._steel, site, finding.reasons), list(finding.warnings)
        warnings += filter(None, map(self._disagreement, [site.beam, *angles, support]))
        measured: Mapping[str, Mapping[str, object]] = finding.measured
        sharing = self._sharing.get(number, [])
        far_beams = self._far_beams.get(number, []) if finding.family else []
        opposite = next(iter(sharing or far_beams), None)
        if finding.family:
            measured = {**measured, "opposite": opposite.table} if opposite else measured
            if len(far_beams) > 1:
                reasons += self._on_ends(_MANY_ON_FLANGE, (far.other for far in far_beams))
            self._note_far_side(finding, site, sharing, reasons, warnings)
        is_pinned = finding.family and not self._resists_moment(finding.family) and not reasons
        hold, hinges = self._holds.beyond(self._seen[number]) if is_pinned else (None, ())
        warnings += [PERHAPS_CANTILEVER] * (hold is Hold.DOUBTFUL)
        if "leg" in measured.get("weld", ()) and self._has_lost_bolts and not welding.weld:
            reasons += placed(self._steel, site, [Reason(_PERHAPS_BOLTED, on(*finding.angles))])
        reach = _NEAR_UNMESHED + beam.depth / 2
        lost_bolt = self._lost_bolts.near(site.origin, reach)
        lost = lost_bolt or self._lost_parts.near(site.origin, reach)
        if lost and (lost_bolt or reasons):
            reasons.append(lost)
        elif lost:
            warnings.append(lost.text)
        return BeamEnd(
            beam=beam,
            end=sighting.key[1],
            type=finding.type,
            family=finding.family,
            support=None if support is None else self._element(support),
            support_kind=finding.support_kind,
            reason=joined(dict.fromkeys(x.text for x in reasons), " ") if reasons else None,
            place=place_of(reasons),
            measured=measured,
            angles=tuple(map(self._element, angles)),
            plates=tuple(self._element(solids[index]) for index in finding.plates),
            support_plate=None
            if finding.support_plate is None
            else self._element(solids[finding.support_plate]),
            stiffeners=tuple(self._element(solids[index]) for index in finding.stiffeners),
            ribs=tuple(self._element(solids[index]) for index in finding.ribs),
            roots=self._roots([site.beam, *angles, *([] if support is None else [support])]),
            beam_bolts=self._bolts(site, finding.beam_bolts),
            support_bolts=self._bolts(site, finding.support_bolts),
            opposite=self._sightings[opposite.other].key if opposite else None,
            is_cantilever=hold is Hold.NONE,
            hinges=hinges,
            findings=tuple(finding.broken_rules),
            assumptions=tuple(dict.fromkeys(finding.assumptions)),
            warnings=tuple(dict.fromkeys(warnings)),
            weld=welding.weld,
            seen_as=finding.seen_as,
            if_unwelded=finding.if_unwelded and self._end(beam, number, finding.if_unwelded),
        )

    def _note_far_side(
        self,
        finding: Finding,
        site: Site,
        sharing: list[Sharing],
        reasons: list[Placed],
        warnings: list[Text],
    ) -> None:
        if len(sharing) > 1:
            text = _MANY_OPPOSITE if sharing[1].shared else _MANY_BEHIND
            reasons += self._on_ends(text, (share.other for share in sharing))
        for share in sharing:
            if text := unknown_opposite(self._sightings[share.other].finding):
                reasons += self._on_ends(text, [share.other])
        others = [self._sightings[share.other] for share in sharing if share.shared]
        known = {other.site.solids[index] for other in others for index in other.finding.fittings}
        for index in (index for index in finding.far_parts if site.solids[index] not in known):
            part = int(site.solids[index])
            element = self._element(part)
            # A lone plate is a backing plate or a doubler. Anything else is there to carry something.
            is_backing = self._steel.solid(part).form.kind == "plate" and part not in self.fittings
            said = _FAR_PART.format(part=element.name or element.global_id)
            if is_backing and not finding.holds_flanges:
                warnings.append(said)
            else:
                reasons += placed(self._steel, site, [Reason(ON_BOLTS if is_backing else said, on(index))])

    def _on_ends(self, text: Text, numbers: Iterable[int]) -> Iterator[Placed]:
        """A reason that is about the beams and the fittings of other ends."""
        for other in (self._sightings[number] for number in numbers):
            yield from placed(self._steel, other.site, [Reason(text, on(BEAM, *other.finding.fittings))])

    def _element(self, solid: int) -> Element:
        return self._names.element(self._steel.products[self._steel.owners[solid]])

    def _roots(self, solids: list[int]) -> dict[int, float]:
        """Of several solids of one product, the least."""
        steel = self._steel
        found = ((self._element(x).step_id, steel.forms[steel.form_numbers[x]].root) for x in solids)
        return dict(sorted(found, reverse=True))

    def _bolts(self, site: Site, shanks: list[int]) -> tuple[Element, ...]:
        owners = sorted(set(self._steel.shank_owners[site.shanks[shanks]].tolist()))
        return tuple(self._names.element(self._steel.products[owner], is_bolt=True) for owner in owners)

    def _disagreement(self, solid: int | None) -> Text | None:
        if solid is not None and solid not in self._misnamed:
            steel = self._steel
            # A product of several solids has one name for them all.
            is_alone = self._solid_counts[steel.owners[solid]] == 1
            form = steel.forms[steel.form_numbers[solid]]
            self._misnamed[solid] = (
                disagreement(self._element(solid), form) if is_alone or form.section else None
            )
        return None if solid is None else self._misnamed[solid]
