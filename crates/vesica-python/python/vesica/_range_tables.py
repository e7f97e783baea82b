"""Turns files, data frames and arrays into text, so that one reader has all the rules of a log."""

import csv
import io
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from . import _native
from ._arguments import mismatch
from ._named import has_names, is_frame
from ._read import decoded

Table: TypeAlias = Any
"""Text, bytes, a path, a data frame, or an array of rows."""

_ANCHOR_TITLES = ("anchor", "x", "y", "z")


def log_content(
    log: Table, columns: list[str] | None, encoding: str | None
) -> tuple[str | bytes, list[str] | None]:
    """The log's content, and the meanings of its columns."""
    if (content := _file_content(log, encoding)) is not None:
        return content, columns
    if _has_titles(log):
        # `columns` describes the frame's own columns, and so not its index.
        return _frame_text(log, with_index=columns is None and _has_index(log)), columns
    rows = _rows("the log", log)
    if columns is None:
        columns = ["time"] + ["range"] * rows.shape[1]
        rows = np.column_stack([np.arange(len(rows)), rows])
    return _text(rows.tolist()), columns


def anchors_content(anchors: Table, encoding: str | None) -> str | bytes:
    """The table of anchors. Those of an array are named by their index, from 0."""
    if (content := _file_content(anchors, encoding)) is not None:
        return content
    if _has_titles(anchors):
        return _frame_text(anchors, with_index=True)
    is_named = isinstance(anchors, Mapping)
    places = _rows("anchors", list(anchors.values()) if is_named else anchors)
    if places.shape[1] not in (2, 3):
        raise ValueError(mismatch("anchors", "x, y and perhaps z for each anchor", places))
    names = list(anchors) if is_named else range(len(places))
    rows = ([name, *place] for name, place in zip(names, places.tolist(), strict=True))
    return _text([_ANCHOR_TITLES[: places.shape[1] + 1], *rows])


def _file_content(table: Table, encoding: str | None) -> str | bytes | None:
    if isinstance(table, os.PathLike):
        with open(table, "rb") as file:
            # One byte past the limit is enough for the crate to refuse the file.
            table = file.read(_native.MAX_LOG_BYTES + 1)
    if isinstance(table, bytes | bytearray | memoryview):
        return decoded(bytes(table), encoding)
    if isinstance(table, str) and "\n" not in table and os.path.isfile(table):
        raise ValueError(f"{table!r} is taken as a table's text; to read that file, give a Path")
    return table if isinstance(table, str) else None


def _has_titles(table: Table) -> bool:
    """Whether it is a data frame that names its columns or its index."""
    return is_frame(table) and (has_names(table.columns) or _has_index(table))


def _has_index(frame: Any) -> bool:
    """Whether the index is data, such as times, and not just the rows' numbers."""
    index = getattr(frame, "index", None)
    is_named = any(it is not None for it in getattr(index, "names", ()))
    return is_named or getattr(index, "inferred_type", "") == "datetime64"


def _frame_text(frame: Any, *, with_index: bool) -> str:
    titles = list(frame.columns)
    columns = [frame[title] for title in titles]
    if with_index and hasattr(frame, "index"):
        for level, name in enumerate(frame.index.names):
            is_time = frame.index.inferred_type == "datetime64"
            titles.insert(level, name or ("time" if is_time else ""))
            columns.insert(level, frame.index.get_level_values(level))
    if any(getattr(column, "ndim", 1) != 1 for column in columns):
        raise ValueError(mismatch("the names of the columns", "all different", titles))
    return _text([titles, *zip(*map(_cells, columns), strict=True)])


def _cells(column: Any) -> list[Any]:
    """A duration becomes seconds. Dates and times print as in ISO 8601 by themselves."""
    if getattr(column.dtype, "kind", "") == "m":
        column = np.asarray(column) / np.timedelta64(1, "s")
    return list(column)


def _rows(name: str, table: Table) -> Any:
    expected = "text, bytes, a path, a data frame or rows of equal length"
    try:
        rows: Any = np.ma.filled(np.ma.asarray(table, dtype=object), np.nan)
    except ValueError:
        raise ValueError(mismatch(name, expected, table)) from None
    if rows.ndim != 2:
        raise TypeError(mismatch(name, expected, table))
    return rows


def _text(rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t").writerows(rows)
    return text.getvalue()
