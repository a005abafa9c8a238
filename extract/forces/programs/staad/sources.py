"""Where the model is found: in the output's echo, in the input file beside the forces, or in pasted tables."""

import re

from .....engine.core.errors import InputError
from .....engine.core.text import Text
from ...files.cells import Book, open_book
from ...tables.columns import Body, distinct
from ..records import UncertainError
from .commands import read_commands
from .model import Model, is_abridged, read_model
from .output import ECHO
from .pasted import pasted_model

INPUT_SUFFIXES = (".std", ".STD", ".Std")

_FROM_INPUT = Text(
    "The members' joints and local axes, and the kinds of load case, were read from {file}. It must be the "
    "input that gave these forces.",
    "Os nós e os eixos locais das barras, e os tipos de caso de carga, foram lidos de {file}. Ele deve ser a "
    "entrada que gerou estes esforços.",
)
_UNREADABLE = Text("{file} could not be read.", "Não foi possível ler {file}.")
_NO_MEMBERS = Text("{file} has no MEMBER INCIDENCES.", "{file} não tem MEMBER INCIDENCES.")
_ANOTHER_MODEL = Text(
    "The model in {file} does not agree with the forces on member {member} and its joints.",
    "O modelo em {file} não concorda com os esforços quanto à barra {member} e seus nós.",
)


def number_in(name: str) -> int:
    """That of a member, a joint or a case such as "101 1.4D"; 0 if it has none."""
    return int(digits[0]) if (digits := re.match(r"\d{1,6}(?!\S)", name)) else 0


def is_output(book: Book) -> bool:
    return bool(book.encoding) and ECHO in book.names


def find_model(body: Body) -> Model:
    book, warnings = body.book, list[Text]()
    rows, numbers = book.sheet(ECHO) if is_output(book) else ([], [])
    echo = read_commands(book.path.name, zip(numbers, (row[0] for row in rows), strict=True))
    if is_abridged(echo) or not any(command.match(r"MEM\w* INC") for command in echo):
        try:
            if model := _beside(body):
                return model
        except UncertainError as error:
            warnings.append(error.warning)
    model = read_model(book.path.name, echo) if echo else pasted_model(body)
    try:
        _check(model, body, book.path.name)
    except UncertainError as error:
        # An echo is of the run that gave the forces, even where its geometry was misread.
        model = model if echo else Model()
        model.incidences, model.lines = {}, {}
        model.warnings.append(error.warning)
    model.warnings += [] if model.lines else warnings
    return model


def _beside(body: Body) -> Model | None:
    paths = (body.book.path.with_suffix(suffix) for suffix in INPUT_SUFFIXES)
    if not (path := next((path for path in paths if path.is_file() and path != body.book.path), None)):
        return None
    try:
        source = open_book(path, None, lambda row: False)
    except InputError:
        raise UncertainError(_UNREADABLE.format(file=path.name)) from None
    model = read_model(path.name, read_commands(path.name, enumerate(source.text.splitlines(), start=1)))
    if not model.incidences:
        # Nothing then shows that it is the same model.
        if not model.warnings:
            raise UncertainError(_NO_MEMBERS.format(file=path.name))
        return Model(warnings=model.warnings[:1])
    _check(model, body, path.name)
    model.warnings.insert(0, _FROM_INPUT.format(file=path.name))
    model.companions = ((path, source.sha256),)
    return model


def _check(model: Model, body: Body, file: str) -> None:
    """Every row of forces must be of a member of the model, at one of its joints."""
    if not model.incidences:
        return
    members, nodes = body.labels("member"), body.labels("node")
    for pair in distinct((members.codes * len(nodes.names) + nodes.codes).tolist())[0]:
        member, node = members.names[pair // len(nodes.names)], nodes.names[pair % len(nodes.names)]
        joints = model.incidences.get(number_in(member))
        if not joints or (node and number_in(node) not in joints):
            raise UncertainError(_ANOTHER_MODEL.format(file=file, member=member))
