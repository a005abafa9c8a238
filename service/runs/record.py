"""What is known of a run. It is stored as run.json, so a later version may only add keys."""

from typing import Literal

from pydantic import BaseModel

from ...engine.core.text import Language, Text
from ...export.style import Units

State = Literal["queued", "running", "done", "refused", "failed"]
Task = Literal["check", "review"]


class Inputs(BaseModel, frozen=True):
    """The names of the files that were sent."""

    model: str
    forces: str | None = None
    settings: str | None = None
    attachments: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.model, self.forces, self.settings, *self.attachments)))


class Order(BaseModel, frozen=True):
    """What was asked for."""

    task: Task = "check"
    inputs: Inputs
    # None leaves it to the settings.
    code: str | None = None
    lang: Language = "en"
    units: Units = "si"
    base: str | None = None


class Record(Order, frozen=True):
    created: str
    state: State = "queued"
    stage: Text | None = None
    cause: Text | None = None
    interrupted: bool = False
    checked_by: str | None = None
    counts: dict[str, int] | None = None
    views: tuple[str, ...] = ()
    files: tuple[str, ...] = ()
