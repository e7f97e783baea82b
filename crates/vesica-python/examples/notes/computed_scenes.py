"""The two scenes whose guides are computed. In HTML, `_static/notes.js` keeps those up to date."""

from dataclasses import replace
from pathlib import Path

import numpy as np

import vesica

ACCENT = "#d9483b"


def john(factor: float = 1.25) -> vesica.Scene:
    """Three ellipses, the largest ellipse in all of them, and a scaled copy of that."""
    scene = vesica.Scene(
        "-0.6 3.3 7 4.4 10 $C_1$; -4.6 -2.4 8 5.4 5 $C_2$; 5.6 -1.2 8 5.6 15 $C_3$"
    )
    inner = vesica.bound(scene, "expanded").inscribed
    scaled = replace(inner, rx=factor * inner.rx, ry=factor * inner.ry, tex="tJ", color=ACCENT)
    return scene.replace(method="expanded", guides=[replace(inner, tex="J"), scaled])


def minkowski_sum() -> vesica.Scene:
    """Two ellipses, the outline of their sum, and the least ellipse around that."""
    scene = vesica.Scene("-1.5 -2 1.3 0.25 -10 $A$; 2 1.6 1 0.2 115 $B$")
    directions = np.radians(np.arange(360))
    outline = sum(farthest(ellipse, directions) for ellipse in scene.ellipses)
    path = vesica.Polyline(np.round([outline.real, outline.imag], 4).T, closed=True, tex="A + B")
    return scene.replace(guides=[path, replace(vesica.sum(*scene.ellipses), tex="L", color=ACCENT)])


def farthest(ellipse: vesica.Ellipse, directions: np.ndarray) -> np.ndarray:
    """The ellipse's farthest point in each direction, as a complex number."""
    angle, rx, ry = np.radians(ellipse.angle), ellipse.rx, ellipse.ry
    t = np.arctan2(ry * np.sin(directions - angle), rx * np.cos(directions - angle))
    offset = np.exp(1j * angle) * (rx * np.cos(t) + 1j * ry * np.sin(t))
    return complex(ellipse.cx, ellipse.cy) + offset


def write_scenes(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for name, scene in {"john": john(), "sum": minkowski_sum()}.items():
        (folder / f"{name}.json").write_text(scene.to_json(), encoding="utf-8")
