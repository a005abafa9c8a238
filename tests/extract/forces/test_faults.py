import random
from contextlib import suppress

import numpy as np
import pytest
from openpyxl import Workbook

from cleatcheck.engine.core.errors import InputError
from cleatcheck.extract.forces.files import cells
from tests.extract.forces.making import PLAIN, beam, workbook

STAAD = b"Beam,L/C,Node,Fx kN,Fy kN\n" + b"V201,5 1.4D,9,30,50\n,,4,-30,60\n,6,9,-20,5\n,,4,20,-6\n" * 3
ROBOT = (
    b"Bar/Node/Case;FX (kN);FZ (kN)\n" + b"V201/1/4 (C);1,5;40\nV201/2/4 (C);1,5;-40\nV201/2/ULS+;1;2\n" * 3
)


def mutated(data, rng):
    lines = data.splitlines(keepends=True)
    for _ in range(rng.randint(1, 4)):
        if not lines:
            break
        # The head of a file is where a change does most.
        i, j = (rng.randrange(min(len(lines), rng.choice((4, 999)))) for _ in range(2))
        place = rng.randrange(len(lines[i]) + 1)
        match rng.choice(("cut", "drop", "swap", "shorten", "insert")):
            case "cut":
                lines[i:] = [lines[i][:place]]
            case "drop":
                del lines[i]
            case "swap":
                lines[i], lines[j] = lines[j], lines[i]
            case "shorten":
                lines[i] = lines[i][:place] + b"\n"
            case "insert":
                lines[i] = lines[i][:place] + bytes([rng.choice(b'",;\t\0\xff/-.e9 \n')]) + lines[i][place:]
    return b"".join(lines)


@pytest.mark.parametrize(
    "source", ["forces.csv", "forces-etabs.csv", "forces-saf.xlsx", STAAD, ROBOT], ids=range(5)
)
def test_a_mutated_table_is_read_or_refused(match, samples, source):
    data = source if isinstance(source, bytes) else (samples / source).read_bytes()
    data = data if source == "forces-saf.xlsx" else b"".join(data.splitlines(keepends=True)[:60])
    rng, refused = random.Random(6), 0
    for _ in range(120):
        try:
            matched = match(mutated(data, rng), beam(1, "V101") + beam(2, "V201"))
        except InputError as error:
            assert "forces.csv" in str(error)
            refused += 1
        else:
            assert all(np.isfinite([loads.N, loads.V]).all() for loads in matched.by_end.values())
    assert refused


def test_a_saf_workbook_with_cells_and_rows_lost(match, samples, tmp_path):
    book = cells.open_book(samples / "forces-saf.xlsx", None, bool)
    rng, read = random.Random(6), 0
    for _ in range(25):
        content = {name: book.rows(name)[:30] for name in book.names}
        for rows in rng.sample(list(content.values()), 4):
            row = rng.choice(rows)
            row[rng.randrange(len(row))] = rng.choice((None, "x", 0, 1e300, "N1;N1"))
            del rows[rng.randrange(len(rows))]
        with suppress(InputError):
            read += bool(match(workbook(tmp_path / "f.xlsx", **content), beam(1)))
    assert read


@pytest.mark.parametrize(("limit", "value"), [("MAX_BYTES", 50), ("MAX_ROWS", 5), ("MAX_CELLS", 20)])
def test_limits_of_a_text_file(read, monkeypatch, limit, value):
    monkeypatch.setattr(cells, limit, value)
    with pytest.raises(InputError, match="over the limit"):
        read(PLAIN + "V1,,C1,1,2\n" * 9)


@pytest.mark.parametrize(("limit", "value"), [("MAX_UNZIPPED_BYTES", 1000), ("MAX_ROWS", 5)])
def test_limits_of_a_workbook(read, samples, monkeypatch, limit, value):
    monkeypatch.setattr(cells, limit, value)
    with pytest.raises(InputError, match="over the limit"):
        read(samples / "forces-saf.xlsx")


def test_a_stray_cell_in_the_far_corner_is_refused_before_the_sheet_is_loaded(read, tmp_path):
    book = Workbook()
    book.active["A1"], book.active["XFD1048576"] = "member", 1
    book.save(tmp_path / "f.xlsx")
    with pytest.raises(InputError, match="stray cells"):
        read(tmp_path / "f.xlsx")


def test_what_is_not_a_force_file(read, samples, tmp_path):
    for path, cause in (
        (tmp_path / "missing.csv", "does not exist"),
        (tmp_path, "folder"),
        (samples / "building.ifc", "no force table"),
        (workbook(tmp_path / "f.xlsx", StructuralCurveMember=[["Name"]]), "ResultInternalForce1D"),
    ):
        with pytest.raises(InputError, match=cause):
            read(path)
