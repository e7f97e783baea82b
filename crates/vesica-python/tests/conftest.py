"""Fixtures that several files of tests share."""

import io

import pytest
from sites import CONFIGURATION
from sphinx.application import Sphinx
from sphinx.util.console import strip_colors
from sphinx.util.docutils import docutils_namespace, patch_docutils


@pytest.fixture
def build(tmp_path):
    """Builds these files, and returns the folder of the output and the warnings."""

    def run_sphinx(files, builder="html"):
        for name, content in {"conf.py": CONFIGURATION, **files}.items():
            if not (path := tmp_path / name).exists():
                path.parent.mkdir(exist_ok=True)
                path.write_text(content, encoding="utf-8")
        out, warnings = tmp_path / "_build", io.StringIO()
        with patch_docutils(tmp_path), docutils_namespace():
            Sphinx(
                tmp_path, tmp_path, out, out / ".doctrees", builder, None, None, warnings
            ).build()
        return out, strip_colors(warnings.getvalue())

    return run_sphinx
