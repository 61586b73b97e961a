"""Thermophysical properties by GOST R 8.991-2020 (ethanol), GOST R 8.947-2018 (n-undecane) and reference equations.

Numbers and arrays go in, and values with their uncertainties come out, all in SI units:

>>> state = Fluid("ethanol").state(T=300, p=1e5)
>>> print(f"{state.rho:.2f} {state.uncertainty('rho'):.1f} {state.phase}")
783.54 1.6 liquid

`build`, `check`, `attest` and `verify` do the work of the commands of those names, and return data.
"""

from pathlib import Path

from . import _native
from ._build import Build, build
from ._errors import Error, InputError, InputWarning, InternalError, OutOfRangeError, Problem, TwoStatesError
from ._fluid import CriticalPoint, Fluid, TriplePoint, fluids
from ._judge import attest, blank, check, verify
from ._states import Saturation, State, States
from ._verdict import Verdict

__version__ = _native.VERSION
__all__ = [
    "Build",
    "CriticalPoint",
    "Error",
    "Fluid",
    "InputError",
    "InputWarning",
    "InternalError",
    "OutOfRangeError",
    "Problem",
    "Saturation",
    "State",
    "States",
    "TriplePoint",
    "TwoStatesError",
    "Verdict",
    "attest",
    "blank",
    "build",
    "check",
    "fluids",
    "verify",
]

_native.set_program_file(Path(_native.__file__).absolute())
