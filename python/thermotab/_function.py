"""Trying the user's function at the states of a set."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from numbers import Number
from typing import Any, NamedTuple

import numpy as np

from ._arrays import Figure

#: So many of a function's exceptions are quoted. All are counted.
QUOTED_ERRORS = 3


class Trial(NamedTuple):
    """What a function gave: for each call its figures and its phase; and what there is to say of its exceptions."""

    name: str
    replies: list[tuple[list[float | None], str | None]]
    afterword: list[str]


def try_function(function: Callable[..., Any], calls: Iterable[tuple[list[tuple[str, float]], list[Figure]]]) -> Trial:
    """A state at which the function raises has no values, and so fails as missing."""
    name = getattr(function, "__name__", type(function).__name__)
    replies: list[tuple[list[float | None], str | None]] = []
    errors: list[tuple[str, Exception]] = []
    for inputs, asked in calls:
        try:
            reply = function(**dict(inputs))
            replies.append(([_figure(reply, figure, len(asked)) for figure in asked], _phase(reply)))
        except Exception as error:
            replies.append(([], None))
            arguments = ", ".join(f"{key}={value!r}" for key, value in inputs)
            # A traceback keeps every frame's variables, so only the first is held.
            errors.append((f"{name}({arguments})", error.with_traceback(None) if errors else error))
    if all(figure is None for figures, _ in replies for figure in figures):
        if errors:
            raise errors[0][1]
        raise TypeError(f"{name} gave none of the values asked for: return a dictionary, such as {{'rho': 783.54}}")
    quoted = [f"  {call}: {error!r}" for call, error in errors[:QUOTED_ERRORS]]
    heading = f"The function raised an exception at {len(errors)} of {len(replies)} states:"
    return Trial(f"{name}()", replies, [heading, *quoted] if errors else [])


def _entry(reply: Any, name: str) -> Any:
    """From a mapping or from an object's attributes. None if it has no such entry."""
    for key in (name, f"{name}_"):
        found = reply.get(key) if hasattr(reply, "keys") else getattr(reply, key, None)
        if found is not None:
            return found
    return None


def _figure(reply: Any, figure: Figure, count: int) -> float | None:
    """`count` is how many figures are asked for at this state. A bare number answers only if that is one."""
    name, is_uncertainty = figure
    if isinstance(reply, Number) or getattr(reply, "shape", None) == ():
        found = reply if count == 1 else None
    elif is_uncertainty and callable(getattr(reply, "uncertainty", None)):
        found = reply.uncertainty(name)
    else:
        found = _entry(reply, f"u_{name}" if is_uncertainty else name)
    return None if found is None else _number(found)


def _number(found: Any) -> float:
    """NaN for what is no real number, which then fails as such."""
    try:
        return math.nan if np.iscomplexobj(found) else float(found)
    except (TypeError, ValueError):
        return math.nan


def _phase(reply: Any) -> str | None:
    phase = _entry(reply, "phase")
    return None if phase is None else str(phase) or None
