"""Puts the routes together, and answers every refusal with one sentence."""

from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ..engine.codes import CODES
from ..engine.core.causes import own_fault, reader_said
from ..engine.core.errors import InputError
from ..engine.core.text import Text
from ..engine.version import VERSION
from .guard import Access, BodyRefused, Guard
from .routes import files, joints, page, runs, settings, trials
from .runs.queue import Queue
from .web import Problem, Refusal, answer

_DESCRIPTION = "Checks the steel connections of an IFC model. Units are mm, kN and MPa."
_NO_ROUTE = Text(
    "There is no {method} {path}. /openapi.json lists the routes.",
    "Não existe {method} {path}. /openapi.json lista as rotas.",
)
_UNREADABLE = Text("The request could not be read.", "Não foi possível ler o pedido.")
_INVALID = Text("{place}: is missing or not valid{cause}.", "{place}: falta ou não é válido{cause}.")


def create_app(queue: Queue, access: Access) -> FastAPI:
    refused: dict[int | str, Any] = {x: {"model": Problem, "description": "Refused"} for x in (422, "4XX")}
    # FastAPI's own manual pages would load their scripts from the network.
    app = FastAPI(
        title="cleatcheck",
        version=VERSION,
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        responses=refused,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.runs = queue
    for routes in (runs, files, joints, page, settings, trials):
        app.include_router(routes.router)

    @app.get("/api/service", tags=["service"])
    def get_service() -> dict[str, Any]:
        """The version, the codes and the limits."""
        return {
            "version": VERSION,
            "codes": [{"id": code.id, "title": code.title} for code in CODES.values()],
            "limits": {"upload_bytes": access.upload_bytes, "queue": queue.length},
        }

    for kind in (InputError, HTTPException, RequestValidationError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _refused)
    app.add_middleware(Guard, access=access)
    return app


def _refused(request: Request, error: Exception) -> Response:
    return answer(request, _refusal(request, error))


def _refusal(request: Request, error: Exception) -> Refusal:
    match error:
        case Refusal():
            return error
        case InputError():
            return Refusal(422, error.text)
        case BodyRefused():
            return error.refusal
        case HTTPException(status_code=404 | 405):
            text = _NO_ROUTE.format(method=request.method, path=request.scope["path"][:200])
            return Refusal(error.status_code, text, error.headers)
        case HTTPException() | ClientDisconnect():
            return Refusal(400, _UNREADABLE)
        case RequestValidationError():
            first = error.errors()[0]
            place = ".".join(map(str, first["loc"]))
            return Refusal(422, _INVALID.format(place=place, cause=reader_said(first["msg"])))
    return Refusal(500, own_fault(error))
