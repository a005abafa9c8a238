"""The child process that runs a native mesher, so that its crash or hang costs one part and not the run.

Usage: worker.py MESHER. It is sent a list of STEP texts, each with the seconds that it may take. Until the
line READY, whatever it prints is about loading the mesher. After it, one pickled answer per text goes to
standard output: {STEP id: (vertices as float64 metres, triangles as uint32)}.
"""

import faulthandler
import os
import pickle
import sys
from array import array
from importlib import import_module
from typing import Any

# A script cannot import relatively.
from cleatcheck.extract.children import receive_work  # pyright: ignore[reportMissingImports]

Buffers = dict[int, tuple[bytes, bytes]]

READY = b"the mesher is loaded\n"
LIBRARIES = {"ifclite": "ifclite_geom", "ifcopenshell": "ifcopenshell.geom"}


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


def main(mesher: str) -> None:
    mesh = {"ifclite": _ifclite, "ifcopenshell": _ifcopenshell}[mesher]
    jobs = receive_work()
    import_module(LIBRARIES[mesher])
    # Native code may print: keep the answers' channel for ourselves, and drop the rest.
    with os.fdopen(os.dup(1), "wb") as answers:
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        os.dup2(nowhere, 2)
        answers.write(READY)
        answers.flush()
        for step, seconds in jobs:
            # Hung native code can shut out the thread that watches the parent, but not this timer.
            faulthandler.dump_traceback_later(seconds, exit=True)
            try:
                meshes = mesh(step)
            except (RuntimeError, ValueError):
                meshes = None
            pickle.dump(meshes, answers)
            answers.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
