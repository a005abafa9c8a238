"""From a received form to an order: its own files, then those of the example or of an earlier run."""

import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, get_args

from ... import samples
from ...engine.codes import CODES
from ...engine.core.errors import InputError
from ...engine.core.text import Language, Text
from ...export.style import Units
from ...pipeline.settings import load_settings
from ..refusal import Refusal
from .form import Form
from .names import free_name
from .record import Inputs, Order, Task
from .store import RunFolder, Store, share

# With the name of a file that was sent without a usable one.
FILE_FIELDS = {
    "model": "model.ifc",
    "forces": "forces.csv",
    "settings": "settings.toml",
    "attachments": "attachment",
}
# With the values that each takes; any, if none is listed.
TEXT_FIELDS: dict[str, tuple[str, ...]] = {
    "code": tuple(CODES),
    "lang": get_args(Language),
    "units": get_args(Units),
    "task": get_args(Task),
    "example": ("true", "false"),
    "base": (),
    "without": ("forces", "settings", "attachments", "code"),
}
REPEATED = ("attachments", "without")
_EXAMPLE = {"model": ["building.ifc"], "forces": ["forces.csv"]}

_TWICE = Text("`{name}` was sent twice. A run takes one.", "`{name}` foi enviado duas vezes. Envie só um.")
_NOT_ONE_OF = Text(
    '`{name}` cannot be "{value}". Use one of: {known}.',
    '`{name}` não pode ser "{value}". Use um destes: {known}.',
)
_NO_MODEL = Text(
    "No model was sent. Put the IFC file in the field `model`.",
    "Nenhum modelo foi enviado. Ponha o arquivo IFC no campo `model`.",
)
_BASE_GONE = Text(
    "The files of the run in `base` are gone. Send them again.",
    "Os arquivos da execução em `base` não existem mais. Envie-os de novo.",
)
_TWO_MODELS = Text(
    "The example has its own model. Send `example` without `model` or `base`.",
    "O exemplo tem seu próprio modelo. Envie `example` sem `model` nem `base`.",
)


def order_of(form: Form, draft: RunFolder, store: Store) -> Order:
    """Also puts the files that the form only refers to into `draft`."""
    for name, values in (*form.files.items(), *form.texts.items()):
        if len(values) > 1 and name not in REPEATED:
            raise InputError(_TWICE.format(name=name))
    fields = {name: [_chosen(name, value) for value in values] for name, values in form.texts.items()}
    without = fields.pop("without", [])
    asked: dict[str, Any] = {name: values[0] for name, values in fields.items()}
    files = {role: list(form.files.get(role, ())) for role in FILE_FIELDS}

    def borrow(offered: dict[str, Any], folder: Path, copy: Callable[[Path, Path], object]) -> None:
        for role, names in offered.items():
            for name in _wanted(role, names, files[role]) if role not in without else ():
                kept = free_name(name, [one for names in files.values() for one in names])
                copy(folder / name, draft.inputs / kept)
                files[role].append(kept)

    if asked.pop("example", "") == "true":
        if files["model"] or "base" in asked:
            raise InputError(_TWO_MODELS)
        borrow(_EXAMPLE, samples.FOLDER, shutil.copyfile)
    if "base" in asked:
        base = store.get(asked["base"])
        earlier = base.record
        offered = {role: x if isinstance(x, tuple) else [x] for role, x in earlier.inputs if x}
        try:
            borrow(offered, base.inputs, share)
        except FileNotFoundError as error:
            raise Refusal(404, _BASE_GONE) from error
        with suppress(FileNotFoundError):
            share(base.measured, draft.measured)
        is_replaced = any(_names_a_code(draft.inputs / name) for name in form.files.get("settings", ()))
        code = None if is_replaced or "code" in without else earlier.code
        asked = {"code": code, "lang": earlier.lang, "units": earlier.units} | asked
    if not files["model"]:
        raise InputError(_NO_MODEL)
    attachments = tuple(files.pop("attachments"))
    single = {role: names[0] for role, names in files.items() if names}
    return Order(inputs=Inputs(**single, attachments=attachments), **asked)


def _names_a_code(settings: Path) -> bool:
    # The run itself refuses a bad file.
    with suppress(InputError):
        return load_settings(settings).code is not None
    return False


def _wanted(role: str, offered: Sequence[str], sent: Sequence[str]) -> list[str]:
    """A sent file replaces the one of its role; an attachment, the one of its name."""
    if role in REPEATED:
        return [name for name in offered if name.casefold() not in map(str.casefold, sent)]
    return [] if sent else list(offered)


def _chosen(name: str, value: str) -> str:
    known = TEXT_FIELDS[name]
    # A program may pass on its own locale, such as pt-BR.
    word = value.lower().split("-")[0] if name == "lang" else value.lower()
    if known and word not in known:
        raise InputError(_NOT_ONE_OF.format(name=name, value=value, known=", ".join(known)))
    return word
