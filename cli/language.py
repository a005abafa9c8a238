"""Lets `--lang` stand anywhere, and makes Typer's help and usage errors follow it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import typer
from typer.core import TyperGroup

from ..engine.core.text import Language
from .help import PORTUGUESE
from .phrases import help_column, help_name, usage_error

# Typer does not export it, and takes it from Click or from its own copy, by version.
_UsageError: Any = typer.BadParameter.__base__


def language_in(arguments: Sequence[str]) -> Language:
    """Known before the arguments are parsed, since they may be at fault. The last `--lang` counts."""
    options = arguments[: arguments.index("--")] if "--" in arguments else arguments
    asked = re.findall(r"\0--lang[=\0]([^\0]*)", "\0" + "\0".join(options))
    return "pt" if asked and asked[-1].lower().startswith("pt") else "en"


class Commands(TyperGroup):
    """Typer builds one anew for each run, so it may be translated in place."""

    _is_portuguese = False

    def make_context(self, info_name: str | None, args: list[str], parent: Any = None, **extra: Any) -> Any:
        self._is_portuguese = language_in(args) == "pt"
        if self._is_portuguese:
            for command in (self, *self.commands.values()):
                _translate(command)
        with self._usage_errors():
            return super().make_context(info_name, args, parent, **extra)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        name, command, rest = super().resolve_command(ctx, args)
        # A `--lang` before the command is handed on to it.
        return name, command, ["--lang", "pt", *rest] if self._is_portuguese else rest

    def invoke(self, ctx: Any) -> Any:
        with self._usage_errors():
            return super().invoke(ctx)

    @contextmanager
    def _usage_errors(self) -> Iterator[None]:
        try:
            yield
        except _UsageError as error:
            if not self._is_portuguese:
                raise
            if error.ctx:
                hint = f"Para ver a ajuda, use '{error.ctx.command_path} --help --lang pt'."
                typer.echo(f"{error.ctx.get_usage()}\n{hint}\n", err=True)
            typer.echo(f"Erro: {usage_error(error.format_message())}", err=True)
            raise typer.Exit(error.exit_code) from None


def _translate(command: Any) -> None:
    command.context_class = _PortugueseContext
    command.help = PORTUGUESE.get(command.help, command.help)
    # Whole, since the longer Portuguese would nearly always be cut.
    command.short_help = (command.help or "").partition("\n\n")[0]
    for parameter in command.params:
        parameter.help = PORTUGUESE.get(parameter.help, parameter.help)
        parameter.metavar = parameter.metavar and help_name(parameter.metavar)


class _PortugueseContext(typer.Context):
    def make_formatter(self) -> Any:
        return _PortugueseFormatter(super().make_formatter())


class _PortugueseFormatter:
    """Translates Typer's own words on their way in, before the lines are wrapped."""

    def __init__(self, formatter: Any) -> None:
        self._formatter = formatter

    def __getattr__(self, name: str) -> Any:
        return getattr(self._formatter, name)

    def write_usage(self, prog: str, args: str = "") -> None:
        self._formatter.write_usage(prog, help_name(args), "Uso: ")

    def section(self, name: str) -> Any:
        return self._formatter.section(help_name(name))

    def write_dl(self, rows: Sequence[tuple[str, str]]) -> None:
        self._formatter.write_dl([(help_name(name), help_column(words)) for name, words in rows])
