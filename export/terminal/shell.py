"""Commands for the user to paste."""

import os
import re
import shlex
from collections.abc import Sequence
from pathlib import PurePath, PureWindowsPath


def command_line(words: Sequence[str | PurePath], *, windows: bool = os.name == "nt") -> str:
    """Quoted for a POSIX shell, or else for cmd and PowerShell alike."""
    if not windows:
        return shlex.join(map(str, words))
    program, *arguments = (w if re.fullmatch(r"[\w.:\\-]+", w) else f'"{w}"' for w in map(str, words))
    if program.startswith('"'):
        # PowerShell takes a line that opens with a quote for a string, and does not run it.
        drive = PureWindowsPath(words[0]).drive
        program = program.replace(f'"{drive}\\', f'{drive}\\"', 1)
    return " ".join([program, *arguments])
