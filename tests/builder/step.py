"""STEP text: numbered lines, numbers, strings, and the points and placements that everything uses."""

from collections.abc import Iterable

from .description import Export
from .space import Frame, Vector

MILLIMETRES = {"mm": 1.0, "m": 1000.0, "inch": 25.4}


def real(value: float, digits: int = 12) -> str:
    written = f"{value:.{digits}f}".rstrip("0")
    return "0." if written == "-0." else written


def string(text: str) -> str:
    if not text:
        return "$"
    plain = text.replace("\\", "\\\\").replace("'", "''")
    if not plain.isascii():
        plain = "".join(
            c if c.isascii() else f"\\X2\\{c.encode('utf-16-be').hex().upper()}\\X0\\" for c in plain
        )
    return f"'{plain}'"


def listed(items: Iterable[str]) -> str:
    return f"({','.join(items)})"


class Step:
    """The data section being written. Methods return references such as `#12`."""

    def __init__(self, export: Export) -> None:
        self.export = export
        self.is_2x3 = export.schema == "IFC2X3"
        self.lines: list[str] = []
        self._scale = MILLIMETRES[export.unit]
        self._digits = 6 if export.unit == "mm" else 9
        self._shared: dict[str, str] = {}
        self._directions: dict[Vector, str] = {}

    def add(self, entity: str) -> str:
        reference = f"#{len(self.lines) + 1}"
        self.lines.append(f"{reference}={entity};\n")
        return reference

    def share(self, entity: str) -> str:
        """Like `add`, but an entity that is already there is used again."""
        if entity not in self._shared:
            self._shared[entity] = self.add(entity)
        return self._shared[entity]

    def since_ifc4(self, count: int) -> str:
        """Optional trailing attributes that IFC2X3 lacks."""
        return "" if self.is_2x3 else ",$" * count

    def length(self, millimetres: float) -> str:
        return real(millimetres / self._scale, self._digits)

    def coordinates(self, point: Iterable[float]) -> str:
        return listed(map(self.length, point))

    def point(self, point: Iterable[float]) -> str:
        return self.share(f"IFCCARTESIANPOINT({self.coordinates(point)})")

    def direction(self, vector: Vector) -> str:
        if vector not in self._directions:
            self._directions[vector] = self.share(f"IFCDIRECTION({listed(map(real, vector))})")
        return self._directions[vector]

    def axes(self, frame: Frame) -> str:
        origin, z, x = self.point(frame.origin), self.direction(frame.z), self.direction(frame.x)
        return self.share(f"IFCAXIS2PLACEMENT3D({origin},{z},{x})")

    def placement(self, parent: str, frame: Frame) -> str:
        return self.add(f"IFCLOCALPLACEMENT({parent},{self.axes(frame)})")
