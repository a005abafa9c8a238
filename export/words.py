"""The names and colours that all outputs give to the same things."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..engine.core.text import Text

if TYPE_CHECKING:
    from ..engine.checking.family import EndFamily

STATUS = {
    "pass": Text("Pass", "Atende"),
    "fail": Text("Fail", "Não atende"),
    "no-forces": Text("No forces", "Sem esforços"),
    "not-checked": Text("Not checked", "Não verificada"),
}
STATUS_COLOUR = {"pass": "#1a7f37", "fail": "#cf222e", "no-forces": "#0969da", "not-checked": "#9a6700"}
# What else is seen at a beam's end than a family's joint.
_SEEN = {
    "single-angle": Text("Single angle", "Cantoneira simples"),
    "shear-plate": Text("Shear plate", "Chapa simples"),
    "end-plate": Text("End plate", "Chapa de topo"),
    "bare": Text("No connection modelled", "Sem ligação modelada"),
    "unknown": Text("Unknown", "Não identificada"),
}
END = {"start": Text("start", "início"), "end": Text("end", "fim")}
CAPACITY = {
    "shear": Text("Shear", "Força cortante"),
    "uplift": Text("Uplift", "Cortante ascendente"),
    "tension": Text("Tension", "Tração"),
    "compression": Text("Compression", "Compressão"),
}


def type_names(families: "Mapping[str, EndFamily]") -> dict[str, Text]:
    """Of every `type` that the ledger may hold, the families first."""
    return {name: family.words.name for name, family in families.items()} | _SEEN
