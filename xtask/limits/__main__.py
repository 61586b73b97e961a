"""Tries every limit of the manual, at it and past it, under a cap of 1 GB.

Arguments: the program, then words that choose among the trials.
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

import grids
import page
import tables
import trial


def main() -> int:
    program, words = Path(sys.argv[1]).resolve(), sys.argv[2:]
    runs = {own.name: partial(trial.run, program, own) for own in [*grids.trials(), *tables.trials(program)]}
    runs |= {own.name: partial(page.run, program, own) for own in page.trials()}
    faults = 0
    for name, run in runs.items():
        if words and not any(word in name for word in words):
            continue
        with tempfile.TemporaryDirectory() as folder:
            outcome = run(Path(folder))
        print(f"{name:72}{outcome.megabytes:5.0f} MB{outcome.seconds:6.1f} s  {outcome.fault or 'ok'}", flush=True)
        faults += outcome.fault is not None
    print(f"faults: {faults}")
    return int(faults > 0)


sys.exit(main())
