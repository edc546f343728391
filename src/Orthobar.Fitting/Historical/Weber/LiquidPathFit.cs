using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;
using Orthobar.Historical.Weber;

namespace Orthobar.Fitting.Historical.Weber;

/// <summary>Fits the heat capacity along the isochore that leads from the critical temperature down into the liquid.</summary>
internal static class LiquidPathFit
{
    private const int MaxTerms = 6;

    /// <summary>The surface gives how cv changes along an isotherm, so every row of the liquid says what it is on that isochore.</summary>
    public static Fitted<double[]> Fit(ModelFile surface, IEnumerable<Measurement> rows, CurveOptions options)
    {
        var equation = (WeberEquation)surface.Equation!;
        var fluid = Fluid.From(surface with { Equation = equation with { LiquidCv = [0] } });
        var liquid = rows.Where(row => row.Kind == MeasurementKind.Cv && row.Temperature <= equation.LiquidMaxTemperature)
            .Select(row => (Row: row, State: LiquidAt(fluid, row)))
            .Where(each => each.State?.Density > fluid.CriticalPoint!.Density)
            .ToArray();
        if (liquid.Length == 0)
            throw new FitException($"{options.Place}: PVT rows cannot carry the heat capacity across the dome; add rows of the liquid's cv");

        Measurement[] used = Array.ConvertAll(liquid, each => each.Row);
        double[] uncertainties = Sample.Uncertainties(used, Array.ConvertAll(used, row => row.Value), row => row.Uncertainty, options);
        var points = liquid.Select((each, i) =>
            new CurvePoint(each.Row.Temperature!.Value / equation.LiquidMaxTemperature, each.Row.Value - each.State!.Value.Cv, uncertainties[i]));
        var sample = new Sample("cv on the liquid's isochore", used, [.. points], options);
        var result = sample.Regression().Fit((terms, _) => SeparableModel.Powers([.. Enumerable.Range(0, terms)]), (1, MaxTerms));
        return new(
            result.Trial.Coefficients, result.Summarise(sample, "cv = Σ ck (T/Tc)^(k − 1)", Ancillary.Numbered("c", result.Coefficients, "J/mol/K")));
    }

    private static State? LiquidAt(Fluid fluid, Measurement row)
    {
        double t = row.Temperature!.Value;
        if (row.Density is { } density)
            return fluid.SinglePhase(t, density, out var given) == StateStatus.Ok ? given : null;
        double boiling = fluid.Ancillaries.VaporPressure!.Curve.Value(t);
        double? pressure = row.Phase == PhaseLabel.SaturatedLiquid ? boiling : row.Pressure;
        return pressure >= boiling && row.Phase != PhaseLabel.SaturatedVapor
            && fluid.OnBranch(pressure.Value, t, Branch.Liquid, out var found) == StateStatus.Ok
            ? found
            : null;
    }
}
