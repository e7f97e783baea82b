"""The directive `vesica-demo`."""

import json
from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives

from .. import _native
from .._arguments import choice
from .._element import Format
from ._directive import FIGURE_OPTIONS, Directive, OptionSpec
from ._nodes import vesica_element

_CONTROLS = ("full", "compact")
_SCREEN = (720, 480)
_PAPER = (600, 400)
"""16 cm wide, since most demonstrations have two maps side by side."""


class DemoDirective(Directive):
    """A demonstration. Its argument is the name, and its body the caption."""

    option_spec: ClassVar[OptionSpec] = {**FIGURE_OPTIONS, "state": directives.unchanged}

    def run(self) -> list[nodes.Node]:
        try:
            element = self._element()
        except ValueError as error:
            self.warn(str(error), "scene")
            return []
        body = self.parsed_body() if self.has_markup() else None
        return [self.captioned(nodes.figure("", element), body)]

    def _element(self) -> vesica_element:
        name = choice("the demonstration", "".join(self.arguments), _native.demo_names())
        attributes = {"name": name, **self.given(("state", "controls")), **self.theme_and_page()}
        if "controls" in attributes:
            attributes["controls"] = choice("controls", attributes["controls"].lower(), _CONTROLS)
        demo = _native.Demo(f"{name} {attributes.get('state', '')}")

        def draw(kind: Format, **options: object) -> str:
            # TikZ of a size in pixels would be at most 12 cm wide.
            unit = "mm" if kind == "tikz" else "px"
            return demo.picture(json.dumps({**options, "unit": unit}), kind)

        picture = self.picture(draw, attributes.get("theme"), _SCREEN, _PAPER)
        return vesica_element("", picture, tag="vesica-demo", html={**attributes, "lang": "en"})
