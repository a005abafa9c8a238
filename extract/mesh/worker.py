"""The child process that runs a native mesher, so that its crash or hang costs one part and not the run.

Usage: worker.py MESHER JOBS. JOBS is a pickled list of STEP texts. For each, one pickled answer goes to
standard output: {STEP id: (vertices as float64 metres, triangles as uint32)}.
"""

import os
import pickle
import sys
from array import array
from pathlib import Path
from typing import Any

Buffers = dict[int, tuple[bytes, bytes]]


def _ifclite(step: bytes) -> Buffers:
    import ifclite_geom

    elements = ifclite_geom.geometry_data_buffers(step)["elements"]
    return {step_id: (mesh["vertices"], mesh["faces"]) for step_id, mesh in elements.items()}


def _ifcopenshell(step: bytes) -> Buffers:
    import ifcopenshell
    import ifcopenshell.geom

    model = ifcopenshell.file.from_string(step.decode("ascii"))
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    meshes: Buffers = {}
    for part in model.by_type("IfcMember"):
        shape: Any = ifcopenshell.geom.create_shape(settings, part)
        meshes[part.id()] = (
            array("d", shape.geometry.verts).tobytes(),
            array("I", shape.geometry.faces).tobytes(),
        )
    return meshes


def main(mesher: str, jobs: str) -> None:
    mesh = {"ifclite": _ifclite, "ifcopenshell": _ifcopenshell}[mesher]
    # Native code may print: keep the answers' channel for ourselves and send the rest to standard error.
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)
        for step in pickle.loads(Path(jobs).read_bytes()):
            try:
                meshes = mesh(step)
            except (RuntimeError, ValueError):
                meshes = None
            pickle.dump(meshes, answers)
            answers.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
