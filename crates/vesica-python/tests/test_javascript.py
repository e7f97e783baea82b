"""Python and the JavaScript package in dist/ give the same answers."""

import dataclasses
import json
import re
import subprocess
from pathlib import Path

import numpy as np
from pytest import approx
from scenes import METHODS, REPOSITORY, random_scene
from seeds import chosen_seed, seeds

import vesica
from vesica._element import DEFAULT_ELLIPSES
from vesica._ellipse import FIELDS

DETAILS = ("label", "tex", "locked")
"""What an `Ellipse` has in Python, and a result in JavaScript does not."""


def in_javascript(calls):
    program = ["node", Path(__file__).with_name("javascript.js")]
    return json.loads(subprocess.check_output(program, input=json.dumps(calls).encode()))


def as_objects(rows):
    return [dict(zip(FIELDS, row, strict=True)) for row in rows.tolist()]


def mixed_scene(seed):
    """Every third has a half-plane, and every fourth a covariance."""
    inputs = as_objects(random_scene(seed, 2 + seed % 7))
    if seed % 3 == 0:
        inputs.insert(1, {"normal": [np.cos(seed), 2 * np.sin(seed)], "offset": 0.2})
    if seed % 4 == 0:
        inputs.append({"mean": [0.1, 0], "covariance": [[1, 0.3], [0.3, 0.5]], "confidence": 0.9})
    return inputs


def plain(value):
    """A result as JavaScript writes it."""
    if dataclasses.is_dataclass(value):
        value = {name: it for name, it in vars(value).items() if name not in DETAILS}
    elif hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {camel_case(name): plain(it) for name, it in value.items() if it is not None}
    return list(map(plain, value)) if isinstance(value, list | tuple | np.ndarray) else value


def camel_case(name):
    return re.sub("_(.)", lambda match: match[1].upper(), name)


def assert_same(ours, theirs):
    """Sines differ in their last digit between the two builds, so numbers are close, not equal."""
    if isinstance(theirs, dict):
        assert ours.keys() == theirs.keys()
        for name in theirs:
            assert_same(ours[name], theirs[name])
    elif isinstance(theirs, list):
        for pair in zip(ours, theirs, strict=True):
            assert_same(*pair)
    elif isinstance(theirs, str | bool):
        assert ours == theirs
    else:
        assert ours == approx(theirs, rel=1e-7, abs=1e-7)


def test_intersections_agree():
    scenes = [mixed_scene(seed) for seed in seeds(100)]
    results = in_javascript([["intersect", scene] for scene in scenes])
    assert {result["kind"] for result in results} == {"region", "empty"}
    for scene, theirs in zip(scenes, results, strict=True):
        assert_same(plain(vesica.intersect(scene)), {"edges": [], **theirs})


def test_bounds_agree_by_every_method_and_by_default():
    options = [{}, {"method": "tangent-polygon", "m": 5, "tolerance": 1e-3}]
    options += [{"method": method} for method in METHODS]
    calls = [["bound", mixed_scene(seed), it] for seed in seeds(60) for it in options]
    for (_, scene, chosen), theirs in zip(calls, in_javascript(calls), strict=True):
        assert_same(plain(vesica.bound(scene, **chosen)), theirs)


def test_outliers_and_enclosures_agree():
    calls = []
    for seed in seeds(40):
        scene, outliers = mixed_scene(seed), {"outliers": 1}
        points = random_scene(seed, 4)[:, :2].tolist()
        calls += [
            ["intersect", [*scene, {"normal": [1, 0], "offset": 1}], outliers],
            ["bound", scene, outliers],
            ["bound", scene, {**outliers, "method": "tangent-polygon"}],
            ["fewest_outliers", scene, {}],
            ["enclose", points + as_objects(random_scene(seed + 1, 2)), {}],
        ]
    results = in_javascript([[camel_case(name), *arguments] for name, *arguments in calls])
    for (name, inputs, options), theirs in zip(calls, results, strict=True):
        ours = plain(getattr(vesica, name)(inputs, **options))
        assert_same(ours, {key: value for key, value in theirs.items() if value is not None})


def test_the_other_functions_agree():
    calls = []
    for seed in seeds(20):
        a, b, c = as_objects(random_scene(seed, 3))
        x, y, third, fourth, degrees = c.values()
        calls += [
            ["sum", a, b],
            ["transform", a, [[third, x], [y, -fourth]], [y, x]],
            ["to_covariance", a, 0.9],
            ["covariance_intersection", [a, b, c]],
            ["strip", [x, y], [third, fourth], third],
            ["wedge", [x, y], degrees, 50 * third],
            ["polygon", [[x, y], [5, 0], [0, 5]]],
        ]
    results = in_javascript([[camel_case(name), *arguments] for name, *arguments in calls])
    for (name, *arguments), theirs in zip(calls, results, strict=True):
        assert_same(plain(getattr(vesica, name)(*arguments)), theirs)


def test_pictures_agree():
    ellipses = as_objects(random_scene(chosen_seed(2), 3))
    assert [vesica.Scene(ellipses).to_svg()] == in_javascript([["toSVG", ellipses]])


def test_the_default_ellipses_are_those_of_the_element():
    source = (REPOSITORY / "www/element/authored-scene.ts").read_text(encoding="utf-8")
    assert f"DEFAULT_ELLIPSES = '{DEFAULT_ELLIPSES}'" in source
