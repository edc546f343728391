using MathNet.Numerics.Distributions;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Helmholtz;

namespace Orthobar.Fitting.Tests.Surface;

/// <summary>Noisy rows from a known equation, calculated by the evaluator, which shares no solver with the fitter.</summary>
internal sealed class SyntheticFluid(ModelFile known)
{
    public static readonly SyntheticFluid Hydrogen = new(ModelFile.Load("parahydrogen-1975"));

    public ModelFile File { get; } = known with { TemperatureScale = TemperatureScale.Its90, Ancillaries = [] };

    public Fluid Fluid { get; } = Fluid.From(known);

    public HelmholtzEquation Equation => (HelmholtzEquation)File.Equation;

    public FixedPoint Critical => new(Fluid.CriticalPoint.Temperature, Fluid.CriticalPoint.Pressure, Fluid.CriticalPoint.Density);

    public IdealHeatCapacity IdealGas =>
        new(Equation.Ideal.LogTau + 1, [.. Equation.Ideal.PlanckEinstein.Select(term => (term.N, term.Theta * Equation.ReducingTemperature))]);

    /// <summary>Exact rows of one kind from 0.6 Tc up, to a multiple of Tc for a single phase and to 0.97 Tc on the saturation line.</summary>
    public List<Measurement> Rows(MeasurementKind kind, int count, double uncertainty, double hottest = 2, int seed = 1)
    {
        var (random, rows, predictor) = (new Random(seed + 100 * (int)kind), new List<Measurement>(), new Predictor(File));
        var source = new DataSource($"{kind} {seed}", "", null, "");
        bool single = kind.Entry().NeedsState;
        while (rows.Count < count)
        {
            double t = Critical.Temperature * 0.6 * Math.Pow((single ? hottest : 0.97) / 0.6, random.NextDouble());
            double p = Critical.Pressure.Value * 0.03 * Math.Pow(500, random.NextDouble());
            var row = new Measurement { Kind = kind, Value = 1, Source = source, Line = rows.Count + 1, Temperature = t, Pressure = single ? p : null };
            if (predictor.Calculate(row) is not { Reason: null, Value: var value })
                continue;
            rows.Add(Valued(row, value) with
            {
                Uncertainty = uncertainty * Math.Abs(value),
                Density = kind == MeasurementKind.Cv ? Fluid.AtPressureTemperature(p, t).Density : Valued(row, value).Density,
            });
        }

        return rows;
    }

    public static List<Measurement> Noisy(IEnumerable<Measurement> rows, int seed)
    {
        var random = new Random(seed);
        return [.. rows.Select(row => Valued(row, Normal.Sample(random, row.Value, row.Uncertainty.Value)))];
    }

    public static Measurement Valued(Measurement row, double value) => row.Kind switch
    {
        MeasurementKind.Pvt or MeasurementKind.LiquidDensity or MeasurementKind.VaporDensity => row with { Value = value, Density = value },
        MeasurementKind.VaporPressure => row with { Value = value, Pressure = value },
        _ => row with { Value = value },
    };

    public SurfaceProblem Problem(IReadOnlyList<Measurement> rows, FitOptions options) => new()
    {
        Place = "fit.toml, [surface]",
        MolarMass = File.MolarMass.Value,
        Rows = rows,
        Options = options with { Name = File.Substance.Name, Formula = File.Substance.Formula, GasConstant = File.GasConstant },
    };

    /// <summary>The mean distance of a model from exact rows, in units of their uncertainty.</summary>
    public static double Error(ModelFile model, IEnumerable<Measurement> exact)
    {
        var predictor = new Predictor(model, extrapolate: true);
        return exact.Average(row => Math.Abs(predictor.Calculate(row).Value - row.Value) / row.Uncertainty.Value);
    }
}
