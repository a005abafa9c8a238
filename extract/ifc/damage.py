"""Refuses a damaged file with the line of the damage. Lines are counted only then."""

import re

import numpy as np
from numpy.typing import NDArray

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from .step_file import StepFile
from .strings import STRING_OR_COMMENT

_MEND = Text(
    "The file is damaged or incomplete; mend that line, or export the model again",
    "O arquivo está danificado ou incompleto; corrija essa linha ou exporte o modelo novamente",
)
_DATA = re.compile(rb"ENDSEC\s*;\s*DATA\s*;")
_BLANKS = re.compile(rb"\s*")

_DAMAGED = Text("{path}: line {line}: {problem}. {fix}", "{path}: linha {line}: {problem}. {fix}")


def damaged_at(step: StepFile, offset: int, problem: Text, fix: Text = _MEND) -> InputError:
    line = max(step.text.count(mark, 0, offset) for mark in (b"\n", b"\r")) + 1
    return InputError(_DAMAGED.format(path=step.path, line=line, problem=problem, fix=fix))


def damaged_record(step: StepFile, position: int, problem: Text, fix: Text = _MEND) -> InputError:
    """`position` counts the records of the data section from 0."""
    syntax = bare_syntax(step.text)
    blanks = _BLANKS.match(syntax, int(record_bounds(syntax)[position]))
    return damaged_at(step, blanks.end() if blanks else 0, problem, fix)


def bare_syntax(text: bytes) -> bytes:
    """As long as the text, with strings and comments blanked."""
    return STRING_OR_COMMENT.sub(lambda found: b" " * len(found[0]), text)


def record_bounds(syntax: bytes) -> NDArray[np.int64]:
    """Record i of the data section lies between bounds i and i + 1."""
    opening = _DATA.search(syntax)
    stops = np.flatnonzero(np.frombuffer(syntax, np.uint8) == ord(";")) + 1
    return stops[stops >= (opening.end() if opening else 0)]
