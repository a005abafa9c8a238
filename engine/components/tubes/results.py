"""What every hollow-section result says of its rules, and of the loads that they do not cover."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...codes import Code
from ...core.result import Checked, JointResult, LoadT
from ...core.text import Text, joined


def dated(code: Code) -> Text:
    return Text(
        "These rules predate today's standards: this is not a check to {code}, NBR 16239 or EN 1993-1-8.",
        "Estas regras são anteriores às normas atuais: não é uma verificação pela {code}, pela NBR 16239 "
        "nem pela EN 1993-1-8.",
    ).format(code=code.title)


PROVENANCE = Text(
    "The rules come from a secondary source, a Brazilian thesis on hollow-section joints. "
    "Loads are factored and mainly static, and walls are as thick as typed.",
    "As regras vêm de uma fonte secundária, um trabalho acadêmico brasileiro sobre ligações tubulares. "
    "As ações são de cálculo e predominantemente estáticas, e as paredes têm a espessura informada.",
)


def sift(
    loads: Sequence[LoadT], problem: Callable[[LoadT], Text | None]
) -> tuple[list[LoadT], list[tuple[str, Text]]]:
    """The loads that the method covers, and the case and reason of each of the others."""
    judged = [(load, problem(load)) for load in loads]
    return [load for load, why in judged if not why], [(load.case, why) for load, why in judged if why]


def worst_of(loads: Sequence[LoadT], checked: Checked) -> LoadT | None:
    pairs = zip(loads, checked.loads, strict=True)
    return max(pairs, key=lambda pair: pair[1].utilisation)[0] if loads else None


def with_refused(result: JointResult, blank: JointResult, refused: Sequence[tuple[str, Text]]) -> JointResult:
    """Account for the cases that could not be checked, and why. They never hide a failure of the others."""
    if not refused:
        return result
    sentence = Text("Not checked: {cases}. {why}", "Sem verificação: {cases}. {why}")
    reasons = [
        sentence.format(cases=", ".join(case for case, other in refused if other == why), why=why)
        for why in dict.fromkeys(why for _, why in refused)
    ]
    if result.status == "fail":
        return replace(result, warnings=(*reasons, *result.warnings))
    return replace(blank, out_of_scope=joined(reasons, " "))
