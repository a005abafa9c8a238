"""The name under which a sent file is kept: its own, as far as every system can hold it in one folder."""

import re
from collections.abc import Collection
from itertools import count
from unicodedata import normalize

# The path of an output must stay under the 260 characters of Windows.
_MOST_BYTES = 100
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)")


def plain_name(sent: str, fallback: str) -> str:
    last = re.split(r"[/\\]", normalize("NFC", sent))[-1]
    name = "".join(x if x.isprintable() and x not in '<>:"|?*' else "_" for x in last).strip(". ") or fallback
    suffix = found[0] if (found := re.search(r"(?i)(\.ifc)?\.[a-z0-9$]{1,8}$", name)) else ""
    stem = name.removesuffix(suffix).encode()[:_MOST_BYTES].decode(errors="ignore")
    name = (stem + suffix).rstrip(". ")
    # A leading dash would read as a flag in the command that repeats the run.
    return f"_{name}" if _RESERVED.match(name) or name.startswith("-") else name


def free_name(name: str, taken: Collection[str]) -> str:
    """Windows and macOS do not tell letter cases apart."""
    used = {other.casefold() for other in taken}
    names = (f"{number}-{name}" if number > 1 else name for number in count(1))
    return next(one for one in names if one.casefold() not in used)
