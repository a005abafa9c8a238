"""Ranges of validity, and the detailing checks that the hollow-section families share."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ...codes import NBR8800_2008
from ...core.result import Finding
from ...core.text import Text, joined, verbatim
from .tube import Tube

# Published designs sit exactly on a limit, with rounded dimensions.
_TOLERANCE = 1e-4


@dataclass(frozen=True, slots=True)
class Limit:
    """A value and the range that it must keep to: one of validity, or a detailing check."""

    what: Text | str
    value: float
    least: float = -math.inf
    most: float = math.inf
    unit: str = ""

    @property
    def ok(self) -> bool:
        slack = _TOLERANCE * abs(self.value)
        return self.least - slack <= self.value <= self.most + slack

    @property
    def text(self) -> Text:
        if self.most == math.inf:
            bounds = Text("the least is {least:.4g}{unit}", "o mínimo é {least:.4g}{unit}")
        elif self.least == -math.inf:
            bounds = Text("the most is {most:.4g}{unit}", "o máximo é {most:.4g}{unit}")
        else:
            bounds = Text(
                "the range is {least:.4g} to {most:.4g}{unit}", "a faixa é de {least:.4g} a {most:.4g}{unit}"
            )
        numbers = {key: float(getattr(self, key)) for key in ("value", "least", "most")}
        unit = f" {self.unit}" if self.unit not in ("", "°") else self.unit
        sentence = joined([verbatim("{what} = {value:.4g}{unit}"), bounds], " (")
        return joined([sentence, verbatim(")")], "").format(what=self.what, unit=unit, **numbers)

    def finding(self, name: str, kind: Literal["rule", "advice"], clause: str = "") -> Finding:
        return Finding(name, kind, self.ok, self.text, clause)

    def graded(self, name: str, advised: "Limit", clause: str = "") -> Finding:
        """This limit as a rule if it is broken, and otherwise the stricter `advised` one as advice."""
        return advised.finding(name, "advice", clause) if self.ok else self.finding(name, "rule", clause)


def outside(limits: Iterable[Limit]) -> Text | None:
    broken = [limit.text for limit in limits if not limit.ok]
    lead = Text("Outside the range of validity: {limits}.", "Fora da faixa de validade: {limits}.")
    return lead.format(limits=joined(broken)) if broken else None


def fillet_size(size: float, *parts: float) -> Finding:
    """The 1986 code sizes the least fillet by the thicker part; later ones ask only for the thinner."""
    what = Text("Fillet leg", "Perna do filete")
    thinner, thicker = (
        Limit(what, size, NBR8800_2008.least_fillet(pick(parts)), unit="mm") for pick in (min, max)
    )
    return thinner.graded("least_weld_size", thicker, "NBR 8800")


def member_stress(name: str, owner: Text, tube: Tube, forces: Iterable[tuple[float, float]]) -> Finding:
    """From pairs of N and M, in kN and kN·m. The member is not designed here, but it must not yield."""
    section = tube.properties
    stress = max(
        (abs(n) * 1e3 / section.area + abs(m) * 1e6 / section.plastic_x for n, m in forces), default=0
    )
    what = Text("Stress N/A + M/Z ({owner})", "Tensão N/A + M/Z ({owner})").format(owner=owner)
    yields, factored = (Limit(what, stress, most=share * tube.fy, unit="MPa") for share in (1, 0.9))
    return yields.graded(name, factored)
