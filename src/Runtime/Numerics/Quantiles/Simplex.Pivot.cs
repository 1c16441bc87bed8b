using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Exacta;

// The line search along an edge, which passes many rows in one pivot (Barrodale and Roberts, 1973).
internal sealed partial class Simplex
{
    private readonly double[] rates, direction;
    private readonly Crossing[] crossings;

    // The scale of the residuals near the fit, learnt from the pivots so far. It says how far to look for crossings.
    private double spread;

    /// <summary>The row that the last pivot brought into the basis, and the side that it came from.</summary>
    public (int Row, double Side) Entered { get; private set; }

    /// <summary>Whether the tie-breakers have decided anything since <see cref="Begin"/>.</summary>
    public bool MetTies { get; private set; }

    /// <summary>
    /// Releases the row in a slot to one side of the fit, and follows that edge until the rows crossed have added
    /// <paramref name="need"/> to the slope of the loss. With no need, it stops at the first row.
    /// </summary>
    /// <returns>False, with nothing changed, if the edge has too few rows to cross.</returns>
    [MethodImpl(Hot.Kernel)]
    public bool TryPivot(int slot, int side, double need)
    {
        Span<double> edge = Basis.Edge(slot);
        for (int k = 0; k < edge.Length; k++)
            direction[k] = -side * edge[k];
        double length = Basis.EdgeLength(slot);

        // Selection costs far more per row than the scan, so only the rows within a guessed reach are collected.
        double reachPerSpread = 4 * (need / (length * length) + 3 / (length * Math.Sqrt(design.Rows)));
        for (int attempt = 0; ; attempt++)
        {
            bool everyRow = attempt == 3;
            double reach = everyRow ? double.PositiveInfinity : spread * reachPerSpread;
            Span<Crossing> found = Collect(reach, length, out double gain);

            // At the edge of the feasible set every row is needed, and rounding may have hidden a little of their gain.
            if (!found.IsEmpty && gain >= (everyRow ? need * (1 - 1e-7) : need))
            {
                int last = Crossing.Select(found, need);
                double step = found[last].Step;
                if (step < 0.999 * reach)
                {
                    if (everyRow && step > 0)
                        spread = step / reachPerSpread;
                    else if (found.Length > 4 * last + 12 && step > rounding)
                        spread /= 2;
                    Move(slot, side, found, BreakTies(found, last, need, length / Math.Sqrt(design.Rows)));
                    return true;
                }
            }

            if (everyRow)
                return false;
            spread *= 3;
        }
    }

    // One pass gives every residual and rate afresh, so that no error builds up in them from pivot to pivot.
    [MethodImpl(Hot.Kernel)]
    private Span<Crossing> Collect(double reach, double edgeLength, out double gain)
    {
        double sum = 0;
        int count = 0;
        if (window is not null && window.Covers(response, fit, direction, reach, MostErrorGrowth * rounding))
        {
            foreach (int row in window.Rows)
            {
                double rate = sides[row] * design.Fitted(row, direction), distance = sides[row] * (response[row] - design.Fitted(row, fit));
                if ((distance <= rate * reach + MostErrorGrowth * rounding) & (rate > 0) && CanEnter(row, distance, rate, edgeLength))
                    sum += Record(count++, row, distance, rate);
            }
        }
        else
        {
            for (int start = 0; start < response.Length; start += 64)
            {
                for (ulong near = Scan(start, reach); near != 0; near &= near - 1)
                {
                    int row = start + BitOperations.TrailingZeroCount(near);
                    if (CanEnter(row, residuals[row], rates[row], edgeLength))
                        sum += Record(count++, row, residuals[row], rates[row]);
                }
            }
        }

        gain = sum;
        return crossings.AsSpan(0, count);
    }

    // A rate that is only rounding would make the basis singular. A row passed over for that reason may end just on the wrong
    // side, and at another tiny rate it would then drag the fit far backwards: it waits for an edge that meets it squarely.
    [MethodImpl(Hot.Inline)]
    private bool CanEnter(int row, double distance, double rate, double edgeLength)
    {
        double most = edgeLength * design.RowLength(row);
        if (rate > 1e-4 * most)
            return true;

        // The released row has rate 1, so on the long edges of a nearly singular basis a rate near that still counts.
        double cosine = rate / most;
        return (cosine > 1e-9 || rate > 1e-6) && cosine > 1e-14 + 4 * ColumnMath.Epsilon * design.Cancellation && -distance < cosine * cosine * typicalResidual;
    }

    [MethodImpl(Hot.Inline)]
    private double Record(int index, int row, double distance, double rate)
    {
        ref Crossing crossing = ref crossings[index];
        (crossing.Step, crossing.Rate, crossing.Row) = (distance / rate, rate, row);
        return crossing.Gain = rate * weights[row];
    }

    // For 64 rows, stores the distance from the fit and the rate at which it shrinks, and marks those within reach.
    [MethodImpl(Hot.Kernel)]
    private ulong Scan(int start, double reach)
    {
        ref double q = ref MemoryMarshal.GetArrayDataReference(design.Values), y = ref MemoryMarshal.GetArrayDataReference(response);
        ref double signs = ref MemoryMarshal.GetArrayDataReference(sides), along = ref MemoryMarshal.GetArrayDataReference(direction);
        ref double distances = ref MemoryMarshal.GetArrayDataReference(residuals), speeds = ref MemoryMarshal.GetArrayDataReference(rates);
        double[] coefficients = fit;
        nuint stride = (nuint)response.Length, end = Math.Min((nuint)start + 64, stride);
        Vector256<double> slack = Vector256.Create(MostErrorGrowth * rounding), far = Vector256.Create(reach);
        ulong near = 0;
        for (nuint i = (nuint)start; i < end; i += ColumnMath.Block)
        {
            Vector256<double> r0 = Vector256.LoadUnsafe(ref y, i), r1 = Vector256.LoadUnsafe(ref y, i + 4), g0 = default, g1 = default;
            nuint at = i;
            for (int k = 0; k < coefficients.Length; k++, at += stride)
            {
                Vector256<double> q0 = Vector256.LoadUnsafe(ref q, at), q1 = Vector256.LoadUnsafe(ref q, at + 4);
                Vector256<double> b = Vector256.Create(coefficients[k]), d = Vector256.Create(Unsafe.Add(ref along, k));
                r0 -= q0 * b;
                r1 -= q1 * b;
                g0 += q0 * d;
                g1 += q1 * d;
            }

            Vector256<double> s0 = Vector256.LoadUnsafe(ref signs, i), s1 = Vector256.LoadUnsafe(ref signs, i + 4);
            (r0 *= s0).StoreUnsafe(ref distances, i);
            (r1 *= s1).StoreUnsafe(ref distances, i + 4);
            (g0 *= s0).StoreUnsafe(ref speeds, i);
            (g1 *= s1).StoreUnsafe(ref speeds, i + 4);
            uint low = (Vector256.GreaterThan(g0, default) & Vector256.LessThanOrEqual(r0, g0 * far + slack)).ExtractMostSignificantBits();
            uint high = (Vector256.GreaterThan(g1, default) & Vector256.LessThanOrEqual(r1, g1 * far + slack)).ExtractMostSignificantBits();
            near |= (ulong)(low | (high << 4)) << (int)i;
        }

        return near;
    }

    // Where several rows are crossed at the chosen step, the tie-breakers put them in order and the choice is made again.
    [MethodImpl(Hot.Kernel)]
    private int BreakTies(Span<Crossing> found, int last, double need, double typicalRate)
    {
        Crossing chosen = found[last];
        double error = rounding + 2 * ColumnMath.Epsilon * Leniency * Math.Abs(chosen.Step) * design.Magnitude(direction);

        // A row that the fit barely nears is within rounding of it over a long stretch, but stopping elsewhere on that stretch
        // would misplace the others. So steps tie only if a typical row cannot tell them apart either.
        double widest = 4 * MostErrorGrowth * error / typicalRate;
        int close = 0;
        foreach (ref Crossing crossing in found)
            close += Math.Abs(crossing.Step - chosen.Step) <= widest ? 1 : 0;
        if (close <= 1)
            return last;

        Basis.Interpolate(TieBreakers, tieFit);
        double blur = error * Basis.ErrorGrowth(chosen.Row) / chosen.Rate;
        int before = 0, end = 0;
        for (int i = 0; i < found.Length; i++)
        {
            Crossing crossing = found[i];
            double gap = Math.Abs(crossing.Step - chosen.Step), unexplained = (gap - blur) * crossing.Rate;
            if (gap <= widest && (unexplained <= error || unexplained <= error * Basis.ErrorGrowth(crossing.Row)))
            {
                crossing.Step = sides[crossing.Row] * TieResidual(crossing.Row) / crossing.Rate;
                found[end++] = crossing;
            }
            else if (i < last)
            {
                need -= crossing.Gain;
                found[end++] = found[before];
                found[before++] = crossing;
            }
        }

        MetTies |= end - before > 1;
        return before + Crossing.Select(found[before..end], need);
    }

    [MethodImpl(Hot.Kernel)]
    private void Move(int slot, int side, Span<Crossing> found, int last)
    {
        foreach (ref Crossing crossed in found[..last])
            design.AddRow(above, (sides[crossed.Row] = -sides[crossed.Row]) * weights[crossed.Row], crossed.Row);

        int leaving = Basis.Rows[slot], entering = found[last].Row;
        Entered = (entering, sides[entering]);
        if (sides[entering] > 0)
            design.AddRow(above, -weights[entering], entering);
        if (side > 0)
            design.AddRow(above, weights[leaving], leaving);
        (sides[entering], sides[leaving]) = (0, weights[leaving] > 0 ? side : 0);

        if (Basis.Exchange(slot, entering))
            Basis.Reset(Basis.Rows);
        if ((updatesOfAbove += last + 2) > 64 + design.Rows / 16)
            SumAbove();
        Refit();
    }
}
