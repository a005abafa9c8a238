"""A trial as the page shows it, in one language."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...engine.checking.results import EndResult
from ...engine.codes import Code
from ...engine.core.result import Curve, JointResult, parameters_of
from ...engine.core.text import Text
from ...engine.fittings.fixes.base import practice_of
from ...engine.steel.grades import known_bolts, known_steels
from ...engine.steel.materials import BoltTable
from ...engine.steel.parts import Angle, bolts_of
from ...export.report.calculation import numbered
from ...export.report.joints import result_figure
from ...export.report.parameters import worded_tables
from ...export.style import Style
from ...export.values import case_in_words, forces_in_words, states_met, stored_utilisation
from ...export.welds import size_in_words, throat_of
from ...pipeline.trials.check import Trial
from ...pipeline.trials.subjects import Subject, Subjects
from .trials_fields import Field
from .trials_typing import words_for

_IN_THE_MODEL = Text("As modelled", "Como no modelo")


def view_of(
    subjects: Subjects, subject: Subject, trial: Trial, model: Trial, offered: Sequence[Field], style: Style
) -> dict[str, Any]:
    """`model` is the trial that changes nothing."""
    result, remedy, code = trial.result, subject.remedy, subjects.code
    tables, modelled = _tables(trial, code), _tables(model, code)
    is_changed = trial.joint != model.joint
    # Of an end that the model leaves unchecked, no figure may be taken for that of the real joint.
    is_known = subject.design.reason is None
    return {
        "changed": is_changed,
        **_verdict(result, style),
        **({} if is_known or is_changed else {"loaded": None}),
        "opposite": trial.opposite and style(trial.opposite),
        "warnings": [style(x) for x in result.warnings if x not in (trial.opposite, *model.result.warnings)],
        "mark": subject.mark,
        "others": subject.others,
        "fixes": [
            {"description": style(fix.description), "utilisation": fix.utilisation}
            for fix in (remedy.fixes if remedy else ())
        ],
        "no_fix": remedy and remedy.obstacle and style(remedy.obstacle),
        "fields": [_field(field, tables, modelled, trial, subjects, style) for field in offered],
        "changes": list(_changes(trial, model, code, style)),
        "capacities": _capacities(result, model.result, style) if is_known else [],
        "figure": _figure(trial, model if is_known else trial, style) if is_known or is_changed else None,
    }


def _verdict(result: JointResult, style: Style) -> dict[str, Any]:
    """As in results.json, an end that is not checked has no utilisation. `loaded` is then that of what was."""
    outcome = result.outcome if isinstance(result, EndResult) else None
    worst = outcome and outcome.governing
    utilisation = outcome and stored_utilisation(outcome.utilisation, 12)
    is_checked = result.status != "not-checked"
    return {
        "status": result.status,
        "reason": result.reason and style(result.reason),
        "utilisation": utilisation if is_checked else None,
        "loaded": None if is_checked else utilisation,
        "governing": worst
        and {
            "case": case_in_words(worst, style),
            "state": style(worst.state.title),
            "forces": forces_in_words(worst, style),
        },
    }


def _tables(trial: Trial, code: Code) -> dict[str, Any]:
    """With the holes that the code sizes."""
    tables = parameters_of(trial.joint)
    for name, table in tables.items():
        if isinstance(part := getattr(trial.joint, name), BoltTable):
            table["hole"] = part.hole_size(code)
    return tables


def _field(
    field: Field,
    tables: Mapping[str, Any],
    modelled: Mapping[str, Any],
    trial: Trial,
    subjects: Subjects,
    style: Style,
) -> dict[str, Any]:
    unit, value, code = field.label.unit, field.value_in(tables), subjects.code
    has_throat = field.label.is_leg and throat_of(value, code)
    return {
        "id": field.id,
        "group": style(field.title),
        "label": style(field.label.text),
        "unit": style.unit(unit)[0],
        "kind": field.kind.__name__,
        "main": field.is_main,
        "value": words_for(value, unit, style),
        "model": words_for(field.value_in(modelled), unit, style),
        "hint": size_in_words(value, code, style) if has_throat else "",
        "is_assumed": field.label.is_leg and bool(tables[field.table].get("assumed")),
        "choices": [words_for(x, unit, style) for x in _choices(field, trial, subjects, style)],
        "replaces": field.replaces,
    }


def _choices(field: Field, trial: Trial, subjects: Subjects, style: Style) -> Sequence[str | float]:
    """The usual values. Others may be typed."""
    part: Any = getattr(trial.joint, field.table)
    code, practice = subjects.code, practice_of(subjects.code)
    if field.key == "grade":
        is_bolt = isinstance(part, BoltTable)
        own = (name for name, grade in subjects.settings.grades.items() if is_bolt == (grade.fy is None))
        return [*own, *(grade.name for grade in (known_bolts if is_bolt else known_steels)(code))]
    if field.key == "diameter":
        return practice.heavy_diameters(bolts_of(trial.joint.built)[0])
    if field.kind is int:
        return range(1, 13 if field.key == "rows" else 4)
    if field.label.is_leg:
        return [size_in_words(x, code, style) if code.welds_by_throat else x for x in code.fillet_sizes]
    if field.key == "section" and isinstance(part, Angle):
        return [shape.name for shape in practice.angles(part)]
    if field.key == "thickness" and isinstance(part, Angle):
        legs = max(part.leg_beam, part.leg_support)
        return sorted({shape.thickness for shape in practice.angles(part) if abs(shape.leg - legs) < 1})
    return practice.heavy_plates(part) if field.key == "thickness" and field.is_main else ()


def _changes(trial: Trial, model: Trial, code: Code, style: Style) -> Iterator[dict[str, Any]]:
    """Those that were made and those that followed, table by table."""
    old, new = (dict(worded_tables(_tables(x, code), x.family, code, style)) for x in (model, trial))
    for title in old | new:
        before, after = dict(old.get(title, ())), dict(new.get(title, ()))
        labels = [label for label in before | after if before.get(label) != after.get(label)]
        if labels:
            yield {"group": title, "rows": [[x, before.get(x, "–"), after.get(x, "–")] for x in labels]}


def _capacities(result: JointResult, model: JointResult, style: Style) -> list[dict[str, str]]:
    def shown(capacities: Mapping[str, float], key: str, unit: str) -> str:
        return style.quantity(capacities[key], unit, ".1f") if key in capacities else "–"

    limits = result.detail.envelope.limited_by if isinstance(result, EndResult) else {}
    return [
        {
            "label": style(figure.label),
            "value": shown(result.capacity, figure.key, figure.unit),
            "model": shown(model.capacity, figure.key, figure.unit),
            "limit": style(limits[figure.key].title),
        }
        for figure in result.capacities
    ]


def _figure(trial: Trial, model: Trial, style: Style) -> str | None:
    """The envelope's boundary and the loads, over that of the model's joint."""
    if not (plots := trial.result.plots):
        return None
    plot, before = plots[0], model.result.plots[:1] if trial.joint != model.joint else ()
    modelled = [
        Curve(_IN_THE_MODEL, curve.x, curve.y, "guide")
        for other in before
        for curve in other.curves
        if curve.role == "boundary" and other.y_unit == plot.y_unit
    ]
    plot = replace(plot, curves=(*(x for x in plot.curves if x.role == "boundary"), *modelled))
    return str(result_figure(plot, trial.result, numbered(states_met(trial.result)), style))
