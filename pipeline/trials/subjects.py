"""What is kept of an assessment for trials: each joint, and all that its check takes from elsewhere."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ...engine.codes import Code
from ...engine.core.result import Remedy, Status
from ...extract.survey import BeamEnd
from ..assess import overrides_by_end
from ..assessment import Assessment, ForceOrigin
from ..designs import Design
from ..loading.ends import Structure
from ..settings import Override, Settings


class Subject(NamedTuple):
    """An end that was recognised as a family's joint."""

    end: BeamEnd
    # Without its detail, and specified as the family that it was checked as.
    design: Design
    status: Status
    origin: ForceOrigin
    overrides: Sequence[Override]
    # Of its detail, which so many other ends have too. Empty for an end that is not checked.
    mark: str
    others: int
    remedy: Remedy | None


class Subjects(NamedTuple):
    code: Code
    settings: Settings
    structure: Structure
    by_id: Mapping[str, Subject]


def subjects_of(assessment: Assessment) -> Subjects:
    assert assessment.grounds, "only a model that was checked here can be tried"
    designs, structure = assessment.grounds
    counts, bare = Counter(connection.detail for connection in assessment.connections), cache(_bare)
    ends, ids = [c.seen for c in assessment.connections], [c.id for c in assessment.connections]
    overrides = overrides_by_end(ends, ids, assessment.settings.override)[0]
    by_id = {
        c.id: Subject(
            c.seen,
            bare(design),
            c.status,
            c.origin,
            own,
            c.detail.mark if c.detail else "",
            counts[c.detail] - 1 if c.detail else 0,
            c.result.remedy,
        )
        for c, design, own in zip(assessment.connections, designs, overrides, strict=True)
        if design.specification.family
    }
    return Subjects(assessment.code, assessment.settings, structure, by_id)


def _bare(design: Design) -> Design:
    family = design.detail.family if design.detail else design.specification.family
    return replace(
        design, specification=replace(design.specification, family=family), parameters={}, detail=None
    )
