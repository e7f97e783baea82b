"""Checks of the types and shapes of arguments. The crates check their values."""

import reprlib
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set, Sized
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
from numbers import Real
from typing import Any, TypeAlias

import numpy as np

from ._named import frame_rows, has_names, is_frame, named_items, sorted_by_name
from ._native import MAX_INPUTS

Point: TypeAlias = tuple[float, float]

AXES = (("x", "y"), ("cx", "cy"))
"""The names by which the coordinates of a point are known in either order."""


def mismatch(name: str, expected: str, value: object) -> str:
    """The message for a bad argument. However large the value is, it shows only the start."""
    return f"{name} must be {expected}, but is {_describe(value)}"


def _describe(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of shape {value.shape} and type {value.dtype}"
    try:
        return reprlib.repr(value)
    except ValueError:
        # Python refuses to print an integer of thousands of digits.
        return f"of type {type(value).__name__}"


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Puts the place before the message of any error about an argument."""
    try:
        yield
    except (TypeError, ValueError) as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        raise kind(f"{place}: {error}") from None


def number(name: str, value: object) -> float:
    """A real number of any type. Strings and booleans, which `float` would take, are refused."""
    if type(value) is float:
        return value
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value[()]
    if isinstance(value, bool | np.timedelta64) or not isinstance(value, int | Real | Decimal):
        raise TypeError(mismatch(name, "a real number", value))
    try:
        return float(value)
    except OverflowError:
        raise ValueError(f"{name} is too large for a float") from None


def text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(mismatch(name, "a string", value))
    return value


def choice(name: str, value: object, choices: Sequence[str]) -> str:
    if text(name, value) not in choices:
        *others, last = map(repr, choices)
        raise ValueError(mismatch(name, f"{', '.join(others)} or {last}", value))
    return str(value)


def items(name: str, value: object, expected: str, limit: int | None = MAX_INPUTS) -> Sequence[Any]:
    """The items of an ordered collection or an iterator, of which no more than `limit` are read."""
    if not isinstance(value, list | tuple):
        if isinstance(value, np.matrix):
            # The rows of a matrix are matrices again.
            value = np.asarray(value)
        is_scalar = isinstance(value, np.ndarray) and value.ndim == 0
        is_unordered = isinstance(value, Mapping | Set)
        is_text = isinstance(value, str | bytes | bytearray)
        if is_scalar or is_unordered or is_text or not isinstance(value, Iterable):
            raise TypeError(mismatch(name, expected, value))
    if limit is not None and isinstance(value, Sized) and len(value) > limit:
        raise ValueError(f"{name} has {len(value):,} items; the limit is {limit:,}")
    found = list(value if limit is None else islice(value, limit + 1))
    if limit is not None and len(found) > limit:
        raise ValueError(f"{name} has more items than the limit of {limit:,}")
    return found


def ordered_items(name: str, value: object, expected: str, *orders: Sequence[str]) -> Sequence[Any]:
    """Like `items`, but named ones are sorted if they have the names of one of `orders`."""
    if (named := named_items(value)) is None:
        return items(name, value, expected)
    return sorted_by_name(list(named), list(named.values()), *orders)


def point(name: str, value: object) -> Point:
    """Two numbers, which may be an array of one column."""
    if isinstance(value, np.ndarray) and value.shape == (2, 1):
        value = [value[0, 0], value[1, 0]]
    x, y = _pair(name, value, "two numbers")
    return number(f"{name}[0]", x), number(f"{name}[1]", y)


def rows(name: str, value: Any) -> tuple[Point, Point]:
    """A 2 by 2 matrix."""
    if is_frame(value):
        names = value.index if has_names(getattr(value, "index", ())) else value.columns
        listed = frame_rows(value, *AXES)
        value = sorted_by_name(names, listed, *AXES) if len(names) == len(listed) else listed
    first, second = _pair(name, value, "a 2 by 2 matrix")
    return point(f"{name}[0]", first), point(f"{name}[1]", second)


def check_same_axes(mean: object, covariance: Any) -> None:
    """Refuses a mean and a covariance that name the same two axes in opposite orders."""
    if not is_frame(covariance) or not (named := named_items(mean)):
        return
    names, columns = (sorted_by_name(it, it, *AXES) for it in ([*named], [*covariance.columns]))
    if names != columns and set(names) == set(columns):
        raise ValueError(f"mean has its axes in the order {names}, but covariance in {columns}")


def _pair(name: str, value: object, expected: str) -> Sequence[Any]:
    pair = ordered_items(name, value, expected, *AXES)
    if len(pair) != 2:
        raise ValueError(mismatch(name, expected, value))
    return pair


def check_style(label: object, color: object, tex: object, locked: object) -> None:
    """Checks the types of what a shape has beside its numbers. A scene checks what they say."""
    text("label", label)
    text("tex", tex)
    if not isinstance(locked, bool):
        raise TypeError(mismatch("locked", "True or False", locked))
    if color is not None:
        text("color", color)


def given_fields(shape: object) -> dict[str, Any]:
    """The fields of a shape that are not empty or false, which are those that its JSON has."""
    fields = vars(shape).items()
    return {name: it for name, it in fields if it is not False and it not in (None, "")}
