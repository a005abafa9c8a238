"""The plate and its bolts, with prying: a ring of yield lines on a round tube, a hanger on a rectangular one."""

from collections.abc import Iterator

from ...codes.nbr8800_1986 import FACTORS
from ...components.tee_stubs import one_hinge
from ...components.tubes.fasteners import threaded_tension
from ...core.result import Figure
from ...core.terms import PI, given, log, maximum, minimum, named, sqrt
from ...core.text import Text
from .joint import HARDWARE, Flange

# No bolt bends a strip of plate wider than this many times e1.
_WIDEST_STRIP = 3.5
_THICKNESS = Text("Plate thickness needed", "Espessura necessária da chapa")


class _Parts:
    def __init__(self, joint: Flange) -> None:
        plate, bolts = joint.plate, joint.bolts
        self.tube = joint.tube.terms("", Text("tube", "tubo"))
        self.t = given("tf", plate.thickness, "mm", Text("plate: thickness", "chapa: espessura"))
        self.fy = given(
            "fyf", plate.fy, "MPa", Text("plate: yield strength", "chapa: resistência ao escoamento")
        )
        self.n = given("n", joint.count, "", Text("number of bolts", "número de parafusos"))
        self.d = given("db", bolts.diameter, "mm", Text("diameter of the bolts", "diâmetro dos parafusos"))
        self.e1 = given("e1", bolts.distance, "mm", Text("tube face to bolt", "da face do tubo ao parafuso"))
        fub = given("fub", bolts.fu, "MPa", Text("strength of the bolts", "resistência dos parafusos"))
        self.bolt = threaded_tension(self.d, fub, high_strength=bolts.high_strength)


class Ring(_Parts):
    """Igarashi's circular flange. `plate` and `bolts` are the tensions that each resists."""

    def __init__(self, joint: Flange) -> None:
        super().__init__(joint)
        r1 = named("r1", self.tube.h / 2 + 2 * self.e1, "mm", Text("radius of the plate", "raio da chapa"))
        r2 = named("r2", self.tube.h / 2 + self.e1, "mm", Text("radius of the bolts", "raio dos parafusos"))
        r3 = named(
            "r3", (self.tube.h - self.tube.t) / 2, "mm", Text("mean radius of the tube", "raio médio do tubo")
        )
        k1 = named("k1", log(r2 / r3))
        k3 = named("k3", k1 + 2)
        f3 = named("f3", (k3 + sqrt(k3**2 - 4 * k1)) / (2 * k1), "", Text("shape factor", "fator de forma"))
        note = Text("bolt force with prying, over that without", "ampliação da força pelo efeito alavanca")
        prying = named("ka", 1 - 1 / f3 + 1 / (f3 * log(r1 / r2)), "", note)
        self.plate = FACTORS.yielding(self.fy * self.t**2 * PI * f3 / 2)
        self.bolts = self.n * self.bolt / prying

    def needs(self, force: float) -> Iterator[Figure]:
        yield Figure("thickness_needed", _THICKNESS, float(self.t * sqrt(force / self.plate)), "mm")
        yield Figure(
            "bolts_needed", Text("Bolts needed", "Parafusos necessários"), float(self.n * force / self.bolts)
        )

    def bolt_force(self, force: float) -> float:
        return float(self.bolt * force / self.bolts)


class Hanger(_Parts):
    """The AISC hanger on four sides; on two, Birkemoe and Packer's, whose hinge lies inside the tube's wall."""

    def __init__(self, joint: Flange) -> None:
        super().__init__(joint)
        two_sided = joint.pattern == "two-sided"
        typed = given(
            "p0", joint.strip, "mm", Text("length of plate per bolt", "comprimento de chapa por parafuso")
        )
        p = named(
            "p",
            minimum(typed, _WIDEST_STRIP * self.e1),
            "mm",
            Text("strip that bends", "faixa útil da chapa"),
        )
        e2 = given("e2", joint.bolts.e2, "mm", Text("bolt to plate edge", "do parafuso à borda da chapa"))
        hole = given(
            "dh", joint.bolts.net_hole_size(HARDWARE), "mm", Text("hole, with damage", "furo de cálculo")
        )
        a = named(
            "a",
            minimum(e2, 1.25 * self.e1) + self.d / 2,
            "mm",
            Text("arm of the prying force", "braço da alavanca"),
        )
        arm = self.e1 - self.d / 2
        b = named(
            "b′", arm + self.tube.t if two_sided else arm, "mm", Text("bolt to hinge", "do parafuso à rótula")
        )
        self.rho = named("ρ", b / a)
        self.delta = named(
            "δ", 1 - hole / p, "", Text("net share at the bolt line", "fração líquida nos furos")
        )
        note = Text("force per bolt at which prying starts", "força por parafuso em que surge a alavanca")
        self.onset = named("F0", one_hinge(p, self.t, self.fy, b, FACTORS), "N", note)
        self.plate = self.n * self.onset * (1 + self.delta)
        # Where F + Q reaches Bt, with Q = ρ·(F − F0). This is the sources' α written out.
        self.bolts = self.n * minimum(self.bolt, (self.bolt + self.rho * self.onset) / (1 + self.rho))

    def needs(self, force: float) -> Iterator[Figure]:
        each = force / float(self.n)
        # No thickness helps a bolt that fails without prying.
        if each <= self.bolt.value:
            onset = maximum(each / (1 + self.delta), each - (self.bolt - each) / self.rho)
            yield Figure("thickness_needed", _THICKNESS, float(self.t * sqrt(onset / self.onset)), "mm")
        label = Text("Thickness that avoids prying", "Espessura que evita o efeito alavanca")
        yield Figure("thickness_without_prying", label, float(self.t * sqrt(each / self.onset)), "mm")

    def bolt_force(self, force: float) -> float:
        each = force / self.n
        return float(each + self.rho * maximum(each - self.onset, 0))
