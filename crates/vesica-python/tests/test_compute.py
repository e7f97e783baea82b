import copy
import dataclasses
import pickle
import subprocess
import sys
import threading

import numpy as np
import pytest
from pytest import approx
from scenes import APART, LENS, LENS_AREA, LENS_BOUND_AREA, METHODS, TOUCHING, random_scene
from seeds import seeds

import vesica
from vesica import Cut, Ellipse, HalfPlane

DISC = Ellipse(0, 0, 1, 1)


@pytest.mark.parametrize("angle", [102.02956720255315, 30.000000000000004, 273.1, -180, 720])
def test_an_input_that_is_its_own_bound_keeps_its_angle(angle):
    given = Ellipse(0.1, 0, 100, 1e-4, angle)
    for method in ["optimal", "tangent-polygon", "s-procedure"]:
        assert vesica.bound([HalfPlane((1, 0), 200), given], method=method).ellipse == given
    assert vesica.bound([given], method="expanded").inscribed == given
    assert [it.ellipse for it in vesica.bound_many([[DISC], [given]])] == [DISC, given]


def test_the_lens_has_its_closed_forms():
    region = vesica.intersect(LENS)
    assert (region.kind, region.area) == ("region", approx(LENS_AREA))
    assert sorted(region.corners[:, 1]) == approx([-(0.75**0.5), 0.75**0.5])
    assert [arc.sweep for arc in region.arcs] == approx([120, 120])

    result = vesica.bound(LENS, method="optimal")
    assert (result.status, result.converged) == ("bounded", True)
    assert [result.area, result.lower_bound, result.ellipse.area] == approx([LENS_BOUND_AREA] * 3)


def test_the_contacts_prove_the_lower_bound():
    result = vesica.bound(random_scene(1, 3))
    covariance = np.cov(result.contacts.T, aweights=result.weights, bias=True)
    assert 2 * np.pi * np.linalg.det(covariance) ** 0.5 == approx(result.lower_bound)


def test_degenerate_outcomes_are_values():
    assert vesica.intersect(APART).witnesses == (0, 1)
    assert vesica.bound(APART) == vesica.Bound("empty", witnesses=(0, 1))
    assert vesica.intersect(TOUCHING).point == approx((0, 0))
    assert vesica.bound(TOUCHING).status == "point"
    assert vesica.bound(LENS, "ywcc16", m=4) == vesica.Bound("unbounded")


def test_half_planes_count_in_the_indices():
    region = vesica.intersect([HalfPlane((0, 2), 0), DISC])
    assert region.area == approx(np.pi / 2)
    assert [edge.half_plane for edge in region.edges] == [0]
    assert [arc.ellipse for arc in region.arcs] == [1]


@pytest.mark.parametrize(
    ("sides", "area"),
    [
        (vesica.wedge((0, 0), 30, 90), np.pi / 4),
        (Cut("wedge", 0, 0, 30, opening=90).half_planes(), np.pi / 4),
        (vesica.strip((0, 0), (1, 0), 1), np.pi / 3 + 0.75**0.5),
        (Cut("strip", 0, 0, 90, width=1).half_planes(), np.pi / 3 + 0.75**0.5),
        (vesica.polygon(np.array([[0, 0], [0, 0.5], [0.5, 0]])), 0.125),
    ],
)
def test_shapes_of_half_planes(sides, area):
    assert vesica.intersect([DISC, *sides]).area == approx(area)


def test_a_covariance_goes_there_and_back():
    covariance = [[4, 1], [1, 2]]
    ellipse = Ellipse.from_covariance(np.array([[1], [2]]), covariance, 0.95)
    assert ellipse.area == approx(np.pi * 7**0.5 * -2 * np.log(0.05))
    mean, back = vesica.to_covariance(ellipse, 0.95)
    assert (mean, back) == (approx([1, 2]), approx(np.array(covariance)))


def test_transform_takes_its_matrix_row_by_row():
    image = vesica.transform([0, 1, 1, 1], [[1, 2], [0, 1]], (10, 20))
    assert (image.cx, image.cy, image.area) == approx((12, 21, np.pi))
    assert image.contains((13.9, 21.95))
    assert not image.contains((12, 21.9))


def test_the_sum_of_discs_is_a_disc():
    assert vesica.sum([1, 0, 2, 2], [0, 3, 1, 1]).numbers[:4] == approx((1, 3, 3, 3))


def test_covariance_intersection_weighs_mirror_images_alike():
    fused = vesica.covariance_intersection([[0, 0, 1, 2], [2, 0, 2, 1]])
    assert fused.weights == approx([0.5, 0.5])
    assert fused.ellipse.cx == approx(0.4)


@pytest.mark.parametrize("method", METHODS)
def test_a_batch_equals_single_calls(method):
    scenes = np.array([random_scene(seed, 4) for seed in seeds(20)])
    singles = [vesica.bound(scene, method, m=9) for scene in scenes]
    assert vesica.bound_many(scenes, method, m=9) == singles
    assert vesica.bound_many((it.tolist() for it in scenes), method, m=9) == singles


def test_a_batch_may_be_ragged_or_empty():
    results = vesica.bound_many([LENS, APART, [DISC, HalfPlane((1, 0), 0), DISC]])
    assert [it.status for it in results] == ["bounded", "empty", "bounded"]
    assert vesica.bound_many([]) == []


def test_another_thread_runs_during_a_batch():
    scenes = np.broadcast_to(LENS, (2000, 2, 5))
    started, order = threading.Event(), []
    thread = threading.Thread(target=lambda: started.wait() and order.append("thread"))
    interval = sys.getswitchinterval()
    # Python now changes threads only when one gives up the GIL of its own accord.
    sys.setswitchinterval(1000)
    try:
        thread.start()
        started.set()
        vesica.bound_many(scenes, "tangent-polygon", m=256)
        order.append("batch")
    finally:
        sys.setswitchinterval(interval)
        thread.join()
    assert order == ["thread", "batch"]


@pytest.mark.parametrize(
    "value",
    [
        *(vesica.bound(LENS, method) for method in METHODS),
        vesica.bound(APART),
        vesica.intersect([DISC, HalfPlane((1, 0), 0)]),
        vesica.intersect(TOUCHING),
        vesica.covariance_intersection(LENS),
        Ellipse(0, 0, 2, 1, 30, "Radar", "#0072b2"),
        HalfPlane((1, 0), 2),
        Cut("strip", 0, 0, 0, width=0),
        vesica.Scene(LENS, "wall 0 0 0", view="region"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_values_survive_pickling(value):
    for other in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
        assert (other, repr(other)) == (value, repr(value))
    assert value != vesica.bound(TOUCHING)


def test_reprs_are_short():
    assert repr(Ellipse(0, 0, 2, 1, label="A")) == (
        "Ellipse(cx=0.0, cy=0.0, rx=2.0, ry=1.0, angle=0.0, label='A')"
    )
    assert repr(Cut("strip", 0, 0, 0, width=0)) == (
        "Cut(kind='strip', x=0.0, y=0.0, angle=0.0, width=0.0)"
    )
    assert repr(vesica.bound(APART)) == "Bound(status='empty', witnesses=(0, 1))"
    assert "area=1.36035, " in repr(vesica.bound(LENS))
    assert "polygon=<" in repr(vesica.bound(LENS, "tangent-polygon", m=4096))
    half = vesica.intersect([DISC, HalfPlane((0, 1), 0)])
    assert "arcs=(Arc(ellipse=0, start=180, sweep=180),), edges=(Edge(" in repr(half)


def test_an_ellipse_is_always_valid():
    with pytest.raises(dataclasses.FrozenInstanceError):
        DISC.rx = -1
    with pytest.raises(ValueError, match="rx must be"):
        dataclasses.replace(DISC, rx=-1)


def test_the_extras_are_needed_only_where_they_are_used():
    program = """
import sys
sys.modules.update(anywidget=None, matplotlib=None, sphinx=None, typing_extensions=None)
from vesica import *
import vesica
print(bound([[0, 0, 1, 1]]).status, sum([1, 2]))
for use in (lambda: vesica.Figure, lambda: plot([]), Ellipse(0, 0, 1, 1).to_patch):
    try:
        use()
    except ImportError as error:
        print(error)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).splitlines() == [
        "bounded 3",
        "vesica.Figure needs anywidget: pip install anywidget",
        "vesica.plot needs matplotlib: pip install matplotlib",
        "Ellipse.to_patch needs matplotlib: pip install matplotlib",
    ]
