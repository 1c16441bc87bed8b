using Exacta;

/// <summary>A design of two lognormal groups of one size, the first of them shifted.</summary>
internal sealed record Groups(int Size, double Shift)
{
    public static int[] Sizes => [10, 25];

    public static double[] Shifts => [0, 0.5, 1, 1.5];

    public double[][] Draw(ref Rng rng)
    {
        double[] first = new double[Size], second = new double[Size];
        for (int i = 0; i < Size; i++)
            (first[i], second[i]) = (Shift + Math.Exp(rng.Normal()), Math.Exp(rng.Normal()));
        return [first, second];
    }
}
