using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>One isotherm or isochore: its temperature or mean density, and its pressure in Pa as a sum of powers of the other.</summary>
internal sealed record PolynomialLine(double Level, Fitted<PowerSum> Fit, Correlation Correlation);

/// <summary>Polynomials in rising order of level, and the rows that lie on none.</summary>
internal sealed record PolynomialFamily(IReadOnlyList<PolynomialLine> Lines, IReadOnlyList<(Measurement Row, string Reason)> Unused);

/// <summary>Polynomials along the isotherms and isochores that PVT rows lie on, each as long as is significant. Weber, eq 2 and 3.</summary>
internal static class PvtPolynomials
{
    /// <summary>Weber's longest, on the critical isotherm.</summary>
    private const int MaxIsothermTerms = 15;

    /// <summary>With fewer, no test could tell whether a line is long enough.</summary>
    private const int LeastStates = 4;

    /// <summary>How far, relatively, the rows of one line may lie from its lowest. A run's cell swells by a percent or two.</summary>
    private const double IsothermSpread = 2e-4, IsochoreSpread = 0.005, RunSpread = 0.05;

    /// <summary>The relative uncertainty of a pressure that states none, as a fraction of its density's.</summary>
    private const double PressureShare = 0.1;

    /// <summary>Eq 3's powers of T, in the order that they enter.</summary>
    private static readonly int[] IsochoreExponents = [1, 0, 2, -1, -2];

    /// <summary>Eq 2: p = RTρ + Σ A ρ^(j + 1). The summaries are in density at the measured pressure.</summary>
    public static PolynomialFamily Isotherms(IEnumerable<Measurement> rows, double gasConstant, CurveOptions options, int fewest = 1) => Family(
        "isotherm", Clusters(Pvt(rows), row => row.Temperature!.Value, IsothermSpread), row => row.Value, options,
        options.TermsWithin(fewest, MaxIsothermTerms), (line, lengths) => Isotherm(line, gasConstant, options, lengths));

    /// <summary>Eq 3: p = Σ A T^(3 − j), along each run of nearly constant density, or else each set of equal densities.</summary>
    public static PolynomialFamily Isochores(IEnumerable<Measurement> rows, CurveOptions options)
    {
        var runs = Pvt(rows).GroupBy(row => (row.Source, row.Run))
            .ToLookup(run => run.Key.Run is not null && run.Max(row => row.Value) <= (1 + RunSpread) * run.Min(row => row.Value), run => run.ToArray());
        var lines = runs[true].Concat(Clusters(runs[false].SelectMany(run => run), row => row.Value, IsochoreSpread));
        return Family(
            "isochore", lines, row => row.Temperature!.Value, options, options.TermsWithin(2, IsochoreExponents.Length),
            (line, lengths) => Isochore(line, options, lengths));
    }

    /// <summary>PVT rows as pressures against density, with the temperature as the second variable.</summary>
    public static Sample PressureAgainstDensity(Measurement[] rows, CurveOptions options)
    {
        double[] uncertainties = Sample.Uncertainties(rows, Array.ConvertAll(rows, row => row.Value), row => row.Uncertainty, options);
        var points = rows.Select((row, i) =>
        {
            double pressure = row.Pressure!.Value, stated = Sample.Stated(row, row.PressureUncertainty, options);
            double own = stated > 0 ? stated : PressureShare * uncertainties[i] / row.Value * Math.Abs(pressure);
            return new CurvePoint(row.Value, pressure, own, uncertainties[i]) { Z = row.Temperature!.Value };
        });
        return new Sample("pressure", rows, [.. points], options);
    }

    private static IEnumerable<Measurement> Pvt(IEnumerable<Measurement> rows) => rows.Where(row => row.Kind == MeasurementKind.Pvt);

    private static IEnumerable<Measurement[]> Clusters(IEnumerable<Measurement> rows, Func<Measurement, double> level, double spread)
    {
        Measurement[] sorted = [.. rows.OrderBy(level)];
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && level(sorted[end]) <= (1 + spread) * level(sorted[start]))
                end++;
            yield return sorted[start..end];
        }
    }

    private static PolynomialFamily Family(
        string name, IEnumerable<Measurement[]> groups, Func<Measurement, double> variable, CurveOptions options,
        (int Min, int Max) lengths, Func<Measurement[], (int, int), PolynomialLine> fit)
    {
        int least = options.Terms + 1 ?? LeastStates;
        List<PolynomialLine> lines = [];
        List<(Measurement, string)> unused = [];
        foreach (var group in groups)
        {
            int states = group.DistinctBy(variable).Count();
            if (states >= least)
                lines.Add(fit(group, (lengths.Min, Math.Min(lengths.Max, states - 1))));
            else
                unused.AddRange(group.Select(row => (row, $"its {name} has fewer than {least} states")));
        }

        return lines.Count > 0
            ? new PolynomialFamily([.. lines.OrderBy(line => line.Level)], unused)
            : throw new FitException($"{options.Place}: too few rows: no {name} has {least} or more states");
    }

    private static PolynomialLine Isotherm(Measurement[] rows, double gasConstant, CurveOptions options, (int, int) lengths)
    {
        var sample = PressureAgainstDensity(rows, options);

        // Powers of a density over the highest, lest the sixteenth overflow when squared.
        double highest = sample.MaxX;
        var result = sample.Regression().Fit((count, _) => new SeparableModel(count, [], (at, _, terms) =>
        {
            for (int k = 0; k < terms.Length; k++)
                terms[k] = Math.Pow(at.X / highest, k + 2);
            return gasConstant * at.Z * at.X;
        }), lengths);

        Estimate[] a =
            [.. result.Coefficients.Select((each, k) => each.Over(new Estimate(Math.Pow(highest, k + 2))).Named($"A{k + 1}", $"Pa (m3/mol)^{k + 2}"))];
        double temperature = rows.Average(row => row.Temperature!.Value);
        var pressures = new PowerSum([gasConstant * temperature, .. a.Select(each => each.Value)], [.. Enumerable.Range(1, a.Length + 1)]);
        var summary = InDensity(result.Summarise(sample, "p = R T rho + Σ Aj rho^(j + 1)", a), pressures);
        return Line(CorrelatedProperty.IsothermPressure, "T", temperature, sample, new(pressures, summary));
    }

    /// <summary>Turns residuals in pressure into those in density, to first order.</summary>
    private static FitSummary InDensity(FitSummary summary, PowerSum pressure) => summary with
    {
        Quantity = "density",
        Values = [.. summary.Rows.Zip(summary.Values, (row, p) => (row.Value, row.Value + (p.Measured - p.Calculated) / pressure.Slope(row.Value)))],
        Diagnostics =
        [
            .. summary.Diagnostics.Select(each =>
                each with { Uncertainty = each.Uncertainty / Math.Abs(pressure.Slope(each.Row.Value)), Studentised = -each.Studentised }),
        ],
    };

    private static PolynomialLine Isochore(Measurement[] rows, CurveOptions options, (int, int) lengths)
    {
        double[] pressures = Array.ConvertAll(rows, row => row.Pressure!.Value);
        double[] uncertainties = Sample.Uncertainties(rows, Array.ConvertAll(pressures, Math.Abs), row => row.PressureUncertainty, options);
        var points = rows.Select((row, i) =>
            new CurvePoint(row.Temperature!.Value, pressures[i], uncertainties[i],
                Sample.Stated(row, row.TemperatureUncertainty, options)));
        var sample = new Sample("pressure", rows, [.. points], options) { WeightedBy = row => row.PressureUncertainty };

        var result = sample.Regression().Fit((count, _) => SeparableModel.Powers(IsochoreExponents[..count]), lengths);
        int[] exponents = IsochoreExponents[..result.Coefficients.Length];
        Estimate[] a = [.. result.Coefficients.Zip(exponents, (each, e) => each.Named($"A{3 - e}", $"Pa K^{-e}"))];
        var fit = new Fitted<PowerSum>(new PowerSum(result.Trial.Coefficients, exponents), result.Summarise(sample, "p = Σ Aj T^(3 − j)", a));
        return Line(CorrelatedProperty.IsochorePressure, "rho", rows.Average(row => row.Value), sample, fit);
    }

    private static PolynomialLine Line(CorrelatedProperty property, string constant, double level, Sample sample, Fitted<PowerSum> fit)
    {
        // An isotherm's first term, RTρ, is not fitted.
        var (covariance, count) = (fit.Summary.Covariance!, fit.Equation.Coefficients.Count);
        var places = Enumerable.Range(0, count).TakeLast(covariance.Factor.Count).Select(k => $"coefficients[{k}]");
        return new PolynomialLine(level, fit, new Correlation
        {
            Property = property,
            Form = Forms.PowerSeries,
            Min = sample.MinX,
            Max = sample.MaxX,
            Constants = new Dictionary<string, double> { [constant] = level },
            Coefficients = fit.Equation.Coefficients,
            Exponents = [.. fit.Equation.Exponents.Select(exponent => (double)exponent)],
            Covariance = covariance with { Parameters = [.. places] },
        });
    }
}
