"""With `--lang pt`, help and refusals are Portuguese."""

import errno
import pickle
import re
import sys

import pytest
import typer
from typer.testing import CliRunner

import cleatcheck.cli.app as entry
from cleatcheck.cli.help import PORTUGUESE
from cleatcheck.cli.language import language_in
from cleatcheck.engine.core.causes import system_cause
from cleatcheck.engine.core.errors import InputError, JointError
from cleatcheck.engine.core.text import Text
from cleatcheck.extract.forces.programs.records import UncertainError
from cleatcheck.pipeline import check_joint
from cleatcheck.pipeline.settings import load_settings

GROUP = typer.main.get_command(entry.app)
COMMANDS = {"": GROUP, **GROUP.commands}
ENGLISH = re.compile(
    r"(?<![-_.\w])(the|is|not|of|and|or|must|be|with|error|usage|options?|arguments?|commands?|default|required"
    r"|row|line|column|sheet|file|dir|path|str|int|range|model|shape|should|value)\b(?![-_]|\.\w)",
    re.IGNORECASE,
)


def run(line):
    return CliRunner().invoke(entry.app, line.split(), prog_name="cleatcheck")


@pytest.mark.parametrize("name", COMMANDS)
def test_all_help_has_its_portuguese(name):
    command = COMMANDS[name]
    assert any("--lang" in parameter.opts for parameter in command.params)
    assert [x.name for x in (command, *command.params) if not PORTUGUESE.get(x.help)] == []
    shown = run(f"{name} --help --lang pt")
    assert shown.exit_code == 0 and shown.output.startswith("Uso: cleatcheck") and "Opções:" in shown.output
    assert ENGLISH.findall(shown.output) == []
    for code_page in ("cp1252", "cp850"):
        assert shown.output.encode(code_page, "replace").decode(code_page) == shown.output
    assert run(f"{name} --help").output.startswith("Usage: cleatcheck")


@pytest.mark.parametrize(
    ("line", "language"),
    [
        ("check m.ifc", "en"),
        ("--lang pt check m.ifc", "pt"),
        ("check --lang=PT m.ifc", "pt"),
        ("--lang pt check --lang en", "en"),
        ("check pt --lang", "en"),
        ("calc -- --lang pt", "en"),
        ("calc a--lang=pt", "en"),
    ],
)
def test_the_language_is_found_anywhere(line, language):
    assert language_in(line.split()) == language


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "Falta o comando."),
        ("check", "Falta o argumento 'MODELO'."),
        ("chek", "O comando 'chek' não existe."),
        ("--zzz", "A opção --zzz não existe."),
        ("check m --forc f", "A opção --forc não existe. Seria --forces"),
        ("check m --out", "A opção '--out' exige um valor."),
        ("check m --strict=1", "A opção '--strict' não aceita valor."),
        ("check m --units {x}", "Valor inválido para '--units': '{x}' não está entre 'si', 'us'."),
        ("diff a b c\\1", "Há argumentos a mais (c\\1)."),
        ("serve --port x", "Valor inválido para '--port': deve ser um número inteiro."),
        ("serve --port 70000", "Valor inválido para '--port': "),
    ],
)
def test_usage_errors(line, message):
    done = run(f"--lang pt {line}")
    assert done.exit_code == 2 and f"Erro: {message}" in done.output and not ENGLISH.search(done.output)


@pytest.mark.parametrize(
    ("line", "content", "message"),
    [
        ("--lang pt calc {a}.toml", None, "{a}.toml: não pode ser lido (arquivo ou pasta inexistente)."),
        ("check {a}.ifc --lang=pt", "<xml>", "{a}.ifc: é XML"),
        (
            "forces {a}.csv --lang pt",
            "member,end,case,N,V\nB,start,C,{0},1",
            'linha 2, coluna "N": "{0}" não é',
        ),
        ("diff {a}.json b --lang pt", '{"format": 1,', "{a}.json: linha 1: não é JSON"),
        ("chart {a} --lang pt", None, '"{a}" não está no catálogo.'),
    ],
)
def test_refusals(cleatcheck, tmp_path, line, content, message):
    if content:
        (tmp_path / line.split()[1]).write_text(content)
    done = cleatcheck(*line.split())
    assert done.returncode == 2 and done.stderr.startswith("Erro: ") and message in done.stderr
    assert not ENGLISH.search(done.stderr)


def test_a_language_before_the_command_is_that_of_the_results(tmp_path):
    (tmp_path / "f.csv").write_text("member,end,case,N,V\nB,start,C,1,1")
    done = CliRunner().invoke(entry.app, ["--lang", "pt", "forces", str(tmp_path / "f.csv")])
    assert done.exit_code == 0 and "Casos mantidos" in done.output


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (KeyboardInterrupt(), 130, "Interrompido."),
        (MemoryError(), 2, "Erro: não há memória suficiente."),
        (ImportError("x"), 2, "Erro: Não foi possível carregar uma biblioteca"),
        (KeyError("{x}"), 3, "Erro: KeyError: '{x}'\nEsta é uma falha do cleatcheck."),
    ],
)
def test_other_ways_of_stopping(monkeypatch, capsys, error, status, message):
    def fail(**_):
        raise error

    for step in ("_tune_for_one_run", "guard_streams", "guard_imports", "_interrupt_on_signals"):
        monkeypatch.setattr(entry, step, lambda: None)
    monkeypatch.setattr(entry, "app", fail)
    monkeypatch.setattr(sys, "argv", ["cleatcheck", "check", "m.ifc", "--lang", "pt"])
    monkeypatch.delenv("CLEATCHECK_DEBUG", raising=False)
    with pytest.raises(SystemExit) as stopped:
        entry.main()
    assert stopped.value.code == status and capsys.readouterr().err.startswith(message)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("[weld]\nsize = 5,5", "sobra texto depois do valor (linha 2, coluna 9)"),
        ("code = nbr", "valor inválido (linha 1, coluna 8)"),
        ('code = "nbr\n', "faltam as aspas finais (linha 1"),
        ("[weld]\n[weld]", "definida duas vezes (linha 2"),
        ('[forces]\nmapping_file = "C:\\Obra\\m.csv"', "barra invertida"),
        ("[forces.cases]\ntying = [", "(no fim do arquivo)"),
        ('[weld]\nsize = "{5}"', 'weld.size: deve ser um número, não "{5}"'),
        ("[bolts]\ndrilled = 1", "bolts.drilled: deve ser true ou false, não 1"),
        ("weld = 5", "weld: deve ser uma tabela, não 5"),
        ("override = 5", "override: deve ser uma lista, não 5"),
        ("code = 5", "code: deve ser um texto entre aspas, não 5"),
        ('[model]\nunit = "km"', "deve ser 'mm', 'cm', 'm', 'in' ou 'ft', não \"km\""),
    ],
)
def test_what_the_parsers_find_wrong(tmp_path, monkeypatch, content, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.toml").write_text(content)
    with pytest.raises(InputError) as refused:
        load_settings("s.toml")
    assert message in refused.value.text.pt and not ENGLISH.search(refused.value.text.pt)


def test_a_joint_given_as_tables_is_refused_in_both_languages():
    with pytest.raises(InputError) as refused:
        check_joint({})
    assert str(refused.value) == "type: is missing, and so is all else: it is empty"
    assert refused.value.text.pt == "type: não foi informado: o arquivo está vazio"


def test_a_rare_cause_keeps_the_words_of_the_system():
    assert system_cause(OSError(errno.EACCES, "Access is denied")) == Text(
        "Access is denied", "permissão negada"
    )
    assert system_cause(OSError(errno.EDOM, "Odd")) == Text("Odd", "erro do sistema: Odd")


@pytest.mark.parametrize(
    ("error", "en", "pt"),
    [
        (InputError("plain {x}"), "plain {x}", "plain {x}"),
        (InputError(Text("no", "não")), "no", "não"),
        (JointError("a.{b}", Text("no", "não")), "a.{b}: no", "a.{b}: não"),
        (UncertainError(Text("no", "não")), "no", "não"),
    ],
)
def test_errors_survive_pickling(error, en, pt):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), vars(copy), str(copy), copy.text) == (type(error), vars(error), en, Text(en, pt))
