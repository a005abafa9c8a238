"""A joint with some of its values changed, and with those that depend on them following."""

from collections.abc import Mapping
from dataclasses import replace

from ...engine.checking.family import EndFamily
from ...engine.codes import Code
from ...engine.core.errors import JointError
from ...engine.core.result import parameters_of
from ...engine.core.table import Table, subtables
from ...engine.core.text import Text
from ...engine.fittings.end_plates.tables import HeaderJoint
from ...engine.fittings.fixes.room import Outline, moved
from ...engine.solids.bodies import Y, Z
from ...engine.steel.fasteners import Bolts
from ...engine.steel.materials import BoltTable, SteelTable
from ...engine.steel.parts import BeamJoint, EndJoint, has_flange_welds
from ..settings import Chosen
from ..tables import build_table
from .parts import Keys, Parts, is_member

# The new values, by table and key. None leaves a key unset.
Edits = Mapping[str, Keys]

_OFF_SUPPORT = Text(
    "would be negative: the joint no longer fits on its support",
    "ficaria negativo: a ligação deixa de caber no apoio",
)


def changed(joint: BeamJoint, family: EndFamily, edits: Edits, chosen: Chosen, code: Code) -> BeamJoint:
    """A value that is given never follows another. Raises JointError if the result cannot exist."""
    if not edits:
        return joint
    old, parts = parameters_of(joint), Parts(joint, chosen, code)
    new = {name: dict(table) for name, table in old.items()}
    edits = _with_twins(joint, old, edits)
    for name, given in edits.items():
        try:
            new[name] = parts.changed(getattr(joint, name), old[name], given)
        except JointError as error:
            raise JointError(f"{name}.{error.key}", error.problem) from error
    for name, keys in _placed(joint, old, new).items():
        new[name] |= {key: round(x, 4) for key, x in keys.items() if key not in edits.get(name, {})}
    return _on_same_support(build_table(family.joint, new, code, by_name=False), joint, family)


def _with_twins(joint: BeamJoint, old: Mapping[str, Keys], edits: Edits) -> Edits:
    """A second group of bolts, or a second fitting, stays like the first wherever it is so."""
    result = {name: dict(given) for name, given in edits.items()}
    firsts: dict[type[Table], str] = {}
    for name, kind in subtables(type(joint)).items():
        if name not in old or not issubclass(kind, BoltTable | SteelTable) or is_member(kind):
            continue
        first = firsts.setdefault(next((x for x in firsts if issubclass(kind, x)), kind), name)
        given = edits.get(first, {})
        alike = {key: x for key, x in given.items() if old[name].get(key) == old[first].get(key)}
        if isinstance(given.get("rows"), int):
            alike["rows"] = max(old[name]["rows"] + given["rows"] - old[first]["rows"], 1)
        if alike:
            result[name] = alike | result.get(name, {})
    return result


def _placed(joint: BeamJoint, old: Mapping[str, Keys], new: Mapping[str, Keys]) -> dict[str, Keys]:
    """Fittings keep their edges beyond the outer rows. One that is welded to the flanges stays where it is."""
    groups = [name for name in old if isinstance(getattr(joint, name), Bolts)]

    def lowest(tables: Mapping[str, Keys]) -> float:
        return max(tables[name].get("drop", 0.0) + _span(tables[name]) for name in groups)

    def growth(name: str, key: str) -> float:
        return new[name][key] - old[name][key]

    keys: dict[str, Keys] = {}
    for name in (name for name, table in old.items() if "top_edge" in table):
        if has_flange_welds(type(joint)):
            keys[name] = {"top_edge": old[name]["top_edge"] + growth("beam", "first_bolt")}
        else:
            longer = lowest(new) - lowest(old) + growth(name, "top_edge")
            keys[name] = {"length": old[name]["length"] + longer}
    if isinstance(joint, HeaderJoint):
        keys["beam"] = {"gap": joint.beam.gap + growth("plate", "thickness")}
    return {name: moves for name, moves in keys.items() if any(old[name][k] != x for k, x in moves.items())}


def _span(bolts: Keys) -> float:
    return sum(bolts["pitches"]) if "pitches" in bolts else bolts.get("pitch", 0.0) * (bolts["rows"] - 1)


def _on_same_support(joint: BeamJoint, old: BeamJoint, family: EndFamily) -> BeamJoint:
    """The support's distances start at the outer bolts or welds, which may have moved."""
    if not isinstance(joint, EndJoint):
        return joint
    try:
        support = moved(joint.support, _fastened(old, family), _fastened(joint, family))
    except JointError as error:
        raise JointError(f"support.{error.key}", _OFF_SUPPORT) from error
    return replace(joint, support=support)


def _fastened(joint: BeamJoint, family: EndFamily) -> Outline:
    sides = family.solids(joint.built).support.sides
    (near, far), (low, high) = sides[Y], sides[Z]
    return Outline(-high.fastened, -low.fastened, near.fastened, far.fastened)
