"""Joins a measured model, its forces and the engine into one assessment."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ..engine.checking.detail import Detail
from ..engine.checking.family import plural_of
from ..engine.codes import Code
from ..engine.core.text import Text
from ..engine.joints import find_end_family
from ..extract.forces.matching.unpinned import model_warnings
from ..extract.forces.words import listed
from ..extract.loads import MatchedLoads
from ..extract.survey import BeamEnd, SeenAs, Survey
from .assessment import Assessment, Connection, ForceOrigin, Grounds, InputFile
from .designs import designs_of
from .labels import connection_ids
from .loading.ends import results_of, structure_of
from .loading.rows import by_figure, by_rule
from .settings import Chosen, Override, Settings
from .specify import Specifier

_UNUSED_OVERRIDE = Text(
    'The override for "{member}" in the settings matches no beam end, so it was not applied.',
    'O override de "{member}" nas configurações não corresponde a nenhuma viga e não foi aplicado.',
)
_FLANGES_KNOWN = Text(
    'flanges_welded = false was not applied to "{member}": it serves only where the model leaves that in doubt.',
    'flanges_welded = false não foi aplicado a "{member}": só vale onde o modelo deixa essa dúvida.',
)
_RULE_FILLS_GAPS = Text(
    "{joints} that got no forces and were checked by the rule in the settings instead: {count}.",
    "{joints} sem esforços, verificadas pela regra das configurações: {count}.",
)
_LIKE_TYING = Text(
    "These cases have names like those of tying, but were not checked as tying: {names}. If that is what they are, "
    "list them in `tying` under [forces.cases].",
    "Estes casos têm nomes como os de amarração, mas não foram verificados como tal: {names}. Se o forem, liste-os "
    "em `tying`, em [forces.cases].",
)


def assess(
    survey: Survey, matched: MatchedLoads, settings: Settings, code: Code, inputs: Sequence[InputFile] = ()
) -> Assessment:
    ends, ids = survey.ends, connection_ids(survey.ends)
    families = {name: find_end_family(name) for name in survey.families}
    overrides, unused = overrides_by_end(ends, ids, settings.override)
    ends, idle = _with_stated_flanges(ends, overrides)
    specifier = Specifier(ends, families, settings, code)
    loads = {key: rows for key, rows in matched.by_end.items() if rows.cases}
    specifications, method = list(map(specifier.specify, ends, overrides)), settings.method
    designs, details = designs_of(ends, specifications, loads, method and method.moment, code)
    ends = [_as_checked(end, design.detail) for end, design in zip(ends, designs, strict=True)]
    families |= {detail.family.id: detail.family for detail in details}
    warnings = [*survey.warnings, *matched.warnings, *(_UNUSED_OVERRIDE.format(member=m) for m in unused)]
    rigid = {e.key for e, d in zip(ends, designs, strict=True) if d.detail and d.detail.family.resists_moment}
    warnings += model_warnings(ends, rigid, matched.by_end, matched.tying)
    warnings += (_FLANGES_KNOWN.format(member=member) for member in idle)
    if code.has_tying and matched.like_tying:
        warnings.append(_LIKE_TYING.format(names=listed(matched.like_tying)))

    origins = {key: ForceOrigin("matched", rows.members) for key, rows in {**matched.tying, **loads}.items()}
    if rule := settings.rule:
        gaps = {
            e.key: d.detail for e, d in zip(ends, designs, strict=True) if d.detail and e.key not in loads
        }
        if loads and gaps:
            joints = plural_of(detail.family for detail in gaps.values()).capitalised()
            warnings.append(_RULE_FILLS_GAPS.format(joints=joints, count=len(gaps)))
        loads |= {key: by_rule(rule, detail) for key, detail in gaps.items()}
        origins |= dict.fromkeys(gaps, ForceOrigin("rule"))
    for key, refusal in matched.refused.items():
        origins[key] = replace(origins.get(key, ForceOrigin()), refusal=refusal)
    figures = (Chosen(settings, entries).value("tying", "force") for entries in overrides)
    tying = matched.tying, {e.key: by_figure(force) for e, force in zip(ends, figures, strict=True) if force}
    structure = structure_of(ends, designs, loads, tying, settings.model)
    rows = zip(ids, ends, designs, results_of(ends, designs, structure, code), strict=True)
    connections = tuple(
        Connection.of(name, end, design.parameters, result).with_origin(origins.get(end.key, ForceOrigin()))
        for name, end, design, result in rows
    )
    in_use = {connection.detail for connection in connections}
    remedies = {c.detail.mark: c.result.remedy for c in connections if c.detail and c.result.remedy}
    return Assessment(
        code=code,
        settings=settings,
        inputs=tuple(inputs),
        survey=survey,
        families=families,
        connections=connections,
        details=tuple(detail for detail in details if detail in in_use),
        remedies={mark: remedies[mark] for mark in sorted(remedies)},
        unmatched=matched.unmatched,
        strays=matched.strays,
        warnings=tuple(dict.fromkeys(warnings)),
        grounds=Grounds(tuple(designs), structure),
    )


def _as_checked(end: BeamEnd, detail: Detail | None) -> BeamEnd:
    """Under moment, a joint may pass to another family."""
    if detail is None or detail.family.id == end.family:
        return end
    return replace(end, family=detail.family.id, seen_as=SeenAs(detail.family.id, detail.family.words.noun))


def overrides_by_end(
    ends: Sequence[BeamEnd], ids: Sequence[str], overrides: Sequence[Override]
) -> tuple[list[list[Override]], list[str]]:
    """In the file's order, so that the last one wins; and the members that name no end."""
    places: defaultdict[str, list[int]] = defaultdict(list)
    for index, (end, connection_id) in enumerate(zip(ends, ids, strict=True) if overrides else ()):
        beam = end.beam.element
        for name in {connection_id, beam.global_id, beam.name, beam.tag} - {""}:
            places[name].append(index)
    by_end: list[list[Override]] = [[] for _ in ends]
    unused = []
    for override in overrides:
        found = [i for i in places[override.member] if override.end in ("both", ends[i].end)]
        for index in found:
            by_end[index].append(override)
        unused += [] if found else [override.member]
    return by_end, unused


def _with_stated_flanges(
    ends: Sequence[BeamEnd], overrides: Sequence[Sequence[Override]]
) -> tuple[list[BeamEnd], list[str]]:
    """Each end as it is with unwelded flanges, if an override says so; and the members where none could."""
    result, is_used = [], {}
    for end, entries in zip(ends, overrides, strict=True):
        last = next((entry for entry in reversed(entries) if entry.flanges_welded is not None), None)
        if last and not last.flanges_welded:
            is_used[last.member] = is_used.get(last.member) or end.if_unwelded
            end = end.if_unwelded or end
        result.append(end)
    return result, [member for member, used in is_used.items() if not used]
