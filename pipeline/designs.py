"""Turns each beam end into a joint with its detail mark, or into the reason why it cannot be checked."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, NamedTuple

from ..engine.checking.detail import Detail, details_of
from ..engine.checking.family import EndFamily
from ..engine.codes import Code
from ..engine.codes.method import MomentMethod
from ..engine.core.errors import JointError
from ..engine.core.result import Finding, parameters_of
from ..engine.core.text import Text, joined
from ..engine.solids.buildable import check_buildable
from ..engine.steel.parts import BeamJoint, with_span
from ..extract.joints.finding import unbuildable
from ..extract.loads import EndLoads
from ..extract.survey import BeamEnd, EndKey
from .grouping import group_alike
from .labels import with_section_names
from .moments import demand_at, spans_of
from .specify import Specification
from .tables import build_table

# In depths of the beam.
_SHORTEST_SPAN = 2
_SPAN = Text(
    "For the class by stiffness, the span is the length of the modelled beam, and the frame is taken as unbraced.",
    "Para a classe de rigidez, o vão é o comprimento da viga modelada, e o pórtico é tomado como não contraventado.",
)


@dataclass(frozen=True, slots=True, eq=False)
class Design:
    specification: Specification
    parameters: Mapping[str, Mapping[str, Any]]
    assumptions: tuple[Text, ...]
    reason: Text | None = None
    joint: BeamJoint | None = None
    detail: Detail | None = None
    warnings: tuple[Text, ...] = ()
    findings: tuple[Finding, ...] = ()
    # Why it cannot pass as that joint.
    withheld: Text | None = None
    span: float | None = None


class _Use(NamedTuple):
    """A group of like joints, checked as they were measured or under moment."""

    leader: Specification
    under_moment: bool = False


def designs_of(
    ends: Sequence[BeamEnd],
    specifications: Sequence[Specification],
    loads: Mapping[EndKey, EndLoads],
    method: MomentMethod | None,
    code: Code,
) -> tuple[list[Design], tuple[Detail, ...]]:
    leaders = group_alike([spec for spec in specifications if not spec.reasons])
    members: defaultdict[Specification, list[BeamEnd]] = defaultdict(list)
    for end, spec in zip(ends, specifications, strict=True):
        if spec in leaders:
            members[leaders[spec]].append(end)
    groups = _Groups({x: partial(joint_of, x, own, code) for x, own in members.items()}, method, code)
    rows = [(end, spec, leaders.get(spec, spec)) for end, spec in zip(ends, specifications, strict=True)]
    uses = [groups.use_at(end, leader, loads.get(end.key)) for end, _, leader in rows]
    details = groups.marked(use for use, _ in uses)
    spans = spans_of(ends, [groups.is_splice(leader) for _, _, leader in rows])

    @cache
    def design(spec: Specification, use: _Use, withheld: Text | None, span: float | None) -> Design:
        return groups.design(spec, use, details.get(use), withheld, span)

    def span_at(end: BeamEnd, spec: Specification) -> float | None:
        is_classed = spec.family and spec.family.under_moment and (end.hinges or not end.is_cantilever)
        return float(round(spans[end.beam.element.step_id])) if is_classed else None

    designs = [design(spec, *use, span_at(end, spec)) for (end, spec, _), use in zip(rows, uses, strict=True)]
    return designs, tuple(details.values())


def design_with(
    joint: BeamJoint,
    end: BeamEnd,
    spec: Specification,
    span: float | None,
    loads: EndLoads | None,
    method: MomentMethod | None,
    code: Code,
) -> Design:
    """Of one end, were it to have this joint of the family of `spec`."""
    groups = _Groups({spec: lambda: joint}, method, code)
    use, withheld = groups.use_at(end, spec, loads)
    return groups.design(spec, use, groups.marked([use]).get(use), withheld, span)


class _Groups:
    """The joint of each group, in each of its uses."""

    def __init__(
        self, joints: Mapping[Specification, Callable[[], BeamJoint]], method: MomentMethod | None, code: Code
    ) -> None:
        self._method: MomentMethod | None = method
        self._code = code
        self._joints: dict[_Use, BeamJoint] = {}
        self._reasons: dict[_Use, Text | None] = {}
        self._remarks: dict[_Use, dict[str, Any]] = {}
        for leader, build in joints.items():
            try:
                joint = self._joints[_Use(leader)] = build()
                family = _family(leader)
                self._reasons[_Use(leader)] = family.out_of_scope(joint, family.code_for(joint, code))
            except JointError as error:
                self._reasons[_Use(leader)] = unbuildable(error)
        self._details = self._detailed([use for use in self._joints if not self._reasons[use]])

    def is_splice(self, leader: Specification) -> bool:
        joint = self._joints.get(_Use(leader))
        return bool(joint and (option := _family(leader).under_moment) and option.is_splice(joint))

    def use_at(self, end: BeamEnd, leader: Specification, loads: EndLoads | None) -> tuple[_Use, Text | None]:
        """And why the end cannot pass in it."""
        measured, bent = _Use(leader), _Use(leader, under_moment=True)
        joint = self._joints.get(measured)
        if not (joint and (option := _family(leader).under_moment)):
            return measured, None
        if not (demand := demand_at(end, joint, option, self._details.get(measured), loads)):
            return measured, None
        if bent not in self._reasons:
            converted = option.converted(joint, self._code, self._method)
            self._reasons[bent] = converted if isinstance(converted, Text) else None
            if not isinstance(converted, Text):
                self._joints[bent], warnings = converted
                # What was measured can prove a clash, though the other family's tables cannot.
                findings = check_buildable(_family(leader).solids(joint.built), self._code)
                clashes = tuple(x for x in findings if x.is_broken_rule)
                self._remarks[bent] = {"warnings": warnings, "findings": clashes}
        return (measured, demand.unmet(obstacle)) if (obstacle := self._reasons[bent]) else (bent, None)

    def design(
        self, spec: Specification, use: _Use, detail: Detail | None, withheld: Text | None, span: float | None
    ) -> Design:
        if detail is None:
            reasons = withheld, self._reasons.get(use) or spec.reason
            return _uncheckable(spec, joined(filter(None, reasons), " "))
        found = _checkable(spec, detail, span, self._code)
        return replace(found, **self._remarks.get(use, {}), withheld=withheld) if found.detail else found

    def marked(self, uses: Iterable[_Use]) -> dict[_Use, Detail]:
        """The details of those that can be checked, in the order of their marks."""
        wanted = [use for use in dict.fromkeys(uses) if use in self._joints and not self._reasons[use]]
        details = self._details | self._detailed([use for use in wanted if use.under_moment])
        wanted.sort(key=lambda use: _mark_order(use.leader, details[use]))
        return {use: replace(details[use], mark=f"D{number:02}") for number, use in enumerate(wanted, 1)}

    def _detailed(self, uses: Sequence[_Use]) -> dict[_Use, Detail]:
        def family_of(use: _Use) -> EndFamily:
            family = _family(use.leader)
            return family.under_moment.family if use.under_moment and family.under_moment else family

        found = details_of([("", family_of(use), self._joints[use]) for use in uses], self._code)
        return dict(zip(uses, found, strict=True))


def _family(spec: Specification) -> EndFamily:
    assert spec.family, "an end of no family always has a reason"
    return spec.family


def joint_of(spec: Specification, ends: Sequence[BeamEnd], code: Code) -> BeamJoint:
    family = _family(spec)
    tables = with_section_names(spec.tables, family, ends, code)
    tables.pop("opposite", None)
    if code.method:
        tables["method"] = parameters_of(code.method)
    if tables.get("weld", {}).get("assumed"):
        # Any size will do until the joint is sized.
        tables["weld"] = {"size": 1.0} | tables["weld"]
    return family.sized(build_table(family.joint, tables, code, by_name=False), code)


def _mark_order(spec: Specification, detail: Detail) -> tuple[Any, ...]:
    """By family, shallowest beam first, and neither by the order of the model's entities nor by a mesh's rounding."""
    joint = detail.joint.built
    # Whole millimetres, parted at .66, where hardly any real size lies.
    coarse = re.sub(r"\d+\.\d+", lambda size: f"{float(size[0]) - 0.16:05.0f}", repr(joint))
    rows = spec.tables.get("bolts", {}).get("rows", 0)
    return detail.family.id, round(joint.beam.depth - 0.16), joint.support.kind, rows, coarse, repr(joint)


def _uncheckable(spec: Specification, reason: Text | None) -> Design:
    return Design(spec, spec.tables, tuple(dict.fromkeys(spec.assumptions)), reason)


def _checkable(spec: Specification, detail: Detail, span: float | None, code: Code) -> Design:
    joint, family = detail.joint, detail.family
    opposite = spec.tables.get("opposite")
    # A beam on the column's other flange meets this one only through their moments.
    if opposite and (family.resists_moment or "depth" not in opposite):
        # Built anew, so that a family which cannot share bolts refuses the table.
        try:
            joint = build_table(
                family.joint, parameters_of(joint) | {"opposite": opposite}, code, by_name=False
            )
        except JointError as error:
            return _uncheckable(spec, unbuildable(error))
    assumptions = tuple(dict.fromkeys(spec.assumptions))
    if span and span >= _SHORTEST_SPAN * joint.built.beam.depth:
        joint, assumptions = with_span(joint, span), (*assumptions, _SPAN)
    parameters = parameters_of(joint)
    for name, table in parameters.items():
        if family.roles.get(name) == "bolts":
            table["hole"] = round(getattr(joint, name).hole_size(code), 4)
    return Design(spec, parameters, assumptions, None, joint, detail, span=span)
