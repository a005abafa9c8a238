"""What the TOML parser and pydantic find wrong, which they say only in English."""

import json
import re
from typing import Any

from ..engine.core.text import Text

_TOML_PLACE = re.compile(r"\(at line (\d+), column (\d+)\)$")
# By a part of tomllib's message. The first that fits is taken.
_TOML_FAULTS = {
    "Invalid value": "valor inválido",
    "Invalid statement": "linha inválida",
    "Expected newline": "sobra texto depois do valor",
    "Expected '='": "falta o sinal = depois da chave",
    "Expected ']": "falta fechar o colchete do nome da tabela",
    "Cannot ": "chave ou tabela definida duas vezes",
    "Duplicate": "chave definida duas vezes",
    "key part": "nome de chave inválido",
    "Unclosed array": "lista sem o ] final, ou sem vírgula entre os itens",
    "Unclosed inline table": "tabela sem o } final, ou sem vírgula entre os itens",
    "Unescaped": "barra invertida em um texto; em caminhos, use /",
    "hex value": "barra invertida em um texto; em caminhos, use /",
    "Escaped character": "barra invertida em um texto; em caminhos, use /",
    "Unterminated": "faltam as aspas finais",
    "character '\\n'": "faltam as aspas finais",
    "Expected \"'": "faltam as aspas finais",
    "character": "caractere não permitido",
    "Invalid date": "data inválida",
    "codec": "a codificação do texto não foi reconhecida",
}
# By pydantic's type of error.
_EXPECTED = {
    "float_type": "deve ser um número",
    "finite_number": "deve ser um número finito",
    "int_type": "deve ser um número inteiro",
    "string_type": "deve ser um texto entre aspas",
    "path_type": "deve ser um caminho entre aspas",
    "bool_type": "deve ser true ou false",
    "tuple_type": "deve ser uma lista",
    "list_type": "deve ser uma lista",
    "dict_type": "deve ser uma tabela",
    "dataclass_type": "deve ser uma tabela",
    "literal_error": "deve ser {expected}",
    "too_long": "deve ter no máximo {max_length} itens",
    "too_short": "deve ter ao menos {min_length} itens",
}


def toml_fault(error: Exception) -> Text:
    said = str(error)
    fault = next((words for part, words in _TOML_FAULTS.items() if part in said), "erro de sintaxe")
    if place := _TOML_PLACE.search(said):
        return Text(said, f"{fault} (linha {place[1]}, coluna {place[2]})")
    return Text(said, f"{fault} (no fim do arquivo)" if said.endswith("end of document)") else fault)


def wrong_value(fault: Any) -> Text:
    """`fault` is one of a ValidationError's."""
    limits = {name: str(value).replace(" or ", " ou ") for name, value in fault.get("ctx", {}).items()}
    expected = Text(
        fault["msg"].replace("Input should", "must").replace("an object", "a table"),
        _EXPECTED.get(fault["type"], "deve ter um valor válido").format(**limits),
    )
    given = json.dumps(fault["input"], ensure_ascii=False)[:60]
    return Text("{expected}, not {given}", "{expected}, não {given}").format(expected=expected, given=given)
