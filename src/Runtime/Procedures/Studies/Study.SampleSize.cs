namespace Exacta;

public sealed partial class Study<TDesign, TData>
{
    /// <summary>
    /// Finds by simulation the smallest sample size at which a test reaches a power, taking power to rise with the size.
    /// It runs the study on about 2 log2(size) designs of its own; the study's grid plays no part.
    /// </summary>
    /// <param name="test">The name of one of the study's tests.</param>
    /// <param name="designOfSize">Gives the design with a sample size, under the alternative to detect.</param>
    /// <param name="power">The power to reach.</param>
    /// <param name="options">The settings.</param>
    /// <exception cref="ArgumentException">The study has no such test, or an argument is out of range.</exception>
    public SampleSizeResult FindSampleSize(string test, Func<int, TDesign> designOfSize, double power = 0.8, SampleSizeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(designOfSize);
        options ??= new();
        Step step = steps.FirstOrDefault(step => step.Outputs.Any(output => output.Name == test && output.Kind != OutputKind.Measure))
            ?? throw Check.Invalid(nameof(test), $"The study has no test named '{test}'. Add it first, or use one of: {string.Join(", ", Layout.TestNames)}.");
        if (options.SizeCorrected && !grid.HasNulls)
            throw Check.Invalid(nameof(options), $"SizeCorrected needs to know each design's null. Call WithNull on the study first.");

        int start = step.Outputs[0].Start;
        Step alone = step with { Outputs = [.. step.Outputs.Select(output => output with { Start = output.Start - start })] };
        return new SampleSizeSearch(test, power, options, (size, run) =>
        {
            TDesign design = designOfSize(size);
            return new Study<TDesign, TData>(Name, grid.Only(design, options.SizeCorrected), generate, [alone]).Run(run)[design, test];
        }).Run();
    }
}
