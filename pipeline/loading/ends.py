"""Puts each end's joint under its loads, with what the model adds to say, and checks them all."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...engine.checking.check import check_ends, not_checked
from ...engine.checking.detail import Detail
from ...engine.checking.loads import Loading
from ...engine.checking.opposite import FarJoint
from ...engine.checking.results import LoadedJoint
from ...engine.codes import Code
from ...engine.core.result import JointResult
from ...engine.core.table import Table
from ...engine.core.text import Text
from ...engine.steel.parts import BeamJoint, opposite_of
from ...extract.loads import EndLoads
from ...extract.survey import BeamEnd, EndKey
from ..designs import Design
from ..settings import ModelSettings
from .faces import with_faces
from .rows import loading_of, moment_loading_of, tying_of, with_tying

_CANTILEVER = Text(
    "Nothing else holds this beam, and a pinned joint cannot hold a cantilever. If its other end bears on a wall"
    " or on a part that the model lacks, export that too, or set model.free_ends_supported.",
    "Nada mais sustenta esta viga, e uma ligação rotulada não sustenta um balanço. Se a outra extremidade se apoia"
    " em parede ou em peça que falta no modelo, exporte-a também, ou defina model.free_ends_supported.",
).about("beam")
_MECHANISM = Text(
    "Nothing else holds this beam if its splice is a hinge. Give the splice's moment in the forces. If the beam"
    " bears on a part that the model lacks, export that too, or set model.free_ends_supported.",
    "Nada mais sustenta esta viga se a emenda for uma rótula. Informe o momento da emenda nos esforços. Se a viga se"
    " apoia em peça que falta no modelo, exporte-a também, ou defina model.free_ends_supported.",
).about("beam")
_UNBENT_CANTILEVER = Text(
    "Nothing else holds this beam, yet its forces have shear and no moment. If its other end bears on a wall"
    " or on a part that the model lacks, export that too, or set model.free_ends_supported.",
    "Nada mais sustenta esta viga, mas seus esforços têm cortante e não têm momento. Se a outra extremidade se apoia"
    " em parede ou em peça que falta no modelo, exporte-a também, ou defina model.free_ends_supported.",
).about("beam")
_FREE_END_SUPPORTED = Text(
    "The beam's other end rests on something that the model lacks, as the settings say.",
    "A outra extremidade da viga se apoia em algo que falta no modelo, conforme as configurações.",
)


class Structure(NamedTuple):
    """All that an end's check takes from beyond its own joint."""

    loads: Mapping[EndKey, EndLoads]
    tying: Sequence[Mapping[EndKey, EndLoads]]
    model: ModelSettings
    pinned: frozenset[EndKey]
    # Without those that cannot be checked for the moment that they may carry.
    unbent: frozenset[EndKey]


def structure_of(
    ends: Sequence[BeamEnd],
    designs: Sequence[Design],
    loads: Mapping[EndKey, EndLoads],
    tying: Sequence[Mapping[EndKey, EndLoads]],
    model: ModelSettings,
) -> Structure:
    checked = {e.key: d for e, d in zip(ends, designs, strict=True) if d.detail}
    pinned = frozenset(key for key, d in checked.items() if d.detail and not d.detail.family.resists_moment)
    return Structure(loads, tying, model, pinned, frozenset(k for k in pinned if not checked[k].withheld))


def results_of(
    ends: Sequence[BeamEnd], designs: Sequence[Design], structure: Structure, code: Code
) -> list[JointResult]:
    results: dict[int, JointResult] = {}
    loaded: dict[int, LoadedJoint] = {}
    for index, (end, design) in enumerate(zip(ends, designs, strict=True)):
        if design.detail:
            loaded[index] = loaded_joint(end, design, structure)
        else:
            results[index] = unchecked_result(end, design, code)
    results.update(zip(loaded, check_ends(list(loaded.values()), code), strict=True))
    return [results[index] for index in range(len(ends))]


def unchecked_result(end: BeamEnd, design: Design, code: Code) -> JointResult:
    assert design.reason, "an end that is not checked must say why"
    said = {"assumptions": (*end.assumptions, *design.assumptions), "warnings": end.warnings}
    return not_checked(end.family or end.type, Table(), design.reason, code, **said)


def loaded_joint(end: BeamEnd, design: Design, structure: Structure) -> LoadedJoint:
    assert design.detail and design.joint, "only an end that has a detail is loaded"
    loads, tying, model, pinned, unbent = structure
    resists_moment, own = design.detail.family.resists_moment, loads.get(end.key)
    far_joint = _far_joint(end, design.joint, unbent)
    loading = _loading(end, loads, tying, far_joint, resists_moment)
    unheld = _unheld(end, design.detail, own) if pinned.issuperset(end.hinges) else None
    joint = _with_remarks(LoadedJoint(design.detail, design.joint, loading), end, design, unheld, model)
    if resists_moment and own:
        far = loads.get(end.opposite) if end.opposite else None
        joint = with_faces(joint, own, far, partial(moment_loading_of, far_joint=far_joint))
    return joint


def _with_remarks(
    joint: LoadedJoint, end: BeamEnd, design: Design, unheld: Text | None, model: ModelSettings
) -> LoadedJoint:
    loading, bar = joint.loading, None if model.free_ends_supported else unheld
    return replace(
        joint,
        assumptions=(
            *end.assumptions,
            *design.assumptions,
            *[_FREE_END_SUPPORTED] * bool(unheld and not bar),
        ),
        warnings=(*filter(None, (bar, loading and design.withheld)), *design.warnings, *end.warnings),
        findings=(*end.findings, *design.findings),
        # Without design forces there is no pass to withhold.
        withheld=None if loading and loading.lacks_design else design.withheld or bar,
    )


def _far_joint(end: BeamEnd, joint: BeamJoint, pinned: Container[EndKey | None]) -> FarJoint | None:
    if (far := opposite_of(joint)) is None:
        return None
    return FarJoint(end.opposite in pinned, far.depth / joint.built.beam.depth if far.depth else 1.0)


def _unheld(end: BeamEnd, detail: Detail, loads: EndLoads | None) -> Text | None:
    """Why a cantilever's joint is not shown to hold it."""
    if not end.is_cantilever:
        return None
    if not detail.family.resists_moment:
        option = detail.family.under_moment
        return _MECHANISM if option and option.is_splice(detail.joint) else _CANTILEVER
    is_unbent = loads is not None and loads.M is not None and not loads.M.any() and loads.V.any()
    return _UNBENT_CANTILEVER if is_unbent else None


def _loading(
    end: BeamEnd,
    loads: Mapping[EndKey, EndLoads],
    tying: Sequence[Mapping[EndKey, EndLoads]],
    far_joint: FarJoint | None,
    resists_moment: bool,
) -> Loading | None:
    """The design forces and each source of tying meet only their like on the far side."""

    def far(source: Mapping[EndKey, EndLoads]) -> EndLoads | None:
        return source.get(end.opposite) if far_joint and end.opposite else None

    own = loads.get(end.key)
    if resists_moment:
        design = own and moment_loading_of(own, far(loads), far_joint)
    else:
        design = own and loading_of(own, far(loads), has_opposite=far_joint is not None)
    return with_tying(design, [tying_of(each[end.key], far(each)) for each in tying if end.key in each])
