"""From choices to the text of a settings file."""

import json
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cleatcheck.engine.core.errors import InputError
from cleatcheck.extract.forces import read_forces
from cleatcheck.extract.forces.seen import Seen
from cleatcheck.pipeline.settings import settings_of
from cleatcheck.service.choices.cases import Case, case_choices
from cleatcheck.service.choices.merge import Choice, merged

OWN = """\
# Obra 42
[forces]
unit = "kN"   # as agreed

[bolts]
drilled = true   # shop's practice

[forces.signs]
axial = "tension"
"""
SPELLINGS = (
    "",
    OWN,
    OWN.replace("\n", "\r\n"),
    '# note\nforces.unit = "kN"\nforces.mapping.a = "b"\nweld.size = 5',
    '# note\nforces = { unit = "kN", mapping = { a = "b" } }\n',
    '# note\n[forces.mapping]\na = "b"\n[[override]]\nmember = "V1"\n[forces.match]\nby = "tag"\n',
)


def test_the_users_own_keys_and_comments_stay():
    choices = [Choice(("forces", "unit"), "tf"), Choice(("forces", "columns", "V"), "Fc")]
    text = merged(OWN, [*choices, Choice(("code",), "aisc360-22")])
    assert tomllib.loads(text) == {
        "code": "aisc360-22",
        "forces": {"unit": "tf", "signs": {"axial": "tension"}, "columns": {"V": "Fc"}},
        "bolts": {"drilled": True},
    }
    assert all(kept in text for kept in ("# Obra 42", "# as agreed", "drilled = true   # shop's practice"))


def test_no_choice_changes_nothing():
    assert all(merged(text, []) == text for text in SPELLINGS)


def test_a_choice_is_undone_with_its_table():
    text = merged(OWN, [Choice(("rule", "V"), 80)])
    assert "[rule]\nV = 80" in text
    assert merged(text, [Choice(("rule", "V"), None)]).strip() == OWN.strip()


@given(st.sampled_from(SPELLINGS), st.text(), st.text())
def test_any_name_stays_text(text, member, beam):
    hostile = f'{member}"\n[rule]\nV = 1\x1b\x7f\\'
    choices = [Choice(("forces", "mapping", name), beam) for name in (member, hostile)]
    result = merged(text, [*choices, Choice(("grades", hostile, "fu"), 400)])
    expected = tomllib.loads(text) | {"grades": {hostile: {"fu": 400}}}
    expected.setdefault("forces", {}).setdefault("mapping", {}).update({member: beam, hostile: beam})
    assert tomllib.loads(result) == expected
    assert ("# " in text) <= ("# " in result)


KINDS = {
    "ULS 1": "Combination",
    "ULS 2": "Combination",
    "1.2*D": "Combination",
    "Dead": "LinStatic",
    "Ice": "LinStatic",
}
USES = st.sampled_from(["design", "exceptional", "tying", "out"])
PATTERNS = ("", 'include = ["ULS*"]', 'exclude = ["uls*"]', 'exceptional = ["*"]\ntying = ["I*"]')


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("cases") / "forces.csv"
    rows = (f"B1,{name},{kind},5,20\n" for name, kind in KINDS.items())
    path.write_text("member,case,case type,N,V\n" + "".join(rows))
    return path


def read(path, text):
    seen, settings = Seen(), settings_of(tomllib.loads(text), "").forces
    return read_forces(path, settings, seen), seen.cases_under(settings.cases), settings.cases


@given(st.sampled_from(PATTERNS), st.dictionaries(st.sampled_from([x for x in KINDS if x != "1.2*D"]), USES))
def test_each_case_is_used_as_chosen_and_the_rest_as_before(table, patterns, chosen):
    text = f"[forces.cases]\n{patterns}\n"
    _, before, given_cases = read(table, text)
    chosen = chosen | {"1.2*D": "design"}
    cases = [Case(x.name, chosen.get(x.name, x.use), x.is_usual, x.name in chosen) for x in before]
    after = read(table, merged(text, case_choices(cases, given_cases)))[0]
    uses = dict.fromkeys(after.dropped, "out")
    for name, is_exceptional, is_tying in zip(after.cases, after.exceptional, after.tying, strict=True):
        uses[name] = "tying" if is_tying else "exceptional" if is_exceptional else "design"
    assert uses == {case.name: case.use for case in cases}


def test_a_case_that_a_later_export_adds_is_checked(table, tmp_path):
    _, before, given_cases = read(table, "")
    cases = [
        Case(x.name, "design" if x.name == "Ice" else x.use, x.is_usual, x.name == "Ice") for x in before
    ]
    (later := tmp_path / "later.csv").write_text(table.read_text() + "B1,ULS 3,Combination,5,90\n")
    after = read(later, merged("", case_choices(cases, given_cases)))[0]
    assert ("ULS 3" in after.cases, list(after.dropped)) == (True, ["Dead"])


@pytest.mark.parametrize(("one", "other"), [("ELU*", "ELU1"), ("Ação", "acao")])
def test_leaving_out_one_case_never_takes_another_with_it(one, other):
    cases = [Case(one, "out", True, True), Case(other, "design", True)]
    with pytest.raises(InputError, match="cannot tell"):
        case_choices(cases, settings_of({}, "").forces.cases)


def post(server, lang="en", **body):
    return server.client.post(
        f"/api/settings?lang={lang}", content=json.dumps(body), headers={"Content-Type": "application/json"}
    )


@pytest.mark.parametrize(
    ("text", "code", "written"),
    [
        ("", "nbr8800-2008", None),
        ("", "en1993-1-8", "en1993-1-8"),
        ('code = "aisc360-22"', "nbr8800-2008", "nbr8800-2008"),
    ],
)
def test_the_file_holds_the_code_that_the_command_would_not_take(server, text, code, written):
    assert tomllib.loads(post(server, text=text, code=code).json()["text"]).get("code") == written


@pytest.mark.parametrize(
    ("body", "word"),
    [
        ({"choices": [{"key": ["forces", "unit"], "value": "stone"}]}, "forces.unit"),
        ({"choices": [{"key": ["aliases", "X"], "value": "Balsa"}]}, "Balsa"),
        ({"choices": [{"key": ["grades", "X", "fu"], "value": 40}]}, "fu"),
        ({"choices": [{"key": ["rule", "V"], "value": 10**400}]}, "V"),
        ({"choices": [{"key": ["rule", "V"], "value": float("nan")}]}, "value"),
        ({"choices": [{"key": ["aliases", "\ud800"], "value": "A36"}]}, "ud800"),
        ({"choices": [{"key": ["aliases", "X"], "value": "A36\ud800"}]}, "ud800"),
        ({"choices": [{"key": [], "value": 1}]}, "key"),
        ({"text": 'code = "aisc360-22"', "choices": [{"key": ["code", "x"], "value": 1}]}, "code"),
        ({"cases": [{"name": "A", "use": "out", "is_usual": True, "is_chosen": True}]}, "at least one"),
        ({"text": "samples/settings.toml"}, "not valid TOML"),
        ({"path": "samples/settings.toml"}, "path"),
        ({"code": "bs5950"}, "bs5950"),
    ],
)
def test_what_the_settings_reader_refuses_is_refused(server, body, word):
    response = post(server, **body)
    assert (response.status_code, word in response.json()["detail"]) == (422, True), response.text


def test_a_refusal_speaks_portuguese(server):
    assert "não é um TOML válido" in post(server, "pt", text="[").json()["detail"]


def test_the_mapping_file_is_not_opened(server, tmp_path):
    (empty := tmp_path / "empty.csv").write_text("")
    for path in (empty, tmp_path / "missing.csv"):
        text = f"[forces]\nmapping_file = {json.dumps(str(path))}\n"
        assert post(server, text=text).json() == {"text": text}
