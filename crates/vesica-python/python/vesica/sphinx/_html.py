"""Writes figures as HTML and EPUB, and gives a page the files that its figures need."""

import json
from hashlib import sha256
from html import escape
from pathlib import Path
from shutil import copyfile
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.builders import Builder

from .._element import DEMOS_SCRIPT, SCRIPT
from ._nodes import Visitors, vesica_element, vesica_picture, vesica_step

_STYLE_SHEET = Path(__file__).with_name("vesica.css")


def _runs_scripts(builder: Builder) -> bool:
    """An e-book gets the static pictures alone."""
    return builder.format == "html" and not builder.name.startswith("epub")


def copy_assets(app: Sphinx) -> None:
    assets = [_STYLE_SHEET, SCRIPT] if _runs_scripts(app.builder) else [_STYLE_SHEET]
    if app.builder.format == "html":
        app.config.html_static_path = [*app.config.html_static_path, *map(str, assets)]


def link_assets(
    app: Sphinx, _page: str, _template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """Files that are added during this event go to its page alone."""
    tags = {element["tag"] for element in doctree.findall(vesica_element)} if doctree else set()
    if tags:
        app.add_css_file(_STYLE_SHEET.name)
    if not _runs_scripts(app.builder):
        return
    if "vesica-figure" in tags:
        app.add_js_file(SCRIPT.name, loading_method="defer")
        if words := app.config.vesica_words:
            content = escape(json.dumps(words, ensure_ascii=False))
            meta = f'<meta name="vesica-words" content="{content}" />\n'
            context["metatags"] = (context.get("metatags") or "") + meta
    if "vesica-demo" in tags:
        # It is copied only now, so that a site with no demonstration does not hold it.
        folder = Path(app.outdir, "_static")
        folder.mkdir(parents=True, exist_ok=True)
        copyfile(DEMOS_SCRIPT, folder / DEMOS_SCRIPT.name)
        app.add_js_file(DEMOS_SCRIPT.name, loading_method="defer")


def _start_tag(tag: str, attributes: dict[str, str]) -> str:
    pairs = "".join(f' {name}="{escape(text)}"' for name, text in attributes.items())
    return f"<{tag}{pairs}>"


def _enter_element(writer: Any, node: vesica_element) -> None:
    if _runs_scripts(writer.builder):
        writer.body.append(_start_tag(node["tag"], node["html"]))


def _leave_element(writer: Any, node: vesica_element) -> None:
    writer.body.append(f"</{node['tag']}>\n" if _runs_scripts(writer.builder) else "\n")


def _enter_step(writer: Any, node: vesica_step) -> None:
    live = _start_tag("vesica-step", node["html"])
    writer.body.append(live if _runs_scripts(writer.builder) else '<div class="vesica-step">')


def _leave_step(writer: Any, _node: vesica_step) -> None:
    writer.body.append("</vesica-step>" if _runs_scripts(writer.builder) else "</div>")


def _write_picture(writer: Any, node: vesica_picture) -> None:
    label = escape(node["alt"])
    if _runs_scripts(writer.builder):
        html = f'<div class="vesica-static" role="img" aria-label="{label}">{node["svg"]}</div>'
    else:
        # An e-book must declare each page that holds SVG, which Sphinx does not do.
        source = escape(_save_image(writer.builder, node["svg"]))
        html = f'<div class="vesica-static"><img src="{source}" alt="{label}" /></div>'
    writer.body.append(html)
    raise nodes.SkipNode


def _save_image(builder: Builder, svg: str) -> str:
    """Writes the picture among the builder's images, and returns its address from this page."""
    name = f"vesica-{sha256(svg.encode()).hexdigest()[:16]}.svg"
    folder = Path(builder.outdir, builder.imagedir)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(svg, encoding="utf-8")
    return f"{builder.imgpath}/{name}"


VISITORS: dict[type, Visitors] = {
    vesica_element: (_enter_element, _leave_element),
    vesica_step: (_enter_step, _leave_step),
    vesica_picture: (_write_picture, None),
}
