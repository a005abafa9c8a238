"""Why no force table was found in a file."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ....engine.core.errors import InputError
from ....engine.core.text import Text, joined, verbatim
from ..files.cells import HEAD_ROWS, Book, Row
from ..questions import Question
from ..settings import ForceSettings
from ..units import parse_heading
from ..words import keyword, listed, quoted, tidy
from .headers import mapped_columns
from .layout import Layout, find_columns

_ROLE_NAMES = {
    "member": Text("member", "member (barra)"),
    "N": Text("N (axial force)", "N (força axial)"),
    "V": Text("V (shear)", "V (cortante)"),
}
_UNRECOGNISED = Question(
    "{file}: no force table was recognised; no column was found for {missing}. The nearest headings are {headings}. "
    "Use the headings member, end, case, N, V, or name yours under [forces.columns] in the settings.{hint}",
    "{file}: nenhuma tabela de esforços foi reconhecida; não há coluna para {missing}. Os títulos mais próximos são "
    "{headings}. Use os títulos member, end, case, N, V ou indique os seus em [forces.columns], nas "
    "configurações.{hint}",
    topic="columns",
)
_SHEAR_ONLY = Text(
    " If there is no axial force, set `shear_only = true` under [forces].",
    " Se não há força axial, defina `shear_only = true` em [forces].",
)
_EMPTY = Text("{file}: the file is empty.", "{file}: o arquivo está vazio.")


class Nearest(NamedTuple):
    # How many of its cells are known headings, and how many are words.
    likeness: tuple[int, int]
    row: int


def nearest_headings(
    rows: Sequence[Row], layouts: Sequence[Layout], settings: ForceSettings
) -> Nearest | None:
    """The row that comes closest to a header, if any is filled."""
    named = {keyword(heading) for heading in mapped_columns(settings).values()}

    def likeness(cells: Row) -> tuple[int, int]:
        row = [parse_heading(cell) for cell in cells]
        known = max(len(find_columns(layout.headings, row)) for layout in layouts)
        known += sum(keyword(heading.text) in named for heading in row)
        # A title may hold one known word, and a row of forces several, such as "V1" and "n/a".
        is_data = any(heading.key.isdigit() for heading in row)
        return known * (known > 1 and not is_data), sum(heading.text[:1].isalpha() for heading in row)

    filled = islice((index for index, row in enumerate(rows) if any(map(tidy, row))), 5 * HEAD_ROWS)
    return max((Nearest(likeness(rows[i]), i) for i in filled), key=lambda one: one.likeness, default=None)


def plain_layout(layouts: Sequence[Layout]) -> Layout:
    return next(layout for layout in layouts if not (layout.program or layout.is_wide))


def unrecognised(
    book: Book, rows: list[Row], layouts: Sequence[Layout], settings: ForceSettings
) -> InputError:
    """Name what is missing from the row that comes closest to a header."""
    name, mapped = book.path.name, mapped_columns(settings)
    if not (nearest := nearest_headings(rows, layouts, settings)):
        return InputError(_EMPTY.format(file=name))
    best = [parse_heading(cell) for cell in rows[nearest.row]]
    keys = {key for heading in best for key in (heading.key, keyword(heading.text))}
    missing = [
        verbatim(f'"{text}" (forces.columns.{role})')
        for role, text in mapped.items()
        if keyword(text) not in keys
    ]
    plain = plain_layout(layouts)
    present = (
        find_columns(plain.headings, best).keys() | mapped.keys() | ({"N"} if settings.shear_only else set())
    )
    missing += [words for role, words in _ROLE_NAMES.items() if role not in present]
    return InputError(
        _UNRECOGNISED.format(
            file=name,
            missing=joined(missing, ", ") if missing else Text("the forces", "os esforços"),
            headings=listed([quoted(heading.text) for heading in best if heading.text], 14),
            hint=_SHEAR_ONLY if missing == [_ROLE_NAMES["N"]] else "",
        )
    )
