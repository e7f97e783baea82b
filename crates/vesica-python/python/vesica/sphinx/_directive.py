"""What the directives share: their options, and the figure with its caption."""

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias
from urllib.parse import urlsplit

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util.docutils import SphinxDirective

from .._arguments import choice, mismatch
from .._element import THEMES, Format
from ._nodes import plain_text, vesica_picture, warn

OptionSpec: TypeAlias = dict[str, Callable[[str], Any]]

FIGURE_OPTIONS: OptionSpec = {
    **dict.fromkeys(("theme", "controls", "page", "caption", "alt", "name"), directives.unchanged),
    "markup": directives.flag,
    "class": directives.class_option,
}
"""The options of every directive that makes a figure."""

_SAFE_SCHEMES = ("", "http", "https", "file")


class Directive(SphinxDirective):
    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True

    def given(self, names: Iterable[str]) -> dict[str, str]:
        """Those of these options that are not blank."""
        texts = {name: self.options.get(name, "").strip() for name in names}
        return {name: text for name, text in texts.items() if text}

    def warn(self, message: str, subtype: str) -> None:
        warn(message, subtype, self.get_location())

    def theme_and_page(self) -> dict[str, str]:
        """Two attributes that both elements have."""
        attributes = self.given(("theme", "page"))
        if "theme" in attributes:
            attributes["theme"] = choice("theme", attributes["theme"].lower(), THEMES)
        if urlsplit(attributes.get("page", "")).scheme not in _SAFE_SCHEMES:
            raise ValueError(mismatch("page", "an http, https or file address", attributes["page"]))
        return attributes

    def picture(
        self,
        draw: Callable[..., str],
        theme: str | None,
        screen: tuple[int, int],
        paper: tuple[int, int],
    ) -> vesica_picture:
        """`draw` takes a format and Rust's `ExportOptions`. The two sizes are in pixels."""
        formats: dict[Format, dict[str, object]] = {
            "svg": {"size": screen, "dark": theme == "dark"},
            "tikz": {"size": paper, "background": "white"},
        }
        drawn = {kind: draw(kind, **options) for kind, options in formats.items()}
        picture = vesica_picture(
            svg=drawn["svg"], tikz=drawn["tikz"], alt=self.options.get("alt") or draw("summary")
        )
        self.set_source_info(picture)
        return picture

    def has_markup(self) -> bool:
        return "markup" in self.options or self.config.vesica_markup

    def parsed_body(self) -> list[nodes.Node]:
        body = nodes.Element()
        self.state.nested_parse(self.content, self.content_offset, body)
        return list(body.children)

    def captioned(
        self, figure: nodes.figure, body: list[nodes.Node] | None, default: str = ""
    ) -> nodes.figure:
        """Gives `figure` its classes, its name and its caption.

        `body` is the directive's body if that has markup. `default` is a scene's own caption, which
        is never parsed, since it may come from a file.
        """
        figure["classes"] += ["vesica", *self.options.get("class", ())]
        self.set_source_info(figure)
        option = self.options.get("caption", "").strip()
        if body is None:
            figure += self._plain_caption(option or " ".join(self.content).strip() or default)
        else:
            figure += self._caption_with_markup(option, body) or self._plain_caption(default)
            if body:
                figure += nodes.legend("", *body)
        self.add_name(figure)
        return figure

    def _plain_caption(self, text: str) -> list[nodes.Node]:
        if not (words := re.sub(r"[\x00-\x20\x7f]+", " ", text).strip()):
            return []
        caption = nodes.caption(words, "", plain_text(words, words))
        caption["support_smartquotes"] = False
        self.set_source_info(caption)
        return [caption]

    def _caption_with_markup(self, option: str, body: list[nodes.Node]) -> list[nodes.Node]:
        """`:caption:`, or else the paragraph that starts `body`, which it takes from there."""
        if option:
            inline, messages = self.state.inline_text(option, self.lineno)
            caption = nodes.caption(option, "", *inline)
            body += messages
        elif body and isinstance(first := body[0], nodes.paragraph):
            caption = nodes.caption(first.rawsource, "", *first.children)
            del body[0]
        else:
            return []
        self.set_source_info(caption)
        return [caption]
