"""Intersections, bounds and fusion."""

from collections.abc import Iterable
from typing import Literal, TypeAlias

import numpy as np

from . import _native
from ._arguments import items, mismatch, number, text
from ._ellipse import computed
from ._inputs import Inputs, pack
from ._results import Bound, CovarianceIntersection, Intersection, converted, doubles

Method: TypeAlias = Literal["optimal", "tangent-polygon", "s-procedure", "expanded", "ywcc16"]


def intersect(ellipses: Inputs) -> Intersection:
    """Finds what the ellipses and half-planes have in common. One at least is an ellipse."""
    return Intersection(**converted(_native.intersect(pack("ellipses", ellipses))))


def bound(
    ellipses: Inputs, method: Method = "optimal", *, m: int = 16, tolerance: float | None = None
) -> Bound:
    """Finds an ellipse around what the ellipses and half-planes have in common.

    `m` is the points per full turn for "tangent-polygon" and "ywcc16". `tolerance` is a relative
    area: for "optimal" the gap at which to stop (1e-9), while for "tangent-polygon" it turns on
    refinement.
    """
    found = _native.bound(pack("ellipses", ellipses), _settings(method, m, tolerance))
    return Bound(**converted(found))


def bound_many(
    scenes: Iterable[Inputs],
    method: Method = "optimal",
    *,
    m: int = 16,
    tolerance: float | None = None,
) -> list[Bound]:
    """`bound` for each scene of a list or an (N, M, 5) array. Other threads run meanwhile."""
    settings = _settings(method, m, tolerance)
    expected = "a list of scenes or an array of shape (N, M, 5)"
    if isinstance(scenes, np.ndarray) and scenes.dtype != object and scenes.ndim != 3:
        raise ValueError(mismatch("scenes", expected, scenes))
    listed = enumerate(items("scenes", scenes, expected, limit=None))
    packed = [pack(f"scenes[{index}]", scene) for index, scene in listed]
    return [Bound(**converted(found)) for found in _native.bound_many(packed, settings)]


def covariance_intersection(ellipses: Inputs) -> CovarianceIntersection:
    """Fuses estimates whose correlation is unknown. The ellipses need not overlap."""
    ellipse, weights = _native.covariance_intersection(pack("ellipses", ellipses))
    return CovarianceIntersection(computed(ellipse), doubles(weights))


def _settings(method: object, m: object, tolerance: object) -> tuple[str, float, float | None]:
    gap = None if tolerance is None else number("tolerance", tolerance)
    return text("method", method), number("m", m), gap
