"""Writes a figure for each of Sphinx's output formats."""

from hashlib import sha256
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.builders import Builder

from .. import _native
from .._element import SCRIPT

_STYLE_SHEET = Path(__file__).with_name("vesica.css")

# TikZ is set in a box first, so that a picture wider than its column can be scaled down to it.
_LATEX = r"""
\begingroup\setbox0=\hbox{%%
%s%%
}\leavevmode\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\endgroup
"""

# pdflatex stops at a letter that no package has defined. The other engines lack this command.
_LATEX_LETTER = r"""
\ifdefined\DeclareUnicodeCharacter\ifcsname u8:\detokenize{%s}\endcsname\else
\DeclareUnicodeCharacter{%04X}{%s}\fi\fi
"""
# TeX's fonts would curl these quotes.
_LATEX_MARKS = str.maketrans({"'": r"\textquotesingle{}", "`": r"\textasciigrave{}"})


class vesica_figure(nodes.General, nodes.Element):
    """A scene's picture: the attributes of its `element`, its `svg`, its `tikz` and its `alt`."""


class plain_text(nodes.inline):
    """The words of a caption, which every format must show as they were typed."""


def register(app: Sphinx) -> None:
    as_text = (_write_text, None)
    app.add_node(
        vesica_figure,
        html=(_write_html, None),
        latex=(_write_latex, None),
        text=as_text,
        man=as_text,
        texinfo=as_text,
    )
    app.add_node(plain_text, latex=(_write_latex_text, None))
    app.add_latex_package("tikz")
    app.connect("builder-inited", _copy_assets)
    app.connect("html-page-context", _link_assets)


def _runs_scripts(builder: Builder) -> bool:
    """An e-book gets the static picture alone."""
    return builder.format == "html" and not builder.name.startswith("epub")


def _copy_assets(app: Sphinx) -> None:
    assets = [_STYLE_SHEET, SCRIPT] if _runs_scripts(app.builder) else [_STYLE_SHEET]
    if app.builder.format == "html":
        app.config.html_static_path = [*app.config.html_static_path, *map(str, assets)]


def _link_assets(
    app: Sphinx, _page: str, _template: str, _context: object, doctree: nodes.document | None
) -> None:
    """Files that are added during this event go to its page alone."""
    if doctree is None or doctree.next_node(vesica_figure) is None:
        return
    app.add_css_file(_STYLE_SHEET.name)
    if _runs_scripts(app.builder):
        app.add_js_file(SCRIPT.name, loading_method="defer")


def _write_html(writer: Any, node: vesica_figure) -> None:
    label = escape(node["alt"])
    if _runs_scripts(writer.builder):
        html = f'<div class="vesica-static" role="img" aria-label="{label}">{node["svg"]}</div>'
        attributes = " ".join(f'{name}="{escape(text)}"' for name, text in node["element"].items())
        html = f"<vesica-figure {attributes}>{html}</vesica-figure>"
    else:
        # An e-book must declare each page that holds SVG, which Sphinx does not do.
        source = escape(_save_image(writer.builder, node["svg"]))
        html = f'<div class="vesica-static"><img src="{source}" alt="{label}" /></div>'
    writer.body.append(f"{html}\n")
    raise nodes.SkipNode


def _save_image(builder: Builder, svg: str) -> str:
    """Writes the picture among the builder's images, and returns its address from this page."""
    name = f"vesica-{sha256(svg.encode()).hexdigest()[:16]}.svg"
    folder = Path(builder.outdir, builder.imagedir)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(svg, encoding="utf-8")
    return f"{builder.imgpath}/{name}"


def _write_latex(writer: Any, node: vesica_figure) -> None:
    writer.body.append(_LATEX % node["tikz"].strip())
    raise nodes.SkipNode


def _write_latex_text(writer: Any, node: plain_text) -> None:
    """Letters are defined in the preamble, since a reference may repeat the caption anywhere."""
    for letter in (it for it in node.astext() if not it.isascii()):
        definition = _LATEX_LETTER % (letter, ord(letter), _native.pdflatex_spelling(letter))
        if definition not in writer.elements["preamble"]:
            writer.elements["preamble"] += definition
    writer.body.append(writer.encode(node.astext()).translate(_LATEX_MARKS))
    raise nodes.SkipNode


def _write_text(writer: Any, node: vesica_figure) -> None:
    paragraph = nodes.paragraph(text=f"[Figure: {node['alt']}]")
    # The writer of manual pages looks at a paragraph's parent.
    paragraph.parent = node.parent
    paragraph.walkabout(writer)
    raise nodes.SkipNode
