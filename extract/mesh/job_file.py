"""Writes jobs as a small IFC file: one member per job, at the origin, over the model's own geometry."""

from collections.abc import Iterable, Sequence
from itertools import count

import numpy as np

from ..geometry import Array
from ..ifc.entities import IfcModel
from ..ifc.mesh_jobs import Job, Prism
from .rebasing import NO_SHIFT, Shift, scaled, shifted
from .substitutes import substituted

_SI_PREFIXES = {1.0: ".MILLI.", 10.0: ".CENTI.", 1000.0: "$"}
_COARSE_UNIT = 100.0
# The mesher cuts openings with tolerances meant for walls, so it is told that the parts are larger.
_MAGNIFICATION = 16
_FILE = (
    b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
    b"FILE_SCHEMA(('%s'));\nENDSEC;\nDATA;\n%s\nENDSEC;\nEND-ISO-10303-21;\n"
)


class Sheet:
    def __init__(self, model: IfcModel, unit: float, jobs: Sequence[Job], shift: Shift) -> None:
        self._lines: list[str] = []
        self._numbers = count(model.graph.last_id + 1)
        self._last = "" if model.step.edition == "IFC2X3" else ",$"
        origin = self._axes(np.eye(4))
        self._context = self._add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-08,#{origin},$)")
        self._here = self._add(f"IFCLOCALPLACEMENT($,#{origin})")
        axes = self._take()
        self.jobs = {self._member(job): job for job in jobs}
        # The meshes' metres times `scale`, plus `offset`, are the item's own millimetres.
        magnification = _MAGNIFICATION if any(job.openings for job in jobs) else 1
        self.scale, self.offset = 1000 / magnification, np.multiply(shift, unit)
        self.cuts = sum(job.cuts for job in jobs)
        geometry = model.graph.excerpt(entity for job in jobs for entity in job.entities())
        geometry = substituted(geometry, model, self._add) + self._take()
        if shift != NO_SHIFT:
            geometry = shifted(geometry, shift, unit)
        if self.cuts and unit > _COARSE_UNIT and (in_millimetres := scaled(geometry, unit)):
            geometry, unit = in_millimetres, 1.0
        angle_unit = model.unit("PLANEANGLEUNIT")
        borrowed = [] if angle_unit is None else [angle_unit.id()]
        units = self._add(f"IFCUNITASSIGNMENT({_listed([self._unit(unit * magnification), *borrowed])})")
        self._rooted("IFCPROJECT", f"$,$,$,(#{self._context}),#{units}")
        data = b"\n".join([axes, self._take(), model.graph.excerpt(borrowed), geometry])
        self.text = _FILE % (model.step.edition.encode(), data)

    def _take(self) -> bytes:
        lines, self._lines = self._lines, []
        return "".join(lines).encode()

    def _member(self, job: Job) -> int:
        items = job.items
        for cutter in job.cutters:
            operand = self._prism(cutter) if isinstance(cutter, Prism) else cutter
            items = (self._add(f"IFCBOOLEANRESULT(.DIFFERENCE.,#{items[0]},#{operand})"),)
        member = self._product("IFCMEMBER", self._here, items)
        for void in job.openings:
            placement = self._add(f"IFCLOCALPLACEMENT($,#{self._axes(void.placement)})")
            opening = self._product("IFCOPENINGELEMENT", placement, void.items)
            self._rooted("IFCRELVOIDSELEMENT", f"#{member},#{opening}")
        return member

    def _prism(self, prism: Prism) -> int:
        position, direction = (
            self._axes(prism.placement),
            self._add(f"IFCDIRECTION({_reals(prism.direction)})"),
        )
        return self._add(
            f"IFCEXTRUDEDAREASOLID(#{prism.profile},#{position},#{direction},{prism.depth:.15E})"
        )

    def _product(self, name: str, placement: int, items: tuple[int, ...]) -> int:
        body = self._add(f"IFCSHAPEREPRESENTATION(#{self._context},'Body','SolidModel',{_listed(items)})")
        definition = self._add(f"IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))")
        return self._rooted(name, f"$,#{placement},#{definition},${self._last}")

    def _unit(self, millimetres: float) -> int:
        metre = self._add(f"IFCSIUNIT(*,.LENGTHUNIT.,{_SI_PREFIXES.get(millimetres, '$')},.METRE.)")
        if millimetres in _SI_PREFIXES:
            return metre
        exponents = self._add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)")
        factor = self._add(f"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({millimetres / 1000:.15E}),#{metre})")
        return self._add(f"IFCCONVERSIONBASEDUNIT(#{exponents},.LENGTHUNIT.,'unit',#{factor})")

    def _axes(self, matrix: Array) -> int:
        x, _, z, origin = (_reals(row[:3]) for row in matrix.tolist())
        point = self._add(f"IFCCARTESIANPOINT({origin})")
        up, ahead = (self._add(f"IFCDIRECTION({ratios})") for ratios in (z, x))
        return self._add(f"IFCAXIS2PLACEMENT3D(#{point},#{up},#{ahead})")

    def _rooted(self, name: str, attributes: str) -> int:
        return self._add(f"{name}('{next(self._numbers):022d}',$,$,$,{attributes})")

    def _add(self, entity: str) -> int:
        number = next(self._numbers)
        self._lines.append(f"#{number}={entity};\n")
        return number


def _reals(values: Iterable[float]) -> str:
    return "(" + ",".join(f"{value:.15E}" for value in values) + ")"


def _listed(ids: Iterable[int]) -> str:
    return "(" + ",".join(f"#{step_id}" for step_id in ids) + ")"
