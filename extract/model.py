"""From a file to its survey, stage by stage."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from ..engine.core.errors import InputError
from ..engine.core.text import Text
from .geometry import Array, rounded
from .ifc.entities import open_model
from .ifc.labels import Labels
from .ifc.masonry import masonry_boxes
from .ifc.products import read_products
from .ifc.step_file import read_step
from .ifc.welds.elements import read_welds
from .joints.families import recognisers
from .joints.ledger import Ledger, sight_ends
from .joints.model_warnings import notices
from .joints.welds.gather import gather_welds
from .joints.welds.index import Welds
from .mesh.length_unit import declared_unit, mesh_to_scale
from .parts.copies import without_copies
from .parts.dissect import dissect
from .parts.members import Bar, find_bars
from .parts.names import Names
from .parts.steelwork import Steelwork, place_steelwork
from .parts.welded import with_girders, with_welded_names
from .scenery.gather import gather_scenery
from .survey import Member, ModelSource, Point, Survey

_NOTHING_MESHED = Text(
    "{path}: none of its {count} parts could be meshed. Export the model again",
    "{path}: não foi possível gerar a malha de nenhuma das suas {count} peças. Exporte o modelo novamente",
)


def survey_model(
    path: str | os.PathLike[str],
    *,
    length_unit: float | None = None,
    properties: Sequence[str] = (),
    progress: Callable[[Text], None] | None = None,
) -> Survey:
    """Measure what holds both ends of every steel beam in an .ifc or .ifczip file.

    `length_unit` is the millimetres per model unit, where the file's own is wrong. `properties` are the
    names, as `Name` or `Pset.Name`, of the properties to put on each member. `progress` is told of each
    stage as it begins. Raises InputError for a file that cannot be read whole.
    """
    # A faulty solid gives NaN, which fails every test of its shape; NumPy need not tell the user.
    with np.errstate(all="ignore"):
        return _survey(Path(path), length_unit, properties, progress or (lambda _: None))


def _survey(
    path: Path, length_unit: float | None, properties: Sequence[str], report: Callable[[Text], None]
) -> Survey:
    report(Text("Reading the model", "Lendo o modelo"))
    step = read_step(path)
    model = open_model(step)
    labels, warnings = Labels(model), list(model.warnings)
    products = read_products(model, labels, length_unit or declared_unit(model) or 1.0, warnings)

    report(Text("Meshing the parts", "Gerando a malha das peças"))
    unit, meshes = mesh_to_scale(model, products, length_unit, warnings)
    shapes = dict.fromkeys(product.shape for product in products if product.shape)
    if shapes and not meshes:
        raise InputError(_NOTHING_MESHED.format(path=path, count=len(products)))

    report(Text("Recognising sections and bolts", "Reconhecendo perfis e parafusos"))
    named = read_welds(model, labels, unit)
    every_solid = dissect(shapes, meshes, unit)
    welds, parts, solids = gather_welds(products, every_solid, named, unit)
    steel = place_steelwork(parts, solids, labels, unit)
    steel = without_copies(with_girders(steel, labels), labels.wholes)
    bars = find_bars(steel, labels.wholes, unit)
    masonry = partial(masonry_boxes, model, {product.step_id for product in products}, unit)

    report(Text("Measuring the connections", "Medindo as ligações"))
    names, families = Names(labels, steel.copies), recognisers()
    steel = with_welded_names(steel, names)
    ledger = Ledger(steel, names, sight_ends(steel, bars, families), Welds(steel, welds), unit, masonry)
    members = tuple(_member(bar, steel, names, labels, properties) for bar in bars)
    return Survey(
        ModelSource(
            step.path,
            step.sha256,
            step.schema,
            step.text,
            declared_unit(model) or unit,
            unit,
            labels.force_unit,
        ),
        members,
        tuple(ledger.ends(members)),
        tuple(names.element(product) for product in steel.unmeshed),
        (*warnings, *notices(steel, bars, ledger.fittings, names, welds)),
        tuple(families),
        gather_scenery(steel, bars, products, every_solid, solids, unit),
    )


def _member(bar: Bar, steel: Steelwork, names: Names, labels: Labels, properties: Sequence[str]) -> Member:
    depth, web = 0.0, None
    if bar.solid is not None:
        form = steel.solid(bar.solid).form
        depth = rounded(form.section.depth if form.section else np.max(form.size[1:]))
        web = form.section and rounded(form.section.web)
    step_id = bar.product.step_id
    return Member(
        names.element(bar.product),
        bar.is_beam,
        _point(bar.start),
        _point(bar.end),
        depth,
        web,
        labels.storey(step_id),
        bar.direction_known,
        labels.wanted(step_id, properties),
    )


def _point(point: Array) -> Point:
    x, y, z = map(rounded, point.tolist())
    return x, y, z
