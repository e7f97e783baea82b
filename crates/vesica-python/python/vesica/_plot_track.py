"""Draws the fixes of a log with matplotlib."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from . import _native
from ._arguments import items, mismatch
from ._ellipse import matplotlib_text
from ._extras import require
from ._ranges import Epochs, Fix, as_epochs

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_, _BOUND_COLOR, _INK = _native.colors()


def plot_track(fixes: Iterable[Fix], epochs: Epochs = (), ax: Axes | None = None) -> Axes:
    """Draws each bound and the line through their centres. `epochs` add the anchors and the truth.

    Given axes keep their limits and scales, so that a floor plan on them stays as it is. Without
    them, it draws on the current axes and fits those to the track.
    """
    require("matplotlib", "vesica.plot_track")
    listed = items("fixes", fixes, "a list, as from locate", _native.MAX_RANGES)
    if not all(isinstance(fix, Fix) for fix in listed):
        raise TypeError(mismatch("fixes", "a list, as from locate", fixes))
    if ax is not None and not hasattr(ax, "add_patch"):
        raise TypeError(mismatch("ax", "one set of matplotlib axes", ax))
    from matplotlib import pyplot

    axes = ax or pyplot.gca()
    limits = axes.get_xlim(), axes.get_ylim()
    _draw_bounds(axes, listed)
    _draw_log(axes, epochs)
    if ax is None:
        axes.set_aspect("equal", adjustable="datalim")
        axes.autoscale_view()
    else:
        axes.set(xlim=limits[0], ylim=limits[1])
    return axes


def _draw_bounds(ax: Axes, fixes: Iterable[Fix]) -> None:
    from matplotlib.collections import PatchCollection

    patches = [ellipse.to_patch() for fix in fixes if (ellipse := fix.ellipse) is not None]
    ax.add_collection(
        PatchCollection(patches, facecolor="none", edgecolor=_BOUND_COLOR, linewidth=0.5, alpha=0.3)
    )
    # The NaN of an epoch with no bound leaves a gap in the line.
    xs, ys = [fix.cx for fix in fixes], [fix.cy for fix in fixes]
    ax.plot(xs, ys, color=_BOUND_COLOR, linewidth=1, label="Centre of the bound")


def _draw_log(ax: Axes, epochs: Epochs) -> None:
    listed = as_epochs(epochs)
    if truths := [epoch.truth for epoch in listed if epoch.truth is not None]:
        ax.plot(*zip(*truths, strict=True), color=_INK, linewidth=1, label="Truth")
    anchors = {it.anchor: (it.x, it.y) for epoch in listed for it in epoch.ranges}
    if anchors:
        ax.plot(*zip(*anchors.values(), strict=True), "^", color=_INK, label="Anchors")
    for name, position in anchors.items():
        ax.annotate(matplotlib_text(name), position, (5, 5), textcoords="offset points")
