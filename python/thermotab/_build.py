"""`build`: a grid's tables as data, and as documents."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _native
from ._errors import warn_of
from ._fluid import Fluid
from ._sources import (
    File,
    PathLike,
    Source,
    Table,
    file_source,
    frame_of_csv,
    is_frame,
    path_of,
    table_source,
    texts_of,
)

if TYPE_CHECKING:
    import pandas


class Build:
    """A grid that has been read. `files` are those that were written, and `remarks` explain their notes."""

    def __init__(self, grid: _native.Grid, files: list[Path], remarks: list[str]) -> None:
        self._grid = grid
        self.files = files
        self.remarks = remarks

    @cached_property
    def data(self) -> dict[str, Any]:
        """The grid's JSON, as dictionaries and lists: `provenance`, and `tables`, each with its `rows`."""
        data: dict[str, Any] = json.loads(self._grid.data(None))
        return data

    def to_pandas(self, table: int | None = None) -> pandas.DataFrame:
        """The CSV of the table at this place, counted from 0. A grid of one table needs no place."""
        count = self._grid.table_count()
        if table is None and count > 1:
            raise ValueError(f"the grid has {count} tables: say which, from to_pandas(0) to to_pandas({count - 1})")
        if not 0 <= (table or 0) < count:
            raise IndexError(f"the grid has no table at place {table or 0}: it has {count}, counted from 0")
        return frame_of_csv(self._grid.data(table or 0))

    def __repr__(self) -> str:
        files = ", ".join(map(str, self.files)) or "none"
        return f"<Build of {self._grid.name()}; tables: {self._grid.table_count()}; files: {files}>"


def build(
    grid: Table,
    output: PathLike | None = None,
    *,
    formats: str | Iterable[str] | None = None,
    template: PathLike | None = None,
    fluid: Fluid | File | None = None,
    files: Mapping[str, Table] | None = None,
    name: str = "grid",
) -> Build:
    """Reads a grid, writes its documents if `output` names a folder, and gives its tables as data.

    Args:
        grid: a built-in grid or fluid, the path of a grid file, or its text. With `fluid`, it is a table of
            states instead: a DataFrame, a path or a text, whose heads name its inputs and their units.
        output: the folder to write into. Every file is written, or none.
        formats: any of `xlsx`, `pdf`, `docx`, `csv` and `json`. The default is the first two.
        template: a built-in template, such as `gost-en`, or the path of one, in place of the grid's own.
        fluid: what a table of states is to be computed for.
        files: DataFrames, texts or bytes, by the names under which the grid reads them.
        name: what the files of a grid are called if it has no file of its own.
    """
    if output is None and formats is not None:
        raise TypeError("formats needs output, the folder to write into")
    if fluid is None and is_frame(grid):
        raise TypeError("a DataFrame gives only states: name their fluid, as in fluid='ethanol'")
    named = [_in_memory(table, own) for own, table in (files or {}).items()]
    if fluid is not None:
        states = table_source(grid)
        of_fluid = fluid._source if isinstance(fluid, Fluid) else file_source(fluid, "<fluid>")
        named += [states, of_fluid]
        grid = f"fluid = {_quoted(of_fluid)}\n[[table]]\nkind = 'points'\nfile = {_quoted(states)}\n"
    kinds = [] if output is None else ["xlsx", "pdf"] if formats is None else texts_of(formats)
    if output is not None and not kinds:
        raise ValueError("formats is empty: name at least one, or leave output out")
    planned = _native.Grid(
        file_source(grid, f"{name}.toml"), named, path_of(template), kinds, Path(path_of(output) or "")
    )
    warn_of(planned.doubts())
    paths, warnings, remarks = planned.write()
    warn_of(warnings)
    return Build(planned, paths, remarks)


def _in_memory(table: Table, name: str) -> Source:
    source = table_source(table, name)
    if source.content is None:
        raise TypeError(f"files[{name!r}] must be a DataFrame, a text or bytes; a path is written in the grid itself")
    return source


def _quoted(source: Source) -> str:
    """A string of JSON is also one of TOML."""
    return json.dumps(source.name, ensure_ascii=False)
