import math

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import vesica

ANCHORS = {"A": (0, 0, 2), "B": (8, 0, 2), "C": (4, 7, 3)}
TRUTHS = [(3 + step / 10, 2.0) for step in range(20)]
RANGES = np.array([[math.dist((*truth, 1), it) for it in ANCHORS.values()] for truth in TRUTHS])
WIDE = pd.DataFrame(RANGES, columns=list(ANCHORS)).rename_axis("time")
LONG = pd.DataFrame(
    [
        (time, name, *place, length, *truth)
        for time, (truth, lengths) in enumerate(zip(TRUTHS, RANGES, strict=True))
        for (name, place), length in zip(ANCHORS.items(), lengths, strict=True)
    ],
    columns=["time", "anchor", "x", "y", "z", "range", "true_x", "true_y"],
)
EPOCHS = vesica.parse_ranges(LONG).epochs


def test_every_kind_of_table_gives_the_same_epochs(tmp_path):
    assert EPOCHS[1] == (1, [(n, *ANCHORS[n], RANGES[1, k]) for k, n in enumerate("ABC")], (3.1, 2))
    path = tmp_path / "log.csv"
    LONG.to_csv(path, index=False, sep=";", decimal=",", encoding="utf-16")
    for log in [path, path.read_bytes(), LONG.to_csv(), LONG.set_index(["time", "anchor"])]:
        assert vesica.parse_ranges(log) == (EPOCHS, [])
    assert vesica.parse_ranges(LONG.to_numpy(), columns=list(LONG)).epochs == EPOCHS

    table = pd.DataFrame(ANCHORS, index=list("xyz")).T
    without_truth = [epoch._replace(truth=None) for epoch in EPOCHS]
    for log in [WIDE, WIDE.reset_index(), RANGES, RANGES.tolist(), pd.DataFrame(RANGES)]:
        for anchors in [ANCHORS, table, table.reset_index(names="name")]:
            assert vesica.parse_ranges(log, anchors=anchors).epochs == without_truth
    with pytest.raises(ValueError, match="to read that file, give a Path"):
        vesica.parse_ranges(str(path))


@pytest.mark.parametrize("gap", [np.nan, None, pd.NA, 0])
def test_a_gap_in_an_array_is_skipped_and_counted(gap):
    ranges = RANGES.astype(object)
    masked = np.ma.array(RANGES)
    ranges[0, 1], masked[0, 1] = gap, np.ma.masked
    for log in [ranges, masked]:
        with pytest.warns(vesica.ReadWarning, match='Skipped 1 missing range.*1 to "1"'):
            epochs = vesica.parse_ranges(log, anchors=np.array([*ANCHORS.values()])).epochs
        assert [it.anchor for it in epochs[0].ranges] == ["0", "2"]


@pytest.mark.parametrize(
    "index",
    [
        pd.date_range("1970-01-01", periods=20, freq="500ms"),
        pd.date_range("1970-01-01 01:00", periods=20, freq="500ms", tz="Europe/Berlin"),
        pd.timedelta_range(0, periods=20, freq="500ms", name="time"),
    ],
)
def test_a_frames_times_become_seconds(index):
    epochs = vesica.parse_ranges(WIDE.set_axis(index), anchors=ANCHORS).epochs
    assert [epoch.time for epoch in epochs] == [step / 2 for step in range(20)]


def test_the_fixes_are_a_flat_table_that_holds_the_truth():
    fixes = vesica.locate(EPOCHS, margin=0.1, height=1, speed=0.1)
    assert all(fix.ellipse.contains(truth) for fix, truth in zip(fixes, TRUTHS, strict=True))
    table = pd.DataFrame(fixes)
    names = "time status cx cy rx ry angle area outliers suspects restarted"
    assert list(table) == names.split()
    assert table.area.tolist() == pytest.approx([fix.ellipse.area for fix in fixes])

    mappings = [{**it._asdict(), "ranges": [r._asdict() for r in it.ranges]} for it in EPOCHS]
    for epochs in [LONG, vesica.parse_ranges(LONG), mappings, iter(EPOCHS)]:
        assert vesica.locate(epochs, margin=0.1, height=1, speed=0.1) == fixes


def test_a_wrong_range_empties_a_fix_unless_it_may_be_dropped():
    first = EPOCHS[0]
    faulty = [first._replace(ranges=[*first.ranges, vesica.Range("D", 30, 0, None, 5)])]
    (empty,) = vesica.locate(faulty, margin=0.1)
    assert (empty.status, empty.ellipse, empty.suspects) == ("empty", None, ["D"])
    assert math.isnan(empty.area)
    for outliers in [1, np.int64(1), "fewest"]:
        (fix,) = vesica.locate(faulty, margin=0.1, outliers=outliers)
        assert (fix.outliers, fix.suspects) == (1, ["D"])
        assert fix.ellipse.contains(first.truth)


def test_a_margin_is_calibrated_from_the_truth():
    short = LONG.assign(range=LONG.range - 0.25)
    assert vesica.calibrate(short, confidence=0.9, height=1) == pytest.approx(0.25)
    with pytest.raises(ValueError, match="needs at least 99 epochs"):
        vesica.calibrate(short, confidence=0.99)


@pytest.mark.parametrize(
    ("epochs", "options", "message"),
    [
        (EPOCHS, {}, "margin"),
        (EPOCHS, {"margin": "1"}, "margin must be a real number"),
        (EPOCHS, {"margin": 1, "outliers": 0.5}, "outliers must be a whole number"),
        (EPOCHS[::-1], {"margin": 1, "speed": 1}, r"epochs\[1\]: time runs backwards"),
        (RANGES, {"margin": 1}, r"epochs\[0\]: .* as from parse_ranges"),
        ([vesica.Epoch(0, [("A", "x", 0, 0, 1)])], {"margin": 1}, r"epochs\[0\]: must be real"),
    ],
)
def test_bad_arguments_are_named(epochs, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        vesica.locate(epochs, **options)


def test_a_track_leaves_the_limits_of_given_axes_alone():
    fixes = vesica.locate(EPOCHS, margin=0.1, height=1)
    figure, ax = pyplot.subplots()
    ax.imshow(np.zeros((2, 2)), extent=(2, 6, 5, 1))
    vesica.plot_track(fixes, EPOCHS, ax)
    figure.canvas.draw()
    assert (ax.get_xlim(), ax.get_ylim()) == ((2, 6), (5, 1))
    assert len(ax.collections[0].get_paths()) == len(fixes)
    assert [line.get_label() for line in ax.lines] == ["Centre of the bound", "Truth", "Anchors"]

    pyplot.figure()
    low, high = vesica.plot_track(fixes, EPOCHS).get_xlim()
    assert low < 0 < 8 < high
    pyplot.close("all")
