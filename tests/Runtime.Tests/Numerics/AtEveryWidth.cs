using System.Runtime.InteropServices;
using Exacta.CompilerServices;

namespace Exacta.Tests.Numerics;

/// <summary>A check that is written once for every width of lanes.</summary>
internal abstract class AtEveryWidth : IWithLanes<bool>
{
    public void Run()
    {
        foreach (int width in LaneWidth.All)
            LaneWidth.Dispatch(width, this);
    }

    bool IWithLanes<bool>.With<T>()
    {
        Verify<T>();
        return true;
    }

    protected abstract void Verify<T>()
        where T : unmanaged, IVector<T>, ILanes<T>;

    protected static T Pack<T>(Func<int, double> valueOfLane)
        where T : unmanaged, IVector<T> => MemoryMarshal.Cast<double, T>(Enumerable.Range(0, T.Count).Select(valueOfLane).ToArray())[0];

    /// <summary>Puts one sample in each lane.</summary>
    protected static T[] Pack<T>(double[][] samples)
        where T : unmanaged, IVector<T>
    {
        var packed = new T[samples[0].Length];
        for (int lane = 0; lane < T.Count; lane++)
            Lane.Write<T>(samples[lane], packed, lane);
        return packed;
    }

    protected static double[] Unpack<T>(T[] values, int lane)
        where T : unmanaged, IVector<T>
    {
        double[] sample = new double[values.Length];
        Lane.Read<T>(values, lane, sample);
        return sample;
    }
}

/// <summary>Compares doubles to the last bit and the sign of zero. All NaNs count as one, since processors differ on their bits.</summary>
internal static class SameBits
{
    public static long Of(double value) => BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value);

    public static void Equal(double expected, double actual, string what)
    {
        if (Of(expected) != Of(actual))
            Assert.Fail($"{what}: expected {expected:R}, but got {actual:R}.");
    }

    public static void Equal(double[] expected, double[] actual, string what)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int i = 0; i < expected.Length; i++)
            Equal(expected[i], actual[i], what);
    }

    public static ulong Digest(IEnumerable<double> values) => values.Aggregate(0UL, (digest, value) => new StreamKey(digest).Child(Of(value)).Value);
}
