"""The strings of a STEP file, which exporters do not always encode as they should."""

import re
from functools import cache

# `\S\'` is one accented letter, unless an exporter merely ended a string with a bare `\S\`.
STRING_OR_COMMENT = re.compile(rb"('(?:[^'\\]++|''|\\\\|\\S\\'(?![,)])|\\)*+'|/\*(?:.*?\*/|.*))", re.DOTALL)
# What a backslash may begin: its own double, a letter's code, a code page or a print control.
_DIRECTIVE = (
    rb"\\(?:\\|S\\(?!'[,)])[ -~]|X\\%(hex)s{2}|X2\\(?:%(hex)s{4})+\\X0\\|X4\\(?:%(hex)s{8})+\\X0\\"
    rb"|P[A-I]\\|[NF]\\)" % {b"hex": rb"[0-9A-Fa-f]"}
)
_WELL_ENCODED = re.compile(rb"(?:[^\\]++|%s)*+" % _DIRECTIVE)
_BACKSLASH = re.compile(rb"(%s)|\\" % _DIRECTIVE)


def with_backslashes_doubled(text: bytes) -> bytes:
    """A parser stops at a backslash that begins no directive, as in `Bolt 3\\4` or a Windows path."""
    if b"\\" not in text or _WELL_ENCODED.fullmatch(text):
        return text
    pieces = STRING_OR_COMMENT.split(text)
    pieces[1::2] = map(cache(_doubled), pieces[1::2])
    return b"".join(pieces)


def _doubled(token: bytes) -> bytes:
    if not token.startswith(b"'"):
        return token
    return b"'%s'" % _BACKSLASH.sub(lambda found: found[1] or b"\\\\", token[1:-1])


def escaped(text: bytes) -> bytes:
    """The text with raw accents as STEP escapes. Exporters write them in UTF-8 or in Windows-1252."""
    return text if text.isascii() else re.sub(rb"[\x80-\xff]+", _escape, text)


def _escape(match: re.Match[bytes]) -> bytes:
    try:
        letters = match[0].decode("utf-8")
    except UnicodeDecodeError:
        letters = match[0].decode("cp1252", errors="replace")
    if max(letters) > "\uffff":
        return b"\\X4\\" + letters.encode("utf-32-be").hex().upper().encode() + b"\\X0\\"
    return b"\\X2\\" + letters.encode("utf-16-be").hex().upper().encode() + b"\\X0\\"
