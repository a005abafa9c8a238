"""Times the engine alone: `python -m benchmarks.engine`. One check is every limit state of one load case."""

import time

import numpy as np

from cleatcheck.engine.checking.evaluate import utilisations
from cleatcheck.engine.codes import CODES
from cleatcheck.engine.core.forces import Forces
from cleatcheck.engine.joints.double_angle import FAMILY
from cleatcheck.engine.joints.double_angle.joint import DoubleAngle
from cleatcheck.pipeline.charts import standard_connections

CONNECTIONS, CASES, DETAILS, RUNS = 10_000, 50, 25, 5


def main() -> None:
    # Half with two copes and half with one, which take different formulas.
    charts = [*standard_connections(["W310"]), *standard_connections(["W250-W360"], support="W610x101")]
    joints = [result.joint for _, result in charts if isinstance(result.joint, DoubleAngle)][:DETAILS]
    random = np.random.default_rng(0)
    which = random.integers(len(joints), size=CONNECTIONS).repeat(CASES)
    forces = Forces.of(*random.uniform(-150, 150, (2, len(which))))
    for code in CODES.values():
        seconds = []
        for _ in range(RUNS):
            start = time.perf_counter()
            utilisations(FAMILY, joints, which, forces, code)
            seconds.append(time.perf_counter() - start)
        print(f"{code.id}: {len(which) / np.median(seconds):,.0f} checks a second (median of {RUNS})")


if __name__ == "__main__":
    main()
