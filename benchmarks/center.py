"""Times the instantaneous-center method on a C group: `python benchmarks/center.py`. The target is 5 ms a case."""

import sys
import time

import numpy as np

from compliance import check, load_joint

CASES = 1000


def main() -> int:
    random = np.random.default_rng(1)
    angles, offsets = random.uniform(0, 2 * np.pi, CASES), 10 ** random.uniform(-1, 4, CASES)
    loads = [
        {"Fx": np.cos(a).item(), "Fy": np.sin(a).item(), "Mz": e.item()} for a, e in zip(angles, offsets, strict=True)
    ]
    part = {"steel": "A36", "thickness": 12}
    joint = load_joint(
        {
            "units": {"length": "mm", "force": "kN", "moment": "kN*mm"},
            "type": "lap",
            "electrode": "E70XX",
            "parts": {"attached": part, "support": part},
            "welds": [{"pattern": "C", "b": 127, "d": 254, "leg": 8}],
            "loads": loads,
        }
    )
    start = time.perf_counter()
    record = check(joint, "aws", method="inelastic")
    each = (time.perf_counter() - start) / CASES * 1000
    print(f"{each:.2f} ms a load case over {CASES:,} cases, for the whole check; verdict {record.verdict}")
    return int(each > 5 or bool(record.reasons))


if __name__ == "__main__":
    sys.exit(main())
