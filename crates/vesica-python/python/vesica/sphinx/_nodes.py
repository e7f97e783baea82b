"""The nodes that the directives put in a document, and that each output format writes.

A figure holds a `vesica_element` and then its caption. The element holds either one
`vesica_picture`, or several `vesica_step`s, each with its picture and then its words.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from docutils import nodes
from sphinx.util import logging

logger = logging.getLogger(__name__)

Visit: TypeAlias = Callable[[Any, Any], None]
Visitors: TypeAlias = tuple[Visit, Visit | None]
"""What a writer calls on entering a node, and on leaving it."""


class vesica_element(nodes.General, nodes.Element):
    """A custom element of HTML: its `tag`, and its attributes in `html`."""


class vesica_step(nodes.General, nodes.Element):
    """One of the author's steps: the attributes of its `<vesica-step>` in `html`."""


class vesica_picture(nodes.General, nodes.Element):
    """A static picture: its `svg`, its `tikz` and its `alt`."""


class figure_with_steps(nodes.figure):
    """A figure that may be longer than a printed page, and so must not float."""


class plain_text(nodes.inline):
    """The words of a caption, which every format must show as they were typed."""


def write_nothing(_writer: Any, _node: nodes.Node) -> None:
    """For a node that a format shows only through its children."""


def warn(message: str, subtype: str, location: nodes.Node | str) -> None:
    """`suppress_warnings` knows the warning as `vesica.` and its subtype."""
    logger.warning("vesica: %s", message, location=location, type="vesica", subtype=subtype)
