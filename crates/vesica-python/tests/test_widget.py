"""The widget's half in Python. `npm run test:wheel` drags it in JupyterLab."""

import json
import re
from pathlib import Path

import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient
from pytest import approx
from scenes import APART, LENS, LENS_BOUND_AREA
from traitlets import TraitError

import vesica
from vesica import Cut, Ellipse, HalfPlane


@pytest.fixture
def figure():
    figure = vesica.Figure(LENS, method="optimal")
    figure.sent = []
    figure._send = lambda message, buffers=None: figure.sent.append(message)
    return figure


def updates(figure):
    return [json.loads(json.dumps(it["state"])) for it in figure.sent if it["method"] == "update"]


def test_the_result_needs_no_browser(figure):
    assert figure.result.area == approx(LENS_BOUND_AREA)
    figure.ellipses = np.array(APART)
    assert figure.result.status == "empty"
    figure.ellipses = []
    assert figure.result is None


def test_setting_a_trait_tells_the_browser(figure):
    figure.ellipses = [Ellipse(0, 0, 2, 1, label="A")]
    figure.cuts = [HalfPlane((0, -1), 0)]
    figure.view = "region"
    assert updates(figure) == [
        {"ellipses": [{"cx": 0, "cy": 0, "rx": 2, "ry": 1, "angle": 0, "label": "A"}]},
        {"cuts": [{"kind": "wall", "x": 0, "y": 0, "angle": 0}]},
        {"view": "region"},
    ]


def test_words_and_controls_reach_the_browser_and_the_static_picture(figure):
    words = {"lang": "de", "result.percent": "{percent} Prozent mehr"}
    figure.controls, figure.hide, figure.words = ["reset", "m"], "inset", words
    assert updates(figure) == [{"controls": "reset m"}, {"hide": "inset"}, {"words": words}]
    figure.method = "tangent-polygon"
    assert re.search(r"\d,\d+ Prozent mehr", figure._repr_mimebundle_()[0]["image/svg+xml"])


def test_a_drag_updates_the_traits_and_is_not_sent_back(figure):
    seen = []
    figure.observe(lambda change: seen.append(figure.result.area), "ellipses")
    figure.set_state(
        {
            "ellipses": [{"cx": 1, "cy": 0, "rx": 2, "ry": 1, "angle": 0}],
            "cuts": [{"kind": "strip", "x": 0, "y": 0, "angle": 0, "width": 9}],
        }
    )
    assert figure.ellipses == (Ellipse(1, 0, 2, 1),)
    assert figure.cuts == (Cut("strip", 0, 0, 0, width=9),)
    assert seen == approx([2 * np.pi])
    assert updates(figure) == []


@pytest.mark.parametrize(
    ("name", "value", "kind", "message"),
    [
        ("ellipses", [[0, 0, -1, 1]], ValueError, r"ellipses\[0\]: rx"),
        ("ellipses", [*LENS, HalfPlane((1, 0), 0)], TypeError, "set cuts"),
        ("method", "best", ValueError, "method must be"),
        ("theme", "blue", ValueError, "theme must be"),
        ("controls", "zoom sound", ValueError, "controls must be"),
        ("hide", ["grid"], ValueError, "hide must be"),
        ("words", {"result.emty": ""}, ValueError, 'no key "result.emty"'),
        ("words", {"lang": "de_DE"}, ValueError, "language tag"),
        ("words", "de", TypeError, "words must be"),
        ("readonly", "no", TypeError, "readonly must be"),
        ("_annotations", "{", ValueError, "JSON"),
    ],
)
def test_a_bad_value_changes_nothing(figure, name, value, kind, message):
    before = figure.get_state()
    with pytest.raises(kind, match=message):
        setattr(figure, name, value)
    assert (figure.get_state(), figure.sent) == (before, [])

    # In a batch, traitlets stores each value first and checks it later.
    with pytest.raises(TraitError, match=message), figure.hold_trait_notifications():
        figure.m = 5
        setattr(figure, name, value)
    assert (figure.get_state(), figure.sent) == (before, [])

    with pytest.raises(TraitError, match=message):
        figure.set_state({name: value})
    assert figure.get_state() == before


def test_the_constructor_checks_its_options():
    with pytest.raises(ValueError, match="theme must be"):
        vesica.Figure(LENS, theme="blue")


def test_a_whole_scene_is_kept():
    scene = vesica.Scene(LENS, "wall 0 0 0", points=[(0, 0, "Truth")], caption="A", view="region")
    assert vesica.Figure(scene).scene == scene
    assert vesica.Figure(scene, m=4).scene == scene.replace(m=4)


def test_a_static_picture_goes_beside_the_widget(figure):
    data, _ = figure._repr_mimebundle_()
    assert data["image/svg+xml"] == figure.scene.to_svg()
    assert data["application/vnd.jupyter.widget-view+json"]["model_id"] == figure.model_id
    assert len(data["text/plain"]) < 200


def test_the_example_notebook_runs():
    notebook = nbformat.read(Path(__file__).parents[1] / "examples/tracking.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    printed = "".join(output.get("text", "") for output in outputs)
    assert "The robot was inside its ellipse at 60 of 60 steps" in printed
    kinds = {kind for output in outputs for kind in output.get("data", ())}
    assert {"image/png", "image/svg+xml", "application/vnd.jupyter.widget-view+json"} <= kinds
