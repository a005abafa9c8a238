"""Turns a lack of memory in the native libraries into a MemoryError.

Left to themselves they fail to import, exit with 1, or try for ever to get their buffers.
"""

import sys

_MIB = 2**20
# The address space that each takes to load and to start its OpenBLAS, as measured on Linux, with a margin.
_NEEDS = {"numpy": 130 * _MIB, "scipy": 150 * _MIB}
# More than any one of the libraries maps.
_AMPLE = 256 * _MIB


class _RoomFirst:
    """An import hook that finds no module. It only asks for the room, while that can still fail cleanly."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name in _NEEDS:
            _ask_for(_NEEDS[name])
        if name == "scipy":
            import numpy as np

            # NumPy takes its buffer on first use, and by then the model may have filled the memory.
            np.linalg.inv(np.eye(2))


def guard_imports() -> None:
    sys.meta_path.insert(0, _RoomFirst())


def is_short_of_memory() -> bool:
    """A library that cannot be mapped says so in the system's language, or not at all, so this tries instead."""
    try:
        _ask_for(_AMPLE)
    except MemoryError:
        return True
    return False


def _ask_for(size: int) -> None:
    # The pages are never touched, so it takes no time.
    bytes(size)
