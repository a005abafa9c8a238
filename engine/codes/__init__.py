"""The design codes. An edition is a set of values; a family may add rules of its own for it."""

import copyreg

from ..core.errors import InputError
from ..core.text import Text
from .aisc360_22 import AISC360_22
from .code import Code, Factors, PartialFactors, School
from .en1993_1_8 import EN1993_1_8, code_of_grades
from .method import Method
from .nbr8800_2008 import NBR8800_2008
from .nbr8800_2024 import NBR8800_2024

__all__ = [
    "AISC360_22",
    "CODES",
    "EN1993_1_8",
    "NBR8800_2008",
    "NBR8800_2024",
    "NO_CODE",
    "Code",
    "Factors",
    "Method",
    "PartialFactors",
    "School",
    "code_of_grades",
    "find_code",
]

CODES = {code.id: code for code in (NBR8800_2008, NBR8800_2024, AISC360_22, EN1993_1_8)}

_UNKNOWN = Text(
    '"{name}" is not a known code. Use one of: {codes}.',
    '"{name}" não é uma norma conhecida. Use uma destas: {codes}.',
)
NO_CODE = Text("must be one of {codes}", "deve ser um de {codes}").format(codes=", ".join(CODES))


def find_code(name: str | None) -> Code:
    """The code with this id; NBR 8800:2008 for None."""
    if name is None:
        return NBR8800_2008
    if name.lower() not in CODES:
        raise InputError(_UNKNOWN.format(name=name, codes=", ".join(CODES)))
    return CODES[name.lower()]


# An edition holds functions, so it goes to another process by its id.
copyreg.pickle(Code, lambda code: (find_code, (code.id,)))
