"""What the page shows before the check: how the forces were read and matched, and which grades are in doubt."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...extract.forces import read_forces, wanted_properties
from ...extract.forces.questions import Question
from ...extract.forces.seen import Seen
from ...pipeline.models import Measure, code_warnings, settings_and_code
from ...pipeline.tables import parse_toml, toml_text
from .review_grades import grades_view
from .review_matching import matching_view
from .review_table import table_view


def review_of(
    model: Path,
    forces: Path | None,
    settings: Path | None,
    code: str | None,
    measure: Measure,
    progress: Callable[[Text], None] | None = None,
) -> dict[str, Any]:
    """Raises InputError for the model or the settings. A refused force table is part of the review."""
    report = progress or (lambda stage: None)
    chosen, edition = settings_and_code(settings, code)
    table, shown = None, None
    if forces:
        report(Text("Reading the forces", "Lendo os esforços"))
        seen = Seen()
        try:
            shown = table_view(table := read_forces(forces, chosen.forces, seen), seen, chosen.forces)
        except InputError as refusal:
            shown = table_view(refusal, seen, chosen.forces)
        # Its cells may take more memory than the model.
        del seen
    properties = wanted_properties(chosen.forces)
    survey = measure(model, length_unit=chosen.model.length_unit, properties=properties, progress=progress)
    has_forces = table is not None or (forces is None and bool(chosen.forces.properties))
    text = toml_text(settings) if settings else ""
    return _plain(
        {
            "code": edition.id,
            "code_title": edition.title,
            "settings": {"text": text, "values": parse_toml(text, ""), "is_given": settings is not None},
            "joints": sum(bool(end.family) for end in survey.ends),
            "table": shown,
            "matching": matching_view(table, survey, chosen.forces) if has_forces else None,
            "grades": grades_view(survey, chosen, edition),
            "warnings": [*code_warnings(survey, chosen, edition, was_chosen=bool(code)), *survey.warnings],
        }
    )


def _plain(value: Any) -> Any:
    """With each Text as {en, pt}, and a Question with its topic too."""
    if isinstance(value, Text):
        asked = {"topic": value.topic, "names": list(value.names)} if isinstance(value, Question) else {}
        return {"en": value.en, "pt": value.pt} | asked
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    return [_plain(inner) for inner in value] if isinstance(value, list | tuple) else value
