"""Outliers, unions, and the smallest ellipse around points."""

import math
import pickle

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from pytest import approx

import vesica

LENS = [[-0.5, 0, 1, 1, 0], [0.5, 0, 1, 1, 0]]
FAR = [9, 0, 1, 1, 0]


def test_a_wrong_ellipse_is_named_and_survived():
    scene = [LENS[0], FAR, LENS[1]]
    assert vesica.fewest_outliers(scene) == vesica.FewestOutliers(1, (1,))
    assert vesica.fewest_outliers([FAR, vesica.HalfPlane((1, 0), 0)]).count is None
    assert vesica.bound(scene, outliers=1).area == approx(vesica.bound(LENS).area)
    assert vesica.bound_many([scene], outliers=1) == [vesica.bound(scene, outliers=1)]
    assert vesica.bound(scene, outliers=0) == vesica.bound(scene)


def test_a_union_has_a_loop_for_each_piece():
    union = vesica.intersect([*LENS, FAR, vesica.HalfPlane((0, 1), 0)], outliers=2)
    assert [len(loop.edges) for loop in union.loops] == [1, 1]
    assert union.area == approx((3 * math.pi - vesica.intersect(LENS).area) / 2)
    assert [union.corners[edge.corner][1] for edge in union.edges] == approx([0, 0])
    assert union.points.shape == (0, 2)
    assert pickle.loads(pickle.dumps(union)) == union
    assert vesica.intersect(LENS).loops is None


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"outliers": -1}, "outliers must be a whole number from 0"),
        ({"outliers": 0.5}, "but is 0.5"),
        ({"outliers": 2}, "less than the number of ellipses, 2"),
        ({"outliers": 1, "method": "ywcc16"}, "optimal or tangent-polygon"),
    ],
)
def test_bad_outliers_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        vesica.bound(LENS, **options)


def test_points_are_enclosed_in_any_form():
    square = [[1, 0], [0, 2], [-1, 0], [0, -2]]
    frame = pd.DataFrame(square, columns=["x", "y"])[["y", "x"]]
    for points in (square, np.array(square), iter(square), frame, [*square, [0, 0, 0.5, 0.5]]):
        found = vesica.enclose(points)
        assert found.area == approx(2 * math.pi)
        assert found.ellipse.contains((0, 2))
    assert vesica.enclose(np.array(LENS)).area == approx(vesica.bound(LENS, outliers=1).area)
    assert vesica.enclose([(1, 2), (1, 2)]).point == (1, 2)
    assert not vesica.enclose([(0, 0), (1, 1), (2, 2)]).converged


def test_a_bad_item_is_named():
    with pytest.raises(ValueError, match=r"items\[1\] must be two finite numbers"):
        vesica.enclose(np.array([[0, 0], [np.nan, 1]]))
    with pytest.raises(ValueError, match=r"items\[1\]: rx must be a positive"):
        vesica.enclose([(0, 0), [0, 0, -1, 1]])
    with pytest.raises(TypeError, match="no ellipse encloses a half-plane"):
        vesica.enclose([vesica.HalfPlane((0, 1), 0)])


def test_a_scene_its_plot_and_its_widget_have_outliers():
    ring = [[x, y, 1.2, 1.2] for x in (-1, 1) for y in (-1, 1)]
    scene = vesica.Scene(ring, outliers=3, method="optimal")
    axes = Figure().subplots()
    assert vesica.plot(scene, axes) == scene.result == vesica.bound(ring, outliers=3)
    (region,) = (patch for patch in axes.patches if patch.get_label() == "Region")
    assert len(region.get_path().to_polygons()) == 2

    widget = vesica.Figure(ring, method="optimal")
    assert widget.result.status == "empty"
    widget.set_state({"outliers": 3})
    assert (widget.scene, widget.result) == (scene, scene.result)


def test_a_scene_encloses_its_points():
    points = [(1, 0), (0, 2), (-1, 0), (0, -2)]
    scene = vesica.Scene(points=points, enclose=True)
    assert vesica.plot(scene, Figure().subplots()) == vesica.enclose(points)
