"""The Sphinx extension: `extensions = ["vesica.sphinx"]` adds the directives `vesica`,
`vesica-step` and `vesica-demo`."""

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from .. import __version__
from . import _html, _latex, _nodes, _text, _words
from ._demo import DemoDirective
from ._figure import FigureDirective, StepDirective, warn_of_stray_steps

__all__ = ["setup"]


def setup(app: Sphinx) -> ExtensionMetadata:
    app.require_sphinx("7.3")
    app.add_config_value("vesica_markup", False, "env", bool)
    app.add_config_value("vesica_words", {}, "env", (dict, str))
    app.connect("config-inited", _words.read_setting)

    app.add_directive("vesica", FigureDirective)
    app.add_directive("vesica-step", StepDirective)
    app.add_directive("vesica-demo", DemoDirective)
    app.connect("doctree-read", warn_of_stray_steps)

    app.add_enumerable_node(_nodes.figure_with_steps, "figure", latex=_latex.FIGURE_WITH_STEPS)
    app.add_node(_nodes.plain_text, latex=_latex.PLAIN_TEXT)
    for node in (_nodes.vesica_element, _nodes.vesica_step, _nodes.vesica_picture):
        as_text = dict.fromkeys(("text", "man", "texinfo"), _text.VISITORS[node])
        app.add_node(node, False, html=_html.VISITORS[node], latex=_latex.VISITORS[node], **as_text)
    app.add_latex_package("tikz")
    app.connect("builder-inited", _html.copy_assets)
    app.connect("html-page-context", _html.link_assets)
    return {
        "version": __version__,
        "env_version": 2,
        "parallel_read_safe": True,
        "parallel_write_safe": True,
    }
