"""Holds a measured joint against the model: its solids must explain the steel there. It knows no family."""

from ....engine.core.errors import JointError
from ..finding import UNBUILDABLE, Finding
from ..surroundings import Scene
from .attachments import note_attachments
from .missing_steel import note_missing_steel
from .outlines import outlines_of
from .solids import solids_of


def compare(scene: Scene, finding: Finding) -> None:
    """Notes on a family's finding whatever its tables leave unexplained."""
    assert finding.family
    note_attachments(scene, finding)
    # The tables of an end that has a reason may be incomplete.
    if finding.reasons:
        return
    try:
        solids = solids_of(finding.family, finding.measured)
    except JointError as error:
        finding.reasons.append(UNBUILDABLE.format(key=error.key, problem=error.problem))
        return
    for outline in outlines_of(scene, solids, finding):
        note_missing_steel(scene, outline, finding)
