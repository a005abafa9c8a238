"""`cleatcheck example`"""

import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path, PurePath
from typing import Annotated

import typer

from ..engine.core.errors import InputError, located
from ..engine.core.text import Text
from .help import both, in_portuguese
from .options import Language, LanguageOption, Units, style_of

_IN_THE_WAY = Text(
    "{folder}: already holds {names}, with other content than the example's. Nothing was written. "
    "Give another folder, or move what is in the way",
    "{folder}: já contém {names}, com conteúdo diferente do exemplo. Nada foi gravado. "
    "Indique outra pasta ou mova o que está no caminho",
)
_PROTECTED = Text(
    "{path}: access is denied. Give a folder that you may write in",
    "{path}: acesso negado. Indique uma pasta em que você possa gravar",
)
_WRITTEN = Text(
    "The example is in {folder}: a model, its forces, settings and joint files.",
    "O exemplo está em {folder}: um modelo, seus esforços, configurações e arquivos de ligação.",
)
_CHECK = Text(
    "Check the model (some of its connections are meant to fail):",
    "Verifique o modelo (algumas ligações não atendem, de propósito):",
)
_CALC = Text("Check one joint, without a model:", "Verifique uma ligação, sem modelo:")
_SERVE = Text("Or work in the browser:", "Ou trabalhe no navegador:")


@in_portuguese("Grava um modelo, seus esforços, configurações e arquivos de ligação para experimentar.")
def example(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="DIR",
            help=both("Where to write. It is made if need be.", "Onde gravar. A pasta é criada, se preciso."),
        ),
    ],
    language: LanguageOption = Language.en,
) -> None:
    """Write a model, its forces, settings and joint files to try the program on."""
    from ..export.folder.staging import cause_of
    from ..export.terminal.screen import Screen
    from ..export.terminal.shell import command_line

    # The Windows shells leave `~` to the program.
    folder = Path(os.path.expanduser(folder))  # noqa: PTH111, since Path's own raises on an unknown user
    try:
        _write(folder, _missing(folder))
    except PermissionError as error:
        raise InputError(_PROTECTED.format(path=error.filename or folder)) from error
    except OSError as error:
        raise InputError(located(error.filename or folder, cause_of(error))) from error
    screen = Screen(style_of(language, Units.si))
    screen.line(_WRITTEN.format(folder=folder))
    for purpose, arguments in _next_steps(folder, language):
        screen.line()
        screen.line(purpose)
        screen.line("  ", command_line([*_program(), *arguments]))


def _missing(folder: Path) -> list[Path]:
    """The samples that `folder` lacks. Raises InputError if anything else has the name of one."""
    from ..samples import FOLDER

    samples = sorted(FOLDER.glob("[a-z]*.*"))
    present = [sample for sample in samples if os.path.lexists(folder / sample.name)]
    if others := [sample.name for sample in present if not _is_copy(folder / sample.name, sample)]:
        raise InputError(_IN_THE_WAY.format(folder=folder, names=", ".join(others)))
    return [sample for sample in samples if sample not in present]


def _is_copy(path: Path, sample: Path) -> bool:
    is_alike = path.is_file() and path.stat().st_size == sample.stat().st_size
    return is_alike and path.read_bytes() == sample.read_bytes()


def _write(folder: Path, samples: list[Path]) -> None:
    """All or none: a file left half written would pass for the user's own at the next try."""
    written = []
    folder.mkdir(parents=True, exist_ok=True)
    try:
        for sample in samples:
            with (folder / sample.name).open("xb") as file:
                written.append(folder / sample.name)
                file.write(sample.read_bytes())
    except BaseException:
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise


def _next_steps(folder: Path, language: Language) -> list[tuple[Text, list[str | PurePath]]]:
    if str(folder).startswith("-"):
        folder = folder.absolute()
    lang = [] if language is Language.en else ["--lang", language.value]
    check = ["check", folder / "building.ifc", "--forces", folder / "forces.csv", "--out", folder / "out"]
    return [
        (_CHECK, [*check, *lang]),
        (_CALC, ["calc", folder / "shear-plate.toml", *lang]),
        (_SERVE, ["serve", *lang]),
    ]


def _program() -> list[str | PurePath]:
    """How to start this installation again, also where its scripts are not on the PATH."""
    if Path(sys.argv[0]).stem == "cleatcheck" and shutil.which("cleatcheck"):
        return ["cleatcheck"]
    python, found = Path(sys.executable), shutil.which("python")
    return ["python" if found and Path(found) == python else python, "-m", "cleatcheck"]
