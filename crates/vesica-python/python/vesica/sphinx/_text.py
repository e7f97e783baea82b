"""Writes figures as plain text, manual pages and Texinfo, where a picture is its description."""

from typing import Any

from docutils import nodes

from ._nodes import Visitors, vesica_element, vesica_picture, vesica_step, write_nothing


def _write_picture(writer: Any, node: vesica_picture) -> None:
    paragraph = nodes.paragraph(text=f"[Figure: {node['alt']}]")
    # The writer of manual pages looks at a paragraph's parent.
    paragraph.parent = node.parent
    paragraph.walkabout(writer)
    raise nodes.SkipNode


VISITORS: dict[type, Visitors] = {
    vesica_element: (write_nothing, write_nothing),
    vesica_step: (write_nothing, write_nothing),
    vesica_picture: (_write_picture, None),
}
