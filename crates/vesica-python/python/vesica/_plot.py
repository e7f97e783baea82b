"""Draws a scene with matplotlib."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import _native
from ._arguments import mismatch
from ._ellipse import matplotlib_text
from ._extras import require
from ._guides import Guide, Polyline
from ._half_planes import Cut
from ._inputs import Inputs, pack
from ._results import Bound, points
from ._scene import Scene, as_scene

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_REGION_COLOR, _BOUND_COLOR, _INK = _native.colors()


def plot(scene: Scene | Inputs, ax: Axes | None = None, **settings: Any) -> Bound | None:
    """Draws the inputs, the guides, the region and its bound on these axes, or the current ones.

    The settings are those of a `Scene`, such as `method` and `m`. Returns the bound that is drawn.
    """
    require("matplotlib", "vesica.plot")
    scene = as_scene(scene, **settings)
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.gca()
    elif not hasattr(ax, "add_patch"):
        raise TypeError(mismatch("ax", "one set of matplotlib axes", ax))

    colors = iter(_native.object_colors(scene.to_json()))
    for ellipse in scene.ellipses:
        ax.add_patch(ellipse.to_patch(edgecolor=next(colors)))
    for cut, color in zip(scene.cuts, colors, strict=False):
        if cut.kind == "wedge":
            _draw_wedge(ax, cut, color, scene)
        else:
            _draw_lines(ax, cut, color)
    for guide in scene.guides:
        _draw_guide(ax, guide)
    result = scene.result
    if result is not None:
        _draw_result(ax, scene, result)
    for marked in scene.to_dict().get("points", ()):
        position = marked["x"], marked["y"]
        ax.plot(*position, "D", color=_INK, markersize=4)
        name = matplotlib_text(marked.get("label", ""), marked.get("tex", ""))
        ax.annotate(name, position, (5, 5), textcoords="offset points")
    _set_equal_scales(ax)
    ax.autoscale_view()
    return result


def _set_equal_scales(ax: Axes) -> None:
    """Matplotlib gets equal scales by changing either the limits or the box of the axes.

    With shared limits the first fails or crops the data, and with twin axes the second fails.
    """
    in_x, in_y = (
        [it for it in group.get_siblings(ax) if it is not ax]
        for group in (ax.get_shared_x_axes(), ax.get_shared_y_axes())
    )
    box = ax.get_position(original=True).bounds
    has_twin = any(it.get_position(original=True).bounds == box for it in in_x + in_y)
    if not has_twin:
        ax.set_aspect("equal", adjustable="box" if in_x or in_y else "datalim")
    elif not (in_x and in_y):
        ax.set_aspect("equal", adjustable="datalim")


def _draw_lines(ax: Axes, cut: Cut, color: str) -> None:
    from matplotlib.lines import AxLine

    for side, label in zip(
        cut.half_planes(), (matplotlib_text(cut.label, cut.tex), ""), strict=False
    ):
        (x, y), slope = _native.boundary_line(side.normal, side.offset)
        # `ax.axline` would stretch the axes to hold this point, which may be far away.
        ax.add_artist(AxLine((x, y), None, slope, color=color, linewidth=1, label=label))


def _draw_wedge(ax: Axes, cut: Cut, color: str, scene: Scene) -> None:
    """Matplotlib has no rays, so this is a sector whose arc lies far outside the scene."""
    from matplotlib.patches import Wedge

    sizes = (abs(it.cx - cut.x) + abs(it.cy - cut.y) + it.rx + it.ry for it in scene.ellipses)
    half = (cut.opening or 0) / 2
    sector = Wedge((cut.x, cut.y), 100 * max(sizes, default=1), cut.angle - half, cut.angle + half)
    sector.set(fill=False, color=color, linewidth=1, label=matplotlib_text(cut.label, cut.tex))
    ax.add_artist(sector)


def _draw_guide(ax: Axes, guide: Guide) -> None:
    from matplotlib.patches import Polygon

    style: dict[str, Any] = {"edgecolor": guide.color or _INK, "linestyle": "--", "linewidth": 1}
    if isinstance(guide, Polyline):
        label = matplotlib_text(guide.label, guide.tex)
        ax.add_patch(Polygon(guide.points, closed=guide.closed, fill=False, label=label, **style))
    else:
        ax.add_patch(guide.to_patch(**style))


def _draw_region(ax: Axes, scene: Scene, label: str) -> None:
    from matplotlib.patches import PathPatch, Polygon
    from matplotlib.path import Path

    outliers = min(scene.outliers, len(scene.ellipses) - 1)
    memories, isolated = _native.region_outline(pack("ellipses", scene), outliers)
    loops = [Polygon(points(memory)) for memory in memories]
    if loops:
        # A hole runs clockwise, so within one path it stays unfilled.
        paths = (loop.get_path() for loop in loops)
        patch = PathPatch(Path.make_compound_path(*paths)) if outliers else loops[0]
        patch.set(color=_REGION_COLOR, alpha=0.25, linewidth=0, label=label)
        ax.add_patch(patch)
    if isolated:
        ax.plot(*points(isolated).T, "o", color=_REGION_COLOR, markersize=4)


def _draw_result(ax: Axes, scene: Scene, result: Bound) -> None:
    from matplotlib.patches import Polygon

    region, bound = (
        matplotlib_text(**scene.names.get(key, {})) or key.capitalize()
        for key in ("region", "bound")
    )
    if not scene.to_dict().get("enclose"):
        _draw_region(ax, scene, region)
    elif result.contacts is not None:
        ax.plot(*result.contacts.T, "o", color=_BOUND_COLOR, fillstyle="none", markersize=10)
    if result.polygon is not None and len(result.polygon):
        ax.add_patch(
            Polygon(result.polygon, fill=False, color=_INK, linewidth=0.6, label="Polygon")
        )
    if result.ellipse is not None:
        ax.add_patch(result.ellipse.to_patch(edgecolor=_BOUND_COLOR, linewidth=2, label=bound))
    if result.point is not None:
        ax.plot(*result.point, "o", color=_BOUND_COLOR, label="Point of contact")
