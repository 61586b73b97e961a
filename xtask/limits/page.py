"""The limits of the page's server, with as many jobs at once as it takes."""

import json
import os
import signal
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import tomllib

import trial
from grids import MIB, grid, table
from tables import long_rows, rows

JOBS_AT_ONCE = 4


@dataclass
class Request:
    name: str
    job: str
    fields: dict[str, object]
    # Of the file `data`.
    data: trial.Contents = str
    # Words of the error. Without them, the work must be done.
    refusal: str | None = None

    def body(self) -> bytes:
        contents = self.data()
        data = contents.encode() if isinstance(contents, str) else contents
        return json.dumps({"files": [["data", len(data)]], "fields": self.fields}).encode() + b"\n" + data


def wait_for_address(folder: Path) -> str:
    while not (printed := (folder / "output.txt").read_text()).endswith("\n"):
        time.sleep(0.01)
    return printed.strip()


def find_fault(url: str, body: bytes, refusal: str | None) -> str | None:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        with direct.open(url, body) as response:
            response.read()
        return refusal and f"not refused with `{refusal}`"
    except urllib.error.HTTPError as error:
        said = error.read().decode()
        return None if refusal and refusal in said else said[:300]
    except OSError as error:
        return str(error)


def run(program: Path, request: Request, folder: Path) -> trial.Outcome:
    body = request.body()
    server = trial.start(program, "ui --no-open --port 0", folder)
    urls = [f"{wait_for_address(folder)}api/en/{request.job}/{own}" for own in range(JOBS_AT_ONCE)]
    began = time.monotonic()
    with ThreadPoolExecutor(JOBS_AT_ONCE) as pool:
        faults = list(pool.map(partial(find_fault, body=body, refusal=request.refusal), urls))
    seconds = time.monotonic() - began
    if server.poll() is None:
        # GNU time outlives this signal, and still reports.
        os.killpg(server.pid, signal.SIGINT)
    server.wait()
    return trial.Outcome(next(filter(None, faults), None), trial.peak_megabytes(folder), seconds)


def tables_job(name: str, job: str, tables: str, format: str = "xlsx", refusal: str | None = None) -> Request:
    fields: dict[str, object] = {"name": "my.toml", "grid": tomllib.loads(grid(tables)), "format": format}
    return Request(f"page: {name}", job, fields, refusal=refusal)


def trials() -> Iterator[Request]:
    density = "properties = ['rho']"
    charts = table(6, 5, "charts = true") * 130
    yield tables_job("downloads at 1,000,000 states", "build", table(1_000, 1_000, density))
    yield tables_job("downloads past 1,000,000 states", "build", table(1_001, 1_000), refusal="1000000")
    yield tables_job("PDFs at 1000 pages", "build", table(220, 100), "pdf")
    yield tables_job("workbooks of 1040 charts", "build", charts)
    yield tables_job("previews of 1040 charts", "preview", charts)
    yield tables_job("previews of 200 diagrams", "preview", "[[table]]\nkind = 'diagram'\naxes = 'p-h'\n" * 200)
    yield tables_job("previews of 4,000,000 values on an axis", "preview", table(2, 3_999_998))
    fields: dict[str, object] = {"fluid": "ethanol", "file": "data", "template": "gost-ru", "format": "xlsx"}
    yield Request("page: checks at 32 MiB", "check", fields, partial(long_rows, 32 * MIB - 1_000))
    yield Request("page: checks past 32 MiB", "check", fields, partial(long_rows, 32 * MIB), "32 MiB")
    yield Request("page: records of 2,000,000 values", "check-report", fields, partial(rows, 2_000_000))
    yield Request("page: calculators at 5000 rows", "calculator", fields | {"rows": "5000"})
