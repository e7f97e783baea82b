"""Lecture notes. Build them with `sphinx-build -M html . _build`, or `-M latexpdf`."""

import sys
from pathlib import Path

from docutils import nodes
from docutils.utils.math.latex2mathml import tex2mathml

sys.path.insert(0, str(Path(__file__).parent))
from computed_scenes import write_scenes

write_scenes(Path(__file__).with_name("_scenes"))

project = "Löwner–John ellipses"
extensions = ["vesica.sphinx"]
exclude_patterns = ["_build"]
numfig = True
numfig_secnum_depth = 0
numfig_format = {"figure": "Fig.\N{NO-BREAK SPACE}%s"}
default_role = "math"
vesica_markup = True

html_title = project
html_static_path = ["_static"]
html_css_files = ["notes.css"]
html_js_files = [("notes.js", {"type": "module"})]
html_theme_options = {"nosidebar": True, "page_width": "44rem"}
html_show_copyright = html_show_sphinx = html_copy_source = False
html_math_renderer = "mathml"

latex_documents = [("index", "notes.tex", project, "", "howto")]
latex_elements = {
    "papersize": "a4paper",
    "pointsize": "11pt",
    "figure_align": "H",
    "maketitle": r"\date{}\author{Lecture notes}\maketitle",
    "tableofcontents": "",
    "printindex": "",
}


def setup(app):
    """Writes formulas as MathML, since Sphinx's default would load MathJax from another host."""

    def write(writer, node):
        is_block = isinstance(node, nodes.math_block)
        writer.body.append(tex2mathml(node.astext(), is_block))
        raise nodes.SkipNode

    app.add_html_math_renderer("mathml", (write, None), (write, None))
