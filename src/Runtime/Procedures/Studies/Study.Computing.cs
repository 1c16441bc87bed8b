namespace Exacta;

public sealed partial class Study<TDesign, TData>
{
    internal override StudyBlock Compute(long seed, int first, int count, bool shareData, CancellationToken cancellation)
    {
        double[] values = new double[count * Layout.Width];
        FailureLog failures = new();
        for (int i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            (int replication, int design) = Math.DivRem(first + i, Layout.Designs.Length);
            StreamKey key = StudyStreams.Of(seed, Layout.Designs[design].Hash);
            StudyTrial<TDesign> trial = new(grid.Designs[design], replication, StudyStreams.TestSeed(key, replication), cancellation);
            ComputeRow(trial, design, key, values.AsSpan(i * Layout.Width, Layout.Width), shareData, failures);
        }

        return new(first, count, values, failures.ToArray());
    }

    private void ComputeRow(StudyTrial<TDesign> trial, int design, StreamKey key, Span<double> row, bool shareData, FailureLog failures)
    {
        TData data = default!;
        bool drawn = false;
        foreach (Step step in steps)
        {
            string? thrown = null;
            try
            {
                if (!drawn)
                {
                    Rng rng = StudyStreams.Data(key, trial.Replication);
                    data = generate(trial.Design, ref rng);
                    drawn = true;
                }

                step.Fill(data, trial, row[step.Outputs[0].Start..step.Outputs[^1].End]);
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                // Running out of memory says something about the machine rather than the replication, so it must not enter the result.
                thrown = $"{(drawn ? "" : "Generating the data threw ")}{exception.GetType().Name}: {exception.Message}";
            }

            // A test that was cancelled may have returned or thrown anything.
            trial.CancellationToken.ThrowIfCancellationRequested();
            drawn &= shareData;
            foreach (StudyOutput output in step.Outputs)
            {
                Span<double> cells = row[output.Start..output.End];
                if ((thrown ?? output.Fault(cells)) is { } message)
                {
                    cells.Fill(double.NaN);
                    failures.Add(new(design, output.Start, trial.Replication, message));
                }
            }
        }
    }

    /// <summary>One call of the user's code, which fills the cells of one or more outputs.</summary>
    internal sealed record Step(StudyOutput[] Outputs, object Code, Action<TData, StudyTrial<TDesign>, Span<double>> Fill);
}
