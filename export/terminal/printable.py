"""Makes users' text safe to print. It needs no library, so it also serves when one has failed to load."""

import re

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def printable(words: str) -> str:
    """Without the control characters that could drive a terminal."""
    return _CONTROL.sub(" ", words)
