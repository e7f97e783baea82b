"""Times `locate` on a simulated log, and SciPy's least squares on the same epochs, one by one.

In comes JSON with the number of "epochs". Out goes JSON: for both, the milliseconds of each round,
and how near it came to the truth.
"""

import json
import sys
import time

import numpy as np
from scipy.optimize import least_squares

import vesica

ROUNDS = 7
MARGIN = 0.2
ANCHORS = np.array([[0, 0], [20, 0], [20, 12], [0, 12], [10, -2], [10, 14]], float)


def simulate(epochs):
    angles = np.arange(epochs) / 20
    truths = [10, 6] + 4 * np.column_stack([np.cos(angles), np.sin(angles)])
    distances = np.linalg.norm(truths[:, None] - ANCHORS, axis=2)
    return truths, distances + np.random.default_rng(1).uniform(-MARGIN, 1, distances.shape)


def residuals(point, ranges):
    return np.linalg.norm(point - ANCHORS, axis=1) - ranges


def with_scipy(log):
    """With SciPy's defaults. Each epoch starts from the last one's fix."""
    fixes = [ANCHORS.mean(axis=0)]
    for ranges in log:
        fixes.append(least_squares(residuals, fixes[-1], args=(ranges,)).x)
    return fixes[1:]


def main():
    truths, log = simulate(json.load(sys.stdin)["epochs"])
    epochs = vesica.parse_ranges(log, anchors=ANCHORS).epochs
    calls = {
        "vesica": lambda: vesica.locate(epochs, margin=MARGIN),
        "scipy": lambda: with_scipy(log),
    }
    times = {name: [] for name in calls}
    for _ in range(ROUNDS):
        for name, call in calls.items():
            start = time.process_time()
            call()
            times[name].append((time.process_time() - start) * 1e3)
    fixes = zip(calls["vesica"](), truths, strict=True)
    held = sum(fix.ellipse.contains(truth) for fix, truth in fixes)
    error = np.median(np.linalg.norm(with_scipy(log) - truths, axis=1))
    json.dump({"times": times, "held": held, "error": error}, sys.stdout)


if __name__ == "__main__":
    main()
