using Exacta.CompilerServices;

namespace Exacta.Tests;

/// <summary>A seeded straight-line program over every operation of the lanes, which can run on numbers and on enclosures.</summary>
internal sealed class RandomProgram(long seed, int steps)
{
    private const int Operations = 52;

    private static readonly double[] Constants =
        [0, -0.0, 1, -1, 2, 3, 4, 0.5, -2, -3, 0.1, 7.25, 1e-200, 1e200, 1e-9, 1e9, 709.5, double.PositiveInfinity, double.NegativeInfinity, double.NaN];

    /// <summary>The inputs, then every value computed from them.</summary>
    public List<T> Run<T>(ReadOnlySpan<T> inputs, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        Rng rng = new(seed);
        List<T> values = [.. inputs];
        for (int step = 0; step < steps; step++)
        {
            T[] operands = new T[4];
            for (int i = 0; i < operands.Length; i++)
            {
                double kind = rng.Uniform();
                operands[i] = kind < 0.1 ? Constants[rng.Next(Constants.Length)] : kind < 0.25 ? rng.Normal() : values[rng.Next(values.Count)];
            }

            // Arithmetic comes most often, so that the other operations meet curved models.
            values.Add(Apply(rng.Next(rng.Uniform() < 0.4 ? 4 : Operations), operands, rng.Next(4), workspace));
        }

        return values;
    }

    private static T Apply<T>(int operation, T[] operands, int position, Workspace workspace)
        where T : unmanaged, ILanes<T>
    {
        (T x, T y, T z, T w) = (operands[0], operands[1], operands[2], operands[3]);
        WholeLanes<T> i = T.ToInt64(5.0 * x), j = T.ToInt64(3.0 * y), index = i & 3;
        switch (operation)
        {
            case 48:
                T.Sort(operands, workspace);
                return operands[position];
            case 49:
                T.Ranks(operands, operands, workspace);
                return operands[position];
            case 50:
                T.Scatter(operands, index, y + 1.0, z < w);
                return operands[position];
        }

        return operation switch
        {
            0 => x + y,
            1 => x - y,
            2 => x * y,
            3 => x / y,
            4 => -x,
            5 => T.Abs(x),
            6 => T.Min(x, y),
            7 => T.Max(x, y),
            8 => T.Sqrt(x),
            9 => T.Floor(x),
            10 => T.Ceiling(x),
            11 => T.Truncate(x),
            12 => T.Round(x),
            13 => T.CopySign(x, y),
            14 => T.FusedMultiplyAdd(x, y, z),
            15 => T.Exp(x),
            16 => T.Log(x),
            17 => T.Log2(x),
            18 => T.Log10(x),
            19 => T.Cbrt(x),
            20 => T.Sin(x),
            21 => T.Cos(x),
            22 => T.Tan(x),
            23 => T.Asin(x),
            24 => T.Acos(x),
            25 => T.Atan(x),
            26 => T.Sinh(x),
            27 => T.Cosh(x),
            28 => T.Tanh(x),
            29 => T.Atan2(x, y),
            30 => T.Pow(x, y),
            31 => T.Pow(x, position * 2 - 3 + position / 2),
            32 => T.Remainder(x, y),
            33 => T.NormalCdf(x),
            34 => T.NormalQuantile(x),
            35 => T.LogGamma(x),
            36 => T.Select(x < y, z, w),
            37 => T.Select(x >= y, z, w),
            38 => T.Select(T.Equal(x, y) | !(z <= w), z, w),
            39 => T.Select((x > y) ^ (z > w), x, y),
            40 => T.Select(new Mask<T>(T.Select(x < y, (z < w).Bits, (w < x).Bits)), z, w),
            41 => T.ToDouble(position switch { 0 => i + j, 1 => i - j, 2 => i * j, _ => T.WrapToInt32(i * 1_000_000_007) }),
            42 => T.ToDouble(position switch { 0 => i & j, 1 => i | j, 2 => i ^ j, _ => i >> j }),
            43 => T.ToDouble(T.Apply(position < 2 ? WholeOperation.Divide : WholeOperation.Remainder, i, position % 2 == 0 ? (j & 7) + 1 : -3)),
            44 => T.ToDouble(new WholeLanes<T>(T.Select(z < w, i.Bits, position < 2 ? (j << 2).Bits : default))),
            45 => T.Select((i < j) | T.Equal(i, j + 1), z, w),
            46 => T.Gather(operands, index),
            47 => T.Gather((ReadOnlySpan<double>)[3, -1, 0.5, 8], index),
            _ => T.Pow(x, 2.0),
        };
    }
}
