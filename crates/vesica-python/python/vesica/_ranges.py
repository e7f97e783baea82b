"""Reads a log of ranges, and bounds the tag's position in each of its epochs."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import Any, Literal, NamedTuple, TypeAlias

from . import _native
from ._arguments import Point, items, mismatch, naming, number, point, text
from ._ellipse import Ellipse, computed
from ._named import is_frame
from ._range_tables import Table, anchors_content, log_content
from ._read import ReadWarning


class Range(NamedTuple):
    """A measured distance to an anchor, which stood at x, y and the height z."""

    anchor: str
    x: float
    y: float
    z: float | None
    range: float


class Epoch(NamedTuple):
    """The ranges that were measured from one position of the tag."""

    time: float
    ranges: Sequence[Range]
    truth: Point | None = None


class RangeLog(NamedTuple):
    """The epochs, and sentences that list all that was skipped or assumed."""

    epochs: list[Epoch]
    warnings: list[str]


class Fix(NamedTuple):
    """Where the tag can be in one epoch. `pandas.DataFrame` takes a list of these as it is.

    The numbers of the ellipse and its area are NaN if the status is "empty" or "unbounded".
    """

    time: float
    status: Literal["bounded", "point", "empty", "unbounded"]
    cx: float
    cy: float
    rx: float
    ry: float
    angle: float
    area: float
    outliers: int
    """How many ranges were allowed to be wrong."""
    suspects: list[str]
    """If the ranges disagree, the anchors that some smallest choice of outliers drops."""
    restarted: bool
    """Whether the ranges missed all that `speed` allowed, and were used alone."""

    @property
    def ellipse(self) -> Ellipse | None:
        """The bound, if the status is "bounded"."""
        return computed(self[2:7]) if self.status == "bounded" else None


Epochs: TypeAlias = RangeLog | Iterable[Epoch | Mapping[str, Any]]


def parse_ranges(
    log: Table,
    /,
    *,
    anchors: Table | Mapping[Any, Sequence[float]] | None = None,
    window: float | None = None,
    columns: Sequence[str] | None = None,
    encoding: str | None = None,
) -> RangeLog:
    """Reads a table with a row for each range, or with a column for each anchor.

    A table is text, bytes, a `pathlib.Path`, a data frame or an array. Without `columns`, an array
    has a row for each epoch and a column for each of the `anchors`. Those may also be a mapping of
    names to positions, or an array of positions. Ranges within `window` of an epoch's first belong
    to it. What is skipped or assumed is also reported as a `ReadWarning`.
    """
    if columns is not None:
        columns = [text("a column", it) for it in items("columns", columns, "a list of names")]
    content, columns = log_content(log, columns, encoding)
    listed = None if anchors is None else anchors_content(anchors, encoding)
    found, names, notes = _native.parse_ranges(
        content, listed, _optional("window", window), columns
    )
    for note in notes:
        warnings.warn(note, ReadWarning, stacklevel=2)
    epochs = [
        Epoch(time, [Range(names[at], x, y, z, length) for at, x, y, z, length in ranges], truth)
        for time, ranges, truth in found
    ]
    return RangeLog(epochs, notes)


def locate(
    epochs: Epochs,
    /,
    *,
    margin: float,
    height: float | None = None,
    outliers: int | Literal["fewest"] = 0,
    speed: float | None = None,
) -> list[Fix]:
    """The least ellipse around where the tag can be, for each epoch.

    It holds the truth if no more than `outliers` ranges are too short by more than `margin`.
    "fewest" drops as few as leave a region, which is a fallback and no guarantee. `height` is the
    tag's, and with its top `speed` each bound narrows the next.
    """
    found = _native.locate(
        as_epochs(epochs),
        number("margin", margin),
        _optional("height", height),
        _most_outliers(outliers),
        _optional("speed", speed),
    )
    return [Fix(time, status, *ellipse, *rest) for time, status, ellipse, *rest in found]


def calibrate(epochs: Epochs, /, *, confidence: float, height: float | None = None) -> float:
    """The margin with which further epochs like these hold their truth with this `confidence`."""
    level = number("confidence", confidence)
    return _native.calibrate(as_epochs(epochs), level, _optional("height", height))


def as_epochs(epochs: Epochs) -> list[Epoch]:
    """The epochs of a log, of a list that may hold mappings, or of a data frame."""
    given: Any = parse_ranges(epochs) if is_frame(epochs) else epochs
    if isinstance(given, RangeLog):
        given = given.epochs
    listed = items("epochs", given, "a list of epochs, as from parse_ranges", _native.MAX_RANGES)
    return [it if type(it) is Epoch else _from_mapping(at, it) for at, it in enumerate(listed)]


def _from_mapping(index: int, epoch: object) -> Epoch:
    with naming(f"epochs[{index}]"):
        if not isinstance(epoch, Mapping):
            raise TypeError(
                mismatch("an epoch", "an Epoch or a mapping, as from parse_ranges", epoch)
            )
        ranges = [_range(it) for it in items("ranges", epoch.get("ranges"), "a list")]
        truth = None if epoch.get("truth") is None else point("truth", epoch["truth"])
        return Epoch(number("time", epoch.get("time")), ranges, truth)


def _range(given: object) -> Range:
    if isinstance(given, Range):
        return given
    if not isinstance(given, Mapping):
        raise TypeError(mismatch("a range", "a Range or a mapping", given))
    x, y, length = (number(name, given.get(name)) for name in ("x", "y", "range"))
    return Range(text("anchor", given.get("anchor")), x, y, _optional("z", given.get("z")), length)


def _most_outliers(outliers: object) -> int | None:
    """`None` for the fewest."""
    if isinstance(outliers, Integral) and not isinstance(outliers, bool) and int(outliers) >= 0:
        return min(int(outliers), _native.MAX_RANGES)
    if isinstance(outliers, str) and outliers == "fewest":
        return None
    raise ValueError(mismatch("outliers", 'a whole number of 0 or more, or "fewest"', outliers))


def _optional(name: str, value: object) -> float | None:
    return None if value is None else number(name, value)
