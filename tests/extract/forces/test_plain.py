import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from cleatcheck.engine.core.errors import InputError
from tests.extract.forces.making import KIP, PLAIN, TF, rows_of, said, workbook

CLEAN = PLAIN + "V1,start,Ação 1,40.5,1200\nV2,both,C2,-15,80.25\n"
ROWS = [("V1", "start", "Ação 1", 40.5, 1200), ("V2", "both", "C2", -15, 80.25)]
BRAZILIAN = (
    "Viga;Extremidade;Combinação;Normal (kN);Cortante (kN)\r\nV1;Início;Ação 1;40,5;1.200\r\nV2;;C2;-15;80,25"
)


@pytest.mark.parametrize(
    "content",
    [
        *(
            BRAZILIAN.encode(page)
            for page in ("cp1252", "cp850", "mac-roman", "utf-8-sig", "utf-16", "utf-16-be")
        ),
        CLEAN.replace(",", "\t"),
        BRAZILIAN.replace("Extremidade", "Posição").replace("Cortante", "Q"),
        BRAZILIAN.replace("Normal (kN)", '"Normal\n(kN)"'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\n\n") + ",,,,\n",
        CLEAN.upper().replace("AÇÃO", "Ação"),
        CLEAN.encode().replace("ç".encode(), b"\xe7"),
        CLEAN.replace("ã", "a\u0303"),
        "sep=;\nObra 12, bloco B; rev. 3\n\n" + BRAZILIAN,
        CLEAN.replace("V\n", "V\n,,,[kN],[kN]\n"),
        CLEAN.replace("\nV2", "\n" + PLAIN + "V2"),
        CLEAN + "Total,,,25.5,1280.25\n",
        CLEAN + "Checked by: AB\n",
        'V,note,case,Nsd,end,member\n"1,200.00",x,Ação 1,4.05E+01,start,V1\n80.25,,C2,(15),both,V2\n',
        PLAIN + 'V1,start,Ação 1,"40,5",1 200\nV2,both,C2,−15 kN,"80,25"\n',
        "member,end,case,Axial (N),Shear (V)" + CLEAN[len(PLAIN) - 1 :],
    ],
)
def test_saved_and_typed_variants_read_alike(read, content):
    assert rows_of(read(content)) == ROWS


@pytest.mark.parametrize(
    ("head", "size"),
    [
        ("member,N (N),V (N)", 0.001),
        ("member,N [tf],V [tf]", TF),
        ("member,N_kgf,V_kgf", TF / 1000),
        ("member,N kips,V kips", KIP),
        ("member,N,V\n,daN,daN", 0.01),
        (",tf,tf\nmember,N,V", TF),
        ("Esforços em tf\nmember,N,V", TF),
        ("Units: N\nmember,N,V", 0.001),
        ("member,N,V (tf)", TF),
        ("viga,Força normal N,Cortante V", 1),
    ],
)
def test_units(read, head, size):
    assert rows_of(read(f"{head}\nV1,2,30\n"))[0][3:] == pytest.approx((2 * size, 30 * size))


def test_a_unit_column_and_the_unit_setting(read):
    assert [row[4] for row in rows_of(read("member,N,V,unit\nA,0,1,tf\nB,0,1,kN\n"))] == [TF, 1]
    assert rows_of(read("member,N,V\nA,0,1\n", 'unit = "tf"'))[0][4] == TF
    stated = read("member,N (kN),V (kN)\nA,0,1\n", 'unit = "tf"')
    assert rows_of(stated)[0][4] == 1 and "was not used" in said(stated.warnings)


@pytest.mark.parametrize(
    "cell", ["", " ", "NaN", "inf", "1e999", "n/a", "#DIV/0!", "-", "1_0", "1.2.3", "10²", "3 m"]
)
def test_a_bad_force_is_an_error_with_its_place(read, cell):
    with pytest.raises(InputError, match=r'forces.csv, row 5, column "V"'):
        read(f"Title\n{PLAIN}V1,,C1,1,2\n\nV2,,C1,1,{cell}\n")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (PLAIN, "no rows"),
        (PLAIN + "V1,,C1,40,5,120,3\n", "row 2: it has 7 cells"),
        ("member,N,V,note\nA,1,2,\nB,1,2,\nC,1,5,2,\n", "row 4: it has 5 cells"),
        (PLAIN + "V1,,C1,1,2\nV2\n", 'row 3, column "N"'),
        (PLAIN + ",,C1,1,2\n", 'row 2, column "member"'),
        (PLAIN + "V1,middle,C1,1,2\n", '"middle" is not an end'),
        ('member,N,V,note\nA,1,2,"x\nB,1,900,\n', "quotation mark"),
        ("member,N,V,V\nA,1,2,3\n", "more than one column could be V"),
        ("member,V\nA,1\n", "shear_only"),
        ("member,N,Z\nA,1,2\n", r"V \(shear\).*forces.columns"),
        ("member,N (kN/m),V\nA,1,2\n", "not a force unit"),
        ("member,N (kN),V (kN)\n,tf,tf\nA,1,2\n", "agree"),
        ("kN or tf\nmember,N,V\nA,1,2\n", "several units"),
        ((PLAIN + "V1,,Нагрузка,1,2\n").encode("cp1251"), "encoding"),
        ((PLAIN + "V1,,基本组合,1,2\n").encode("gbk"), "encoding"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
    ],
)
def test_refusals_name_their_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize(
    ("content", "shear"),
    [
        ("member,N,V\nA,0,1.234", 1.234),
        ("member;N;V\nA;0;1,234", 1.234),
        ("member;N;V\nA;0,5;1.234", 1234),
        ("member;N;V\nA;0.5;1,234", 1234),
        ("member;N;V\nA;0.000;1.234", 1.234),
        ("member;N;V\nA;1.000.000;1.234", 1234),
        ("member;N;V\nA;0;1.234\nB;0;2.000,5", 1234),
        ("member\tN\tV\nA\t0\t118.355", 118.355),
    ],
)
def test_three_digits_after_a_mark_follow_the_evidence(read, content, shear):
    assert rows_of(read(content))[0][4] == shear


@pytest.mark.parametrize(
    "content",
    [
        "member;N;V\nA;0;1.234",
        'member,N,V\nA,0,"1,234"',
        "member\tN\tV\nA\t0\t1,234",
        "member;N;V\nA;0,5;1.234\nB;0.5;1",
    ],
)
def test_without_evidence_they_are_refused(read, content):
    with pytest.raises(InputError, match=r'row 2, column "V".*ambiguous.*decimal = '):
        read(content)


def test_the_decimal_setting_settles_but_does_not_overrule(read):
    assert [rows_of(read("member;N;V\nA;0;1.234", f'decimal = "{mark}"'))[0][4] for mark in ".,"] == [
        1.234,
        1234,
    ]
    with pytest.raises(InputError, match="does not go with"):
        read("member;N;V\nA;0;12.5", 'decimal = ","')


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=6),
    st.sampled_from([".,", ",.", ", ", ".'"]),
    st.booleans(),
    st.sampled_from([0, 1, 2, 3, 4]),
)
def test_any_spelling_gives_the_number_back(read, integers, marks, grouped, places):
    values = [integer / 10**places for integer in integers]
    spelled = [f"{value:{',' * grouped}.{places}f}".translate(str.maketrans(".,", marks)) for value in values]
    table = read("member;N;V\n" + "".join(f"A;0{marks[0]}5;{cell}\n" for cell in spelled))
    assert table.rows.V.tolist() == values


def test_a_workbook_with_text_numbers_merged_names_and_two_sheets(read, tmp_path):
    head = ["Viga", "Caso", "N", "V"]
    path = workbook(
        tmp_path / "f.xlsx",
        Notes=[["nothing here"]],
        First=[[], [None, *head], [None, 12, "C1", 1.234, "2,5"], [None, None, "C2", 3, 4]],
        Roof=[head, ["V9", 7, 5, 6]],
    )
    book = load_workbook(path)
    book["First"].merge_cells("B3:B4")
    book.save(path)
    expected = [("12", "both", "C1", 1.234, 2.5), ("12", "both", "C2", 3, 4), ("V9", "both", "7", 5, 6)]
    assert rows_of(read(path)) == expected
    assert rows_of(read(path, 'sheet = "roof"')) == expected[2:]


@pytest.mark.parametrize("cell", [None, True, "=1+1"])
def test_a_bad_workbook_cell_is_named(read, tmp_path, cell):
    path = workbook(tmp_path / "f.xlsx", Data=[[], ["member", "N", "V"], ["A", 1, 1], ["B", cell, 2]])
    with pytest.raises(InputError, match='sheet "Data", row 4, column "N"'):
        read(path)


def test_any_table_through_a_column_mapping(read):
    columns = 'unit = "tf"\ncolumns = {member = "Ref", case = "Hip", N = "Fa", V = "Q z"}\nsigns.axial = "compression"'
    assert rows_of(read("Ref;V;Hip;Fa;Q z\nA;99;H1;2;3\n", columns)) == [("A", "both", "H1", -2 * TF, 3 * TF)]
    with pytest.raises(InputError, match=r'"Q z" \(forces.columns.V\)'):
        read("Ref;Hip;Fa;Q\nA;H1;2;3\n", columns)


def test_a_table_without_axial_force_when_declared(read):
    table = read("member,V\nA,7\n", "shear_only = true")
    assert rows_of(table)[0][3:] == (0, 7) and "N = 0" in said(table.assumptions)
