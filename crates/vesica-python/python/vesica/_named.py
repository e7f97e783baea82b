"""Values whose items have names: named tuples, and the rows and frames of pandas and the like."""

import re
import reprlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

_ROW_LABEL = "Index"
"""The first field of a row from `DataFrame.itertuples`, which is none of the frame's columns."""
_POSITION = re.compile(r"_\d+")
"""The name that `namedtuple` gives a field in place of one that is no identifier, such as 0."""


def named_items(value: Any) -> dict[Any, Any] | None:
    """The items of a named tuple or a series by name, or `None` for any other value."""
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        names = tuple(value._fields)
    elif hasattr(value, "keys") and not isinstance(value, Mapping | type) and not is_frame(value):
        names = tuple(value.keys())
    else:
        return None
    found = dict(zip(names, value, strict=True))
    if len(found) < len(names):
        raise ValueError(f"the names of a row must differ, but are {reprlib.repr(names)}")
    if isinstance(value, tuple):
        found.pop(_ROW_LABEL, None)
    return found


def has_names(names: Sequence[object]) -> bool:
    """Whether these say more than the position of each item."""
    return any(isinstance(it, str) and not _POSITION.fullmatch(it) for it in names)


def is_frame(value: object) -> bool:
    # A series with an item named "columns" has that attribute too.
    return hasattr(value, "columns") and getattr(value, "ndim", 2) == 2


def frame_rows(frame: Any, *orders: Sequence[str]) -> list[list[Any]]:
    """The rows of a data frame, each sorted as `sorted_by_name` does."""
    names = tuple(frame.columns)
    return [sorted_by_name(names, list(row), *orders) for row in np.asarray(frame)]


def sorted_by_name(names: Sequence[object], values: list[Any], *orders: Sequence[str]) -> list[Any]:
    """The values in that one of `orders` which has just their names, or else as they are."""
    lower = [str(name).lower() for name in names]
    for order in orders:
        if sorted(lower) == sorted(order):
            return [values[lower.index(name)] for name in order]
    return values
