"""Reads what Sphinx has built."""

import html
import re
import unicodedata

from programs import needs, run

CONFIGURATION = 'extensions = ["vesica.sphinx", "myst_parser"]\nnumfig = True\nproject = "Site"'
STEPS = """
.. vesica::
   :ellipses: -0.5 0 1 1 0; 0.5 0 1 1 0
   :m: 4
   :name: story

   A *story*.

   .. vesica-step::
      :layers: ellipses, region

      First, the **region**.

   .. vesica-step::
      :method: optimal
      :view: region

      Then its bound.
"""

needs_pdflatex = needs(
    "pdflatex", "pdftotext", packages=["tikz", "fncychap", "tabulary", "tgtermes"]
)


def read(path):
    return path.read_text(encoding="utf-8")


def tags(page, name):
    """The attributes of each element of that name."""
    return [
        {key: html.unescape(text) for key, text in re.findall(r'(\w+)="([^"]*)"', tag)}
        for tag in re.findall(f"<{name}( [^>]*|)>", page)
    ]


def attributes(page):
    return tags(page, "vesica-figure")[0]


def pdf_text(out, name="site"):
    """Compiles the LaTeX twice, for its references, and returns the text of the PDF."""
    for _ in range(2):
        run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name, cwd=out)
    return unicodedata.normalize("NFC", run("pdftotext", f"{name}.pdf", "-", cwd=out))
