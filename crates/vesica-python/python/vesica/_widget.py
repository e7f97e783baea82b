"""The notebook widget. `widget.js` is its half in the browser."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, ClassVar
from uuid import uuid4

import anywidget
import traitlets
from IPython.display import publish_display_data
from ipywidgets import widget_serialization  # type: ignore[import-untyped]

from ._arguments import choice, given_fields, mismatch
from ._element import (
    CONTROLS,
    DEFAULT_ELLIPSES,
    HIDEABLE,
    SCRIPT,
    THEMES,
    Format,
    name_list,
    static_picture,
)
from ._ellipse import Ellipse
from ._guides import Guide, guide_json
from ._half_planes import Cut
from ._inputs import Inputs
from ._scene import ATTRIBUTES, SETTINGS, Cuts, Scene, as_scene
from ._words import Words, checked_words

_SCENE_TRAITS = ("ellipses", "cuts", *ATTRIBUTES)


class TraitTypeError(traitlets.TraitError, TypeError):
    """A trait was given a value of the wrong type."""


class TraitValueError(traitlets.TraitError, ValueError):
    """A trait was given a bad value of the right type."""


@contextmanager
def _raising_trait_errors() -> Iterator[None]:
    """Traitlets undoes a batch of changes only after a `TraitError`."""
    try:
        yield
    except (TypeError, ValueError) as error:
        kind = TraitTypeError if isinstance(error, TypeError) else TraitValueError
        raise kind(str(error)) from None


def _list_to_json(shapes: Iterable[Ellipse | Cut], _widget: object) -> list[dict[str, Any]]:
    return [given_fields(shape) for shape in shapes]


def _guides_to_json(guides: Iterable[Guide], _widget: object) -> list[dict[str, Any]]:
    return [guide_json(guide) for guide in guides]


def _read_trait(scene: Scene, name: str) -> Any:
    if SETTINGS.get(name) == "names":
        return tuple(scene.to_dict().get(name, ()))
    return scene.to_dict().get(name) if name == "step" else getattr(scene, name)


class _Script(anywidget.AnyWidget):
    """Defines the element. All figures share one, which is never shown and is saved only once."""

    _esm = SCRIPT.read_text(encoding="utf-8") + "\n;export default {};"
    _shared: ClassVar[_Script | None] = None

    @classmethod
    def shared(cls) -> _Script:
        """It is made again if it was closed."""
        if cls._shared is None or cls._shared.comm is None:
            cls._shared = cls()
        return cls._shared


class Figure(anywidget.AnyWidget):
    """A live figure of a scene, or of whatever a `Scene` is made from.

    A drag updates `ellipses`, `cuts` and `result`, and setting a trait redraws the figure.
    """

    _esm = Path(__file__).with_name("widget.js").read_text(encoding="utf-8")

    ellipses = traitlets.Any().tag(sync=True, to_json=_list_to_json)
    cuts = traitlets.Any().tag(sync=True, to_json=_list_to_json)
    guides = traitlets.Any().tag(sync=True, to_json=_guides_to_json)
    names = traitlets.Any().tag(sync=True)
    method = traitlets.Any().tag(sync=True)
    m = traitlets.Any().tag(sync=True)
    outliers = traitlets.Any().tag(sync=True)
    layers = traitlets.Any().tag(sync=True)
    compare = traitlets.Any().tag(sync=True)
    step = traitlets.Any().tag(sync=True)
    view = traitlets.Any().tag(sync=True)
    readonly = traitlets.Any(False).tag(sync=True)
    theme = traitlets.Any(THEMES[0]).tag(sync=True)
    controls = traitlets.Any(CONTROLS[0]).tag(sync=True)
    hide = traitlets.Any("").tag(sync=True)
    words = traitlets.Any().tag(sync=True)
    result = traitlets.Any(read_only=True, help="The `Bound` shown, or `None` with no ellipses.")

    _annotations = traitlets.Unicode(help="A scene in JSON with what no trait holds.").tag(
        sync=True
    )
    _script = traitlets.Instance(_Script).tag(sync=True, **widget_serialization)
    _picture_class = traitlets.Unicode(help="The CSS class of its static picture.").tag(sync=True)

    def __init__(
        self,
        ellipses: Scene | Inputs | str = DEFAULT_ELLIPSES,
        cuts: Cuts | None = None,
        *,
        readonly: bool = False,
        theme: str = THEMES[0],
        controls: str | Iterable[str] = CONTROLS[0],
        hide: str | Iterable[str] = "",
        words: Words | None = None,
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
            hide=hide,
            words=words,
            _annotations=annotations.to_json(),
            _script=_Script.shared(),
            _picture_class=f"vesica-picture-{uuid4().hex}",
        )
        self.set_trait("result", scene.result)
        self.observe(
            self._solve, ["ellipses", "cuts", "method", "m", "outliers", "step", "_annotations"]
        )

    @property
    def scene(self) -> Scene:
        """The scene as it now is."""
        traits = {name: getattr(self, name) for name in _SCENE_TRAITS}
        return Scene.from_json(self._annotations).replace(**traits)

    @traitlets.validate(*_SCENE_TRAITS)
    @_raising_trait_errors()
    def _check_scene_trait(self, proposal: Any) -> Any:
        name = proposal.trait.name
        scene = Scene(**{name: proposal.value})
        if name == "ellipses" and scene.cuts:
            raise TypeError("ellipses takes only ellipses here; set cuts to the half-planes")
        return _read_trait(scene, name)

    @traitlets.validate("readonly", "theme", "controls", "hide", "words")
    @_raising_trait_errors()
    def _check_option(self, proposal: Any) -> Any:
        name, value = proposal.trait.name, proposal.value
        if name == "theme":
            return choice(name, value, THEMES)
        if name == "controls":
            return name_list(name, value, CONTROLS) or "none"
        if name == "hide":
            return name_list(name, value, HIDEABLE)
        if name == "words":
            return None if value is None else checked_words(value)
        if not isinstance(value, bool):
            raise TypeError(mismatch(name, "True or False", value))
        return value

    @traitlets.validate("_annotations")
    @_raising_trait_errors()
    def _check_annotations(self, proposal: Any) -> Any:
        Scene.from_json(proposal.value)
        return proposal.value

    def _solve(self, _change: object) -> None:
        self.set_trait("result", self.scene.result)

    def _picture(self, kind: Format) -> str:
        look = {"size": (640, 400), "dark": self.theme == "dark"}
        return static_picture(self.scene, kind, words=self.words or {}, hide=self.hide, **look)

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The widget, and a picture for where widgets cannot run."""
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        picture = self._picture("svg")
        return {**data, "image/svg+xml": picture, "text/plain": repr(self)}, metadata

    def _ipython_display_(self) -> None:
        """Shows the picture and the widget as two outputs, of which the second hides the first.

        In one output the picture would be lost: a converter prefers the widget, and shows nothing
        if it then cannot load the scripts that run widgets.
        """
        widget, _ = self._repr_mimebundle_()
        svg = widget.pop("image/svg+xml")
        source = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
        alt = escape(self._picture("summary"))
        image = f'<img class="{self._picture_class}" alt="{alt}" src="{source}">'
        for output in ({"text/html": image, "image/svg+xml": svg}, widget):
            publish_display_data(output)  # type: ignore[no-untyped-call]

    def __repr__(self) -> str:
        return f"<vesica.Figure: {self.scene.summary}>"
