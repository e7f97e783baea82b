"""The intersection of ellipses, and the smallest ellipse around it.

>>> import vesica
>>> round(vesica.bound([[-0.5, 0, 1, 1, 0], [0.5, 0, 1, 1, 0]]).area, 4)
1.3603

Angles are in degrees, counter-clockwise with y up.
"""

from typing import TYPE_CHECKING

from . import _native
from ._calculus import sum as sum
from ._calculus import to_covariance, transform
from ._compute import (
    bound,
    bound_many,
    covariance_intersection,
    enclose,
    fewest_outliers,
    intersect,
)
from ._ellipse import Ellipse
from ._guides import Polyline
from ._half_planes import Cut, HalfPlane, polygon, strip, wedge
from ._plot import plot
from ._plot_track import plot_track
from ._ranges import Epoch, Fix, Range, RangeLog, calibrate, locate, parse_ranges
from ._read import ReadWarning, parse, read
from ._results import (
    Arc,
    Bound,
    CovarianceIntersection,
    Edge,
    FewestOutliers,
    Gaussian,
    Intersection,
    Loop,
)
from ._scene import Scene

__version__ = _native.VERSION

# `import *` leaves out `sum`, which would hide the built-in, and `Figure`, which needs anywidget.
__all__ = [
    "Arc",
    "Bound",
    "CovarianceIntersection",
    "Cut",
    "Edge",
    "Ellipse",
    "Epoch",
    "FewestOutliers",
    "Fix",
    "Gaussian",
    "HalfPlane",
    "Intersection",
    "Loop",
    "Polyline",
    "Range",
    "RangeLog",
    "ReadWarning",
    "Scene",
    "bound",
    "bound_many",
    "calibrate",
    "covariance_intersection",
    "enclose",
    "fewest_outliers",
    "intersect",
    "locate",
    "parse",
    "parse_ranges",
    "plot",
    "plot_track",
    "polygon",
    "read",
    "strip",
    "to_covariance",
    "transform",
    "wedge",
]

if TYPE_CHECKING:
    from ._widget import Figure as Figure
else:

    def __getattr__(name: str) -> object:
        if name != "Figure":
            raise AttributeError(f"module 'vesica' has no attribute {name!r}")
        from ._extras import require

        require("anywidget", "vesica.Figure")
        from ._widget import Figure

        return Figure
