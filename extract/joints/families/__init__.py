"""The recognisers. Each is a module or a folder here that is named as its family is, and exports `recognise`."""

import pkgutil
from collections.abc import Callable
from importlib import import_module

from ..finding import Finding
from ..surroundings import Scene

# None for an end that is not of its kind. A finding that names its family and has no reasons is checked.
Recogniser = Callable[[Scene], Finding | None]


def recognisers() -> dict[str, Recogniser]:
    """By their family's id."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return {name.replace("_", "-"): import_module(f"{__name__}.{name}").recognise for name in names}
