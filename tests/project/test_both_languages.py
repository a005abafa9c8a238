"""Every refusal and every sentence of the source has its Portuguese."""

import ast
from pathlib import Path
from string import Formatter

import pytest

ROOT = Path(__file__).resolve().parents[2]
TREES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text(encoding="utf-8"))
    for stage in ("engine", "extract", "pipeline", "export", "service", "cli")
    for path in (ROOT / stage).rglob("*.py")
}
NODES = {file: list(ast.walk(tree)) for file, tree in TREES.items()}


def calls(nodes, names):
    return [x for x in nodes if isinstance(x, ast.Call) and getattr(x.func, "id", None) in names]


def refusal_classes():
    classes = [x for nodes in NODES.values() for x in nodes if isinstance(x, ast.ClassDef)]
    names = {"InputError", "Refusal"}
    while more := {x.name for x in classes if names & set(map(ast.unparse, x.bases))} - names:
        names |= more
    return names


def is_string(node, names=()):
    """As far as its syntax shows. `names` are those known to hold one."""
    match node:
        case ast.Constant(str()) | ast.JoinedStr() | ast.Attribute(attr="en" | "pt" | "strerror"):
            return True
        case ast.Call(func=ast.Name(id="str" | "repr" | "verbatim")):
            return True
        case ast.Name(id=name):
            return name in names
        case ast.Call(func=ast.Attribute(value=inner)):
            return is_string(inner, names)
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return is_string(one, names) or is_string(other, names)
    return False


def bare_refusals(tree, classes):
    functions = [x for x in ast.walk(tree) if isinstance(x, ast.FunctionDef | ast.AsyncFunctionDef)]
    for function in functions:
        if not (found := calls(nodes := list(ast.walk(function)), classes)):
            continue
        assigned = [x for x in (*tree.body, *nodes) if isinstance(x, ast.Assign) and is_string(x.value)]
        names = {ast.unparse(target) for x in assigned for target in x.targets}
        names |= {x.arg for x in function.args.args if x.annotation and ast.unparse(x.annotation) == "str"}
        # The message comes last, after any key or status.
        yield from (call.lineno for call in found if call.args and is_string(call.args[-1], names))


@pytest.mark.parametrize(
    ("message", "is_bare"),
    [
        ('"no"', True),
        ('f"{path}: {error}"', True),
        ("FIX.format(a=1)", True),
        ('"; ".join(faults)', True),
        ("TEXT.format(a=1).en", True),
        ("str(error)", True),
        ("problem", True),
        ('TEXT.format(a="x")', False),
        ("located(problem, error.text)", False),
    ],
)
def test_a_bare_string_is_recognised(message, is_bare):
    tree = ast.parse(f'FIX = "x"\ndef read(problem: str):\n    raise InputError({message})')
    assert list(bare_refusals(tree, {"InputError"})) == [3] * is_bare


def test_no_refusal_is_a_bare_string():
    classes = refusal_classes()
    assert {"JointError", "UncertainError"} <= classes
    assert [f"{file}:{line}" for file, tree in TREES.items() for line in bare_refusals(tree, classes)] == []


def test_both_languages_of_a_text_have_the_same_fields():
    def fields(literal):
        return {field for _, field, _, _ in Formatter().parse(literal.value) if field is not None}

    literals = [
        (f"{file}:{call.lineno}", *call.args)
        for file, nodes in NODES.items()
        for call in calls(nodes, {"Text"})
        if len(call.args) == 2 and all(isinstance(x, ast.Constant) for x in call.args)
    ]
    assert len(literals) > 1000
    assert [
        place for place, en, pt in literals if fields(en) != fields(pt) or (en.value and not pt.value)
    ] == []
