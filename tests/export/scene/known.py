"""The builder's own triangles, which owe nothing to an IFC reader or a mesher."""

import numpy as np
from ifcopenshell import guid

from tests.builder.assembly import assemble
from tests.builder.facets import triangulate
from tests.builder.seats import find_seats
from tests.builder.space import Frame, Z, heading

_CLASSES = {"beam": "IFCBEAM", "column": "IFCCOLUMN"}
_OPENING = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#5=IFCUNITASSIGNMENT((#4));
#6=IFCPROJECT('0000000000000000000000',$,'Meshes',$,$,$,$,(#3),#5);
#7=IFCLOCALPLACEMENT($,#2);
"""


def known_parts(model, export):
    """Each part, with its vertices in world mm and its faces."""
    site = Frame.of(export.offset, heading(export.rotation), Z)
    for part in assemble(model, find_seats(model), export):
        origin, *axes = np.array(site.place(part.frame))
        meshes = [(*triangulate(solid), copy) for copy in part.copies for solid in part.solids]
        starts = np.cumsum([0, *(len(vertices) for vertices, _, _ in meshes)])
        vertices = np.concatenate([np.add(vertices, copy) for vertices, _, copy in meshes])
        faces = np.concatenate([np.add(x[1], start) for x, start in zip(meshes, starts, strict=False)])
        yield part, vertices @ axes + origin, faces


def write_world_meshes(model, path, export):
    """As some exporters write a model: every part a mesh of its own, in the world's axes."""
    with path.open("w", encoding="ascii") as file:
        file.write(_OPENING)
        for number, (part, vertices, faces) in enumerate(known_parts(model, export), start=1):
            n, entity = 10 * number, _CLASSES.get(part.role, "IFCBUILDINGELEMENTPROXY")
            points = ",".join(f"({x:.3f},{y:.3f},{z:.3f})" for x, y, z in vertices.tolist())
            corners = ",".join(f"({a},{b},{c})" for a, b, c in (faces + 1).tolist())
            global_id = guid.compress(f"{number:032x}")
            file.write(
                f"#{n}=IFCCARTESIANPOINTLIST3D(({points}));\n"
                f"#{n + 1}=IFCTRIANGULATEDFACESET(#{n},$,.T.,({corners}),$);\n"
                f"#{n + 2}=IFCSHAPEREPRESENTATION(#3,'Body','Tessellation',(#{n + 1}));\n"
                f"#{n + 3}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n + 2}));\n"
                f"#{n + 4}={entity}('{global_id}',$,'{part.name}',$,$,#7,#{n + 3},$,$);\n"
            )
        file.write("ENDSEC;\nEND-ISO-10303-21;\n")
