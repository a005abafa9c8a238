"""STAAD's text output (.anl): its tables MEMBER END FORCES, and the input that it echoes."""

import re
from dataclasses import dataclass, field, replace

from .....engine.core.errors import InputError
from .....engine.core.text import Text
from ...files.cells import Book, Row, Sheet
from ...words import at_line, quoted, refusal_at
from .commands import FORCES, HIGHEST, LENGTHS

# The sheet that holds the echoed input, a line in each row.
ECHO = "input"

_SIGNATURE = re.compile(r"PAGE NO\.|STAAD|MEMBER END FORCES|MEMBER +LOAD +JT ", re.IGNORECASE)
_HEADINGS = re.compile(r"MEMBER +LOAD +JT +(?=\w)")
_ONLY_A_MODEL = re.compile(r"^ *(\d+\. )?JOINT COORD", re.MULTILINE | re.IGNORECASE)
_IN_CELLS = re.compile(r"L/C|LOAD[,;\t]+JT")
_ECHOED = re.compile(r" *\d+\.(?: (.*)|$)")
_UNITS = re.compile(r"ALL UNITS ARE -+ *([A-Z]+) +([A-Z]+)")
_END = re.compile(r"END OF|STRUCTURE TYPE|^ *(JOINT|MEMB\w*|ELEMENT) +(LOAD|TABLE)")
_ROW = re.compile(r" *-?\d| *\*[-*. \d]*\.\d\d *$")
# Full columns touch. A number then ends after its two decimals, or its exponent.
_VALUE = re.compile(r"-?\d*\.\d+E[-+]\d\d|-?\d*\.\d\d")
_VALUES = re.compile(rf"(?: *(?>{_VALUE.pattern}))+ *")
_APART = re.compile(r"((?: *\d+(?= ))+)((?: +-?\d*\.\d+(?:E[-+]\d\d)?)+) *")
_PLACES = re.compile(r"(?: *\d+(?=[ -]))*")
# The widths of the columns LOAD and AXIAL.
_LOAD_WIDTH, _AXIAL_WIDTH = 5, 10
_LENGTH_NAMES = {25.4: "in", 304.8: "ft", 10.0: "cm", 1.0: "mm"}

_IN_GLOBAL_AXES = Text(
    "{place}: these forces are in global axes, which do not tell a member's axial force from "
    "its shear. Print them in local axes: PRINT MEMBER FORCES, without GLOBAL.",
    "{place}: estes esforços estão em eixos globais, que não distinguem a força axial do "
    "cortante de uma barra. Imprima-os em eixos locais: PRINT MEMBER FORCES, sem GLOBAL.",
)
_NO_SECOND_ROW = Text(
    "member {member} lacks its second row. The file may be cut short",
    "falta a segunda linha da barra {member}. O arquivo pode estar cortado",
)
_NO_UNITS = Text(
    "{units} does not name a unit of force and one of length",
    "{units} não indica uma unidade de força e uma de comprimento",
)
_IN_LARGER_UNITS = Text(
    "Print the forces in larger units: put UNIT KN METER before PRINT MEMBER FORCES",
    "Imprima os esforços em unidades maiores: ponha UNIT KN METER antes de PRINT MEMBER FORCES",
)
_ASTERISKS = Text(
    "a number is too long for its column, and stands as asterisks. {fix}",
    "um número não coube na coluna e saiu como asteriscos. {fix}",
)
_NOT_NEXT_ROW = Text(
    "{line} is not the next row of MEMBER END FORCES. Print them again",
    "{line} não é a linha seguinte de MEMBER END FORCES. Imprima os esforços novamente",
)
_OTHER_JOINT = Text(
    "member {member} had another joint here before. A row may be missing",
    "a barra {member} tinha outro nó aqui, mais acima. Pode estar faltando uma linha",
)
_NO_FORCES = Text(
    "{file}: it has no table MEMBER END FORCES. Add PRINT MEMBER FORCES after the "
    "analysis in STAAD's input, run it, and give the output file (.anl).",
    "{file}: não há a tabela MEMBER END FORCES. Acrescente PRINT MEMBER FORCES após a "
    "análise, na entrada do STAAD, execute-a e forneça o arquivo de saída (.anl).",
)


def refuse_global(place: Text) -> InputError:
    return InputError(_IN_GLOBAL_AXES.format(place=place))


@dataclass(slots=True)
class _Table:
    """The rows of all the pages that have the same headings and units."""

    is_global: bool
    # What turns each value into the unit of its heading.
    factors: list[float]
    rows: list[Row]
    numbers: list[int]


@dataclass(slots=True)
class _Reader:
    file: str
    tables: dict[tuple[object, ...], _Table] = field(default_factory=dict)
    table: _Table | None = None
    units: str = ""
    # The column at which the heading JT ends.
    edge: int = 0
    member: str = ""
    # The case whose second row is still to come.
    case: str = ""
    joints: dict[tuple[str, bool], str] = field(default_factory=dict)

    def fault(self, number: int, problem: Text) -> InputError:
        return refusal_at(at_line(self.file, number), problem)

    def read(self, number: int, line: str) -> None:
        if self.table and _ROW.match(line) and "PAGE NO" not in line:
            self._add(self.table, number, line)
        elif _HEADINGS.search(line):
            self._begin(number, line)
        elif "ALL UNITS ARE" in line:
            self.units = line
        elif _END.search(line) and "MEMBER END FORCES" not in line and "PAGE NO" not in line:
            self.close(number)

    def close(self, number: int) -> None:
        if self.case:
            raise self.fault(number, _NO_SECOND_ROW.format(member=self.member))
        self.table, self.units, self.member = None, "", ""

    def _begin(self, number: int, line: str) -> None:
        names, self.edge = line.replace("MOM ", "MOM-").split(), line.index("JT") + 2
        headings, factors = names[:3], []
        force, length = self._units(number)
        for name in names[3:]:
            is_moment, spelled = name.startswith(("M", "TOR")), _LENGTH_NAMES.get(length)
            unit = f"{force}-{spelled or 'm'}" if is_moment else force
            headings.append(f"{name} [{unit}]" if force else name)
            factors.append(length / 1000 if is_moment and not spelled else 1.0)
        is_global = "GLOBAL" in self.units or ("FX" in names and "LOCAL" not in self.units)
        table = _Table(is_global, factors, [["TABLE: MEMBER END FORCES"], headings], [number, number])
        self.table = self.tables.setdefault((is_global, length, *headings), table)

    def _units(self, number: int) -> tuple[str, float]:
        if not self.units:
            return "", 1000.0
        named = _UNITS.search(self.units)
        if not (named and named[1][:2] in FORCES and named[2][:2] in LENGTHS):
            raise self.fault(number, _NO_UNITS.format(units=quoted(self.units)))
        return FORCES[named[1][:2]], LENGTHS[named[2][:2]]

    def _add(self, table: _Table, number: int, line: str) -> None:
        """A member's first row names it, each case's first row names the case, and every row its joint."""
        if "*" in line:
            fix = _IN_LARGER_UNITS
            raise self.fault(number, _ASTERISKS.format(fix=fix))
        places, values = self._split(line)
        is_start = not self.case
        if is_start and len(places) == 2 and len(places[0]) > _LOAD_WIDTH:
            places[:1] = places[0][:-_LOAD_WIDTH], places[0][-_LOAD_WIDTH:]
        *owner, joint = places or [""]
        whole = [self.member, self.case][: 2 - len(owner)] + owner
        follows = all(whole) and len(whole) == 2 and (is_start or whole == [self.member, self.case])
        if not (follows and len(values) == len(table.factors) and 0 < len(joint) <= len(str(HIGHEST))):
            raise self.fault(number, _NOT_NEXT_ROW.format(line=quoted(line)))
        self.member, self.case = whole[0], whole[1] if is_start else ""
        if self.joints.setdefault((self.member, is_start), joint) != joint:
            raise self.fault(number, _OTHER_JOINT.format(member=self.member))
        table.rows.append(
            [*whole, joint, *(float(v) * by for v, by in zip(values, table.factors, strict=True))]
        )
        table.numbers.append(number)

    def _split(self, line: str) -> tuple[list[str], list[str]]:
        point = line.find(".")
        cut = point + 3 - _AXIAL_WIDTH
        if 0 < cut <= self.edge + 1 and line[cut - 1 : point].isdecimal():
            line = f"{line[:cut]} {line[cut:]}"
        if apart := _APART.fullmatch(line):
            return apart[1].split(), apart[2].split()
        places = _PLACES.match(line)
        assert places
        rest = line[places.end() :]
        return places[0].split(), _VALUE.findall(rest) if _VALUES.fullmatch(rest) else []


def as_tables(book: Book) -> Book | None:
    text, file = book.text, book.path.name
    if not _SIGNATURE.search(head := text[:20_000]):
        return None
    if not _HEADINGS.search(text):
        if _ONLY_A_MODEL.search(head) and not _IN_CELLS.search(text):
            raise InputError(_NO_FORCES.format(file=file))
        return None
    reader, echo, echoed = _Reader(file), list[Row](), list[int]()
    lines = text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", "").expandtabs().split("\n")
    for number, line in enumerate(lines, start=1):
        if command := _ECHOED.match(line):
            reader.close(number)
            echo.append([command[1] or ""])
            echoed.append(number)
        else:
            reader.read(number, line)
    reader.close(len(lines))
    sheets = {"": _local_forces(list(reader.tables.values()), file), ECHO: Sheet(echo, echoed)}
    return replace(book.with_sheets(sheets), with_forces=("",))


def _local_forces(tables: list[_Table], file: str) -> Sheet:
    """Forces in global axes are passed over only if each is printed in local ones too."""
    local = [table for table in tables if not table.is_global]
    printed = {(row[0], row[1]) for table in local for row in table.rows[2:]} if local != tables else set()
    for table in tables:
        if table.is_global and not (local and all((row[0], row[1]) in printed for row in table.rows[2:])):
            raise refuse_global(at_line(file, table.numbers[0]))
    return Sheet(
        [row for one in local for row in one.rows], [number for one in local for number in one.numbers]
    )
