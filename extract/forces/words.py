"""Users' text: tidied, compared and listed."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from functools import cache
from itertools import islice

from ...engine.core.errors import InputError
from ...engine.core.text import Text

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
# How spreadsheets keep text from being taken for a formula or a number: '-12 and ="007".
_GUARDED = re.compile(r"""'([=+\-@].*)|="(.*)\"""", re.DOTALL)
_AT_ROW = Text("{place}, row {number}", "{place}, linha {number}")
_AT_LINE = Text("{file}, line {number}", "{file}, linha {number}")
_AT_COLUMN = Text('{row}, column "{heading}"', '{row}, coluna "{heading}"')


def tidy(cell: object) -> str:
    """A cell as the user sees it, with single spaces."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = " ".join(_INVISIBLE.sub("", str(cell)).split())
    if guarded := _GUARDED.fullmatch(text):
        text = guarded[1] or guarded[2]
    return unicodedata.normalize("NFC", text)


def folded(text: str) -> str:
    """Lower case, without accents."""
    letters = unicodedata.normalize("NFKD", text.replace("°", "o")).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def keyword(text: str) -> str:
    """Only the letters and digits, folded: "Força_Normal" gives "forcanormal"."""
    return "".join(filter(str.isalnum, folded(text)))


def listed(names: Collection[str], most: int = 6) -> str:
    shown = ", ".join(islice(names, most))
    return shown if len(names) <= most else f"{shown}, … (+{len(names) - most})"


def quoted(cell: object) -> str:
    text = tidy(cell)
    return f'"{text[:60]}…"' if len(text) > 60 else f'"{text}"'


def at_row(place: Text | str, number: int) -> Text:
    return _AT_ROW.format(place=place, number=number)


def at_line(file: str, number: int) -> Text:
    return _AT_LINE.format(file=file, number=number)


def at_column(place: Text, number: int, heading: str) -> Text:
    return _AT_COLUMN.format(row=at_row(place, number), heading=heading)


def refusal_at(place: Text, problem: Text) -> InputError:
    """The problem comes without its full stop."""
    return InputError(Text("{place}: {problem}.", "{place}: {problem}.").format(place=place, problem=problem))


def like_any(patterns: Iterable[str], *names: str) -> bool:
    """Whatever the letter case and accents. Only * and ? are special, since names hold brackets."""
    return any(_wildcards(pattern).fullmatch(folded(name)) for pattern in patterns for name in names)


@cache
def _wildcards(pattern: str) -> re.Pattern[str]:
    parts = (re.escape(part).replace(r"\?", ".") for part in re.split(r"\*+", folded(pattern.strip())))
    return re.compile(".*".join(parts))
