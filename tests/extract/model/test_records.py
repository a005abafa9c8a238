"""Every record of a file is read, or the file is refused with the record's line."""

import random
import re

import ifcopenshell
import pytest

from cleatcheck.engine.core.errors import InputError
from cleatcheck.export.ifc import write_ifc as write_copy
from cleatcheck.export.style import Style
from cleatcheck.extract.ifc.entities import open_model
from cleatcheck.extract.ifc.step_file import read_step
from cleatcheck.extract.model import survey_model
from cleatcheck.pipeline import check_model


def saved(folder, text):
    (folder / "model.ifc").write_bytes(text)
    return folder / "model.ifc"


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (r"B 3\4", r"B 3\4"),
        ("C:\\Xaxim\\S\\", "C:\\Xaxim\\S\\"),
        (r"D:\Área\X2\PZ\x", r"D:\Área\X2\PZ\x"),
        (r"Pe\X2\00E7\X0\a 1\2 \\ d''\X\E1gua", r"Peça 1\2 \ d'água"),
    ],
)
def test_an_undoubled_backslash_is_read_and_the_copy_opens(tmp_path, text, written, meant):
    changed = text.replace(b"'B1'", f"'{written}'".encode())
    changed = re.sub(rb"FILE_NAME\('[^']*'", lambda _: rb"FILE_NAME('C:\Users\nina\out.ifc'", changed)
    assessment = check_model(saved(tmp_path, changed))
    assert [c.seen.beam.element.name for c in assessment.double_angles] == [meant]
    assert (tmp_path / "model.ifc").read_bytes() == changed
    write_copy(assessment, tmp_path / "copy.ifc", Style())
    copy = ifcopenshell.open(tmp_path / "copy.ifc")
    assert copy.header.file_name.name == r"C:\Users\nina\out.ifc"
    assert len(copy.entity_names()) > text.count(b"\n#")


@pytest.mark.parametrize(
    ("pattern", "damaged", "cause"),
    [
        (rb"'B1'", b"'B1 10' long'", "apostrophe"),
        (rb"FILE_NAME\('", b"FILE_NAME('D'Avila", "apostrophe"),
        (rb"(FILE_DESCRIPTION.*);", rb"\1", "header"),
        (rb"(#\d+=IFCRELVOIDS)", rb"/* note \1", "comment is not closed"),
        (rb"IFCRELVOIDSELEMENT", b"IFCRELVOIDELEMENT", "does not have"),
        (rb"IFCISHAPEPROFILEDEF", b"IFCCRANERAILASHAPEPROFILEDEF", "does not have"),
        (rb"(IFCBEAM\('[^']*',[^,]*,'B1').*", rb"\1);", "has 3 attributes"),
        (rb"(IFCISHAPEPROFILEDEF.*?),[\d.]+,", rb"\1,", "has 9 attributes"),
        (rb"\.MILLI\.", b".MILI.", "cannot be read"),
        (rb"(IFCCARTESIANPOINT\(\()[^,]*", rb"\g<1>1.E999", "cannot be parsed"),
        (rb"(IFCCARTESIANPOINT\(\()[^,]*", rb"\1'a'", "cannot be read"),
        (rb"(IFCCARTESIANPOINT\(\()[^,]*", rb"\1$", "syntax error"),
        (rb"(IFCRELASSOCIATESMATERIAL.*),#\d+\)", rb"\1,'Timber')", "relates something"),
        (rb"(END-ISO-10303-21;)", rb"\1 #99999=IFCMATERIAL('a',$,$);", "outside the DATA"),
    ],
)
@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
def test_a_loss_is_refused_with_its_line(tmp_path, text, pattern, damaged, cause, newline):
    line = text.count(b"\n", 0, re.search(pattern, text).start()) + 1
    path = saved(tmp_path, re.sub(pattern, damaged, text, count=1).replace(b"\n", newline))
    with pytest.raises(InputError, match=rf"model\.ifc: line {line}: .*{cause}.*export"):
        survey_model(path)


def test_what_another_edition_writes_and_no_result_depends_on_is_let_through(tmp_path, text):
    strays = b"#90001=IFCCALENDARDATE(1,1,2020);\n#90002=IFCPROPERTYSINGLEVALUE('a',$,IFCDAYOFYEAR(3),$);\n"
    changed = re.sub(rb"(IFCMATERIAL\('[^']*'),\$,\$", rb"\1", text).replace(b"DATA;\n", b"DATA;\n" + strays)
    survey = survey_model(saved(tmp_path, re.sub(rb"(IFCBEAM\(.*),[^,]*\);", rb"\1,.PURLIN.);", changed)))
    assert [end.reason for end in survey.ends if end.type == "double-angle"] == [None]
    assert ["IFCCALENDARDATE" in warning.en for warning in survey.warnings] == [True]


def test_a_damaged_record_is_read_or_refused_with_its_line_but_never_lost(tmp_path, text):
    lines, chance, refused = text.splitlines(keepends=True), random.Random(1), 0
    records = {number: line for number, line in enumerate(lines) if line.startswith(b"#")}
    for _ in range(400):
        number = chance.choice(list(records))
        line = records[number]
        # After the id, since a record that loses its id is missed in the line that refers to it.
        at = chance.randrange(line.index(b"=") + 1, len(line) - 1)
        stray = chance.choice([b"'", b"\\", b"\\X2\\", b'"', b"/*", b"(", b")", b";", b",", b"\0", b"E", b""])
        damaged = line[:at] + stray + line[at + chance.choice([0, 0, 1, len(line) - at - 1]) :]
        path = saved(tmp_path, b"".join([*lines[:number], damaged, *lines[number + 1 :]]))
        try:
            model = open_model(read_step(path))
        except InputError as error:
            refused += 1
            assert re.search(
                rf"model\.ifc: line {number + 1}: |refers to #\d+, which is missing|cycle", str(error)
            )
        else:
            assert len(model.file.entity_names()) == len(records) or model.warnings, damaged
    assert 100 < refused < 400
