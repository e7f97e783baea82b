"""A scene with every field of the schema comes back whole from each way out of Python."""

import json

import pytest
from scenes import REPOSITORY

import vesica
from vesica import Scene

SCHEMA = json.loads((REPOSITORY / "docs/scene.schema.json").read_text("utf-8"))
FIELDS = {
    **json.loads((REPOSITORY / "www/test/fixtures/released/scene.json").read_text("utf-8")),
    "gaps": [
        {"kind": "ellipse", "before": 1},
        {"kind": "strip", "before": 0},
        {"kind": "point", "before": 1},
    ],
    "guides": [
        {"kind": "ellipse", "cx": 0, "cy": 0, "rx": 3, "ry": 2, "angle": 0, "tex": "A+B"},
        {"kind": "path", "points": [[0, 0], [1, 0], [0, 1]], "closed": True, "color": "#aa0000"},
    ],
    "names": {"region": {"label": "the region"}, "bound": {"tex": "E^+"}},
    "outliers": 1,
    "enclose": True,
}
for objects in ("ellipses", "cuts", "points"):
    FIELDS[objects][0].update(tex=r"\mathcal{E}_0", locked=True)

WAYS = {
    "JSON": lambda scene: Scene.from_json(scene.to_json()),
    "link": lambda scene: vesica.parse(scene.to_link()),
    "replace nothing": lambda scene: scene.replace(),
    "replace a setting": lambda scene: scene.replace(m=5).replace(m=scene.m),
    "replace the lists": lambda scene: scene.replace(ellipses=scene.ellipses, cuts=scene.cuts),
    "replace the guides": lambda scene: scene.replace(guides=scene.guides, names=scene.names),
    "replace the points": lambda scene: scene.replace(points=scene.to_dict()["points"]),
    "widget": lambda scene: vesica.Figure(scene).scene,
}


def test_the_scene_has_every_field_of_the_schema():
    assert set(SCHEMA["properties"]) - {"$schema"} <= set(FIELDS)


@pytest.mark.parametrize("way", WAYS)
def test_every_field_survives(way):
    assert WAYS[way](Scene.from_json(json.dumps(FIELDS))).to_dict() == FIELDS


def test_what_the_browser_reports_beside_the_traits_reaches_the_scene():
    figure = vesica.Figure(Scene.from_json(json.dumps(FIELDS)))
    changes = {"points": [{"x": 3, "y": 4}], "gaps": [{"kind": "wall", "before": 2}]}
    annotations = {**json.loads(figure.get_state()["_annotations"]), **changes}
    figure.set_state({"_annotations": json.dumps(annotations)})
    assert figure.scene.to_dict() == {**FIELDS, **changes}
