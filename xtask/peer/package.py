"""The Python package against `PropsSI`, for `cargo xtask bench`: package.py FLUID INPUTS RESULTS.

INPUTS holds pairs of doubles, p and T. RESULTS gets the eight properties of each state: ours, and then the peer's.
It prints the seconds of the peer and of the package for each piece of work.
"""

import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from CoolProp.CoolProp import PropsSI

import thermotab
from states import NAMES

#: Our names of the eight properties, and the peer's.
OUTPUTS = {"rho": "D", "h": "H", "s": "S", "cv": "O", "cp": "C", "w": "A", "mu": "V", "lambda": "L"}
SINGLE_CALLS = 5_000
ROUNDS = 5


def seconds_of(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(name: str, theirs: Callable[[], object], ours: Callable[[thermotab.Fluid], object]) -> None:
    """The runs alternate, so that a change of load meets both. Each of ours has a fluid that has made nothing yet."""
    times = []
    for _ in range(ROUNDS):
        fluid = thermotab.Fluid(name)
        times.append((seconds_of(theirs), seconds_of(partial(ours, fluid))))
    print(*map(statistics.median, zip(*times, strict=True)))


def main(name: str, inputs_path: str, results_path: str) -> None:
    p, T = np.fromfile(inputs_path).reshape(-1, 2).T.copy()
    peer = NAMES[name]
    singles = list(zip(T[:SINGLE_CALLS].tolist(), p[:SINGLE_CALLS].tolist(), strict=True))

    def all_of_peer() -> object:
        return PropsSI(list(OUTPUTS.values()), "T", T, "P", p, peer)

    compare(name, all_of_peer, lambda fluid: fluid.state(T=T, p=p))
    compare(name, lambda: PropsSI("D", "T", T, "P", p, peer), lambda fluid: fluid.state(T=T, p=p, properties="rho"))
    compare(
        name,
        lambda: [PropsSI("D", "T", kelvins, "P", pascals, peer) for kelvins, pascals in singles],
        lambda fluid: [fluid.state(T=kelvins, p=pascals).rho for kelvins, pascals in singles],
    )

    states = thermotab.Fluid(name).state(T=T, p=p)
    values = np.array([np.column_stack([states.value(own) for own in OUTPUTS]), all_of_peer()])
    # The peer gives infinity where it has no value.
    Path(results_path).write_bytes(np.where(np.isfinite(values), values, np.nan).tobytes())


if __name__ == "__main__":
    main(*sys.argv[1:])
