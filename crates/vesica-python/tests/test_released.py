"""The package as released. Each test allows an addition, and fails on a removal or a change.

A released build wrote the fixtures. `test_sphinx.py` has the directive's options.
"""

import inspect
import json
from operator import attrgetter
from pathlib import Path

import pytest
from scenes import LENS, REPOSITORY

import vesica

SIGNATURES = (Path(__file__).parent / "fixtures/signatures.txt").read_text("utf-8").splitlines()
SCENE_JSON = (REPOSITORY / "www/test/fixtures/released/scene.json").read_text("utf-8")
SCENE_LINK = (REPOSITORY / "www/test/fixtures/released/link.txt").read_text("utf-8").strip()


def test_import_star_gives_the_names_that_it_did():
    names = """Arc Bound CovarianceIntersection Cut Edge Ellipse Gaussian HalfPlane Intersection
        ReadWarning Scene bound bound_many covariance_intersection intersect parse plot polygon read
        strip to_covariance transform wedge"""
    assert set(names.split()) <= set(vesica.__all__) & set(dir(vesica))
    assert issubclass(vesica.ReadWarning, UserWarning)
    assert isinstance(vesica.__version__, str)


@pytest.mark.parametrize("line", SIGNATURES, ids=lambda line: line.partition("(")[0])
def test_a_function_takes_the_arguments_that_it_did(line):
    name, _, arguments = line.removesuffix(")").partition("(")
    released = inspect.signature(eval(f"lambda {arguments}: None")).parameters
    present = {
        it.name: it.replace(annotation=it.empty)
        for it in inspect.signature(attrgetter(name)(vesica)).parameters.values()
        if it.name != "self"
    }
    assert {key: present.get(key) for key in released} == dict(released)
    positional = [it.name for it in released.values() if it.kind <= it.POSITIONAL_OR_KEYWORD]
    assert list(present)[: len(positional)] == positional
    for added in (it for it in present.values() if it.name not in released):
        assert added.default is not added.empty or added.kind == added.VAR_KEYWORD


@pytest.mark.parametrize(
    ("value", "names"),
    [
        (vesica.intersect(LENS), "kind area corners arcs edges point witnesses"),
        (vesica.bound(LENS), "status ellipse area converged point witnesses"),
        (vesica.bound(LENS), "lower_bound contacts weights polygon inscribed"),
        (vesica.covariance_intersection(LENS), "ellipse weights"),
        (vesica.Ellipse(0, 0, 1, 1), "cx cy rx ry angle label color numbers area"),
        (vesica.HalfPlane((0, 1), 0), "normal offset"),
        (vesica.Cut("wall", 0, 0, 0), "kind x y angle width opening label color"),
        (vesica.Scene(LENS), "ellipses cuts method m view result summary"),
    ],
)
def test_a_value_has_the_fields_that_it_did(value, names):
    assert set(names.split()) <= set(dir(value))


def test_a_scene_with_every_field_is_read_and_written_as_it_was():
    for scene in (vesica.Scene.from_json(SCENE_JSON), vesica.parse(SCENE_LINK)):
        assert scene.to_json() == SCENE_JSON
        assert scene.to_link() == SCENE_LINK


def test_a_scene_takes_the_settings_that_it_did():
    saved = vesica.Scene.from_json(SCENE_JSON)
    fields = json.loads(SCENE_JSON)
    names = ("method", "m", "layers", "compare", "step", "caption", "confidence")
    scene = vesica.Scene(
        saved.ellipses,
        saved.cuts,
        view=(0.25, -1, 4.5),
        points=[(-0.5, 0.5, "Mât"), (1, 2)],
        **{name: fields[name] for name in names},
    )
    del fields["demo"]
    assert scene.to_dict() == fields


def test_the_widget_has_the_traits_that_it_did():
    figure = vesica.Figure(vesica.Scene.from_json(SCENE_JSON))
    expected = {
        "ellipses": figure.scene.ellipses,
        "cuts": figure.scene.cuts,
        "method": "ywcc16",
        "m": 24,
        "layers": ("grid", "ellipses", "region", "bound", "labels"),
        "compare": tuple(json.loads(SCENE_JSON)["compare"]),
        "step": 3,
        "view": (0.25, -1, 4.5),
        "readonly": False,
        "theme": "auto",
        "controls": "compact",
    }
    assert set(expected) <= set(figure.trait_names(sync=True))
    assert {name: getattr(figure, name) for name in expected} == expected
    assert figure.traits()["result"].read_only
    assert figure.scene.to_json() == SCENE_JSON
