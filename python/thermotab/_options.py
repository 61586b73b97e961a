"""The options that several functions share, put into the words that the library reads."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterable, Mapping
from numbers import Real
from typing import Any, TypeAlias, TypedDict

from ._sources import PathLike, path_of, texts_of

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


def refuse_unknown(options: Iterable[str], known: Collection[str]) -> None:
    """A misspelt option that was passed over might turn a failure into a pass."""
    for name in options:
        if name not in known:
            raise TypeError(f"{name!r} is not an argument here; these are: {', '.join(known)}")


def _is_bare_number(text: str) -> bool:
    return text.strip(" +-.,0123456789eE") == ""


def with_unit(given: float | str | None, unit: str) -> str | None:
    """A number is in SI units. A text must name its own unit, or the library refuses it."""
    return given if given is None or isinstance(given, str) else f"{float(given)!r} {unit}"


def bounds_of(given: Bounds, argument: str) -> list[str]:
    """A bare number might be meant as a percentage, a fraction or an SI value, so it is refused."""
    texts = texts_of(given)
    for text in texts:
        if _is_bare_number(text.rpartition("=")[2]):
            raise ValueError(f"{argument} {text} has no unit: write '0.05 %', or '0.4 kg/m3', or 'rho=0.05 %'")
    return texts


def reference_of(given: object) -> str | None:
    """The library reads bare numbers in kJ, and here they would be meant in J."""
    if given is None or isinstance(given, str) and not any(map(_is_bare_number, given.split(";"))):
        return given
    raise ValueError("reference is a name, such as 'nbp', or a text with units: '273.15 K; 200 kJ/kg; 1 kJ/(kg K)'")


def uncertainties_of(given: object) -> dict[str, float]:
    if given is None:
        return {}
    if not isinstance(given, Mapping) or not all(isinstance(size, Real) for size in given.values()):
        raise TypeError("uncertainties has one number for each input, in SI units: {'T': 0.05, 'p': 100}")
    return {name: float(size) for name, size in given.items()}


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
        "reference": reference_of(options.get("reference")),
        "mapping": path_of(options.get("mapping")),
        "filters": texts_of(options.get("where")),
        **{name: options.get(name) for name in ("phase", "property", "sheet")},
        **{name: texts_of(options.get(name)) for name in ("skip_sheets", "columns", "ignore", "disregard", "fields")},
    }


def filing_of(options: Record, junit: PathLike | None = None) -> dict[str, object]:
    date, number = options.get("date"), options.get("number")
    return {
        "report": path_of(options.get("report")),
        "template": path_of(options.get("template") or "gost-ru"),
        "date": f"{date:%Y-%m-%d}" if isinstance(date, datetime.date) else date,
        "number": None if number is None else str(number),
        "junit": path_of(junit),
    }
