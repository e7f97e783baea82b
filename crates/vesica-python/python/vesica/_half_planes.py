"""Half-planes, and the walls, strips, wedges and polygons that are made of them."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from numpy.typing import ArrayLike

from . import _native
from ._arguments import AXES, Point, check_style, choice, given_fields, items, number, point
from ._named import frame_rows, is_frame


@dataclass(frozen=True, init=False)
class HalfPlane:
    """The points x with normal · x ≤ offset. The normal has any length but 0."""

    normal: Point
    offset: float

    def __init__(self, normal: ArrayLike, offset: float) -> None:
        object.__setattr__(self, "normal", point("normal", normal))
        object.__setattr__(self, "offset", number("offset", offset))
        # Raises if a number is out of range.
        _native.half_plane(self.normal, self.offset)


@dataclass(frozen=True, repr=False)
class Cut:
    """A wall, a strip or a wedge of a scene, along the line through (x, y) at `angle` degrees.

    A wall keeps the left of the line. A strip of full `width` is centred on it. A wedge has its
    apex at (x, y), and a full `opening` in degrees.
    """

    kind: Literal["wall", "strip", "wedge"]
    x: float
    y: float
    angle: float
    _: KW_ONLY
    width: float | None = None
    opening: float | None = None
    label: str = ""
    color: str | None = None
    tex: str = ""
    locked: bool = False

    def __post_init__(self) -> None:
        choice("kind", self.kind, ("wall", "strip", "wedge"))
        for name in ("width", "opening"):
            if name not in self._number_names() and getattr(self, name) is not None:
                raise TypeError(f"a {self.kind} has no {name}")
        for name in self._number_names():
            object.__setattr__(self, name, number(name, getattr(self, name)))
        check_style(self.label, self.color, self.tex, self.locked)
        # Raises if a number is out of range.
        self.half_planes()

    def half_planes(self) -> list[HalfPlane]:
        """The one half-plane of a wall, or the two of a strip or a wedge."""
        numbers = [getattr(self, name) for name in self._number_names()]
        return _sides(_native.cut_half_planes(self.kind, numbers))

    def _number_names(self) -> list[str]:
        size = {"wall": [], "strip": ["width"], "wedge": ["opening"]}[self.kind]
        return ["x", "y", "angle", *size]

    def __repr__(self) -> str:
        shown = (f"{name}={value!r}" for name, value in given_fields(self).items())
        return f"Cut({', '.join(shown)})"


def strip(center: ArrayLike, normal: ArrayLike, width: float) -> list[HalfPlane]:
    """The two sides of a strip of this full width, whose middle line passes through `center`."""
    line = point("center", center), point("normal", normal)
    return _sides(_native.strip(*line, number("width", width)))


def wedge(apex: ArrayLike, direction: float, opening: float) -> list[HalfPlane]:
    """The two sides of a wedge that opens toward `direction` by less than 180 degrees in all."""
    angles = number("direction", direction), number("opening", opening)
    return _sides(_native.wedge(point("apex", apex), *angles))


def polygon(vertices: ArrayLike) -> list[HalfPlane]:
    """A half-plane for each edge of a convex polygon. The vertices may run either way round."""
    if is_frame(vertices):
        vertices = frame_rows(vertices, *AXES)
    listed = enumerate(items("vertices", vertices, "a list of points"))
    return _sides(_native.polygon([point(f"vertices[{index}]", it) for index, it in listed]))


def _sides(sides: Iterable[tuple[Sequence[float], float]]) -> list[HalfPlane]:
    return [HalfPlane(normal, offset) for normal, offset in sides]
