"""A trial as a joint file, which `calc` checks as the trial was checked, or else does not pass."""

from collections.abc import Iterator
from math import isnan
from typing import Any

import tomlkit

from ..engine.checking.results import LoadedJoint
from ..engine.codes import Code
from ..engine.core.result import parameters_of
from ..engine.core.text import Text
from ..engine.steel.parts import opposite_of
from ..pipeline.joints import UNCHECKED_KEY
from ..pipeline.trials.check import Trial
from .style import Style

_HEAD = Text(
    "{title}. mm, kN and MPa.\nCheck it with: cleatcheck calc FILE.toml",
    "{title}. mm, kN e MPa.\nVerifique com: cleatcheck calc ARQUIVO.toml",
)
_BARRED = Text(
    "The joint cannot pass while the next line stands. Delete it once that is settled.",
    "A ligação não atende enquanto houver a linha a seguir. Apague-a quando isso estiver resolvido.",
)
_WARNING = Text("Warning: {text}", "Aviso: {text}")


def joint_file(trial: Trial, title: str, code: Code, style: Style) -> str:
    result, document = trial.result, tomlkit.document()
    remarks = style(_HEAD.format(title=_one_line(title))).splitlines()
    remarks += (_one_line(style(_WARNING.format(text=text))) for text in result.warnings)
    for line in remarks:
        document.add(tomlkit.comment(line))
    document["code"], document["type"] = code.id, result.type
    if trial.bar:
        document.add(tomlkit.comment(style(_BARRED)))
        document[UNCHECKED_KEY] = style(trial.bar)
    document.update(parameters_of(result.joint))
    if trial.loaded and trial.loaded.loading:
        document["load"] = list(_loads(trial.loaded))
    return tomlkit.dumps(document)


def _one_line(words: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in words)


def _loads(end: LoadedJoint) -> Iterator[dict[str, Any]]:
    assert end.loading
    forces, keys = end.loading.forces, ["N", "V"]
    keys += ["M", "M_opposite"] if end.detail.family.resists_moment else []
    keys += ["N_opposite", "V_opposite"] if opposite_of(end.joint) else []
    for row, case in enumerate(end.loading.cases):
        load: dict[str, Any] = {"case": case}
        load |= {key: x for key in keys if not isnan(x := float(getattr(forces, key)[row]))}
        load |= {key: True for key in ("exceptional", "tying") if getattr(forces, key)[row]}
        yield load
        # Where the far beam's case has alternatives, its largest pull is a load of its own.
        if "N_opposite" in load and forces.T_opposite[row] > max(load["N_opposite"], 0.0):
            yield load | {"N_opposite": float(forces.T_opposite[row])}
