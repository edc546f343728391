using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Training;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>A property on the references' grid.</summary>
/// <param name="Name">As the corpus calls it.</param>
/// <param name="Symbol">Heads its column.</param>
/// <param name="Allowance">The reference's own relative uncertainty.</param>
/// <param name="Value">Of a state; for a saturated one, of the liquid.</param>
internal sealed record GridProperty(string Name, string Symbol, double Allowance, Func<Fluid, State, double> Value)
{
    public static readonly GridProperty[] All =
    [
        new("liquid density", "rho liq", 0.0005, (_, state) => state.Density),
        new("vapor pressure", "psat", 0.001, (_, state) => state.Pressure),
        new("heat of vaporization", "h vap", 0.005, (fluid, state) =>
            fluid.At(InputPair.TemperatureQuality, state.Temperature, 1).Enthalpy - state.Enthalpy),
        new("liquid cp", "cp liq", 0.01, (_, state) => state.Cp),
        new("gas cp", "cp gas", 0.01, (_, state) => state.Cp),
        new("liquid sound speed", "w liq", 0.005, (_, state) => state.SoundSpeed),
        new("gas density", "rho gas", 0.0005, (_, state) => state.Density),
        new("liquid viscosity", "eta liq", 0.02, Viscosity),
        new("gas viscosity", "eta gas", 0.02, Viscosity),
        new("liquid conductivity", "tc liq", 0.02, Conductivity),
        new("gas conductivity", "tc gas", 0.02, Conductivity),
        new("surface tension", "sigma", 0.01, (fluid, state) => fluid.SurfaceTension(state.Temperature) ?? double.NaN),
    ];

    private static double Viscosity(Fluid fluid, State state) => fluid.Viscosity(state) ?? double.NaN;

    private static double Conductivity(Fluid fluid, State state) => fluid.ThermalConductivity(state) ?? double.NaN;
}

/// <summary>Kinds of withheld rows that are scored together.</summary>
internal sealed record WithheldGroup(string Name, string Symbol, params string[] Kinds)
{
    public static readonly WithheldGroup[] All =
    [
        new("the equation of state", "withheld", "pvt", "psat", "cp", "w"),
        new("viscosity", "w. eta", "viscosity"),
        new("conductivity", "w. tc", "conductivity"),
        new("surface tension", "w. sigma", "surface_tension"),
    ];
}

/// <summary>One fluid's result for one property.</summary>
/// <param name="Error">The 90th percentile of the size of its deviations, in percent.</param>
/// <param name="Coverage">The share of states within twice the uncertainty.</param>
/// <param name="Padding">The median of the uncertainty over the deviation.</param>
internal sealed record PropertyScore(double Error, double Coverage, double Padding);

/// <summary>Scores a model as the corpus defines.</summary>
internal sealed class FluidScore(CorpusFiles corpus)
{
    /// <summary>Stands for the deviation of a refused state.</summary>
    private const double Unbounded = 1e6;

    private readonly ILookup<(string, string), Dictionary<string, string>> grid =
        corpus.Table("reference-values").ToLookup(row => (row["fluid"], row["property"]));

    private readonly ILookup<string, Dictionary<string, string>> withheld = corpus.Table("withheld-rows").ToLookup(row => row["fluid"]);

    /// <summary>For each of <see cref="GridProperty.All"/>; null where the fluid has no such states.</summary>
    public PropertyScore?[] OnGrid(string fluid, ModelFile? model)
    {
        var uncertain = model is null || !grid.Contains((fluid, GridProperty.All[0].Name)) ? null : new UncertainFluid(model, fluid, each => each);
        return [.. GridProperty.All.Select(property => Score([.. grid[(fluid, property.Name)].Select(row => Miss(uncertain, property, row))], property))];
    }

    /// <summary>The geometric mean, over withheld papers and kinds, of the model's median deviation over the reference's.</summary>
    public double? OnWithheld(string fluid, ModelFile model, WithheldGroup group)
    {
        var predictor = new Predictor(model);
        var source = new DataSource("withheld", "", null, "");
        double Ours(Dictionary<string, string> row)
        {
            var measurement = new Measurement
            {
                Kind = KindTable.Parse(row["kind"], fluid),
                Temperature = CorpusFiles.Number(row["T/K"]),
                Pressure = CorpusFiles.Number(row["p/Pa"]),
                Value = CorpusFiles.Number(row["value"])!.Value,
                Source = source,
                Line = 0,
            };
            return predictor.Calculate(measurement) is { Reason: null } answer ? Math.Abs(answer.Value / measurement.Value - 1) : Unbounded;
        }

        static double Theirs(Dictionary<string, string> row) =>
            Math.Abs(CorpusFiles.Number(row["reference"])!.Value / CorpusFiles.Number(row["value"])!.Value - 1);

        double[] ratios =
        [
            .. withheld[fluid].Where(row => row["reference"].Length > 0 && group.Kinds.Contains(row["kind"]))
                .GroupBy(row => (row["doi"], row["kind"]))
                .Select(rows => rows.Select(Ours).Median() / rows.Select(Theirs).Median())
                .Where(ratio => ratio is > 0 and < double.PositiveInfinity),
        ];
        return ratios.Length == 0 ? null : ratios.GeometricMean();
    }

    private static PropertyScore? Score((double Deviation, double Uncertainty)[] misses, GridProperty property) => misses.Length == 0 ? null : new(
        100 * misses.Select(miss => miss.Deviation).QuantileCustom(0.9, QuantileDefinition.R7),
        misses.Average(miss => miss.Deviation <= 2 * double.Hypot(miss.Uncertainty, property.Allowance) ? 1 : 0),
        misses.Select(miss => miss.Uncertainty / miss.Deviation).Median());

    private static (double Deviation, double Uncertainty) Miss(UncertainFluid? model, GridProperty property, Dictionary<string, string> row)
    {
        double temperature = CorpusFiles.Number(row["T/K"])!.Value, expected = CorpusFiles.Number(row["value"])!.Value;
        try
        {
            var state = CorpusFiles.Number(row["p/Pa"]) is { } pressure
                ? model?.At(InputPair.PressureTemperature, pressure, temperature)
                : model?.At(InputPair.TemperatureQuality, temperature, 0);
            if (state is null || property.Value(model!.Fluid, state.Value) is not (> 0 and var value))
                return (Unbounded, 0);
            return (Math.Abs(value / expected - 1), state.Uncertainty(property.Value) / expected);
        }
        catch (StateException)
        {
            return (Unbounded, 0);
        }
    }
}
