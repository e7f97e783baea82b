"""Times the relaxed intersection from Vesica, and Codac's paving of it with boxes.

In comes JSON with the "outliers" and the "scenes", each a list of ellipses. Out goes JSON with, for
each scene, both lists of milliseconds, our area, and those of the inner and the outer boxes.
"""

import json
import math
import sys
from functools import partial

import codac
import numpy as np
from timing import milliseconds

import vesica

ROUNDS = 3
OUR_CALLS = 21
"""Calls of Vesica in each round. They are so short that one alone would time a cold cache."""
ACCURACY = 0.01
"""The mean of the inner and the outer area must be certain to within this share."""
SHRINK = 0.8


def with_vesica(rows, outliers):
    """Both the set and its smallest ellipse, although a paving gives only the set."""
    vesica.bound(rows, outliers=outliers)
    return vesica.intersect(rows, outliers=outliers).area


def separator(ellipse):
    x = codac.VectorVar(2)
    cos, sin = math.cos(math.radians(ellipse.angle)), math.sin(math.radians(ellipse.angle))
    dx, dy = x[0] - ellipse.cx, x[1] - ellipse.cy
    u, v = (cos * dx + sin * dy) / ellipse.rx, (cos * dy - sin * dx) / ellipse.ry
    gauge = codac.AnalyticFunction([x], codac.sqr(u) + codac.sqr(v))
    return codac.SepInverse(gauge, codac.Interval(0, 1))


def areas(paving):
    kinds = (codac.PavingInOut.inner, codac.PavingInOut.outer)
    return [sum(box.volume() for box in paving.boxes(kind)) for kind in kinds]


def measure(scene, outliers):
    ellipses = [vesica.Ellipse(**ellipse) for ellipse in scene]
    ours = partial(with_vesica, np.array([it.numbers for it in ellipses]), outliers)
    reach = max(math.hypot(it.cx, it.cy) + max(it.rx, it.ry) for it in ellipses)
    relaxed = codac.SepQInter(outliers, *map(separator, ellipses))
    pave = partial(codac.pave, codac.IntervalVector([[-reach, reach]] * 2), relaxed)

    side = reach / 4
    inner, outer = areas(pave(side))
    while outer - inner > ACCURACY * (outer + inner):
        side *= SHRINK
        inner, outer = areas(pave(side))

    result = {"area": ours(), "inner": inner, "outer": outer, "ours": [], "theirs": []}
    for _ in range(ROUNDS):
        result["ours"] += [milliseconds(ours) for _ in range(OUR_CALLS)]
        result["theirs"].append(milliseconds(partial(pave, side)))
    return result


def main():
    task = json.load(sys.stdin)
    json.dump([measure(scene, task["outliers"]) for scene in task["scenes"]], sys.stdout)


if __name__ == "__main__":
    main()
