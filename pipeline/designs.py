"""Turns each beam end into a joint with its detail mark, or into the reason why it cannot be checked."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..engine.codes import Code
from ..engine.core.errors import JointError
from ..engine.core.result import parameters_of
from ..engine.core.text import Text
from ..engine.joints.double_angle import scope
from ..engine.joints.double_angle.detailing import check_detailing
from ..engine.joints.double_angle.envelope import envelopes
from ..engine.joints.double_angle.joint import DoubleAngle, Opposite
from ..extract.survey import BeamEnd
from .assessment import Detail
from .grouping import group_alike
from .labels import with_section_names
from .specify import Specification
from .tables import build_table

_IMPOSSIBLE = Text(
    "The geometry as measured cannot be built: {key} {problem}.",
    "A geometria medida não é executável: {key} {problem}.",
)


@dataclass(frozen=True, slots=True, eq=False)
class Design:
    parameters: Mapping[str, Mapping[str, Any]]
    assumptions: tuple[Text, ...]
    reason: Text | None = None
    joint: DoubleAngle | None = None
    detail: Detail | None = None


def designs_of(
    ends: Sequence[BeamEnd], specifications: Sequence[Specification], code: Code
) -> tuple[list[Design], tuple[Detail, ...]]:
    leaders = group_alike([spec for spec in specifications if not spec.reasons])
    members: defaultdict[Specification, list[BeamEnd]] = defaultdict(list)
    for end, spec in zip(ends, specifications, strict=True):
        if spec in leaders:
            members[leaders[spec]].append(end)
    built = {leader: _joint_or_reason(leader, group, code) for leader, group in members.items()}
    joints = sorted(((j, leader) for leader, j in built.items() if not isinstance(j, Text)), key=_mark_order)
    details = {
        leader: Detail(
            f"D{n:02}", joint, envelope, check_detailing(joint, code), tuple(scope.not_covered(joint))
        )
        for n, ((joint, leader), envelope) in enumerate(
            zip(joints, envelopes([joint for joint, _ in joints], code), strict=True), 1
        )
    }

    def design(spec: Specification) -> Design:
        leader = leaders.get(spec, spec)
        if leader in details:
            return _checkable(spec, details[leader], code)
        reason = built.get(leader)
        return _uncheckable(spec, reason if isinstance(reason, Text) else spec.reason)

    designs = {spec: design(spec) for spec in dict.fromkeys(specifications)}
    return [designs[spec] for spec in specifications], tuple(details.values())


def _joint_or_reason(spec: Specification, ends: Sequence[BeamEnd], code: Code) -> DoubleAngle | Text:
    tables = {
        name: table for name, table in with_section_names(spec.tables, ends).items() if name != "opposite"
    }
    try:
        joint = build_table(DoubleAngle, tables, code, by_name=False)
    except JointError as error:
        return _IMPOSSIBLE.format(key=error.key, problem=error.problem)
    return scope.out_of_scope(joint) or joint


def _mark_order(entry: tuple[DoubleAngle, Specification]) -> tuple[Any, ...]:
    """Shallowest beam first, and neither by the order of the model's entities nor by a mesh's rounding."""
    joint = entry[0]
    # Whole millimetres, parted at .66, where hardly any real size lies.
    coarse = re.sub(r"\d+\.\d+", lambda size: f"{float(size[0]) - 0.16:05.0f}", repr(joint))
    return round(joint.beam.depth - 0.16), joint.support.kind, joint.bolts.rows, coarse, repr(joint)


def _uncheckable(spec: Specification, reason: Text | None) -> Design:
    return Design(spec.tables, tuple(dict.fromkeys(spec.assumptions)), reason)


def _checkable(spec: Specification, detail: Detail, code: Code) -> Design:
    joint = detail.joint
    if "opposite" in spec.tables:
        try:
            joint = replace(joint, opposite=Opposite(**spec.tables["opposite"]))
        except JointError as error:
            return _uncheckable(spec, _IMPOSSIBLE.format(key=error.key, problem=error.problem))
    parameters = parameters_of(joint)
    for name, bolts in (("bolts", joint.bolts), ("support_bolts", joint.support_bolts)):
        if bolts:
            parameters[name]["hole"] = round(bolts.hole_size(code), 4)
    assumptions = dict.fromkeys((*spec.assumptions, *scope.assumptions(joint, code)))
    return Design(parameters, tuple(assumptions), None, joint, detail)
