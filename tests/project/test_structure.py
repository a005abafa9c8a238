"""The rules of the architecture page, held against the source."""

import ast
import re
import sys
from collections import Counter
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
# Each may import only those before it.
STAGES = {
    "": ("engine", "extract", "pipeline", "export", "service", "cli"),
    "engine": ("core", "codes", "steel", "components", "solids", "checking", "fittings", "joints"),
    "extract": ("ifc", "mesh", "parts", "joints"),
}
# These two name the type of a code, and import nothing at run time.
ANNOTATIONS = {("engine.core.family", "engine.codes"), ("engine.core.table", "engine.codes")}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for stage in STAGES[""]
    for path in (ROOT / stage).rglob("*.py")
}
FAMILIES = [path.name for path in (ROOT / "engine" / "joints").iterdir() if (path / "__init__.py").exists()]


def imports_of(path):
    """Ours without `cleatcheck`, and other packages with a leading `+`. Those inside functions count too."""
    package = ".".join(("cleatcheck", *path.relative_to(ROOT).parts[:-1]))
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (f"+{alias.name}" for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield f"+{node.module}"
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                name = f"{module}.{alias.name}".removeprefix("cleatcheck.")
                yield name if name in FILES else name.rpartition(".")[0]


IMPORTS = {name: set(imports_of(path)) for name, path in FILES.items()}


def within(name, *folders):
    return any(f"{name}.".startswith(f"{folder}.") for folder in folders)


@pytest.mark.parametrize("parent", STAGES)
def test_imports_run_one_way(parent):
    order = [f"{parent}.{stage}".lstrip(".") for stage in STAGES[parent]]
    backwards = [
        (name, other)
        for rank, stage in enumerate(order)
        for name in IMPORTS
        if within(name, stage)
        for other in IMPORTS[name]
        if within(other, *order[rank + 1 :])
    ]
    assert [pair for pair in backwards if pair not in ANNOTATIONS] == []
    assert all(stage in FILES for stage in order)


def test_no_module_imports_itself_in_a_circle():
    at_run_time = {
        name: {x for x in others if (name, x) not in ANNOTATIONS} for name, others in IMPORTS.items()
    }
    assert set(FILES) <= set(TopologicalSorter(at_run_time).static_order())


def test_the_engine_needs_only_numpy_and_scipy():
    names = {other for name in IMPORTS if within(name, "engine") for other in IMPORTS[name]}
    assert {name[1:].split(".")[0] for name in names if name[0] == "+"} - sys.stdlib_module_names == {
        "numpy",
        "scipy",
    }


@pytest.mark.parametrize("family", FAMILIES)
def test_only_its_own_folders_import_a_family(family):
    own = (f"engine.joints.{family}", f"extract.joints.families.{family}")
    users = {name for name in IMPORTS if any(within(other, *own) for other in IMPORTS[name])}
    chart = {"pipeline.charts", "export.charts.capacities", "export.charts.page"}
    # The pinned plate takes its stiffness from the moment one, and hands over to it.
    pinned = {"engine.joints.full_depth_end_plate", "engine.joints.full_depth_end_plate.statements"}
    allowed = {"double_angle": chart, "end_plate": pinned}
    assert {name for name in users if not within(name, *own)} == allowed.get(family, set())


def test_the_double_angle_is_named_only_by_the_released_names_and_the_chart():
    named = {
        path.relative_to(ROOT).as_posix()
        for stage in ("pipeline", "export", "service", "cli")
        for path in (ROOT / stage).rglob("*.*")
        if path.suffix in (".py", ".html", ".js", ".css")
        and "chart" not in path.relative_to(ROOT).as_posix()
        and re.search(
            r"double.?angle|cantoneiras? dupla|duplas? cantoneira", path.read_text("utf-8"), re.IGNORECASE
        )
    }
    # `Assessment.double_angles`, and `--strict`, which means them.
    assert named == {"pipeline/assessment.py", "cli/check.py"}


def test_no_folder_is_crowded():
    assert max(Counter(path.parent for path in FILES.values()).values()) <= 20
