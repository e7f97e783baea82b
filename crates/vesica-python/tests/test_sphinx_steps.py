"""The author's steps, and the attributes of an author's figure."""

import json
import re

import pytest
from scenes import APART, LENS
from sites import STEPS, attributes, needs_pdflatex, pdf_text, read, tags

from vesica import Scene

RST = f"Title\n=====\n\nSee :numref:`story`.\n{STEPS}"
MYST = """
# Title

See {numref}`story`.

````{vesica}
:ellipses: -0.5 0 1 1 0; 0.5 0 1 1 0
:m: 4
:name: story

A *story*.

```{vesica-step}
:layers: ellipses, region

First, the **region**.
```

```{vesica-step}
:method: optimal
:view: region

Then its bound.
```
````
"""


@pytest.mark.parametrize("files", [{"index.rst": RST}, {"index.md": MYST}], ids=["reST", "MyST"])
def test_each_step_has_its_attributes_its_picture_and_its_words(build, files):
    out, warnings = build(files)
    page, scene = read(out / "index.html"), Scene(LENS, m=4)
    assert warnings == ""
    assert attributes(page) == {"scene": scene.to_json()}
    assert tags(page, "vesica-step") == [
        {"layers": "ellipses region"},
        {"method": "optimal", "view": "region"},
    ]
    first, second = re.findall("<vesica-step.*?</vesica-step>", page, re.S)
    assert scene.replace(layers="ellipses region").to_svg() in first
    assert scene.replace(method="optimal", view="region").to_svg() in second
    assert "<p>First, the <strong>region</strong>.</p>" in first
    assert re.search('href="#story".*Fig. 1', page) and "A <em>story</em>" in page


def test_a_step_with_a_file_keeps_the_figures_settings_but_not_its_objects(build):
    index = ".. vesica::\n   :cuts: wall 0 0 0\n   :m: 4\n\n   .. vesica-step:: a.json\n"
    out, warnings = build({"index.rst": index, "a.json": Scene(APART).to_json()})
    assert warnings == ""
    assert tags(read(out / "index.html"), "vesica-step") == [{"scene": Scene(APART, m=4).to_json()}]


@needs_pdflatex
def test_print_has_every_step_however_many_pages_they_take(build):
    more = "".join(f"\n   .. vesica-step::\n      :m: {m}\n\n      With {m}.\n" for m in range(9))
    out, warnings = build({"index.rst": RST + more}, "latex")
    text = pdf_text(out)
    assert warnings == ""
    assert read(out / "site.tex").count(r"\begin{tikzpicture}") == 11
    assert re.search(r"See Fig\. 1\..*1\. First, the.*11\. With 8\..*Fig\. 1: A story", text, re.S)
    assert "Overfull" not in (out / "site.log").read_text(encoding="latin-1")


@pytest.mark.parametrize(
    ("builder", "file"), [("text", "index.txt"), ("man", "site.1"), ("texinfo", "site.texi")]
)
def test_text_has_every_step(build, builder, file):
    out, _ = build({"index.rst": RST}, builder)
    assert re.search(r"\[Figure: Tangent.*First.*\[Figure: Optimal.*Then", read(out / file), re.S)


def test_a_bad_or_stray_step_is_a_warning_with_its_line(build):
    index = RST.replace(":method: optimal", ":method: best") + "\n.. vesica-step::\n\n   Stray."
    out, warnings = build({"index.rst": index})
    bad, stray = warnings.splitlines()
    assert "index.rst:18: WARNING: vesica: method must be" in bad
    assert "index.rst:24: WARNING: vesica: vesica-step must stand directly in" in stray
    assert len(tags(read(out / "index.html"), "vesica-step")) == 1


def test_the_directive_takes_locks_formulas_guides_and_lists_of_controls(build):
    index = r"""
.. vesica::
   :ellipses: -0.998 0 1 1 locked 'prior' $\mathcal{E}_0$;
              0.998 0 1 1
   :guides: path 0 0 1 1 2 0 closed $P$
   :names: bound $B$
   :controls: Reset, legend
   :hide: inset
"""
    out, warnings = build({"index.rst": index})
    page = read(out / "index.html")
    scene = json.loads((found := attributes(page)).pop("scene"))
    assert (warnings, found) == ("", {"controls": "reset legend", "hide": "inset"})
    assert scene["ellipses"][0].items() >= {"locked": True, "tex": r"\mathcal{E}_0"}.items()
    assert (scene["guides"][0]["tex"], scene["names"]) == ("P", {"bound": {"tex": "B"}})
    magnification = "&#xd7;"
    assert magnification in Scene.from_json(json.dumps(scene)).to_svg()
    assert magnification not in page


def test_the_directive_takes_outliers_and_their_control(build):
    ellipses = "-2 0 1 1 0; 2 0 1 1 0"
    index = f".. vesica::\n   :ellipses: {ellipses}\n   :outliers: 1\n   :controls: outliers\n"
    out, warnings = build({"index.rst": index})
    page, union = read(out / "index.html"), Scene(ellipses, outliers=1)
    assert warnings == ""
    assert attributes(page) == {"scene": union.to_json(), "controls": "outliers"}
    assert union.result.status == "bounded" and union.to_svg() in page
