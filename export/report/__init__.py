"""HTML calculation records: of a checked model, and of typed joints."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .joints import write_joint_report
    from .model import write_report

__all__ = ["write_joint_report", "write_report"]


def __getattr__(name: str) -> Any:
    """The writers are loaded on first use, since the service asks only for the viewer's source."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".model" if name == "write_report" else ".joints", __name__), name)
