"""Keeps with a run what its trials need, so that they outlive the worker and the server."""

import pickle
import threading
from functools import lru_cache
from pathlib import Path

from ...engine.core.text import Text
from ...engine.version import VERSION
from ...pipeline.assessment import Assessment
from ...pipeline.trials.subjects import Subjects, subjects_of
from ..refusal import Refusal
from ..runs.store import write_whole

_NAME = "trials.pickle"
_NOT_READY = Text(
    "This run has no checked joints to try.", "Esta execução não tem ligações verificadas para testar."
)
_OUTDATED = Text(
    "This run was made by another version of cleatcheck, or its files are damaged. Check the model again.",
    "Esta execução é de outra versão do cleatcheck, ou seus arquivos estão danificados. Verifique o modelo de novo.",
)
# The requests of one panel come together, and must not each read a large run.
_READING = threading.Lock()


def store_trials(assessment: Assessment, folder: Path) -> None:
    subjects = pickle.dumps(subjects_of(assessment), pickle.HIGHEST_PROTOCOL)
    write_whole(folder / _NAME, pickle.dumps(VERSION) + subjects)


def stored_trials(folder: Path) -> Subjects:
    """Only a worker writes into a run's views, so the file is trusted."""
    with _READING:
        return _read(folder / _NAME)


@lru_cache(maxsize=2)
def _read(path: Path) -> Subjects:
    try:
        with path.open("rb") as file:
            subjects = pickle.load(file) if pickle.load(file) == VERSION else None
    except FileNotFoundError as error:
        raise Refusal(409, _NOT_READY) from error
    except (pickle.UnpicklingError, EOFError, AttributeError, ImportError, TypeError, ValueError) as error:
        raise Refusal(409, _OUTDATED) from error
    if not isinstance(subjects, Subjects):
        raise Refusal(409, _OUTDATED)
    return subjects
