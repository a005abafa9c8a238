"""Checks a changed joint at its end of the model, by the same steps as the model's own."""

from dataclasses import dataclass, replace

from ...engine.checking.check import check_ends
from ...engine.checking.family import EndFamily
from ...engine.checking.results import LoadedJoint
from ...engine.codes import Code
from ...engine.core.errors import InputError, JointError
from ...engine.core.result import Finding, JointResult, broken_rules
from ...engine.core.text import Text, joined
from ...engine.solids.buildable import check_buildable
from ...engine.steel.parts import BeamJoint, opposite_of, with_opposite, with_span
from ..designs import Design, design_with, joint_of
from ..loading.ends import loaded_joint, unchecked_result
from ..loading.rows import by_rule
from ..settings import Chosen
from ..specify import Specification
from .changes import Edits, changed
from .subjects import Subject, Subjects

_NO_JOINT = Text(
    "Too little is known of this end to try changes on it.",
    "Sabe-se pouco desta extremidade para testar alterações nela.",
)
_NO_FIX = Text("This end has no fix number {number}.", "Esta extremidade não tem a correção número {number}.")
_UNCHECKED = Text(
    "This end is not checked in the model, so no trial of it can pass. The resistances are those of the joint as "
    "drawn here, and do not hold for the modelled one. {reason}",
    "Esta extremidade não é verificada no modelo; por isso, nenhum teste dela pode atender. As resistências são as "
    "da ligação aqui desenhada, e não valem para a modelada. {reason}",
)
_TRIAL = Text(
    "This is a trial, not the model: its values hold where an assumption names others. It was not compared with "
    "the other steel round the joint.",
    "Isto é um teste, não o modelo: valem os seus valores, mesmo onde uma hipótese cita outros. Ele não foi "
    "comparado com as demais peças ao redor da ligação.",
)
_SHARED_BOLTS = Text(
    "The opposite connection shares bolts with this one. It must be changed to match, and checked again.",
    "A ligação oposta compartilha parafusos com esta. Ela deve ser compatibilizada e verificada de novo.",
)
_SHARED_STEEL = Text(
    "Another connection lies opposite. Confirm that this one clears it; it was not checked again.",
    "Há outra ligação do lado oposto. Confirme que esta não interfere nela; ela não foi verificada de novo.",
)


@dataclass(frozen=True, slots=True)
class Trial:
    family: EndFamily
    # As it is fabricated, in the tables of `family`. Under moment, the result may be another family's.
    joint: BeamJoint
    result: JointResult
    # None for a joint outside its method's range.
    loaded: LoadedJoint | None
    # What keeps it from passing that no joint file holds.
    bar: Text | None
    # The warning on a connection opposite, which the change affects.
    opposite: Text | None = None


def modelled(subjects: Subjects, subject: Subject) -> tuple[EndFamily, BeamJoint]:
    """Raises InputError if the end's tables make no joint."""
    spec = subject.design.specification
    assert spec.family, "a subject is of a family"
    try:
        joint = subject.design.joint or joint_of(spec, [subject.end], subjects.code)
    except JointError as error:
        raise InputError(_NO_JOINT) from error
    return spec.family, _alone(joint)


def fixed(subjects: Subjects, subject: Subject, fix: int | None) -> BeamJoint:
    """The joint that a trial starts from: that of a proposed fix, counted from 1, or else the model's."""
    if fix is None:
        return modelled(subjects, subject)[1]
    fixes = subject.remedy.fixes if subject.remedy else ()
    if not (1 <= fix <= len(fixes) and isinstance(joint := fixes[fix - 1].joint, BeamJoint)):
        raise InputError(_NO_FIX.format(number=fix))
    return _alone(joint)


def try_joint(subjects: Subjects, subject: Subject, fix: int | None, edits: Edits) -> Trial:
    """Raises JointError if the changed joint cannot exist."""
    code, settings, structure, end = subjects.code, subjects.settings, subjects.structure, subject.end
    family, original = modelled(subjects, subject)
    joint = changed(fixed(subjects, subject, fix), family, edits, Chosen(settings, subject.overrides), code)
    joint = family.sized(joint, family.code_for(joint, code))
    spec = _specified(subject, family, original, joint)
    is_by_rule = subject.origin.source == "rule"
    own = None if is_by_rule else structure.loads.get(end.key)
    method = settings.method and settings.method.moment
    design = design_with(joint, end, spec, subject.design.span, own, method, code)
    far = design.joint and opposite_of(design.joint)
    opposite = (_SHARED_BOLTS if far.shared else _SHARED_STEEL) if far and joint != original else None
    said = tuple(filter(None, (subject.origin.refusal, _TRIAL if joint != original else None, opposite)))
    barred = subject.design.reason and _UNCHECKED.format(reason=subject.design.reason)
    if not design.detail:
        result = replace(
            unchecked_result(end, design, code),
            code=family.id_under(family.code_for(joint, code)),
            joint=joint,
            warnings=(*said, *end.warnings),
        )
        return Trial(family, joint, result, None, barred or result.reason)
    if family.resists_moment:
        clashes = _clashes(subject.design, design, original, code)
        design = replace(design, warnings=subject.design.warnings, findings=clashes)
    if is_by_rule and settings.rule and design.detail:
        loads = {**structure.loads, end.key: by_rule(settings.rule, design.detail)}
        structure = structure._replace(loads=loads)
    loaded = loaded_joint(end, design, structure)
    (result,) = check_ends([loaded], code, with_fixes=False)
    bars = dict.fromkeys(filter(None, (barred, result.withheld, broken_rules(loaded.findings))))
    barred = barred and joined(filter(None, (barred, broken_rules(result.findings))), " ")
    result = replace(result, out_of_scope=barred, warnings=(*said, *result.warnings))
    return Trial(family, joint, result, loaded, joined(bars, " ") if bars else None, opposite)


def _alone(joint: BeamJoint) -> BeamJoint:
    return with_span(with_opposite(joint, None), None)


def _specified(subject: Subject, family: EndFamily, original: BeamJoint, joint: BeamJoint) -> Specification:
    """A far beam that shares bolts loses those that this joint no longer has."""
    spec = replace(subject.design.specification, reasons=[])
    far = spec.tables.get("opposite")
    if not (far and far.get("shared") and joint != original):
        return spec
    lost = max(far["shared"] - _support_bolts(family, joint), 0)
    fewer = {key: far[key] - lost for key in ("bolts", "shared")}
    return replace(spec, tables=spec.tables | {"opposite": far | fewer})


def _support_bolts(family: EndFamily, joint: BeamJoint) -> int:
    """They alone reach behind the support's face."""
    solids = family.solids(joint.built)
    local = solids.support.frame.local
    return sum(min(local(bolt.head)[0], local(bolt.nut)[0]) < -1e-6 for bolt in solids.bolts)


def _clashes(modelled: Design, design: Design, original: BeamJoint, code: Code) -> tuple[Finding, ...]:
    """A joint that came from a model is fully known, so a clash fails it even where a typed one is only warned."""
    assert design.detail
    detail = design.detail
    if detail.joint == original:
        return modelled.findings

    def broken(joint: BeamJoint) -> list[Finding]:
        return [x for x in check_buildable(detail.family.solids(joint.built), code) if x.is_broken_rule]

    shown = {finding.id for finding in broken(original)} if modelled.findings else ()
    unshown = (finding for finding in modelled.findings if finding.id not in shown)
    return *unshown, *(finding for finding in broken(detail.joint) if finding not in detail.findings)
