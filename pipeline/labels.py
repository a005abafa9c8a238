"""Names for connections and for their sections."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..engine.steel.parts import Role
from ..engine.steel.sections import ALL_ANGLES, ALL_I_SHAPES, find_i_shape
from ..extract.survey import BeamEnd
from .specify import Tables

_I_TOLERANCES = {"depth": 0.6, "width": 0.6, "web": 0.11, "flange": 0.11}


def connection_ids(ends: Sequence[BeamEnd]) -> list[str]:
    """`GlobalId:end`. Beams that share a GlobalId are numbered by position, which a new export keeps."""
    twins: defaultdict[str, dict[int, tuple[int, ...]]] = defaultdict(dict)
    for end in ends:
        beam = end.beam
        twins[beam.element.global_id][beam.element.step_id] = tuple(map(round, (*beam.start, *beam.end)))
    names = {
        step_id: global_id + (f"#{number}" if number > 1 else "")
        for global_id, places in twins.items()
        for number, step_id in enumerate(sorted(places, key=lambda step_id: (places[step_id], step_id)), 1)
    }
    return [f"{names[end.beam.element.step_id]}:{end.end}" for end in ends]


def with_section_names(tables: Tables, roles: Mapping[str, Role], ends: Sequence[BeamEnd]) -> Tables:
    names = {
        "beam": _i_name(tables["beam"], (end.beam.element.profile for end in ends)),
        "support": _i_name(tables["support"], (end.support.profile for end in ends if end.support)),
    }
    names |= {key: _angle_name(tables[key]) for key in tables if roles.get(key) == "angle"}
    return {
        key: table | {"section": names[key]} if names.get(key) else table for key, table in tables.items()
    }


def _i_name(table: Mapping[str, Any], profiles: Iterable[str]) -> str | None:
    """By its dimensions; failing that, the model's own name, unless that is known to mean other ones."""
    for shape in ALL_I_SHAPES:
        if all(abs(table.get(key, 0) - getattr(shape, key)) <= most for key, most in _I_TOLERANCES.items()):
            return shape.name
    names = set(profiles)
    return names.pop() if len(names) == 1 and not any(map(find_i_shape, names)) else None


def _angle_name(table: Mapping[str, Any]) -> str | None:
    for shape in ALL_ANGLES:
        legs_agree = all(abs(table[leg] - shape.leg) <= 0.5 for leg in ("leg_beam", "leg_support"))
        if legs_agree and abs(table["thickness"] - shape.thickness) < 0.1:
            return shape.name
    return None
