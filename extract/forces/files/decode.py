"""Bytes to text, in whatever encoding a spreadsheet saved them."""

import codecs
import re

from ....engine.core.errors import InputError
from ....engine.core.text import Text
from ..questions import Question

# UTF-32 comes first because its mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" in Western languages.
_CODE_PAGES = ("windows-1252", "cp850", "mac-roman")
_USUAL = frozenset("áàâãçéêíóôõúüñÁÀÂÃÇÉÊÍÓÔÕÚºª°²³·×±–—‘’“”…\xa0")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# No Western word has this many accented letters in a row.
_OTHER_SCRIPT = re.compile(
    "(?=[^\0-\x7f]{0,3}[\udc80-\udcff])([^\0-\x7f])(?!\\1\\1)[^\0-\x7f]{3}|(?:[\udc81-\udc9f][^\0-?]){4}"
)
_FIX = Text(
    'Save it as "CSV UTF-8", or set `encoding` under [forces] in the settings',
    'Salve-o como "CSV UTF-8" ou defina `encoding` em [forces], nas configurações',
)
_UNKNOWN_ENCODING = Question(
    '{file}: forces.encoding = "{encoding}" is not a known text encoding.',
    '{file}: forces.encoding = "{encoding}" não é uma codificação de texto conhecida.',
    topic="encoding",
)
_INVALID = Question(
    "{file}: the text is cut short or is not valid {encoding}. {fix}.",
    "{file}: o texto está cortado ou não é {encoding} válido. {fix}.",
    topic="encoding",
)
_OTHER_ENCODING = Question(
    "{file}, line {line}: the encoding is neither UTF-8 nor Windows-1252. {fix}.",
    "{file}, linha {line}: a codificação não é UTF-8 nem Windows-1252. {fix}.",
    topic="encoding",
)


def decode(data: bytes, declared: str | None, name: str) -> tuple[str, str]:
    """The text, and the encoding that it was read in."""
    encoding = _marked(data) or declared
    try:
        return data.decode(encoding or "utf-8").lstrip("\ufeff"), encoding or "utf-8"
    except LookupError:
        raise InputError(_UNKNOWN_ENCODING.format(file=name, encoding=encoding)) from None
    except ValueError:
        if encoding:
            raise InputError(_INVALID.format(file=name, encoding=encoding, fix=_FIX)) from None
    return _in_code_page(data, name)


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero half of each Latin letter.
    even, odd = data[0:400:2], data[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 > letters.count(0):
            return encoding
    return None


def _in_code_page(data: bytes, name: str) -> tuple[str, str]:
    """Valid UTF-8 stays so: a file edited in two programs can hold both."""
    text = data.decode("utf-8-sig", "surrogateescape")
    strays = bytes(ord(stray) & 0xFF for stray in _STRAY_BYTE.findall(text))
    if foreign := _OTHER_SCRIPT.search(text):
        line = text.count("\n", 0, foreign.start()) + 1
        raise InputError(_OTHER_ENCODING.format(file=name, line=line, fix=_FIX))
    page = max(_CODE_PAGES, key=lambda page: sum(c in _USUAL for c in strays[:9999].decode(page, "replace")))
    return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode(page, "replace"), text), page
