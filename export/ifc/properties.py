"""What the property sets say. Their names, and those of the properties, are the same in every language."""

from collections.abc import Iterator
from typing import Literal

from ...engine.version import VERSION
from ...pipeline.assessment import Assessment, Connection
from ..style import Style
from ..values import in_one_line, not_covered_of, stored_utilisation

FITTING_SET = "CleatCheck_Connection"
BEAM_SETS = {"start": f"{FITTING_SET}_Start", "end": f"{FITTING_SET}_End"}

Kind = Literal["IFCLABEL", "IFCTEXT", "IFCRATIOMEASURE", "IFCFORCEMEASURE"]
Property = tuple[str, Kind, str | float]


def properties_of(connection: Connection, assessment: Assessment, style: Style) -> Iterator[Property]:
    """Forces are in the model's force unit. What does not apply is left out."""
    per_kilonewton = 1000 / assessment.survey.source.force_unit
    yield "Status", "IFCLABEL", connection.status
    if connection.reason:
        yield "Reason", "IFCTEXT", style(connection.reason)
    if outcome := connection.outcome:
        yield "Utilisation", "IFCRATIOMEASURE", stored_utilisation(outcome.utilisation, 6)
        yield "GoverningCase", "IFCLABEL", outcome.governing.case
        yield "GoverningLimitState", "IFCLABEL", outcome.governing.state.id
        yield "AxialForce", "IFCFORCEMEASURE", outcome.governing.N * per_kilonewton
        yield "ShearForce", "IFCFORCEMEASURE", outcome.governing.V * per_kilonewton
    if detail := connection.detail:
        for key, capacity in detail.envelope.capacity.items():
            yield f"{key.capitalize()}Capacity", "IFCFORCEMEASURE", capacity * per_kilonewton
        yield "DetailMark", "IFCLABEL", detail.mark
    yield "ConnectionType", "IFCLABEL", connection.seen.type
    yield "ConnectionId", "IFCLABEL", connection.id
    for name, texts in (
        ("Assumptions", connection.assumptions),
        ("Warnings", connection.warnings),
        ("NotCovered", not_covered_of(connection)),
    ):
        if texts:
            yield name, "IFCTEXT", in_one_line(texts, style)
    yield "Code", "IFCLABEL", assessment.code.id
    yield "Version", "IFCLABEL", VERSION
