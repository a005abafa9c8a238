"""Checks the connections of a steel building. The API is in `cleatcheck.pipeline` and `cleatcheck.export`."""

# The stages lie beside this folder in the source, and inside it once installed.
from .engine.version import VERSION as __version__  # pyright: ignore[reportMissingImports]

__all__ = ["__version__"]
