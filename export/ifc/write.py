"""Append the property sets to the model's own text, so that nothing of it is parsed or written anew."""

import base64
import hashlib
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import count
from pathlib import Path

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ...engine.version import VERSION
from ...extract.survey import ModelSource
from ...pipeline.assessment import Assessment
from ..style import Style
from . import step
from .properties import BEAM_SETS, FITTING_SET, Kind, Property, properties_of
from .strip import without_sets

_GLOBAL_ID = re.compile(rb"'([0-3][\w$]{21})'")
_TO_IFC_DIGITS = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
    b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$",
)
# Of an IfcLabel in characters, and of any STEP string in bytes.
_LONGEST_LABEL, _LONGEST_STRING = 255, 32767

_NO_END = Text(
    "{path}: does not end with ENDSEC; END-ISO-10303-21;. Export it again",
    "{path}: não termina com ENDSEC; END-ISO-10303-21;. Exporte-o novamente",
)


def write_ifc(assessment: Assessment, path: Path, style: Style) -> None:
    source = assessment.survey.source
    text = without_sets(source.step, (FITTING_SET, *BEAM_SETS.values()))
    end = step.end_of_data(text)
    if end is None:
        raise InputError(_NO_END.format(path=source.path))
    added = _Additions(text, source)
    served: set[int] = set()
    # Worst first: a part may carry only one set of a name, and one could serve two connections.
    for connection in sorted(assessment.connections, key=lambda connection: connection.severity):
        seen = connection.seen
        properties = added.properties(properties_of(connection, assessment, style))
        added.property_set(BEAM_SETS[seen.end], connection.id, properties, [seen.beam.element.step_id])
        if fittings := sorted({part.step_id for part in seen.fittings} - served):
            added.property_set(FITTING_SET, connection.id, properties, fittings)
            served.update(fittings)
    newline = "\r\n" if b"\r\n" in text[:1000] else "\n"
    with path.open("wb") as file:
        file.write(memoryview(text)[:end])
        file.writelines(f"{line}{newline}".encode("ascii") for line in added.lines)
        file.write(memoryview(text)[end:])


class _Additions:
    """New entities, numbered on from the model's. Equal properties are written once and shared."""

    def __init__(self, text: bytes, source: ModelSource) -> None:
        self.lines: list[str] = []
        self._text, self._source = text, source
        self._ids = count(step.highest_id(text) + 1)
        self._taken: set[bytes] = set(_GLOBAL_ID.findall(text))
        self._written: dict[Property, str] = {}

    def properties(self, properties: Iterable[Property]) -> str:
        return ",".join([self._written.get(item) or self._property(item) for item in properties])

    def property_set(self, name: str, connection_id: str, properties: str, elements: Sequence[int]) -> None:
        own_id, relation_id = (self._global_id(f"{role} {name} {connection_id}") for role in ("set", "rel"))
        added = self._add(f"IFCPROPERTYSET('{own_id}',{self._owner},'{name}',$,({properties}))")
        related = ",".join(f"#{element}" for element in elements)
        self._add(f"IFCRELDEFINESBYPROPERTIES('{relation_id}',{self._owner},$,$,({related}),{added})")

    def _add(self, entity: str) -> str:
        reference = f"#{next(self._ids)}"
        self.lines.append(f"{reference}={entity};")
        return reference

    def _property(self, item: Property) -> str:
        name, kind, value = item
        if isinstance(value, str):
            kind, literal = "IFCTEXT" if len(value) > _LONGEST_LABEL else kind, _string(value)
        elif isinstance(value, bool):
            literal = ".T." if value else ".F."
        else:
            literal = step.real(value)
        unit = self._unit_of(kind)
        self._written[item] = self._add(f"IFCPROPERTYSINGLEVALUE('{name}',$,{kind}({literal}),{unit})")
        return self._written[item]

    def _global_id(self, seed: str) -> str:
        """The same in every run, unless the model already holds it (in a set of ours that was renamed)."""
        digest = seed.encode(errors="replace")
        while True:
            digest = hashlib.sha256(digest).digest()[:16]
            candidate = base64.b64encode(b"\0\0" + digest)[2:].translate(_TO_IFC_DIGITS)
            if candidate not in self._taken:
                self._taken.add(candidate)
                return candidate.decode()

    def _unit_of(self, kind: Kind) -> str:
        """Newtons are spelled out, since that is also what a model without a force unit gets."""
        match kind:
            case "IFCFORCEMEASURE" if self._source.force_unit == 1:
                return self._newton
            case "IFCTORQUEMEASURE":
                return self._torque_unit
            case "IFCROTATIONALSTIFFNESSMEASURE":
                return self._stiffness_unit
        return "$"

    @cached_property
    def _newton(self) -> str:
        return self._add("IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.)")

    @cached_property
    def _metre(self) -> str:
        return self._add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")

    @cached_property
    def _torque_unit(self) -> str:
        return self._derived_unit("TORQUEUNIT", {self._newton: 1, self._metre: 1})

    @cached_property
    def _stiffness_unit(self) -> str:
        radian = self._add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)")
        return self._derived_unit("ROTATIONALSTIFFNESSUNIT", {self._newton: 1, self._metre: 1, radian: -1})

    def _derived_unit(self, kind: str, powers: Mapping[str, int]) -> str:
        elements = ",".join(self._add(f"IFCDERIVEDUNITELEMENT({x},{power})") for x, power in powers.items())
        name = ",$" if self._source.schema.upper().startswith("IFC4X3") else ""
        return self._add(f"IFCDERIVEDUNIT(({elements}),.{kind}.,${name})")

    @cached_property
    def _owner(self) -> str:
        """Only IFC2X3 demands an owner history. The model's own saves inventing a person and a date."""
        if not self._source.schema.upper().startswith("IFC2X3"):
            return "$"
        if (existing := next(step.ids_of(self._text, b"IFCOWNERHISTORY"), None)) is not None:
            return f"#{existing}"
        person = self._add("IFCPERSON($,'cleatcheck',$,$,$,$,$,$)")
        maker = self._add("IFCORGANIZATION($,'cleatcheck',$,$,$)")
        user = self._add(f"IFCPERSONANDORGANIZATION({person},{maker},$)")
        program = self._add(f"IFCAPPLICATION({maker},'{VERSION}','cleatcheck','cleatcheck-{VERSION}')")
        return self._add(f"IFCOWNERHISTORY({user},{program},$,.NOCHANGE.,$,$,$,0)")


def _string(text: str) -> str:
    literal = step.string(text)
    while len(literal) > _LONGEST_STRING:
        text = text[: len(text) * 3 // 4]
        literal = step.string(f"{text}… (results.json)")
    return literal
