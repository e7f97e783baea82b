"""The Sphinx extension: `extensions = ["vesica.sphinx"]` adds the directive `vesica`."""

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from .. import __version__
from . import _writers
from ._directive import VesicaDirective

__all__ = ["setup"]


def setup(app: Sphinx) -> ExtensionMetadata:
    app.require_sphinx("7.3")
    app.add_directive("vesica", VesicaDirective)
    _writers.register(app)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
