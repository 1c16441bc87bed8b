using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>The random stream of one replication. Pass it by <see langword="ref"/>: a copy repeats the same draws.</summary>
/// <remarks>
/// A seed gives the same draws on every machine, and on lanes. Open a stream with the constructor: the default value has no seed, and throws.
/// A parameter that is NaN or outside its stated range throws <see cref="ArgumentOutOfRangeException"/>; a location may be anything.
/// </remarks>
public struct Rng
{
    private readonly bool isSeeded;
    private LiveDraws<OneLane> draws;

    /// <summary>Opens the stream that a test with this seed gives to one of its replications.</summary>
    /// <param name="seed">The seed.</param>
    /// <param name="replication">The replication, from zero.</param>
    public Rng(long seed, long replication = 0) => this = StreamKey.From(seed).Stream(replication);

    internal Rng(Xoshiro<OneLane> generator) => (draws, isSeeded) = (new(generator), true);

    // A generator whose state is all zeros repeats one number for ever.
    [UnscopedRef]
    private ref LiveDraws<OneLane> Draws
    {
        [MethodImpl(Hot.Inline)]
        get
        {
            if (!isSeeded)
                ThrowUnseeded();
            return ref draws;
        }
    }

    /// <summary>Draws from the uniform law on (0, 1); neither end occurs.</summary>
    public double Uniform() => Draws.Uniform().Value;

    /// <summary>Draws from the uniform law between two numbers.</summary>
    /// <param name="low">The lower end.</param>
    /// <param name="high">The upper end, at least <paramref name="low"/>.</param>
    public double Uniform(double low, double high) =>
        high >= low ? low + (high - low) * Uniform() : throw Check.OutOfRange(nameof(high), $"high is {high} and low is {low}. Use a high that is at least low.");

    /// <summary>Draws from the standard normal law.</summary>
    public double Normal() => Draws.Normal().Value;

    /// <summary>Draws from a normal law.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="standardDeviation">The standard deviation, at least 0.</param>
    public double Normal(double mean, double standardDeviation) => mean + Scale(standardDeviation) * Normal();

    /// <summary>Draws the exponential of a standard normal.</summary>
    public double LogNormal() => ScalarMath.Exp(Normal());

    /// <summary>Draws the exponential of a normal.</summary>
    /// <param name="location">The mean of the logarithm.</param>
    /// <param name="scale">The standard deviation of the logarithm, at least 0.</param>
    public double LogNormal(double location, double scale) => ScalarMath.Exp(location + Scale(scale) * Normal());

    /// <summary>Draws from the exponential law with mean 1.</summary>
    public double Exponential() => Draws.Draw(Law.Exponential).Value;

    /// <summary>Draws from an exponential law.</summary>
    /// <param name="rate">One over the mean; positive.</param>
    public double Exponential(double rate) => rate > 0 ? Exponential() / rate : throw Refusal(nameof(rate), rate, "positive");

    /// <summary>Draws from the Laplace law with scale 1, whose variance is 2.</summary>
    public double Laplace() => Draws.Draw(Law.Laplace).Value;

    /// <summary>Draws from a Laplace law.</summary>
    /// <param name="location">The median.</param>
    /// <param name="scale">The factor on a standard draw, at least 0.</param>
    public double Laplace(double location, double scale) => location + Scale(scale) * Laplace();

    /// <summary>Draws from the logistic law with scale 1, whose variance is pi squared over 3.</summary>
    public double Logistic() => Draws.Draw(Law.Logistic).Value;

    /// <summary>Draws from a logistic law.</summary>
    /// <inheritdoc cref="Laplace(double, double)" path="/param"/>
    public double Logistic(double location, double scale) => location + Scale(scale) * Logistic();

    /// <summary>Draws from the Cauchy law whose quartiles are -1 and 1.</summary>
    public double Cauchy() => Draws.Draw(Law.Cauchy).Value;

    /// <summary>Draws from a Cauchy law.</summary>
    /// <inheritdoc cref="Laplace(double, double)" path="/param"/>
    public double Cauchy(double location, double scale) => location + Scale(scale) * Cauchy();

    /// <summary>Draws from Student's t law.</summary>
    /// <param name="degreesOfFreedom">Positive and finite; it need not be whole.</param>
    public double StudentT(double degreesOfFreedom) => Draw(Law.StudentT, degreesOfFreedom);

    /// <summary>Draws from a chi-square law.</summary>
    /// <param name="degreesOfFreedom">Positive and finite; it need not be whole.</param>
    public double ChiSquare(double degreesOfFreedom) => Draw(Law.ChiSquare, degreesOfFreedom);

    /// <summary>Draws from a gamma law with scale 1.</summary>
    /// <param name="shape">Positive and finite.</param>
    public double Gamma(double shape) => Draw(Law.Gamma, shape);

    /// <summary>Draws from the gamma law whose mean is shape times scale.</summary>
    /// <param name="shape">Positive and finite.</param>
    /// <param name="scale">At least 0.</param>
    public double Gamma(double shape, double scale) => Scale(scale) * Gamma(shape);

    /// <summary>Draws whether one trial succeeds.</summary>
    /// <param name="probability">The chance of success, from 0 to 1.</param>
    public bool Bernoulli(double probability) =>
        probability is >= 0 and <= 1 ? Uniform() < probability : throw Refusal(nameof(probability), probability, "from 0 to 1");

    /// <summary>Draws the number of successes in independent trials.</summary>
    /// <param name="trials">The number of trials, at least 0.</param>
    /// <param name="probability">The chance of success in each, from 0 to 1.</param>
    public int Binomial(int trials, double probability) => (int)Draw(Law.Binomial, trials, probability);

    /// <summary>Draws from a Poisson law.</summary>
    /// <param name="mean">The mean, from 0 to 1e9.</param>
    public int Poisson(double mean) => (int)Draw(Law.Poisson, mean);

    /// <summary>Draws a whole number from zero up to, but not including, <paramref name="count"/>.</summary>
    /// <param name="count">The number of possible values, at least 1.</param>
    [MethodImpl(Hot.Inline)]
    public int Next(int count) => count >= 1 ? double.ConvertToIntegerNative<int>(Uniform() * count) : throw Refusal(nameof(count), count, "at least 1");

    /// <summary>Draws a whole number from <paramref name="low"/> up to, but not including, <paramref name="high"/>.</summary>
    /// <param name="low">The least possible value.</param>
    /// <param name="high">One more than the greatest possible value; above <paramref name="low"/>.</param>
    public int Next(int low, int high) => high > low
        ? (int)(low + Draws.Index((double)high - low).Value)
        : throw Check.OutOfRange(nameof(high), $"high is {high} and low is {low}. Use a high that is above low, since high itself is never drawn.");

    /// <summary>Puts the values in a random order, each order being equally likely.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="values">The values to reorder.</param>
    public void Shuffle<T>(Span<T> values)
    {
        for (int i = values.Length - 1; i > 0; i--)
        {
            int other = Next(i + 1);
            (values[i], values[other]) = (values[other], values[i]);
        }
    }

    /// <summary>Fills a span with draws, with replacement, from another.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="source">The values to draw from; not empty, unless the destination is.</param>
    /// <param name="destination">Receives the draws. It should not overlap the source, or later draws see earlier ones.</param>
    public void Resample<T>(ReadOnlySpan<T> source, Span<T> destination)
    {
        if (source.IsEmpty && !destination.IsEmpty)
            throw Check.OutOfRange(nameof(source), $"'source' is empty. Pass at least one value to draw from.");
        foreach (ref T value in destination)
            value = source[Next(source.Length)];
    }

    internal static ArgumentOutOfRangeException Refusal(string name, double value, string rule) =>
        Check.OutOfRange(name, $"{name} is {value}. Use a number that is {rule}.");

    private static void ThrowUnseeded() => throw new InvalidOperationException("This Rng has no seed. Create it with new Rng(seed).");

    private static double Scale(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 ? value : throw Refusal(name, value, "at least 0");

    private double Draw(Law law, double first, double second = 0) => Draws.Draw(law, first, second, true).Value;
}
