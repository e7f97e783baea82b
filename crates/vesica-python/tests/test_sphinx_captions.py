"""Captions with markup, and characters that LaTeX cannot print."""

import re

import pytest
from scenes import HOSTILE, LENS
from sites import CONFIGURATION, needs_pdflatex, pdf_text, read

from vesica import Scene

RST = r"""
.. _top:

Title
=====

See :numref:`lens`.

.. vesica::
   :name: lens
   %s

   The *least* bound :math:`\mathcal{E}_0`, as in :ref:`top`.

   A legend.
"""
MYST = r"""
(top)=
# Title

See {numref}`lens`.

```{vesica}
:name: lens
%s

The *least* bound {math}`\mathcal{E}_0`, as in {ref}`top`.

A legend.
```
"""
OPTED_IN = {
    "option": {"index.rst": RST % ":markup:"},
    "setting": {"index.rst": RST % "", "conf.py": f"{CONFIGURATION}\nvesica_markup = True"},
    "MyST": {"index.md": MYST % ":markup:"},
}


@pytest.mark.parametrize("way", OPTED_IN)
def test_a_caption_with_markup_has_emphasis_mathematics_and_references(build, way):
    out, warnings = build(OPTED_IN[way])
    caption = re.search("<figcaption>(.*)</figcaption>", read(out / "index.html"), re.S)[1]
    assert warnings == ""
    assert re.search(r'Fig\. 1.*<em>least</em>.*class="math.*mathcal.*href="#top"', caption)
    assert re.search(r'class="legend">\s*<p>A legend', caption)


def test_a_caption_is_plain_unless_the_author_opts_in(build):
    out, _ = build({"index.rst": RST % ""})
    assert "The *least* bound :math:`" in read(out / "index.html")


@pytest.mark.parametrize("file", ["index.rst", "index.md"])
def test_the_option_takes_markup_and_a_scenes_own_caption_never_does(build, file):
    source = {
        "index.rst": ".. vesica:: a.json\n\n.. vesica::\n   :caption: An *option*",
        "index.md": "# T\n\n```{vesica} a.json\n```\n\n```{vesica}\n:caption: An *option*\n```",
    }
    out, warnings = build(
        {
            "conf.py": f"{CONFIGURATION}\nvesica_markup = True",
            file: source[file],
            "a.json": Scene(LENS, caption=HOSTILE).to_json(),
        }
    )
    page = read(out / "index.html")
    assert warnings == ""
    assert "An <em>option</em>" in page and "*b*" in page and "<script>alert" not in page


@needs_pdflatex
def test_pdflatex_sets_a_caption_with_markup(build):
    out, warnings = build(
        {"index.rst": RST.replace("A legend", "A Ω legend") % ":markup:"}, "latex"
    )
    text = pdf_text(out)
    assert warnings == ""
    assert "See Fig. 1." in text and "A Ω legend" in text
    assert re.search(r"Fig\. 1: The least bound ℰ0 ?, as in Title", text)


FOREIGN = "Title\n=====\n\n.. vesica::\n   :ellipses: 0 0 2 1 '雷'\n\n   ℰ Ж © € Ω ✓ ę"


def unprintable(warnings):
    pattern = r'index.rst:4: WARNING: vesica: pdflatex cannot print "(.)" \(U\+\w{4}\) in the (\w+)'
    found = re.findall(pattern, warnings)
    assert len(found) == len(warnings.splitlines())
    return found


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("", "ℰЖ雷"),
        (r'latex_elements = {"fontenc": r"\usepackage[T2A,T1]{fontenc}"}', "ℰ雷"),
        (r'latex_elements = {"preamble": r"\DeclareUnicodeCharacter{2130}{E}"}', "Ж雷"),
        ('latex_engine = "xelatex"', ""),
        ('suppress_warnings = ["vesica.character"]', ""),
    ],
)
def test_a_character_that_latex_cannot_print_is_a_warning(build, setting, expected):
    _, warnings = build({"conf.py": f"{CONFIGURATION}\n{setting}", "index.rst": FOREIGN}, "latex")
    assert unprintable(warnings) == [(it, "picture" if it == "雷" else "text") for it in expected]


@needs_pdflatex
def test_the_warnings_name_just_the_characters_that_the_pdf_lacks(build):
    out, warnings = build({"index.rst": FOREIGN}, "latex")
    lacking = {chr(int(code, 16)) for code in re.findall(r"\[U\+(\w+)\]", pdf_text(out))}
    assert lacking == {character for character, _ in unprintable(warnings)}
