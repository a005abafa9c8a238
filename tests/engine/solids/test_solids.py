"""A joint's solids against the builder's model of the same joint, as IfcOpenShell meshes it."""

import math
import random

import ifcopenshell
import numpy as np
import pytest

from cleatcheck.engine.codes import NBR8800_2008
from cleatcheck.engine.joints.double_angle import FAMILY
from cleatcheck.engine.solids.bodies import Plane, clipped, prism
from cleatcheck.engine.solids.parts import Part
from cleatcheck.pipeline import check_joint
from tests.builder import Export, one_connection, write_ifc
from tests.builder.checks.meshes import bounds, crossings, mesh_with_ifcopenshell

VARIANTS = (
    "top-cope",
    "no-cope",
    "two-copes",
    "column-web",
    "column-flange",
    "staggered",
    "unequal-angles",
    "sloped",
)
STEEL = {"grade": "A36"}


def built(variant, path):
    """The solids, and the meshes of the beam, the support and the angles in the solids' axes."""
    ends = write_ifc(one_connection(variant), path, Export(holes=True, bolts="none"))
    known = next(end for end in ends if end.type == "double-angle")
    tables = {
        name: table | ({"grade": "A325"} if "bolts" in name else STEEL)
        for name, table in known.tables.items()
    }
    joint, meshes = check_joint(tables).joint, mesh_with_ifcopenshell(path)
    angles = [meshes[part.id()] for part in ifcopenshell.open(path).by_type("IfcMember")]
    angles.sort(key=lambda mesh: -bounds(mesh)[0, 1])
    # The first angle's heel is on the support's face, and its top a known way below the beam's.
    (x, _, _), (_, _, top) = bounds(angles[0])
    origin = np.array([x, 0, top + joint.beam.first_bolt - joint.angle.top_edge])
    return FAMILY.solids(joint), [
        mesh - origin for mesh in (meshes[known.beam.step_id], meshes[known.support.step_id], *angles)
    ]


def is_in_hole(point, hole, margin):
    start, run = np.array(hole.start), np.subtract(hole.end, hole.start)
    share = (point - start) @ run / (run @ run)
    return 0 <= share <= 1 and np.linalg.norm(point - start - share * run) < hole.diameter / 2 + margin


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_solids_hold_the_steel_of_the_model_and_no_more(variant, tmp_path):
    solids, meshes = built(variant, tmp_path / "model.ifc")
    holes, chance = list(solids.holes(NBR8800_2008)), np.random.default_rng(1)
    assert len(holes) == sum(3 if bolt.head[0] == bolt.nut[0] else 2 for bolt in solids.bolts)
    for part, mesh in zip(solids.parts, meshes, strict=True):
        low, high = np.clip(bounds(mesh), (-100, -200, -500), (250, 200, 60))
        # Near its faces, where a small error shows.
        weights = chance.dirichlet((1, 1, 1), 600)[:, :, None]
        on_faces = (chance.choice(mesh, 600) * weights).sum(axis=1)
        points = np.clip(on_faces, low, high) + chance.normal(0, 3, (600, 3))
        own, seen = [hole for hole in holes if hole.part is part], set()
        for point in points:
            drilled = [any(is_in_hole(point, hole, margin) for hole in own) for margin in (-0.5, 0.5)]
            if drilled[0] == drilled[1]:
                is_steel = (crossings(mesh, point, 2) > point[2]).sum() % 2 == 1
                assert (part.contains(tuple(point)) and not drilled[0]) == is_steel, (part.role, point)
                seen.add(is_steel)
        assert seen == {True, False}


@pytest.mark.parametrize("seed", range(20))
def test_a_clipped_body_is_what_lay_inside_the_plane(seed):
    chance = random.Random(seed)
    turns = sorted(chance.uniform(0, 2 * math.pi) for _ in range(6))
    body = prism([(math.cos(turn), math.sin(turn), -1.0) for turn in turns], (chance.random(), 0.0, 2.0))
    normal = np.array([chance.gauss(0, 1) for _ in range(3)])
    normal /= np.linalg.norm(normal)
    middle = np.mean([corner for face in body for corner in face.corners], axis=0)
    plane = Plane(tuple(normal), float(normal @ middle))
    halves = clipped(body, plane), clipped(body, Plane(tuple(-normal), -plane.offset))

    def volume(faces):
        """By the divergence theorem, which holds only if the faces close and their corners are in order."""
        areas = (
            np.linalg.norm(np.cross(f.corners, np.roll(f.corners, 1, axis=0)).sum(axis=0)) / 2 for f in faces
        )
        return sum(area * face.plane.offset for area, face in zip(areas, faces, strict=True)) / 3

    area = sum(math.sin(b - a) for a, b in zip(turns, [*turns[1:], turns[0]], strict=True)) / 2
    assert sum(map(volume, halves)) == pytest.approx(2 * area)
    inside = tuple(middle - 1e-3 * normal)
    assert [Part("plate", (half,)).contains(inside) for half in halves] == [True, False]
