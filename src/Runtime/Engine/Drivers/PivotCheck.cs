using System.Globalization;
using Exacta.CompilerServices;

namespace Exacta;

/// <summary>Tests the claim that the statistic does not depend on the nuisance parameters that have no range.</summary>
internal static class PivotCheck
{
    private const int SameDraws = 16;

    // Rounding that survives this many nudges on both sides, yet differs between the sides, has a chance below 4 in a million.
    private const int Nudges = 8;

    // A change below this share of the statistic's spread cannot move a p-value visibly. The analyzer lets it pass too, so
    // that a guard such as sd + 1e-9, or the tolerance of an iteration, is no error.
    private const double Negligible = 1e-5;

    // The chance that a true claim about the law is refused, for each value tried.
    private const double FalseAlarmRate = 1e-9;

    /// <summary>The draws from which laws are compared: more for a longer run, which is sensitive to smaller differences.</summary>
    public static int DrawsInLaw(int replications) => Math.Clamp(replications, 512, 8192);

    /// <summary>Moves each such parameter to its probes, one at a time, from the values in <paramref name="model"/>.</summary>
    /// <exception cref="InvalidOperationException">The statistic depends on one of them.</exception>
    public static void Run(Simulation simulation, SimulatorSampler model, NuisanceParameter[] parameters)
    {
        model = model with { Key = Sampler.CheckKey };
        double[]? baseline = null;
        for (int i = 0; i < parameters.Length; i++)
        {
            NuisanceParameter parameter = parameters[i];
            for (int probe = 0; parameter.Range is null && probe < parameter.Probes.Count; probe++)
            {
                Trial trial = new(simulation, model, parameter, model.NuisanceBounds[i], parameter.Probes[probe]);
                if (parameter.PivotalInLaw)
                    trial.CompareLaws();
                else
                    trial.CompareDraws(baseline ??= trial.Statistics(parameter.Value, 0, SameDraws));
            }
        }
    }

    /// <summary>One parameter at one other value. Where the user's code throws, overflows or gives NaN, nothing is concluded.</summary>
    private sealed class Trial(Simulation simulation, SimulatorSampler model, NuisanceParameter parameter, int slot, double probe)
    {
        public double[] Statistics(double value, long first, int count)
        {
            double[] statistics = new double[count];
            simulation[0].EvaluateOrNaN(At(value), first, statistics);
            return statistics;
        }

        public void CompareDraws(double[] baseline)
        {
            double[] moved = Statistics(probe, 0, SameDraws);
            for (int i = 0; i < SameDraws; i++)
            {
                double gap = Math.Abs(moved[i] - baseline[i]);
                if (double.IsFinite(gap) && gap > 1e-9 * Math.Abs(baseline[i]) && !IsHarmless(i, baseline, moved[i]))
                    throw DiffersOnSameDraws(baseline[i], moved[i]);
            }
        }

        // The two-sample Kolmogorov-Smirnov test on independent draws. For samples of one size the bound 2 exp(-n d²) holds
        // (Wei and Dudley, 2012), and ties only make it safer.
        public void CompareLaws()
        {
            int count = DrawsInLaw(simulation.Settings.Replications);
            double[] first = Sorted(parameter.Value, 0, count), second = Sorted(probe, count, count);
            if (double.IsNaN(first[count / 2]) || double.IsNaN(second[count / 2]))
                return;

            // Atoms that rounding has moved must not count as different values. Undefined draws, which sort first, may lie anywhere.
            double slack = 1e-9 * Math.Max(Math.Abs(first[count * 3 / 4]), Math.Abs(first[count / 2]));
            slack = double.IsFinite(slack) ? slack : 0;
            int lead = (int)Math.Ceiling(Math.Sqrt(count * Math.Log(2 / FalseAlarmRate)));
            lead += Math.Max(first.Count(double.IsNaN), second.Count(double.IsNaN));
            for (int i = 0; i + lead < count; i++)
            {
                if (first[i + lead] + slack < second[i] || second[i + lead] + slack < first[i])
                {
                    int middle = i + lead / 2;
                    throw Failure(
                        $"The distribution of '{model.Kernel.StatisticName}' depends on '{parameter.Name}': its {100 * middle / count}% point is {Report.Number(first[middle])} at {parameter.Name} = {Report.Number(parameter.Value)}, {Report.Number(second[middle])} at {parameter.Name} = {Report.Number(probe)}, in {count} draws each.");
                }
            }
        }

        // Nudging the parameter changes every rounding and little else, so it shows how far rounding alone can move this
        // replication's statistic, the jumps of a discrete one included.
        private bool IsHarmless(int replication, double[] baseline, double moved)
        {
            double[] finite = Array.FindAll(baseline, double.IsFinite);
            double gap = Math.Abs(moved - baseline[replication]), noise = 0;
            if (gap <= Negligible * (Stats.Quantile(finite, 0.9) - Stats.Quantile(finite, 0.1)))
                return true;

            for (int nudge = 1; nudge <= Nudges; nudge++)
            {
                noise = Math.Max(noise, Math.Abs(Statistics(Nudge(parameter.Value, probe, nudge), replication, 1)[0] - baseline[replication]));
                noise = Math.Max(noise, Math.Abs(Statistics(Nudge(probe, parameter.Value, nudge), replication, 1)[0] - moved));
            }

            return !(gap > 16 * noise);
        }

        // Inwards, so that it stays valid, and far enough to change even the rounding of single precision.
        private static double Nudge(double value, double towards, int nudge)
        {
            double reach = Math.Min(Math.Abs(towards - value), value == 0 ? 1 : Math.Abs(value));
            return value + Math.CopySign(1e-5 * Math.Sqrt(nudge + 0.5) * reach, towards - value);
        }

        private SimulatorSampler At(double value)
        {
            double[] nuisance = (double[])model.Nuisance.Clone();
            for (int i = 0; i < (parameter.Length ?? 1); i++)
                nuisance[slot + i] = value;
            return model with { Nuisance = nuisance };
        }

        private double[] Sorted(double value, long first, int count)
        {
            double[] statistics = new double[count];
            SimulatorSampler sampler = At(value);
            ParallelLoop.For(count, simulation.Width, simulation.Settings with { Progress = null }, (thread, start, end) =>
                simulation[thread].EvaluateOrNaN(sampler, first + start, statistics.AsSpan((int)start..(int)end)));
            Array.Sort(statistics);
            return statistics;
        }

        private InvalidOperationException DiffersOnSameDraws(double atValue, double atProbe)
        {
            (string left, string right) = Report.Number(atValue) == Report.Number(atProbe)
                ? (atValue.ToString(CultureInfo.InvariantCulture), atProbe.ToString(CultureInfo.InvariantCulture))
                : (Report.Number(atValue), Report.Number(atProbe));
            return Failure(
                $"'{model.Kernel.StatisticName}' depends on '{parameter.Name}': {left} at {parameter.Name} = {Report.Number(parameter.Value)}, {right} at {parameter.Name} = {Report.Number(probe)}, on the same draws.");
        }

        private InvalidOperationException Failure(FormattableString evidence) => new(
            $"{FormattableString.Invariant(evidence)} Standardize the statistic, or give '{parameter.Name}' a range to maximize over: [Nuisance(low, high)].");
    }
}
