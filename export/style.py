"""The language and the units that an output is written in."""

from dataclasses import dataclass
from typing import Literal

from ..engine.core.errors import InputError
from ..engine.core.text import Language, Text, format_number

Units = Literal["si", "us"]

_INCH, _FOOT, _KIP = 25.4, 304.8, 4448.2216152605
# For each unit of the engine: the unit that is shown, and how many of the first make one.
_SI = {"N": ("kN", 1e3), "N·mm": ("kN·m", 1e6), "N·mm/rad": ("kN·m/rad", 1e6)}
_US = {
    "mm": ("in", _INCH),
    "mm²": ("in²", _INCH**2),
    "mm³": ("in³", _INCH**3),
    "mm⁴": ("in⁴", _INCH**4),
    "N": ("kip", _KIP),
    "kN": ("kip", _KIP / 1e3),
    "N/mm": ("kip/in", _KIP / _INCH),
    "N·mm": ("kip·in", _KIP * _INCH),
    "kN·m": ("kip·ft", _KIP * _FOOT / 1e6),
    "N·mm/mm": ("kip·in/in", _KIP),
    "N·mm/rad": ("kip·in/rad", _KIP * _INCH),
    "kN·m/rad": ("kip·ft/rad", _KIP * _FOOT / 1e6),
    "MPa": ("ksi", _KIP / _INCH**2),
}

_UNKNOWN = Text(
    '{style}: the language must be "en" or "pt", and the units "si" or "us".',
    '{style}: o idioma deve ser "en" ou "pt", e as unidades, "si" ou "us".',
)


@dataclass(frozen=True, slots=True)
class Style:
    """JSON, CSV values and IFC properties keep their units whatever `units` says."""

    language: Language = "en"
    units: Units = "si"

    def __post_init__(self) -> None:
        if self.language not in ("en", "pt") or self.units not in ("si", "us"):
            raise InputError(_UNKNOWN.format(style=self))

    def __call__(self, text: Text) -> str:
        return text.to(self.language)

    def unit(self, unit: str) -> tuple[str, float]:
        """The unit to show for one of the engine's, and what to divide its values by."""
        return (_US if self.units == "us" else _SI).get(unit, (unit, 1.0))

    def formula_unit(self, unit: str) -> tuple[str, float]:
        """As `unit`, for numbers put into a formula: N, mm and MPa, or kip, in and ksi, which are coherent."""
        return self.unit(unit) if self.units == "us" else (unit, 1.0)

    def number(self, value: float, spec: str = "") -> str:
        """Without `spec`, four significant digits and no exponent."""
        if not spec:
            spec = ".0f" if abs(value) >= 1000 else ".4g" if abs(value) >= 1e-3 else ".4f"
        return format_number(value + 0.0, spec, self.language) if value or spec != ".4f" else "0"

    def quantity(self, value: float, unit: str, spec: str = "") -> str:
        shown, divisor = self.unit(unit)
        return f"{self.number(value / divisor, spec)} {shown}".rstrip()

    def utilisation(self, value: float | None) -> str:
        """Two decimals, but a failure is never rounded down to 1.00."""
        if value is None:
            return "–"
        return self.number(max(value, 1.01) if value > 1 + 1e-9 else value, ".2f")
