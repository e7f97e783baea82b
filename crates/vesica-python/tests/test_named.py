"""Named tuples, and the rows and frames of pandas, are read by their names."""

from collections import namedtuple

import pandas as pd
import pytest

import vesica
from vesica import Ellipse, Scene

ELLIPSE = Ellipse(1, 2, 4, 3, 30)
SHUFFLED = pd.DataFrame([{"rx": 4, "ry": 3, "angle": 30, "cy": 2, "cx": 1}])
UNNAMED = pd.DataFrame([ELLIPSE.numbers])
SAMPLES = pd.DataFrame({"x": [0, 1, 2, 5], "y": [1, 0, 3, 3]})

ROWS = {
    "series": SHUFFLED.iloc[0],
    "named tuple": next(SHUFFLED.itertuples(index=False)),
    "named tuple with an index": next(SHUFFLED.itertuples()),
    "series with no names": UNNAMED.iloc[0],
    "tuple with an index and no names": next(UNNAMED.itertuples()),
}


@pytest.mark.parametrize("name", ROWS)
def test_a_row_is_read_by_its_names(name):
    row = ROWS[name]
    assert Scene([row]).ellipses == (ELLIPSE,)
    assert vesica.bound([row]) == vesica.bound([ELLIPSE])
    assert vesica.sum(row, row) == vesica.sum(ELLIPSE, ELLIPSE)


def test_the_index_of_a_row_is_not_one_of_its_numbers():
    frame = pd.DataFrame([[1, 2, 4, 3]], columns=["cx", "cy", "rx", "ry"], index=[7])
    assert Scene(frame.itertuples()).ellipses == (Ellipse(1, 2, 4, 3),)


def test_a_row_keeps_its_label():
    assert Scene(SHUFFLED.assign(label="Radar").itertuples()).ellipses[0].label == "Radar"


@pytest.mark.parametrize("call", [vesica.bound, Scene])
@pytest.mark.parametrize("names", ["x y width height theta", "cx cy rx ry radians"])
def test_a_row_with_other_names_is_refused(call, names):
    for row in (pd.Series(ELLIPSE.numbers, names.split()), namedtuple("Row", names)(1, 2, 4, 3, 0)):
        with pytest.raises(ValueError, match=r"ellipses\[0\] must have the names cx, cy"):
            call([row])


def test_a_row_with_a_name_twice_is_refused():
    with pytest.raises(ValueError, match="must differ"):
        vesica.bound([pd.Series(ELLIPSE.numbers, ["cx", "cy", "rx", "ry", "rx"])])


@pytest.mark.parametrize(
    "frame",
    [
        SAMPLES,
        SAMPLES[["y", "x"]],
        SAMPLES.set_axis(["e", "n"], axis=1),
        SAMPLES.set_axis([0, 1], axis=1),
    ],
    ids=["x y", "y x", "other names", "no names"],
)
def test_the_mean_and_covariance_of_a_frame_give_its_ellipse(frame):
    expected = Ellipse.from_covariance(SAMPLES.mean().to_numpy(), SAMPLES.cov().to_numpy(), 0.95)
    found = Ellipse.from_covariance(frame.mean(), frame.cov(), 0.95)
    assert found.numbers == pytest.approx(expected.numbers)


def test_a_mean_and_a_covariance_in_opposite_orders_are_refused():
    frame = SAMPLES.set_axis(["e", "n"], axis=1)
    with pytest.raises(ValueError, match="mean has its axes in the order"):
        Ellipse.from_covariance(frame.mean(), frame[["n", "e"]].cov(), 0.95)


def test_points_matrices_and_views_are_read_by_their_names():
    corners = pd.DataFrame({"y": [0, 0, 1], "x": [0, 2, 0]})
    assert vesica.polygon(corners) == vesica.polygon([(0, 0), (2, 0), (0, 1)])
    assert Ellipse(5, 0, 1, 1).contains(namedtuple("Point", "y x")(0, 5))
    shear = pd.DataFrame([[1, 0], [2, 1]], index=["y", "x"], columns=["y", "x"])
    assert vesica.transform(ELLIPSE, shear) == vesica.transform(ELLIPSE, [[1, 2], [0, 1]])
    expected = Scene(points=[(0, 0, "A"), (2, 0, "A"), (0, 1, "A")], view=(1, 2, 3))
    marked, view = corners.assign(label="A"), pd.Series({"extent": 3, "cx": 1, "cy": 2})
    assert (
        Scene(points=marked, view=view) == Scene(points=marked.itertuples(), view=view) == expected
    )
