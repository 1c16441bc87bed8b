"""Writes exact values of the lane functions, for the tests. It needs mpmath.

    python3 tools/numerics/reference.py > tests/reference/functions.json

A row holds the arguments, the nearest double to the exact value, and the exact value's distance from that double in units
of its last place. An optional argument multiplies the number of rows, for a closer look after a change.
"""
import json
import math
import random
import sys

from mpmath import mp, mpf

mp.dps = 60
random.seed(1)
density = int(sys.argv[1]) if len(sys.argv) > 1 else 1


def even(low, high):
    return lambda: random.uniform(low, high)


def sizes(low, high, signed=False):
    """Spread evenly over the powers of two."""
    return lambda: 2 ** random.uniform(low, high) * (random.choice([-1, 1]) if signed else 1)


def near(centre):
    return lambda: centre + sizes(-52, -1, True)()


def powers(base):
    def draw():
        x = base()
        return x, random.uniform(-744, 709) * random.choice([1, 0.01]) / math.log(x)
    return draw


def quantile(p):
    tail = min(p, 1 - p)
    x = mp.findroot(lambda x: mp.log(mp.ncdf(x) / tail), -mp.sqrt(-2 * mp.log(2 * tail)), solver="newton", tol=1e-50)
    return x if p < 0.5 else -x


positive, signed = sizes(-1074, 1023.99), sizes(-1074, 1023.99, True)
logs = [positive, even(0.5, 2), near(1)]
angles = [even(-7, 7), sizes(-30, 22, True), signed, lambda: random.randrange(1, 2 ** random.randrange(1, 40)) * math.pi / 2]
sines = [even(-1, 1), sizes(-60, 0, True), lambda: 1 - sizes(-53, -1)()]
hyperbolic = [even(-2, 2), even(-710.4, 710.4), sizes(-60, 5, True)]
functions = {
    "Exp": (mp.exp, 20, [even(-745, 709.7), even(-2, 2), sizes(-60, 0, True)]),
    "Log": (mp.log, 20, logs),
    "Log2": (lambda x: mp.log(x, 2), 20, logs),
    "Log10": (mp.log10, 20, logs),
    "Cbrt": (mp.cbrt, 20, logs),
    "Sin": (mp.sin, 20, angles),
    "Cos": (mp.cos, 20, angles),
    "Tan": (mp.tan, 20, angles),
    "Asin": (mp.asin, 20, sines),
    "Acos": (mp.acos, 20, sines),
    "Atan": (mp.atan, 20, [even(-3, 3), sizes(-60, 60, True), signed]),
    "Sinh": (mp.sinh, 20, hyperbolic),
    "Cosh": (mp.cosh, 20, hyperbolic),
    "Tanh": (mp.tanh, 20, hyperbolic),
    "Atan2": (mp.atan2, 20, [lambda: (even(-1, 1)(), even(-1, 1)()), lambda: (signed(), signed())]),
    "Pow": (mp.power, 30, [powers(base) for base in logs]),
    "NormalCdf": (mp.ncdf, 100, [even(-38.5, 9), even(-4, 4), sizes(-60, 0, True)]),
    "NormalQuantile": (quantile, 80, [even(0, 1), sizes(-1074, -1), sizes(-16, -1), lambda: 1 - sizes(-53, -1)(), near(0.5)]),
    "LogGamma": (mp.loggamma, 80, [even(0, 3), even(0, 30), sizes(-1074, 1010), near(1), near(2)]),
}


def row(function, draw):
    arguments = draw()
    arguments = arguments if isinstance(arguments, tuple) else (arguments,)
    exact = function(*map(mpf, arguments))
    nearest = float(exact)
    return json.dumps([*arguments, nearest, round(float((exact - nearest) / math.ulp(nearest)), 2)], separators=(",", ":"))


print("{\n" + ",\n".join(
    f'"{name}": [\n' + ",\n".join(row(function, draw) for draw in draws for _ in range(count * density)) + "\n]"
    for name, (function, count, draws) in functions.items()) + "\n}")
