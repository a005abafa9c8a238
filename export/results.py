"""results.json, format 1. Users keep these files: add keys, but never rename one or change its meaning."""

import json
from collections.abc import Iterable, Mapping
from math import isfinite
from pathlib import Path
from typing import Any

from ..engine.checking.outcome import EndOutcome
from ..engine.core.result import Fix, parameters_of
from ..engine.core.text import Text
from ..engine.version import VERSION
from ..extract.survey import EndKey
from ..pipeline.assessment import WORST_FIRST, Assessment, Connection
from .basis import checked_by
from .ledger import by_status, kind_of, kinds_of
from .stored import FORMAT
from .style import Style
from .values import (
    STIFFNESS,
    drawing_of,
    not_covered_of,
    remedy_of,
    stiffness_of,
    stored_utilisation,
    tying_mark,
    tying_utilisation,
)
from .welds import throats_of

_DECIMALS = 6
_TABLES = ("beam", "support", "angle", "bolts")
_STRICT = json.JSONEncoder(ensure_ascii=False, allow_nan=False)


def write_json(assessment: Assessment, path: Path, style: Style) -> None:
    """Always in English, whatever the style. One line per connection keeps a large file quick to write."""
    ids = {connection.seen.key: connection.id for connection in assessment.connections}
    with path.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        file.write("{\n")
        for key, value in _summary(assessment).items():
            file.write(f'  "{key}": {_encoded(value)},\n')
        file.write('  "connections": [')
        for index, connection in enumerate(assessment.connections):
            file.write(f"{',' if index else ''}\n    {_encoded(_record(connection, assessment, ids))}")
        file.write("\n  ]\n}\n")


def _summary(assessment: Assessment) -> dict[str, Any]:
    ledger = assessment.counts
    return {
        "format": FORMAT,
        "program": "cleatcheck",
        "version": VERSION,
        "code": assessment.code.id,
        "code_basis": assessment.code.provenance.en,
        "method": assessment.code.method and parameters_of(assessment.code.method),
        "units": {"length": "mm", "force": "kN", "stress": "MPa", "moment": "kN·m", "stiffness": "kN·m/rad"},
        "inputs": [{"role": x.role, "name": x.path.name, "sha256": x.sha256} for x in assessment.inputs],
        "counts": {
            "beam_ends": len(assessment.connections),
            "connected": len(assessment.connected),
            "checked": len(assessment.checked),
            "by_status": by_status(assessment),
            "by_type": {
                kind: {status: ledger[kind, status] for status in WORST_FIRST}
                for kind in sorted({kind for kind, _ in ledger})
            },
            "by_seen_as": {
                key: {status: kind.counts[status] for status in WORST_FIRST}
                for key, kind in kinds_of(assessment).items()
            },
        },
        "warnings": _english(assessment.warnings),
        "unmatched": list(assessment.unmatched),
        "unmeshed": [
            {"global_id": part.global_id, "name": part.name, "step_id": int(part.step_id)}
            for part in assessment.survey.unmeshed
        ],
    }


def _record(connection: Connection, assessment: Assessment, ids: Mapping[EndKey, str]) -> dict[str, Any]:
    seen, detail, origin = connection.seen, connection.detail, connection.origin
    beam, support = seen.beam.element, seen.support
    remedy, tying = remedy_of(connection), tying_utilisation(connection.result)
    capacity, code = detail.envelope.capacity if detail else {}, checked_by(connection, assessment)
    return {
        "id": connection.id,
        "type": seen.type,
        "joint": seen.family,
        "seen_as": kind_of(connection),
        "connected": seen.is_connected,
        "status": connection.status,
        "reason": connection.reason.en if connection.reason else None,
        "place": _place(connection),
        "code": code.id,
        "beam": beam.global_id,
        "end": seen.end,
        "beam_name": beam.name,
        "beam_tag": beam.tag,
        "beam_profile": beam.profile,
        "storey": seen.beam.storey,
        "point": [_rounded(coordinate, 1) for coordinate in seen.point],
        "support": support.global_id if support else None,
        "support_name": support.name if support else None,
        "support_kind": seen.support_kind,
        "angles": [angle.global_id for angle in seen.angles],
        "plates": [plate.global_id for plate in seen.plates],
        "opposite": ids.get(seen.opposite) if seen.opposite else None,
        "detail": detail.mark if detail else None,
        "drawing": drawing_of(connection),
        "forces": {
            "source": origin.source,
            "members": list(origin.members),
            "refusal": origin.refusal.en if origin.refusal else None,
        },
        **_loaded(connection.outcome),
        "tying_utilisation": None if tying is None else stored_utilisation(tying, _DECIMALS),
        "capacity": {key: _rounded(value) for key, value in capacity.items()},
        **dict.fromkeys(STIFFNESS),
        **stiffness_of(connection),
        "weld_size_needed": connection.weld_needed and _rounded(connection.weld_needed),
        **throats_of(connection, code),
        # Unrounded, so that `calc` gives the same result from them.
        "parameters": _parameters(connection, assessment),
        "assumptions": _english(connection.assumptions),
        "warnings": _english(connection.warnings),
        "not_covered": _english(not_covered_of(connection)),
        "fixes": [_fix(fix) for fix in remedy.fixes],
        "fix_obstacle": remedy.obstacle.en if remedy.obstacle else None,
    }


def _place(connection: Connection) -> dict[str, Any] | None:
    if (place := connection.place) is None:
        return None
    return {
        "parts": list(dict.fromkeys(place.global_ids)),
        "point": [_rounded(coordinate, 1) for coordinate in place.centre or connection.seen.point],
        "radius": _rounded(place.radius, 1) if place.centre else None,
    }


def _parameters(connection: Connection, assessment: Assessment) -> dict[str, Any]:
    """A table that could not be measured is there, and empty. An end of no family has those of format 1."""
    family = assessment.family_of(connection)
    return {name: {} for name in (family.required_tables if family else _TABLES)} | dict(
        connection.parameters
    )


def _loaded(outcome: EndOutcome | None) -> dict[str, Any]:
    if outcome is None:
        return {"utilisation": None, "governing": None, "limit_states": {}}
    worst = outcome.governing
    return {
        "utilisation": stored_utilisation(outcome.utilisation, _DECIMALS),
        "governing": {
            "case": worst.case,
            "limit_state": worst.state.id,
            **{key: _rounded(value) for key, value in worst.forces.items()},
            **tying_mark(worst),
        },
        "limit_states": {key: stored_utilisation(u, _DECIMALS) for key, u in outcome.limit_states.items()},
    }


def _fix(fix: Fix) -> dict[str, Any]:
    return {
        "description": fix.description.en,
        "utilisation": stored_utilisation(fix.utilisation, _DECIMALS),
        "parameters": parameters_of(fix.joint),
    }


def _english(texts: Iterable[Text]) -> list[str]:
    return [text.en for text in texts]


def _rounded(value: float, decimals: int = _DECIMALS) -> float | None:
    return round(float(value), decimals) + 0.0 if isfinite(value) else None


def _encoded(value: Any) -> str:
    try:
        return _STRICT.encode(value)
    except (TypeError, ValueError):
        return _STRICT.encode(_plain(value))


def _plain(value: Any) -> Any:
    """In the types of JSON, with null for a measurement that is not finite. Slow, and seldom needed."""
    if isinstance(value, float):
        return float(value) if isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return _plain(value.tolist())
