namespace Exacta;

/// <summary>
/// The tails at one point of a family of central laws with a shape parameter. Raising the shape by 1 moves an amount
/// of probability, the step, from the lower tail to the upper.
/// </summary>
internal interface ITailFamily
{
    double LogTail(double shape, bool upper);

    double LogStep(double shape);

    /// <summary>The step at <c>shape + 1</c> over the step at <c>shape</c>.</summary>
    double StepRatio(double shape);
}
