"""The Portuguese of the words that Typer writes itself, as its several versions spell them."""

import re

_NAMES = {
    "Arguments": "Argumentos",
    "Options": "Opções",
    "Commands": "Comandos",
    "OPTIONS": "OPÇÕES",
    "COMMAND": "COMANDO",
    "ARGS": "ARGUMENTOS",
    "ADDRESS": "ENDEREÇO",
    "CODE": "NORMA",
    "DIR": "PASTA",
    "FILE": "ARQUIVO",
    "HOST": "ENDEREÇO",
    "MODEL": "MODELO",
    "NEW": "NOVO",
    "OLD": "ANTIGO",
    "PORT": "PORTA",
    "SHAPE": "PERFIL",
    "INTEGER": "INTEIRO",
    "PATH": "CAMINHO",
    "RANGE": "NO INTERVALO",
    "TEXT": "TEXTO",
    "float": "número",
    "int": "inteiro",
    "list": "lista",
    "path": "caminho",
    "Path": "caminho",
    "range": "no intervalo",
    "str": "texto",
}
_HELP = {
    r"^Show this message and exit\.$": "Mostra esta ajuda e sai.",
    r"(?<=\[)default: ": "padrão: ",
    r"; default: ": "; padrão: ",
    r"(?<=\[)env var: ": "variável de ambiente: ",
    r"required(?=\]$)": "obrigatório",
}
# Each is a whole message, so that what the user typed is left as it is.
_ERRORS = {
    r"Missing command\.": "Falta o comando.",
    r"Missing argument (.*)\.": r"Falta o argumento \1.",
    r"Missing option (.*)\.": r"Falta a opção \1.",
    r"No such command (.*)\. Did you mean (.*)\?": r"O comando \1 não existe. Seria \2?",
    r"No such command (.*)\.": r"O comando \1 não existe.",
    r"No such option:? (.*?)\.? \(?(?:Possible options:|Did you mean(?: one of:)?) (.*?)\??\)?": (
        r"A opção \1 não existe. Seria \2?"
    ),
    r"No such option:? (.*?)\.?": r"A opção \1 não existe.",
    r"Got unexpected extra argument\S* \((.*)\)": r"Há argumentos a mais (\1). Ponha entre aspas os nomes com espaços.",
    r"Option (.*) requires an argument\.": r"A opção \1 exige um valor.",
    r"Option (.*) does not take a value\.": r"A opção \1 não aceita valor.",
}
_INVALID = re.compile(r"Invalid value for (.*?): (.*)", re.DOTALL)
_VALUES = {
    r"(?:Value error, )?(.*) is not one of (.*)\.": r"\1 não está entre \2.",
    r".* valid integer.*": "deve ser um número inteiro.",
    r".* valid (?:number|float).*": "deve ser um número.",
    r"Input should be less than or equal to (.*)": r"deve ser no máximo \1.",
    r"Input should be greater than or equal to (.*)": r"deve ser no mínimo \1.",
    r"(.*) is not in the range (.*)\.": r"\1 está fora do intervalo \2.",
    r"\w+ (.*) is not readable\.": r"não há permissão para ler \1.",
    r"\w+ (.*) is a file\.": r"\1 é um arquivo, e não uma pasta.",
    r"\w+ (.*) is a directory\.": r"\1 é uma pasta, e não um arquivo.",
}


def help_name(name: str) -> str:
    """A heading, or the placeholders of a usage line or an option. Flags stay as they are typed."""
    return re.sub(r"(?<![\w-])\w+", lambda word: _NAMES.get(word[0], word[0]), name)


def help_column(words: str) -> str:
    for english, portuguese in _HELP.items():
        words = re.sub(english, portuguese, words)
    return words


def usage_error(message: str) -> str:
    if invalid := _INVALID.fullmatch(message):
        return f"Valor inválido para {invalid[1]}: {_translated(invalid[2], _VALUES)}"
    return _translated(message, _ERRORS)


def _translated(message: str, phrases: dict[str, str]) -> str:
    """A message that is not known stays in English, rather than be lost."""
    for english, portuguese in phrases.items():
        if found := re.fullmatch(english, message, re.DOTALL):
            return found.expand(portuguese)
    return message
