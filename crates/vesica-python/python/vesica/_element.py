"""What the widget and the Sphinx directives share about the elements."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from . import _native
from ._arguments import choice, items
from ._scene import Scene
from ._words import Words, translation

SCRIPT = Path(__file__).parent / "static/vesica.js"
"""Defines `<vesica-figure>`. The wheel's build puts it here."""
DEMOS_SCRIPT = SCRIPT.with_name("vesica-demos.js")
"""Defines `<vesica-demo>`."""

THEMES = ("auto", "light", "dark")
CONTROLS = (
    *("compact", "none", "full"),
    *("zoom", "fit", "reset"),
    *("method", "m", "outliers", "lesson", "reveal", "edit", "undo", "legend"),
)
"""The presets and then the single controls, as in `www/element/control-names.ts`."""
HIDEABLE = ("result", "inset")

DEFAULT_ELLIPSES = "-0.9 -0.25 2.7 1.3 24; 0.85 0 2.7 1.7 -36; 0.25 0.75 2.4 1.45 8"
"""Those of an element that is given none, as in `www/element/authored-scene.ts`."""

Format = Literal["svg", "tikz", "summary"]


def name_list(name: str, value: object, choices: Sequence[str]) -> str:
    """The text of an attribute that lists some of `choices`, from such text or from a list."""
    listed = value.replace(",", " ").split() if isinstance(value, str) else value
    return " ".join(choice(name, it, choices) for it in items(name, listed, "names"))


def static_picture(
    scene: Scene, kind: Format, *, words: Words, hide: str, **options: object
) -> str:
    """What an element with these `words` and `hide` shows. `options` are Rust's `ExportOptions`."""
    exported = json.dumps({**options, "words": translation(words) if words else None})
    fits_region, has_inset = scene.view == "region", "inset" not in hide.split()
    return _native.scene_picture(scene.to_json(), fits_region, exported, kind, has_inset)
