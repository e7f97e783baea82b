"""What the widget and the Sphinx directive share about `<vesica-figure>`."""

from pathlib import Path

SCRIPT = Path(__file__).parent / "static/vesica.js"
"""Defines the element. The wheel's build puts it here."""

THEMES = ("auto", "light", "dark")
CONTROLS = ("compact", "none", "full")

DEFAULT_ELLIPSES = "-0.9 -0.25 2.7 1.3 24; 0.85 0 2.7 1.7 -36; 0.25 0.75 2.4 1.45 8"
"""Those of an element that is given none, as in `www/element/authored-scene.ts`."""
