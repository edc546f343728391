using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Transport;
using Orthobar.Transport;

namespace Orthobar.Training;

/// <summary>
/// Learns the transport priors from the corpus: its reference values, its library's correlations and its papers.
/// </summary>
internal sealed class TransportLearner
{
    /// <summary>
    /// The relative error of each value of a reference correlation, as if the errors were independent.
    /// </summary>
    private const double ReferenceError = 0.03;

    /// <summary>The scatter of each coefficient that is added to what the fluids show.</summary>
    private const double Least = 0.005;

    /// <summary>The size of a smooth coefficient where nothing has been learned yet.</summary>
    private const double VagueSize = 0.5;

    /// <summary>The transport properties of the reference values, by how their names end.</summary>
    private static readonly (string Ending, MeasurementKind Kind)[] Kinds =
    [
        ("viscosity", MeasurementKind.Viscosity),
        ("conductivity", MeasurementKind.ThermalConductivity),
        ("surface tension", MeasurementKind.SurfaceTension),
    ];

    private static readonly TransportProperty[] Properties = Enum.GetValues<TransportProperty>();

    /// <summary>For each fluid and property; null where nothing is known.</summary>
    private readonly (string Key, Specimen?[] Specimens)[] fluids;

    /// <param name="corpus">The files.</param>
    /// <param name="equations">Each under its library file's name, or else under the corpus's name for the
    /// fluid.</param>
    public TransportLearner(CorpusFiles corpus, IEnumerable<(string Key, ModelFile Model)> equations)
    {
        var grid = corpus.Table("reference-values").ToLookup(row => row["fluid"]);
        fluids =
        [
            .. equations.AsParallel().AsOrdered().Select(entry =>
            {
                var known = Array.Find(corpus.Fluids, fluid => fluid.Reference == entry.Key || fluid.Name == entry.Key);
                var papers = known is null ? [] : corpus.Read(known).SelectMany(file => file.Measurements);
                var values = known is not null && grid.Contains(known.Name) ? OnGrid(grid[known.Name]) : OfCorrelations(Fluid.From(entry.Model));
                return (entry.Key, Specimens(entry.Model, [.. papers, .. values]));
            }),
        ];
    }

    /// <summary>The file of the prior of all fluids but one, whose correlations and papers are both left out.</summary>
    public byte[] Without(CorpusFluid? scored)
    {
        var others = fluids
            .Where(entry => entry.Key != scored?.Reference && entry.Key != scored?.Name && entry.Specimens.Any(each => each is not null))
            .ToList();
        Population Of(TransportProperty property) =>
            PopulationLearner.Learn([.. others.Select(entry => entry.Specimens[(int)property]).OfType<Specimen>()], Least);
        return PopulationLearner.ToJson(others.Select(entry => entry.Key), Properties.Select(property => ($"{property}", Of(property))));
    }

    private static Specimen?[] Specimens(ModelFile model, Measurement[] rows)
    {
        var ground = new TransportBase(model, model.Substance, model.Place);
        double[] features = Array.ConvertAll(ground.Features, feature => feature.Value);
        var specimens = new Specimen?[Properties.Length];
        ScaledEquation? viscosity = null;
        foreach (var property in Properties)
        {
            var prior = Vague(property, ground.Scales);
            var fit = TransportModel.Fit(new TransportProblem(model.Place, ground, prior, rows) { Viscosity = viscosity }, default).Model;
            viscosity ??= fit.Equation;
            specimens[(int)property] = fit.Rows.Usable.Count == 0 ? null : new Specimen(features, EvidenceOf(prior, fit.LastPass.OfRows.Factor));
        }

        return specimens;
    }

    /// <summary>A prior that says next to nothing, under which fluids are fitted so as to be learned from.</summary>
    private static CoefficientPrior Vague(TransportProperty property, TransportScales scales) =>
        CoefficientPrior.Independent(new ScaledEquation(property, scales, new double[ScaledEquation.CountOf(property)]), VagueSize);

    /// <summary>
    /// What some rows and their prior say of the smooth coefficients. With the prior in it, what the rows leave open
    /// stays small, and fluids that were never measured there do not teach a wide scatter.
    /// </summary>
    private static QrFactor EvidenceOf(CoefficientPrior prior, QrFactor rows)
    {
        int smooth = prior.Smooth.Count, others = prior.Count - smooth;
        return rows.With(prior.Rows()).Select([.. Enumerable.Range(smooth, others), .. Enumerable.Range(0, smooth)]).Without(others);
    }

    /// <summary>
    /// A value with a source of its own, so that it shares no error. With no pressure it is a surface tension.
    /// </summary>
    private static Measurement Value(MeasurementKind kind, double temperature, double? pressure, double value)
    {
        string source = $"{kind} {temperature} {pressure}";
        var row = pressure is { } p
            ? Measurement.AtPressure(kind, temperature, p, value, source)
            : Measurement.AtTemperature(kind, temperature, value, source);
        return row.WithUncertainty(ReferenceError * value);
    }

    /// <summary>
    /// On a grid like that of the reference values: 0.45 to 1.2 Tc, from a thin gas to 30 MPa, clear of the critical
    /// point.
    /// </summary>
    private static IEnumerable<Measurement> OfCorrelations(Fluid fluid)
    {
        double critical = fluid.CriticalPoint!.Temperature;
        foreach (double temperature in Enumerable.Range(0, 11).Select(i => critical * (0.45 + 0.075 * i)))
        {
            if (temperature < 0.95 * critical && fluid.SurfaceTension(temperature) is > 0 and var tension)
                yield return Value(MeasurementKind.SurfaceTension, temperature, null, tension);
            foreach (double pressure in (double[])[1e4, 1e5, 1e6, 1e7, 3e7])
            {
                if (fluid.TryAt(InputPair.PressureTemperature, pressure, temperature, out var state) != StateStatus.Ok)
                    continue;
                if (fluid.Viscosity(state) is { } viscosity)
                    yield return Value(MeasurementKind.Viscosity, temperature, pressure, viscosity);
                if (fluid.ThermalConductivity(state) is { } conductivity)
                    yield return Value(MeasurementKind.ThermalConductivity, temperature, pressure, conductivity);
            }
        }
    }

    private static IEnumerable<Measurement> OnGrid(IEnumerable<Dictionary<string, string>> grid) =>
        from row in grid
        from property in Kinds
        where row["property"].EndsWith(property.Ending, StringComparison.Ordinal)
        select Value(
            property.Kind,
            CorpusFiles.Number(row["T/K"])!.Value,
            CorpusFiles.Number(row["p/Pa"]),
            CorpusFiles.Number(row["value"])!.Value);
}
