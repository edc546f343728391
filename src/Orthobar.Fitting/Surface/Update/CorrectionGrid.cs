using MathNet.Numerics;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Update;

/// <summary>
/// Says which corrections to a published equation are likely: those that are small and smooth over all its states. Each of
/// the derivatives of αʳ that fix a property is summed in squares over a grid, in units of a good equation's error in it.
/// So the prior is one of functions, and does not depend on the terms that carry them.
/// </summary>
internal static class CorrectionGrid
{
    /// <summary>The steps in T/Tc and ρ/ρc, which are about half the width of the narrowest term.</summary>
    private const double TemperatureStep = 0.04, DensityStep = 0.14;

    /// <summary>Far from the critical point, and beyond the range, each step is this factor.</summary>
    private const double Stride = 1.3;

    /// <summary>The even steps reach this far in ρ/ρc beyond the range, and the strides to this many times as far.</summary>
    private const double Beyond = 0.5, Farthest = 8;

    /// <summary>A thin vapor spans no density, but counts as if it spanned this ρ/ρc.</summary>
    private const double LeastVapor = 0.25;

    /// <summary>
    /// Nothing is measured inside the dome, but a correction there must not make a false phase. Its errors are this many times
    /// the liquid's.
    /// </summary>
    private const double InsideDome = 15;

    /// <summary>
    /// A gas is measured, and fitted, by other means than a liquid. Its errors are taken to be this share, so that it does not
    /// follow one.
    /// </summary>
    private const double InGas = 0.5;

    /// <summary>That share has grown to one at this ρ/ρc.</summary>
    private const double Dense = 1.5;

    /// <summary>Beyond its range an equation may turn over. It is followed while ∂p/∂ρ keeps this share of a typical fluid's.</summary>
    private const double Turning = 0.1;

    /// <summary>The ideal gas is followed in so many steps, and where it has no freedom left, still gets this share of its largest error.</summary>
    private const int IdealSteps = 24;
    private const double LeastIdeal = 0.02;

    /// <summary>A good equation's relative error in cv⁰, beyond that of translation.</summary>
    private const double IdealError = 0.004;
    private const double Translation = 1.5;

    /// <summary>Most of an equation's rows lie below the first T/Tc. From there to the second, its errors grow by this factor.</summary>
    private const double WellMeasured = 0.7, Hot = 1.1, WhenHot = 1.5;

    /// <summary>After so many rounds the weights of the states hardly change the prior.</summary>
    private const int EveningRounds = 4;

    private static readonly double[] AroundCritical = [0.9, 0.93, 0.96, 0.985, 1.005, 1.025, 1.05, 1.1, 1.15, 1.2, 1.27, 1.35];

    /// <summary>For each <see cref="Aspect"/>, the factor of its sum of squares.</summary>
    public static QrFactor[] Factors(Draft draft, Extent extent, Unknowns unknowns)
    {
        (Aspect, double[]) Row(Aspect aspect, in LinearForm form, double error) => (aspect, unknowns.Weighted(new(form, 1 / error)).Row);

        double critical = draft.Scales.Temperature / draft.Dome.Critical.Tau;
        Cell[] cells =
        [
            .. from isotherm in Cells([.. Isotherms(extent.MinTemperature / critical)])
               let tau = draft.Dome.Critical.Tau / isotherm.At
               from state in States(draft, extent, isotherm.At)
               let rows = Derivative.At(tau, state.Delta, default)
                   .Zip(state.Errors, (own, error) => Row(own.Aspect, new LinearForm(0, own.Probe, null, 0), error))
               select new Cell([.. rows], state.Width * isotherm.Width / Math.Max(1, isotherm.At)),
        ];

        double[] taus = [.. Generate.LogSpaced(IdealSteps, Math.Log10(extent.MinTemperature), Math.Log10(extent.MaxTemperature)).Select(draft.Scales.Tau)];
        double largest = taus.Max(draft.Ideal.HeatCapacity) - Translation;
        var ideal = new Cell(
            [
                .. from tau in HasFreedom(draft.Ideal) ? taus : []
                   let error = IdealError * Math.Max(draft.Ideal.HeatCapacity(tau) - Translation, LeastIdeal * largest)
                   select Row(Aspect.HeatCapacity, new LinearForm(0, Probe.Of(tau, LocalState.Dilute), null, 1), error),
            ],
            1.0 / IdealSteps);

        // Few terms reach the hot fluid, so a plain sum would hold it far more tightly than the liquid. Weight therefore goes
        // from the states that are held too tightly to those that are loose, as in finding an optimal design.
        for (int round = 0; round < EveningRounds; round++)
        {
            var whole = Sum([.. cells, ideal], _ => true, unknowns.Count);
            double[] variances = [.. cells.AsParallel().AsOrdered()
                .Select(cell => cell.Rows.Average(each => Math.Pow(Vectors.Norm(whole.ForwardSubstitute(each.Row)), 2)))];
            double mean = cells.Zip(variances, (cell, variance) => cell.Weight * variance).Sum() / cells.Sum(cell => cell.Weight);
            cells = [.. cells.Zip(variances, (cell, variance) => cell with { Weight = cell.Weight * variance / mean })];
        }

        return Array.ConvertAll(Enum.GetValues<Aspect>(), aspect => Sum([.. cells, ideal], each => each == aspect, unknowns.Count));
    }

    private static QrFactor Sum(Cell[] cells, Func<Aspect, bool> isTaken, int columns)
    {
        var sum = new QrAccumulator(columns);
        foreach (var (rows, weight) in cells)
        {
            foreach (var (_, row) in rows.Where(each => isTaken(each.Aspect)))
                sum.Add(row, 0, Math.Sqrt(weight));
        }

        return sum.Factor();
    }

    /// <summary>An atom's heat capacity is exact.</summary>
    public static bool HasFreedom(IdealGasPart ideal) =>
        Math.Abs(ideal.HeatCapacity(1) - Translation) > 1e-6 || ideal.PlanckEinstein.Any(term => term.N != 0);

    private static IEnumerable<double> Isotherms(double coldest) =>
    [
        .. Enumerable.InfiniteSequence(AroundCritical[0] - TemperatureStep, -TemperatureStep).TakeWhile(t => t > coldest + TemperatureStep / 2)
            .Append(coldest).Where(t => t < AroundCritical[0]).Reverse(),
        .. AroundCritical.Where(t => t > coldest),
        .. Strides(AroundCritical[^1], ShapeGrid.Hottest),
    ];

    private static IEnumerable<double> Strides(double from, double to) =>
        Enumerable.InfiniteSequence(1, 1).Select(k => from * Math.Pow(Stride, k)).TakeWhile(value => value < to);

    /// <summary>Each of some rising values, with the width that is nearer to it than to its neighbours.</summary>
    private static IEnumerable<(double At, double Width)> Cells(double[] values) =>
        values.Select((value, i) => (value, (values[Math.Min(i + 1, values.Length - 1)] - values[Math.Max(i - 1, 0)]) / 2));

    private static double Growth(double t, double d) =>
        double.Lerp(InGas, 1, Math.Min(1, Math.Pow(d / Dense, 2))) * double.Lerp(1, WhenHot, Math.Clamp((t - WellMeasured) / (Hot - WellMeasured), 0, 1));

    /// <summary>Along one isotherm: δ, the width of its cell, and the error of each derivative there.</summary>
    private static IEnumerable<(double Delta, double Width, double[] Errors)> States(Draft draft, Extent extent, double t)
    {
        var (critical, tau) = (draft.Dome.Critical.Delta, draft.Dome.Critical.Tau / t);
        double[] ErrorsAt(double delta, double factor = 1) => Array.ConvertAll(
            Derivative.At(tau, delta, draft.Residual.At(tau, delta)), each => factor * Math.Abs(each.Error) * Growth(t, delta / critical));
        double[] Between(double from, double to) => Generate.LinearSpaced(2 + (int)((to - from) / (DensityStep * critical)), from, to);

        var (liquid, vapor) = t < 1 ? draft.Dome.At(tau) : (critical, critical);
        double[] thin = Between(0, vapor)[1..];
        foreach (double delta in thin)
            yield return (delta, Math.Max(vapor, LeastVapor) / thin.Length, ErrorsAt(delta));
        foreach (double delta in t < 1 ? Between(vapor, liquid)[1..^1] : [])
            yield return (delta, DensityStep, ErrorsAt(liquid, InsideDome));

        double top = Math.Max(liquid, extent.MaxDensity / draft.Scales.Density) + Beyond * critical;
        foreach (var (delta, width) in Cells([.. Between(liquid, top), .. Strides(top, Farthest * top)]))
        {
            if (delta > 2 * liquid && new LocalState(draft, tau, delta).Stiffness.Value < Turning * Draft.TypicalStiffness(1 / t, delta / critical))
                yield break;
            if (new LocalState(draft, tau, delta).Stiffness.Value > 0)
                yield return (delta, Math.Min(width, 2 * DensityStep), ErrorsAt(delta));
        }
    }

    /// <summary>The derivatives at one state, over their errors, and how much that state counts.</summary>
    private sealed record Cell((Aspect Aspect, double[] Row)[] Rows, double Weight);
}

