"""Writes bootstrap.json. Run from this folder; needs SciPy 1.10 or later."""
import json

import numpy as np
from scipy import stats

speed, distance = np.loadtxt("../../data/cars.csv", delimiter=",", skiprows=1).T


def correlation(x, y, axis=-1):
    x, y = x - x.mean(axis, keepdims=True), y - y.mean(axis, keepdims=True)
    return (x * y).sum(axis) / np.sqrt((x * x).sum(axis) * (y * y).sum(axis))


def bootstrap(method, **settings):
    return stats.bootstrap((speed, distance), correlation, paired=True, method=method, batch=10_000, **settings)


percentile = bootstrap("percentile", n_resamples=999_999, random_state=1)
bca = bootstrap("BCa", n_resamples=0, bootstrap_result=percentile)
jackknife = np.array([correlation(np.delete(speed, i), np.delete(distance, i)) for i in range(len(speed))])
influence = jackknife.mean() - jackknife
entry = {
    "method": "scipy.stats.bootstrap, 999999 resamples of rows, 95%",
    "standard_error": percentile.standard_error,
    "percentile": list(percentile.confidence_interval),
    "bca": list(bca.confidence_interval),
    "acceleration": (influence**3).sum() / (6 * (influence**2).sum() ** 1.5),
}
with open("bootstrap.json", "w") as file:
    print(json.dumps({"cars_correlation": entry}, indent=2), file=file)
