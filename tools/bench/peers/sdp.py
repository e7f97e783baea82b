"""Solves the paper's two semidefinite programs with Clarabel, through CVXPY.

Each line in is JSON, {"method", "ellipses"}. Each line out is JSON, {"times", "area"}: the
milliseconds that Clarabel itself reports for each of a few solves, and the bound's area or null.
"""

import json
import sys
import time

import cvxpy as cp
import numpy as np

# Back to back, so that the median finds the processor's caches warm.
SOLVES = 7


def quadratic(ellipse):
    """The A, b and c of x'Ax + 2b'x + c <= 0, with b a column."""
    angle = np.radians(ellipse["angle"])
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    a = turn @ np.diag([ellipse["rx"] ** -2, ellipse["ry"] ** -2]) @ turn.T
    center = np.array([[ellipse["cx"]], [ellipse["cy"]]])
    return a, -a @ center, center.T @ a @ center - 1


def s_procedure(forms):
    """The problem, and the bound's area as a function of its optimum."""
    a0 = cp.Variable((2, 2), symmetric=True)
    b0 = cp.Variable((2, 1))
    tau = cp.Variable(len(forms), nonneg=True)
    zero = np.zeros((2, 2))
    outer = cp.bmat([[a0, b0, zero], [b0.T, -np.ones((1, 1)), b0.T], [zero, b0, -a0]])
    inputs = [np.pad(np.block([[a, b], [b.T, c]]), (0, 2)) for a, b, c in forms]
    lmi = outer - sum(tau[i] * matrix for i, matrix in enumerate(inputs)) << 0
    return cp.Problem(cp.Maximize(cp.log_det(a0)), [lmi]), lambda best: np.pi * np.exp(-best / 2)


def expanded(forms):
    """The same for the largest inscribed ellipse, whose double is the bound."""
    p0 = cp.Variable((2, 2), symmetric=True)
    center = cp.Variable((2, 1))
    tau = cp.Variable(len(forms), nonneg=True)
    zero = np.zeros((2, 1))
    lmis = []
    for i, (a, b, c) in enumerate(forms):
        inverse = np.linalg.inv(a)
        offset = center + inverse @ b
        rows = [
            [b.T @ inverse @ b - c - tau[i], zero.T, offset.T],
            [zero, tau[i] * np.eye(2), p0],
            [offset, p0, inverse],
        ]
        lmis.append(cp.bmat(rows) >> 0)
    return cp.Problem(cp.Maximize(cp.log_det(p0)), lmis), lambda best: 4 * np.pi * np.exp(best)


def solve(method, ellipses):
    pose = {"s-procedure": s_procedure, "expanded": expanded}[method]
    problem, area = pose([quadratic(ellipse) for ellipse in ellipses])
    data, chain, inverse = problem.get_problem_data(cp.CLARABEL, solver_opts={})
    times = []
    for _ in range(SOLVES):
        start = time.process_time()
        solution = chain.solve_via_data(problem, data)
        # As in timing.js, waiting for other programs does not count.
        busy = np.inf if sys.platform == "win32" else time.process_time() - start
        times.append(min(solution.solve_time, busy) * 1e3)
    try:
        problem.unpack_results(solution, chain, inverse)
    except cp.SolverError:
        return {"times": times, "area": None}
    best = problem.solution.opt_val
    return {"times": times, "area": area(best) if np.isfinite(best) else None}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(solve(**json.loads(line))), flush=True)
