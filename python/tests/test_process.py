"""How the package behaves in its host: threads, signals, forks, panics, memory, and the command."""

import hashlib
import inspect
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest

import thermotab
from thermotab import _native
from thermotab._request import Request, batch_of

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it needs signals, fork or /proc")

#: Long enough to be interrupted.
LONG_GRID = """fluid = "ethanol"
[[table]]
kind = "isotherms"
temperatures = { from = 200, to = 600, step = 0.25 }
pressures = { from = 0.1, to = 100, step = 0.1 }
"""


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120, check=True).stdout


def interrupt_while_writing(arguments):
    """Sends Ctrl-C once a temporary file exists. Returns the exit status."""
    Path("long.toml").write_text(LONG_GRID)
    # A job in the background inherits a Ctrl-C that is ignored.
    with subprocess.Popen(arguments, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        while not any(Path().glob("out/.thermotab-*")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        return process.wait()


@on_linux
def test_ctrl_c_stops_a_build_and_leaves_no_file():
    code = (
        "import thermotab\ntry: thermotab.build('long.toml', 'out', formats='xlsx')\nexcept KeyboardInterrupt: exit(7)"
    )
    assert interrupt_while_writing([sys.executable, "-c", code]) == 7
    assert list(Path("out").iterdir()) == []


@on_linux
def test_ctrl_c_stops_the_command_likewise(program):
    assert interrupt_while_writing([program, "build", "long.toml", "--format", "xlsx"]) == 130
    assert list(Path("out").iterdir()) == []


@on_linux
def test_ctrl_c_is_still_pythons_after_a_file_is_written():
    code = """
import signal, thermotab
signal.signal(signal.SIGINT, signal.default_int_handler)
thermotab.build("ethanol-control", "out", formats="csv")
try: signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt: print("heard")
"""
    assert python(code) == "heard\n"


def test_other_threads_run_while_states_are_found(ethanol):
    """A thread that holds the GIL is never made to give it up here, so the other runs only if it is released."""
    enthalpies, is_started, order = np.linspace(3e5, 2e6, 200_000), threading.Event(), []
    batch = batch_of(Request(ethanol, ("p", "h"), is_saturation=False))
    inputs = [np.full_like(enthalpies, 1e6), enthalpies]
    other = threading.Thread(target=lambda: (is_started.wait(), order.append("other")))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        is_started.set()
        batch.columns(inputs, [])
        order.append("main")
    finally:
        sys.setswitchinterval(interval)
    other.join()
    assert order == ["other", "main"]


@on_linux
def test_a_forked_child_can_compute_after_its_parent():
    code = """
import multiprocessing, numpy, thermotab
fluid = thermotab.Fluid("ethanol")
def total(_): return fluid.state(T=numpy.linspace(200, 600, 10_000), p=1e6).rho.sum()
own = total(0)
with multiprocessing.get_context("fork").Pool(2) as pool: print(pool.map(total, [1, 2]) == [own, own])
"""
    assert python(code) == "True\n"


@pytest.mark.parametrize("is_long", [False, True])
def test_a_panic_is_an_ordinary_exception(ethanol, capfd, is_long):
    with pytest.raises(thermotab.InternalError, match="fault of its own.*asked for by a test"):
        _native.panic_for_test(is_long)
    assert capfd.readouterr().err == ""
    assert ethanol.state(T=300, p=1e5).phase == "liquid"


@on_linux
def test_memory_is_that_of_the_arrays():
    code = """
import re, numpy, thermotab
def peak(): return 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
fluid, before = thermotab.Fluid("ethanol"), peak()
states = fluid.state(T=numpy.linspace(200, 600, 2000)[:, None], p=numpy.linspace(1e5, 1e8, 1000))
print((peak() - before) / states.rho.size)
"""
    # T, p, and eight values with their uncertainties; then the phase and the notes.
    of_arrays = 18 * 8 + 1 + 4
    assert float(python(f"import os; os.environ['RAYON_NUM_THREADS'] = '2'\n{code}")) < 1.1 * of_arrays


def test_pandas_is_imported_only_when_it_is_needed():
    code = "import sys, thermotab; thermotab.Fluid('ethanol').state(T=[300], p=1e5); print('pandas' in sys.modules)"
    assert python(code) == "False\n"


def test_the_command_keeps_its_exit_statuses(command):
    Path("wrong.csv").write_text("T, K;p, MPa;rho, kg/m3\n300;0.1;800\n")
    assert command("--version").stdout == f"thermotab {thermotab.__version__}\n"
    assert command("point", "этанол", "-T", "300", "-p", "0.1").returncode == 0
    assert command("check", "wrong.csv", "--fluid", "ethanol").returncode == 1
    assert command("point", "ethanol", "-T", "700", "-p", "0.1").returncode == 2
    assert subprocess.run([sys.executable, "-m", "thermotab", "list"], capture_output=True).returncode == 0


def test_records_identify_thermotab_and_not_the_interpreter(json_of):
    checksum = hashlib.sha256(Path(_native.__file__).read_bytes()).hexdigest()
    assert json_of("identify")["sha256"] == checksum
    assert thermotab.verify("ethanol").data["program"]["sha256"] == checksum


def test_every_public_name_has_a_docstring():
    for name in thermotab.__all__:
        value = getattr(thermotab, name)
        members = vars(value).items() if inspect.isclass(value) else ()
        for own, member in [(name, value), *members]:
            assert own.startswith("_") or inspect.getdoc(member), f"{name}.{own}"


def test_a_type_checker_tells_numbers_from_arrays():
    Path("use.py").write_text("""
import numpy, thermotab
fluid = thermotab.Fluid("ethanol")
number: float = fluid.state(T=300, p=1e5).rho + fluid.saturation(T=300).liquid.uncertainty("p")
shape: tuple[int, ...] = fluid.state(T=numpy.ones(3), p=1e5).rho.shape
wrong: float = fluid.state(T=[300.0], p=1e5).rho
thermotab.check("table.csv", fluid, colums="1=T:K")
""")
    found = subprocess.run([sys.executable, "-m", "mypy", "--strict", "use.py"], capture_output=True, text=True).stdout
    assert [line.split(":")[1] for line in found.splitlines() if ": error:" in line] == ["6", "7"], found
