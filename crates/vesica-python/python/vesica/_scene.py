"""A scene: all that a figure shows."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Literal, TypeAlias

from . import _native
from ._arguments import (
    AXES,
    check_style,
    choice,
    given_fields,
    items,
    mismatch,
    naming,
    number,
    ordered_items,
    text,
)
from ._compute import Method
from ._ellipse import Ellipse
from ._guides import Guide, guide_json, to_guide
from ._half_planes import Cut, HalfPlane
from ._inputs import Inputs, input_list, to_input
from ._named import frame_rows, is_frame
from ._results import Bound, converted

Cuts: TypeAlias = Iterable[Cut | HalfPlane | Mapping[str, Any]] | str
Theme: TypeAlias = Literal["light", "dark"]

_PIXELS = (16, 16_384)
"""The range of a picture's sides."""
_VIEW = ("cx", "cy", "extent")
_MARKED_POINT = (*AXES, ("x", "y", "label"))

SETTINGS = {name: kind for name, kind, _ in _native.scene_settings()}
"""The type of each setting of a scene."""
ATTRIBUTES = tuple(name for name, _, is_attribute in _native.scene_settings() if is_attribute)
"""The settings that are also attributes of the element."""


class Scene:
    """Ellipses and cuts, with the method and all else that a figure shows. It cannot be changed.

    `ellipses` takes what `bound` does, and a half-plane among them becomes a wall. Both lists also
    take the text of the element's attribute. The settings are `method`, `m`, `layers`, `compare`,
    `step`, `view`, `points`, `guides`, `names`, `caption`, `confidence`, `outliers` and `enclose`.
    """

    def __init__(self, ellipses: Inputs | str = (), cuts: Cuts = (), **settings: Any) -> None:
        self._json = '{"ellipses": []}'
        self._fits_region = False
        self._change(ellipses=ellipses, cuts=cuts, **settings)

    @classmethod
    def from_json(cls, scene: str, /) -> Scene:
        """The reverse of `to_json`."""
        made = cls()
        made._json = _native.normalize_scene(text("the JSON", scene))
        return made

    def replace(self, **changes: Any) -> Scene:
        """A copy with other lists or settings. `None` puts a setting back to its default."""
        copy = object.__new__(Scene)
        vars(copy).update(vars(self))
        copy._change(**changes)
        return copy

    @property
    def ellipses(self) -> tuple[Ellipse, ...]:
        return tuple(Ellipse(**ellipse) for ellipse in self.to_dict()["ellipses"])

    @property
    def cuts(self) -> tuple[Cut, ...]:
        return tuple(Cut(**cut) for cut in self.to_dict().get("cuts", ()))

    @property
    def guides(self) -> tuple[Guide, ...]:
        return tuple(to_guide("guides", guide) for guide in self.to_dict().get("guides", ()))

    @property
    def names(self) -> dict[str, dict[str, str]]:
        """The `label` and `tex` of the `"region"` and the `"bound"`, where they have any."""
        return dict(self.to_dict().get("names", {}))

    def __iter__(self) -> Iterator[Ellipse | HalfPlane]:
        """The ellipses and then each cut's half-planes, so that `bound` takes a scene as it is."""
        yield from self.ellipses
        for cut in self.cuts:
            yield from cut.half_planes()

    @property
    def method(self) -> Method:
        method: Method = self.to_dict()["method"]
        return method

    @property
    def m(self) -> int:
        return int(self.to_dict()["m"])

    @property
    def outliers(self) -> int:
        """How many ellipses may be wrong. Their number or more gives their union."""
        return int(self.to_dict().get("outliers", 0))

    @property
    def view(self) -> Literal["all", "region"] | tuple[float, float, float]:
        """What a picture fits: all, the region, or a centre and its distance to nearer edges."""
        if view := self.to_dict().get("view"):
            return view["cx"], view["cy"], view["extent"]
        return "region" if self._fits_region else "all"

    @property
    def result(self) -> Bound | None:
        """The bound that a figure shows, whose `witnesses` count the ellipses and then the cuts."""
        found = _native.scene_result(self._json)
        return None if found is None else Bound(**converted(found))

    @property
    def summary(self) -> str:
        """The result in one sentence."""
        return _native.scene_picture(self._json, False, "{}", "summary")

    def to_dict(self) -> dict[str, Any]:
        """The JSON, parsed."""
        scene: dict[str, Any] = json.loads(self._json)
        return scene

    def to_json(self) -> str:
        """The file that the page and the element open. It cannot hold `view="region"`."""
        return self._json

    def to_link(self) -> str:
        """The part of a link to the page that follows the `#`."""
        return _native.scene_link(self._json)

    def to_svg(
        self,
        width: float = 640,
        height: float = 400,
        *,
        theme: Theme = "light",
        legend: bool = False,
        caption: bool | str = False,
    ) -> str:
        """The picture as an SVG document, which may also stand inside HTML. Sizes are in pixels.

        `caption` is plain text to put under the picture, or `True` for the scene's own.
        """
        options = _picture_options(width, height, theme, legend, self._caption(caption), "paper")
        return _native.scene_picture(self._json, self._fits_region, options, "svg")

    def to_tikz(
        self,
        width: float = 480,
        height: float = 300,
        *,
        legend: bool = False,
        caption: bool | str = False,
    ) -> str:
        """The picture as a `tikzpicture` on white, at most 12 cm wide."""
        options = _picture_options(width, height, "light", legend, self._caption(caption), "white")
        return _native.scene_picture(self._json, self._fits_region, options, "tikz")

    def _caption(self, caption: object) -> str:
        if not isinstance(caption, bool | str):
            raise TypeError(mismatch("caption", "True, False or a text", caption))
        # As a setting, a text is held to the scene's limit.
        scene = Scene(caption=caption) if isinstance(caption, str) else self
        return str(scene.to_dict().get("caption", "")) if caption else ""

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __repr__(self) -> str:
        scene = self.to_dict()
        counts = f"ellipses={len(scene['ellipses'])}, cuts={len(scene.get('cuts', ()))}"
        return f"<Scene: {counts}, method={scene['method']!r}, m={scene['m']}>"

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if isinstance(other, Scene) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._json)

    def _change(self, **changes: Any) -> None:
        fields: dict[str, Any] = {}
        if "cuts" in changes:
            fields["cuts"] = _cuts(changes.pop("cuts"))
        if "ellipses" in changes:
            fields["ellipses"], walls = _ellipses_and_walls(changes.pop("ellipses"))
            if walls:
                fields["cuts"] = fields.get("cuts", self.to_dict().get("cuts", [])) + walls
        for name, value in changes.items():
            if name not in SETTINGS:
                raise TypeError(f"a scene has no setting {name!r}; it has {', '.join(SETTINGS)}")
            fields[name] = None if value is None else _CONVERTERS[SETTINGS[name]](name, value)
        if "view" in changes:
            self._fits_region = isinstance(changes["view"], str) and changes["view"] == "region"
        self._json = _native.merge_scene(self._json, json.dumps(fields), [*fields])


def as_scene(scene: Scene | Inputs | str, **changes: Any) -> Scene:
    """A scene or a list of inputs, with these changes."""
    return scene.replace(**changes) if isinstance(scene, Scene) else Scene(scene, **changes)


def _read_attribute(name: str, value: str) -> Any:
    """The JSON of what the element's attribute gives, or `None` if that is nothing."""
    with naming(name):
        return json.loads(_native.read_attribute(name, value)).get(name)


def _ellipses_and_walls(inputs: object) -> tuple[list[Any], list[Any]]:
    if isinstance(inputs, str):
        return _read_attribute("ellipses", inputs), []
    listed = enumerate(input_list("ellipses", inputs))
    shapes = [it if isinstance(it, Cut) else to_input(f"ellipses[{i}]", it) for i, it in listed]
    ellipses = [given_fields(shape) for shape in shapes if isinstance(shape, Ellipse)]
    return ellipses, [given_fields(shape) for shape in shapes if not isinstance(shape, Ellipse)]


def _cuts(cuts: object) -> list[Any]:
    if cuts is None:
        return []
    if isinstance(cuts, str):
        return _read_attribute("cuts", cuts) or []
    listed = enumerate(items("cuts", cuts, "a list of cuts"))
    return [given_fields(_cut(f"cuts[{index}]", cut)) for index, cut in listed]


def _cut(name: str, value: object) -> Cut | HalfPlane:
    if isinstance(value, Cut | HalfPlane):
        return value
    if not isinstance(value, Mapping):
        raise TypeError(mismatch(name, "a Cut or a HalfPlane", value))
    with naming(name):
        return HalfPlane(**value) if "normal" in value else Cut(**value)


def _finite(name: str, value: object) -> float:
    """A number that JSON can hold."""
    if not math.isfinite(found := number(name, value)):
        raise ValueError(mismatch(name, "a finite number", value))
    return found


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise TypeError(mismatch(name, "True or False", value))
    return value


def _names(name: str, value: object) -> list[str]:
    if isinstance(value, str):
        return value.replace(",", " ").split()
    listed = enumerate(items(name, value, "a list of names"))
    return [text(f"{name}[{index}]", it) for index, it in listed]


def _view(name: str, value: object) -> dict[str, float] | None:
    expected = '"all", "region" or three numbers: cx, cy and extent'
    if isinstance(value, str):
        if value in ("all", "region"):
            return None
        try:
            value = [float(word) for word in _names(name, value)]
        except ValueError:
            raise ValueError(mismatch(name, expected, value)) from None
    numbers = [_finite(name, it) for it in ordered_items(name, value, expected, _VIEW)]
    if len(numbers) != 3:
        raise ValueError(mismatch(name, expected, value))
    return dict(zip(_VIEW, numbers, strict=True))


def _points(name: str, value: object) -> list[dict[str, Any]]:
    if is_frame(value):
        value = frame_rows(value, *_MARKED_POINT)
    listed = enumerate(items(name, value, "a list of points"))
    return [_marked_point(f"{name}[{index}]", it) for index, it in listed]


def _marked_point(name: str, value: object) -> dict[str, Any]:
    if isinstance(value, Mapping):
        fields = dict(value)
    else:
        expected = "x, y and perhaps a label"
        parts = ordered_items(name, value, expected, *_MARKED_POINT)
        if len(parts) not in (2, 3):
            raise ValueError(mismatch(name, expected, value))
        fields = dict(zip(("x", "y", "label"), parts, strict=False))
    with naming(name):
        if unknown := fields.keys() - {"x", "y", "label", "tex", "locked"}:
            raise TypeError(f"a point has no {unknown.pop()!r}")
        check_style(
            fields.get("label", ""), None, fields.get("tex", ""), fields.get("locked", False)
        )
        return {**fields, **{axis: _finite(axis, fields.get(axis)) for axis in "xy"}}


def _guides(name: str, value: object) -> object:
    if isinstance(value, str):
        return _read_attribute(name, value)
    listed = enumerate(items(name, value, "a list of ellipses and polylines"))
    return [guide_json(to_guide(f"{name}[{index}]", it)) for index, it in listed]


def _result_names(name: str, value: object) -> object:
    if isinstance(value, str):
        return _read_attribute(name, value)
    if not isinstance(value, Mapping) or not all(isinstance(it, Mapping) for it in value.values()):
        raise TypeError(mismatch(name, 'like {"bound": {"label": …, "tex": …}}', value))
    return {
        subject: {key: text(f"{name}[{subject!r}][{key!r}]", it) for key, it in forms.items()}
        for subject, forms in value.items()
    }


_CONVERTERS: dict[str, Callable[[str, object], object]] = {
    "text": text,
    "number": _finite,
    "flag": _flag,
    "names": _names,
    "view": _view,
    "points": _points,
    "guides": _guides,
    "result names": _result_names,
}
"""For each type of setting, what turns a caller's value into that of the JSON."""


def _picture_options(
    width: object, height: object, theme: object, legend: object, caption: str, background: str
) -> str:
    size = {"width": number("width", width), "height": number("height", height)}
    least, most = _PIXELS
    for name, side in size.items():
        if not least <= side <= most:
            raise ValueError(mismatch(name, f"from {least} to {most} pixels", side))
    dark = choice("theme", theme, ("light", "dark")) == "dark"
    look = {"dark": dark, "background": background, "legend": bool(legend), "caption": caption}
    return json.dumps({"size": [*size.values()], **look})
