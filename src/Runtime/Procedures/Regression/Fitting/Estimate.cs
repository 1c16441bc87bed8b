namespace Exacta;

/// <summary>The fit to the data themselves.</summary>
/// <param name="Coordinates">The coefficients on the orthonormal columns.</param>
/// <param name="Predictor">The linear predictor of each row.</param>
/// <param name="Problem">The problem whose origin is this fit, from which every test starts.</param>
/// <param name="Minimum">The sum of the losses.</param>
/// <param name="IsUnique">Whether no other coefficients attain it.</param>
internal sealed record Estimate(double[] Coordinates, double[] Predictor, FitProblem Problem, double Minimum, bool IsUnique)
{
    public static Estimate Of(OrthonormalBasis basis, string[] names, double[] response, Loss loss, CancellationToken cancellation) =>
        loss is SmoothLoss smooth
            ? OfSmooth(basis, names, response, smooth, cancellation)
            : OfQuantile(basis.Vectors, response, ((QuantileLoss)loss).Tau, cancellation);

    private static Estimate OfQuantile(double[][] design, double[] response, double tau, CancellationToken cancellation)
    {
        QuantileSolver solver = new(QuantileFitter.DesignOf(design, response.Length));
        solver.SetResponse(response);
        if (solver.Solve(tau, cancellation: cancellation) != QuantileStatus.Optimal)
            throw NotConverged();

        double[] coordinates = new double[design.Length], residuals = new double[response.Length], predictor = [.. response];
        solver.GetCoefficients(coordinates);
        solver.GetResiduals(residuals);
        ColumnMath.AddScaled(predictor, -1, residuals);
        return new(coordinates, predictor, new(design, 0, residuals, null, solver.Loss), solver.Loss, solver.IsUnique());
    }

    private static Estimate OfSmooth(OrthonormalBasis basis, string[] names, double[] response, SmoothLoss loss, CancellationToken cancellation)
    {
        double[][] design = basis.Vectors;
        double[] coordinates = new double[design.Length], predictor = new double[response.Length];
        if (loss.Start is not null)
        {
            double[] rough = [.. response.Select(loss.Start)];
            Move([.. design.Select(column => ColumnMath.Dot(column, rough))]);
        }

        CheckCustom();

        // The second pass starts so close that it sees the true scale of the loss, and recovers what the first lost to a distant start.
        bool flat = false;
        for (int pass = 0; pass < 2; pass++)
        {
            FitProblem around = FitProblem.Around(predictor, design, response, loss);
            Fitter fitter = loss.Fitters(around, cancellation)();
            Solution solution = new(design.Length);
            fitter.Load(around.EachRowOnce());
            bool found = fitter.Free([], solution, solution) == FitStatus.Found;
            if (fitter is NewtonFitter newton)
            {
                flat = !found || newton.EndedOnFlat();
                if (flat && loss.NoMinimum is not null)
                    throw NoEstimate(loss, basis.Involved(newton.LastStep, 1e-3).Select(column => names[column]));
            }

            if (!found)
                throw NotConverged();
            Move(solution.Coefficients);
        }

        CheckCustom();
        double minimum = 0, magnitude = 0;
        for (int i = 0; i < response.Length; i++)
        {
            double value = loss.Evaluate(response[i], predictor[i]).Value;
            minimum += value;
            magnitude += Math.Abs(value);
        }

        return new(coordinates, predictor, FitProblem.Around(predictor, design, response, loss) with { Magnitude = magnitude }, minimum, !flat);

        void Move(double[] step)
        {
            ColumnMath.AddScaled(coordinates, 1, step);
            Array.Clear(predictor);
            ColumnMath.AddScaled(predictor, coordinates, design);
        }

        void CheckCustom()
        {
            if (loss.IsCustom)
                CustomLossCheck.Run(loss, response, predictor);
        }
    }

    private static ArgumentException NoEstimate(SmoothLoss loss, IEnumerable<string> columns)
    {
        string along = columns.Any() ? $" along {Regression.Quote(columns)}" : "";
        return Check.Invalid(
            "predictors",
            $"The {loss.Name} fit has no finite, unique estimate{along}, because {loss.NoMinimum}. Remove or merge the predictors concerned, or add rows.");
    }

    private static InvalidOperationException NotConverged() =>
        new("The fit did not converge. Rescale the response or, for the Huber loss, raise the threshold.");
}
