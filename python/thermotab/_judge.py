"""`check`, `attest` and `verify`: judging a table, a program, and thermotab itself."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import InputError, warn_of
from ._fluid import Fluid, fluids
from ._function import try_function
from ._options import (
    Bounds,
    Reading,
    Record,
    bounds_of,
    filing_of,
    reading_of,
    refuse_unknown,
    uncertainties_of,
    with_unit,
)
from ._sources import File, PathLike, Source, Table, file_source, frame_of_csv, is_frame, path_of, table_source
from ._verdict import Verdict

if TYPE_CHECKING:
    import pandas
    from typing_extensions import Unpack


def check(
    table: Table,
    fluid: Fluid | File,
    *,
    tolerance: Bounds = None,
    limit: Bounds = None,
    digits: bool = False,
    uncertainties: Mapping[str, float] | None = None,
    **options: Unpack[Reading],
) -> Verdict:
    """Compares a table of values with a fluid's equations. An incomplete check does not pass.

    Args:
        table: a DataFrame, a path, or a file's text or bytes. Its heads name the properties and their units.
        fluid: a `Fluid`, or what one is made from.
        tolerance: your own bounds in place of the uncertainties: `"0.5 %"`, `{"rho": "0.4 kg/m3"}`, or a list.
        limit: limits of permissible error, in the same form. Nothing is added to them.
        digits: whether values must agree to their last digit.
        uncertainties: the expanded uncertainties of the table's `T` and `p`, in K and Pa.

    Options, as the flags of `thermotab check`:
        T, p, strength, mass_fraction, humidity, phase: for the rows that give none. Numbers are in SI units.
        property, columns, ignore, where, disregard, sheet, skip_sheets, reference, mapping: how the table is meant.
        report, template, date, number, fields: a record to write, as .pdf, .xlsx or .docx, and its particulars.
    """
    refuse_unknown(options, Reading.__annotations__)
    of_inputs = uncertainties_of(uncertainties)
    if is_frame(table) and table.isin([math.inf, -math.inf]).to_numpy().any():
        # The reader takes it for no value, and a program that overflowed would pass.
        raise InputError("the DataFrame holds an infinity\n  = help: mend it, or drop its row")
    terms = {
        **reading_of(options),
        "tolerances": bounds_of(tolerance, "tolerance"),
        "limits": bounds_of(limit, "limit"),
        "digits": digits,
        "temperature_uncertainty": with_unit(of_inputs.pop("T", None), "K"),
        "pressure_uncertainty": with_unit(of_inputs.pop("p", None), "Pa"),
    }
    if of_inputs:
        raise ValueError(f"uncertainties takes T and p; that of {', '.join(of_inputs)} is a column of the table")
    return _verdict(_native.check(_opened(fluid), table_source(table), terms, filing_of(options)))


def attest(
    set: Fluid | File,
    *answers: Table | Callable[..., Any],
    tolerance: Bounds = None,
    uncertainties: bool = False,
    program: str | None = None,
    program_file: PathLike | None = None,
    junit: PathLike | None = None,
    **options: Unpack[Reading],
) -> Verdict:
    """Judges a program's values against a set. It passes only if it gives every value that the set asks for.

    Args:
        set: a fluid, for its published control values; or a grid, by its name, its path or its text.
        answers: a function, or tables as `check` takes them. The function is called once for each state, with
            the keywords of `Fluid.state` in SI units; a saturated phase has `x=0.0` or `x=1.0`. It returns a
            mapping or an object with the values by their names, in SI units, and perhaps `phase`. If only one
            value is asked for, it may return that number.
        tolerance: your own allowance in place of half a unit of the last digit: `"0.01 %"`, `{"rho": "0.1 kg/m3"}`.
        uncertainties: whether they are asked for too. A function gives them as `u_rho` and so on, absolute.
        program, program_file: the tested program's name, and the file whose checksum the record gives.
        junit: a file for a test of each value, as JUnit XML.

    The options are those of `check`.
    """
    refuse_unknown(options, Reading.__annotations__)
    if not answers:
        raise TypeError("there is no answer to judge: give a function or a table; blank() gives a form to fill")
    terms = {**reading_of(options), "tolerances": bounds_of(tolerance, "tolerance")}
    questions = _set(set)
    given: list[Any] = []
    afterword: list[str] = []
    for answer in answers:
        if callable(answer):
            trial = try_function(answer, questions.calls(uncertainties))
            given.append((trial.name, trial.replies))
            afterword += trial.afterword
        else:
            given.append(table_source(answer))
    tested = {"uncertainties": uncertainties, "program": program, "program_file": path_of(program_file)}
    return _verdict(questions.attest(given, tested, terms, filing_of(options, junit)), afterword)


def blank(set: Fluid | File, *, uncertainties: bool = False) -> pandas.DataFrame:
    """The form that answers `attest` once it is filled: the heads of the CSV, and a row with each state's inputs."""
    return frame_of_csv(_set(set).blank(uncertainties))


def verify(*fluid: Fluid | File, junit: PathLike | None = None, **options: Unpack[Record]) -> Verdict:
    """Computes the published values of these fluids afresh, and audits their equations. With none, all built-in ones.

    `junit` is a file for a test of each value. `report`, `template`, `date` and `number` are those of a record.
    """
    refuse_unknown(options, Record.__annotations__)
    if any(map(is_frame, fluid)):
        raise TypeError("verify takes fluids, and tests thermotab itself: give a DataFrame to check or attest")
    return _verdict(_native.verify([_opened(one) for one in fluid or fluids()], filing_of(options, junit)))


def _opened(fluid: Fluid | File) -> _native.Fluid:
    return (fluid if isinstance(fluid, Fluid) else Fluid(fluid))._native


def _set(given: Fluid | File) -> _native.Set:
    source: Source = given._source if isinstance(given, Fluid) else file_source(given)
    questions = _native.Set(source)
    warn_of(questions.warnings(), depth=2)
    return questions


def _verdict(findings: _native.Findings, afterword: list[str] | None = None) -> Verdict:
    warn_of(findings["warnings"], depth=2)
    return Verdict(findings, afterword or [])
