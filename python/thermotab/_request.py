"""What `Fluid.state` and `Fluid.saturation` are asked, apart from the numbers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple, TypedDict

from . import _native
from ._options import reference_of, refuse_unknown, uncertainties_of
from ._sources import texts_of

if TYPE_CHECKING:
    from ._fluid import Fluid

STATE_INPUTS = ("T", "p", "rho", "h", "s", "x", "strength", "mass_fraction", "reading", "mass_reading", "humidity")
SATURATION_INPUTS = ("T", "p")


class Options(TypedDict, total=False):
    """What both take beside their inputs."""

    properties: str | Iterable[str] | None
    uncertainties: Mapping[str, float] | None
    propagate: bool
    reference: str | None
    branch: Literal["lower", "upper"] | None


class Request(NamedTuple):
    """All that decides how states are found. It can be pickled, which the library's batch cannot."""

    fluid: Fluid
    inputs: tuple[str, ...]
    is_saturation: bool
    properties: tuple[str, ...] = ()
    uncertainties: tuple[tuple[str, float], ...] = ()
    propagate: bool = False
    reference: str | None = None
    branch: str | None = None

    def sides(self) -> tuple[int | None, ...]:
        """The place of each result among the rows of one input: the liquid and the vapour, or else none."""
        return (0, 1) if self.is_saturation else (None,)

    def with_options(self, options: Options) -> Request:
        refuse_unknown(options, [*input_names(self.is_saturation), *Options.__annotations__])
        return self._replace(
            properties=tuple(texts_of(options.get("properties"))),
            uncertainties=tuple(uncertainties_of(options.get("uncertainties")).items()),
            propagate=options.get("propagate", False),
            reference=reference_of(options.get("reference")),
            branch=options.get("branch"),
        )


def input_names(is_saturation: bool) -> tuple[str, ...]:
    return SATURATION_INPUTS if is_saturation else STATE_INPUTS


@lru_cache(maxsize=64)
def batch_of(request: Request) -> _native.Batch:
    """A loop over single states asks the same each time, and reading a request costs as much as finding a state."""
    return _native.Batch(request.fluid._native, request)
