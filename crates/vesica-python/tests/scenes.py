"""Scenes that several tests use."""

from pathlib import Path

import numpy as np

REPOSITORY = Path(__file__).resolve().parents[3]

LENS = [[-0.5, 0, 1, 1, 0], [0.5, 0, 1, 1, 0]]
LENS_AREA = 2 * np.pi / 3 - np.sqrt(3) / 2
# Its least ellipse has the semi-axes 1/2 and √3/2.
LENS_BOUND_AREA = np.pi * np.sqrt(3) / 4
APART = [[-2, 0, 1, 1, 0], [2, 0, 1, 1, 0]]
TOUCHING = [[-1, 0, 1, 1, 0], [1, 0, 1, 1, 0]]

METHODS = ["optimal", "tangent-polygon", "s-procedure", "expanded", "ywcc16"]

HOSTILE = r"""</vesica-figure><script>alert(1)</script> "a" & \input{x} $_^%#~} *b* `c`"""


def random_scene(seed, count):
    """Ellipses that often, but not always, share a region."""
    return np.random.default_rng(seed).uniform(
        [-1, -1, 1, 0.5, -180], [1, 1, 3, 2, 180], (count, 5)
    )
