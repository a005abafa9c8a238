"""The report of a checked model."""

from collections import Counter, defaultdict
from pathlib import Path

from markupsafe import Markup

from ...engine.checking.capacities import unit_of_capacity
from ...engine.core.text import Text
from ...pipeline.assessment import WORST_FIRST, Assessment, Connection
from .. import welds
from ..basis import other_codes, title_of
from ..ledger import headline, kind_of, kinds_of
from ..scene import scene_of
from ..style import Style
from ..values import label_of
from ..words import CAPACITY, MOMENT_CAPACITY, TYING
from .matching import MARKS, matching_of
from .page import write_page
from .parameters import changed_settings
from .payload import payload
from .viewer import MARK_COLOURS, viewer_module, viewer_style

# The most that meshes may add to the file.
_SCENE_BYTES = 4_000_000


def write_report(assessment: Assessment, path: Path, style: Style) -> None:
    """Write one HTML file that works offline: summary, 3D, plan, table and a sheet for every beam end."""
    kinds, details = kinds_of(assessment), assessment.by_detail()
    joints = sorted(assessment.joints, key=lambda connection: connection.severity)
    matching = matching_of(assessment)
    failing = {detail: [c for c in group if c.status == "fail"] for detail, group in details.items()}
    unchecked: defaultdict[Text | None, list[Connection]] = defaultdict(list)
    for connection in joints:
        if connection.status == "not-checked":
            unchecked[connection.reason].append(connection)
    others: defaultdict[str, list[Connection]] = defaultdict(list)
    for connection in assessment.connected:
        if not connection.seen.family:
            others[kind_of(connection)].append(connection)
    write_page(
        path,
        "model.html",
        style,
        assessment=assessment,
        model=assessment.survey.source.path.name,
        code_title=style(title_of(assessment.code)),
        other_codes=other_codes(assessment),
        title_of=title_of,
        has_moment=any(detail.family.resists_moment for detail in details),
        capacities=_capacities(assessment),
        statuses=WORST_FIRST,
        headline=headline(assessment),
        kinds=kinds,
        kind_of=kind_of,
        others=others,
        fillets=welds.neediest(joints),
        weld_headings=welds.headings_of(assessment.code),
        subject=assessment.joints_in_words,
        by_status=Counter(connection.status for connection in joints),
        joints=joints,
        worst=max((c for c in joints if c.outcome), key=lambda c: c.utilisation or 0.0, default=None),
        details=[(detail, group) for detail, group in details.items() if group],
        failing=sorted(((d, group) for d, group in failing.items() if group), key=lambda x: x[1][0].severity),
        unchecked=unchecked,
        unloaded=[c for c in joints if c.detail and not c.outcome],
        warnings=Counter(text for c in joints for text in c.warnings).most_common(),
        assumptions=Counter(text for c in joints for text in c.assumptions).most_common(),
        not_covered=Counter(t for c in joints if c.detail for t in c.detail.not_covered).most_common(),
        settings=changed_settings(assessment.settings, style),
        label_of=label_of,
        matching=matching,
        force_marks=MARKS,
        mark_colours=MARK_COLOURS,
        viewer_module=Markup(viewer_module()),
        viewer_style=Markup(viewer_style()),
        scene=scene_of(assessment, most_bytes=_SCENE_BYTES),
        payload=payload(assessment, matching, style),
    )


def _capacities(assessment: Assessment) -> dict[str, tuple[Text, str]]:
    """The name and unit of each that some detail has."""
    found = {key for detail in assessment.details for key in detail.envelope.capacity}
    names = CAPACITY | {"tying": TYING.capitalised()} | MOMENT_CAPACITY
    return {key: (name, unit_of_capacity(key)) for key, name in names.items() if key in found}
