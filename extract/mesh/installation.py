"""What the user is told of a library that does not load."""

from ...engine.core.text import Text

_NOT_LOADED = Text(
    "{library} could not be loaded ({cause}). This is a fault of the installation, not of your files:"
    " install cleatcheck again, with pip's --force-reinstall.",
    "Não foi possível carregar {library} ({cause}). O defeito é da instalação, não dos seus arquivos:"
    " instale o cleatcheck de novo, com a opção --force-reinstall do pip.",
)


def not_loaded(library: Text | str, cause: Text | str) -> Text:
    return _NOT_LOADED.format(library=library, cause=cause)
