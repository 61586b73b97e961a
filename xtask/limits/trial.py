"""One run of the program under a cap on its memory, and what must come of it."""

import os
import resource
import shlex
import signal
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

# All of the address space, as `ulimit -v 1000000` gives. It is stricter than a cap on resident memory.
CAP_BYTES = 1_000_000 << 10

Contents = Callable[[], str | bytes]


@dataclass
class Trial:
    name: str
    command: str
    # Made only when the trial runs, since some are of 256 MiB.
    files: dict[str, Contents] = field(default_factory=dict)
    # Words of the error. Without them, the work must be done.
    refusal: str | None = None


@dataclass
class Outcome:
    # None if all went as it must.
    fault: str | None
    megabytes: float
    seconds: float


def prepare_child() -> None:
    # A shell ignores this signal in a background job, and the page's server is stopped by it.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))


def start(program: Path, command: str, folder: Path) -> subprocess.Popen[bytes]:
    """GNU time measures the peak, since a child of this process would inherit ours."""
    line = ["time", "--format", "%M", "--output", "peak.txt", str(program), *shlex.split(command)]
    with (folder / "output.txt").open("wb") as output, (folder / "errors.txt").open("wb") as errors:
        return subprocess.Popen(
            line,
            cwd=folder,
            stdout=output,
            stderr=errors,
            env=os.environ | {"THERMOTAB_LANG": "en", "RAYON_NUM_THREADS": "2"},
            preexec_fn=prepare_child,
            start_new_session=True,
        )


def peak_megabytes(folder: Path) -> float:
    return int((folder / "peak.txt").read_text().split()[-1]) * 1024 / 1e6


def run(program: Path, trial: Trial, folder: Path) -> Outcome:
    for name, make in trial.files.items():
        contents = make()
        (folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
    began = time.monotonic()
    status = start(program, trial.command, folder).wait()
    seconds = time.monotonic() - began
    return Outcome(find_fault(trial, status, folder), peak_megabytes(folder), seconds)


def find_fault(trial: Trial, status: int, folder: Path) -> str | None:
    errors = (folder / "errors.txt").read_text(errors="replace")
    said = f"exit status {status}: {errors[max(errors.find('error: '), 0) :][:300]}"
    if any(folder.rglob(".thermotab-*")):
        return f"left a temporary file; {said}"
    if trial.refusal is None:
        # A check that finds differences has done its work too.
        return None if status in (0, 1) else said
    return None if status == 2 and trial.refusal in errors else f"not refused with `{trial.refusal}`; {said}"
