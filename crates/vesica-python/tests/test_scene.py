import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from scenes import HOSTILE, LENS, LENS_BOUND_AREA

import vesica
from vesica import Cut, Ellipse, HalfPlane, Scene


def test_a_scene_survives_its_json_and_its_link():
    scene = Scene(
        [Ellipse(0.1, 0, 2, 1, 30, HOSTILE, "#0072b2")],
        [Cut("wedge", 0, 0, 10, opening=40, label="Camera")],
        method="optimal",
        m=np.int8(8),
        layers="ellipses bound",
        compare=["expanded"],
        view=(0, 1, 3),
        points=[(0, 0, "Truth"), np.ones(2)],
        caption="Words",
        confidence=0.9,
    )
    assert Scene.from_json(scene.to_json()) == scene
    assert vesica.parse(f"https://example.org/#{scene.to_link()}") == scene
    assert (scene.ellipses[0].label, scene.m, scene.view) == (HOSTILE, 8, (0, 1, 3))
    kept = scene.to_dict()
    assert kept["points"] == [{"x": 0, "y": 0, "label": "Truth"}, {"x": 1, "y": 1}]
    assert (kept["caption"], kept["compare"], kept["confidence"]) == ("Words", ["expanded"], 0.9)


def test_replace_leaves_the_rest_and_the_original():
    scene = Scene(LENS, "wall 0 0 0", m=4, view="region")
    other = scene.replace(method="optimal", cuts=[], m=None)
    assert (other.result.area, other.m, other.view) == (approx(LENS_BOUND_AREA), 16, "region")
    assert (scene.method, scene.m, len(scene.cuts)) == ("tangent-polygon", 4, 1)
    assert (scene.to_dict()["version"], other.to_dict()["version"]) == (2, 1)


def test_a_half_plane_becomes_a_wall():
    inputs = [*LENS, HalfPlane((0, 1), 0.25)]
    scene = Scene(inputs, method="optimal")
    assert scene.cuts == (Cut("wall", 0, 0.25, 180),)
    assert vesica.bound(scene).area == approx(vesica.bound(inputs).area)
    assert scene.result.area == approx(vesica.bound(inputs).area)


def test_a_scene_may_be_empty():
    assert Scene().result is None
    assert Scene().to_svg().startswith("<svg")


def test_labels_stay_text_in_pictures():
    scene = Scene([Ellipse(0, 0, 2, 1, label=r"<b>&\input{x}")])
    assert r"<b>&\input{x}" in ElementTree.fromstring(scene.to_svg()).itertext()
    assert r"\input" not in scene.to_tikz()


def test_the_view_and_the_theme_change_the_picture():
    scene = Scene(LENS)
    pictures = [scene.to_svg(), scene.to_svg(theme="dark"), scene.replace(view="region").to_svg()]
    assert len(set(pictures)) == 3


@pytest.mark.parametrize(
    ("settings", "kind", "message"),
    [
        ({"mehtod": "optimal"}, TypeError, "no setting 'mehtod'"),
        ({"method": "best"}, ValueError, "method must be"),
        ({"m": np.nan}, ValueError, "m must be a finite number"),
        ({"layers": "grid rainbow"}, ValueError, "rainbow"),
        ({"view": "near"}, ValueError, "view must be"),
        ({"view": (0, 0, -1)}, ValueError, "extent"),
        ({"points": [(0, "1")]}, TypeError, "points[0]: y must be"),
        ({"cuts": "strip 0 0 0"}, ValueError, "a strip takes four numbers"),
        ({"cuts": [[0, 0, 0]]}, TypeError, "cuts[0] must be a Cut"),
        ({"caption": "x" * 1001}, ValueError, "the caption is too long"),
    ],
)
def test_a_bad_setting_is_named(settings, kind, message):
    with pytest.raises(kind, match=re.escape(message)):
        Scene(LENS, **settings)


def test_files_are_read_in_any_encoding(tmp_path):
    path = tmp_path / "scene.csv"
    path.write_text("x;y;r;label\n-0,5;0;1;Радар\n", encoding="utf-16")
    assert vesica.read(path).ellipses == (Ellipse(-0.5, 0, 1, 1, label="Радар"),)
    content = "x,y,r,label\n0,0,1,Радар".encode("cp1251")
    assert vesica.parse(content, encoding="cp1251").ellipses[0].label == "Радар"


def test_options_reach_the_reader():
    table = "cx,cy,rx,ry,angle\n0,0,4,2,30"
    (ellipse,) = vesica.parse(table, axes="full", angle_sense="clockwise").ellipses
    assert ellipse.numbers == (0, 0, 2, 1, -30)
    (ellipse,) = vesica.parse("x,y,var_x,var_y,cov_xy\n0,0,4,1,0", confidence=0.5).ellipses
    assert ellipse.area == approx(Ellipse.from_covariance((0, 0), np.diag([4, 1]), 0.5).area)


def test_an_assumption_is_a_warning_at_the_caller():
    with pytest.warns(vesica.ReadWarning, match="radians") as caught:
        vesica.parse("cx,cy,rx,ry,angle\n0,0,2,1,0.7854\n1,0,2,1,1.5708")
    assert caught[0].filename == __file__


def test_a_bad_file_is_named_with_its_row(tmp_path):
    path = tmp_path / "bad.csv"
    path.write_text("x,y,r\n0,0,-1")
    with pytest.raises(ValueError, match=r"bad\.csv: (row|line) 2"):
        vesica.read(path)
    path.write_bytes(b"0" * 30_000_000)
    with pytest.raises(ValueError, match="20 MB"):
        vesica.read(path)


@pytest.mark.parametrize(
    ("content", "options", "kind", "message"),
    [
        (None, {}, TypeError, "text or bytes"),
        ("", {}, ValueError, "empty"),
        ("0 0 1", {"axis": "full"}, TypeError, "no option 'axis'"),
        ("0 0 1", {"axes": "both"}, ValueError, "axes must be 'half' or 'full'"),
        ("0 0 1", {"layout": "paint"}, ValueError, "layout"),
        ("0 0 1", {"columns": ["cx", "cy", "size"]}, ValueError, "columns: "),
        ("0 0 1", {"confidence": 95}, ValueError, "confidence must be"),
        ("x,y,rx,ry,tilt\n0,0,2,1,30", {}, ValueError, "`angle_zero` and `angle_sense`"),
        (b"0 0 1", {"encoding": "runes"}, ValueError, "encoding must be"),
    ],
)
def test_a_bad_option_is_named(content, options, kind, message):
    with pytest.raises(kind, match=message):
        vesica.parse(content, **options)


def test_a_picture_carries_a_caption_on_request():
    scene = Scene(LENS, caption="A lens.")
    assert "A lens." not in scene.to_svg()
    assert ">A lens.</text>" in scene.to_svg(caption=True)
    assert ">Other</text>" in scene.to_svg(caption="Other")
    with pytest.raises(TypeError, match="caption must be True, False or a text"):
        scene.to_svg(caption=1)
    with pytest.raises(ValueError, match=r"1,?000"):
        scene.to_tikz(caption="x" * 1001)
