"""The notebook widget. `widget.js` is its half in the browser."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from ._arguments import choice, mismatch
from ._element import CONTROLS, DEFAULT_ELLIPSES, SCRIPT, THEMES
from ._ellipse import Ellipse
from ._half_planes import Cut
from ._inputs import Inputs
from ._scene import ATTRIBUTES, SETTINGS, Cuts, Scene, as_json, as_scene

_SCENE_TRAITS = ("ellipses", "cuts", *ATTRIBUTES)
_MODULES = (SCRIPT, Path(__file__).with_name("widget.js"))


def _list_to_json(shapes: Iterable[Ellipse | Cut], _widget: object) -> list[dict[str, Any]]:
    return [as_json(shape) for shape in shapes]


def _read_trait(scene: Scene, name: str) -> Any:
    if SETTINGS.get(name) == "names":
        return tuple(scene.to_dict().get(name, ()))
    return scene.to_dict().get(name) if name == "step" else getattr(scene, name)


class Figure(anywidget.AnyWidget):
    """A live figure of a scene, or of whatever a `Scene` is made from.

    A drag updates `ellipses`, `cuts` and `result`, and setting a trait redraws the figure.
    """

    _esm = "\n;".join(module.read_text(encoding="utf-8") for module in _MODULES)

    ellipses = traitlets.Any().tag(sync=True, to_json=_list_to_json)
    cuts = traitlets.Any().tag(sync=True, to_json=_list_to_json)
    method = traitlets.Any().tag(sync=True)
    m = traitlets.Any().tag(sync=True)
    layers = traitlets.Any().tag(sync=True)
    compare = traitlets.Any().tag(sync=True)
    step = traitlets.Any().tag(sync=True)
    view = traitlets.Any().tag(sync=True)
    readonly = traitlets.Any(False).tag(sync=True)
    theme = traitlets.Any(THEMES[0]).tag(sync=True)
    controls = traitlets.Any(CONTROLS[0]).tag(sync=True)
    result = traitlets.Any(read_only=True, help="The `Bound` shown, or `None` with no ellipses.")

    _annotations = traitlets.Unicode(help="A scene in JSON with what no trait holds.").tag(
        sync=True
    )

    def __init__(
        self,
        ellipses: Scene | Inputs | str = DEFAULT_ELLIPSES,
        cuts: Cuts | None = None,
        *,
        readonly: bool = False,
        theme: str = THEMES[0],
        controls: str = CONTROLS[0],
        **settings: Any,
    ) -> None:
        if cuts is not None:
            settings["cuts"] = cuts
        layout = {"layout": settings.pop("layout")} if "layout" in settings else {}
        scene = as_scene(ellipses, **settings)
        annotations = scene.replace(ellipses=(), cuts=(), **dict.fromkeys(ATTRIBUTES))
        super().__init__(
            **{name: _read_trait(scene, name) for name in _SCENE_TRAITS},
            **layout,
            readonly=readonly,
            theme=theme,
            controls=controls,
            _annotations=annotations.to_json(),
        )
        self.set_trait("result", scene.result)
        self.observe(self._solve, ["ellipses", "cuts", "method", "m", "step"])

    @property
    def scene(self) -> Scene:
        """The scene as it now is."""
        traits = {name: getattr(self, name) for name in _SCENE_TRAITS}
        return Scene.from_json(self._annotations).replace(**traits)

    @traitlets.validate(*_SCENE_TRAITS)
    def _check_scene_trait(self, proposal: Any) -> Any:
        name = proposal.trait.name
        scene = Scene(**{name: proposal.value})
        if name == "ellipses" and scene.cuts:
            raise TypeError("ellipses takes only ellipses here; set cuts to the half-planes")
        return _read_trait(scene, name)

    @traitlets.validate("readonly", "theme", "controls")
    def _check_option(self, proposal: Any) -> Any:
        name, value = proposal.trait.name, proposal.value
        if name != "readonly":
            return choice(name, value, THEMES if name == "theme" else CONTROLS)
        if not isinstance(value, bool):
            raise TypeError(mismatch(name, "True or False", value))
        return value

    def _solve(self, _change: object) -> None:
        self.set_trait("result", self.scene.result)

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The widget, and a picture for where widgets cannot run."""
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        picture = self.scene.to_svg(theme="dark" if self.theme == "dark" else "light")
        return {**data, "image/svg+xml": picture, "text/plain": repr(self)}, metadata

    def __repr__(self) -> str:
        return f"<vesica.Figure: {self.scene.summary}>"
