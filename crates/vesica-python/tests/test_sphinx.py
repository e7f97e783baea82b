"""What the directive writes. `npm run test:wheel` opens the HTML and compiles the LaTeX."""

import html
import json
import os
import re
import shutil
import zipfile

import pytest
from programs import needs, run
from scenes import HOSTILE, LENS
from sites import CONFIGURATION, STEPS, attributes, needs_pdflatex, pdf_text, read

from vesica import Ellipse, Scene

INDEX = """
Title
=====

See :numref:`lens`.

.. vesica::
   :ellipses: -0.5 0 1 1 0; 0.5 0 1 1 0
   :cuts: wall 0 -0.5 0
   :m: 8
   :view: region
   :readonly:
   :controls: full
   :name: lens

   A lens.
"""


def test_html_has_the_element_around_a_static_picture(build):
    out, warnings = build({"index.rst": INDEX, "plain.rst": ":orphan:\n\nNo figure\n========="})
    page = read(out / "index.html")
    scene = Scene(LENS, "wall 0 -0.5 0", m=8, view="region")
    assert warnings == ""
    assert attributes(page) == {
        "scene": scene.to_json(),
        "controls": "full",
        "view": "region",
        "readonly": "",
    }
    assert f"{scene.to_svg()}</div></vesica-figure>" in page
    assert re.search('href="#lens".*Fig. 1', page)
    assert page.count("_static/vesica.js") == 1
    assert "vesica-figure" in read(out / "_static/vesica.js")
    assert "vesica" not in read(out / "plain.html")


def test_latex_has_a_numbered_tikz_picture(build):
    out, warnings = build({"index.rst": INDEX}, "latex")
    source = read(out / "site.tex")
    assert warnings == ""
    assert r"\usepackage{tikz}" in source
    assert re.search(
        r"\\begin{figure}.*\\begin{tikzpicture}.*\\caption{A lens.}\\label", source, re.S
    )


@pytest.mark.parametrize(
    ("builder", "file", "expected"),
    [
        ("text", "index.txt", "[Figure: "),
        ("man", "site.1", "[Figure: "),
        ("texinfo", "site.texi", "[Figure: "),
        ("singlehtml", "index.html", "vesica.js"),
        ("epub", "index.xhtml", '<img src="_images/vesica-'),
    ],
)
def test_other_formats_have_no_hole(build, builder, file, expected):
    out, warnings = build({"index.rst": INDEX}, builder)
    assert "vesica" not in warnings.replace(str(out.parent), "")
    assert expected in read(out / file)
    assert (out / "_static/vesica.js").exists() == (builder == "singlehtml")


def test_myst_reads_a_file_beside_its_page(build):
    markdown = "# Page\n\n{numref}`data`\n\n```{vesica} a.csv\n:name: data\n:m: 4\nWords.\n```"
    out, warnings = build(
        {
            "index.rst": "Title\n=====\n\n.. toctree::\n\n   part/page",
            "part/page.md": markdown,
            "part/a.csv": "x,y,r\n-0.5,0,1\n0.5,0,1",
        }
    )
    page = read(out / "part/page.html")
    assert warnings == ""
    assert attributes(page) == {"scene": Scene(LENS, m=4).to_json()}
    assert re.search('href="#data".*Fig. 1', page)
    assert "../_static/vesica.js" in page


def test_options_say_how_a_table_is_measured(build):
    index = ".. vesica:: a.csv\n   :columns: cx, cy rx ry angle\n   :angle_sense: clockwise"
    out, warnings = build({"index.rst": index, "a.csv": "p,q,r,s,tilt\n0,0,2,1,30"})
    [ellipse] = json.loads(attributes(read(out / "index.html"))["scene"])["ellipses"]
    assert (warnings, ellipse["rx"], ellipse["angle"]) == ("", 2, -30)


def test_a_changed_file_rebuilds_its_page(build, tmp_path):
    files = {"index.rst": ".. vesica::\n   :src: a.json", "a.json": Scene(LENS).to_json()}
    build(files)
    (tmp_path / "a.json").write_text(Scene(LENS, m=3).to_json())
    os.utime(tmp_path / "a.json", (2**33, 2**33))
    out, _ = build(files)
    assert json.loads(attributes(read(out / "index.html"))["scene"])["m"] == 3


def test_a_link_is_a_scene(build):
    scene = Scene(LENS, method="expanded")
    bare = scene.to_link().removeprefix("scene=")
    out, _ = build({"index.rst": f".. vesica::\n   :scene: {bare}"})
    assert attributes(read(out / "index.html")) == {"scene": scene.to_json()}


@pytest.mark.parametrize("builder", ["html", "latex"])
def test_captions_and_labels_stay_text(build, builder):
    scene = Scene([Ellipse(0, 0, 2, 1, label=HOSTILE)], caption=HOSTILE)
    markdown = f"# Title\n\n```{{vesica}} a.json\n```\n\n```{{vesica}}\n\n{HOSTILE}\n```"
    out, warnings = build({"index.md": markdown, "a.json": scene.to_json()}, builder)
    written = read(out / ("index.html" if builder == "html" else "site.tex"))
    assert warnings == ""
    assert ("<script>alert" if builder == "html" else r"\input{x}") not in written
    assert written.count("*b*") >= 2


CAPTION = """5' "A" `b` -- c... Ω ≤ ę Ж"""
CAPTIONED = f"""
Title
=====

See :ref:`lens`.

.. vesica::
   :name: lens

   {CAPTION}
"""


@pytest.mark.parametrize(("builder", "file"), [("html", "index.html"), ("text", "index.txt")])
def test_a_caption_gets_no_smart_quotes(build, builder, file):
    out, _ = build({"index.rst": CAPTIONED}, builder)
    assert html.unescape(read(out / file)).count(CAPTION) == 2


@needs_pdflatex
def test_pdflatex_sets_any_caption_and_a_reference_to_it(build):
    out, _ = build({"index.rst": CAPTIONED}, "latex")
    text = pdf_text(out)
    assert CAPTION.replace("Ж", "[U+0416]") in text
    assert text.count("Ω") == 2


BOOK = {
    "conf.py": f'{CONFIGURATION}\nversion = "1"\ncopyright = author = "Nobody"',
    "index.rst": f"{INDEX}\n.. toctree::\n\n   part/page\n   more",
    "more.rst": f"More\n====\n\n{STEPS}\n.. vesica-demo:: fusion",
    "part/page.rst": "Page\n====\n\n.. vesica::\n   :ellipses: 0 0 9 9; 17.9 0 9 9\n   :alt: <&>",
}


def test_an_epub_holds_each_picture_as_a_file(build):
    out, _ = build(BOOK, "epub")
    book = zipfile.ZipFile(out / "Site.epub")
    [first] = re.findall('<img src="(.*?)"', read(out / "index.xhtml"))
    [second] = re.findall('<img src="../(.*?)"', read(out / "part/page.xhtml"))
    assert book.read(first).decode() == Scene(LENS, "wall 0 -0.5 0", m=8, view="region").to_svg()
    assert book.read(second).startswith(b"<svg") and second in read(out / "content.opf")


@needs("epubcheck", "java")
def test_an_epub_passes_epubcheck(build):
    out, _ = build(BOOK, "epub")
    program = shutil.which("epubcheck")
    # Debian installs the jar itself under that name.
    command = ["java", "-jar", program] if zipfile.is_zipfile(program) else [program]
    assert "0 errors / 0 warnings" in run(*command, "Site.epub", cwd=out)


def test_each_bad_scene_is_a_warning_with_its_file_and_line(build):
    cases = {
        ":ellipses: 0 0 -1 1": "rx must be",
        ":cuts: door 0 0 0": "kind must be",
        ":method: best": "method must be",
        ":m: many": "m must be a number",
        ":view: near": "view must be",
        ":theme: blue": "theme must be",
        ":controls: zoom sound": "controls must be",
        ":hide: grid": "hide must be",
        r":ellipses: 0 0 1 1 $\input{x}$": r"\input",
        ":guides: circle 0 0 1": "circle",
        ':words: {"result.emty": ""}': 'there is no key "result.emty"',
        ":words: {": "words must be JSON",
        ":words: missing.json": "missing.json",
        ":page: javascript:alert(1)": "page must be",
        ":scene: {": "JSON",
        ":scene: words": "scene must be JSON or a link",
        ":src: missing.json": "missing.json",
        ":src: bad.csv": "bad.csv: ",
        ":src: https://example.org/a.json": "a path in the project",
    }
    source = "".join(f".. vesica::\n   {option}\n\n" for option in cases)
    out, warnings = build({"index.rst": source, "bad.csv": "x,y,r\n0,0,-1"})
    for index, (line, message) in enumerate(
        zip(warnings.splitlines(), cases.values(), strict=True)
    ):
        assert f"index.rst:{3 * index + 1}: WARNING: vesica: " in line
        assert message in line
    assert "vesica.js" not in read(out / "index.html")


def test_a_bad_scene_in_myst_has_its_line(build):
    _, warnings = build({"index.md": "# Title\n\n```{vesica}\n:readonly:\n:m: -1\n```"})
    assert "index.md:3: WARNING: vesica: m must be" in warnings


def test_the_directive_takes_every_released_option(build):
    figures = [
        {"ellipses": "0 0 2 1", "cuts": "wall 0 0 0", "method": "ywcc16", "m": 8, "step": 3},
        {"layers": "region", "compare": "optimal", "view": "region", "readonly": ""},
        {"scene": Scene(LENS).to_link(), "theme": "dark", "controls": "none", "page": "/vesica/"},
        {"caption": "A lens.", "alt": "Two circles", "name": "lens", "class": "wide"},
        {"src": "a.csv", "encoding": "utf-8", "columns": "cx cy rx ry angle", "axes": "full"},
        {"src": "a.csv", "angles": "radians", "angle_zero": "y", "angle_sense": "clockwise"},
        {"src": "a.csv", "y": "down", "layout": "pandas", "confidence": 0.9},
    ]
    index = "Title\n=====\n"
    for options in figures:
        index += "\n.. vesica::\n" + "".join(f"   :{key}: {it}\n" for key, it in options.items())
    out, warnings = build({"index.rst": index, "a.csv": "cx,cy,rx,ry,angle\n0,0,2,1,30"})
    layout, confidence = warnings.splitlines()
    assert "Used the layout of pandas" in layout
    assert "The confidence was not used" in confidence
    assert read(out / "index.html").count("<vesica-figure ") == len(figures)


@pytest.mark.parametrize("kind", ["file", "scene"])
def test_each_released_kind_of_warning_can_be_suppressed(build, kind):
    out, warnings = build(
        {
            "conf.py": f'{CONFIGURATION}\nsuppress_warnings = ["vesica.{kind}"]',
            "index.rst": "Title\n=====\n\n.. vesica:: a.svg\n\n.. vesica::\n   :m: many",
            "a.svg": '<svg><circle r="1"/><rect width="1" height="1"/></svg>',
        }
    )
    assert ("a.svg: " in warnings, "m must be" in warnings) == (kind != "file", kind != "scene")
    assert read(out / "index.html").count("<vesica-figure ") == 1
