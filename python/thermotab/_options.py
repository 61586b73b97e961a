"""The options that `check`, `attest` and `verify` share, put into the words that the library reads."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias, TypedDict

from ._sources import PathLike, texts_of

#: Each is a text with its unit or with %, perhaps after a property: `"0.05 %"`, `{"rho": "0.4 kg/m3"}`.
Bounds: TypeAlias = "str | Iterable[str] | Mapping[str, str] | None"

SHARES = ("strength", "mass_fraction", "humidity")


class Record(TypedDict, total=False):
    """The record to sign, if one is wanted."""

    report: PathLike | None
    template: PathLike | None
    date: datetime.date | str | None
    number: str | None


class Reading(Record, total=False):
    """How a table is meant, and the particulars of its record."""

    T: float | str | None
    p: float | str | None
    strength: float | None
    mass_fraction: float | None
    humidity: float | None
    phase: str | None
    property: str | None
    reference: str | None
    sheet: str | None
    skip_sheets: str | Iterable[str] | None
    columns: str | Iterable[str] | Mapping[Any, str] | None
    ignore: str | int | Iterable[str | int] | None
    where: Mapping[Any, str] | None
    disregard: str | Iterable[str] | None
    mapping: PathLike | None
    fields: Mapping[str, str] | None


def refuse_unknown(options: Mapping[str, object], known: type) -> None:
    """A misspelt option that was passed over might turn a failure into a pass."""
    for name in options:
        if name not in known.__annotations__:
            raise TypeError(f"{name!r} is not an argument here; the options are: {', '.join(known.__annotations__)}")


def with_unit(given: float | str | None, unit: str) -> str | None:
    """A number is in SI units. A text must name its own unit."""
    return given if given is None or isinstance(given, str) else f"{float(given)!r} {unit}"


def bounds_of(given: Bounds, argument: str) -> list[str]:
    """A bare number might be meant as a percentage, a fraction or an SI value, so it is refused."""
    texts = texts_of(given)
    for text in texts:
        if text.rpartition("=")[2].strip(" +-.,0123456789eE") == "":
            raise ValueError(f"{argument} {text} has no unit: write '0.05 %', or '0.4 kg/m3', or 'rho=0.05 %'")
    return texts


def composition_of(options: Mapping[str, Any]) -> str | None:
    given = [name for name in SHARES if options.get(name) is not None]
    if len(given) > 1:
        raise TypeError(f"give only one of {' and '.join(given)}")
    return f"{given[0]}={100 * float(options[given[0]]):.15g}" if given else None


def reading_of(options: Reading) -> dict[str, object]:
    return {
        "temperature": with_unit(options.get("T"), "K"),
        "pressure": with_unit(options.get("p"), "Pa"),
        "composition": composition_of(options),
        "filters": texts_of(options.get("where")),
        **{name: options.get(name) for name in ("phase", "property", "reference", "sheet", "mapping")},
        **{name: texts_of(options.get(name)) for name in ("skip_sheets", "columns", "ignore", "disregard", "fields")},
    }


def filing_of(options: Record, junit: PathLike | None = None) -> dict[str, object]:
    date, number = options.get("date"), options.get("number")
    return {
        "report": options.get("report"),
        "template": os.fspath(options.get("template") or "gost-ru"),
        "date": f"{date:%Y-%m-%d}" if isinstance(date, datetime.date) else date,
        "number": None if number is None else str(number),
        "junit": junit,
    }
