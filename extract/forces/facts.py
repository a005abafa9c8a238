"""How a force table was read, as the command and the page both tell it."""

from itertools import compress, islice
from typing import NamedTuple

from ...engine.core.forces import unit_of
from ...engine.core.text import Text, joined, verbatim
from .table import ForceTable
from .words import listed

_CASES_SHOWN = 60

_NONE = Text("none", "nenhum")
_TYING = Text("tying", "amarração")
_LABELS = (Text("member", "barra"), Text("end", "extremidade"), Text("case", "caso"))
_ENDS = {"start": Text("start", "início"), "end": Text("end", "fim"), "both": Text("both", "ambas")}
_SIGNS = Text("N > 0 is tension; V > 0 is gravity shear.", "N > 0 é tração; V > 0 é cortante gravitacional.")
_MOMENT_SIGN = Text(
    "M > 0 is hogging: it pulls the top flange. A blank is not stated.",
    "M > 0 traciona a mesa superior. Em branco, não foi informado.",
)
_ENVELOPES = Text("all pairings of Max and Min, for {names}", "todos os pares de Max e Min, em {names}")
_BOTH_SIGNS = Text("will be checked for {names}", "serão verificados em {names}")
_NUMBER = verbatim("{value:.2f}")


class FirstRows(NamedTuple):
    labels: list[Text]
    forces: list[str]
    # The cells under both, and one more that marks a tie.
    rows: list[list[Text]]
    notes: list[Text]


def first_rows(table: ForceTable, count: int) -> FirstRows:
    names, rows = "NVM" if table.has_moments else "NV", []
    for record in islice(table.records(), count):
        bounds = ((record.get(f"{name}_min"), record[name]) for name in names)
        values = (
            joined((_NUMBER.format(value=float(x)) for x in each if x is not None), " … ") for each in bounds
        )
        place = (verbatim(str(record["member"])), _ENDS[str(record["end"])], verbatim(str(record["case"])))
        rows.append([*place, *values, *([_TYING] if record.get("tying") else [])])
    notes = [_SIGNS, *([_MOMENT_SIGN] if "M" in names else [])]
    return FirstRows(list(_LABELS), [f"{name} ({unit_of(name)})" for name in names], rows, notes)


def facts_of(table: ForceTable) -> list[tuple[Text, Text]]:
    def names(cases: list[str]) -> Text:
        return verbatim(listed(cases, _CASES_SHOWN)) if cases else _NONE

    exceptional, tying = (list(compress(table.cases, marks)) for marks in (table.exceptional, table.tying))
    dropped = [
        joined((reason, names([case for case, why in table.dropped.items() if why == reason])), ": ")
        for reason in dict.fromkeys(table.dropped.values())
    ]
    facts = [
        (Text("File", "Arquivo"), verbatim(table.path.name)),
        *table.understood,
        (Text("Cases kept", "Casos mantidos"), names(list(table.cases))),
        (Text("Exceptional", "Excepcionais"), names(exceptional)),
        (_TYING.capitalised(), names(tying)),
        (Text("Cases dropped", "Casos excluídos"), joined(dropped, "\n") if dropped else _NONE),
        (Text("Members", "Barras"), verbatim(str(len(table.members)))),
        (Text("Rows", "Linhas"), verbatim(str(len(table.rows.N)))),
    ]
    if enveloped := [member.name for member in table.members if member.enveloped]:
        facts.append((Text("Envelopes", "Envoltórias"), _ENVELOPES.format(names=listed(enveloped, 3))))
    if unsigned := [
        member.name for member in table.members if not (member.axial_known and member.shear_known)
    ]:
        facts.append((Text("Both signs", "Ambos os sinais"), _BOTH_SIGNS.format(names=listed(unsigned, 3))))
    bent = set(table.rows.member[table.rows.others["moment"] > 0].tolist()) if table.has_moments else ()
    if unsigned := [
        one.name for code, one in enumerate(table.members) if code in bent and not one.moment_known
    ]:
        label = Text("Both signs of M", "Ambos os sinais de M")
        facts.append((label, _BOTH_SIGNS.format(names=listed(unsigned, 3))))
    return facts
