"""Joints typed by hand, as joint files or as the same tables in a dict."""

import math
from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from ..engine.checking.check import check_typed
from ..engine.checking.envelope import Envelope
from ..engine.checking.family import EndFamily
from ..engine.checking.results import EndResult
from ..engine.codes import CODES, NO_CODE, Code, Method, code_of_grades, find_code
from ..engine.codes.method import NO_CHOICES
from ..engine.core.errors import InputError, JointError, located
from ..engine.core.family import Family
from ..engine.core.result import JointResult, parameters_of
from ..engine.core.table import subtables
from ..engine.core.text import Text, joined, verbatim
from ..engine.joints import DEFAULT_TYPE, find_family
from .contradictions import contradictions
from .tables import build_table, read_toml

# Why the joint cannot pass, where that lies in something that its tables do not hold.
UNCHECKED_KEY = "not_checked"

_NO_REASON = Text("must be the reason, in words", "deve ser o motivo, por extenso")
_NOT_AS_NAMED = Text(
    "It passes with the typed numbers, but cannot exist with the sections that it names: {key} {problem}.",
    "Ela atende com os números informados, mas não pode existir com os perfis indicados: {key} {problem}.",
)


def check_joint(joint: str | PathLike[str] | Mapping[str, Any], *, code: str | None = None) -> JointResult:
    """Check a joint file, or its tables given as a dict. `code` overrules its own. Raises InputError."""
    edition = None if code is None else find_code(code)
    if isinstance(joint, Mapping):
        return _checked(dict(joint), edition)
    try:
        return _checked(read_toml(Path(joint)), edition)
    except JointError as error:
        raise InputError(located(joint, error.text)) from error


def envelope_of(joint: str | PathLike[str] | Mapping[str, Any], *, code: str | None = None) -> Envelope:
    """The N–V envelope of a joint at a beam's end, given as for `check_joint`."""
    result = check_joint(joint, code=code)
    if not isinstance(result, EndResult) or not isinstance(result.detail.envelope, Envelope):
        none = Text(
            "There is no N–V envelope for this {type}.", "Não há envoltória N–V para esta ligação {type}."
        )
        raise InputError(joined(filter(None, (none.format(type=result.type), result.out_of_scope)), " "))
    return result.detail.envelope


def _checked(tables: dict[str, Any], asked: Code | None) -> JointResult:
    if not tables:
        problem = Text(
            "is missing, and so is all else: it is empty", "não foi informado: o arquivo está vazio"
        )
        raise JointError("type", problem)
    family = find_family(str(tables.pop("type", DEFAULT_TYPE)))
    own = tables.pop("code", None)
    if own is not None and not (isinstance(own, str) and own.lower() in CODES):
        raise JointError("code", NO_CODE)
    bar = tables.pop(UNCHECKED_KEY, None)
    if bar is not None and not (isinstance(bar, str) and bar.strip()):
        raise JointError(UNCHECKED_KEY, _NO_REASON)
    rows = tables.pop("load", [])
    if not isinstance(rows, list) or "loads" in tables:
        problem = Text("must be written [[load]], once per case", "deve ser [[load]], um por caso")
        raise JointError("loads" if "loads" in tables else "load", problem)
    code, graded, is_idle = _with_method(tables, family, asked or find_code(own))
    joint: Any = build_table(family.joint, tables, graded)
    loads: list[Any] = [
        build_table(family.load, row, code, f"load[{index + 1}]") for index, row in enumerate(rows)
    ]

    def check(joint: Any) -> JointResult:
        if isinstance(family, EndFamily):
            return check_typed(family, joint, loads, code)
        return family.check(joint, loads, code)

    result = check(joint)
    found = contradictions(tables, joint, result, graded)
    if found.as_named != tables:
        try:
            result = max(result, check(build_table(family.joint, found.as_named, graded)), key=_severity)
        except JointError as error:
            result = replace(result, withheld=_NOT_AS_NAMED.format(key=error.key, problem=error.problem))
    if bar:
        result = replace(result, withheld=verbatim(bar), warnings=(verbatim(bar), *result.warnings))
    return replace(
        result,
        assumptions=tuple(dict.fromkeys((*result.assumptions, *found.assumptions))),
        warnings=(
            *found.warnings,
            *[NO_CHOICES.format(code=result.basis)] * is_idle,
            *result.warnings,
        ),
    )


def _with_method(tables: dict[str, Any], family: Family | EndFamily, code: Code) -> tuple[Code, Code, bool]:
    """The code to check by, the code that named grades follow, and whether a `[method]` in `tables` goes unused."""
    kind, is_typed = subtables(family.joint).get("method"), "method" in tables
    method: Any = build_table(kind or Method, tables["method"], code, "method") if is_typed else None
    if kind is None:
        tables.pop("method", None)
        return code, code, is_typed
    if not isinstance(family, EndFamily) or family.own_code:
        return code, code_of_grades(code, method), False
    code = code.under(method)
    if code.method:
        tables["method"] = parameters_of(code.method)
    return code, code, is_typed and not code.method


def _severity(result: JointResult) -> tuple[int, float, float]:
    rank = ("pass", "no-forces", "not-checked", "fail").index(result.status)
    return rank, round(result.utilisation or 0.0, 9), -math.prod(filter(None, result.capacity.values()))
