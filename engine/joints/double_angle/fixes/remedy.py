"""Picks the fixes to show or, where there is none, finds what stands in the way."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import chain, islice

from ....codes import Code
from ....core.errors import JointError
from ....core.result import Fix, Remedy
from ....core.text import Text, joined
from ..editions.rule import Part
from ..evaluate import states_of
from ..forces import Forces
from ..form import form_of
from ..joint import DoubleAngle
from .changes import described, moves_support_holes
from .search import Search, Trial

_MOST_FIXES = 3
# Once there is one fix, dearer kinds are looked for in this many more batches.
_FURTHER_BATCHES = 5
_THICKEST = 100.0

_OPPOSITE = Text(
    "the opposite connection must be changed to match and checked again",
    "a ligação oposta deve ser compatibilizada e verificada de novo",
)
_ROOM_UNKNOWN = Text(
    "confirm that it fits the support, whose dimensions are not given",
    "confirme que cabe no apoio, cujas dimensões não foram informadas",
)
_ADVICE = Text("against advice, {finding}", "fora do recomendado, {finding}")
_NO_FIX = Text(
    "No catalogue angle, bolt layout or shorter cope that fits makes it pass.",
    "Nenhuma cantoneira de catálogo, furação ou recorte menor que caiba faz a ligação atender.",
)
_TOO_SHALLOW = Text(
    "Even with a thicker web and support, the angles and fasteners that fit this beam fall short: "
    "use a deeper beam or another type of connection.",
    "Mesmo com alma e apoio mais espessos, as cantoneiras e fixações que cabem nesta viga não bastam: "
    "use uma viga mais alta ou outro tipo de ligação.",
)
_LIMIT = {
    "beam": Text("The beam web is the limit ({state})", "O limite é a alma da viga ({state})"),
    "support": Text("The support is the limit ({state})", "O limite é o apoio ({state})"),
}
_WOULD_DO = Text(
    "{limit}: {needed:.1f} mm would do, instead of {now:.3g} mm{web}.",
    "{limit}: bastariam {needed:.1f} mm, em vez de {now:.3g} mm{web}.",
)
_WEB_TOO = Text(", with the column's web in proportion", ", com a alma do pilar na mesma proporção")
_TOGETHER = Text("That is with {changes}.", "Isso com {changes}.")


def find_remedy(loads: Mapping[DoubleAngle, Forces], code: Code) -> Remedy:
    """`loads` holds one failing detail: the same joint, with each `opposite` that it occurs with."""
    search, fixes, further = Search(loads, code), [], 0
    for batch in search.passing():
        for trial in islice(batch, _MOST_FIXES - len(fixes)):
            search.settle(trial.changes)
            fixes.append(Fix(_description(trial, search.joint, loads), trial.utilisation, trial.joint))
        further += bool(fixes)
        if len(fixes) == _MOST_FIXES or further > _FURTHER_BATCHES:
            break
    return Remedy(tuple(fixes), None if fixes else joined([_NO_FIX, *_obstacles(search, code)], " "))


def _description(trial: Trial, joint: DoubleAngle, loads: Mapping[DoubleAngle, Forces]) -> Text:
    changes = trial.changes
    remarks = [_ADVICE.format(finding=finding.message) for finding in trial.advice_broken]
    if any(variant.opposite for variant in loads) and moves_support_holes(joint, changes):
        remarks.append(_OPPOSITE)
    wider = joint.support.kind != "beam-web" and trial.joint.angle.leg_support > joint.angle.leg_support + 0.5
    if not form_of(joint).support_spans and (changes.layout or wider):
        remarks.append(_ROOM_UNKNOWN)
    text = described(changes)
    if remarks:
        text = Text("{text} ({remarks})", "{text} ({remarks})").format(text=text, remarks=joined(remarks))
    return Text(text.en[:1].upper() + text.en[1:], text.pt[:1].upper() + text.pt[1:])


def _obstacles(search: Search, code: Code) -> list[Text]:
    """The fewest members that, if they were thick enough, would let some fix pass."""

    def first(*ignoring: Part) -> Trial | None:
        return next(chain.from_iterable(search.passing(ignoring)), None)

    if (trial := first("beam", "support")) is None:
        return [_TOO_SHALLOW]
    failing = search.worst(trial.joint) > 1
    if all(failing[search.of_parts(part)].any() for part in ("beam", "support")):
        trial = first("beam") or first("support") or trial
    texts, joint = [], trial.joint
    for part in ("beam", "support"):
        worst = search.worst(joint) * search.of_parts(part)
        if worst.max() <= 1:
            continue
        limit = _LIMIT[part].format(state=states_of(code)[int(worst.argmax())].title)
        now = joint.beam.web if part == "beam" else joint.support.thickness
        if needed := _least_thickness(search, joint, part, now):
            on_flange = part == "support" and joint.support.kind == "column-flange" and joint.support.web
            texts.append(
                _WOULD_DO.format(
                    limit=limit, needed=needed, now=float(now), web=_WEB_TOO if on_flange else ""
                )
            )
            joint = _thickened(joint, part, needed)
        else:
            texts.append(Text("{limit}.", "{limit}.").format(limit=limit))
    return texts + [_TOGETHER.format(changes=described(trial.changes))] * any(trial.changes)


def _least_thickness(search: Search, joint: DoubleAngle, part: Part, now: float) -> float | None:
    """To a tenth of a millimetre, by bisection."""

    def passes(tenths: int) -> bool | None:
        try:
            return bool(search.worst(_thickened(joint, part, tenths / 10))[search.of_parts(part)].max() <= 1)
        except JointError:
            return None  # too thick to be built

    low, high = math.floor(10 * now), math.ceil(10 * _THICKEST)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if passes(middle) is False else (low, middle)
    return high / 10 if passes(high) else None


def _thickened(joint: DoubleAngle, part: Part, thickness: float) -> DoubleAngle:
    if part == "beam":
        return replace(joint, beam=replace(joint.beam, web=thickness))
    support = joint.support
    web = support.web and support.web * thickness / support.thickness
    return replace(joint, support=replace(support, thickness=thickness, web=web))
