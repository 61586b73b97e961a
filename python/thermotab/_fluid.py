"""A fluid: its constants, its range, and its states."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, overload

from . import _native
from ._arrays import Evaluation, index_of, numbers_of
from ._errors import TwoStatesError, warn_of
from ._request import Options, Request, input_names
from ._sources import File, Source, file_source
from ._states import Saturation, State, States, single_states

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from typing_extensions import Unpack


class CriticalPoint(NamedTuple):
    """As the fluid's source states it: in K, Pa and kg/m3."""

    T: float
    p: float
    rho: float


class TriplePoint(NamedTuple):
    """As the fluid's source states it: in K and Pa. `p` is NaN if it gives none."""

    T: float
    p: float


def fluids() -> list[str]:
    """The names of the built-in fluids."""
    return list(_native.FLUIDS)


class Fluid:
    """A fluid, from a built-in name such as `"ethanol"`, the path of a fluid file, or the text of one."""

    def __init__(self, fluid: File) -> None:
        self._open(file_source(fluid))
        warn_of(self._native.warnings())

    def _open(self, source: Source) -> None:
        self._native = _native.Fluid(source)
        # Jobs and other processes open the fluid again, and must get these equations even if the file has changed.
        is_on_disk = source.content is None and self._native.has_file()
        self._source = source._replace(content=Path(source.name).read_bytes()) if is_on_disk else source

    @property
    def name(self) -> str:
        """What the fluid is called."""
        return self._native.name()

    @property
    def molar_mass(self) -> float:
        """In kg/mol. That of a solution depends on its composition, and is NaN."""
        return self._native.molar_mass()

    @property
    def gas_constant(self) -> float:
        """The specific one of its equation, in J/(kg K). NaN for a solution."""
        return self._native.gas_constant()

    @property
    def critical_point(self) -> CriticalPoint | None:
        """As its source states it. The equation's own saturation line ends a little apart from it."""
        point = self._native.critical_point()
        return point and CriticalPoint(*point)

    @property
    def triple_point(self) -> TriplePoint | None:
        """As its source states it."""
        point = self._native.triple_point()
        return point and TriplePoint(*point)

    @property
    def range(self) -> dict[str, tuple[float, float]]:
        """The least and the greatest `T`, `p` and, for a solution, each measure of its composition, in SI units."""
        return dict(self._native.ranges())

    @property
    def saturation_range(self) -> dict[str, tuple[float, float]] | None:
        """The same of `T` and `p` along the saturation line, if the fluid has one."""
        ranges = self._native.saturation_ranges()
        return None if ranges is None else dict(ranges)

    @overload
    def state(
        self,
        *,
        T: float | None = None,
        p: float | None = None,
        rho: float | None = None,
        h: float | None = None,
        s: float | None = None,
        x: float | None = None,
        strength: float | None = None,
        mass_fraction: float | None = None,
        reading: float | None = None,
        mass_reading: float | None = None,
        humidity: float | None = None,
        **options: Unpack[Options],
    ) -> State: ...
    @overload
    def state(
        self,
        *,
        T: ArrayLike | None = None,
        p: ArrayLike | None = None,
        rho: ArrayLike | None = None,
        h: ArrayLike | None = None,
        s: ArrayLike | None = None,
        x: ArrayLike | None = None,
        strength: ArrayLike | None = None,
        mass_fraction: ArrayLike | None = None,
        reading: ArrayLike | None = None,
        mass_reading: ArrayLike | None = None,
        humidity: ArrayLike | None = None,
        **options: Unpack[Options],
    ) -> States: ...
    def state(self, **given: Any) -> State | States:
        """The state that two inputs fix: `T` with `p`, `rho` or `x`; or `p` with `rho`, `h`, `s` or `x`.

        A solution takes `T`, `p` unless its formula has none, and one of `rho`, `strength`, `mass_fraction`,
        `reading`, `mass_reading` and `humidity`. All are in SI units: K, Pa, kg/m3, J/kg, J/(kg K), and fractions
        from 0 to 1. Numbers give a `State`. Arrays broadcast, and give `States`.

        Out of range, one state raises `OutOfRangeError`; in an array it is NaN, with the note `outside-range`.
        Where two states fit, one raises `TwoStatesError`; in an array it is NaN, with the note `two-states`.

        Options:
            branch: which of two states to take: `"lower"`, the colder or the weaker, or `"upper"`.
            properties: those to compute at once, and to list in `to_pandas`. Any other is computed when it is read.
            uncertainties: the expanded uncertainties of inputs, as `{"T": 0.05}`, which enter those of the values.
            propagate: whether derived properties, such as `nu`, get uncertainties from those of their ingredients.
            reference: the origin of h and s: `"standard"`, `"nbp"`, `"iir"`, `"ashrae"`, or `"T; h; s"` with units.
        """
        return self._find(given, is_saturation=False)[0]

    @overload
    def saturation(
        self, *, T: float | None = None, p: float | None = None, **options: Unpack[Options]
    ) -> Saturation[State]: ...
    @overload
    def saturation(
        self, *, T: ArrayLike | None = None, p: ArrayLike | None = None, **options: Unpack[Options]
    ) -> Saturation[States]: ...
    def saturation(self, **given: Any) -> Saturation[Any]:
        """Both saturated phases at `T` in K, or at `p` in Pa: a number or an array.

        What is out of range is treated as in `state`, and the options are the same.
        """
        phases: Sequence[Any] = self._find(given, is_saturation=True)
        return Saturation(*phases)

    def _find(self, given: Any, is_saturation: bool) -> Sequence[State | States]:
        """A result for each row of an input. What `given` has beside the inputs are options."""
        inputs = {name: value for name in input_names(is_saturation) if (value := given.pop(name, None)) is not None}
        request = Request(self, tuple(inputs), is_saturation)
        if given:
            request = request.with_options(given)
        if not all(type(value) in (float, int) for value in inputs.values()):
            index, inputs = index_of(inputs), {name: numbers_of(name, value) for name, value in inputs.items()}
            if any(array.ndim for array in inputs.values()):
                evaluation = Evaluation(request, inputs, index)
                return [States(evaluation, side) for side in request.sides()]
        numbers = {name: float(value) for name, value in inputs.items()}
        states = single_states(request, numbers)
        if not states[0].phase:
            raise self._two_states(request, numbers)
        return states

    def _two_states(self, request: Request, numbers: dict[str, float]) -> TwoStatesError:
        lower, upper = (single_states(request._replace(branch=branch), numbers)[0] for branch in ("lower", "upper"))
        # A pure fluid's two states differ in T, and a solution's in its composition.
        name = next((name for name in self.range if lower.value(name) != upper.value(name)), "T")
        error = TwoStatesError(
            f"two states of {self.name} fit these inputs: {name} = {lower.value(name):.8g} and {upper.value(name):.8g}"
            "\n  = help: choose with branch='lower' or branch='upper'; `states` of this exception has both"
        )
        error.states = (lower, upper)
        return error

    def __getstate__(self) -> Source:
        return self._source

    def __setstate__(self, source: Source) -> None:
        self._open(source)

    def __repr__(self) -> str:
        return f"<Fluid {self._native.summary()}>"
