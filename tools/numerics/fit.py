"""Fits the coefficients of the lane functions. It needs mpmath.

    python3 tools/numerics/fit.py > src/Runtime/Numerics/Functions/Coefficients.cs

Each fit minimizes the squared relative error at Chebyshev nodes, which is close to minimax. A ratio of polynomials is
made linear by weighting with the previous denominator (Sanathanan and Koerner, 1963).
"""
import textwrap

from mpmath import *

mp.dps = 90


def fit(name, meaning, f, low, high, top, bottom=0, pole=None, at_zero=None):
    """Degrees top over bottom. With a pole, the nodes are spread in the logarithm of the distance from it."""
    forward, back = (lambda x: x, lambda x: x) if pole is None else (lambda x: log(x - pole), lambda t: exp(t) + pole)
    a, b, count = forward(mpf(low)), forward(mpf(high)), 3 * (top + bottom + 1)
    xs = [back((a + b) / 2 + (b - a) / 2 * cos(pi * (i + 0.3) / count)) for i in range(count)]
    ys = [f(x) for x in xs]
    q = [mpf(1)]
    for _ in range(4 if bottom else 1):
        weights = [1 / polyval(q[::-1], x) for x in xs]
        columns = [[w * x**j / y for x, y, w in zip(xs, ys, weights)] for j in range(top + 1)]
        columns += [[-w * x**j for x, w in zip(xs, weights)] for j in range(1, bottom + 1)]
        solution = list(lu_solve(matrix([[fdot(c, d) for d in columns] for c in columns]), [fdot(c, weights) for c in columns]))
        p, q = solution[:top + 1], [mpf(1)] + solution[top + 1:]
    error = max(abs(polyval(p[::-1], x) / polyval(q[::-1], x) / y - 1) for x, y in zip(xs, ys))
    if at_zero is not None:
        p[0] = at_zero
    print(f"\n    // {meaning}. Relative error before rounding: {nstr(error, 2)}.")
    show(name, [repr(float(c)) for c in p])
    if bottom:
        print()
        show(name + "Denominator", [repr(float(c)) for c in q])


def show(name, items, kind="double"):
    print(f"    public static ReadOnlySpan<{kind}> {name} =>\n    [")
    print(textwrap.fill(", ".join(items) + ",", 130, initial_indent=8 * " ", subsequent_indent=8 * " ", break_on_hyphens=False))
    print("    ];")


def pieces(name, value, *bits):
    """A constant as a sum of doubles with the given numbers of significant bits."""
    parts = []
    for count in bits:
        with workprec(count):
            parts.append(+value)
        value -= parts[-1]
    suffixes = ["High", "Low"] if len(bits) == 2 else ["First", "Second", "Third", "Fourth"]
    print("    public const double " + ", ".join(f"{name}{s} = {float(v)!r}" for s, v in zip(suffixes, parts)) + ";")


def lower_quantile(log_p):
    return findroot(lambda x: log(ncdf(x)) - log_p, -sqrt(-2 * log_p) + 0.5, tol=1e-70)


def of_square(f):
    return lambda z: f(sqrt(z))


print("""namespace Exacta;

/// <summary>The constants of the lane functions, as written by tools/numerics/fit.py. Polynomials start at the lowest power.</summary>
internal static class Coefficients
{
    // Each is a sum of pieces. A leading piece is short where its products with whole numbers must be exact.""")
pieces("Ln2", log(2), 40, 53)
pieces("Log2E", 1 / log(2), 53, 53)
pieces("Log10E", 1 / log(10), 53, 53)
pieces("QuarterPi", pi / 4, 53, 53)
pieces("HalfPi", pi / 2, 33, 33, 33, 53)
print("\n    // The binary digits of 2 / pi, with the point after the first word.")
with workprec(1400):
    show("TwoOverPi", [f"0x{int(2 / pi * 2 ** (64 * i)) % 2**64:016X}" for i in range(20)], "ulong")

fit("Exp", "(exp(r) - 1 - r) / r^2", lambda r: (exp(r) - 1 - r) / r**2, -0.3467, 0.3467, 11)
fit("Log", "(2 atanh(s) - 2s) / s^3, in s^2", of_square(lambda s: (2 * atanh(s) - 2 * s) / s**3), 0, 0.1716**2, 7)
fit("LogExtended", "(2 atanh(s) - 2s - 2s^3 / 3) / s^5, in s^2",
    of_square(lambda s: (2 * atanh(s) - 2 * s - 2 * s**3 / 3) / s**5), 0, 0.1716**2, 7)
fit("Sin", "(sin(r) - r) / r^3, in r^2", of_square(lambda r: (sin(r) - r) / r**3), 0, 0.7855**2, 7)
fit("Cos", "(cos(r) - 1 + r^2 / 2) / r^4, in r^2", of_square(lambda r: (cos(r) - 1 + r**2 / 2) / r**4), 0, 0.7855**2, 7)
fit("Atan", "(atan(t) - t) / t^3, in t^2", of_square(lambda t: (atan(t) - t) / t**3), 0, 0.25, 11)
fit("Sinh", "(sinh(x) - x) / x^3, in x^2", of_square(lambda x: (sinh(x) - x) / x**3), 0, 1, 7)
fit("Tanh", "(tanh(x) - x) / x^3, in x^2", of_square(lambda x: (tanh(x) - x) / x**3), 0, 0.625**2, 11)
fit("TailRoot", "The fourth root of twice the normal tail beyond x", lambda x: root(2 * ncdf(-x), 4), 0, 4, 7, 11, at_zero=1)
fit("Mills", "The normal tail beyond x, times exp(x^2 / 2)", lambda x: ncdf(-x) * exp(x * x / 2), 3.9, 39, 7, 7, pole=0)
fit("Quantile", "The normal quantile over p - 1/2, in sqrt(p (1 - p))",
    lambda s: sqrt(8) * erfinv(sqrt(1 - 4 * s * s)) / sqrt(1 - 4 * s * s), 0.0156, 0.5, 11, 11, pole=0)
fit("QuantileTail", "Minus the normal quantile, in sqrt(-log(p)) - 2.75", lambda r: -lower_quantile(-(r + 2.75) ** 2), 0.1, 24.6, 11, 11, pole=-2.75)
fit("LogGamma", "log(gamma(x)) / ((x - 1) (x - 2))", lambda x: loggamma(x) / ((x - 1) * (x - 2)), 0.5, 12, 11, 11, pole=0)
print("\n    // Stirling's series times x, in 1 / x^2.")
show("Stirling", [repr(float(bernoulli(2 * k) / (2 * k * (2 * k - 1)))) for k in range(1, 9)])
print("\n    // The Gauss-Legendre rule of 24 points on (0, 1).")
roots = [findroot(lambda x: legendre(24, x), cos(pi * (i + 0.75) / 24.5), solver="newton") for i in range(24)]
show("GaussNodes", [repr(float((1 - x) / 2)) for x in roots])
print()
show("GaussWeights", [repr(float((1 - x * x) / (25 * legendre(25, x)) ** 2)) for x in roots])
print("}")
