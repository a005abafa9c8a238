"""The review of how the table's members found their beams."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...extract.forces import ForceSettings, ForceTable, match_loads
from ...extract.forces.matching.links import beam_names
from ...extract.forces.matching.unpinned import matched_warnings
from ...extract.forces.questions import Question
from ...extract.forces.words import tidy
from ...extract.survey import BeamEnd, Survey

_REASONS = 8

_NO_MEMBER = Text(
    "No member of the force table was found for the beam.",
    "Nenhuma barra da tabela de esforços foi encontrada para a viga.",
)
_NO_ROW = Text(
    "The beam's member has no row for this end in a design case.",
    "A barra da viga não tem linha para esta extremidade em caso de cálculo.",
)
_OTHER_REASONS = Text("Other reasons, which the results give.", "Outros motivos, que os resultados informam.")


def matching_view(table: ForceTable | None, survey: Survey, settings: ForceSettings) -> dict[str, Any]:
    view = {"beams": _beams(survey.ends), "has_frame": bool(table and table.frame)}
    try:
        matched = match_loads(table, survey.ends, settings)
    except InputError as refusal:
        return view | {"refusal": refusal.text}
    loads = {key: rows for key, rows in matched.by_end.items() if rows.cases}
    joints, linked = [end for end in survey.ends if end.family], matched.matched_by
    unloaded = [
        (matched.refused.get(end.key) or (_NO_ROW if end.key in linked else _NO_MEMBER), end)
        for end in joints
        if end.key not in loads
    ]
    barred = [(why, end) for end in joints if end.key in loads and (why := loads[end.key].withheld)]
    of_table = set(table.warnings if table else ())
    ways = Counter(linked[key] for key in loads if key in linked)
    return view | {
        "refusal": None,
        "ends": len(survey.ends),
        "loaded_ends": len(loads),
        "loaded_joints": len(joints) - len(unloaded),
        "ways": [{"words": words, "ends": count} for words, count in ways.most_common()],
        "unmatched": matched.unmatched,
        "unloaded": _grouped(unloaded),
        # The table's own questions are asked beside their controls.
        "barred": _grouped((why, end) for why, end in barred if not isinstance(why, Question)),
        "barring": list(dict.fromkeys(why.topic for why, _ in barred if isinstance(why, Question))),
        "like_tying": matched.like_tying,
        "warnings": [*(x for x in matched.warnings if x not in of_table), *matched_warnings(joints, loads)],
    }


def _grouped(reasons: Iterable[tuple[Text, BeamEnd]]) -> list[dict[str, Any]]:
    groups = defaultdict[Text, list[BeamEnd]](list)
    for why, end in reasons:
        groups[why].append(end)
    ranked = sorted(groups.items(), key=lambda group: -len(group[1]))
    if rest := [end for _, ends in ranked[_REASONS:] for end in ends]:
        ranked[_REASONS:] = [(_OTHER_REASONS, rest)]
    return [
        {"why": why, "ends": len(ends), "beams": beam_names(end.beam for end in ends)} for why, ends in ranked
    ]


def _beams(ends: Sequence[BeamEnd]) -> list[list[str]]:
    """Each beam's GlobalId, Name, Tag, profile and storey."""
    beams = {end.key[0]: end.beam for end in ends}.values()
    labels = (
        (x.element.global_id, x.element.name, x.element.tag, x.element.profile, x.storey) for x in beams
    )
    return [list(map(tidy, each)) for each in labels]
