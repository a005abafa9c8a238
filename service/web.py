"""What every route shares: the caller's language, the run in the path, and how a refusal is answered."""

from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from ..engine.core.text import Language, Text
from .refusal import Refusal
from .runs.queue import Queue
from .runs.store import Run

__all__ = ["KnownRun", "Lang", "Problem", "Refusal", "Runs", "answer", "language_of", "refuse_other_queries"]

_NOT_IN_ADDRESS = Text(
    "`{name}` is not read from the address here. This route takes only: {known}. The rest goes in the body.",
    "`{name}` não é lido do endereço aqui. Esta rota só aceita: {known}. O resto vai no corpo do pedido.",
)


class Problem(BaseModel):
    """Why a request was refused."""

    detail: str


def answer(request: Request, refusal: Refusal) -> JSONResponse:
    sentence = refusal.text.to(_language(request, request.query_params.get("lang")))
    # What was sent may be quoted in it, and need not be valid Unicode.
    detail = sentence.encode(errors="replace").decode()
    return JSONResponse({"detail": detail}, refusal.status, refusal.headers)


def refuse_other_queries(request: Request, *known: str) -> None:
    """Left unread, one that was meant to choose the code would give a pass under another."""
    for name in set(request.query_params) - {"lang", *known}:
        raise Refusal(422, _NOT_IN_ADDRESS.format(name=name[:60], known=", ".join(("lang", *known))))


def _language(
    request: Request, lang: Annotated[str | None, Query(description="`en` or `pt`.")] = None
) -> Language:
    return language_of(lang or request.headers.get("accept-language", ""))


def language_of(tag: str) -> Language:
    return "pt" if tag.lower().startswith("pt") else "en"


def _runs(request: Request) -> Queue:
    return request.app.state.runs


Lang = Annotated[Language, Depends(_language)]
Runs = Annotated[Queue, Depends(_runs)]


def _known_run(run_id: str, runs: Runs) -> Run:
    return runs.store.get(run_id)


KnownRun = Annotated[Run, Depends(_known_run)]
