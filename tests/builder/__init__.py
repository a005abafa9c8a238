"""Builds IFC models whose dimensions are known, for the sample, the tests and the benchmarks.

    ends = write_ifc(one_connection("two-copes"), path, Export(unit="inch", representation="csg"))
    known = next(e for e in ends if (e.beam.name, e.end) == ("B1", "start"))
    known.type, known.support_kind, known.tables["angle"]["gauge_beam"], known.beam.step_id

`write_ifc` returns a `KnownEnd` for both ends of every beam. `VARIANTS` names the minimal models;
`one_connection(name, gap=12.0)` changes fields of the `Detail`. A `Model` of your own is a list of
`Member`s and `Connection`s. `Export` holds the exporter's habits. Lengths are in mm.

In `KnownEnd.tables`:
- `angle` is on the left of the web, looking from the support along the beam; `second_angle` on the right;
- `clear_left` and `clear_right` are as seen from the beam;
- `edge_top` and `edge_bottom` are given where a column ends within 300 mm of the bolts;
- a sloped beam is cut plumb: `gap` is horizontal, `first_bolt` runs down the bolt line, and copes are
  square to the beam, with their length taken along the cut edge.

`python -m tests.builder` rewrites the sample files.
"""

from .description import Angle, Connection, Cope, Detail, Export, Member, Model, w_shape
from .ifc import write_ifc
from .solids import Profile
from .truth import KnownEnd
from .variants import VARIANTS, Variant, one_connection

__all__ = [
    "VARIANTS",
    "Angle",
    "Connection",
    "Cope",
    "Detail",
    "Export",
    "KnownEnd",
    "Member",
    "Model",
    "Profile",
    "Variant",
    "one_connection",
    "w_shape",
    "write_ifc",
]
