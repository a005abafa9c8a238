"""Force tables, and the matching of their rows to beam ends."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .settings import ForceSettings, wanted_properties

if TYPE_CHECKING:
    from .matching.match import match_loads
    from .read import read_forces
    from .table import ForceTable

__all__ = ["ForceSettings", "ForceTable", "match_loads", "read_forces", "wanted_properties"]

# Imported on first use, so that loading the settings stays quick.
_MODULES = {"ForceTable": ".table", "match_loads": ".matching.match", "read_forces": ".read"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name], __name__), name)
