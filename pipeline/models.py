"""Checks a model from its files."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Literal, Protocol

from ..engine.codes import Code, find_code
from ..engine.codes.method import NO_CHOICES
from ..engine.core.errors import InputError
from ..engine.core.text import Text
from ..extract.survey import Survey
from .assess import assess
from .assessment import Assessment, InputFile
from .market import other_market
from .settings import Settings, load_settings

FilePath = str | PathLike[str]

_OTHER_GRADE = Text(
    '{path}: {key}: "{name}" is not a known grade under {code}; choose another code, or define it under [grades]',
    '{path}: {key}: "{name}" não é uma especificação conhecida pela {code}; use outra norma ou defina-a em [grades]',
)
_NO_WASHERS = Text(
    "bolts.washer counts only in the T-stubs of EN 1993, so it was not applied under {code}.",
    "bolts.washer só conta nos perfis T da EN 1993 e não foi aplicado pela {code}.",
)


class Measure(Protocol):
    """`survey_model`, or something that remembers what it gave."""

    def __call__(
        self,
        path: Path,
        *,
        length_unit: float | None,
        properties: Sequence[str],
        progress: Callable[[Text], None] | None,
    ) -> Survey: ...


def check_model(
    model: FilePath,
    forces: FilePath | None = None,
    settings: FilePath | None = None,
    code: str | None = None,
    *,
    progress: Callable[[Text], None] | None = None,
) -> Assessment:
    """Check every beam end of an IFC model. Writes nothing. Raises InputError if a file is refused."""
    # Here, so that checking a typed joint loads no IFC library.
    from ..extract.model import survey_model

    return assess_files(model, forces, settings, code, progress, survey_model)


def assess_files(
    model: FilePath,
    forces: FilePath | None,
    settings: FilePath | None,
    code: str | None,
    progress: Callable[[Text], None] | None,
    measure: Measure,
) -> Assessment:
    from ..extract.forces import match_loads, read_forces, wanted_properties

    report = progress or (lambda stage: None)
    chosen, edition = settings_and_code(settings, code)
    # The forces come first: a fault in them should not wait for a large model to be measured.
    report(Text("Reading the forces", "Lendo os esforços"))
    table = None if forces is None else read_forces(Path(forces), chosen.forces)
    survey = measure(
        Path(model),
        length_unit=chosen.model.length_unit,
        properties=wanted_properties(chosen.forces),
        progress=progress,
    )
    report(Text("Checking the connections", "Verificando as ligações"))
    matched = match_loads(table, survey.ends, chosen.forces)
    inputs = [InputFile("model", Path(model), survey.source.sha256)]
    inputs += [InputFile("forces", table.path, table.sha256)] if table else []
    inputs += [InputFile("analysis", *companion) for companion in table.companions] if table else []
    inputs += _input_file("settings", settings) + _input_file("mapping", chosen.forces.mapping_file)
    assessment = assess(survey, matched, chosen, edition, inputs)
    of_code = code_warnings(survey, chosen, edition, was_chosen=bool(code))
    return replace(assessment, warnings=(*of_code, *assessment.warnings))


def settings_and_code(settings: FilePath | None, code: str | None) -> tuple[Settings, Code]:
    """Raises InputError if the file is refused, or names a grade that the code does not know."""
    chosen = load_settings(settings)
    edition = find_code(code or chosen.code).under(chosen.method and chosen.method.national)
    if unknown := chosen.unknown_grade(edition):
        raise InputError(
            _OTHER_GRADE.format(path=settings, key=unknown[0], name=unknown[1], code=edition.title)
        )
    return chosen, edition


def code_warnings(survey: Survey, settings: Settings, code: Code, *, was_chosen: bool) -> tuple[Text, ...]:
    # A code that stands in the settings was decided on for this project.
    is_settled = settings.code is not None and find_code(settings.code).id == code.id
    suggested = () if is_settled else other_market(survey.members, code, was_chosen=was_chosen)
    return (*suggested, *_idle(settings, code))


def _idle(settings: Settings, code: Code) -> Iterator[Text]:
    """The settings that this code has no use for."""
    if settings.method and settings.method.national and not code.method:
        yield NO_CHOICES.format(code=code.title)
    if code.school != "european" and any(x.bolts.washer for x in (settings, *settings.override)):
        yield _NO_WASHERS.format(code=code.title)


def _input_file(role: Literal["settings", "mapping"], path: FilePath | None) -> list[InputFile]:
    if path is None or not Path(path).is_file():
        return []
    return [InputFile(role, Path(path), hashlib.sha256(Path(path).read_bytes()).hexdigest())]
