"""Maps, sums and covariances of single ellipses."""

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import number, point, rows
from ._ellipse import Ellipse, EllipseLike, computed, to_ellipse
from ._results import Gaussian


def transform(ellipse: EllipseLike, matrix: ArrayLike, offset: ArrayLike = (0, 0)) -> Ellipse:
    """The image of the ellipse under x → matrix @ x + offset."""
    numbers = to_ellipse("ellipse", ellipse).numbers
    return computed(_native.transform(numbers, rows("matrix", matrix), point("offset", offset)))


def sum(a: EllipseLike, b: EllipseLike) -> Ellipse:
    """The least ellipse around every p + q with p in `a` and q in `b`: their Minkowski sum."""
    return computed(_native.sum(to_ellipse("a", a).numbers, to_ellipse("b", b).numbers))


def to_covariance(ellipse: EllipseLike, confidence: float) -> Gaussian:
    """The normal distribution that has the share `confidence`, such as 0.95, inside the ellipse.

    For a bound, this only rewrites a set: it is not the covariance of an estimate.
    """
    numbers = to_ellipse("ellipse", ellipse).numbers
    mean, covariance = _native.to_covariance(numbers, number("confidence", confidence))
    return Gaussian(np.array(mean), np.array(covariance))
