"""What the page shows of a run: its verdict, its warnings and a row for each beam end, in both languages."""

from typing import Any, get_args

from ...engine.core.forces import unit_of
from ...engine.core.result import Status
from ...engine.core.text import Text
from ...export.basis import checked_by, other_codes, title_of
from ...export.ledger import by_status, headline, kind_of, kinds_of
from ...export.pool import Pool
from ...export.style import Style, Units
from ...export.values import case_in_words, drawing_of, label_of, not_covered_of, stored_utilisation
from ...export.words import END
from ...pipeline.assessment import WORST_FIRST, Assessment, Connection

# Ends at which nothing is modelled. They are not checked either, but would bury the ones that have a connection.
_LOOSE = "loose"
_GROUPS = (*WORST_FIRST, _LOOSE)
_LANGUAGES = (Style("en"), Style("pt"))

_NO_BEAM = Text(
    "No steel beam was found: nothing was checked.",
    "Nenhuma viga de aço foi encontrada: nada foi verificado.",
)
_ONE_FAILS = Text("1 connection fails.", "1 ligação não atende.")
_SOME_FAIL = Text("{count} connections fail.", "{count} ligações não atendem.")
_NONE_LOADED = Text(
    "No connection was checked against forces.", "Nenhuma ligação foi verificada com esforços."
)
_SOME_OPEN = Text(
    "Incomplete: no verdict for {count} of {total} beam ends.",
    "Incompleto: sem conclusão para {count} de {total} extremidades.",
)
_INPUT_UNUSED = Text(
    "No failure, but part of the input was not used.", "Sem falhas, mas parte dos dados não foi usada."
)
_ALL_PASS = Text("All {total} beam ends pass.", "Todas as {total} extremidades atendem.")


def overview_of(assessment: Assessment) -> dict[str, Any]:
    """The ends come worst first."""
    pool, code, others = Pool[Text](), assessment.code, other_codes(assessment)
    ranked = sorted(assessment.connections, key=lambda c: (_GROUPS.index(_group(c)), c.severity))
    ends = [_end(connection, assessment, pool) for connection in ranked]
    status, verdict = _verdict(assessment)
    return {
        "status": status,
        "verdict": _both(verdict),
        "headline": _both(headline(assessment)),
        "code": _both(title_of(code)),
        "methods": [_both(x.method.statement) for x in (code, *(y.code for y in others)) if x.method],
        "notices": [_both(other.notice) for other in others],
        "warnings": [_both(text) for text in assessment.warnings],
        "unmatched": list(assessment.unmatched),
        "unmeshed": [f"{part.name} {part.global_id}".strip() for part in assessment.survey.unmeshed],
        "kinds": {key: _both(kind.name) for key, kind in kinds_of(assessment).items()},
        "sides": {key: _both(text) for key, text in END.items()},
        "units": {x: {key: Style(units=x).unit(unit_of(key)) for key in "NVM"} for x in get_args(Units)},
        "texts": [_both(text) for text in pool],
        "ends": ends,
    }


def _verdict(assessment: Assessment) -> tuple[Status, Text]:
    """It is a pass only if every end passes, and no part of the model or member of the table was left out."""
    counts, total = by_status(assessment), len(assessment.connections)
    if failing := counts["fail"]:
        return "fail", _ONE_FAILS if failing == 1 else _SOME_FAIL.format(count=failing)
    if not counts["pass"]:
        return "not-checked", _NONE_LOADED if total else _NO_BEAM
    if counts["pass"] < total:
        return "not-checked", _SOME_OPEN.format(count=total - counts["pass"], total=total)
    if assessment.unmatched or assessment.survey.unmeshed:
        return "not-checked", _INPUT_UNUSED
    return "pass", _ALL_PASS.format(total=total)


def _group(connection: Connection) -> str:
    return connection.status if connection.seen.may_be_connected else _LOOSE


def _end(connection: Connection, assessment: Assessment, pool: Pool[Text]) -> dict[str, Any]:
    seen, code = connection.seen, checked_by(connection, assessment)
    beam = seen.beam.element
    return {
        "id": connection.id,
        "status": connection.status,
        "group": _group(connection),
        "connected": seen.is_connected,
        "kind": kind_of(connection),
        "beam": label_of(beam),
        "side": seen.end,
        "section": beam.profile,
        "tag": beam.tag,
        "globalId": beam.global_id,
        "support": label_of(seen.support),
        "supportSection": seen.support.profile if seen.support else "",
        "storey": seen.beam.storey,
        "point": [round(x) for x in seen.point],
        "far": [round(x) for x in seen.far],
        "mark": connection.detail.mark if connection.detail else "",
        "hasJoint": seen.family is not None,
        "drawing": drawing_of(connection),
        "otherCode": None if code.id == assessment.code.id else code.title,
        "reason": pool[connection.reason] if connection.reason else None,
        "warnings": pool.of(connection.warnings),
        "assumptions": pool.of(connection.assumptions),
        "notCovered": pool.of(not_covered_of(connection)),
        **_loaded(connection, pool),
    }


def _loaded(connection: Connection, pool: Pool[Text]) -> dict[str, Any]:
    if (outcome := connection.outcome) is None:
        return {"utilisation": None, "governing": None}
    worst = outcome.governing
    return {
        "utilisation": stored_utilisation(outcome.utilisation, 4),
        "governing": {
            "case": pool[Text(*(case_in_words(worst, style) for style in _LANGUAGES))],
            "state": pool[worst.state.title],
            "forces": {key: round(float(value), 3) for key, value in worst.forces.items()},
        },
    }


def _both(text: Text) -> dict[str, str]:
    return {"en": text.en, "pt": text.pt}
