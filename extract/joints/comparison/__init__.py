"""Holds a measured joint against the model: its solids must explain the steel there. It knows no family."""

from collections.abc import Callable, Iterable
from functools import partial

import numpy as np

from ....engine.core.errors import JointError
from ...parts.solids import Posed
from ..finding import Finding, Frame, unbuildable
from ..spots import BEAM, on
from ..supports import support_ply
from ..surroundings import Scene
from .attachments import note_attachments
from .fittings import of_fitting
from .full_thickness import Steel, steel_of
from .missing_steel import Overlay, note_missing_steel, overlay
from .outlines import UNMATCHED, Outline, of_beam, of_support
from .reach import note_ends
from .shanks import note_crossing_shanks
from .solids import Solids, solids_of
from .whole_members import length_to_mitre, of_carrier, of_column, of_support_plate

# These tables give the least of several parts, each of which was measured as far as it is there.
_LEAST_SIZES = ("stiffeners", "ribs")


class Comparison:
    """Of one model. A part that lies in the same place in the same joint is laid on its mesh only once."""

    def __init__(self) -> None:
        self._solids: dict[str, Solids] = {}
        self._steel: dict[object, Steel] = {}
        self._overlays: dict[object, list[Overlay]] = {}

    def note(self, scene: Scene, finding: Finding) -> None:
        """Adds to a family's finding whatever its tables leave unexplained."""
        note_attachments(scene, finding)
        # The tables of an end that has a reason may be incomplete.
        if finding.reasons or finding.family is None:
            return
        note_crossing_shanks(scene, finding)
        try:
            tables = {name: table for name, table in finding.measured.items() if name not in _LEAST_SIZES}
            if (key := repr((finding.family, tables))) not in self._solids:
                self._solids[key] = solids_of(finding.family, tables)
        except JointError as error:
            finding.refuse(unbuildable(error), on(*finding.fittings))
        else:
            self._note_steel(scene, self._solids[key], finding)

    def _note_steel(self, scene: Scene, solids: Solids, finding: Finding) -> None:
        plate = support_ply(scene, finding)
        fittings = [*finding.angles, *finding.plates]
        frame = finding.frame
        if frame is None or plate is None or finding.support is None or len(fittings) != len(solids.fittings):
            finding.refuse(UNMATCHED, on(*finding.fittings))
            return
        support = scene.solids[finding.support]
        length = length_to_mitre(scene) if finding.holds_flanges else scene.beam.form.length
        overlays = {
            BEAM: self._laid(scene.beam, solids, frame, partial(of_beam, finding.setback, length), length)
        }
        if (behind := finding.support_plate) is not None:
            is_mitred = finding.beyond_mitre is not None
            overlays[behind] = self._laid(scene.solids[behind], solids, frame, of_support_plate)
            overlays[finding.support] = self._laid(
                support, solids, frame, partial(of_carrier, is_mitred), is_mitred
            )
        elif finding.holds_flanges and finding.support_kind == "column-flange":
            overlays[finding.support] = self._laid(support, solids, frame, partial(of_column, plate))
        else:
            overlays[finding.support] = self._laid(support, solids, frame, partial(of_support, plate))
            note_ends(solids, support, plate, overlays[finding.support][0].outline.window, finding)
        for which, index in enumerate(fittings):
            overlays[index] = self._laid(scene.solids[index], solids, frame, partial(of_fitting, which))
        note_missing_steel(scene, overlays, finding)

    def _laid(
        self,
        solid: Posed,
        solids: Solids,
        frame: Frame,
        outlines: Callable[[Posed, Solids, Frame], Iterable[Outline]],
        variant: object = None,
    ) -> list[Overlay]:
        """`variant` stands for whatever else than the part and the joint the outlines depend on."""
        turns, places = np.array([solid.axes, frame.axes]), np.array([solid.origin, frame.origin])
        key = (
            solid.form,
            id(solids),
            variant,
            (turns.round(6) + 0.0).tobytes(),
            (places.round(2) + 0.0).tobytes(),
        )
        if key not in self._overlays:
            self._overlays[key] = [overlay(x, self._steel_in(x)) for x in outlines(solid, solids, frame)]
        return self._overlays[key]

    def _steel_in(self, outline: Outline) -> Steel:
        if (key := (outline.solid.form, outline.number)) not in self._steel:
            self._steel[key] = steel_of(*key)
        return self._steel[key]
