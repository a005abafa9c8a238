"""The bolts through the beam's web, where V acts beside them or N off their centre."""

from ...core.terms import Term, constant, minimum, named
from ...core.text import Text
from ..situation import Situation
from .centre import BOLT_AT_REST

_COUNT = Text(
    "bolts that count, by the instantaneous centre", "parafusos efetivos, pelo centro instantâneo de rotação"
)
_RAISED = Text("resultant, raised for the eccentricity", "resultante, majorada pela excentricidade")


def force(s: Situation) -> Term:
    """The load through the group's centre that is as severe as the real one."""
    if not (s.form.web_eccentric or s.form.web_offset):
        return s.R
    count = s.by_centre("C", "", _COUNT, s.web_group, s.N, s.V)
    if not s.form.web_eccentric:
        # V alone must give what it gives on bolts that are not offset.
        count = minimum(s.bolts.n, count / constant(f"{BOLT_AT_REST:.4f}", BOLT_AT_REST))
    return named("R,e", s.R * s.bolts.n / count, "N", _RAISED)
