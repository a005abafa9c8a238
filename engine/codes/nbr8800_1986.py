"""ABNT NBR 8800:1986, as far as the hollow-section joints rest on it. It is withdrawn, so --code lacks it."""

from ..core.terms import Term, given
from ..core.text import Text

ID = "nbr8800-1986"
TITLE = "NBR 8800:1986"
# The clause of a check by statics that takes only its resistance factor from this code.
FACTORS_ONLY = f"φ: {TITLE}"
ELASTIC_MODULUS = 205_000.0
SMALLEST_BOLT = 12.0

_YIELDING = given("φy", 0.90, "", Text("resistance factor for yield", "coeficiente para escoamento"))
_RUPTURE = given("φu", 0.75, "", Text("resistance factor for rupture", "coeficiente para ruptura"))


class _ResistanceFactors:
    def yielding(self, nominal: Term) -> Term:
        return _YIELDING * nominal

    def shear_yielding(self, nominal: Term) -> Term:
        return _YIELDING * nominal

    def rupture(self, nominal: Term) -> Term:
        return _RUPTURE * nominal


FACTORS = _ResistanceFactors()
