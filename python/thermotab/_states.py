"""What `Fluid.state` and `Fluid.saturation` return."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import Evaluation, Floats, csv_frame, decode_notes, note_codes, phase_names
from ._properties import Properties, unit_of
from ._request import Request, batch_of

if TYPE_CHECKING:
    import pandas

Scalar = TypeVar("Scalar", bound=np.generic)


def _shown_properties(request: Request) -> list[str]:
    """T and p, then the other inputs, then what was computed."""
    names = [*request.inputs, *batch_of(request).computed()]
    return list(dict.fromkeys([*(name for name in ("T", "p") if name in names), *names]))


def _note_bit(code: str) -> int:
    if code not in _native.NOTES:
        raise ValueError(f"{code!r} is no note; they are: {', '.join(_native.NOTES)}")
    return 1 << _native.NOTES.index(code)


class State(Properties[float]):
    """One state. Each property is an attribute, in SI units; a missing value is NaN, and `explain` says why."""

    def __init__(self, request: Request, inputs: dict[str, float], row: _native.Row, side: int | None) -> None:
        self._request, self._inputs, self._row, self._side = request, inputs, row, side

    @property
    def phase(self) -> str:
        """`liquid`, `gas`, `supercritical`, `saturated-liquid`, `saturated-vapour`, `two-phase` or `solid`."""
        return _native.PHASES[self._row.phase]

    @property
    def notes(self) -> tuple[str, ...]:
        """The codes of what a reader of its figures must know, such as `critical-region`."""
        return note_codes(self._row.notes)

    def has_note(self, code: str) -> bool:
        """Whether it has this note. A code that is no note is an error."""
        return bool(self._row.notes & _note_bit(code))

    def explain(self) -> list[str]:
        """What its notes and uncertainties mean, why a figure is missing, and the source, as sentences."""
        return batch_of(self._request).explain(self._row.notes)

    def to_pandas(self) -> pandas.DataFrame:
        """One row with the heads of thermotab's CSV. Its units are those in the heads, and not SI."""
        return self._frame(self._side)

    def _frame(self, side: int | None) -> pandas.DataFrame:
        return csv_frame(self._request, self._inputs.values(), side)

    def _figure(self, name: str, is_uncertainty: bool) -> float:
        if name in self._inputs and not is_uncertainty:
            return self._inputs[name]
        return batch_of(self._request).figure(self._row, name, is_uncertainty)

    def __reduce__(self) -> tuple[Callable[..., State], tuple[object, ...]]:
        return _single_state, (self._request, self._inputs, self._side)

    def __repr__(self) -> str:
        lines = [f"State of {self._request.fluid.name}: {self.phase}"]
        for name in _shown_properties(self._request):
            value, uncertainty = self.value(name), self.uncertainty(name)
            bound = "" if math.isnan(uncertainty) else f" ± {float(f'{uncertainty:.3g}'):g}"
            lines.append(f"  {name} = {value:.8g}{bound} {unit_of(name)}".rstrip())
        if self.notes:
            lines.append(f"  notes: {', '.join(self.notes)}; see explain()")
        return "\n".join(lines)


def single_states(request: Request, numbers: dict[str, float]) -> list[State]:
    """The state of one number for each input, or both saturated phases."""
    rows = batch_of(request).rows(list(numbers.values()))
    return [State(request, numbers, row, side) for row, side in zip(rows, request.sides(), strict=True)]


def _single_state(request: Request, numbers: dict[str, float], side: int | None) -> State:
    return single_states(request, numbers)[side or 0]


class States(Properties[Floats]):
    """Many states. Each property is a read-only array of the inputs' shape, in SI units; a missing value is NaN."""

    def __init__(self, evaluation: Evaluation, side: int | None) -> None:
        self._evaluation, self._side = evaluation, side

    @property
    def shape(self) -> tuple[int, ...]:
        """That to which the inputs were broadcast."""
        return self._own(self._evaluation.notes).shape

    @cached_property
    def phase(self) -> NDArray[np.object_]:
        """The name of each state's phase, as in `State.phase`. It is empty where the inputs fix no one state."""
        return phase_names(self._own(self._evaluation.phases))

    @cached_property
    def notes(self) -> NDArray[np.object_]:
        """A tuple of codes for each state, as in `State.notes`."""
        return decode_notes(self._own(self._evaluation.notes), tuple)

    def has_note(self, code: str) -> NDArray[np.bool_]:
        """Which states have this note, such as `outside-range`. A code that is no note is an error."""
        return (self._own(self._evaluation.notes) & _note_bit(code)).astype(np.bool_)

    def explain(self) -> list[str]:
        """What their notes and uncertainties mean, why figures are missing, and the source, as sentences."""
        return batch_of(self._evaluation.request).explain(self._all_notes())

    def to_pandas(self) -> pandas.DataFrame:
        """A row for each state, with the heads of thermotab's CSV. Its units are those in the heads, and not SI."""
        return self._frame(self._side)

    def _frame(self, side: int | None) -> pandas.DataFrame:
        evaluation = self._evaluation
        return csv_frame(evaluation.request, evaluation.inputs.values(), side, evaluation.index)

    def _figure(self, name: str, is_uncertainty: bool) -> Floats:
        if name in self._evaluation.inputs and not is_uncertainty:
            return self._evaluation.inputs[name]
        return self._own(self._evaluation.figure((name, is_uncertainty)))

    def _own(self, rows: NDArray[Scalar]) -> NDArray[Scalar]:
        return rows if self._side is None else rows[..., self._side]

    def _all_notes(self) -> int:
        return int(np.bitwise_or.reduce(self._own(self._evaluation.notes), axis=None))

    def __len__(self) -> int:
        return self.shape[0]

    def __repr__(self) -> str:
        places, counts = np.unique(self._own(self._evaluation.phases), return_counts=True)
        phases = [f"{count} {name or 'with no state'}" for name, count in zip(phase_names(places), counts, strict=True)]
        lines = [f"States of {self._evaluation.request.fluid.name}, shape {self.shape}: {', '.join(phases) or 'none'}"]
        for name in _shown_properties(self._evaluation.request):
            lines.append(f"  {name} = {_ends_of(self.value(name))} {unit_of(name)}".rstrip())
        notes = [f"{code} ({np.count_nonzero(self.has_note(code))})" for code in note_codes(self._all_notes())]
        if notes:
            lines.append(f"  notes: {', '.join(notes)}; see explain()")
        return "\n".join(lines)


def _ends_of(values: Floats) -> str:
    """All of a few values, or else the first and the last two."""
    is_long = values.size > 5
    texts = [f"{value:.6g}" for value in values.flat[[0, 1, -2, -1] if is_long else slice(None)]]
    return f"[{', '.join([*texts[:2], '...', *texts[2:]] if is_long else texts)}]"


Phases = TypeVar("Phases", State, States)


@dataclass(frozen=True, repr=False, eq=False)
class Saturation(Generic[Phases]):
    """Liquid and vapour in equilibrium: a `State` of each for a number, and `States` for an array.

    What the phases share is read from either: `liquid.p`, `liquid.dh_vap`, `liquid.sigma`.
    """

    liquid: Phases
    vapour: Phases

    def to_pandas(self) -> pandas.DataFrame:
        """As the CSV of a saturation table: a row of the liquid and then one of the vapour, for each input."""
        return self.liquid._frame(None)

    def __repr__(self) -> str:
        return f"{self.liquid!r}\n{self.vapour!r}"
