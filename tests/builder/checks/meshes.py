"""Meshes from both IFC meshers, in world mm, and plain ways to measure them."""

import ifclite_geom
import ifcopenshell
import ifcopenshell.geom
import numpy as np


def mesh_with_ifclite(path):
    """Triangles by STEP id, as arrays of shape (n, 3, 3)."""
    # At its default quality it leaves out openings of less than 0.1 litre, such as bolt holes.
    elements = ifclite_geom.geometry_data_buffers(path.read_bytes(), quality="high")["elements"]
    return {
        int(step_id): _triangles(np.frombuffer(e["vertices"]), np.frombuffer(e["faces"], np.uint32))
        for step_id, e in elements.items()
        if e["ifc_type"] != "IfcOpeningElement"
    }


def mesh_with_ifcopenshell(path):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    model = ifcopenshell.open(path)
    shapes = ifcopenshell.geom.iterate(settings, model, exclude=["IfcOpeningElement"])
    return {s.id: _triangles(np.array(s.geometry.verts), np.array(s.geometry.faces)) for s in shapes}


def _triangles(vertices, faces):
    return 1000 * vertices.reshape(-1, 3)[faces.reshape(-1, 3)]


def bounds(triangles):
    return np.array([triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))])


def volume(triangles):
    """Both meshers leave a mirrored item inside out, so the sign is dropped."""
    return abs(np.linalg.det(triangles - triangles[0, 0]).sum()) / 6


def crossings(triangles, point, axis):
    """Where a line through the point, parallel to an axis, meets the surface: coordinates along that axis."""
    across = [i for i in range(3) if i != axis]
    corners = triangles[:, :, across] - np.asarray(point)[across]
    b, c = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
    weights = b[..., 0] * c[..., 1] - b[..., 1] * c[..., 0]
    total = weights.sum(axis=1)
    hit = (abs(total) > 1e-6) & (weights * total[:, None] >= 0).all(axis=1)
    return np.unique(((weights[hit] * triangles[hit, :, axis]).sum(axis=1) / total[hit]).round(3))


def clashes(path):
    """The names of each pair of parts that overlap by more than 0.5 mm."""
    model = ifcopenshell.open(path)
    parts = [part for part in model.by_type("IfcElement") if not part.is_a("IfcOpeningElement")]
    tree = ifcopenshell.geom.tree(backend="opencascade.trianglebvh")
    for shape in ifcopenshell.geom.iterate(ifcopenshell.geom.settings(), model, include=parts):
        tree.add_element(shape)
    found = tree.clash_intersection_many(parts, parts, tolerance=0.0005, check_all=True)
    return {frozenset((c.a.get_argument(2), c.b.get_argument(2))) for c in found}
