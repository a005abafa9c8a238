"""STAAD's input language: lines into commands, each with the lines of data below it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from .....engine.core.text import Text
from ...words import at_line, quoted
from ..records import LARGEST_COORDINATE, UncertainError

# By the first two letters of their names, which is all that STAAD reads. Lengths are in mm.
LENGTHS = {
    "IN": 25.4,
    "FT": 304.8,
    "FE": 304.8,
    "FO": 304.8,
    "ME": 1e3,
    "DM": 1e2,
    "CM": 10.0,
    "MM": 1.0,
    "KM": 1e6,
}
FORCES = {"KI": "kip", "PO": "lbf", "KN": "kN", "DN": "daN", "NE": "N", "MN": "MN", "MT": "tf", "KG": "kgf"}
# Joints and members have numbers of at most six digits.
HIGHEST = 999_999

_DATA = re.compile(r"[-+.\d_]|REP\w* (?!LOA)|R\d+ ")
_UNIT = re.compile(r"UNIT?S? ")
_NUMBER = re.compile(r"(?:([1-9]\d{0,2})\*)?([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)")
_RANGE = re.compile(r"(\d{1,6})(?: TO (\d{1,6})(?: BY ([1-9]\d{0,5}))?)?(?!\S)|(\S+)")

_NOT_UNDERSTOOD = Text("{place}: {words} was not understood.", "{place}: {words} não foi compreendido.")


@dataclass(frozen=True, slots=True)
class Line:
    place: Text
    # In capitals, with single spaces.
    text: str
    # Millimetres per unit of length; None if no UNIT command has set it.
    scale: float | None

    def uncertain(self) -> UncertainError:
        return UncertainError(_NOT_UNDERSTOOD.format(place=self.place, words=quoted(self.text)))

    def numbers(self, words: str) -> list[float]:
        """3*0. stands for three zeros."""
        values = []
        for word in words.split():
            if not (number := _NUMBER.fullmatch(word)) or not abs(float(number[2])) < LARGEST_COORDINATE:
                raise self.uncertain()
            values += [float(number[2])] * int(number[1] or 1)
        return values

    def whole(self, value: float, least: int = 1) -> int:
        if not (value.is_integer() and least <= value <= HIGHEST):
            raise self.uncertain()
        return int(value)

    def listed(self, words: str, groups: Mapping[str, list[int]] | None = None) -> list[int]:
        """A list such as 1 3 TO 9 BY 2 _ROOF."""
        numbers = []
        for first, last, step, name in _RANGE.findall(words):
            if name and not (groups and name in groups):
                raise self.uncertain()
            numbers += (
                groups[name] if groups and name else range(int(first), int(last or first) + 1, int(step or 1))
            )
            if len(numbers) > HIGHEST or int(last or HIGHEST) < int(first or 0):
                raise self.uncertain()
        return numbers


@dataclass(frozen=True, slots=True)
class Command:
    head: Line
    data: list[Line] = field(default_factory=list)

    def match(self, pattern: str) -> re.Match[str] | None:
        return re.match(pattern, self.head.text)


def read_commands(file: str, lines: Iterable[tuple[int, str]]) -> list[Command]:
    commands, scale = list[Command](), None
    for number, text in _statements(lines):
        if _UNIT.match(text):
            for word in text.split()[1:]:
                scale = scale if word[:2] in FORCES else LENGTHS.get(word[:2])
        elif commands and _DATA.match(text):
            commands[-1].data.append(Line(at_line(file, number), text, scale))
        else:
            commands.append(Command(Line(at_line(file, number), text, scale)))
    return commands


def _statements(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """An asterisk begins a comment, a last hyphen continues a line, and a semicolon ends one."""
    begun, hidden = "", False
    for number, line in lines:
        text = " ".join(line.upper().split())
        # The graphical editor keeps data of its own between <! and !>.
        hidden |= text.startswith("<!")
        if hidden or text.startswith("*"):
            hidden &= "!>" not in text
        elif text.endswith(" -"):
            begun += text[:-1]
        elif text:
            yield from ((number, part.strip()) for part in (begun + text).split(";") if part.strip())
            begun = ""
