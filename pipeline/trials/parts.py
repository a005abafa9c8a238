"""What follows, within one part's table, from a change to some of its keys."""

from typing import Any

from ...engine.codes import Code
from ...engine.core.errors import JointError
from ...engine.core.table import Table
from ...engine.core.text import Text
from ...engine.fittings.fixes.base import practice_of
from ...engine.fittings.fixes.changes import changed_steel
from ...engine.fittings.fixes.room import up_to_5
from ...engine.steel.grades import find_bolt
from ...engine.steel.materials import BoltTable, SteelTable, WeldTable
from ...engine.steel.members import Support
from ...engine.steel.parts import Angle, BeamJoint, bolts_of, weld_of
from ...engine.steel.roots import counts_on_roots, listed_radius
from ...engine.steel.sections import find_section, root_radius
from ...engine.steel.thickness import steel_of
from ..labels import section_name
from ..settings import Chosen

Keys = dict[str, Any]

PLIES = ("thickness", "web", "flange")
# What the name of a section, of a grade or of an electrode stands for.
NAMED = {
    "section": (*PLIES, "depth", "width", "leg_beam", "leg_support"),
    "grade": ("fy", "fu", "threads_excluded"),
    "electrode": ("fw",),
}
_OF_ONE_SIZE = ("slot_length", "pretension", "washer", "elongation_length", "stress_area")
_ONE_ROW = Text("must be at least 1", "deve ser ao menos 1")


def is_member(kind: type[Table]) -> bool:
    return "web" in kind.__dataclass_fields__ and issubclass(kind, SteelTable)


class Parts:
    """The parts of one joint."""

    def __init__(self, joint: BeamJoint, chosen: Chosen, code: Code) -> None:
        self._joint, self._chosen, self._code = joint, chosen, code
        self._own_grades = chosen.settings.grades

    def changed(self, part: Table, old: Keys, given: Keys) -> Keys:
        """`old` is the table of `part`."""
        follows: Keys = {}
        if isinstance(part, SteelTable):
            follows = self._section(part, old, given)
            follows |= self._steel(part, old, old | follows | given, given)
        elif isinstance(part, BoltTable):
            follows = self._bolts(part, old, given) | _rows(old, given)
        elif part is weld_of(self._joint):
            follows = self._weld(given)
        # A name is stored as the catalogue spells it, and only while the numbers are its own.
        new = old | follows | given | {key: follows[key] for key in NAMED if key in follows}
        new = {key: value for key, value in new.items() if value is not None}
        if "pitches" in new:
            new["pitch"] = min(new["pitches"])
        if "stress_area" in old and "stress_area" not in new:
            new["stress_area"] = part.implied(new, self._code)["stress_area"]
        return new

    def _section(self, part: SteelTable, old: Keys, given: Keys) -> Keys:
        keys: Keys = {}
        if "section" in given:
            # The legs tell which way round an angle lies.
            named = {key: old[key] for key in ("leg_beam", "leg_support") if key in old}
            named["section"] = given["section"]
            keys = dict.fromkeys(("radius", "area", "shape")) | part.implied(named, self._code)
            keys["section"] = (shape := find_section(given["section"])) and shape.name
        is_resized = any(given[key] != (old | keys)[key] for key in NAMED["section"] if key in given)
        if is_resized and "section" in part.__dataclass_fields__:
            table = old | keys | given
            name = None
            if isinstance(part, Angle):
                name = section_name(table, "angle", (), is_european=counts_on_roots(self._code))
            # Without its name, a part would lose the root fillet that others must keep clear of.
            radius = table.get("radius")
            if radius is None and not isinstance(part, Angle):
                radius = root_radius(table.get("section")) or None
            listed = listed_radius(table | {"section": name})
            keys |= {"section": name, "radius": radius and min(radius, listed or radius), "area": None}
        if isinstance(part, Support) and "thickness" in given:
            ply = "flange" if part.kind == "column-flange" else "web"
            keys |= {ply: given["thickness"]} if old.get(ply) == part.thickness else {}
        return keys

    def _steel(self, part: SteelTable, old: Keys, new: Keys, given: Keys) -> Keys:
        if "grade" in given:
            own = self._own_grades.get(given["grade"])
            named = {key: x for key, x in new.items() if key not in ("fy", "fu") and x is not None}
            keys = {"fy": own.fy, "fu": own.fu} if own and own.fy else SteelTable.implied(named, self._code)
            keys |= {"grade": steel.name} if not own and (steel := steel_of(named, self._code)) else {}
        elif (was := steel_of(old, self._code)) and (was.fy, was.fu) == (part.fy, part.fu):
            steel = steel_of(new, self._code) or was
            keys = {"fy": steel.fy, "fu": steel.fu}
        else:
            before, after = (max(x.get(key) or 0.0 for key in PLIES) for x in (old, new))
            keys = changed_steel(part, before, after, None, self._code)
        return keys | _unnamed(old | keys, given, ("fy", "fu"))

    def _bolts(self, part: BoltTable, old: Keys, given: Keys) -> Keys:
        diameter, keys = given.get("diameter", part.diameter), {}
        if diameter != part.diameter:
            keys = dict.fromkeys(_OF_ONE_SIZE) | self._holes(part, diameter)
            was, now = (find_bolt(part.grade or "", d, self._code) for d in (part.diameter, diameter))
            if was and now:
                keys["fu"] = now.fu if part.fu == was.fu else min(now.fu, part.fu)
        if "grade" in given:
            own, named = self._own_grades.get(given["grade"]), {"grade": given["grade"], "diameter": diameter}
            keys |= {"threads_excluded": False, "pretension": None, "stress_area": None}
            keys |= {"fu": own.fu} if own else BoltTable.implied(named, self._code)
            bolt = None if own else find_bolt(given["grade"], diameter, self._code)
            keys |= {"grade": bolt.name} if bolt else {}
        if given.get("slip_critical", old.get("slip_critical")):
            # The settings hold for a revised model's bolts, whatever their size and grade.
            stated = {key: self._chosen.value("bolts", key) for key in ("friction", "pretension")}
            renewed = (key for key in stated if key in keys or not old.get("slip_critical"))
            keys |= {key: stated[key] for key in renewed if stated[key] is not None}
        return keys | _unnamed(old | keys, given, ("fu",))

    def _holes(self, part: BoltTable, diameter: float) -> Keys:
        """They keep their kind."""
        placed = bolts_of(self._joint.built)
        bolts, practice = next((x for x in placed if x is part), placed[0]), practice_of(self._code)
        clearance = self._chosen.value("bolts", "clearance")
        if (
            clearance is not None
            and part.hole == round(part.diameter + clearance, 2)
            and not bolts.is_slotted
        ):
            return {"hole": round(diameter + clearance, 2)}
        standard = part.hole and self._code.standard_hole(diameter)
        slot = ("long" if practice.has_long_slots(bolts) else "short") if bolts.is_slotted else None
        return {"hole": practice.oversize_hole(bolts, diameter) or standard, "slot": slot}

    def _weld(self, given: Keys) -> Keys:
        """A size that is given is no longer an assumption."""
        keys: Keys = {}
        if "electrode" in given:
            keys = WeldTable.implied({"electrode": given["electrode"]}, self._code)
        if given.keys() - {"electrode", "butt_flanges"}:
            keys |= {"assumed": False, "throat": None, "flanges_stated": None}
        return keys


def _unnamed(named: Keys, given: Keys, strengths: tuple[str, ...]) -> Keys:
    return {"grade": None} if any(given.get(key, named[key]) != named[key] for key in strengths) else {}


def _rows(old: Keys, given: Keys) -> Keys:
    """Of a group that counts its rows. Further ones go below, as far apart as the last two."""
    if not (isinstance(old["rows"], int) and given.keys() & {"rows", "pitch", "pitches", "columns"}):
        return {}
    new = old | given
    usual = up_to_5(3 * new["diameter"])
    keys: Keys = {"column_pitch": old.get("column_pitch") or usual} if new.get("columns", 1) > 1 else {}
    if new["rows"] < 1:
        raise JointError("rows", _ONE_ROW)
    if "pitches" in given:
        return keys | {"rows": len(given["pitches"]) + 1}
    if "pitch" in given or not (spacings := list(old.get("pitches") or ())):
        return keys | {"pitches": None, "pitch": new.get("pitch") or (usual if new["rows"] > 1 else None)}
    spacings = (spacings + spacings[-1:] * (new["rows"] - old["rows"]))[: new["rows"] - 1]
    return keys | {"pitches": spacings or None}
