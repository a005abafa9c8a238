"""Named columns of whole numbers as deflated text, which scene-data.js reads back."""

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...extract.scenery.scenery import Integers


def packed(columns: Mapping[str, Integers], **words: Any) -> str:
    """A line of JSON with `words` and the columns' lengths, and then the columns."""
    head = json.dumps(
        {**words, "lengths": {name: x.size for name, x in columns.items()}}, separators=(",", ":")
    )
    deflater = zlib.compressobj(5)
    # Each in blocks of its own, since their numbers are of different kinds.
    pieces = [f"{head}\n".encode(), *map(_varints, columns.values())]
    blocks = [deflater.compress(piece) + deflater.flush(zlib.Z_SYNC_FLUSH) for piece in pieces]
    return base64.b64encode(b"".join([*blocks, deflater.flush()])).decode()


def steps(values: Integers) -> Integers:
    """Each row less the one before, column after column: neighbours are alike, so these are small and repeat."""
    return np.diff(values.astype(np.int64), axis=0, prepend=0).T


def _varints(values: Integers) -> bytes:
    """Signs go to the lowest bit; then seven bits to a byte, the highest of which says that more follow."""
    signed = values.astype(np.int64).ravel()
    rest = (signed << 1) ^ (signed >> 63)
    sizes = np.searchsorted(128 ** np.arange(1, 9, dtype=np.int64), rest, "right") + 1
    places, stream = np.cumsum(sizes) - sizes, np.empty(sizes.sum(), np.uint8)
    while len(rest):
        has_more = rest > 127
        stream[places] = rest & 127 | has_more << 7
        rest, places = rest[has_more] >> 7, places[has_more] + 1
    return stream.tobytes()
