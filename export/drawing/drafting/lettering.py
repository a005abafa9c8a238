"""How much room words take in Arial. A text's height is that of its capitals, as in CAD."""

import unicodedata
from functools import lru_cache

CAP_HEIGHT = 0.716
# Liberation Sans stands in where there is no Arial. Its capitals are lower, so CAD draws it wider.
_LEAST_CAP_HEIGHT = 0.688
LINE_PITCH = 5 / 3
DESCENT = 0.3

# Advance widths in thousandths of an em, rounded up to the widest of each group.
_GROUPS = {
    222: "ijl'",
    278: " !,./:;I[\\]ft|íìîïÍ",
    355: '"()-`r{}·²³•',
    500: "*^Jcksvxyzç°",
    556: "#$0123456789?L_abdeghnopqu–≤≥",
    611: "+<=>FTZ~×−",
    667: "&ABEKPSVXY",
    722: "CDHNRUw",
    778: "GOQØ",
    889: "%Mm",
}
_WIDTHS = {character: width for width, group in _GROUPS.items() for character in group}
_WIDEST = 1015
_BOLD = 1.12
# Signs that Arial lacks, in some versions of Windows at least.
_STAND_INS = str.maketrans({"⁴": "^4", "⌀": "Ø", "∅": "Ø", "⇒": "→", "⋅": "·", "\ufffe": " ", "\uffff": " "})


def printable(text: str) -> str:
    """One line, without control characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_STAND_INS)
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def _advance(character: str) -> int:
    return _WIDTHS.get(character) or _WIDTHS.get(unicodedata.normalize("NFD", character)[0], _WIDEST)


@lru_cache(maxsize=8192)
def _length(text: str) -> float:
    return sum(map(_advance, text)) / 1000 / _LEAST_CAP_HEIGHT


def width_of(text: str, height: float, bold: bool = False) -> float:
    return _length(text) * height * (_BOLD if bold else 1.0)


def _fitting(text: str, height: float, width: float) -> int:
    """How many characters fit; at least one."""
    used = 0.0
    for count, character in enumerate(text):
        used += width_of(character, height)
        if used > width:
            return max(count, 1)
    return len(text)


def shortened(text: str, height: float, width: float) -> str:
    text = printable(text)
    if width_of(text, height) <= width:
        return text
    return text[: _fitting(text, height, width - width_of("…", height))] + "…"


def breakable(text: str, height: float, width: float) -> str:
    """With a space in any word that is too long for a line, since CAD breaks lines only at spaces."""
    words = []
    for word in printable(text).split():
        while len(word) > 1 and width_of(word, height) > width:
            count = _fitting(word, height, width)
            words.append(word[:count])
            word = word[count:]
        words.append(word)
    return " ".join(words)


def wrapped(text: str, height: float, width: float) -> list[str]:
    lines: list[list[str]] = []
    used, space = width, width_of(" ", height)
    for word in breakable(text, height, width).split():
        length = width_of(word, height)
        used += space + length
        if used > width:
            lines.append([])
            used = length
        lines[-1].append(word)
    return [" ".join(line) for line in lines]
