"""Guides: ellipses and paths that are drawn and labelled, but never intersected."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, TypeAlias

from numpy.typing import ArrayLike

from ._arguments import (
    AXES,
    Point,
    check_style,
    choice,
    given_fields,
    items,
    mismatch,
    naming,
    point,
)
from ._ellipse import Ellipse, to_ellipse
from ._named import frame_rows, is_frame


@dataclass(frozen=True, repr=False)
class Polyline:
    """A path among a scene's guides: points that straight segments join in order."""

    points: ArrayLike
    """They are kept as a tuple of pairs."""
    closed: bool = False
    _: KW_ONLY
    label: str = ""
    color: str | None = None
    tex: str = ""
    locked: bool = False

    def __post_init__(self) -> None:
        rows = frame_rows(self.points, *AXES) if is_frame(self.points) else self.points
        listed = enumerate(items("points", rows, "a list of points"))
        object.__setattr__(self, "points", tuple(_vertex(f"points[{i}]", it) for i, it in listed))
        if not isinstance(self.closed, bool):
            raise TypeError(mismatch("closed", "True or False", self.closed))
        check_style(self.label, self.color, self.tex, self.locked)

    def __repr__(self) -> str:
        shown = (f"{name}={value!r}" for name, value in given_fields(self).items())
        return f"Polyline({', '.join(shown)})"


def _vertex(name: str, value: object) -> Point:
    """A point that JSON can hold."""
    if not all(map(math.isfinite, found := point(name, value))):
        raise ValueError(mismatch(name, "finite", value))
    return found


Guide: TypeAlias = Ellipse | Polyline


def to_guide(name: str, value: object) -> Guide:
    """Reads a `Polyline`, an ellipse in any form, or a guide's JSON. An error calls it `name`."""
    if isinstance(value, Polyline):
        return value
    if not isinstance(value, Mapping) or "kind" not in value:
        return to_ellipse(name, value)
    fields = dict(value)
    with naming(name):
        kind = choice("kind", fields.pop("kind"), ("ellipse", "path"))
        return Polyline(**fields) if kind == "path" else Ellipse(**fields)


def guide_json(guide: Guide) -> dict[str, Any]:
    return {"kind": "path" if isinstance(guide, Polyline) else "ellipse", **given_fields(guide)}
