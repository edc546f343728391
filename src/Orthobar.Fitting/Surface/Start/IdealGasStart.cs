using Orthobar.Data;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Start;

/// <summary>The ideal-gas part that a fit starts with.</summary>
internal static class IdealGasStart
{
    /// <summary>Oscillators this close in θ sum to any vibrational spectrum's heat capacity within a tenth of a per cent.</summary>
    private const double Spacing = 1.5;

    /// <summary>
    /// The heat capacity of ideal-gas rows alone, where they rise and fall again as a hydrogen's do, which no ladder can follow.
    /// Otherwise null: the rows then join the others.
    /// </summary>
    public static IdealHeatCapacity? FromRows(SurfaceProblem problem)
    {
        var rows = problem.Rows.Where(row => row.Kind == MeasurementKind.IdealGasCp).OrderBy(row => row.Temperature).ToList();
        double highest = 0;
        int falling = rows.Count(row => row.Value < 0.98 * (highest = Math.Max(highest, row.Value)));
        return falling >= 3 && rows.Count >= 12 && rows[0].Value < 5 * problem.GasConstant
            ? IdealGasFit.Fit(rows, problem.GasConstant, new CurveOptions(problem.Place) { Loss = problem.Options.Loss }).Equation
            : null;
    }

    public static IdealGasPart Held(IdealHeatCapacity cp, Scales scales) =>
        new(0, 0, cp.Constant - 1, [], [.. cp.Oscillators.Select(term => new PlanckEinsteinTerm(term.N, term.Theta / scales.Temperature))]);

    /// <summary>
    /// A ladder of oscillators, from one that is fully excited in all the rows to one that the hottest barely stirs.
    /// Their coefficients are then linear unknowns, and most end at their floor of zero.
    /// </summary>
    public static IdealGasPart Ladder(Extent extent, Scales scales)
    {
        var oscillators = new List<PlanckEinsteinTerm>();
        for (double theta = 2 * extent.MinTemperature; theta < 9 * extent.MaxTemperature; theta *= Spacing)
            oscillators.Add(new PlanckEinsteinTerm(0, Math.Round(theta) / scales.Temperature));
        return new IdealGasPart(0, 0, 3, [], oscillators);
    }
}
