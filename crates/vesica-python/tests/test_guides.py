"""Guides, locks and formulas, as a caller gives them."""

import json

import numpy as np
import pytest
from scenes import LENS

import vesica
from vesica import Cut, Ellipse, Polyline, Scene

TRIANGLE = [(0, 0), (1, 0), (0, 1)]
GUIDES = (Ellipse(9, 0, 2, 1, tex="A+B"), Polyline(TRIANGLE, closed=True, label="K"))


@pytest.mark.parametrize(
    "guides",
    [
        GUIDES,
        "ellipse 9 0 2 1 $A+B$; path 0 0 1 0 0 1 closed 'K'",
        [
            {"kind": "ellipse", "cx": 9, "cy": 0, "rx": 2, "ry": 1, "tex": "A+B"},
            {"kind": "path", "points": np.array(TRIANGLE), "closed": True, "label": "K"},
        ],
    ],
)
def test_guides_are_given_in_any_form_and_never_intersected(guides):
    scene = Scene(LENS, guides=guides)
    assert scene.guides == GUIDES
    assert scene.result.area == Scene(LENS).result.area
    assert vesica.bound(scene).area == vesica.bound(LENS).area


def test_locks_and_formulas_reach_the_widget():
    ellipse = Ellipse(0, 0, 2, 1, tex=r"\mathcal{E}_0", locked=True)
    figure = vesica.Figure([ellipse], [Cut("wall", 0, 0, 0, locked=True)], names="bound $B$")
    figure.guides = GUIDES
    state = json.loads(json.dumps(figure.get_state()))
    scene = figure.scene.to_dict()
    assert scene["ellipses"][0]["locked"]
    for name in ("ellipses", "cuts", "guides", "names"):
        assert state[name] == scene[name]


@pytest.mark.parametrize(
    ("make", "error", "cause"),
    [
        (lambda: Scene([Ellipse(0, 0, 1, 1, tex=r"\input")]), ValueError, "ellipse 1: tex"),
        (lambda: Ellipse(0, 0, 1, 1, locked="no"), TypeError, "locked must be True or False"),
        (lambda: Scene(guides=[Polyline([(0, 0)])]), ValueError, "guide 1: a path takes from 2"),
        (lambda: Polyline([(0, 0), (1, np.nan)]), ValueError, r"points\[1\] must be finite"),
        (lambda: Scene(guides=[{"kind": "arrow"}]), ValueError, r"guides\[0\]: kind must be"),
        (lambda: Scene(names={"bound": "B"}), TypeError, "names must be like"),
    ],
)
def test_a_bad_value_is_named(make, error, cause):
    with pytest.raises(error, match=cause):
        make()
