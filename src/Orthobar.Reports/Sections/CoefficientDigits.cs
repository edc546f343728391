using MathNet.Numerics.LinearAlgebra;
using Orthobar.Files;
using Orthobar.Fitting;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>
/// The digits with which coefficients reproduce their fit. Correlated ones need many more than their standard errors
/// suggest, since their errors cancel and their roundings do not.
/// </summary>
internal static class CoefficientDigits
{
    /// <summary>All the roundings together move no value of a correlation by more than this part of its standard error.</summary>
    private const double Share = 0.1;

    /// <summary>A coefficient that the earlier ones fix to this part of its error follows from them, as under a constraint.</summary>
    private const double Dependent = 1e-12;

    /// <summary>A held constant, such as a critical temperature, enters every term, and gets so many digits more than they.</summary>
    private const int Guard = 2;

    /// <summary>A constant that a person wrote has at most so many digits, and keeps them.</summary>
    private const int Written = 10;

    /// <summary>One term's rounding moves the reduced Helmholtz energy and its derivatives by less than this.</summary>
    private const double Helmholtz = 1e-7;

    /// <summary>So many trailing zeros are no chance: the value is a round one, such as a published coefficient, and loses them.</summary>
    private const int IdleZeros = 3;

    private const int GridSize = 12;

    /// <summary>The values of a fit's parameters, in their order.</summary>
    public static Entry[] Of(IReadOnlyList<Parameter> parameters, Covariance? covariance)
    {
        var ratios = covariance is null ? [] : ConditionalRatios(covariance);
        Entry? Free(Parameter parameter) => parameter.StandardError is > 0 and var error && ratios.TryGetValue(parameter.Name, out double ratio)
            ? Within(parameter.Value, Share * ratio * error / ratios.Count)
            : null;
        Entry?[] free = [.. parameters.Select(Free)];
        int digits = free.OfType<Entry>().Select(entry => Numbers.Digits(entry.Text)).DefaultIfEmpty(Numbers.AllDigits).Max() + Guard;
        return [.. parameters.Zip(free, (parameter, entry) => entry ?? Held(parameter.Value, digits))];
    }

    /// <summary>How far each residual coefficient may be rounded, judged at states all over the range and at the critical point.</summary>
    public static double[] Tolerances(ModelFile model, HelmholtzEquation equation)
    {
        var (fluid, (minT, maxT, maxP)) = (Fluid.From(model), model.Range);
        List<(double Tau, double Delta)> states = [(1, 1)];
        foreach (double t in Axes.Along(minT, maxT, GridSize, log: true))
        {
            foreach (double p in Axes.Along(maxP / 1000, maxP, GridSize, log: true))
            {
                if (fluid.TryAt(InputPair.PressureTemperature, p, t, out var state) == StateStatus.Ok)
                    states.Add((equation.ReducingTemperature / t, state.Density / equation.ReducingDensity));
            }
        }
        return
        [
            .. equation.Residual.Select(term => Helmholtz * Math.Abs(term.N) / states.Select(at => term.At(at.Tau, at.Delta))
                .SelectMany(a => (double[])[a.A00, a.A01, a.A02, a.A10, a.A11, a.A20]).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max()),
        ];
    }

    /// <summary>A value, rounded by no more than a tolerance.</summary>
    public static Entry Within(double value, double tolerance)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance + value)))
            return Entry.Exact(value);
        int decimals = -Numbers.Exponent(2 * tolerance);
        int digits = decimals + Numbers.Exponent(value) + 1;
        if (digits >= Numbers.AllDigits)
            return Entry.Exact(value);
        bool isRound = digits > IdleZeros && Numbers.Round(value, digits) == Numbers.Round(value, digits - IdleZeros);
        return isRound ? Entry.Short(value, digits) : Entry.ToPlace(value, decimals);
    }

    public static Entry Held(double value, int digits) =>
        Numbers.Round(value, Written) == value || digits >= Numbers.AllDigits ? Entry.Exact(value) : Entry.Short(value, digits);

    /// <summary>
    /// Each coefficient's standard error with the others held, over its own. Rounding it by x times the first moves no
    /// calculated value by more than x standard errors, by the Cauchy-Schwarz inequality.
    /// </summary>
    private static Dictionary<string, double> ConditionalRatios(Covariance covariance)
    {
        // Gram-Schmidt on the rows of the correlations' factor: each new direction as a combination of those rows.
        int count = covariance.Factor.Count;
        List<(Vector<double> Direction, Vector<double> Combination)> basis = [];
        foreach (var (i, row) in covariance.Factor.Index().Where(row => row.Item.Any(value => value != 0)))
        {
            var rest = Vector<double>.Build.DenseOfArray(row).Normalize(2);
            var combination = Vector<double>.Build.Dense(count, k => k == i ? 1 : 0);
            foreach (var earlier in basis.Concat(basis))
            {
                double overlap = rest.DotProduct(earlier.Direction);
                (rest, combination) = (rest - overlap * earlier.Direction, combination - overlap * earlier.Combination);
            }
            if (rest.L2Norm() is > Dependent and var norm)
                basis.Add((rest / norm, combination / norm));
        }
        double[] ratios = [.. Enumerable.Range(0, count).Select(i => 1 / Math.Sqrt(basis.Sum(each => Math.Pow(each.Combination[i], 2))))];
        // Rounding also breaks a constraint, of which the covariance knows nothing: all get a digit more than the tightest needs.
        double constrained = ratios.DefaultIfEmpty().Min() / 10;
        return covariance.Parameters.Zip(ratios).DistinctBy(each => each.First)
            .ToDictionary(each => each.First, each => basis.Count < count ? constrained : each.Second);
    }
}
