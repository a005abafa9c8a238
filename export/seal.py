"""The checksum that a page or a drawing carries in its own text, so that a later run can tell if it was edited."""

import hashlib
import re

_LABEL = "cleatcheck sha256 "
# A writer puts this where its format has room for a remark.
BLANK_SEAL = _LABEL + "0" * 64
_SEAL = re.compile(f"{_LABEL}[0-9a-f]{{64}}".encode())


def sealed(content: bytes) -> bytes:
    """With the checksum filled in. It is taken with the seal blank, so sealing twice changes nothing."""
    digest = hashlib.sha256(_SEAL.sub(BLANK_SEAL.encode(), content, count=1)).hexdigest()
    return _SEAL.sub(f"{_LABEL}{digest}".encode(), content, count=1)


def has_seal(content: bytes) -> bool:
    return bool(_SEAL.search(content))
