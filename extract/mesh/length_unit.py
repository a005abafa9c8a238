"""Meshes the products in a length unit that makes their sections believable."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from ...engine.core.errors import InputError
from ...engine.core.text import Text
from ..geometry import Mesh
from ..ifc.entities import IfcModel, in_si
from ..ifc.mesh_jobs import Job
from ..ifc.products import Product
from ..ifc.representations import Shape
from .batches import mesh_jobs

_UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
# Bounds on the depth of the larger members, mm: what can be, and what is usual enough to correct a unit by.
_POSSIBLE = (45.0, 3500.0)
_USUAL = (90.0, 1200.0)
_SAMPLE = 300
_SETTING = Text('model.unit = "mm", "cm", "m", "in" or "ft"', 'model.unit = "mm", "cm", "m", "in" ou "ft"')
_CORRECTED = Text(
    "WRONG UNIT: as declared, the members would be about {depth:.4g} mm deep. The model was read in {unit}"
    ' instead. Check the dimensions, and confirm with the setting model.unit = "{unit}".',
    "UNIDADE ERRADA: como declarada, as barras teriam cerca de {depth:.4g} mm de altura. O modelo foi lido em"
    ' {unit}. Confira as dimensões e confirme com a configuração model.unit = "{unit}".',
)
_UNDECLARED = Text(
    'The model declares no length unit. It was read in {unit}; confirm with the setting model.unit = "{unit}".',
    'O modelo não declara unidade de comprimento. Foi lido em {unit}; confirme com model.unit = "{unit}".',
)
_NOT_A_UNIT = Text(
    "{path}: {length} mm is not a length unit. Set {setting}",
    "{path}: {length} mm não é uma unidade de comprimento. Defina {setting}",
)
_IMPOSSIBLE = Text(
    "{path}: with a length unit of {unit:g} mm the members would be about {depth:.4g} mm "
    "deep, which cannot be right. Give the true unit in the settings: {setting}",
    "{path}: com uma unidade de comprimento de {unit:g} mm, as barras teriam cerca de {depth:.4g} mm de "
    "altura, o que não pode estar certo. Informe a unidade verdadeira nas configurações: {setting}",
)


def declared_unit(model: IfcModel) -> float | None:
    metres = in_si(model.unit("LENGTHUNIT"))
    return metres and float(f"{1000 * metres:.12g}")


def mesh_to_scale(
    model: IfcModel, products: Sequence[Product], chosen: float | None, warnings: list[Text]
) -> tuple[float, dict[Job, Mesh]]:
    """The unit that was taken, in mm, and the meshes."""
    path, declared = model.step.path, declared_unit(model)
    if chosen is not None and not (math.isfinite(chosen) and 1e-6 < chosen < 1e9):
        raise InputError(_NOT_A_UNIT.format(path=path, length=str(chosen), setting=_SETTING))
    unit = chosen or declared or 1000.0
    shapes = dict.fromkeys(product.shape for product in products if product.shape)
    jobs = list(dict.fromkeys(job for shape in shapes for job, _, _ in shape.pieces))
    meshes = mesh_jobs(model, jobs, unit, warnings)
    depth = _member_depth(products, meshes, unit)
    if depth is None or _POSSIBLE[0] <= depth <= _POSSIBLE[1]:
        if not (chosen or declared):
            warnings.append(_UNDECLARED.format(unit="m"))
        return unit, meshes
    name = None if chosen else _evident_unit(depth / unit, unit)
    if name is None:
        raise InputError(_IMPOSSIBLE.format(path=path, unit=unit, depth=depth, setting=_SETTING))
    warnings.append((_CORRECTED if declared else _UNDECLARED).format(depth=depth, unit=name))
    return _UNITS[name], mesh_jobs(model, jobs, _UNITS[name], warnings)


def _evident_unit(depth: float, declared: float) -> str | None:
    fitting = [name for name, size in _UNITS.items() if _USUAL[0] <= depth * size <= _USUAL[1]]
    # Metres for millimetres, or the reverse, is by far the commonest slip.
    swapped = [name for name in fitting if {_UNITS[name], declared} == {1.0, 1000.0}]
    return next(iter(swapped or fitting)) if len(swapped or fitting) == 1 else None


def _member_depth(products: Sequence[Product], meshes: Mapping[Job, Mesh], unit: float) -> float | None:
    """Of the longer half of the slender parts: beams and columns, if the model classes any as such."""
    for claims in (("beam", "column"), ("part", "anything")):
        shapes = Counter(p.shape for p in products if p.shape and p.claim in claims)
        sample = list(shapes)[:: len(shapes) // _SAMPLE + 1]
        sizes = [size for shape in sample if (size := _size(shape, meshes, unit))]
        slender = sorted((length, depth) for length, depth in sizes if length > 1.5 * depth > 0)
        if slender:
            return float(np.quantile([depth for _, depth in slender[len(slender) // 2 :]], 0.75))
    return None


def _size(shape: Shape, meshes: Mapping[Job, Mesh], unit: float) -> tuple[float, float] | None:
    """The two largest dimensions."""
    clouds = [
        meshes[job].vertices @ at[:3, :3] + at[3, :3] * unit for job, at, _ in shape.pieces if job in meshes
    ]
    if not clouds:
        return None
    points = np.concatenate(clouds)
    points = points - points.mean(axis=0)
    sizes = np.sort(np.ptp(points @ np.linalg.eigh(points.T @ points)[1], axis=0))
    return float(sizes[2]), float(sizes[1])
