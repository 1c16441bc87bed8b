"""The three core workloads in SciPy/NumPy and Numba, one thread.

Runs the workloads that its arguments name.
Prints one line per run: workload, peer, nanoseconds per replication, result.
Needs Debian's python3-scipy and python3-numba (run with /usr/bin/python3).
"""
import math
import sys
import time

import numba
import numpy as np
from scipy import special, stats

SIZE = 100
REPLICATIONS = 99_999
GRID = np.linspace(-0.99, 0.99, 200)
POOLED = np.sin(np.arange(SIZE) ** 2 + 1.0) + 0.2 * (np.arange(SIZE) < 50)


def report(workload, peer, replications, run):
    if workload not in sys.argv:
        return
    best = math.inf
    for _ in range(4):
        start = time.perf_counter()
        result = run()
        best = min(best, time.perf_counter() - start)
    print(f"{workload}\t{peer}\t{best * 1e9 / replications:.1f}\t{result:.4f}")


def lilliefors(y, axis=-1):
    z = np.sort(y, axis=axis)
    f = special.ndtr((z - z.mean(axis, keepdims=True)) / z.std(axis, ddof=1, keepdims=True))
    steps = np.arange(SIZE) / SIZE
    return np.maximum(steps + 1 / SIZE - f, f - steps).max(axis)


def normality_scipy():
    draw = np.random.default_rng(1).standard_normal
    test = stats.monte_carlo_test(
        POOLED, draw, lilliefors, vectorized=True, n_resamples=REPLICATIONS, batch=2000)
    return np.mean(test.null_distribution >= 0.089)


@numba.njit(fastmath=True)
def normality_numba():
    hits = 0
    for _ in range(REPLICATIONS):
        y = np.random.standard_normal(SIZE)
        y.sort()
        mean = y.mean()
        scale = 1 / (y.std() * math.sqrt(2 * SIZE / (SIZE - 1)))
        distance = 0.0
        for i in range(SIZE):
            f = 0.5 * math.erfc((mean - y[i]) * scale)
            distance = max(distance, (i + 1) / SIZE - f, f - i / SIZE)
        hits += distance >= 0.089
    return hits / REPLICATIONS


def welch(a, b, axis=-1):
    spread = a.var(axis, ddof=1) / a.shape[axis] + b.var(axis, ddof=1) / b.shape[axis]
    return (a.mean(axis) - b.mean(axis)) / np.sqrt(spread)


def permutation_scipy():
    return stats.permutation_test(
        (POOLED[:50], POOLED[50:]), welch, vectorized=True, n_resamples=REPLICATIONS,
        batch=2000, alternative="greater", random_state=np.random.default_rng(1)).pvalue


@numba.njit(fastmath=True)
def welch_halves(z):
    a, b = z[:50], z[50:]
    return (a.mean() - b.mean()) / math.sqrt((a.var() + b.var()) / 49)


@numba.njit(fastmath=True)
def permutation_numba(pooled):
    z = pooled.copy()
    observed = welch_halves(z)
    hits = 0
    for _ in range(REPLICATIONS):
        for i in range(50):
            j = i + int(np.random.random() * (SIZE - i))
            z[i], z[j] = z[j], z[i]
        hits += welch_halves(z) >= observed
    return (hits + 1) / (REPLICATIONS + 1)


def unit_root_numpy(shocks):
    largest = 0.0
    for phi in GRID:
        change = shocks.copy()
        for t in range(1, SIZE):
            change[t] += phi * change[t - 1]
        x, z, w = change.cumsum(0)[1:-1], change[1:-1], change[2:]
        pairs = ((x, x), (x, z), (z, z), (x, w), (z, w), (w, w))
        xx, xz, zz, xw, zw, ww = (np.einsum("ij,ij->j", a, b) for a, b in pairs)
        det = xx * zz - xz * xz
        rho, lag = (zz * xw - xz * zw) / det, (xx * zw - xz * xw) / det
        tau = rho / np.sqrt((ww - rho * xw - lag * zw) / (SIZE - 4) * zz / det)
        largest = max(largest, np.mean(tau <= -1.95))
    return largest


@numba.njit(fastmath=True)
def unit_root_numba(shocks, grid):
    y = np.empty(SIZE)
    largest = 0.0
    for phi in grid:
        hits = 0
        for row in shocks:
            change = level = 0.0
            for t in range(SIZE):
                change = phi * change + row[t]
                level += change
                y[t] = level
            xx = xz = zz = xw = zw = ww = 0.0
            for t in range(SIZE - 2):
                x, z, w = y[t + 1], y[t + 1] - y[t], y[t + 2] - y[t + 1]
                xx += x * x
                xz += x * z
                zz += z * z
                xw += x * w
                zw += z * w
                ww += w * w
            det = xx * zz - xz * xz
            rho, lag = (zz * xw - xz * zw) / det, (xx * zw - xz * xw) / det
            hits += rho / math.sqrt((ww - rho * xw - lag * zw) / (SIZE - 4) * zz / det) <= -1.95
        largest = max(largest, hits / len(shocks))
    return largest


if __name__ == "__main__":
    rows = np.random.default_rng(1).standard_normal((999, SIZE))
    columns = np.ascontiguousarray(rows.T)
    report("normality", "scipy", REPLICATIONS, normality_scipy)
    report("normality", "numba", REPLICATIONS, normality_numba)
    report("permutation", "scipy", REPLICATIONS, permutation_scipy)
    report("permutation", "numba", REPLICATIONS, lambda: permutation_numba(POOLED))
    report("unit-root", "numpy", 999 * len(GRID), lambda: unit_root_numpy(columns))
    report("unit-root", "numba", 999 * len(GRID), lambda: unit_root_numba(rows, GRID))
