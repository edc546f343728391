using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Transport;
using Orthobar.Historical.Woolley;

namespace Orthobar.Fitting.Historical.Woolley;

/// <summary>Fits the equations of sections IV and VI.</summary>
internal static class GasFits
{
    /// <summary>How far below the warm gas its refit reaches into Table 13.</summary>
    private const double BlendKelvins = 100;

    /// <summary>Eq 4.8 as ln ρ = ln(p/RT) − Bρ − Cρ², which is linear in the constants of eq 4.11 and 4.12.</summary>
    public static Fitted<ModelFile> Compressibility(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options)
    {
        var gas = model.Equation.Gas
            ?? throw new InputException(options.Place, "the report has an equation of state only for normal hydrogen and deuterium");
        var range = (Min: gas.Cold?.MaxTemperature ?? model.File.Range.MinTemperature, Max: model.File.Range.MaxTemperature);
        var sample = Usable("density", MeasurementKind.Pvt, rows, options, row => row.Pressure, row =>
            row.Temperature < range.Min || row.Temperature > range.Max || row.Value > 1.001 * gas.MaxDensity * gas.Amagat
                ? FormattableString.Invariant($"the equation holds from {range.Min} to {range.Max} K and up to {gas.MaxDensity} amagat")
                : null);

        int split = WarmGas.BExponents.Length;
        double[] exponents = [.. WarmGas.BExponents, .. WarmGas.CExponents];
        var result = sample.Regression().Fit(new SeparableModel(exponents.Length, [], (at, _, terms) =>
        {
            double rho = Math.Exp(at.Y) / gas.Amagat;
            for (int k = 0; k < terms.Length; k++)
                terms[k] = -Math.Pow(at.X, exponents[k]) * (k < split ? rho : rho * rho);
            return Math.Log(at.Z / (model.File.GasConstant * at.X));
        }));

        double[] n = result.Trial.Coefficients;
        string[] paths = [.. n.Select((_, k) => k < split ? $"equation.gas.B[{k}]" : $"equation.gas.C[{k - split}]")];
        const string Formula = "Z = exp(B ρ + C ρ²), B = B1 T^(−1/4) + B2 T^(−3/4) + B3 T^(−5/4), C = C1 T^(−3/2) + C2 T^(−2), ρ in amagat";
        var summary = result.Summarise(sample, Formula, Named(result.Coefficients, "B1", "B2", "B3", "C1", "C2"), sample.Extrapolation(range));
        var warm = new WarmGas(n[..split], n[split..]);
        var file = model.File with
        {
            Equation = model.Equation with { Gas = gas with { Warm = warm, Cold = gas.Cold is { } cold ? Rejoined(cold, gas.Warm, warm) : null } },
            Covariance = summary.Covariance! with { Parameters = paths },
        };
        return new(file, summary);
    }

    /// <summary>Eq 6.1, times the dense gas's ratio at each row's state.</summary>
    public static Fitted<ModelFile> Viscosity(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options)
    {
        var (transport, sample) = TransportRows(model, "viscosity", MeasurementKind.Viscosity, rows, options);
        double[] old = transport.Viscosity.Coefficients;
        NonlinearParameter[] shapes = [new("B", 0, 1e4, old[1]), new("C", 0, 1e6, old[2]), new("D", 0, 1e6, old[3])];
        var result = sample.Regression().Fit(new SeparableModel(1, shapes, (at, shape, terms) =>
        {
            terms[0] = 1;
            var trial = transport with { Viscosity = transport.Viscosity with { Coefficients = [1, .. shape] } };
            return Math.Log(at.Z * trial.DiluteViscosity(at.X));
        }));

        Estimate[] estimates = Named([result.Coefficients[0].Exp(), .. result.Shapes], "A", "B", "C", "D");
        var equation = Refitted(transport.Viscosity, sample, estimates);
        return new(
            model.File with { Equation = model.Equation with { Transport = transport with { Viscosity = equation } } },
            result.Summarise(sample, "η/poise = A T^1.5 (T + C)/((T + B)(T + D))", estimates, sample.Extrapolation((equation.Min, equation.Max))));
    }

    /// <summary>Eq 6.3 with the file's viscosity and ideal gas, times the dense gas's ratio at each row's state.</summary>
    public static Fitted<ModelFile> Conductivity(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options)
    {
        var (transport, sample) = TransportRows(model, "thermal conductivity", MeasurementKind.ThermalConductivity, rows, options);
        var molecules = model.Equation.Molecules(Species.H2);
        NonlinearParameter[] shapes = [.. transport.Conductivity.Coefficients.Zip("ABC", (start, name) =>
            new NonlinearParameter($"{name}", -5, 100, start))];
        var result = sample.Regression().Fit(new SeparableModel(0, shapes, (at, shape, _) =>
        {
            var trial = transport with { Conductivity = transport.Conductivity with { Coefficients = [.. shape] } };
            return Math.Log(at.Z * trial.DiluteConductivity(at.X, molecules, model.Species.OrthoFraction));
        }));

        var equation = Refitted(transport.Conductivity, sample, result.Shapes);
        const string Formula = "k = (U Cp° + (3.75 − 2.5 U) R) η/(M (1 + C/T)), U = A + B T";
        return new(
            model.File with { Equation = model.Equation with { Transport = transport with { Conductivity = equation } } },
            result.Summarise(sample, Formula, result.Shapes, sample.Extrapolation((equation.Min, equation.Max))));
    }

    /// <summary>
    /// The table meets the old equation, and a step from it to the new one would be a spike in cv. So its warmest rows take on the
    /// equation's change, in a share that falls smoothly to nothing.
    /// </summary>
    private static ColdTables Rejoined(ColdTables cold, WarmGas old, WarmGas refitted)
    {
        return cold with { Rows = Array.ConvertAll(cold.Rows, row => row.Temperature > cold.MaxTemperature - BlendKelvins ? Moved(row) : row) };

        TabulatedIsotherm Moved(TabulatedIsotherm row)
        {
            double t = row.Temperature, x = 1 - (cold.MaxTemperature - t) / BlendKelvins, share = x * x * x * (10 - 15 * x + 6 * x * x);
            return row with { Z = [.. row.Z.Zip(cold.Densities, (z, rho) => Math.Round(z + share * (refitted.At(t, rho).Z - old.At(t, rho).Z), 8))] };
        }
    }

    /// <summary>The rows, each with the ratio of its value to the dilute gas's as its second variable.</summary>
    private static (Orthobar.Historical.Woolley.Transport, Sample) TransportRows(
        RefittedModel model, string quantity, MeasurementKind kind, IEnumerable<Measurement> rows, CurveOptions options)
    {
        if (model.Species.Formula != Species.H2)
            throw new InputException(options.Place, $"the report has an equation for the {quantity} of H2 only");

        var transport = model.Equation.Transport!;
        var gas = Fluid.From(model.File);
        return (transport, Usable(quantity, kind, rows, options, Ratio, row => Ratio(row) is null ? "its state is outside the range of the gas" : null));

        double? Ratio(Measurement row)
        {
            if (WoolleyPredictor.IsDilute(row))
                return 1;

            double t = row.Temperature!.Value;
            var (pair, first, second) = row switch
            {
                { Density: { } density } => (InputPair.TemperatureDensity, t, density),
                { Pressure: { } pressure } => (InputPair.PressureTemperature, pressure, t),
                _ => (InputPair.TemperatureQuality, t, row.Phase == PhaseLabel.SaturatedVapor ? 1 : 0),
            };
            if (gas.TryAt(pair, first, second, out var state) != StateStatus.Ok)
                return null;
            var (viscosity, conductivity) = transport.DenseRatios(state, gas.GasConstant);
            return kind == MeasurementKind.Viscosity ? viscosity : conductivity;
        }
    }

    /// <summary>The logarithms of the rows that have no fault, against temperature and a second variable.</summary>
    private static Sample Usable(
        string quantity, MeasurementKind kind, IEnumerable<Measurement> rows, CurveOptions options,
        Func<Measurement, double?> second, Func<Measurement, string?> fault)
    {
        var byFault = rows.Where(row => row.Kind == kind).ToLookup(fault);
        (Measurement Row, string Reason)[] unused =
            [.. byFault.Where(group => group.Key is not null).SelectMany(group => group.Select(row => (row, group.Key!)))];
        if (!byFault.Contains(null) && unused is [var (first, reason), ..])
            throw new FitException($"{options.Place}: too few rows: there is no usable {quantity}; of {first.Source.Path}, line {first.Line}, {reason}");

        var sample = Sample.AgainstTemperature(quantity, byFault[null], options).InLogarithms();
        return sample with
        {
            Points = [.. sample.Points.Zip(sample.Rows, (point, row) => point with { Z = second(row)!.Value })],
            Unused = [.. unused, .. sample.Unused],
        };
    }

    private static RangedEquation Refitted(RangedEquation old, Sample sample, Estimate[] estimates) =>
        new(Math.Min(old.Min, sample.MinX), Math.Max(old.Max, sample.MaxX), Array.ConvertAll(estimates, estimate => estimate.Value));

    private static Estimate[] Named(Estimate[] estimates, params string[] names) => [.. estimates.Zip(names, (estimate, name) => estimate.Named(name))];
}
