using MathNet.Numerics.LinearAlgebra;

namespace Exacta.Tests;

public class QuantileSolverTests
{
    private static readonly double[] RepeatedX = [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4], RepeatedY = [2, 2, 2, 2, 2, 3, 2, 3, 3, 3, 3, 3];

    [Fact]
    public void A_flat_optimum_has_the_least_loss_and_is_not_unique()
    {
        QuantileSolver solver = Solver([Ones(4), [0, 0, 1, 1]], [1, 3, 2, 6]);
        Assert.Equal(QuantileStatus.Optimal, solver.Solve(0.5));
        Assert.Equal(3, solver.Loss, 1e-13);
        Assert.False(solver.IsUnique());
    }

    [Theory]
    [InlineData(0.5, 4.0 / 3, 5.0 / 3, 1.0 / 3)]
    [InlineData(0.25, 1.25, 1, 0.5)]
    public void Repeated_responses_fit(double tau, double loss, double intercept, double slope)
    {
        QuantileSolver solver = Solver([Ones(12), RepeatedX], RepeatedY);
        solver.Solve(tau);
        Assert.Equal(loss, solver.Loss, 1e-13);
        Assert.Equal([intercept, slope], Coefficients(solver, 2), (a, b) => Math.Abs(a - b) < 1e-13);
        Assert.True(solver.HasTiedResiduals());
    }

    [Fact]
    public void Every_resample_of_tied_rows_finishes_at_an_optimum()
    {
        double[][] columns = [Ones(12), RepeatedX];
        QuantileSolver solver = Solver(columns, RepeatedY);
        solver.Solve(0.5);
        int[] start = solver.Basis.ToArray();
        Random random = new(1);
        for (int draw = 0; draw < 10_000; draw++)
        {
            double[] counts = Resample(random, 12);
            bool oneLevel = RepeatedX.Where((_, i) => counts[i] > 0).Distinct().Count() == 1;
            Assert.Equal(oneLevel ? QuantileStatus.RankDeficient : QuantileStatus.Optimal, solver.Solve(0.5, counts, start: start));
            if (!oneLevel)
                AssertOptimal(solver, columns, RepeatedY, 0.5, counts, [0, 0]);
        }
    }

    [Fact]
    public void Status_minimum_and_uniqueness_agree_with_enumeration_of_the_vertices()
    {
        Random random = new(2);
        HashSet<(QuantileStatus, bool)> seen = [];
        for (int trial = 0; trial < 2500; trial++)
        {
            int n = random.Next(3, 9), p = random.Next(1, 4);
            double[][] columns = [Ones(n), .. Enumerable.Range(1, p - 1).Select(_ => Draw(n, () => random.Next(3) / 10.0))];
            if (QuantileDesign.TryCreate(columns, n, out _) is null)
                continue;
            double[] y = Draw(n, () => 5 + random.Next(4) / 10.0), counts = Resample(random, n);
            double[] tilt = trial % 2 == 0 ? new double[p] : Draw(p, () => random.Next(-2, 3) / 20.0);
            double tau = random.Next(1, 4) / 4.0;

            QuantileSolver solver = Solver(columns, y);
            QuantileStatus status = solver.Solve(tau, counts, tilt);
            (QuantileStatus expected, double minimum, bool unique) = Enumerate(columns, y, tau, counts, tilt);
            Assert.Equal(expected, status);
            seen.Add((status, unique));
            if (status != QuantileStatus.Optimal)
                continue;
            Assert.Equal(minimum, solver.Minimum, 1e-10);
            Assert.Equal(unique, solver.IsUnique());
        }

        Assert.Equal(4, seen.Count);
    }

    [Theory]
    [InlineData(200, 3, 0, 300)]
    [InlineData(200, 6, 2, 300)]
    [InlineData(60, 12, 3, 300)]
    [InlineData(5000, 10, 0, 3)]
    [InlineData(5000, 10, 3, 3)]
    [InlineData(500, 60, 2, 3)]
    public void Tilted_resamples_close_the_duality_gap(int n, int p, int levels, int draws)
    {
        Random random = new(3);
        double Next() => levels == 0 ? Math.Tan(3 * (random.NextDouble() - 0.5)) : 0.1 * random.Next(levels);
        double[][] columns = [Ones(n), .. Enumerable.Range(1, p - 1).Select(_ => Draw(n, Next))];
        double[] y = [.. columns[1].Select(x => x + Next())];
        QuantileSolver solver = Solver(columns, y);
        for (int draw = 0; draw < draws; draw++)
        {
            double tau = 0.02 + 0.96 * random.NextDouble();
            double[] counts = Resample(random, n), feasible = [.. counts.Select(count => count * (tau - random.NextDouble()))];
            double[] tilt = [.. columns.Select(column => -Dot(column, feasible) * (draw % 2))];
            Assert.Equal(QuantileStatus.Optimal, solver.Solve(tau, counts, tilt, draw % 3 == 0 ? default : solver.Basis));
            AssertOptimal(solver, columns, y, tau, counts, tilt);
            Assert.InRange(solver.Pivots, 0, 20 * p);
        }
    }

    [Theory]
    [InlineData(1e-16)]
    [InlineData(1e-15)]
    [InlineData(1e-14)]
    [InlineData(1e-13)]
    [InlineData(1e-12)]
    [InlineData(1e-11)]
    [InlineData(1e-10)]
    [InlineData(1e-8)]
    public void Ties_blurred_at_any_scale_do_not_cycle(double blur)
    {
        Random random = new(4);
        for (int trial = 0; trial < 100; trial++)
        {
            double Next() => random.Next(3) + blur * random.NextDouble();
            double[][] columns = [Ones(80), Draw(80, Next), Draw(80, Next), Draw(80, Next)];
            double[] y = Draw(80, Next);
            QuantileSolver solver = Solver(columns, y);
            Assert.Equal(QuantileStatus.Optimal, solver.Solve(0.5));
            AssertOptimal(solver, columns, y, 0.5, Ones(80), new double[4]);
        }
    }

    [Theory]
    [InlineData(1e8, 1e-8, 0)]
    [InlineData(1e200, 1e-200, 0)]
    [InlineData(1, 1, 1e9)]
    public void Units_and_origins_of_the_columns_do_not_matter(double large, double small, double origin)
    {
        Random random = new(5);
        double[] a = Draw(101, () => random.Next(1000)), b = Draw(101, random.NextDouble), y = Draw(101, random.NextDouble);
        QuantileSolver plain = Solver([Ones(101), a, b], y);
        QuantileSolver scaled = Solver([Ones(101), [.. a.Select(x => origin + x * large)], [.. b.Select(x => x * small)]], y);
        plain.Solve(0.3);
        scaled.Solve(0.3);
        Assert.Equal(plain.Basis.ToArray().Order(), scaled.Basis.ToArray().Order());
        Assert.Equal(plain.Loss, scaled.Loss, 1e-11);
        Assert.Equal(1, Coefficients(scaled, 3)[1] * large / Coefficients(plain, 3)[1], 1e-7);
        Assert.Equal(1, Coefficients(scaled, 3)[2] * small / Coefficients(plain, 3)[2], 1e-7);
    }

    [Fact]
    public void A_wild_response_counts_only_by_its_side()
    {
        Random random = new(6);
        double[][] columns = [Ones(101), Draw(101, random.NextDouble)];
        double[] y = Draw(101, random.NextDouble);
        double[] Fit(double wild)
        {
            y[0] = wild;
            QuantileSolver solver = Solver(columns, y);
            solver.Solve(0.5);
            return Coefficients(solver, 2);
        }

        Assert.Equal(Fit(10), Fit(1e30), (a, b) => Math.Abs(a - b) < 1e-13);
    }

    [Fact]
    public void With_no_columns_the_loss_is_that_of_the_response()
    {
        QuantileSolver solver = Solver([], [-2, 1, 3]);
        Assert.Equal(QuantileStatus.Optimal, solver.Solve(0.25));
        Assert.Equal(2.5, solver.Loss);
        Assert.True(solver.IsUnique());
    }

    [Fact]
    public void The_first_collinear_column_is_named()
    {
        Assert.Null(QuantileDesign.TryCreate([Ones(4), [0.1, 0.2, 0.3, 0.4], [1.3, 1.6, 1.9, 2.2], [1, 0, 0, 0]], 4, out int collinear));
        Assert.Equal(2, collinear);
    }

    [Fact]
    public void A_solve_allocates_nothing_and_forgets_earlier_ones()
    {
        Random random = new(7);
        QuantileSolver solver = Solver([Ones(200), Draw(200, () => random.Next(5))], Draw(200, () => random.Next(9) / 7.0));
        solver.Solve(0.5);
        int[] start = solver.Basis.ToArray();
        double[] counts = Resample(random, 200), tilt = [1, 2];
        solver.Solve(0.4, counts, tilt, start);
        double first = solver.Minimum;

        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(0.9);
        solver.Solve(0.4, counts, tilt, start);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, solver.Minimum);
    }

    // A feasible dual whose value is the criterion's proves both optimal.
    private static void AssertOptimal(QuantileSolver solver, double[][] columns, double[] y, double tau, double[] weights, double[] tilt)
    {
        double[] dual = new double[y.Length];
        solver.GetDual(dual);
        double tolerance = 1e-9 * y.Length, criterion = Criterion(columns, y, tau, weights, tilt, Coefficients(solver, columns.Length));
        for (int i = 0; i < y.Length; i++)
            Assert.InRange(dual[i], weights[i] * (tau - 1) - 1e-14, weights[i] * tau + 1e-14);
        for (int k = 0; k < columns.Length; k++)
            Assert.Equal(-tilt[k], Dot(columns[k], dual), tolerance);
        Assert.Equal(criterion, Dot(y, dual), tolerance);
        Assert.Equal(criterion, solver.Minimum, tolerance);
    }

    // Tries every vertex, and a point far along each of its edges.
    private static (QuantileStatus, double, bool) Enumerate(double[][] columns, double[] y, double tau, double[] weights, double[] tilt)
    {
        List<(double Value, Vector<double> At, bool IsVertex)> points = [];
        for (uint set = 0; set < 1 << y.Length; set++)
        {
            if (uint.PopCount(set) != columns.Length)
                continue;
            int[] rows = [.. Enumerable.Range(0, y.Length).Where(i => (set >> i & 1) == 1)];
            Matrix<double> matrix = Matrix<double>.Build.Dense(rows.Length, rows.Length, (i, k) => columns[k][rows[i]]);
            if (rows.Any(i => weights[i] == 0) || Math.Abs(matrix.Determinant()) < 1e-9)
                continue;
            Matrix<double> inverse = matrix.Inverse();
            Vector<double> vertex = inverse * Vector<double>.Build.Dense(rows.Length, i => y[rows[i]]);
            foreach (Vector<double> at in inverse.EnumerateColumns().SelectMany(edge => new[] { vertex + 1000 * edge, vertex - 1000 * edge }).Append(vertex))
                points.Add((Criterion(columns, y, tau, weights, tilt, [.. at]), at, ReferenceEquals(at, vertex)));
        }

        if (points.Count == 0)
            return (QuantileStatus.RankDeficient, 0, false);
        (double least, Vector<double> best, _) = points.Where(point => point.IsVertex).MinBy(point => point.Value);
        return points.Any(point => point.Value < least - 1e-7)
            ? (QuantileStatus.Unbounded, 0, false)
            : (QuantileStatus.Optimal, least, points.All(point => point.Value > least + 1e-7 || (point.At - best).L1Norm() < 1e-7));
    }

    private static double Criterion(double[][] columns, double[] y, double tau, double[] weights, double[] tilt, double[] coefficients) =>
        y.Select((value, i) => value - columns.Select((column, k) => column[i] * coefficients[k]).Sum())
            .Select((error, i) => weights[i] * error * (error < 0 ? tau - 1 : tau)).Sum() - Dot(tilt, coefficients);

    private static QuantileSolver Solver(double[][] columns, double[] y)
    {
        QuantileSolver solver = new(QuantileDesign.TryCreate(columns, y.Length, out _)!);
        solver.SetResponse(y);
        return solver;
    }

    private static double[] Coefficients(QuantileSolver solver, int count)
    {
        double[] coefficients = new double[count];
        solver.GetCoefficients(coefficients);
        return coefficients;
    }

    private static double[] Resample(Random random, int n)
    {
        double[] counts = new double[n];
        for (int i = 0; i < n; i++)
            counts[random.Next(n)]++;
        return counts;
    }

    private static double[] Draw(int n, Func<double> next) => [.. Enumerable.Range(0, n).Select(_ => next())];

    private static double[] Ones(int n) => Draw(n, () => 1);

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
}
