"""Reads the directive `vesica` into a figure of the document."""

import re
from collections.abc import Callable
from typing import Any, ClassVar
from urllib.parse import urlsplit

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from .. import _native
from .._arguments import choice, mismatch
from .._element import CONTROLS, DEFAULT_ELLIPSES, THEMES
from .._read import ReadOptions, import_file
from .._scene import ATTRIBUTES, SETTINGS, Scene
from ._writers import plain_text, vesica_figure

logger = logging.getLogger(__name__)

_LISTS = ("ellipses", "cuts", *(name for name in ATTRIBUTES if SETTINGS[name] == "names"))
"""As on the element, a blank one of these means none, and any other blank option is absent."""
_SETTINGS = tuple(name for name in ATTRIBUTES if name not in _LISTS)
_FILE_OPTIONS = tuple(ReadOptions.__annotations__)
_TEXT_OPTIONS = ("scene", "src", "theme", "controls", "page", "caption", "alt", "name")
_SAFE_SCHEMES = ("", "http", "https", "file")


class VesicaDirective(SphinxDirective):
    """A figure. Its argument is a file, its options are the element's, and its body the caption."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec: ClassVar[dict[str, Callable[[str], Any]]] = {
        **dict.fromkeys(
            (*_LISTS, *_SETTINGS, *_FILE_OPTIONS, *_TEXT_OPTIONS), directives.unchanged
        ),
        "readonly": directives.flag,
        "class": directives.class_option,
    }

    def run(self) -> list[nodes.Node]:
        try:
            scene = self._scene()
            picture = self._picture(scene.replace(caption=None))
        except (OSError, ValueError) as error:
            self._warn(str(error), "scene")
            return []

        figure = nodes.figure("", picture, classes=["vesica", *self.options.get("class", ())])
        self.set_source_info(figure)
        if words := self._caption(scene):
            caption = nodes.caption(words, "", plain_text(words, words))
            caption["support_smartquotes"] = False
            self.set_source_info(caption)
            figure += caption
        self.add_name(figure)
        return [figure]

    def _scene(self) -> Scene:
        changes = self._given(_SETTINGS)
        changes.update({name: self.options[name] for name in _LISTS if name in self.options})
        return self._base_scene().replace(**changes)

    def _base_scene(self) -> Scene:
        sources = [*self.arguments, *self._given(("src", "scene")).values()]
        if len(sources) > 1:
            raise ValueError("give only one of a file, :src: and :scene:")
        if not sources:
            return Scene(DEFAULT_ELLIPSES)
        return _read_scene(sources[0]) if self._given(("scene",)) else self._read_file(sources[0])

    def _read_file(self, name: str) -> Scene:
        if "://" in name:
            raise ValueError(mismatch("the scene's file", "a path in the project", name))
        relative, path = self.env.relfn2path(name)
        self.env.note_dependency(relative)
        scene, notes = import_file(path, self._given(_FILE_OPTIONS))
        for note in notes:
            self._warn(f"{name}: {note}", "file")
        return scene

    def _picture(self, scene: Scene) -> vesica_figure:
        attributes = {"scene": scene.to_json(), **self._given(("theme", "controls", "page"))}
        for name, choices in (("theme", THEMES), ("controls", CONTROLS)):
            if name in attributes:
                attributes[name] = choice(name, attributes[name].lower(), choices)
        if urlsplit(attributes.get("page", "")).scheme not in _SAFE_SCHEMES:
            raise ValueError(mismatch("page", "an http, https or file address", attributes["page"]))
        if scene.view == "region":
            attributes["view"] = "region"
        if "readonly" in self.options:
            attributes["readonly"] = ""
        return vesica_figure(
            element=attributes,
            svg=scene.to_svg(theme="dark" if attributes.get("theme") == "dark" else "light"),
            tikz=scene.to_tikz(),
            alt=self.options.get("alt") or scene.summary,
        )

    def _caption(self, scene: Scene) -> str:
        """Plain text on one line. It is never parsed, since it may come from a file."""
        given = self.options.get("caption") or " ".join(self.content)
        words = given.strip() or scene.to_dict().get("caption", "")
        return re.sub(r"[\x00-\x20\x7f]+", " ", words).strip()

    def _given(self, names: tuple[str, ...]) -> dict[str, Any]:
        """Those of these options that are not blank."""
        texts = {name: self.options.get(name, "").strip() for name in names}
        return {name: _value(name, text) for name, text in texts.items() if text}

    def _warn(self, message: str, subtype: str) -> None:
        location = self.get_location()
        logger.warning("vesica: %s", message, location=location, type="vesica", subtype=subtype)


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
