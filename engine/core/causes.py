"""What went wrong, where it is not the fault of a file, in both languages."""

import errno

from .text import Text

NO_MEMORY = Text(
    "there is not enough memory. Close other programs, or export the steel alone.",
    "não há memória suficiente. Feche outros programas ou exporte só a estrutura de aço.",
)
_FAULT = Text(
    "{cause}\nThis is a fault of cleatcheck. Set CLEATCHECK_DEBUG=1 to see where it happened.",
    "{cause}\nEsta é uma falha do cleatcheck. Defina CLEATCHECK_DEBUG=1 para ver onde ela ocorreu.",
)
_PORTUGUESE = {
    "ENOENT": "arquivo ou pasta inexistente",
    "EACCES": "permissão negada",
    "EPERM": "operação não permitida",
    "EISDIR": "é uma pasta",
    "ENOTDIR": "parte do caminho não é uma pasta",
    "EEXIST": "o arquivo já existe",
    "ENOTEMPTY": "a pasta não está vazia",
    "ENAMETOOLONG": "nome longo demais",
    "EINVAL": "nome ou argumento inválido",
    "ELOOP": "links simbólicos em círculo",
    "ENOSPC": "não há espaço no disco",
    "EDQUOT": "cota de disco excedida",
    "EFBIG": "arquivo grande demais",
    "EROFS": "o disco é somente de leitura",
    "EIO": "erro de leitura ou gravação",
    "EBUSY": "está em uso",
    "ETXTBSY": "está em uso",
    "EXDEV": "fica em outro disco",
    "EMFILE": "há arquivos abertos demais",
    "ENFILE": "há arquivos abertos demais",
    "ENOMEM": "falta memória",
    "EAGAIN": "recurso indisponível no momento",
    "EPIPE": "a saída foi fechada",
    "EBADF": "a saída ou o arquivo está fechado",
    "ENXIO": "dispositivo inexistente",
    "ENODEV": "dispositivo inexistente",
    "ETIMEDOUT": "o tempo de espera se esgotou",
    "EADDRINUSE": "o endereço já está em uso",
    "EADDRNOTAVAIL": "o endereço não é deste computador",
}


def system_cause(error: OSError) -> Text:
    """A rare cause keeps the system's own words, by which it can be looked up."""
    said = error.strerror or str(error)
    name = errno.errorcode.get(error.errno or 0, "").removeprefix("WSA")
    return Text(said, _PORTUGUESE.get(name, f"erro do sistema: {said}"))


def own_fault(error: Exception) -> Text:
    return _FAULT.format(cause=f"{type(error).__name__}: {error}")


def reader_said(words: object) -> Text:
    """A file library's own words, in brackets. It has no Portuguese, and the sentence must do without them."""
    return Text(f" ({words})", "")
