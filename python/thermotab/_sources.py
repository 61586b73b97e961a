"""Paths, texts and DataFrames, as the files that the library reads."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterable, Mapping
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeGuard

if TYPE_CHECKING:
    import pandas

PathLike: TypeAlias = "str | os.PathLike[str]"
#: A built-in name, a path, or the file's own text or bytes.
File: TypeAlias = "str | os.PathLike[str] | bytes"
Table: TypeAlias = "File | pandas.DataFrame"

#: The columns of CSV that hold codes, and not numbers.
WORDS = ("phase", "note")


class Source(NamedTuple):
    """A built-in name or a path; or, with `content`, what messages and records call that."""

    name: str
    content: bytes | None = None


def import_pandas() -> ModuleType:
    try:
        import pandas
    except ImportError as error:
        raise ImportError("this needs pandas: pip install pandas") from error
    return pandas


def is_frame(value: object) -> TypeGuard[pandas.DataFrame]:
    """Whoever has a DataFrame has imported pandas, so others need not wait for it."""
    return "pandas" in sys.modules and isinstance(value, sys.modules["pandas"].DataFrame)


def file_source(file: object, name: str = "<text>") -> Source:
    """A string of several lines is a file's own text. `name` is for such a file, which has none."""
    if isinstance(file, bytes):
        return Source(name, file)
    if isinstance(file, str) and "\n" in file:
        return Source(name, file.encode())
    if isinstance(file, str | os.PathLike):
        return Source(os.fsdecode(file))
    raise TypeError(f"expected a name, a path, or the text of a file, and not {type(file).__name__}")


def table_source(table: object, name: str | None = None) -> Source:
    if not is_frame(table):
        return file_source(table, name or "<text>")
    # Only an index that just counts the rows may be dropped: any other may hold an input, or name a fluid.
    is_counter = table.index.name is None and table.index.dtype.kind in "iu"
    return Source(name or "<DataFrame>", table.to_csv(index=not is_counter, lineterminator="\n").encode())


def frame_of_csv(content: bytes) -> pandas.DataFrame:
    """One of the program's own CSV files, with every digit, and with an empty text for no phase or note."""
    heads = content.partition(b"\n")[0].decode().split(",")
    of_numbers = {head: [""] for head in heads if head not in WORDS}
    module = import_pandas()
    # Before 3.1, pandas reads the last digit exactly only on request; since then, the request is deprecated.
    is_old = tuple(int(part) for part in module.__version__.split(".")[:2]) < (3, 1)
    precision = {"float_precision": "round_trip"} if is_old else {}
    frame: pandas.DataFrame = module.read_csv(
        io.BytesIO(content), keep_default_na=False, na_values=of_numbers, **precision
    )
    return frame.astype({head: float for head in frame if frame[head].dtype.kind == "i"})


def texts_of(given: object) -> list[str]:
    """None, one text, or several; and of a mapping, each entry as `KEY=VALUE`."""
    if isinstance(given, Mapping):
        return [f"{key}={value}" for key, value in given.items()]
    if isinstance(given, Iterable) and not isinstance(given, str):
        return [str(one) for one in given]
    return [] if given is None else [str(given)]
