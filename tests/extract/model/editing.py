"""Changes a built model in the ways that the builder does not offer. World millimetres throughout.

In the builder's minimal models B1 leaves S1 along +X on y = 0, with the tops of both at z = 3000. In
"top-cope", the face of S1 is at x = 3.8, B1 begins at 13.8, and its bolts stand at z = 2925, 2855 and 2785.
"""

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.guid
import numpy as np
from ifcopenshell.util.placement import get_local_placement

from cleatcheck.extract.model import survey_model
from cleatcheck.pipeline import check_model
from tests.builder import Export, Model, one_connection, write_ifc


class Edit:
    def __init__(self, folder, variant="top-cope", export=None, **changes):
        self.path = folder / "edited.ifc"
        model = variant if isinstance(variant, Model) else one_connection(variant, **changes)
        self.known = write_ifc(model, self.path, export or Export())
        self.file = ifcopenshell.open(self.path)
        self.new = self.file.create_entity
        self.context = self.file.by_type("IfcGeometricRepresentationSubContext")[0]
        self.beam, self.support = self.named("B1")[0], self.named("S1")[0]

    def named(self, name):
        return [element for element in self.file.by_type("IfcElement") if element.Name == name]

    def angle(self, side):
        """B1's angle on that side of y = 0. The builder draws the positive one first."""
        return self.named("Angle")[side < 0]

    def rooted(self, kind, **attributes):
        return self.new(kind, GlobalId=ifcopenshell.guid.new(), **attributes)

    def point(self, coordinates):
        return self.new("IfcCartesianPoint", [float(value) for value in coordinates])

    def direction(self, ratios):
        return self.new("IfcDirection", [float(value) for value in ratios])

    def axes(self, origin=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        return self.new("IfcAxis2Placement3D", self.point(origin), self.direction(z), self.direction(x))

    def polygon(self, corners):
        points = [self.point(corner) for corner in corners]
        return self.new(
            "IfcArbitraryClosedProfileDef", "AREA", None, self.new("IfcPolyline", [*points, points[0]])
        )

    def prism(self, profile, axes, length):
        return self.new("IfcExtrudedAreaSolid", profile, axes, self.direction((0, 0, 1)), float(length))

    def box(self, low, high):
        (x0, y0, z0), (x1, y1, z1) = low, high
        return self.prism(
            self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)]), self.axes((0, 0, z0)), z1 - z0
        )

    def across(self, corners, half=200):
        """A prism along Y on corners given as (x, z)."""
        return self.prism(self.polygon(corners), self.axes((0, half, 0), (0, -1, 0)), 2 * half)

    def rod(self, start, direction, length, diameter):
        circle = self.new("IfcCircleProfileDef", "AREA", None, None, diameter / 2)
        return self.prism(circle, self.axes(start, direction, np.roll(direction, 1)), length)

    def shape(self, product, *items, kind="SweptSolid"):
        body = self.new("IfcShapeRepresentation", self.context, "Body", kind, items)
        product.Representation = self.new("IfcProductDefinitionShape", None, None, [body])
        product.ObjectPlacement = self.new("IfcLocalPlacement", None, self.axes())
        return product

    def add(self, kind, *items, name="Extra"):
        return self.shape(self.rooted(kind, Name=name), *items)

    def cut(self, product, item):
        opening = self.add("IfcOpeningElement", item)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=product, RelatedOpeningElement=opening)

    def replace(self, product, *items):
        for relation in product.HasOpenings:
            self.file.remove(relation.RelatedOpeningElement)
            self.file.remove(relation)
        self.shape(product, *items)

    def move(self, product, shift):
        matrix = get_local_placement(product.ObjectPlacement)
        product.ObjectPlacement.PlacementRelTo = None
        product.ObjectPlacement.RelativePlacement = self.axes(
            matrix[:3, 3] + shift, matrix[:3, 2], matrix[:3, 0]
        )

    def bolts(self, along):
        """The fasteners that run along a world axis, from the top down."""
        placed = [
            (get_local_placement(b.ObjectPlacement), b) for b in self.file.by_type("IfcMechanicalFastener")
        ]
        return [bolt for at, bolt in sorted(placed, key=lambda p: -p[0][2, 3]) if abs(at[along, 2]) > 0.9]

    def describe(self, products, set_name, **values):
        """Each value is an IFC type and what it holds. Underscores in a name stand for spaces."""
        held = [
            self.new("IfcPropertySingleValue", name.replace("_", " "), None, self.new(*value))
            for name, value in values.items()
        ]
        definition = self.rooted("IfcPropertySet", Name=set_name, HasProperties=held)
        self.rooted(
            "IfcRelDefinesByProperties", RelatedObjects=products, RelatingPropertyDefinition=definition
        )

    def make_of(self, products, name, **attributes):
        """Give products another material, or with None take theirs away."""
        for relation in self.file.by_type("IfcRelAssociatesMaterial"):
            relation.RelatedObjects = [other for other in relation.RelatedObjects if other not in products]
        material = name and self.new("IfcMaterial", name, **attributes)
        if material:
            self.rooted("IfcRelAssociatesMaterial", RelatedObjects=products, RelatingMaterial=material)
        return material

    def aggregate(self, whole, *parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)
        return whole

    def copy(self, product, kind, name="Copy"):
        """Its body at its place, without its openings or labels."""
        return self.rooted(
            kind, Name=name, ObjectPlacement=product.ObjectPlacement, Representation=product.Representation
        )

    def bake(self, style, offset=(0, 0, 0)):
        """Redraw every part in world coordinates, as meshed by ifcopenshell."""
        parts = [part for part in self.file.by_type("IfcElement") if not part.is_a("IfcOpeningElement")]
        for part, items in [(part, self.meshed([part], style, offset)) for part in parts]:
            self.replace(part, *items)

    def meshed(self, parts, style="triangles", offset=(0, 0, 0)):
        """The parts as one mesh."""
        settings = ifcopenshell.geom.settings()
        settings.set("use-world-coords", True)
        points, faces = np.zeros((0, 3)), np.zeros((0, 3), int)
        for part in parts:
            shape = ifcopenshell.geom.create_shape(settings, part)
            faces = np.vstack([faces, np.reshape(shape.geometry.faces, (-1, 3)) + len(points)])
            points = np.vstack([points, np.reshape(shape.geometry.verts, (-1, 3)) * 1000 + offset])
        return self._items(style, points, faces)

    def _items(self, style, points, faces):
        if style in ("triangles", "polygons"):
            listed, indices = self.new("IfcCartesianPointList3D", points.tolist()), (faces + 1).tolist()
            if style == "triangles":
                return [self.new("IfcTriangulatedFaceSet", Coordinates=listed, CoordIndex=indices)]
            polygons = [self.new("IfcIndexedPolygonalFace", face) for face in indices]
            return [self.new("IfcPolygonalFaceSet", Coordinates=listed, Faces=polygons)]
        loops = [self.new("IfcPolyLoop", [self.point(points[i]) for i in face]) for face in faces]
        shell = [self.new("IfcFace", [self.new("IfcFaceOuterBound", loop, True)]) for loop in loops]
        if style == "brep":
            return [self.new("IfcFacetedBrep", self.new("IfcClosedShell", shell))]
        return [self.new("IfcShellBasedSurfaceModel", [self.new("IfcOpenShell", [face])]) for face in shell]

    def survey(self, **options):
        self.file.write(str(self.path))
        return survey_model(self.path, **options)

    def checked(self, settings=""):
        """The connection at the start of B1, under a light shear."""
        self.file.write(str(self.path))
        self.path.with_suffix(".toml").write_text(f"{settings}\n[rule]\nV = 50\n", encoding="utf-8")
        connections = check_model(self.path, settings=self.path.with_suffix(".toml")).connections
        return next(c for c in connections if c.seen.key == (self.beam.id(), "start"))

    def end(self, **options):
        """The end of B1 that is nearer to S1."""
        survey = self.survey(**options)
        origin = survey.members[0].start[0]
        ends = [end for end in survey.ends if end.key[0] == self.beam.id()]
        return min(ends, key=lambda end: abs(end.point[0] - origin))
