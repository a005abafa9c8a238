"""The settings file: what a model cannot say, and what the user wants to overrule."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..engine.codes import CODES, NBR8800_2008, NO_CODE, Code, Method
from ..engine.codes.code import leg_of
from ..engine.codes.method import MomentMethod
from ..engine.core.errors import InputError, JointError, located
from ..engine.core.table import Table, non_negative, shared_keys, signed
from ..engine.core.text import Text
from ..engine.steel.fasteners import check_friction
from ..engine.steel.grades import find_bolt, find_electrode, find_steel
from ..engine.steel.materials import check_strength
from ..extract.forces.settings import ForceSettings
from .tables import build_table, read_toml

_MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_UNKNOWN = Text(
    '"{name}" is not a known grade; use a name like {example}, or define it under [grades]',
    '"{name}" não é uma especificação conhecida; use um nome como {example} ou defina-a em [grades]',
)
_TYING_FIGURE = Text(
    "is written as `force = 75` (kN) under [tying], or as `tying = { force = 75 }` in an [[override]]",
    "escreve-se `force = 75` (kN) em [tying], ou `tying = { force = 75 }` em um [[override]]",
)
_TYING_CASES = Text(
    'is written as `tying = ["TIE*"]` under [forces.cases]',
    'escreve-se `tying = ["TIE*"]` em [forces.cases]',
)


@dataclass(frozen=True, kw_only=True)
class ModelSettings(Table):
    # Overrules the length unit that the model declares.
    unit: Literal["mm", "cm", "m", "in", "ft"] | None = None
    # Beams that seem to be cantilevers rest on something that the model lacks.
    free_ends_supported: bool = False

    @property
    def length_unit(self) -> float | None:
        return _MILLIMETRES[self.unit] if self.unit else None


@dataclass(frozen=True, kw_only=True)
class Grades(Table):
    """Grade names by part. `steel` stands for the steel parts that are not named."""

    steel: str | None = None
    beam: str | None = None
    support: str | None = None
    angle: str | None = None
    plate: str | None = None
    bolts: str | None = None

    def of(self, part: str) -> str | None:
        return getattr(self, part) or (None if part == "bolts" else self.steel)


@dataclass(frozen=True, kw_only=True)
class Strengths(Table):
    """A grade of the user's own. A bolt needs only fu."""

    fy: float | None = None
    fu: float

    def validate(self) -> None:
        check_strength("fu", self.fu)
        if self.fy is not None:
            check_strength("fy", self.fy)
            if self.fy > self.fu:
                raise JointError("fu", Text("must not be less than fy", "não pode ser menor que fy"))


@dataclass(frozen=True, kw_only=True)
class BoltSettings(Table):
    drilled: bool | None = None
    threads_excluded: bool | None = None
    # Hole less bolt, for a model that shows no holes.
    clearance: float | None = non_negative(default=None)
    slip_critical: bool | None = None
    friction: float | None = None
    pretension: float | None = None
    washer: float | None = non_negative(default=None)

    def validate(self) -> None:
        check_friction(self.friction)
        if not 10 <= (self.pretension or 10) <= 2000:
            problem = Text("must be in kN, between 10 and 2000", "deve estar em kN, entre 10 e 2000")
            raise JointError("pretension", problem)
        if not 12 <= (self.washer or 12) <= 200:
            problem = Text("is a diameter in mm, between 12 and 200", "é um diâmetro em mm, entre 12 e 200")
            raise JointError("washer", problem)


@dataclass(frozen=True, kw_only=True)
class BeamSettings(Table):
    # Against twist at its end.
    restrained: bool | None = None


@dataclass(frozen=True, kw_only=True)
class SupportSettings(Table):
    # A tube's own compressive stress over fy.
    stress_ratio: float | None = non_negative(default=None)

    def validate(self) -> None:
        if (self.stress_ratio or 0.0) >= 1:
            problem = Text(
                "is a fraction under 1: write 0.5 for 50 %", "é uma fração menor que 1: 0.5 para 50 %"
            )
            raise JointError("stress_ratio", problem)


@dataclass(frozen=True, kw_only=True)
class WeldSettings(Table):
    size: float | None = None
    throat: float | None = None
    electrode: str | None = None
    # Between a beam's flanges and its end plate.
    flange_size: float | None = None
    flange_throat: float | None = None
    butt_flanges: bool | None = None

    @property
    def flange_leg(self) -> float | None:
        return leg_of(self.flange_throat) if self.flange_throat else self.flange_size

    @property
    def leg(self) -> float | None:
        return leg_of(self.throat) if self.throat else self.size

    def validate(self) -> None:
        for leg, throat in (("size", "throat"), ("flange_size", "flange_throat")):
            if getattr(self, leg) and getattr(self, throat):
                problem = Text(
                    "cannot go with {leg}, which is the leg: give only one of them",
                    "não pode vir com {leg}, que é a perna: informe só um deles",
                )
                raise JointError(throat, problem.format(leg=leg))
        if self.electrode is not None and find_electrode(self.electrode) is None:
            problem = Text("must be E60XX, E70XX or E80XX", "deve ser E60XX, E70XX ou E80XX")
            raise JointError("electrode", problem)


@dataclass(frozen=True, kw_only=True)
class ForceRule(Table):
    """Design forces for the connections that have no others."""

    N: float = signed(default=0.0)
    V: float | None = signed(default=None)
    # Of the beam's shear resistance.
    shear_share: float | None = None

    def validate(self) -> None:
        if (self.V is None) == (self.shear_share is None):
            problem = Text(
                "or shear_share must be given, but not both", "ou shear_share: informe só um deles"
            )
            raise JointError("V", problem)
        if self.shear_share is not None and self.shear_share > 1:
            problem = Text("is a fraction up to 1: write 0.5 for 50 %", "é uma fração até 1: 0.5 para 50 %")
            raise JointError("shear_share", problem)


@dataclass(frozen=True, kw_only=True)
class MethodSettings(Method):
    # Unset, it is the yield-line method wherever the code asked for and the joint allow it.
    moment: MomentMethod | None = None

    @property
    def national(self) -> Method | None:
        choices = Method(**shared_keys(self, Method))
        return None if self.moment and choices == Method() else choices


@dataclass(frozen=True, kw_only=True)
class TyingSettings(Table):
    # In kN. Zero is none.
    force: float | None = non_negative(default=None)


def _refuse_misplaced_tying(typed: dict[str, Any]) -> None:
    """Give the right key for the likely wrong ones, which the list of known keys would not lead to."""
    for key in ("tying", "tying_force", "rule.tying", "forces.tying", "tying.cases"):
        value: Any = typed
        for part in key.split("."):
            value = value.get(part) if isinstance(value, dict) else None
        if value is not None and not (key == "tying" and isinstance(value, dict)):
            names_cases = isinstance(value, list) or (isinstance(value, str) and not value[:1].isdigit())
            raise JointError(key, _TYING_CASES if names_cases else _TYING_FIGURE)


@dataclass(frozen=True, kw_only=True)
class Override(Table):
    """Overrules the model and the other settings at the ends of the beams that `member` names."""

    # A GlobalId, Name or Tag, or a connection's id.
    member: str
    end: Literal["start", "end", "both"] = "both"
    grades: Grades = field(default_factory=Grades)
    bolts: BoltSettings = field(default_factory=BoltSettings)
    weld: WeldSettings = field(default_factory=WeldSettings)
    beam: BeamSettings = field(default_factory=BeamSettings)
    support: SupportSettings = field(default_factory=SupportSettings)
    # For an end where geometry cannot tell.
    flanges_welded: bool | None = None
    tying: TyingSettings = field(default_factory=TyingSettings)

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        _refuse_misplaced_tying(typed)
        return {}


@dataclass(frozen=True, kw_only=True)
class Settings(Table):
    code: str | None = None
    method: MethodSettings | None = None
    model: ModelSettings = field(default_factory=ModelSettings)
    # For parts whose grade the model does not give.
    defaults: Grades = field(default_factory=Grades)
    # A material as the model spells it, and the grade that it stands for.
    aliases: dict[str, str] = field(default_factory=dict)
    grades: dict[str, Strengths] = field(default_factory=dict)
    bolts: BoltSettings = field(default_factory=BoltSettings)
    weld: WeldSettings = field(default_factory=WeldSettings)
    beam: BeamSettings = field(default_factory=BeamSettings)
    support: SupportSettings = field(default_factory=SupportSettings)
    rule: ForceRule | None = None
    tying: TyingSettings = field(default_factory=TyingSettings)
    forces: ForceSettings = field(default_factory=ForceSettings)
    override: tuple[Override, ...] = ()

    @classmethod
    def implied(cls, typed: dict[str, Any], code: Code) -> dict[str, Any]:
        _refuse_misplaced_tying(typed)
        return {}

    def validate(self) -> None:
        if self.code is not None and self.code.lower() not in CODES:
            raise JointError("code", NO_CODE)
        if unknown := self.unknown_grade(*CODES.values()):
            place, name = unknown
            example = "A325, 8.8" if place.endswith(".bolts") else "A36, A572 Gr 50, S355"
            raise JointError(place, _UNKNOWN.format(name=name, example=example))

    def unknown_grade(self, *codes: Code) -> tuple[str, str] | None:
        """The key and the name of the first grade that none of these codes knows."""
        tables = {"defaults": self.defaults}
        tables |= {f"override[{i + 1}].grades": entry.grades for i, entry in enumerate(self.override)}
        for place, grades in tables.items():
            for part, name in vars(grades).items():
                if name is not None and not self._knows(name, codes, bolt=part == "bolts"):
                    return f"{place}.{part}", name
        for spelling, name in self.aliases.items():
            if not (self._knows(name, codes, bolt=False) or self._knows(name, codes, bolt=True)):
                return f'aliases."{spelling}"', name
        return None

    def _knows(self, name: str, codes: Sequence[Code], *, bolt: bool) -> bool:
        if name in self.grades:
            return bolt or self.grades[name].fy is not None
        return any(find_bolt(name, 0.0, code) if bolt else find_steel(name, code) for code in codes)


class Chosen(NamedTuple):
    """The settings as they bear on one beam end."""

    settings: Settings
    # In the file's order, so that the last one wins.
    overrides: Sequence[Override]

    def overridden(self, table: str, key: str) -> Any:
        values = (getattr(getattr(entry, table), key) for entry in reversed(self.overrides))
        return next((value for value in values if value is not None), None)

    def value(self, table: str, key: str) -> Any:
        overridden = self.overridden(table, key)
        return getattr(getattr(self.settings, table), key) if overridden is None else overridden


def settings_of(typed: dict[str, Any], name: object) -> Settings:
    """Raises InputError, which names the file so. Opens no file."""
    try:
        return build_table(Settings, typed, NBR8800_2008)
    except JointError as error:
        raise InputError(located(name, error.text)) from error


def load_settings(path: str | PathLike[str] | None) -> Settings:
    """Raises InputError if the file is refused. None gives the defaults."""
    if path is None:
        return Settings()
    settings = settings_of(read_toml(Path(path)), path)
    if mapping := settings.forces.mapping_file:
        return replace(settings, forces=replace(settings.forces, mapping_file=Path(path).parent / mapping))
    return settings
