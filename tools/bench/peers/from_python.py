"""Times a bound as a Python program calls it: from Vesica, CVXPY and ellipsoidal-toolbox.

In comes a JSON list of scenes, each a list of ellipses. Out goes JSON with, for each of the three,
{"times", "areas"}: a list of milliseconds and an area for each scene.
"""

import json
import sys
from functools import partial, reduce

import cvxpy as cp
import numpy as np
from ellipsoidal_toolbox import Ellipsoid
from ellipsoidal_toolbox.calculus.intersection import intersection_ea
from sdp import quadratic, s_procedure
from timing import milliseconds

import vesica

ROUNDS = 7


def with_vesica(rows):
    return vesica.bound(rows).area


def with_cvxpy(forms):
    problem, area = s_procedure(forms)
    return area(problem.solve(solver=cp.CLARABEL))


def with_toolbox(ellipsoids):
    """The toolbox bounds two at a time."""
    return reduce(intersection_ea, ellipsoids).volume()


def calls(scene):
    """Each call has the scene in its own library's form already, so that no conversion is timed."""
    rows = np.array([vesica.Ellipse(**ellipse).numbers for ellipse in scene])
    forms = [quadratic(ellipse) for ellipse in scene]
    shapes = [np.linalg.inv(a) for a, _, _ in forms]
    ellipsoids = [Ellipsoid(row[:2], (q + q.T) / 2) for row, q in zip(rows, shapes, strict=True)]
    return {
        "vesica": partial(with_vesica, rows),
        "cvxpy": partial(with_cvxpy, forms),
        "toolbox": partial(with_toolbox, ellipsoids),
    }


def main():
    scenes = [calls(scene) for scene in json.load(sys.stdin)]
    results = {
        name: {"areas": [scene[name]() for scene in scenes], "times": [[] for _ in scenes]}
        for name in scenes[0]
    }
    for _ in range(ROUNDS):
        for name, result in results.items():
            for scene, times in zip(scenes, result["times"], strict=True):
                times.append(milliseconds(scene[name]))
    json.dump(results, sys.stdout)


if __name__ == "__main__":
    main()
