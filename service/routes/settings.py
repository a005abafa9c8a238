"""Turns the choices made on the page into the text of a settings file."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field

from ...engine.codes import find_code
from ...pipeline.settings import settings_of
from ...pipeline.tables import parse_toml
from ..choices.cases import Case, case_choices
from ..choices.merge import NAME, Choice, Value, merged

router = APIRouter()


class Setting(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    key: Annotated[list[str], Field(min_length=1, max_length=4)]
    value: Value | None


class Choices(BaseModel):
    model_config = ConfigDict(extra="forbid")

    # The settings file itself, never its path.
    text: Annotated[str, Field(max_length=1_000_000)] = ""
    code: str | None = None
    choices: Annotated[list[Setting], Field(max_length=10_000)] = []
    cases: Annotated[list[Case], Field(max_length=10_000)] = []


@router.post("/api/settings", include_in_schema=False)
def settings_text(asked: Choices) -> dict[str, str]:
    given = settings_of(parse_toml(asked.text, NAME), NAME)
    choices = case_choices(asked.cases, given.forces.cases)
    choices += (Choice(choice.key, choice.value) for choice in asked.choices)
    # So that the command needs no --code. The default stays unsaid, or it would end the suggestion of another.
    if asked.code and (code := find_code(asked.code).id) != find_code(given.code).id:
        choices.append(Choice(("code",), code))
    return {"text": merged(asked.text, choices)}
