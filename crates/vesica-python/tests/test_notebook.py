"""A notebook of ten widgets, executed and converted. `npm run test:wheel` opens the pages."""

import base64
import re
import sys

import nbformat
import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter
from programs import run
from scenes import LENS

import vesica
from vesica._element import SCRIPT

SCENES = [vesica.Scene(LENS, m=m) for m in range(10)]


@pytest.fixture(scope="module")
def notebook():
    sources = ["import vesica", *(f"vesica.Figure({LENS}, m={scene.m})" for scene in SCENES)]
    cells = [nbformat.v4.new_markdown_cell("# Title"), *map(nbformat.v4.new_code_cell, sources)]
    return NotebookClient(nbformat.v4.new_notebook(cells=cells), timeout=300).execute()


def assert_shows_each_picture(page):
    images = re.findall(r'<img [^>]*src="data:image/svg\+xml;base64,([^"]*)"', page)
    assert [base64.b64decode(it).decode() for it in images] == [it.to_svg() for it in SCENES]
    assert page.count('<script type="application/vnd.jupyter.widget-view+json">') == len(SCENES)


def test_the_script_is_saved_once(notebook):
    assert len(nbformat.writes(notebook)) < 1.1 * SCRIPT.stat().st_size + 30_000 * len(SCENES)


def test_nbconvert_shows_a_picture_that_needs_no_script(notebook):
    page, _ = HTMLExporter().from_notebook_node(notebook)
    assert_shows_each_picture(page)


def test_myst_nb_shows_a_picture_that_needs_no_script(notebook, tmp_path):
    nbformat.write(notebook, tmp_path / "index.ipynb")
    (tmp_path / "conf.py").write_text('extensions = ["myst_nb"]\nnb_execution_mode = "off"')
    run(sys.executable, "-m", "sphinx", "-q", ".", "_build", cwd=tmp_path)
    assert_shows_each_picture((tmp_path / "_build/index.html").read_text("utf-8"))


def test_a_figure_gets_a_new_script_after_the_shared_one_is_closed():
    closed = vesica.Figure(LENS)._script
    assert vesica.Figure(LENS)._script is closed
    closed.close()
    assert vesica.Figure(LENS)._script.comm is not None
