"""What every route shares: the caller's language, the run in the path, and how a refusal is answered."""

from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from ..engine.core.text import Language
from .refusal import Refusal
from .runs.queue import Queue
from .runs.store import Run

__all__ = ["KnownRun", "Lang", "Problem", "Refusal", "Runs", "answer", "language_of"]


class Problem(BaseModel):
    """Why a request was refused."""

    detail: str


def answer(request: Request, refusal: Refusal) -> JSONResponse:
    sentence = refusal.text.to(_language(request, request.query_params.get("lang")))
    # What was sent may be quoted in it, and need not be valid Unicode.
    detail = sentence.encode(errors="replace").decode()
    return JSONResponse({"detail": detail}, refusal.status, refusal.headers)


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
