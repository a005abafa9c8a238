"""Steel, bolt and electrode grades, recognised inside whatever text an exporter or a user wraps them in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ..codes import Code
from .european_grades import (
    EUROPEAN_NAMES,
    european_names,
    european_strengths,
    is_european,
    names_sheet,
    without_european,
)


@dataclass(frozen=True, slots=True)
class SteelGrade:
    name: str
    fy: float
    fu: float


@dataclass(frozen=True, slots=True)
class BoltGrade:
    name: str
    fu: float
    threads_excluded: bool


def _word(pattern: str) -> re.Pattern[str]:
    """A space in `pattern` stands for any separators. Letters may follow (S235JR), digits may not."""
    return re.compile(r"(?:(?<![A-Z0-9])|(?<=ASTM))" + pattern.replace(" ", r"[\s_./,:()-]*") + r"(?!\d)")


_GRADE = "M? (?:GRADE|GRAU|GR|G)? "
# Analysis programs add the yield strength, as in A500GrB46.
_LETTER_END = "(?:[345]\\d)?(?![A-Z\\d])"


def _numbered(astm: int, ksi: int, fy: int, fu: int) -> tuple[str, str, int, int]:
    return f"A {astm}{_GRADE}(?:{ksi}|{fy})", f"A{astm} Gr {ksi}", fy, fu


def _lettered(astm: int, **grades: tuple[int, int]) -> Iterator[tuple[str, str, int, int]]:
    """The bare specification gets the least of their strengths."""
    letters = f"[{''.join(grades)}]"
    for letter, strengths in grades.items():
        yield f"A {astm}{_GRADE}(?:{letters}/)*{letter}{_LETTER_END}", f"A{astm} Gr {letter}", *strengths
    fy, fu = map(min, zip(*grades.values(), strict=True))
    yield f"A {astm}(?!{_GRADE}{letters}{_LETTER_END})", f"A{astm}", fy, fu


# ASTM and NBR 7007 values as in NBR 8800 Annex A; EN 10025 steels as in EN 1993-1-1 Table 3.1, up to 40 mm.
# A code with a `method` takes the latter from european_grades.py.
_STEELS = tuple(
    (_word(pattern), SteelGrade(name, fy, fu))
    for pattern, name, fy, fu in (
        ("A 36", "A36", 250, 400),
        _numbered(572, 42, 290, 415),
        _numbered(572, 50, 345, 450),
        _numbered(572, 55, 380, 485),
        _numbered(572, 60, 415, 520),
        ("A 588", "A588", 345, 485),
        ("A 992", "A992", 345, 450),
        ("MR 250", "MR250", 250, 400),
        ("AR 350", "AR350", 350, 450),
        ("AR 415", "AR415", 415, 520),
        ("S 235", "S235", 235, 360),
        ("S 275", "S275", 275, 430),
        ("S 355", "S355", 355, 490),
        # From here on, through secondary sources: docs/using/catalogues.md.
        _numbered(529, 50, 345, 450),
        _numbered(529, 55, 380, 485),
        _numbered(709, 36, 250, 400),
        _numbered(709, 50, 345, 450),
        _numbered(913, 50, 345, 450),
        _numbered(913, 60, 415, 520),
        _numbered(913, 65, 450, 550),
        _numbered(913, 70, 485, 620),
        # Of square and rectangular tubes.
        *_lettered(500, A=(270, 310), B=(315, 400), C=(345, 425), D=(250, 400)),
        *_lettered(53, A=(205, 330), B=(240, 415)),
        ("A 501", "A501", 250, 400),
        ("A 1085", "A1085", 345, 450),
        ("VMB 250", "VMB 250", 250, 400),
        ("VMB 300", "VMB 300", 300, 415),
        ("VMB 350", "VMB 350", 350, 485),
        ("USI CIVIL 300", "USI Civil 300", 300, 400),
        ("USI CIVIL 350", "USI Civil 350", 350, 485),
    )
)
_ASTM_BOLTS = (
    (_word("A 307"), "A307"),
    (_word("(?:A 325|F 1852|GROUP 120)"), "A325"),
    (_word("(?:A 490|F 2280|GROUP 150)"), "A490"),
)
_F3125 = _word("F 3125")
# Not followed by a number, since in "A325 x 60" the x means "by".
_THREADS_EXCLUDED = re.compile(r"(?:325|490|3125|1852|2280|120|150)M?[\s_/(-]*X(?![A-Z]|\s*\d)")
_ISO_CLASS = re.compile(r"(?<![\d.,=X*])(3[.,]6|[456][.,][68]|[89][.,]8|10[.,]9)(?![\d]|[.,]\d|\s*MM)")
_DUCTILE_CLASSES = {"4.6": 400.0, "5.6": 500.0, "8.8": 800.0}
_ELECTRODES = {"60": 415.0, "70": 485.0, "80": 550.0}


def find_steel(text: str, code: Code) -> SteelGrade | None:
    """The weakest grade that the text names."""
    return min(steels_in(text, code), key=lambda grade: grade.fy, default=None)


def steels_in(text: str, code: Code) -> tuple[SteelGrade, ...]:
    """With the strengths of thin steel."""
    return _steels_in(text.upper(), code.method.strengths if code.method else None)


def known_steels(code: Code) -> list[SteelGrade]:
    """One of each name, to choose from."""
    names = dict.fromkeys((*(grade.name for _, grade in _STEELS), *EUROPEAN_NAMES))
    return [grade for name in names if (grade := find_steel(name, code)) and grade.name == name]


def known_bolts(code: Code) -> list[BoltGrade]:
    names = (
        *(name for _, name in _ASTM_BOLTS),
        "3.6",
        "4.6",
        "4.8",
        "5.6",
        "5.8",
        "6.6",
        "6.8",
        "8.8",
        "9.8",
        "10.9",
    )
    return [grade for name in names if (grade := find_bolt(name, 0.0, code))]


def names_grade(text: str) -> bool:
    """Of steel, under any code."""
    return names_sheet(text) or any(_steels_in(text.upper(), strengths) for strengths in (None, "product"))


@lru_cache(1024)
def _steels_in(text: str, strengths: str | None) -> tuple[SteelGrade, ...]:
    listed = tuple(grade for pattern, grade in _STEELS if pattern.search(text))
    if strengths is None:
        return listed
    european = (
        SteelGrade(name, *european_strengths(name, 0.0, strengths, is_hollow=False))
        for name in european_names(text)
    )
    return (*(grade for grade in listed if not is_european(grade.name)), *european)


def grades_of(specification: str) -> list[SteelGrade]:
    """Of a name such as A53, which leaves the grade open."""
    return [grade for _, grade in _STEELS if grade.name.startswith(f"{specification} Gr ")]


def find_bolt(text: str, diameter: float, code: Code) -> BoltGrade | None:
    """The weakest grade that the text names."""
    bolts = bolts_in(text, diameter, code)
    if not (bolts and code.method):
        return min(bolts, key=lambda grade: grade.fu, default=None)
    in_shear = min(bolts, key=lambda bolt: (shear_share(bolt.name, bolt.fu) * bolt.fu, bolt.fu))
    return replace(in_shear, fu=min(bolt.fu for bolt in bolts))


@lru_cache(1024)
def shear_share(grade: str | None, fu: float) -> float:
    """αv of EN 1993-1-8 Table 3.4, with threads in the shear plane. A grade that it lacks gets the lower."""
    text = (grade or "").upper()
    if any(pattern.search(text) for pattern in (*(pattern for pattern, _ in _ASTM_BOLTS), _F3125)):
        return 0.5
    classes = [name.replace(",", ".") for name in _ISO_CLASS.findall(text)]
    is_ductile = all(fu <= _DUCTILE_CLASSES.get(name, 0.0) for name in classes) if classes else fu == 800
    return 0.6 if is_ductile else 0.5


def bolts_in(text: str, diameter: float, code: Code) -> list[BoltGrade]:
    text = text.upper()
    names = [name for pattern, name in _ASTM_BOLTS if pattern.search(text)]
    if not names and _F3125.search(text):
        names = ["A325"]  # the lowest grade of that specification
    excluded = bool(_THREADS_EXCLUDED.search(text))
    found = [_astm_bolt(name, diameter, excluded, code) for name in names]
    for match in _ISO_CLASS.findall(text):
        name = match.replace(",", ".")
        found.append(BoltGrade(name, 100.0 * int(name.split(".")[0]), threads_excluded=False))
    return found


def without_grades(text: str, code: Code, *, of_bolts: bool) -> str:
    """What the text says besides the steels, and perhaps the bolt grades, that are known. In capitals."""
    bolts = (*(pattern for pattern, _ in _ASTM_BOLTS), _F3125, _ISO_CLASS) if of_bolts else ()
    steels = (pattern for pattern, grade in _STEELS if not (code.method and is_european(grade.name)))
    text = without_european(text.upper()) if code.method else text.upper()
    for pattern in (*steels, *bolts):
        text = pattern.sub(" ", text)
    return text


def _astm_bolt(name: str, diameter: float, excluded: bool, code: Code) -> BoltGrade:
    large = name == "A325" and diameter > 25.5
    fu = code.large_a325_strength if large else code.bolt_strengths[name]
    excluded = excluded and name != "A307"
    return BoltGrade(f"{name}-X" if excluded else name, fu, excluded)


def find_electrode(text: str) -> float | None:
    """fw in MPa of E60XX, E70XX or E80XX."""
    match = re.search(r"E[\s-]*([678]0)", text.upper())
    return _ELECTRODES[match[1]] if match else None
