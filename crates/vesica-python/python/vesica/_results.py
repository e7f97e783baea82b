"""What the computations return. Arrays are read-only, and those of points have shape (N, 2)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._arguments import Point
from ._ellipse import FIELDS, Ellipse, computed

Array: TypeAlias = NDArray[np.float64]

_MOST_SHOWN = 8
"""A repr gives only the length of a longer list."""


class Arc(NamedTuple):
    """A curved side: the index of its ellipse, and that ellipse's parameters in degrees."""

    ellipse: int
    start: float
    sweep: float


class Edge(NamedTuple):
    """A straight side: the index of its half-plane, and of the corner at which it starts."""

    half_plane: int
    corner: int


class Gaussian(NamedTuple):
    """A normal distribution in the plane."""

    mean: Array
    covariance: Array


@dataclass(frozen=True, eq=False, repr=False)
class _Result:
    """Equality and a short repr for fields that may be arrays or `None`."""

    def _values(self) -> Iterator[tuple[str, Any]]:
        for name in (it.name for it in fields(self)):
            value = getattr(self, name)
            if value is not None:
                yield name, value.tolist() if isinstance(value, np.ndarray) else value

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return list(self._values()) == list(other._values())

    def __repr__(self) -> str:
        return _call(type(self).__name__, self._values())


@dataclass(frozen=True, eq=False, repr=False)
class Loop(_Result):
    """A closed chain of sides, with the region on its left: around a piece, or around a hole."""

    area: float
    """It is negative for a hole."""
    corners: Array
    arcs: tuple[Arc, ...]
    edges: tuple[Edge, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Intersection(_Result):
    """What the inputs have in common. Indices are those of the list of inputs."""

    kind: Literal["empty", "point", "region"]
    area: float = 0.0
    corners: Array = field(default_factory=lambda: points(b""))
    """Counter-clockwise. There are none if the region is one whole ellipse."""
    arcs: tuple[Arc, ...] = ()
    edges: tuple[Edge, ...] = ()
    point: Point | None = None
    """Where the inputs touch, if that is all they share."""
    witnesses: tuple[int, ...] | None = None
    """Two or three inputs that already share no point. With outliers there are none."""
    loops: tuple[Loop, ...] | None = None
    """With outliers: the boundary. `corners`, `arcs` and `edges` are those of each loop in turn."""
    points: Array | None = None
    """With outliers: the isolated points, where outlines touch or meet away from every piece."""


@dataclass(frozen=True, eq=False, repr=False)
class Bound(_Result):
    """An ellipse around the region, if `status` is "bounded". What does not apply is `None`."""

    status: Literal["bounded", "empty", "point", "unbounded"]
    ellipse: Ellipse | None = None
    area: float | None = None
    converged: bool | None = None
    """False if the method stopped at a limit of work or precision."""
    lower_bound: float | None = None
    """For "optimal": no ellipse around the region has less area."""
    contacts: Array | None = None
    """For "optimal": the points of the region that, with `weights`, prove `lower_bound`."""
    weights: Array | None = None
    polygon: Array | None = None
    """For "tangent-polygon" and "ywcc16": the vertices, counter-clockwise."""
    inscribed: Ellipse | None = None
    """For "expanded": the largest ellipse inside the region."""
    point: Point | None = None
    witnesses: tuple[int, ...] | None = None


@dataclass(frozen=True, eq=False, repr=False)
class CovarianceIntersection(_Result):
    """The fused ellipse of least area, and the weight of each input."""

    ellipse: Ellipse
    weights: Array


@dataclass(frozen=True)
class FewestOutliers:
    """The fewest ellipses to drop for the other inputs to share a point, and which they may be."""

    count: int | None
    """`None` if no ellipse has a point in the half-planes."""
    suspects: tuple[int, ...]
    """The ascending indices of the ellipses that at least one such choice drops."""


def doubles(memory: bytes) -> Array:
    return np.frombuffer(memory, np.float64)


def points(memory: bytes) -> Array:
    return doubles(memory).reshape(-1, 2)


_CONVERTERS: dict[str, Any] = {
    "ellipse": computed,
    "inscribed": computed,
    "corners": points,
    "contacts": points,
    "polygon": points,
    "points": points,
    "loops": lambda loops: tuple(Loop(**converted(it)) for it in loops),
    "weights": doubles,
    "arcs": lambda arcs: tuple(map(Arc._make, arcs)),
    "edges": lambda edges: tuple(map(Edge._make, edges)),
}


def converted(native: dict[str, Any]) -> dict[str, Any]:
    """The fields that `src/results.rs` writes, in their Python types."""
    for name in _CONVERTERS.keys() & native.keys():
        native[name] = _CONVERTERS[name](native[name])
    return native


def joined(loops: Iterable[Loop]) -> dict[str, Any]:
    """The corners, arcs and edges of all the loops, as the fields of an `Intersection`."""
    corners: list[list[float]] = []
    arcs: list[Arc] = []
    edges: list[Edge] = []
    for loop in loops:
        edges.extend(Edge(it.half_plane, len(corners) + it.corner) for it in loop.edges)
        arcs.extend(loop.arcs)
        corners.extend(loop.corners.tolist())
    memory = np.array(corners, np.float64).tobytes()
    return {"corners": points(memory), "arcs": tuple(arcs), "edges": tuple(edges)}


def _brief(value: object) -> str:
    """A repr with six digits to a number."""
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, Ellipse):
        return _call("Ellipse", zip(FIELDS, value.numbers, strict=True))
    if isinstance(value, Arc | Edge):
        return _call(type(value).__name__, value._asdict().items())
    if not isinstance(value, list | tuple):
        return repr(value)
    if len(value) > _MOST_SHOWN:
        return f"<{len(value)} items>"
    inside = ", ".join(map(_brief, value))
    if isinstance(value, list):
        return f"[{inside}]"
    return f"({inside},)" if len(value) == 1 else f"({inside})"


def _call(name: str, keywords: Iterable[tuple[str, object]]) -> str:
    return f"{name}({', '.join(f'{key}={_brief(value)}' for key, value in keywords)})"
