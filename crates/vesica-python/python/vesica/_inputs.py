"""Packs a caller's list of ellipses and half-planes for `src/inputs.rs`."""

from array import array
from collections.abc import Iterable, Mapping, Sequence, Sized
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import AXES, items, mismatch, naming, point
from ._ellipse import FIELDS, Ellipse, EllipseLike, row_numbers, to_ellipse
from ._half_planes import Cut, HalfPlane
from ._named import frame_rows, is_frame
from ._native import MAX_INPUTS

Inputs: TypeAlias = Iterable[EllipseLike | HalfPlane] | ArrayLike

_REAL_KINDS = "fiu"
_MAX_LENGTH = 1e50


def pack(name: str, inputs: object) -> tuple[bytes, list[int]]:
    """Five doubles for each input, and the indices of the half-planes."""
    # A subclass may hide values, as a masked array does, so it is read one number at a time.
    if (
        type(inputs) is np.ndarray
        and inputs.dtype.kind in _REAL_KINDS
        and inputs.shape[1:] == (len(FIELDS),)
        and len(inputs) <= MAX_INPUTS
    ):
        return inputs.astype(np.float64, copy=False).tobytes(), []

    numbers = array("d")
    half_planes = []
    for index, item in enumerate(input_list(name, inputs)):
        if isinstance(item, Ellipse):
            numbers.extend(item.numbers)
        elif isinstance(item, list | tuple | np.ndarray) and not hasattr(item, "_fields"):
            numbers.extend(row_numbers(f"{name}[{index}]", item))
        elif isinstance(shape := to_input(f"{name}[{index}]", item), Ellipse):
            numbers.extend(shape.numbers)
        else:
            numbers.extend((*shape.normal, shape.offset, 0.0, 0.0))
            half_planes.append(index)
    return numbers.tobytes(), half_planes


def pack_items(name: str, given: Any) -> tuple[bytes, tuple[bytes, list[int]]]:
    """Two doubles for each point, and the ellipses as `pack` gives them."""
    if is_frame(given) and len(given.columns) == 2:
        given = frame_rows(given, *AXES)
    elif is_frame(given):
        return b"", pack(name, given)
    if type(given) is np.ndarray and given.dtype.kind in _REAL_KINDS and given.ndim == 2:
        if given.shape[1] != 2:
            return b"", pack(name, given)
        if len(given) <= MAX_INPUTS and (np.abs(given, dtype=np.float64) <= _MAX_LENGTH).all():
            return given.astype(np.float64, copy=False).tobytes(), (b"", [])

    points, ellipses = array("d"), array("d")
    for index, item in enumerate(items(name, given, "a list of points and ellipses")):
        place = f"{name}[{index}]"
        if isinstance(item, Sized) and not isinstance(item, Mapping) and len(item) == 2:
            xy = point(place, item)
            if not all(abs(it) <= _MAX_LENGTH for it in xy):
                raise ValueError(mismatch(place, "two finite numbers from -1e50 to 1e50", item))
            points.extend(xy)
        elif isinstance(shape := to_input(place, item), Ellipse):
            ellipses.extend(shape.numbers)
        else:
            raise TypeError(f"{place}: no ellipse encloses a half-plane")
    return points.tobytes(), (ellipses.tobytes(), [])


def input_list(name: str, inputs: Any) -> Sequence[Any]:
    """The items of a list, or the rows of an array or a data frame."""
    if is_frame(inputs):
        # Taking other columns by position would compute with the wrong numbers.
        if tuple(inputs.columns) not in (FIELDS, FIELDS[:4]):
            raise ValueError(
                f"{name} must have the columns cx, cy, rx, ry and angle, in that order; "
                "vesica.parse reads other tables from their CSV"
            )
        inputs = np.asarray(inputs)
    elif hasattr(inputs, "__array__"):
        inputs = np.asanyarray(inputs)
    if isinstance(inputs, np.ndarray):
        if inputs.dtype.names:
            raise TypeError(mismatch(name, "an array without named fields", inputs))
        holds_objects = inputs.ndim == 1 and inputs.dtype == object
        if not holds_objects and inputs.shape[1:] not in ((4,), (5,)):
            raise ValueError(mismatch(name, "an array of shape (M, 5)", inputs))
    return items(name, inputs, "a list of ellipses or an array of shape (M, 5)")


def to_input(name: str, value: object) -> Ellipse | HalfPlane:
    if isinstance(value, HalfPlane):
        return value
    if isinstance(value, Cut):
        raise TypeError(f"{name} is a Cut; put *cut.half_planes() in the list")
    if isinstance(value, Mapping) and "normal" in value:
        with naming(name):
            return HalfPlane(**value)
    return to_ellipse(name, value)
