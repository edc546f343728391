using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>A critical temperature and density, and the fits that gave them.</summary>
/// <param name="Point">The estimate, without a pressure.</param>
/// <param name="ScalingLaw">Eq 3, which gives Tc and each phase's β.</param>
/// <param name="Diameter">Eq 2, which gives ρc; its rows are the liquid's. Null where the phases share too few temperatures.</param>
internal sealed record CriticalEstimate(FixedPoint Point, FitSummary ScalingLaw, FitSummary? Diameter);

/// <summary>The critical point from saturated densities near it. Roder and McCarty, section 3.3.</summary>
internal static class CriticalPointFit
{
    /// <summary>The exponent of the heat capacity, which bends the diameter.</summary>
    private const double Alpha = 0.1;

    /// <summary>How far below the highest temperature, as a fraction of it, the report found each law to hold.</summary>
    private const double ScalingReach = 0.032, DiameterReach = 0.15;

    /// <summary>A window widens until it holds this many temperatures of each phase.</summary>
    private const int LeastTemperatures = 4;

    /// <summary>Temperatures that differ by less than this fraction are one.</summary>
    private const double SameTemperature = 1e-6;

    /// <summary>Each law needs what the other gives, but the diameter depends so little on Tc that two rounds settle both.</summary>
    public static CriticalEstimate Fit(IEnumerable<Measurement> rows, CurveOptions options)
    {
        options = options with { Critical = null, Form = null, Terms = null, Exponents = null };
        var all = Sample.AgainstTemperature(
            "saturated density", rows.Where(row => row.Kind is MeasurementKind.LiquidDensity or MeasurementKind.VaporDensity), options);
        var means = MeanDensities(all);
        if (means is null)
        {
            var alone = ScalingLaw(all, null);
            return new CriticalEstimate(new FixedPoint(alone["Tc"].Value, null, alone["rhoc"].Value), alone, null);
        }

        var law = ScalingLaw(all, Diameter(means, all.MaxX)["rhoc"].Value);
        var diameter = Diameter(means, law["Tc"].Value);
        law = ScalingLaw(all, diameter["rhoc"].Value);
        return new CriticalEstimate(new FixedPoint(law["Tc"].Value, null, diameter["rhoc"].Value), law, diameter);
    }

    /// <summary>Eq 2, with the terms in θ^β cancelled. The term in θ^(1 − α) stays only where it is significant.</summary>
    private static FitSummary Diameter(Sample means, double tc)
    {
        var result = means.Regression().Fit((count, _) => new SeparableModel(count, [], (at, _, terms) =>
        {
            double theta = Math.Max(0, 1 - at.X / tc);
            ReadOnlySpan<double> all = [1, theta, Math.Pow(theta, 1 - Alpha)];
            all[..terms.Length].CopyTo(terms);
            return 0;
        }), (2, 3));
        Estimate[] estimates =
            [result.Coefficients[0].Named("rhoc", "mol/m3"),
                .. Ancillary.Numbered("D", result.Coefficients[1..], "mol/m3"), new Estimate(tc).Named("Tc", "K")];
        string bend = result.Coefficients.Length > 2 ? $" + D2 θ^{1 - Alpha}" : "";
        return result.Summarise(means, $"(rho_liquid + rho_vapor)/2 = rhoc + D1 θ{bend}, θ = 1 − T/Tc", estimates);
    }

    /// <summary>Eq 3 for each phase at once, with one Tc. The diameter's slope joins it where significant, and ρc where none is given.</summary>
    private static FitSummary ScalingLaw(Sample all, double? criticalDensity)
    {
        MeasurementKind[] phases = [.. all.Rows.Select(row => row.Kind).Distinct().Order()];
        var sample = Window(all, ScalingReach, criticalDensity is null ? LeastTemperatures + 2 : LeastTemperatures);
        sample = sample with { Points = [.. sample.Points.Select((point, i) => point with { Z = Array.IndexOf(phases, sample.Rows[i].Kind) })] };
        string[] names = Array.ConvertAll(phases, kind => kind == MeasurementKind.LiquidDensity ? "liquid" : "vapor");
        NonlinearParameter[] shapes =
        [
            Ancillary.CriticalTemperature(sample),
            .. names.Select(name => new NonlinearParameter($"beta_{name}", 0.1, 0.7, SaturatedDensityFit.UsualBeta)),
        ];
        int plain = phases.Length + (criticalDensity is null ? 1 : 0);
        var result = sample.Regression().Fit((count, _) => new SeparableModel(count, shapes, (at, shape, terms) =>
        {
            double theta = Math.Max(0, 1 - at.X / shape[0]);
            for (int k = 0; k < terms.Length; k++)
                terms[k] = k == plain ? theta : k == phases.Length ? 1 : k == (int)at.Z ? Math.Pow(theta, shape[1 + k]) : 0;
            return criticalDensity ?? 0;
        }), (plain, plain + 1));

        var density = criticalDensity is { } known ? new Estimate(known) : result.Coefficients[phases.Length];
        Estimate[] estimates =
        [
            result.Shapes[0].Named("Tc", "K"), density.Named("rhoc", "mol/m3"), .. result.Shapes[1..],
            .. names.Select((name, k) => result.Coefficients[k].Named($"G_{name}", "mol/m3")),
            .. result.Coefficients[plain..].Select(slope => slope.Named("D", "mol/m3")),
        ];
        string formula = $"rho = rhoc + G θ^beta{(result.Coefficients.Length > plain ? " + D θ" : "")}, θ = 1 − T/Tc";
        double reach = 1 - sample.MinX / result.Shapes[0].Value;
        return result.Summarise(sample, formula, estimates, reach < 2 * ScalingReach ? [] :
            [$"The rows reach {100 * reach:F0} % below Tc, beyond the scaling law: the critical point is far less certain than its errors say."]);
    }

    /// <summary>The mean of each liquid row and the vapor at its temperature, measured there or else interpolated.</summary>
    private static Sample? MeanDensities(Sample all)
    {
        Measurement[] vapor = [.. all.Rows.Where(row => row.Kind == MeasurementKind.VaporDensity)];
        var curve = new Lazy<Curve?>(() => vapor.DistinctBy(row => row.Temperature).Count() > LeastTemperatures
            ? SaturatedDensityFit.Fit(vapor, MeasurementKind.VaporDensity, all.Options).Equation.Compile()
            : null);
        bool Matches(Measurement row, double t) => Math.Abs(row.Temperature!.Value - t) <= SameTemperature * t;

        int[] liquid = [.. Enumerable.Range(0, all.Rows.Length).Where(i => all.Rows[i].Kind == MeasurementKind.LiquidDensity)];
        bool paired = liquid.Select(i => all.Points[i].X).Distinct().Count(t => vapor.Any(row => Matches(row, t))) >= LeastTemperatures;
        var means = new List<(Measurement Row, CurvePoint Point)>();
        foreach (int i in liquid)
        {
            var (t, density, uncertainty, _) = all.Points[i];
            double? other = vapor.Where(row => Matches(row, t)).Average(row => (double?)row.Value);
            if ((other ?? (!paired && curve.Value?.Covers(t) == true ? curve.Value.Value(t) : null)) is { } vaporDensity)
                means.Add((all.Rows[i], new CurvePoint(
                    t, 0.5 * (density + vaporDensity), 0.5 * uncertainty * double.Hypot(1, vaporDensity / density))));
        }

        return means.DistinctBy(mean => mean.Point.X).Count() < LeastTemperatures
            ? null
            : Window(
                new Sample("mean density", [.. means.Select(mean => mean.Row)], [.. means.Select(mean => mean.Point)], all.Options),
                    DiameterReach, LeastTemperatures);
    }

    private static Sample Window(Sample sample, double reach, int leastTemperatures)
    {
        double lowest = sample.Rows.GroupBy(row => row.Kind, row => row.Temperature!.Value)
            .Min(phase => phase.Distinct().OrderDescending().Take(leastTemperatures).Last());
        lowest = Math.Min(lowest, (1 - reach) * sample.MaxX);
        return sample with
        {
            Rows = [.. sample.Rows.Where(row => row.Temperature >= lowest)],
            Points = [.. sample.Points.Where(point => point.X >= lowest)]
        };
    }
}
