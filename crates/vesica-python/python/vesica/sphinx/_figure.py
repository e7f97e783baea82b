"""The directives `vesica` and `vesica-step`."""

import json
import re
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx

from .. import _native
from .._arguments import mismatch
from .._element import CONTROLS, DEFAULT_ELLIPSES, HIDEABLE, name_list, static_picture
from .._read import ReadOptions, import_file
from .._scene import ATTRIBUTES, SETTINGS, Scene
from .._words import Words
from . import _words
from ._directive import FIGURE_OPTIONS, Directive, OptionSpec
from ._nodes import figure_with_steps, vesica_element, vesica_picture, vesica_step, warn

_OBJECTS = ("ellipses", "cuts", "guides", "names")
_LISTS = (*_OBJECTS, *(name for name in ATTRIBUTES if SETTINGS[name] == "names"))
"""As on the element, a blank one of these means none, and any other blank option is absent."""
_SETTINGS = tuple(name for name in ATTRIBUTES if name not in _LISTS)
_FILE_OPTIONS = tuple(ReadOptions.__annotations__)
_SCENE_OPTIONS: OptionSpec = {
    **dict.fromkeys((*_LISTS, *_SETTINGS, *_FILE_OPTIONS), directives.unchanged),
    **dict.fromkeys(("scene", "src", "controls", "hide", "alt"), directives.unchanged),
    "readonly": directives.flag,
}

_SCREEN = (640, 400)
_PAPER = (480, 300)
_PAPER_BESIDE_WORDS = (336, 210)
"""A step's picture is printed smaller, with type of the same size."""

_STEP_START = re.compile(r"\s*(\.\.\s+vesica-step::|(`{3,}|~{3,}|:{3,})\s*\{vesica-step\})")
"""In reStructuredText and in MyST."""


class _SceneDirective(Directive):
    """Its argument is a file, and its options are the element's attributes."""

    def changes(self) -> dict[str, str]:
        """The options that override a scene."""
        lists = {name: self.options[name] for name in _LISTS if name in self.options}
        return {**self.given(_SETTINGS), **lists}

    def own_scene(self) -> Scene | None:
        """The scene of the file, `:src:` or `:scene:`, if there is one."""
        sources = [*self.arguments, *self.given(("src", "scene")).values()]
        if len(sources) > 1:
            raise ValueError("give only one of a file, :src: and :scene:")
        if not sources:
            return None
        if self.given(("scene",)):
            return _read_scene(sources[0])
        options = _values(self.given(_FILE_OPTIONS))
        scene, notes = import_file(self.path("the scene's file", sources[0]), options)
        for note in notes:
            self.warn(f"{sources[0]}: {note}", "file")
        return scene

    def path(self, what: str, name: str) -> Path:
        """Where a file of the project is. A change in it rebuilds this page."""
        if "://" in name:
            raise ValueError(mismatch(what, "a path in the project", name))
        relative, path = self.env.relfn2path(name)
        self.env.note_dependency(relative)
        return Path(path)

    def interface(self) -> dict[str, str]:
        """The attributes that say what a reader sees and may do beside the scene."""
        attributes = {"readonly": ""} if "readonly" in self.options else {}
        for name, text in self.given(("controls", "hide")).items():
            choices = CONTROLS if name == "controls" else HIDEABLE
            attributes[name] = name_list(name, text.lower(), choices)
        return attributes

    def scene_picture(
        self, scene: Scene, attributes: dict[str, str], words: Words, paper: tuple[int, int]
    ) -> vesica_picture:
        draw = partial(static_picture, scene, words=words, hide=attributes.get("hide", ""))
        return self.picture(draw, attributes.get("theme"), _SCREEN, paper)


class FigureDirective(_SceneDirective):
    """A figure. Its body has the caption and any steps."""

    option_spec: ClassVar[OptionSpec] = {
        **_SCENE_OPTIONS,
        **FIGURE_OPTIONS,
        "words": directives.unchanged,
    }

    def run(self) -> list[nodes.Node]:
        try:
            return [self._figure()]
        except (OSError, ValueError) as error:
            self.warn(str(error), "scene")
            return []

    def _figure(self) -> nodes.figure:
        base = self.own_scene()
        scene = (Scene(DEFAULT_ELLIPSES) if base is None else base).replace(
            **_values(self.changes())
        )
        own_caption, scene = scene.to_dict().get("caption", ""), scene.replace(caption=None)
        attributes = {**_scene_attributes(scene), **self.theme_and_page(), **self.interface()}
        if own_words := self._own_words():
            attributes["words"] = json.dumps(own_words, ensure_ascii=False)
        words = _words.combined(self.config.vesica_words, own_words)
        element = vesica_element(tag="vesica-figure", html=attributes)

        has_steps = any(_STEP_START.match(line) for line in self.content)
        body = self.parsed_body() if has_steps or self.has_markup() else None
        for pending in (it for it in body or () if isinstance(it, _pending_step)):
            step: StepDirective = pending["directive"]
            element += step.resolve(pending.children, self, scene, attributes, words)
        body = body and [it for it in body if not isinstance(it, _pending_step)]
        if element.children:
            return self.captioned(figure_with_steps("", element), body, own_caption)
        element += self.scene_picture(scene, attributes, words, _PAPER)
        return self.captioned(nodes.figure("", element), body, own_caption)

    def _own_words(self) -> Words:
        text = self.given(("words",)).get("words", "{}")
        if text.startswith(("{", "[")):
            return _words.parse(text)
        return _words.read_file(self.path("words", text))


class _pending_step(nodes.General, nodes.Element):
    """A step's `directive` and its words, until the figure around it has read its own scene."""


class StepDirective(_SceneDirective):
    """One step of the figure whose body it is in. Its own body has its words."""

    option_spec: ClassVar[OptionSpec] = _SCENE_OPTIONS

    def run(self) -> list[nodes.Node]:
        pending = _pending_step("", *self.parsed_body(), directive=self)
        self.set_source_info(pending)
        return [pending]

    def resolve(
        self,
        body: list[nodes.Node],
        figure: FigureDirective,
        scene: Scene,
        inherited: dict[str, str],
        words: Words,
    ) -> list[nodes.Node]:
        """The step of a `figure` with this scene and these attributes, or nothing if it is bad."""
        try:
            changes = self.changes()
            if (own := self.own_scene()) is None:
                scene = scene.replace(**_values(changes))
                # Only these change, so that all else stays as the reader has dragged it.
                attributes = {name: _attribute(name, text) for name, text in changes.items()}
            else:
                settings = {
                    name: it for name, it in figure.changes().items() if name not in _OBJECTS
                }
                scene = own.replace(**_values({**settings, **changes}), caption=None)
                attributes = _scene_attributes(scene)
                if "view" in inherited:
                    attributes.setdefault("view", "")
            attributes.update(self.interface())
            shown = {**inherited, **attributes}
            picture = self.scene_picture(scene, shown, words, _PAPER_BESIDE_WORDS)
        except (OSError, ValueError) as error:
            self.warn(str(error), "scene")
            return []
        return [vesica_step("", picture, *body, html=attributes)]


def warn_of_stray_steps(_app: Sphinx, doctree: nodes.document) -> None:
    """A step that no figure has taken keeps only its words."""
    for step in list(doctree.findall(_pending_step)):
        warn("vesica-step must stand directly in the body of a vesica directive", "scene", step)
        step.replace_self(step.children)


def _scene_attributes(scene: Scene) -> dict[str, str]:
    """A scene's JSON cannot hold `view="region"`."""
    return {"scene": scene.to_json(), **({"view": "region"} if scene.view == "region" else {})}


def _attribute(name: str, text: str) -> str:
    """An option's text as the element reads it, which wants spaces between names."""
    return " ".join(text.replace(",", " ").split()) if SETTINGS.get(name) == "names" else text


def _values(texts: dict[str, str]) -> dict[str, Any]:
    return {name: _value(name, text) for name, text in texts.items()}


def _value(name: str, text: str) -> str | float | list[str]:
    if name == "columns":
        return text.replace(",", " ").split()
    try:
        return float(text) if SETTINGS.get(name) == "number" else text
    except ValueError:
        raise ValueError(mismatch(name, "a number", text)) from None


def _read_scene(text: str) -> Scene:
    """A scene's JSON, its link, or the part of that after `scene=`."""
    if text.startswith(("{", "[")):
        return Scene.from_json(text)
    is_bare = re.match(r"\d+\.", text) and "#" not in text
    if scene := _native.read_link(f"scene={text}" if is_bare else text):
        return Scene.from_json(scene)
    raise ValueError(mismatch("scene", "JSON or a link to a scene", text))
