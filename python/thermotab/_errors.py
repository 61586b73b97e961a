"""The exceptions and the warning of the package."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ._states import State


class Problem(NamedTuple):
    """One thing that is wrong: what, what to do, and where, if it is in a file."""

    message: str
    help: str
    file: str | None
    line: int | None


class Error(Exception):
    """The base of thermotab's exceptions. `problems` lists all that was found wrong."""

    def __init__(self, text: str, problems: Iterable[tuple[str, str, str | None, int | None]] = ()) -> None:
        super().__init__(text)
        self.problems = [Problem(*fields) for fields in problems]


class InputError(Error, ValueError):
    """A name, a number or a file cannot be used, or a file cannot be written."""


class OutOfRangeError(InputError):
    """One state was asked for outside the fluid's range. The message names that range."""


class TwoStatesError(InputError):
    """Two states fit the inputs. `states` has both: the colder or the weaker first."""

    states: tuple[State, State]


class InternalError(Error, RuntimeError):
    """thermotab has failed through a fault of its own."""


class InputWarning(UserWarning):
    """Something is valid, but looks like a slip."""


# A traceback then shows the name by which each is caught.
for _kind in (Error, InputError, OutOfRangeError, TwoStatesError, InternalError, InputWarning):
    _kind.__module__ = "thermotab"


def warn_of(texts: Iterable[str], depth: int = 1) -> None:
    """`depth` is how many of the package's calls lie between the user's line and this one."""
    for text in texts:
        warnings.warn(text, InputWarning, stacklevel=depth + 2)
