using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Uncertainty;

/// <summary>
/// Moves the numbers of a Helmholtz equation that a wide-range fit makes uncertain, without the cost of writing and
/// reading its file.
/// </summary>
internal sealed class HelmholtzVariation
{
    private readonly HelmholtzEquation equation;
    private readonly Covariance covariance;
    private readonly double[] values;

    /// <summary>Where each parameter of the covariance stands among the values.</summary>
    private readonly int[] places;

    private HelmholtzVariation(HelmholtzEquation equation, Covariance covariance, double[] values, int[] places) =>
        (this.equation, this.covariance, this.values, this.places) = (equation, covariance, values, places);

    public int Columns => covariance.Factor is [var row, ..] ? row.Length : 0;

    /// <summary>Null where the covariance has other parameters too, such as exponents.</summary>
    public static HelmholtzVariation? Of(HelmholtzEquation equation, Covariance covariance)
    {
        var numbers = Numbers(equation);
        int[] places = [.. covariance.Parameters.Select(parameter => numbers.FindIndex(number => number.Path == parameter))];
        return places.Contains(-1) || places.Distinct().Count() < places.Length ? null : new(equation, covariance, [.. numbers.Select(number => number.Value)], places);
    }

    /// <summary>Each movable number of an equation, with its place in the file.</summary>
    public static List<(string Path, double Value)> Numbers(HelmholtzEquation equation)
    {
        List<(string, double)> numbers = [];
        Map(equation, (path, value) =>
        {
            numbers.Add(($"equation.{path()}", value));
            return value;
        });
        return numbers;
    }

    /// <summary>How far a number of the equation, such as <c>ideal.tau</c>, moves along each column; null if it is fixed.</summary>
    public double[]? RowOf(string path) =>
        covariance.Parameters.ToList().IndexOf($"equation.{path}") is >= 0 and var i ? covariance.Factor[i] : null;

    /// <summary>The equation moved along one column; null if a file could not hold it.</summary>
    public HelmholtzEquation? Apply(int column, double deviations)
    {
        double[] moved = [.. values];
        for (int i = 0; i < places.Length; i++)
            moved[places[i]] += deviations * covariance.Factor[i][column];

        int next = 0;
        var result = Map(equation, (_, _) => moved[next++]);
        bool sound = Array.TrueForAll(moved, double.IsFinite)
            && result is { ReducingTemperature: > 0, ReducingDensity: > 0 }
            && result.Ideal.PlanckEinstein.All(term => term.Theta > 0);
        return sound ? result : null;
    }

    /// <summary>
    /// The equation with each movable number replaced, always in the same order. An error term joins the residual part
    /// once its coefficient is not zero, as it does when a file is read.
    /// </summary>
    private static HelmholtzEquation Map(HelmholtzEquation equation, Func<Func<string>, double, double> replace)
    {
        ResidualTerm[] Terms(string list, IReadOnlyList<ResidualTerm> terms) =>
            [.. terms.Select((term, i) => term with { N = replace(() => $"{list}[{i}].n", term.N) })];
        PlanckEinsteinTerm Oscillator(PlanckEinsteinTerm term, int i) => new(
            replace(() => $"ideal.planckEinstein[{i}].n", term.N),
            replace(() => $"ideal.planckEinstein[{i}].theta", term.Theta));

        var ideal = equation.Ideal;
        return equation with
        {
            ReducingTemperature = replace(() => "reducingTemperature", equation.ReducingTemperature),
            ReducingDensity = replace(() => "reducingDensity", equation.ReducingDensity),
            Ideal = ideal with
            {
                Constant = replace(() => "ideal.constant", ideal.Constant),
                Tau = replace(() => "ideal.tau", ideal.Tau),
                LogTau = replace(() => "ideal.logTau", ideal.LogTau),
                PlanckEinstein = [.. ideal.PlanckEinstein.Select(Oscillator)],
            },
            Residual =
            [
                .. Terms("residual", equation.Residual),
                .. Terms("errorTerms", equation.ErrorTerms).Where(term => term.N != 0),
            ],
        };
    }
}
