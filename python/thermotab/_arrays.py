"""Arrays on their way to the library and back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._request import Request, batch_of
from ._sources import import_pandas, is_of_pandas

if TYPE_CHECKING:
    import pandas

Floats: TypeAlias = NDArray[np.float64]
#: A property's name, and whether the figure is its uncertainty.
Figure: TypeAlias = tuple[str, bool]


def numbers_of(name: str, given: object) -> Floats:
    """Refuses what NumPy would turn into numbers in silence: a quantity without its unit, or half a complex number."""
    advice = f"{name} must be a number or an array of numbers, in SI units"
    if hasattr(type(given), "units") or hasattr(type(given), "unit"):
        raise TypeError(f"{advice}: convert it, and give its magnitude")
    array = np.asarray(given)
    if array.dtype.kind not in "fiuO":
        raise TypeError(f"{advice}, and not {given!r:.60}")
    try:
        numbers = array.astype(np.float64, copy=False)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{advice}: {error}") from None
    return np.where(np.ma.getmask(given), np.nan, numbers) if np.ma.isMaskedArray(given) else numbers


def index_of(inputs: Mapping[str, Any]) -> pandas.Index[Any] | None:
    """That of the inputs that are Series. They are paired by position, so all must have the same."""
    indexes: list[pandas.Index[Any]] = [given.index for given in inputs.values() if is_of_pandas(given, "Series")]
    if not all(index.equals(indexes[0]) for index in indexes):
        raise ValueError("the Series have different indexes: align them, or give their arrays")
    return indexes[0] if indexes else None


def note_codes(bits: int) -> tuple[str, ...]:
    return tuple(code for place, code in enumerate(_native.NOTES) if bits >> place & 1)


def phase_names(places: NDArray[np.uint8]) -> NDArray[np.object_]:
    return np.array(_native.PHASES, dtype=object)[places]


def decode_notes(bits: NDArray[np.uint32], form: Callable[[tuple[str, ...]], object]) -> NDArray[np.object_]:
    """Few sets of notes ever arise, so each is made once, in this `form`, and shared by its states."""
    distinct = np.unique(bits)
    forms = np.fromiter((form(note_codes(int(own))) for own in distinct), dtype=object, count=len(distinct))
    return forms[np.searchsorted(distinct, bits)]


class Evaluation:
    """The figures of many states. Those of the listed properties are found at once, and any other when it is read."""

    def __init__(self, request: Request, inputs: Mapping[str, Floats], index: pandas.Index[Any] | None) -> None:
        self.request = request
        try:
            shape = np.broadcast_shapes(*(array.shape for array in inputs.values()))
        except ValueError:
            shapes = ", ".join(f"{name} is {array.shape}" for name, array in inputs.items())
            raise ValueError(f"the shapes of the inputs do not broadcast: {shapes}") from None
        self.index = index if index is not None and shape == (len(index),) else None
        # Figures that are read later must be of these same inputs, so they are copied.
        copies = {name: np.array(np.broadcast_to(array, shape), order="C") for name, array in inputs.items()}
        self.inputs = {name: read_only(array) for name, array in copies.items()}
        self._shape = (*shape, 2) if request.is_saturation else shape
        self._figures: dict[Figure, Floats] = {}
        listed = [(name, is_uncertainty) for name in batch_of(request).computed() for is_uncertainty in (False, True)]
        self.phases, self.notes = self._find(listed)

    def figure(self, figure: Figure) -> Floats:
        if figure not in self._figures:
            self._find([figure])
        return self._figures[figure]

    def _find(self, wanted: list[Figure]) -> tuple[NDArray[np.uint8], NDArray[np.uint32]]:
        columns, phases, notes = batch_of(self.request).columns(flat(self.inputs.values()), wanted)
        for figure, column in zip(wanted, columns, strict=True):
            self._figures[figure] = read_only(column.reshape(self._shape))
        return phases.reshape(self._shape), notes.reshape(self._shape)


def read_only(array: Floats) -> Floats:
    """A result shows its arrays again, with their units, so they must stay as they were computed."""
    array.flags.writeable = False
    return array


def flat(inputs: Iterable[Any]) -> list[Floats]:
    return [np.asarray(given, dtype=np.float64).reshape(-1) for given in inputs]


def csv_frame(
    request: Request, inputs: Iterable[Any], side: int | None, index: pandas.Index[Any] | None = None
) -> pandas.DataFrame:
    """The states of `inputs`, with the heads, units and digits of a grid's CSV. `side` keeps one saturated phase."""
    heads, (figures, phases, notes) = batch_of(request).csv_columns(flat(inputs))
    words = {"phase": phase_names(phases), "note": decode_notes(notes, " ".join)}
    numbers, rows = iter(figures), slice(None) if side is None else slice(side, None, 2)
    columns = {head: (words[head] if head in words else next(numbers))[rows] for head in heads}
    if index is not None and request.is_saturation and side is None:
        index = index.repeat(2)
    frame: pandas.DataFrame = import_pandas().DataFrame(columns, index=index, copy=False)
    return frame
