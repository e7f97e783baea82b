"""Intersections, bounds and fusion."""

from collections.abc import Iterable
from typing import Literal, TypeAlias

import numpy as np

from . import _native
from ._arguments import items, mismatch, number, text
from ._ellipse import computed
from ._inputs import Inputs, pack, pack_items
from ._results import (
    Bound,
    CovarianceIntersection,
    FewestOutliers,
    Intersection,
    converted,
    doubles,
    joined,
)

Method: TypeAlias = Literal["optimal", "tangent-polygon", "s-procedure", "expanded", "ywcc16"]


def intersect(ellipses: Inputs, *, outliers: int = 0) -> Intersection:
    """Finds what the ellipses and half-planes have in common. One at least is an ellipse.

    With `outliers`, it finds the points in all but that many of the ellipses, and in every
    half-plane. They may form several pieces, with holes, and isolated points.
    """
    found = converted(_native.intersect(pack("ellipses", ellipses), number("outliers", outliers)))
    if "loops" in found:
        found |= joined(found["loops"])
    return Intersection(**found)


def bound(
    ellipses: Inputs,
    method: Method = "optimal",
    *,
    m: int = 16,
    tolerance: float | None = None,
    outliers: int = 0,
) -> Bound:
    """Finds an ellipse around what the ellipses and half-planes have in common.

    `m` is the points per full turn for "tangent-polygon" and "ywcc16". `tolerance` is a relative
    area: for "optimal" the gap at which to stop (1e-9), while for "tangent-polygon" it turns on
    refinement. `outliers` is as for `intersect`, and needs one of those last two methods.
    """
    found = _native.bound(pack("ellipses", ellipses), _settings(method, m, tolerance, outliers))
    return Bound(**converted(found))


def bound_many(
    scenes: Iterable[Inputs],
    method: Method = "optimal",
    *,
    m: int = 16,
    tolerance: float | None = None,
    outliers: int = 0,
) -> list[Bound]:
    """`bound` for each scene of a list or an (N, M, 5) array. Other threads run meanwhile."""
    settings = _settings(method, m, tolerance, outliers)
    expected = "a list of scenes or an array of shape (N, M, 5)"
    if isinstance(scenes, np.ndarray) and scenes.dtype != object and scenes.ndim != 3:
        raise ValueError(mismatch("scenes", expected, scenes))
    listed = enumerate(items("scenes", scenes, expected, limit=None))
    packed = [pack(f"scenes[{index}]", scene) for index, scene in listed]
    return [Bound(**converted(found)) for found in _native.bound_many(packed, settings)]


def fewest_outliers(ellipses: Inputs) -> FewestOutliers:
    """Finds the fewest ellipses to drop for the other inputs to share a point."""
    count, suspects = _native.fewest_outliers(pack("ellipses", ellipses)) or (None, [])
    return FewestOutliers(count, tuple(suspects))


def enclose(items: Inputs) -> Bound:
    """Finds the smallest ellipse around points and whole ellipses, with its proof.

    A point is two numbers, so an (N, 2) array will do. Points that are all equal give the status
    "point". Points on one line get a very thin ellipse, which has not converged.
    """
    return Bound(**converted(_native.enclose(*pack_items("items", items))))


def covariance_intersection(ellipses: Inputs) -> CovarianceIntersection:
    """Fuses estimates whose correlation is unknown. The ellipses need not overlap."""
    ellipse, weights = _native.covariance_intersection(pack("ellipses", ellipses))
    return CovarianceIntersection(computed(ellipse), doubles(weights))


def _settings(
    method: object, m: object, tolerance: object, outliers: object
) -> tuple[str, float, float | None, float]:
    gap = None if tolerance is None else number("tolerance", tolerance)
    return text("method", method), number("m", m), gap, number("outliers", outliers)
