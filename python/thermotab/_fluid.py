"""A fluid: its constants, its range, and its states."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypedDict, overload

from . import _native
from ._arrays import Evaluation, numbers_of
from ._errors import TwoStatesError, warn_of
from ._sources import File, file_source, texts_of
from ._states import Saturation, State, States

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from typing_extensions import Unpack

STATE_INPUTS = ("T", "p", "rho", "h", "s", "x", "strength", "mass_fraction", "reading", "mass_reading", "humidity")


class CriticalPoint(NamedTuple):
    """As the fluid's source states it: in K, Pa and kg/m3."""

    T: float
    p: float
    rho: float


class TriplePoint(NamedTuple):
    """As the fluid's source states it: in K and Pa. `p` is NaN if it gives none."""

    T: float
    p: float


class Options(TypedDict, total=False):
    """What `state` and `saturation` take beside their inputs."""

    properties: str | Iterable[str] | None
    uncertainties: Mapping[str, float] | None
    propagate: bool
    reference: str | None
    branch: Literal["lower", "upper"] | None


class Request(NamedTuple):
    """All that decides how states are found, but for their numbers."""

    inputs: tuple[str, ...]
    is_saturation: bool
    properties: tuple[str, ...]
    uncertainties: tuple[tuple[str, float], ...]
    propagate: bool
    reference: str | None
    branch: str | None


def _input_names(is_saturation: bool) -> tuple[str, ...]:
    return ("T", "p") if is_saturation else STATE_INPUTS


def _request(inputs: Iterable[str], is_saturation: bool, options: Options) -> Request:
    for name in options.keys() - Options.__optional_keys__:
        known = ", ".join([*_input_names(is_saturation), *Options.__annotations__])
        raise TypeError(f"{name!r} is not an argument here; they are: {known}")
    return Request(
        tuple(inputs),
        is_saturation,
        tuple(texts_of(options["properties"])) if "properties" in options else (),
        tuple((options.get("uncertainties") or {}).items()),
        bool(options.get("propagate")),
        options.get("reference"),
        options.get("branch"),
    )


# A loop over single states asks the same each time, and reading the request costs as much as finding a state.
_batch = lru_cache(maxsize=64)(_native.Batch)


def fluids() -> list[str]:
    """The names of the built-in fluids."""
    return list(_native.FLUIDS)


class Fluid:
    """A fluid, from a built-in name such as `"ethanol"`, the path of a fluid file, or the text of one."""

    def __init__(self, fluid: File) -> None:
        self._source = file_source(fluid)
        self._native = _native.Fluid(self._source)
        self._name = self._native.name()
        warn_of(self._native.warnings())

    @property
    def name(self) -> str:
        """What the fluid is called."""
        return self._name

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
        inputs = {name: value for name in _input_names(is_saturation) if (value := given.pop(name, None)) is not None}
        request = _request(inputs, is_saturation, given)
        sides = [0, 1] if is_saturation else [None]
        if not all(type(value) in (float, int) for value in inputs.values()):
            inputs = {name: numbers_of(name, value) for name, value in inputs.items()}
            if any(array.ndim for array in inputs.values()):
                evaluation = Evaluation(_batch(self._native, request), inputs, (2,) if is_saturation else ())
                return [States(self._name, evaluation, side) for side in sides]
        numbers = {name: float(value) for name, value in inputs.items()}
        states = self._single(request, numbers, sides)
        if not states[0].phase:
            raise self._two_states(request, numbers)
        return states

    def _single(
        self, request: Request, numbers: dict[str, float], sides: Iterable[int | None] = (None,)
    ) -> list[State]:
        batch = _batch(self._native, request)
        rows = batch.rows(list(numbers.values()))
        return [State(self._name, batch, numbers, row, side) for row, side in zip(rows, sides, strict=True)]

    def _two_states(self, request: Request, numbers: dict[str, float]) -> TwoStatesError:
        lower, upper = (self._single(request._replace(branch=branch), numbers)[0] for branch in ("lower", "upper"))
        # A pure fluid's two states differ in T, and a solution's in its composition.
        name = next(name for name in self.range if lower.value(name) != upper.value(name))
        error = TwoStatesError(
            f"two states of {self._name} fit these inputs: {name} = {lower.value(name):.8g} and {upper.value(name):.8g}"
            "\n  = help: choose with branch='lower' or branch='upper'; `states` of this exception has both"
        )
        error.states = (lower, upper)
        return error

    def __reduce__(self) -> tuple[type[Fluid], tuple[File]]:
        """Another process opens the fluid afresh."""
        return Fluid, (self._source.content or self._source.name,)

    def __repr__(self) -> str:
        return f"<Fluid {self._native.summary()}>"
