namespace Exacta.Benchmarks;

internal static class Data
{
    /// <summary>The sample that the peers use: its first half is shifted.</summary>
    public static double[] Pooled(int size)
    {
        double[] values = new double[size];
        for (int i = 0; i < size; i++)
            values[i] = Math.Sin((double)i * i + 1) + (i < size / 2 ? 0.2 : 0);
        return values;
    }

    /// <summary>Standard normals as a C# programmer draws them without this library: by Marsaglia's polar method.</summary>
    public static void FillNormal(Span<double> values, Random random)
    {
        for (int i = 0; i < values.Length; i += 2)
        {
            double u, v, radius;
            do
            {
                (u, v) = (2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
                radius = u * u + v * v;
            }
            while (radius is >= 1 or 0);
            double scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
            (values[i], values[i + 1]) = (u * scale, v * scale);
        }
    }
}
