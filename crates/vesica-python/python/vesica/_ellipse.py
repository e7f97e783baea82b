"""An ellipse, and the ways in which a caller may write one."""

from __future__ import annotations

import reprlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

from numpy.typing import ArrayLike

from . import _native
from ._arguments import check_same_axes, check_style, items, mismatch, naming, number, point, rows
from ._extras import require
from ._named import has_names, named_items

if TYPE_CHECKING:
    import matplotlib.patches

FIELDS = ("cx", "cy", "rx", "ry", "angle")
DETAILS = ("label", "color", "tex", "locked")
_ROW = "an Ellipse, or the numbers cx, cy, rx, ry and angle"


@dataclass(frozen=True, repr=False)
class Ellipse:
    """A centre, two semi-axes in either order of size, and the degrees from the x axis to `rx`.

    `label` (plain text) and `color` (`#rrggbb`) show in pictures, where `tex` is drawn in place of
    the label. People cannot move a `locked` one in a live figure.
    """

    cx: float
    cy: float
    rx: float
    ry: float
    angle: float = 0.0
    label: str = ""
    color: str | None = None
    _: KW_ONLY
    tex: str = ""
    locked: bool = False

    def __post_init__(self) -> None:
        for name in FIELDS:
            object.__setattr__(self, name, number(name, getattr(self, name)))
        check_style(self.label, self.color, self.tex, self.locked)
        # Raises if a number is out of range.
        _native.ellipse_area(self.numbers)

    @classmethod
    def from_covariance(cls, mean: ArrayLike, covariance: ArrayLike, confidence: float) -> Ellipse:
        """The ellipse that holds the share `confidence`, such as 0.95, of a normal distribution."""
        terms = point("mean", mean), rows("covariance", covariance)
        check_same_axes(mean, covariance)
        return computed(_native.from_covariance(*terms, number("confidence", confidence)))

    @property
    def numbers(self) -> tuple[float, float, float, float, float]:
        """cx, cy, rx, ry and angle: a row of an array of ellipses."""
        return self.cx, self.cy, self.rx, self.ry, self.angle

    @property
    def area(self) -> float:
        return _native.ellipse_area(self.numbers)

    def contains(self, position: ArrayLike, /) -> bool:
        """Whether the point (x, y) is inside the ellipse or on it."""
        return _native.ellipse_contains(self.numbers, point("the point", position))

    def to_patch(self, **style: Any) -> matplotlib.patches.Ellipse:
        """An unfilled matplotlib patch. The keywords are those of any patch."""
        require("matplotlib", "Ellipse.to_patch")
        from matplotlib.cbook import normalize_kwargs
        from matplotlib.patches import Ellipse as Patch

        style = normalize_kwargs(style, Patch)
        style.setdefault("fill", "facecolor" in style)
        style.setdefault("label", matplotlib_text(self.label, self.tex))
        if "color" not in style:
            style.setdefault("edgecolor", self.color)
        return Patch((self.cx, self.cy), 2 * self.rx, 2 * self.ry, angle=self.angle, **style)

    def __repr__(self) -> str:
        shown = (*FIELDS, *(name for name in DETAILS if getattr(self, name)))
        return f"Ellipse({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"


EllipseLike: TypeAlias = Ellipse | ArrayLike | Mapping[str, Any]


def matplotlib_text(label: str = "", tex: str = "") -> str:
    """The formula if there is one. Or else the label, whose dollar signs must not start one."""
    return _native.mathtext(tex) or label.replace("$", r"\$")


def computed(numbers: Sequence[float]) -> Ellipse:
    """An ellipse from the crates. It is not checked, as a result may be past the input's limits."""
    ellipse = object.__new__(Ellipse)
    vars(ellipse).update(
        zip(FIELDS, numbers, strict=True), label="", color=None, tex="", locked=False
    )
    return ellipse


def row_numbers(name: str, value: object) -> list[float]:
    """The five numbers of a row, in which the angle may be left out."""
    # The usual row skips the checks below, which would take longer than a small scene's bound.
    if isinstance(value, list | tuple) and len(value) == 5 and {*map(type, value)} <= {int, float}:
        with suppress(OverflowError):
            return list(map(float, value))
    row = items(name, value, _ROW)
    if len(row) not in (4, 5):
        raise ValueError(mismatch(name, _ROW, value))
    if len(row) == 4:
        row = [*row, 0.0]
    with naming(name):
        return list(map(number, FIELDS, row))


def to_ellipse(name: str, value: object) -> Ellipse:
    """Reads an `EllipseLike`. `name` is what an error calls it."""
    if isinstance(value, Ellipse):
        return value
    if (named := named_items(value)) is not None:
        value = _keywords_or_numbers(name, named)
    if isinstance(value, Mapping):
        with naming(name):
            return Ellipse.from_covariance(**value) if "covariance" in value else Ellipse(**value)
    cx, cy, rx, ry, angle = row_numbers(name, value)
    with naming(name):
        return Ellipse(cx, cy, rx, ry, angle)


def _keywords_or_numbers(name: str, row: dict[Any, Any]) -> dict[str, Any] | list[Any]:
    """A row is read by its names. Only one that has none is read by position."""
    if not has_names(list(row)):
        return list(row.values())
    if {*FIELDS[:4]} <= row.keys() <= {*FIELDS, *DETAILS}:
        return row
    raise ValueError(
        f"{name} must have the names cx, cy, rx, ry and perhaps angle, label, color, tex and "
        f"locked, but has {reprlib.repr(list(row))}; "
        "to read its numbers by position, pass a list of them"
    )
