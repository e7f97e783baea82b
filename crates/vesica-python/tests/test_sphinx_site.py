"""Demonstrations, tables of words, and the example's lecture notes."""

import json
import re
import shutil
import sys

import pytest
from programs import run
from scenes import REPOSITORY
from sites import CONFIGURATION, needs_pdflatex, pdf_text, read, tags
from sphinx.errors import ConfigError

GERMAN = read(REPOSITORY / "docs/words.de.json")
DEMO = ".. vesica-demo:: tracking\n   :state: step=400\n   :controls: compact\n\n   A robot."


def test_only_a_page_with_a_demonstration_loads_its_script(build):
    out, warnings = build({"index.rst": DEMO, "figure.rst": ":orphan:\n\n.. vesica::"})
    page = read(out / "index.html")
    assert warnings == ""
    assert tags(page, "vesica-demo") == [
        {"name": "tracking", "state": "step=400", "controls": "compact", "lang": "en"}
    ]
    assert re.search("<svg.*</vesica-demo>.*Fig. 1.*A robot", page, re.S)
    assert "_static/vesica-demos.js" in page and "_static/vesica.js" not in page
    assert "vesica-demo" in read(out / "_static/vesica-demos.js")
    assert "vesica-demos.js" not in read(out / "figure.html")


def test_a_site_with_no_demonstration_does_not_hold_the_script(build):
    out, _ = build({"index.rst": ".. vesica::"})
    assert not (out / "_static/vesica-demos.js").exists()


def test_a_demonstrations_picture_is_that_of_its_step_however_far(build):
    source = "".join(f".. vesica-demo:: tracking\n   :state: step={n}\n\n" for n in (1500, 1501))
    out, _ = build({"index.rst": source})
    first, second = re.findall("<svg.*?</vesica-demo>", read(out / "index.html"), re.S)
    assert first != second


@needs_pdflatex
def test_pdflatex_prints_each_demonstration(build):
    names = ["network", "tracking", "fusion", "ellipsoid-method"]
    markdown = "# Title\n" + "".join(f"\n```{{vesica-demo}} {it}\nThe {it}.\n```\n" for it in names)
    out, warnings = build({"index.md": markdown}, "latex")
    text = pdf_text(out)
    assert warnings == ""
    assert text.count("Fig. ") == 4 and "Kalman" in text and "[U+" not in text


def test_a_bad_demonstration_is_a_warning(build):
    cases = {
        "": "the demonstration must be",
        "radar": "'network', 'tracking'",
        "network\n   :state: sensors=1": "sensors",
        "network\n   :controls: none": "controls must be",
    }
    _, warnings = build({"index.rst": "".join(f".. vesica-demo:: {it}\n\n" for it in cases)})
    for line, message in zip(warnings.splitlines(), cases.values(), strict=True):
        assert "WARNING: vesica: " in line and message in line


WORDED = {
    "conf.py": f'{CONFIGURATION}\nvesica_words = "de.json"',
    "de.json": GERMAN,
    "index.rst": """
.. vesica::
   :cuts: wall 0 -0.5 0

.. vesica::
   :words: {"method.tangent-polygon": "<Vieleck>"}

.. vesica::
   :words: {"lang": "en"}
""",
}


def test_the_projects_words_reach_the_page_and_its_static_pictures(build):
    out, warnings = build(WORDED)
    page = read(out / "index.html")
    [table] = [it["content"] for it in tags(page, "meta") if it.get("name") == "vesica-words"]
    assert (warnings, json.loads(table)) == ("", json.loads(GERMAN))
    german, changed, english = [it["label"] for it in tags(page, "div") if it.get("role") == "img"]
    assert re.match(r"Tangentenpolygon: \d,\d+\s% größer", german) and ">Wand 1<" in page
    assert re.match(r"<Vieleck>: \d,\d+\s% größer", changed) and "<Vieleck>" not in page
    assert re.match(r"Tangent polygon: \d\.\d+% larger", english)
    assert json.loads(tags(page, "vesica-figure")[2]["words"]) == {"lang": "en"}


def test_a_changed_table_rebuilds_the_pages(build, tmp_path):
    build(WORDED)
    (tmp_path / "de.json").write_text(GERMAN.replace("Wand", "Mauer"), encoding="utf-8")
    out, _ = build(WORDED)
    assert ">Mauer 1<" in read(out / "index.html")


@pytest.mark.parametrize(
    ("value", "message"), [('{"rsult": ""}', 'no key "rsult"'), ('"none.json"', "none.json")]
)
def test_a_bad_table_stops_the_build(build, value, message):
    with pytest.raises(ConfigError, match=f"vesica_words: .*{message}"):
        build({"conf.py": f"{CONFIGURATION}\nvesica_words = {value}", "index.rst": ""})


def test_the_manuals_examples_build(build):
    examples = re.findall(r"^```rst\n(.*?)^```", read(REPOSITORY / "docs/python.md"), re.M | re.S)
    out, warnings = build({"index.rst": "\n".join(examples)})
    found = re.findall("<(vesica-[a-z]+)", read(out / "index.html"))
    assert (warnings, set(found)) == ("", {"vesica-figure", "vesica-step", "vesica-demo"})


def build_notes(folder, builder):
    """Builds the example with warnings as errors."""
    example = REPOSITORY / "crates/vesica-python/examples/notes"
    shutil.copytree(example, folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("_build"))
    run(sys.executable, "-m", "sphinx", "-W", "-b", builder, ".", "_build", cwd=folder)
    return folder / "_build"


def test_the_lecture_notes_build_as_html_that_needs_no_other_host(tmp_path):
    page = read(build_notes(tmp_path, "html") / "index.html")
    assert (len(tags(page, "vesica-figure")), len(tags(page, "vesica-step"))) == (5, 3)
    assert not [it for it in tags(page, "(?:script|link)") if "//" in str(it)]


@needs_pdflatex
def test_the_lecture_notes_build_as_a_pdf(tmp_path):
    out = build_notes(tmp_path, "latex")
    text = pdf_text(out, "notes")
    assert re.findall(r"Fig\.\s(\d):", text) == list("12345")
    assert "[U+" not in text and "??" not in text
