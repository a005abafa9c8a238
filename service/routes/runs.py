"""Start a run, follow it, and remove it."""

from contextlib import closing
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ...engine.core.text import Text
from ...export.folder.staging import cause_of
from ...export.terminal.shell import command_line
from ..runs.form import Form
from ..runs.orders import FILE_FIELDS, REPEATED, TEXT_FIELDS, order_of
from ..runs.queue import Queue
from ..runs.record import Order, State
from ..runs.store import Run
from ..web import KnownRun, Refusal, Runs, language_of, refuse_other_queries

router = APIRouter(prefix="/api/runs", tags=["runs"])

_NOT_KEPT = Text("The files could not be kept: {cause}.", "Não foi possível guardar os arquivos: {cause}.")
_FIELDS = {
    "model": "The .ifc or .ifczip file. Needed unless `base` or `example` is given.",
    "forces": "The force table.",
    "settings": "The settings file (TOML).",
    "attachments": "Files that the others refer to: a mapping file, or STAAD's input file.",
    "code": "By default, that of the settings, or else nbr8800-2008.",
    "lang": "Of the files and of this run's messages.",
    "units": "Of the report and the drawings.",
    "task": "`review` only reads and matches, for the page, and writes no files.",
    "example": "Take the sample's model and forces.",
    "base": "An earlier run's id. What is not sent is taken from it, and its model is not measured again.",
    "without": "What not to take from `base` or the example.",
}
RunLanguage = Annotated[str | None, Query(description="Of the stage and the cause. By default, the run's.")]


class Accepted(BaseModel):
    id: str


class Status(Order, frozen=True):
    id: str
    state: State
    created: str
    position: int | None = Field(description="In the queue, from 1, while it is `queued`.")
    stage: str | None = Field(description="What it is doing, while it is `running`.")
    cause: str | None = Field(description="Why it was `refused`, or `failed`.")
    interrupted: bool = Field(description="It failed because the server stopped.")
    counts: dict[str, int] | None = Field(description="The model's beam ends, by status.")
    files: tuple[str, ...] = Field(description="The names to ask for, once it is `done`.")
    views: tuple[str, ...] = Field(description="What is ready for the page.")
    command: str = Field(description="The command that gives the same results.")


def _form_schema() -> dict[str, Any]:
    def schema(name: str) -> dict[str, Any]:
        values = TEXT_FIELDS.get(name)
        kind = {"format": "binary"} if name in FILE_FIELDS else {"enum": values} if values else {}
        one = {"type": "string", **kind}
        return {
            "description": _FIELDS[name],
            **({"type": "array", "items": one} if name in REPEATED else one),
        }

    fields = {name: schema(name) for name in (*FILE_FIELDS, *TEXT_FIELDS)}
    form = {"schema": {"type": "object", "properties": fields, "additionalProperties": False}}
    return {"requestBody": {"required": True, "content": {"multipart/form-data": form}}}


@router.post("", status_code=202, openapi_extra=_form_schema())
async def start_run(request: Request, response: Response, runs: Runs) -> Accepted:
    """Queue the check of a model. Ask for the run's state until it is neither `queued` nor `running`."""
    refuse_other_queries(request)
    content_type = request.headers.get("content-type", "")
    try:
        with runs.place(), runs.store.draft() as draft:
            with closing(Form(content_type, draft.inputs, FILE_FIELDS, TEXT_FIELDS)) as form:
                async for chunk in request.stream():
                    await run_in_threadpool(form.write, chunk)
                form.finish()
            run = await run_in_threadpool(lambda: runs.store.add(draft, order_of(form, draft, runs.store)))
            await run_in_threadpool(runs.submit, run)
    except OSError as error:
        raise Refusal(507, _NOT_KEPT.format(cause=cause_of(error))) from error
    response.headers["Location"] = f"{router.prefix}/{run.id}"
    return Accepted(id=run.id)


@router.get("")
def list_runs(runs: Runs, lang: RunLanguage = None) -> list[Status]:
    """The newest first."""
    return [_status(run, runs, lang) for run in reversed(runs.store.oldest_first())]


@router.get("/{run_id}")
def get_run(run: KnownRun, runs: Runs, lang: RunLanguage = None) -> Status:
    """Its state, with the stage, the counts or the cause."""
    return _status(run, runs, lang)


@router.delete("/{run_id}", status_code=204)
def delete_run(run: KnownRun, runs: Runs) -> None:
    """Stop it, and remove its files."""
    runs.delete(run)


def _status(run: Run, runs: Queue, lang: str | None) -> Status:
    record = run.record
    language = language_of(lang or record.lang)
    stage, cause = (text and text.to(language) for text in (record.stage, record.cause))
    told = {"stage": stage, "cause": cause, "code": record.checked_by or record.code}
    told |= {"id": run.id, "position": runs.position(run), "command": _command(record)}
    return Status.model_validate(dict(record) | told)


def _command(order: Order) -> str:
    options = {
        "--forces": order.inputs.forces,
        "--config": order.inputs.settings,
        "--code": order.code,
        "--lang": order.lang if order.lang != "en" else None,
        "--units": order.units if order.units != "si" else None,
    }
    words = ["cleatcheck", "check", order.inputs.model]
    words += (word for flag, value in options.items() if value for word in (flag, value))
    return command_line(words)
