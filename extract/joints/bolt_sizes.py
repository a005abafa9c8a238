"""The nominal diameter of a bolt, from its shank or from its hole."""

from ...engine.core.text import Text
from .finding import Finding

_METRIC = (6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 24.0, 27.0, 30.0, 33.0, 36.0)
_STANDARD_BOLTS = sorted([*_METRIC, *(25.4 * eighths / 8 for eighths in range(3, 13))])
_DIAMETERS_DIFFER = Text(
    "A bolt is drawn {drawn:.4g} mm thick but stated as {stated:.4g} mm; {taken:.4g} mm is used.",
    "Um parafuso foi desenhado com {drawn:.4g} mm, mas declarado com {stated:.4g} mm; adotado {taken:.4g} mm.",
)


def nominal_diameter(drawn: float, stated: float, finding: Finding) -> float:
    if not stated:
        return next((bolt for bolt in _STANDARD_BOLTS if abs(bolt - drawn) < 0.03), drawn)
    # A shank may be drawn as a polygon inside or around its circle, or as wide as its hole.
    if 0.97 * stated <= drawn <= stated + 3.3:
        return stated
    taken = min(drawn, stated) if stated > drawn / 2 else drawn
    finding.warnings.append(_DIAMETERS_DIFFER.format(drawn=drawn, stated=stated, taken=taken))
    return taken


def bolt_for(hole: float) -> float:
    """The bolt that a standard hole is made for; in doubt, the smaller."""

    def is_standard(bolt: float) -> bool:
        clearances = (1.5, 1.5875, 2.0) if bolt < 26 else (1.5, 1.5875, 3.0, 3.175)
        return any(abs(hole - bolt - clearance) < 0.06 for clearance in clearances)

    fitting = [bolt for bolt in _STANDARD_BOLTS if hole - bolt > (0.95 if bolt < 12.5 else 1.4)]
    return next(filter(is_standard, fitting), max(fitting, default=hole - 1))
