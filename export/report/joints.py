"""The calculation sheets of joints typed by hand, of any family."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from ...engine.checking.family import EndFamily
from ...engine.core.forces import unit_of
from ...engine.core.result import Figure, JointResult, LoadResult, Plot, parameters_of
from ...engine.core.sheet import LimitState
from ...engine.core.text import Text
from ...engine.joints import find_family
from ...engine.steel.parts import BeamJoint
from ..basis import code_of
from ..style import Style
from ..values import states_met
from ..welds import shown_values
from .calculation import calculation_html, numbered
from .fragments import drawing_html
from .page import write_page
from .parameters import typed_tables, worded_tables
from .plot import figure_html


def write_joint_report(results: Sequence[tuple[str, JointResult]], path: Path, style: Style) -> None:
    """Write one static HTML file with a sheet for each joint, under the name of its file."""
    write_page(path, "joints.html", style, joints=[_context(name, result, style) for name, result in results])


def limits_of(result: JointResult) -> tuple[list[Text | float | None], list[Figure]]:
    """What limits each capacity, where the result says so, and the values that remain."""
    values = {figure.key: figure for figure in shown_values(result)}
    limits = [values.pop(f"{capacity.key}_limited_by", None) for capacity in result.capacities]
    return [limit.value if limit else None for limit in limits], list(values.values())


def _context(name: str, result: JointResult, style: Style) -> dict[str, Any]:
    sections = result.sheet.sections if result.sheet else ()
    numbers = numbered(states_met(result), (section.state for section in sections))
    family, parameters, code = find_family(result.type), parameters_of(result.joint), code_of(result)
    if code and isinstance(family, EndFamily) and isinstance(result.joint, BeamJoint):
        tables = worded_tables(parameters, family, code, style)
        drawing = drawing_html(family, result.joint, code, style)
    else:
        tables, drawing = typed_tables(parameters, style), None
    limits, values = limits_of(result)
    governing = result.governing
    return {
        "name": name,
        "result": result,
        "family": family.title,
        "method": code and code.method,
        "in_words": isinstance(family, EndFamily),
        "has_moment": isinstance(family, EndFamily) and family.resists_moment,
        "parameters": tables,
        "drawing": drawing,
        "limits": limits,
        "other_values": values,
        "titles": {state.id: state.title for state in numbers},
        "state": next((s for s in numbers if governing and s.id == governing.governing), None),
        "states": _worst_by_state(result, numbers),
        "forces": {key: unit_of(key) for load in result.loads for key in load.forces},
        "figures": [result_figure(plot, result, numbers, style) for plot in result.plots],
        "has_undrawn": len(_drawn_loads(result)) < len(result.loads),
        "calculation": calculation_html(result.sheet, numbers, style) if result.sheet else None,
    }


def _worst_by_state(
    result: JointResult, numbers: dict[LimitState, int]
) -> list[tuple[int, LimitState, float]]:
    rows = []
    for state, number in numbers.items():
        if found := [load.limit_states[state.id] for load in result.loads if state.id in load.limit_states]:
            rows.append((number, state, max(found)))
    return rows


def _drawn_loads(result: JointResult) -> list[LoadResult]:
    return [load for load in result.loads if not (load.is_tying and "tying" in result.capacity)]


def result_figure(plot: Plot, result: JointResult, numbers: dict[LimitState, int], style: Style) -> Markup:
    """One of a result's plots, with its loads."""
    cases, loads = [point[0] for point in plot.points], _drawn_loads(result)
    if cases == [load.case for load in loads]:
        utilisations = [load.utilisation for load in loads]
    else:
        by_case = {load.case: load.utilisation for load in sorted(loads, key=lambda x: x.utilisation)}
        utilisations = [by_case.get(case) for case in cases]
    return figure_html(plot, style, numbers, utilisations=utilisations)
