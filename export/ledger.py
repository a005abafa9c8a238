"""A model's beam ends by what they are, as every summary counts them."""

from collections import Counter
from typing import NamedTuple

from ..engine.core.result import Status
from ..engine.core.text import Text
from ..pipeline.assessment import WORST_FIRST, Assessment, Connection

_CHECKED = Text(
    "Connected beam ends checked: {checked} of {connected}.",
    "Extremidades ligadas verificadas: {checked} de {connected}.",
)
_UNLOADED = Text(
    "{lead} Of those, {count} got no forces, and have resistances only.",
    "{lead} Dessas, {count} não receberam esforços e têm apenas resistências.",
)


class Kind(NamedTuple):
    name: Text
    counts: Counter[Status]


def by_status(assessment: Assessment) -> dict[Status, int]:
    """Every status, the worst first."""
    counts = Counter(connection.status for connection in assessment.connections)
    return {status: counts[status] for status in WORST_FIRST}


def kind_of(connection: Connection) -> str:
    """Unlike its `type`, this tells a shear end plate from other end plates, and a splice from a shear plate."""
    return connection.seen.family or connection.seen.seen_as.id


def name_of(connection: Connection, assessment: Assessment) -> Text:
    family = assessment.family_of(connection)
    return family.words.name if family else connection.seen.seen_as.words.capitalised()


def kinds_of(assessment: Assessment) -> dict[str, Kind]:
    """Those that occur: the families, then other connections, then ends that have none."""
    kinds: dict[str, Kind] = {}
    for c in sorted(
        assessment.connections, key=lambda c: (not c.seen.family, not c.seen.is_connected, kind_of(c))
    ):
        if (key := kind_of(c)) not in kinds:
            kinds[key] = Kind(name_of(c, assessment), Counter())
        kinds[key].counts[c.status] += 1
    return kinds


def headline(assessment: Assessment) -> Text:
    lead = _CHECKED.format(checked=len(assessment.checked), connected=len(assessment.connected))
    unloaded = sum(connection.outcome is None for connection in assessment.checked)
    return _UNLOADED.format(lead=lead, count=unloaded) if unloaded else lead
