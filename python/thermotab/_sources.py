"""Paths, texts and DataFrames, as the files that the library reads."""

from __future__ import annotations

import io
import os
import re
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
DIGIT = re.compile(r"\d")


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


def is_of_pandas(value: object, kind: str) -> bool:
    """Whoever has a DataFrame or a Series has imported pandas, so others need not wait for it."""
    return "pandas" in sys.modules and isinstance(value, getattr(sys.modules["pandas"], kind))


def is_frame(value: object) -> TypeGuard[pandas.DataFrame]:
    return is_of_pandas(value, "DataFrame")


def path_of(path: PathLike | None) -> str | None:
    """With `~` as the home folder, which no shell has expanded here."""
    return None if path is None else os.path.expanduser(path)


def file_source(file: object, name: str = "<text>") -> Source:
    """A string of several lines is a file's own text. `name` is for such a file, which has none."""
    if isinstance(file, bytes):
        return Source(name, file)
    if isinstance(file, str) and "\n" in file:
        return Source(name, file.encode())
    if isinstance(file, str | os.PathLike):
        return Source(os.path.expanduser(file))
    raise TypeError(f"expected a name, a path, or the text of a file, and not {type(file).__name__}")


def table_source(table: object, name: str | None = None) -> Source:
    if is_frame(table):
        return Source(name or "<DataFrame>", _csv_of(table).encode())
    return file_source(table, name or "<text>")


def _csv_of(frame: pandas.DataFrame) -> str:
    # Among numbers NaN is written out, since the reader would fill an empty T or p from the row above.
    # A column with no digit, such as one of phases, has empty cells instead.
    cells = frame.copy(deep=False)
    for place, (_, column) in enumerate(frame.items()):
        if column.hasnans and not any(DIGIT.search(str(cell)) for cell in column.dropna()):
            cells.isetitem(place, column.astype(object).where(column.notna(), "").to_numpy())
    has_heads = not frame.columns.equals(import_pandas().RangeIndex(frame.shape[1]))
    # An index of unnamed whole numbers only counts the rows. Any other may hold an input, or name a fluid.
    has_index = frame.index.name is not None or frame.index.dtype.kind not in "iu"
    # pandas leaves out the name of the columns, which may name a fluid as a title does.
    title = "" if frame.columns.name is None else f"{frame.columns.name}\n"
    return title + cells.to_csv(index=has_index, header=has_heads, na_rep="NaN", lineterminator="\n")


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
