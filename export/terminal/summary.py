"""The summary of a checked model: the worst connections first, then the ledger."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...engine.core.text import Text
from ...pipeline.assessment import WORST_FIRST, Assessment, Connection
from ..style import Style
from ..words import END, STATUS, type_names
from .screen import Cell, Screen

_LEAST_ROWS, _MOST_ROWS, _MOST_NOTES = 10, 25, 8
_MORE = Text("… and {count} more in the report.", "… e mais {count} no relatório.")
_HEADINGS = (
    Text("Status", "Situação"),
    "u",
    Text("Beam", "Viga"),
    Text("End", "Extr."),
    Text("Support", "Apoio"),
    Text("Detail", "Detalhe"),
    Text("Case", "Caso"),
    Text("Governed by", "Estado-limite crítico"),
)


def print_summary(assessment: Assessment, style: Style) -> None:
    screen = Screen(style)
    screen.line(screen.styled(assessment.survey.source.path.name, "bold"), f"  {assessment.code.title}")
    ranked = sorted(assessment.joints, key=lambda connection: connection.severity)
    if ranked:
        _print_worst(screen, ranked, assessment.joints_in_words)
    for mark, remedy in list(assessment.remedies.items())[:_MOST_NOTES]:
        screen.remedy(Text("Fixes for {mark}", "Correções para {mark}").format(mark=mark), remedy)
    if len(assessment.remedies) > _MOST_NOTES:
        screen.line(_MORE.format(count=len(assessment.remedies) - _MOST_NOTES))
    for title, texts in (
        (Text("Why", "Motivos"), ([c.reason] if c.reason else [] for c in ranked)),
        (Text("Assumptions", "Hipóteses"), (c.assumptions for c in ranked if c.detail)),
        (Text("Warnings", "Avisos"), (c.warnings for c in assessment.connections)),
    ):
        screen.bullets(title, _counted(texts, style))
    _print_ledger(screen, assessment)


def _print_worst(screen: Screen, ranked: list[Connection], joints: Text) -> None:
    troubled = sum(connection.status in ("fail", "not-checked") for connection in ranked)
    shown = ranked[: min(max(troubled, _LEAST_ROWS), _MOST_ROWS)]
    screen.heading(
        Text("{joints}, worst first", "{joints}, da pior para a melhor").format(joints=joints.capitalised())
    )
    screen.table(_HEADINGS, (_row(screen, connection) for connection in shown), numbers=[1])
    if len(ranked) > len(shown):
        screen.line(_MORE.format(count=len(ranked) - len(shown)))


def _row(screen: Screen, connection: Connection) -> tuple[Cell, ...]:
    seen, outcome = connection.seen, connection.outcome
    return (
        screen.status(connection.status),
        screen.style.utilisation(connection.utilisation),
        seen.beam.element.name or seen.beam.element.global_id,
        END[seen.end],
        (seen.support.name or seen.support.global_id) if seen.support else "",
        connection.detail.mark if connection.detail else "",
        outcome.governing.case if outcome else "",
        outcome.governing.state.title if outcome else "",
    )


def _counted(texts: Iterable[Iterable[Text]], style: Style) -> Iterator[Cell]:
    """Each text once, with the number of beam ends that it is said of."""
    counts = Counter(text for group in texts for text in dict.fromkeys(group))
    for text, count in counts.most_common(_MOST_NOTES):
        yield f"[{count}×] {style(text)}"
    if len(counts) > _MOST_NOTES:
        yield _MORE.format(count=len(counts) - _MOST_NOTES)


def _print_ledger(screen: Screen, assessment: Assessment) -> None:
    counts = assessment.counts
    screen.heading(
        Text("Beam ends: {count}", "Extremidades de viga: {count}").format(count=len(assessment.connections))
    )
    names = type_names(assessment.families)
    kinds = [
        kind for kind in names if kind in assessment.families or any(counts[kind, x] for x in WORST_FIRST)
    ]
    screen.table(
        (Text("Connection", "Ligação"), *(STATUS[status] for status in WORST_FIRST)),
        ((names[kind], *(str(counts[kind, status]) for status in WORST_FIRST)) for kind in kinds),
        numbers=range(1, 5),
    )
