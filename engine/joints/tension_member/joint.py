"""The tables of a tension member's joint file. mm, MPa and kN."""

from dataclasses import dataclass

from ...core.errors import JointError
from ...core.table import Table, signed
from ...core.text import Text
from .ends import Bolts, Weld, validate_bolts, validate_weld
from .member import FOREIGN, Member


@dataclass(frozen=True, kw_only=True)
class TensionMember(Table):
    member: Member
    bolts: Bolts | None = None
    weld: Weld | None = None

    def validate(self) -> None:
        member = self.member
        ends = {"bolts": self.bolts, "weld": self.weld, "member.ct": member.ct}
        given = [key for key, end in ends.items() if end is not None]
        if member.shape == "rod" and given:
            raise JointError(given[0], FOREIGN.format(shape="rod"))
        if member.shape != "rod" and len(given) != 1:
            problem = Text(
                "net rupture depends on the end, so give exactly one of [bolts], [weld] and member.ct",
                "a ruptura depende da ligação; informe exatamente um entre [bolts], [weld] e member.ct",
            )
            raise JointError(given[-1] if given else "bolts", problem)
        if self.bolts:
            validate_bolts(member, self.bolts)
        if self.weld:
            validate_weld(member, self.weld)


@dataclass(frozen=True, kw_only=True)
class Load(Table):
    """N > 0 is tension. V and M are read only so that a load with either is reported as not checked."""

    case: str
    N: float = signed()
    V: float | None = signed(default=None)
    M: float | None = signed(default=None)
    exceptional: bool = False

    @property
    def is_tension(self) -> bool:
        return self.N >= 0 and not self.V and not self.M
